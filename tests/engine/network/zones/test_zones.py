"""How zones are joined to the roads."""

import numpy as np
import pytest
import shapely
from pyproj import Transformer
from support.files import table_of
from support.roads import assigned, assumed, built, drawn, ends, numbered, problems, streets, warned
from wardrop.engine import InputError
from wardrop.engine.checks.run import check_network
from wardrop.engine.network.geometry.snap import nearest_links, nearest_nodes, snap_points


def chain(count=4, **columns):
    return streets(*([(x, 0), (x + 1000, 0)] for x in range(0, 1000 * count, 1000)), **columns)


def town(side=9):
    steps = range(0, 100 * side, 100)
    rows = [[(x, y) for x in steps] for y in steps]
    return streets(*rows, *([(y, x) for x, y in row] for row in rows))


def points(crs=None, **places):
    shapes = (f"POINT ({x} {y})" for x, y in places.values())
    return drawn(*shapes, name="zones", crs=crs, zone_id=list(places))


def joins(network):
    """Where each zone's connectors meet the roads."""
    found = {}
    for link in range(network.road_link_count, network.link_count, 2):
        zone, node = network.node_labels(network.tail[link : link + 1])[0], network.head[link]
        found.setdefault(str(zone), set()).add((network.x[node], network.y[node]))
    return found


def test_a_point_is_joined_to_the_nearest_node_both_ways():
    network = built(chain(), points(a=(1100, 500), b=(4000, 0.5)), connector_speed=15)
    assert joins(network) == {"a": {(1000, 0)}, "b": {(4000, 0)}}
    assert ends(network)[8:] == [("a", "2"), ("2", "a"), ("b", "5"), ("5", "b")]
    km = np.hypot(100, 500) / 1000
    assert network.free_time[8:] == pytest.approx([4 * km, 4 * km, 0, 0])
    assert shapely.from_wkb(network.geometry[9]).wkt == "LINESTRING (1000 0, 1100 500)"


def test_a_point_on_a_node_attaches_there_alone_and_blocks_nothing():
    network = built(chain(), points(a=(0, 0), b=(2000, 0), c=(3900, 50)), point_connectors=2)
    assert joins(network) == {"a": {(0, 0)}, "b": {(2000, 0)}, "c": {(4000, 0), (3000, 0)}}
    assert assigned(network, {("a", "c"): 5}).trips.assigned == 5


def test_two_zones_may_share_a_junction():
    network = built(chain(), points(a=(0, 0), b=(0, 0), c=(1000, 0)))
    assert assigned(network, {("a", "c"): 5, ("b", "c"): 7, ("a", "b"): 1}).flow[0] == 12


def test_no_route_crosses_a_zone():
    hairpin = streets([(0, 0), (0, 9000), (100, 9000), (100, 0)])
    network = built(hairpin, points(a=(0, 0), b=(100, 0), gap=(50, 1)), point_connectors=2)
    assert len(joins(network)["gap"]) == 2
    assert assigned(network, {("a", "b"): 10}).flow[0] == 10


@pytest.mark.parametrize(
    "columns",
    [{"road_class": ["a", "a", "a", "Freeway", "a", "a"]}, {"speed": [60, 60, 60, 120, 60, 60]}],
)
def test_connectors_avoid_islands_motorways_and_traps(columns):
    street = [(0, 0), (2000, 0)], [(2000, 0), (4000, 0)]
    bypass = [(0, 0), (2000, 400)], [(2000, 400), (4000, 0)]
    island, trap = [(1990, 520), (2010, 520)], [(2000, 0), (2100, 200), (2050, 490)]
    roads = streets(*street, *bypass, island, trap, oneway=[0, 0, 0, 0, 0, 1], **columns)
    network = built(roads, points(a=(2000, 500)))
    assert joins(network) == {"a": {(2000, 0)}}
    assert network.y[nearest_nodes(network, np.array([2000.0]), np.array([500.0]))] == [0]


def test_a_polygon_gets_connectors_spread_within_it():
    square = shapely.box(-10, -10, 810, 810).wkt
    between = shapely.box(110, 110, 190, 140).wkt
    found = joins(built(town(), drawn(square, between, name="zones", zone_id=["all", "none"])))
    assert {(x > 400, y > 400) for x, y in found["all"]} == {(0, 0), (0, 1), (1, 0), (1, 1)}
    assert len(found["all"]) == 4
    assert found["none"] == {(100, 100), (200, 100)}


def test_the_centroid_of_a_bent_zone_lies_inside_it():
    bent = shapely.box(0, 0, 800, 800).difference(shapely.box(100, 100, 900, 700))
    network = built(town(), drawn(bent.wkt, name="zones", zone_id=1), polygon_connectors=3)
    assert bent.contains(shapely.Point(network.x[-1], network.y[-1]))
    assert [bent.intersects(shapely.Point(at)) for at in joins(network)["1"]] == [True] * 3


@pytest.mark.parametrize("order", [[0, 1, 2], [2, 0, 1]])
def test_zone_order_and_gaps_in_ids_do_not_matter(order):
    zones = drawn("POINT (0 9)", "POINT (1000 9)", "POINT (3000 9)", zone_id=[700, 3, 41])
    result = assigned(built(chain(3), zones.take(np.array(order))), {(3, 41): 5, (41, 700): 2})
    assert result.flow[:6].tolist() == [0, 2, 5, 2, 5, 2]


def test_layers_in_different_crss():
    roads = streets([(400_000, 300_000), (401_000, 300_000), (401_000, 301_000)], crs="EPSG:27700")
    move = Transformer.from_crs("EPSG:27700", "EPSG:4326", always_xy=True).transform
    network = built(roads, points("EPSG:4326", a=move(400_000, 300_000), b=move(401_000, 301_300)))
    assert joins(network) == {"a": {(400_000, 300_000)}, "b": {(401_000, 301_000)}}
    assert network.length[2::2] == pytest.approx([0, 0.3], abs=1e-3)
    with pytest.raises(InputError, match="coordinate reference systems"):
        built(roads, points(a=move(400_000, 300_000)))
    listed = table_of("zones", zone=["a"], **dict(zip(("lon", "lat"), zip(move(401_000, 301_300)))))
    assert joins(built(roads, listed)) == {"a": {(401_000, 301_000)}}


def test_a_connector_that_stops_short_of_the_road():
    roads = streets([(0, 0), (2000, 0)], [(500, 300), (500, 3)], [(2000, 0), (2500, 0)], oneway=0)
    zones = points(a=(500, 300), b=(2500, 0))
    short = built(roads, zones)
    assert [(p.x, p.y) for p in problems(short.notes, "near_miss")] == [(500, 3)]
    assert [p.subject for p in problems(check_network(short), "unreachable_zone")] == ["a"]
    joined = assigned(built(roads, zones, tolerance=5), {("a", "b"): 10})
    assert joined.flow[:8].tolist() == [0, 0, 10, 0, 10, 0, 10, 0]


def shortcut_through_node_2():
    tail, head = [1, 10, 10, 2, 11], [10, 11, 2, 11, 3]
    return numbered(5, from_node=tail, to_node=head, free_time=[1, 9, 1, 1, 1])


@pytest.mark.parametrize(
    "flag", [{"is_centroid": [1, 1, 1, 0, None]}, {"node_type": ["Centroid"] * 3 + [""] * 2}]
)
def test_flagged_nodes_are_centroids(flag):
    nodes = table_of("nodes", node_id=[1, 2, 3, 10, 11], **flag)
    network = built(shortcut_through_node_2(), nodes)
    assert assigned(network, {(1, 3): 4}).flow.tolist() == [4, 4, 0, 0, 4]
    allowed = built(shortcut_through_node_2(), nodes, through_centroids="allow")
    assert assigned(allowed, {(1, 3): 4}).flow.tolist() == [4, 0, 4, 4, 4]


def test_zones_that_name_nodes_are_open_unless_blocked():
    zones = table_of("zones", zone_id=["a", "b", "c"], node_id=[1, 2, 3])
    assert warned(built(shortcut_through_node_2(), zones).notes, "routes may pass through")
    blocked = built(shortcut_through_node_2(), zones, through_centroids="block")
    assert assigned(blocked, {("a", "c"): 4}).flow.tolist() == [4, 4, 0, 0, 4]


def test_where_every_node_is_a_centroid_routes_pass_through():
    network = built(numbered(2), table_of("nodes", id=[1, 2, 3], is_centroid=[1, 1, 1]))
    assert assigned(network, {(1, 3): 4}).flow.tolist() == [4, 4]


def test_a_point_on_a_centroid_of_the_roads_is_that_centroid():
    roads = chain(2, from_node=[1, 7], to_node=[7, 2], oneway=0)
    network = built(roads, points(a=(0, 0), b=(2000, 0)), first_through_node=3)
    assert assigned(network, {("a", "b"): 4}).flow.tolist() == [4, 0, 4, 0]
    with pytest.raises(InputError, match="same centroid"):
        built(roads, points(a=(0, 0), b=(0, 0)), first_through_node=3)


def test_a_zone_without_a_shape_is_reported():
    zones = drawn("POINT (0 5)", None, "POLYGON EMPTY", "POINT (900 5)", zone_id=[1, 2, 3, 4])
    network = built(chain(), zones)
    assert assumed(network.notes)["unplaced_zone"] == 2
    assert assigned(network, {(1, 4): 3, (1, 2): 5}).trips.unreachable == 5


@pytest.mark.parametrize(
    ("zones", "complaint"),
    [
        (drawn("POINT (0 0)", "POINT (5 5)", zone_id=["1", 1.0]), "row 2 has the same “zone_id”"),
        (drawn("POINT (0 0)", "POINT (5 5)", zone_id=[1, None]), "row 2: the field “zone_id”"),
        (drawn("POINT (0 0)", population=5, jobs=3), "no field such as zone_id"),
        (drawn([(0, 0), (1, 1)], zone_id=1), "is a line"),
        (drawn("POINT (0 0)", zone_id=1, is_centroid=0), "marks no row"),
        (table_of(zone_id=[1, 2]), "cannot be joined"),
    ],
)
def test_faulty_zones(zones, complaint):
    with pytest.raises(InputError, match=complaint):
        built(chain(), zones)


def test_nearness_is_measured_on_the_ground():
    """At 60° north a degree of longitude is half as long as one of latitude."""
    east, north = [(0.015, 60), (0.015, 61)], [(0, 60.01), (0.015, 61)]
    network = built(streets(north, east, crs="EPSG:4326"))
    x, y = np.array([0, np.nan]), np.array([60, np.nan])
    nodes, metres = snap_points(network, x, y)
    assert (network.x[nodes[0]], nodes[1], round(metres[0])) == (0.015, -1, 837)
    links, metres = nearest_links(network, x, y)
    assert (links.tolist(), round(metres[0])) == ([2, -1], 837)


@pytest.mark.parametrize("seed", range(5))
def test_any_zoning_can_be_driven_between(seed):
    rng = np.random.default_rng(seed)
    cells = shapely.get_parts(
        shapely.voronoi_polygons(shapely.multipoints(rng.uniform(0, 800, (30, 2))))
    )
    cells = shapely.intersection(cells, shapely.box(-99, -99, 899, 899))
    network = built(town(), drawn(*shapely.to_wkt(cells), zone_id=list(range(30))))
    assert {len(found) for found in joins(network).values()} <= {2, 3, 4}
    assert len(joins(network)) == 30
    assert not check_network(network).problems
