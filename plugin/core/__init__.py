"""What every other folder of the plugin needs: threads, failures, records and translation."""

from typing import TYPE_CHECKING

from ...engine.core import on_first_use

if TYPE_CHECKING:
    from . import axes, translation
    from .axes import SMALLEST_GAP, Axis, linear_axis, log_axis, number
    from .failures import explain
    from .record import HINTS_PROPERTY, Record, defined, lasting_hints
    from .translation import language
    from .worker import Worker, end_workers
    from .writing import cannot_write, write_errors
else:
    __getattr__ = on_first_use(__name__, __file__)
