"""One run of a tool in QGIS, as the panel's task and Processing both make it."""

from __future__ import annotations

import dataclasses
import os
import time
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from datetime import datetime, timezone
from pathlib import Path
from typing import Any, NamedTuple

from qgis.core import QgsProject, QgsVectorLayer

from ...engine.core import InputError, Progress, Status, Table, tr
from ...engine.formats import plan_outputs
from ...engine.model import Job, Outcome
from ...engine.remote import is_lost
from ...engine.tools import Output, Tool
from .. import dependencies, styles
from ..core import Record
from ..layers import FileSource, LayerSource, Source
from ..layers.geopackage import Content

# Where each stage starts and ends on one progress bar.
_SPANS = {
    "read": (0, 10),
    "network": (10, 18),
    "demand": (18, 22),
    "generate": (22, 85),
    "check": (22, 25),
    "compile": (25, 30),
    "order": (30, 35),
    "solve": (35, 85),
    "analyse": (85, 90),
    "write": (90, 100),
}
_SELF_CONTAINED = {"roads", "demand", "zones", "turns"}  # inputs whose rows name no other table
# A file that a row names is looked for beside these, so that no question changes the study.
_WITH_NAMED_FILES = {*_SELF_CONTAINED, "classes", "changes"}


class Product(NamedTuple):
    """An output, ready to be stored."""

    output: Output
    title: str  # for the layer list
    content: Content


@dataclass
class Run:
    """A tool with its inputs. It holds no layer, so any thread may carry it out."""

    tool: Tool
    sources: Mapping[str, Source]
    settings: Any
    wanted: frozenset[str] = frozenset()
    named: Mapping[str, list[Source]] = field(default_factory=dict)  # for rows that name a layer
    paths: Mapping[str, str] = field(default_factory=dict)  # for inputs that the tool opens
    base: Any = None  # an earlier run that the tool may build on
    unread: frozenset[str] = frozenset()  # the sources that the base stands for
    files: Mapping[str, Path] | None = None  # by output key; None if the project gets them all

    def outcome(self, progress: Progress | None) -> Outcome:
        dependencies.require()
        from ...engine.results import fingerprints  # loads shapely

        if is_lost(self.base):
            # It may have been a scenario's, for which the sources are no substitute.
            raise InputError(tr("The engine has restarted since that run. Run it again first."))
        stored = dict.fromkeys(["output", *self.wanted], Path("results.gpkg"))
        destinations = plan_outputs(self.tool, stored if self.files is None else self.files)
        started = time.perf_counter()
        tables = {
            key: source.read(progress)
            for key, source in self.sources.items()
            if key not in self.unread
        }
        job = Job(
            tables,
            self.settings,
            self.wanted,
            progress,
            lambda name: self._find(name, tables, progress),
            time.perf_counter() - started,
            self.paths,
            self.base,
            destinations=destinations,
        )
        outcome = dependencies.in_engine(self.tool.run, job)
        outcome.summary["fingerprints"] = fingerprints(tables)
        return outcome

    def products(self, outcome: Outcome) -> list[Product]:
        """Return the tables that were made, in the order declared, with styles and records."""
        from ...engine.results import details_of  # loads shapely

        made = [output for output in self.tool.outputs if output.key in outcome.tables]
        assigned = self.tool.name in ("assign", "whatif")
        details = dependencies.in_engine(details_of, outcome) if assigned else {}
        return [self._product(output, outcome, details) for output in made]

    def _product(self, output: Output, outcome: Outcome, details: dict[str, Any]) -> Product:
        table = outcome.tables[output.key]
        record = Record(
            self.tool.name,
            output.key,
            dataclasses.asdict(self.settings),
            {key: source.name for key, source in self.sources.items()},
            {key: Path(source.path).name for key, source in self.sources.items() if source.path},
            outcome.summary,
            details,
            outcome.verdict,
            bool(outcome.converged),
            datetime.now(timezone.utc).isoformat(timespec="seconds"),
        )
        name = output.key if output.key != "output" else output.style or self.tool.name
        left = {"left": True, "right": False}.get(getattr(self.settings, "driving_side", ""))
        units = getattr(self.settings, "units", "km")
        documents = styles.documents(table, output, left, "classes" in self.sources, units)
        content = Content(name, table, output.shape, documents, record.to_json())
        return Product(output, titled(tr(output.label), outcome.converged), content)

    def _find(self, name: str, tables: Mapping[str, Table], progress: Progress | None) -> Table:
        layers = self.named.get(name, [])
        if len(layers) > 1:
            raise InputError(tr("Several layers are called “{name}”. Rename one.", name=name))
        if layers:
            return layers[0].read(progress)
        beside = [table.path for key, table in tables.items() if key in _WITH_NAMED_FILES]
        for path in files_called(name, beside):
            return FileSource(path, "demand").read(progress)
        raise InputError(tr("There is no layer and no file called “{name}”.", name=name))


def files_called(name: str, beside: Sequence[str | None]) -> list[Path]:
    """Return the files that a name could mean, the one beside the last of these files first."""
    paths = [Path(other).parent / name for other in reversed(beside) if other] + [Path(name)]
    # Unlike Path's, this test takes a name that no file can have.
    return [path for path in paths if path.is_absolute() and os.path.exists(path)]


def titled(name: str, converged: bool) -> str:
    """Return a layer's name, which warns on every map and legend if the run did not converge."""
    return name if converged else tr("{layer} (NOT CONVERGED)", layer=name)


def named_sources(project: QgsProject | None, inputs: Iterable[str]) -> dict[str, list[Source]]:
    """Return the project's layers by name, if any of the inputs could name one."""
    named: dict[str, list[Source]] = {}
    if project is not None and not _SELF_CONTAINED.issuperset(inputs):
        for layer in project.mapLayers().values():
            if isinstance(layer, QgsVectorLayer):
                named.setdefault(layer.name(), []).append(LayerSource(layer))
    return named


def percent_done(status: Status) -> float:
    start, end = _SPANS.get(status.stage, (0, 0))
    return start + (end - start) * status.fraction
