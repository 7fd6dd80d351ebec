"""Nonsense is called so, with its likeliest cause, and sound models are left alone."""

import json

import numpy as np
import pytest
import shapely
from wardrop.engine import Table, doubts, read_table, write_table
from wardrop.engine.cli.main import main
from wardrop.engine.core.crs import Crs
from wardrop.engine.example import example_town
from wardrop.engine.model.job import Job
from wardrop.engine.results import judgement
from wardrop.engine.tools import ASSIGN, all_tools


def table(name, **columns):
    return Table(name, {key: np.array(values) for key, values in columns.items()})


def road(capacity=900, minutes=10, km=8):
    values = {"capacity": capacity, "free_time": minutes, "length_km": km}
    both_ways = {key: [value] * 2 for key, value in values.items() if value is not None}
    return table("roads", from_node=[1, 2], to_node=[2, 1], **both_ways)


def trips(*rows, **more):
    origin, destination, count = zip(*rows)
    return table("trips", origin=origin, destination=destination, trips=count, **more)


PEAK = trips((1, 2, 850), (2, 1, 400))


def run(roads, demand=PEAK, **settings):
    return ASSIGN.run(Job({"roads": roads, "demand": demand}, ASSIGN.settings(**settings)))


def test_an_ordinary_peak_hour_is_plausible_and_fully_checked():
    outcome = run(road())
    summary = outcome.summary
    assert (summary["plausible"], summary["doubts"], summary["unchecked"]) == (True, [], [])
    minutes = sum(n * 10 * (1 + 0.15 * (n / 900) ** 4) for n in (850, 400)) / 1250
    assert summary["judged"]["trip_minutes"] == pytest.approx(minutes)
    assert summary["judged"]["load"] == pytest.approx((850**2 + 400**2) / 900 / 1250)
    assert "The average trip takes 10.8 min for 8 km, at 44.3 km/h." in outcome.verdict


@pytest.mark.parametrize(
    ("roads", "demand", "sign", "cause"),
    [
        (road(minutes=1, km=None), trips((1, 2, 12000)), "13.3 times", "for a day"),
        (road(), trips((1, 2, 1800)), "2 times their capacity", "for one lane"),
        (road(km=8000), PEAK, "8,000 km long", "metres or feet"),
        (road(km=0.008), PEAK, "only 0.008 km", "read as metres"),
        (road(minutes=600), PEAK, "0.8 km/h", "seconds were read as minutes"),
        (road(minutes=600, km=None), PEAK, "take 10 h", "seconds were read as minutes"),
        (road(minutes=0.2), PEAK, "2,400 km/h", "hours were read as minutes"),
        (road(minutes=0.2, km=None), PEAK, "take 0.2 min", "hours were read as minutes"),
        (road(minutes=300, km=400), PEAK, "take 5 h", "the right zones"),
        (road(minutes=230, km=300), PEAK, "takes 4.15 h", "too slow"),
        (road(), trips((1, 2, 800), (1, 9, 200)), "20% of the trips", "different ids"),
        (road().take([0]), trips((1, 2, 900), (2, 1, 100)), "10% of the trips", "not joined"),
        (road(), trips((1, 2, 400), (1, 1, 600)), "60% of the trips", "too large"),
    ],
)
def test_a_blunder_gives_one_doubt_that_names_its_cause(roads, demand, sign, cause):
    outcome = run(roads, demand)
    (doubt,) = outcome.doubts
    assert sign in doubt
    assert cause in doubt
    assert outcome.converged
    assert outcome.summary["plausible"] is False
    assert doubts(outcome.result) == [doubt]


def test_one_choked_link_among_free_roads_is_named():
    roads = table(
        "roads", from_node=[1, 2], to_node=[2, 3], capacity=[2000, 80], free_time=[20, 0.5]
    )
    (doubt,) = run(roads, trips((1, 3, 800))).doubts
    assert "roads, row 2, which carries 10 times" in doubt


def test_the_remedy_removes_the_doubt():
    assert run(road(), trips((1, 2, 9000)), capacity_factor=10).doubts == []


def test_a_check_that_cannot_be_made_says_so():
    outcome = run(road(km=None), trips((1, 2, 9000)), method="aon")
    lengths, load = outcome.summary["unchecked"]
    assert "lengths and speeds" in lengths
    assert "all-or-nothing" in load
    assert {lengths, load} <= set(outcome.verdict)


def test_lengths_that_no_line_can_confirm_are_reported_and_still_judged():
    class WithoutGrid(Crs):
        def to_degrees(self, x, y):
            return np.full(len(x), np.inf), np.full(len(x), np.inf)

    roads, ends = road(km=8000), [(0, 0), (8000, 0)]
    roads.geometry = shapely.to_wkb(shapely.linestrings([ends, ends[::-1]]))
    roads.crs = WithoutGrid("EPSG:27700")
    outcome = run(roads)
    assert any("Not checked: the unit of length" in text for text in outcome.notes.warnings)
    assert "8,000 km long" in outcome.doubts[0]


def test_built_in_values_are_doubted_and_the_users_own_only_stated():
    roads = road(capacity=None, minutes=None)
    roads.columns["highway"] = np.array(["primary"] * 2, dtype=object)
    assert "100% of the capacities and 100% of the speeds" in run(roads).doubts[0]
    own = run(roads, default_capacity=900)
    assert own.doubts == []
    assert "The capacity was assumed on 100% of the links, and the speed on 100%." in own.verdict


@pytest.mark.parametrize("ending", ["gpkg", "csv"])
@pytest.mark.parametrize("mark", [0, 1])
def test_the_mark_of_synthetic_trips_survives_a_file(tmp_path, ending, mark):
    write_table(trips((1, 2, 850), (2, 1, 9), synthetic=[0, mark]), tmp_path / f"od.{ending}")
    outcome = run(road(), read_table(tmp_path / f"od.{ending}"))
    assert ["synthetic" in doubt for doubt in outcome.doubts] == [True] * mark


def test_a_scenario_shares_the_doubts_of_its_base():
    base, wider = (run(road(size), trips((1, 2, 1800))).result for size in (900, 1800))
    assert judgement(wider)["plausible"]
    assert judgement(wider, base)["doubts"][0].startswith("Base: The average trip")
    assert judgement(base, base)["doubts"] == doubts(base)


@pytest.mark.parametrize(
    ("name", "settings"),
    [
        ("whatif", {"changed_roads": "1", "action": "capacity", "factor": 1.1}),
        ("skims", {}),
        ("reach", {"zone": "1"}),
        ("select_zone", {"zone": "1"}),
        ("select_link", {"select_link": "1,2"}),
        ("rank", {"busiest": 1}),
    ],
)
def test_every_question_doubts_an_overloaded_model(name, settings, tmp_path):
    tool = all_tools()[name]
    chosen = tool.settings(**settings, **({"folder": str(tmp_path)} if tool.batch else {}))
    outcome = tool.run(Job({"roads": road(), "demand": trips((1, 2, 9000))}, chosen))
    assert outcome.summary["plausible"] is False
    assert "for a day" in outcome.doubts[0]


def test_the_command_leads_with_the_doubt_and_keeps_its_status(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    write_table(road(), "roads.csv")
    write_table(trips((1, 2, 12000)), "od.csv")
    command = ["assign", "roads.csv", "od.csv", "-o", "flows.csv", "--summary", "run.json"]
    assert main(command) == 0
    (doubt,) = json.loads((tmp_path / "run.json").read_text("utf-8"))["doubts"]
    assert capsys.readouterr().out.splitlines()[0] == f"DOUBTFUL: {doubt}"
    assert main([*command, "-q"]) == 0
    out, err = capsys.readouterr()
    assert (out, doubt in err) == ("", True)


def test_sentences_follow_the_choice_of_miles_and_fields_do_not():
    outcome = run(road(km=16.09344, minutes=20), trips((1, 2, 100)), units="mi")
    assert "The average trip takes 20 min for 10 mi, at 30 mph." in outcome.verdict
    assert any("1,000 vehicle-miles" in sentence for sentence in outcome.verdict)
    assert outcome.tables["output"].columns["length"][0] == 16.09344


def test_the_example_town_is_plausible():
    assert ASSIGN.run(Job(example_town(), ASSIGN.settings())).doubts == []


@pytest.mark.parametrize("name", ["Anaheim", "ChicagoSketch"])
def test_published_models_are_plausible(data, name):
    folder = data / "tntp" / name
    roads, demand = (read_table(next(folder.glob(f"*_{kind}.*"))) for kind in ("net", "trips"))
    assert run(roads, demand, gap=1e-3).doubts == []
