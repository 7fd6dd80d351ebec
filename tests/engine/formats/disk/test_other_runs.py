"""Runs that write at the same time, and runs that were killed."""

import contextlib
import errno
import os
import sqlite3
import sys
import threading
import time
from concurrent.futures import ThreadPoolExecutor

import pytest
from support.disks import another_run
from support.files import cells_of, table_of
from wardrop.engine import InputError, read_table, write_table
from wardrop.engine.core import Cancelled
from wardrop.engine.formats import Scratch, Staging, commit, stage_table
from wardrop.engine.formats.disk import locks, scratch

WRITER = """
    from pathlib import Path
    import numpy as np
    from wardrop.engine.core import Table
    from wardrop.engine.formats import Staging, commit, stage_table
    with Staging() as staging:
        stage_table(staging, Table("t", {"n": np.array([1])}), Path(sys.argv[1]), "theirs")
        print("drafted", flush=True)
        input()
        commit(staging)
"""


@pytest.mark.parametrize("exists", [False, True])
def test_two_runs_add_their_layers_to_one_geopackage(tmp_path, exists):
    path = tmp_path / "study.gpkg"
    layers = {"theirs": 1, "ours": 2, **({"earlier": 3} if exists else {})}
    if exists:
        write_table(table_of(n=[3]), path, layer="earlier")
    with another_run(WRITER, path) as other:
        assert other.stdout.readline() == "drafted\n"

        def let_it_finish():
            if other.returncode is None:
                other.communicate("\n")

        with Staging(let_it_finish) as staging:
            stage_table(staging, table_of(n=[2]), path, "ours")
            let_it_finish()
            commit(staging)
    assert other.returncode == 0
    assert {name: cells_of(read_table(path, layer=name))["n"][0] for name in layers} == layers
    assert os.listdir(tmp_path) == ["study.gpkg"]


def test_runs_that_name_two_files_in_either_order_all_get_their_turn(tmp_path):
    paths = [tmp_path / "a.txt", tmp_path / "b.txt"]
    start = threading.Barrier(4)

    def count(order):
        start.wait()
        for _ in range(3):
            with Staging() as staging:
                staging.claim(order)
                for path in order:
                    staging.draft(path).write_text(
                        (path.read_text() if path.exists() else "") + "x"
                    )
                staging.commit()

    with ThreadPoolExecutor(4) as pool:
        list(pool.map(count, [paths, paths[::-1]] * 2))
    assert [path.read_text() for path in sorted(tmp_path.iterdir())] == ["x" * 12] * 2


def test_waiting_can_be_cancelled_and_has_an_end(tmp_path, monkeypatch):
    def cancel():
        raise Cancelled

    with Staging() as first:
        first.claim([tmp_path / "a.csv"])
        with pytest.raises(Cancelled):
            Staging(cancel).claim([tmp_path / "a.csv"])
        monkeypatch.setattr(scratch, "WAIT_SECONDS", 0)
        with pytest.raises(InputError, match=r"a\.csv cannot be written: Another run"):
            write_table(table_of(n=[1]), tmp_path / "a.csv")


def test_what_another_program_saves_in_the_meantime_is_not_lost(tmp_path):
    path = tmp_path / "study.gpkg"
    write_table(table_of(n=[3]), path, layer="od")
    with Staging() as staging:
        stage_table(staging, table_of(n=[2]), path, "flows")
        with contextlib.closing(sqlite3.connect(path)) as other, other:
            other.execute("UPDATE od SET n = 4")
        with pytest.raises(InputError, match="in the meantime"):
            commit(staging)
    assert cells_of(read_table(path)) == {"n": [4]}


def test_the_drafts_of_a_killed_run_go_and_those_of_a_live_one_stay(tmp_path):
    with another_run(WRITER, tmp_path / "a.gpkg") as other:
        assert other.stdout.readline() == "drafted\n"
        theirs = set(os.listdir(tmp_path))
        write_table(table_of(n=[1]), tmp_path / "b.csv")
        assert set(os.listdir(tmp_path)) == {"b.csv", *theirs} != {"b.csv"}
        other.kill()
    write_table(table_of(n=[1]), tmp_path / "b.csv")
    assert os.listdir(tmp_path) == ["b.csv"]


def test_drafts_without_a_lock_go_after_a_day_and_a_users_folder_never(tmp_path):
    for name in (".wardrop-a_1b2c3d/new", ".wardrop-e_4f5g6h/new", ".wardrop-settings/mine"):
        (tmp_path / name).mkdir(parents=True)
    long_ago = (time.time() - 2 * 86400,) * 2
    for path in tmp_path.rglob("*"):
        if "e_4f5g6h" not in str(path):
            os.utime(path, long_ago)
    Scratch(tmp_path).close()
    assert sorted(os.listdir(tmp_path)) == [".wardrop-e_4f5g6h", ".wardrop-settings"]


def test_on_a_drive_without_locks_a_clash_is_noticed(tmp_path, monkeypatch):
    def unsupported(*_arguments):
        raise OSError(errno.ENOLCK, "No locks available")

    call = (locks.msvcrt, "locking") if sys.platform == "win32" else (locks.fcntl, "flock")
    monkeypatch.setattr(*call, unsupported)
    path = tmp_path / "study.gpkg"
    with Staging() as staging:
        stage_table(staging, table_of(n=[1]), path, "slow")
        write_table(table_of(n=[2]), path, layer="quick")
        with pytest.raises(InputError, match="in the meantime"):
            commit(staging)
    assert cells_of(read_table(path)) == {"n": [2]}
