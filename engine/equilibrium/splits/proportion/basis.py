"""A basis of swaps, of which all the others are sums.

In the links' weights the division is badly conditioned, because a swap of a thousand vehicles and
one of a tenth share links. In a basis that takes the heaviest swaps first it nearly falls apart.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ....compiled import inner, lean_kernel, u32
from ....core import Flags, Floats, Indices, Longs
from ....routing.hierarchy.choices import TooManyChoices
from ..swaps import Stretches

_ZERO = 1e-9  # the numbers are small fractions, and nearly all 1 or -1


class Rows(NamedTuple):
    """A sparse matrix that grows by rows."""

    start: Longs
    column: Indices
    value: Floats


class Basis(NamedTuple):
    """Gaussian elimination of the swaps, as vectors over the links."""

    swap: Indices  # of each member of the basis
    reduced: Rows  # what is left of each by the earlier ones; its pivot comes first
    recipe: Rows  # each of those as a sum of the members
    order: Longs  # of all swaps
    terms: Rows  # each swap, in that order, as a sum of the members


class _Sum(NamedTuple):
    """A sparse vector that is being added up."""

    value: Floats
    listed: Flags
    column: Indices
    size: Longs  # one number


def make_basis(stretches: Stretches, weight: Floats, is_free: Flags, most: int) -> Basis:
    """Free links are left out of the swaps. `most` bounds the entries of each matrix."""
    count, links = len(weight), len(is_free)
    order = np.argsort(-weight, kind="stable")
    uses, room = np.bincount(stretches.link, minlength=links), len(stretches.link) + 16
    while True:
        reduced, recipe, terms = (
            Rows(np.zeros(count + 1, np.int64), np.empty(room, np.int32), np.empty(room))
            for _ in range(3)
        )
        basis = Basis(np.empty(count, np.int32), reduced, recipe, order, terms)
        left, taken = (
            _Sum(np.zeros(n), np.zeros(n, bool), np.empty(n, np.int32), np.zeros(1, np.int64))
            for n in (links, count)
        )
        pivot_of, waiting = np.full(links, -1, np.int32), np.empty(links, np.int32)
        rank = _eliminate(stretches, is_free, uses, basis, left, taken, pivot_of, waiting)
        if rank >= 0:
            return basis._replace(swap=basis.swap[:rank])
        if room > most:
            raise TooManyChoices
        room *= 4


@lean_kernel
def _eliminate(
    stretches: Stretches,
    is_free: Flags,
    uses: Longs,
    basis: Basis,
    left: _Sum,
    taken: _Sum,
    pivot_of: Indices,
    waiting: Indices,
) -> int:
    """Return the size of the basis, or -1 if there is no room."""
    reduced, recipe, rank = basis.reduced, basis.recipe, 0
    for place in range(len(basis.order)):
        swap = basis.order[place]
        for i in range(stretches.start[2 * swap], stretches.start[2 * swap + 2]):
            if not is_free[stretches.link[i]]:
                _add(left, stretches.link[i], 1.0 if i < stretches.start[2 * swap + 1] else -1.0)
        seen = count = 0
        while True:  # a row holds no pivot of an earlier one, so the earliest goes first
            for i in range(seen, left.size[0]):
                waiting[count] = pivot_of[left.column[i]]
                count += waiting[count] >= 0
            seen = left.size[0]
            if count == 0:
                break
            earliest = 0
            for i in range(count):
                if waiting[i] < waiting[earliest]:
                    earliest = i
            row, waiting[earliest] = waiting[earliest], waiting[count - 1]
            count -= 1
            factor = left.value[reduced.column[reduced.start[row]]]
            if abs(factor) > _ZERO:
                factor /= reduced.value[reduced.start[row]]
                _add_row(left, reduced, row, -factor)
                _add_row(taken, recipe, row, -factor)
        if not _store(left, reduced, rank, 1.0):
            return -1
        first, last = reduced.start[rank], reduced.start[rank + 1]
        if first < last:
            best = first  # a rare link spreads to few other rows
            for i in range(first, last):
                if uses[reduced.column[i]] < uses[reduced.column[best]]:
                    best = i
            reduced.column[first], reduced.column[best] = (
                reduced.column[best],
                reduced.column[first],
            )
            reduced.value[first], reduced.value[best] = reduced.value[best], reduced.value[first]
            pivot_of[reduced.column[first]], basis.swap[rank] = rank, swap
            _add(taken, rank, 1.0)
            if not _store(taken, recipe, rank, 1.0):
                return -1
            _add(taken, rank, -1.0)
            rank += 1
        if not _store(taken, basis.terms, place, -1.0):
            return -1
    return rank


@inner
def _add(total: _Sum, column: int, value: float) -> None:
    if not total.listed[column]:
        total.listed[column], total.column[total.size[0]] = True, column
        total.size[0] += 1
    total.value[column] += value


@inner
def _add_row(total: _Sum, rows: Rows, row: int, factor: float) -> None:
    for i in range(rows.start[row], rows.start[row + 1]):
        _add(total, rows.column[i], factor * rows.value[i])


@inner
def _store(total: _Sum, rows: Rows, row: int, factor: float) -> bool:
    """Empty a sum into a row, and say whether there was room."""
    at = rows.start[row]
    if at + total.size[0] > len(rows.value):
        return False
    for i in range(total.size[0]):
        column = total.column[i]
        if abs(total.value[column]) > _ZERO:
            rows.column[at], rows.value[at] = column, factor * total.value[column]
            at += 1
        total.value[column], total.listed[column] = 0.0, False
    rows.start[row + 1], total.size[0] = at, 0
    return True


@lean_kernel
def as_shifts(basis: Basis, flow: Floats, shift: Floats) -> None:
    """Add to `shift` what the members must move to make up `flow`, which is used up."""
    reduced, recipe = basis.reduced, basis.recipe
    for row in range(len(basis.swap)):
        factor = flow[reduced.column[reduced.start[row]]] / reduced.value[reduced.start[row]]
        for i in range(reduced.start[row], reduced.start[row + 1]):
            flow[u32(reduced.column[i])] -= factor * reduced.value[i]
        for i in range(recipe.start[row], recipe.start[row + 1]):
            shift[u32(recipe.column[i])] += factor * recipe.value[i]


@lean_kernel
def on_links(basis: Basis, difference: Floats, value: Floats) -> None:
    """Fill zeros with values by which the two stretches of each member differ as wanted."""
    reduced, recipe = basis.reduced, basis.recipe
    for row in range(len(basis.swap) - 1, -1, -1):
        wanted = 0.0
        for i in range(recipe.start[row], recipe.start[row + 1]):
            wanted += recipe.value[i] * difference[u32(recipe.column[i])]
        for i in range(reduced.start[row] + 1, reduced.start[row + 1]):
            wanted -= reduced.value[i] * value[u32(reduced.column[i])]
        value[reduced.column[reduced.start[row]]] = wanted / reduced.value[reduced.start[row]]
