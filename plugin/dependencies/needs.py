"""The packages that the engine needs, and which of them are absent or too old."""

from __future__ import annotations

import os
import re
from importlib import metadata
from typing import NamedTuple

from .host import Host

OLDEST = {"numpy": "1.24", "numba": "0.60", "shapely": "2.0", "scipy": "1.10.1", "pyproj": "3.4"}
# Outside QGIS, these open the files that its GDAL would.
READERS = {"pyogrio": "0.9", "h5py": "3.7", "openpyxl": "3.0.9"}


class Lack(NamedTuple):
    name: str
    oldest: str
    found: str  # the version that QGIS has, which is too old; empty if it has none


def is_final(lack: Lack) -> bool:
    """Tell whether QGIS itself needs a package that it has in too old a version."""
    return bool(lack.found) and lack.name != "numba"


def lacks(host: Host) -> list[Lack]:
    """Return what neither QGIS nor our folder supplies."""
    return [
        lack
        for lack in lacks_in(host.own_paths())
        if lack.found or not suffices(version_in(lack.name, [str(host.folder)]), lack.oldest)
    ]


def lacks_in(paths: list[str]) -> list[Lack]:
    found = {name: version_in(name, paths) for name in OLDEST}
    return [
        Lack(name, oldest, found[name] or "")
        for name, oldest in OLDEST.items()
        if not suffices(found[name], oldest)
    ]


def version_in(name: str, paths: list[str]) -> str | None:
    """Return the version that an import would find: None if absent, empty if it does not say."""
    # The import system would answer from its caches, which miss what pip has just installed.
    for path in paths:
        if os.path.isfile(os.path.join(path, name, "__init__.py")):
            return next(
                (each.version for each in metadata.distributions(name=name, path=[path])), ""
            )
    return None


def requirement(lack: Lack, host: Host) -> str:
    """Return what to ask pip for."""
    wanted = f"{lack.name}>={lack.oldest}"
    if lack.name == "shapely" and host.system == "linux":
        # On Linux a wheel binds to QGIS's GEOS instead of its own, so it must not expect a newer.
        return wanted + (",<2.1" if _numbers(host.geos) < (3, 13) else ",<2.2")
    return wanted


def suffices(version: str | None, oldest: str) -> bool:
    return version is not None and (not version or _numbers(version) >= _numbers(oldest))


def _numbers(version: str) -> tuple[int, ...]:
    return tuple(int(number) for number in re.findall(r"\d+", version)[:3])
