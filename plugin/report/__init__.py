"""Results on paper: the report, as HTML or PDF, and print layouts."""

from typing import TYPE_CHECKING

from ...engine.core import on_first_use

if TYPE_CHECKING:
    from .layout import print_layout
    from .reported import Reported
    from .task import ReportTask
else:
    __getattr__ = on_first_use(__name__, __file__)
