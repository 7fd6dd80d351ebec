"""Small tables of roads and zones, and plain views of the networks that they give."""

import numpy as np
import shapely
from wardrop.engine import Settings, assign, build_demand, build_network
from wardrop.engine.core.crs import Crs

from support.files import table_of


def drawn(*shapes, crs=None, name="roads", **columns):
    """A table with a row for each shape, which is WKT, a list of points or None."""
    shapes = [shapely.LineString(s) if isinstance(s, list) else shapely.from_wkt(s) for s in shapes]
    cells = {key: v if isinstance(v, list) else [v] * len(shapes) for key, v in columns.items()}
    table = table_of(name, **cells)
    table.geometry = shapely.to_wkb(np.array(shapes, dtype=object))
    table.crs = crs and Crs(crs)
    return table


def streets(*shapes, **columns):
    """Lines on which a kilometre takes a minute."""
    return drawn(*shapes, **{"capacity": 1000, "speed": 60, **columns})


def numbered(count=1, **columns):
    """A chain of rows with node ids. A column that is None is left out."""
    ids = list(range(1, count + 2))
    columns = {
        "from_node": ids[:-1],
        "to_node": ids[1:],
        "capacity": 1000,
        "free_time": 1,
        **columns,
    }
    cells = {
        k: v if isinstance(v, list) else [v] * count for k, v in columns.items() if v is not None
    }
    return table_of("roads", **cells)


def built(roads, zones=None, **settings):
    """The network, with coordinates in metres unless the roads have a CRS."""
    return build_network(roads, Settings(**{"coordinate_unit": "m", **settings}), zones)


def ends(network):
    """The ids at both ends of each link."""
    labels = (network.node_labels(nodes).tolist() for nodes in (network.tail, network.head))
    return list(zip(*labels))


def demand_of(network, trips):
    rows = zip(*((*pair, count) for pair, count in trips.items()))
    table = table_of("demand", **dict(zip(("origin", "destination", "trips"), map(list, rows))))
    return build_demand(table, network)


def assigned(network, trips):
    """The result for {(origin, destination): trips}."""
    return assign(network, demand_of(network, trips), Settings(gap=1e-9))


def assumed(notes):
    return {assumption.kind: assumption.count for assumption in notes.assumptions}


def problems(notes, kind):
    return [problem for problem in notes.problems if problem.kind == kind]


def warned(notes, text):
    return any(text in warning for warning in notes.warnings)
