"""Every setting of an assignment, each declared once."""

from __future__ import annotations

from dataclasses import dataclass

from .demand import DemandSettings
from .display import DisplaySettings
from .presets import PresetSettings
from .roads import RoadSettings
from .solver import CostSettings, SolverSettings
from .turns import TurnSettings
from .zones import ZoneSettings


@dataclass(frozen=True)
class Settings(
    RoadSettings,
    DemandSettings,
    ZoneSettings,
    TurnSettings,
    CostSettings,
    SolverSettings,
    PresetSettings,
    DisplaySettings,
):
    """The settings of an assignment, given as keywords: `Settings(delay="conical")`."""
