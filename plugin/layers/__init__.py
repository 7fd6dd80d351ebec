"""QGIS's layers as the engine's tables, and tables as layers."""

from typing import TYPE_CHECKING

from ...engine.core import on_first_use

if TYPE_CHECKING:
    from . import attachments
    from .attachments import attach, drop_unused, is_attached, layer_uri, open_layer
    from .cells import fields_of, shape_name, to_geometry
    from .crs import qgis_crs
    from .expressions import column_settings, expressions_among, unquoted
    from .features import empty_layer, feature_batches, scratch_layer, wkb_type
    from .tables import (
        FileSource,
        Given,
        LayerSource,
        Source,
        file_of,
        package_of,
        sample,
        snapshot,
    )
else:
    __getattr__ = on_first_use(__name__, __file__)
