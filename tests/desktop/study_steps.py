"""A whole study of the example town, by mouse and keyboard, in steps that run inside QGIS."""

import sys
from pathlib import Path

from qgis.core import QgsFeatureRequest, QgsLayoutExporter, QgsLayoutItemLabel, QgsProject
from qgis.PyQt.QtCore import Qt, QTimer
from qgis.PyQt.QtGui import QDesktopServices
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import QApplication, QFileDialog, QLineEdit
from qgis.utils import iface
from support.panel import (
    click_map,
    drawn,
    idle,
    install_zip,
    mouse_click,
    open_panel,
    pause,
    pick,
    problems,
    quit_qgis,  # noqa: F401 - a step
    type_into,
)

PROJECT = QgsProject.instance()
NAMES = ["Base", "Bypass", "Old Bridge shut"]


def roads():
    return open_panel().pages.session.study.source("roads").layer()


def road(name):
    return next(roads().getFeatures(QgsFeatureRequest().setFilterExpression(f"name = '{name}'")))


def middle(name):
    line = road(name).geometry()
    return line.interpolate(line.length() / 2).asPoint()


def bypass():
    """A new bridge between Corn Bridge and East Viaduct, from a junction to a junction."""
    corn, viaduct = middle("Corn Bridge"), middle("East Viaduct")
    river = corn + (viaduct - corn) * 0.4
    across = (viaduct - corn).perpVector().normalized() * 420
    ends = [each.geometry().asPolyline()[0] for each in roads().getFeatures()]
    first, last = (min(ends, key=(river + across * side).distance) for side in (1, -1))
    return [first, river, last]


def look_at(point, metres=900):
    box = road("Corn Bridge").geometry().boundingBox()
    box.set(point.x() - metres, point.y() - metres, point.x() + metres, point.y() + metres)
    iface.mapCanvas().setExtent(box)
    iface.mapCanvas().refresh()
    return drawn()


def press(pages, button):
    mouse_click(button)
    yield idle(pages)
    assert problems(pages) == []


def table(pages):
    totals = pages.compare.totals
    items = map(totals.topLevelItem, range(totals.topLevelItemCount()))
    return [[item.text(column) for column in range(totals.columnCount())] for item in items]


def marked():
    view, groups = iface.layerTreeView(), PROJECT.layerTreeRoot().findGroups()
    return sorted(group.name() for group in groups if view.indicators(group))


def install(path):
    iface.mainWindow().resize(1366, 768)
    pages = install_zip(path).pages
    yield lambda: not pages.runner.compiling


def open_and_run():
    pages = open_panel().pages
    yield pause(0.5)
    run_button = pages.model.run_button
    place = run_button.mapToGlobal(run_button.rect().center())
    yield from press(pages, pages.model.example_button)
    mouse_click(run_button)
    yield pages.runner.isVisible
    assert run_button.mapToGlobal(run_button.rect().center()) == place
    yield idle(pages)
    assert pages.result.verdict.notice.text().startswith("Converged")
    assert pages.result.bottlenecks.topLevelItem(0).text(0).startswith("Corn Bridge")


def draw_a_bypass():
    pages = open_panel().pages
    page, points = pages.whatif, bypass()
    type_into(page.scenarios.names.lineEdit(), "Bypass")
    yield from press(pages, page.toolbox.tools["draw"].push_button)
    pick(page.toolbox.new_road.road_class, "secondary")
    type_into(page.toolbox.new_road.name, "Mill Bridge")
    yield look_at(points[1])
    for point in points:
        click_map(iface.mapCanvas(), point)
    click_map(iface.mapCanvas(), points[-1], Qt.MouseButton.RightButton)
    yield idle(pages)
    yield from press(pages, page.run_button)
    (drawn_road,) = pages.session.scenarios[0].drawn
    assert drawn_road.points[::2] == tuple((point.x(), point.y()) for point in points[::2])
    new = [
        link for link in page.scenarios.run.difference().getFeatures() if link["effect"] == "new"
    ]
    assert {link["name"] for link in new} == {"Mill Bridge"}
    assert max(link["flow"] for link in new) > 100


def close_a_bridge():
    pages = open_panel().pages
    page = pages.whatif
    yield from press(pages, page.scenarios.new_button)
    type_into(page.scenarios.names.lineEdit(), "Old Bridge shut")
    yield from press(pages, page.toolbox.tools["close"].push_button)
    yield look_at(middle("Old Bridge"), 500)
    click_map(iface.mapCanvas(), middle("Old Bridge"))
    yield idle(pages)
    yield from press(pages, page.run_button)
    assert page.scenarios.changes.texts() == [
        f"Close: Old Bridge ({road('Old Bridge')['road_id']})"
    ]


def select_link_in_the_scenario():
    """All of Corn Bridge's traffic is selected, and the closed bridge has sent more there."""
    pages = open_panel().pages
    yield from press(pages, pages.explore.tools["select_link"].push_button)
    pick(pages.explore.forms["select_link"].editors["direction"].control, "Both directions")
    yield look_at(middle("Corn Bridge"), 500)
    click_map(iface.mapCanvas(), middle("Corn Bridge"))
    yield idle(pages)
    assert pages.explore.subject.text() == "Answer for: Old Bridge shut"

    def on_corn_bridge(layer, field):
        return sum(link[field] for link in layer.getFeatures() if link["name"] == "Corn Bridge")

    selected = on_corn_bridge(pages.explore.answer.layer(), "sel_flow")
    assert abs(selected / on_corn_bridge(pages.session.flows(), "flow") - 1) < 0.01
    assert selected > 1.1 * on_corn_bridge(pages.session.runs.base.flows(), "flow")


def save(path):
    pages = open_panel().pages
    PROJECT.setFileName(path)
    iface.actionSaveProject().trigger()
    yield idle(pages)
    assert not PROJECT.isDirty()
    assert [row[0] for row in table(pages)] == NAMES
    return table(pages)


def reopen(path):
    pages = open_panel().pages
    assert iface.addProject(path)
    yield idle(pages)
    assert pages.result.bar.chooser.currentText() == "Old Bridge shut"
    assert marked() == []
    return table(pages)


def edit_a_road():
    pages, layer = open_panel().pages, roads()
    iface.setActiveLayer(layer)
    iface.actionToggleEditing().trigger()
    layer.changeAttributeValue(
        road("Corn Bridge").id(), layer.fields().lookupField("capacity"), 2800
    )
    assert layer.commitChanges()
    yield idle(pages)
    assert pages.result.bar.notice.text() == (
        "Out of date: Base, Bypass, Old Bridge shut\nThe data have changed: Roads."
    )
    return marked()


def run_all():
    pages = open_panel().pages
    yield from press(pages, pages.result.bar.button)
    assert (marked(), pages.result.bar.notice.text()) == ([], "")
    return table(pages)


def answer_the_file_dialog(path):
    def answer():
        if isinstance(dialog := QApplication.activeModalWidget(), QFileDialog):
            timer.stop()
            line = dialog.findChild(QLineEdit, "fileNameEdit")
            line.setText(path)
            QTest.keyClick(line, Qt.Key.Key_Return)

    QApplication.setAttribute(Qt.ApplicationAttribute.AA_DontUseNativeDialogs)
    timer = QTimer(iface.mainWindow(), interval=50, timeout=answer)
    timer.start()


def print_it(folder):
    """Return the words on the printed map."""
    pages, opened = open_panel().pages, []
    publisher = sys.modules["wardrop.ui.session.publisher"]
    publisher.QDesktopServices = type("NoViewer", (QDesktopServices,), {"openUrl": opened.append})
    for name in ("study.pdf", "study.html"):
        answer_the_file_dialog(str(Path(folder, name)))
        yield from press(pages, pages.compare.publisher.report_button)
    assert [url.fileName() for url in opened] == ["study.pdf", "study.html"]
    yield from press(pages, pages.result.difference_button)
    yield from press(pages, pages.result.publisher.layout_button)
    (designer,) = iface.openLayoutDesigners()
    layout = designer.layout()
    settings = QgsLayoutExporter.PdfExportSettings()
    QgsLayoutExporter(layout).exportToPdf(str(Path(folder, "map.pdf")), settings)
    words = [item.currentText() for item in layout.items() if isinstance(item, QgsLayoutItemLabel)]
    designer.close()
    yield pause(0.2)
    return "\n".join(words)


def open_a_processing_dialog():
    from processing.gui.AlgorithmDialog import AlgorithmDialog

    pages = open_panel().pages
    pages.explore.more_tools.menu().actions()[0].trigger()
    yield pause(0.2)
    (dialog,) = [w for w in QApplication.topLevelWidgets() if isinstance(w, AlgorithmDialog)]
    given = {key: dialog.mainWidget().wrappers[key].parameterValue() for key in ("ROADS", "ZONES")}
    dialog.close()
    return [PROJECT.mapLayer(layer_id).name() for layer_id in given.values()]
