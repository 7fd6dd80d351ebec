"""What users do in mid-run, and what disks do. None of it may crash, hang or damage a file."""

import contextlib
import sqlite3
from pathlib import Path

import pytest
from support.desktop import Desktop

STEPS = Path(__file__).with_name("rough_use_steps.py")


@pytest.fixture(scope="module")
def launched():
    desktops = []
    yield desktops
    for desktop in desktops:
        desktop.close()


@pytest.fixture
def qgis(launched, plugin_zip, tmp_path_factory):
    """One QGIS for all tests, and a new one only after it has ended."""
    if not launched or not launched[-1].alive:
        launched.append(Desktop(tmp_path_factory.mktemp("qgis")))
        launched[-1].play(STEPS, "install", path=plugin_zip)
    return launched[-1]


def contents(path):
    with contextlib.closing(sqlite3.connect(path)) as package:
        assert package.execute("PRAGMA integrity_check").fetchall() == [("ok",)]
        tables = package.execute("SELECT table_name FROM gpkg_contents").fetchall()
        return {name: package.execute(f'SELECT * FROM "{name}"').fetchall() for (name,) in tables}


@pytest.mark.parametrize(
    "step",
    [
        "two_runs_at_once",
        "twenty_in_a_row",
        "remove_the_layers_in_mid_run",
        "close_the_project_in_mid_run",
        "unload_in_mid_run",
        "select_on_the_map_and_ask_what_if",
    ],
)
def test_in_one_sitting(qgis, step):
    qgis.play(STEPS, step)


def test_a_locked_output_and_a_full_disk_damage_nothing(qgis, tmp_path):
    path = tmp_path / "study.gpkg"
    qgis.play(STEPS, "keep_and_run_again", path=path)
    before = contents(path)
    with contextlib.closing(sqlite3.connect(path, isolation_level=None)) as other:
        other.execute("BEGIN IMMEDIATE")
        assert "study.gpkg could not be written" in qgis.play(STEPS, "keep", path=path)
    assert contents(path) == before
    qgis.play(STEPS, "work_on_a_full_disk", path=path)
    assert contents(path) == before
    assert qgis.play(STEPS, "keep", path=path).startswith("Kept")
    assert contents(path)["flows_2"] == before["flows"]


def test_closing_asks_only_to_save_and_reopening_loses_nothing(qgis, tmp_path):
    asked, before, after = qgis.play(STEPS, "save_close_and_reopen", path=tmp_path / "town.qgz")
    assert [text.strip() for text in asked] == ["Do you want to save the current project?"]
    assert before == after >= 6


def test_quitting_in_mid_run(qgis):
    qgis.play(STEPS, "start_an_endless_run")
    qgis.play(STEPS, "quit_qgis")
    assert qgis.exit_status() == 0
