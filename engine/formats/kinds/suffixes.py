"""The endings of the files that can be read, for file pickers."""

from __future__ import annotations

from ..paths import EXCEL_SUFFIXES, OTHER_SHEET_SUFFIXES, TEXT_SUFFIXES

GIS_SUFFIXES = (".gpkg", ".shp", ".dbf", ".geojson", ".json", ".fgb", ".sqlite")
_TABLES = (*filter(None, TEXT_SUFFIXES), *EXCEL_SUFFIXES, *OTHER_SHEET_SUFFIXES, *GIS_SUFFIXES)
_MODELS = (".net", ".att", ".in", ".out", ".xml", ".gz")

READ_SUFFIXES = {
    "roads": (*_TABLES, *_MODELS, ".211", ".graphml", ".tntp", ".pbf", ".osm"),
    "demand": (*_TABLES, *_MODELS[1:], ".omx", ".tntp", ".dmd", ".mtx", ".fma", ".311"),
    "zones": (*_TABLES, *_MODELS, ".211"),
    "turns": (*_TABLES, *_MODELS, ".231", ".pbf", ".osm"),
}


def name_patterns(role: str = "") -> str:
    """Return "*.csv *.net …" for the files that can play a role, or any role."""
    every = [suffix for suffixes in READ_SUFFIXES.values() for suffix in suffixes]
    return " ".join(f"*{suffix}" for suffix in dict.fromkeys(READ_SUFFIXES.get(role, every)))
