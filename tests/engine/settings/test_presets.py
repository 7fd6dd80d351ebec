"""The paper's set-up as a preset."""

import json
from dataclasses import replace

import pytest
from support.files import floats, read_csv, save
from wardrop.engine import Settings
from wardrop.engine.cli.main import main
from wardrop.engine.settings.presets import PRESETS


def test_a_preset_fills_in_only_what_was_not_given():
    settings = Settings(preset="paper", car_length=7.5)
    assert (settings.delay, settings.alpha, settings.car_length) == ("davidson", 0.25, 7.5)
    assert (settings.max_change, settings.gap) == (1e-5, 0)


def test_a_given_value_wins_even_if_it_is_the_default():
    settings = Settings(preset="paper", delay="bpr", gap=1e-4, alpha=None)
    assert (settings.delay, settings.gap, settings.alpha) == ("bpr", 1e-4, None)
    assert replace(Settings(preset="paper"), gap=1e-4).gap == 1e-4


def test_a_typed_default_wins_on_the_command_line(tmp_path, capsys):
    roads = save(tmp_path, "roads.csv", "from_node,to_node,free_time,length_km\n1,2,10,1\n")
    demand = save(tmp_path, "od.csv", "origin,destination,trips\n1,2,100\n")
    arguments = [roads, demand, "-o", tmp_path / "flows.csv", "--preset", "paper", "--delay", "bpr"]
    assert main(["assign", *map(str, arguments)]) == 0
    time = floats(read_csv(tmp_path / "flows.csv"), "time")
    assert time == pytest.approx([10 * (1 + 0.25 * 0.5**4)])
    assert "overrule the preset: Delay function." in capsys.readouterr().err


@pytest.mark.parametrize("name", PRESETS)
def test_a_preset_is_the_same_as_its_settings(name):
    assert vars(Settings(preset=name)) == {**vars(Settings(**PRESETS[name])), "preset": name}


def test_the_paper_s_set_up_on_the_command_line(tmp_path):
    text = "from_node,to_node,free_time,length_km,lanes\n1,2,10,1,2\n1,2,10.5,1,1\n1,2,11,3,1\n"
    roads = save(tmp_path, "roads.csv", text)
    demand = save(tmp_path, "od.csv", "origin,destination,trips\n1,2,500\n")
    flows, summary = tmp_path / "flows.csv", tmp_path / "run.json"
    arguments = [roads, demand, "-o", flows, "--summary", summary, "--preset", "paper"]
    assert main(["assign", *map(str, arguments)]) == 0
    rows = read_csv(flows)
    flow, capacity, time = (floats(rows, field) for field in ("flow", "capacity", "time"))
    assert capacity.tolist() == [400, 200, 600]
    assert time == pytest.approx([10, 10.5, 11] * (1 + 0.25 * flow / (capacity - flow)))
    assert time == pytest.approx([time[0]] * 3, rel=1e-3)
    assert json.loads(summary.read_text())["settings"]["max_change"] == 1e-5
