"""Gravity, growth and feedback, against a published model and cases solved by other means."""

import json

import numpy as np
import pytest
from scipy.optimize import brentq
from support.files import floats, read_csv, save, table_of
from support.questions import ZONES, ask, study, true_paths
from wardrop.engine import InputError
from wardrop.engine.cli.main import main
from wardrop.engine.sources.read import read_table


def matrix_of(outcome, ids):
    columns, trips = outcome.tables["output"].columns, np.zeros((len(ids), len(ids)))
    ends = ([list(ids).index(each) for each in columns[end]] for end in ("origin", "destination"))
    trips[tuple(ends)] = columns["trips"]
    return trips


def listed(matrix, name, ids=None):
    ids = ids or range(1, len(matrix) + 1)
    cells = [(a, b, float(v)) for a, row in zip(ids, matrix) for b, v in zip(ids, row) if v == v]
    return table_of(name, **dict(zip(("origin", "destination", name), zip(*cells))))


def zones_of(productions, attractions, ids=None):
    ids = ids or range(1, len(productions) + 1)
    ends = {"productions": map(float, productions), "attractions": map(float, attractions)}
    return table_of("zones", zone_id=ids, **ends)


def on_costs(cost, productions, attractions, **settings):
    tables = {"zones": zones_of(productions, attractions), "costs": listed(cost, "cost")}
    return ask("distribute", tables, **settings)


def plain_gravity(cost, productions, attractions, decay):
    trips = np.exp(-decay * cost)
    for _ in range(500):
        trips *= (productions / trips.sum(axis=1))[:, None]
        trips *= attractions / trips.sum(axis=0)
    return trips


@pytest.mark.parametrize(("number", "power", "decay"), [(101, 3, 1), (103, 0, 0.5), (105, 0, 0.2)])
def test_gnieznos_matrices_are_reproduced(data, number, power, decay):
    text = (data / "gniezno" / "MOMM_full_dmd.dmd").read_text("cp1250")
    lines = text.partition("$MATRIXSINGLELISTITEM")[2].partition("\n\n")[0].splitlines()[1:]
    cells = np.array([line.split(";") for line in lines], float)
    ids = np.unique(cells[:, 1])
    cost, true = np.zeros((2, len(ids), len(ids)))
    for matrix, wanted in ((cost, 10), (true, number)):
        own = cells[cells[:, 0] == wanted]
        matrix[np.searchsorted(ids, own[:, 1]), np.searchsorted(ids, own[:, 2])] = own[:, 3]
    found = on_costs(cost, true.sum(axis=1), true.sum(axis=0), decay=decay, cost_power=power)
    assert np.abs(matrix_of(found, range(1, 29)) - true).sum() < 1e-4 * true.sum()
    costs = read_table(data / "gniezno" / "MOMM_full_dmd.dmd", layer="10")
    zones = zones_of(true.sum(axis=1), true.sum(axis=0), ids.astype(int).tolist())
    found = ask("distribute", {"zones": zones, "costs": costs}, decay=decay, cost_power=power)
    assert np.abs(matrix_of(found, ids) - true).sum() < 1e-4 * true.sum()


def test_feedback_on_two_origins_and_two_destinations(tmp_path):
    roads = "from_node,to_node,capacity,free_time,alpha,beta\n"
    roads += "1,3,10,1,1,1\n2,4,10,1,1,1\n1,4,30,3,1,1\n2,3,30,3,1,1\n"
    zones = save(tmp_path, "zones.csv", "zone_id,p,a\n1,10,0\n2,10,0\n3,0,10\n4,0,10\n")
    arguments = ["distribute", zones, "--roads", save(tmp_path, "roads.csv", roads), "--feedback"]
    arguments += ["--productions", "p", "--attractions", "a", "--decay", "0.5"]
    arguments += ["-o", tmp_path / "od.csv", "--summary", tmp_path / "s.json"]
    assert main(list(map(str, arguments))) == 0
    straight = brentq(lambda f: np.log(f / (10 - f)) - 0.5 * (3 - 0.2 * f), 1, 9)
    assert straight == pytest.approx(6.917388, abs=1e-6)
    found = floats(read_csv(tmp_path / "od.csv"), "trips")
    assert found == pytest.approx([straight, 10 - straight, 10 - straight, straight], abs=1e-6)
    assert json.loads((tmp_path / "s.json").read_text())["feedback"]["gap"] <= 1e-6


def grid_costs(tables, time):
    vehicle = ("trips", 1.0, 0.0, "toll", None)
    paths = [true_paths(tables, time, vehicle, origin) for origin in ZONES]
    cost = np.array([[row[end][0] for end in ZONES] for row in paths])
    np.fill_diagonal(cost, np.inf)
    np.fill_diagonal(cost, cost.min(axis=1) / 2)
    return cost


@pytest.mark.parametrize("kind", ["plain", "turns"])
@pytest.mark.parametrize("feedback", [False, True])
def test_trips_are_those_of_gravity_on_the_roads_own_costs(kind, feedback):
    tables, (starts, ends) = study(kind), np.random.default_rng(1).uniform(500, 1200, (2, 7))
    del tables["demand"]
    tables["zones"] = zones_of(starts, ends, ZONES)
    settings = {"gap": 1e-7, "feedback_gap": 1e-4, "u_turns": "allowed"}
    found = ask("distribute", tables, decay=0.15, feedback=feedback, **settings)
    time = tables["roads"].columns["free_time"]
    if feedback:
        run = ask(
            "assign", {**tables, "demand": found.tables["output"]}, gap=1e-7, u_turns="allowed"
        )
        assert (run.result.time > 1.2 * time).any()
        time = run.result.time
    true = plain_gravity(grid_costs(tables, time), starts, ends * starts.sum() / ends.sum(), 0.15)
    assert found.converged
    assert matrix_of(found, ZONES) == pytest.approx(true, rel=2e-3 if feedback else 1e-7)


def test_feedback_that_falls_short_says_so_first():
    tables = {"roads": study()["roads"], "zones": zones_of([900] * 7, [900] * 7, ZONES)}
    found = ask("distribute", tables, feedback=True, feedback_gap=0, method="fw", gap=1e-2)
    assert not found.converged
    assert found.verdict[0].startswith("NOT CONVERGED")


def test_the_decay_is_found_from_the_mean_cost():
    random = np.random.default_rng(2)
    cost, ends = random.uniform(2, 40, (9, 9)), random.uniform(10, 90, 9)
    true = plain_gravity(cost, ends, ends[::-1], 0.137)
    found = on_costs(cost, ends, ends[::-1], mean_cost=float((true * cost).sum() / true.sum()))
    assert found.figures["decay"] == pytest.approx(0.137)
    for impossible in (1, 39):
        with pytest.raises(InputError, match="No decay gives"):
            on_costs(cost, ends, ends[::-1], mean_cost=impossible)


def test_at_the_origins_alone_attractions_are_weights_and_a_zones_own_cost_is_half_the_nearest():
    cost = np.array([[np.nan, 4, 6], [4, 1, 2], [6, 2, np.nan]])
    found = on_costs(cost, [100, 0, 0], [1, 2, 3], decay=0.5, cost_power=-1, balance="origins")
    weights = np.array([1, 2, 3]) * np.exp(-0.5 * np.array([2, 4, 6])) / [2, 4, 6]
    assert matrix_of(found, [1, 2, 3])[0] == pytest.approx(100 * weights / weights.sum())


def test_costs_far_beyond_the_decay_do_not_underflow():
    found = on_costs(np.array([[1, 5000], [1, 6000]]), [10, 10], [5, 15], decay=1)
    assert matrix_of(found, [1, 2]).sum(axis=0) == pytest.approx([5, 15])


def test_trip_ends_may_be_rates_on_several_fields():
    zones = table_of("zones", zone=["a", "b"], HH=[100, 300], **{"all jobs": [50, None]})
    tables = {"zones": zones, "costs": listed(np.ones((2, 2)), "cost", ["a", "b"])}
    found = ask("distribute", tables, productions='0.5*hh + "all jobs" * 2', attractions="all jobs")
    assert matrix_of(found, ["a", "b"]).tolist() == [[150, 0], [150, 0]]
    kinds = {each.kind for each in found.notes.assumptions}
    assert kinds >= {"blank_zone_value", "scaled_attractions", "assumed_decay"}
    with pytest.raises(InputError, match="no field “homes”"):
        ask("distribute", tables, productions="2 * homes", attractions="hh")


def grown(old, productions, attractions, **settings):
    tables = {"zones": zones_of(productions, attractions), "grow": listed(old, "trips")}
    return matrix_of(ask("distribute", tables, **settings), range(1, len(old) + 1))


def test_growth_keeps_the_pattern_and_meets_the_totals():
    old = np.array([[0, 20, 10], [30, 5, 15], [10, 40, 0]])
    true = old * np.array([[1.1], [2], [0.7]]) * [1, 1.5, 0.8]
    assert grown(old, true.sum(axis=1), true.sum(axis=0)) == pytest.approx(true)
    doubled = grown(old, [60, 50, 50], [0, 0, 0], balance="origins")
    assert doubled == pytest.approx(old * [[2], [1], [1]])


@pytest.mark.parametrize(
    ("old", "productions", "attractions", "message"),
    [
        ([[0, 5, 0], [5, 0, 0], [0, 0, 0]], [5, 5, 1], [6, 5, 0], "nowhere to go: 3"),
        ([[0, 5, 0], [5, 0, 0], [0, 0, 0]], [6, 5, 0], [5, 5, 1], "nowhere to come from: 3"),
        ([[0, 5, 0], [5, 0, 5], [5, 5, 0]], [9, 2, 0], [4, 4, 3], "5 trips.*zones 1 .*zones 1, 3 "),
    ],
)
def test_impossible_growth_names_the_zones(old, productions, attractions, message):
    with pytest.raises(InputError, match=message):
        grown(np.array(old), productions, attractions)


def test_contradictory_requests_are_refused():
    zones, costs = zones_of([1, 1], [1, 1]), listed(np.ones((2, 2)), "cost")
    twice = table_of("costs", origin=[1, 1], destination=[2, 2], cost=[3, 4])
    for tables, settings, message in (
        ({}, {}, "either the roads"),
        ({"costs": costs}, {"decay": 1, "mean_cost": 1}, "either the decay"),
        ({"costs": costs}, {"feedback": True}, "needs the roads"),
        ({"costs": twice}, {}, "row 1: this pair comes again"),
    ):
        with pytest.raises(InputError, match=message):
            ask("distribute", {"zones": zones, **tables}, **settings)


def test_costs_may_be_a_matrix_with_gaps(tmp_path):
    square = save(tmp_path, "costs.csv", "zone,3,1,2\n1,6,0,3.75\n2,3.75,2,\n3,1.5,,4\n")
    pairs = listed([[0, 3.75, 6], [2, np.nan, 3.75], [np.nan, 4, 1.5]], "cost")
    zones = zones_of([120, 40, 10], [30, 100, 40])
    ends = {"productions": "productions", "attractions": "attractions", "decay": 0.2}
    found, true = (
        matrix_of(ask("distribute", {"zones": zones, "costs": costs}, **ends), (1, 2, 3))
        for costs in (read_table(square), pairs)
    )
    assert found == pytest.approx(true)
    assert found[2, 0] == 0 < found[1, 1]
