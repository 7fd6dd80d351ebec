"""The small parts that every page of the panel is made of."""

from __future__ import annotations

import html
from collections.abc import Callable, Sequence
from typing import Any

from qgis.gui import QgsCollapsibleGroupBoxBasic, QgsScrollArea
from qgis.PyQt.QtCore import QPoint, QSize, Qt, QTimer
from qgis.PyQt.QtGui import QPainter
from qgis.PyQt.QtWidgets import (
    QComboBox,
    QFrame,
    QHBoxLayout,
    QLabel,
    QLayout,
    QMessageBox,
    QPushButton,
    QSizePolicy,
    QToolButton,
    QVBoxLayout,
    QWidget,
)

from .theme import Tone, css, icon, ink, is_dark, lines

STRETCH = None  # stands for free space in a row or column


def tip(text: str) -> str:
    """Make a tooltip that wraps, and in which users' text stays text."""
    return f"<p>{html.escape(text)}</p>" if text else ""


def paragraph(
    text: str = "", *, quiet: bool = False, bold: bool = False, wrap: bool = True
) -> QLabel:
    """Return wrapped plain text that never widens the panel."""
    label = QLabel(text)
    label.setTextFormat(Qt.TextFormat.PlainText)
    label.setWordWrap(wrap)
    label.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
    label.setFocusPolicy(Qt.FocusPolicy.NoFocus)
    label.setMinimumWidth(lines(label, 4) if wrap else 0)
    if quiet:
        label.setStyleSheet(f"QLabel {{ color: {css(ink(170))}; }}")
    if bold:
        embolden(label)
    return label


def embolden(widget: QWidget) -> None:
    font = widget.font()
    font.setBold(True)
    widget.setFont(font)


def button(text: str, help: str, act: Callable[[], object], icon_name: str = "") -> QPushButton:
    made = QPushButton(text)
    made.setToolTip(tip(help))
    if icon_name:
        made.setIcon(icon(icon_name))
    made.clicked.connect(lambda: act())
    return made


def main_button(text: str, help: str, act: Callable[[], object]) -> QPushButton:
    """Return the one button that a page leads up to."""
    made = button(text, help, act, "/mActionStart.svg")
    embolden(made)
    made.setMinimumHeight(lines(made, 2))
    return made


def confirm(parent: QWidget, title: str, question: str) -> bool:
    answers = QMessageBox.StandardButton
    box = QMessageBox(QMessageBox.Icon.Question, title, question, answers.Yes | answers.No, parent)
    box.setTextFormat(Qt.TextFormat.PlainText)
    agreed = box.exec() == answers.Yes
    box.deleteLater()
    return bool(agreed)


def gap() -> QWidget:
    """Return the space between two parts of a page."""
    space = QWidget()
    space.setFixedHeight(lines(space, 0.1))
    return space


def icon_button(icon_name: str, help: str, act: Callable[[], object]) -> QToolButton:
    made = QToolButton()
    made.setIcon(icon(icon_name))
    made.setToolTip(tip(help))
    made.setAccessibleName(help)
    made.setFocusPolicy(Qt.FocusPolicy.TabFocus)
    made.clicked.connect(lambda: act())
    return made


def narrow(combo: Any) -> Any:
    """Keep a combo box's longest entry from setting the panel's width."""
    combo.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
    combo.setMinimumContentsLength(8)
    combo.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Fixed)
    return combo


def choice(labels: dict[str, str], help: str = "") -> QComboBox:
    """Return a combo box whose entries carry the keys of `labels` as their data."""
    combo = narrow(QComboBox())
    for key, label in labels.items():
        combo.addItem(label, key)
    combo.setToolTip(tip(help))
    combo.view().setMinimumWidth(combo.view().sizeHintForColumn(0) + lines(combo, 2))
    return combo


def row(*parts: Any) -> QHBoxLayout:
    return _filled(QHBoxLayout(), parts)


def column(*parts: Any) -> QVBoxLayout:
    return _filled(QVBoxLayout(), parts)


def _filled(layout: Any, parts: tuple[Any, ...]) -> Any:
    layout.setContentsMargins(0, 0, 0, 0)
    for part in parts:
        if part is STRETCH:
            layout.addStretch(1)
        elif isinstance(part, QLayout):
            layout.addLayout(part)
        else:
            layout.addWidget(part)
    return layout


def empty(layout: QLayout) -> None:
    while (item := layout.takeAt(0)) is not None:
        item.widget().hide()
        item.widget().deleteLater()


def padded(layout: Any, widget: QWidget) -> Any:
    layout.setContentsMargins(*[lines(widget, 0.4)] * 4)
    return layout


def labelled(text: str, control: QWidget, help: str = "") -> QWidget:
    """Return a row whose label wraps, and whose control lines up with those of all other rows."""
    label = paragraph(text)
    label.setTextInteractionFlags(Qt.TextInteractionFlag.NoTextInteraction)
    label.setToolTip(tip(help))
    control.setAccessibleName(text)
    made = QWidget()
    made.setLayout(row())
    for part, share in ((label, 4), (control, 5)):
        policy = part.sizePolicy()
        policy.setHorizontalPolicy(QSizePolicy.Policy.Ignored)
        part.setSizePolicy(policy)
        made.layout().addWidget(part, share)
    return made


def group(*parts: Any) -> QWidget:
    """Return a column that can be shown, hidden and disabled as one."""
    made = QWidget()
    made.setLayout(column(*parts))
    return made


class _LightArrow(QWidget):
    """Takes the place of a fold's own arrow, which is black in every theme."""

    def __init__(self, button: QToolButton, box: QgsCollapsibleGroupBoxBasic) -> None:
        super().__init__(button)
        button.setIconSize(QSize(0, 0))
        self.resize(button.size())
        self.setAttribute(Qt.WidgetAttribute.WA_TransparentForMouseEvents)
        box.collapsedStateChanged.connect(self.update)

    def paintEvent(self, _event: object) -> None:
        is_folded = self.parentWidget().parentWidget().isCollapsed()
        icon("folded" if is_folded else "unfolded").paint(QPainter(self), self.rect())


def fold(title: str, *parts: Any) -> QgsCollapsibleGroupBoxBasic:
    """Return a group that starts folded away."""
    box = QgsCollapsibleGroupBoxBasic(title)
    # QGIS shows and hides a box's direct children, which would bring back hidden notices.
    box.setLayout(padded(column(group(*parts)), box))
    box.setFocusPolicy(Qt.FocusPolicy.NoFocus)
    arrow = box.findChild(QToolButton, "collapseButton")
    arrow.setFocusPolicy(Qt.FocusPolicy.TabFocus)
    arrow.setAccessibleName(title)
    if is_dark():
        box.arrow = _LightArrow(arrow, box)  # its parent holds only the part that is Qt's
    box.setScrollOnExpand(False)
    box.setCollapsed(True)
    return box


def order_tabs(part: QWidget) -> None:
    """Make the Tab key follow the layout of the page that holds `part`."""
    while not isinstance(part, Page) and part.parentWidget():
        part = part.parentWidget()
    stops = _tab_stops(part)
    for first, second in zip(stops, stops[1:]):
        QWidget.setTabOrder(first, second)


def _tab_stops(part: Any) -> list[QWidget]:
    if isinstance(part, QLayout):
        items = [part.itemAt(position) for position in range(part.count())]
        return [stop for item in items for stop in _tab_stops(item.widget() or item.layout())]
    if part is None:
        return []
    if isinstance(part, Page):
        return [*_tab_stops(part.widget()), *_tab_stops(part.footer)]
    if isinstance(part, QgsCollapsibleGroupBoxBasic):
        return [part.findChild(QToolButton, "collapseButton"), *_tab_stops(part.layout())]
    if part.focusPolicy() in (Qt.FocusPolicy.NoFocus, Qt.FocusPolicy.ClickFocus):
        return _tab_stops(part.layout())
    return [part]


class Page(QWidget):
    """One tab of the panel: a column that scrolls, over buttons that stay where they are."""

    def __init__(self) -> None:
        super().__init__()
        self.area = QgsScrollArea()
        self.area.setWidgetResizable(True)
        self.area.setFrameShape(QFrame.Shape.NoFrame)
        self.area.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.footer = QWidget()
        self.footer.setLayout(padded(column(), self))
        self.setLayout(column(self.area, self.footer))
        self.layout().setSpacing(0)
        self.layout().setStretchFactor(self.area, 1)
        self.footer.hide()

    def fill(self, *parts: Any, footer: Sequence[Any] = ()) -> None:
        body = QWidget()
        body.setLayout(padded(column(*parts), self))
        self.area.setWidget(body)
        self.footer.layout().addLayout(column(*footer))
        self.footer.setVisible(bool(footer))
        order_tabs(self)

    def widget(self) -> QWidget:
        return self.area.widget()

    def hold(self, strip: QWidget) -> None:
        """Take in the strip of the work in hand, which grows upwards from the buttons."""
        hidden = strip.isHidden()
        self.layout().insertWidget(1, strip)
        strip.setHidden(hidden)

    def scroll_to(self, part: QWidget) -> None:
        """Bring a part into view, and its top if it is too tall, once it has been laid out."""

        def scroll() -> None:
            top = part.mapTo(self.widget(), QPoint()).y()
            self.area.ensureVisible(0, top + part.height(), 0, lines(self, 0.4))
            self.area.ensureVisible(0, top, 0, lines(self, 0.4))

        timer = QTimer(part, singleShot=True, timeout=scroll)
        timer.timeout.connect(timer.deleteLater)
        timer.start(50)


class Notice(QFrame):
    """A message in a tinted box, hidden while there is nothing to say."""

    def __init__(self) -> None:
        super().__init__()
        self.setObjectName("notice")
        self.tone = Tone.NOTE
        self._icon = QLabel()
        self._icon.setSizePolicy(QSizePolicy.Policy.Fixed, QSizePolicy.Policy.Preferred)
        self._icon.setAlignment(Qt.AlignmentFlag.AlignTop)
        self._heading = paragraph(bold=True)
        self._text = paragraph()
        self._text.setTextFormat(Qt.TextFormat.RichText)
        self._said = ("", "")
        self._words = column(self._heading, self._text)
        self.setLayout(padded(row(self._icon, self._words), self))
        self.hide()

    def add_button(self, remedy: QPushButton) -> None:
        self._words.addLayout(row(remedy, STRETCH))

    def say(self, text: str, tone: Tone = Tone.ERROR, heading: str = "") -> None:
        if (heading, text) == self._said and tone is self.tone:
            return
        self.tone, self._said = tone, (heading, text)
        if text or heading:
            self._tint(tone)
        style = f"margin: 0 0 {lines(self, 0.35)}px 0"
        body = "".join(
            f'<p style="{style}">{html.escape(line)}</p>' for line in text.splitlines() if line
        )
        for label, words in ((self._heading, heading), (self._text, body)):
            label.setText(words)
            label.setVisible(bool(words))
        self.setVisible(bool(text or heading))

    def _tint(self, tone: Tone) -> None:
        self.setStyleSheet(
            f"#notice {{ background: {css(tone.colour(38))}; border: none;"
            f" border-left: {lines(self, 0.2)}px solid {css(tone.colour())}; }}"
            f"QLabel {{ background: transparent; color: {css(ink())}; }}"
        )
        self._icon.setPixmap(tone.icon().pixmap(lines(self, 1.1)))

    def clear(self) -> None:
        self.say("", self.tone)

    def text(self) -> str:
        return "\n".join(filter(None, self._said))
