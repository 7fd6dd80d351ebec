"""The customizable hierarchy: shortcuts, customization, labels, loading and implosion."""

from typing import TYPE_CHECKING

from ...core import on_first_use

if TYPE_CHECKING:
    from .implosion import ORIGINAL, implode, sum_upward
    from .router import HierarchyRouter
else:
    __getattr__ = on_first_use(__name__, __file__)
