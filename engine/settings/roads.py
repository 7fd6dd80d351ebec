"""Settings that say how to read the roads."""

from __future__ import annotations

from dataclasses import dataclass

from ..messages import translatable
from .declare import Group


@dataclass(frozen=True)
class RoadSettings(Group):
    title = translatable("Roads")
