"""The Pythons that the engine may run in: that of QGIS, and others on this computer."""

from __future__ import annotations

import glob
import os
import re
from collections.abc import Callable
from importlib.machinery import EXTENSION_SUFFIXES
from pathlib import Path

from ...engine.remote import Python
from . import child
from .causes import InstallError
from .host import Host

_PRINT_ABI = "import importlib.machinery as m; print(m.EXTENSION_SUFFIXES)"
# QGIS sets these for its own Python and libraries, and they would mislead another.
_OF_QGIS = re.compile(r"PYTHON(HOME|PATH)$|GDAL_|PROJ_(LIB|DATA)$|(DY)?LD_|__PYVENV_LAUNCHER__$")

# QGIS seldom has the user's PATH. Where none is installed, Windows's python.exe opens a shop and
# macOS's /usr/bin/python3 a dialog, so neither is here.
_USUAL_PLACES = {
    "windows": (
        "$LOCALAPPDATA/Programs/Python/Python3*/python.exe",
        "$LOCALAPPDATA/Python/pythoncore-3*/python.exe",
        "$ProgramFiles/Python3*/python.exe",
        "~/*conda3/python.exe",
        "~/miniforge3/python.exe",
    ),
    "macos": (
        "/Library/Frameworks/Python.framework/Versions/3.*/bin/python3",
        "/opt/homebrew/opt/python@3.*/libexec/bin/python3",
        "/usr/local/opt/python@3.*/libexec/bin/python3",
        "~/*conda3/bin/python3",
        "~/miniforge3/bin/python3",
        "/Library/Developer/CommandLineTools/usr/bin/python3",
    ),
    "linux": (
        "/usr/bin/python3.[0-9]",
        "/usr/bin/python3.[0-9][0-9]",
        "/usr/local/bin/python3",
        "~/*conda3/bin/python3",
        "~/miniforge3/bin/python3",
    ),
}


def own_python(host: Host, cancelled: Callable[[], bool]) -> Python:
    """Return a Python that sees QGIS's packages, and loads the same binary modules."""
    environment = {**os.environ, "PYTHONPATH": os.pathsep.join(host.own_paths())}
    tried = [f"sys.prefix: {host.prefix}"]
    for program in host.interpreters():
        python = Python(program, environment)
        answer = child.run(python, ["-c", _PRINT_ABI], cancelled).output
        if str(EXTENSION_SUFFIXES) in answer:
            return python
        tried.append(f"{program}: {answer}")
    raise InstallError("python", "\n".join(tried))


def other_python(program: Path | str) -> Python:
    kept = {name: value for name, value in os.environ.items() if not _OF_QGIS.match(name)}
    return Python(Path(program), kept)


def other_pythons(host: Host) -> list[Python]:
    """Return those in the usual places. Of several versions in one, the newest comes first."""
    found: dict[str, str] = {}
    for place in _USUAL_PLACES[host.system]:
        programs = glob.glob(os.path.expanduser(os.path.expandvars(place)))
        for program in sorted(programs, key=_numbers_in, reverse=True):
            found.setdefault(os.path.realpath(program), program)
    for own in host.interpreters():
        found.pop(os.path.realpath(own), None)
    return [other_python(program) for program in found.values()]


def _numbers_in(path: str) -> list[int]:
    return [int(number) for number in re.findall(r"\d+", path)]
