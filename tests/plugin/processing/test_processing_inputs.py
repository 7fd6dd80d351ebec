"""The preset, turns and random trips in Processing."""

import pytest
from qgis.core import QgsApplication
from support.qgis_layers import Log, assignment, column, memory_layer, process

pytestmark = pytest.mark.usefixtures("provider", "project")


def fork(trips=100):
    """Return 1 km from the west to a junction in England, 1 km on, and 1 km to the south."""
    ends = {1: "399000 300000", 2: "400000 300000", 3: "401000 300000", 4: "400000 299000"}
    roads = memory_layer(
        "LineString?crs=EPSG:27700",
        "from_node:integer to_node:integer capacity:double free_time:double length_km:double",
        [
            (a, b, 1e9, 1, 1, f"LineString({ends[a]}, {ends[b]})")
            for a, b in ((1, 2), (2, 3), (2, 4))
        ],
    )
    fields = "origin:integer destination:integer trips:double"
    return {"roads": roads, "demand": memory_layer("None", fields, [(1, 4, trips)])}


def dialog_values():
    """Return what an untouched dialog passes: every default."""
    algorithm = QgsApplication.processingRegistry().algorithmById("wardrop:assign")
    settings = (each for each in algorithm.parameterDefinitions() if not each.isDestination())
    return {each.name(): each.defaultValue() for each in settings}


@pytest.mark.parametrize(
    ("typed", "time", "overruling"),
    [
        ({"GAP": 1e-4}, 1 + 0.25 * 100 / (200 - 100), "Relative gap"),
        ({"DELAY": 0, "GAP": None}, 1 + 0.25 * 0.5**4, "Delay function"),
    ],
)
def test_the_preset_fills_in_what_the_dialog_leaves_unset(typed, time, overruling):
    log, values = Log(), assignment(fork(), PRESET=1, **typed)
    flows = process("wardrop:assign", {**dialog_values(), **values}, log)["OUTPUT"]
    assert column(flows, "time") == pytest.approx([time, 1, time])
    assert any(f"overrule the preset: {overruling}." in warning for warning in log.warnings)


@pytest.mark.parametrize(("side", "penalty"), [(None, 0.5), (1, 0.1), (2, 0.5)])
def test_a_right_turn_crosses_traffic_in_england(side, penalty):
    values = {"NEAR_TURN_PENALTY": 0.1, "FAR_TURN_PENALTY": 0.5, "DRIVING_SIDE": side}
    values = assignment(fork(), TURN_FLOWS="memory:", **values)
    turns = process("wardrop:assign", values)["TURN_FLOWS"].getFeatures()
    used = [(turn["turn"], turn["penalty"]) for turn in turns if turn["flow"]]
    assert used == [("right", penalty)]


def test_random_trips_can_be_assigned_as_they_are():
    layers = {"roads": fork()["roads"]}
    layers["demand"] = process("wardrop:generate", assignment(layers, TRIP_COUNT=50))["OUTPUT"]
    assert process("wardrop:assign", assignment(layers))["ASSIGNED_TRIPS"] == 50
