"""How a tool is declared. Each becomes a command and a Processing algorithm."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

from ..model import Job, Outcome
from ..settings import Group


@dataclass(frozen=True)
class Input:
    """A table to read: `ZONES` in Processing, and `--zones` or, if required, a positional."""

    key: str
    label: str  # in English; pass it to `tr`, like every label and help text here
    help: str
    required: bool = False
    is_path: bool = False  # a file or folder that the tool opens itself, from `Job.paths`


@dataclass(frozen=True)
class Output:
    """A table to write. The one whose key is "output" is always made; the others on request."""

    key: str
    label: str
    help: str
    shape: str | None = None  # "line", "point", "polygon", or None for a plain table
    style: str | None = None  # the name of the style that QGIS gives it
    extension: str | None = None  # set for a file that is no table, such as "svg"
    layer: str = ""  # set for outputs that belong together, and share the main one's GeoPackage

    def beside(self, main: Path) -> Path:
        """Return the GeoPackage for this output's `layer`, if it was given no file of its own."""
        is_package = main.suffix.lower() == ".gpkg"
        return main if is_package else main.with_name(f"{main.stem}_{self.layer}.gpkg")


@dataclass(frozen=True)
class Figure:
    """A single value that a Processing model can pass on."""

    key: str
    label: str
    kind: type  # bool, int, float or str


@dataclass(frozen=True)
class Tool:
    """A declaration imports neither numba, shapely nor scipy: `run` does so when it is called."""

    name: str  # `wardrop NAME` and `wardrop:NAME`
    label: str
    help: str
    inputs: tuple[Input, ...]
    settings: type[Group]
    outputs: tuple[Output, ...]
    figures: tuple[Figure, ...]
    run: Callable[[Job], Outcome]
    batch: bool = False  # the command line can send its work to a scheduler
