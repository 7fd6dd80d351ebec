import gzip
import re

import numpy as np
import pytest
import shapely
from support.files import save, table_of
from support.programs import (
    GRAPHML,
    MATSIM,
    SUMO,
    SUMO_DEMAND,
    SUMO_ZONES,
    THE_WAY_ROUND,
    by_link,
    roads_from,
    run,
    said,
)
from wardrop.engine import InputError, assign, build_demand, build_network, read_table

OSMNX = """<graphml><key id="c" for="graph" attr.name="crs"/>
<key id="x" for="node" attr.name="x"/><key id="y" for="node" attr.name="y"/>
<key id="o" for="edge" attr.name="osmid"/><key id="h" for="edge" attr.name="highway"/>
<key id="w" for="edge" attr.name="oneway"/><key id="l" for="edge" attr.name="length"/>
<key id="m" for="edge" attr.name="maxspeed"/><key id="g" for="edge" attr.name="geometry"/>
<graph edgedefault="directed">
<node id="1"><data key="x">9</data><data key="y">0</data></node>
<node id="4"><data key="x">9.009</data><data key="y">0</data></node>
<edge source="1" target="4" id="0"><data key="o">[7, 8]</data><data key="h">primary</data>
<data key="w">False</data><data key="l">1002</data><data key="m">['60', '30']</data>
<data key="g">LINESTRING (9 0, 9.004 0.0001, 9.009 0)</data></edge>
<edge source="4" target="1" id="0"><data key="o">7</data><data key="h">primary</data>
<data key="w">False</data><data key="l">1002</data><data key="m">60</data></edge>
<data key="c">epsg:4326</data></graph></graphml>
"""


def test_matsim_has_metres_a_second_a_capacity_period_modes_and_bans(tmp_path):
    network, flows = run(roads_from(tmp_path, "network.xml", MATSIM))
    assert flows == THE_WAY_ROUND
    assert network.road_ids.tolist() == ["1.1", "1.10", "c", "e"]
    assert network.capacity.tolist() == [900] * 4
    assert network.free_time[:3] == pytest.approx(1, abs=1e-5)
    assert network.crs.definition == "EPSG:32632"
    assert "delay functions of MATSim" in said(network.notes)
    assert network.notes.warnings == []


@pytest.mark.parametrize("ends", [("fromID", "toID"), ("from_node", "to_node")])
def test_a_table_made_of_a_matsim_network(ends):
    cells = {"length": [500] * 3, "freespeed": [25, 10, 10], "capacity": [900] * 3}
    roads = table_of(**dict(zip(ends, ([1, 1, 2], [4, 2, 4]))), **cells)
    roads.columns.update(table_of(permlanes=[2] * 3, modes=["pt", "car,pt", "car"]).columns)
    network, flows = run(roads)
    assert flows == {(1, 2): 100, (2, 4): 100}
    assert (network.free_time[0], network.capacity[0]) == pytest.approx((50 / 60, 900))


def test_links_that_list_no_modes_are_for_cars(tmp_path):
    text = re.sub('modes="[^"]*"', "", MATSIM).replace("Infinity", "20")
    assert run(roads_from(tmp_path, "network.xml", text))[1] == {(1, 4): 100}


def test_a_free_speed_in_kilometres_an_hour_is_not_matsims():
    roads = table_of(fromID=[1], toID=[2], length_km=[1], freespeed=[60], capacity=[900])
    assert build_network(roads).free_time.tolist() == [1]


def test_cottbus_has_the_files_own_times_and_capacities(data):
    path = data / "cottbus/network.xml.gz"
    lines = re.findall("<link .*", gzip.decompress(path.read_bytes()).decode())
    links = [dict(re.findall(r'(\w+)="([^"]*)"', line)) for line in lines]
    links = [link for link in links if "car" in link["modes"].split(",")]
    length, speed, capacity = (
        np.array([float(link[name]) for link in links])
        for name in ("length", "freespeed", "capacity")
    )
    network = build_network(read_table(path, role="roads"))
    assert np.allclose(network.free_time, length / speed / 60, rtol=1e-12)
    assert np.array_equal(network.capacity, capacity)


def test_sumo_counts_the_lanes_and_connections_that_cars_may_use(tmp_path):
    network, flows = run(roads_from(tmp_path, "town.net.xml", SUMO))
    assert flows == THE_WAY_ROUND
    assert network.road_ids.tolist() == ["a", "-b#0", "c", "e"]
    assert network.free_time[:3] == pytest.approx(1, abs=1e-5)
    assert network.capacity[:2].tolist() == [2800, 1400]
    bent = shapely.from_wkb(network.geometry[1])
    assert bent.wkt == "LINESTRING (501000 5000000, 501020 5000500, 501000 5001000)"
    (warning,) = network.notes.warnings
    assert "SUMO has no capacities" in warning


def test_sumo_takes_the_users_capacity_and_class_of_vehicle(tmp_path):
    roads = roads_from(tmp_path, "town.net.xml", SUMO)
    network, flows = run(roads, default_capacity=500, car_mode="bus")
    assert (flows, set(network.capacity)) == ({(1, 4): 100}, {500})


@pytest.mark.parametrize("given", [False, True])
def test_sumo_zones_and_relations(tmp_path, given):
    path = save(tmp_path, "town.taz.xml", SUMO_ZONES)
    roads = roads_from(tmp_path, "town.net.xml", SUMO)
    network = build_network(roads, zones=read_table(path, role="zones") if given else None)
    trips = read_table(save(tmp_path, "od.xml", SUMO_DEMAND), role="demand")
    flows = by_link(network, assign(network, build_demand(trips, network)).flow)
    used = {link: flow for link, flow in flows.items() if flow}
    assert used == {("taz:4", 1): 100, **THE_WAY_ROUND, (4, "taz:1"): 100}


def test_sumo_says_what_it_leaves_out(tmp_path):
    second = '<tazSource id="a" weight="3"/><tazSink'
    save(tmp_path, "town.taz.xml", SUMO_ZONES.replace("<tazSink", second))
    notes = roads_from(tmp_path, "town.net.xml", SUMO).notes
    assert "junction_interiors" in {each.kind for each in notes.assumptions}
    (warning,) = notes.warnings
    assert "by weights: 1" in warning


def test_a_table_of_sumo_edges():
    cells = {"from": [1, 1, 2], "to": [4, 2, 4], "numLanes": [1] * 3, "speed": [10.0] * 3}
    cells.update(length=[600] * 3, allow=["bus", None, None], disallow=[None, "truck", None])
    network, flows = run(table_of(**{f"edge_{name}": each for name, each in cells.items()}))
    assert flows == {(1, 2): 100, (2, 4): 100}
    assert network.free_time.tolist() == pytest.approx([1, 1])


def test_graphml_has_defaults_and_edges_with_and_without_a_direction(tmp_path):
    network, flows = run(roads_from(tmp_path, "town.graphml", GRAPHML))
    assert flows == THE_WAY_ROUND
    capacities = by_link(network, network.capacity)
    assert (len(capacities), capacities[1, 2], capacities[4, 1]) == (7, 1800, 900)


def test_graphml_from_osmnx(tmp_path):
    network = build_network(roads_from(tmp_path, "town.graphml", OSMNX))
    assert network.notes.chosen["source"] == "osmnx"
    assert by_link(network, network.free_time) == pytest.approx({(1, 4): 2.004, (4, 1): 1.002})
    assert shapely.get_num_points(shapely.from_wkb(network.geometry)).tolist() == [3, 2]


@pytest.mark.parametrize(
    "declaration",
    [
        '<!ENTITY a "aaaaaaaaaa"><!ENTITY x "&a;&a;&a;&a;&a;&a;&a;&a;&a;&a;">',
        '<!ENTITY x SYSTEM "other.txt">',
        '<!ENTITY % more SYSTEM "other.txt">%more;',
    ],
)
@pytest.mark.parametrize("root", ["network", "net", "graphml", "osm"])
def test_xml_may_not_declare_entities(tmp_path, root, declaration):
    text = f"<!DOCTYPE {root} [{declaration}]>\n<{root}>&x;</{root}>"
    with pytest.raises(InputError, match="DOCTYPE"):
        roads_from(tmp_path, "town.osm" if root == "osm" else "town.xml", text)


def test_a_dtd_beside_the_file_is_not_opened(tmp_path):
    save(tmp_path, "network_v2.dtd", '<!ATTLIST link seen CDATA "yes"><!ENTITY x "entity">')
    roads = roads_from(tmp_path, "network.xml", MATSIM.replace("EPSG:32632", "&x;EPSG:32632"))
    assert "seen" not in roads.columns
    assert roads.crs.definition == "EPSG:32632"


def test_a_declared_encoding_and_a_file_that_was_cut_off(tmp_path):
    text = MATSIM.replace("UTF-8", "ISO-8859-2").replace('id="c"', 'id="Łódź"')
    assert "Łódź" in roads_from(tmp_path, "network.xml", text, "iso-8859-2").columns["id"]
    with pytest.raises(InputError, match=r"damaged.*line"):
        roads_from(tmp_path, "network.xml", MATSIM[:-30])
