"""Writes the plugin's ZIP: `python -m scripts.package`, or `make zip`."""

from __future__ import annotations

import argparse
import configparser
import io
import tempfile
import zipfile
from collections.abc import Mapping
from pathlib import Path

from . import ROOT
from .translations.catalogue import compile_all

SHIPPED = (
    "__init__.py",
    "LICENSE",
    "README.md",
    "engine/**/*.py",
    "plugin/**/*.py",
    "plugin/**/*.css",
    "ui/**/*.py",
    "icons/*.svg",
    "docs/**/*.md",
    "docs/**/*.png",
    "docs/**/*.model3",
)
STORE_FIELDS = ("repository", "tracker", "homepage", "email")
LARGEST_BYTES = 25_000_000  # the plugin repository's limit


def build_zip(folder: Path, store_fields: Mapping[str, str] | None = None) -> Path:
    """Write `wardrop-VERSION.zip` into a folder. The same sources give the same bytes."""
    metadata = configparser.ConfigParser(interpolation=None)
    metadata.optionxform = str  # type: ignore[assignment, method-assign]
    metadata.read(ROOT / "metadata.txt", encoding="utf-8")
    metadata["general"].update(store_fields or {})
    text = io.StringIO()
    metadata.write(text, space_around_delimiters=False)
    archive = _archive({"metadata.txt": text.getvalue().encode(), **_sources(), **_translations()})
    if len(archive) > LARGEST_BYTES:
        raise SystemExit(f"The ZIP has {len(archive)} bytes; the limit is {LARGEST_BYTES}.")
    folder.mkdir(parents=True, exist_ok=True)
    path = folder / f"wardrop-{metadata['general']['version']}.zip"
    path.write_bytes(archive)
    return path


def _sources() -> dict[str, bytes]:
    paths = [path for pattern in SHIPPED for path in ROOT.glob(pattern)]
    return {path.relative_to(ROOT).as_posix(): path.read_bytes() for path in paths}


def _translations() -> dict[str, bytes]:
    with tempfile.TemporaryDirectory() as folder:
        return {f"i18n/{path.name}": path.read_bytes() for path in compile_all(Path(folder))}


def _archive(files: Mapping[str, bytes]) -> bytes:
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w") as archive:
        for name in sorted(files):
            entry = zipfile.ZipInfo(f"wardrop/{name}")
            entry.external_attr = 0o100644 << 16
            archive.writestr(entry, files[name], zipfile.ZIP_DEFLATED)
    return stream.getvalue()


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", nargs="?", type=Path, default=ROOT / "dist")
    for field in STORE_FIELDS:
        parser.add_argument(f"--{field}", default="", help="needed for the plugin repository")
    arguments = vars(parser.parse_args())
    given = {field: arguments[field] for field in STORE_FIELDS if arguments[field]}
    print(build_zip(arguments["folder"], given))
    absent = " ".join(f"{field.upper()}=..." for field in STORE_FIELDS if field not in given)
    if absent:
        print(f"It installs from ZIP. For the plugin repository, add: {absent}")


if __name__ == "__main__":
    main()
