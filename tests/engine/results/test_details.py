"""Bottlenecks by stretch, road names, and the inputs' fingerprints."""

import numpy as np
import pytest
from wardrop.engine import Table, read_table, write_table
from wardrop.engine.core import objects
from wardrop.engine.example import example_town
from wardrop.engine.model import Job
from wardrop.engine.results import bottlenecks, fingerprints
from wardrop.engine.tools import ASSIGN


def along_one_road(capacities, names=None, joining=0):
    """1,000 trips drive links of a minute and a kilometre each way; more may join at node 2."""
    count = len(capacities)
    tail = np.arange(count)
    columns = {
        "from_node": np.r_[tail, tail + 1],
        "to_node": np.r_[tail + 1, tail],
        "capacity": np.tile(np.array(capacities, float), 2),
        **dict.fromkeys(("free_time", "length_km", "alpha", "beta"), np.ones(2 * count)),
        **({"name": objects(names * 2)} if names else {}),
    }
    trips = {
        "origin": np.array([0, count, 2]),
        "destination": np.array([count, 0, count]),
        "trips": np.array([1000.0, 900, joining]),
    }
    tables = {"roads": Table("roads", columns), "demand": Table("trips", trips)}
    return ASSIGN.run(Job(tables, ASSIGN.settings()))


def test_a_stretch_is_listed_once_with_all_its_delay():
    outcome = along_one_road([1000, 900, 1000, 4000], ["High Street"] * 4)
    there, back, *rest = bottlenecks(outcome.result, 9)
    assert (there.links, there.link, there.name, there.length) == ([0, 1, 2], 1, "High Street", 3)
    assert there.delay == pytest.approx(2 + 1000 / 900)
    assert there.delay_hours == pytest.approx(1000 * there.delay / 60)
    assert back.links == [6, 5, 4]
    assert [each.links for each in rest] == [[3], [7]]
    assert outcome.tables["output"].columns["name"].tolist() == ["High Street"] * 8


@pytest.mark.parametrize(
    ("names", "joining", "expected"),
    [
        (["A", "A", "B", "B"], 0, [[0, 1], [2, 3]]),
        (["A"] * 4, 50, [[0, 1, 2, 3]]),
        (None, 50, [[0, 1], [2, 3]]),
        (None, 0, [[0, 1, 2, 3]]),
    ],
)
def test_a_stretch_ends_with_its_name_or_else_where_traffic_joins(names, joining, expected):
    outcome = along_one_road([1000] * 4, names, joining)
    assert (
        sorted(each.links for each in bottlenecks(outcome.result, 9) if each.link < 4) == expected
    )
    assert ("name" in outcome.tables["output"].columns) == bool(names)


def test_a_fingerprint_follows_the_data_and_not_the_file(tmp_path):
    def of(table):
        return fingerprints({"roads": table})["roads"]

    roads = example_town()["roads"]
    for name in ("one.gpkg", "other.gpkg"):
        write_table(roads, tmp_path / name)
    one, other = (read_table(tmp_path / name) for name in ("one.gpkg", "other.gpkg"))
    assert of(one) == of(other)
    assert of(one)["rows"] == len(roads)
    seen = {of(other)["hash"]}
    for column, value in (("capacity", 1), ("name", "New Street")):
        other.columns[column][7] = value
        seen.add(of(other)["hash"])
    other.geometry[7] = other.geometry[8]
    assert len(seen | {of(other)["hash"]}) == 4
