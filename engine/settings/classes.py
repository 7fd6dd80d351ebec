"""Settings that say how to read the vehicle classes."""

from __future__ import annotations

from dataclasses import dataclass

from ..messages import translatable
from .declare import Group


@dataclass(frozen=True)
class ClassSettings(Group):
    title = translatable("Vehicle classes")
