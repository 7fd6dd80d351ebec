"""The real panel over an empty project, with a stand-in only for QGIS's main window."""

import pytest
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsLayerTreeModel,
    QgsProject,
    QgsRectangle,
)
from qgis.gui import QgsLayerTreeView
from qgis.PyQt.QtCore import QCoreApplication, QEvent
from qgis.PyQt.QtTest import QTest
from support.panel import click, click_map, idle, pick, problems
from support.qgis_layers import memory_layer, spin_until, two_routes
from wardrop.plugin.running.task import cancel_all
from wardrop.ui.panel.dock import Pages
from wardrop.ui.session import work


class User:
    def __init__(self, iface):
        self.pages = Pages(iface)
        self.pages.resize(420, 800)
        self.pages.show()
        self.model, self.result, self.whatif = (
            self.pages.model,
            self.pages.result,
            self.pages.whatif,
        )
        self.session = self.pages.session
        self.editors = self.model.folds.editors

    def wait(self):
        spin_until(idle(self.pages))

    def choose(self, **layers):
        QgsProject.instance().addMapLayers(list(layers.values()))
        self.wait()
        for key, layer in layers.items():
            pick(self.model.pickers[key].combo, layer.name())
        self.wait()

    def press(self, button):
        click(button)
        self.wait()

    def run(self):
        self.press(self.model.run_button)
        return self.session.flows()

    def click_at(self, x, y):
        """Click a place of the British grid on a map that is in another CRS."""
        grid, degrees = map(QgsCoordinateReferenceSystem, ("EPSG:27700", "EPSG:4326"))
        to_map = QgsCoordinateTransform(grid, degrees, QgsProject.instance())
        canvas = self.session.canvas
        canvas.setDestinationCrs(degrees)
        canvas.setExtent(
            to_map.transformBoundingBox(QgsRectangle(x - 900, y - 700, x + 500, y + 600))
        )
        click_map(canvas, to_map.transform(x, y))
        self.wait()

    def press_key(self, key):
        QTest.keyClick(self.session.canvas, key)
        self.wait()

    def take(self, verb):
        button = self.whatif.toolbox.tools[verb].push_button
        self.pages.tabs.setCurrentWidget(self.whatif)
        if not button.isChecked():
            self.press(button)

    def change(self, verb, *places):
        self.take(verb)
        for place in places:
            self.click_at(*place)

    def change_selected(self, verb, layer, ids):
        layer.selectByIds(ids)
        self.take(verb)
        self.press(self.whatif.toolbox.road_change.selection_button)

    def run_scenario(self):
        self.press(self.whatif.run_button)
        assert problems(self.pages) == []
        return self.whatif.scenarios.run

    def leave(self):
        self.pages.shut_down()
        cancel_all()
        self.pages.deleteLater()
        QCoreApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)


@pytest.fixture(scope="session")
def tree_view(qgis_app):
    view = QgsLayerTreeView()
    view.setModel(QgsLayerTreeModel(QgsProject.instance().layerTreeRoot(), view))
    return view


@pytest.fixture
def user(qgis_iface, tree_view, monkeypatch):
    monkeypatch.setattr(work, "QUICK_SECONDS", 0)  # or a test would depend on the machine's speed
    QgsProject.instance().clear()
    monkeypatch.setattr(qgis_iface, "layerTreeView", lambda: tree_view, raising=False)
    qgis_iface.mapCanvas().setDestinationCrs(QgsCoordinateReferenceSystem("EPSG:27700"))
    # The stand-in's canvas is not told of removed layers, and would draw them as they are deleted.
    qgis_iface.mapCanvas().freeze(True)
    made = User(qgis_iface)
    yield made
    made.leave()
    qgis_iface.mapCanvas().freeze(False)
    QgsProject.instance().clear()


@pytest.fixture
def routes(user):
    """The two routes that are solved by hand, chosen in the panel."""
    layers = two_routes()
    user.choose(**layers)
    return layers


@pytest.fixture
def braess(user):
    """Braess's network, assigned: six trips cost 92 each, and 83 without the middle road."""
    places = {1: "400000 300000", 2: "410000 300000", 3: "405000 304000", 4: "405000 296000"}
    links = [
        (1, 3, 1e-8, 1e9),
        (1, 4, 50, 0.02),
        (3, 2, 50, 0.02),
        (3, 4, 10, 0.1),
        (4, 2, 1e-8, 1e9),
    ]
    roads = memory_layer(
        "LineString?crs=EPSG:27700",
        "from_node:integer to_node:integer free_time:double alpha:double beta:double "
        "capacity:double",
        [(*link, 1, 1, f"LineString({places[link[0]]}, {places[link[1]]})") for link in links],
        "roads",
    )
    user.choose(roads=roads, demand=two_routes(6)["demand"])
    user.run()
    return roads


@pytest.fixture
def two_way(user):
    """A road drawn from west to east and then north, with 100 trips along it and 30 back."""
    fields = "from_node:integer to_node:integer capacity:double free_time:double oneway:string"
    line = "LineString(400000 300000, 410000 300000, 410000 301000)"
    roads = memory_layer("LineString?crs=EPSG:27700", fields, [(1, 2, 900, 9, "no", line)], "roads")
    fields = "origin:integer destination:integer trips:double"
    user.choose(roads=roads, demand=memory_layer("None", fields, [(1, 2, 100), (2, 1, 30)]))
    return roads
