"""A program or a Processing model that was written against a release keeps working.

surface.txt lists the released names. To add today's new ones, run this file with WARDROP_RELEASE=1.
"""

import os
import shutil
import textwrap
from collections import defaultdict
from pathlib import Path

from released import surface

HERE = Path(__file__).parent
LISTING = HERE / "surface.txt"
SHARED = ("flags", "parameters", "settings", "summary")  # most names of these kinds recur
HEADER = """\
# The released names. Never remove or change one: see test_surface.py.
# Under each [KIND: OWNERS] stand the names that all of these owners have.
"""


def read_listing(text):
    facts = set()
    for section in text.split("\n[")[1:]:
        heading, names = section.split("]\n", 1)
        kind, owners = heading.split(":")
        facts |= {(kind, owner, name) for owner in owners.split() for name in names.split()}
    return facts


def as_listing(facts):
    owners, sections = defaultdict(set), defaultdict(list)
    for kind, owner, name in facts:
        owners[kind, name, "" if kind in SHARED else owner].add(owner)
    for (kind, name, _), whose in owners.items():
        sections[kind, " ".join(sorted(whose))].append(name)
    wrap = textwrap.TextWrapper(100, break_long_words=False, break_on_hyphens=False).fill
    return HEADER + "".join(
        f"\n{wrap(f'[{kind}: {whose}]')}\n{wrap(' '.join(sorted(names)))}\n"
        for (kind, whose), names in sorted(sections.items())
    )


def test_every_released_name_is_still_there(qgis_app, root, tmp_path, monkeypatch):
    monkeypatch.chdir(shutil.copytree(HERE / "format-1", tmp_path / "study"))
    today = {
        *surface.python_facts((root / "docs" / "python.md").read_text("utf-8")),
        *surface.command_facts(),
        *surface.processing_facts(),
        *surface.output_facts(tmp_path),
    }
    released = read_listing(LISTING.read_text("utf-8"))
    if os.environ.get("WARDROP_RELEASE"):
        released |= today
        LISTING.write_text(as_listing(released), "utf-8")
    assert ("parameters", "assign", "METHOD[1]=cfw") in released
    lost = sorted(released - today)
    assert not lost, "Released, but gone or changed:\n" + "\n".join(map(" ".join, lost))


def test_the_listing_loses_nothing_when_it_is_written_again():
    released = read_listing(LISTING.read_text("utf-8"))
    assert read_listing(as_listing(released)) == released
