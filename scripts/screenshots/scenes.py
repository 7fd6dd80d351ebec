"""The manual's walk-throughs, as steps that run inside QGIS. Each returns the text it ends on."""

from __future__ import annotations

import os
import runpy
from collections.abc import Generator
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsFeatureRequest,
    QgsPointXY,
    QgsProject,
    QgsRectangle,
    QgsSettings,
)
from qgis.gui import QgsMapMouseEvent
from qgis.PyQt.QtCore import QEvent, QPoint, QRect, QSize, Qt
from qgis.PyQt.QtWidgets import QDockWidget, QToolBar
from qgis.utils import iface
from support.panel import (
    click,
    click_map,
    drawn,
    enter,
    idle,
    install_zip,
    open_example,
    open_panel,
    pause,
    pick,
    problems,
    type_into,
)

Scene = Generator[Any, None, list[str]]
PROJECT = QgsProject.instance()
STUDY = runpy.run_path(os.environ["WARDROP_STUDY_STEPS"])


def save(name: str, widget: Any = None, height: int = 0) -> None:
    """Save a widget, by default the window, or the top of it."""
    iface.messageBar().clearWidgets()
    widget = widget or iface.mainWindow()
    corner = widget.mapTo(widget.window(), QPoint())
    area = QRect(corner, QSize(widget.width(), height or widget.height()))
    widget.window().grab(area).save(str(Path(os.environ["WARDROP_PICTURES"], f"{name}.png")))


def look_at(box: QgsRectangle, scale: float = 1.0) -> Any:
    box = QgsRectangle(box)
    box.scale(scale)
    iface.mapCanvas().setExtent(box)
    iface.mapCanvas().refresh()
    return drawn()


def named(roads: Any, name: str) -> list[Any]:
    return list(roads.getFeatures(QgsFeatureRequest().setFilterExpression(f"name = '{name}'")))


def middle(feature: Any) -> QgsPointXY:
    return feature.geometry().interpolate(feature.geometry().length() / 2).asPoint()


def hover(point: QgsPointXY) -> None:
    canvas = iface.mapCanvas()
    pixel = canvas.getCoordinateTransform().transform(point).toQPointF().toPoint()
    canvas.mapTool().canvasMoveEvent(QgsMapMouseEvent(canvas, QEvent.Type.MouseMove, pixel))


def press(pages: Any, button: Any) -> Scene:
    click(button)
    yield idle(pages)
    yield drawn()
    return problems(pages)


def set_up(path: str) -> Scene:
    # As in a new profile. Without it, the project's layers are rightly marked as temporary.
    QgsSettings().setValue("qgis/askToSaveProjectChanges", True)
    window = iface.mainWindow()
    window.setGeometry(0, 0, 1366, 768)
    for toolbar in window.findChildren(QToolBar, options=Qt.FindChildOption.FindDirectChildrenOnly):
        toolbar.setVisible(
            toolbar.objectName() in ("mFileToolBar", "mMapNavToolBar", "mPluginToolBar")
        )
    window.findChild(QDockWidget, "Browser").hide()
    panel = install_zip(path)
    yield pause(0.5)
    yield lambda: panel.pages is None or not panel.pages.runner.compiling
    return []


def install() -> Scene:
    yield pause(0.2)
    save("install", open_panel(), 230)
    return []


def first_map() -> Scene:
    panel = open_panel()
    pages = panel.pages
    yield from open_example(pages)
    save("model", panel)
    click(pages.model.run_button)
    yield lambda: len(pages.runner.plot.points) > 3 or not pages.runner.task
    save("running", pages.runner)
    yield idle(pages)
    yield look_at(pages.session.flows().extent(), 1.03)
    save("map")
    pages.result.bottlenecks.setCurrentItem(pages.result.bottlenecks.topLevelItem(0))
    yield pause(2)
    yield drawn()
    save("bottleneck")
    return [pages.result.verdict.notice.text(), pages.result.details.text()]


def appraisal() -> Scene:
    pages = open_panel().pages
    page, roads = pages.whatif, pages.session.study.source("roads").layer()
    pages.tabs.setCurrentWidget(page)
    type_into(page.scenarios.names.lineEdit(), "Widen Corn Bridge")
    bridge = named(roads, "Corn Bridge")
    yield look_at(bridge[0].geometry().boundingBox().buffered(500))
    click(page.toolbox.tools["capacity"].push_button)
    hover(middle(bridge[0]))
    yield drawn()
    save("whatif-change")
    click_map(iface.mapCanvas(), middle(bridge[0]))
    yield idle(pages)
    click(page.toolbox.tools["capacity"].push_button)
    yield look_at(roads.extent(), 0.62)
    told = yield from press(pages, page.run_button)
    save("whatif-difference")
    told += [f"{bridge[0].attributes()}", page.verdict.notice.text()]
    largest = sorted(page.answer.layer().getFeatures(), key=lambda link: -abs(link["change"]))
    names = {road["road_id"]: road["name"] for road in roads.getFeatures()}
    for link in largest:
        if any(word in (names[link["road_id"]] or "") for word in ("Bridge", "Viaduct")):
            figures = (link[key] for key in ("flow_base", "flow", "vc_base", "vc_ratio"))
            told.append(f"{names[link['road_id']]} {link['direction']} {list(figures)}")
    return told


def more_schemes() -> Scene:
    pages = open_panel().pages
    page, tools, points = pages.whatif, pages.whatif.toolbox.tools, STUDY["bypass"]()
    click(page.scenarios.new_button)
    type_into(page.scenarios.names.lineEdit(), "New bridge")
    click(tools["draw"].push_button)
    type_into(page.toolbox.new_road.name, "Mill Bridge")
    pick(page.toolbox.new_road.road_class, "secondary")
    yield STUDY["look_at"](points[1], 700)
    for point in points[:2]:
        click_map(iface.mapCanvas(), point)
    hover(points[2])
    yield drawn()
    save("whatif-draw")
    for button in (Qt.MouseButton.LeftButton, Qt.MouseButton.RightButton):
        click_map(iface.mapCanvas(), points[2], button)
    yield idle(pages)
    yield from press(pages, page.run_button)
    click(page.scenarios.new_button)
    type_into(page.scenarios.names.lineEdit(), "Close Old Bridge")
    yield STUDY["look_at"](STUDY["middle"]("Old Bridge"), 450)
    click(tools["ban"].push_button)
    click_map(iface.mapCanvas(), STUDY["road"]("Old Bridge").geometry().asPolyline()[0])
    yield drawn()
    save("whatif-turn")
    click(tools["close"].push_button)
    click_map(iface.mapCanvas(), STUDY["middle"]("Old Bridge"))
    yield idle(pages)
    yield from press(pages, page.run_button)
    pages.tabs.setCurrentWidget(pages.compare)
    yield look_at(STUDY["roads"]().extent(), 0.62)
    save("compare")
    told = [str(STUDY["table"](pages))]
    pages.compare.publisher.write_report(str(Path(os.environ["WARDROP_PICTURES"], "report.pdf")))
    yield idle(pages)
    enter(pages.model.folds.editors["demand_factor"], "1.15")
    pages.tabs.setCurrentWidget(pages.result)
    yield idle(pages)
    yield drawn()
    save("out-of-date")
    yield from press(pages, pages.result.bar.button)
    told.append(str(STUDY["table"](pages)))
    enter(pages.model.folds.editors["demand_factor"], "")
    pages.session.runs.choose(pages.session.runs.base)
    yield from press(pages, pages.model.run_button)
    for run in pages.session.runs.scenarios[:]:
        pages.session.delete_scenario(run)
    return told


def first_model() -> Scene:
    panel = open_panel()
    pages, step = panel.pages, panel.pages.model.making.first
    iface.newProject(False)
    for box in pages.model.findChildren(type(pages.model.folds.turns_fold)):
        box.setCollapsed(True)
    picker = pages.model.pickers["roads"]
    roads = next(Path(os.environ["WARDROP_DATA"]).rglob("rutland*.osm.pbf"))
    picker.choose(picker.choices.source("roads")._replace(path=str(roads)))
    enter(step.form.editors["population"], "41000")
    yield idle(pages)
    told = yield from press(pages, step.button)
    pages.tabs.setCurrentWidget(pages.model)
    yield drawn()
    save("first-model")
    return [*told, pages.result.verdict.notice.text(), pages.result.verdict.warnings.text()]


def explore() -> Scene:
    from support.qgis_layers import memory_layer

    pages = open_panel().pages
    roads = pages.session.study.source("roads").layer()
    yield look_at(roads.extent(), 0.8)
    click(pages.explore.tools["select_link"].push_button)
    bridge = middle(named(roads, "Old Bridge")[0])
    click_map(iface.mapCanvas(), QgsPointXY(bridge.x() + 25, bridge.y() - 35))  # towards town
    yield idle(pages)
    yield drawn()
    save("select-link")
    # Invented counts: each is a busy road's two-way flow, put out by up to a fifth.
    flows: dict[int, float] = {}
    for link in pages.session.flows().getFeatures():
        flows[link["road_id"]] = flows.get(link["road_id"], 0) + link["flow"]
    busy = [road for road in roads.getFeatures() if flows.get(road["road_id"], 0) > 500][::9]
    rows = [
        (
            road["name"],
            round(flows[road["road_id"]] * (0.8 + n * 7 % 11 / 25)),
            middle(road).asWkt(),
        )
        for n, road in enumerate(busy)
    ]
    counts = memory_layer(
        f"Point?crs={roads.crs().authid()}", "site:string count:double", rows, "Counts"
    )
    PROJECT.layerTreeRoot().insertLayer(0, PROJECT.addMapLayer(counts, False))
    yield idle(pages)
    pick(pages.counts.picker.combo, "Counts")
    told = yield from press(pages, pages.counts.run_button)
    save("counts")
    told += [pages.explore.verdict.notice.text(), pages.counts.verdict.notice.text()]
    told += yield from press(pages, pages.counts.fitting.step.button)
    save("fitted")
    told += yield from press(pages, pages.counts.fitting.adopt_button)
    for name in ("fitted.pdf", "fitted.html"):
        pages.compare.publisher.write_report(str(Path(os.environ["WARDROP_PICTURES"], name)))
        yield idle(pages)
    return told
