"""A file that the user has picked, as a layer if it is one."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsProject, QgsProviderRegistry, QgsProviderSublayerDetails, QgsWkbTypes

from .choices import Source

_GIS_SUFFIXES = (".gpkg", ".shp", ".geojson", ".fgb", ".sqlite")
_SHAPES = QgsWkbTypes.GeometryType
_FITTING = {
    "roads": (_SHAPES.LineGeometry,),
    "zones": (_SHAPES.PolygonGeometry, _SHAPES.PointGeometry),
}


def source_of_file(path: str, key: str) -> Source:
    """Add a GIS file's layers that could be this input to the project, and choose the first.

    As layers they can be seen, edited and changed for another. Any other file stays a path.
    """
    if not path.lower().endswith(_GIS_SUFFIXES):
        return Source(path=path)
    found = QgsProviderRegistry.instance().providerMetadata("ogr").querySublayers(path)
    shapes = _FITTING.get(key, (_SHAPES.NullGeometry,))
    named = [each for each in found if each.name().lower() == key]
    fitting = [each for each in found if QgsWkbTypes.geometryType(each.wkbType()) in shapes]
    project = QgsProject.instance()
    options = QgsProviderSublayerDetails.LayerOptions(project.transformContext())
    layers = []
    for details in named or fitting or found:
        there = [each for each in project.mapLayers().values() if each.source() == details.uri()]
        layer = there[0] if there else details.toLayer(options)
        if layer.isValid():
            layer.setName(layer.name() or Path(path).stem)
            layers.append(layer if there else project.addMapLayer(layer))
    return Source(layers[0].id()) if layers else Source(path=path)
