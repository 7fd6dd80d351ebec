"""Many translations at once, as plain lines: `KEY | German | Spanish`."""

from __future__ import annotations

import hashlib
from collections.abc import Iterable

from .catalogue import places

SEPARATOR = " | "


def key_of(text: str) -> str:
    return hashlib.sha256(text.encode()).hexdigest()[:6]


def line_of(text: str) -> str:
    return key_of(text) + SEPARATOR + text.replace("\n", "\\n")


def parse(
    lines: Iterable[str], texts: list[str], language_count: int
) -> tuple[dict[str, list[str]], list[str]]:
    """Return the translations by English text, and a complaint for each line that was left out."""
    by_key = {key_of(text): text for text in texts}
    if len(by_key) < len(texts):
        raise SystemExit("Two texts have the same key: make key_of longer.")
    translations, complaints = {}, []
    for line in filter(str.strip, lines):
        key, *cells = (cell.strip().replace("\\n", "\n") for cell in line.split(SEPARATOR))
        fault = _fault(by_key.get(key), cells, language_count)
        if fault:
            complaints.append(f"{key}: {fault}")
        else:
            translations[by_key[key]] = [_padded(cell, by_key[key]) for cell in cells]
    return translations, complaints


def _fault(text: str | None, cells: list[str], language_count: int) -> str | None:
    if text is None:
        return "the source has no such text"
    if len(cells) != language_count or not all(cells):
        return f"expected {language_count} translations"
    try:
        same = all(places(cell) == places(text) for cell in cells)
    except ValueError as error:
        return str(error)
    return None if same else f"the places differ from those of: {text}"


def _padded(cell: str, text: str) -> str:
    """Give a translation the white space around its English text, which a line cannot show."""
    before, _, after = text.partition(text.strip())
    return before + cell.strip() + after
