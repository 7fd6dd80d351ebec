"""Visum's turns and main turns as bans and penalties for cars."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...core import InputError, Table, listed, texts, tr
from ...formats.records import require_fields, stacked
from ...formats.visum import VisumFile
from .names import minutes, table_of
from .network import ENDS, in_main_nodes, link_rows, main_nodes, whole_numbers
from .systems import CAR_CODES, car_of, listed_codes, open_to

NODES = ("FROMNODENO", "VIANODENO", "TONODENO")
_ROADS = ("from_road", "to_road")
_CORDON = ("FROMCORDONNODENO", "TOCORDONNODENO")


def read_turns(file: VisumFile, car: str = "") -> Table:
    """Return the turns between links for cars that are closed to them, or that take time."""
    turns, links = table_of(file, "TURN"), table_of(file, "LINK")
    members, main = main_nodes(file)
    if len(turns):
        require_fields(turns, "TURN", *NODES)
        turns = turns.take(~np.isin(whole_numbers(turns, "VIANODENO"), members))
    else:
        turns = replace(turns, columns={name: np.empty(0, np.int64) for name in NODES})
    turns.columns.update(dict.fromkeys(_CORDON, turns.columns["VIANODENO"]))
    if len(members):
        main_turns = table_of(file, "MAINTURN")
        require_fields(main_turns, "MAINTURN", *ENDS, *_CORDON)
        main_turns.columns["VIANODENO"] = main_turns.columns[_CORDON[0]]
        turns = stacked(turns, main_turns)
    car = car or car_of(table_of(file, "TSYS")).strip("?") or _usual_car(turns)
    if len(links):
        require_fields(links, "LINK", *ENDS)
        links = links.take(open_to(links, car))
        start, entry, way_out, end = (whole_numbers(turns, n) for n in (ENDS[0], *_CORDON, ENDS[1]))
        before, after = link_rows(links, start, entry), link_rows(links, way_out, end)
        if len(members) and "NO" in links.columns:  # two links may now join the same two nodes
            numbers = np.append(whole_numbers(links, "NO"), 0)
            turns.columns.update(from_road=numbers[before], to_road=numbers[after])
            turns.hints["road_ids"] = "NO"
        turns = turns.take((before >= 0) & (after >= 0))
    for name in NODES:
        turns.columns[name] = in_main_nodes(whole_numbers(turns, name), members, main)
    return as_rules(turns, car)


def as_rules(turns: Table, car: str = "") -> Table:
    """Turn a table with Visum's English fields into from_node, via_node, to_node and penalty."""
    banned = ~open_to(turns, car or _usual_car(turns))
    time = minutes(turns, "T0PRT") if "T0PRT" in turns.columns else np.zeros(len(turns))
    columns = dict(zip(("from_node", "via_node", "to_node"), map(turns.columns.__getitem__, NODES)))
    columns.update({name: turns.columns[name] for name in _ROADS if name in turns.columns})
    columns.update(penalty_min=np.nan_to_num(time), banned=banned.astype(np.int64))
    return replace(turns, columns=columns, geometry=None).take(banned | (time > 0))


def _usual_car(turns: Table) -> str:
    if "TSYSSET" not in turns.columns or not len(turns):
        return CAR_CODES[0]
    codes = {code for text in set(texts(turns, "TSYSSET")) for code in listed_codes(text)} - {""}
    car = next((code for code in CAR_CODES if code in codes or not codes), None)
    if car is None:
        message = tr(
            "It is not clear which of the transport systems in {table} is the car: {codes}. Leave "
            "the turns out, so that those of the network file are used.",
            table=turns.name,
            codes=listed(sorted(codes), 20),
        )
        raise InputError(message, "turns")
    return car
