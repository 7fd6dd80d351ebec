"""HTML in which every string is escaped, unless it is itself made here."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from html import escape

from .. import core


class Html(str):
    """Markup that is safe to write as it is."""


NOTHING = Html()


def element(name: str, /, *children: str, **attributes: object) -> Html:
    """Return an element. In an attribute's name, "_" stands for "-", and is dropped at the end."""
    pairs = "".join(
        f' {key.rstrip("_").replace("_", "-")}="{escape(str(value))}"'
        for key, value in attributes.items()
    )
    if name in ("img", "meta"):
        return Html(f"<{name}{pairs}>")
    return Html(f"<{name}{pairs}>{joined(*children)}</{name}>")


def section(title: str, *children: str) -> Html:
    return element("section", element("h2", title), *children)


def part(title: str, *children: str) -> Html:
    """Return a part of a section, under a heading unless `title` is empty."""
    return joined(element("h3", title) if title else NOTHING, *children)


def joined(*children: str) -> Html:
    return Html("".join(child if isinstance(child, Html) else escape(child) for child in children))


def remark(text: str) -> Html:
    return element("p", text, class_="remark")


def bullets(items: Iterable[str]) -> Html:
    return element("ul", *(element("li", item) for item in items))


def table(headings: Sequence[str], rows: Iterable[Sequence[str]], text_columns: int) -> Html:
    """Return a table whose later columns hold numbers, and so are aligned right."""

    def row(tag: str, cells: Sequence[str]) -> Html:
        texts = [element(tag, cell) for cell in cells[:text_columns]]
        numbers = [element(tag, cell, class_="number") for cell in cells[text_columns:]]
        return element("tr", *texts, *numbers)

    body = element("tbody", *(row("td", cells) for cells in rows))
    return element("table", element("thead", row("th", headings)), body)


def tiles(figures: Iterable[tuple[str, str]]) -> Html:
    """Return labelled figures, side by side and large."""
    pairs = (element("div", element("dt", label), element("dd", value)) for label, value in figures)
    return element("dl", *pairs)


def number(value: float | None, decimals: int = 0) -> str:
    """Write a stored number, which is None where it is not defined."""
    return core.number(core.defined(value), decimals)


def quantity(stored: float | None, signed: bool = False) -> str:
    """Write whole numbers from 100 up, and below that enough decimals to show a small one."""
    value = core.defined(stored)
    decimals = 0 if value == 0 or abs(value) >= 100 else 1 if abs(value) >= 1 else 3
    return core.number(value, decimals, signed=signed)
