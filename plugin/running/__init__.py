"""Runs a tool in the background, and brings its results into the project."""

from typing import TYPE_CHECKING

from ...engine.core import on_first_use

if TYPE_CHECKING:
    from .example import ExampleTask
    from .outputs import KeepTask, add_results, record_of
    from .run import Product, Run, files_called, named_sources, percent_done, titled
    from .task import Task, ToolTask, cancel_all
else:
    __getattr__ = on_first_use(__name__, __file__)
