"""What made a result layer. It is stored with the layer in its GeoPackage."""

from __future__ import annotations

import dataclasses
import json
import math
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from ...engine.core import STORED_HINTS, InputError, Iteration, tr

FORMAT = 1
HINTS_PROPERTY = "wardrop/hints"  # a scratch layer has no file in which to keep a record


@dataclass(frozen=True)
class Record:
    """The run behind one output."""

    tool: str
    output: str  # the output's key
    settings: dict[str, Any]
    inputs: dict[str, str]  # input key -> the name of the layer or file
    files: dict[str, str]  # input key -> the name of its file; no folder, as results get passed on
    summary: dict[str, Any]
    details: dict[str, Any]  # of an assignment: its sizes, bottlenecks and problems
    verdict: list[str]
    converged: bool
    created: str  # ISO 8601, in UTC

    @property
    def doubts(self) -> list[str]:
        """The reasons not to believe the run. The first release stored none."""
        return list(self.summary.get("doubts", ()))

    def history(self) -> list[Iteration]:
        steps = self.summary["history"]
        return [Iteration(*(defined(step[key]) for key in Iteration._fields)) for step in steps]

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


def defined(value: Any) -> Any:
    """Return a stored number, with NaN in place of JSON's null."""
    return math.nan if value is None else value


def lasting_hints(hints: Mapping[str, str]) -> dict[str, str]:
    """Return the hints that a later tool needs of a result."""
    return {name: text for name, text in hints.items() if name in STORED_HINTS}


def _plain(value: Any) -> Any:
    return value.tolist() if hasattr(value, "tolist") else str(value)
