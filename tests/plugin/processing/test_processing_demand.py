"""The tools that make demand, in Processing."""

import pytest
from support.qgis_layers import assignment, column, memory_layer, process, two_routes
from wardrop.engine.example import example_town
from wardrop.engine.sources.read import read_table
from wardrop.plugin.layers.tables import table_to_layer

pytestmark = pytest.mark.usefixtures("provider", "project")


def test_a_first_model_is_one_geopackage_whose_trips_are_known_to_be_synthetic(tmp_path):
    roads, path = table_to_layer(example_town()["roads"]), tmp_path / "model.gpkg"
    made = process("wardrop:first_model", {"ROADS": roads, "POPULATION": 9000, "OUTPUT": str(path)})
    assert read_table(path, layer="zones").columns["people"].sum() == pytest.approx(9000)
    assert read_table(path, layer="demand").columns["trips"].sum() == pytest.approx(made["TRIPS"])
    layers = {"ROADS": roads, "DEMAND": made["OUTPUT"], "ZONES": made["MODEL_ZONES"]}
    run = process("wardrop:assign", {**layers, "GAP": 1e-3, "OUTPUT": "memory:"})
    assert run["UNASSIGNED_TRIPS"] == 0
    assert "synthetic" in run["DOUBTS"].lower()


def test_trip_ends_may_be_an_expression():
    zones = memory_layer("None", "zone_id:integer homes:double", [(1, 100), (2, 300)])
    pairs = [(a, b, 5.0) for a in (1, 2) for b in (1, 2)]
    costs = memory_layer("None", "origin:integer destination:integer cost:double", pairs)
    ends = {"PRODUCTIONS": 'min("homes", 200)', "ATTRACTIONS": "homes"}
    made = process(
        "wardrop:distribute", {"ZONES": zones, "COSTS": costs, **ends, "OUTPUT": "memory:"}
    )
    assert column(made["OUTPUT"], "trips") == pytest.approx([25, 75, 50, 150])


def test_trips_are_fitted_through_the_equilibrium():
    """1,000 trips put 750 on the first route, and each further trip adds the same share."""
    counts = memory_layer("None", "from_node:integer to_node:integer count:double", [(1, 2, 800)])
    found = process(
        "wardrop:estimate", assignment(two_routes(), COUNTS=counts, FLOWS="memory:", ROUNDS=30)
    )
    assert column(found["FLOWS"], "flow")[0] == pytest.approx(800, abs=0.1)
    assert found["HELD_OUT_PERCENT_RMSE"] is None
