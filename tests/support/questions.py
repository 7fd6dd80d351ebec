"""A seeded study to ask questions of, and the truth about it by scipy's Dijkstra."""

import numpy as np
import shapely
from scipy.sparse import csr_matrix
from scipy.sparse.csgraph import dijkstra
from wardrop.engine.core.crs import Crs
from wardrop.engine.model.job import Job
from wardrop.engine.sources.read import read_table
from wardrop.engine.tools.registry import all_tools

from support.files import table_of
from support.graphs import grid

METHODS = ("bfw", "cfw", "fw", "msa", "aon")
KINDS = ("plain", "classes", "turns", "classes and turns")
SIDE = 6
ZONES = (1, 6, 9, 16, 22, 31, 36)
CRS = "EPSG:27700"
CORNER = np.array([400_000, 300_000])
TOLL_FACTOR = 2.0
# name, car units, minutes per unit of toll, toll field, barred field
CLASSES = (("car", 1.0, 2.0, "toll", None), ("lorry", 2.5, 0.5, "lorry_toll", "narrow"))


def ask(tool, tables, *wanted, base=None, progress=None, scheduler=None, named=None, **settings):
    tool = all_tools()[tool]
    job = Job(tables, tool.settings(**settings), frozenset(wanted), progress)
    job.base, job.scheduler, job.find_table = base, scheduler, named and named.__getitem__
    return tool.run(job)


def tntp(data, name):
    files = {"roads": f"{name}_net.tntp", "demand": f"{name}_trips.tntp"}
    return {key: read_table(data / "tntp" / name / file) for key, file in files.items()}


def place(node):
    return CORNER + 1000 * np.array(divmod(node - 1, SIDE))


def study(kind="plain", seed=1):
    """Return the tables of a congested grid with a row for each direction and 1 km blocks."""
    random = np.random.default_rng(seed)
    tail, head = (ends + 1 for ends in grid(SIDE))
    count = len(tail)
    roads = table_of(
        "roads",
        road_id=range(101, 101 + count),
        from_node=tail.tolist(),
        to_node=head.tolist(),
        capacity=random.uniform(200, 500, count).tolist(),
        free_time=random.uniform(1, 2, count).tolist(),
        length_km=random.uniform(1, 1.1, count).tolist(),
        toll=(random.random(count) * (random.random(count) < 0.2)).tolist(),
        lorry_toll=(3 * random.random(count) * (random.random(count) < 0.2)).tolist(),
        narrow=(1 * (random.random(count) < 0.06)).tolist(),
    )
    lines = shapely.linestrings([[place(a), place(b)] for a, b in zip(tail, head)])
    roads.geometry, roads.crs = shapely.to_wkb(lines), Crs(CRS)
    origin, destination = zip(*((a, b) for a in ZONES for b in ZONES))
    trips = {"trips": random.uniform(20, 120, len(origin)).tolist()}
    tables = {"roads": roads}
    if "classes" in kind:
        trips = {"car": trips["trips"], "lorry": random.uniform(0, 15, len(origin)).tolist()}
        name, units, factor, toll, barred = zip(*CLASSES)
        value = [60 / each for each in factor]
        tables["classes"] = table_of(
            "classes",
            name=name,
            car_units=units,
            value_of_time=value,
            toll_field=toll,
            barred=barred,
        )
    tables["demand"] = table_of("demand", origin=origin, destination=destination, **trips)
    if "turns" in kind:
        links = list(zip(tail.tolist(), head.tolist()))
        moves = [(a, b, d) for a, b in links for c, d in links if b == c and random.random() < 0.15]
        penalty = [str(random.choice(["ban", "0.3", "1.1"])) for _ in moves]
        nodes = dict(zip(("from_node", "via_node", "to_node"), zip(*moves)))
        tables["turns"] = table_of("turns", **nodes, penalty=penalty)
    return tables


def classes_of(tables):
    return CLASSES if "classes" in tables else (("trips", 1.0, TOLL_FACTOR, "toll", None),)


def true_paths(tables, time, vehicle, origin):
    """Return {node: (cost, time, km, toll)} from a search on the graph of links and turns."""
    roads = tables["roads"].columns
    tail, head, count = roads["from_node"], roads["to_node"], len(time)
    _, _, factor, toll_field, barred = vehicle
    toll, usable = roads[toll_field], ~np.isnan(time) & (roads[barred] == 0 if barred else True)
    rules = zip(*tables["turns"].columns.values()) if "turns" in tables else ()
    penalties = {(a, b, c): np.inf if rule == "ban" else float(rule) for a, b, c, rule in rules}
    steps = {(count, link): 0.0 for link in np.flatnonzero(usable & (tail == origin))}
    for first in range(count):
        for second in np.flatnonzero(usable & (tail == head[first])):
            penalty = penalties.get((tail[first], head[first], head[second]), 0.0)
            if penalty < np.inf:
                steps[first, second] = penalty
    costs = [penalty + time[to] + factor * toll[to] for (_, to), penalty in steps.items()]
    graph = csr_matrix((costs, tuple(zip(*steps))), shape=(count + 1, count + 1))
    cost, before = dijkstra(graph, indices=count, return_predecessors=True)
    found = {}
    for node in np.unique(head).tolist():
        link = min(np.flatnonzero(head == node), key=cost.__getitem__)
        found[node] = np.array([cost[link], 0, 0, 0]) if cost[link] < np.inf else np.full(4, np.nan)
        while before[link] >= 0:
            minutes = time[link] + steps[before[link], link]
            found[node] += [0, minutes, roads["length_km"][link], toll[link]]
            link = before[link]
    return {**found, origin: np.zeros(4)}


def cheapest_total(tables, flows):
    """Return what all car units would pay on their cheapest routes at the flows' times."""
    time, demand = flows.columns["time"], tables["demand"].columns
    cheapest = 0.0
    for vehicle in classes_of(tables):
        paths = {origin: true_paths(tables, time, vehicle, origin) for origin in ZONES}
        rows = zip(demand["origin"], demand["destination"], demand[vehicle[0]])
        cheapest += vehicle[1] * np.nansum([trips * paths[a][b][0] for a, b, trips in rows])
    return cheapest


def edited(table, rows, **values):
    """Return a copy of a table with some cells set."""
    copy = table.take(np.arange(len(table)))
    for name, value in values.items():
        copy.columns[name][rows] = value
    return copy


def totals_of(outcome):
    columns = outcome.tables["totals"].columns
    names = columns["measure"]
    return {n: {key: cells[row] for key, cells in columns.items()} for row, n in enumerate(names)}
