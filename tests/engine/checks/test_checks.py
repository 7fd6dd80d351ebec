"""What the check of a network finds, and what it leaves alone."""

import numpy as np
import pytest
from scipy.sparse import csr_matrix
from scipy.sparse.csgraph import dijkstra
from support.files import cells_of, table_of
from support.roads import built, demand_of, drawn, numbered, problems, streets, warned
from wardrop.engine import Settings
from wardrop.engine.checks import demand_checks
from wardrop.engine.checks.run import check_flows, check_network
from wardrop.engine.model import problems as listing
from wardrop.engine.model.connectivity import Connectivity
from wardrop.engine.model.job import Job
from wardrop.engine.model.plain import plain_network
from wardrop.engine.tools.check import TOOL

SQUARE = [[(0, 0), (900, 0)], [(900, 0), (900, 900)], [(900, 900), (0, 900)], [(0, 900), (0, 0)]]


def places(notes, kind):
    return [(problem.x, problem.y) for problem in problems(notes, kind)]


def checked(wanted=(), **tables):
    return TOOL.run(Job(tables, Settings(coordinate_unit="m"), frozenset(wanted)))


def test_a_sound_network_has_no_findings():
    outcome = checked(roads=streets(*SQUARE))
    assert (outcome.verdict[0], outcome.notes.warnings) == ("The check found no problems.", [])
    assert len(outcome.tables["output"]) == 0


def test_islands_and_traps_are_placed():
    extra = [(0, 0), (-100, 0)], [(0, 1000), (0, 900)], [(400, 400), (500, 400)]
    notes = check_network(built(streets(*SQUARE, *extra, oneway=[0, 0, 0, 0, 1, 1, 0])))
    assert places(notes, "island") == [(450, 400)]
    assert places(notes, "one_way_trap") == [(-100, 0), (0, 1000)]
    assert "cannot get back" in problems(notes, "one_way_trap")[0].message


def test_lines_that_only_cross_lead_to_the_setting():
    lines = [[(0, y), (400, y)] for y in (100, 200, 300)]
    roads = streets(*lines, *([(y, x) for x, y in line] for line in lines))
    assert warned(check_network(built(roads)), "Join lines that cross")
    assert not check_network(built(roads, join_crossings=True)).warnings


def test_lines_that_do_not_touch_lead_to_a_tolerance():
    roads = streets(*([(x, 0), (x + 96, 0)] for x in range(0, 500, 100)))
    assert warned(check_network(built(roads)), "5 m would join most")
    assert not check_network(built(roads, tolerance=5)).warnings


def test_a_dead_end_beside_a_node_of_another_id():
    roads = streets(*SQUARE, from_node=[1, 2, 3, 4], to_node=[2, 3, 4, 5], oneway=0)
    assert {p.subject for p in problems(check_network(built(roads)), "near_miss")} == {"1", "5"}


def test_only_zones_that_lose_trips_are_unreachable():
    network = built(numbered(3))
    assert not check_network(network, demand_of(network, {(1, 4): 1, (2, 3): 1})).problems
    assert warned(check_network(network, demand_of(network, {(4, 1): 1})), "cannot be reached")


@pytest.mark.parametrize("seed", range(30))
def test_unreachable_pairs_are_those_of_dijkstra(seed):
    rng, count = np.random.default_rng(seed), 25
    tail, head = rng.integers(0, count, (2, rng.integers(10, 70)))
    network = plain_network(tail, head, count, closed=rng.random(len(tail)) < 0.1)
    network.crossable[:] = rng.random(count) > 0.2
    origin, destination = np.divmod(np.arange(count * count), count)
    lost = []
    for source in range(count):
        usable = ~network.closed & (network.crossable[tail] | (tail == source))
        arcs = csr_matrix((np.ones(usable.sum()), (tail[usable], head[usable])), (count, count))
        lost.extend(source * count + np.flatnonzero(np.isinf(dijkstra(arcs, indices=source))))
    assert Connectivity(network).unreachable(origin, destination).tolist() == lost


@pytest.mark.parametrize(("free_time", "is_odd"), [(1, False), (60, True), (1 / 60, True)])
def test_times_in_the_wrong_unit(free_time, is_odd):
    notes = check_network(built(streets(*SQUARE, free_time=free_time)))
    assert warned(notes, "Check the units") == is_odd


def test_times_that_were_never_filled_in():
    assert warned(check_network(built(streets(*SQUARE, time=0))), "free-flow time of 0")


def test_the_links_that_we_write_read_back_as_the_same_network():
    links = checked(["links"], roads=streets(*SQUARE, oneway=[0, 1, -1, 0])).tables["links"]
    again = checked(["links"], roads=links).tables["links"]
    for name in ("from_node", "to_node", "capacity", "free_time", "length"):
        assert cells_of(again)[name] == cells_of(links)[name]


def test_one_impossible_speed():
    notes = check_network(built(streets(*SQUARE, speed=[50, 500, 50, 50], oneway=1)))
    assert places(notes, "impossible_speed") == [(900, 450)]


def test_a_two_way_flag_on_opposite_rows():
    roads = numbered(4, from_node=[1, 2, 2, 3], to_node=[2, 1, 3, 2], dir=0)
    assert warned(check_network(built(roads)), "opposite row")
    assert not check_network(built(roads, directions="one-way")).warnings
    assert warned(check_network(built(streets(SQUARE[0], SQUARE[0][::-1]))), "opposite row")


def test_two_way_roads_read_as_one_way():
    star = numbered(5, from_node=[1, 1, 1, 5, 6], to_node=[2, 3, 4, 1, 1])
    assert warned(check_network(built(star)), "If each row stands for both directions")


@pytest.mark.parametrize("searched", [0, 1000])
def test_daily_trips_on_hourly_roads(searched, monkeypatch):
    monkeypatch.setattr(demand_checks, "_MOST_LINKS_TO_SEARCH", searched)
    roads = streets(*SQUARE, from_node=[1, 2, 3, 4], to_node=[2, 3, 4, 1])
    trips = {(1, 2): 2500, (2, 3): 2500, (3, 4): 2500, (4, 1): 2500}
    hourly, daily = built(roads), built(roads, capacity_factor=10)
    assert warned(check_network(hourly, demand_of(hourly, trips)), "about 2.5 times over")
    assert not check_network(daily, demand_of(daily, trips)).warnings


def test_overload_is_seen_in_the_flows_despite_empty_roads():
    network, flow = built(numbered(50)), np.zeros(50)
    flow[0] = 4000
    assert warned(check_flows(network, flow), "4 times their capacity")
    assert not check_flows(network, flow / 3).warnings


def test_tolls_that_would_be_ignored():
    network = built(numbered(toll=2))
    demand = demand_of(network, {(1, 2): 1})
    assert warned(check_network(network, demand), "toll, which is ignored")
    assert not check_network(network, demand, Settings(toll_factor=1)).warnings


def test_a_zone_far_from_the_roads():
    zones = drawn("POINT (5 5)", "POINT (905 5)", "POINT (0 -9000)", zone_id=[1, 2, 3])
    assert places(check_network(built(streets(*SQUARE), zones)), "long_connector") == [(0, -9000)]


def test_the_tool_lists_every_gap_where_a_run_stops_at_the_first():
    roads = streets(*SQUARE, capacity=[0, 500, None, 500], speed=[50, 0, 50, 50], oneway=1)
    trips = table_of(origin=["a"], destination=["b"], trips=[5])
    zones = drawn("POINT (0 0)", "POINT (900 9)", zone_id=["a", "b"])
    outcome = checked(["links", "nodes"], roads=roads, demand=trips, zones=zones)
    found = cells_of(outcome.tables["output"])
    assert list(zip(found["kind"], found["x"], found["y"])) == [
        ("no_capacity", 450, 0),
        ("no_capacity", 450, 900),
        ("no_speed", 900, 450),
    ]
    assert outcome.figures == {"problems": 3, "ready": False, "unassigned_trips": 0}
    assert cells_of(outcome.tables["links"])["kind"] == ["road"] * 4 + ["connector"] * 4
    assert cells_of(outcome.tables["nodes"])["node_id"] == ["1", "2", "3", "4", "a", "b"]


def test_the_tool_counts_trips_without_a_route():
    trips = table_of(origin=[1, 3], destination=[3, 1], trips=[5, 7])
    assert checked(roads=numbered(2), demand=trips).figures["unassigned_trips"] == 7
    assert not checked(roads=numbered(2), demand=trips.take(np.array([1]))).figures["ready"]


def test_problems_beyond_the_listed_are_still_counted(monkeypatch):
    monkeypatch.setattr(listing, "MOST_OF_A_KIND", 2)
    outcome = checked(roads=numbered(5, capacity=0, oneway=0))
    assert (len(outcome.tables["output"]), outcome.summary["problems"]["no_capacity"]) == (2, 10)
