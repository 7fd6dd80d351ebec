"""A file's bytes as text, whichever program saved it."""

from __future__ import annotations

import codecs
import gzip
import re
import zlib
from pathlib import Path

from ..core import InputError, Notes, require_memory, tr

# UTF-32 comes first because its mark begins like that of UTF-16.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_MEMORY_PER_BYTE = 6  # the bytes, the text, and the columns made of it
_BLOCK = 64 * 2**20
_START = 2**16
# In Windows-1252 these bytes would be ³, ¹, ¿ or ¥ inside a word, and whole words of accents.
_CENTRAL_EUROPEAN = re.compile(rb"[a-z][\xb3\xb9\xbf\xa5\x9f\x9d][a-z]")
_CYRILLIC = re.compile(rb"[\xe0-\xff]{5}")


def read_text(path: Path, notes: Notes, encoding: str = "", *, any_code_page: bool = False) -> str:
    """Return the text of a plain or gzipped file, with every line ended by a line feed.

    `any_code_page` is for programs that always write in the code page of their Windows.
    """
    text = _decode(_read_bytes(path), path.name, notes, encoding, any_code_page)
    if "\0" in text.rstrip("\0"):
        raise InputError(tr("{file} is not a text file. Save it as CSV.", file=path.name))
    if "\r" in text:
        text = text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")
    # DOS programs end a file with 0x1A, at times followed by empty cells.
    body, mark, rest = text.rpartition("\x1a")
    if mark and not rest.strip(',;\t\n "\0'):
        text = body
    text = text.lstrip("\ufeff").rstrip("\0")
    return text if text.endswith("\n") else text + "\n"


def first_text(path: Path) -> str:
    """Return the beginning of a file, well enough decoded to tell its format."""
    with path.open("rb") as file:
        raw = file.read(_START)
    if raw.startswith(b"\x1f\x8b"):
        try:
            raw = zlib.decompressobj(wbits=31).decompress(raw, _START)
        except zlib.error:
            return ""
    return raw.decode(_evident_encoding(raw) or "utf-8", "replace").lstrip("\ufeff")


def _read_bytes(path: Path) -> bytes:
    require_memory(path.stat().st_size * _MEMORY_PER_BYTE, path.name)
    with path.open("rb") as file:
        if file.peek(2)[:2] != b"\x1f\x8b":
            return file.read()
        blocks: list[bytes] = []
        try:
            with gzip.open(file) as unpacked:
                while block := unpacked.read(_BLOCK):
                    require_memory(len(blocks) * _BLOCK * _MEMORY_PER_BYTE, path.name)
                    blocks.append(block)
        except (EOFError, zlib.error, gzip.BadGzipFile) as error:
            raise damaged(path, error) from None
        return b"".join(blocks)


def damaged(path: Path, error: object) -> InputError:
    """Return the error for a file that its format's library refused."""
    message = tr(
        "{file} cannot be read: it is damaged, or not what its name says. ({reason})",
        file=path.name,
        reason=str(error).strip(),
    )
    return InputError(message)


def _evident_encoding(raw: bytes) -> str:
    marked = next((encoding for mark, encoding in _MARKS if raw.startswith(mark)), "")
    return marked or _wide_encoding(raw[:1000])


def _decode(raw: bytes, name: str, notes: Notes, stated: str, any_code_page: bool) -> str:
    encoding = _evident_encoding(raw) or stated
    try:
        return raw.decode(encoding or "utf-8")
    except LookupError:
        message = tr("“{encoding}” is not a known encoding.", encoding=encoding)
        raise InputError(message, "encoding") from None
    except UnicodeError as error:
        line = raw.count(b"\n", 0, getattr(error, "start", 0)) + 1
    if encoding:
        message = tr(
            "{file}, row {number}: the text is not valid {encoding}. Save the file as UTF-8.",
            file=name,
            number=line,
            encoding=encoding,
        )
        raise InputError(message, "encoding")
    if any_code_page:
        page = 1251 if _CYRILLIC.search(raw) else 1250 if _CENTRAL_EUROPEAN.search(raw) else 1252
        message = tr("The names in {file} were read as Windows-{page}.", file=name, page=page)
        notes.assume("code_page", 1, message)
        return raw.decode(f"cp{page}", "replace")
    notes.warn(
        tr(
            "{file} is not UTF-8 (see row {number}), and was read as Western European "
            "(Windows-1252). If names look wrong, save it as UTF-8.",
            file=name,
            number=line,
        )
    )
    try:
        return raw.decode("cp1252")
    except UnicodeDecodeError:
        return raw.decode("latin-1")


def _wide_encoding(start: bytes) -> str:
    """Recognise UTF-16 without a mark by the zero byte beside each digit and separator."""
    even, odd = start[0::2].count(0), start[1::2].count(0)
    if max(even, odd) > len(start) / 4 and min(even, odd) < len(start) / 20:
        return "utf-16-be" if even > odd else "utf-16-le"
    return ""
