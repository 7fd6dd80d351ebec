"""Where the outputs go, and the checks that none of them overwrites anything it should not."""

from __future__ import annotations

import os
import time
from collections.abc import Iterable, Mapping
from itertools import combinations, product, starmap
from pathlib import Path
from typing import Any, NamedTuple

from ..core import InputError, Table, tr
from ..formats import (
    Staging,
    commit,
    parts_of,
    real_path,
    require_writable,
    rescuing,
    save_spares,
    source_files,
    split_layer,
    stage_bytes,
    stage_table,
    writing,
)
from ..model import Outcome
from ..results import to_json
from ..tools import Tool

SUMMARY = "summary"


class Target(NamedTuple):
    path: Path
    layer: str  # as the user named it, or empty


def find_targets(tool: Tool, named: Mapping[str, str], inputs: Iterable[str]) -> dict[str, Target]:
    """Return the outputs by key, once it is known that they can be written."""
    targets = {key: Target(*split_layer(text)) for key, text in named.items()}
    protect_inputs(targets, map(place_holder, inputs))
    files = _endings(tool)
    for key, (path, layer) in targets.items():
        if key in files:
            require_writable(path, (), ending=files[key])
        else:
            require_writable(path, layer=layer)
    for (key, first), (other, second) in combinations(targets.items(), 2):
        shared = first.path.suffix.lower() == ".gpkg" and not {key, other} & set(files)
        same_layer = (first.layer or key).lower() == (second.layer or other).lower()
        if _overlap(parts_of(first.path), parts_of(second.path)) and (same_layer or not shared):
            raise InputError(tr("Two outputs would be written to {file}.", file=first.path))
    return targets


def place_holder(source: str) -> Table:
    """Stand for an input that has not been read."""
    path, layer = split_layer(source)
    return Table(source, {}, path=str(path), hints={"layer": layer})


def protect_inputs(targets: Mapping[str, Target], tables: Iterable[Table]) -> None:
    """Refuse to write to an input, unless to another layer of a GeoPackage that is named."""
    for table in tables:
        sources = [part for path in source_files(table) for part in parts_of(path)]
        for key, (path, layer) in targets.items():
            if not _overlap(parts_of(path), sources):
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


def write_outputs(
    tool: Tool, outcome: Outcome, summary: dict[str, Any], targets: Mapping[str, Target]
) -> None:
    """Write all outputs and the summary, or leave the targets alone and save them elsewhere."""
    endings = _endings(tool)

    def save(folder: Path) -> None:
        asked = [key for key in outcome.tables if key in targets]
        tables = {_layer(outcome, key): outcome.tables[key] for key in asked}
        files = {**outcome.files, SUMMARY: to_json(summary).encode()}
        save_spares(folder, tables, {key + endings[key]: data for key, data in files.items()})

    start = time.perf_counter()
    with rescuing(save), Staging() as staging:
        with writing():
            staging.claim(path for path, _ in targets.values())
        layers = set()
        for key, (path, layer) in targets.items():
            if key in outcome.files:
                stage_bytes(staging, outcome.files[key], path, endings[key])
            elif key in outcome.tables:
                layer = layer or _layer(outcome, key)
                if (real_path(path), layer.lower()) in layers:
                    raise InputError(tr("Two outputs would be written to {file}.", file=path))
                layers.add((real_path(path), layer.lower()))
                stage_table(staging, outcome.tables[key], path, layer)
        if SUMMARY in targets:
            summary.setdefault("seconds", {})["write"] = time.perf_counter() - start
            stage_bytes(staging, to_json(summary).encode(), targets[SUMMARY].path, endings[SUMMARY])
        commit(staging)


def _endings(tool: Tool) -> dict[str, str]:
    """Return the format of each output that is no table."""
    endings = {output.key: f".{output.extension}" for output in tool.outputs if output.extension}
    return {**endings, SUMMARY: ".json"}


def _layer(outcome: Outcome, key: str) -> str:
    return outcome.tables[key].name if key == "output" else key


def _overlap(first: Iterable[Path], second: Iterable[Path]) -> bool:
    return any(starmap(_same_file, product(first, second)))


def _same_file(first: Path, second: Path) -> bool:
    if os.path.exists(first) and os.path.exists(second):
        return first.samefile(second)
    return real_path(first) == real_path(second)
