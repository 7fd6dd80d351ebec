"""Drawn roads, one-way streets and banned turns, against the same scheme put into the inputs."""

import json

import numpy as np
import pytest
from support.files import table_of
from support.questions import CRS, TOLL_FACTOR, ask, place, study
from support.roads import drawn, streets
from support.turns import trips
from wardrop.engine.analysis.scenarios import Change, DrawnRoad, Scenario
from wardrop.engine.core.messages import InputError

TIGHT = {"gap": 1e-7, "toll_factor": TOLL_FACTOR, "max_iterations": 50_000}


def flows(outcome, key="flows"):
    return outcome.tables[key].columns["flow"]


def what_if(tables, *changes, roads=(), **settings):
    text = Scenario("scheme", changes, drawn=tuple(roads)).to_json()
    return ask("whatif", tables, "flows", scenario=text, **{**TIGHT, **settings})


def road(*points, **values):
    points = tuple((float(x), float(y)) for x, y in points)
    return DrawnRoad("Bypass", points, **{"speed": 90, "capacity": 900, **values})


def test_a_drawn_road_is_the_same_road_from_a_layer():
    tables, line = study("classes and turns"), [tuple(place(8)), tuple(place(29))]
    layer = drawn(line, crs=CRS, capacity=900, speed=90, oneway="no")
    true = ask("whatif", {**tables, "new_roads": layer}, "flows", **TIGHT)
    found = what_if(tables, roads=[road(*line)])
    assert flows(found) == pytest.approx(flows(true), abs=0.01)
    assert flows(found)[-2:].min() > 50
    assert found.summary["scenario"]["changes"] == ["Build: Bypass (90 km/h, 900 veh/h each way)"]


def test_every_class_pays_a_drawn_roads_toll_once():
    tables, line = study("classes"), [tuple(place(node)) for node in (8, 15, 29)]
    first = float(np.hypot(*(place(15) - place(8))))
    share = first / (first + np.hypot(*(place(29) - place(15))))
    tolls = [2 * share, 2 * (1 - share)]
    layer = drawn(
        line[:2],
        line[1:],
        crs=CRS,
        capacity=900,
        speed=90,
        oneway="no",
        toll=tolls,
        lorry_toll=tolls,
    )
    true = ask("whatif", {**tables, "new_roads": layer}, "flows", **TIGHT)
    found, free = (what_if(tables, roads=[road(*line, toll=toll)]) for toll in (2, 0))
    assert flows(found) == pytest.approx(flows(true), abs=0.01)
    assert 0 < flows(found)[-4:].sum() < flows(free)[-4:].sum() - 10
    assert found.summary["scenario"]["changes"][0].endswith("toll 2")
    assert not any("toll" in warning for warning in found.notes.warnings)


@pytest.mark.parametrize(("capacity", "alpha"), [(210, 2.0), (900, 0.6)])
def test_a_drawn_road_congests_like_the_roads_that_it_resembles(capacity, alpha):
    tables, line = study(), [tuple(place(8)), tuple(place(29))]
    cells = tables["roads"].columns
    cells["alpha"] = np.where(cells["capacity"] < 350, 2.0, 0.6)
    layer = drawn(line, crs=CRS, capacity=capacity, speed=45, oneway="no", alpha=alpha)
    true = ask("whatif", {**tables, "new_roads": layer}, "flows", **TIGHT)
    found = what_if(tables, roads=[road(*line, capacity=capacity, speed=45)])
    assert flows(found) == pytest.approx(flows(true), abs=0.01)
    assert any(f"BPR, α = {alpha:g}." in each.message for each in found.notes.assumptions)


def test_the_units_of_the_roads_do_not_change_a_drawn_road():
    tables = study()
    tables["roads"].columns["lanes"] = np.full(len(tables["roads"]), 2)
    settings = {"speed_unit": "mph", "capacity_per": "lane", "capacity_factor": 2}
    found = what_if(tables, roads=[road(place(1), place(9), one_way=True)], **settings)
    columns = found.tables["flows"].columns
    assert len(columns["flow"]) == len(tables["roads"]) + 1
    assert columns["capacity"][-1] == 1800
    assert columns["free_time"][-1] == pytest.approx(60 * 5**0.5 / 90, rel=1e-3)


@pytest.mark.parametrize("ids", [[None, None], [8, None]])
def test_a_layer_with_empty_node_ids_joins_where_it_is_drawn(ids):
    line = [tuple(place(8)), tuple(place(29))]
    plain = drawn(line, crs=CRS, capacity=900, speed=90, oneway="yes")
    copied = drawn(line, crs=CRS, capacity=900, speed=90, oneway="yes")
    copied.columns.update(zip(("from_node", "to_node"), np.array(ids, float)[:, None]))
    named = {"from_node_field": "from_node", "to_node_field": "to_node", **TIGHT}
    found, true = (
        ask("whatif", {**study(), "new_roads": new}, "flows", **named) for new in (copied, plain)
    )
    assert flows(found) == pytest.approx(flows(true))
    assert any("empty node ids" in each.message for each in found.notes.assumptions)


def ladder():
    """Three long streets side by side, joined only at their far ends."""
    lines = [[(x, 0), (x, 9000)] for x in (0, 1000, 2000)]
    lines += [[(0, 9000), (1000, 9000)], [(1000, 9000), (2000, 9000)]]
    points = [f"POINT({x} -50)" for x in (0, 1000, 2000)]
    zones = drawn(*points, name="zones", zone_id=["a", "b", "c"])
    demand = trips(("a", "b", 10), ("a", "c", 7))
    return {"roads": streets(*lines), "zones": zones, "demand": demand}


LADDER = {"coordinate_unit": "m", "point_connectors": 1}


def test_a_drawn_road_joins_the_roads_on_which_it_has_a_vertex_and_bridges_the_others():
    def on_new_road(*points):
        columns = what_if(ladder(), roads=[road(*points)], **LADDER).tables["output"].columns
        return sorted(columns["flow"][columns["effect"] == "new"].round(3))

    assert on_new_road((0, 500), (1000, 500), (2000, 500)) == [0, 0, 7, 17]
    assert on_new_road((0, 500), (900, 500), (2000, 500)) == [0, 7]


def test_drawn_roads_join_the_new_roads_of_a_layer():
    layer = streets([(0, 500), (1000, 500)], name="link")
    spur = road((500, 500), (1500, 100), (2000, 100))
    found = what_if({**ladder(), "new_roads": layer}, roads=[spur], **LADDER)
    columns = found.tables["output"].columns
    new = columns["effect"] == "new"
    assert sorted(columns["flow"][new].round(3)) == [0, 0, 0, 7, 10, 17]
    assert not columns["flow_base"][new].any()
    before = columns["flow_base"] @ columns["length"]
    assert before == pytest.approx(found.summary["changes"]["vehicle_km"]["base"])


def test_one_way_closes_the_way_back_whether_or_not_that_has_its_own_row():
    tables = study()
    ends = list(zip(*(tables["roads"].columns[key].tolist() for key in ("from_node", "to_node"))))
    kept = str(101 + ends.index((15, 16)))
    true = what_if(tables, Change("close", links=(("16", "15"),)))
    for change in (Change("oneway", (kept,), "AB"), Change("oneway", links=(("15", "16"),))):
        assert flows(what_if(tables, change)) == pytest.approx(flows(true))
    columns = what_if(ladder(), Change("oneway", ("1",), "AB"), **LADDER).tables["output"].columns
    removed = columns["effect"] == "removed"
    assert list(zip(columns["road_id"][removed], columns["direction"][removed])) == [(1, "BA")]


@pytest.mark.parametrize("kind", ["plain", "classes and turns"])
@pytest.mark.parametrize("u_turns", ["allowed", "banned"])
def test_a_banned_turn_is_the_same_row_in_the_table_of_turns(kind, u_turns):
    tables = study(kind)
    base = ask("assign", tables, "turn_flows", junctions="all", u_turns=u_turns, **TIGHT)
    moves = base.tables["turn_flows"].columns
    busiest = moves["flow"].argmax()
    a, b, c = (int(moves[key][busiest]) for key in ("from_node", "via_node", "to_node"))
    rows = list(zip(*tables["turns"].columns.values())) if "turns" in tables else []
    rows = [*(row for row in rows if row[:3] != (a, b, c)), (a, b, c, "ban")]
    turns = table_of(
        "turns", **dict(zip(("from_node", "via_node", "to_node", "penalty"), zip(*rows)))
    )
    true = ask("assign", {**tables, "turns": turns}, u_turns=u_turns, **TIGHT)
    change = Change("ban", links=((str(a), str(b)), (str(b), str(c))))
    found = what_if(tables, change, u_turns=u_turns)
    assert flows(found) == pytest.approx(flows(true, "output"), abs=1)
    assert np.abs(flows(found) - flows(base, "output")).max() > 20
    assert any("U-turns" in each for each in found.notes.warnings) == (u_turns == "allowed")


def test_a_ban_between_roads_that_meet_twice_holds_only_at_its_junction():
    main = [(0, 0), (1000, 0), (2000, 0), (3000, 0)]
    crescent = [(1000, 0), (1000, 500), (2000, 500), (2000, 0)]
    tables = {**ladder(), "roads": streets(main, crescent)}

    def banned(**where):
        result = what_if(tables, Change("ban", ("1", "2"), "AB", **where), **LADDER).result
        return sorted(result.network.x[result.network.head[result.network.turns.from_link]])

    assert banned() == [1000, 2000]
    assert banned(junction=(2001.0, 0.0)) == [2000]
    assert banned(onward="AB") == [1000]
    with pytest.raises(InputError, match="is no turn"):
        banned(junction=(2500.0, 0.0))


@pytest.mark.parametrize(
    ("make", "words"),
    [
        (lambda: Change("oneway", ("1",)), "stays open"),
        (lambda: Change("ban", ("1",)), "two roads"),
        (lambda: Change("ban", ("1", "2"), value=3), "no value"),
        (lambda: road((0, 0), (0, 0)), "two different points"),
        (lambda: road((0, 0), (0, 1), speed=0), "above 0"),
    ],
)
def test_an_impossible_change_is_refused(make, words):
    with pytest.raises(InputError, match=words):
        make()


def test_a_scheme_survives_being_stored_and_a_plain_one_is_stored_as_before():
    turn = Change("ban", ("1", "2"), "AB", onward="BA", junction=(1.5, 2.0), label="A → B")
    scenario = Scenario("all", (turn,), drawn=(road((0, 0), (1, 1), alpha=1.2),))
    again = Scenario.from_json(scenario.to_json())
    assert (again, again.describe()[0]) == (scenario, "Ban the turn: A → B (1 AB → 2 BA)")
    plain = json.loads(Scenario("shut", (Change("close", ("1",)),)).to_json())
    assert set(plain) == {"format", "name", "changes", "new_roads"}
    assert set(plain["changes"][0]) == {"action", "roads", "direction", "value", "factor", "links"}
