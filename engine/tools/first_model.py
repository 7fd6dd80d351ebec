"""From roads alone to zones and trips."""

from __future__ import annotations

from dataclasses import replace

from ..model import Job, Outcome
from ..settings import FirstModelSettings
from .declare import Figure, Input, Output, Tool
from .questions import STUDY_INPUTS, TRIPS


def run(job: Job) -> Outcome:
    from ..modelling.first_model import first_model  # loads numba

    return first_model(job)


TOOL = Tool(
    name="first_model",
    label="Make a first model",
    help="Makes zones and peak-hour trips from the roads and a population, or from your own zones "
    "with their people and jobs. Roads that leave the area become gates with through traffic. The "
    "trips come from typical rates and are marked synthetic: fit them to counts before you quote "
    "a figure.",
    inputs=(
        STUDY_INPUTS[0],
        Input("zones", "Zones", "Your own zones, with any of: people, households, jobs."),
        Input(
            "land_use",
            "Buildings or land use",
            "OpenStreetMap's polygons, to place people and jobs. Roads from an .osm.pbf file "
            "bring their own.",
        ),
        Input("rates", "Trip rates", "A row for each purpose, in place of the built-in rates."),
        STUDY_INPUTS[3],
    ),
    settings=FirstModelSettings,
    outputs=(
        replace(TRIPS, layer="demand"),
        Output(
            "model_zones",
            "Zones",
            "The zones and gates that the trips run between. Unless given a file, they join the "
            "trips in their GeoPackage.",
            "polygon",
            "zones",
            layer="zones",
        ),
        Output("rates_used", "Trip rates used", "A table to edit and hand in as the trip rates."),
    ),
    figures=(
        Figure("trips", "Trips", float),
        Figure("zone_count", "Number of zones", int),
        Figure("gate_count", "Number of gates", int),
        Figure("population", "Population", float),
    ),
    run=run,
)
