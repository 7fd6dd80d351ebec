"""Held and denied files and long paths. `scripts/wine.sh` runs those that need Windows."""

import contextlib
import errno
import os
import stat
import threading
from pathlib import Path

import pytest
from support.disks import contents, denied, held, on_windows
from support.files import cells_of, table_of
from wardrop.engine import InputError, read_table, write_table
from wardrop.engine.analysis.batch.store import Store
from wardrop.engine.compiled import cache
from wardrop.engine.core import objects
from wardrop.engine.formats import Staging, require_writable, sqlite_uri
from wardrop.engine.formats.disk import in_use

SUFFIXES = ["csv", "gpkg", "shp", "geojson", "fgb", "xlsx", "omx"]


def trips(count):
    table = table_of(origin=[1], destination=[1], trips=[count])
    table.geometry = objects([bytes([1, 1]) + bytes(19)])
    return table


@pytest.fixture
def impatient(monkeypatch):
    monkeypatch.setattr(in_use, "PATIENCE_SECONDS", 0)


@pytest.mark.parametrize("suffix", SUFFIXES)
@pytest.mark.parametrize("length", [0, 255, 330])
def test_long_paths_with_spaces_and_accents(tmp_path, suffix, length):
    folder, name = tmp_path / "Łódź & Århus #2 (100%)", f"přepravní vztahy.{suffix}"
    while (missing := length - len(str(folder / name))) > 1:
        folder /= ("étude " * 12)[: min(missing - 2, 60)] + "x"
    folder.mkdir(parents=True)
    for count in (1, 2):
        require_writable(folder / name)
        write_table(trips(count), folder / name)
    assert cells_of(read_table(folder / name))["trips"] == [2]
    assert not list(folder.glob(".wardrop*"))


@pytest.mark.parametrize("name", ["urgent!/a.gpkg", "a;b.gpkg"])
def test_a_path_that_looks_like_an_address_never_leads_to_another_file(tmp_path, name):
    path = tmp_path / name
    path.parent.mkdir(exist_ok=True)
    write_table(trips(1), tmp_path / "plain.gpkg", layer="trips")
    (tmp_path / "plain.gpkg").replace(path)

    def written():
        require_writable(path)
        write_table(trips(2), path, layer="trips")
        return read_table(path)

    for step, count in ((lambda: read_table(path), 1), (written, 2)):
        try:
            found = cells_of(step())["trips"]
        except InputError as error:
            found = [count] * ("Rename it" in str(error))
        assert found == [count]
    assert [file for file in tmp_path.rglob("*") if file.is_file()] == [path]


@on_windows
def test_a_draft_that_would_pass_the_limit_on_paths_is_exempt_from_it(tmp_path):
    """Wine has no such limit, so the draft's name is all that shows it."""
    with Staging() as staging:
        assert not str(staging.draft(tmp_path / "a.csv")).startswith("\\\\?\\")
        longest = tmp_path / ("a" * (254 - len(str(tmp_path))) + ".csv")
        assert str(staging.draft(longest)).startswith("\\\\?\\")


@on_windows
@pytest.mark.usefixtures("impatient")
@pytest.mark.parametrize(
    ("name", "part", "like"),
    [("a.csv", "a.csv", "excel"), ("a.shp", "a.dbf", "gdal"), ("a.gpkg", "a.gpkg", "gdal")],
)
def test_a_file_that_is_open_is_noticed_before_any_work(tmp_path, name, part, like):
    write_table(trips(1), tmp_path / name)
    before = contents(tmp_path)
    with held(tmp_path / part, like):
        with pytest.raises(InputError, match="open in another program"):
            require_writable(tmp_path / name)
        with pytest.raises(InputError, match="open in another program"):
            write_table(trips(2), tmp_path / name)
    assert contents(tmp_path) == before


@on_windows
@pytest.mark.parametrize("suffix", ["csv", "gpkg", "shp"])
def test_a_virus_scanner_is_waited_for(tmp_path, suffix):
    path = tmp_path / f"a.{suffix}"
    write_table(trips(1), path)
    for action in (require_writable, lambda path: write_table(trips(2), path)):
        with contextlib.ExitStack() as scan:
            scan.enter_context(held(path, "scanner"))
            timer = threading.Timer(0.2, scan.close)
            timer.start()
            action(path)
            timer.join()
    assert cells_of(read_table(path))["trips"] == [2]


def test_a_brief_lock_on_the_draft_is_waited_for(tmp_path, monkeypatch):
    failures, replace = [OSError(errno.EBUSY, "busy")] * 2, os.replace

    def scanned(*paths):
        if failures:
            raise failures.pop()
        replace(*paths)

    monkeypatch.setattr(os, "replace", scanned)
    write_table(trips(2), tmp_path / "a.csv")
    assert (failures, os.listdir(tmp_path)) == ([], ["a.csv"])


@pytest.mark.usefixtures("impatient")
def test_a_denied_folder_is_refused_at_once(tmp_path, monkeypatch):
    monkeypatch.setattr(cache, "cache_root", lambda: tmp_path)
    kernels = tmp_path / cache.cache_key("denied", tmp_path)
    kernels.mkdir()
    with denied(kernels):
        for action in (require_writable, lambda path: write_table(trips(1), path)):
            with pytest.raises(InputError, match="cannot be written: Permission denied"):
                action(kernels / "a.csv")
        with pytest.raises(InputError, match="cannot be saved"):
            Store(str(kernels))
        assert cache.cache_folder("denied", tmp_path) is None


@pytest.mark.usefixtures("impatient")
def test_a_denied_file_is_left_alone(tmp_path):
    path = tmp_path / "a.csv"
    path.write_text("earlier")
    with denied(path), pytest.raises(InputError, match="read-only"):
        require_writable(path)


def test_an_output_is_not_made_in_a_private_folder(tmp_path, monkeypatch):
    """On Windows, it would take that folder's rights along, and colleagues could not open it."""
    modes = []
    for owner in (os, Path):  # before Python 3.11, Path holds os.mkdir from its import

        def noted(path, mode=0o777, *more, mkdir=owner.mkdir, **options):
            modes.append(mode)
            mkdir(path, mode, *more, **options)

        monkeypatch.setattr(owner, "mkdir", noted)
    write_table(trips(1), tmp_path / "a.csv")
    assert set(modes) == {stat.S_IRWXU | stat.S_IRWXG | stat.S_IRWXO}


@on_windows
@pytest.mark.parametrize(
    ("path", "uri"),
    [
        (r"\\server\models\a b.gpkg", "file:////server/models/a%20b.gpkg"),
        (r"\\?\UNC\server\models\a.gpkg", "file:////server/models/a.gpkg"),
        (r"\\?\C:\a#1.gpkg", "file:///C:/a%231.gpkg"),
    ],
)
def test_sqlite_is_given_no_host(path, uri):
    assert sqlite_uri(Path(path)) == uri
