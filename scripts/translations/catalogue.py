"""Reads, writes and compiles Qt Linguist files."""

from __future__ import annotations

import string
import subprocess
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import NamedTuple
from xml.etree import ElementTree

from .. import ROOT

FOLDER = ROOT / "i18n"
CONTEXT = "Wardrop"
MACHINE_MADE = "Machine-made"


class Translation(NamedTuple):
    text: str = ""
    comment: str = ""  # MACHINE_MADE until a person has checked it


def languages() -> list[str]:
    return sorted(path.stem.partition("_")[2] for path in FOLDER.glob("wardrop_*.ts"))


def path_of(language: str) -> Path:
    return FOLDER / f"wardrop_{language}.ts"


def read(path: Path) -> dict[str, Translation]:
    return {
        message.findtext("source", ""): Translation(
            message.findtext("translation", ""), message.findtext("translatorcomment", "")
        )
        for message in ElementTree.parse(path).iter("message")
    }


def write(path: Path, texts: Iterable[str], known: Mapping[str, Translation]) -> None:
    """Write the texts in order of the alphabet, without line numbers, to keep changes small."""
    document = ElementTree.Element("TS", version="2.1", language=path.stem.partition("_")[2])
    context = ElementTree.SubElement(document, "context")
    ElementTree.SubElement(context, "name").text = CONTEXT
    for text in sorted(texts):
        translation = known.get(text, Translation())
        message = ElementTree.SubElement(context, "message")
        ElementTree.SubElement(message, "source").text = text
        if translation.comment:
            ElementTree.SubElement(message, "translatorcomment").text = translation.comment
        state = {} if translation.text else {"type": "unfinished"}
        ElementTree.SubElement(message, "translation", state).text = translation.text
    ElementTree.indent(document, "")
    body = ElementTree.tostring(document, "unicode")
    path.write_text(f'<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n{body}\n', "utf-8")


def compile_all(folder: Path) -> list[Path]:
    """Write into a folder the .qm files that QGIS loads."""
    compiled = {path_of(language): folder / f"wardrop_{language}.qm" for language in languages()}
    for source, target in compiled.items():
        subprocess.run(["lrelease", "-silent", str(source), "-qm", str(target)], check=True)
    return list(compiled.values())


def places(text: str) -> set[tuple[str | None, ...]]:
    """Return a text's `{named}` places with their formats, which a translation must keep."""
    return {part[1:] for part in string.Formatter().parse(text) if part[1] is not None}
