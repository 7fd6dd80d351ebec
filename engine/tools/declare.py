"""How a tool is declared. Each becomes a command and a Processing algorithm."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any

from ..notes import Notes
from ..progress import Progress
from ..settings.declare import Group
from ..table import Table

if TYPE_CHECKING:
    from ..equilibrium.result import Result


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
    shape: str | None = None  # "line", "point", or None for a plain table
    style: str | None = None  # the name of the style that QGIS gives it
    extension: str | None = None  # set for a file that is no table, such as "svg"


@dataclass(frozen=True)
class Figure:
    """A single value that a Processing model can pass on."""

    key: str
    label: str
    kind: type  # bool, int, float or str


@dataclass
class Job:
    """All that a front end hands to a tool."""

    tables: Mapping[str, Table]  # by input key; optional ones may be absent
    settings: Any  # an instance of the tool's `settings`
    wanted: frozenset[str] = frozenset()  # the keys of the optional outputs to make
    progress: Progress | None = None
    find_table: Callable[[str], Table] | None = None  # opens a layer or file that a row names
    read_seconds: float = 0.0
    paths: Mapping[str, str] = field(default_factory=dict)  # by key, for inputs with `is_path`
    base: Result | None = None  # an earlier run of the same study, which need not be repeated
    scheduler: str | None = None  # the address of a Dask scheduler, for a `batch` tool


@dataclass
class Outcome:
    """All that a tool hands back."""

    tables: dict[str, Table]  # by output key
    figures: dict[str, Any] = field(default_factory=dict)
    verdict: list[str] = field(default_factory=list)  # plain sentences, the main one first
    summary: dict[str, Any] = field(default_factory=dict)  # ready for JSON
    notes: Notes = field(default_factory=Notes)
    converged: bool = True
    result: Result | None = None
    files: dict[str, bytes] = field(default_factory=dict)  # by key, for outputs with an extension
    base: Result | None = None  # the base as the tool used it, to hand in with the next job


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
