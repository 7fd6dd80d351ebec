"""OpenStreetMap's turn restrictions, from a file made here and from a real extract."""

import zlib

import numpy as np
import pytest
import shapely
from support.files import table_of
from support.turns import CENTRE, GRID, PLACES, STREETS, assumed, crossroads, movements, run, trips
from wardrop.engine import InputError, build_network, read_table
from wardrop.engine.network.turns.rules import read_turns
from wardrop.engine.sources.osm.restrictions import read_restrictions

WAYS = {name: 5_000_000_000 + number for number, name in enumerate(STREETS)}


def varint(value):
    return bytes([value]) if value < 128 else bytes([value & 127 | 128]) + varint(value >> 7)


def zigzag(value):
    return 2 * value if value >= 0 else -2 * value - 1


def message(**fields):
    """Encode f1=..., f2=...: a number, bytes, or a list of either."""
    data = b""
    for name, values in fields.items():
        for value in values if isinstance(values, list) else [values]:
            key = int(name[1:]) << 3
            is_number = isinstance(value, int)
            data += varint(key) + varint(value) if is_number else varint(key | 2)
            data += b"" if is_number else varint(len(value)) + value
    return data


def deltas(values):
    return b"".join(varint(zigzag(int(step))) for step in np.diff([0, *values]))


def block(data, kind=b"OSMData"):
    blob = message(f2=len(data), f3=zlib.compress(data))
    header = message(f1=kind, f3=len(blob))
    return len(header).to_bytes(4, "big") + header + blob


def write_pbf(folder, *relations, dense=True):
    """Each relation is its tags, and its members as (role, kind, id)."""
    x, y = (np.array(list(PLACES.values()), float) + CENTRE).T
    longitude, latitude = (np.rint(1e7 * v).astype(int).tolist() for v in GRID.to_degrees(x, y))
    nodes = message(f2=message(f1=deltas(PLACES), f8=deltas(latitude), f9=deltas(longitude)))
    if not dense:
        rows = [map(zigzag, row) for row in zip(PLACES, latitude, longitude)]
        nodes = message(f1=[message(f1=node, f8=north, f9=east) for node, north, east in rows])
    strings = [""]

    def places(texts):
        strings.extend(texts := list(texts))
        return b"".join(map(varint, range(len(strings) - len(texts), len(strings))))

    encoded = []
    for number, (tags, members) in enumerate(relations, 101):
        tags, (roles, kinds, ids) = {"type": "restriction", **tags}, zip(*members)
        keys, values = places(tags), places(tags.values())
        encoded.append(
            message(
                f1=number, f2=keys, f3=values, f8=places(roles), f9=deltas(ids), f10=bytes(kinds)
            )
        )
    table = message(f1=[text.encode() for text in strings])
    path = folder / "town.osm.pbf"
    path.write_bytes(
        block(message(f4=b"OsmSchema-V0.6"), b"OSMHeader")
        + block(message(f1=message(f1=b""), f2=nodes))
        + block(message(f1=table, f2=message(f4=encoded)))
    )
    return path


def turn(source, target, via=5):
    return [("from", 1, WAYS.get(source, 1)), ("via", 0, via), ("to", 1, WAYS.get(target, 1))]


def banned(path, roads=None):
    roads = roads or crossroads(osm_id=[str(way) for way in WAYS.values()])
    outcome = run(roads, trips((2, 6, 1)), read_table(path, role="turns"), junctions="all")
    return {key for key, row in movements(outcome).items() if row["banned"]}, outcome


@pytest.mark.parametrize("dense", [True, False])
@pytest.mark.parametrize(
    ("tags", "members", "expected"),
    [
        ({"restriction": "no_right_turn"}, turn("w", "s"), {(1, 5, 4)}),
        ({"restriction": "no_u_turn"}, turn("n", "n"), {(2, 5, 2)}),
        ({"restriction": "only_straight_on"}, turn("w", "e"), {(1, 5, 1), (1, 5, 2), (1, 5, 4)}),
        ({"restriction:motorcar": "no_left_turn"}, turn("w", "n"), {(1, 5, 2)}),
        ({"restriction": "no_left_turn", "except": "psv;bicycle"}, turn("w", "n"), {(1, 5, 2)}),
        (
            {"restriction": "no_entry"},
            [*turn("w", "s"), ("from", 1, WAYS["e"])],
            {(1, 5, 4), (3, 5, 4)},
        ),
    ],
)
def test_a_restriction_bans_its_turns(tmp_path, tags, members, expected, dense):
    found, outcome = banned(write_pbf(tmp_path, (tags, members), dense=dense))
    assert found == expected
    assert assumed(outcome)["restriction_applied"] == 1


@pytest.mark.parametrize(
    ("tags", "members", "reason"),
    [
        ({"restriction": "no_u_turn"}, [*turn("w", "ne")[::2], ("via", 1, WAYS["n"])], "via_way"),
        (
            {"restriction:conditional": "no_left_turn @ (07:00-09:00)"},
            turn("w", "n"),
            "conditional",
        ),
        ({"restriction": "no_left_turn", "hour_on": "7"}, turn("w", "n"), "conditional"),
        ({"restriction:hgv": "no_left_turn"}, turn("w", "n"), "other_vehicles"),
        (
            {"restriction": "no_left_turn", "type": "restriction:bus"},
            turn("w", "n"),
            "other_vehicles",
        ),
        ({"restriction": "no_left_turn", "except": "motorcar"}, turn("w", "n"), "other_vehicles"),
        ({"restriction": "no_right_turn_on_red"}, turn("w", "s"), "incomplete"),
        ({"restriction": "no_left_turn"}, turn("w", "n")[:2], "incomplete"),
        ({"restriction": "only_left_turn"}, turn("w", "a footpath"), "unmatched"),
        ({"restriction": "no_left_turn"}, turn("w", "n", via=6), "unmatched"),
        ({"restriction": "no_left_turn"}, turn("w", "n", via=999), "unmatched"),
    ],
)
def test_the_others_are_counted_and_ban_nothing(tmp_path, tags, members, reason):
    found, outcome = banned(write_pbf(tmp_path, (tags, members)))
    assert found == set()
    (note,) = (note for note in outcome.notes.assumptions if note.kind.startswith("restriction"))
    assert (note.kind, note.count) == (f"restriction_{reason}", 1)
    assert "relations 101" in note.message


def test_the_name_tells_the_sides_of_a_way_that_runs_through(tmp_path):
    ways = {**WAYS, "e": WAYS["w"]}
    path = write_pbf(tmp_path, ({"restriction": "no_left_turn"}, turn("w", "s")))
    assert banned(path, crossroads(osm_id=ways.values()))[0] == {(3, 5, 4)}


def test_roads_must_come_from_openstreetmap(tmp_path):
    path = write_pbf(tmp_path, ({"restriction": "no_left_turn"}, turn("w", "n")))
    with pytest.raises(InputError, match="no osm_id field"):
        banned(path, crossroads())


def test_a_damaged_file_is_an_input_error(tmp_path):
    path = write_pbf(tmp_path, ({"restriction": "no_left_turn"}, turn("w", "n")))
    whole = path.read_bytes()
    for damaged in (b"", b"<html>Not found</html>", whole[:-9], whole[:-9] + bytes(9)):
        path.write_bytes(damaged)
        with pytest.raises(InputError, match=r"town.osm.pbf is damaged"):
            read_restrictions(path)


def test_xml_is_refused_and_not_taken_for_an_empty_table():
    table = table_of("town.osm")
    table.path = "town.osm"
    with pytest.raises(InputError, match="is XML"):
        read_turns(build_network(crossroads()), table)


def test_real_restrictions_lie_where_gdal_puts_them(data):
    name = "rutland/rutland-latest.osm.pbf"
    relations = read_table(data / name, layer="other_relations")
    theirs = {
        int(relation): shapely.from_wkb(wkb)
        for relation, kind, wkb in zip(
            *map(relations.columns.get, ("osm_id", "type")), relations.geometry
        )
        if kind == "restriction"
    }
    ours = read_restrictions(data / name)
    left_out = sum(note.count for note in ours.notes.assumptions)
    assert len(set(ours.row_numbers)) + left_out == len(theirs) > 0
    vias = shapely.points(ours.columns["longitude"], ours.columns["latitude"])
    assert shapely.distance(vias, [theirs[relation] for relation in ours.row_numbers]).max() < 1e-7

    turns, notes = read_turns(build_network(read_table(data / name)), ours)
    counts = {note.kind: note.count for note in notes.assumptions}
    assert counts["restriction_applied"] == len(ours) == 3
    assert np.isinf(turns.penalty).all()
