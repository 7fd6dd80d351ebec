"""Whatever the tables hold, the answer is a sound network or a message."""

import numpy as np
import pytest
import shapely
from support.roads import drawn
from wardrop.engine import InputError, Settings
from wardrop.engine.checks.run import check_network
from wardrop.engine.model.demand import Demand
from wardrop.engine.network.build import build_network
from wardrop.engine.results.network_tables import link_table, node_table

CELLS = {
    "capacity": [0, 1, 900, 1e9, "1800", "inf"],
    "cap_ab": [0, 500],
    "cap_ba": [0, 700],
    "free_time": [0, 0.5, 3, "90 s"],
    "speed": [0, 50, 130, "30 mph"],
    "length": [0, 0.1, 120, "2 km"],
    "lanes": [0, 1, 2],
    "oneway": ["yes", 0, -1, "B", "N", "FT"],
    "highway": ["primary", "motorway", "footway", "other"],
    "fclass": ["primary", "track"],
    "other_tags": ['"oneway"=>"-1"', '"lanes"=>"x"', '"bridge"=>"yes"'],
    "bridge": ["yes", "no"],
    "b": [0, 0.15],
    "power": [0, 4],
    "toll": [0, 2],
    "id": [1, "a"],
}
CHOICES = {
    "coordinate_unit": ["auto", "m", "m", "ft", "degrees"],
    "tolerance": [None, 0, 30, 1000],
    "join_crossings": [False, True],
    "default_capacity": [None, 500, 500, 500],
    "default_speed": [None, 40, 40, 40],
    "zero_capacity": ["missing", "closed", "unlimited"],
    "delay": ["bpr", "conical"],
    "through_centroids": ["auto", "block"],
    "point_connectors": [1, 3],
    "polygon_connectors": [1, 4],
}


def pick(rng, values):
    return values[rng.integers(len(values))]


def any_roads(rng):
    count = rng.integers(1, 9)
    lines = [(10 * rng.integers(0, 6, (rng.integers(2, 5), 2))).tolist() for _ in range(count)]
    shapes = (
        [pick(rng, [line] * 9 + [None]) for line in lines]
        if rng.random() < 0.95
        else [None] * count
    )
    columns = {
        name: [pick(rng, [*cells, None]) for _ in range(count)]
        for name, cells in CELLS.items()
        if rng.random() < 0.25
    }
    if rng.random() < 0.4:
        columns["from_node"], columns["to_node"] = rng.integers(1, 6, (2, count)).tolist()
    return drawn(*shapes, **columns)


def any_zones(rng):
    count = rng.integers(1, 4)
    centres = shapely.points(10 * rng.integers(0, 6, (count, 2)))
    bow_tie = "POLYGON ((0 0, 30 30, 30 0, 0 30, 0 0))"
    shapes = [
        pick(rng, [point.wkt, point.wkt, point.buffer(15).wkt, bow_tie, None]) for point in centres
    ]
    flag = {"is_centroid": 1} if rng.random() < 0.2 else {}
    return drawn(*shapes, zone_id=list(range(1, count + 1)), **flag)


@pytest.mark.filterwarnings("error::RuntimeWarning")
@pytest.mark.parametrize("seed", range(4))
def test_any_tables(seed):
    rng, sound = np.random.default_rng(seed), 0
    for _ in range(150):
        roads, zones = any_roads(rng), any_zones(rng) if rng.random() < 0.6 else None
        settings = Settings(**{name: pick(rng, values) for name, values in CHOICES.items()})
        try:
            network = build_network(roads, settings, zones)
        except InputError:
            continue
        sound += 1
        assert (network.capacity > 0).all()
        assert ((network.free_time >= 0) & np.isfinite(network.free_time)).all()
        assert 0 <= min(*network.tail, *network.head) <= max(network.head) < network.node_count
        assert {len(cells) for cells in link_table(network).columns.values()} == {
            network.link_count
        }
        assert len(node_table(network)) == len(network.x) == network.node_count
        ends = network.zones.node if zones else np.arange(network.node_count, dtype=np.int32)
        assert len(set(ends)) == len(ends)
        for demand in (None, Demand(ends, np.roll(ends, 1), np.ones((1, len(ends))))):
            assert all(problem.message for problem in check_network(network, demand).problems)
    assert sound > 20
