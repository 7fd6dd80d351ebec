"""Small junctions, and the way from tables to results that the front ends take."""

import numpy as np
import shapely
from wardrop.engine.core.crs import Crs
from wardrop.engine.model.job import Job
from wardrop.engine.tools.assign import TOOL

from support.files import cells_of, table_of

# A crossroads at 5 with arms to the west, north, east and south, and a block to its north-east.
PLACES = {5: (0, 0), 1: (-100, 0), 2: (0, 100), 3: (100, 0), 4: (0, -100), 6: (100, 100)}
STREETS = {"w": (1, 5), "n": (5, 2), "e": (5, 3), "s": (4, 5), "ne": (2, 6), "en": (3, 6)}
GRID = Crs("EPSG:27700")
CENTRE = (450_000, 300_000)


def crossroads(streets=STREETS, drawn=True, **columns):
    """Return two-way streets that each take one minute, however busy."""
    ones = [1] * len(streets)
    tail, head = zip(*streets.values())
    values = {"road_id": streets, "from_node": tail, "to_node": head, "oneway": ["no"] * len(ones)}
    values.update(capacity=ones, free_time=ones, alpha=[0] * len(ones), **columns)
    table = table_of("roads", **values)
    if drawn:
        points = np.array([[PLACES[a], PLACES[b]] for a, b in streets.values()]) + CENTRE
        table.geometry, table.crs = shapely.to_wkb(shapely.linestrings(points)), GRID
    return table


def triples(*rows):
    return table_of(
        "turns", **dict(zip(("from_node", "via_node", "to_node", "penalty"), zip(*rows)))
    )


def trips(*rows):
    return table_of("demand", **dict(zip(("origin", "destination", "trips"), zip(*rows))))


def run(roads, demand, turns=None, *, tables=None, volumes=True, **settings):
    given = {"roads": roads, "demand": demand, **(tables or {})}
    if turns is not None:
        given["turns"] = turns
    wanted = frozenset({"turn_flows"} if volumes else ())
    return TOOL.run(Job(given, TOOL.settings(**settings), wanted))


def rows_of(table):
    cells = cells_of(table)
    return [dict(zip(cells, row)) for row in zip(*cells.values())]


def used_links(outcome):
    rows = rows_of(outcome.tables["output"])
    return {(row["from_node"], row["to_node"]): row["flow"] for row in rows if row["flow"]}


def movements(outcome):
    rows = rows_of(outcome.tables["turn_flows"])
    return {(row["from_node"], row["via_node"], row["to_node"]): row for row in rows}


def assumed(outcome):
    return {assumption.kind: assumption.count for assumption in outcome.notes.assumptions}
