"""QGIS hands over lists, records and files in its own way, and the sources must not mind."""

import json

from qgis.core import QgsVectorLayer
from support.files import save
from support.roads import assumed, ends
from wardrop.engine import build_network
from wardrop.plugin.layers import snapshot


def test_overture_as_a_layer(qgis_app, tmp_path):
    properties = {
        "id": "s",
        "class": "primary",
        "names": {"primary": "King's Road", "common": None, "rules": [{"value": "x"}]},
        "connectors": [{"connector_id": "a", "at": 0}, {"connector_id": "b", "at": 1}],
        "speed_limits": [{"max_speed": {"value": 30, "unit": "km/h"}, "between": None}],
        "access_restrictions": [{"access_type": "denied", "when": {"heading": "forward"}}],
    }
    line = {"type": "LineString", "coordinates": [[9, 50], [9.01, 50]]}
    feature = {"type": "Feature", "properties": properties, "geometry": line}
    text = json.dumps({"type": "FeatureCollection", "features": [feature]})
    layer = QgsVectorLayer(str(save(tmp_path, "segments.geojson", text)), "segments", "ogr")
    network = build_network(snapshot(layer, "roads").read())
    assert (ends(network), network.road_names().tolist()) == ([("b", "a")], ["King's Road"])
    assert round(60 * network.length[0] / network.free_time[0]) == 30


def test_a_layer_of_openstreetmap_stops_at_its_files_bollards(qgis_app, tmp_path):
    text = """<?xml version="1.0"?><osm version="0.6">
    <node id="1" lat="50" lon="9"/>
    <node id="2" lat="50" lon="9.001"><tag k="barrier" v="block"/></node>
    <node id="3" lat="50" lon="9.002"/>
    <way id="4"><nd ref="1"/><nd ref="2"/><nd ref="3"/><tag k="highway" v="road"/></way></osm>"""
    layer = QgsVectorLayer(f"{save(tmp_path, 'town.osm', text)}|layername=lines", "lines", "ogr")
    network = build_network(snapshot(layer, "roads").read())
    assert (network.node_count, assumed(network.notes)["barrier"]) == (4, 1)
