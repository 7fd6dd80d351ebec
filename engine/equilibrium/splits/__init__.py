"""The exact method: flows on the hierarchy's choices, balanced by Newton steps."""

from typing import TYPE_CHECKING

from ...core import on_first_use

if TYPE_CHECKING:
    from .finish import Finish
    from .solved import Splits
    from .stream import Room, Stream
    from .swaps import Roads
else:
    __getattr__ = on_first_use(__name__, __file__)
