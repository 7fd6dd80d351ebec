"""Numbers written as text, with decimal points or commas and separators of thousands."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence

import numpy as np

from .arrays import Floats
from .messages import tr

BLANKS = frozenset({"", "null", "none", "nan", "na", "n/a", "-", "–", "—"})
EITHER_MARK = "?"  # for a file in which even "1.500" may be fifteen hundred
PLAIN_DIGITS = str.maketrans("０１２３４５６７８９．，－−", "0123456789.,--")
_SPACES = "[ '’\u00a0\u202f\u2009]"


def _pattern(mark: str, other: str) -> re.Pattern[str]:
    grouped = rf"[1-9][0-9]{{0,2}}(?:(?:{other}[0-9]{{3}})+|(?:{_SPACES}[0-9]{{3}})+)"
    digits = rf"(?:(?:{grouped}|[0-9]+)(?:{mark}[0-9]*)?|{mark}[0-9]+)"
    return re.compile(rf"[-+]?(?:{digits}(?:e[-+]?[0-9]+)?|inf|infinity)")


_PATTERNS = {".": _pattern(r"\.", ","), ",": _pattern(",", r"\.")}
_SEPARATORS = {".": re.compile(f",|{_SPACES}"), ",": re.compile(rf"\.|{_SPACES}")}


class NumeralError(ValueError):
    """The value at `index` is no number, or could be two. The message says what to do."""

    def __init__(self, index: int, advice: str, setting: str | None = None) -> None:
        super().__init__(advice)
        self.index = index
        self.setting = setting


def numeral(value: object, decimal: str = ".") -> float | None:
    """Return one cell as a number, NaN if it is blank, or None if it is no number."""
    if value is None:
        return math.nan
    if isinstance(value, (float, np.number, np.bool_)):
        return float(value)
    text = str(int(value) if isinstance(value, bool) else value)
    text = text.strip().lower().translate(PLAIN_DIGITS)
    if text in BLANKS:
        return math.nan
    if not _PATTERNS[decimal].fullmatch(text):
        return None
    return float(_SEPARATORS[decimal].sub("", text).replace(",", "."))


def parse_numerals(values: Sequence[object], decimal: str = "") -> Floats:
    """Read the values of one column, which share one decimal mark.

    `decimal` is the mark that the file states or shows elsewhere, and settles "1,500".
    """
    if (plain := plain_numbers(values, decimal)) is not None:
        return plain
    point, comma = ([numeral(value, mark) for value in values] for mark in ".,")
    if None in point and None in comma:
        neither = (index for index, both in enumerate(zip(point, comma)) if both == (None, None))
        if (index := next(neither, None)) is not None:
            raise NumeralError(index, tr("It must be a number."))
        advice = tr("The field mixes decimal points and decimal commas. Use only one of them.")
        raise NumeralError(max(point.index(None), comma.index(None)), advice)
    if None in point or None in comma:
        return np.array(comma if None in point else point, dtype=np.float64)
    for index, value in enumerate(values if decimal in ("", EITHER_MARK) else ()):
        if isinstance(value, str) and ("," in value or (decimal and "." in value)):
            advice = tr(
                "Its point or comma could mark decimals or thousands. Save the file with "
                "commas between cells, decimal points, and no separators of thousands."
            )
            raise NumeralError(index, advice, "decimal")
    return np.array(comma if decimal == "," else point, dtype=np.float64)


def plain_numbers(values: Sequence[object], decimal: str = "") -> Floats | None:
    """Convert at C speed, or return None unless every value is a simple number or empty."""
    words = "".join([value for value in values if isinstance(value, str)])
    if "_" in words or not words.isascii() or ("." in words and decimal in (",", EITHER_MARK)):
        return None
    if decimal == ",":
        values = [value.replace(",", ".") if isinstance(value, str) else value for value in values]
    try:
        plain = np.array([None if value == "" else value for value in values], dtype=np.float64)
    except (ValueError, TypeError, OverflowError):
        return None
    return plain if plain.ndim == 1 else None


def amount(value: float) -> str:
    """Write a quantity for a message: whole from 100 up, and never rounded to nothing."""
    return grouped(value) if abs(value) >= 100 else precise(value, 3)


def grouped(value: float, decimals: int = 0) -> str:
    """Write a number with so many decimals, and with its thousands set apart."""
    return _in_language(f"{value:,.{decimals}f}")


def precise(value: float, digits: int = 6) -> str:
    """Write a number with at most so many significant digits, as 0.25 or 1e-05."""
    return _in_language(f"{value:.{digits}g}")


def number_marks() -> tuple[str, str]:
    """Return the language's separator of thousands and its decimal mark, for all that is shown."""
    sample = tr("1,000.5")
    return sample[1:-5], sample[-2]


def _in_language(english: str) -> str:
    thousands, decimal = number_marks()
    return english.translate({ord(","): thousands, ord("."): decimal})
