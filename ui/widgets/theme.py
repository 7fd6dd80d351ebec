"""Colours, icons and sizes that follow the QGIS theme and the screen's resolution."""

from __future__ import annotations

import enum
from pathlib import Path

from qgis.core import QgsApplication
from qgis.PyQt.QtGui import QColor, QIcon, QPalette
from qgis.PyQt.QtWidgets import QApplication, QWidget

ICONS = Path(__file__).resolve().parents[2] / "icons"


class Tone(enum.Enum):
    """What a message means: its colour, and the QGIS icon that says so without colour."""

    NOTE = ("#3f8fd2", "/mIconInfo.svg")
    GOOD = ("#3a9d5d", "/mIconSuccess.svg")
    WARNING = ("#e89b2b", "/mIconWarning.svg")
    ERROR = ("#d64541", "/mIconCritical.svg")

    def colour(self, alpha: int = 255) -> QColor:
        colour = QColor(self.value[0])
        colour.setAlpha(alpha)
        return colour

    def icon(self) -> QIcon:
        return QgsApplication.getThemeIcon(self.value[1])


def icon(name: str) -> QIcon:
    """Return one of our icons, or one of QGIS's if the name starts with a slash."""
    if name.startswith("/"):
        return QgsApplication.getThemeIcon(name)
    return QIcon(str(ICONS / f"{name}.svg"))


def ink(alpha: int = 255) -> QColor:
    """Return a text colour that reads on the window; dark themes leave the palette's black."""
    return QColor(225, 225, 225, alpha) if is_dark() else QColor(20, 20, 20, alpha)


def is_dark() -> bool:
    return bool(QApplication.palette().color(QPalette.ColorRole.Window).lightness() < 128)


def style_sheet() -> str:
    """QGIS makes the titles of groups bold, and its dark theme writes grey on grey."""
    rules = "QGroupBox { font-weight: normal; }"
    if is_dark():
        texts = ("QLabel", "QComboBox", "QAbstractButton", "QLineEdit", "QHeaderView::section")
        enabled = ", ".join(f"{each}:enabled" for each in (*texts, "QProgressBar", "QTabBar::tab"))
        rules += f"{enabled} {{ color: {css(ink())}; }}"
        rules += f"QProgressBar::chunk {{ background: {Tone.NOTE.colour().darker(130).name()}; }}"
        rules += "QLineEdit { background: #474747; }"
    return rules


def css(colour: QColor) -> str:
    return f"rgba({colour.red()}, {colour.green()}, {colour.blue()}, {colour.alpha()})"


def lines(widget: QWidget, count: float) -> int:
    """Return the height of `count` lines of text, the unit of every size in the panel."""
    return round(widget.fontMetrics().height() * count)
