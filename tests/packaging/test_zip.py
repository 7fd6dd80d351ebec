"""The ZIP keeps the rules of the QGIS plugin repository, and works once unpacked."""

import ast
import configparser
import csv
import json
import os
import subprocess
import sys
import zipfile
from pathlib import PurePosixPath

import pytest
from qgis.core import Qgis

from scripts import ROOT, package

STORE_FIELDS = {
    "repository": "https://example.org/a%20b",
    "tracker": "https://example.org/issues",
    "homepage": "https://example.org",
    "email": "someone@example.org",
}


@pytest.fixture(scope="module")
def archive(tmp_path_factory):
    with zipfile.ZipFile(package.build_zip(tmp_path_factory.mktemp("dist"))) as opened:
        yield opened


def metadata_of(archive):
    parser = configparser.ConfigParser(interpolation=None)
    parser.read_string(archive.read("wardrop/metadata.txt").decode())
    return parser["general"]


def test_it_holds_one_folder_without_binaries_or_hidden_files(archive):
    paths = [PurePosixPath(name) for name in archive.namelist()]
    assert {path.parts[0] for path in paths} == {"wardrop"}
    allowed = {"", ".py", ".txt", ".md", ".svg", ".png", ".css", ".qm", ".model3"}
    assert {path.suffix for path in paths} <= allowed
    assert not [path for path in paths if any(part.startswith(".") for part in path.parts)]
    assert b"GNU GENERAL PUBLIC LICENSE" in archive.read("wardrop/LICENSE")
    assert {"wardrop/i18n/wardrop_de.qm", "wardrop/i18n/wardrop_es.qm"} <= set(archive.namelist())


def test_no_file_of_the_plugin_is_left_out(archive):
    needed = {
        f"wardrop/{path.relative_to(ROOT).as_posix()}"
        for folder in ("engine", "plugin", "ui", "icons")
        for path in (ROOT / folder).rglob("*.*")
        if "__pycache__" not in path.parts
    }
    assert needed - set(archive.namelist()) == set()


def test_metadata_is_complete_but_for_the_store_fields(archive):
    metadata = metadata_of(archive)
    for field in ("name", "qgisMinimumVersion", "description", "about", "author"):
        assert metadata[field]
    assert archive.filename.endswith(f"wardrop-{metadata['version']}.zip")
    assert f"wardrop/{metadata['icon']}" in archive.namelist()
    assert not set(STORE_FIELDS) & set(metadata)


def test_store_fields_are_added_as_given(tmp_path):
    with zipfile.ZipFile(package.build_zip(tmp_path, STORE_FIELDS)) as archive:
        assert {field: metadata_of(archive)[field] for field in STORE_FIELDS} == STORE_FIELDS


def test_too_large_a_zip_is_refused(tmp_path, monkeypatch):
    monkeypatch.setattr(package, "LARGEST_BYTES", 1000)
    with pytest.raises(SystemExit, match="limit"):
        package.build_zip(tmp_path)
    assert list(tmp_path.iterdir()) == []


def test_syntax_is_that_of_python_3_9(archive):
    sources = [name for name in archive.namelist() if name.endswith(".py")]
    assert all(ast.parse(archive.read(name), name, feature_version=(3, 9)) for name in sources)


def test_bandit_finds_nothing(archive, tmp_path):
    archive.extractall(tmp_path)
    command = [sys.executable, "-m", "bandit", "--quiet", "--recursive", "--format", "custom", "."]
    done = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True)
    assert done.returncode == 0, done.stdout + done.stderr


@pytest.mark.skipif(Qgis.versionInt() < 34000, reason="Debian 12's qgis_process does not start")
def test_qgis_process_solves_braess(archive, tmp_path):
    archive.extractall(tmp_path / "profiles" / "default" / "python" / "plugins")
    settings = tmp_path / "profiles" / "default" / "QGIS" / "QGIS3.ini"
    settings.parent.mkdir()
    settings.write_text("[fonts]\ndownloadMissingFonts=false\n")
    (tmp_path / "roads.csv").write_text(
        "from_node,to_node,capacity,free_time,alpha,beta\n"
        "1,3,1,0.00000001,1000000000,1\n1,4,1,50,0.02,1\n3,2,1,50,0.02,1\n"
        "3,4,1,10,0.1,1\n4,2,1,0.00000001,1000000000,1\n"
    )
    (tmp_path / "trips.csv").write_text("origin,destination,trips\n1,2,6\n")
    environment = {
        **os.environ,
        "QGIS_CUSTOM_CONFIG_PATH": str(tmp_path),
        "PYTHONPATH": os.pathsep.join(path for path in sys.path if "site-packages" in path),
    }

    def qgis_process(*arguments):
        done = subprocess.run(
            ["qgis_process", *arguments],
            cwd=tmp_path,
            env=environment,
            capture_output=True,
            text=True,
        )
        assert done.returncode == 0, done.stdout + done.stderr
        return done.stdout

    qgis_process("plugins", "enable", "wardrop")
    parameters = ["ROADS=roads.csv", "DEMAND=trips.csv", "GAP=1e-8", f"OUTPUT={tmp_path}/flows.csv"]
    results = json.loads(qgis_process("--json", "run", "wardrop:assign", "--", *parameters))[
        "results"
    ]
    assert (results["CONVERGED"], results["ASSIGNED_TRIPS"]) == (True, 6)
    with open(tmp_path / "flows.csv") as file:
        flows = [float(row["flow"]) for row in csv.DictReader(file)]
    assert flows == pytest.approx([4, 2, 2, 2, 4], abs=1e-3)
