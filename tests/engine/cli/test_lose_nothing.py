"""The command refuses what it can foresee, replaces no other file, and saves what it has found."""

import contextlib
import json
import re
import sqlite3
from pathlib import Path

import numpy as np
import pytest
from support.disks import contents
from support.files import TWO_ROUTES, either_library, floats, read_csv, save, table_of  # noqa: F401
from wardrop.engine import InputError, Table, read_table, write_table
from wardrop.engine.cli import bar
from wardrop.engine.cli.main import main
from wardrop.engine.formats import fit

ASSIGN = ["assign", "roads.csv", "od.csv", "--gap", "1e-9"]
FILES = {
    "--summary": [*ASSIGN, "-o", "flows.csv", "--summary"],
    "--omx": ["skims", "roads.csv", "od.csv", "-o", "skims.csv", "--omx"],
    "--plot": ["counts", "earlier.csv", "counts.csv", "-o", "geh.csv", "--plot"],
}


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    folder = tmp_path / "study"
    folder.mkdir()
    save(folder, "roads.csv", TWO_ROUTES)
    save(folder, "od.csv", "origin,destination,trips\n1,3,200\n")
    save(folder, "earlier.csv", "from_node,to_node,flow\n1,3,100\n1,2,100\n")
    save(folder, "counts.csv", "from_node,to_node,count\n1,3,90\n1,2,120\n")
    monkeypatch.chdir(folder)
    return folder


def at_stage(monkeypatch, stage, action):
    show = bar.Bar.__call__

    def watch(self, status):
        if status.stage == stage:
            action()
        return show(self, status)

    monkeypatch.setattr(bar.Bar, "__call__", watch)


@pytest.fixture
def refusal(folder, monkeypatch, capsys):
    """Return the message of a command that must end before solving, and change nothing."""

    def refused(*words):
        at_stage(monkeypatch, "solve", lambda: pytest.fail("The long work began."))
        before = contents(folder)
        assert main(words) == 2
        assert contents(folder) == before
        return capsys.readouterr().err

    return refused


@pytest.mark.parametrize("flag", FILES)
@pytest.mark.parametrize("name", ["a.gpkg", "a.csv", "a.xlsx", "a.geojson", "a.shp"])
def test_a_file_of_another_kind_is_never_replaced(refusal, flag, name):
    table = table_of(n=[1])
    table.geometry = np.array([bytes([1, 1]) + bytes(19)], dtype=object)
    write_table(table, name)
    assert "a file of another kind" in refusal(*FILES[flag], name)


@pytest.mark.parametrize("flag", FILES)
@pytest.mark.parametrize("name", ["a.out", "a"])
def test_an_output_replaces_its_own_kind_under_any_name(flag, name):
    assert [main([*FILES[flag], name]) for _ in range(2)] == [0, 0]


def test_the_ending_alone_does_not_make_the_kind(folder, refusal):
    write_table(table_of(n=[1]), "a.gpkg")
    (folder / "a.gpkg").rename("a.csv")
    assert "another kind" in refusal(*ASSIGN, "-o", "a.csv")
    save(folder, "zones.json", '{"type": "FeatureCollection", "features": []}')
    assert "another kind" in refusal(*FILES["--summary"], "zones.json")
    with contextlib.closing(sqlite3.connect("b.gpkg")) as database:
        database.execute("CREATE TABLE precious (n)")
    assert "not a GeoPackage" in refusal(*ASSIGN, "-o", "b.gpkg")
    save(folder, "trips.dbf", "a table on its own")
    assert "replace the table trips.dbf" in refusal(*ASSIGN, "-o", "trips.shp")


@pytest.mark.parametrize(
    ("options", "message"),
    [
        (["-o", "a.shp"], "needs geometry"),
        (["-o", "a.csv", "--skims", "a.fgb"], "needs geometry"),
        (["-o", "a.omx"], "only origins and destinations"),
        (["-o", "a.gpkg|layername=gpkg_flows"], "reserved"),
        (["-o", "a.gpkg|layername=skims", "--skims", "a.gpkg"], "Two outputs"),
        (["-o", "a.shp", "--summary", "a.dbf"], "Two outputs"),
        (["-o", "x" * 300 + ".csv"], "cannot be written"),
    ],
)
def test_what_cannot_be_written_is_refused_before_solving(refusal, options, message):
    assert message in refusal(*ASSIGN, *options)


@pytest.mark.parametrize("name", ["a.gpkg", "a.xlsx"])
def test_a_thousand_classes_are_refused_before_solving(folder, refusal, name):
    rows = "".join(f"c{number},0.001\n" for number in range(1000))
    save(folder, "classes.csv", f"name,factor\n{rows}")
    assert "at least 2,012 fields" in refusal(*ASSIGN, "--classes", "classes.csv", "-o", name)


def test_too_many_skims_for_a_spreadsheet_are_refused_before_solving(refusal, monkeypatch):
    monkeypatch.setattr(fit, "EXCEL_ROWS", 4)
    assert "4 rows are too many" in refusal(*ASSIGN, "-o", "a.csv", "--skims", "a.xlsx")


@pytest.mark.slow
@pytest.mark.usefixtures("either_library")
@pytest.mark.parametrize("suffix", [".gpkg", ".xlsx", ".ods", ".shp"])
def test_each_format_holds_as_many_fields_as_we_allow_it(suffix):
    def wide(count):
        shapes = np.array([bytes([1, 1]) + bytes(19)], dtype=object)
        return Table("a", {f"n{number}": np.full(1, 0.5) for number in range(count)}, shapes)

    most = fit._MOST_FIELDS[suffix]
    write_table(wide(most), f"a{suffix}")
    assert len(read_table(f"a{suffix}").columns) == most
    with pytest.raises(InputError, match="this format holds"):
        write_table(wide(most + 1), f"a{suffix}")


@pytest.mark.parametrize("cache_is_usable", [True, False])
def test_a_result_that_cannot_be_written_is_saved_elsewhere(
    folder, monkeypatch, capsys, cache_is_usable
):
    monkeypatch.setattr("tempfile.tempdir", str(folder.parent))
    haven = folder.parent / "cache" if cache_is_usable else folder / "od.csv"
    monkeypatch.setattr("wardrop.engine.formats.rescue.cache_root", lambda: haven / "kernels")
    (share := folder / "share").mkdir()
    at_stage(monkeypatch, "solve", lambda: share.exists() and share.rmdir())
    before = set(contents(folder)) - {"share"}
    assert main([*ASSIGN, "-o", "share/a.csv", "--summary", "run.json"]) == 2
    assert set(contents(folder)) == before
    saved = Path(re.search(r"were saved in (.*) instead", capsys.readouterr().err)[1])
    assert saved.parent == (haven / "rescued" if cache_is_usable else folder.parent)
    assert floats(read_csv(saved / "flows.csv"), "flow") == pytest.approx([100] * 3)
    assert json.loads((saved / "summary.json").read_text())["trips"]["assigned"] == 200
