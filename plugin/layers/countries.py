"""Which side of the road traffic keeps to, going by the world map that QGIS ships."""

from __future__ import annotations

import math
from pathlib import Path

from qgis.core import QgsApplication, QgsFeatureRequest, QgsGeometry, QgsPointXY, QgsVectorLayer

_KEEP_LEFT = (
    "AG AI AU BB BD BM BN BS BT BW CC CK CX CY DM FJ FK GB GD GG GS GY HK ID IE IM IN JE JM JP "
    "KE KI KN KY LC LK LS MO MS MT MU MV MW MY MZ NA NF NP NR NU NZ PG PK PN SB SC SG SH SR SZ "
    "TC TH TK TL TO TT TV TZ UG VC VG VI WS ZA ZM ZW "
)
_COAST_DEGREES = 0.2  # the world map is coarse, so a port may seem to lie at sea


def driving_side(longitude: float, latitude: float) -> str:
    """Return "left" or "right", or "" at sea and where QGIS has no world map."""
    path = Path(QgsApplication.pkgDataPath(), "resources", "data", "world_map.gpkg")
    options = QgsVectorLayer.LayerOptions(False)
    countries = QgsVectorLayer(f"{path.as_posix()}|layername=countries", "", "ogr", options)
    field = countries.fields().lookupField("iso_a2")
    if field < 0 or not math.isfinite(longitude + latitude):
        return ""
    place = QgsGeometry.fromPointXY(QgsPointXY(longitude, latitude))
    nearby = QgsFeatureRequest(place.boundingBox().buffered(_COAST_DEGREES))
    distance, code = min(
        (
            (country.geometry().distance(place), str(country[field]))
            for country in countries.getFeatures(nearby)
        ),
        default=(math.inf, ""),
    )
    if distance > _COAST_DEGREES:
        return ""
    return "left" if code in _KEEP_LEFT.split() else "right"
