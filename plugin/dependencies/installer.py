"""Installs wheels into a scratch folder, tries them there, and only then moves them into place."""

from __future__ import annotations

import contextlib
import json
import uuid
from collections.abc import Callable
from pathlib import Path
from typing import Any

from ...engine.core import tr
from ...engine.formats import Scratch, patiently
from ...engine.remote import Python
from . import child, choice, needs, pythons
from .causes import InstallError, diagnose
from .choice import APART, BARRED, BESIDE, Choice
from .host import Host
from .trial import try_packages

PIP_INSTALL = ["-m", "pip", "install", "--only-binary", ":all:", "--no-user", "--no-input"]
PIP_MANNERS = ["--disable-pip-version-check", "--progress-bar", "off", "--retries", "2"]

_OF_THIS_PYTHON = {"python", "pip", "wheel", "broken"}  # the failures that another may not meet


class Installer:
    """One attempt. `install` may raise InstallError or Cancelled, and leaves no folder half made.

    The packages go into QGIS if they work there. If not, the engine gets a set of its own.
    """

    def __init__(
        self,
        host: Host,
        proxy: str,
        report: Callable[[float, str], None],
        cancelled: Callable[[], bool],
    ) -> None:
        self._host = host
        self._proxy = proxy
        self._report = report
        self._cancelled = cancelled
        self._paths = host.own_paths()
        self._scratch = Path()
        self._log: list[str] = []

    def install(self, python: str = "") -> None:
        """With `python`, the engine is set up in that program and nowhere else."""
        if any(map(needs.is_final, needs.lacks_in(self._paths))):
            raise InstallError("outdated")
        try:
            self._host.folder.parent.mkdir(parents=True, exist_ok=True)
            with Scratch(self._host.folder.parent) as scratch:
                self._scratch = scratch.path
                self._install(python)
        except OSError as error:
            raise InstallError(diagnose(str(error), "folder"), str(error)) from error

    def _install(self, named: str) -> None:
        way = choice.current(self._host).way
        if not named and way != APART and self._suits_qgis(way):
            return
        # QGIS needs the other packages itself, to read layers and to draw them.
        if any(lack.name != "numba" for lack in needs.lacks(self._host)):
            self._into_qgis([name for name in needs.OLDEST if name != "numba"])
        if named or way != APART:
            choice.keep(self._host, self._apart(named))

    def _suits_qgis(self, way: str) -> bool:
        lacks = needs.lacks_in(self._paths)
        if any(lack.found for lack in lacks):
            return False
        try:
            if lacks:
                self._into_qgis(list(needs.OLDEST))
            else:
                self._try(self._own_python())
        except InstallError as error:
            self._pass_over(error, "QGIS")
            return False
        if way == BARRED:
            choice.keep(self._host, Choice(BESIDE))
        return True

    def _into_qgis(self, names: list[str]) -> None:
        lacks = [lack for lack in needs.lacks_in(self._paths) if lack.name in names]
        staged = self._staging()
        self._report(0.05, tr("Choosing versions that fit this QGIS"))
        python = self._own_python()
        wheels = self._choose(python, lacks, self._scratch / "plan.json")
        self._report(0.25, tr("Downloading {packages}", packages=", ".join(wheels)))
        self._pip(python, ["--no-deps", "--target", str(staged), *wheels])
        self._report(0.6, tr("Checking that the packages work"))
        self._try(python, names=names, last=staged)
        self._move_into_place(staged, self._host.folder)

    def _apart(self, named: str) -> Choice:
        """Take a Python that has the packages, or else the first for which they can be had."""
        self._report(0.65, tr("Looking for another Python, to run the engine outside QGIS"))
        others = [pythons.other_python(named)] if named else pythons.other_pythons(self._host)
        for python in others:
            if try_packages(python, self._cancelled).ok:
                return Choice(APART, str(python.program))
        candidates = [(python, str(python.program)) for python in others]
        if not named:
            with contextlib.suppress(InstallError):
                # With a numpy of the engine's own, QGIS's Python may do after all.
                candidates.insert(0, (self._own_python(), ""))
        folder = self._host.folder.with_name("engine")
        for python, name in candidates:
            try:
                self._whole_engine(python, folder)
            except InstallError as error:
                self._pass_over(error, str(python.program), "unknown")
            else:
                return Choice(APART, name, str(folder))
        raise InstallError("elsewhere", "\n\n".join(self._log))

    def _whole_engine(self, python: Python, folder: Path) -> None:
        staged = self._staging()
        wanted = {**needs.OLDEST, **needs.READERS}
        self._report(0.7, tr("Downloading {packages}", packages=", ".join(wanted)))
        self._pip(python, ["--target", str(staged), *map(">=".join, wanted.items())])
        self._report(0.9, tr("Checking that the packages work"))
        self._try(python, first=staged)
        self._move_into_place(staged, folder)

    def _pass_over(self, error: InstallError, where: str, *also: str) -> None:
        if error.kind not in _OF_THIS_PYTHON.union(also):
            raise error
        self._log.append(f"{where}: {error}\n{error.log}")

    def _staging(self) -> Path:
        return self._scratch / uuid.uuid4().hex[:4]

    def _own_python(self) -> Python:
        return pythons.own_python(self._host, self._cancelled)

    def _choose(self, python: Python, lacks: list[needs.Lack], plan: Path) -> list[str]:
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

    def _try(self, python: Python, **which: Any) -> None:
        trial = try_packages(python, self._cancelled, **which)
        if not trial.ok:
            raise InstallError("broken", trial.output)

    def _move_into_place(self, staged: Path, folder: Path) -> None:
        aside = self._staging()
        if folder.exists():
            patiently(lambda: folder.rename(aside))
        try:
            patiently(lambda: staged.rename(folder))
        except OSError:
            if aside.exists():
                aside.rename(folder)
            raise

    def _pip(self, python: Python, arguments: list[str]) -> None:
        # What a stopped pip leaves behind then goes with the scratch folder.
        environment = {**python.environment, "TMPDIR": str(self._scratch)}
        if self._proxy:
            environment["PIP_PROXY"] = self._proxy  # on a command line, its password would show
        command = [*PIP_INSTALL, *PIP_MANNERS, *arguments]
        finished = child.run(python._replace(environment=environment), command, self._cancelled)
        if not finished.ok:
            raise InstallError(diagnose(finished.output, "unknown"), finished.output)
