"""Emme's turns as bans and penalties."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...core import Floats, Notes, Table, identifiers, listed, numbers, texts, tr
from ...formats.records import stacked
from .expressions import NotUnderstood, evaluate
from .functions import expressions, variables

NODES = {"from_node": "inode", "via_node": "jnode", "to_node": "knode"}
_BUSY = 1000.0  # vehicles, to see whether a penalty depends on them


def turn_rules(turns: Table, links: Table | None, functions: Table | None, notes: Notes) -> Table:
    """The penalty function 0 bans a turn, -1 leaves it free, and any other is a function fp."""
    number = np.nan_to_num(numbers(turns, "tpf"), nan=-1)
    penalty = _penalties(turns, number, expressions(functions) if functions else {}, notes)
    columns = {name: identifiers(turns, field) for name, field in NODES.items()}
    columns.update(penalty_min=penalty, banned=(number == 0).astype(np.int64))
    table = replace(turns, columns=columns, geometry=None)
    rules = table.take((number == 0) | (penalty > 0))
    return stacked(rules, _unlisted_u_turns(table, links)) if links else rules


def _penalties(turns: Table, number: Floats, known: dict[str, str], notes: Notes) -> Floats:
    penalty, values = np.zeros(len(turns)), variables(turns, "up")
    missing, varying = [], []
    for each in np.unique(number[number > 0]):
        name, rows = f"fp{each:.0f}", number == each
        volumes = np.array([[0.0], [_BUSY]]) * np.ones(int(rows.sum()))
        own = {key: cells[rows] for key, cells in values.items()}
        try:
            empty, busy = evaluate(known.get(name, ""), {**own, "pvolau": volumes})[0] + 0 * volumes
        except NotUnderstood:
            empty = busy = np.array([np.nan])
        if not (np.isfinite(empty) & (empty >= 0)).all():
            missing.append(name)
            continue
        penalty[rows] = empty
        varying += [name] * bool((empty != busy).any())
    if missing:
        message = tr(
            "Turns in {table} have penalty functions that are missing or were not understood: "
            "{names}. These turns take no time.",
            table=turns.name,
            names=listed(missing),
        )
        notes.warn(message)
    if varying:
        message = tr(
            "These penalty functions grow with the traffic, but each turn keeps the penalty that "
            "it has when empty: {names}.",
            names=listed(varying),
        )
        notes.warn(message)
    return penalty


def _unlisted_u_turns(turns: Table, links: Table) -> Table:
    """At a node that has turns, Emme bans U-turns unless they are listed."""
    start, via, end = (texts(turns, name) for name in NODES)
    stated, junctions = set(zip(start, via, end)), set(via)
    pairs = list(zip(texts(links, "inode"), texts(links, "jnode")))
    present = set(pairs)
    rows = [j in junctions and (j, i) in present and (i, j, i) not in stated for i, j in pairs]
    found = links.take(np.array(rows, dtype=bool))
    columns = dict(zip(NODES, (found.columns[name] for name in ("inode", "jnode", "inode"))))
    columns.update(penalty_min=np.zeros(len(found)), banned=np.ones(len(found), np.int64))
    return replace(found, columns=columns)
