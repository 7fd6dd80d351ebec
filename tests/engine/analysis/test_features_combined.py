"""Every question of a study with all features at once, against sums made from its tables."""

import numpy as np
import pytest
import shapely
from support.files import table_of
from support.questions import (
    CLASSES,
    CRS,
    ZONES,
    ask,
    cheapest_total,
    edited,
    place,
    study,
    totals_of,
    true_paths,
)
from support.roads import drawn
from support.turns import rows_of
from wardrop.engine.core.numerals import amount

PERIOD, GROWTH = 2.0, 1.7
RUN = {"capacity_factor": PERIOD, "demand_factor": GROWTH, "gap": 1e-6, "max_iterations": 20_000}
OPTIMA = pytest.mark.parametrize("optimum", ["user", "system"])


@pytest.fixture
def tables():
    """Classes with their own tolls and bans, turn rules, and a preload."""
    tables = study("classes and turns", 2)
    random, count = np.random.default_rng(2), len(tables["roads"])
    tables["roads"].columns["preload"] = random.uniform(0, 300, count) * (
        random.random(count) < 0.4
    )
    return tables


def times(tables, flow):
    """Return the BPR time and its slope."""
    roads = tables["roads"].columns
    load, capacity = flow + roads["preload"], PERIOD * roads["capacity"]
    delay = roads["free_time"] * 0.15 * (load / capacity) ** 4
    return roads["free_time"] + delay, 4 * delay / np.where(load > 0, load, 1)


def sums(tables, optimum):
    """Assign the tables, and return the flows and the totals that follow from the vehicles."""
    outcome = ask("assign", tables, "turn_flows", optimum=optimum, junctions="all", **RUN)
    roads, flows = tables["roads"].columns, outcome.tables["output"]
    vehicles = {name: flows.columns[f"veh_{name}"] for name, *_ in CLASSES}
    flow = sum(units * vehicles[name] for name, units, *_ in CLASSES)
    time = times(tables, flow)[0]
    rules = {tuple(row[:3]): row[3] for row in zip(*tables["turns"].columns.values())}
    minutes = cost = 0.0
    for name, units, factor, toll, _ in CLASSES:
        own = vehicles[name] @ time
        for turn in rows_of(outcome.tables["turn_flows"]):
            if turn[f"veh_{name}"]:  # a ban that is used fails here
                rule = rules.get((turn["from_node"], turn["via_node"], turn["to_node"]), 0)
                own += turn[f"veh_{name}"] * float(rule)
        minutes += own
        cost += units * (own + factor * vehicles[name] @ roads[toll])
    totals = {
        "vehicle_hours": minutes / 60,
        "vehicle_km": sum(vehicles.values()) @ roads["length_km"],
        "delay_hours": sum(vehicles.values()) @ (time - roads["free_time"]) / 60,
        "cost_hours": cost / 60,
    }
    assert flows.columns["flow"] == pytest.approx(flow)
    return outcome, totals


def busiest(outcome):
    return int(outcome.tables["output"].columns["flow"].argmax())


@OPTIMA
def test_the_totals_the_loads_and_the_gap(tables, optimum):
    outcome, true = sums(tables, optimum)
    flows, roads = outcome.tables["output"], tables["roads"].columns
    found = outcome.summary["totals"]
    assert {**found, "cost": found["cost"] / 60} == pytest.approx(
        {name.replace("cost_hours", "cost"): total for name, total in true.items()}
    )
    flow = flows.columns["flow"]
    time, slope = times(tables, flow)
    assert flows.columns["time"] == pytest.approx(time)
    ratio = (flow + roads["preload"]) / (PERIOD * roads["capacity"])
    assert flows.columns["vc_ratio"] == pytest.approx(ratio)
    toll = flow * slope * (optimum == "system")
    assert flows.columns.get("mc_toll", toll) == pytest.approx(toll)
    # Every vehicle, whatever its car units, sees the same marginal-cost toll.
    flows.columns["time"] = time + toll
    gap = 1 - GROWTH * cheapest_total(tables, flows) / (60 * true["cost_hours"] + flow @ toll)
    assert gap == pytest.approx(outcome.figures["relative_gap"], abs=1e-9)


@OPTIMA
def test_what_if_a_batch_and_compare_equal_two_runs_of_edited_roads(tables, optimum, tmp_path):
    base, before = sums(tables, optimum)
    row = busiest(base)
    roads = edited(edited(tables["roads"], row, capacity=150), 40, toll=0.5, lorry_toll=0.5)
    scheme, after = sums({**tables, "roads": roads}, optimum)
    changes = table_of(
        "changes", action=["capacity", "toll"], road_id=[101 + row, 141], value=[150, 0.5]
    )
    both = {**tables, "changes": changes}
    found = totals_of(ask("whatif", both, optimum=optimum, **RUN))
    for name in before:
        true = after[name] - before[name]
        assert found[name]["change"] == pytest.approx(true, abs=found[name]["noise"])
    batch = ask("scenarios", both, optimum=optimum, folder=str(tmp_path), **RUN)
    (batch,) = rows_of(batch.tables["output"])
    assert batch["hours_diff"] == pytest.approx(found["vehicle_hours"]["change"])
    assert batch["harm"] == pytest.approx(found["cost_hours"]["change"])
    saved = {"before": base.tables["output"], "after": scheme.tables["output"]}
    compared = totals_of(ask("compare", saved))
    for name in ("vehicle_km", "delay_hours"):
        assert compared[name]["change"] == pytest.approx(after[name] - before[name])


@OPTIMA
def test_selected_trips_are_vehicles_and_selected_flows_are_car_units(tables, optimum):
    base = ask("assign", tables, optimum=optimum, **RUN)
    row = busiest(base)
    found = ask("select_link", tables, select_road=str(101 + row), optimum=optimum, **RUN)
    link, pairs = rows_of(found.tables["output"])[row], found.tables["pairs"].columns
    assert link["sel_flow"] == pytest.approx(link["flow"]) == pairs["car_units"].sum()
    assert pairs["veh_lorry"].sum() == pytest.approx(link["veh_lorry"])
    assert found.figures["selected_trips"] == pytest.approx(link["veh_car"] + link["veh_lorry"])
    found = ask("select_zone", tables, zone="9", ends="from", optimum=optimum, **RUN)
    time = found.tables["output"].columns["time"]
    true = sum(
        GROWTH * trip[vehicle[0]]
        for vehicle in CLASSES
        for trip in rows_of(tables["demand"])
        if trip["origin"] == 9 != trip["destination"]
        and true_paths(tables, time, vehicle, 9)[trip["destination"]][0] > 0
    )
    assert found.figures["selected_trips"] == pytest.approx(true)


@OPTIMA
def test_skims_and_travel_times_are_at_the_real_times_with_the_preload(tables, optimum):
    skims = ask("skims", tables, optimum=optimum, **RUN)
    time, free = times(tables, skims.result.flow)[0], tables["roads"].columns["free_time"]
    origin, lorry = ZONES[2], CLASSES[1]
    true, true_free = (true_paths(tables, each, lorry, origin) for each in (time, free))
    rows = rows_of(skims.tables["output"])
    rows = [row for row in rows if (row["class"], row["origin"]) == ("lorry", origin)]
    asked = {"zone": str(origin), "vehicle_class": "lorry", "optimum": optimum, **RUN}
    zones = rows_of(ask("reach", tables, "zone_times", **asked).tables["zone_times"])
    assert len(rows) == len(zones) == len(ZONES)
    for row, zone in zip(rows, zones):
        cost, minutes, km, toll = true[row["destination"]]
        found = [row[name] for name in ("cost", "time", "distance", "toll", "free_cost")]
        assert found == pytest.approx([cost, minutes, km, toll, true_free[row["destination"]][0]])
        assert (zone["minutes"], zone["distance"]) == pytest.approx((minutes, km))


def test_geh_is_of_vehicles_in_an_hour(tables):
    base = ask("assign", tables, **RUN)
    link = rows_of(base.tables["output"])[busiest(base)]
    counts = table_of("counts", road_id=[link["road_id"]], count=[900])
    found = ask("counts", {"flows": base.tables["output"], "counts": counts}, hours=PERIOD)
    flow, count = (link["veh_car"] + link["veh_lorry"]) / PERIOD, 900 / PERIOD
    geh = (2 * (flow - count) ** 2 / (flow + count)) ** 0.5
    assert found.tables["output"].columns["geh"] == pytest.approx([geh])


@OPTIMA
def test_the_worst_closure_costs_what_two_runs_say(tables, optimum, tmp_path):
    asked = {"busiest": 2, "each_direction": True, "folder": str(tmp_path)}
    ranking = ask("rank", tables, **asked, optimum=optimum, **RUN)
    worst = rows_of(ranking.tables["output"])[0]
    roads = edited(tables["roads"], worst["road_id"] - 101, free_time=1e4)
    before, after = (sums(each, optimum)[1] for each in (tables, {**tables, "roads": roads}))
    assert worst["cut_off"] == 0
    for column, name in (("harm", "cost_hours"), ("hours_diff", "vehicle_hours")):
        assert worst[column] == pytest.approx(after[name] - before[name], abs=worst["noise"])


@pytest.mark.parametrize(
    ("tool", "asked"),
    [
        ("skims", {}),
        ("reach", {"zone": "9"}),
        ("select_zone", {"zone": "9"}),
        ("select_link", {"select_road": "110"}),
    ],
)
def test_every_answer_says_if_it_rests_on_an_optimum_or_on_lost_trips(tables, tool, asked):
    leaving = tables["roads"].columns["from_node"] == 1
    tables["roads"] = edited(tables["roads"], leaving, narrow=1)
    said = " ".join(ask(tool, tables, optimum="system", gap=1e-2, **asked).verdict)
    assert "the system optimum, not the user equilibrium" in said
    assert "NOT ASSIGNED" in said
    lost = [row for row in rows_of(tables["demand"]) if row["origin"] == 1 != row["destination"]]
    largest = max(lost, key=lambda row: row["lorry"])
    count = amount(sum(row["lorry"] for row in lost))
    assert f"“lorry” with no route: {count}. Largest first: 1 → {largest['destination']} (" in said
    assert "“car”" not in said or tool == "reach"


@pytest.mark.parametrize(
    ("count", "words"), [(2, "In iteration 2, the"), (3, "In iterations 2, 3")]
)
def test_the_verdict_names_one_iteration_in_the_singular(tables, count, words):
    assert ask("assign", tables, max_iterations=count).verdict[-1].startswith(words)


def test_a_new_road_among_zones_and_penalties_by_angle_equals_roads_that_hold_it():
    ends = zip(*(study()["roads"].columns[name] for name in ("from_node", "to_node")))
    lines = [[tuple(place(a)), tuple(place(b))] for a, b in ends if a < b]
    bypass = [tuple(place(2)), tuple(place(15) + np.array([400, 700])), tuple(place(29))]
    speeds = np.random.default_rng(1).uniform(30, 60, len(lines)).tolist()
    centres = [shapely.Point(place(node) + 40).wkt for node in ZONES]
    tables = {
        "roads": drawn(*lines, crs=CRS, capacity=300, speed=speeds),
        "zones": drawn(*centres, crs=CRS, zone_id=list(ZONES)),
        "demand": study()["demand"],
    }
    rules = {"far_turn_penalty": 0.5, "driving_side": "left", "u_turns": "banned", "gap": 1e-5}
    base = ask("assign", tables, "turn_flows", **rules).result
    new_roads = drawn(bypass, crs=CRS, capacity=300, speed=90)
    found = totals_of(ask("whatif", {"new_roads": new_roads}, base=base, **rules))
    roads = drawn(*lines, bypass, crs=CRS, capacity=300, speed=[*speeds, 90])
    true = ask("assign", {**tables, "roads": roads}, **rules).figures["vehicle_hours"]
    hours = found["vehicle_hours"]
    assert hours["scenario"] == pytest.approx(true, abs=hours["noise"])
    assert hours["change"] < -10 * hours["noise"]
