"""Who may drive where in OpenStreetMap, read from its own XML."""

import numpy as np
import pytest
from support.files import save, table_of
from support.roads import assumed, built, drawn, warned
from wardrop.engine import assign, build_demand, build_network, read_table
from wardrop.engine.sources.osm.speeds import parse_duration, parse_maxspeed

# West and east are 3 km apart by the middle street, and 4 km round by the north.
NODES = {1: (0, 0), 2: (1, 0), 3: (1.5, 0), 4: (2, 0), 5: (3, 0), 6: (1.5, 0.866)}
WAYS = {"west": (1, 2), "middle": (2, 3, 4), "east": (4, 5), "north": (2, 6, 4)}
KM = [(0, 0), (1000, 0)]


def degrees(node):
    x, y = NODES[node]
    return 20 + x / 111.32, y / 110.574


def tags_of(text):
    pairs = (each.split("=") for each in text.split())
    return "".join(f'<tag k="{key}" v="{value}"/>' for key, value in pairs)


@pytest.fixture
def km(tmp_path):
    """The length of a trip from west to east, and of one back."""

    def run(middle="", node="", vehicle=None, highway="highway=residential"):
        lines = ['<?xml version="1.0"?>', '<osm version="0.6">']
        for number in NODES:
            lon, lat = degrees(number)
            own = tags_of(node if number == 3 else "")
            lines.append(f'<node id="{number}" lat="{lat:.7f}" lon="{lon:.7f}">{own}</node>')
        for number, (name, nodes) in enumerate(WAYS.items(), 1):
            own = tags_of(f"{highway} {middle}" if name == "middle" else "highway=residential")
            refs = "".join(f'<nd ref="{each}"/>' for each in nodes)
            lines.append(f'<way id="{number}">{refs}{own}</way>')
        classes = vehicle and table_of(**{key: [value] for key, value in vehicle.items()})
        path = save(tmp_path, "town.osm", "\n".join([*lines, "</osm>"]))
        run.network = network = build_network(read_table(path), classes=classes)
        names = ("origin_lon", "origin_lat", "destination_lon", "destination_lat")
        lengths = []
        for start, end in ((1, 5), (5, 1)):
            cells = {name: [at] for name, at in zip(names, degrees(start) + degrees(end))}
            demand = build_demand(table_of(**cells, trips=[1]), network, None, classes)
            lengths.append(round(float(assign(network, demand).flow @ network.length), 1))
        return tuple(lengths)

    return run


@pytest.mark.parametrize(
    ("node", "length"),
    [
        ("barrier=bollard", 4),
        ("barrier=bollard motor_vehicle=yes", 3),
        ("barrier=gate", 3),
        ("barrier=lift_gate access=private", 4),
        ("barrier=gate locked=yes", 4),
        ("barrier=toll_booth", 3),
        ("highway=crossing access=no", 3),
    ],
)
def test_barriers(km, node, length):
    assert km(node=node) == (length, length)
    assert assumed(km.network.notes).get("barrier", 0) == length - 3


@pytest.mark.parametrize(
    ("tags", "lengths"),
    [
        ("motor_vehicle=destination", (4, 4)),
        ("access=customers", (4, 4)),
        ("access=destination motorcar=yes", (3, 3)),
        ("access=permit", (4, 4)),
        ("hov=designated", (4, 4)),
        ("hov:lanes=designated|designated", (4, 4)),
        ("hov:lanes=designated|yes", (3, 3)),
        ("motor_vehicle:forward=no", (4, 3)),
        ("access=no vehicle:forward=yes", (3, 4)),
        ("oneway:motor_vehicle=yes", (3, 4)),
        ("oneway=reversible", (4, 4)),
        ("oneway=alternating", (3, 3)),
        ("hgv=no maxweight=3.5", (3, 3)),
    ],
)
def test_access_for_cars(km, tags, lengths):
    assert km(tags) == lengths
    assert warned(km.network.notes, "Reversible") == ("reversible" in tags)


@pytest.mark.parametrize(
    ("tags", "vehicle", "length"),
    [
        ("hgv=no", {"name": "lorry"}, 4),
        ("hgv=no", {"name": "van"}, 3),
        ("hgv=destination", {"name": "HGV"}, 4),
        ("motor_vehicle=no hgv=yes", {"name": "truck"}, 3),
        ("maxweight=7.5", {"name": "truck"}, 4),
        ("maxweight=7.5", {"name": "truck", "tonnes": 7.5}, 3),
        ("maxweight=2000kg", {"name": "van", "tonnes": 3}, 4),
        ("access=no psv=yes", {"name": "coaches", "mode": "bus"}, 3),
        ("hov=designated", {"name": "hov2"}, 3),
    ],
)
def test_access_for_classes(km, tags, vehicle, length):
    assert km(tags, vehicle=vehicle) == (length, length)


def test_a_field_of_closures_beside_the_tags_gets_a_warning():
    roads = drawn(KM, crs="EPSG:32633", highway=["residential"], oneway=["no"], closed=[1])
    assert "seem to close roads" in "".join(build_network(roads).notes.warnings)
    roads.columns["closed"] = np.array([0])
    assert "seem to close roads" not in "".join(build_network(roads).notes.warnings)


def test_a_class_with_a_mode_of_its_own_is_told_what_it_shares_with_cars():
    classes = table_of(name=["car", "lorry"], factor=[0.9, 0.1])
    roads = drawn(KM, crs="EPSG:32633", highway=["residential"], oneway=["no"])
    network = build_network(roads, classes=classes)
    trips = table_of(origin_x=[0], origin_y=[0], destination_x=[1000], destination_y=[0], trips=[1])
    notes = build_demand(trips, network, None, classes).notes
    (told,) = (each.message for each in notes.assumptions if each.kind == "rules_of_cars")
    assert "“lorry”" in told


def test_a_ferry_takes_cars_if_it_says_so_and_as_long_as_it_says(km):
    assert km(highway="route=ferry") == (4, 4)
    assert km("motorcar=yes duration=00:03", highway="route=ferry") == (3, 3)
    assert km.network.free_time[km.network.road_ids == 2] == pytest.approx([3, 3], rel=1e-3)
    assert km("motorcar=yes duration=1:00", highway="route=ferry") == (4, 4)


@pytest.mark.parametrize(
    ("text", "speed"),
    [
        ("ro:urban", 50),
        ("ru:urban", 60),
        ("de:rural", 100),
        ("de:zone30", 30),
        ("fr:zone:30", 30),
        ("be-vlg:rural", 70),
        ("uk:nsl_single", 96.56064),
        ("gb:zone20", 32.18688),
        ("10 knots", 18.52),
        ("walk", 7),
        ("de:motorway", np.nan),
        ("xx:urban", np.nan),
    ],
)
def test_limits_in_words(text, speed):
    assert parse_maxspeed(text) == pytest.approx(speed, nan_ok=True)


def test_a_countrys_limit_sets_the_time():
    assert built(drawn(KM, highway="trunk", oneway="yes", maxspeed="RO:urban")).free_time == [1.2]


def test_durations():
    assert [parse_duration(text) for text in ("25", "1:30", "0:02:30", "pt1h5m")] == [
        25,
        90,
        2.5,
        65,
    ]


@pytest.mark.parametrize(
    ("tags", "lanes"),
    [
        ({"oneway": "yes", "lanes": "3", "hov:lanes": "designated|yes|yes"}, [2]),
        ({"oneway": "no", "lanes": "4", "lanes:bus:forward": "1"}, [1, 2]),
        ({"oneway": "no", "lanes": "4", "lanes:psv": "2"}, [1, 1]),
        ({"oneway": "no", "lanes": "3", "lanes:both_ways": "1"}, [1, 1]),
    ],
)
def test_lanes_that_cars_cannot_drive_along(tags, lanes):
    assert (built(drawn(KM, highway="primary", **tags)).capacity / 1400).tolist() == lanes
