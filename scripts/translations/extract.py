"""Finds the text that users see, in the syntax trees of the source."""

from __future__ import annotations

import ast
from collections.abc import Iterator
from pathlib import Path

from .. import ROOT

# For each call, the positions and names of the arguments that are shown to users.
TEXT_ARGUMENTS: dict[str, tuple[int | str, ...]] = {
    "tr": (0,),
    "translatable": (0,),
    "setting": (2, 3, "label", "help", "choices"),
    "Input": (1, 2, "label", "help"),
    "Output": (1, 2, "label", "help"),
    "Tool": (1, 2, "label", "help"),
    "Figure": (1, "label"),
}


def source_files() -> list[Path]:
    return sorted(
        path for part in ("engine", "plugin", "ui") for path in (ROOT / part).rglob("*.py")
    )


def all_texts() -> list[str]:
    """Return each text once, file by file, so that a translator sees it among its neighbours."""
    found = (text for path in source_files() for text in texts_in(path.read_text("utf-8")))
    return list(dict.fromkeys(found))


def texts_in(source: str) -> list[str]:
    literals = [
        literal
        for node in ast.walk(ast.parse(source))
        if isinstance(node, ast.Call)
        for argument in text_arguments(node)
        for literal in _literals(argument)
    ]
    literals.sort(key=lambda literal: (literal.lineno, literal.col_offset))
    return [str(literal.value) for literal in literals]


def text_arguments(call: ast.Call) -> list[ast.expr]:
    name = getattr(call.func, "id", None) or getattr(call.func, "attr", "")
    given = [*enumerate(call.args), *((keyword.arg, keyword.value) for keyword in call.keywords)]
    return [value for key, value in given if key in TEXT_ARGUMENTS.get(name, ())]


def _literals(node: ast.expr) -> Iterator[ast.Constant]:
    if isinstance(node, ast.Constant) and isinstance(node.value, str) and node.value:
        yield node
    elif isinstance(node, ast.IfExp):
        yield from _literals(node.body)
        yield from _literals(node.orelse)
    elif isinstance(node, ast.Dict):
        for value in node.values:
            yield from _literals(value)
