"""Runs a tool on files."""

from __future__ import annotations

import argparse
import time
from pathlib import Path
from typing import Any

import numpy as np

from ..core import Crs, InputError, Monitor, Progress, Table, tr
from ..formats import plan_outputs, split_layer
from ..model import Job, Outcome
from ..results import FORMAT, fingerprints, record_of
from ..sources import read_table
from ..tools import Tool
from .targets import SUMMARY, find_targets, place_holder, protect_inputs, write_outputs

_DECIMALS = {"point": ".", "comma": ",", None: ""}


def run_tool(tool: Tool, arguments: argparse.Namespace, progress: Progress) -> Outcome:
    """Read the inputs, run the tool and write its outputs."""
    settings = tool.settings(**_given(arguments, "set_"))
    outputs = _given(arguments, "out_")
    for output in (each for each in tool.outputs if each.layer):
        package = output.beside(split_layer(outputs["output"])[0])
        outputs.setdefault(output.key, f"{package}|layername={output.layer}")
    summary_path = {} if arguments.summary is None else {SUMMARY: arguments.summary}
    targets = find_targets(tool, {**outputs, **summary_path}, _given(arguments, "in_").values())
    destinations = plan_outputs(tool, {key: target.path for key, target in targets.items()})
    Monitor(progress, "read")
    start = time.perf_counter()
    named = _given(arguments, "in_")
    paths = {
        item.key: named.pop(item.key) for item in tool.inputs if item.is_path and item.key in named
    }
    tables = {key: _read(path, key, arguments, progress) for key, path in named.items()}
    protect_inputs(targets, [*tables.values(), *map(place_holder, paths.values())])

    def find_table(name: str) -> Table:
        """Look beside the tables that can name others, and then in the working folder."""
        folders = [Path(table.path or "").parent for table in reversed(tables.values())]
        file = name.partition("|")[0]
        folder = next((folder for folder in folders if (folder / file).exists()), Path())
        table = _read(str(folder / name), "", arguments, progress)
        protect_inputs(targets, [table])
        return table

    job = Job(tables, settings, frozenset(outputs) - {"output"}, progress, find_table, paths=paths)
    job.read_seconds = time.perf_counter() - start
    job.destinations = destinations
    job.scheduler = getattr(arguments, "scheduler", None)
    outcome = tool.run(job)
    protect_inputs(targets, [table for table in outcome.tables.values() if paths and table.path])
    for key in outputs.keys() - outcome.tables.keys() - outcome.files.keys():
        outcome.notes.warn(tr("There is nothing to write to {file}.", file=outputs[key]))
    Monitor(progress, "write")
    summary = {"format": FORMAT, **record_of(settings, outcome.notes), **outcome.summary}
    summary.update(warnings=outcome.notes.warnings, inputs=_given(arguments, "in_"))
    summary["fingerprints"] = fingerprints(tables)
    write_outputs(tool, outcome, summary, targets)
    return outcome


def _given(arguments: argparse.Namespace, prefix: str) -> dict[str, Any]:
    return {
        name.removeprefix(prefix): value
        for name, value in vars(arguments).items()
        if name.startswith(prefix) and value is not None
    }


def _read(path: str, key: str, arguments: argparse.Namespace, progress: Progress) -> Table:
    table = read_table(
        path,
        role=key,
        layer=getattr(arguments, f"{key}_layer", ""),
        encoding=arguments.encoding,
        decimal=_DECIMALS[arguments.decimal],
        progress=progress,
    )
    if arguments.crs and table.crs is None and table.geometry is not None:
        table.crs = Crs(arguments.crs)
        try:
            table.crs.to_degrees(np.zeros(2), np.zeros(2))
        except RuntimeError:
            raise InputError(tr("“{crs}” is not a known CRS.", crs=arguments.crs), "crs") from None
    return table
