"""What the declarations of several tools that ask questions of a study have in common."""

from __future__ import annotations

from .declare import Figure, Input, Output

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
