"""OpenStreetMap's tags, and the table of road classes."""

import numpy as np
import pytest
from support.roads import assumed, built, drawn, ends, warned
from wardrop.engine import InputError
from wardrop.engine.sources.osm.speeds import parse_maxspeed
from wardrop.engine.sources.standard.road_classes import (
    BUILT_IN,
    RoadClass,
    format_road_classes,
    parse_road_classes,
    road_classes,
)

KM, NEXT = [(0, 0), (1000, 0)], [(1000, 0), (2000, 0)]


def packed(tags):
    quoted = (
        text.replace("\\", "\\\\").replace('"', '\\"') for pair in tags.items() for text in pair
    )
    return ",".join(f'"{key}"=>"{value}"' for key, value in zip(quoted, quoted)) or None


@pytest.fixture(params=["other_tags", "QuickOSM", "shapefile"])
def way(request):
    def make(highway, **tags):
        tags = {key.replace("__", ":"): value for key, value in tags.items()}
        if request.param == "shapefile":
            tags = {key.replace(":", "_")[:10]: value for key, value in tags.items()}
        columns = {"other_tags": [packed(tags)]} if request.param == "other_tags" else tags
        return drawn(KM, highway=highway, **columns)

    return make


@pytest.mark.parametrize(
    ("highway", "tags", "backward", "capacity", "speed"),
    [
        ("residential", {}, [0, 1], [600, 600], [30, 30]),
        ("motorway", {}, [0], [4000], [110]),
        ("motorway", {"oneway": "no", "lanes": "2"}, [0, 1], [2000, 2000], [110, 110]),
        ("primary", {"junction": "roundabout"}, [0], [1400], [65]),
        ("primary", {"oneway": "-1", "lanes": "3"}, [1], [4200], [65]),
        ("primary", {"oneway": "true", "maxspeed": "90;30;90"}, [0], [1400], [30]),
        ("primary", {"lanes": "3", "lanes__forward": "2"}, [0, 1], [2800, 1400], [65, 65]),
        ("primary", {"maxspeed": "25 mph", "toll": "yes"}, [0, 1], [1400] * 2, [40.2336] * 2),
        ("primary", {"maxspeed": "none", "maxspeed__backward": "50"}, [0, 1], [1400] * 2, [65, 50]),
        ("tertiary", {"access": "no", "motor_vehicle": "yes"}, [0, 1], [900, 900], [45, 45]),
    ],
)
def test_tags(way, highway, tags, backward, capacity, speed):
    network = built(way(highway, **tags))
    assert (network.backward.tolist(), network.capacity.tolist()) == (backward, capacity)
    assert 60 / network.free_time == pytest.approx(speed)


@pytest.mark.parametrize(
    ("highway", "tags"),
    [("footway", {}), ("service", {}), ("primary", {"motorcar": "no"}), ("road", {"area": "yes"})],
)
def test_what_cars_cannot_use(way, highway, tags):
    with pytest.raises(InputError, match="no road that is open to cars"):
        built(way(highway, **tags))


def test_geofabrik():
    columns = {
        "oneway": ["B", "T", "B"],
        "maxspeed": [0, 48, 0],
        "bridge": "F",
        "osm_id": ["7", "8", "9"],
    }
    roads = drawn(KM, NEXT, KM, fclass=["motorway", "trunk", "steps"], **columns)
    network = built(roads)
    assert (ends(network), network.road_ids.tolist()) == ([(1, 2), (3, 2)], [7, 8])
    assert 60 / network.free_time == pytest.approx([110, 48])
    assert assumed(network.notes)["unused_class"] == 1
    assert not network.notes.warnings


def test_an_export_without_directions_is_pointed_out():
    assert warned(built(drawn(KM, highway="primary")).notes, "no field oneway")
    assert not built(drawn(KM, highway="primary", other_tags=[None])).notes.warnings


def test_a_chosen_unit_applies_only_to_bare_speeds():
    roads = drawn(KM, NEXT, highway="primary", oneway="yes", maxspeed=["30 mph", "30"])
    assert 60 / built(roads, speed_unit="mph").free_time == pytest.approx([48.28032] * 2)


def test_the_users_own_toll_and_direction_are_no_tags():
    network = built(drawn(KM, NEXT, highway="primary", toll=["2.5", None], direction=["FT", "TF"]))
    assert (network.toll.tolist(), network.backward.tolist()) == ([2.5, 0], [False, True])


def test_ways_join_only_where_they_share_a_node():
    roads = drawn(KM, [(500, 0.2), (500, 90)], highway="residential")
    assert (built(roads).node_count, built(roads, tolerance=1).link_count) == (4, 6)


def test_the_users_own_fields_and_classes_win():
    roads = drawn(KM, NEXT, highway=["primary", "track"], oneway="yes", maxspeed="80", v=[20, None])
    text = "class,use,speed,capacity\ntrack,yes,12,\nPrimary,,,1000\nlane,yes,1,1"
    network = built(roads, speed_field="v", road_classes=text)
    assert network.capacity.tolist() == [1000, 300]
    assert 60 / network.free_time == pytest.approx([20, 12])
    assert warned(network.notes, "No road has these classes in the field “highway”: lane")


@pytest.mark.parametrize("seed", range(10))
def test_tags_are_found_among_any_others(seed):
    rng = np.random.default_rng(seed)
    bits = ['"', "\\", ",", "=>", "oneway", '"oneway"=>"-1"', ',"maxspeed"=>"5"', " ", "é", ":"]
    for _ in range(20):
        tags = {f"note{n}": "".join(rng.choice(bits, rng.integers(0, 6))) for n in range(3)}
        tags.update(
            {"oneway:bicycle": "-1", "source:maxspeed": "7", "oneway": "yes", "maxspeed": "40"}
        )
        mixed = {key: tags[key] for key in rng.permutation(list(tags))}
        network = built(drawn(KM, highway="primary", other_tags=packed(mixed)))
        assert (ends(network), network.free_time.tolist()) == ([(1, 2)], [1.5])


def test_any_maxspeed_is_a_speed_or_nothing():
    rng = np.random.default_rng(0)
    for _ in range(2000):
        text = "".join(rng.choice(["0", "5", "30", ".", ";", " ", "mph", "-", "e", "gb:urban"], 4))
        speed = parse_maxspeed(text)
        assert np.isnan(speed) or 0 < speed < np.inf


@pytest.mark.parametrize("seed", range(20))
def test_road_classes_survive_being_written_and_read(seed):
    rng = np.random.default_rng(seed)

    def maybe(*values):
        return [None, *values][rng.integers(len(values) + 1)]

    rows = [
        RoadClass(
            f"{n}" + "".join(rng.choice(list('aé ,;"1'), rng.integers(0, 5))) + "x",
            maybe(True, False),
            *(maybe(float(rng.integers(1, 3000)), rng.uniform(0.1, 99)) for _ in range(3)),
            maybe(True, False),
            maybe(True, False),
            maybe("bpr", "akcelik"),
            maybe(0.0, 1e-7),
            maybe(4.0),
        )
        for n in range(rng.integers(0, 6))
    ]
    assert parse_road_classes(format_road_classes(rows)) == rows
    edited = [BUILT_IN[0]._replace(speed=120), *BUILT_IN[1:], *rows]
    assert road_classes(format_road_classes(edited, BUILT_IN)) == edited


@pytest.mark.parametrize(
    ("text", "complaint"),
    [
        ("primary,50", "must start with a heading"),
        ("class,sped; a,1", "must start with a heading"),
        ("class,speed; a,fast", "“a”, speed is “fast”"),
        ("class,speed; a,0", "above 0"),
        ("class,speed; a,1,5", "more values"),
        ("class,delay; a,linear", "one of bpr"),
        ("class; a; A", "listed twice"),
        ("class,speed; ,5", "no name"),
    ],
)
def test_faulty_road_classes(text, complaint):
    with pytest.raises(InputError, match=complaint) as caught:
        parse_road_classes(text)
    assert caught.value.setting == "road_classes"
