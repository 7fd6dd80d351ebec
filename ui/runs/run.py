"""One run of the study, and what it was made from."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any, NamedTuple

from qgis.core import QgsProject, QgsVectorLayer

from ...engine.analysis.scenarios import Scenario
from ...engine.core import tr
from ..project import full_name


class Stamp(NamedTuple):
    """All that decides a run's flows."""

    settings: str  # JSON, with the vehicle classes
    scenario: str  # JSON, with the settings of scenarios; empty for the base
    versions: dict[str, str]  # of each input; equal versions hold equal data
    digests: dict[str, str]  # of each input's data, once that has been read


@dataclass(eq=False)
class Run:
    """The base, a scenario, or some other layer of flows. It may have no result yet."""

    scenario: Scenario | None = None
    is_other: bool = False  # made by Processing, or kept from before: it cannot be run again
    layer_ids: dict[str, str] = field(default_factory=dict)  # by output key
    answer_ids: list[str] = field(default_factory=list)  # the layers that were made from it
    stamp: Stamp | None = None  # None where it is not known
    seconds: float | None = None  # that it took
    handle: Any = None  # a scenario's equilibrium, for questions about it
    stale: str = ""  # why it is out of date, if it is

    @property
    def name(self) -> str:
        if self.scenario is not None:
            return self.scenario.name
        flows = self.flows()
        return full_name(flows) if self.is_other and flows is not None else tr("Base")

    @property
    def title(self) -> str:
        """Return the name of its group in the layer list."""
        return self.name if self.scenario is None else tr("What if: {scenario}", scenario=self.name)

    def layer(self, key: str) -> QgsVectorLayer | None:
        return QgsProject.instance().mapLayer(self.layer_ids.get(key, ""))

    def layers(self) -> list[QgsVectorLayer]:
        return [layer for layer in map(self.layer, self.layer_ids) if layer is not None]

    def flows(self) -> QgsVectorLayer | None:
        return self.layer("output" if self.scenario is None else "flows")

    def difference(self) -> QgsVectorLayer | None:
        return None if self.scenario is None else self.layer("output")

    @property
    def has_result(self) -> bool:
        return self.flows() is not None

    @property
    def is_empty(self) -> bool:
        return self.scenario is not None and self.scenario.is_empty

    @property
    def is_due(self) -> bool:
        """Return whether running it would tell something new."""
        if self.is_other or self.is_empty:
            return False
        return bool(self.stale) or not self.has_result
