"""What if: change roads that are selected on the map, and see the difference."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsFeatureRequest, QgsVectorLayer

from ...engine.analysis.scenarios import Change
from ...engine.core import InputError, Notes, as_text, tr
from ...engine.network.roads import recognise
from ...engine.tools import WHATIF
from ...plugin.core import number
from ...plugin.layers import sample, unquoted
from ..forms import LINES, InputPicker, SettingsForm
from ..project import Source, bring_forward, group_of
from ..session import Answer, QuestionPage, Session
from ..widgets import STRETCH, Notice, Tone, button, fold, gap, main_button, paragraph, row
from .scenario_list import ScenarioList

_DRAFT = ("action", "direction", "value", "factor")  # of the change that is about to be added


class WhatIfPage(QuestionPage):
    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self.choices = choices = session.choices(WHATIF)
        self.scenarios = ScenarioList(session)
        self.select_button = button(
            tr("Select roads"),
            tr("Click a road or drag a box on the map. Hold Shift to select more."),
            self._start_selecting,
            "/mActionSelectRectangle.svg",
        )
        self.selected = paragraph(quiet=True)
        self.draft = SettingsForm(choices, _DRAFT[:2])
        self.amounts = SettingsForm(choices, _DRAFT[2:])
        self.add_button = button(tr("Add to scenario"), "", self._add_change, "/symbologyAdd.svg")
        self.draft_notice = Notice()
        self.new_roads = InputPicker(session.watch, choices, "new_roads", LINES)
        self.run_button = main_button(tr("Run scenario"), tr(WHATIF.help), self.run)
        self._lay_out()
        self.scenarios.switched.connect(self._switched)
        choices.edited.connect(self._store_new_roads)
        choices.changed.connect(self._refresh)
        session.runner.busy_changed.connect(self._refresh)
        for signal in (session.watch.selection_changed, session.watch.layers_changed):
            signal.connect(self._refresh)

    def _lay_out(self) -> None:
        selecting = row(self.select_button)
        selecting.addWidget(self.selected, 1)
        more = fold(tr("Precision"), SettingsForm(self.choices, ["gap", "join_distance"]))
        self.fill(
            self.scenarios, gap(), paragraph(tr("Changes to roads"), bold=True), selecting,
            self.draft, self.amounts, row(STRETCH, self.add_button), self.draft_notice,
            self.scenarios.listing, gap(), self.new_roads, more, self.run_button, self.notice,
            self.answer_box, STRETCH,
        )  # fmt: skip

    def run(self) -> None:
        scenario = self.scenarios.current()
        if not scenario.changes and not scenario.new_roads:
            message = tr(
                "The scenario is empty. Add a change to it, or choose a layer of new roads."
            )
            self.show_error(InputError(message))
            return
        undrafted = {name: self.choices.declared[name].default for name in _DRAFT}
        self.session.ask(
            self.choices,
            lambda answer: self._answered(answer, scenario.name),
            self.show_error,
            ["flows", "totals"],
            scenario=scenario.to_json(),
            **undrafted,
        )

    def _answered(self, answer: Answer, name: str) -> None:
        if (group := group_of(answer.layer())) is not None:
            title = tr("What if: {scenario}", scenario=name)
            earlier = sum(each.name().startswith(title) for each in group.parent().findGroups())
            group.setName(f"{title} ({earlier + 1})" if earlier else title)
        tone = Tone.WARNING if answer.outcome.figures["trips_cut_off"] else Tone.NOTE
        self.show_answer(answer, replace=False, tone=tone)

    def _road_layers(self) -> list[QgsVectorLayer]:
        """Return the layers on which roads may be selected, the active one first."""
        roads = self.session.study.source("roads")
        # A selection that says which roads exist cannot also say which of them to change.
        layers = [self.session.flows(), None if roads.selected_only else roads.layer()]
        layers += [self.answer.layer()] if self.answer is not None else []
        usable = [layer for layer in layers if layer is not None and layer.isSpatial()]
        return sorted(usable, key=lambda layer: layer is not self.session.iface.activeLayer())

    def _layer_with_selection(self) -> QgsVectorLayer | None:
        return next((each for each in self._road_layers() if each.selectedFeatureCount()), None)

    def _selected_roads(self, layer: QgsVectorLayer) -> tuple[str, ...]:
        is_roads = layer is self.session.study.source("roads").layer()
        field = self._id_field(layer) if is_roads else "road_id"
        request = QgsFeatureRequest().setFlags(QgsFeatureRequest.Flag.NoGeometry)
        features = sorted(layer.getSelectedFeatures(request), key=lambda feature: feature.id())
        ids: list[Any] = [feature[field] if field else feature.id() for feature in features]
        return tuple(dict.fromkeys(map(as_text, ids)))

    def _id_field(self, roads: QgsVectorLayer) -> str:
        """Ask the engine now: feature ids taken in place of a field would name other roads."""

        settings, notes = unquoted(self.session.study.settings()), Notes()
        recognise(sample(roads, "roads", settings), settings, notes)
        return notes.chosen.get("road_id_field", "")

    def _start_selecting(self) -> None:
        layer = next(iter(self._road_layers()))
        if self.session.watch.record(layer):
            bring_forward(self.session.watch, layer)
        self.session.iface.setActiveLayer(layer)
        self.session.iface.actionSelect().trigger()

    def _add_change(self) -> None:
        layer = self._layer_with_selection()
        if layer is None:
            return
        action, direction, value, factor = map(self.choices.value, _DRAFT)
        amounts = {} if action == "close" else {"value": value, "factor": factor}
        try:
            for name, amount in amounts.items():
                self.choices.declared[name].check(amount)
            change = Change(action, self._selected_roads(layer), direction, **amounts)
        except InputError as error:
            self.draft_notice.say(str(error))
            return
        self.draft_notice.clear()
        self.scenarios.edit(changes=(*self.scenarios.current().changes, change))
        layer.removeSelection()

    def _switched(self) -> None:
        layer_id = self.scenarios.current().new_roads
        if layer_id != self.choices.source("new_roads").layer_id:
            self.choices.load(
                {"new_roads": Source(layer_id)} if layer_id else {}, self.choices.values
            )
        self.answer_box.hide()
        self.notice.clear()

    def _store_new_roads(self) -> None:
        layer_id = self.choices.source("new_roads").layer_id
        if layer_id != self.scenarios.current().new_roads:
            self.scenarios.edit(new_roads=layer_id)

    def _refresh(self) -> None:
        layer = self._layer_with_selection()
        self.selected.setText(
            tr("None selected")
            if layer is None
            else tr(
                "{count} selected in {layer}",
                count=number(layer.selectedFeatureCount()),
                layer=layer.name(),
            )
        )
        self.select_button.setEnabled(bool(self._road_layers()))
        self.add_button.setEnabled(layer is not None)
        self.amounts.setVisible(self.choices.value("action") != "close")
        self.run_button.setEnabled(self.session.runner.task is None)
