"""What a front end hands to a tool, and what it gets back."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Any

from ..core import Notes, Progress, Table
from .result import Result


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
    destinations: tuple[tuple[str, str], ...] = ()  # each output's kind of table, and its file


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

    @property
    def doubts(self) -> list[str]:
        """The reasons not to believe the answer, which a front end shows before the verdict."""
        return list(self.summary.get("doubts", ()))
