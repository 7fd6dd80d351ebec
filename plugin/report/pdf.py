"""The report's page as a PDF, by Qt's own text layout, since QGIS ships no browser everywhere.

Each block is laid out alone and then placed. Qt's own paging loses text after a forced break, and
leaves headings at the foot of a page.
"""

from __future__ import annotations

import base64
import re
from collections.abc import Callable
from pathlib import Path
from typing import NamedTuple

from qgis.PyQt.QtCore import QBuffer, QByteArray, QIODevice, QMarginsF, QRectF, Qt
from qgis.PyQt.QtGui import (
    QColor,
    QFont,
    QImage,
    QPageLayout,
    QPageSize,
    QPainter,
    QPdfWriter,
    QTextDocument,
    QTextOption,
)
from qgis.PyQt.QtSvg import QSvgRenderer

from ...engine.core import tr

_STYLE = Path(__file__).with_name("print.css")
_DPI = 144  # the unit of all lengths here, and of the style sheet's pixels
_MARGINS_MM = QMarginsF(18, 16, 18, 10)
_FOOT = 50  # the room for the page's number
_SPACE_ABOVE = {"h2": 30, "h3": 18, "p": 5}
_SPACE = 10
_ROWS_TOGETHER = 12  # a longer table or list may go on over the page, in runs of a few rows
_FEW_ROWS = 4
_SHORT = 1000  # letters
# The page is our own, and users' text in it has no "<", so patterns can take it apart.
_BLOCK = re.compile(r"<(h[123]|p|ul|table|dl|div|svg|details)\b.*?</\1>|<(img)\b[^>]*>", re.DOTALL)
_ROW = {"table": "<tr><td.*?</tr>", "ul": "<li>.*?</li>", "div": "<p.*?</p>"}
# Qt knows only HTML 4, and draws boxes only as tables.
_SIMPLER = (
    (r"<table>", '<table width="100%" cellspacing="0" cellpadding="5">'),
    (r'<(t[dh]) class="number">', r'<\1 align="right">'),
    (r"<tr><td>([^<]{1,32})</td>", r"<tr><td><nobr>\1</nobr></td>"),
    (r"<th>", '<th align="left">'),
    (r"<dl>", '<table width="100%" cellspacing="0" cellpadding="13"><tr>'),
    (
        r"<div><dt>(.*?)</dt><dd>(.*?)</dd></div>",
        r'<td class="tile" width="25%">\1<br><big>\2</big></td>',
    ),
    (r"</dl>", "</tr></table>"),
    (
        r'(?s)<div class="verdict ?(\w*)">(.*?)</div>',
        r'<table width="100%" cellspacing="0" cellpadding="15"><tr><td class="box\1">\2</td></tr>'
        r"</table>",
    ),
)


class _Piece(NamedTuple):
    height: float
    draw: Callable[[QPainter], None]  # with its top left corner at the origin


class _Pages:
    """Pieces by page, each with its distance from the top."""

    def __init__(self, writer: QPdfWriter) -> None:
        self._style = _STYLE.read_text("utf-8")
        self.width, self.height = writer.width(), writer.height() - _FOOT
        self.pages: list[list[tuple[float, _Piece]]] = [[]]
        self._used = 0.0
        self._headings: list[tuple[int, _Piece]] = []  # they wait for the text that they head

    def add(self, tag: str, html: str) -> None:
        space = _SPACE_ABOVE.get(tag, _SPACE)
        if tag in ("h2", "h3") or ('class="subtitle"' in html and len(html) < _SHORT):
            self._headings.append((_SPACE if self._headings else space, self._text(html)))
        elif tag in ("img", "svg"):
            self._place(space, self._image(html) if tag == "img" else self._plot(html))
        elif tag in _ROW and len(re.findall(_ROW[tag], html, re.DOTALL)) > _ROWS_TOGETHER:
            self._add_rows(html, list(re.finditer(_ROW[tag], html, re.DOTALL)))
        elif tag != "details":
            self._place(space, self._text(html))

    def _add_rows(self, html: str, rows: list[re.Match[str]]) -> None:
        start, end = html[: rows[0].start()], html[rows[-1].end() :]

        def first(count: int) -> _Piece:
            return self._text(start + "".join(row[0] for row in rows[:count]) + end)

        while rows:
            count = min(_FEW_ROWS, len(rows))
            if first(count).height > self._room(_SPACE):
                self._turn()
            while count < len(rows) and first(count + 1).height <= self._room(_SPACE):
                count += 1
            if 0 < len(rows) - count < _FEW_ROWS <= count:
                count = max(len(rows) - _FEW_ROWS, _FEW_ROWS)
            self._place(_SPACE, first(count))
            rows = rows[count:]
            if rows:
                self._turn()

    def _room(self, space: int) -> float:
        waiting = sum(above + piece.height for above, piece in self._headings)
        return float(self.height - self._used - waiting - space)

    def _turn(self) -> None:
        if self.pages[-1]:
            self.pages.append([])
            self._used = 0.0

    def _place(self, space: int, piece: _Piece) -> None:
        if piece.height > self._room(space):
            self._turn()
        if piece.height > self._room(space):
            piece = _shrunk(piece, self._room(space))
        for above, each in [*self._headings, (space, piece)]:
            top = self._used + above if self.pages[-1] else 0
            self.pages[-1].append((top, each))
            self._used = top + each.height
        self._headings = []

    def _text(self, html: str) -> _Piece:
        for pattern, simpler in _SIMPLER:
            html = re.sub(pattern, simpler, html)
        document = QTextDocument()
        document.setUseDesignMetrics(True)
        document.setDefaultFont(_font(9))
        document.setDefaultStyleSheet(self._style)
        document.setDocumentMargin(0)
        if "<thead>" in html:
            option = QTextOption()  # so that a table with long words shrinks, and breaks none
            option.setWrapMode(QTextOption.WrapMode.WordWrap)
            option.setUseDesignMetrics(True)
            document.setDefaultTextOption(option)
        document.setHtml(f"<body>{html}</body>")
        document.setTextWidth(self.width)
        piece = _Piece(document.size().height(), document.drawContents)
        room = self.width + 4  # Qt rounds up the widths of columns
        return _shrunk(piece, piece.height * room / document.size().width())

    def _image(self, html: str) -> _Piece:
        image = QImage.fromData(base64.b64decode(html.partition(",")[2].partition('"')[0]))
        box = QRectF(0, 0, self.width, self.width * image.height() / image.width())
        return _Piece(box.height(), lambda painter: painter.drawImage(box, image))

    def _plot(self, svg: str) -> _Piece:
        plot = QSvgRenderer(QByteArray(svg.encode()))
        shape = plot.viewBoxF().height() / plot.viewBoxF().width()
        width = self.width * min(0.6 / shape, 1)
        box = QRectF((self.width - width) / 2, 0, width, width * shape)
        return _Piece(box.height(), lambda painter: plot.render(painter, box))


def pdf_of(html: str, title: str) -> bytes:
    file = QBuffer()
    file.open(QIODevice.OpenModeFlag.WriteOnly)
    writer = QPdfWriter(file)
    writer.setTitle(title)
    writer.setCreator("Wardrop")
    writer.setResolution(_DPI)
    writer.setPageSize(QPageSize(QPageSize.PageSizeId.A4))
    writer.setPageMargins(_MARGINS_MM, QPageLayout.Unit.Millimeter)
    laid = _Pages(writer)
    for block in _BLOCK.finditer(html.partition("<body>")[2]):
        laid.add(block[1] or block[2], block[0])
    with QPainter(writer) as painter:
        painter.setRenderHint(QPainter.RenderHint.LosslessImageRendering)
        for number, pieces in enumerate(laid.pages, 1):
            if number > 1:
                writer.newPage()
            for top, piece in pieces:
                painter.save()
                painter.translate(0, top)
                piece.draw(painter)
                painter.restore()
            page = tr("Page {page} of {pages}", page=number, pages=len(laid.pages))
            _draw_foot(painter, QRectF(0, laid.height, laid.width, _FOOT), title, page)
    return bytes(file.data())


def _shrunk(piece: _Piece, height: float) -> _Piece:
    """Make smaller what would run off the page, so that nothing is cut."""
    if height >= piece.height:
        return piece

    def draw(painter: QPainter) -> None:
        painter.scale(height / piece.height, height / piece.height)
        piece.draw(painter)

    return _Piece(height, draw)


def _draw_foot(painter: QPainter, box: QRectF, title: str, page: str) -> None:
    painter.setFont(_font(7.5))
    painter.setPen(QColor("#555c63"))
    for side, text in ((Qt.AlignmentFlag.AlignLeft, title), (Qt.AlignmentFlag.AlignRight, page)):
        painter.drawText(box, int(side | Qt.AlignmentFlag.AlignBottom), text)


def _font(points: float) -> QFont:
    font = QFont()
    font.setPixelSize(round(points * _DPI / 72))  # points would depend on the screen
    font.setHintingPreference(QFont.HintingPreference.PreferNoHinting)
    return font
