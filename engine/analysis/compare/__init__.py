"""The difference between two results."""

from typing import TYPE_CHECKING

from ...core import on_first_use

if TYPE_CHECKING:
    from .difference import (
        LABELS,
        Measure,
        change_text,
        describe,
        difference_table,
        figures,
        harm_text,
        percent,
        summary_of,
        totals_table,
        weighting,
    )
    from .saved_results import compare
else:
    __getattr__ = on_first_use(__name__, __file__)
