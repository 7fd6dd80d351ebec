"""The QGIS that we run in: its system, its Python, and where our packages go."""

from __future__ import annotations

import sys
import sysconfig
from dataclasses import dataclass
from pathlib import Path

import numpy
from qgis.core import Qgis, QgsApplication


@dataclass(frozen=True)
class Host:
    system: str  # "windows", "macos" or "linux"
    prefix: Path
    executable: Path  # on Windows and macOS this is QGIS itself
    python: tuple[int, int]
    machine: str
    numpy: str
    geos: str
    qgis: str
    profile: Path

    @property
    def folder(self) -> Path:
        """Where our packages go. It outlives plugin upgrades, but not a new Python or numpy."""
        numpy_series = ".".join(self.numpy.split(".")[:2])
        name = f"py{self.python[0]}.{self.python[1]}-numpy{numpy_series}-{self.machine}"
        return self.profile / "wardrop" / "packages" / name

    def own_paths(self) -> list[str]:
        """Return where QGIS finds packages without our help."""
        return [path for path in sys.path if path and path != str(self.folder)]

    def activate(self) -> None:
        """Put our folder last on the path, where it can hide none of QGIS's packages."""
        if str(self.folder) not in sys.path:
            sys.path.append(str(self.folder))
        # Python remembers that a folder was absent.
        sys.path_importer_cache.pop(str(self.folder), None)

    def interpreters(self) -> list[Path]:
        """Return the programs that may be this QGIS's Python, the likeliest first."""
        versioned = "python{}.{}".format(*self.python)
        beside = self.executable.parent
        if self.system == "windows":
            folders = [self.prefix, self.prefix / "Scripts", beside]
            names = ["python.exe", "python3.exe"]
        else:
            folders = [self.prefix / "bin", beside / "bin", beside]
            # In a macOS bundle, "python" is a wrapper that tells the others where their home is.
            names = ["python"] if self.system == "macos" else []
            names += [versioned, "python3"]
        places = dict.fromkeys(folder / name for folder in folders for name in names)
        return [place for place in places if place.is_file()]


def this_host() -> Host:
    return Host(
        system={"win32": "windows", "darwin": "macos"}.get(sys.platform, "linux"),
        prefix=Path(sys.prefix),
        executable=Path(sys.executable or sys.prefix),
        python=(sys.version_info.major, sys.version_info.minor),
        machine=sysconfig.get_platform().split("-")[-1],
        numpy=numpy.__version__,
        geos=Qgis.geosVersion(),
        qgis=Qgis.version(),
        profile=Path(QgsApplication.qgisSettingsDirPath()),
    )
