"""Counts by class, screenlines, and the criteria that they are judged by."""

import numpy as np
import pytest
import shapely
from support.files import cells_of, table_of
from support.questions import ask
from wardrop.engine import InputError


def with_lines(table, lines):
    table.geometry = shapely.to_wkb([shapely.LineString(line) for line in lines])
    return table


def flows():
    """Three two-way roads from west to east, each of two links that meet at x = 500."""
    ends = [(10 * road + step, 10 * road + step + 1) for road in (1, 2, 3) for step in (0, 1)]
    ends += [pair[::-1] for pair in ends]
    tail, head = zip(*ends)
    flow = [100, 100, 200, 200, 400, 400, 10, 10, 20, 20, 40, 40]
    lines = [[(500 * (node % 10), 100 * (node // 10)) for node in pair] for pair in ends]
    return with_lines(table_of("flows", from_node=tail, to_node=head, flow=flow), lines)


def screened(lines, counts=None, **columns):
    counts = counts or table_of(from_node=[10, 20, 11], to_node=[11, 21, 10], count=[90, 220, 20])
    screenlines = with_lines(table_of("lines", name=list("abc"[: len(lines)]), **columns), lines)
    return ask("counts", {"flows": flows(), "counts": counts, "screenlines": screenlines})


def totals(outcome, *names):
    cells = cells_of(outcome.tables["screenline_fit"])
    return sorted(zip(*(cells[name] for name in ("direction", "count", "flow", *names))))


@pytest.mark.parametrize("way", [1, -1])
def test_a_screenline_adds_up_the_counts_that_it_crosses_in_each_direction(way):
    found = screened([[(250, 0), (250, 400)][::way], [(750, 0), (750, 400)]])
    assert totals(found, "links", "counted", "meets") == [
        ("east", 310, 300, 3, 2, 1),
        ("west", 20, 10, 3, 1, 0),
    ]
    assert "Screenline totals within 5%: 1 of 2." in found.verdict
    assert any("were left out: b." in each for each in found.notes.warnings)


def test_a_count_of_both_directions_makes_one_total():
    counts = table_of(from_node=[10, 20], to_node=[11, 21], count=[90, 220], direction=["both", ""])
    assert totals(screened([[(250, 0), (250, 400)]], counts)) == [("both", 310, 310)]


@pytest.mark.parametrize(
    ("line", "direction", "flow"),
    [
        ([(250, 0), (250, 400)], "", 770),
        ([(250, 0), (250, 400)], "WB", 70),
        ([(500, 0), (500, 200), (500, 400)], "east", 700),  # through the junctions
        ([(100, 0), (200, 150), (300, 50), (400, 400)], "east", 700),  # over one road thrice
        ([(-50, 0), (250, 0), (250, 250), (-50, 250), (-50, 0)], "in", 30),
        ([(-50, 0), (-50, 250), (250, 250), (250, 0), (-50, 0)], "out", 300),
    ],
)
def test_a_screenline_with_its_own_count_takes_every_road_once(line, direction, flow):
    assert totals(screened([line], count=[5], direction=[direction]))[0][1:] == (5, flow)


def test_a_direction_along_a_screenline_is_refused():
    with pytest.raises(InputError, match="both or one of: west, east"):
        screened([[(250, 0), (250, 400)]], count=[5], direction=["north"])


def test_the_tolerance_depends_on_the_hourly_count():
    count = np.array([100, 100, 1000, 1000, 2690, 3000, 3000, 9000])
    flow = count + np.array([100, 101, 150, 170, 403, 400, 401, 450])
    ids = range(len(count))
    for hours in (1, 3):
        tables = {
            "flows": table_of(road_id=ids, flow=(hours * flow).tolist()),
            "counts": table_of(road_id=ids, count=(hours * count).tolist()),
        }
        found = ask("counts", tables, hours=hours)
        assert found.tables["output"].columns["meets"].tolist() == [1, 0, 1, 0, 1, 1, 0, 1]
        assert found.summary["counts"]["percent_within"] == 50
    assert ask("counts", tables, hours=3, geh_limit=10).figures["percent_met"] == 100


def test_a_count_of_a_class_is_compared_with_that_class():
    by_class = {"veh_car": [90], "pcu_car": [90], "veh_heavy": [10], "pcu_heavy": [25]}
    tables = {"flows": table_of(road_id=[1], flow=[115], **by_class)}
    counts = {"road_id": [1] * 3, "count": [80, 12, 95]}
    tables["counts"] = table_of(**counts, vehicle_class=["Car", "heavy goods", ""])
    found = ask("counts", tables)
    assert found.tables["output"].columns["flow"].tolist() == [90, 10, 100]
    assert found.summary["count_classes"]["heavy"]["total_count"] == 12
    tables["counts"] = table_of(**counts, vehicle_class=["car", "bus", ""])
    with pytest.raises(InputError, match=r"“bus”.*car, heavy"):
        ask("counts", tables)
    tables["counts"] = table_of(**counts, **{"class": ["A road"] * 3})
    assert ask("counts", tables).tables["output"].columns["flow"].tolist() == [100] * 3
