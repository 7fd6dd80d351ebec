"""The `wardrop` command on published problems and real models."""

import json

import numpy as np
import pytest
from support.files import floats, read_csv, save, save_workbook
from wardrop.engine import read_table
from wardrop.engine.cli.main import main


@pytest.fixture
def assign(tmp_path):
    def run(*arguments):
        outputs = ["-o", tmp_path / "flows.csv", "--summary", tmp_path / "run.json"]
        assert main(["assign", *map(str, [*arguments, *outputs])]) == 0
        summary = json.loads((tmp_path / "run.json").read_text())
        return floats(read_csv(tmp_path / "flows.csv"), "flow"), summary

    return run


def problem(data, name):
    return [data / "tntp" / name / f"{name}_{part}.tntp" for part in ("net", "trips")]


@pytest.mark.parametrize(
    ("name", "toll", "distance"),
    [
        ("SiouxFalls", 0, 0),
        ("Anaheim", 0, 0),
        ("Barcelona", 0, 0),
        ("ChicagoSketch", 0.02, 0.04),
        ("BerlinCenter", 0, 0),
    ],
)
def test_the_referee_accepts_our_flows(data, referee, assign, tmp_path, name, toll, distance):
    files = problem(data, name)
    _, summary = assign(*files, "--gap", 1e-5, "--toll-factor", toll, "--distance-factor", distance)
    flow = referee.read_flows(tmp_path / "flows.csv")
    gap, objective, imbalance = referee.judge(referee.read_problem(*files, toll, distance), flow)
    assert abs(gap) <= 1e-5
    assert imbalance <= 1e-9
    assert summary["relative_gap"] == pytest.approx(gap, abs=1e-9)
    assert summary["objective"] == pytest.approx(objective, rel=1e-9)


def test_braess(data, assign):
    flow, _ = assign(*problem(data, "Braess"), "--gap", 1e-9)
    assert flow == pytest.approx([4, 2, 2, 2, 4], abs=1e-5)


def test_sioux_falls_is_the_same_from_every_format(data, referee, assign, tmp_path):
    files, gis = problem(data, "SiouxFalls"), data / "sioux-falls-gis"
    truth = referee.read_problem(*files)
    cells = np.zeros((24, 24))
    cells[truth.origin, truth.destination] = truth.trips
    order = np.random.default_rng(0).permutation(24).tolist()
    matrix = [[None, *(zone + 1 for zone in order)]]
    matrix += [[zone + 1, *cells[zone, order].tolist()] for zone in reversed(order)]
    links = read_table(files[0]).columns
    roads = [list(links), *zip(*(column.tolist() for column in links.values()))]
    book = save_workbook(tmp_path / "model.xlsx", Links=roads, Demand=matrix)
    expected, _ = assign(*files)
    for inputs in (
        # This file's O and D are the other way round from those of all the others.
        (gis / "SiouxFalls.gpkg", gis / "SiouxFalls_od.csv", "--origin-field", "D"),
        (book, book),
        (gis / "SiouxFalls.gpkg", gis / "demand.omx"),
    ):
        flow, summary = assign(*inputs)
        assert summary["trips"]["assigned"] == 360_600
        assert flow == pytest.approx(expected, rel=1e-6)


def test_classes_find_their_matrices_by_name(data, assign, tmp_path):
    classes = save(tmp_path, "classes.csv", "name,pce\ncar,1\nmotorcycle,0.2\ntrucks,2.5\n")
    gis = data / "sioux-falls-gis"
    _, summary = assign(
        gis / "SiouxFalls.gpkg", gis / "demand_mc.omx", "--classes", classes, "--gap", 1e-3
    )
    import h5py

    with h5py.File(gis / "demand_mc.omx") as file:
        for item in summary["classes"]:
            assert item["trips"] == pytest.approx(file["data"][item["name"]][:].sum())


def test_bristol_needs_only_its_column_chosen(data, assign, tmp_path, capsys):
    folder = data / "bristol"
    inputs = [folder / "ways.geojson", folder / "od.csv", "--zones", folder / "zones.geojson"]
    assert main(["assign", *map(str, inputs), "-o", str(tmp_path / "flows.csv")]) == 2
    assert "car_driver" in capsys.readouterr().err
    _, summary = assign(*inputs, "--trips-field", "car_driver", "--connectors", tmp_path / "c.csv")
    rows = read_csv(folder / "od.csv")
    leaving = {row["o"]: 0 for row in rows}
    for row in rows:
        leaving[row["o"]] += int(row["car_driver"]) * (row["o"] != row["d"])
    assert summary["trips"]["assigned"] == pytest.approx(sum(leaving.values()))
    for row in read_csv(tmp_path / "c.csv"):
        leaving[row["zone_id"]] -= float(row["flow"]) * (row["direction"] == "out")
    assert list(leaving.values()) == pytest.approx([0] * len(leaving), abs=1e-6)


@pytest.mark.parametrize("suffix", ["gpkg", "shp"])
def test_lima_is_the_same_from_its_folder_and_imported(data, assign, tmp_path, suffix):
    expected, summary = assign(data / "lima", data / "lima")
    assert summary["trips"]["total"] == floats(read_csv(data / "lima/demand.csv"), "total").sum()
    assert summary["trips"]["unknown_zone"] == 0
    roads, demand = str(tmp_path / f"lima.{suffix}"), str(tmp_path / "trips.csv")
    assert main(["import", str(data / "lima/node.csv"), "-o", roads, "--demand", demand]) == 0
    assert assign(roads, demand)[0] == pytest.approx(expected)


@pytest.mark.parametrize("name", ["Anaheim", "SiouxFalls"])
def test_an_imported_tntp_problem_gives_the_same_flows(data, assign, tmp_path, name):
    files, model = problem(data, name), str(tmp_path / "model.gpkg")
    assert main(["import", str(files[1]), "-o", model, "--demand", model, "--nodes", model]) == 0
    assert assign(model, model)[0] == pytest.approx(assign(*files)[0])
