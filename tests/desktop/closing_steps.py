"""Closing a project that holds the example town. Wardrop is importable only after `install`."""

from qgis.core import QgsFeature, QgsProject, QgsSettings, QgsVectorLayer
from qgis.PyQt.QtCore import Qt, QTimer
from qgis.PyQt.QtWidgets import QAction, QApplication, QMessageBox
from qgis.utils import iface
from support.panel import install_zip

PROJECT = QgsProject.instance()


def install(path):
    install_zip(path)
    QgsSettings().setValue("qgis/askToSaveProjectChanges", True)
    yield None


def save_the_example(path):
    from wardrop.plugin.running.example import load_example

    load_example()
    for _ in range(10):  # the map zooms to the first layers, which changes the project
        yield None
    PROJECT.write(path)
    yield None


def close(path="", change=""):
    """Return the questions that the user sees, to each of which they answer yes or save."""
    if path:
        iface.addProject(path)
    if change == "edit":
        (roads,) = PROJECT.mapLayersByName("Roads")
        roads.startEditing()
        roads.changeAttributeValue(1, roads.fields().indexOf("capacity"), 123)
        roads.commitChanges()
    if change == "scratch":
        sketch = QgsVectorLayer("None", "sketch", "memory")
        sketch.dataProvider().addFeatures([QgsFeature()])
        PROJECT.addMapLayer(sketch)
    yield None
    seen = []

    def answer():
        for box in QApplication.topLevelWidgets():
            on_screen = not box.testAttribute(Qt.WidgetAttribute.WA_DontShowOnScreen)
            if isinstance(box, QMessageBox) and box.isVisible() and on_screen:
                seen.append("temporary" if "temporary" in box.text() else "save")
                buttons = QMessageBox.StandardButton
                (box.button(buttons.Yes) or box.button(buttons.Save)).click()

    user = QTimer(interval=20, timeout=answer)
    user.start()
    iface.mainWindow().findChild(QAction, "mActionCloseProject").trigger()
    user.stop()
    assert not PROJECT.count()
    return seen


def first_capacity(path):
    iface.addProject(path)
    yield None
    return PROJECT.mapLayersByName("Roads")[0].getFeature(1)["capacity"]


def leave():
    QTimer.singleShot(500, iface.actionExit().trigger)
    yield None
