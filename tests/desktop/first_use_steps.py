"""Steps that run inside a desktop QGIS that has no numba."""

import importlib.util
import os
import sys
import time
from pathlib import Path

from qgis.core import QgsApplication, QgsProject
from qgis.PyQt.QtCore import Qt, QTimer
from qgis.utils import iface, plugins
from support.panel import (
    click,
    drawn,
    idle,
    install_zip,
    open_example,
    open_panel,
    pause,
    problems,
    quit_qgis,  # noqa: F401 - a step
)


class Heartbeat(QTimer):
    """Finds the longest time in which the event loop did not turn.

    A busy machine holds up any program. So the time in which the window waited for a processor is
    left out, and no more is counted than the processor time that QGIS got meanwhile.
    """

    def __init__(self):
        super().__init__(interval=5, timerType=Qt.TimerType.PreciseTimer)
        self.longest = 0.0
        self.last = clocks()
        self.timeout.connect(self.beat)
        self.start()

    def beat(self):
        now = clocks()
        self.longest = max(self.longest, min(new - old for new, old in zip(now, self.last)))
        self.last = now


def clocks():
    statistics = Path("/proc/thread-self/schedstat")
    queued = int(statistics.read_text().split()[1]) / 1e9 if statistics.exists() else 0.0
    return time.monotonic() - queued, time.process_time()


def install_the_zip(path):
    assert importlib.util.find_spec("numba") is None
    panel = install_zip(path)
    yield pause(0.2)
    assert QgsApplication.processingRegistry().algorithmById("wardrop:assign") is not None
    assert panel.pages is None
    assert panel.installer.install_button.isVisible()


def fail_to_install_the_packages():
    installer = open_panel().installer
    os.environ["PIP_NO_INDEX"] = "1"
    click(installer.install_button)
    yield installer.install_button.isVisible
    del os.environ["PIP_NO_INDEX"]
    assert installer.notice.text().startswith("The installation failed")
    assert installer.steps.isVisible()
    # Where numba is all that cannot be had, another Python may have one.
    lacks_more = [lack.name for lack in sys.modules["wardrop.plugin.dependencies"].missing()][1:]
    assert ("pip install" if lacks_more else "Try again") in installer.steps.toPlainText()


def install_the_packages():
    panel = open_panel()
    click(panel.installer.install_button)
    yield lambda: panel.pages or panel.installer.install_button.isVisible()
    assert panel.pages, panel.installer.notice.text() + panel.installer.log.toPlainText()
    yield lambda: "numba" in sys.modules
    assert QgsApplication.qgisSettingsDirPath() not in sys.modules["numpy"].__file__


def run_the_example():
    pages = open_panel().pages
    yield from open_example(pages)
    heartbeat, stages = Heartbeat(), set()
    click(pages.model.run_button)
    pages.runner.task.status.connect(lambda status: stages.add(status.stage))
    yield idle(pages)
    yield drawn()
    heartbeat.stop()
    assert problems(pages) == []
    assert {"compile", "solve"} <= stages
    assert pages.result.verdict.notice.text().startswith("Converged")
    (flows,) = QgsProject.instance().mapLayersByName("Flows")
    assert flows in iface.mapCanvas().layers()
    assert len(flows.styleManager().styles()) == 5
    assert "vc_ratio" in flows.renderer().dump()
    assert coloured_share(iface.mapCanvas().grab().toImage()) > 0.005
    return heartbeat.longest


def coloured_share(image):
    """The example's own layers are grey and pale, so strong colours are the flows."""
    spots = [(x, y) for x in range(0, image.width(), 3) for y in range(0, image.height(), 3)]
    return sum(image.pixelColor(*spot).saturation() > 100 for spot in spots) / len(spots)


def wait_for_the_compile_note():
    panel = plugins["wardrop"].panel
    yield panel.isVisible
    yield panel.pages.runner.compile_note.isVisible
    assert panel.pages.runner.compiling
    yield lambda: any(Path(os.environ["WARDROP_CACHE"]).rglob("*.nbi"))  # LLVM is at work
