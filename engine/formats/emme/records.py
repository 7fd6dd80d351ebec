"""Splits a transaction file into records, and a record into its fields."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from ...core import InputError
from ..records import bad_line

_WORD = re.compile(r"""(?:([A-Za-z]\w*)\s*=\s*)?(?:'([^']*)'|"([^"]*)"|([^\s,]+))""")
_OTHER_NAMES = {"dat": "data", "ui": "data", "ul": "data", "up": "data"}


class Record(NamedTuple):
    """A line that is neither a comment nor the start of a section."""

    path: Path
    number: int
    section: str
    text: str

    def error(self) -> InputError:
        return bad_line(self.path, self.number, self.text, "Emme")

    def fields(self, text: str, names: Sequence[str]) -> dict[str, str]:
        """Read values by their position, or after a keyword of which three letters count."""
        if not any(mark in text for mark in "='\","):
            return dict(zip(names, text.split()))
        found, position = {}, 0
        for keyword, *value in _WORD.findall(text):
            if keyword:
                position = self._position(keyword.lower(), names)
            if position < len(names):
                found[names[position]] = "".join(value)
            position += 1
        return found

    def _position(self, keyword: str, names: Sequence[str]) -> int:
        if (stem := keyword.rstrip("123")) in _OTHER_NAMES or stem == "data":
            keyword = "data" + keyword[len(stem) :]
        size = 5 if keyword.startswith("data") else 3
        for position, name in enumerate(names):
            if name.startswith(keyword[:size]):
                return position
        raise self.error()


def records(path: Path, text: str, section: str = "") -> Iterator[Record]:
    """Yield the records. One with no text marks a section that starts afresh with "init"."""
    for number, line in enumerate(text.split("\n"), 1):
        words = line.lower().split(None, 3)
        if not words or line[0] in "cC/" or words[0] in ("c", "/"):
            continue
        if words[0] == "t" and len(words) > 1:
            section = words[1]
            if words[2:3] == ["init"]:
                yield Record(path, number, section, "")
        else:
            yield Record(path, number, section, line.rstrip())
