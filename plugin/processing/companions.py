"""Outputs that are of no use apart, such as trips and the zones that they run between."""

from __future__ import annotations

from collections.abc import Mapping

from ...engine.tools import Tool
from .destinations import Place


def shared_places(tool: Tool, places: Mapping[str, Place | None]) -> dict[str, Place]:
    """Return a layer in the main output's GeoPackage for each that has no place of its own."""
    main = places.get("output")
    if main is None:
        return {}
    is_unnamed = main.layer == main.path.stem
    return {
        output.key: Place(output.beside(main.path), output.layer)
        for output in tool.outputs
        if output.layer and (is_unnamed if output.key == "output" else not places.get(output.key))
    }
