"""Overture's segments, with their rules as the usual tools write them."""

import contextlib
import json

import numpy as np
import pytest
from support.files import table_of
from support.roads import assumed, built, drawn, ends, warned
from support.sources import by_link, flows
from wardrop.engine import InputError, Settings, build_network
from wardrop.engine.sources.overture.nested import nested

ONE_WAY = {"access_type": "denied", "when": {"heading": "backward", "mode": None}}
DIRECT, ROUND = {("a", "m"): 1, ("m", "b"): 1}, {("a", "b"): 1}


def connectors(**places):
    return json.dumps([{"connector_id": name, "at": at} for name, at in places.items()])


def town(**columns):
    """A street from a by m to b, with the given rules, and a longer one from a to b."""
    shapes = [(0, 0), (250, 0), (1000, 0)], [(0, 0), (500, 900), (1000, 0)]
    stated = {name: [json.dumps(rules), None] for name, rules in columns.items()}
    joints = [connectors(a=0, m=0.25, b=1), connectors(a=0, b=1)]
    return drawn(
        *shapes, id=["s", "t"], subtype="road", connectors=joints, **{"class": "primary"}, **stated
    )


def test_a_segment_is_cut_at_its_connectors_and_where_its_limit_changes():
    limits = [
        {"max_speed": {"value": 30, "unit": "km/h"}, "between": [0, 0.5]},
        {"max_speed": {"value": 50, "unit": "mph"}, "between": [0.5, 1]},
    ]
    network = built(
        town(speed_limits=limits, access_restrictions=[ONE_WAY], names={"primary": "Elm"})
    )
    assert ends(network)[:4] == [("a", "m"), ("m", "1@0.5"), ("1@0.5", "b"), ("a", "b")]
    assert network.length[:3].tolist() == [0.25, 0.25, 0.5]
    assert network.free_time[:3] == pytest.approx([0.5, 0.5, 30 / 80.4672])
    assert network.road_names().tolist() == ["Elm"] * 3 + [""] * 2
    assert network.notes.warnings == []


@pytest.mark.parametrize(
    ("rules", "expected"),
    [
        ([ONE_WAY], DIRECT),
        ([{"access_type": "denied", "when": {"heading": "forward"}}], ROUND),
        ([{"access_type": "denied", "when": {"mode": ["foot", "hgv"]}}], DIRECT),
        (
            [{"access_type": "denied", "when": {"mode": ["motor_vehicle"]}, "between": [0.25, 1]}],
            ROUND,
        ),
        (
            [{"access_type": "denied"}, {"access_type": "allowed", "when": {"mode": ["car"]}}],
            DIRECT,
        ),
        ([{"access_type": "allowed", "when": {"recognized": ["as_private"]}}], ROUND),
        ([{"access_type": "denied", "when": {"during": "Mo-Fr 07:00-09:00"}}], DIRECT),
    ],
)
def test_access(rules, expected):
    assert flows(town(access_restrictions=rules), {("a", "b"): 1}) == expected


def test_a_street_for_access_and_a_weight_limit():
    limit = {"dimension": "weight", "comparison": "greater_than", "value": 7500, "unit": "kg"}
    rules = [
        {"access_type": "allowed", "when": {"using": ["at_destination"]}},
        {"access_type": "denied", "when": {"vehicle": [limit]}},
    ]
    network = built(town(access_restrictions=rules))
    assert network.for_access_only().tolist() == [True] * 4 + [False] * 2
    assert network.weight_limits()[:4].tolist() == [7.5] * 4


def test_railways_are_no_roads_and_slip_roads_are_links():
    roads = town(road_flags=[{"values": ["is_link"]}])
    roads.columns["subtype"] = np.array(["road", "rail"], dtype=object)
    assert built(roads).capacity.tolist() == [1200] * 4


def test_a_users_own_time_is_shared_among_the_pieces():
    roads = town()
    roads.columns["free_time"] = np.array([4, 9])
    network = built(roads)
    assert by_link(network, network.free_time)["a", "m"] == 1


@pytest.mark.parametrize("road_id", ["", "number"])
def test_prohibited_transitions_are_banned_turns(road_id):
    step = {"connector_id": "b", "segment_id": "t"}
    bans = [
        {"sequence": [step], "final_heading": "backward", "when": {"heading": "forward"}},
        {"sequence": [step, step], "final_heading": "forward"},
    ]
    roads = town(prohibited_transitions=bans)
    roads.columns["number"] = np.array([8, 9])
    network = built(roads, road_id_field=road_id)
    (before,), (after,), (penalty,) = network.turns
    assert (ends(network)[before], ends(network)[after], penalty) == (
        ("m", "b"),
        ("b", "a"),
        np.inf,
    )
    assert assumed(network.notes)["restriction_unmatched"] == 1
    turns = table_of("mine", from_node=["a"], via_node=["m"], to_node=["b"], penalty=[1])
    assert warned(
        build_network(roads, Settings(coordinate_unit="m"), None, turns).notes,
        "mine takes the place",
    )


@pytest.mark.parametrize(
    "cell",
    [
        json.dumps([ONE_WAY, ONE_WAY]),
        repr([ONE_WAY, ONE_WAY]),
        f"{ONE_WAY};{ONE_WAY}",
        f"array([{ONE_WAY},\n {ONE_WAY}], dtype=object)",
        "["
        + ", ".join(["{'access_type': denied, 'when': {'heading': backward, 'mode': NULL}}"] * 2)
        + "]",
    ],
)
def test_cells_as_each_tool_prints_them(cell):
    assert nested(table_of(rules=[cell, None]), "rules") == [[ONE_WAY, ONE_WAY], []]


@pytest.mark.parametrize("seed", range(4))
def test_damaged_rules_give_a_network_or_a_message(seed):
    rng = np.random.default_rng(seed)
    limits = [{"max_speed": {"value": 30, "unit": "km/h"}, "between": [0, 0.5]}]
    for _ in range(40):
        roads = town(speed_limits=limits, access_restrictions=[ONE_WAY])
        cells = roads.columns[rng.choice(["connectors", "speed_limits", "access_restrictions"])]
        at = rng.integers(len(cells[0]))
        cells[0] = (
            cells[0][:at] + rng.choice(list('[]{}",:-9e ')) + cells[0][at + rng.integers(4) :]
        )
        with contextlib.suppress(InputError):
            assert built(roads).link_count >= 2
