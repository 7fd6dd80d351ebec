"""Installs wheels into a scratch folder, tries them there, and only then moves them into place."""

from __future__ import annotations

import json
import os
import shutil
import tempfile
import time
from collections.abc import Callable
from importlib.machinery import EXTENSION_SUFFIXES
from pathlib import Path

from ...engine.core import tr
from . import child, needs
from .causes import InstallError, diagnose
from .host import Host

PIP_INSTALL = ["-m", "pip", "install", "--only-binary", ":all:", "--no-user", "--no-input"]
PIP_MANNERS = ["--disable-pip-version-check", "--progress-bar", "off", "--retries", "2"]
SCRATCH_PREFIX = "partial-"
ABANDONED_SECONDS = 24 * 3600

_PRINT_ABI = "import importlib.machinery as m; print(m.EXTENSION_SUFFIXES)"
_TRY_PACKAGES = (
    "import sys; sys.path.append(sys.argv[1]); [__import__(name) for name in sys.argv[2:]]; "
    "import numba; numba.njit(lambda x: x + 1)(1)"
)


class Installer:
    """One attempt. `install` raises InstallError or Cancelled, and then has changed nothing."""

    def __init__(
        self,
        host: Host,
        proxy: str,
        report: Callable[[float, str], None],
        cancelled: Callable[[], bool],
    ) -> None:
        self._host = host
        self._report = report
        self._cancelled = cancelled
        self._paths = host.own_paths()
        # pip must see the packages that QGIS sees, to choose versions that fit them.
        self._environment = {"PYTHONPATH": os.pathsep.join(self._paths)}
        if proxy:
            self._environment["PIP_PROXY"] = proxy  # on a command line, its password would show

    def install(self) -> None:
        lacks = needs.lacks_in(self._paths)
        if any(lack.found for lack in lacks):
            raise InstallError("outdated")
        if not lacks:
            return
        try:
            scratch = self._make_scratch()
            try:
                self._install_through(scratch, lacks)
            finally:
                shutil.rmtree(scratch, ignore_errors=True)
        except OSError as error:
            raise InstallError(diagnose(str(error), "folder"), str(error)) from error

    def _install_through(self, scratch: Path, lacks: list[needs.Lack]) -> None:
        # What a stopped pip leaves behind then goes with the scratch folder.
        self._environment["TMPDIR"] = str(scratch)
        staged = scratch / "new"
        self._report(0.05, tr("Choosing versions that fit this QGIS"))
        python = self._find_python()
        wheels = self._choose(python, lacks, scratch / "plan.json")
        self._report(0.35, tr("Downloading {packages}", packages=", ".join(wheels)))
        self._pip(python, ["--no-deps", "--target", str(staged), *wheels])
        self._report(0.8, tr("Checking that the packages work"))
        trial = self._run(python, ["-c", _TRY_PACKAGES, str(staged), *needs.OLDEST])
        if not trial.ok:
            raise InstallError("broken", trial.output)
        self._move_into_place(staged, scratch / "old")

    def _make_scratch(self) -> Path:
        parent = self._host.folder.parent
        parent.mkdir(parents=True, exist_ok=True)
        for earlier in parent.glob(SCRATCH_PREFIX + "*"):
            if time.time() - earlier.stat().st_mtime > ABANDONED_SECONDS:
                shutil.rmtree(earlier, ignore_errors=True)
        return Path(tempfile.mkdtemp(prefix=SCRATCH_PREFIX, dir=parent))

    def _find_python(self) -> Path:
        """Return a Python that loads the same binary modules as the one inside QGIS."""
        tried = [f"sys.prefix: {self._host.prefix}"]
        for python in self._host.interpreters():
            try:
                answer = self._run(python, ["-c", _PRINT_ABI]).output
            except OSError as error:
                answer = str(error)
            if str(EXTENSION_SUFFIXES) in answer:
                return python
            tried.append(f"{python}: {answer}")
        raise InstallError("python", "\n".join(tried))

    def _choose(self, python: Path, lacks: list[needs.Lack], plan: Path) -> list[str]:
        """Return exact versions of what is absent, holding what QGIS has as it is."""
        wanted = [needs.requirement(lack, self._host) for lack in lacks]
        held = {"numpy": self._host.numpy, "llvmlite": needs.version_in("llvmlite", self._paths)}
        wanted += [f"{name}=={version}" for name, version in held.items() if version]
        self._pip(python, ["--dry-run", "--report", str(plan), *wanted])
        chosen = [step["metadata"] for step in json.loads(plan.read_bytes())["install"]]
        return [
            f"{package['name']}=={package['version']}"
            for package in chosen
            if needs.version_in(package["name"].lower(), self._paths) is None
        ]

    def _move_into_place(self, staged: Path, aside: Path) -> None:
        folder = self._host.folder
        if folder.exists():
            folder.rename(aside)
        try:
            staged.rename(folder)
        except OSError:
            if aside.exists():
                aside.rename(folder)
            raise

    def _pip(self, python: Path, arguments: list[str]) -> None:
        finished = self._run(python, [*PIP_INSTALL, *PIP_MANNERS, *arguments])
        if not finished.ok:
            raise InstallError(diagnose(finished.output, "unknown"), finished.output)

    def _run(self, python: Path, arguments: list[str]) -> child.Finished:
        return child.run(python, arguments, self._environment, self._cancelled)
