"""The study's runs: the base and the scenarios, their layers, and whether they are out of date."""

from typing import TYPE_CHECKING

from ...engine.core import on_first_use

if TYPE_CHECKING:
    from .freshness import Freshness
    from .run import Run, Stamp
    from .run_list import RunList
    from .tree_marks import TreeMarks
else:
    __getattr__ = on_first_use(__name__, __file__)
