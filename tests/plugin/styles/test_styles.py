"""The maps, judged by their pixels."""

import itertools
import json
import re
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest
import shapely
from qgis.core import QgsExpression, QgsRectangle
from qgis.PyQt.QtGui import QColor
from support.qgis_layers import spin_until
from support.qgis_maps import PIXELS, PIXELS_PER_MM, context_of, draw, labels_of
from wardrop.engine.core import amount, set_translator
from wardrop.engine.core.crs import Crs
from wardrop.engine.core.table import Table
from wardrop.engine.core.values import objects
from wardrop.engine.tools.registry import all_tools
from wardrop.plugin import styles
from wardrop.plugin.layers.countries import driving_side
from wardrop.plugin.layers.tables import snapshot, table_to_layer
from wardrop.plugin.report.maps import render_map
from wardrop.plugin.styles import areas, look, points, questions, theme

pytestmark = pytest.mark.usefixtures("project")

EAST, WEST = [(0, 0), (1000, 0)], [(1000, 0), (0, 0)]
BERLIN, BRISTOL = (13.4, 52.5), (-2.6, 51.45)
ROAD = QgsRectangle(0, -500, 1000, 500)
MIDDLE = PIXELS // 2
FREE, FULL = theme.CONGESTION[0], theme.CONGESTION[-1]


def flow_layer(lines, flow, vc_ratio, place=BERLIN, **more):
    count = len(lines)
    columns = {"flow": flow, "vc_ratio": vc_ratio, "capacity": [1000] * count}
    columns.update({name: np.linspace(1, 90, count) for name in ("time", "delay", "speed")})
    columns["free_time"] = [1] * count
    columns = {name: np.array(cells, dtype=float) for name, cells in columns.items()}
    crs = Crs(f"PROJ:+proj=tmerc +lon_0={place[0]} +lat_0={place[1]} +ellps=WGS84 +units=m")
    table = Table("flows", {**columns, **more}, shapely.to_wkb(shapely.linestrings(lines)), crs)
    table = snapshot(table).read()
    layer = table_to_layer(table)
    styles.install(layer, styles.documents(table, all_tools()["assign"].outputs[0]))
    return layer


def rows_of(colour, layer, extent=ROAD):
    """Return the rows of pixels, from the north, that have a colour a quarter of the way along."""
    return np.flatnonzero(draw(layer, extent)[0][:, PIXELS // 4] == colour)


def test_width_is_in_proportion_and_agrees_with_the_legend():
    layer = flow_layer([EAST, WEST], [2000, 500], [1.5, 0.2])
    key = {item.label(): item.symbol() for item in layer.renderer().legendSymbolItems()}
    assert {"Colour: volume / capacity", "Width: flow (vehicles)"} <= set(key)
    widths = {
        item.label(): item.symbol().width()
        for item in layer.renderer().legendSymbolItems()
        if item.symbol()
    }
    for colour, flow in ((FULL, 2000), (FREE, 500)):
        expected = widths[theme.number(flow)] * PIXELS_PER_MM
        assert len(rows_of(colour, layer)) == pytest.approx(expected, abs=1.5)
    assert widths[theme.number(2000)] == pytest.approx(4 * widths["500"])


@pytest.mark.parametrize(("place", "left"), [(BERLIN, False), (BRISTOL, True)])
def test_each_direction_and_its_label_keep_to_the_countrys_side(project, place, left):
    layer = project.addMapLayer(flow_layer([EAST, WEST], [900, 300], [1.5, 0.2], place))
    for on_left in (left, not left):
        assert styles.drives_on_left(layer) is on_left
        # The left of eastbound traffic is the north.
        assert set(rows_of(FULL, layer) < MIDDLE) == {on_left}
        assert set(rows_of(FREE, layer) < MIDDLE) == {not on_left}
        labels = draw(layer, ROAD)[1]
        assert (labels["900"] > 0, labels["300"] > 0) == (on_left, not on_left)
        styles.set_driving_side(layer, not left)


@pytest.mark.parametrize(
    ("place", "left"),
    [((151.2, -33.9), True), ((139.7, 35.7), True), ((-71.3, -29.95), False)],
)
def test_the_side_of_other_places(place, left):
    assert driving_side(*place) == ("left" if left else "right")


def test_the_side_is_unknown_at_sea_and_nowhere(qgis_app):
    assert driving_side(-30, 30) == driving_side(float("nan"), 0) == ""


def test_labels_wait_until_zoomed_in():
    layer = flow_layer([EAST, [(0, 0), (90_000, 0)], WEST, WEST], [900, 700, 0, 0], [1] * 4)
    assert not draw(layer, QgsRectangle(0, -45_000, 90_000, 45_000))[1]


@pytest.mark.parametrize("order", [slice(None), slice(None, None, -1)])
def test_heavy_flows_lie_on_top(order):
    layer = flow_layer([EAST, EAST], [900, 300][order], [0.2, 1.5][order])
    assert not len(rows_of(FULL, layer))


def test_every_link_is_in_exactly_one_class_of_every_view():
    ratios = [0, 0.2, 0.5, 0.7, 0.85, 1, 1.2, 9, 0.6]
    speeds = np.array([50, np.nan, 5, 20, 30, 50, 80, 130, 50])
    layer = flow_layer([EAST] * 9, [0, *[10] * 7, 0], ratios, speed=speeds)
    assert labels_of(layer) == [
        *("no traffic", "under 0.5", "0.5 to 0.7", "0.7 to 0.85", "0.85 to 1", "1 to 1.2"),
        *("1.2 and over", "1.2 and over", "0.5 to 0.7"),
    ]
    for view in styles.FLOW_VIEWS:
        styles.show_view(layer, view)
        assert labels_of(layer)[0] == "no traffic"
    assert labels_of(layer)[1] == "not known"


def test_a_view_keeps_the_users_changes_and_returns_when_deleted():
    layer = flow_layer([EAST], [900], [1])
    layer.setOpacity(0.5)
    layer.styleManager().renameStyle("Volume / capacity", "Mine")
    layer.styleManager().removeStyle("Delay")
    styles.show_view(layer, "delay")
    assert (styles.current_view(layer), layer.opacity()) == ("delay", 1)
    styles.show_view(layer, "vc_ratio")
    assert (layer.styleManager().currentStyle(), layer.opacity()) == ("Mine", 0.5)


def test_a_large_network_sheds_light_flows_from_afar_but_not_congestion(monkeypatch):
    monkeypatch.setattr(look, "_MOST_DRAWN", 2)
    lines = [[(0, y), (1000, y)] for y in (400, 200, 0, -200, -400)]
    layer = flow_layer(lines, [1000, 900, 800, 300, 200], [0.6, 0.6, 0.6, 0.2, 1.5])
    assert len(rows_of(FULL, layer))
    assert not len(rows_of(FREE, layer))
    assert len(rows_of(FREE, layer, QgsRectangle(0, -220, 40, -180)))


def test_a_map_tip_shows_the_users_text_as_text():
    name = "<img src=x onerror=alert(1)> [% 6 * 7 %] & Co"
    layer = flow_layer([EAST], [1234.4], [np.nan], road_id=objects([name]))
    context = context_of(layer)
    context.setFeature(next(layer.getFeatures()))
    tip = QgsExpression.replaceExpressionText(layer.mapTipTemplate(), context)
    assert "&lt;img src=x onerror=alert(1)&gt; [% 6 * 7 %] &amp; Co" in tip
    assert f"<b>{theme.number(1234)}</b>" in tip
    assert layer.attributeDisplayName(layer.fields().indexOf("time")) == "Travel time (min)"


def test_styles_can_be_made_on_another_thread_while_the_window_runs():
    table = snapshot(flow_layer([EAST], [900], [1])).read()
    output = all_tools()["assign"].outputs[1]
    with ThreadPoolExecutor(1) as pool:
        made = [pool.submit(styles.documents, table, output, False) for _ in range(300)]
        spin_until(made[-1].done)
    assert all(list(each.result()) == ["Connectors"] for each in made)


def test_every_declared_style_exists():
    named = {output.style for tool in all_tools().values() for output in tool.outputs}
    assert named - {None} <= {"flows", *questions.THEMES, *points.RENDERERS, *areas.RENDERERS}


# Projections of linear RGB for full colour vision, protanopia and deuteranopia.
SIGHTS = [
    np.eye(3),
    np.array([[0.11238, 0.88762, 0], [0.11238, 0.88762, 0], [0.00401, -0.00401, 1]]),
    np.array([[0.29275, 0.70725, 0], [0.29275, 0.70725, 0], [-0.02234, 0.02234, 1]]),
]
RGB_TO_XYZ = np.array(
    [[0.4339, 0.3762, 0.1899], [0.2126, 0.7152, 0.0722], [0.0177, 0.1095, 0.8728]]
)


def lab(colour, sight):
    rgb = np.array(QColor(colour).getRgbF()[:3]) ** 2.2
    x, y, z = np.cbrt(RGB_TO_XYZ @ np.clip(sight @ rgb, 0, 1))
    return np.array([116 * y - 16, 500 * (x - y), 200 * (y - z)])


@pytest.mark.parametrize(
    "colours",
    [
        theme.CONGESTION,
        theme.BLUES,
        theme.HEAT,
        theme.NEAR_TO_FAR,
        (theme.MORE, theme.LESS, theme.INK, theme.QUIET, theme.NEW),
        theme.DIVERGING,
    ],
)
def test_classes_differ_to_colour_blind_eyes(colours):
    for sight, pair in itertools.product(SIGHTS, itertools.combinations(colours, 2)):
        assert np.linalg.norm(lab(pair[0], sight) - lab(pair[1], sight)) > 12, pair


@pytest.mark.parametrize(
    "colours",
    [
        theme.CONGESTION,
        theme.BLUES,
        theme.HEAT,
        theme.NEAR_TO_FAR[::-1],
        (theme.NEW, theme.LESS, theme.MORE, theme.INK),
    ],
)
def test_classes_keep_their_order_in_greyscale(colours):
    assert np.diff([lab(colour, SIGHTS[0])[0] for colour in colours]).max() < -8


def test_a_picture_has_the_map_beside_its_legend():
    image = render_map([flow_layer([EAST], [900], [1.5])], size=(800, 550))
    in_map = {image.pixelColor(300, y).name() for y in range(550)}
    in_legend = {image.pixelColor(630, y).name() for y in range(550)}
    assert FULL in in_map
    assert FREE not in in_map
    assert set(theme.CONGESTION) <= in_legend


def test_the_time_view_shows_how_much_slower_a_link_is_and_not_how_long():
    times = {"time": np.array([30, 0.5, 0]), "free_time": np.array([29, 0.2, 0])}
    layer = flow_layer([EAST] * 3, [10] * 3, [1] * 3, **times)
    styles.show_view(layer, "time")
    assert labels_of(layer) == ["under 1.1", "2 and over", "under 1.1"]


def legend_of(layer):
    return [item.label() for item in layer.renderer().legendSymbolItems()]


def tip_of(layer):
    context = context_of(layer)
    context.setFeature(next(layer.getFeatures()))
    return QgsExpression.replaceExpressionText(layer.mapTipTemplate(), context)


def test_one_flow_is_as_wide_on_every_map_of_a_study(project, tmp_path):
    made = (flow_layer([EAST, WEST], [most, 500], [0.2, 1.5]) for most in (1000, 4000, 600))
    layers = [project.addMapLayer(layer).id() for layer in made]
    project.write(str(tmp_path / "study.qgz"))
    styles.share_scale(map(project.mapLayer, layers))
    assert len({len(rows_of(FULL, project.mapLayer(each))) for each in layers}) == 1
    project.read(str(tmp_path / "study.qgz"))
    layers = [project.mapLayer(each) for each in layers]
    styles.share_scale(layers)
    for view in styles.FLOW_VIEWS:
        for layer in layers:
            styles.show_view(layer, view)
        assert legend_of(layers[0]) == legend_of(layers[1]) == legend_of(layers[2])
        assert legend_of(layers[0])[-1] == "4,000"


def test_a_style_that_the_user_has_changed_keeps_its_own_scale():
    mine, larger = (flow_layer([EAST], [most], [0.2]) for most in (1000, 4000))
    mine.renderer().rootRule().children()[1].symbol().setColor(QColor("#00ff00"))
    styles.share_scale([mine, larger])
    assert len(rows_of("#00ff00", mine))
    assert legend_of(mine)[-1] == "1,000"
    styles.show_view(mine, "delay")
    assert legend_of(mine)[-1] == "4,000"


def test_miles_change_legends_and_tips_but_no_field(project):
    speeds = np.array([30, 20, 60]) * 1.609344
    more = {"speed": speeds, "length": np.full(3, 3.218688), "name": objects(["High St"] * 3)}
    layer = project.addMapLayer(flow_layer([EAST] * 3, [10] * 3, [1] * 3, **more))
    styles.set_units("mi")
    styles.show_view(layer, "speed")
    assert legend_of(layer)[0] == "Colour: speed (mph)"
    assert labels_of(layer)[1].startswith("20 to")
    assert re.findall("<b>(.*?)</b>", tip_of(layer))[0] == "High St"
    assert re.search(r"Length \(miles\)</td><td><b>2.00<", tip_of(layer))
    assert layer.attributeDisplayName(layer.fields().indexOf("length")) == "Length (km)"
    later = project.addMapLayer(flow_layer([EAST] * 3, [10] * 3, [1] * 3, **more))
    styles.share_scale([later])
    assert "Speed (mph)" in tip_of(later)
    styles.set_units("km")
    assert legend_of(layer)[0] == "Colour: speed (km/h)"


def test_a_language_has_one_format_for_sentences_legends_labels_and_tips():
    set_translator(lambda text: {"1,000.5": "1\u202f000,5"}.get(text, text))
    try:
        layer = flow_layer([EAST], [2000], [0.75])
        assert (amount(2000), amount(0.75)) == ("2\u202f000", "0,75")
    finally:
        set_translator(None)
    assert {"2\u202f000", "0,7 to 0,85"} <= set(legend_of(layer))
    assert "2\u202f000" in draw(layer, ROAD)[1]
    assert "<b>0,75</b>" in tip_of(layer)


def test_a_look_of_the_first_release_is_in_kilometres():
    stored = json.loads(look.Look("flows").to_json())
    del stored["units"]
    assert look.Look.from_json(json.dumps(stored)) == look.Look("flows")
