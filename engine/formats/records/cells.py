"""Tables from records of text."""

from __future__ import annotations

import re
from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace
from pathlib import Path

import numpy as np

from ...core import Array, InputError, Table, listed, objects, plain_numbers, tr
from ..sheets import whole_if_possible

_CODE = re.compile(r"^(?:0[0-9]|-?[0-9]{16,}$)", re.MULTILINE)
_NOT_WHOLE = re.compile(r"[^-0-9\n]|^-0", re.MULTILINE)


def column_of(cells: Sequence[str], *, is_id: bool = False) -> Array:
    """Return numbers if all cells are plainly that, and else text. The id 1.10 is not 1.1."""
    joined = "\n".join(cells)
    doubtful = _CODE.search(joined) or (is_id and _NOT_WHOLE.search(joined))
    values = None if doubtful else plain_numbers(cells)
    if values is None:
        return objects(cell or None for cell in cells)
    return whole_if_possible(values)


def record_table(
    path: Path,
    records: Sequence[Mapping[str, str]],
    lines: Sequence[int],
    fields: Sequence[str] = (),
    ids: Collection[str] = (),
) -> Table:
    """Return a column for each of `fields`, and for any other key that a record has."""
    names = dict.fromkeys([*fields, *(key for record in records for key in record)])
    columns = {
        name: column_of([record.get(name, "").strip() for record in records], is_id=name in ids)
        for name in names
    }
    return Table(path.name, columns, row_numbers=np.array(lines, np.int64), path=str(path))


def stacked(first: Table, second: Table) -> Table:
    """Return the rows of both tables, blank in the fields that only the other has."""
    columns = {}
    for name in {**first.columns, **second.columns}:
        parts = [each.columns.get(name, np.full(len(each), np.nan)) for each in (first, second)]
        if any(part.dtype == object for part in parts):
            parts = [np.where(part != part, None, part.astype(object)) for part in parts]  # type: ignore
        columns[name] = np.concatenate([part for part in parts if len(part)] or parts)
    numbers = [each.take(np.arange(len(each))).row_numbers for each in (first, second)]
    return replace(first, columns=columns, geometry=None, row_numbers=np.concatenate(numbers))  # type: ignore


def require_fields(table: Table, what: str, *names: str) -> None:
    """Refuse a part of a file, such as its table LINK, that lacks one of these fields."""
    if absent := [name for name in names if name not in table.columns]:
        message = tr(
            "{file}: “{part}” lacks {fields}. Export it again with all attributes.",
            file=table.name,
            part=what,
            fields=listed(absent),
        )
        raise InputError(message)


def bad_line(path: Path, number: int, text: str, program: str) -> InputError:
    """Return the error for a line that the program's format does not allow."""
    message = tr(
        "{file}, row {number} is not as {program} writes it: “{text}”",
        file=path.name,
        number=number,
        program=program,
        text=" ".join(text.split())[:120],
    )
    return InputError(message)
