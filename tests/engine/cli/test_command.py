"""The `wardrop` command on small cases that are solved by hand."""

import io
import json
import os
import re
import runpy
import signal
import subprocess
import sys

import pytest
from support.files import TWO_ROUTES, cells_of, floats, read_csv, save
from wardrop.engine import read_table, write_table
from wardrop.engine.cli.bar import Bar
from wardrop.engine.cli.main import main
from wardrop.engine.core.progress import Iteration, Status
from wardrop.engine.model.job import Job
from wardrop.engine.results.worst_links import bottlenecks
from wardrop.engine.tools import assign
from wardrop.engine.tools.registry import all_tools

ASSIGN = ["assign", "roads.csv", "od.csv", "--gap", "1e-9"]
FIELDS = (
    "from_node to_node flow road_id direction capacity vc_ratio free_time time delay length speed"
)


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    save(tmp_path, "roads.csv", TWO_ROUTES)
    save(tmp_path, "od.csv", "origin,destination,trips\n1,3,200\n")
    monkeypatch.chdir(tmp_path)
    return tmp_path


def run(*options, status=0):
    assert main([*ASSIGN, "-o", "flows.csv", "--summary", "run.json", *options]) == status
    with open("run.json") as file:
        return read_csv("flows.csv"), json.load(file, parse_constant=pytest.fail)


def test_the_flows_and_their_fields(capsys):
    rows, summary = run()
    assert list(rows[0]) == FIELDS.split()
    expected = {
        "flow": [100, 100, 100],
        "vc_ratio": [1, 1 / 3, 1],
        "time": [20, 20, 0],
        "delay": [10, 5, 0],
        "length": [10, 12, 3],
        "speed": [30, 36, float("nan")],
    }
    for field, values in expected.items():
        assert floats(rows, field) == pytest.approx(values, nan_ok=True)
    totals = {"vehicle_hours": 4000 / 60, "vehicle_km": 2500, "delay_hours": 25, "cost": 4000}
    assert summary["totals"] == pytest.approx(totals)
    shown = capsys.readouterr()
    assert shown.out.startswith("Converged")
    assert "[####################] 100%" in shown.err


def test_the_summary_accounts_for_every_trip(folder, capsys):
    save(folder, "od.csv", "o,d,trips\n1,3,200\n1,1,4\n3,1,20\n9,1,1\n")
    _, summary = run()
    trips = {"total": 225, "assigned": 200, "intrazonal": 4, "unreachable": 20, "unknown_zone": 1}
    assert summary["trips"] == trips
    assert (summary["format"], summary["converged"], summary["settings"]["gap"]) == (1, True, 1e-9)
    assert summary["objective"] == pytest.approx(1500 + 1750)
    assert set(summary["seconds"]) == {"read", "prepare", "solve", "write"}
    assert len(summary["history"]) == summary["iterations"]
    assert "NOT ASSIGNED: 20 that have no route, and 1 with" in capsys.readouterr().out


def test_a_run_that_did_not_converge_says_so_even_when_quiet(capsys):
    rows, summary = run(
        "--method", "msa", "--max-iterations", "7", "--toll-factor", ".77", "-q", status=3
    )
    assert (len(rows), summary["converged"], summary["stopped_by"]) == (3, False, "iterations")
    assert [step["iteration"] for step in summary["stability"]] == [4, 5, 6, 7]
    shown = capsys.readouterr()
    assert "NOT CONVERGED" in shown.err
    assert not shown.out


def test_classes_have_fields_of_their_own(folder):
    save(
        folder,
        "classes.csv",
        "name,factor,pce,barred\nLorries A,0.25,4,kind=lane\nLorries B,0.5,1,\n",
    )
    rows, summary = run("--classes", "classes.csv")
    expected = {
        "veh_lorrie": [0, 50],
        "pcu_lorrie": [0, 200],
        "veh_lorri2": [100, 0],
        "flow": [100, 200],
    }
    for field, values in expected.items():
        assert floats(rows, field)[:2] == pytest.approx(values, abs=1e-5)
    assert [item["trips"] for item in summary["classes"]] == [50, 100]
    assert summary["totals"]["vehicle_km"] == pytest.approx(100 * 10 + 50 * 15)


def test_the_preload_counts_in_the_ratio_but_not_in_the_flow():
    rows, _ = run("--preload-field", "30")  # 13 + x / 10 = 16.5 + (200 - x) / 20
    assert [float(rows[0][field]) for field in ("flow", "preload", "vc_ratio")] == pytest.approx(
        [90, 30, 1.2]
    )


def test_the_system_optimum_has_tolls_and_a_price_of_anarchy(capsys):
    rows, summary = run("--optimum", "system")  # 10 + x / 5 = 15 + (200 - x) / 10
    direct = 250 / 3
    cost = direct * (10 + direct / 10) + (200 - direct) * (15 + (200 - direct) / 20)
    assert floats(rows, "mc_toll") == pytest.approx([direct / 10, (200 - direct) / 20, 0])
    assert summary["price_of_anarchy"] == pytest.approx(4000 / cost)
    assert "price of anarchy is 1.0105" in capsys.readouterr().out


def test_skims_selected_link_and_turns(folder):
    save(folder, "turns.csv", "from_node,via_node,to_node,penalty\n1,2,3,3\n")
    extras = ["--skims", "skims.csv", "--select-link", "2,3", "--selected-trips", "pairs.csv"]
    rows, summary = run(*extras, "--turns", "turns.csv", "--turn-flows", "moves.csv")
    assert floats(rows, "sel_flow") == pytest.approx([0, 80, 80])
    assert floats(read_csv("pairs.csv"), "trips") == pytest.approx([80])
    assert floats(read_csv("moves.csv"), "flow") == pytest.approx([80])
    skims = read_csv("skims.csv")
    assert list(skims[0]) == ["origin", "destination", "cost", "time", "distance"]
    costs = {(row["origin"], row["destination"]): row["cost"] for row in skims}
    assert float(costs["1", "3"]) == pytest.approx(22)
    assert summary["totals"]["vehicle_hours"] == pytest.approx(200 * 22 / 60)


def test_bottlenecks_rank_by_hours_lost():
    tables = {"roads": read_table("roads.csv"), "demand": read_table("od.csv")}
    result = assign.run(Job(tables, assign.AssignSettings(gap=1e-9))).result
    worst = bottlenecks(result, 5)
    assert [item.link for item in worst] == [0, 1]
    assert [item.delay_hours for item in worst] == pytest.approx([1000 / 60, 500 / 60])


@pytest.mark.parametrize(
    ("options", "message"),
    [
        (["-o", "od.csv"], "od.csv is an input"),
        (["--summary", "./roads.csv"], "roads.csv is an input"),
        (["--problems", "flows.csv"], "Two outputs"),
        (["-o", "nowhere/flows.csv"], "The folder does not exist"),
        (["-o", "flows.doc"], "must end in one of"),
        (["--problems", "p.omx"], "only origins and destinations"),
        (["--zones", "missing.gpkg"], "missing.gpkg does not exist"),
        (["--gap", "-1"], "at least 0. (See --gap.)"),
        (["--trips-field", "cars"], "no field “cars”"),
        (["--origin-field", "destination"], "No trips can be assigned"),
        (["--selected-trips", "s.csv"], "(See --select-link.)"),
    ],
)
def test_bad_input_changes_no_file(folder, capsys, options, message):
    save(folder, "flows.csv", "earlier")
    before = {path: path.read_bytes() for path in folder.iterdir()}
    assert main([*ASSIGN, "-o", "flows.csv", *options]) == 2
    assert message in capsys.readouterr().err
    assert {path: path.read_bytes() for path in folder.iterdir()} == before


def test_a_table_that_a_class_names_is_an_input_too(folder, capsys):
    save(folder, "vans.csv", "o,d,trips\n1,3,5\n")
    save(folder, "classes.csv", "name,demand\nvan,vans.csv\n")
    assert main([*ASSIGN, "--classes", "classes.csv", "-o", "vans.csv"]) == 2
    assert "vans.csv is an input" in capsys.readouterr().err


def test_outputs_join_the_layers_of_a_geopackage():
    for name in ("roads", "od"):
        write_table(read_table(f"{name}.csv"), "model.gpkg", layer=name)
    command = ["assign", "model.gpkg", "model.gpkg", "--gap", "1e-9", "-o"]
    assert main([*command, "model.gpkg"]) == 2
    assert main([*command, "model.gpkg|layername=OD"]) == 2
    assert main([*command, "model.gpkg|layername=base"]) == 0
    assert main([*command, "out.gpkg", "--problems", "out.gpkg"]) == 0
    assert cells_of(read_table("model.gpkg", layer="od"))["trips"] == [200]
    for source in ("model.gpkg|layername=base", "out.gpkg|layername=flows"):
        assert cells_of(read_table(source))["flow"] == pytest.approx([100] * 3)
    assert "severity" in read_table("out.gpkg", layer="problems").columns


def test_gmns_demand_names_zones_not_nodes(folder):
    model = folder / "model"
    model.mkdir()
    save(model, "config.csv", "long_length,speed,crs\nkm,kph,27700\n")
    save(model, "node.csv", "node_id,x_coord,y_coord,zone_id\n1,4e5,3e5,2\n2,401000,3e5,1\n")
    save(
        model,
        "link.csv",
        "link_id,from_node_id,to_node_id,directed,length,free_speed,capacity,lanes\n"
        "1,1,2,false,1,60,900,2\n",
    )
    save(model, "demand.csv", "o_zone_id,d_zone_id,volume\n1,2,50\n")
    assert main(["assign", "model", "model", "-o", "flows.csv"]) == 0
    assert floats(read_csv("flows.csv"), "flow").tolist() == [0, 50]
    assert main(["assign", "model", "model", "-o", "model/node.csv"]) == 2


@pytest.mark.parametrize("name", all_tools())
def test_every_tool_is_a_command_with_help(name, capsys):
    with pytest.raises(SystemExit, match="0"):
        main([name, "--help"])
    assert "-o OUT" in capsys.readouterr().out


def test_the_bar_redraws_one_line_on_a_terminal():
    terminal = io.StringIO()
    terminal.isatty = lambda: True
    Bar(terminal)(Status("solve", 0.5, Iteration(7, 1e-3, *[0.0] * 7)))
    assert terminal.getvalue() == "\r[##########----------]  50% Iteration 7, relative gap 0.001"


@pytest.mark.skipif(os.name != "posix", reason="sends a signal")
@pytest.mark.slow
def test_ctrl_c_leaves_earlier_outputs(folder, root):
    (folder / "wardrop").symlink_to(root)
    save(folder, "flows.csv", "earlier")
    endless = ["--gap", "0", "--method", "msa", "--toll-factor", "0.7071067811"]
    command = [sys.executable, "-m", "wardrop.engine.cli", *ASSIGN, "-o", "flows.csv", *endless]
    command += ["--max-iterations", "999999999"]
    with subprocess.Popen(command, stderr=subprocess.PIPE, text=True) as process:
        for line in process.stderr:
            if "Finding the equilibrium" in line or "Iteration" in line:
                process.send_signal(signal.SIGINT)
                break
        rest = process.stderr.read()
    assert (process.returncode, "Traceback" in rest) == (130, False)
    assert (folder / "flows.csv").read_text() == "earlier"


def test_the_examples_in_the_python_manual_run(folder, root, capsys):
    save(folder, "trips.csv", "origin,destination,trips\n1,3,200\n")
    save(folder, "turns.csv", "from_node,via_node,to_node,penalty\n1,2,3,3\n")
    blocks = re.findall(r"```python\n(.*?)```", (root / "docs/python.md").read_text("utf-8"), re.S)
    names = runpy.run_path(str(save(folder, "manual.py", "\n".join(blocks))))
    # 10 + 120 / 10 = 15 + 3 + 80 / 20
    assert names["result"].flow == pytest.approx([120, 80, 80], abs=0.01)
    assert "toll, which is ignored" in capsys.readouterr().out
    assert cells_of(read_table("flows.gpkg"))["flow"] == pytest.approx([100] * 3, abs=0.01)
