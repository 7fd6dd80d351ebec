"""Coordinate reference systems, as far as the engine needs them."""

from __future__ import annotations

from .arrays import Floats


class Crs:
    """A CRS that converts to and from WGS 84 degrees with pyproj.

    pyproj's transforms crash QGIS on its pooled threads, so the plugin passes a subclass that uses
    QGIS's own. Engine code must therefore convert coordinates through these methods alone.
    """

    def __init__(self, definition: str) -> None:
        self.definition = definition  # WKT, or a code such as "EPSG:27700"

    def sibling(self, definition: str) -> Crs:
        """Return another CRS that converts in the same way as this one."""
        return Crs(definition)

    def to_degrees(self, x: Floats, y: Floats) -> tuple[Floats, Floats]:
        """Return longitudes and latitudes; they are not finite where conversion fails."""
        return _transform(self.definition, "EPSG:4326", x, y)

    def from_degrees(self, longitude: Floats, latitude: Floats) -> tuple[Floats, Floats]:
        return _transform("EPSG:4326", self.definition, longitude, latitude)

    def driving_side(self, x: float, y: float) -> str:
        """Return "left" or "right" for traffic at a place, or "" without a map of countries."""
        return ""

    def to(self, target: Crs, x: Floats, y: Floats) -> tuple[Floats, Floats]:
        if target.definition == self.definition:
            return x, y
        return target.from_degrees(*self.to_degrees(x, y))


def _transform(source: str, target: str, x: Floats, y: Floats) -> tuple[Floats, Floats]:
    from pyproj import Transformer  # loads pyproj

    new_x, new_y = Transformer.from_crs(source, target, always_xy=True).transform(x, y)
    return new_x, new_y
