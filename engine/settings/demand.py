"""Settings that say how to read the demand."""

from __future__ import annotations

from dataclasses import dataclass

from ..messages import translatable
from .declare import Group


@dataclass(frozen=True)
class DemandSettings(Group):
    title = translatable("Demand")
