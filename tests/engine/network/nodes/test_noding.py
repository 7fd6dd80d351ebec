"""How lines without node ids become a network."""

import struct
from collections import Counter

import numpy as np
import pytest
import shapely
from pyproj import Geod, Transformer
from support.roads import assigned, assumed, built, drawn, ends, problems, streets, warned
from wardrop.engine import Cancelled, Command, InputError, Settings, build_network
from wardrop.engine.checks.run import check_network

MAIN = [(0, 0), (1000, 0)]
ACROSS = [(500, -300), (500, 300)]


def metres(network):
    """The length of each piece, in the order of the rows."""
    return np.round(1000 * network.length[~network.backward], 3).tolist()


def is_whole(network):
    return not problems(check_network(network), "island")


def test_lines_join_at_a_shared_vertex():
    network = built(streets([(0, 0), (400, 0), (1000, 0)], [(400, -50), (400, 0), (400, 70)]))
    assert metres(network) == [400, 600, 50, 70]
    assert ends(network)[::2] == [(1, 2), (2, 3), (4, 2), (2, 5)]
    assert network.road_ids.tolist() == [1] * 4 + [2] * 4


@pytest.mark.parametrize("y", [0, 0.9, -0.9])
def test_a_line_that_ends_on_another_splits_it(y):
    network = built(streets(MAIN, [(300, 200), (300, y)]))
    assert (metres(network), network.node_count) == ([300, 700, 200 - y], 4)


def test_time_and_toll_are_shared_among_the_pieces():
    network = built(streets(MAIN, [(250, 200), (250, 0)], free_time=8, toll=4, oneway=1))
    assert network.free_time.tolist() == pytest.approx([2, 6, 8])
    assert network.toll.tolist() == pytest.approx([1, 3, 4])


def test_ends_join_within_the_tolerance_and_are_flagged_beyond_it():
    roads = streets(MAIN, [(1003, 0), (2000, 0)])
    apart = built(roads)
    assert {(p.x, p.subject) for p in problems(apart.notes, "near_miss")} == {
        (1000, "1"),
        (1003, "2"),
    }
    assert warned(apart.notes, "Joining tolerance")
    joined = built(roads, tolerance=5)
    assert (joined.node_count, joined.notes.problems) == (3, [])
    assert assumed(joined.notes)["closed_gap"] == 1


def test_two_ends_from_opposite_sides_make_one_junction():
    network = built(streets(MAIN, [(500, 90), (500, 0.8)], [(500.2, -0.8), (500, -90)]))
    assert (network.node_count, network.link_count) == (5, 8)


def test_roads_shorter_than_the_tolerance_do_not_collapse():
    network = built(streets(*([(x / 4, 0), (x / 4 + 0.25, 0)] for x in range(40)), oneway=1))
    assert ends(network) == [(node, node + 1) for node in range(1, 41)]


def test_a_short_stub_is_no_near_miss():
    assert not built(streets(MAIN, [(500, 0), (500, 4)])).notes.problems
    crescent = built(streets(MAIN, [(200, 0), (300, 90), (400, 4)]))
    assert [(problem.x, problem.y) for problem in crescent.notes.problems] == [(400, 4)]


@pytest.mark.parametrize(
    ("columns", "nodes"),
    [
        ({}, 5),
        ({"bridge": ["no", "F"], "layer": [0, None]}, 5),
        ({"layer": ["main roads", "side roads"]}, 5),
        ({"bridge": [None, "yes"]}, 4),
        ({"bridge": "T"}, 4),
        ({"tunnel": [1, 0]}, 4),
        ({"layer": [0, -1]}, 4),
    ],
)
def test_crossings_join_only_on_request_and_on_one_level(columns, nodes):
    roads = streets(MAIN, ACROSS, **columns)
    assert built(roads).node_count == 4
    assert built(roads, join_crossings=True).node_count == nodes


def test_a_bridge_joins_its_approaches_but_not_the_road_below():
    halves = [(500, -300), (500, 0)], [(500, 0), (500, 300)]
    viaduct = built(streets(MAIN, *halves, [(500, 300), (500, 400)], bridge=[0, 1, 1, 0]))
    assert (metres(viaduct), viaduct.node_count) == ([1000, 300, 300, 100], 6)
    both_bent = [(0, 0), (500, 0), (1000, 9)], [(500, -300), (500, 0), (509, 300)]
    assert built(streets(*both_bent, bridge=[0, 1])).node_count == 4


def test_rings_and_loops():
    ring = [(0, 0), (100, 0), (100, 100), (0, 100), (0, 0)]
    network = built(streets(ring, [(100, 100), (200, 100)], oneway=[1, 0]))
    assert ends(network) == [(1, 2), (2, 1), (2, 3), (3, 2)]
    letter_p = built(streets([(0, 0), (0, 200), (50, 200), (50, 100), (0, 100)]))
    assert (metres(letter_p), letter_p.node_count) == ([100, 300], 2)


def test_lines_drawn_twice_are_kept_whole_and_pointed_out():
    line = [(0, 0), (300, 400), (600, 0)]
    assert metres(copies := built(streets(line, line))) == [1000, 1000]
    assert [problem.subject for problem in problems(check_network(copies), "duplicate")] == ["2"]
    opposite = built(streets(line, line[::-1], oneway=1))
    assert (ends(opposite), check_network(opposite).warnings) == ([(1, 2), (2, 1)], [])


def test_parallel_links_share_the_traffic():
    roads = streets(MAIN, [(0, 0), (500, 50), (1000, 0)], free_time=1, capacity=[300, 900])
    network = built(roads, drawn("POINT (0 0)", "POINT (1000 0)", zone_id=[1, 2]))
    assert assigned(network, {(1, 2): 1000}).flow[:4] == pytest.approx([250, 0, 750, 0])


def test_multi_part_and_z_lines():
    parts = "MULTILINESTRING Z ((0 0 5, 300 400 900), (300 400 1, 300 1400 1), (9 -9 0, 9 -99 0))"
    network = built(streets(parts, "LINESTRING Z (300 1400 77, 400 1400 0)", oneway=1))
    assert (metres(network), ends(network)) == (
        [500, 1000, 90, 100],
        [(1, 2), (2, 3), (4, 5), (3, 6)],
    )
    assert network.free_time[:2] == pytest.approx([0.5, 1])


@pytest.mark.parametrize(
    "wkb",
    [
        struct.pack("<BII6d", 1, 2002, 2, 0, 0, 7, 30, 40, 8),
        struct.pack("<BII8d", 1, 3002, 2, 0, 0, 7, 7, 30, 40, 8, 8),
        struct.pack("<BII6d", 1, 0x80000002, 2, 0, 0, 7, 30, 40, 8),
        struct.pack(">BII4d", 0, 2, 2, 0, 0, 30, 40),
        struct.pack("<BIIBII4d", 1, 5, 1, 1, 2, 2, 0, 0, 30, 40),
    ],
    ids=["M", "ZM", "25D", "big-endian", "one part"],
)
def test_kinds_of_wkb(wkb):
    roads = streets(MAIN)
    roads.geometry[0] = wkb
    lines = shapely.to_wkt(shapely.from_wkb(built(roads).geometry)).tolist()
    assert lines == ["LINESTRING (0 0, 30 40)", "LINESTRING (30 40, 0 0)"]


def test_what_is_no_line_is_refused_by_row():
    with pytest.raises(InputError, match="row 2 is a point or a polygon"):
        built(streets(MAIN, "POINT (1 1)"))
    curved = streets(MAIN, MAIN)
    curved.geometry[1] = struct.pack("<BII6d", 1, 8, 3, 0, 0, 1, 1, 2, 0)
    with pytest.raises(InputError, match=r"row 2.*straight segments"):
        built(curved)


def test_empty_lines_are_left_out_and_counted():
    network = built(streets(None, "LINESTRING EMPTY", [(5, 5), (5, 5)], [(0, 0), (0, 0), (9, 0)]))
    assert (network.row.tolist(), assumed(network.notes)["empty_geometry"]) == ([3, 3], 3)


def test_rows_with_node_ids_keep_one_line_from_tail_to_head():
    shuffled = "MULTILINESTRING ((50 0, 100 0), (0 0, 50 0))"
    shapes = shuffled, [(200, 0), (100, 0)], [(200, 0), (300, 0)], None
    roads = streets(*shapes, from_node=[1, 2, 3, 4], to_node=[2, 3, 4, 5], free_time=1)
    network = built(roads)
    assert shapely.to_wkt(shapely.from_wkb(network.geometry)).tolist() == [
        "LINESTRING (0 0, 50 0, 100 0)",
        "LINESTRING (100 0, 200 0)",
        "LINESTRING (200 0, 300 0)",
        None,
    ]


def test_a_line_that_was_split_without_new_ids_is_pointed_out():
    network = built(streets(MAIN, [(1000, 0), (2000, 0)], from_node=1, to_node=2))
    assert warned(network.notes, "same node id")


@pytest.mark.parametrize("crs", ["EPSG:4326", "EPSG:3857", "EPSG:2263", "EPSG:32618"])
def test_lengths_and_tolerance_are_metres_on_the_ground(crs):
    geod, start = Geod(ellps="WGS84"), (-74.0, 40.7)
    joint = geod.fwd(*start, 70, 2000)[:2]
    near, far = (geod.fwd(*joint, 90, gap)[:2] for gap in (0.95, -1.05))
    lines = (
        [start, joint],
        [near, geod.fwd(*near, 90, 40_000)[:2]],
        [far, geod.fwd(*far, 0, 50)[:2]],
    )
    move = Transformer.from_crs("EPSG:4326", crs, always_xy=True).transform
    network = built(streets(*([move(*point) for point in line] for line in lines[:2]), crs=crs))
    assert (metres(network), network.node_count) == (pytest.approx([2000, 40_000], abs=0.01), 3)
    beyond = built(streets(*([move(*point) for point in line] for line in lines[1:]), crs=crs))
    assert beyond.node_count == 4


@pytest.mark.parametrize("crs", ["EPSG:4326", "EPSG:3857", "EPSG:32630"])
@pytest.mark.parametrize("degrees", [0.5, 8])
def test_a_large_layer_is_measured_as_exactly(crs, degrees):
    rng = np.random.default_rng(3)
    start = rng.uniform(0, degrees, (300, 1, 2)) + np.array([-4, 50])
    walks = start + rng.normal(0, 0.001, (300, 400, 2)).cumsum(axis=1)
    move = Transformer.from_crs("EPSG:4326", crs, always_xy=True).transform
    lines = [list(zip(*move(*walk.T))) for walk in walks]
    roads = streets(*lines, crs=crs, from_node=list(range(300)), to_node=list(range(300, 600)))
    truth = [Geod(ellps="WGS84").line_length(*walk.T) / 1000 for walk in walks]
    assert built(roads).length == pytest.approx(truth, rel=1e-5)


def test_a_missing_crs_matters_only_where_something_depends_on_it():
    for roads in (streets(MAIN), streets([(5e5, 2e5), (6e5, 2e5)], crs="EPSG:4326")):
        with pytest.raises(InputError, match="coordinate reference system"):
            build_network(roads)
    timed = drawn(MAIN, from_node=1, to_node=2, capacity=1, free_time=1)
    assert not build_network(timed).notes.warnings
    touching = build_network(drawn(MAIN, [(500, 0), (500, 9)], capacity=1, free_time=2))
    assert touching.free_time[::2].tolist() == [1, 1, 2]
    assert warned(touching.notes, "no coordinate reference system")


def test_cancel_is_heard_throughout():
    roads, seen = streets(MAIN, ACROSS), []
    settings = Settings(coordinate_unit="m", join_crossings=True)
    build_network(roads, settings, progress=seen.append)
    assert seen[-1].fraction == 1
    with pytest.raises(Cancelled):
        build_network(
            roads, settings, progress=lambda s: Command.CANCEL if s.fraction > 0.3 else None
        )


def degrees_by_place(lines):
    """The junctions and dead ends of some lines."""
    count = Counter(tuple(np.round(line.coords[end], 4)) for line in lines for end in (0, -1))
    return {place: degree for place, degree in count.items() if degree != 2}


@pytest.mark.parametrize("seed", range(20))
def test_crossings_are_those_that_geos_finds(seed):
    rng = np.random.default_rng(seed)
    lines = [rng.uniform(0, 1e5, (rng.integers(2, 6), 2)).tolist() for _ in range(12)]
    network = built(streets(*lines, oneway=1), join_crossings=True, tolerance=0)
    truth = shapely.get_parts(shapely.node(shapely.MultiLineString(lines)))
    pieces = shapely.from_wkb(network.geometry)
    assert degrees_by_place(pieces) == degrees_by_place(truth)
    assert network.node_count == len(degrees_by_place(truth))
    assert 1000 * network.length == pytest.approx(shapely.length(pieces))
    starts = shapely.get_coordinates(shapely.get_point(pieces, 0))
    assert starts == pytest.approx(np.column_stack([network.x, network.y])[network.tail])


@pytest.mark.parametrize("seed", range(20))
def test_a_sloppy_drawing_of_a_grid_gives_the_grid(seed):
    """Long streets run one way; the side streets end near them, in any order and direction."""
    rng, side = np.random.default_rng(seed), 6
    lines = []
    for y in range(0, 100 * side, 100):
        bends = np.sort(rng.uniform(0, 100 * (side - 1), rng.integers(0, 5)))
        lines.append([(x, y) for x in (-50, *bends, 100 * side - 50)])
    for x in range(0, 100 * side, 100):
        for y in range(0, 100 * (side - 1), 100):
            lines.append(
                (np.array([(x, y), (x, y + 100)]) + rng.uniform(-0.45, 0.45, (2, 2))).tolist()
            )
    lines = [lines[at][:: rng.choice([1, -1])] for at in rng.permutation(len(lines))]
    network = built(streets(*lines))
    degrees = Counter(np.bincount(network.tail).tolist())
    assert degrees == {1: 2 * side, 3: 2 * side, 4: side * (side - 2)}
    assert is_whole(network)
    by_row = np.bincount(network.row, 500 * network.length)
    assert by_row == pytest.approx([shapely.LineString(line).length for line in lines])


@pytest.mark.parametrize("seed", range(30))
def test_any_scribble_keeps_its_length_and_joins_what_touches(seed):
    rng = np.random.default_rng(seed)
    lines = [rng.integers(0, 12, (rng.integers(2, 6), 2)).tolist() for _ in range(8)]
    shapes = np.array([shapely.LineString(line) for line in lines])
    tolerance = float(rng.choice([0, 0.3, 1, 4]))
    network = built(streets(*lines, oneway=1), tolerance=tolerance, join_crossings=seed % 2 == 1)
    assert np.bincount(network.row, 1000 * network.length, 8) == pytest.approx(
        shapely.length(shapes)
    )
    for one in np.unique(network.row):
        nodes = {*network.tail[network.row == one], *network.head[network.row == one]}
        for other in np.unique(network.row):
            if {tuple(lines[one][0]), tuple(lines[one][-1])} & set(map(tuple, lines[other])):
                theirs = {*network.tail[network.row == other], *network.head[network.row == other]}
                assert nodes & theirs
