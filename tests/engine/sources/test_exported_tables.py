"""The tables of pgRouting, Ordnance Survey, Cube, TransCAD and Network Wrangler."""

import pytest
from support.files import table_of
from support.roads import assumed, built, drawn, ends, warned
from support.sources import by_link, flows, written
from wardrop.engine import InputError


def test_osm2pgrouting(tmp_path):
    text = """gid,source,target,length,length_m,cost_s,reverse_cost_s,one_way,oneway,tag_id
        1,1,2,0.009,1000,60,-60,1,YES,106
        2,2,3,0.009,1000,60,90,2,NO,106
        3,3,4,0.009,1000,-60,60,-1,REVERSED,106
        4,4,5,0.009,1000,60,60,0,UNKNOWN,106
        5,5,6,0.009,1000,60,60,3,REVERSIBLE,106"""
    network = built(written(tmp_path, text), default_capacity=900)
    times = {(1, 2): 1, (2, 3): 1, (3, 2): 1.5, (4, 3): 1, (4, 5): 1, (5, 4): 1}
    assert by_link(network, network.free_time) == times
    assert (set(network.length), network.road_ids[0]) == ({1}, 1)
    assert warned(network.notes, "“tag_id” depend on the import")


def test_osm2po_closes_a_direction_by_a_huge_cost(tmp_path):
    text = "id,source,target,km,kmh,cost,reverse_cost\n1,1,2,2,60,0.03,1e6\n2,2,3,1,60,0.02,0.02"
    network = built(written(tmp_path, text), default_capacity=900)
    assert by_link(network, network.free_time) == {(1, 2): 2, (2, 3): 1, (3, 2): 1}


def test_a_cost_is_a_time_only_if_the_user_says_so(tmp_path):
    roads = written(tmp_path, "source,target,capacity,cost,reverse_cost\n1,2,9,-1,4\n2,3,9,2,3")
    with pytest.raises(InputError, match="no field for the free-flow time"):
        built(roads)
    network = built(roads, time_field="cost")
    assert by_link(network, network.free_time) == {(2, 1): 4, (2, 3): 2, (3, 2): 3}


ARMS = [[(-900, 0), (0, 0)], [(0, 0), (900, 0)], [(0, -900), (0, 0)], [(0, 0), (0, 900)]]


@pytest.mark.parametrize(
    "names",
    [("startGradeSeparation", "endGradeSeparation"), ("F_ZLEV", "T_ZLEV"), ("F_ELEV", "T_ELEV")],
)
@pytest.mark.parametrize("nodes", [{}, {"a_node": list("wxsx"), "b_node": list("xexn"), "dir": 0}])
def test_a_flyover_does_not_meet_the_road_below(names, nodes):
    levels = dict(zip(names, ([0, 0, 0, 1], [0, 0, 1, 0])))
    network = built(drawn(*ARMS, capacity=900, speed=50, **levels, **nodes))
    tail, head = network.tail[::2], network.head[::2]
    assert head[0] == tail[1] != head[2] == tail[3]
    assert len(set(network.node_ids)) == 6
    assert assumed(network.notes)["parted_levels"] == 1


def test_heights_are_no_levels():
    roads = drawn(
        *ARMS, capacity=900, speed=50, F_ELEV=[90, 101, 95, 102], T_ELEV=[101, 90, 103, 99]
    )
    assert built(roads).node_count == 5


def test_ordnance_survey_highways():
    columns = {
        "startNode": list("wxsx"),
        "endNode": list("xexn"),
        "directionality": [
            "in direction",
            "inOppositeDirection",
            "Both Directions",
            "in direction",
        ],
        "routeHierarchy": ["Motorway", "A Road", "Local Road", "Restricted Local Access Road"],
        "operationalState": "Open",
        "roadName1": "The Street",
    }
    network = built(drawn(*ARMS, **columns))
    expected = {("w", "x"): 4000, ("e", "x"): 1400, ("s", "x"): 600, ("x", "s"): 600}
    assert by_link(network, network.capacity) == expected
    assert (network.notes.warnings, network.road_names()[0]) == ([], "The Street")
    with pytest.raises(InputError, match="row 1: the field “directionality” is “Up Only”"):
        built(drawn(*ARMS, **{**columns, "directionality": "Up Only"}))
    columns["operationalState"] = ["Under Construction", "Open", "Open", "Open"]
    assert ("w", "x") not in ends(built(drawn(*ARMS, **columns)))


def test_open_roads_states_no_directions_and_is_two_way():
    network = built(drawn(ARMS[0], start_node="a", end_node="b", road_function="B Road"))
    assert ends(network) == [("a", "b"), ("b", "a")]
    assert warned(network.notes, "all were taken as two-way")


def test_a_row_of_cube_is_one_direction_whatever_dir_says(tmp_path):
    roads = written(
        tmp_path, "A,B,DIR,DISTANCE,SPEED,CAPACITY,FT\n1,2,0,2,30,900,4\n2,1,0,2,30,800,4"
    )
    network = built(roads, length_unit="mi", road_classes="class,alpha; 4,0.8")
    assert by_link(network, network.capacity) == {(1, 2): 900, (2, 1): 800}
    assert network.free_time == pytest.approx([4, 4])
    assert network.alpha.tolist() == [0.8, 0.8]
    assert not network.assumed("delay").any()
    assert built(roads).assumed("delay").all()
    assert built(roads, direction_field="DIR").link_count == 4


def test_transcad_in_miles():
    mile = [(0, 0), (1609.344, 0)], [(1609.344, 0), (3218.688, 0)]
    pairs = {"AB_CAP": [900, None], "BA_CAP": [800, 700], "AB_SPEED": 30, "BA_SPEED": 60}
    network = built(drawn(*mile, ID=[5, 6], Dir=[0, -1], Length=1.0, **pairs))
    assert by_link(network, network.capacity) == {(1, 2): 900, (2, 1): 800, (3, 2): 700}
    assert network.free_time == pytest.approx([2, 1, 1])


def test_network_wrangler(tmp_path):
    text = """model_link_id,A,B,roadway,distance,lanes,drive_access,bus_only,oneway,sc_lanes
        1,1,2,primary,1,1,True,True,False,
        2,1,3,primary,1,"{'default': 2, 'timeofday': []}",True,False,False,[...]
        3,3,2,secondary,1,1,True,False,False,
        4,2,4,residential,1,1,False,False,False,"""
    roads = written(tmp_path, text)
    network = built(roads)
    assert by_link(network, network.capacity) == {(1, 3): 2800, (3, 2): 1100}
    assert network.length == pytest.approx([1.609344] * 2)
    assert warned(network.notes, "not read from sc_lanes, lanes")
    assert flows(roads, {(1, 2): 5}, table_of(name=["bus"])) == {(1, 2): 5}


def test_a_class_without_values_is_named(tmp_path):
    roads = written(tmp_path, "model_link_id,A,B,roadway,distance\n1,1,2,primary,1\n2,2,3,taz,1")
    with pytest.raises(InputError, match=r"give none: taz \(1\).*Default capacity"):
        built(roads)
    with pytest.raises(InputError, match=r"give none: taz \(1\).*Default speed"):
        built(roads, default_capacity=900)
