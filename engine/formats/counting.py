"""Refuses a text file with more rows than we take, without first reading it into memory."""

from __future__ import annotations

import gzip
import zlib
from pathlib import Path

import numpy as np

from ..core import most_rows, require_count, require_rows

_BLOCK = 2**22
_LEAST_BYTES_PER_ROW = 4  # two ids, a separator and the line's end
_MOST_PACKING = 1032  # what gzip can reach
_MARGINS = 4  # the columns of a matrix that are no zones: labels, row numbers and totals


def require_few_lines(path: Path, role: str) -> None:
    """Count the lines of roads or of demand, if the file is large enough to have too many."""
    limit = most_rows(role)
    if limit is None:
        return
    with path.open("rb") as raw:
        packed = raw.peek(2)[:2] == b"\x1f\x8b"
        file = gzip.GzipFile(fileobj=raw) if packed else raw
        try:
            block = file.read(_BLOCK)
            if role == "demand":
                _require_narrow(block, path.name)
            most = path.stat().st_size * (_MOST_PACKING if packed else 1) / _LEAST_BYTES_PER_ROW
            lines, last = 0, b"\n"
            while block and most > limit:
                text = last + block.replace(b"\0", b"")  # UTF-16 has one beside each digit
                codes = np.frombuffer(text, np.uint8)
                ends = (codes == ord("\n")) | (codes == ord("\r"))
                lines += int(np.count_nonzero(ends[:-1] & ~ends[1:]))
                last, block = text[-1:], file.read(_BLOCK)
        except (EOFError, zlib.error, gzip.BadGzipFile):
            return  # the reader says what is wrong
    require_rows(role, lines - 1, path.name)


def _require_narrow(start: bytes, name: str) -> None:
    header = next(iter(start.splitlines()), b"")
    cells = max(len(list(filter(None, header.split(mark)))) for mark in (b",", b";", b"\t"))
    require_count("matrix", cells - 1, name, spare=_MARGINS)
