"""Open Matrix files."""

from typing import TYPE_CHECKING

from ...core import on_first_use

if TYPE_CHECKING:
    from .matrices import read_omx, require_omx_writer, write_omx
else:
    __getattr__ = on_first_use(__name__, __file__)
