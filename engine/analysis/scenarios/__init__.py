"""Changes to the roads, and what each does to the base."""

from typing import TYPE_CHECKING

from ...core import on_first_use

if TYPE_CHECKING:
    from .appraisal import Plan, appraise, make_plan
    from .changes_table import read_scenarios
    from .edits import closure
    from .preload import warn_of_lost_preload
    from .scenario import WITHOUT_AMOUNT, Change, DrawnRoad, Scenario
    from .whatif import what_if
else:
    __getattr__ = on_first_use(__name__, __file__)
