"""Installs the Python packages that QGIS lacks, and calls the engine wherever it can run."""

from typing import TYPE_CHECKING

from ...engine.core import on_first_use

if TYPE_CHECKING:
    from .calling import end_engine, in_engine
    from .needs import Lack
    from .status import activate, can_install, explain, manual_steps, missing, require
    from .task import InstallTask
else:
    __getattr__ = on_first_use(__name__, __file__)
