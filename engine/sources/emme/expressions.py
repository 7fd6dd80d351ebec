"""Works out the expression of an Emme function for many links at once."""

from __future__ import annotations

import re
from collections.abc import Callable, Mapping
from typing import Any

import numpy as np

from ...core import Floats

_WORD = re.compile(
    r"\.[a-z]+\.|(?:[0-9]+(?:\.(?![a-z]+\.)[0-9]*)?|\.[0-9]+)(?:e[-+]?[0-9]+)?|@?[a-z]\w*"
    r"|\*\*|[<>=!]=|&&|\|\||\S"
)
_SPELLINGS = {
    **{"**": "^", "==": ".eq.", "!=": ".ne.", "<": ".lt.", "<=": ".le.", ">": ".gt."},
    **{">=": ".ge.", "&&": ".and.", "||": ".or."},
}
_ARITHMETIC = {"+": 4, "-": 4, "*": 5, "/": 5, "^": 7}
_COMPARISONS = dict.fromkeys((".eq.", ".ne.", ".lt.", ".le.", ".gt.", ".ge."), 2)
# How tightly the other operators bind is not taken on trust: both readings must agree.
_READINGS = (
    {**_ARITHMETIC, **_COMPARISONS, ".max.": 3, ".min.": 3, ".and.": 1, ".or.": 0},
    {**_ARITHMETIC, **_COMPARISONS, ".max.": 6, ".min.": 6, ".and.": 5, ".or.": 4},
)
_OPERATORS: dict[str, Callable[..., Any]] = {
    **{"+": np.add, "-": np.subtract, "*": np.multiply, "/": np.divide, "^": np.power},
    **{".max.": np.maximum, ".min.": np.minimum, ".and.": np.logical_and, ".or.": np.logical_or},
    **{".eq.": np.equal, ".ne.": np.not_equal, ".lt.": np.less, ".le.": np.less_equal},
    **{".gt.": np.greater, ".ge.": np.greater_equal},
}
_FUNCTIONS: dict[str, Callable[..., Any]] = {
    **{"abs": np.abs, "sqrt": np.sqrt, "exp": np.exp, "ln": np.log, "log10": np.log10},
    **{"int": np.trunc, "nint": np.rint},
}
_MOST_WORDS = 300  # which keeps the recursion shallow enough


class NotUnderstood(ValueError):  # noqa: N818 - named for what it says
    """The expression is faulty, or uses a name that has no values."""


def evaluate(text: str, values: Mapping[str, Floats]) -> tuple[Floats, list[Floats]]:
    """Return the expression's value, and that of each division in it, in the order of reading."""
    words = [_SPELLINGS.get(word, word) for word in _WORD.findall("".join(text.lower().split()))]
    if len(words) > _MOST_WORDS:
        raise NotUnderstood(text)
    readers = [_Reader(words, values, binding) for binding in _READINGS]
    with np.errstate(all="ignore"):
        first, second = (reader.whole() for reader in readers)
        if not np.allclose(first, second, equal_nan=True):
            raise NotUnderstood(text)
    return first, readers[0].quotients


class _Reader:
    def __init__(
        self, words: list[str], values: Mapping[str, Floats], binding: dict[str, int]
    ) -> None:
        self.quotients: list[Floats] = []
        self._rest = ["", *words[::-1]]
        self._values = values
        self._binding = binding
        self._stack: list[Floats] = []  # of put() and get()

    def whole(self) -> Floats:
        value = self._expression(0)
        if self._rest[-1]:
            raise NotUnderstood(self._rest[-1])
        return value

    def _next(self) -> str:
        return self._rest.pop() if len(self._rest) > 1 else ""

    def _expression(self, least: int) -> Floats:
        value = self._operand()
        while self._binding.get(self._rest[-1], -1) >= least:
            operator = self._next()
            right = self._expression(self._binding[operator] + 1)
            value = np.asarray(_OPERATORS[operator](value, right), np.float64)
            if operator == "/":
                self.quotients.append(value)
        return value

    def _operand(self) -> Floats:
        word = self._next()
        if word in ("+", "-"):
            return self._expression(_ARITHMETIC["^"]) * (-1 if word == "-" else 1)
        if word == "(":
            value = self._expression(0)
            if self._next() != ")":
                raise NotUnderstood(word)
            return value
        if self._rest[-1] == "(" and word.isalnum():
            return self._call(word, self._operand())
        if word in self._values:
            return self._values[word]
        if re.match(r"\.?[0-9]", word):
            return np.asarray(float(word))
        raise NotUnderstood(word)

    def _call(self, name: str, argument: Floats) -> Floats:
        if name in _FUNCTIONS:
            return _FUNCTIONS[name](argument)
        if name == "put":
            self._stack.append(argument)
            return argument
        if name == "get" and argument.ndim == 0 and 1 <= argument <= len(self._stack):
            return self._stack[int(argument) - 1]
        raise NotUnderstood(name)
