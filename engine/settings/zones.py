"""Settings that say how to read the zones."""

from __future__ import annotations

from dataclasses import dataclass

from ..messages import translatable
from .declare import Group


@dataclass(frozen=True)
class ZoneSettings(Group):
    title = translatable("Zones")
