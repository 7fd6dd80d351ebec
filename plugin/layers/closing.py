"""Answers QGIS's warning of temporary layers when it is about none but our attachments.

QGIS unpacks attachments into the temporary folder, and so takes their layers for lost. The layers
of a project that was opened are QGIS's own, and cannot be taught better. Should its words ever
change, the warning is merely shown.
"""

from __future__ import annotations

from collections.abc import Callable

from qgis.PyQt.QtCore import QCoreApplication, QEvent, QObject, Qt, QTimer
from qgis.PyQt.QtWidgets import QMessageBox, QWidget

_WARNING = (
    "This project includes one or more temporary layers. These layers are not permanently saved "
    "and their contents will be lost. Are you sure you want to proceed?"
)


class FalseAlarm(QObject):
    """Watches the main window. `is_false` says whether closing would lose nothing unasked."""

    def __init__(self, window: QWidget, is_false: Callable[[], bool]) -> None:
        super().__init__(window)
        self._is_false = is_false
        window.installEventFilter(self)
        # This also keeps the object alive: its parent holds only the part that is Qt's.
        QCoreApplication.instance().aboutToQuit.connect(lambda: window.removeEventFilter(self))

    def eventFilter(self, _window: QObject, event: QEvent) -> bool:
        box = event.child() if event.type() == QEvent.Type.ChildPolished else None
        if isinstance(box, QMessageBox):
            yes = box.button(QMessageBox.StandardButton.Yes)
            is_it = box.text() == QCoreApplication.translate("QgisApp", _WARNING)
            if is_it and yes is not None and self._is_false():
                box.setAttribute(Qt.WidgetAttribute.WA_DontShowOnScreen)
                QTimer.singleShot(0, yes.click)
        return False
