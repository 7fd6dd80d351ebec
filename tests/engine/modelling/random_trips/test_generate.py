"""The demand generator, against scipy's Dijkstra and the geometric distribution."""

import json

import numpy as np
import pytest
from scipy import stats
from scipy.sparse import csr_matrix
from scipy.sparse.csgraph import dijkstra
from support.files import floats, read_csv, save, table_of
from support.graphs import grid, messy_graph
from wardrop.engine import Cancelled, Command, InputError
from wardrop.engine.cli.main import main
from wardrop.engine.example.town import example_town
from wardrop.engine.model.job import Job
from wardrop.engine.model.plain import plain_network
from wardrop.engine.modelling.random_trips.pairs import generate_demand, generate_pairs
from wardrop.engine.tools import assign, generate


def streets(side, seed=0):
    """A grid whose links are 20 to 200 metres long, a few of them one-way."""
    tail, head = grid(side)
    rng = np.random.default_rng(seed)
    kept = rng.random(len(tail)) > 0.08
    return plain_network(tail[kept], head[kept], length=rng.integers(20, 200, kept.sum()) / 1000)


def graph_of(network):
    usable = ~network.closed
    order = np.argsort(network.tail[usable], kind="stable")
    first = np.searchsorted(network.tail[usable][order], np.arange(network.node_count + 1))
    metres = np.rint(1000 * network.length[usable][order])
    return csr_matrix((metres, network.head[usable][order], first), (network.node_count,) * 2)


def true_metres(network, pairs, count):
    graph, limits = graph_of(network), 2000 * pairs.length + 1000
    trips = zip(pairs.origin[:count], pairs.destination, limits)
    return np.array([dijkstra(graph, indices=o, limit=limit)[d] for o, d, limit in trips])


@pytest.mark.parametrize("seed", range(6))
def test_a_trip_ends_at_the_first_node_that_far_away(seed):
    rng = np.random.default_rng(seed)
    nodes, tail, head = messy_graph(rng, 12)
    length = rng.integers(0, 300, len(tail)) / 1000
    network = plain_network(tail, head, nodes, length=length, closed=rng.random(len(tail)) < 0.1)
    pairs = generate_pairs(network, 2000, mean_km=0.5, seed=seed)
    distance = dijkstra(graph_of(network))[pairs.origin]
    far_enough = distance >= np.rint(1000 * pairs.length)[:, np.newaxis]
    first = np.where(far_enough, distance, np.inf).min(axis=1)
    assert np.isfinite(first).all()
    assert np.array_equal(distance[np.arange(2000), pairs.destination], first)


def test_origins_are_uniform_and_lengths_geometric():
    ring = np.arange(400)
    pairs = generate_pairs(plain_network(ring, np.roll(ring, 1), length=2.0), 50_000)
    assert stats.chisquare(np.bincount(pairs.origin)).pvalue > 0.01
    assert stats.kstest(1000 * pairs.length, stats.geom(1 / 40_000).cdf).pvalue > 0.01
    assert pairs.redrawn == 0
    assert not pairs.notes.assumptions


def test_a_length_that_no_node_is_as_far_as_is_drawn_again():
    ring = np.arange(31)
    pairs = generate_pairs(plain_network(ring, np.roll(ring, 1), length=1.0), 50_000)
    geometric = stats.geom(1 / 40_000)
    cut_off = stats.kstest(1000 * pairs.length, lambda x: geometric.cdf(x) / geometric.cdf(30_000))
    assert cut_off.pvalue > 0.01
    assert pairs.redrawn == pytest.approx(50_000 * geometric.sf(30_000), rel=0.02)
    assert [(note.kind, note.count) for note in pairs.notes.assumptions] == [
        ("redrawn_length", pairs.redrawn)
    ]


@pytest.fixture(scope="module")
def city():
    network = streets(220)
    return network, generate_pairs(network, 100_000, mean_km=3, threads=2)


@pytest.mark.slow
def test_the_fast_way_gives_the_exact_way_s_lengths(city):
    network, fast = city
    exact = generate_pairs(network, 2500, mean_km=3, exact=True)
    assert (fast.exact, exact.exact) == (False, True)
    assert np.array_equal(fast.origin[:2500], exact.origin)
    assert (fast.destination[:2500] != exact.destination).mean() > 0.3
    ours, theirs = true_metres(network, fast, 2500), true_metres(network, exact, 2500)
    # Both ways drew the same lengths, so these bounds are far tighter than two samples allow.
    assert stats.ks_2samp(ours, theirs).statistic < 0.02
    assert ours.mean() == pytest.approx(theirs.mean(), rel=0.015)
    assert (fast.origin != fast.destination).all()
    assert fast.destination.min() >= 0


def test_the_seed_alone_decides(city):
    network, pairs = city
    again = generate_pairs(network, 100_000, mean_km=3, threads=3)
    assert all(np.array_equal(a, b) for a, b in zip(pairs[:3], again[:3]))
    other = generate_pairs(network, 100, mean_km=3, seed=2)
    assert (other.origin != pairs.origin[:100]).all()


def test_generating_can_be_cancelled(city):
    def cancel(status):
        return Command.CANCEL if status.fraction > 0 else None

    with pytest.raises(Cancelled):
        generate_pairs(city[0], 100_000, mean_km=3, progress=cancel)


def test_a_zone_is_not_crossed_and_a_sink_starts_no_trip():
    network = plain_network([0, 1], [1, 2], length=1.0)
    network.crossable[1] = False
    demand = generate_demand(network, 100)
    assert list(zip(demand.origin, demand.destination)) == [(0, 1), (1, 2)]
    assert demand.trips.sum() == 100
    assert {note.kind: note.count for note in demand.notes.assumptions}["stranded_origin"] == 1


@pytest.mark.parametrize(
    ("length", "arguments", "words"),
    [
        (np.nan, {}, "no length: 2"),
        (0.0, {}, "No trip can be generated"),
        (1.0, {"count": 0}, "Number of trips"),
        (1.0, {"mean_km": -1}, "Mean trip length"),
    ],
)
def test_bad_input_is_named(length, arguments, words):
    with pytest.raises(InputError, match=words):
        generate_pairs(plain_network([0, 1], [1, 0], length=length), **{"count": 5, **arguments})


@pytest.mark.parametrize("with_zones", [False, True])
def test_its_table_is_assigned_on_roads_without_node_ids(with_zones):
    town = example_town()
    tables = {name: town[name] for name in ("roads", "zones")[: 1 + with_zones]}
    settings = generate.TOOL.settings(trip_count=500, mean_length=2, join_by="geometry")
    table = generate.TOOL.run(Job(tables, settings)).tables["output"]
    result = assign.TOOL.run(
        Job({**tables, "demand": table}, assign.TOOL.settings(join_by="geometry"))
    ).result
    assert result.trips.assigned == 500
    assert ("origin_x" in table.columns) != with_zones
    ends = zip(*map(result.network.node_labels, (result.demand.origin, result.demand.destination)))
    assert set(ends) == set(zip(table.columns["origin"], table.columns["destination"]))


def test_it_needs_no_capacities_and_warns_of_an_unknown_unit():
    roads = table_of("roads", from_node=["a"], to_node=["b"], length=[3], free_time=[1])
    outcome = generate.TOOL.run(Job({"roads": roads}, generate.TOOL.settings(trip_count=7)))
    assert [column.tolist() for column in outcome.tables["output"].columns.values()] == [
        ["a"],
        ["b"],
        [7],
        [1],  # the mark of synthetic trips
    ]
    assert any("as if it were km" in warning for warning in outcome.notes.warnings)


def test_the_command_feeds_assign(tmp_path):
    text = "from_node,to_node,capacity,free_time,length_km\n1,2,100,1,1\n2,1,100,1,1\n"
    roads, demand, flows = (
        save(tmp_path, "roads.csv", text),
        tmp_path / "od.csv",
        tmp_path / "f.csv",
    )
    assert main(["generate", str(roads), "-o", str(demand), "--trip-count", "60"]) == 0
    summary = tmp_path / "run.json"
    assert main(["assign", *map(str, [roads, demand, "-o", flows, "--summary", summary])]) == 0
    assert "synthetic" in " ".join(json.loads(summary.read_text("utf-8"))["doubts"]).lower()
    assert floats(read_csv(flows), "flow").tolist() == floats(read_csv(demand), "trips").tolist()
    assert floats(read_csv(flows), "flow").sum() == 60
