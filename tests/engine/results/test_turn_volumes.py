"""Turning volumes and their arrows, and turns on real models judged by a plain Dijkstra."""

from collections import Counter

import numpy as np
import pytest
import shapely
from scipy.sparse import csr_matrix
from scipy.sparse.csgraph import dijkstra
from support.files import floats, read_csv, table_of
from support.turns import CENTRE, crossroads, movements, rows_of, run, triples, trips
from wardrop.engine import read_table
from wardrop.engine.cli.main import main
from wardrop.engine.example.town import example_town


def totals(rows, *fields):
    found = Counter()
    for row in rows:
        found[tuple(row[field] for field in fields)] += float(row["flow"])
    return found


def assert_volumes_add_up(turns, links):
    junctions = {row["via_node"] for row in turns}
    arriving, leaving = totals(turns, "from_node", "via_node"), totals(turns, "via_node", "to_node")
    for (tail, head), flow in totals(links, "from_node", "to_node").items():
        if head in junctions:
            assert arriving[tail, head] == pytest.approx(flow, abs=1e-6)
        if tail in junctions:
            assert leaving[tail, head] == pytest.approx(flow, abs=1e-6)


def test_each_movement_is_counted_and_named():
    outcome = run(crossroads(), trips((1, 2, 1), (1, 3, 2), (1, 4, 4), (1, 5, 8), (5, 4, 16)))
    found = movements(outcome)
    assert len(found) == 18
    assert {key: (row["turn"], row["flow"]) for key, row in found.items() if row["flow"]} == {
        (1, 5, 2): ("left", 1),
        (1, 5, 3): ("straight", 2),
        (1, 5, 4): ("right", 4),
        (1, 5, None): ("end", 8),
        (None, 5, 4): ("start", 16),
    }
    assert found[1, 5, 1]["turn"] == "u-turn"
    assert (found[1, 5, 4]["from_road"], found[1, 5, 4]["to_road"]) == ("w", "s")
    assert all(len(name) <= 10 for name in found[1, 5, 4])


@pytest.mark.parametrize(("side", "sign"), [("right", 1), ("left", -1)])
def test_arrows_run_with_the_traffic_on_its_side_of_the_road(side, sign):
    outcome = run(crossroads(), trips((1, 3, 1)), driving_side=side)
    lines = dict(zip(movements(outcome), shapely.from_wkb(outcome.tables["turn_flows"].geometry)))
    points = {key: shapely.get_coordinates(line) - CENTRE for key, line in lines.items()}
    (x0, y0), (x1, y1) = points[1, 5, 2][[0, -1]]
    assert (x0, y1) == pytest.approx((-30, 30), abs=0.1)
    assert sign * y0 < 0 < sign * x1
    from_west = [lines[1, 5, to] for to in (1, 2, 3, 4)]
    assert shapely.is_simple(shapely.multilinestrings(from_west))


@pytest.mark.parametrize(
    ("turns", "settings", "expected"),
    [
        (None, {}, {5}),
        (None, {"junctions": "All"}, {5}),
        (None, {"junctions": "6; 2"}, {2, 6}),
        (None, {"junctions": "6", "junction_points": "450090 300080"}, {5, 6}),
        (triples((2, 6, 3, 1)), {}, {6}),
        (triples((2, 6, 3, 1)), {"u_turns": "banned"}, {6}),
        (triples((2, 6, 3, 1)), {"junctions": "5"}, {5}),
    ],
)
def test_which_junctions_are_counted(turns, settings, expected):
    outcome = run(crossroads(), trips((1, 6, 1)), turns, **settings)
    assert {via for _, via, _ in movements(outcome)} == expected


def test_a_network_without_junctions_or_lines_gives_an_empty_table():
    outcome = run(crossroads({"w": (1, 5)}, drawn=False), trips((1, 5, 1)))
    assert len(outcome.tables["turn_flows"]) == 0


def test_volumes_come_by_class():
    demand = table_of("demand", origin=[1], destination=[4], car=[10], lorry=[4])
    classes = table_of("classes", name=["car", "lorry"], car_units=[1, 2.5])
    row = movements(run(crossroads(), demand, tables={"classes": classes}))[1, 5, 4]
    assert [row[name] for name in ("flow", "veh_car", "veh_lorry", "pcu_lorry")] == [20, 10, 4, 10]


def test_volumes_add_up_in_the_example_town_with_its_connectors():
    town = example_town()
    settings = {"near_turn_penalty": 0.1, "far_turn_penalty": 0.3, "u_turns": "dead-ends"}
    settings["driving_side"] = "right"
    outcome = run(town["roads"], town["demand"], tables={"zones": town["zones"]}, **settings)
    turns = rows_of(outcome.tables["turn_flows"])
    assert outcome.converged
    assert outcome.result.trips.unreachable == 0
    assert_volumes_add_up(turns, rows_of(outcome.tables["output"]))
    assert {row["penalty"] for row in turns if row["to_road"] is None} == {0}
    assert all(outcome.tables["turn_flows"].geometry)


def test_dijkstra_on_the_turn_graph_confirms_the_gap_on_anaheim(data):
    folder = data / "tntp" / "Anaheim"
    roads = read_table(folder / "Anaheim_net.tntp")
    links = rows_of(run(roads, trips((1, 2, 1)), volumes=False).tables["output"])
    tail, head = (np.array([row[end] for row in links]) for end in ("from_node", "to_node"))
    first, second = np.nonzero((head[:, np.newaxis] == tail) & (head[:, np.newaxis] > 38))
    penalty = np.random.default_rng(1).choice([0, 0.5, np.inf], len(first), p=[0.8, 0.17, 0.03])
    nodes = list(zip(tail[first].tolist(), head[first].tolist(), head[second].tolist()))
    table = triples(*((*turn, value) for turn, value in zip(nodes, penalty.tolist()) if value))

    demand = read_table(folder / "Anaheim_trips.tntp")
    outcome = run(roads, demand, table, junctions=",".join(map(str, set(head[first]))))

    flows, found = outcome.tables["output"].columns, movements(outcome)
    volume = np.array([found[turn]["flow"] for turn in nodes])
    allowed = np.isfinite(penalty)
    assert not volume[~allowed].any()
    assert_volumes_add_up(list(found.values()), rows_of(outcome.tables["output"]))
    cost = (flows["time"][second] + penalty)[allowed]
    onward = dijkstra(csr_matrix((cost, (first[allowed], second[allowed])), (len(tail),) * 2))
    onward += flows["time"][:, np.newaxis]
    cheapest = 0.0
    for row in rows_of(demand):
        if row["origin"] != row["destination"]:
            least = onward[tail == row["origin"]][:, head == row["destination"]].min()
            cheapest += row["trips"] * least if least < np.inf else 0
    paid = flows["flow"] @ flows["time"] + volume[allowed] @ penalty[allowed]
    assert 1 - cheapest / paid == pytest.approx(outcome.result.relative_gap, abs=1e-9)
    assert outcome.result.relative_gap <= 1e-4


def test_lima_s_movements_leave_ways_through_its_centroids(data):
    roads, demand, turns = (read_table(data / "lima", role=r) for r in ("roads", "demand", "turns"))
    outcome = run(roads, demand, turns, junctions="133,134,146,184")
    rows = rows_of(outcome.tables["turn_flows"])
    assert sum(row["flow"] for row in rows if row["from_road"] and row["to_road"]) > 10
    assert any("routes may pass through" in warning for warning in outcome.notes.warnings)


def test_lima_uses_only_its_movements(data, tmp_path):
    lima, flows, volumes = data / "lima", tmp_path / "flows.csv", tmp_path / "turns.csv"
    arguments = [lima, lima / "demand.csv", "-o", flows, "--turns", lima / "movement.csv"]
    assert main(["assign", *map(str, arguments), "--turn-flows", str(volumes), "--quiet"]) == 0
    listed = {(row["ib_link_id"], row["ob_link_id"]) for row in read_csv(lima / "movement.csv")}
    turns = read_csv(volumes)
    through = [row for row in turns if row["from_road"] and row["to_road"]]
    assert {(r["from_road"], r["to_road"]) for r in through if r["banned"] == "0"} <= listed
    assert not floats([row for row in through if row["banned"] == "1"], "flow").any()
    assert floats(through, "flow").sum() > 100_000
    assert_volumes_add_up(turns, read_csv(flows))
