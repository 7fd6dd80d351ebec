"""OSMnx's directed and undirected edges."""

import pytest
from support.files import table_of
from support.roads import built, ends, warned
from support.sources import by_link
from wardrop.engine import build_network, read_table


def edges(u, v, **columns):
    columns = {"key": 0, "osmid": 7, "highway": "primary", "length": 1000, **columns}
    cells = {
        name: own if isinstance(own, list) else [own] * len(u) for name, own in columns.items()
    }
    return table_of("edges", u=u, v=v, **cells)


@pytest.mark.parametrize("flags", [["True", "False"], [1, 0]])
def test_the_undirected_graph_runs_from_from_to_to(flags):
    network = built(edges([1, 2], [2, 3], oneway=flags, **{"from": [2, 3], "to": [1, 2]}))
    assert sorted(ends(network)) == [(2, 1), (2, 3), (3, 2)]
    assert network.notes.warnings == []


def test_without_those_fields_the_user_is_warned():
    assert warned(built(edges([1, 2], [2, 3], oneway=[1, 0])).notes, "may run backwards")


def test_the_directed_graph_has_each_direction_once_with_its_own_lanes_and_seconds():
    columns = {"oneway": "False", "reversed": ["False", "True"], "lanes": "3", "lanes:forward": "2"}
    network = built(edges([1, 2], [2, 1], **columns, speed_kph=40, travel_time=90))
    assert by_link(network, network.capacity) == {(1, 2): 2800, (2, 1): 1400}
    assert (network.free_time.tolist(), network.length.tolist()) == ([1.5, 1.5], [1, 1])
    assert network.assumed("speed").all()


def test_a_merged_edge_is_as_good_as_its_worst_part():
    lists = {
        "highway": "['primary', 'secondary']",
        "maxspeed": "['60', '30']",
        "lanes": "['3', '2']",
    }
    network = built(edges([1], [2], oneway="True", osmid="[7, 8]", name="['A', \"B's\"]", **lists))
    assert (network.free_time.tolist(), network.capacity.tolist()) == ([2], [2200])
    assert network.road_names().tolist() == ["A / B's"]


def test_paths_and_private_roads_are_left_out():
    highway = ["service", "['residential', 'steps']", "pedestrian", "primary"]
    access = [None, None, None, "['yes', 'private']"]
    roads = edges([1, 2, 3, 4], [2, 3, 4, 5], oneway="True", highway=highway, access=access)
    assert ends(built(roads)) == [(1, 2)]


def test_natals_one_way_streets_run_as_their_lines_are_drawn(data):
    roads = read_table(data / "natal" / "graph.gpkg", role="roads")
    network = build_network(roads)
    one_way = roads.columns["oneway"][network.row] == 1
    assert (one_way.sum(), network.link_count) == (56, 56 + 2 * 132)
    assert network.geometry[one_way].tolist() == roads.geometry[network.row[one_way]].tolist()
    assert network.notes.warnings == []


def test_a_class_of_ones_own_is_a_road_if_it_has_a_capacity():
    columns = {"oneway": "True", "highway": ["primary", "connector"], "speed_kph": 30}
    assert built(edges([1, 2], [2, 3], **columns)).link_count == 1
    assert built(edges([1, 2], [2, 3], **columns, capacity=900)).link_count == 2
