"""What the declarations of several tools have in common."""

from __future__ import annotations

from .declare import Figure, Input, Output

STUDY_INPUTS = (
    Input(
        "roads",
        "Roads",
        "Lines, or a table of links with node ids. OpenStreetMap roads need nothing more.",
        required=True,
    ),
    Input(
        "demand",
        "Demand",
        "The trips: a list of origins and destinations, a matrix, coordinates or desire lines.",
        required=True,
    ),
    Input(
        "zones",
        "Zones",
        "Points or polygons with the ids that the demand uses. Without them, the ids are nodes.",
    ),
    Input(
        "turns",
        "Turns",
        "Banned and penalised turns: a table of node triples or of pairs of roads, GMNS "
        "movements, or an OpenStreetMap file with restrictions.",
    ),
    Input(
        "classes",
        "Vehicle classes",
        "A row for each class, with its name and any of: demand, factor, car_units, "
        "value_of_time, toll_field, barred.",
    ),
)
CHANGES = Input(
    "changes",
    "Table of changes",
    "A row for each change: scenario, action (close, capacity, speed, toll or add), road_id and "
    "direction or from_node and to_node, and value, factor or layer.",
)
SELECTION = Input(
    "selection",
    "Chosen roads",
    "Some features of the roads or of the flows, such as those selected on the map.",
)
SCREENLINES = Input(
    "screenlines",
    "Screenlines",
    "Lines drawn across the roads. The counts on the roads that each crosses are added up, unless "
    "it has a count of its own.",
)
SCREENLINE_FIT = Output(
    "screenline_fit",
    "Screenline totals",
    "The counts and the flows across each screenline.",
    "line",
    "counts",
)
SCATTER = Output("plot", "Scatter plot", "Modelled flows against counts, as SVG.", extension="svg")
TRIPS = Output("output", "Trips", "Origins, destinations and trips, ready to be assigned.")
DIFFERENCE = Output(
    "output",
    "Difference",
    "The change on each link: more or less traffic, new, removed, or none beyond the noise.",
    "line",
    "difference",
)
TOTALS = Output("totals", "Totals", "Vehicle-hours, vehicle-km and delay, before and after.")
SELECTED = (
    Output(
        "output",
        "Selected flows",
        "The flows, with the part that the selected trips make up in sel_flow.",
        "line",
        "selected",
    ),
    Output("pairs", "Selected trips", "Their origins and destinations.", "line", "desire"),
)
CONVERGED = Figure("converged", "Converged", bool)
SELECTED_FIGURES = (Figure("selected_trips", "Number of selected trips", float), CONVERGED)
DIFFERENCE_FIGURES = (
    Figure("vehicle_hours_change", "Change in vehicle-hours", float),
    Figure("vehicle_km_change", "Change in vehicle-km", float),
    Figure("delay_hours_change", "Change in vehicle-hours of delay", float),
)
