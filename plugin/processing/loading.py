"""Has Processing add an output to the project with its name and its styles."""

from __future__ import annotations

from collections.abc import Mapping

from qgis.core import (
    QgsMapLayer,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingLayerPostProcessorInterface,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
)

from .. import styles
from ..running import Product, titled
from .values import Values

# Processing does not keep the Python side of a post-processor alive.
_waiting: set[Styler] = set()


class Styler(QgsProcessingLayerPostProcessorInterface):
    """Styles a layer once it is loaded, whether from the toolbox, a batch or a model."""

    def __init__(self, documents: Mapping[str, str], converged: bool) -> None:
        super().__init__()
        self._documents = documents
        self._converged = converged
        _waiting.add(self)

    def postProcessLayer(
        self, layer: QgsMapLayer, _context: QgsProcessingContext, _feedback: QgsProcessingFeedback
    ) -> None:
        styles.install(layer, self._documents)
        layer.setName(titled(layer.name(), self._converged))
        layer.triggerRepaint()
        self._documents = {}


def load_later(values: Values, product: Product, address: str, converged: bool) -> None:
    """Arrange the loading of an output, if the user asked for that."""
    key, context = product.output.key.upper(), values.context
    definition = values.parameters.get(key)
    if not isinstance(definition, QgsProcessingOutputLayerDefinition):
        return
    layers = context.layersToLoadOnCompletion()
    if key != "OUTPUT" and not len(product.content.table):
        if layers.pop(address, None) is not None:
            context.setLayersToLoadOnCompletion(layers)
        return
    if definition.destinationProject is None:
        return
    if address not in layers:
        name = definition.destinationName or values.algorithm.parameterDefinition(key).description()
        details = QgsProcessingContext.LayerDetails(
            name, definition.destinationProject, key, QgsProcessingUtils.LayerHint.Vector
        )
        context.addLayerToLoadOnCompletion(address, details)
    styler = Styler(product.content.styles, converged)
    context.layerToLoadOnCompletionDetails(address).setPostProcessor(styler)
