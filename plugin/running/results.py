"""A run's tables in a passing GeoPackage, written in the background for the project to adopt."""

from __future__ import annotations

import weakref
from collections.abc import Mapping
from typing import NamedTuple

from ...engine.core import Monitor, tr
from ...engine.formats import Scratch, rescuing
from ..core import write_errors
from ..layers.geopackage import save_contents, write_package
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
        with write_errors(tr("The temporary folder")):
            scratch = Scratch()
        self.path = scratch.path / "results.gpkg"
        self.discard = weakref.finalize(self, scratch.close)


def store_results(title: str, products: list[Product], monitor: Monitor) -> Results:
    layers = {
        output.key: Stored(name, label, len(table), styles)
        for output, label, (name, table, _, styles, _) in products
    }
    contents = [product.content for product in products]
    with rescuing(lambda folder: save_contents(folder, contents, {}, monitor)):
        results = Results(title, layers)
        try:
            write_package(results.path, contents, monitor)
        except BaseException:
            results.discard()
            raise
    return results
