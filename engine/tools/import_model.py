"""Turns another program's model into layers."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path

from ..core import Monitor, Notes, tr
from ..model import Job, Outcome
from ..settings import Group
from .declare import Figure, Input, Output, Tool


@dataclass(frozen=True)
class ImportSettings(Group):
    """The files state all that an import needs."""


def run(job: Job) -> Outcome:
    from ..sources import read_model  # loads shapely

    Monitor(job.progress, "read")
    model = read_model(Path(job.paths["source"]), job.wanted)
    notes = sum((table.notes for table in model.values()), Notes())
    verdict = [
        tr("Rows read from {file}: {count}.", file=Path(table.path or "").name, count=len(table))
        for table in model.values()
    ]
    tables = {"output" if key == "roads" else key: table for key, table in model.items()}
    figures = {"links": len(model["roads"])}
    return Outcome(tables, figures, verdict, dict(figures), notes)


TOOL = Tool(
    name="import",
    label="Import a model",
    help="Makes layers of a model from Visum, Emme, MATSim or SUMO, a GraphML file, a GMNS folder "
    "or a TNTP problem. Units, connectors and centroids that the files state are carried into the "
    "fields, so the layers can be assigned as they are.",
    inputs=(
        Input(
            "source",
            "File or folder of the model",
            "The folder, or any file of the model, such as a .net file or link.csv.",
            required=True,
            is_path=True,
        ),
    ),
    settings=ImportSettings,
    outputs=(
        Output("output", "Roads", "The links, with all their fields.", "line", "roads"),
        Output("nodes", "Nodes", "The nodes, if the model has coordinates.", "point", "nodes"),
        Output("zones", "Zones", "The centroids, if the model marks them.", "point", "nodes"),
        Output("demand", "Demand", "The trips, if the model has them."),
        Output("turns", "Turns", "The movements, if the model has them."),
    ),
    figures=(Figure("links", "Links", int),),
    run=run,
)
