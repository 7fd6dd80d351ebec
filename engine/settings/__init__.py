"""Every setting, each declared once."""

from .analysis import (
    ACTIONS,
    DIRECTIONS,
    SCHEME_GAP,
    CompareSettings,
    DesireSettings,
    RankSettings,
    ReachSettings,
    ScenarioSettings,
    SelectLinkSettings,
    SelectZoneSettings,
    SkimSettings,
    WhatIfSettings,
)
from .counts import CountFields, CountSettings, Criteria
from .declare import Group, Kind, Setting, setting
from .demand import DemandSettings
from .display import UNITS, Units
from .generate import GenerateSettings
from .modelling import DistributeSettings, EstimateSettings, FirstModelSettings
from .presets import PRESETS
from .roads import RoadSettings
from .solver import DELAY_FUNCTIONS, EXACT_GAP, USUAL_GAP, Aim, CostSettings, SolverSettings
from .study import Settings
from .turns import TurnSettings
from .zones import ZoneSettings
