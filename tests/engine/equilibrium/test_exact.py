"""The exact method, against published equilibria, the referee, and Dijkstra's algorithm."""

from dataclasses import replace

import numpy as np
import pytest
from support.equilibria import overloaded, standard, true_gap
from wardrop.engine import Cancelled, Command, Settings, assign
from wardrop.engine.equilibrium import exact
from wardrop.engine.equilibrium.splits import Room
from wardrop.engine.equilibrium.splits.newton import Newton
from wardrop.engine.model import Demand, Selection, Turns, plain_network
from wardrop.engine.results import verdict
from wardrop.engine.settings import WhatIfSettings

SMALL = ("Braess", "SiouxFalls", "Anaheim", "Barcelona", "ChicagoSketch")
LARGE = [
    pytest.param(n, marks=pytest.mark.slow) for n in ("BerlinCenter", "Austin", "Philadelphia")
]


@pytest.mark.parametrize("name", [*SMALL, *LARGE])
def test_the_referee_confirms_a_gap_of_1e_10(data, referee, name):
    network, demand, settings, problem = standard(data, referee, name)
    result = assign(network, demand, replace(settings, gap=1e-10))
    gap, _, imbalance = referee.judge(problem, result.flow)
    assert result.stopped_by == "gap"
    assert abs(gap) <= 1e-10
    assert imbalance <= 1e-12
    assert result.relative_gap == pytest.approx(gap, abs=3e-13)
    assert result.splits.is_divided


@pytest.mark.parametrize("name", ["SiouxFalls", "Anaheim", "ChicagoSketch"])
def test_the_default_gives_the_published_flows_and_1e_12_can_be_had(data, referee, name):
    network, demand, settings, problem = standard(data, referee, name)
    published = referee.read_flows(data / "tntp" / name / f"{name}_flow.tntp")
    result = assign(network, demand, settings)
    assert result.flow == pytest.approx(published, abs=0.05)
    assert any("The flows are exact" in sentence for sentence in verdict(result))
    finest = assign(network, demand, replace(settings, gap=1e-12))
    assert abs(referee.judge(problem, finest.flow)[0]) <= 1e-12


# 189 has the sharp bend of Davidson's marginal cost, on which tangents mislead.
@pytest.mark.parametrize("seed", [*range(40), 189])
def test_overloaded_networks_with_every_awkward_link_reach_1e_9(seed):
    network, demand, settings = overloaded(seed, classes=seed % 2, turns=seed % 4 > 1)
    result = assign(network, demand, replace(settings, optimum="user" if seed % 7 else "system"))
    assert result.stopped_by == "gap"
    assert true_gap(result) <= 1e-9
    assert result.relative_gap == pytest.approx(true_gap(result), abs=1e-11)


def test_neither_threads_nor_memory_change_a_bit(monkeypatch):
    monkeypatch.setattr("wardrop.engine.compiled.workers._SMALL", 0)  # so that threads are used
    network, demand, settings = overloaded(1, classes=True, side=20)
    select = Selection(links=np.arange(50))
    first, *others = (
        assign(network, demand, replace(settings, **values), select=select)
        for values in ({"threads": 1}, {"threads": 2, "memory": 1}, {"threads": 5})
    )
    for other in others:
        assert np.array_equal(other.class_flow, first.class_flow)
        assert np.array_equal(other.selected.flow, first.selected.flow)


@pytest.mark.slow
def test_labels_in_several_batches_change_no_bit(data, referee):
    network, demand, settings, _ = standard(data, referee, "Austin")
    runs = [assign(network, demand, replace(settings, memory=mib)) for mib in (1, 1024)]
    assert np.array_equal(runs[0].flow, runs[1].flow)


@pytest.mark.parametrize(
    ("values", "method", "gap"),
    [
        ({}, "exact", 1e-9),
        ({"method": "bfw"}, "bfw", 1e-4),
        ({"method": "bfw", "gap": 1e-9}, "bfw", 1e-9),
        ({"gap": 1e-5}, "exact", 1e-5),
        ({"preset": "paper"}, "bfw", 0),
    ],
)
def test_the_gap_follows_the_method_unless_it_is_named(values, method, gap):
    settings = Settings(**values)
    assert (settings.method, settings.gap) == (method, gap)
    assert replace(settings, threads=1).aims_high == (not values)


def test_schemes_keep_their_own_gap_under_the_older_methods():
    assert WhatIfSettings(method="cfw").study().gap == 1e-5
    assert WhatIfSettings.of(Settings(method="cfw")).gap == 1e-5
    assert WhatIfSettings.of(Settings()).study().aims_high


@pytest.mark.parametrize("gap", [0.05, 1e-3, 1e-6])
def test_a_named_gap_stops_there(gap):
    network, demand, settings = overloaded(4)
    result = assign(network, demand, replace(settings, gap=gap))
    assert gap / 1e4 < true_gap(result) <= gap
    assert result.iterations < assign(network, demand, settings).iterations


def test_wherever_it_is_stopped_its_flows_are_feasible_and_it_says_how_far_it_got():
    network, demand, settings = overloaded(3, classes=True, turns=True)
    everything = Selection(pairs=np.ones(len(demand.origin), bool))
    for count in range(1, assign(network, demand, settings).iterations):

        def progress(status, count=count):
            return Command.STOP if status.iteration and status.iteration.number == count else None

        result = assign(network, demand, settings, progress, select=everything)
        assert (result.iterations, result.stopped_by) == (count, "user")
        assert result.relative_gap == pytest.approx(true_gap(result), abs=1e-10)
        assert result.selected.flow == pytest.approx(result.flow, abs=1e-7)
        assert result.converged == (result.relative_gap <= 1e-4)
        assert verdict(result)[0].startswith("Converged" if result.converged else "NOT CONVERGED")


def test_it_can_be_cancelled_in_the_finish():
    def progress(status):
        return Command.CANCEL if status.iteration and status.iteration.gap < 1e-5 else None

    with pytest.raises(Cancelled):
        assign(*overloaded(4), progress)


def stall_at(monkeypatch, gap):
    """Return a callback from whose report of this gap on every step makes the flows worse."""
    step, seen = Newton.step, []

    def spoilt(self, effort):
        if min(seen) > gap:
            return step(self, effort)
        return step(self._replace(others=self.others + len(seen) * np.sin(self.others + 1)), effort)

    monkeypatch.setattr(Newton, "step", spoilt)
    return lambda status: seen.append(status.iteration.gap) if status.iteration else None


def test_a_stall_ends_with_the_best_flows_and_converges_unless_a_gap_was_named(monkeypatch):
    network, demand, settings = overloaded(4)
    result = assign(network, demand, settings, stall_at(monkeypatch, 1e-5))
    assert (result.stopped_by, result.converged) == ("stall", True)
    assert result.relative_gap == min(step.gap for step in result.history) > 1e-9
    assert true_gap(result) == pytest.approx(result.relative_gap, rel=1e-4)
    assert "got no closer" in verdict(result)[0]
    monkeypatch.undo()
    named = assign(network, demand, replace(settings, gap=1e-9), stall_at(monkeypatch, 1e-5))
    assert (named.stopped_by, named.converged) == ("stall", False)
    assert verdict(named)[0].startswith("NOT CONVERGED: the run got no closer")


@pytest.mark.parametrize("room", [Room(10, 10**9), Room(10**9, 10)])
def test_without_the_memory_frank_wolfe_goes_on_to_the_usual_gap(monkeypatch, room):
    network, demand, settings = overloaded(4)
    monkeypatch.setattr(exact, "_room", lambda *_: room)
    result = assign(network, demand, settings, select=Selection(nodes=demand.origin))
    assert (result.stopped_by, result.converged) == ("memory", True)
    assert 1e-6 < true_gap(result) <= 1e-4
    assert result.selected.flow == pytest.approx(result.flow, abs=1e-7)
    assert any("more memory" in warning for warning in result.notes.warnings)
    assert "not the memory" in verdict(result)[0]


@pytest.mark.parametrize("router", ["dijkstra", "contraction"])
def test_another_router_gets_frank_wolfe_and_says_so(router):
    network, demand, settings = overloaded(4)
    result = assign(network, demand, replace(settings, router=router))
    older = assign(network, demand, replace(settings, router=router, method="bfw"))
    assert result.converged
    assert result.objective == pytest.approx(older.objective, rel=1e-4)
    assert "method" in [each.kind for each in result.notes.assumptions]


def changed(network, demand, base, change):
    busiest = np.argsort(-base.flow)[:3]
    if change == "closed":
        return replace(network, closed=np.isin(np.arange(network.link_count), busiest)), demand
    if change == "narrowed":
        return replace(
            network, capacity=np.where(base.flow > 200, 0.7, 1) * network.capacity
        ), demand
    if change == "banned":
        moves = np.argwhere(network.head[busiest][:, None] == network.tail)[::2].astype(np.int32)
        bans = Turns(
            busiest[moves[:, 0]].astype(np.int32), moves[:, 1], np.full(len(moves), np.inf)
        )
        return replace(network, turns=bans), demand
    trips = demand.trips * np.random.default_rng(1).uniform(0.5, 1.5, demand.trips.shape)
    return network, replace(demand, trips=trips + (change == "more pairs"))


@pytest.mark.parametrize("change", ["closed", "narrowed", "banned", "other trips", "more pairs"])
@pytest.mark.parametrize("seed", [1, 4, 7, 8])
def test_a_warm_start_from_the_splits_ends_where_a_cold_one_does(seed, change):
    network, demand, settings = overloaded(seed, classes=seed % 2, turns=seed == 7)
    base = assign(network, demand, settings)
    flows = [layer.flow.copy() for layer in base.splits.streams[0].choices.layers]
    study = *changed(network, demand, base, change), settings
    warm, cold = assign(*study, start=base), assign(*study)
    assert warm.warm_started
    assert warm.iterations < cold.iterations
    assert true_gap(warm) <= 1e-9
    assert warm.class_flow == pytest.approx(cold.class_flow, abs=0.1)
    after = (layer.flow for layer in base.splits.streams[0].choices.layers)
    assert all(map(np.array_equal, flows, after))


def test_a_reopened_road_takes_the_trips_that_had_no_route():
    network = plain_network([0, 1], [1, 2], free_time=1, capacity=10)
    demand = Demand(np.array([0, 0]), np.array([1, 2]), np.array([[5.0, 7.0]]))
    cut_off = assign(replace(network, closed=np.array([False, True])), demand)
    assert cut_off.flow.tolist() == [5, 0]
    assert assign(network, demand, start=cut_off).flow.tolist() == [12, 7]


def test_nearly_empty_roads_get_their_flows_too():
    """Equal times need equal shares of capacity, though these cost a billionth of a minute."""
    network = plain_network([0, 0], [1, 1], free_time=1, capacity=np.array([1e4, 3e4]))
    result = assign(network, Demand(np.array([0]), np.array([1]), np.array([[400.0]])))
    assert result.flow == pytest.approx([100, 300], abs=0.01)
