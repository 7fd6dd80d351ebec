"""Plays the manual's walk-throughs in desktop QGIS, and prints the figures that they end on."""

from __future__ import annotations

import argparse
import shutil
import sys
import tempfile
from pathlib import Path

from PIL import Image

from .. import ROOT
from ..package import build_zip

SCENES = Path(__file__).with_name("scenes.py")
DATA = ROOT.parent / "shared" / "data"
SESSIONS = {
    "install": ["install"],
    "town": ["first_map", "appraisal", "more_schemes", "explore"],
    "rutland": ["first_model"],
}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", nargs="?", type=Path, default=ROOT / "docs" / "images")
    parser.add_argument("--only", choices=SESSIONS, action="append")
    parser.add_argument("--theme", default="default", help='such as "Night Mapping"')
    parser.add_argument("--locale", default="en_GB")
    parser.add_argument("--scale", default="1", help="2 for a high-resolution screen")
    parser.add_argument("--reports", type=Path, help="a folder for the study's reports")
    arguments = parser.parse_args()
    arguments.folder.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory() as scratch:
        archive = build_zip(Path(scratch))
        for name in arguments.only or SESSIONS:
            _play(name, Path(scratch, name), archive, arguments)


def _play(name: str, profile: Path, archive: Path, arguments: argparse.Namespace) -> None:
    sys.path.insert(0, str(ROOT / "tests"))
    from support.desktop import Desktop

    environment = {
        "QT_SCALE_FACTOR": arguments.scale,
        "WARDROP_PICTURES": str(profile),
        "WARDROP_STUDY_STEPS": str(ROOT / "tests" / "desktop" / "study_steps.py"),
        "WARDROP_DATA": str(DATA),
    }
    looks = {"theme": arguments.theme, "locale": arguments.locale}
    with Desktop(profile, bare=name == "install", environment=environment, **looks) as qgis:
        qgis.play(SCENES, "set_up", path=archive)
        for scene in SESSIONS[name]:
            print(f"{scene}:", *qgis.play(SCENES, scene), sep="\n", flush=True)
    for report in [*profile.glob("*.pdf"), *profile.glob("*.html")] if arguments.reports else ():
        shutil.copy(report, arguments.reports / report.name)
    for picture in profile.glob("*.png"):
        # With a palette the file is a third the size, and the manual ships in the plugin's ZIP.
        colours = Image.open(picture).convert("RGB").quantize(256, Image.Quantize.FASTOCTREE)
        colours.save(arguments.folder / picture.name, optimize=True)


if __name__ == "__main__":
    main()
