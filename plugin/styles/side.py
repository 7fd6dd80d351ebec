"""Which side of the road traffic keeps to."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsApplication, QgsFeatureRequest, QgsGeometry, QgsPointXY, QgsVectorLayer

VARIABLE = "wardrop_driving_side"  # a project variable: "left" or "right"

_KEEP_LEFT = (
    "AG AI AU BB BD BM BN BS BT BW CC CK CX CY DM FJ FK GB GD GG GS GY HK ID IE IM IN JE JM JP "
    "KE KI KN KY LC LK LS MO MS MT MU MV MW MY MZ NA NF NP NR NU NZ PG PK PN SB SC SG SH SR SZ "
    "TC TH TK TL TO TT TV TZ UG VC VG VI WS ZA ZM ZW "
)
_COAST_DEGREES = 0.2  # the world map is coarse, so a port may seem to lie at sea


def keeps_left(longitude: float, latitude: float) -> bool:
    """Return whether traffic keeps left at a place, going by the world map that QGIS ships."""
    path = Path(QgsApplication.pkgDataPath(), "resources", "data", "world_map.gpkg")
    options = QgsVectorLayer.LayerOptions(False)
    countries = QgsVectorLayer(f"{path.as_posix()}|layername=countries", "", "ogr", options)
    field = countries.fields().lookupField("iso_a2")
    if field < 0:
        return False
    place = QgsGeometry.fromPointXY(QgsPointXY(longitude, latitude))
    nearby = QgsFeatureRequest(place.boundingBox().buffered(_COAST_DEGREES))
    distance, code = min(
        (
            (country.geometry().distance(place), str(country[field]))
            for country in countries.getFeatures(nearby)
        ),
        default=(0.0, ""),
    )
    return distance <= _COAST_DEGREES and code in _KEEP_LEFT.split()


def left_expression(guess: bool) -> str:
    """Return an expression that is true for left-hand traffic; the project's choice comes first."""
    return f"coalesce(@{VARIABLE}, '{'left' if guess else 'right'}') = 'left'"
