"""Questions asked of a study."""

from typing import TYPE_CHECKING

from ..core import on_first_use

if TYPE_CHECKING:
    from .choose import split_place
    from .study import prepare
else:
    __getattr__ = on_first_use(__name__, __file__)
