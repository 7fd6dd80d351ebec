"""`make demo` leaves a folder that can be moved and opened."""

import pytest
from qgis.PyQt.QtGui import QImage
from support.qgis_layers import column
from wardrop.plugin import styles
from wardrop.plugin.running.outputs import record_of

from scripts.demo import make_demo


@pytest.mark.usefixtures("provider")
def test_the_demo_reopens_from_another_folder(project, tmp_path):
    make_demo(tmp_path / "demo", project)
    project.clear()
    moved = (tmp_path / "demo").rename(tmp_path / "moved")
    assert project.read(str(moved / "town.qgz"))
    assert all(layer.isValid() for layer in project.mapLayers().values())
    (flows,) = filter(styles.is_flow_layer, project.mapLayers().values())
    assert (record_of(flows).converged, len(flows.styleManager().styles())) == (True, 5)
    assert max(column(flows, "vc_ratio")) > 1
    assert QImage(str(moved / "town.png")).width() == 1600
