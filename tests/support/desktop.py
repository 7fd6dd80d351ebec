"""Starts desktop QGIS on a virtual screen, and plays steps inside it.

A step is a generator function that yields conditions to wait for, so QGIS's own event loop runs in
between, as it does for a user. Requests and answers pass through files in the profile's folder.
"""

import contextlib
import json
import os
import shutil
import signal
import subprocess
import sysconfig
import time
from pathlib import Path

TESTS = Path(__file__).resolve().parents[1]
PATIENCE_SECONDS = 420

# QGIS is to ask no server for news, updates or fonts; the keys differ between its versions.
# A font download also leaves 3.40 with a thread that crashes it on exit.
_SETTINGS = """\
[core]
NewsFeed\\httpsfeedqgisorg\\disabled=true
httpsfeedqgisorg\\disabled=true
[app]
news-feed\\items\\httpsfeedqgisorg\\disabled=true
[plugin-manager]
automatically-check-for-updates=false
[fonts]
downloadMissingFonts=false
[qgis]
checkVersion=false
showTips=false
askToSaveProjectChanges=false
[UI]
UITheme={theme}
[locale]
overrideFlag=true
userLocale={locale}
globalLocale={locale}
"""


class DesktopError(AssertionError):
    """A step failed, or QGIS crashed or hung."""


def is_available():
    return bool(shutil.which("qgis") and shutil.which("xvfb-run"))


class Desktop:
    """With `bare`, QGIS sees only the system's packages, as on a planner's computer."""

    def __init__(self, folder, *, bare=False, theme="default", locale="en_GB", environment=()):
        self.folder = Path(folder)
        self.log = self.folder / "qgis.log"
        settings = self.folder / "profiles" / "default" / "QGIS" / "QGIS3.ini"
        settings.parent.mkdir(parents=True, exist_ok=True)
        if not settings.exists():
            settings.write_text(_SETTINGS.format(theme=theme, locale=locale))
        paths = [TESTS] if bare else [TESTS, sysconfig.get_path("purelib")]
        variables = {
            **{key: value for key, value in os.environ.items() if not key.startswith("QGIS_")},
            "QT_QPA_PLATFORM": "xcb",
            # QGIS takes the first Python on the path for its own.
            "PATH": os.pathsep.join([os.path.dirname(shutil.which("qgis")), os.defpath]),
            "PYTHONPATH": os.pathsep.join(map(str, paths)),
            "WARDROP_DESKTOP": str(self.folder),
            **dict(environment),
        }
        command = [
            *(
                shutil.which("xvfb-run"),
                # A chroot shares the screens' numbers with its host, but not their lock files.
                f"--server-num={100 + os.getpid() % 30000}",
                "--auto-servernum",
                "--server-args=-screen 0 2880x1920x24 -dpi 96",
            ),
            *(shutil.which("qgis"), "--nologo", "--noversioncheck", "--profiles-path", self.folder),
            *("--code", TESTS / "support" / "desktop_player.py"),
        ]
        with self.log.open("w") as log:
            self.process = subprocess.Popen(
                command,
                env=variables,
                cwd=self.folder,
                stdout=log,
                stderr=log,
                start_new_session=True,
            )

    def __enter__(self):
        return self

    def __exit__(self, *_exception):
        self.close()

    @property
    def alive(self):
        return self.process.poll() is None

    def play(self, script, step, **arguments):
        """Run a step of a script inside QGIS, and return what it returns."""
        request, answer = self.folder / "request.json", self.folder / "answer.json"
        draft = request.with_suffix(".part")
        draft.write_text(json.dumps([str(script), step, arguments], default=str))
        draft.replace(request)
        deadline = time.monotonic() + PATIENCE_SECONDS
        while not answer.exists():
            if not self.alive or time.monotonic() > deadline:
                fate = "hung" if self.alive else f"ended with status {self.process.returncode}"
                self.close()
                raise DesktopError(f"QGIS {fate} in {step}:\n{self.log.read_text()[-4000:]}")
            time.sleep(0.05)
        value, failure = json.loads(answer.read_text())
        answer.unlink()
        if failure:
            raise DesktopError(failure)
        return value

    def exit_status(self):
        return self.process.wait(PATIENCE_SECONDS / 4)

    def close(self):
        """End the process group that we started: QGIS and its screen."""
        with contextlib.suppress(ProcessLookupError):
            os.killpg(self.process.pid, signal.SIGTERM)
        try:
            self.process.wait(10)
        except subprocess.TimeoutExpired:
            os.killpg(self.process.pid, signal.SIGKILL)
