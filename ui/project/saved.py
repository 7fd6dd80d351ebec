"""The panel's choices as they are stored in the project."""

from __future__ import annotations

import json
from collections.abc import Mapping
from typing import Any, NamedTuple

from qgis.core import QgsProject

from ...engine.analysis.scenarios import Scenario
from ...engine.core import InputError, tr
from .choices import Source

FORMAT = 1
SCOPE, KEY = "Wardrop", "/panel"


class SavedTool(NamedTuple):
    sources: Mapping[str, Source] = {}
    values: Mapping[str, Any] = {}  # the settings that differ from their defaults
    wanted: frozenset[str] = frozenset()


class Saved(NamedTuple):
    tools: Mapping[str, SavedTool] = {}  # by the tool's name
    classes: tuple[dict[str, str], ...] = ()
    scenarios: tuple[Scenario, ...] = ()


def write(project: QgsProject, saved: Saved) -> None:
    content = {
        "format": FORMAT,
        "tools": {
            name: _from_tool(project, tool) for name, tool in saved.tools.items() if any(tool)
        },
        "classes": saved.classes,
        "scenarios": [json.loads(scenario.to_json()) for scenario in saved.scenarios],
    }
    text = json.dumps(content, ensure_ascii=False)
    if text != project.readEntry(SCOPE, KEY)[0]:
        project.writeEntry(SCOPE, KEY, text)


def is_in(project: QgsProject) -> bool:
    return bool(project.readEntry(SCOPE, KEY)[0])


def read(project: QgsProject) -> Saved:
    """Return what the project holds, or raise InputError."""
    if not is_in(project):
        return Saved()
    try:
        content = json.loads(project.readEntry(SCOPE, KEY)[0])
        if content["format"] <= FORMAT:
            return Saved(
                {name: _to_tool(project, tool) for name, tool in content["tools"].items()},
                tuple({key: str(cell) for key, cell in row.items()} for row in content["classes"]),
                tuple(Scenario.from_json(json.dumps(stored)) for stored in content["scenarios"]),
            )
    except (ValueError, TypeError, KeyError, AttributeError):
        raise InputError(tr("The Wardrop settings in this project are damaged.")) from None
    raise InputError(
        tr("This project's settings were saved by a newer Wardrop. Update the plugin to use them.")
    )


def _from_tool(project: QgsProject, tool: SavedTool) -> dict[str, Any]:
    inputs = {
        key: {"file": project.writePath(source.path)}
        if source.path
        else {"layer": source.layer_id, "selected_only": source.selected_only}
        for key, source in tool.sources.items()
    }
    return {"inputs": inputs, "settings": tool.values, "outputs": sorted(tool.wanted)}


def _to_tool(project: QgsProject, stored: dict[str, Any]) -> SavedTool:
    sources = {
        key: Source(path=project.readPath(source["file"]))
        if "file" in source
        else Source(str(source["layer"]), selected_only=bool(source["selected_only"]))
        for key, source in stored["inputs"].items()
    }
    return SavedTool(sources, dict(stored["settings"]), frozenset(stored["outputs"]))
