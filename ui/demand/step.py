"""A tool that makes trips from the study, as a form with a button."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterable, Mapping
from typing import Any

from qgis.PyQt.QtWidgets import QWidget

from ...engine.core import InputError, tr
from ...engine.settings import DemandSettings, Settings
from ...engine.tools import Tool
from ...plugin.running import ToolTask
from ..forms import ANY, InputPicker, SettingsForm
from ..project import Source
from ..session import Answer, Session
from ..widgets import Notice, button, column, fold

_OF_THE_STUDY = ("roads", "demand", "zones", "turns", "classes")


class Step(QWidget):
    """It shows the tool's own inputs and settings, but for those that are `elsewhere`."""

    def __init__(
        self,
        session: Session,
        tool: Tool,
        text: str,
        run: Callable[[], None],
        elsewhere: Collection[str] = (),
    ) -> None:
        super().__init__()
        self._session = session
        self.choices = choices = session.choices(tool)
        hidden = {*(each.name for each in Settings.declared()), *_OF_THE_STUDY, *elsewhere}
        own = [each for each in choices.declared.values() if each.name not in hidden]
        self.form = SettingsForm(choices, [each.name for each in own if not each.advanced])
        self.more = SettingsForm(choices, [each.name for each in own if each.advanced])
        keys = [key for key in choices.inputs if key not in hidden]
        self.pickers = {key: InputPicker(session.watch, choices, key, ANY) for key in keys}
        self.button = button(text, tr(tool.help), run, "/mActionStart.svg")
        self.notice = Notice()
        more = fold(tr("More"), *self.pickers.values(), self.more)
        self.setLayout(column(self.form, more, self.button, self.notice))
        session.runner.busy_changed.connect(self.button.setDisabled)
        session.loaded.connect(self.notice.clear)
        choices.changed.connect(self._list_fields)

    def start(
        self,
        answered: Callable[[Answer], None],
        wanted: Iterable[str] = (),
        sources: Mapping[str, Source] = {},
        values: Mapping[str, Any] = {},
    ) -> None:
        """`sources` and `values` are those that are chosen elsewhere."""
        session, choices = self._session, self.choices
        failed = session.work.routed(choices, lambda error: self.notice.say(str(error)))
        question: Any = choices.tool.settings
        self.notice.clear()
        try:
            if "demand" not in choices.inputs and "grow" not in choices.sources:
                values = {each.name: each.default for each in DemandSettings.declared()}
            settings = question.of(session.study.settings(), **{**values, **choices.given()})
            inputs = session.work.study_inputs(choices.tool, but=[*choices.sources, *sources])
            inputs.update({key: choices.open(key) for key in choices.sources})
            inputs.update({key: source.opened() for key, source in sources.items()})
        except InputError as error:
            failed(error)
            return
        chosen = {**session.study.sources, **choices.sources, **sources}
        selected = [key for key, source in chosen.items() if source.selected_only]
        task = ToolTask(choices.tool, inputs, settings, wanted, selected_only=selected)
        session.work.run(task, answered, failed)

    def _list_fields(self) -> None:
        layers = {key: source.layer() for key, source in self.choices.sources.items()}
        self.choices.columns.update(
            {k: v.fields().names() for k, v in layers.items() if v is not None}
        )
        self.choices.recognised.emit()


def adopt(session: Session, answer: Answer) -> None:
    """Make an answer's trips, and its zones if it has any, those of the study.

    The settings that said how to read the former ones would misread these.
    """
    study = session.study
    sources = {**study.sources, "demand": Source(answer.layer_ids["output"])}
    outdated = {each.name for each in DemandSettings.declared()}
    if "model_zones" in answer.layer_ids:
        sources["zones"] = Source(answer.layer_ids["model_zones"])
        outdated |= {name for name, each in study.declared.items() if each.table == "zones"}
    values = {name: value for name, value in study.values.items() if name not in outdated}
    study.load(sources, values, study.wanted)
    session.save()
