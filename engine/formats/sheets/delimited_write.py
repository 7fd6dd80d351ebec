"""Writes CSV at full precision, with text that a spreadsheet will not run as a formula."""

from __future__ import annotations

import csv
import re
from pathlib import Path

import numpy as np

from ...core import Array, Table

FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r")
_SIGNED_NUMBER = re.compile(r"[-+][0-9]*\.?[0-9]+(?:[eE][-+]?[0-9]+)?")
_ROWS_AT_ONCE = 100_000


def inert(text: str) -> str:
    """Put an apostrophe before text that a spreadsheet would take for a formula."""
    formula = text.startswith(FORMULA_STARTS) or text.lstrip().startswith(FORMULA_STARTS)
    return "'" + text if formula and not _SIGNED_NUMBER.fullmatch(text) else text


def write_delimited(table: Table, path: Path, separator: str = ",") -> None:
    """Write the columns; the geometry too, as WKT, if the table's hint "wkt" asks for it."""
    columns = dict(table.columns)
    if table.geometry is not None and table.hints.get("wkt"):
        import shapely  # loads shapely

        columns["wkt"] = shapely.to_wkt(shapely.from_wkb(table.geometry), rounding_precision=-1)
    # Excel takes a file without a mark for the local code page.
    encoding = "utf-8" if _is_ascii(columns) else "utf-8-sig"
    with path.open("w", encoding=encoding, errors="replace", newline="") as file:
        writer = csv.writer(file, delimiter=separator, lineterminator="\n")
        writer.writerow(map(inert, columns))
        for start in range(0, len(table), _ROWS_AT_ONCE):
            parts = (column[start : start + _ROWS_AT_ONCE] for column in columns.values())
            writer.writerows(zip(*map(_cells, parts)))


def _is_ascii(columns: dict[str, Array]) -> bool:
    words = (column.tolist() for column in columns.values() if column.dtype.kind in "OU")
    return all("".join(map(str, cells)).isascii() for cells in (columns, *words))


def _cells(column: Array) -> list[object]:
    if column.dtype.kind == "f":
        return np.where(np.isnan(column), None, column.astype(object)).tolist()  # type: ignore
    if column.dtype.kind in "iub":
        return column.astype(np.int64).tolist()
    return [
        inert(cell.replace("\r", "\n")) if isinstance(cell, str) else cell if cell == cell else None
        for cell in column.tolist()
    ]
