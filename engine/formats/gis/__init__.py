"""The layers of GIS files, through GDAL."""

from typing import TYPE_CHECKING

from ...core import on_first_use

if TYPE_CHECKING:
    from .geojson import require_features
    from .gis_osgeo import count_rows, watched
    from .layers import DRIVERS, choose_layer, read_gis, usual_layers, write_gis
else:
    __getattr__ = on_first_use(__name__, __file__)
