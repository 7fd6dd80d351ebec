"""Algorithms refuse what they can foresee, and save what they could not write."""

import json
import re
from pathlib import Path

import pytest
from qgis.core import QgsProcessingException
from support.files import table_of
from support.qgis_layers import (
    TWO_ROUTE_FLOWS,
    column,
    file_layer,
    memory_layer,
    started,
    tool_task,
    two_routes,
)
from wardrop.engine import InputError, write_table
from wardrop.engine.core import limits
from wardrop.engine.formats import rescue
from wardrop.plugin.layers import LayerSource
from wardrop.plugin.processing import execution

pytestmark = pytest.mark.usefixtures("provider", "project")


def assign(**parameters):
    import processing

    layers = {key.upper(): layer for key, layer in two_routes().items()}
    return processing.run("wardrop:assign", {**layers, "GAP": 1e-9, **parameters})


@pytest.fixture
def unsolved(monkeypatch):
    def solved(*_arguments, **_options):
        raise AssertionError("The long work began.")

    monkeypatch.setattr("wardrop.engine.equilibrium.assign", solved)


def many_classes():
    rows = [(f"c{number}", 0.001) for number in range(1000)]
    return memory_layer("None", "name:string factor:double", rows)


@pytest.mark.usefixtures("unsolved")
@pytest.mark.parametrize(
    ("key", "name", "message"),
    [
        ("SUMMARY", "study.gpkg", "another kind"),
        ("OUTPUT", "flows.nothing", "no format with that ending"),
        ("OUTPUT", "study.gpkg|layername=gpkg_flows", "reserved"),
        ("SKIMS", "skims.shp", "needs geometry"),
    ],
)
def test_what_cannot_be_written_is_refused_before_solving(tmp_path, key, name, message):
    write_table(table_of(n=[1]), tmp_path / "study.gpkg")
    with pytest.raises(QgsProcessingException, match=message):
        assign(**{"OUTPUT": "memory:", key: str(tmp_path / name)})
    assert column(file_layer(tmp_path / "study.gpkg"), "n") == [1]


@pytest.mark.usefixtures("unsolved")
def test_a_thousand_classes_are_refused_before_solving(tmp_path):
    with pytest.raises(QgsProcessingException, match="at least 2,012 fields"):
        assign(CLASSES=many_classes(), OUTPUT=str(tmp_path / "flows.gpkg"))
    task = started(tool_task("assign", {**two_routes(), "classes": many_classes()}))()
    assert "at least 2,012 fields" in task.message


def test_a_layer_past_the_limit_is_refused_unread(monkeypatch):
    monkeypatch.setitem(limits._LIMITS, "links", (2, limits._LIMITS["links"][1]))
    with pytest.raises(InputError, match="has 3 links"):
        LayerSource(two_routes()["roads"], "roads").read()


def test_a_result_that_cannot_be_written_is_saved_elsewhere(tmp_path, monkeypatch):
    monkeypatch.setattr(rescue, "cache_root", lambda: tmp_path / "cache" / "kernels")
    (share := tmp_path / "share").mkdir()
    write_files = execution.write_files
    monkeypatch.setattr(execution, "write_files", lambda *all: share.rmdir() or write_files(*all))
    with pytest.raises(QgsProcessingException, match="be written") as failure:
        assign(OUTPUT=str(share / "flows.shp"), SUMMARY="TEMPORARY_OUTPUT")
    saved = Path(re.search(r"were saved in (.*) instead", str(failure.value))[1])
    assert column(file_layer(saved / "results.gpkg"), "flow") == pytest.approx(TWO_ROUTE_FLOWS)
    assert json.loads((saved / "summary.json").read_text())["converged"]
