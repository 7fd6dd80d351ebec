"""Reads the TNTP files of the standard assignment problems: links, trips, nodes and flows."""

from __future__ import annotations

import io
import re
from pathlib import Path

import numpy as np

from ..core import Array, InputError, Notes, Table, require_count, simple_name, tr
from ..formats import degrees_if_plausible, points, read_text, straight_lines
from ..formats.sheets import column_names, is_number, whole_if_possible
from .standard import RoadTable, Source, has_fields

LINK_FIELDS = (
    *("init_node", "term_node", "capacity", "length", "free_flow_time"),
    *("b", "power", "speed", "toll", "link_type"),
)
_TAG = re.compile(r"<([^<>\n]+)>([^\n]*)")
_END = re.compile(r"<\s*END\s+OF\s+METADATA\s*>.*", re.IGNORECASE)
_COMMENT = re.compile(r"~.*")
_ORIGIN = re.compile(r"origin", re.IGNORECASE)
_PART = re.compile(r"(.*?[_.-]?)(net|trips|nodes?|flow)\.(tntp|txt)(\.gz)?", re.IGNORECASE)
_HINTS = {"first_thru_node": "first_through_node", "number_of_zones": "zones"}
_NODE_PARTS = ("node", "nodes")


def is_tntp(path: Path) -> bool:
    """Older copies of the problems end in .txt, and are known by their first tag."""
    if ".tntp" in path.name.lower():
        return True
    with path.open("rb") as file:
        return file.read(200).lstrip(b"\xef\xbb\xbf \t\r\n").upper().startswith(b"<NUMBER OF")


def sibling(path: Path, *parts: str) -> Path | None:
    """Return the same problem's file for one of the parts, such as its "trips"."""
    own = _PART.fullmatch(path.name)
    for other in sorted(path.parent.iterdir()) if own else ():
        found = _PART.fullmatch(other.name)
        if own and found and found[1] == own[1] and found[2].lower() in parts:
            return other
    return None


def read_tntp(path: Path, encoding: str = "") -> Table:
    """Return the table in a TNTP file; links are drawn straight if a node file lies beside it."""
    table = Table(path.name, {}, path=str(path), hints={"format": "tntp", "rows": "cells"})
    text = read_text(path, Notes(), encoding)  # only comments can hold letters beyond ASCII
    end = _END.search(text)
    head = text[: end.end()] if end else ""
    tags = {simple_name(name): value.strip() for name, value in _TAG.findall(head)}
    body = _COMMENT.sub("", text[len(head) :])
    line = head.count("\n") + 1
    for tag, hint in _HINTS.items():
        if tag in tags:
            table.hints[hint] = str(int(_tag_number(table, tags, tag)))
    if ":" in body and _ORIGIN.search(body):
        _read_trips(table, body, line)
        _check_total(table, tags)
    elif "number_of_links" in tags or _part(path) == "net":
        _read_links(table, body, line, text[: len(head) + 2000], tags)
        _draw_links(table, path)
    else:
        _read_rows(table, body, line, ("node", "x", "y") if _part(path) in _NODE_PARTS else ())
        _draw_nodes(table)
    return table


def _part(path: Path) -> str:
    found = _PART.fullmatch(path.name)
    return found[2].lower() if found else ""


def _tag_number(table: Table, tags: dict[str, str], tag: str) -> float:
    values = _numbers(_COMMENT.sub("", tags[tag]))
    if values is None or len(values) != 1 or not np.isfinite(values[0]):
        message = tr(
            "{file}: <{tag}> is “{value}”, but must be a number.",
            file=table.name,
            tag=tag.upper().replace("_", " "),
            value=tags[tag],
        )
        raise InputError(message)
    return float(values[0])


def _numbers(text: str) -> Array | None:
    try:
        return np.array(text.split(), dtype=np.float64)
    except ValueError:
        return None


def _bad_row(table: Table, number: int, text: str) -> InputError:
    message = tr(
        "{file}, row {number} is not in the TNTP format: “{text}”",
        file=table.name,
        number=number,
        text=" ".join(text.split())[:120],
    )
    return InputError(message)


def _read_rows(table: Table, body: str, line: int, names: tuple[str, ...]) -> None:
    """Read rows of numbers, which take `names` by position, or else the header's names."""
    lines = body.replace(";", " ").split("\n")
    filled = [index for index, text in enumerate(lines) if text.strip()]
    header: list[str] = []
    if filled and not is_number(lines[filled[0]].split()[0]):
        header = lines[filled.pop(0)].lower().split()
    if not filled:
        raise InputError(tr("{file} is empty.", file=table.name))
    try:
        rows = np.loadtxt(io.StringIO("\n".join(lines[filled[0] :])), comments=None, ndmin=2)
    except ValueError:
        widths = [len(lines[index].split()) for index in filled]
        usual = np.bincount(widths).argmax()
        faults = (i for i, n in zip(filled, widths) if n != usual or _numbers(lines[i]) is None)
        index = next(faults, filled[0])
        raise _bad_row(table, line + index, lines[index]) from None
    columns = map(whole_if_possible, np.ascontiguousarray(rows.T))
    table.columns = dict(zip(column_names(names or header, rows.shape[1]), columns))
    table.row_numbers = line + np.array(filled, dtype=np.int64)


def _read_links(table: Table, body: str, line: int, start: str, tags: dict[str, str]) -> None:
    _read_rows(table, body, line, _link_fields(start))
    require_count("links", len(table), table.name)
    if "number_of_links" in tags and len(table) != _tag_number(table, tags, "number_of_links"):
        message = tr(
            "{file} states {stated} links but holds {count}. Is the file complete?",
            file=table.name,
            stated=tags["number_of_links"],
            count=len(table),
        )
        table.notes.warn(message)
    for quantity in ("length", "speed"):
        if unit := re.search(rf"{quantity}[a-z ]*\(([^()\n]+)\)", start, re.IGNORECASE):
            table.hints[f"{quantity}_unit"] = unit[1].strip().lower()


def _link_fields(start: str) -> tuple[str, ...]:
    """The order is fixed by the format, unless a header gives the standard names in another."""
    for comment in _COMMENT.findall(start):
        names = tuple(comment.strip("~").replace(";", " ").lower().split())
        if set(LINK_FIELDS[:3]) <= set(names) <= set(LINK_FIELDS):
            return names
    return LINK_FIELDS


def _draw_nodes(table: Table) -> None:
    if {"x", "y"} <= set(table.columns):
        x, y = table.columns["x"], table.columns["y"]
        table.geometry, table.crs = points(x, y), degrees_if_plausible(x, y)


def _draw_links(table: Table, path: Path) -> None:
    node_path = sibling(path, *_NODE_PARTS)
    if node_path is None or "term_node" not in table.columns:
        return
    table.hints["files"] = str(node_path)
    try:
        nodes = read_tntp(node_path)
    except InputError as error:  # the flows do not depend on the drawing
        table.notes.warn(tr("The links are not drawn. {reason}", reason=error))
        return
    if nodes.geometry is not None:
        ends = table.columns["init_node"], table.columns["term_node"]
        table.geometry = straight_lines(*ends, *(nodes.columns[n] for n in ("node", "x", "y")))
        table.crs = nodes.crs


def _read_trips(table: Table, body: str, line: int) -> None:
    before, *blocks = _ORIGIN.split(body)
    if before.strip():
        raise _bad_row(table, line + before.count("\n", 0, before.index(before.strip())), before)
    line += before.count("\n")
    origins, entries, numbers = [], [], []
    for block in blocks:
        values = _numbers(block.replace(":", " ").replace(";", " "))
        counts = [text.count(":") for text in block.split("\n")]
        if values is None or len(values) != 1 + 2 * sum(counts):
            raise _bad_trips(table, block, line)
        origins.append(np.full(sum(counts), values[0]))
        entries.append(values[1:].reshape(-1, 2))
        numbers.append(np.repeat(np.arange(line, line + len(counts)), counts))
        line += len(counts) - 1
    destination, trips = np.ascontiguousarray(np.concatenate(entries).T)
    table.row_numbers = np.concatenate(numbers)
    table.columns = {
        "origin": whole_if_possible(np.concatenate(origins)),
        "destination": whole_if_possible(destination),
        "trips": trips,
    }


def _bad_trips(table: Table, block: str, line: int) -> InputError:
    for index, text in enumerate(block.split("\n")):
        values = _numbers(text.replace(":", " ").replace(";", " "))
        if values is None or len(values) != 2 * text.count(":") + (index == 0):
            return _bad_row(table, line + index, text)
    return _bad_row(table, line, block)


def _check_total(table: Table, tags: dict[str, str]) -> None:
    if "total_od_flow" not in tags:
        return
    stated, total = _tag_number(table, tags, "total_od_flow"), table.columns["trips"].sum()
    if abs(total - stated) > 1e-3 * abs(stated):
        message = tr(
            "{file} states {stated} trips but holds {count}. Is the file complete?",
            file=table.name,
            stated=f"{stated:,.0f}",
            count=f"{total:,.0f}",
        )
        table.notes.warn(message)


def _owns(table: Table) -> bool:
    return table.hints.get("format") == "tntp" or has_fields(table, "init_node", "term_node")


def _translate(roads: RoadTable) -> None:
    roads.lengths_are_nominal = roads.parameters_are_bpr = True
    roads.lines_are_drawn = roads.table.hints.get("format") != "tntp"
    if roads.find("time") and (speed := roads.find("speed")):  # which has no unit
        roads.ignored.update(speed)


SOURCE = Source("tntp", _owns, _translate)
