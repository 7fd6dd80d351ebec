"""Real road layers, as they come."""

import numpy as np
import pytest
from support.roads import problems, warned
from wardrop.engine import InputError, Settings, assign, build_demand, build_network, read_table
from wardrop.engine.checks.cut_off import without_route
from wardrop.engine.checks.run import check_flows, check_network
from wardrop.engine.modelling.random_trips.pairs import generate_demand


def findings(network, demand=None, **settings):
    return network.notes + check_network(network, demand, Settings(**settings))


def tntp(data, name):
    folder = data / "tntp" / name
    network = build_network(read_table(folder / f"{name}_net.tntp"))
    return network, build_demand(read_table(next(folder.glob("*_trips.tntp*"))), network)


@pytest.mark.parametrize(
    "name",
    [
        "Braess",
        "SiouxFalls",
        "Anaheim",
        "Barcelona",
        "ChicagoSketch",
        "BerlinCenter",
        "Austin",
        "Philadelphia",
    ],
)
def test_the_standard_problems_raise_no_alarm(data, name):
    assert findings(*tntp(data, name), toll_factor=0.055).warnings == []


@pytest.mark.parametrize("name", ["SiouxFalls", "Anaheim", "ChicagoSketch"])
def test_a_days_trips_on_them_do(data, name):
    network, demand = tntp(data, name)
    assert not check_flows(network, assign(network, demand).flow).warnings
    demand.trips *= 10
    assert warned(findings(network, demand), "times over")


def test_anaheim_as_a_layer_is_anaheim(data):
    published, _ = tntp(data, "Anaheim")
    roads = read_table(data / "tntp" / "Anaheim" / "anaheim.geojson")
    network = build_network(roads)
    demand = build_demand(read_table(data / "tntp" / "Anaheim" / "Anaheim_trips.tntp"), network)
    assert warned(findings(network, demand), "“First through node” to 39")
    network = build_network(roads, Settings(first_through_node=39))
    for name in ("tail", "head", "crossable", "capacity", "free_time", "length", "alpha", "beta"):
        np.testing.assert_allclose(getattr(network, name), getattr(published, name))
    assert findings(network, demand).warnings == []


def test_rutland_is_nearly_the_same_from_both_formats(data):
    """The shapefile lacks the tags for access, so it keeps a few private roads."""
    files = ("gis_osm_roads_free_1.shp", "rutland-latest.osm.pbf")
    shp, pbf = (build_network(read_table(data / "rutland" / name)) for name in files)
    ways = [set(zip(each.road_ids.tolist(), each.backward.tolist())) for each in (shp, pbf)]
    assert ways[1] <= ways[0]
    assert len(ways[0] - ways[1]) < 0.01 * len(ways[0])
    tagged = ['"roundabout"' in (tags or "") for tags in pbf.roads.columns["other_tags"]]
    roundabouts = pbf.road_ids[np.array(tagged)[pbf.row]]
    assert len(roundabouts) > 10
    assert not shp.backward[np.isin(shp.road_ids, roundabouts)].any()
    assert shp.link_count == pytest.approx(pbf.link_count, rel=0.01)
    assert shp.length.sum() == pytest.approx(pbf.length.sum(), rel=0.003)
    assert shp.free_time.sum() == pytest.approx(pbf.free_time.sum(), rel=0.01)


@pytest.mark.parametrize("path", ["rutland/gis_osm_roads_free_1.shp", "andorra/andorra.osm.pbf"])
def test_openstreetmap_runs_with_nothing_set(data, path):
    network = build_network(read_table(data / path))
    demand = generate_demand(network, 5000, mean_km=5)
    result = assign(network, demand)
    assert (result.converged, result.trips.unreachable) == (True, 0)
    assert findings(network, demand).warnings == []


def test_coquimbo_needs_a_speed_for_its_connectors(data):
    path = data / "coquimbo" / "project_database.sqlite"
    roads, nodes = (read_table(path, layer=layer) for layer in ("links", "nodes"))
    with pytest.raises(InputError, match="Default speed"):
        build_network(roads)
    network = build_network(roads, Settings(default_speed=30), nodes)
    assert len(network.zones.ids) == np.count_nonzero(~network.crossable) == 133
    assert network.link_count == network.road_link_count
    result = assign(network, demand := generate_demand(network, 20_000, mean_km=5))
    assert result.converged
    assert result.trips.unreachable == demand.trips[without_route(network, demand)].sum()


def test_bristol_is_in_pieces_until_the_tolerance_is_raised(data):
    roads, zones = (read_table(data / "bristol" / f"{name}.geojson") for name in ("ways", "zones"))
    assert warned(findings(build_network(roads, None, zones)), "50 m would join most")
    notes = findings(build_network(roads, Settings(tolerance=50), zones))
    assert not warned(notes, "fall into pieces")
    assert not problems(notes, "unreachable_zone")


def test_lima_is_in_feet_mph_and_per_lane(data):
    network = build_network(read_table(data / "lima"))
    assert network.free_time[0] == pytest.approx(277 / 5280 / 25 * 60)
    columns = network.roads.columns
    expected = columns["capacity"].astype(float) * columns["lanes"].astype(float)
    assert network.capacity.tolist() == expected.tolist()
    demand = build_demand(read_table(data / "lima" / "demand.csv"), network)
    assert warned(findings(network, demand), "First through node")


@pytest.mark.parametrize("name", ["link.csv", "links_shape.shp"])
def test_roanoke_is_told_that_its_capacities_are_0(data, name):
    roads = read_table(data / "roanoke" / name)
    with pytest.raises(InputError, match="is 0 or empty"):
        build_network(roads)
    settings = {"default_capacity": 900, "default_speed": 50}
    assert warned(findings(build_network(roads, Settings(**settings))), "opposite row")
    one_way = build_network(roads, Settings(**settings, directions="one-way"))
    assert not warned(findings(one_way), "opposite row")


@pytest.mark.parametrize("zoned", [False, True])
def test_sioux_falls_geopackage_with_and_without_its_nodes(data, referee, zoned):
    folder = data / "sioux-falls-gis"
    roads, nodes = (
        read_table(folder / "SiouxFalls.gpkg", layer=name) for name in ("links", "nodes")
    )
    network = build_network(roads, None, nodes if zoned else None)
    demand = build_demand(read_table(folder / "SiouxFalls_od.csv"), network)
    flow = assign(network, demand, Settings(gap=1e-6)).flow
    problem = referee.read_problem(
        *(data / "tntp" / "SiouxFalls" / f"SiouxFalls_{part}.tntp" for part in ("net", "trips"))
    )
    assert problem.objective(flow) == pytest.approx(4231335.28711, rel=1e-5)
    assert findings(network, demand).warnings == []
