"""How a setting is declared. The panel, Processing and the command line are built from this."""

from __future__ import annotations

import dataclasses
import enum
import math
import numbers
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, ClassVar

from ..core import InputError, tr


class Kind(enum.Enum):
    NUMBER = "number"
    INTEGER = "integer"
    FLAG = "flag"
    CHOICE = "choice"
    TEXT = "text"
    FIELD = "field"  # the name of a column of `table`; empty means recognise it
    VALUE = "value"  # like FIELD, or one number for all rows, or in QGIS an expression


@dataclass(frozen=True)
class Setting:
    """One setting. Its flag is `--the-name` and its Processing key is `THE_NAME`."""

    kind: Kind
    default: Any  # None makes a number optional
    label: str  # in English; pass it to `tr`, like `help`, `group` and the choices' labels
    help: str
    choices: Mapping[str, str]  # value -> label; positions are public, so only append
    minimum: float | None
    maximum: float | None
    table: str | None  # the key of the input whose columns it names
    advanced: bool
    name: str = ""
    group: str = ""

    def check(self, value: Any) -> None:
        """Raise InputError unless `value` is one that this setting can take."""
        if value is None and self.default is None:
            return
        expected = self._unmet(value)
        if expected:
            message = tr(
                "The setting “{label}” is {value}, but must be {expected}.",
                label=tr(self.label),
                value=repr(value),
                expected=expected,
            )
            raise InputError(message, self.name)

    def _unmet(self, value: Any) -> str | None:
        if self.kind is Kind.FLAG:
            return None if value in (True, False) else tr("true or false")
        if self.kind is Kind.CHOICE:
            choices = ", ".join(self.choices)
            return None if value in list(self.choices) else tr("one of {choices}", choices=choices)
        if self.kind not in (Kind.NUMBER, Kind.INTEGER):
            return None if isinstance(value, str) else tr("text")
        if self.kind is Kind.INTEGER and not isinstance(value, numbers.Integral):
            return tr("a whole number")
        if not isinstance(value, numbers.Real) or not math.isfinite(value):
            return tr("a number")
        if self.minimum is not None and float(value) < self.minimum:
            return tr("at least {limit}", limit=self.minimum)
        if self.maximum is not None and float(value) > self.maximum:
            return tr("at most {limit}", limit=self.maximum)
        return None


def setting(
    kind: Kind,
    default: Any,
    label: str,
    help: str,
    *,
    choices: Mapping[str, str] | None = None,
    minimum: float | None = None,
    maximum: float | None = None,
    table: str | None = None,
    advanced: bool = True,
) -> Any:
    """Declare a field of a `Group`. `label`, `help` and the choices' labels are translatable."""
    declared = Setting(kind, default, label, help, choices or {}, minimum, maximum, table, advanced)
    return dataclasses.field(default=default, metadata={"setting": declared})


@dataclass(frozen=True)
class Group:
    """Settings that are shown under one title. Groups combine by inheritance."""

    title: ClassVar[str] = ""

    def __new__(cls, **_values: Any) -> Any:
        """Take keywords only, so that the order of settings is no part of the interface."""
        return super().__new__(cls)

    def __post_init__(self) -> None:
        for declared in self.declared():
            declared.check(getattr(self, declared.name))

    @classmethod
    def declared(cls) -> list[Setting]:
        """Return all settings, group by group, in the order in which the groups are inherited."""
        fields = {field.name: field for field in dataclasses.fields(cls)}
        found: dict[str, Setting] = {}
        for group in cls.__mro__:
            for name in vars(group):
                if name in fields and name not in found:
                    found[name] = dataclasses.replace(
                        fields[name].metadata["setting"],
                        name=name,
                        group=getattr(group, "title", ""),
                    )
        return list(found.values())
