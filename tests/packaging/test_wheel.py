"""pip gives a working `wardrop` command in an environment that has no QGIS."""

import csv
import json
import shutil
import subprocess
import sys
import zipfile

import pytest

from scripts import ROOT

pytestmark = pytest.mark.slow


def run(*command, cwd):
    done = subprocess.run(command, cwd=cwd, capture_output=True, text=True)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


@pytest.fixture(scope="module")
def repository(tmp_path_factory):
    """The work tree as a git repository under another name."""
    folder = tmp_path_factory.mktemp("source") / "some-clone"
    shutil.copytree(
        ROOT, folder, ignore=shutil.ignore_patterns(".*", "__pycache__", "demo", "dist")
    )
    identity = ["-c", "user.name=test", "-c", "user.email=test@example.org"]
    for command in (["init"], ["add", "."], ["commit", "--no-gpg-sign", "-m", "Everything"]):
        run("git", *identity, *command, cwd=folder)
    return folder


@pytest.fixture(scope="module")
def wheel(repository):
    run(sys.executable, "-m", "build", cwd=repository)
    return next((repository / "dist").glob("wardrop-*-py3-none-any.whl"))


@pytest.fixture(scope="module")
def programs(tmp_path_factory):
    folder = tmp_path_factory.mktemp("plain")
    run(sys.executable, "-m", "venv", ".", cwd=folder)
    return folder / "bin"


def test_the_wheel_holds_the_engine_alone(wheel):
    with zipfile.ZipFile(wheel) as archive:
        names = archive.namelist()
        metadata = archive.read(next(name for name in names if name.endswith("/METADATA"))).decode()
    parts = {name.split("/")[1] for name in names if ".dist-info" not in name}
    assert parts == {"__init__.py", "metadata.txt", "engine"}
    assert "Provides-Extra: dask" in metadata


@pytest.mark.parametrize("source", ["wheel", "git"])
def test_the_installed_command_assigns(source, wheel, repository, programs, tmp_path):
    run(programs / "pip", "uninstall", "--yes", "wardrop", cwd=tmp_path)
    address = wheel if source == "wheel" else f"git+{repository.as_uri()}"
    run(programs / "pip", "install", "--no-compile", address, cwd=tmp_path)
    find_qgis = "import importlib.util as u; print(u.find_spec('qgis'), u.find_spec('osgeo'))"
    assert run(programs / "python", "-c", find_qgis, cwd=tmp_path) == "None None\n"

    # Both roads take 15 minutes when they carry 50 and 25 vehicles.
    (tmp_path / "roads.csv").write_text(
        "from_node,to_node,capacity,free_time,alpha,beta\n1,2,100,10,1,1\n1,2,100,12,1,1\n"
    )
    (tmp_path / "trips.csv").write_text("origin,destination,trips\n1,2,75\n")
    assign = [programs / "wardrop", "assign", "roads.csv", "trips.csv", "--gap", "1e-9"]
    run(*assign, "-o", "flows.csv", "--summary", "run.json", cwd=tmp_path)
    with open(tmp_path / "flows.csv") as file:
        assert [float(row["flow"]) for row in csv.DictReader(file)] == pytest.approx([50, 25])
    assert json.loads((tmp_path / "run.json").read_text())["converged"]
    run(*assign, "-o", "flows.gpkg", cwd=tmp_path)
    assert (tmp_path / "flows.gpkg").read_bytes().startswith(b"SQLite format 3")
