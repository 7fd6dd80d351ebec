"""Every output that can be put on a map comes with a style."""

import json
from unittest.mock import Mock

import numpy as np
import pytest
import shapely
from qgis.core import QgsVectorLayer
from support.files import save, table_of
from support.qgis_maps import draw, labels_of
from support.questions import ask, place, study
from wardrop.engine.model.job import Job
from wardrop.engine.tools.registry import all_tools
from wardrop.plugin import styles
from wardrop.plugin.layers.tables import snapshot, table_to_layer
from wardrop.plugin.styles import look, theme
from wardrop.ui.main import WardropPlugin

pytestmark = pytest.mark.usefixtures("project")

ASKED = {
    "assign": {"select_link": "1,2", "junctions": "2"},
    "distribute": {"productions": "people", "attractions": "people"},
    "first_model": {"population": 5000},
    "generate": {"trip_count": 20, "mean_length": 2},
    "rank": {"busiest": 1},
    "reach": {"zone": "1"},
    "select_link": {"select_link": "1,2"},
    "select_zone": {"zone": "1"},
}


def answer(name, changes=None):
    """Run a tool on a grid, asking for all of its outputs."""
    tool, tables = all_tools()[name], study()
    tables["changes"] = changes or table_of(scenario=["a"], action=["close"], road_id=[101])
    tables["counts"] = table_of(from_node=[1], to_node=[2], count=[100])
    tables["screenlines"] = table_of(name=["river"])
    river = shapely.LineString([place(1) + np.array([x, 500]) for x in (-100, 100)])
    tables["screenlines"].geometry = shapely.to_wkb([river])
    if name == "distribute":
        tables["zones"] = table_of(zone_id=[1, 9], people=[100, 200])
    if name in ("compare", "counts"):
        flows = ask("assign", tables).tables["output"]
        tables.update(before=flows, after=flows, flows=flows)
    tables = {each.key: tables[each.key] for each in tool.inputs if each.key in tables}
    return ask(name, tables, *(each.key for each in tool.outputs), **ASKED.get(name, {}))


def styled(name, key, outcome):
    (output,) = (each for each in all_tools()[name].outputs if each.key == key)
    table = outcome.tables[key]
    layer = table_to_layer(snapshot(table).read())
    styles.install(layer, styles.documents(table, output, False))
    return layer


def require_styles(name, outcome):
    for output in all_tools()[name].outputs:
        assert bool(output.style) == bool(output.shape), output.key
        table = outcome.tables.get(output.key)
        if table is not None and table.geometry is not None:
            assert output.shape or name == "import", output.key
            assert styles.documents(table, output, False), output.key


@pytest.mark.parametrize("name", sorted(set(all_tools()) - {"import"}))
def test_no_output_with_geometry_lacks_a_style(name):
    outcome = answer(name)
    assert {*outcome.tables, *outcome.files} == {each.key for each in all_tools()[name].outputs}
    require_styles(name, outcome)


def test_no_imported_layer_with_geometry_lacks_a_style(tmp_path):
    files = {
        "node.csv": "node_id,x_coord,y_coord\n1,0,0\n2,1,0\n3,1,1\n",
        "link.csv": "link_id,from_node_id,to_node_id,directed\n1,1,2,1\n2,2,3,1\n",
        "movement.csv": "mvmt_id,node_id,ib_link_id,ob_link_id,geometry\n"
        '1,2,1,2,"LINESTRING (0.9 0, 1 0.1)"\n',
    }
    for name, text in files.items():
        save(tmp_path, name, text)
    tool = all_tools()["import"]
    wanted = frozenset(each.key for each in tool.outputs)
    outcome = tool.run(Job({}, tool.settings(), wanted, paths={"source": str(tmp_path)}))
    require_styles("import", outcome)
    assert labels_of(styled("import", "turns", outcome)) == ["line"]


def test_zones_have_the_classes_of_the_roads_and_show_their_minutes():
    outcome = answer("reach")
    minutes = outcome.tables["zone_times"].columns["minutes"]
    minutes[:] = [0, np.nan, *[0.4] * (len(minutes) - 2)]
    roads, zones = (styled("reach", key, outcome) for key in ("output", "zone_times"))
    legends = [
        [(item.label(), item.symbol().color().name()) for item in items[1:-1]]
        for items in (layer.renderer().legendSymbolItems() for layer in (roads, zones))
    ]
    assert legends[0] == legends[1]
    assert labels_of(zones)[:2] == [legends[0][0][0], "cannot be reached"]
    colours, labels = draw(zones, roads.extent().buffered(1000))
    assert theme.NEAR_TO_FAR[0] in colours
    assert set(labels) == {"0.0", "0.4"}


def test_a_batch_shows_one_scenario_at_a_time():
    changes = table_of(
        scenario=["St John's", "wide"],
        action=["close", "capacity"],
        road_id=[101, 101],
        factor=[None, 3],
    )
    layer = styled("scenarios", "differences", answer("scenarios", changes))
    first, second = layer.renderer().rootRule().children()[-2:]
    assert (first.label(), second.label()) == ("St John's", "wide")
    layer.setLabelsEnabled(False)  # they have the colour of a closed road
    extent = layer.extent().buffered(500)
    assert {theme.INK, theme.MORE, theme.LESS} <= set(draw(layer, extent)[0].flat)
    first.setActive(False)
    assert set(draw(layer, extent)[0].flat) == {"#ffffff"}
    second.setActive(True)
    colours = set(draw(layer, extent)[0].flat)
    assert (theme.MORE in colours, theme.INK in colours) == (True, False)


def test_the_user_is_told_of_a_style_in_a_newer_format(project):
    def add(name, stored):
        layer = QgsVectorLayer("LineString", name, "memory")
        layer.setCustomProperty("wardrop/look", stored)
        project.addMapLayer(layer)

    newer = json.dumps({"format": look.FORMAT + 1})
    iface = Mock(mainWindow=lambda: None)
    plugin, push = WardropPlugin(iface), iface.messageBar().pushMessage
    add("Already open", newer)
    plugin.initGui()
    try:
        add("Of today", look.Look("flows").to_json())
        add("Damaged", "{")
        add("<b>Later", newer)
    finally:
        plugin.unload()
    add("Unloaded", newer)
    assert [call.args[1].partition(".")[0] for call in push.call_args_list] == [
        "These layers were styled by a newer Wardrop: Already open",
        "These layers were styled by a newer Wardrop: &lt;b&gt;Later",
    ]
