"""The main tool: roads and demand become equilibrium flows."""

from __future__ import annotations

import time
from dataclasses import dataclass

from .. import analysis
from ..core import InputError, Monitor, Table, tr, translatable
from ..model import Job, Outcome, Result
from ..settings import Group, Kind, Settings, setting
from .declare import Figure, Output, Tool
from .questions import STUDY_INPUTS


@dataclass(frozen=True)
class FollowSettings(Group):
    title = translatable("Select link")

    select_link: str = setting(
        Kind.TEXT,
        "",
        "Selected link",
        "The link's two node ids, as FROM,TO. The flows then show, in sel_flow, where the "
        "traffic that uses it comes from and goes.",
    )


@dataclass(frozen=True)
class AssignSettings(Settings, FollowSettings):
    """The settings of an assignment, and of what is found along with it."""


def run(job: Job) -> Outcome:
    from ..equilibrium import assign  # loads numba
    from ..results import summarise, totals, verdict  # loads shapely

    selected = job.settings.select_link
    if "selected_trips" in job.wanted and not selected:
        raise InputError(tr("Selected trips need a selected link."), "select_link")
    start = time.perf_counter()
    network, demand = analysis.prepare(job)
    selection = None
    if selected:
        from ..analysis.select import link_selection  # loads numba

        selection = link_selection(network, selected)
    building = time.perf_counter() - start
    result = assign(network, demand, job.settings, job.progress, select=selection)
    result.seconds["prepare"] += building
    if not result.trips.assigned:
        message = tr(
            "No trips can be assigned: no route leads from any origin to its destination. "
            "Check the network to see where it is broken."
        )
        raise InputError(message, "roads")
    tables = _tables(result, job)
    figures = {
        "converged": result.converged,
        "relative_gap": result.relative_gap,
        "iterations": result.iterations,
        "assigned_trips": result.trips.assigned,
        "unassigned_trips": result.trips.unreachable + result.trips.unknown_zone,
        **totals(result)._asdict(),
    }
    summary = summarise(result, job.read_seconds)
    return Outcome(
        tables, figures, verdict(result), summary, result.notes, result.converged, result
    )


def _tables(result: Result, job: Job) -> dict[str, Table]:
    from ..results import connector_table, flow_table, problem_table  # loads shapely

    Monitor(job.progress, "analyse")
    tables = {"output": flow_table(result)}
    if "connectors" in job.wanted:
        tables["connectors"] = connector_table(result)
    if "problems" in job.wanted:
        tables["problems"] = problem_table(result.notes, result.network.crs)
    if "turn_flows" in job.wanted:
        from ..results import turn_table  # loads shapely

        tables["turn_flows"] = turn_table(result)
    if "skims" in job.wanted:
        from ..analysis.access import skim_table  # loads numba

        tables["skims"] = skim_table(result, job.progress)
    if "selected_trips" in job.wanted:
        from ..analysis.select import pair_table  # loads numba

        tables["selected_trips"] = pair_table(result)
    return tables


TOOL = Tool(
    name="assign",
    label="Assign traffic",
    help="Finds the user equilibrium: the flows at which no driver can save time by changing "
    "route. Only the roads and the demand are needed. Fields are recognised by their usual names, "
    "and all that was chosen or assumed is reported.",
    inputs=STUDY_INPUTS,
    settings=AssignSettings,
    outputs=(
        Output("output", "Flows", "A row for each direction of each road.", "line", "flows"),
        Output(
            "connectors",
            "Connectors",
            "The links that join the zones to the roads, with their flows.",
            "line",
            "connectors",
        ),
        Output("problems", "Problems", "The faults that the check found.", "point", "problems"),
        Output(
            "turn_flows",
            "Turning volumes",
            "The flow of each movement at the chosen junctions.",
            "line",
            "turns",
        ),
        Output("skims", "Skims", "The cost, time and distance between all zones."),
        Output(
            "selected_trips",
            "Selected trips",
            "The origins and destinations of the trips on the selected link.",
            "line",
            "desire",
        ),
    ),
    figures=(
        Figure("converged", "Converged", bool),
        Figure("relative_gap", "Relative gap", float),
        Figure("iterations", "Iterations", int),
        Figure("assigned_trips", "Assigned trips", float),
        Figure("unassigned_trips", "Trips without a route or a known zone", float),
        Figure("vehicle_hours", "Vehicle-hours", float),
        Figure("vehicle_km", "Vehicle-km", float),
        Figure("delay_hours", "Vehicle-hours of delay", float),
    ),
    run=run,
)
