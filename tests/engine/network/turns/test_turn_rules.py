"""Turn tables and general rules, from the user's tables to the flows."""

import numpy as np
import pytest
import shapely
from support.files import save, table_of
from support.turns import (
    CENTRE,
    STREETS,
    assumed,
    crossroads,
    movements,
    run,
    triples,
    trips,
    used_links,
)
from wardrop.engine import InputError, Settings, assign, build_demand, build_network, read_table
from wardrop.engine.core.crs import Crs
from wardrop.engine.model.job import Job
from wardrop.engine.network.turns.rules import read_turns
from wardrop.engine.tools import check

WEST_TO_SOUTH = trips((1, 4, 10))


def cost(outcome):
    return outcome.result.pair_cost[0].round(8).tolist()


def test_the_simple_case_expands_nothing():
    network = build_network(crossroads())
    assert read_turns(network)[0] is None
    assert read_turns(network, None, Settings(u_turns="banned", u_turn_penalty=2))[0] is None


def test_only_the_named_turn_gets_a_row():
    turns, _ = read_turns(build_network(crossroads()), triples((1, 5, 4, "ban"), (2, 5, 3, 0)))
    assert turns.penalty.tolist() == [np.inf]


@pytest.mark.parametrize(
    "turns",
    [
        triples((1, 5, 4, "ban")),
        triples(("1", " 5 ", 4.0, " Banned ")),
        triples((1, 5, 4, np.inf)),
        table_of("turns", A=[1], B=[5], C=[4], Penalty=["BAN"]),
        table_of("turns", from_road=["w"], to_road=["s"], penalty=["ban"]),
        table_of("turns", from_link=["w"], via_node=[5], to_link=["s"], penalty=["ban"]),
        table_of("turns", from_node=[1], via_node=[5], to_node=[4]),
    ],
)
def test_a_route_passes_a_junction_twice_to_get_round_a_ban(turns):
    outcome = run(crossroads(), WEST_TO_SOUTH, turns)
    banned = movements(outcome)[1, 5, 4]
    assert (banned["flow"], banned["banned"], banned["penalty"]) == (0, 1, None)
    assert cost(outcome) == [4]
    assert sum(row["flow"] for row in movements(outcome).values()) == 20


@pytest.mark.parametrize(
    ("settings", "expected"),
    [({"u_turns": "banned"}, 6), ({"u_turns": "dead-ends"}, 6), ({"u_turn_penalty": 0.5}, 4.5)],
)
@pytest.mark.parametrize("drawn", [True, False])
def test_without_a_free_u_turn_it_goes_round_the_block(settings, expected, drawn):
    outcome = run(crossroads(drawn=drawn), WEST_TO_SOUTH, triples((1, 5, 4, "ban")), **settings)
    assert cost(outcome) == [expected]


def test_a_dead_end_may_be_the_only_place_to_turn():
    roads = crossroads({name: STREETS[name] for name in "wes"})
    demand, ban = trips((1, 4, 10), (4, 1, 1)), triples((1, 5, 4, "ban"))
    assert used_links(run(roads, demand, ban, u_turns="dead-ends"))[5, 3] == 10
    assert run(roads, demand, ban, u_turns="banned").result.trips.unreachable == 10


def test_a_listed_u_turn_overrules_the_general_ban():
    turns = triples((1, 5, 4, "ban"), (5, 3, 5, 0.25))
    assert cost(run(crossroads(), WEST_TO_SOUTH, turns, u_turns="banned")) == [4.25]


@pytest.mark.parametrize(
    ("field", "cell", "settings"),
    [
        ("penalty", 0.5, {}),
        ("penalty", "0,5", {}),
        ("penalty_s", 30, {}),
        ("wait", 30, {"turn_penalty_field": "wait", "turn_penalty_unit": "s"}),
    ],
)
def test_a_penalty_is_paid_in_minutes(field, cell, settings):
    turns = table_of("turns", from_node=[1], via_node=[5], to_node=[4], **{field: [cell]})
    assert cost(run(crossroads(), WEST_TO_SOUTH, turns, **settings)) == [2.5]


@pytest.mark.parametrize(("side", "expected"), [("right", [2.3, 2, 2.1]), ("left", [2.1, 2, 2.3])])
def test_penalties_by_angle_follow_the_driving_side(side, expected):
    demand = trips((1, 2, 1), (1, 3, 1), (1, 4, 1), (2, 3, 1))
    settings = {"near_turn_penalty": 0.1, "far_turn_penalty": 0.3, "driving_side": side}
    outcome = run(crossroads(), demand, **settings)
    found = dict(zip(zip(*ends(outcome)), cost(outcome)))
    assert [found[1, 2], found[1, 3], found[1, 4]] == pytest.approx(expected)
    assert found[2, 3] == 2  # the corner at 6 is a bend, not a junction


class BritishGrid(Crs):
    def driving_side(self, x, y):
        return "left" if 0 < x < 700_000 and 0 < y < 1_300_000 else ""


@pytest.mark.parametrize(
    ("side", "used", "minutes"), [("auto", "left", 2.3), ("right", "right", 2.1)]
)
def test_the_side_is_that_of_the_country_unless_it_is_set(side, used, minutes):
    roads = crossroads()
    roads.crs = BritishGrid("EPSG:27700")
    settings = {"near_turn_penalty": 0.1, "far_turn_penalty": 0.3, "driving_side": side}
    outcome = run(roads, WEST_TO_SOUTH, **settings)
    assert cost(outcome) == pytest.approx([minutes])
    assert any(f"drive on the {used}" in note.message for note in outcome.notes.assumptions)


def test_an_unknown_side_stops_the_run_only_where_it_matters():
    with pytest.raises(InputError, match="which side") as error:
        run(crossroads(), WEST_TO_SOUTH, far_turn_penalty=0.3)
    assert error.value.setting == "driving_side"
    outcome = run(crossroads(), WEST_TO_SOUTH, near_turn_penalty=0.3, far_turn_penalty=0.3)
    assert cost(outcome) == pytest.approx([2.3])


@pytest.mark.parametrize(("header", "cell"), [("", ""), ("Remarks", "since May")])
def test_a_bare_list_of_bans_may_have_a_margin(tmp_path, header, cell):
    text = f"from_node,via_node,to_node,{header}\n1,5,4,{cell}\n"
    outcome = run(crossroads(), WEST_TO_SOUTH, read_table(save(tmp_path, "bans.csv", text)))
    assert cost(outcome) == [4]


@pytest.mark.parametrize("others", [{}, {"penalty": [0, 0]}, {"penalty": [None, None]}])
def test_a_field_of_flags_says_which_turns_are_banned(others):
    turns = table_of(from_node=[1, 1], via_node=[5, 5], to_node=[4, 3], Banned=[1, 0], **others)
    outcome = run(crossroads(), trips((1, 3, 1), (1, 4, 1)), turns)
    assert cost(outcome) == [2, 4]
    assert assumed(outcome)["flagged_bans"] == 1


def test_nodes_tell_apart_the_two_sides_of_a_road_through_a_junction():
    roads = crossroads()
    roads.columns["road_id"][[0, 2]] = "main"
    turns = triples((1, 5, 4, 0.5))
    turns.columns.update(table_of(from_road=["main"], to_road=["s"]).columns)
    outcome = run(roads, trips((1, 4, 1), (3, 4, 1)), turns)
    assert cost(outcome) == [2.5, 2]


def test_the_general_rules_hold_in_python_too():
    settings = Settings(far_turn_penalty=0.5, driving_side="left")
    network = build_network(crossroads(), settings)
    result = assign(network, build_demand(WEST_TO_SOUTH, network), settings)
    assert result.objective == pytest.approx(10 * 2.5)


def ends(outcome):
    network, demand = outcome.result.network, outcome.result.demand
    return (network.node_labels(nodes).tolist() for nodes in (demand.origin, demand.destination))


def test_angles_are_those_on_the_ground_next_to_the_junction():
    """At 60 degrees north a degree of longitude is half as long. The last road bends away later."""
    lines = [
        [(10, 59.99), (10, 60)],
        [(10, 60), (10.01, 60.005)],
        [(10, 60), (9.998, 60), (9.998, 60.01)],
    ]
    roads = crossroads({"a": (1, 5), "b": (5, 2), "c": (5, 3)}, drawn=False)
    roads.geometry = shapely.to_wkb([shapely.LineString(line) for line in lines])
    roads.crs = Crs("EPSG:4326")
    found = movements(run(roads, trips((1, 2, 1))))
    assert found[1, 5, 2]["angle"] == pytest.approx(45, abs=0.2)
    assert (found[1, 5, 3]["angle"], found[1, 5, 3]["turn"]) == (-90, "left")


def test_going_back_by_a_crescent_is_no_u_turn():
    roads = crossroads({"w": (1, 5), "e": (5, 3), "crescent": (5, 3), "s": (4, 5)})
    crescent = np.array([(0, 0), (0, 60), (100, 60), (100, 0)]) + CENTRE
    roads.geometry[2] = shapely.to_wkb(shapely.LineString(crescent))
    assert cost(run(roads, WEST_TO_SOUTH, triples((1, 5, 4, "ban")), u_turns="banned")) == [4]


def test_gmns_bans_what_it_does_not_list_at_a_listed_node():
    turns = table_of(
        "movement.csv",
        node_id=[5, 5, 5, 5],
        ib_link_id=["w", "w", "n", "w"],
        ob_link_id=["n", "n", "s", "s"],
        penalty=[30, 30, None, None],
        allowed_uses=["", "auto", "", "bus"],
    )
    outcome = run(crossroads(), WEST_TO_SOUTH, turns)
    assert used_links(outcome) == {(1, 5): 10, (5, 2): 10, (2, 5): 10, (5, 4): 10}
    assert cost(outcome) == [4.5]
    assert assumed(outcome)["movement_not_listed"] == 14
    assert {p.message.split()[4] for p in outcome.notes.problems if p.kind == "no_way_on"} == {
        *"es"
    }


def test_rows_that_name_nothing_are_reported_and_the_rest_apply():
    turns = triples((1, 5, 4, 1), (99, 5, 4, "ban"), (1, 77, 4, 1), (1, 6, 3, "ban"))
    outcome = run(crossroads(), WEST_TO_SOUTH, turns)
    assert cost(outcome) == [3]
    problems = [problem for problem in outcome.notes.problems if problem.kind == "unknown_turn"]
    assert [problem.message for problem in problems] == [
        "turns, row 2: there is no node 99 in the network.",
        "turns, row 3: there is no node 77 in the network.",
        "turns, row 4: no turn is possible here, because the roads do not meet or are one-way.",
    ]
    assert (problems[0].x, problems[0].y) == CENTRE
    assert any("3 (rows 2, 3, 4)" in warning for warning in outcome.notes.warnings)


def test_a_missing_road_is_named():
    turns = table_of("turns", from_road=["w", "w"], to_road=["s", "x"], penalty=[1, 1])
    warnings = run(crossroads(), WEST_TO_SOUTH, turns).notes.warnings
    assert any("row 2: there is no road x" in warning for warning in warnings)


def test_a_missing_road_is_not_taken_for_one_without_an_id():
    network = build_network(crossroads(road_id=["", "n", "e", "s", "", ""]))
    turns = table_of("turns", from_road=["n", "x", "n"], to_road=["s", "s", "x"], penalty=[1, 2, 3])
    found, notes = read_turns(network, turns)
    assert found.penalty.tolist() == [1]
    assert [problem.kind for problem in notes.problems] == ["unknown_turn"] * 2


def test_the_strictest_of_two_rows_holds_and_both_are_named():
    outcome = run(crossroads(), WEST_TO_SOUTH, triples((1, 5, 4, 1), (2, 5, 3, 1), (1, 5, 4, 0.5)))
    assert cost(outcome) == [3]
    assert any("different penalties (rows 1, 3)" in warning for warning in outcome.notes.warnings)


def test_a_triple_binds_parallel_roads_and_a_pair_of_roads_only_its_own():
    roads = crossroads({**STREETS, "w2": (1, 5)})
    outcome = run(roads, WEST_TO_SOUTH, triples((1, 5, 4, 1)))
    assert cost(outcome) == [3]
    assert any("more than one turn" in warning for warning in outcome.notes.warnings)
    by_road = table_of("turns", from_road=["w"], to_road=["s"], penalty=[1])
    assert cost(run(roads, WEST_TO_SOUTH, by_road)) == [2]


def test_an_empty_table_and_an_empty_penalty_are_mentioned():
    outcome = run(crossroads(), WEST_TO_SOUTH, triples((1, 5, 4, None)))
    assert (cost(outcome), assumed(outcome)["blank_turn_penalty"]) == ([2], 1)
    outcome = run(crossroads(), WEST_TO_SOUTH, triples((1, 5, 4, 1)).take(np.array([], int)))
    assert any("has no rows" in warning for warning in outcome.notes.warnings)


@pytest.mark.parametrize(
    ("turns", "settings", "words"),
    [
        (triples((1, 5, 4, -1)), {}, "row 1.*cannot be negative"),
        (triples((1, 5, 4, 1), (1, 5, 2, "slow")), {}, "row 2.*“slow”.*“ban”"),
        (triples((1, None, 4, 1)), {}, "row 1.*“via_node” is empty"),
        (triples((11, 55, 44, 1)), {}, "None of the turns.*no node 11"),
        (table_of("turns", a=[1], penalty=[1]), {}, "does not say which turns"),
        (table_of("turns", a=[1], b=[5], c=[4], wait=[1]), {}, "no field called penalty.*wait"),
        (None, {"junctions": "5, 8"}, "not in the network: 8"),
        (None, {"junction_points": "here"}, "“here” is not a position"),
        (None, {"junction_points": "-1.2 52.6"}, "far from every junction"),
    ],
)
def test_bad_input_is_named(turns, settings, words):
    with pytest.raises(InputError, match=words):
        run(crossroads(), WEST_TO_SOUTH, turns, **settings)


def test_penalties_by_angle_need_coordinates():
    with pytest.raises(InputError, match="lines or coordinates"):
        run(crossroads(drawn=False), WEST_TO_SOUTH, far_turn_penalty=1)


@pytest.mark.parametrize("seed", range(12))
def test_the_check_counts_the_trips_that_bans_and_barred_roads_cut_off(seed):
    random = np.random.default_rng(seed)
    nodes = range(1, 7)
    demand = trips(*((a, b, 10 * a + b) for a in nodes for b in nodes))
    bans = [(a, 5, b, "ban") for a in range(1, 5) for b in range(1, 5) if random.random() < 0.6]
    barred = f"road_id={random.choice(list(STREETS))}"
    classes = table_of(name=["car", "lorry"], factor=[0.75, 0.25], barred=["", barred])
    tables = {"roads": crossroads(), "demand": demand, "turns": triples(*bans), "classes": classes}
    checked = check.run(Job(tables, Settings()))
    assigned = run(crossroads(), demand, tables=tables, volumes=False)
    assert checked.figures["unassigned_trips"] == pytest.approx(assigned.result.trips.unreachable)
    assert not checked.figures["unassigned_trips"] or "no problems" not in checked.verdict[0]
