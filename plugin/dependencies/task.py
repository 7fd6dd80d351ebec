"""The installation as a background task of QGIS."""

from __future__ import annotations

import traceback
from typing import NamedTuple
from urllib.parse import quote

from qgis.core import QgsNetworkAccessManager, QgsTask
from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtNetwork import QNetworkProxy

from ...engine.core import Cancelled, tr
from .advice import manual_steps, other_python_steps
from .causes import InstallError
from .choice import unmet
from .host import this_host
from .installer import Installer

_SCHEMES = {
    QNetworkProxy.ProxyType.HttpProxy: "http",
    QNetworkProxy.ProxyType.HttpCachingProxy: "http",
    QNetworkProxy.ProxyType.Socks5Proxy: "socks5h",
}


class Failure(NamedTuple):
    """Plain text for the user."""

    cause: str
    steps: str
    log: str


class InstallTask(QgsTask):
    """Afterwards the engine can run, unless there is a `failure` or it was cancelled.

    With `python`, the engine is set up in that program and nowhere else.
    """

    step = pyqtSignal(str)

    def __init__(self, python: str = "") -> None:
        super().__init__(tr("Installing the packages that Wardrop needs"), QgsTask.Flag.CanCancel)
        self.failure: Failure | None = None
        self._python = python
        self._host = this_host()
        self._proxy = proxy_url(QgsNetworkAccessManager.instance().fallbackProxy())

    def run(self) -> bool:
        try:
            Installer(self._host, self._proxy, self._report, self.isCanceled).install(self._python)
        except Cancelled:
            return True  # or QGIS would announce that the task has failed
        except InstallError as error:
            return self._fail(error)
        except Exception:  # one that leaves a task's thread would take QGIS down
            return self._fail(InstallError("unknown", traceback.format_exc()))
        finally:
            self._host.activate()
        return True

    def finished(self, _succeeded: bool) -> None:
        if self.isCanceled():
            self.setDescription(tr("{task} (cancelled)", task=self.description()))

    def _report(self, fraction: float, step: str) -> None:
        self.setProgress(100 * fraction)
        self.step.emit(step)

    def _fail(self, error: InstallError) -> bool:
        host, wants_python = self._host, error.kind == "elsewhere"
        steps = other_python_steps(host) if wants_python else manual_steps(host, unmet(host))
        self.failure = Failure(str(error), steps, error.log)
        return False


def proxy_url(proxy: QNetworkProxy) -> str:
    """Return the proxy as pip takes it, or nothing to let pip follow the system's settings."""
    scheme, name = _SCHEMES.get(proxy.type()), proxy.hostName().split("://")[-1].strip(" /")
    if not scheme or not name:
        return ""
    login = f"{quote(proxy.user(), safe='')}:{quote(proxy.password(), safe='')}@"
    address = f"[{name}]" if name.count(":") > 1 and "[" not in name else name
    port = f":{proxy.port()}" if proxy.port() else ""
    return f"{scheme}://{login if proxy.user() else ''}{address}{port}"
