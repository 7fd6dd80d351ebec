"""The toolbox and batch mode in desktop QGIS, where an algorithm runs on a pooled thread."""

from pathlib import Path

import pytest
from support.desktop import Desktop

STEPS = Path(__file__).with_name("processing_steps.py")


@pytest.fixture(scope="module")
def qgis(plugin_zip, tmp_path_factory):
    with Desktop(tmp_path_factory.mktemp("qgis")) as desktop:
        desktop.play(STEPS, "install", path=plugin_zip)
        yield desktop


def test_the_toolbox_loads_a_styled_layer(qgis):
    assert qgis.play(STEPS, "run_from_the_toolbox") == [[750, "vc_ratio", 5]]


def test_cancel_loads_nothing(qgis):
    assert qgis.play(STEPS, "cancel_from_the_toolbox") == []


def test_a_batch_styles_every_row(qgis, tmp_path):
    expected = [[750, "vc_ratio", 5], [1250, "vc_ratio", 5]]
    assert qgis.play(STEPS, "run_a_batch", folder=tmp_path) == expected
