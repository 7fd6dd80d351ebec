"""Compiling kernels, and running them on threads."""

from typing import TYPE_CHECKING

from ..core import on_first_use

if TYPE_CHECKING:
    from . import lanes
    from .cache import cache_root
    from .decorators import inlined, inner, kernel, lean_kernel, summing_kernel
    from .grain import Grain
    from .grouping import group_by
    from .heap import sift_down, sift_up
    from .lanes import LANES, WORD, atomic_add, lower_two, lowest_bit, nonzero, prefetch, u32
    from .workers import POLL_SECONDS, Workers, available_cores, pieces
else:
    __getattr__ = on_first_use(__name__, __file__)
