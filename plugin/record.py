"""What made a result layer. It is stored with the layer in its GeoPackage."""

from __future__ import annotations

import dataclasses
import json
from dataclasses import dataclass
from typing import Any

from ..engine.messages import InputError, tr
from ..engine.table import Table

FORMAT = 1
HINTS_PROPERTY = "wardrop/hints"  # a scratch layer has no file in which to keep a record


@dataclass(frozen=True)
class Record:
    """The run behind one output."""

    tool: str
    output: str  # the output's key
    settings: dict[str, Any]
    inputs: dict[str, str]  # input key -> the name of the layer or file
    summary: dict[str, Any]
    verdict: list[str]
    converged: bool
    created: str  # ISO 8601, in UTC
    hints: dict[str, str]  # what the table states besides its rows, such as its relative gap

    def to_json(self) -> str:
        return json.dumps({"format": FORMAT, **vars(self)}, default=_plain)

    @classmethod
    def from_json(cls, text: str) -> Record:
        """Read a record. Keys that a later version has added to the format are passed over."""
        try:
            stored = json.loads(text)
            if stored["format"] <= FORMAT:
                return cls(**{field.name: stored[field.name] for field in dataclasses.fields(cls)})
        except (ValueError, KeyError, TypeError):
            raise InputError(tr("The settings stored with this result are damaged.")) from None
        raise InputError(
            tr("This result was saved by a newer Wardrop. Update the plugin to read its settings.")
        )


def lasting_hints(table: Table) -> dict[str, str]:
    """Return the hints that a later tool needs of a result."""
    return {name: text for name, text in table.hints.items() if name == "relative_gap"}


def _plain(value: Any) -> Any:
    return value.tolist() if hasattr(value, "tolist") else str(value)
