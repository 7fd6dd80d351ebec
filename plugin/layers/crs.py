"""The engine's CRS on QGIS's own transforms, because pyproj's crash QGIS's threads."""

from __future__ import annotations

import re
import struct

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsCsException,
    QgsGeometry,
)
from qgis.PyQt.QtCore import QByteArray

from ...engine.core import Crs, Floats
from .countries import driving_side

_LINE_HEADER = struct.Struct("<BII")  # byte order, geometry type, number of points
_POINTS_AT_ONCE = 250_000
_UNDEFINED = re.compile("undefined.(cartesian|geographic|srs)", re.IGNORECASE)


class QgisCrs(Crs):
    """A CRS that converts as the project does, with its choice of datum transformations."""

    def __init__(
        self,
        crs: QgsCoordinateReferenceSystem,
        context: QgsCoordinateTransformContext | None = None,
    ) -> None:
        super().__init__(crs.authid() if crs.authid().startswith("EPSG:") else full_wkt(crs))
        self.crs = QgsCoordinateReferenceSystem(crs)
        self._context = QgsCoordinateTransformContext(context or QgsCoordinateTransformContext())

    def sibling(self, definition: str) -> Crs:
        crs = QgsCoordinateReferenceSystem(definition)
        if not crs.isValid():
            raise RuntimeError(f"unknown CRS: {definition}")
        return QgisCrs(crs, self._context)

    def to_degrees(self, x: Floats, y: Floats) -> tuple[Floats, Floats]:
        return self._convert(self.crs, QgsCoordinateReferenceSystem("EPSG:4326"), x, y)

    def from_degrees(self, longitude: Floats, latitude: Floats) -> tuple[Floats, Floats]:
        degrees = QgsCoordinateReferenceSystem("EPSG:4326")
        return self._convert(degrees, self.crs, longitude, latitude)

    def driving_side(self, x: float, y: float) -> str:
        return driving_side(*np.ravel(self.to_degrees(np.array([x]), np.array([y]))).tolist())

    def to(self, target: Crs, x: Floats, y: Floats) -> tuple[Floats, Floats]:
        if target.definition == self.definition:
            return x, y
        return self._convert(self.crs, qgis_crs(target), x, y)

    def _convert(
        self,
        source: QgsCoordinateReferenceSystem,
        target: QgsCoordinateReferenceSystem,
        x: Floats,
        y: Floats,
    ) -> tuple[Floats, Floats]:
        points = np.column_stack([np.ravel(x), np.ravel(y)]).astype("<f8")
        if source != target:
            transform = QgsCoordinateTransform(source, target, self._context)
            known = np.flatnonzero(np.isfinite(points).all(axis=1) & transform.isValid())
            given, points = points, np.full_like(points, np.nan)
            for start in range(0, len(known), _POINTS_AT_ONCE):
                rows = known[start : start + _POINTS_AT_ONCE]
                points[rows] = _transformed(given[rows], transform)
        return points[:, 0].reshape(np.shape(x)).copy(), points[:, 1].reshape(np.shape(y)).copy()


def engine_crs(
    crs: QgsCoordinateReferenceSystem, context: QgsCoordinateTransformContext | None = None
) -> QgisCrs | None:
    """Return the CRS for the engine, or None where a layer has none."""
    # A GeoPackage cannot leave its CRS out, and states an undefined one instead.
    undefined = not crs.isValid() or _UNDEFINED.search(crs.toWkt()[:60])
    return None if undefined else QgisCrs(crs, context)


def qgis_crs(crs: Crs | None) -> QgsCoordinateReferenceSystem:
    """Return the CRS for QGIS, which is an invalid one where a table has none."""
    if crs is None:
        return QgsCoordinateReferenceSystem()
    if isinstance(crs, QgisCrs):
        return QgsCoordinateReferenceSystem(crs.crs)
    return QgsCoordinateReferenceSystem(crs.definition)


def full_wkt(crs: QgsCoordinateReferenceSystem) -> str:
    return crs.toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED_GDAL)


def _transformed(points: Floats, transform: QgsCoordinateTransform) -> Floats:
    """Convert the points as the vertices of one line, which is one call for all of them."""
    # QGIS raises for a lone point that fails but marks those among several, so we repeat one.
    vertices = np.vstack([points, points[:1]])
    line = QgsGeometry()
    line.fromWkb(QByteArray(_LINE_HEADER.pack(1, 2, len(vertices)) + vertices.tobytes()))
    try:
        line.transform(transform)
    except QgsCsException:
        return np.full_like(points, np.nan)
    return np.frombuffer(line.asWkb().data(), "<f8", offset=_LINE_HEADER.size).reshape(-1, 2)[:-1]
