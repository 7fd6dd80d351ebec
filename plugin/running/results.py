"""A run's tables in a passing GeoPackage, written in the background for the project to adopt."""

from __future__ import annotations

import shutil
import tempfile
import weakref
from collections.abc import Mapping
from pathlib import Path
from typing import NamedTuple

from ...engine.core import Monitor
from ..core import write_errors
from ..layers.geopackage import write_package
from .run import Product


class Stored(NamedTuple):
    """One layer of the file."""

    name: str
    title: str
    rows: int
    styles: Mapping[str, str]  # name -> QML, the default first


class Results:
    """The file is deleted with this object, unless `outputs.add_results` has taken it."""

    def __init__(self, title: str, layers: dict[str, Stored]) -> None:
        self.title = title
        self.layers = layers  # by output key
        with write_errors(tempfile.gettempdir()):
            self.path = Path(tempfile.mkdtemp(prefix="wardrop-")) / "results.gpkg"
        self.discard = weakref.finalize(self, shutil.rmtree, self.path.parent, True)


def store_results(title: str, products: list[Product], monitor: Monitor) -> Results:
    layers = {
        output.key: Stored(name, label, len(table), styles)
        for output, label, (name, table, _, styles, _) in products
    }
    results = Results(title, layers)
    try:
        write_package(results.path, [product.content for product in products], monitor)
    except BaseException:
        results.discard()
        raise
    return results
