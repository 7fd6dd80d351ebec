"""Choosing a layer or a file, with what was recognised in it and what is wrong with it."""

from __future__ import annotations

import functools
import html
from pathlib import Path
from typing import Any

from qgis.core import Qgis, QgsMapLayerProxyModel, QgsProject, QgsSettings
from qgis.gui import QgsMapLayerComboBox
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QCheckBox, QFileDialog, QWidget

from ...engine.core import tr
from ...engine.formats.kinds import name_patterns
from ...plugin.core import number
from ..project import Choices, ProjectWatch, Source, source_of_file
from ..widgets import STRETCH, Notice, column, icon_button, narrow, paragraph, row, tip
from .form import Remedy

LINES = QgsMapLayerProxyModel.Filter.LineLayer
PLACES = QgsMapLayerProxyModel.Filter.PointLayer | QgsMapLayerProxyModel.Filter.PolygonLayer
TABLES = QgsMapLayerProxyModel.Filter.NoGeometry
ANY = QgsMapLayerProxyModel.Filter.VectorLayer

# From QGIS 3.34, joined filters are a plain number, which the combo box no longer wants.
_FILTERS = getattr(Qgis, "LayerFilters", None) or QgsMapLayerProxyModel.Filters
_MADE_AS_INPUT = {
    ("first_model", "model_zones"),
    *((tool, "output") for tool in ("first_model", "distribute", "estimate", "generate")),
}
_LAST_FOLDER = "wardrop/last_folder"


def ask_for_file(
    parent: QWidget, title: str, filters: str, new_name: str = "", *, adds: bool = False
) -> str:
    """Ask for a file to open or, given a name to suggest, for one to write. "" is no answer.

    `adds` is for a writer that adds to an existing file, so that nobody is asked to replace it.
    """
    folder = QgsProject.instance().homePath() or QgsSettings().value(_LAST_FOLDER, str(Path.home()))
    dialog = QFileDialog(parent, title, folder, filters)
    if new_name:
        dialog.setAcceptMode(QFileDialog.AcceptMode.AcceptSave)
        dialog.setDefaultSuffix(Path(new_name).suffix[1:])
        dialog.setOption(QFileDialog.Option.DontConfirmOverwrite, adds)
        dialog.selectFile(new_name)
        dialog.filterSelected.connect(functools.partial(_follow_filter, dialog))
    else:
        dialog.setFileMode(QFileDialog.FileMode.ExistingFile)
    path = dialog.selectedFiles()[0] if dialog.exec() else ""
    dialog.deleteLater()
    if path:
        QgsSettings().setValue(_LAST_FOLDER, str(Path(path).parent))
    return str(path)


def _follow_filter(dialog: QFileDialog, chosen: str) -> None:
    suffix = chosen.rpartition("*")[2].rstrip(")")
    dialog.setDefaultSuffix(suffix[1:])
    for path in dialog.selectedFiles():
        if Path(path).suffix and not Path(path).is_dir():
            dialog.selectFile(Path(path).with_suffix(suffix).name)


def _unbroken(text: str) -> str:
    """Return text as HTML that fits on a line; Qt would break it after a hyphen."""
    return html.escape(text if len(text) <= 36 else text[:35] + "…").replace("-", "\u2011")


class InputPicker(QWidget):
    """One input. The combo box only shows the choice: left alone, QGIS would move it to a
    neighbouring layer when its own is removed.
    """

    def __init__(
        self, watch: ProjectWatch, choices: Choices, key: str, kinds: Any, takes_files: bool = False
    ) -> None:
        super().__init__()
        self.choices = choices
        self.key = key
        self._watch = watch
        self._shown = Source()
        self._title = tr(choices.inputs[key].label)
        self.combo = self._make_combo(kinds)
        self.selected_only = QCheckBox()
        self.selected_only.clicked.connect(self._restrict)
        self.guesses: dict[str, str] = {}
        self._guessed = paragraph(quiet=True)
        self._guessed.setTextFormat(Qt.TextFormat.RichText)
        self._guessed.hide()
        self.warning = Notice()
        self.remedy = Remedy(choices)
        chooser = row(self.combo)
        if takes_files:
            chooser.addWidget(
                icon_button("/mActionFileOpen.svg", tr("Choose a file"), self._browse)
            )
        parts = (chooser, self.selected_only, self._guessed, self.warning, self.remedy)
        self.setLayout(column(self._heading(), *parts))
        choices.changed.connect(self._sync)
        watch.layers_changed.connect(self._sync)
        watch.selection_changed.connect(self._show_selection)
        self._sync()

    def _heading(self) -> Any:
        declared = self.choices.inputs[self.key]
        heading = row(paragraph(self._title, bold=True, wrap=False))
        if not declared.required:
            heading.addWidget(paragraph(tr("optional"), quiet=True, wrap=False))
        return row(heading, STRETCH)

    def _make_combo(self, kinds: Any) -> QgsMapLayerComboBox:
        combo = narrow(QgsMapLayerComboBox())
        combo.setFilters(_FILTERS(kinds))
        combo.setAllowEmptyLayer(True)
        combo.setToolTip(tip(tr(self.choices.inputs[self.key].help)))
        combo.setAccessibleName(self._title)
        combo.activated.connect(self._activated)
        return combo

    def candidates(self) -> list[Any]:
        return [layer for layer in map(self.combo.layer, range(self.combo.count())) if layer]

    def choose(self, source: Source) -> None:
        self.choices.set_source(self.key, source)

    def show_guesses(self, fields: dict[str, str]) -> None:
        """Show the field that is used for each label. A line breaks between them, not within."""
        self.guesses = fields
        parts = [
            f"<nobr>{_unbroken(label)}: <b>{_unbroken(field)}</b></nobr>"
            for label, field in fields.items()
        ]
        self._guessed.setText("&nbsp;&nbsp;·&nbsp; ".join(parts))
        self._guessed.setVisible(bool(fields))

    def _activated(self, index: int) -> None:
        layer = self.combo.layer(index)
        if layer is not None and layer.id() != self.choices.source(self.key).layer_id:
            self.choose(Source(layer.id()))
        elif index == 0:
            self.choose(Source())

    def _browse(self) -> None:
        readable = tr("All that Wardrop reads ({patterns})", patterns=name_patterns(self.key))
        if path := ask_for_file(self, self._title, readable + ";;" + tr("All files (*)")):
            self.choose(source_of_file(path, self.key))

    def _restrict(self, checked: bool) -> None:
        self.choose(self.choices.source(self.key)._replace(selected_only=checked))

    def _sync(self) -> None:
        source = self.choices.source(self.key)
        layers = QgsProject.instance().mapLayers().values()
        records = {layer: self._watch.record(layer) for layer in layers}
        results = [k for k, v in records.items() if v and (v.tool, v.output) not in _MADE_AS_INPUT]
        self.combo.setExceptedLayerList(
            [layer for layer in results if layer.id() != source.layer_id]
        )
        self.combo.setAdditionalItems([Path(source.path).name] if source.path else [])
        if source.path:
            name = Path(source.path).name
            rows = range(self.combo.count())
            found = (n for n in rows if self.combo.itemText(n) == name and not self.combo.layer(n))
            self.combo.setCurrentIndex(next(found, 0))
        elif source.layer() is None:
            self.combo.setCurrentIndex(0)
        else:
            self.combo.setLayer(source.layer())
        if source[:2] != self._shown[:2]:
            self.remedy.reset()
        self._shown = source
        self._show_selection()

    def _show_selection(self) -> None:
        source = self.choices.source(self.key)
        layer = source.layer()
        count = layer.selectedFeatureCount() if layer else 0
        self.selected_only.setText(tr("Selected features only ({count})", count=number(count)))
        self.selected_only.setChecked(source.selected_only)
        self.selected_only.setVisible(bool(count) or source.selected_only)
