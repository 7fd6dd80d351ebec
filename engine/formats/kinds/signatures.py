"""Tells the files of modelling programs by how they begin, since their endings vary."""

from __future__ import annotations

import re
from collections import defaultdict
from pathlib import Path

from ..paths import EXCEL_SUFFIXES, OTHER_SHEET_SUFFIXES
from ..text import first_text
from .suffixes import GIS_SUFFIXES

_OWN_READERS = (*GIS_SUFFIXES, *EXCEL_SUFFIXES, *OTHER_SHEET_SUFFIXES, ".omx", ".pbf", ".osm")
_VISUM_COMMENT = re.compile(r"\*|[;,\t]*$")
_VISUM_MATRIX = re.compile(r"\$[VOES][MNR]*\s*(;|$)", re.IGNORECASE)
_VISUM_TABLES = re.compile(r'"?\$(VISION\b|[A-Z_]+:[A-Z])', re.IGNORECASE)
_EMME_COMMENT = re.compile(r"[cC/]|$")
_EMME_SECTION = re.compile(
    r"t\s+(nodes|links|linkvertices|turns|modes|functions|matrices|extra_attributes)(\s+init)?\s*$"
    r"|[ad]\s+(matri)x\s*=\s*m[fods]",
    re.IGNORECASE,
)
_XML_PROLOGUE = re.compile(r"<\?.*?\?>|<!--.*?-->", re.DOTALL)
_XML_ROOT = re.compile(r"\s*<(?:!DOCTYPE\s+)?(?:[\w.-]+:)?([\w.-]+)")
_XML_KINDS = {
    "network": "matsim",
    "net": "sumo",
    "tazs": "sumo zones",
    "districts": "sumo zones",
    "graphml": "graphml",
}
_MOST_FILES = 2000


def kind_of(path: Path) -> str:
    """Return the program, and after a space the part where it has several; or else nothing.

    Any other XML is "xml" and its root element.
    """
    if path.suffix.lower() in _OWN_READERS or not path.is_file():
        return ""
    text = first_text(path)
    if text.lstrip().startswith("<"):
        return _xml_kind(text)
    lines = [line.strip() for line in text.splitlines()]
    first = next((line for line in lines if not _VISUM_COMMENT.match(line)), "")
    if _VISUM_MATRIX.match(first):
        return "visum matrix"
    if _VISUM_TABLES.match(first):
        return "visum"
    first = next((line for line in lines if not _EMME_COMMENT.match(line)), "")
    if section := _EMME_SECTION.match(first):
        part = (section[1] or "matrices").lower()
        return "emme" if part in ("nodes", "links") else f"emme {part}"
    return ""


def _xml_kind(text: str) -> str:
    root = _XML_ROOT.match(_XML_PROLOGUE.sub("", text))
    if root is None or text.lstrip()[:10].upper() == "<NUMBER OF":
        return ""
    if root[1] == "additional" and re.search(r"<taz\s", text):
        return "sumo zones"
    if root[1] == "data" and re.search(r"<tazRelation\s", text):
        return "sumo demand"
    return _XML_KINDS.get(root[1], f"xml {root[1]}")


def is_native(path: Path) -> bool:
    """Say whether this is a modelling program's own file, which GDAL would not understand."""
    try:
        return kind_of(path).partition(" ")[0] not in ("", "xml")
    except OSError:
        return False


def files_beside(path: Path) -> dict[str, list[Path]]:
    """Return the files in a file's folder, or in a folder, by their kind."""
    found = defaultdict(list)
    for other in sorted((path if path.is_dir() else path.parent).iterdir())[:_MOST_FILES]:
        if not other.name.startswith((".", "~")) and is_native(other):
            found[kind_of(other)].append(other)
    return found
