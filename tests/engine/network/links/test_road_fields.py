"""What the fields of a table of roads mean."""

import numpy as np
import pytest
from support.files import table_of
from support.roads import assigned, assumed, built, ends, numbered, problems, streets, warned
from wardrop.engine import InputError, Settings, build_network
from wardrop.engine.model.lookup import find_links, find_nodes, find_road_links
from wardrop.engine.network.guess import guess_roads
from wardrop.engine.sources.columns import link_flags, link_tolls

KM = [(0, 0), (1000, 0)]


def refusal(roads, **settings):
    with pytest.raises(InputError) as caught:
        build_network(roads, Settings(**settings))
    return caught.value


@pytest.mark.parametrize(
    "names",
    [
        ("from_node", "to_node", "capacity", "free_time"),
        ("FROM_NODE", "To Node", "Capacity", "FreeTime"),
        ("init_node", "term_node", "capacity", "free_flow_time"),
        ("A", "B", "CAP", "TIME"),
        ("a_node", "b_node", "Capacity (veh/h)", "Free Flow Time (min)"),
    ],
)
def test_usual_names_are_recognised_and_reported(names):
    network = built(table_of(**dict(zip(names, ([7], [9], [600], [2.5])))))
    assert (ends(network), network.capacity[0], network.free_time[0]) == ([(7, 9)], 600, 2.5)
    keys = ("from_node_field", "to_node_field", "capacity_field", "time_field")
    assert tuple(network.notes.chosen[key] for key in keys) == names
    assert np.isnan(network.alpha[0])  # B is a node, not BPR's coefficient


@pytest.mark.parametrize(
    ("tail", "head", "expected"),
    [
        ([2**62, 2**62 + 1], [2**62 + 1, -5], [(2**62, 2**62 + 1), (2**62 + 1, -5)]),
        (["Ä", " b "], ["b", "c"], [("Ä", "b"), ("b", "c")]),
        ([1.0, 2.0], ["2", "x"], [("1", "2"), ("2", "x")]),
    ],
)
def test_ids_of_any_kind_join_roads(tail, head, expected):
    network = built(numbered(2, from_node=tail, to_node=head))
    assert (ends(network), network.node_count) == (expected, 3)


@pytest.mark.parametrize("field", ["capacity", "free_time", "alpha", "toll", "preload"])
@pytest.mark.parametrize("value", [-1, "lots"])
def test_a_bad_number_is_named_by_field_and_row(field, value):
    message = str(refusal(numbered(3, **{field: [1, value, 1]})))
    assert "row 2" in message
    assert f"“{field}”" in message


@pytest.mark.parametrize(
    ("missing", "setting"),
    [("capacity", "capacity_field"), ("free_time", "speed_field"), ("to_node", "to_node_field")],
)
def test_a_missing_field_is_asked_for(missing, setting):
    error = refusal(numbered(**{missing: None}))
    assert (error.setting, missing in str(error)) == (setting, True)


def test_half_a_pair_of_node_fields_is_not_passed_over():
    assert refusal(streets(KM, from_node=1, to_nod=2)).setting == "to_node_field"


def test_first_through_node_comes_from_the_setting_the_format_or_an_import():
    roads = numbered(3)
    roads.hints["first_through_node"] = "3"
    assert built(roads).crossable.tolist() == [False, False, True, True]
    assert built(roads, first_through_node=1).crossable.all()
    assert built(numbered(3, first_thru=2)).crossable.tolist() == [False, True, True, True]
    assert refusal(numbered(from_node="a"), first_through_node=5).setting == "first_through_node"


@pytest.mark.parametrize(
    ("spellings", "expected"),
    [
        (["yes", "TRUE", True, 1, 1.0, "1", "F", "FT", " ft "], [(1, 2)]),
        ([-1, "-1", "T", "TF", "reverse"], [(2, 1)]),
        (["no", "False", False, 0, "0", "B", "both"], [(1, 2), (2, 1)]),
    ],
)
def test_spellings_of_directions(spellings, expected):
    for spelling in spellings:
        assert ends(built(numbered(oneway=spelling))) == expected, spelling


def test_directions_that_are_not_stated():
    assert ends(built(numbered())) == [(1, 2)]
    assert ends(built(streets(KM))) == [(1, 2), (2, 1)]
    assert ends(built(numbered(2, oneway=["yes", None]))) == [(1, 2), (2, 3), (3, 2)]
    assert ends(built(numbered(2, directed=[None, 0]))) == [(1, 2), (2, 3), (3, 2)]
    assert ends(built(numbered(dir=0), directions="one-way")) == [(1, 2)]


def test_n_is_closed_beside_ft_and_no_beside_y():
    assert ends(built(numbered(2, oneway=["FT", "N"]))) == [(1, 2)]
    assert ends(built(numbered(2, oneway=["Y", "N"]))) == [(1, 2), (2, 3), (3, 2)]


def test_an_unknown_direction_is_refused():
    error = refusal(numbered(2, direction=[1, "NB"]))
    assert ("row 2" in str(error), error.setting) == (True, "direction_field")


@pytest.mark.parametrize("names", [("capacity_ab", "capacity_ba"), ("AB_CAP", "BA_CAP")])
@pytest.mark.parametrize("direction", [None, [0, 1, -1]])
def test_null_capacity_in_the_unused_direction(names, direction):
    pair = dict(zip(names, ([100, 200, None], [150, None, 300])))
    network = built(numbered(3, capacity=None, direction=direction, **pair))
    assert ends(network) == [(1, 2), (2, 1), (2, 3), (4, 3)]
    assert network.capacity.tolist() == [100, 150, 200, 300]
    assert network.backward.tolist() == [False, True, False, True]


@pytest.mark.parametrize("nothing", ["NULL", "NA", " ", "0,0", 0])
def test_ways_of_leaving_a_direction_blank(nothing):
    roads = numbered(2, capacity=None, cap_ab=[100, 200], cap_ba=[nothing, "50"])
    assert built(roads, default_capacity=1).capacity.tolist() == [100, 200, 50]


def test_only_the_used_direction_needs_a_usable_value():
    pair = {"capacity": None, "cap_ab": [100, 200], "cap_ba": [-1, None]}
    assert built(numbered(2, dir=1, **pair)).capacity.tolist() == [100, 200]
    assert "row 2: the field “cap_ba”" in str(refusal(numbered(2, dir=[1, 0], **pair)))


def test_pairs_can_be_chosen():
    roads = numbered(up=10, down=20, am_ab=30, am_ba=40)
    chosen = built(roads, capacity_field="up", reverse_capacity_field="down")
    assert chosen.capacity.tolist() == [10, 20]
    for name in ("am", "am_ab", "AM_BA"):
        assert built(roads, capacity_field=name).capacity.tolist() == [30, 40]


def test_capacity_per_lane_and_period():
    roads = numbered(3, capacity=900, lanes=[1, 3, None])
    network = built(roads, capacity_per="lane", capacity_factor=2)
    assert network.capacity.tolist() == [1800, 5400, 1800]
    assert assumed(network.notes)["default_lanes"] == 1
    assert built(roads).capacity.tolist() == [900] * 3
    assert warned(built(roads).notes, "If it is per lane")
    assert built(numbered(capacity=None, lane_capacity=700, lanes=2)).capacity[0] == 1400


def test_zero_capacity_must_be_explained():
    roads = numbered(2, capacity=[500, 0])
    assert "row 2: the field “capacity” is 0" in str(refusal(roads))
    defaulted = built(roads, default_capacity=300)
    assert defaulted.capacity.tolist() == [500, 300]
    assert [problem.subject for problem in problems(defaulted.notes, "default_capacity")] == ["2"]
    assert built(roads, zero_capacity="closed").closed.tolist() == [False, True]
    assert built(roads, zero_capacity="unlimited").capacity.tolist() == [500, np.inf]


def test_built_in_classes_outside_openstreetmap_are_pointed_out():
    network = built(numbered(capacity=None, KAPAZ=500, type="primary"))
    assert network.capacity[0] == 1400
    assert warned(network.notes, "No capacity field was found")


def test_zero_free_flow_time_is_a_time():
    network = built(numbered(2, free_time=[0, 2], speed=50, length_km=5))
    assert network.free_time.tolist() == [0, 2]
    assert assigned(network, {(1, 3): 10}).flow.tolist() == [10, 10]


def test_null_speeds_are_refused_or_counted():
    roads = streets(KM, [(1000, 0), (3000, 0)], speed=[60, None], oneway=1, kind=["a", "b"])
    assert "row 2: the field “speed” is NULL" in str(refusal(roads, coordinate_unit="m"))
    network = built(roads, default_speed=30)
    assert network.free_time == pytest.approx([1, 4])
    assert assumed(network.notes)["default_speed"] == 1
    by_class = built(roads, road_class_field="kind", road_classes="class,speed; a,10; b,40")
    assert by_class.free_time == pytest.approx([1, 3])


@pytest.mark.parametrize(
    ("columns", "settings", "minutes"),
    [
        ({"time": 90}, {"time_unit": "s"}, 1.5),
        ({"time_sec": 90}, {}, 1.5),
        ({"time": "0.5 h"}, {}, 30),
        ({"speed": "30 mph", "length_km": 1.609344}, {}, 2),
        ({"speed_mph": 30, "length_ft": 5280}, {}, 2),
        ({"SPEEDMPH": 30, "LENGTHFT": 5280}, {}, 2),
        ({"speed_mph": 30, "length": 1}, {}, 2),
        ({"speed": 10, "length": 600}, {"speed_unit": "m/s", "length_unit": "m"}, 1),
        ({"speed": 60, "length": "500 m"}, {}, 0.5),
        ({"time": 9, "v": 60, "miles": 1}, {"speed_field": "v"}, 1.609344),
        ({"length_m": 500}, {"speed_field": "30"}, 1),
    ],
)
def test_units(columns, settings, minutes):
    network = built(numbered(free_time=None, **columns), **settings)
    assert network.free_time[0] == pytest.approx(minutes)


@pytest.mark.parametrize(("value", "unit"), [(1, "km"), (1000, "m"), (0.6214, "mi"), (3281, "ft")])
def test_the_unit_of_length_is_told_from_the_lines(value, unit):
    network = built(streets(KM, length=value))
    assert network.notes.chosen["length_unit"] == unit
    assert network.length[0] == pytest.approx(1, rel=1e-3)
    assert network.weighed_length[0] == value


def test_a_length_of_unknown_unit_is_weighed_but_not_shown():
    network = built(numbered(length=5280))
    assert (np.isnan(network.length[0]), network.weighed_length[0]) == (True, 5280)
    assert "unknown_length_unit" in assumed(network.notes)
    assert refusal(numbered(), distance_factor=1).setting == "length_field"


def test_a_length_that_disagrees_with_the_lines():
    fits_nothing = built(streets(KM, length=37))
    assert fits_nothing.length[0] == pytest.approx(1)
    assert warned(fits_nothing.notes, "disagrees with the lines")
    overruled = built(streets(KM, length=1000), length_unit="ft")
    assert overruled.length[0] == pytest.approx(0.3048)
    assert warned(overruled.notes, "disagrees with the lines")
    lines = [[(x, 0), (x + 1000, 0)] for x in range(0, 5000, 1000)]
    stale = built(streets(*lines, length=[1, 1, 2, 1, 1], oneway=1))
    assert [(p.x, p.y) for p in problems(stale.notes, "length_mismatch")] == [(2500, 0)]


@pytest.mark.parametrize("delay", ["davidson", "conical", "akcelik"])
def test_bprs_parameters_stay_with_bpr(delay):
    roads = numbered(3, b=[0.15, 0.15, 0], power=4, delay_function=[None, "BPR", None])
    network = built(roads, delay=delay)
    assert network.delay.tolist() == [-1, 0, 0]
    np.testing.assert_array_equal(network.alpha, [np.nan, 0.15, 0])
    np.testing.assert_array_equal(network.beta, [np.nan, 4, 4])
    assert assumed(network.notes)["unused_alpha"] == 1


def test_an_alpha_field_with_another_function_is_questioned():
    assert warned(built(numbered(alpha=0.15), delay="davidson").notes, "other than BPR")
    assert refusal(numbered(alpha=0.15), delay="conical").setting == "alpha_field"


def test_delay_functions_by_class_yield_to_the_road():
    roads = numbered(4, road_class=["a", "a", "a", "b"], alpha=[None, 6, None, None])
    roads.columns["delay_function"] = np.array([None, None, "davidson", None], dtype=object)
    network = built(roads, road_classes="class,delay,alpha; a,conical,5; b,,0.5")
    assert network.delay.tolist() == [2, 2, 1, -1]
    np.testing.assert_array_equal(network.alpha, [5, 6, np.nan, 0.5])


def test_a_preload_slows_its_direction():
    roads = numbered(oneway=0, preload_ab=600, preload_ba=[None])
    result = assigned(built(roads), {(1, 2): 400, (2, 1): 400})
    assert result.time == pytest.approx([1.15, 1 + 0.15 * 0.4**4])


def test_fields_for_vehicle_classes_follow_direction_and_splits():
    lines = ([(0, 0), (250, 0), (1000, 0)], [(250, 0), (250, 100)])
    network = built(streets(*lines, hgv_ab=[8, None], hgv_ba=[4, 1], ban=["no", "yes"]))
    assert link_tolls(network, "hgv").tolist() == [2, 1, 6, 3, 0, 1]
    assert link_flags(network, "BAN").tolist() == [False] * 4 + [True] * 2


def test_roads_for_other_modes_are_left_out():
    assert ends(built(numbered(2, allowed_uses=["auto,bike", "walk, bike"]))) == [(1, 2)]
    assert ends(built(numbered(2, modes=["wb", "ct"]))) == [(2, 3)]
    assert len(ends(built(numbered(2, allowed_uses=["all", "auto"])))) == 2


def test_capacity_from_the_length_of_a_car():
    network = built(streets(KM, oneway=1, capacity=1, lanes=3), car_length=5)
    assert network.capacity == pytest.approx([600])


def test_lookups():
    network = built(numbered(3, from_node=[5, 5, 6], to_node=[6, 6, 7], id=["a", "b", "a"]))
    assert find_nodes(network, np.array(["6.0", "9"], dtype=object)).tolist() == [1, -1]
    found = find_links(network, np.array([6, 5, 9]), np.array([5, 6, 5]))
    assert [part.tolist() for part in found] == [[1, 1], [0, 1]]
    assert find_road_links(network, np.array(["a"], dtype=object))[1].tolist() == [0, 2]


def test_the_table_is_left_as_it_was():
    roads = streets(KM, highway="primary", oneway="yes", maxspeed="30 mph")
    before = {name: cells.tolist() for name, cells in roads.columns.items()}
    built(roads, capacity_field="900")
    assert {name: cells.tolist() for name, cells in roads.columns.items()} == before
    assert not roads.notes.chosen


def test_a_guess_names_what_a_run_uses():
    roads = numbered(5000, length_ft=100)
    assert guess_roads(roads).chosen == built(roads).notes.chosen
    with pytest.raises(InputError, match="no capacity field"):
        guess_roads(numbered(capacity=None))


def test_too_many_links_are_refused(monkeypatch):
    from wardrop.engine.core import limits

    monkeypatch.setitem(limits._LIMITS, "links", (2, limits._LIMITS["links"][1]))
    assert "The limit is 2" in str(refusal(numbered(3)))
