"""What to tell a user whose QGIS lacks a package."""

from __future__ import annotations

import shlex
from pathlib import Path

from ...engine.core import tr, translatable
from .host import Host
from .needs import Lack, is_final, requirement

_OPEN_SHELL = {
    "windows": translatable("Open “OSGeo4W Shell” from the QGIS folder of the Start menu."),
    "macos": translatable("Open Terminal, from Applications > Utilities."),
    "linux": translatable(
        "Open a terminal. If pip is missing, install your system's package python3-pip first."
    ),
}
_SUITABLE_PYTHON = "3.13"  # the last for which there is a numba on Intel Macs
_GET_PYTHON = {
    "windows": translatable(
        "Download the 64-bit installer of Python {version} from python.org, and run it. It needs "
        "no administrator rights."
    ),
    "macos": translatable(
        "Download the macOS installer of Python {version} from python.org, and run it."
    ),
    "linux": translatable("Install Python {version} with pip from your system, or Miniforge."),
}


def explain(lacks: list[Lack]) -> str:
    outdated = [
        tr(
            "This QGIS has version {found} of the Python package {name}, but Wardrop needs "
            "{oldest} or newer.",
            found=lack.found,
            name=lack.name,
            oldest=lack.oldest,
        )
        for lack in lacks
        if is_final(lack)
    ]
    if outdated:
        remedy = tr(
            "Wardrop does not replace a package that QGIS and other plugins use. The simplest "
            "remedy is to update QGIS."
        )
        return " ".join([*outdated, remedy])
    if not lacks:
        return tr("Everything that Wardrop needs is installed.")
    return tr(
        "Wardrop needs Python packages that this QGIS does not include: {names}. They are "
        "downloaded once (60 MB or more) into a folder of Wardrop's own. QGIS and other plugins "
        "are not changed, and you need no administrator rights.",
        names=", ".join(lack.name for lack in lacks),
    )


def other_python_steps(host: Host) -> str:
    """Return numbered steps to a Python in which the engine can run."""
    steps = [
        tr(_GET_PYTHON[host.system], version=_SUITABLE_PYTHON),
        tr("Press “Try again”. Wardrop finds that Python, and does the rest."),
        tr("If it is not found, press “Choose a Python…” and pick its program."),
    ]
    return _numbered(steps)


def manual_steps(host: Host, lacks: list[Lack]) -> str:
    """Return numbered steps for this system, with commands that can be pasted as they are."""
    if any(lack.name == "numpy" for lack in lacks):
        # QGIS is built against its numpy, so no other may be put in front of it.
        return tr("Install the current long-term release of QGIS.")
    outdated = [requirement(lack, host) for lack in lacks if lack.found]
    absent = [requirement(lack, host) for lack in lacks if not lack.found]
    steps = [tr(_OPEN_SHELL[host.system])]
    if outdated:
        warning = tr(
            "If you cannot update QGIS, enter this command. It puts the newer packages in front "
            "of QGIS's own for every plugin in this profile, which may upset older plugins:"
        )
        # Without --no-deps a second numpy would land there too, in front of QGIS's.
        alone = ["--no-deps", *outdated]
        steps.append(warning + "\n" + _command(host, host.profile / "python", alone))
    if absent:
        fitting = [*absent, f"numpy=={host.numpy}"]
        steps.append(tr("Enter this command:") + "\n" + _command(host, host.folder, fitting))
    steps.append(tr("Restart QGIS."))
    return _numbered(steps)


def _numbered(steps: list[str]) -> str:
    return "\n".join(f"{number}. {step}" for number, step in enumerate(steps, 1))


def _command(host: Host, target: Path, wanted: list[str]) -> str:
    quote = '"{}"'.format if host.system == "windows" else shlex.quote
    # The OSGeo4W Shell has QGIS's Python on its path.
    found = [] if host.system == "windows" else host.interpreters()
    python = quote(str(found[0])) if found else "python3"
    arguments = " ".join(map(quote, [str(target), *wanted]))
    return f"{python} -m pip install --upgrade --only-binary :all: --target {arguments}"
