"""The matrices of a demand file (.dmd), or of a list of pairs saved as an attribute file."""

from __future__ import annotations

import re
from dataclasses import replace

import numpy as np

from ...core import (
    InputError,
    Table,
    as_text,
    identifiers,
    listed,
    numbers,
    simple_name,
    texts,
    tr,
)
from ...formats.records import Cells, pair_table
from ...formats.visum import VisumFile
from .names import english, table_of
from .systems import car_among

_PUBLIC = ("PUT", "X", "OV", "OEV", "ÖV", "PT", "TC", "TP")
_BY_NUMBER = re.compile(r"(?:matrix\s*\(\s*(?:\[N[OR]\]\s*=\s*)?)?([0-9]+)\s*\)?", re.IGNORECASE)
_BY_CODE = re.compile(r'matrix\s*\(\s*\[CODE\]\s*=\s*"([^"]*)"\s*\)', re.IGNORECASE)
_BY_SEGMENT = re.compile(r"matrix\s*\(\s*\[[DN]SEGCODE\]\s*=\s*CONTEXT[^&|]*", re.IGNORECASE)

Matrix = dict[str, str]  # a row of the table MATRIX


def read_demand(file: VisumFile, wanted: str, skims: bool) -> Table:
    """Return the pairs with a column for each matrix of trips, or for the one that is wanted."""
    entries = _entries(file)
    if entries is None:
        return _pair_list(file)
    number, origin, destination, value = entries.columns
    of_entry = texts(entries, number)
    described = {row.get("NO", ""): row for row in _rows(table_of(file, "MATRIX"))}
    matrices = [described.get(key, {"NO": key}) for key in dict.fromkeys(of_entry)]
    matrices = (
        _chosen(file, matrices, wanted) if wanted else [m for m in matrices if _fits(m, skims)]
    )
    if not matrices:
        raise _no_values(file)
    ends = identifiers(entries, origin), identifiers(entries, destination)
    cells = (*ends, np.nan_to_num(numbers(entries, value)), np.asarray(entries.row_numbers))
    parts = {_label(m): Cells(*(part[of_entry == m["NO"]] for part in cells)) for m in matrices}
    table = pair_table(file.path, parts)
    if len(matrices) > 1 and not skims:
        _hint_at_cars(table, file, matrices)
    return table


def _entries(file: VisumFile) -> Table | None:
    """The table's name differs between languages and versions; its four fields do not."""
    for name, fields in file.fields().items():
        if len(fields) == 4 and english(fields[0]) == "MATRIXNO":
            table = table_of(file, name)
            return table if len(table.columns) == 4 else None
    return None


def _pair_list(file: VisumFile) -> Table:
    pairs = table_of(file, "ODPAIR")
    ends = {"FROMZONENO": "origin", "TOZONENO": "destination"}
    if not set(ends) <= set(pairs.columns):
        raise _no_values(file)
    return replace(pairs, columns={ends.get(key, key): c for key, c in pairs.columns.items()})


def _no_values(file: VisumFile) -> InputError:
    message = tr(
        "{file} holds no trips. In Visum, save the demand as a .dmd file with the values of its "
        "matrices, or one matrix in the format V or O, or as OMX.",
        file=file.path.name,
    )
    return InputError(message, "demand")


def _rows(table: Table) -> list[dict[str, str]]:
    cells = zip(*(column.tolist() for column in table.columns.values()))
    return [dict(zip(table.columns, map(as_text, row))) for row in cells]


def _label(matrix: Matrix) -> str:
    return f"{matrix['NO']} {matrix.get('NAME') or matrix.get('CODE') or 'matrix'}"


def _fits(matrix: Matrix, skims: bool) -> bool:
    """Matrices of main zones and stop areas have numbers that would pass for those of zones."""
    is_skim = bool(re.search("skim|kenngr", matrix.get("MATRIXTYPE", ""), re.IGNORECASE))
    level = matrix.get("OBJECTTYPEREF", "").lower().rpartition("_")[2]
    return is_skim == skims and level in ("", "zone", "bezirk")


def _chosen(file: VisumFile, matrices: list[Matrix], wanted: str) -> list[Matrix]:
    for key in (
        lambda m: m["NO"],
        _label,
        lambda m: m.get("CODE", ""),
        lambda m: m.get("NAME", ""),
    ):
        found = [each for each in matrices if simple_name(key(each)) == simple_name(wanted)]
        if len(found) == 1:
            return found
    message = tr(
        "{file} has no matrix “{name}”. It has: {matrices}.",
        file=file.path.name,
        name=wanted,
        matrices=listed(map(_label, matrices), 60),
    )
    raise InputError(message)


def _hint_at_cars(table: Table, file: VisumFile, matrices: list[Matrix]) -> None:
    """Offer the matrix that Visum itself would assign for the cars' demand segment."""
    rules = {
        row.get("DSEGCODE", ""): row.get("MATRIX") or row.get("MATRIXNO", "")
        for row in _rows(table_of(file, "DEMANDDESCRIPTION"))
    }
    segments = [code for code in rules if code.upper() not in _PUBLIC]
    assigned = {code: found for code in segments if (found := _meant(rules[code], code, matrices))}
    car = car_among(segments, segments)
    if len(assigned.get(car, ())) != 1:
        return
    table.hints["usual_trips"] = _label(assigned.pop(car)[0])
    table.hints["other_trips"] = listed(_label(m) for found in assigned.values() for m in found)


def _meant(rule: str, segment: str, matrices: list[Matrix]) -> list[Matrix]:
    if found := _BY_NUMBER.fullmatch(rule):
        return [each for each in matrices if each["NO"] == found[1]]
    if found := _BY_CODE.fullmatch(rule):
        return [each for each in matrices if each.get("CODE") == found[1]]
    if _BY_SEGMENT.fullmatch(rule):
        return [each for each in matrices if each.get("DSEGCODE") == segment]
    return []
