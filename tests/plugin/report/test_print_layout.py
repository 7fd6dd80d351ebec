"""One call makes a sheet that can be handed over."""

import pytest
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsLayoutExporter,
    QgsRectangle,
    QgsReferencedRectangle,
)
from support.qgis_layers import memory_layer, result_layers, two_routes
from wardrop.plugin import styles
from wardrop.plugin.report import print_layout
from wardrop.plugin.running import record_of
from wardrop.plugin.styles import theme

pytestmark = pytest.mark.usefixtures("project")


def flows_of(layers, **settings):
    layer = result_layers("assign", layers, **settings)["output"]
    return record_of(layer), [layer]


def colours_in(layout, left, right):
    """Return the colours between two distances in millimetres from the sheet's left edge."""
    image = QgsLayoutExporter(layout).renderPageToImage(0, dpi=4 * 25.4)
    columns, rows = range(4 * left, 4 * right, 9), range(image.height())
    return {image.pixelColor(x, y).name() for x in columns for y in rows}


def test_the_sheet_has_the_map_its_legend_the_credit_and_the_verdict(project, tmp_path):
    layers = two_routes(trips=20_000)
    metadata = layers["roads"].metadata()
    metadata.setRights(["© The county"])
    project.addMapLayer(layers["roads"]).setMetadata(metadata)
    record, shown = flows_of(layers)
    print_layout("Peak [% 6 * 7 %]", record, shown, stale=True)
    styles.show_view(shown[0], "flow")  # which must not change the sheet
    project.write(str(tmp_path / "study.qgz"))
    project.read(str(tmp_path / "study.qgz"))
    (layout,) = project.layoutManager().printLayouts()
    text = {name: layout.itemById(name).currentText() for name in ("title", "doubts", "credit")}
    assert text["title"] == "Peak [% 6 * 7 %]"
    assert [line[:8] for line in text["doubts"].splitlines()] == ["OUT OF D", "DOUBTFUL"]
    assert text["credit"].startswith("Data: roads, demand · © The county")
    assert "All 20,000 trips" in layout.itemById("verdict").currentText()
    assert colours_in(layout, 13, 221) & set(theme.CONGESTION) == {theme.CONGESTION[-1]}
    assert colours_in(layout, 223, 240) >= set(theme.CONGESTION)
    assert layout.itemById("replaced").currentText() == ""
    project.removeMapLayer(layout.itemById("map").layers()[0])
    assert layout.itemById("replaced").currentText().startswith("OUT OF DATE")


def test_openstreetmap_is_credited_and_a_second_sheet_gets_its_own_name():
    record, shown = flows_of(two_routes())
    record.summary["chosen"]["source"] = "osm"
    first, second = (print_layout("Peak", record, shown) for _ in range(2))
    assert "© OpenStreetMap contributors" in first.itemById("credit").text()
    assert (first.name(), second.name(), first.itemById("doubts")) == ("Peak", "Peak 2", None)


def test_the_map_shows_the_extent_that_is_asked_for():
    area = QgsRectangle(401_000, 299_500, 402_000, 300_500)
    extent = QgsReferencedRectangle(area, QgsCoordinateReferenceSystem("EPSG:27700"))
    shown = print_layout("Peak", *flows_of(two_routes()), extent).itemById("map").extent()
    assert (shown.center().x(), shown.height()) == pytest.approx((401_500, 1000), abs=1)


# A tenth of a degree of longitude at 60° north is 5,580 m, and 10,000 US feet are 3,048 m.
@pytest.mark.parametrize(
    ("crs", "line", "metres", "units"),
    [
        ("EPSG:4326", "10 60, 10.1 60", 5580, "km"),
        ("EPSG:3857", "1113195 8399738, 1124327 8399738", 5580, "mi"),
        ("EPSG:2263", "990000 200000, 1000000 200000", 3048, "km"),
    ],
)
def test_the_scale_bar_is_true_on_the_ground(project, crs, line, metres, units):
    layer = project.addMapLayer(
        memory_layer(f"LineString?crs={crs}", "", [(f"LineString({line})",)])
    )
    styles.set_units(units)
    layout = print_layout("Roads", None, [layer])
    bar, sheet = layout.itemById("scale"), layout.itemById("map")
    stated = bar.unitsPerSegment() / bar.mapUnitsPerScaleBarUnit()
    stated *= {"m": 1, "km": 1000, "yd": 0.9144, "mi": 1609.344}[bar.unitLabel()]
    assert (bar.unitLabel() in ("yd", "mi")) == (units == "mi")
    # The line spans the map but for a margin of 4% at each end.
    metres_per_mm = metres * 1.08 / sheet.rect().width()
    two_segments = bar.rect().width()
    bar.setNumberOfSegments(4)
    bar.resizeToMinimumWidth()
    assert sheet.scale() / 1000 == pytest.approx(metres_per_mm, rel=0.01)
    assert bar.rect().width() - two_segments == pytest.approx(2 * stated / metres_per_mm, abs=2.5)
