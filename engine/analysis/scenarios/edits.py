"""A scenario's changes as edits of a network's links. The network itself is never changed."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import Any, NamedTuple, Union

import numpy as np

from ...core import Floats, InputError, Longs, Notes, tr
from ...model import Demand, Network, all_matches
from ..base import Study
from ..choose import links_between, links_of_roads
from .bans import Ban, ban, with_bans
from .scenario import Change

_ARRAYS = {"capacity": "capacity", "speed": "free_time", "toll": "toll"}


class LinkEdit(NamedTuple):
    """Each link's value becomes `values`, or else is multiplied by `factor`."""

    array: str  # the name of an array of the network
    links: Longs
    values: Floats | None = None
    factor: float = 1.0


Edit = Union[LinkEdit, Ban]


def closure(links: Longs) -> LinkEdit:
    return LinkEdit("closed", links, np.ones(len(links)))


def resolve(changes: Sequence[Change], study: Study, notes: Notes) -> tuple[Edit, ...]:
    """Find each change's links, and refuse or point out a change that cannot have an effect."""
    edits: list[Edit] = []
    for change in changes:
        try:
            edits.append(
                ban(change, study, notes) if change.action == "ban" else _edit(change, study)
            )
        except InputError as error:
            raise change.error(str(error), error.setting) from None
        if _is_idle(edits[-1], edits[:-1], study):
            message = tr("“{change}” leaves the roads as they are.", change=change.describe())
            notes.warn(str(change.error(message)))
    return tuple(edits)


def apply(edits: Sequence[Edit], network: Network, demand: Demand) -> tuple[Network, Demand]:
    """Return edited copies. A toll applies to every class, even one with tolls of its own."""
    arrays: dict[str, Any] = {
        name: _edited(getattr(network, name), edits, name)
        for name in {edit.array for edit in edits if isinstance(edit, LinkEdit)}
    }
    if bans := [edit for edit in edits if isinstance(edit, Ban)]:
        arrays["turns"] = with_bans(network, bans)
    if "toll" in arrays:
        classes = tuple(
            each if each.toll is None else replace(each, toll=_edited(each.toll, edits, "toll"))
            for each in demand.classes
        )
        demand = replace(demand, classes=classes)
    return replace(network, **arrays), demand


def _edited(values: Floats, edits: Sequence[Edit], name: str) -> Floats:
    values = values.copy()
    for edit in edits:
        if isinstance(edit, LinkEdit) and edit.array == name:
            values[edit.links] = _new_values(edit, values)
    return values


def _new_values(edit: LinkEdit, values: Floats) -> Floats:
    return values[edit.links] * edit.factor if edit.values is None else edit.values


def _edit(change: Change, study: Study) -> LinkEdit:
    network = study.network
    on_roads = links_of_roads(network, change.roads, change.direction)
    links = np.union1d(on_roads, links_between(network, change.links))
    if change.action == "close":
        return closure(links)
    if change.action == "oneway":
        return closure(_oncoming(network, links))
    if change.action == "toll":
        _require_toll_weight(study)
    array = _ARRAYS[change.action]
    if change.value is None:
        factor = float(change.factor or 0)
        return LinkEdit(array, links, factor=1 / factor if change.action == "speed" else factor)
    if change.action == "speed":
        return LinkEdit(array, links, 60 * _lengths(network, links) / change.value)
    values = np.full(len(links), float(change.value))
    if change.action == "capacity":
        values *= study.settings.capacity_factor
    elif network.share is not None:  # a road that junctions have split is still paid for once
        values[np.isin(links, on_roads)] *= network.share[on_roads]
    return LinkEdit(array, links, values)


def _oncoming(network: Network, links: Longs) -> Longs:
    """Return each link's way back: in the same row or in a row of its own."""
    tail, head = network.tail.astype(np.int64), network.head.astype(np.int64)
    wanted = head[links] * network.node_count + tail[links]
    position, back = all_matches(wanted, tail * network.node_count + head)
    same_row = network.row[back] == network.row[links[position]]
    two_way = np.intersect1d(network.row[network.backward], network.row[~network.backward])
    apart = ~np.isin(network.row[back], two_way) & ~np.isin(network.row[links[position]], two_way)
    return np.setdiff1d(back[same_row | apart], links)


def _lengths(network: Network, links: Longs) -> Floats:
    if np.isnan(network.length[links]).any():
        message = tr(
            "A speed cannot be set on a road of unknown length. Give a factor on its speed "
            "instead, or give the roads a length and its unit."
        )
        raise InputError(message, "length_unit")
    return network.length[links]


def _require_toll_weight(study: Study) -> None:
    factors = (each.toll_factor for each in study.demand.classes)
    if not any(study.settings.toll_factor if own is None else own for own in factors):
        message = tr(
            "A toll would change nothing, because “Minutes per unit of toll” is 0. Set it to 60 "
            "divided by the value of an hour."
        )
        raise InputError(message, "toll_factor")


def _is_idle(edit: Edit, earlier: Sequence[Edit], study: Study) -> bool:
    if study.network.closed[edit.links].all():
        return True
    if isinstance(edit, Ban):
        before = study.network.turns
        after = with_bans(study.network, [edit])
        return (
            before is not None and np.isinf(after.penalty).sum() == np.isinf(before.penalty).sum()
        )
    if any(
        other.array == edit.array and np.isin(edit.links, other.links).any() for other in earlier
    ):
        return False
    arrays = [getattr(study.network, edit.array)]
    if edit.array == "toll":
        arrays = [arrays[0] if each.toll is None else each.toll for each in study.demand.classes]
    return all(np.array_equal(_new_values(edit, values), values[edit.links]) for values in arrays)
