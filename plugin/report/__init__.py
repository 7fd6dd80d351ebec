"""A run as one HTML file that needs no other file, no network and no script."""

from typing import TYPE_CHECKING

from ...engine.core import on_first_use

if TYPE_CHECKING:
    from .task import ReportTask
else:
    __getattr__ = on_first_use(__name__, __file__)
