"""Equilibria worked by hand, the stopping rules, and what a run promises its caller."""

from dataclasses import replace

import numpy as np
import pytest
from support.graphs import grid, imbalance, messy_graph, random_pairs, shortest
from wardrop.engine import Cancelled, Command, InputError, Settings, assign
from wardrop.engine.model.demand import Demand
from wardrop.engine.model.plain import plain_network


def trips_between(*rows):
    origin, destination, trips = zip(*rows)
    return Demand(
        np.array(origin, np.int32), np.array(destination, np.int32), np.array([trips], float)
    )


def braess(**values):
    network = plain_network(
        [0, 0, 2, 2, 3],
        [2, 3, 1, 3, 1],
        free_time=[1e-8, 50, 50, 10, 1e-8],
        alpha=[1e9, 0.02, 0.02, 0.1, 1e9],
        beta=1,
        capacity=1,
        **values,
    )
    return network, trips_between((0, 1, 6))


def congested(side=12, pairs=400):
    rng = np.random.default_rng(0)
    tail, head = grid(side)
    network = plain_network(
        tail, head, free_time=rng.uniform(1, 3, len(tail)), capacity=rng.uniform(20, 90, len(tail))
    )
    origin, destination = random_pairs(rng, side * side, pairs)
    return network, Demand(origin, destination, rng.uniform(0, 12, (1, len(origin))))


@pytest.mark.parametrize("method", ["bfw", "cfw", "fw", "msa"])
def test_braess(method):
    result = assign(*braess(), Settings(method=method, gap=1e-7))
    assert result.flow == pytest.approx([4, 2, 2, 2, 4], abs=1e-4)
    assert result.pair_cost[0, 0] == pytest.approx(92, abs=1e-3)
    assert result.converged


def test_braess_system_optimum_and_its_tolls():
    optimum = assign(*braess(), Settings(optimum="system", gap=1e-10))
    assert optimum.flow == pytest.approx([3, 3, 3, 0, 3], abs=1e-5)
    assert optimum.total_cost == pytest.approx(498)
    assert optimum.price_of_anarchy == pytest.approx(552 / 498)
    tolled = assign(*braess(toll=optimum.marginal_toll), Settings(toll_factor=1, gap=1e-10))
    assert tolled.flow == pytest.approx(optimum.flow, abs=1e-4)


def test_all_or_nothing_takes_the_free_flow_route_and_is_not_called_converged():
    result = assign(*braess(), Settings(method="aon"))
    assert result.flow.tolist() == [6, 0, 0, 6, 6]
    assert result.relative_gap == pytest.approx(1 - 110 / 136)
    assert (result.converged, result.stopped_by, result.iterations) == (False, "method", 1)


@pytest.mark.parametrize(
    ("values", "settings", "flows"),
    [
        ({}, {}, [50, 50]),
        ({"preload": [20, 0]}, {}, [40, 60]),
        ({"toll": [1, 0]}, {}, [50, 50]),
        ({"toll": [1, 0]}, {"toll_factor": 4}, [30, 70]),
        ({"weighed_length": [1, 3]}, {"distance_factor": 3}, [80, 20]),
        ({"closed": [True, False]}, {}, [0, 100]),
    ],
)
def test_two_parallel_links_by_hand(values, settings, flows):
    network = plain_network([0, 0], [1, 1], free_time=10, capacity=100, alpha=1, beta=1, **values)
    result = assign(network, trips_between((0, 1, 100)), Settings(gap=1e-12, **settings))
    assert result.flow == pytest.approx(flows)


def test_a_zone_is_not_crossed_and_the_trips_add_up():
    network = plain_network([0, 1, 0, 2], [1, 2, 2, 2], node_count=4, free_time=[1, 1, 9, 0])
    network.crossable[1] = False
    demand = trips_between((0, 2, 1), (0, 1, 2), (1, 2, 4), (1, 1, 8), (0, 3, 16), (2, 0, 32))
    result = assign(network, replace(demand, unknown_zone=64.0))
    assert result.flow.tolist() == [2, 4, 1, 0]
    assert result.trips == (127, 7, 8, 48, 64)


@pytest.mark.parametrize("seed", range(20))
def test_no_trip_runs_round_a_loop_of_free_links(seed):
    rng = np.random.default_rng(seed)
    tail, head = grid(9)
    network = plain_network(tail, head, free_time=np.tile(rng.choice([0, 0, 0.1, 0.7], 144), 2))
    origin, destination = random_pairs(rng, 81, 5)
    flow = assign(network, trips_between((origin[0], destination[0], 1))).flow
    assert np.bincount(head, flow).max() == 1
    assert flow[head == origin[0]].sum() == 0


@pytest.mark.parametrize("seed", range(16))
def test_the_reported_gap_is_the_true_gap_of_conserved_flows(seed):
    rng = np.random.default_rng(seed)
    nodes, tail, head = messy_graph(rng, side=10)
    free = rng.choice([0, 1, 2.5], len(tail))
    network = plain_network(
        tail, head, nodes, free_time=free, capacity=rng.uniform(30, 200, len(tail))
    )
    origin, destination = random_pairs(rng, nodes, 300)
    trips = rng.uniform(0, 5, len(origin))
    settings = Settings(method="bfw", delay=["bpr", "davidson", "conical", "akcelik"][seed % 4])
    result = assign(network, Demand(origin, destination, trips[None]), settings)

    cheapest = shortest(nodes, tail, head, result.time)[0][origin, destination]
    trips = trips * np.isfinite(cheapest)
    gap = 1 - trips @ np.nan_to_num(cheapest, posinf=0) / (result.flow @ result.time)
    assert result.converged
    assert result.relative_gap == pytest.approx(gap, abs=1e-10)
    assert abs(imbalance(nodes, tail, head, result.flow, origin, destination, trips)).max() < 1e-9
    assert result.flow.min() >= 0
    assert (np.diff([step.objective for step in result.history]) <= 1e-9 * result.objective).all()


def test_each_conjugacy_saves_iterations():
    runs = [assign(*congested(), Settings(method=m, gap=3e-5)) for m in ("bfw", "cfw", "fw")]
    assert runs[0].iterations < runs[1].iterations < runs[2].iterations
    assert [run.objective for run in runs] == pytest.approx([runs[0].objective] * 3, 1e-4)


def test_any_number_of_threads_gives_the_same_bits():
    problem = congested(side=260, pairs=270_000)
    one, three = (assign(*problem, Settings(threads=n, max_iterations=5)) for n in (1, 3))
    np.testing.assert_array_equal(one.flow, three.flow)
    np.testing.assert_array_equal(np.array(one.history)[:, :-1], np.array(three.history)[:, :-1])


def test_the_history_holds_the_changes_between_iterations():
    third, fourth = (assign(*congested(), Settings(max_iterations=n)) for n in (3, 4))
    assert (fourth.converged, fourth.stopped_by, fourth.iterations) == (False, "iterations", 4)
    last, change = fourth.history[-1], abs(fourth.pair_cost / third.pair_cost - 1)
    assert (last.largest_change, last.mean_change) == pytest.approx((change.max(), change.mean()))
    for share, old, new in (
        (last.stable_flows, third.flow, fourth.flow),
        (last.stable_costs, third.time, fourth.time),
    ):
        assert share == np.mean((abs(new - old) < 0.01 * old) | (new == old))


def test_stopping_by_the_largest_change_and_by_time():
    result = assign(*congested(), Settings(gap=0, max_change=1e-2))
    assert (result.converged, result.stopped_by) == (True, "change")
    assert result.history[-1].largest_change <= 1e-2 < result.history[-2].largest_change
    result = assign(*congested(), Settings(max_seconds=0))
    assert (result.converged, result.stopped_by, result.iterations) == (False, "time", 1)


def test_costs_that_stand_still_far_from_equilibrium_are_not_convergence():
    network = plain_network([0] * 3, [1] * 3, free_time=[10, 10, 11], capacity=100)
    result = assign(network, trips_between((0, 1, 400)), Settings(gap=0, max_change=1e-5))
    assert result.history[0].largest_change == 0
    assert result.relative_gap < 1e-3


def test_demand_for_another_network_is_refused():
    with pytest.raises(InputError, match="another network"):
        assign(braess()[0], trips_between((0, 4, 1)))


def test_a_run_beyond_the_free_memory_is_refused_at_once(monkeypatch):
    monkeypatch.setattr("wardrop.engine.core.limits.free_memory", lambda: 2**26)
    with pytest.raises(InputError, match="GiB of memory"):
        assign(plain_network(*grid(300)), trips_between((0, 1, 1)))


def test_the_callback_sees_each_iteration_and_can_stop_or_cancel():
    seen = []

    def stop_at_three(status):
        seen.append(status)
        return Command.STOP if status.iteration and status.iteration.number == 3 else None

    result = assign(*congested(), progress=stop_at_three)
    assert (result.stopped_by, result.converged) == ("user", False)
    assert [status.iteration.number for status in seen if status.iteration] == [1, 2, 3]
    np.testing.assert_array_equal(
        result.flow, assign(*congested(), Settings(max_iterations=3)).flow
    )
    for stage in ("order", "solve"):
        with pytest.raises(Cancelled):
            assign(
                *congested(), progress=lambda s, at=stage: Command.CANCEL if s.stage == at else None
            )


def test_frank_wolfes_warm_start_is_used_only_where_its_flows_are_feasible():
    network, demand = congested()
    settings = Settings(method="bfw", gap=1e-6)
    base = assign(network, demand, settings)
    narrowed = replace(network, capacity=network.capacity * np.where(base.flow > 60, 0.9, 1))
    warm, cold = assign(narrowed, demand, settings, start=base), assign(narrowed, demand, settings)
    assert warm.warm_started
    assert warm.objective == pytest.approx(cold.objective, 2e-6)

    closed = replace(network, closed=base.flow == base.flow.max())
    assert not assign(closed, demand, Settings(method="bfw"), start=base).warm_started
    doubled = replace(demand, trips=demand.trips * 2)
    assert not assign(network, doubled, Settings(method="bfw"), start=base).warm_started

    demand = trips_between((0, 1, 5), (0, 2, 7))
    cut_off = assign(plain_network([0], [1], 3, free_time=1), demand)
    joined = assign(plain_network([0, 1], [1, 2], free_time=1), demand, start=cut_off)
    assert joined.flow.tolist() == [12, 7]


def test_times_that_overflow_are_an_error():
    network = plain_network([0], [1], free_time=1, capacity=1e-3, beta=200)
    with pytest.raises(InputError, match="beyond any number"):
        assign(network, trips_between((0, 1, 1e6)))
