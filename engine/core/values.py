"""The one place where the cells of a table get their meaning."""

from __future__ import annotations

import math
import re
import unicodedata
from collections import defaultdict
from collections.abc import Iterable
from itertools import count

import numpy as np

from .arrays import Array, Flags, Floats, Longs
from .messages import InputError, tr
from .numerals import PLAIN_DIGITS, NumeralError, parse_numerals
from .table import Table

REMARKS = ("fid", "id", "description", "comment", "comments", "note", "notes", "remark", "remarks")
_CELLS_AT_ONCE = 200_000  # between these, the window's thread gets its turn
_EXACT = 2**53  # above this, a float no longer holds every whole number
_WHOLE = re.compile(r"(-?(?:0|[1-9][0-9]*))(?:\.0*|,00?)?")
_R_STYLE = re.compile(r"[1-9](?:\.[0-9]+)?e\+(?:0[0-9]|1[0-4])")  # R writes 100000 as 1e+05
_EXCEL_STYLE = re.compile(r"[0-9](?:\.[0-9]+)?E\+[0-9]{2}")
_PADDED = re.compile(r"0+([0-9]+)")


def simple_name(name: str) -> str:
    """Return a field's name as we compare it: "From Node" and "from-node" are "from_node"."""
    return re.sub(r"[\s_-]+", "_", _clean(name).casefold())


def find_column(
    table: Table, names: Iterable[str], explicit: str = "", setting: str | None = None
) -> str | None:
    """Return the column called `explicit`, or else the first of `names`, in any letter case."""
    if explicit in table.columns and explicit:
        return explicit
    for name in [explicit] if explicit else names:
        found = [column for column in table.columns if simple_name(column) == simple_name(name)]
        if len(found) > 1:
            message = tr(
                "{table} has several fields of the same name: {fields}. Choose one, or rename one.",
                table=table.name,
                fields=listed(found),
            )
            raise InputError(message, setting)
        if found:
            return found[0]
    if explicit:
        message = tr(
            "{table} has no field “{field}”. Its fields are: {fields}.",
            table=table.name,
            field=explicit,
            fields=listed(table.columns, 40),
        )
        raise InputError(message, setting)
    return None


def listed(items: Iterable[object], most: int = 8) -> str:
    """Return the first few items for a message."""
    shown = [str(item) for _, item in zip(range(most + 1), items)]
    return ", ".join(shown[:most] + ["…"] * (len(shown) > most))


def distinct(cells: Array) -> tuple[Array, Longs]:
    """Return the different values, and each cell's position among them.

    Rules are applied to these, so that a long column costs no Python step for each cell.
    """
    if cells.dtype.kind in "iu" and len(cells):
        low, high = int(cells.min()), int(cells.max())
        if high - low <= 4 * len(cells):
            present = np.zeros(high - low + 1, dtype=bool)
            offsets = cells - low
            present[offsets] = True
            return np.flatnonzero(present) + low, _ranks(present)[offsets]
        order = np.argsort(cells)
        ranked, position = cells[order], np.empty(len(cells), np.int64)
        is_new = np.append(True, ranked[1:] != ranked[:-1])
        position[order] = _ranks(is_new)
        return ranked[is_new], position
    if cells.dtype.kind in "iufb":
        found, position = np.unique(cells, return_inverse=True)
        return found, position.astype(np.int64, copy=False)
    position = np.empty(len(cells), np.int64)
    place: dict[object, int] = defaultdict(count().__next__)  # numbers values as they first come
    try:
        for begin in range(0, len(cells), _CELLS_AT_ONCE):
            batch = slice(begin, begin + _CELLS_AT_ONCE)
            position[batch] = np.fromiter(map(place.__getitem__, cells[batch].tolist()), np.int64)
    except TypeError:  # a list or a map in a cell
        return distinct(objects([None if item is None else str(item) for item in cells]))
    return objects(place), position


def _ranks(marked: Flags) -> Longs:
    """Number the marks from 0. Summing flags as they are would hold the GIL, and freeze QGIS."""
    ranks = marked.astype(np.int64)
    np.cumsum(ranks, out=ranks)
    ranks -= 1
    return ranks


def objects(items: Iterable[object]) -> Array:
    """Return a column of Python values."""
    return np.fromiter(items, dtype=object)


def texts(table: Table, column: str) -> Array:
    """Return the cells as stripped text, with "" for NULL and "1" for 1.0."""
    found, position = distinct(table.columns[column])
    return objects(map(as_text, found.tolist()))[position]


def as_text(value: object) -> str:
    """Return one cell as `texts` does."""
    if isinstance(value, (float, np.floating)):
        number = float(value)
        if math.isnan(number):
            return ""
        return str(int(number)) if abs(number) < _EXACT and number.is_integer() else str(value)
    return "" if value is None else _clean(str(value))


def blanks(table: Table, column: str) -> Flags:
    """Return which cells are NULL or hold only spaces."""
    cells = table.columns[column]
    return np.isnan(cells) if cells.dtype.kind in "iufb" else texts(table, column) == ""


def numbers(
    table: Table, column: str, *, minimum: float | None = None, infinite: bool = False
) -> Floats:
    """Return a new array of the cells as numbers, with NaN where they are blank."""
    cells = table.columns[column]
    if cells.dtype.kind in "iufb":
        values = cells.astype(np.float64)
    else:
        found, position = distinct(cells)
        try:
            values = parse_numerals(found.tolist(), table.hints.get("decimal", ""))[position]
        except NumeralError as error:
            row = int(np.argmax(position == error.index))
            raise cell_error(table, column, row, str(error), error.setting) from None
    if not infinite and np.isinf(values).any():
        row = int(np.argmax(np.isinf(values)))
        raise cell_error(table, column, row, tr("It must be a finite number."))
    if minimum is not None and (values < minimum).any():
        advice = tr("It must be at least {limit}.", limit=as_text(minimum))
        raise cell_error(table, column, int(np.argmax(values < minimum)), advice)
    return values


def cell_error(
    table: Table, column: str, row: int, advice: str, setting: str | None = None
) -> InputError:
    """Return an error that names a cell and its value; `advice` is a whole, translated sentence."""
    value = as_text(table.columns[column][row])
    return InputError(
        tr(
            "{place}: the field “{field}” is “{value}”. {advice}",
            place=table.place(row),
            field=column,
            value=value if len(value) <= 60 else value[:60] + "…",
            advice=advice,
        ),
        setting,
    )


def identifiers(table: Table, column: str, *, allow_blank: bool = False) -> Array:
    """Return the cells as ids: int64 if all are whole numbers, and else text.

    A blank cell is an error, or with `allow_blank` is "" in an array of text.
    """
    ids = as_identifiers(table.columns[column])
    if ids.dtype == object and not allow_blank and (ids == "").any():
        message = tr(
            "{place}: the field “{field}” is empty. Fill in the id, or delete the row.",
            place=table.place(int(np.argmax(ids == ""))),
            field=column,
        )
        raise InputError(message)
    return ids


def as_identifiers(cells: Array) -> Array:
    """Return any values as ids. 1, 1.0 and " 1 " are the same; "007" stays text."""
    if cells.dtype.kind in "iub":
        return cells.astype(np.int64)
    if cells.dtype.kind == "f" and ((np.abs(cells) < _EXACT) & (cells == np.floor(cells))).all():
        return cells.astype(np.int64)
    found, position = distinct(cells)
    names = [_identifier(value) for value in found.tolist()]
    if all(len(name) <= 20 and _WHOLE.fullmatch(name) for name in names):
        whole = [int(name) for name in names]
        if all(abs(value) < 2**63 for value in whole):
            return np.array(whole, dtype=np.int64)[position]
    return objects(names)[position]


def match(ids: Array, known: Array) -> Longs:
    """Return the first position of each id in `known`, or -1.

    Spreadsheets strip leading zeros, so 7 also finds "007" if nothing else there could be meant.
    """
    if not len(ids) or not len(known):
        return np.full(len(ids), -1, dtype=np.int64)
    found, position = distinct(ids)
    if ids.dtype.kind == "i" and known.dtype.kind == "i":
        order = np.argsort(known, kind="stable")
        at = order[np.minimum(np.searchsorted(known[order], found), len(known) - 1)]
        return np.where(known[at] == found, at, -1)[position]
    exact: dict[str, int] = {}
    for index, value in enumerate(known.tolist()):
        exact.setdefault(_identifier(value), index)
    exact.pop("", None)
    unpadded: dict[str, int] = {}
    for name, index in exact.items():
        unpadded[_unpadded(name)] = -1 if _unpadded(name) in unpadded else index
    names = map(_identifier, found.tolist())
    places = [exact[name] if name in exact else unpadded.get(_unpadded(name), -1) for name in names]
    return np.array(places, dtype=np.int64)[position]


def _identifier(value: object) -> str:
    text = as_text(value)
    if not text.isascii() and text.isdecimal():
        text = text.translate(PLAIN_DIGITS)
    if whole := _WHOLE.fullmatch(text):
        return whole[1]
    # Excel rounds a long id to 1.23457E+11, which must not pass for another.
    if _R_STYLE.fullmatch(text) or (_EXCEL_STYLE.fullmatch(text) and _has_all_digits(text)):
        return as_text(float(text))
    return "" if text == "NULL" else text


def _has_all_digits(text: str) -> bool:
    mantissa, _, exponent = text.partition("E")
    return len(mantissa.partition(".")[2]) >= int(exponent)


def _unpadded(name: str) -> str:
    padded = _PADDED.fullmatch(name)
    return padded[1] if padded else name


def _clean(text: str) -> str:
    if text.isascii():
        return text.strip()
    # Text that looks the same is the same, whichever system composed its accents and spaces.
    text = text.replace("\u00a0", " ").replace("\u200b", "").replace("\ufeff", "")
    return unicodedata.normalize("NFC", text).strip()
