"""A user at the panel: it works only controls that can be seen and are enabled."""

import sys
import time

import qgis.utils
from qgis.PyQt.QtCore import QPoint, Qt, QTimer
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import (
    QAbstractButton,
    QApplication,
    QComboBox,
    QLineEdit,
    QMessageBox,
    QScrollArea,
    QTabWidget,
)


def pause(seconds):
    end = time.monotonic() + seconds
    return lambda: time.monotonic() > end


def reveal(widget):
    """Open the tab and the folds that a control is in."""
    chain = [widget]
    while chain[0].parentWidget() is not None:
        chain.insert(0, chain[0].parentWidget())
    for depth, outer in enumerate(chain):
        if hasattr(outer, "setCollapsed") and outer is not widget:
            outer.setCollapsed(False)
        if isinstance(outer, QTabWidget):
            outer.setCurrentWidget(chain[depth + 2])
    assert widget.isVisible(), "the control is hidden"
    assert widget.isEnabled(), "the control is disabled"
    return widget


def click(button):
    reveal(button).click()


def mouse_click(button):
    """Click with the mouse, which reaches only a button that is in sight."""
    reveal(button)
    QApplication.processEvents()
    area = button.parentWidget()
    while area is not None and not isinstance(area, QScrollArea):
        area = area.parentWidget()
    if area is not None:
        area.ensureWidgetVisible(button)
    assert button.visibleRegion().contains(button.rect().center()), "the button is out of sight"
    QTest.mouseClick(button, Qt.MouseButton.LeftButton)


def pick(combo, text):
    index = reveal(combo).findText(text)
    assert index >= 0, f"{text!r} is not among {[combo.itemText(n) for n in range(combo.count())]}"
    combo.setCurrentIndex(index)
    combo.activated.emit(index)


def type_into(line, text):
    reveal(line).selectAll()
    QTest.keyClick(line, Qt.Key.Key_Delete)
    QTest.keyClicks(line, text)
    QTest.keyClick(line, Qt.Key.Key_Return)


def enter(editor, value):
    """Give a setting's editor a value: an entry's text, text to type, or a tick."""
    control = editor.control
    if isinstance(control, QAbstractButton):
        reveal(control).setChecked(value)
    elif isinstance(control, QComboBox):
        pick(control, value)
    else:
        type_into(
            control if isinstance(control, QLineEdit) else control.findChild(QLineEdit), value
        )


def click_map(canvas, point, button=Qt.MouseButton.LeftButton):
    pixel = canvas.getCoordinateTransform().transform(point)
    at = QPoint(round(pixel.x()), round(pixel.y()))
    QTest.mouseClick(canvas.viewport(), button, pos=at)


def idle(pages):
    """Return the condition that the panel has had nothing in hand for a few turns of the loop."""
    turns = []

    def settled():
        workers = [pages.session.work, pages.session.freshness, *pages.model.recognisers.values()]
        turns.append(not any(each.busy for each in workers))
        return turns[-5:] == [True] * 5

    return settled


def problems(pages):
    """Return the text of every error notice that is up."""
    notices = [n for n in pages.findChildren(type(pages.model.notice)) if not n.isHidden()]
    return [notice.text() for notice in notices if notice.tone.name == "ERROR"]


def install_zip(path):
    """Do what Install from ZIP does, and open the panel with its toolbar button."""
    import pyplugin_installer

    pyplugin_installer.instance().installFromZipFile(str(path))
    qgis.utils.iface.messageBar().clearWidgets()
    return open_panel()


def open_panel():
    plugin = qgis.utils.plugins["wardrop"]
    if not plugin.action.isChecked():
        plugin.action.trigger()
    return plugin.panel


def drawn():
    """Return the condition that the map has been drawn."""
    begun = pause(0.5)
    return lambda: begun() and not qgis.utils.iface.mapCanvas().isDrawing()


def open_example(pages):
    """A step: start a new project with the example town."""
    qgis.utils.iface.newProject(False)
    click(pages.model.example_button)
    yield idle(pages)
    yield drawn()


def start_endless_run(pages):
    """Start a run that only the user can end. Return the condition that it is iterating."""
    editors = pages.model.folds.editors
    enter(editors["gap"], "0")
    enter(editors["method"], "Successive averages")
    enter(editors["max_iterations"], "100000000")
    click(pages.model.run_button)
    return lambda: len(pages.runner.plot.points) > 2 or not pages.runner.task


def quit_qgis():
    """A step: choose Exit as soon as the step has been answered, and insist on it."""
    yield None
    QTimer(qgis.utils.iface.mainWindow(), timeout=_insist).start(100)
    QTimer.singleShot(200, qgis.utils.iface.actionExit().trigger)


def _insist():
    box, answers = QApplication.activeModalWidget(), QMessageBox.StandardButton
    if isinstance(box, QMessageBox):
        print(box.text(), file=sys.__stderr__, flush=True)
        (box.button(answers.Discard) or box.button(answers.Yes)).click()
