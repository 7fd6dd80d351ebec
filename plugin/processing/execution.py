"""One run of an algorithm, from its parameters to its outputs."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import QgsFeatureSink, QgsProcessingFeedback, QgsVectorLayer

from ...engine.core import Monitor, Progress
from ...engine.model import Outcome
from ...engine.results import to_json
from ...engine.tools import Tool
from .. import dependencies, styles
from ..core import Worker, cannot_write
from ..layers import feature_batches, fields_of, file_of, package_of, qgis_crs, unquoted, wkb_type
from ..running import Product, Run, named_sources
from .companions import shared_places
from .destinations import Place, check_places, place_of, saved_on_failure, write_files
from .loading import load_later
from .parameters import SUMMARY
from .reporting import Reporter, figure_values
from .values import Values


class Execution:
    """Made on the layers' thread, and run on any."""

    def __init__(self, tool: Tool, values: Values) -> None:
        dependencies.require()
        settings = unquoted(values.settings(tool.settings))
        stated = [given for given in tool.inputs if values.plain(given.key) is not None]
        inputs: dict[str, Any] = {
            given.key: values.layer_or_file(given.key) for given in stated if not given.is_path
        }
        paths = {given.key: str(values.plain(given.key)) for given in stated if given.is_path}
        endings = {output.key: output.extension or "" for output in tool.outputs}
        endings = {
            key: ending
            for key, ending in {**endings, SUMMARY: "json"}.items()
            if values.plain(key) is not None
        }
        places = {key: place_of(values, key, ending) for key, ending in endings.items()}
        places.update(shared_places(tool, places))
        self._asked = set(places)
        self._places = {key: place for key, place in places.items() if place}
        read = {key: _input_place(given) for key, given in {**inputs, **paths}.items()}
        check_places(self._places, {key: place for key, place in read.items() if place})
        self._run = Run(
            tool,
            {key: values.source(given, key, settings) for key, given in inputs.items()},
            settings,
            frozenset(places) - {"output", SUMMARY},
            named_sources(values.context.project(), inputs),
            paths=paths,
            files={key: place.path for key, place in self._places.items()},
        )

    def run(self, values: Values, feedback: QgsProcessingFeedback) -> dict[str, Any]:
        reporter = Reporter(feedback)
        outcome, products = Worker(self._work).run(reporter.report, reporter.cancelled)
        products = [product for product in products if product.output.key in self._asked]
        made = {**outcome.files, SUMMARY: to_json(outcome.summary).encode()}
        made = {key: data for key, data in made.items() if key in self._places}
        spares = {key.lower() + self._places[key].ending: data for key, data in made.items()}
        with saved_on_failure([product.content for product in products], spares):
            results = self._write(values, made, products, reporter)
        for product in products:
            load_later(values, product, results[product.output.key], bool(outcome.converged))
        reporter.conclude(self._run.tool, outcome)
        results.update(figure_values(self._run.tool, outcome))
        return {key.upper(): value for key, value in results.items()}

    def _work(self, progress: Progress) -> tuple[Outcome, list[Product]]:
        outcome = self._run.outcome(progress)
        return outcome, self._run.products(outcome)

    def _write(
        self, values: Values, made: dict[str, bytes], products: list[Product], reporter: Reporter
    ) -> dict[str, Any]:
        results: dict[str, Any] = {}
        contents = {}
        monitor = Monitor(reporter.progress, "write")
        for product in products:
            if place := self._places.get(product.output.key):
                contents[place] = product.content
            else:
                results[product.output.key] = _fill_sink(values, product, monitor)
        files = {self._places[key]: data for key, data in made.items()}
        transforms = values.context.transformContext()
        addresses = Worker(
            lambda progress: write_files(contents, files, transforms, Monitor(progress, "write"))
        ).run(reporter.report, reporter.cancelled)
        written = {key: addresses[at] for key, at in self._places.items() if at in addresses}
        return {**results, **written}


def _input_place(given: QgsVectorLayer | Path | str) -> Place | None:
    if not isinstance(given, QgsVectorLayer):
        return Place(Path(given))
    path = file_of(given)
    return None if path is None else Place(*(package_of(given) or (Path(path), "")))


def _fill_sink(values: Values, product: Product, monitor: Monitor) -> str:
    """Write to a scratch layer or a database, and return its address."""
    table = product.content.table
    sink, address = values.algorithm.parameterAsSink(
        values.parameters,
        product.output.key.upper(),
        values.context,
        fields_of(table),
        wkb_type(table, product.output.shape),
        qgis_crs(table.crs),
    )
    for done, batch in enumerate(feature_batches(table)):
        if not sink.addFeatures(batch, QgsFeatureSink.Flag.FastInsert):
            raise cannot_write(product.title, sink.lastError())
        monitor.report(done * len(batch) / len(table))
    sink.flushBuffer()
    del sink
    layer = values.context.getMapLayer(address)
    if layer is not None and layer.providerType() == "memory":
        layer.dataProvider().createSpatialIndex()
        styles.install(layer, product.content.styles)
    return address
