"""Sources are recognised, named and overruled, and nothing below them knows of any."""

import contextlib
import re

import pytest
from support.files import table_of
from support.roads import built, drawn, ends, numbered
from wardrop.engine import InputError, Settings
from wardrop.engine.sources.catalogue import source_of, sources

KM = [(0, 0), (1000, 0)]
FORMATS = re.compile(
    r"(?<![a-z])(osm|osmnx|openstreetmap|geofabrik|other_tags|gmns|tntp|overture|pgrouting|"
    r"ordnance|visum|emme|transcad|matsim|sumo|wrangler)(?![a-z])",
    re.IGNORECASE,
)


@pytest.mark.parametrize("folder", ["network", "demand", "model", "routing", "equilibrium"])
def test_only_the_sources_know_the_formats(root, folder):
    files = list((root / "engine" / folder).rglob("*.py"))
    assert files
    assert [path.name for path in files if FORMATS.search(path.read_text("utf-8"))] == []


def test_every_source_can_be_chosen():
    (declared,) = (each for each in Settings.declared() if each.name == "source")
    assert set(sources()) <= set(declared.choices)


@pytest.mark.parametrize(
    ("key", "fields"),
    [
        ("plain", "from_node to_node capacity free_time"),
        ("plain", "u v capacity free_time"),
        ("plain", "source target cost capacity free_time"),
        ("plain", "a b capacity time"),
        ("osm", "osm_id highway other_tags"),
        ("osmnx", "u v key osmid highway oneway length"),
        ("overture", "id subtype class connectors"),
        ("pgrouting", "gid source target cost reverse_cost"),
        ("ordnance-survey", "id start_node end_node form_of_way road_function"),
        ("gmns", "link_id from_node_id to_node_id free_speed"),
        ("tntp", "init_node term_node capacity b power"),
        ("cube", "A B DISTANCE CAPACITY"),
        ("transcad", "ID Dir Length AB_CAP BA_CAP"),
        ("wrangler", "model_link_id A B distance drive_access"),
    ],
)
def test_a_source_is_known_by_its_fields(key, fields):
    assert source_of(table_of(**dict.fromkeys(fields.split(), ("1",))), Settings()).key == key


def test_the_record_names_the_source_and_the_user_can_overrule_it():
    columns = {"from_node_id": [1], "to_node_id": [2], "free_speed": [60], "length_km": [1]}
    roads = table_of(**columns, capacity=[900], lanes=[2])
    found, plain = built(roads), built(roads, source="plain")
    assert (found.notes.chosen["source"], found.capacity.tolist()) == ("gmns", [1800])
    assert (plain.notes.chosen["source"], plain.capacity.tolist()) == ("plain", [900])


@pytest.mark.parametrize("key", sorted(sources()))
def test_a_wrong_source_gives_a_network_or_a_message(key):
    for roads in (numbered(), drawn(KM, capacity=900, speed=60), table_of(x=[1])):
        with contextlib.suppress(InputError):
            assert ends(built(roads, source=key))[0] == (1, 2)


def test_names_and_assumed_values_are_kept_for_each_link():
    roads = numbered(2, street=["High Street", None], oneway="no", capacity=[900, None])
    network = built(roads, default_capacity=500)
    assert network.road_names().tolist() == ["High Street"] * 2 + [""] * 2
    assert network.assumed("capacity").tolist() == [False, False, True, True]
    assert not network.assumed("speed").any()
    assert built(numbered(name="a", NAME="b")).road_names().tolist() == ["a"]
    assert built(numbered()).road_names() is None
