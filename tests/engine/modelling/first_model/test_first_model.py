"""From roads and a population to zones, gates and trips."""

import json

import numpy as np
import pytest
import shapely
from support.files import table_of
from support.questions import ask
from wardrop.engine import InputError
from wardrop.engine.cli.main import main
from wardrop.engine.core.crs import Crs
from wardrop.engine.sources.read import read_table

CORNER = np.array([400_000, 300_000])


def drawn(name, shapes, **columns):
    table = table_of(name, **columns)
    shapes = shapely.transform(np.array(shapes), lambda points: points + CORNER)
    table.geometry, table.crs = shapely.to_wkb(shapes), Crs("EPSG:27700")
    return table


def town():
    """A grid of 2 km. A primary road leaves it to the south, and a motorway at both sides."""
    steps = range(0, 2001, 200)
    lines = [[(at, other) for other in steps] for at in steps]
    lines += [[(other, at) for other in steps] for at in steps]
    kinds = ["residential"] * len(lines)
    for edge, far in ((0, -3000), (2000, 5000)):
        middle = (edge + far) / 2
        lines += [[(far, 1010), (middle, 1010)], [(middle, 1010), (edge, 1000)]]
        lines += [[(edge, 1000), (middle, 990)], [(middle, 990), (far, 990)]]
    lines += [[(1000, 0), (1000, -2000)], [(1000, 1000), (1100, 1100)], [(0, 0), (-900, -900)]]
    kinds += ["motorway"] * 8 + ["primary", "primary", "residential"]
    shapes = [shapely.LineString(line) for line in lines]
    return drawn("roads", shapes, osm_id=range(len(lines)), highway=kinds)


def halves(**columns):
    boxes = [shapely.box(-50, -50, 900, 2050), shapely.box(900, -50, 2050, 2050)]
    return drawn("zones", boxes, zone_id=["west", "east"], **columns)


def model(*wanted, **given):
    tables = {key: given.pop(key) for key in ("zones", "rates", "land_use") if key in given}
    return ask("first_model", {"roads": town(), **tables}, *wanted, **given)


def test_the_ends_of_main_roads_at_the_edge_become_gates_with_through_traffic():
    made = model(population=60_000)
    zones, trips = made.tables["model_zones"], made.tables["output"].columns
    gates = zones.take(zones.columns["gate"] == 1)
    places = shapely.get_coordinates(shapely.centroid(shapely.from_wkb(gates.geometry))) - CORNER
    ids = dict(zip(map(tuple, places.round().tolist()), gates.columns["zone_id"]))
    assert set(ids) == {(-3000, 1010), (-3000, 990), (5000, 1010), (5000, 990), (1000, -2000)}
    for zone, entering, leaving in zip(
        *(gates.columns[k] for k in ("zone_id", "entering", "leaving"))
    ):
        assert trips["trips"][trips["origin"] == zone].sum() == pytest.approx(entering)
        assert trips["trips"][trips["destination"] == zone].sum() == pytest.approx(leaving)
    between = dict(zip(zip(trips["origin"], trips["destination"]), trips["trips"]))
    assert between[ids[-3000, 1010], ids[5000, 990]] > 1000
    assert (ids[-3000, 1010], ids[-3000, 990]) not in between
    assert zones.columns["people"].sum() == pytest.approx(60_000)
    run = ask("assign", {"roads": town(), "zones": zones, "demand": made.tables["output"]})
    assert run.result.trips.unreachable == run.result.trips.unknown_zone == 0
    motorway = np.isin(run.tables["output"].columns["road_id"], range(22, 30))
    assert run.tables["output"].columns["flow"][motorway] == pytest.approx(2000)


def test_the_trips_of_a_closed_town_are_those_of_the_rates():
    zones = halves(HH=[900, 100], EMP=[0, 700])
    day = model("rates_used", zones=zones, gate_factor=0, period="day")
    assert day.figures["trips"] == pytest.approx(1000 * (1.93 / 1.1 + 5.15 / 1.72 + 2.12 / 1.66))
    work = day.tables["rates_used"].take(np.array([0]))
    trips = model(zones=zones, gate_factor=0, rates=work).tables["output"].columns
    between = dict(zip(zip(trips["origin"], trips["destination"]), trips["trips"]))
    assert between["west", "east"] == pytest.approx(900 * 1.93 / 1.1 * 0.18)
    assert between["east", "west"] == pytest.approx(900 * 1.93 / 1.1 * 0.01)
    work.columns["am_out"][0] = 18
    with pytest.raises(InputError, match=r"am_out.*share"):
        model(zones=zones, rates=work)


def test_land_use_draws_people_and_jobs():
    boxes = [shapely.box(0, 0, 800, 2000), shapely.box(1200, 0, 2000, 2000)]
    by_streets = model(zones=halves(), population=5000).tables["model_zones"].columns
    assert by_streets["people"][0] / 5000 == pytest.approx(5 / 11, abs=0.02)
    for field in ("landuse", "fclass"):
        land = drawn("land", boxes, **{field: ["residential", "commercial"]})
        found = model(zones=halves(), population=5000, land_use=land).tables["model_zones"].columns
        assert found["people"][0] == pytest.approx((by_streets["people"][0] + 5000) / 2, rel=0.01)
        assert found["jobs"][1] > 2 * found["jobs"][0]


def test_edited_zones_and_gates_are_taken_as_they_are():
    first = model(population=60_000, zone_count=12)
    zones = first.tables["model_zones"]
    assert model(zones=zones).figures == pytest.approx(first.figures)
    gate = np.flatnonzero(zones.columns["entering"])[0]
    zones.columns["entering"][gate] = 123
    trips = model(zones=zones).tables["output"].columns
    sent = trips["trips"][trips["origin"] == zones.columns["zone_id"][gate]].sum()
    assert sent == pytest.approx(123)


def test_a_guessed_population_is_a_warning():
    assert any("population was guessed" in each for each in model().notes.warnings)


def test_centroids_that_are_no_zones_are_the_gates_of_a_model_without_coordinates():
    ends = [(1, 11), (2, 12), (7, 11), (8, 12), (11, 12)]
    tail, head = zip(*ends, *(pair[::-1] for pair in ends))
    roads = table_of(from_node=tail, to_node=head, capacity=[1400] * 10, free_time=[2] * 10)
    zones = table_of(zone_id=[1, 2], pop=[9000, 5000], jobs=[1000, 4000])
    made = ask("first_model", {"roads": roads, "zones": zones}, first_through_node=10)
    assert made.tables["model_zones"].columns["zone_id"].tolist() == [1, 2, 7, 8]
    assert made.summary["first_model"]["through_trips"] == pytest.approx(2 * 350 * 0.3)
    with pytest.raises(InputError, match="no lines to make zones"):
        ask("first_model", {"roads": roads}, population=100)


@pytest.mark.slow
def test_rutland_gets_a_believable_peak_hour_that_is_marked_synthetic(data, tmp_path):
    roads = data / "rutland" / "rutland-latest.osm.pbf"
    made, flows, summary = (tmp_path / name for name in ("model.gpkg", "flows.gpkg", "run.json"))
    assert main(["first-model", str(roads), "-o", str(made), "--population", "41000"]) == 0
    arguments = ["assign", roads, made, "--zones", made, "-o", flows, "--summary", summary]
    assert main(list(map(str, arguments))) == 0
    record = json.loads(summary.read_text())
    assert record["trips"]["unreachable"] == record["trips"]["unknown_zone"] == 0
    assert any("synthetic" in doubt.lower() for doubt in record["doubts"])
    assert len(read_table(made, layer="demand")) > len(read_table(made, layer="zones")) > 50
    found, lines = read_table(flows).columns, read_table(roads)
    assert np.mean(found["vc_ratio"] > 1) < 0.005
    busiest = lines.columns["osm_id"] == str(found["road_id"][found["flow"].argmax()])
    assert '"ref"=>"A1"' in lines.columns["other_tags"][busiest][0]
    assert 1500 < found["flow"].max() < 3600
