"""Where the outputs go, and the checks that none of them overwrites anything it should not."""

from __future__ import annotations

import time
from collections.abc import Iterable, Mapping
from itertools import combinations
from pathlib import Path
from typing import Any, NamedTuple

from ..core import InputError, Table, tr
from ..formats import (
    SUFFIXES,
    Staging,
    commit,
    parts_of,
    require_writable,
    source_files,
    split_layer,
    stage_bytes,
    stage_table,
)
from ..model import Outcome
from ..results import to_json
from ..tools import Tool

SUMMARY = "summary"


class Target(NamedTuple):
    path: Path
    layer: str  # as the user named it, or empty


def find_targets(tool: Tool, named: Mapping[str, str]) -> dict[str, Target]:
    """Return the outputs by key, once it is known that they can be written."""
    targets = {key: Target(*split_layer(text)) for key, text in named.items()}
    files = {output.key for output in tool.outputs if output.extension} | {SUMMARY}
    for key, target in targets.items():
        require_writable(target.path, () if key in files else SUFFIXES)
    for (key, first), (other, second) in combinations(targets.items(), 2):
        shared = first.path.suffix.lower() == ".gpkg" and not {key, other} & files
        same_layer = first.layer and first.layer.lower() == second.layer.lower()
        if _same_file(first.path, second.path) and (same_layer or not shared):
            raise InputError(tr("Two outputs would be written to {file}.", file=first.path))
    return targets


def protect_inputs(targets: Mapping[str, Target], tables: Iterable[Table]) -> None:
    """Refuse to write to an input, unless to another layer of a GeoPackage that is named."""
    for table in tables:
        sources = [part for path in source_files(table) for part in parts_of(path)]
        for key, (path, layer) in targets.items():
            if not any(_same_file(part, source) for part in parts_of(path) for source in sources):
                continue
            is_package = path.suffix.lower() == ".gpkg" and key != SUMMARY
            if not is_package:
                raise InputError(tr("{file} is an input, and would be overwritten.", file=path))
            if layer.lower() in ("", table.hints.get("layer", "").lower()):
                message = tr(
                    "{file} is an input. Write to another file, or name a new layer in it: "
                    '"{file}|layername=flows".',
                    file=path,
                )
                raise InputError(message)


def write_outputs(outcome: Outcome, summary: dict[str, Any], targets: Mapping[str, Target]) -> None:
    """Write all outputs and the summary, or none of them."""
    start = time.perf_counter()
    with Staging() as staging:
        layers = set()
        for key, (path, layer) in targets.items():
            if key in outcome.files:
                stage_bytes(staging, outcome.files[key], path)
            elif key in outcome.tables:
                layer = layer or (outcome.tables[key].name if key == "output" else key)
                if (path.resolve(), layer.lower()) in layers:
                    raise InputError(tr("Two outputs would be written to {file}.", file=path))
                layers.add((path.resolve(), layer.lower()))
                stage_table(staging, outcome.tables[key], path, layer)
        if SUMMARY in targets:
            summary.setdefault("seconds", {})["write"] = time.perf_counter() - start
            stage_bytes(staging, to_json(summary).encode(), targets[SUMMARY].path)
        commit(staging)


def _same_file(first: Path, second: Path) -> bool:
    if first.exists() and second.exists():
        return first.samefile(second)
    return first.resolve() == second.resolve()
