"""Roads written as text, and what becomes of their links."""

from wardrop.engine import Settings, assign, build_demand, build_network, read_table

from support.files import save, table_of
from support.roads import ends


def written(folder, text, name="roads.csv"):
    lines = (line.strip() for line in text.splitlines())
    return read_table(save(folder, name, "\n".join(lines)), role="roads")


def by_link(network, values):
    """The value of each link of the roads, by the ids of its nodes."""
    return dict(zip(ends(network)[: network.road_link_count], values.tolist()))


def flows(roads, trips, classes=None, zones=None, **settings):
    """The links that carry anything, for {(origin, destination): trips}."""
    settings = Settings(**{"coordinate_unit": "m", **settings})
    network = build_network(roads, settings, zones, classes=classes)
    origin, destination = zip(*trips)
    table = table_of("od", origin=origin, destination=destination, trips=trips.values())
    result = assign(network, build_demand(table, network, settings, classes), settings)
    assert result.trips.unreachable == 0
    return {link: round(flow, 3) for link, flow in by_link(network, result.flow).items() if flow}
