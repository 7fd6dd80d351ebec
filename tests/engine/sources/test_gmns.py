"""GMNS folders as people save them, through the public Python calls."""

import pytest
from support.files import floats, read_csv, save
from support.roads import warned
from wardrop.engine import InputError, Settings, assign, build_demand, build_network, read_table
from wardrop.engine.cli.main import main

MODEL = {
    "config": "long_length,speed\nmile,mph\n",
    "node": "node_id,zone_id\n1,2\n2,1\n",
    "link": "link_id,from_node_id,to_node_id,directed,length,free_speed,capacity\n"
    "1,1,2,false,2,60,900\n",
    "demand": "o_zone_id,d_zone_id,volume\n1,2,50\n",
}


@pytest.fixture
def model(tmp_path):
    def saved(**files):
        for name, text in {**MODEL, **files}.items():
            save(tmp_path, f"{name}.csv", text)
        return tmp_path

    return saved


def assigned(folder, **options):
    network = build_network(read_table(folder, **options))
    return assign(network, build_demand(read_table(folder, role="demand"), network))


def test_demand_names_zones_even_if_the_nodes_have_no_coordinates(model):
    assert assigned(model()).flow[:2].tolist() == [0, 50]


@pytest.mark.parametrize(
    "config", ["Long Length,Speed\nkm,mph\n", "long_length,speed\nKilometers,miles per hour\n"]
)
def test_units_in_other_spellings(model, config):
    network = build_network(read_table(model(config=config)))
    assert network.free_time[:2] == pytest.approx([2 / 1.609344] * 2)


@pytest.mark.parametrize(
    ("config", "message"),
    [
        ("long_length,speed\nmile,mhp\n", "config.csv, row 2: the field “speed” is “mhp”"),
        ("long_length,speed\nleague,mph\n", "the field “long_length” is “league”"),
        ("key,value\nlong_length,mile\nspeed,mph\n", "config.csv has 2 rows"),
    ],
)
def test_units_that_cannot_be_read_are_not_taken_for_metric(model, config, message):
    with pytest.raises(InputError, match=message):
        read_table(model(config=config))


def test_the_stated_decimal_mark_holds_for_every_file(model):
    folder = model(node="node_id;x_coord;y_coord;zone_id\n1;1,500;0;2\n2;3,500;0;1\n")
    with pytest.raises(InputError, match="decimals or thousands"):
        read_table(folder)
    assert assigned(folder, decimal=",").network.x[:2].tolist() == [1.5, 3.5]


CHAIN = (
    "from_node_id,to_node_id,directed,length,free_speed,capacity\n1,2,0,2,60,900\n2,3,0,1,60,900\n"
)


def test_zones_that_each_hold_the_node_of_their_number_are_those_nodes(model):
    assert assigned(model(node="node_id,zone_id\n1,1\n2,2\n3,2\n", link=CHAIN)).flow.tolist() == [
        50,
        0,
        0,
        0,
    ]


@pytest.mark.parametrize(
    "files",
    [
        {"node": "node_id,zone_id\n1,2\n2,2\n3,1\n"},
        {"node": "node_id,zone_id\n1,NaN\n2,2\n3,1\n"},
        {"node": "node_id,zone_id\n1,-1\n2,2\n3,1\n"},
        {"node": "node_id\n1\n2\n3\n", "zone": "zone_id,activity_nodes\n1,3\n2,1;2\n"},
    ],
)
def test_a_zone_is_its_nodes_and_not_the_node_of_its_number(model, files):
    result = assigned(model(link=CHAIN, **files))
    assert result.flow[:4].tolist() == [0, 0, 0, 50]
    assert result.flow @ result.network.length == pytest.approx(50 * 1.609344)


def test_zones_by_their_boundaries(model):
    def square(x):
        return f'"POLYGON (({x} -9, {x + 99} -9, {x + 99} 9, {x} 9, {x} -9))"'

    folder = model(
        config="long_length,speed,crs\nkm,kph,32632\n",
        node="node_id,x_coord,y_coord\n1,500000,0\n2,502000,0\n3,503000,0\n",
        link=CHAIN,
        zone=f"zone_id,boundary\n1,{square(502950)}\n2,{square(499950)}\n",
    )
    network = build_network(read_table(folder), Settings(polygon_connectors=1))
    result = assign(network, build_demand(read_table(folder, role="demand"), network))
    assert result.flow[:4].tolist() == [0, 50, 0, 50]


@pytest.mark.parametrize(
    "names", ["VDF_fftt1,VDF_cap1,VDF_alpha1,VDF_beta1", "vdf_fftt,vdf_cap,vdf_alpha,vdf_beta"]
)
def test_a_links_own_delay_function(model, names):
    link = f"from_node_id,to_node_id,length,lanes,free_speed,capacity,{names}\n"
    result = assigned(
        model(link=link + "2,1,1,2,60,900,4,25,0.5,3\n1,2,1,2,60,900,NaN,NaN,NaN,NaN\n")
    )
    assert result.time[:2] == pytest.approx([4 * (1 + 0.5 * 2**3), 1])
    assert result.network.capacity[:2].tolist() == [25, 1800]


def test_groups_of_uses(model):
    link = "from_node_id,to_node_id,length,free_speed,capacity,allowed_uses\n"
    link += "2,1,1,60,900,motor\n2,1,1,60,900,slow\n1,2,1,60,900,NaN\n"
    groups = 'use_group,uses\nmotor,"light, truck"\nlight,"sov, hov2"\nslow,"walk, bike"\n'
    network = build_network(read_table(model(link=link, use_group=groups)))
    assert network.row[: network.road_link_count].tolist() == [0, 2]
    assert not warned(network.notes, "not known")


def test_osm2gmns_is_in_metres_and_leaves_its_gaps_to_the_classes(tmp_path):
    text = "link_id,osm_way_id,from_node_id,to_node_id,length,lanes,free_speed,capacity,"
    text += "link_type_name,link_type\n"
    network = build_network(
        read_table(save(tmp_path, "link.csv", text + "1,9,1,2,500,2,60,,primary,3\n"))
    )
    assert (network.free_time.tolist(), network.capacity.tolist()) == ([0.5], [2800])


def test_an_import_keeps_the_zones_or_says_that_it_does_not(model, monkeypatch, capsys):
    monkeypatch.chdir(model())
    command = ["import", ".", "-o", "roads.gpkg", "--demand", "od.gpkg"]
    assert main(command) == 0
    assert "names zones, which were not imported" in capsys.readouterr().err
    assert main([*command, "--zones", "zones.gpkg"]) == 0
    assert "not imported" not in capsys.readouterr().err
    assert main(["assign", "roads.gpkg", "od.gpkg", "--zones", "zones.gpkg", "-o", "out.csv"]) == 0
    assert floats(read_csv("out.csv"), "flow").tolist() == [0, 50]
