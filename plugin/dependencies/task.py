"""The installation as a background task of QGIS."""

from __future__ import annotations

import traceback
from typing import NamedTuple
from urllib.parse import quote

from qgis.core import QgsNetworkAccessManager, QgsTask
from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtNetwork import QNetworkProxy

from ...engine.core import Cancelled, tr
from .advice import manual_steps
from .causes import InstallError
from .host import this_host
from .installer import Installer
from .needs import lacks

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
    """When it completes, the packages can be imported. If not, `failure` is None for a cancel."""

    step = pyqtSignal(str)

    def __init__(self) -> None:
        super().__init__(tr("Installing the packages that Wardrop needs"), QgsTask.Flag.CanCancel)
        self.failure: Failure | None = None
        self._host = this_host()
        self._proxy = proxy_url(QgsNetworkAccessManager.instance().fallbackProxy())

    def run(self) -> bool:
        try:
            Installer(self._host, self._proxy, self._report, self.isCanceled).install()
        except Cancelled:
            return False
        except InstallError as error:
            return self._fail(error)
        except Exception:  # one that leaves a task's thread would take QGIS down
            return self._fail(InstallError("unknown", traceback.format_exc()))
        self._host.activate()
        return True

    def _report(self, fraction: float, step: str) -> None:
        self.setProgress(100 * fraction)
        self.step.emit(step)

    def _fail(self, error: InstallError) -> bool:
        self.failure = Failure(str(error), manual_steps(self._host, lacks(self._host)), error.log)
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
