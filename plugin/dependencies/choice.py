"""Where the engine runs. It is found out once, and kept in the profile."""

from __future__ import annotations

import contextlib
import json
import os
from pathlib import Path
from typing import NamedTuple

from . import needs
from .host import Host

VARIABLE = "WARDROP_PYTHON"

INSIDE = "inside"  # the process of QGIS
BESIDE = "beside"  # a process of its own, with QGIS's Python and packages
APART = "apart"  # a process of its own, with other packages
BARRED = "barred"  # nowhere yet: QGIS has numba, which works neither inside nor beside it


class Choice(NamedTuple):
    way: str = ""  # empty until it is known
    python: str = ""  # empty for that of QGIS
    folder: str = ""  # with the packages that were installed for it


def is_forced() -> bool:
    return bool(os.environ.get(VARIABLE))


def current(host: Host) -> Choice:
    """What was found for QGIS's own Python holds only until QGIS or its numba changes."""
    if is_forced():
        return Choice(APART, os.environ[VARIABLE].strip('" '))
    try:
        stored = json.loads(_file(host).read_bytes())
        choice = Choice(*(stored[name] for name in Choice._fields))
        holds = os.path.isfile(choice.python) if choice.python else stored["for"] == _setting(host)
    except (OSError, ValueError, KeyError, TypeError):
        return Choice()
    return choice if holds and (not choice.folder or os.path.isdir(choice.folder)) else Choice()


def keep(host: Host, choice: Choice) -> None:
    _file(host).parent.mkdir(parents=True, exist_ok=True)
    _file(host).write_text(json.dumps({**choice._asdict(), "for": _setting(host)}))


def try_to_keep(host: Host, choice: Choice) -> None:
    """A profile that cannot be written must not stop a run."""
    with contextlib.suppress(OSError):
        keep(host, choice)


def unmet(host: Host) -> list[needs.Lack]:
    """Return the packages that stand between this QGIS and a run."""
    way, lacks = current(host).way, needs.lacks(host)
    if way not in (APART, BARRED):
        return lacks
    others = [lack for lack in lacks if lack.name != "numba"]
    return others if way == APART else [needs.Lack("numba", needs.OLDEST["numba"], ""), *others]


def _file(host: Host) -> Path:
    return host.profile / "wardrop" / "engine.json"


def _setting(host: Host) -> list[str | None]:
    numba = needs.version_in("numba", [*host.own_paths(), str(host.folder)])
    return [host.qgis, host.folder.name, numba]
