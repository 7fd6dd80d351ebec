"""Shows all of Wardrop's text, the engine's too, in the language of QGIS."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QLocale, QTranslator

from ...engine.core import set_translator

FOLDER = Path(__file__).resolve().parents[2] / "i18n"
CONTEXT = "Wardrop"

_language = "en"


def install(locale: str | None = None, folder: Path = FOLDER) -> None:
    """Translate into the language of `locale`, by default QGIS's, or else stay with English."""
    global _language
    uninstall()
    code = QLocale(locale or QgsApplication.locale()).name()
    translator = QTranslator()
    # Qt falls back from "de_AT" to "de" by itself.
    if translator.load(f"wardrop_{code}", str(folder)):
        # PyQt takes only ASCII as text here, and other source strings as UTF-8 bytes.
        set_translator(lambda text: translator.translate(CONTEXT, text.encode()) or text)
        _language = code.split("_")[0]


def uninstall() -> None:
    global _language
    _language = "en"
    set_translator(None)


def language() -> str:
    """Return the two-letter code of the language in which text is shown."""
    return _language
