"""Many scenarios: on threads, resumed after a break, and on a real Dask cluster on loopback."""

import contextlib
import json
import os
import socket
import subprocess
import sys
from dataclasses import make_dataclass

import numpy as np
import pytest
import shapely
from support.files import cells_of, read_csv, table_of
from support.questions import CRS, KINDS, TOLL_FACTOR, ask, edited, place, study
from support.roads import assumed, drawn, numbered, streets, warned
from support.turns import rows_of, trips
from wardrop.engine.analysis.batch import cluster, runners, store
from wardrop.engine.analysis.scenarios.changes_table import read_scenarios
from wardrop.engine.cli.main import main
from wardrop.engine.core.messages import Cancelled, InputError
from wardrop.engine.core.progress import Command
from wardrop.engine.equilibrium.delay import links as delay
from wardrop.engine.formats.write import write_table
from wardrop.engine.model.demand import VehicleClass
from wardrop.engine.tools.registry import all_tools

RUN = {"gap": 1e-4, "toll_factor": TOLL_FACTOR}
BYPASS = drawn([tuple(place(8)), tuple(place(29) - (500, 0))], crs=CRS, capacity=900, speed=90)


def batch_of(kind="plain"):
    changes = table_of(
        "changes",
        scenario=["shut", "narrow", "toll", "toll", "bypass", "same"],
        action=["close", "capacity", "toll", "speed", "add", "none"],
        road_id=[110, 115, 120, 121, None, None],
        value=[None, 50, 3, 20, None, None],
        layer=[None] * 4 + ["bypass", None],
    )
    return {**study(kind), "changes": changes}


def run(tables, **settings):
    return ask("scenarios", tables, "differences", named={"bypass": BYPASS}, **{**RUN, **settings})


def contents(outcome):
    return {
        key: (cells_of(t), t.geometry is None or t.geometry.tolist())
        for key, t in outcome.tables.items()
    }


@pytest.fixture(autouse=True)
def cache(tmp_path, monkeypatch):
    monkeypatch.setattr(store, "cache_root", lambda: tmp_path / "cache" / "kernels")
    return tmp_path / "cache" / "scenarios"


@pytest.fixture
def solved(monkeypatch):
    """The names of the scenarios that are solved on this machine."""
    names, finish = [], runners.finish
    monkeypatch.setattr(
        runners, "finish", lambda *given: names.append(given[1].name) or finish(*given)
    )
    return names


@pytest.mark.parametrize("kind", KINDS)
def test_each_scenario_of_a_batch_equals_its_own_what_if(kind):
    tables = batch_of(kind)
    outcome = run(tables, threads=2)
    assert contents(outcome) == contents(run(tables, threads=1))
    differences = outcome.tables["differences"]
    for row in rows_of(outcome.tables["output"]):
        alone = ask("whatif", tables, named={"bypass": BYPASS}, scenario=row["scenario"], **RUN)
        assert row["hours_diff"] == alone.figures["vehicle_hours_change"]
        assert row["km_diff"] == alone.figures["vehicle_km_change"]
        true = alone.tables["output"].take(alone.tables["output"].columns["effect"] != "none")
        own = differences.take(differences.columns["scenario"] == row["scenario"])
        assert own.columns["change"].tolist() == true.columns["change"].tolist()
        assert own.geometry.tolist() == true.geometry.tolist()
    assert len(outcome.tables["output"]) == 5


def test_a_broken_batch_resumes_by_itself_and_leaves_nothing_behind(cache, solved):
    whole = contents(run(batch_of()))

    def break_off(_status):
        return Command.CANCEL if len(list(cache.glob("*.npz"))) >= 2 else None

    with pytest.raises(Cancelled):
        run(batch_of(), progress=break_off, threads=1)
    solved.clear()
    outcome = run(batch_of())
    assert (len(solved), assumed(outcome.notes)["resumed"]) == (3, 2)
    assert contents(outcome) == whole
    assert not list(cache.iterdir())


def test_only_the_scenario_that_was_edited_is_run_again(tmp_path, solved):
    tables = batch_of()
    run(tables, folder=str(tmp_path))
    solved.clear()
    run(
        {**tables, "changes": edited(tables["changes"], 1, value=60)},
        folder=str(tmp_path),
        threads=1,
    )
    assert solved == ["narrow"]


@pytest.mark.parametrize(
    "what", ["unused road", "demand", "turns", "classes", "gap", "model", "preload", "new road"]
)
def test_nothing_stale_is_reused(what, tmp_path, solved, monkeypatch):
    tables, settings = batch_of("classes and turns"), {"folder": str(tmp_path)}
    first = run(tables, **settings)
    edits = {
        "unused road": ("roads", int(first.base.flow.argmin()), {"capacity": 5}),
        "demand": ("demand", 3, {"lorry": 1.0}),
        "turns": ("turns", 0, {"penalty": "0.31"}),
        "classes": ("classes", 1, {"value_of_time": 121}),
    }
    if what in edits:
        key, row, cells = edits[what]
        tables[key] = edited(tables[key], row, **cells)
    if what == "model":  # as if a later release had mended the delay function
        monkeypatch.setattr(delay, "_DEFAULT_ALPHA", 1.2 * delay._DEFAULT_ALPHA)
    if what == "preload":
        tables["roads"].columns["preload"] = np.eye(len(tables["roads"]))[0]
    if what == "new road":
        monkeypatch.setitem(BYPASS.columns, "speed", np.array([91]))
    solved.clear()
    run(tables, **settings, **({"gap": 0.99e-4} if what == "gap" else {}))
    assert len(solved) == (1 if what == "new road" else 5)


def test_damaged_files_are_run_again_and_newer_ones_are_refused(tmp_path, solved, monkeypatch):
    whole = contents(run(batch_of(), folder=str(tmp_path)))
    files = sorted(tmp_path.glob("*.npz"))
    files[0].write_bytes(files[0].read_bytes()[:300])
    files[1].write_bytes(b"")
    files[2].write_bytes(files[3].read_bytes())
    solved.clear()
    assert contents(run(batch_of(), folder=str(tmp_path))) == whole
    assert len(solved) == 3
    monkeypatch.setattr(store, "FORMAT", 0)
    with pytest.raises(InputError, match="saved by a newer Wardrop"):
        run(batch_of(), folder=str(tmp_path))


def test_a_key_outlasts_a_new_setting_and_the_width_of_numbers():
    later = make_dataclass("Later", [("added", float, 2.0)], bases=(VehicleClass,), frozen=True)
    key = store.fingerprint(VehicleClass("van", 2.0), np.arange(3, dtype=np.int32))
    assert store.fingerprint(later("van", 2), np.arange(3)) == key
    assert store.fingerprint(later("van", 2, added=3.0), np.arange(3)) != key


def test_a_scenario_that_connects_trips_says_why_its_totals_rise():
    roads = numbered(2, from_node=[1, 3], to_node=[2, 2], free_time=1, alpha=0)
    link = numbered(1, from_node=[2], to_node=[3], free_time=5, alpha=0)
    changes = table_of("changes", action=["add"], layer=["link"])
    tables = {"roads": roads, "demand": trips((1, 2, 60), (1, 3, 10)), "changes": changes}
    outcome = ask("scenarios", tables, named={"link": link})
    (row,) = rows_of(outcome.tables["output"])
    assert (row["connected"], row["hours_diff"], row["harm"]) == pytest.approx((10, 1, 0))
    assert outcome.verdict[0].startswith("Trips that had no route get one in: changes")
    assert "NOT ASSIGNED: 10" in outcome.verdict[-2]
    assert outcome.verdict[-1] == "Base: Trips with no route: 10. Largest first: 1 → 3 (10)."


def test_background_traffic_that_a_closure_drops_is_pointed_out():
    roads = numbered(2, from_node=[1, 1], to_node=[2, 2], free_time=[1, 2], preload=[30, 0])
    tables = {"roads": roads, "demand": trips((1, 2, 60))}
    assert warned(ask("rank", tables).notes, "harm is understated: 1.")
    changes = table_of("c", action=["close", "capacity"], road_id=[2, 1], factor=[None, 2])
    assert not warned(ask("scenarios", {**tables, "changes": changes}).notes, "understated")


def test_the_letter_case_of_a_name_does_not_split_a_scenario():
    changes = table_of("c", scenario=["Shut", "shut"], action=["close"] * 2, road_id=[1, 2])
    (scenario,) = read_scenarios(changes)
    assert (scenario.name, len(scenario.changes)) == ("Shut", 2)


def test_a_bad_row_or_folder_stops_the_batch_before_any_work(tmp_path, solved):
    tables = batch_of()
    with pytest.raises(InputError, match="changes, row 4: There is no road with the id 999"):
        run({**tables, "changes": edited(tables["changes"], 3, road_id=999)})
    (tmp_path / "file").write_text("")
    with pytest.raises(InputError, match="cannot be saved in"):
        run(tables, folder=str(tmp_path / "file"))
    assert not solved


def test_closures_are_ranked_by_trips_cut_off_and_then_by_cost():
    # 1-2 can be passed by way of 5 at 8 minutes more, and 2-3 by way of 6 at 1; 3-4 cannot be.
    tail, head = [1, 2, 3, 1, 5, 2, 6], [2, 3, 4, 5, 2, 6, 3]
    roads = numbered(7, from_node=tail, to_node=head, free_time=[1, 1, 1, 4, 5, 1, 1], alpha=0)
    demand = trips((1, 3, 60), (2, 3, 120), (2, 4, 3))
    outcome = ask("rank", {"roads": roads, "demand": demand})
    found = [
        (r["rank"], r["road_id"], r["flow"], r["cut_off"], r["harm"])
        for r in rows_of(outcome.tables["output"])
    ]
    true = [(1, 3, 3, 3, 0), (2, 1, 60, 0, 8), (3, 2, 183, 0, 183 / 60)]
    assert found == [pytest.approx(row, abs=1e-6) for row in true]
    assert outcome.verdict[0].startswith("TRIPS ARE CUT OFF by: road 3 (3 → 4)")
    two = ask("rank", {"roads": roads, "demand": demand}, busiest=2).tables["output"]
    assert two.columns["road_id"].tolist() == [1, 2]


def test_a_stretch_between_junctions_is_closed_once_in_both_directions():
    pieces = [[(0, 0), (1000, 0)], [(2000, 0), (1000, 0)], [(2000, 0), (3000, 0)]]
    cul_de_sac = [(1000, 0), (1000, -100)], [(1000, -100), (1000, -300)]
    roads = streets(*pieces, *cul_de_sac, [(0, 0), (0, 1000), (3000, 1000), (3000, 0)], alpha=0)
    zones = drawn("POINT(0 0)", "POINT(3000 0)", name="zones", zone_id=[1, 2])
    tables = {"roads": roads, "zones": zones, "demand": trips((1, 2, 60), (2, 1, 30))}
    table = ask("rank", tables, coordinate_unit="m").tables["output"]
    (row,) = rows_of(table)
    assert (row["direction"], row["flow"], row["harm"]) == ("both", 90, pytest.approx(3))
    assert shapely.from_wkb(table.geometry[0]).length == 3000
    table = ask("rank", tables, coordinate_unit="m", each_direction=True).tables["output"]
    assert table.columns["harm"] == pytest.approx([2, 1])


@pytest.mark.parametrize("kind", KINDS)
def test_a_ranked_closure_equals_its_own_what_if(kind):
    for row in rows_of(ask("rank", study(kind), busiest=3, **RUN).tables["output"]):
        links = "{from_node},{to_node};{to_node},{from_node}".format(**row)
        alone = ask("whatif", study(kind), changed_links=links, **RUN)
        assert row["hours_diff"] == alone.figures["vehicle_hours_change"]


def test_the_scheduler_is_no_setting_that_a_project_or_a_model_could_hold():
    for name in ("scenarios", "rank"):
        assert all_tools()[name].batch
        assert "scheduler" not in {each.name for each in all_tools()[name].settings.declared()}


@pytest.mark.parametrize("scheme", ["tcp", "tpc"])
def test_a_scheduler_that_does_not_answer_is_reported(scheme, monkeypatch):
    pytest.importorskip("distributed")
    monkeypatch.setattr(cluster, "_CONNECT_SECONDS", 0.5)
    with socket.socket() as held:
        held.bind(("127.0.0.1", 0))
        with pytest.raises(InputError, match="No scheduler answers at"):
            run(batch_of(), scheduler=f"{scheme}://127.0.0.1:{held.getsockname()[1]}")


def test_a_worker_with_another_version_refuses():
    with pytest.raises(InputError, match="another version"):
        cluster._finish_remotely(None, None, "earlier")


@contextlib.contextmanager
def two_workers(root, folder):
    """Start a scheduler and two workers, each a process that listens on loopback only."""
    from distributed import Client

    (folder / "wardrop").symlink_to(root)
    environment = {**os.environ, "PYTHONPATH": str(folder), "DASK_TEMPORARY_DIRECTORY": str(folder)}
    common = [
        "--scheduler-file",
        folder / "scheduler.json",
        "--host",
        "127.0.0.1",
        "--no-dashboard",
    ]
    common += ["--dashboard-address", "127.0.0.1:0"]
    worker = ["distributed.cli.dask_worker", "--nthreads", "1", "--no-nanny"]
    processes = []
    try:
        for command in (["distributed.cli.dask_scheduler", "--port", "0"], worker, worker):
            arguments = [sys.executable, "-m", *command, *common]
            processes.append(subprocess.Popen(arguments, env=environment, cwd=folder))
        file = str(folder / "scheduler.json")
        with Client(scheduler_file=file, timeout=120, set_as_default=False) as client:
            client.wait_for_workers(2, timeout=120)
            yield client, processes[1:]
    finally:
        for process in processes:
            process.kill()
            process.wait()


@pytest.mark.slow
def test_a_batch_on_dask_with_a_worker_killed_midway_equals_the_local_one(
    root, tmp_path, solved, monkeypatch
):
    tables, folder = batch_of("classes and turns"), tmp_path / "finished"
    many = {"busiest": 24, "gap": 1e-5, "toll_factor": TOLL_FACTOR}
    local = contents(ask("rank", tables, **many)), contents(run(tables))
    solved.clear()
    with two_workers(root, tmp_path) as (client, workers):
        address, lost = client.scheduler.address, []

        def kill_a_busy_worker(_status):
            if not lost and list(folder.glob("*.npz")):
                pids = client.run(os.getpid)
                for worker, tasks in client.processing().items():
                    if tasks and not lost:
                        next(each for each in workers if each.pid == pids[worker]).kill()
                        lost.append(len(list(folder.glob("*.npz"))))

        remote = ask(
            "rank",
            tables,
            scheduler=address,
            progress=kill_a_busy_worker,
            folder=str(folder),
            **many,
        )
        assert 0 < lost[0] < 24
        assert len(client.nthreads()) == 1
        assert (contents(remote), contents(run(tables, scheduler=address))) == local

        files = [tmp_path / f"{key}.csv" for key in ("roads", "demand")]
        for key, file in zip(("roads", "demand"), files):
            write_table(study()[key], file)
        arguments = ["rank", *files, "-o", tmp_path / "rank.csv", "--summary", tmp_path / "s.json"]
        assert main([*map(str, arguments), "--busiest", "2", "--scheduler", address]) == 0

        monkeypatch.setattr(cluster, "_UNSTAFFED_SECONDS", 0.5)
        for worker in workers:
            worker.kill()
        with pytest.raises(InputError, match="has no workers"):
            run(tables, scheduler=address)
    assert not solved
    assert len(read_csv(tmp_path / "rank.csv")) == 2
    assert len(json.loads((tmp_path / "s.json").read_text())["scenarios"]) == 2
