"""The end of `support.desktop` that runs inside QGIS."""

import faulthandler
import functools
import json
import os
import runpy
import sys
import time
import traceback
from pathlib import Path

import qgis.utils
from qgis.PyQt.QtCore import QTimer


class Player(QTimer):
    """Advances the step in hand whenever its condition holds. Any stray exception fails it."""

    PATIENCE_SECONDS = 300

    def __init__(self):
        super().__init__(qgis.utils.iface.mainWindow(), interval=10)
        self.folder = Path(os.environ["WARDROP_DESKTOP"])
        self.script = functools.cache(runpy.run_path)
        self.step = self.condition = None
        self.strays = []
        sys.excepthook = self.note_stray
        self.timeout.connect(self.tick)

    def note_stray(self, *exception):
        self.strays.append("".join(traceback.format_exception(*exception)))
        print(self.strays[-1], file=sys.__stderr__, flush=True)

    def tick(self):
        self.blockSignals(True)  # a step may spin the event loop itself
        try:
            self.advance()
        except StopIteration as end:
            self.answer(end.value, "")
        except Exception:
            self.answer(None, traceback.format_exc())
        finally:
            self.blockSignals(False)

    def advance(self):
        request = self.folder / "request.json"
        if self.step is None and request.exists():
            script, name, arguments = json.loads(request.read_text())
            request.unlink()
            self.step, self.condition = self.script(script)[name](**arguments), None
        if self.step is None:
            return
        if self.strays:
            self.step.throw(RuntimeError("An exception reached QGIS."))
        elif self.condition is None or self.condition():
            self.condition = next(self.step)
            self.deadline = time.monotonic() + self.PATIENCE_SECONDS
        elif time.monotonic() > self.deadline:
            self.step.throw(TimeoutError("The condition never came true."))

    def answer(self, value, failure):
        draft = self.folder / "answer.part"
        draft.write_text(json.dumps([value, "\n".join([*self.strays, failure]).strip()]))
        draft.replace(self.folder / "answer.json")
        self.step, self.strays = None, []


faulthandler.enable(sys.__stderr__)
Player().start()
