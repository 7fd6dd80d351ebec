"""What this QGIS lacks, for the panel and for a run."""

from __future__ import annotations

from ...engine.core import InputError, tr
from . import advice, choice, needs
from .host import this_host
from .needs import Lack


def activate() -> None:
    """Make what has been installed importable."""
    this_host().activate()


def missing() -> list[Lack]:
    """Return the packages that are absent or too old, without importing any."""
    return choice.unmet(this_host())


def can_install() -> bool:
    """Tell whether InstallTask can supply all that is missing. It never replaces a package."""
    return not any(map(needs.is_final, missing()))


def explain() -> str:
    return advice.explain(missing())


def manual_steps() -> str:
    return advice.manual_steps(this_host(), missing())


def require() -> None:
    """Raise InputError unless the engine can run."""
    if missing():
        raise InputError(explain() + "\n" + tr("Open the Wardrop panel to see how to go on."))
    activate()
