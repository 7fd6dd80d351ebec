"""The tools that work on saved results: counts, and comparing two."""

import json
import math
import statistics
from xml.etree import ElementTree

import numpy as np
import pytest
import shapely
from support.files import read_csv, table_of
from support.questions import CRS, TOLL_FACTOR, ask, edited, study, totals_of
from support.roads import assumed, drawn, streets, warned
from support.turns import rows_of, trips
from wardrop.engine.cli.main import main
from wardrop.engine.core.crs import Crs
from wardrop.engine.core.messages import InputError
from wardrop.engine.formats.write import write_table
from wardrop.engine.sources.read import read_table

X, Y = 400_000, 300_000
SVG = "{http://www.w3.org/2000/svg}"


def at(*points):
    return [(X + x, Y + y) for x, y in points]


def flows():
    """Road 7 runs east in two pieces; 8 and 9 are the carriageways of a road to the north."""
    rows = [
        (at((0, 0), (500, 0)), 7, "AB", 1, 2, 100),
        (at((500, 0), (0, 0)), 7, "BA", 2, 1, 40),
        (at((500, 0), (900, 0)), 7, "AB", 2, 3, 300),
        (at((900, 0), (500, 0)), 7, "BA", 3, 2, 70),
        (at((0, 200), (0, 900)), 8, "AB", 4, 5, 1000),
        (at((20, 900), (20, 200)), 9, "AB", 6, 10, 2000),
    ]
    lines, *cells = map(list, zip(*rows))
    names = ("road_id", "direction", "from_node", "to_node", "flow")
    return drawn(*lines, crs=CRS, name="flows", **dict(zip(names, cells)))


def points(*places, **columns):
    return drawn(*(shapely.Point(p).wkt for p in at(*places)), crs=CRS, name="counts", **columns)


def modelled(counts, **settings):
    outcome = ask("counts", {"flows": flows(), "counts": counts}, **settings)
    return outcome.tables["output"].columns["flow"].tolist()


def test_roanoke_gives_the_statistics_of_an_independent_calculation(data, tmp_path):
    path = data / "roanoke" / "links_vol.csv"
    rows = [(float(row["AAWDT"]), float(row["mpo_vol_total"])) for row in read_csv(path)]
    count, flow = zip(*(row for row in rows if row[0] > 0))
    geh = [math.sqrt(2 * (m / 24 - c / 24) ** 2 / (m / 24 + c / 24)) for c, m in zip(count, flow)]
    rmse = math.sqrt(statistics.fmean((m - c) ** 2 for c, m in zip(count, flow)))
    arguments = ["counts", path, path, "--flow-field", "mpo_vol_total", "--hours", "24"]
    arguments += ["-o", tmp_path / "geh.csv", "--summary", tmp_path / "s.json"]
    assert main([*map(str, arguments), "--plot", str(tmp_path / "plot.svg")]) == 0
    found = json.loads((tmp_path / "s.json").read_text())["counts"]
    assert found["sites"] == 504
    assert found["geh_under_5"] == pytest.approx(100 * sum(value < 5 for value in geh) / 504)
    assert found["percent_rmse"] == pytest.approx(100 * rmse / statistics.fmean(count))
    assert found["r_squared"] == pytest.approx(np.corrcoef(count, flow)[0, 1] ** 2)
    assert [float(row["geh"]) for row in read_csv(tmp_path / "geh.csv")] == pytest.approx(geh)
    assert len(ElementTree.parse(tmp_path / "plot.svg").findall(f"{SVG}circle")) == 504


def test_geh_is_taken_on_hourly_flows():
    tables = {"flows": flows(), "counts": table_of("counts", road_id=[8], count=[1400])}
    for settings, true in (({}, 11.547), ({"hours": 4}, 5.7735), ({"count_factor": 5 / 7}, 0)):
        found = ask("counts", tables, **settings).tables["output"].columns["geh"]
        assert found == pytest.approx([true], abs=1e-3)


def test_counts_by_nodes_are_one_direction_unless_they_say_both():
    counts = table_of("c", A=[2, " 2 "], B=[3.0, 1.0], count=[1, 1], direction=[None, "both"])
    assert modelled(counts) == [300, 140]


def test_counts_by_road_id_are_two_way_unless_they_name_a_direction():
    ways = [None, "AB", "ba", "W", "eastbound"]
    assert modelled(points(*[(800, 90)] * 5, road_id=7, count=1, direction=ways)) == [
        370,
        300,
        70,
        70,
        300,
    ]


@pytest.mark.parametrize(
    ("ids", "direction", "true", "note"),
    [
        ([5, 6, 7], "both", 140, None),
        ([5, 6, 7], None, 100, "one_way_count"),
        ([5, 6, 7], "AB", 100, None),
        ([5, 5, 7], None, 140, None),
    ],
)
def test_a_count_by_road_id_finds_the_way_back_in_a_row_of_its_own(ids, direction, true, note):
    rows = table_of("f", road_id=ids, from_node=[1, 2, 2], to_node=[2, 1, 3], flow=[100, 40, 9])
    counts = table_of("c", road_id=[5], count=[120], direction=[direction])
    outcome = ask("counts", {"flows": rows, "counts": counts})
    (site,) = rows_of(outcome.tables["output"])
    assert (site["flow"], site["direction"] == "both") == (true, true == 140)
    assert list(assumed(outcome.notes)) == ([note] if note else [])


def test_a_count_of_both_directions_with_no_way_back_is_pointed_out():
    counts = table_of("c", road_id=[8], count=[900], direction=["both"])
    outcome = ask("counts", {"flows": flows(), "counts": counts})
    assert warned(outcome.notes, "no single way back: 1, such as c, row 1")


def test_parallel_links_are_one_direction():
    rows = table_of("f", from_node=[1, 1], to_node=[2, 2], flow=[100, 40], direction=["AB"] * 2)
    counts = table_of("c", from_node=[1], to_node=[2], count=[120])
    (site,) = rows_of(ask("counts", {"flows": rows, "counts": counts}).tables["output"])
    assert (site["flow"], site["direction"]) == (140, "AB")


def test_a_share_just_short_of_the_guidance_is_not_rounded_up_to_it():
    rows = table_of("f", road_id=range(2000), flow=[100] * 1699 + [190] * 301)
    counts = table_of("c", road_id=range(2000), count=[100] * 2000)
    outcome = ask("counts", {"flows": rows, "counts": counts}, "plot")
    assert outcome.verdict[0].startswith("GEH is under 5 at 84.9%")
    assert b"84.9%" in outcome.files["plot"]


def test_another_period_and_car_units_are_pointed_out():
    assigned = ask("assign", study("classes"), capacity_factor=3).tables["output"]
    tables = {"flows": assigned, "counts": table_of("c", road_id=[110], count=[200])}
    notes = ask("counts", tables, flow_field="flow").notes
    assert warned(notes, "capacity factor of 3")
    assert warned(notes, "“flow” is in car units")
    notes = ask("counts", tables, hours=3, flow_field="veh_car").notes
    assert not warned(notes, "capacity factor")
    assert not warned(notes, "car units")


def test_a_count_on_a_road_whose_flow_varies_is_pointed_out():
    outcome = ask("counts", {"flows": flows(), "counts": table_of("c", road_id=[7], count=[99])})
    assert outcome.tables["output"].columns["flow"].tolist() == [140]
    assert warned(outcome.notes, "flow changes along it: 1, such as c, row 1")


def test_a_point_far_from_the_road_that_it_names_is_pointed_out():
    counts = points((2, 500), (2, 500), road_id=[8, 7], count=900)
    outcome = ask("counts", {"flows": flows(), "counts": counts})
    assert warned(outcome.notes, "far from the road whose id they have: 1, such as counts, row 2")


def test_points_find_their_road_their_direction_and_their_carriageway():
    places = [(200, 10), (700, -10), (700, 10), (2, 500), (2, 500), (2, 500), (18, 500)]
    ways = [None, "E", "BA", None, "both", "S", "NB"]
    assert modelled(points(*places, count=5, direction=ways)) == [
        140,
        300,
        70,
        1000,
        3000,
        2000,
        1000,
    ]


def test_points_may_be_in_another_crs_or_in_fields():
    longitude, latitude = Crs(CRS).to_degrees(np.array([X + 700.0]), np.array([Y + 5.0]))
    layer = drawn(shapely.Point(longitude[0], latitude[0]).wkt, crs="EPSG:4326", count=5)
    assert modelled(layer) == [370]
    assert modelled(table_of("c", lon=longitude.tolist(), lat=latitude.tolist(), count=[5])) == [
        370
    ]
    assert modelled(table_of("c", easting=[X + 700], northing=[Y], count=[5])) == [370]


def test_every_count_that_is_left_out_is_reported():
    counts = points((200, 0), (200, 0), (200, 0), (200, 80), count=[150, 0, None, 9])
    outcome = ask("counts", {"flows": flows(), "counts": counts})
    assert outcome.figures["sites"] == 1
    assert assumed(outcome.notes) == {"blank_count": 1, "zero_count": 1}
    assert warned(outcome.notes, "were left out: 1 (counts, row 4)")
    assert outcome.summary["counts"]["r_squared"] is None
    assert modelled(counts, keep_zeros=True, search_distance=90) == [140] * 3


def test_daily_counts_against_hourly_flows_are_pointed_out():
    outcome = ask("counts", {"flows": flows(), "counts": table_of("c", road_id=[8], AADT=[11000])})
    assert warned(outcome.notes, "same period")
    assert warned(outcome.notes, "more than one hour")


def test_counts_are_compared_with_vehicles_and_not_car_units():
    result = ask("assign", study("classes")).tables["output"]
    row = int(result.columns["veh_lorry"].argmax())
    tables = {"flows": result, "counts": table_of("c", road_id=[101 + row], count=[300])}
    car, lorry = (result.columns[name][row] for name in ("veh_car", "veh_lorry"))
    assert ask("counts", tables).tables["output"].columns["flow"] == pytest.approx([car + lorry])
    assert ask("counts", tables, flow_field="veh_lorry").tables["output"].columns["flow"] == [lorry]


def test_the_plot_puts_points_where_they_belong_and_keeps_names_as_text():
    names = ["<b>A&B</b>\x01", "C"]
    counts = table_of("c", site=names, road_id=[8, 9], count=[1000, 500])
    plot = ElementTree.fromstring(
        ask("counts", {"flows": flows(), "counts": counts}, "plot").files["plot"]
    )
    first, second = plot.findall(f"{SVG}circle")
    assert first.find(f"{SVG}title").text.startswith("<b>A&B</b>: count 1,000")
    right, up = (float(second.get(key)) - float(first.get(key)) for key in ("cx", "cy"))
    assert right / up == pytest.approx(-500 / -1000)
    assert first.get("fill") != second.get("fill")


@pytest.mark.parametrize(
    ("columns", "message"),
    [
        ({"road_id": [8], "cars": [1]}, "no field such as “count”"),
        ({"road_id": [8], "count": [-1]}, "c, row 1: the field “count” is “-1”"),
        ({"road_id": [8], "count": [0]}, "holds no counts"),
        ({"road_id": [80], "count": [1]}, "No count in c matches"),
        ({"road_id": [8], "count": [1], "direction": ["BA"]}, "No count in c matches"),
        ({"road_id": [8], "count": [1], "direction": ["up"]}, "the field “direction” is “up”"),
        ({"id": [8], "count": [1]}, "cannot be placed on flows"),
    ],
)
def test_counts_that_cannot_be_used_are_refused(columns, message):
    with pytest.raises(InputError, match=message):
        modelled(table_of("c", **columns))


@pytest.mark.parametrize("suffix", [".csv", ".gpkg", ".shp"])
@pytest.mark.parametrize("kind", ["plain", "classes"])
def test_comparing_saved_results_agrees_with_what_if(kind, suffix, tmp_path):
    tables, run = study(kind), {"gap": 1e-6, "toll_factor": TOLL_FACTOR}
    scheme = ask("whatif", tables, changed_roads="110", **run)
    shuffled = np.random.default_rng(0).permutation(np.delete(np.arange(120), 9))
    saved = {}
    for key, roads in (("before", tables["roads"]), ("after", tables["roads"].take(shuffled))):
        write_table(
            ask("assign", {**tables, "roads": roads}, **run).tables["output"],
            tmp_path / f"{key}{suffix}",
        )
        saved[key] = read_table(tmp_path / f"{key}{suffix}")
    outcome = ask("compare", saved, result_gap=1e-6)
    found = outcome.tables["output"].take(np.argsort(outcome.tables["output"].columns["road_id"]))
    true = scheme.tables["output"].columns
    assert list(found.columns) == list(true)
    assert found.columns["change"] == pytest.approx(true["change"], abs=true["noise"][0])
    assert found.columns["effect"][9] == "removed"
    for name, measure in totals_of(outcome).items():
        assert measure["change"] == pytest.approx(
            totals_of(scheme)[name]["change"], abs=measure["noise"]
        )


def test_a_comparison_speaks_in_miles_if_asked():
    result = ask("assign", study()).tables["output"]
    outcome = ask("compare", {"before": result, "after": result}, units="mi")
    miles = result.columns["flow"] @ result.columns["length"] / 1.609344
    assert f"Vehicle-miles: {miles:,.0f} before" in " ".join(outcome.verdict)


def test_a_result_does_not_differ_from_itself_in_another_crs():
    before = ask("assign", study()).tables["output"]
    after = edited(before, slice(None), from_node=0, to_node=0, road_id=0)
    lines = shapely.from_wkb(after.geometry)
    lines = shapely.transform(lines, lambda xy: np.column_stack(Crs(CRS).to_degrees(*xy.T)))
    after.geometry, after.crs = shapely.to_wkb(lines), Crs("EPSG:4326")
    columns = ask("compare", {"before": before, "after": after}).tables["output"].columns
    assert columns["effect"].tolist() == ["none"] * 120
    assert not columns["change"].any()


@pytest.mark.parametrize("reverse", [False, True])
def test_a_link_that_a_new_junction_splits_is_compared_piece_by_piece(reverse):
    zones = drawn("POINT(0 0)", "POINT(3000 0)", name="zones", zone_id=[1, 2])
    main_road, side_street = [(0, 0), (3000, 0)], [(1000, 0), (1000, 900)]
    results = [
        ask(
            "assign",
            {"roads": streets(*lines, alpha=0), "zones": zones, "demand": trips((1, 2, count))},
            coordinate_unit="m",
        ).tables["output"]
        for lines, count in (([main_road], 50), ([side_street, main_road], 80))
    ]
    outcome = ask("compare", dict(zip(("before", "after"), results[:: -1 if reverse else 1])))
    table = outcome.tables["output"]
    found = sorted((r["length"], r["change"], r["time_diff"]) for r in rows_of(table) if r["flow"])
    change = -30 if reverse else 30
    assert found == [pytest.approx((1, change, 0)), pytest.approx((2, change, 0))]
    assert list(table.columns["effect"]).count("removed" if reverse else "new") == 2
    assert shapely.length(shapely.from_wkb(table.geometry)) / 1000 == pytest.approx(
        table.columns["length"]
    )


def test_parallel_links_are_told_apart_by_their_ids_or_else_their_order():
    before = table_of("before", from_node=[1, 1], to_node=[2, 2], road_id=[5, 6], flow=[10, 900])
    after = table_of("after", From=[1, 1, 1], To=[2, 2, 2], road_id=[6, 5, 7], Volume=[900, 10, 3])
    outcome = ask("compare", {"before": before, "after": after})
    assert outcome.tables["output"].columns["effect"].tolist() == ["none", "none", "new"]
    assert "result_gap" in assumed(outcome.notes)
    del after.columns["road_id"]
    outcome = ask("compare", {"before": before, "after": after})
    assert outcome.tables["output"].columns["change"].tolist() == [890, -890, 3]


def test_the_units_of_another_programs_flows_are_pointed_out():
    ours = ask("assign", study()).tables["output"]
    theirs = table_of("theirs", from_node=[1], to_node=[2], volume=[9], length=[1000])
    notes = ask("compare", {"before": ours, "after": theirs}).notes
    assert warned(notes, "theirs is not a result of Wardrop")
    assert not warned(notes, "flows is not a result of Wardrop")


def test_results_that_cannot_be_compared_are_refused():
    before = table_of("before", from_node=[1], to_node=[2], flow=[10])
    for columns, message in (
        ({"from_node": [7], "to_node": [8], "flow": [1]}, "no link in common"),
        ({"from_node": [1], "to_node": [2], "flow": [None]}, "after, row 1: the field “flow”"),
        ({"from_node": [1], "to_node": [2]}, "after holds no flows"),
        ({"flow": [1]}, "after needs the fields from_node and to_node"),
    ):
        with pytest.raises(InputError, match=message):
            ask("compare", {"before": before, "after": table_of("after", **columns)})
