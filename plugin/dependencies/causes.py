"""Why an installation failed, in words that tell the user what to do."""

from __future__ import annotations

import re

from ...engine.core import tr, translatable

CAUSES = {
    "outdated": translatable("A package of this QGIS is too old, and Wardrop does not replace it."),
    "python": translatable("The Python program that belongs to this QGIS was not found."),
    "pip": translatable("This QGIS has no pip, the Python installer, or one older than 22.2."),
    "disk": translatable("The disk is full. Free 1 GB and try again."),
    "folder": translatable(
        "The packages could not be written to your QGIS profile. Close other QGIS windows, check "
        "that you may write to the profile folder, and try again."
    ),
    "proxy": translatable(
        "The proxy server could not be reached or refused the connection. Check its address, user "
        "and password under Settings > Options > Network."
    ),
    "certificate": translatable(
        "The download site's certificate is not trusted, which usually means that your "
        "organisation inspects secure connections. Ask your IT service to set up pip for it."
    ),
    "offline": translatable(
        "The download site could not be reached. Check your internet connection; if you need a "
        "proxy server, enter it under Settings > Options > Network."
    ),
    "wheel": translatable(
        "No ready-made package was found for this QGIS's Python and numpy. A very new QGIS may "
        "have none yet: try the long-term release. Your network may also block the download site."
    ),
    "broken": translatable("The packages were downloaded, but do not work with this QGIS."),
    "elsewhere": translatable(
        "Wardrop's engine cannot run in this QGIS's Python, and no other Python that suits it was "
        "found. Install Python as described below; that does not change QGIS. If you have done so "
        "already, your network may block the download site."
    ),
    "unknown": translatable("The installation failed. The log says why."),
}

# pip ends most failures with "No matching distribution", so the more telling signs come first.
_SIGNS = {
    "pip": r"No module named pip|no such option",
    "disk": r"Errno 28|Errno 122|WinError 112",
    "folder": r"Errno 13\]|Errno 30\]|WinError 5\]|WinError 32\]",
    "proxy": r"ProxyError|Tunnel connection failed|Proxy Authentication|SOCKS",
    "certificate": r"CERTIFICATE_VERIFY_FAILED|SSLCertVerificationError",
    "offline": r"ConnectionError|TimeoutError|connection broken|Connection (aborted|reset)",
    "wheel": r"No matching distribution|ResolutionImpossible",
}


class InstallError(Exception):
    """`kind` is a key of CAUSES. The log never holds the password of a proxy or an index."""

    def __init__(self, kind: str, log: str = "") -> None:
        super().__init__(tr(CAUSES[kind]))
        self.kind = kind
        self.log = re.sub(r"://[^/\s]+@", "://", log).strip()


def diagnose(log: str, otherwise: str) -> str:
    return next((kind for kind, sign in _SIGNS.items() if re.search(sign, log)), otherwise)
