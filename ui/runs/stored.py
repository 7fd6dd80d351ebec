"""Which layers are whose result, as the project stores it."""

from __future__ import annotations

import contextlib
import json
from collections.abc import Sequence
from typing import Any

from qgis.core import QgsProject

from ..project import ProjectWatch, saved, siblings
from .run import Run, Stamp

FORMAT = 1
KEY = "/runs"


def write(project: QgsProject, runs: Sequence[Run], chosen: Run) -> None:
    entries = [
        {
            "scenario": None if run.scenario is None else run.scenario.name,
            "layers": run.layer_ids,
            "answers": run.answer_ids,
            "stamp": run.stamp and run.stamp._asdict(),
            "seconds": run.seconds,
            "chosen": run is chosen,
        }
        for run in runs
    ]
    text = json.dumps({"format": FORMAT, "runs": entries}, ensure_ascii=False)
    before = project.readEntry(saved.SCOPE, KEY)[0]
    if text != before and (before or any(run.layer_ids for run in runs)):
        project.writeEntry(saved.SCOPE, KEY, text)


def forget(project: QgsProject) -> None:
    project.writeEntry(saved.SCOPE, KEY, json.dumps({"format": FORMAT, "runs": []}))


def read(project: QgsProject, watch: ProjectWatch, runs: Sequence[Run]) -> Run | None:
    """Give the runs their results, and return the one that was chosen."""
    with contextlib.suppress(ValueError, TypeError, KeyError, AttributeError):
        content = json.loads(project.readEntry(saved.SCOPE, KEY)[0])
        if content["format"] <= FORMAT:
            return _fill(runs, content["runs"])
    if saved.is_in(project):
        _recognise(project, watch, runs)
    return None


def _fill(runs: Sequence[Run], entries: list[dict[str, Any]]) -> Run | None:
    chosen, left = None, list(runs)
    for entry in entries:
        run = _take(left, entry["scenario"])
        if run is not None:
            run.layer_ids = {key: str(value) for key, value in entry["layers"].items()}
            run.answer_ids = list(map(str, entry["answers"]))
            run.seconds = entry["seconds"] and float(entry["seconds"])
            if stamp := entry["stamp"]:
                parts = dict(stamp["versions"]), dict(stamp["digests"])
                run.stamp = Stamp(stamp["settings"], stamp["scenario"], *parts)
            chosen = run if entry["chosen"] else chosen
    return chosen


def _recognise(project: QgsProject, watch: ProjectWatch, runs: Sequence[Run]) -> None:
    """A project with no list has only the layers' own records. The latest result counts."""
    layers = [node.layer() for node in project.layerTreeRoot().findLayers()]
    found = [(record, layer) for layer in layers if (record := watch.record(layer)) is not None]
    left = list(runs)
    for record, layer in sorted(found, key=lambda each: each[0].created, reverse=True):
        if (record.tool, record.output) in (("assign", "output"), ("whatif", "flows")):
            run = _take(left, record.summary.get("scenario", {}).get("name"))
            for other in siblings(watch, layer) if run is not None else ():
                if run is not None and (made := watch.record(other)) is not None:
                    run.layer_ids[made.output] = other.id()


def _take(runs: list[Run], name: str | None) -> Run | None:
    for run in runs:
        if (None if run.scenario is None else run.scenario.name) == name:
            runs.remove(run)
            return run
    return None
