"""Matrix estimation, on cases solved by hand and on tables whose truth is known."""

import json

import numpy as np
import pytest
import shapely
from support.files import cells_of, floats, read_csv, save, table_of
from support.questions import ask, place, study, tntp
from wardrop.engine import InputError
from wardrop.engine.cli.main import main

# Zones 1 and 2 merge at node 5, share the road to 6, and part for 3 and 4. 7 to 8 lies apart.
LINKS = [(1, 5), (2, 5), (5, 6), (6, 3), (6, 4), (7, 8)]


def fork(counts, *wanted, trips=((1, 3, 100), (2, 4, 300), (7, 8, 50), (1, 4, 0)), **settings):
    tail, head = zip(*LINKS)
    tables = {
        "roads": table_of(from_node=tail, to_node=head, capacity=[900] * 6, free_time=[1] * 6),
        "demand": table_of(**dict(zip(("origin", "destination", "trips"), zip(*trips)))),
        "counts": table_of("counts", **counts),
    }
    return ask("estimate", tables, *wanted, **settings)


def on(*rows, **columns):
    return {**dict(zip(("from_node", "to_node", "count"), zip(*rows))), **columns}


def trips_of(outcome):
    return outcome.tables["output"].columns["trips"]


def test_priors_that_share_a_count_grow_in_proportion(tmp_path):
    roads = "from_node,to_node,capacity,free_time\n" + "".join(f"{a},{b},900,1\n" for a, b in LINKS)
    files = {
        "roads.csv": roads,
        "od.csv": "origin,destination,trips\n1,3,100\n1,4,0\n2,4,300\n7,8,50\n",
        "counts.csv": "from_node,to_node,count\n5,6,500\n",
    }
    arguments = ["estimate", *(save(tmp_path, *each) for each in files.items())]
    arguments += ["-o", tmp_path / "new.csv", "--flows", tmp_path / "flows.csv"]
    assert main([*map(str, arguments), "--summary", str(tmp_path / "s.json")]) == 0
    assert floats(read_csv(tmp_path / "new.csv"), "trips") == pytest.approx([125, 375, 50])
    assert floats(read_csv(tmp_path / "flows.csv"), "flow")[2] == pytest.approx(500)
    summary = json.loads((tmp_path / "s.json").read_text())
    assert "held_out" not in summary["estimation"]
    slope = np.polyfit([100, 300, 50], [125, 375, 50], 1)[0]
    assert summary["validation"]["cell_slope"]["after"] == pytest.approx(slope)
    assert summary["validation"]["cell_slope"]["met"] is False
    assert summary["validation"]["mean_length"]["after"] == pytest.approx((500 * 3 + 50) / 550)


def counted(tables, rows, field="flow"):
    flows = ask("assign", tables).tables["output"].take(rows).columns
    return table_of("counts", road_id=flows["road_id"].tolist(), count=flows[field].tolist())


def test_a_table_that_fits_already_is_unchanged():
    tables = study()
    found = ask("estimate", {**tables, "counts": counted(tables, np.arange(0, 120, 3))})
    assert trips_of(found).tolist() == tables["demand"].columns["trips"].tolist()
    assert "The table changed by no more than the guidelines allow." in found.verdict


def test_weights_settle_counts_that_contradict_each_other():
    counts = on((5, 6, 400), (5, 6, 800), weight=[3, 1], site=["loop", "camera"])
    found = fork(counts)
    assert trips_of(found)[:2].sum() == pytest.approx(500, rel=0.03)
    assert found.summary["estimation"]["contradictions"] == [
        "Counts contradict each other: the 800 vehicles at camera also pass loop, where 400 were "
        "counted."
    ]


def test_counts_that_do_not_add_up_at_a_junction_are_named():
    found = fork(on((1, 5, 100), (2, 5, 300), (5, 6, 900), site=["a", "b", "c"]))
    assert any("900 vehicles at c also pass a, b, where 400" in w for w in found.notes.warnings)
    assert not fork(on((1, 5, 200), (2, 5, 700), (5, 6, 900))).summary["estimation"][
        "contradictions"
    ]


def test_a_count_that_no_trip_passes_is_named_and_changes_nothing():
    found = fork(on((7, 8, 90), site=["lane"]), trips=((1, 3, 100), (2, 4, 300)))
    assert trips_of(found).tolist() == [100, 300]
    assert any("No trip passes these counts" in w and "lane" in w for w in found.notes.warnings)


def test_the_change_in_a_cell_and_in_a_trip_end_can_be_capped():
    assert trips_of(fork(on((5, 6, 800)), max_cell_change=10)) == pytest.approx([110, 330, 50])
    trips = ((1, 3, 100), (1, 4, 100), (2, 3, 100), (2, 4, 100))
    new = trips_of(fork(on((1, 5, 400), (6, 4, 50)), trips=trips, max_end_change=20)).reshape(2, 2)
    assert new.sum(axis=1)[0] == pytest.approx(240, rel=0.05)
    assert new.sum(axis=0)[1] == pytest.approx(160, rel=0.1)
    assert np.abs(np.append(new.sum(axis=0), new.sum(axis=1)) - 200).max() <= 40 + 1e-6


def test_turns_are_counted_beside_links():
    counts = on((5, 3, 160), (5, 6, 400), via_node=[6, None])
    found = fork(counts)
    assert trips_of(found) == pytest.approx([160, 240, 50], rel=1e-4)
    assert cells_of(found.tables["fit"])["direction"] == ["AB", "turn"]
    assert trips_of(fork(on((2, 6, 330), via_node=[5]))) == pytest.approx([100, 330, 50])


def test_each_class_is_fitted_to_its_own_counts_and_the_new_table_gives_the_same_flows():
    tables = study("classes and turns")
    rows = np.arange(0, 120, 4)
    cars, lorries = (cells_of(counted(tables, rows, f"veh_{name}")) for name in ("car", "lorry"))
    classes = ["car"] * len(rows) + ["Lorry"] * len(rows)
    counts = table_of(**{key: cars[key] + lorries[key] for key in cars}, vehicle_class=classes)
    tables["demand"].columns["lorry"] *= 0.5
    found = ask("estimate", {**tables, "counts": counts}, "flows")
    sites, new = found.tables["fit"].columns, found.tables["output"]
    assert sites["geh"].max() < 2 < sites["geh_prior"].max()
    assert new.columns["car"].sum() == pytest.approx(
        tables["demand"].columns["car"].sum(), rel=0.03
    )
    assert new.columns["lorry"].sum() > 1.5 * tables["demand"].columns["lorry"].sum()
    again = ask("assign", {**tables, "demand": new}).tables["output"]
    assert again.columns["flow"] == pytest.approx(found.tables["flows"].columns["flow"], abs=0.1)


def test_a_screenline_with_its_own_count_is_met():
    tables = study()
    river = table_of("river", name=["river"], count=[900], direction=["east"])
    ends = place(13) + np.array([500, -500]), place(18) + np.array([500, 500])
    river.geometry, river.crs = shapely.to_wkb([shapely.LineString(ends)]), tables["roads"].crs
    counts = table_of(from_node=[1], to_node=[2], count=[200])
    line = cells_of(
        ask("estimate", {**tables, "counts": counts, "screenlines": river}).tables["screenline_fit"]
    )
    assert line["links"] == [6]
    assert line["flow"] == pytest.approx([900], rel=0.01)
    assert line["flow_prior"] != pytest.approx([900], rel=0.03)


def test_held_out_counts_have_no_effect_and_come_first_and_take_their_way_back_along():
    tables = study()
    counts = counted(tables, np.arange(120))
    tables["demand"].columns["trips"] *= 0.8
    first = ask("estimate", {**tables, "counts": counts}, hold_out=0.25, rounds=2)
    sites = first.tables["fit"].take(first.tables["fit"].columns["held_out"] == 1).columns
    held = set(zip(sites["from_node"], sites["to_node"]))
    assert 0.15 < len(held) / len(first.tables["fit"]) < 0.35
    counted_ways = set(zip(*(first.tables["fit"].columns[key] for key in ("from_node", "to_node"))))
    assert {(b, a) for a, b in held} & counted_ways <= held
    assert first.verdict[0].startswith("Held-out counts")
    counts.columns["count"][np.isin(counts.columns["road_id"], sites["road_id"])] *= 3
    shuffled = counts.take(np.arange(120)[::-1])
    second = ask("estimate", {**tables, "counts": shuffled}, hold_out=0.25, rounds=2)
    assert trips_of(second) == pytest.approx(trips_of(first), rel=1e-5)
    with pytest.raises(InputError, match="All counts are held out"):
        fork(on((5, 6, 500)), hold_out=0.5)


@pytest.mark.parametrize("factor", [0.8, 1.25])
def test_a_fit_that_harms_the_held_out_counts_is_called_so(factor):
    tables = study()
    counts = counted(tables, np.arange(120))
    inputs = {**tables, "counts": counts}
    sites = ask("estimate", inputs, hold_out=0.25).tables["fit"].columns
    fitted = ~np.isin(counts.columns["road_id"], sites["road_id"][sites["held_out"] == 1])
    counts.columns["count"] *= np.where(fitted, 1.25, factor)
    verdict = ask("estimate", inputs, hold_out=0.25, rounds=2).verdict
    assert ("held-out counts worse" in verdict[1]) == (factor < 1)


@pytest.mark.slow
def test_chicago_with_a_wrong_table_and_counts_on_a_fifth_of_its_roads(data):
    tables, random = tntp(data, "ChicagoSketch"), np.random.RandomState(1)
    settings = {"toll_factor": 0.02, "distance_factor": 0.04, "gap": 1e-6}
    true = ask("assign", tables, **settings).tables["output"].columns
    roads = np.flatnonzero((true["from_node"] > 387) & (true["to_node"] > 387))
    chosen, others = np.split(random.permutation(roads), [len(roads) // 5])
    counts = table_of(
        **{key: true[key][chosen].tolist() for key in ("from_node", "to_node", "flow")}
    )
    cells = tables["demand"].columns
    by_end = random.normal(0, 0.4, (2, 388))
    error = by_end[0, cells["origin"]] + by_end[1, cells["destination"]]
    cells["trips"] = cells["trips"] * np.exp(error + random.normal(0, 0.4, len(error)) - 0.24)
    before = ask("assign", tables, **settings).result.flow
    found = ask("estimate", {**tables, "counts": counts}, **settings)
    old, new = (
        np.linalg.norm((each - true["flow"])[others]) for each in (before, found.result.flow)
    )
    assert np.mean(found.tables["fit"].columns["geh"] < 5) >= 0.98
    assert new <= 0.85 * old
