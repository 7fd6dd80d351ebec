"""Tries packages in a child process, where a crash does no harm."""

from __future__ import annotations

import re
from collections.abc import Callable, Collection
from pathlib import Path

from ...engine.formats import Scratch
from ...engine.remote import Python
from . import child, needs

_WORKS = "numba works"
_STARTED = "QGIS has started"

_COMPILE = f"import numba; numba.njit(lambda x: x + 1)(1); print('\\n{_WORKS}', flush=True)"
_TRY_PACKAGES = f"""
import sys
first, last, *names = sys.argv[1:]
sys.path[:] = filter(None, [first, *sys.path, last])
for name in names:
    print('version', name, getattr(__import__(name), '__version__', ''))
if 'numba' in names:
    {_COMPILE}
"""
# On Linux, some builds of QGIS crash only if numba is loaded after they have started. Elsewhere,
# Qt might put a dialog on the screen, so QGIS's libraries are loaded and no more.
_TRY_AFTER_QGIS = f"""
import os, sys
sys.path.append(sys.argv[1])
from qgis.core import QgsApplication
if sys.platform == 'linux':
    application = QgsApplication([], True, sys.argv[2])
    application.initQgis()
print('\\n{_STARTED}', flush=True)
{_COMPILE}
os._exit(0)
"""


def try_packages(
    python: Python,
    cancelled: Callable[[], bool],
    names: Collection[str] = tuple(needs.OLDEST),
    first: Path | str = "",
    last: Path | str = "",
) -> child.Finished:
    """Load packages, with a folder before or after the Python's own packages."""
    arguments = ["-c", _TRY_PACKAGES, str(first), str(last), *names]
    ok, output = child.run(python, arguments, cancelled)
    versions = dict(re.findall(r"version (\w+) (\S*)", output))
    recent = all(needs.suffices(versions.get(name), needs.OLDEST[name]) for name in names)
    return child.Finished(ok and recent, output)


def fails_in_qgis(python: Python, folder: Path, cancelled: Callable[[], bool]) -> bool:
    """Tell whether numba fails in a second QGIS. If that cannot start, nothing is known."""
    offscreen = python._replace(environment={**python.environment, "QT_QPA_PLATFORM": "offscreen"})
    with Scratch() as profile:
        arguments = ["-c", _TRY_AFTER_QGIS, str(folder), str(profile.path)]
        output = child.run(offscreen, arguments, cancelled).output
    # From Python 3.13 on, a traceback quotes the program, and with it these words.
    lines = output.splitlines()
    return _STARTED in lines and _WORKS not in lines
