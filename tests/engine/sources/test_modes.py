"""Who may use a road, and the fields and rows that must not pass in silence."""

import pytest
from support.files import table_of
from support.roads import assumed, built, drawn, ends, numbered, warned
from support.sources import flows, written
from wardrop.engine import InputError, Settings, build_demand, build_network

DIRECT, ROUND = {(1, 2): 100}, {(1, 3): 100, (3, 2): 100}


def triangle(**columns):
    return numbered(3, from_node=[1, 1, 3], to_node=[2, 3, 2], capacity=10**4, **columns)


@pytest.mark.parametrize(
    ("closed", "other"),
    [
        ("bgdetpaf", "hcvkybgdeaf"),
        ("bC", "bc"),
        ("walk;bike", "auto"),
        ("truck", "auto;truck"),
        ("hov2+", "SOV, HOV2+"),
        ("pt", "car,pt"),
        ("bus", "all"),
        ("bus", None),
        ("bus", "NaN"),
        ("no", "yes"),
    ],
)
def test_cars_keep_off_the_roads_of_other_modes(closed, other):
    assert flows(triangle(modes=[closed, other, other]), DIRECT) == ROUND


def test_the_user_names_the_field_and_the_car():
    roads = triangle(who=["B,W", "B,SO", "SO"])
    assert flows(roads, DIRECT, modes_field="who", car_mode="so") == ROUND
    with pytest.raises(InputError, match="Mode of the cars” to one of: B, SO, W"):
        built(roads, modes_field="who")


@pytest.mark.parametrize(
    ("field", "cells"),
    [("car_ok", [0, 1, 1]), ("bus_only", [1, 0, None]), ("closed", ["Y", "N", "N"])],
)
def test_a_flag_means_what_its_name_says(field, cells):
    assert flows(triangle(**{field: cells}), DIRECT, modes_field=field) == ROUND


def test_all_holds_the_car_that_the_user_names():
    assert flows(triangle(allowed_uses=["w", "all", "a;w"]), DIRECT, car_mode="a") == ROUND


def test_a_direction_can_be_closed_alone():
    roads = numbered(oneway="no", modes_ab="car", modes_ba="bus")
    assert ends(built(roads)) == [(1, 2)]


@pytest.mark.parametrize(
    "classes",
    [
        {"name": ["auto", "truck"]},
        {"name": ["van", "Lorries"]},
        {"name": ["x", "y"], "mode": [None, "truck"]},
    ],
)
def test_a_road_for_lorries_is_open_to_their_class_alone(classes):
    roads = triangle(allowed_uses=["truck", "auto;truck", "auto;truck"])
    found = flows(roads, DIRECT, table_of(**classes, factor=[0.8, 0.2]))
    assert found == {(1, 2): 20, (1, 3): 80, (3, 2): 80}


def test_a_class_is_told_of_a_mode_that_is_missing_or_was_left_out():
    network = built(triangle(allowed_uses=["truck", "auto;truck", "auto;truck"]))
    trips = table_of(origin=[1], destination=[2], trips=[1])
    notes = build_demand(trips, network, None, table_of(name=["x"], mode=["tram"])).notes
    assert warned(notes, "no mode “tram”")
    notes = build_demand(trips, network, None, table_of(name=["truck"])).notes
    assert warned(notes, "built without the classes")


@pytest.mark.parametrize(
    ("field", "cells", "setting"),
    [
        ("SENTIDO", [1, 2, 2], "“Direction”"),
        ("OneWayFlag", ["Y", "N", "N"], "“Direction”"),
        ("code", ["FT", "TF", "B"], "“Direction”"),
        ("access", ["no", "yes", "yes"], "“Allowed modes”"),
        ("TRAFF_PHB", ["Y", None, None], "“Allowed modes”"),
        ("BUS_ONLY", [1, 0, 0], "“Allowed modes”"),
        ("who", ["bus", "car,bus", "car"], "“Allowed modes”"),
        ("modes", ["xy", "z", "z"], "“Allowed modes”"),
        ("AM_TOLL", [2.5, 0, 0], "“Toll”"),
        ("Maut", [2.5, 0, 0], "“Toll”"),
        ("alpha_am", [0.5, 0.2, 0.2], "“Alpha of each road”"),
        ("VDF", [1, 2, 2], "“Road class”"),
    ],
)
def test_a_field_that_looks_meaningful_is_named_with_its_setting(field, cells, setting):
    (warning,) = built(triangle(**{field: cells})).notes.warnings
    assert field in warning
    assert setting in warning


def test_a_field_of_levels_is_named_where_lines_are_joined():
    roads = drawn(
        [(0, 0), (9, 0)], [(9, 0), (9, 9)], capacity=1, speed=1, ELEV_CODE=[0, 1], ZLVL=[0, 1]
    )
    assert warned(built(roads).notes, "“Level at the start”")


@pytest.mark.parametrize(
    ("field", "cells"),
    [
        ("dir_name", ["NB", "SB", "EB"]),
        ("cars", [120, 4000, 77]),
        ("toll_am", [0, 0, 0]),
        ("no_hgv", [1, 0, 0]),
        ("bike_access", [1, 0, 0]),
        ("level_of_service", ["A", "F", "B"]),
        ("name", ["Toll Lane", "Car Street", "One Way"]),
    ],
)
def test_other_fields_raise_no_alarm(field, cells):
    assert built(triangle(**{field: cells})).notes.warnings == []


def test_nor_do_the_fields_that_classes_use():
    roads = triangle(van_toll_ab=[2, 0, 0], van_toll_ba=0, restricted=[1, 0, 0])
    classes = table_of(name=["van"], toll_field=["van_toll"], barred=["restricted=1"])
    assert build_network(roads, Settings(), classes=classes).notes.warnings == []


def test_a_toll_may_name_its_currency():
    assert flows(triangle(toll_eur=[4, 0, 0]), DIRECT, toll_factor=5) == ROUND


@pytest.mark.parametrize("last", ["Total,Total,1800,2,", "Summe,,1800,,", ",,1800,2,Grand total"])
def test_a_row_of_totals_is_no_road(tmp_path, last):
    text = f"from_node,to_node,capacity,free_time,note\n1,2,900,1,\n2,1,900,1,\n{last}"
    network = built(written(tmp_path, text))
    assert ends(network) == [(1, 2), (2, 1)]
    assert assumed(network.notes)["totals"] == 1
