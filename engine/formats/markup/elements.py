"""Reads the elements of an XML file, without expanding entities or opening any other file."""

from __future__ import annotations

import contextlib
import re
from collections.abc import Collection, Mapping
from pathlib import Path
from xml.parsers import expat

from ...core import InputError, Monitor, Notes, Progress, Table, tr
from ..records import record_table
from ..text import damaged, first_text, read_text

PARENT = "#parent"  # the row of the element around this one, or -1; no attribute has this name
TEXT = "#text"
_DECLARED = re.compile(r"""\s*<\?xml[^>]*encoding\s*=\s*["']([\w.-]+)""")
_BLOCK = 2**22
_HEAD = 2**12


def read_elements(
    path: Path,
    wanted: Mapping[str, str],
    ids: Collection[str] = (),
    progress: Progress | None = None,
) -> dict[str, Table]:
    """Return a table of attributes for each key of `wanted`, which is "TAG" or "ANCESTOR/TAG".

    Its value lists the fields that the table has even if no element does. With TEXT among them,
    that field holds the text inside the element.
    """
    declared = _DECLARED.match(first_text(path))
    encoding = declared[1] if declared and not declared[1].lower().startswith("utf") else ""
    text = read_text(path, Notes(), encoding).lstrip()
    fields = {key: names.split() for key, names in wanted.items()}
    collector = _Collector(path, fields)
    monitor = Monitor(progress, "read")
    try:
        for start in range(0, len(text), _BLOCK):
            collector.parser.Parse(text[start : start + _BLOCK], False)
            monitor.report(0.8 * start / len(text))
        collector.parser.Parse("", True)
    except (expat.ExpatError, UnicodeError) as error:
        raise damaged(path, error) from None
    return {
        key: record_table(path, collector.records[key], collector.lines[key], names, ids)
        for key, names in fields.items()
    }


def refuse_entities(path: Path) -> None:
    """Look at the head of a file that GDAL will read, since it expands entities if it is XML."""
    collector = _Collector(path, {})
    with path.open("rb") as file, contextlib.suppress(expat.ExpatError, ValueError, LookupError):
        while not collector.has_begun and (block := file.read(_HEAD)):
            collector.parser.Parse(block, False)


class _Collector:
    def __init__(self, path: Path, fields: Mapping[str, list[str]]) -> None:
        self.records: dict[str, list[dict[str, str]]] = {key: [] for key in fields}
        self.lines: dict[str, list[int]] = {key: [] for key in fields}
        self.has_begun = False
        self._path = path
        self._with_text = {key for key, names in fields.items() if TEXT in names}
        # For each open element: the tag and row of the innermost one that is collected, and
        # the element's own record if its text is wanted.
        self._open: list[tuple[str, int, dict[str, str] | None]] = [("", -1, None)]
        self.parser = expat.ParserCreate()
        self.parser.buffer_text = True
        self.parser.StartDoctypeDeclHandler = self._doctype
        self.parser.StartElementHandler = self._start
        self.parser.EndElementHandler = self._end
        self.parser.CharacterDataHandler = self._text

    def _doctype(self, _name: str, _system: object, _public: object, has_own_part: int) -> None:
        """MATSim names a DTD, which expat never fetches. Entities need a part in the file."""
        if has_own_part:
            message = tr(
                "{file} has definitions of its own in its DOCTYPE, which are not read because "
                "they can be harmful. Delete the part between [ and ].",
                file=self._path.name,
            )
            raise InputError(message)

    def _start(self, tag: str, attributes: dict[str, str]) -> None:
        self.has_begun = True
        tag = tag.rpartition(":")[2]
        outer, row, _ = self._open[-1]
        key = f"{outer}/{tag}"
        if key in self.records:
            attributes[PARENT] = str(row)
        elif (key := tag) not in self.records:
            self._open.append((outer, row, None))
            return
        own = attributes if key in self._with_text else None
        self._open.append((tag, len(self.records[key]), own))
        self.records[key].append(attributes)
        self.lines[key].append(self.parser.CurrentLineNumber)

    def _end(self, _tag: str) -> None:
        self._open.pop()

    def _text(self, text: str) -> None:
        if (record := self._open[-1][2]) is not None:
            record[TEXT] = record.get(TEXT, "") + text
