"""Maps of values that may lie either side of a mark: counts, and the benefit by zone."""

import numpy as np
import pytest
import shapely
from support.qgis_maps import labels_of
from wardrop.engine.core import Crs, Table
from wardrop.engine.tools import Output
from wardrop.plugin import styles
from wardrop.plugin.layers.tables import snapshot, table_to_layer

pytestmark = pytest.mark.usefixtures("project")


def styled(style, shape, **columns):
    columns = {name: np.array(cells, dtype=float) for name, cells in columns.items()}
    shapes = shapely.to_wkb([shape] * len(next(iter(columns.values()))))
    table = snapshot(Table(style, columns, shapes, Crs("EPSG:27700"))).read()
    layer = table_to_layer(table)
    styles.install(layer, styles.documents(table, Output("output", "", "", None, style), False))
    return layer


def test_the_counts_map_tells_too_high_from_too_low():
    flow = np.array([1400, 1200, 1000, 800, 600])
    geh = np.sqrt(2 * (flow - 1000) ** 2 / (flow + 1000))
    road = shapely.LineString([(0, 0), (9, 0)])
    layer = styled("counts", road, flow=flow, count=[1000] * 5, change=flow - 1000, geh=geh)
    said = [label.partition(" (")[0] for label in labels_of(layer)]
    assert said == ["far too high", "too high", "fits", "too low", "far too low"]


@pytest.mark.parametrize("shape", [shapely.Point(0, 0), shapely.box(0, 0, 9, 9)])
def test_zones_are_classed_as_points_and_as_areas(shape):
    assert labels_of(styled("benefit", shape, benefit=[-50, -10, 0, 10, 25, np.nan])) == [
        *("under −20", "−20 to −4", "−4 to 4", "4 to 20", "20 and over", "not known")
    ]
    assert labels_of(styled("zones", shape, gate=[0, 1])) == ["zone", "gate to the outside"]
