"""What the first release stored still opens whole. Never change or remake the files in format-1/.

The plugin's own samples are tests/plugin/format-1.gpkg and tests/ui/panel-format-1.json.
"""

import json
import shutil
from pathlib import Path

import pytest
from support.files import cells_of, either_library, floats, read_csv  # noqa: F401
from wardrop.engine import InputError, read_table
from wardrop.engine.analysis.scenarios.changes_table import read_scenarios
from wardrop.engine.analysis.scenarios.scenario import Scenario
from wardrop.engine.cli.main import main

STUDY = "roads.geojson trips.csv --classes classes.csv --turns turns.csv"


@pytest.fixture(autouse=True)
def samples(tmp_path, monkeypatch):
    monkeypatch.chdir(shutil.copytree(Path(__file__).with_name("format-1"), tmp_path / "study"))


def run(command):
    """Return the rows of the main output, and the assumptions' counts by kind."""
    assert main([*command.split(), "-o", "out.csv", "--summary", "out.json", "-q"]) == 0
    assumptions = json.loads(Path("out.json").read_text("utf-8"))["assumptions"]
    return read_csv("out.csv"), {each["kind"]: each["count"] for each in assumptions}


@pytest.mark.usefixtures("either_library")
def test_flows_keep_their_values_their_lines_and_their_gap():
    stored, plain = read_table("flows.gpkg"), read_csv("flows.csv")
    assert list(stored.columns) == list(plain[0])
    for name, cells in cells_of(stored).items():
        assert list(map(str, cells)) == [row[name] for row in plain]
    assert len(stored.geometry) == 12
    assert "27700" in stored.crs.definition
    assert 0 < float(stored.hints["relative_gap"]) < 1e-6
    assert float(stored.hints["capacity_factor"]) == 1


def test_stored_flows_compare_with_a_new_run_and_with_counts():
    assert main(f"assign {STUDY} --gap 1e-6 -o new.gpkg -q".split()) == 0
    rows, assumed = run("compare flows.gpkg new.gpkg")
    assert [row["effect"] for row in rows] == ["none"] * 12
    assert "result_gap" not in assumed
    rows, _ = run("counts flows.csv counts.csv")
    assert floats(rows, "flow")[-1] == pytest.approx(900 + 80 + 600 + 40)


def test_a_scenario_means_the_same_as_text_and_as_a_table():
    text = Path("scenario.json").read_text("utf-8")
    scenario = Scenario.from_json(text)
    assert scenario == read_scenarios(read_table("changes.csv"))[1]
    assert [change.describe() for change in scenario.changes] == [
        "Capacity × 0.5: 11 AB",
        "Speed 30 km/h: 4 → 3",
        "Toll 0.2: 13",
    ]
    with pytest.raises(InputError, match="Update Wardrop"):
        Scenario.from_json(text.replace('"format": 1', '"format": 999'))


def test_a_batch_folder_is_resumed_and_agrees_with_a_new_run():
    command = f"scenarios {STUDY} changes.csv --differences links.csv --folder"
    stored, assumed = run(f"{command} batch")
    assert assumed["resumed"] == 3
    stored_links = read_csv("links.csv")
    fresh, assumed = run(f"{command} empty")
    assert "resumed" not in assumed
    assert list(stored[0]) == list(fresh[0])
    for name in ("hours_diff", "delay_diff", "harm", "cut_off", "connected"):
        assert floats(stored, name) == pytest.approx(floats(fresh, name), abs=0.01)
    fresh_links = read_csv("links.csv")
    assert list(stored_links[0]) == list(fresh_links[0])
    assert floats(stored_links, "change") == pytest.approx(floats(fresh_links, "change"), abs=1)
