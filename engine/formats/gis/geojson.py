"""Finds the features of a GeoJSON file that GDAL would skip without a word."""

from __future__ import annotations

import json
import re
from pathlib import Path

from ...core import InputError, tr

SUFFIXES = (".geojson", ".json")
_FEATURE = re.compile(rb'"type"\s*:\s*"Feature"')
_PARTS = (re.compile(rb'"geometry"\s*:'), re.compile(rb'"coordinates"\s*:'))


def require_features(path: Path) -> None:
    """Raise InputError unless the type of each entry in "features" is "Feature"."""
    raw = path.read_bytes()
    # Counting is far quicker than parsing, and clears nearly every file.
    if len(_FEATURE.findall(raw)) >= max(len(part.findall(raw)) for part in _PARTS):
        return
    try:
        whole = json.loads(raw.decode("utf-8-sig", "replace"), strict=False)
        # Esri's JSON has features too, but no types.
        entries = whole["features"] if whole["type"].casefold() == "featurecollection" else ()
    except (ValueError, LookupError, TypeError, AttributeError):
        return  # no collection of features, which is for GDAL to judge
    for number, entry in enumerate(entries or (), 1):
        if isinstance(entry, dict) and entry.get("type") != "Feature":
            message = tr(
                "{file}: entry {number} among its features does not have the type “Feature”, and "
                "could be left out. Correct its type.",
                file=path.name,
                number=number,
            )
            raise InputError(message)
