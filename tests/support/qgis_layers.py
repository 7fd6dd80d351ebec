"""Small layers, and ways to run tools on them, for the tests of the plugin."""

import contextlib
import resource
import signal
import time

from qgis.core import (
    QgsApplication,
    QgsFeature,
    QgsGeometry,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProject,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QUrl
from wardrop.engine.tools.registry import all_tools
from wardrop.plugin.running.outputs import add_results
from wardrop.plugin.running.task import ToolTask

# 1,000 trips share two routes of 10 + v/100 and 15 + v/100 minutes: 750 and 250 take 17.5 each.
TWO_ROUTE_FLOWS = [750, 250, 250]


def memory_layer(shape, fields, rows, name="layer"):
    """Return a scratch layer. A row ends in WKT unless `shape` is "None"."""
    declared = "".join(f"&field={field}" for field in fields.split())
    layer = QgsVectorLayer(f"{shape}{'' if '?' in shape else '?'}{declared}", name, "memory")
    for row in rows:
        feature = QgsFeature(layer.fields())
        feature.setAttributes(list(row[: layer.fields().count()]))
        if layer.isSpatial() and row[-1]:
            feature.setGeometry(QgsGeometry.fromWkt(row[-1]))
        assert layer.dataProvider().addFeature(feature)
    return layer


def two_routes(trips=1000):
    """Return the roads and the demand of a case that is solved by hand, in the English Midlands."""
    west, east, north = "400000 300000", "410000 300000", "405000 304000"
    roads = memory_layer(
        "LineString?crs=EPSG:27700",
        "from_node:integer to_node:integer capacity:double free_time:double alpha:double "
        "beta:double",
        [
            (1, 2, 1000, 10, 1, 1, f"LineString({west}, {east})"),
            (1, 3, 1000, 10, 1, 1, f"LineString({west}, {north})"),
            (3, 2, 1000, 5, 0, 1, f"LineString({north}, {east})"),
        ],
        "roads",
    )
    fields = "origin:integer destination:integer trips:double"
    return {"roads": roads, "demand": memory_layer("None", fields, [(1, 2, trips)], "demand")}


def file_layer(path, name="layer"):
    layer = QgsVectorLayer(str(path), name, "ogr")
    assert layer.isValid()
    return layer


def text_layer(path, options="geomType=none"):
    """Open a CSV file as QGIS's Add Delimited Text Layer does."""
    uri = f"{QUrl.fromLocalFile(str(path)).toString()}?type=csv&detectTypes=yes&{options}"
    layer = QgsVectorLayer(uri, path.stem, "delimitedtext")
    assert layer.isValid()
    return layer


def column(layer, field):
    return [feature[field] for feature in layer.getFeatures()]


def spin_until(condition, seconds=240):
    """Run the event loop. The limit only keeps a hang from stopping the whole suite."""
    deadline = time.monotonic() + seconds
    while not condition():
        assert time.monotonic() < deadline, "hung"
        QgsApplication.processEvents()
        time.sleep(0.002)


def started(task):
    """Start a task, and return a call that waits for its end."""
    ends = []
    task.ended.connect(lambda: ends.append(True))
    task.start()

    def wait():
        spin_until(lambda: ends)
        assert ends == [True]
        return task

    return wait


def tool_task(name, layers, wanted=(), **settings):
    tool = all_tools()[name]
    return ToolTask(tool, layers, tool.settings(**settings), wanted)


def result_layers(name, layers, wanted=(), **settings):
    """Run a tool as the panel does, and return its layers by output key."""
    task = started(tool_task(name, layers, wanted, **settings))()
    assert task.error is None, task.details or task.message
    return add_results(task.results)


class Log(QgsProcessingFeedback):
    def __init__(self):
        super().__init__()
        self.errors, self.warnings = [], []

    def reportError(self, error, fatalError=False):
        self.errors.append(error)

    def pushWarning(self, warning):
        self.warnings.append(warning)


def process(algorithm, parameters, feedback=None):
    """Run an algorithm as a script does."""
    import processing

    context = QgsProcessingContext()
    context.setProject(QgsProject.instance())
    return processing.run(algorithm, dict(parameters), feedback=feedback, context=context)


def assignment(layers, **parameters):
    inputs = {key.upper(): layer for key, layer in layers.items()}
    return {**inputs, "OUTPUT": "TEMPORARY_OUTPUT", **parameters}


@contextlib.contextmanager
def full_disk(size):
    """Make every write beyond `size` bytes of a file fail."""
    before = resource.getrlimit(resource.RLIMIT_FSIZE)
    handler = signal.signal(signal.SIGXFSZ, signal.SIG_IGN)
    resource.setrlimit(resource.RLIMIT_FSIZE, (size, before[1]))
    try:
        yield
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, before)
        signal.signal(signal.SIGXFSZ, handler)
