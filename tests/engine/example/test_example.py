"""The example town is the same each time, is clean, and congests where a town would."""

import numpy as np
import pytest
import shapely
from wardrop.engine.checks.run import check_network
from wardrop.engine.demand.build import build_demand
from wardrop.engine.equilibrium.assignment import assign
from wardrop.engine.example.roads import BRIDGES
from wardrop.engine.example.town import example_town
from wardrop.engine.network.build import build_network


@pytest.fixture(scope="module")
def town():
    return example_town()


@pytest.fixture(scope="module")
def result(town):
    network = build_network(town["roads"], zones=town["zones"])
    return assign(network, build_demand(town["demand"], network))


def test_it_is_the_same_each_time(town):
    for name, again in example_town().items():
        assert np.array_equal(again.geometry, town[name].geometry)
        assert all(
            np.array_equal(again.columns[key], town[name].columns[key]) for key in again.columns
        )


def test_only_the_bridges_cross_the_river(town):
    water = shapely.from_wkb(town["water"].geometry[0])
    wet = shapely.intersects(shapely.from_wkb(town["roads"].geometry), water)
    assert sorted(town["roads"].columns["name"][wet]) == sorted(BRIDGES)
    assert not shapely.intersects(shapely.from_wkb(town["zones"].geometry), water).any()


def test_it_runs_without_a_warning(result):
    assert 3000 < result.network.road_link_count < 6000
    assert result.converged
    assert result.trips.assigned == pytest.approx(result.trips.total)
    notes = result.notes + check_network(result.network, result.demand, result.settings)
    assert (notes.warnings, notes.problems) == ([], [])


def test_the_bridges_congest_but_most_roads_do_not(town, result):
    roads = slice(result.network.road_link_count)
    ratio = result.flow[roads] / result.network.capacity[roads]
    name = town["roads"].columns["name"][result.network.row[roads]]
    assert ratio[name == "Old Bridge"].max() > 1
    assert ratio[name == "Corn Bridge"].max() > 1
    assert ratio.max() < 1.7
    assert 0.005 < np.mean(ratio > 1) < 0.05
    assert np.mean(ratio < 0.5) > 0.7
