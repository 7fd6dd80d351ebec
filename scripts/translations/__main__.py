"""The commands: `python -m scripts.translations update | missing | merge FILE`."""

from __future__ import annotations

import argparse
from pathlib import Path

from . import batch, catalogue
from .catalogue import MACHINE_MADE, Translation
from .extract import all_texts


def main() -> None:
    arguments = _parser().parse_args()
    texts = all_texts()
    known = {name: catalogue.read(catalogue.path_of(name)) for name in catalogue.languages()}
    if arguments.command == "missing":
        for text in _missing(texts, known):
            print(batch.line_of(text))
        return
    complaints: list[str] = []
    if arguments.command == "merge":
        lines = arguments.file.read_text("utf-8").splitlines()
        translations, complaints = batch.parse(lines, texts, len(known))
        for text, cells in translations.items():
            for language, cell in zip(known, cells):
                known[language][text] = Translation(cell, "" if arguments.checked else MACHINE_MADE)
    for language, translated in known.items():
        catalogue.write(catalogue.path_of(language), texts, translated)
    catalogue.compile_all(catalogue.FOLDER)
    print(f"{len(texts)} texts, {len(_missing(texts, known))} without all of {', '.join(known)}")
    if complaints:
        raise SystemExit("\n".join(["Left out:", *complaints]))


def _missing(texts: list[str], known: dict[str, dict[str, Translation]]) -> list[str]:
    return [
        text
        for text in texts
        if not all(translated.get(text, Translation()).text for translated in known.values())
    ]


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser("python -m scripts.translations")
    commands = parser.add_subparsers(dest="command", required=True)
    commands.add_parser("update", help="add new texts, drop unused ones, and compile")
    commands.add_parser("missing", help="print `KEY | English` for each untranslated text")
    merge = commands.add_parser("merge", help="take lines of `KEY | German | Spanish`, and update")
    merge.add_argument("file", type=Path)
    merge.add_argument("--checked", action="store_true", help="do not mark them as machine-made")
    return parser


if __name__ == "__main__":
    main()
