"""What the user has chosen for one tool, apart from the widgets that show it."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Mapping
from typing import Any, NamedTuple

from qgis.core import QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import QObject, pyqtSignal

from ...engine.core import InputError, tr
from ...engine.settings import PRESETS, USUAL_GAP
from ...engine.tools import Tool


class Source(NamedTuple):
    """A layer of the project or a file. It holds no layer, since QGIS may delete that."""

    layer_id: str = ""
    path: str = ""
    selected_only: bool = False

    def layer(self) -> QgsVectorLayer | None:
        return QgsProject.instance().mapLayer(self.layer_id) if self.layer_id else None

    def opened(self) -> QgsVectorLayer | str | None:
        return self.path or self.layer()


class Choices(QObject):
    """A tool's inputs and settings. Any number of widgets may show and edit the same one."""

    changed = pyqtSignal()  # by the user or by loading a project
    edited = pyqtSignal()  # by the user
    recognised = pyqtSignal()  # `guesses` or `columns` are new

    def __init__(self, tool: Tool, parent: QObject) -> None:
        super().__init__(parent)
        self.tool = tool
        self.inputs = {declared.key: declared for declared in tool.inputs}
        self.declared = {declared.name: declared for declared in tool.settings.declared()}
        self.sources: dict[str, Source] = {}
        self.values: dict[str, Any] = {}  # only those that differ from their default
        self.defaults: dict[str, Any] = {}  # where the panel has another than the tool
        self.wanted: frozenset[str] = frozenset()  # the optional outputs
        self.guesses: dict[str, str] = {}  # by setting
        self.columns: dict[str, list[str]] = {}  # by input

    def source(self, key: str) -> Source:
        return self.sources.get(key, Source())

    def default(self, name: str) -> Any:
        """Return what a setting is unless the user gives it, which the preset has a say in."""
        preset = PRESETS.get(str(self.values.get("preset")), {})
        if name == "gap" and name not in preset and self.value("method") != "exact":
            return getattr(self.tool.settings, "usual_gap", USUAL_GAP)
        return preset.get(name, self.defaults.get(name, self.declared[name].default))

    def value(self, name: str) -> Any:
        return self.values.get(name, self.default(name))

    def given(self) -> dict[str, Any]:
        """Return the settings that the tool has to be told."""
        return {**self.defaults, **self.values}

    def guess_label(self, name: str) -> str:
        """Return the field or unit that was recognised for a setting, in words; "" for none."""
        guess = self.guesses.get(name, "")
        labels = self.declared[name].choices if name in self.declared else {}
        return tr(labels[guess]) if guess in labels else guess

    def set_source(self, key: str, source: Source) -> None:
        if source == self.source(key):
            return
        self.sources[key] = source
        if source == Source():
            del self.sources[key]
        self._edit()

    def set_value(self, name: str, value: Any) -> None:
        values = {**self.values, name: value}
        if value == self.default(name):
            del values[name]
        if values != self.values:
            self.values = values
            self._edit()

    def set_wanted(self, key: str, wanted: bool) -> None:
        self.wanted = self.wanted | {key} if wanted else self.wanted - {key}
        self._edit()

    def load(
        self, sources: Mapping[str, Source], values: Mapping[str, Any], wanted: Iterable[str] = ()
    ) -> None:
        self.sources, self.values, self.wanted = dict(sources), dict(values), frozenset(wanted)
        self.changed.emit()

    def settings(self) -> Any:
        """Return the tool's settings, or raise InputError."""
        return self.tool.settings(**self.values)

    def opened(self, tool: Tool, but: Collection[str] = ()) -> dict[str, Any]:
        """Return the layer or path of each chosen input that a tool takes, or raise InputError."""
        taken = [each for each in tool.inputs if each.key in self.inputs and each.key not in but]
        found = {each.key: self.open(each.key) for each in taken}
        for declared in taken:
            if declared.required and found[declared.key] is None:
                raise InputError(tr("Choose a layer or a file here first."), declared.key)
        return {key: opened for key, opened in found.items() if opened is not None}

    def open(self, key: str) -> QgsVectorLayer | str | None:
        """Return one input. One that has vanished is an error: the run would differ without it."""
        source = self.source(key)
        if source.layer_id and source.layer() is None:
            message = tr(
                "The layer that was chosen as “{input}” is no longer in the project. Choose "
                "another, or the empty entry.",
                input=tr(self.inputs[key].label),
            )
            raise InputError(message, key)
        return source.opened()

    def selected_only(self) -> frozenset[str]:
        return frozenset(key for key, source in self.sources.items() if source.selected_only)

    def _edit(self) -> None:
        self.changed.emit()
        self.edited.emit()
