"""GMNS folders as people save them, through the public Python calls."""

import pytest
from support.files import floats, read_csv, save
from wardrop.engine import InputError, assign, build_demand, build_network, read_table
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


@pytest.mark.parametrize(("zones", "warned"), [((1, 2, 2), False), ((2, 1, 1), True)])
def test_zones_taken_for_nodes_are_a_warning_if_these_lie_elsewhere(model, zones, warned):
    folder = model(node="node_id,zone_id\n1,{}\n2,{}\n3,{}\n".format(*zones))
    notes = build_network(read_table(folder)).notes
    assert any("taken for node ids" in warning for warning in notes.warnings) is warned


def test_an_import_keeps_the_zones_or_says_that_it_does_not(model, monkeypatch, capsys):
    monkeypatch.chdir(model())
    command = ["import", ".", "-o", "roads.gpkg", "--demand", "od.gpkg"]
    assert main(command) == 0
    assert "names zones, which were not imported" in capsys.readouterr().err
    assert main([*command, "--zones", "zones.gpkg"]) == 0
    assert "not imported" not in capsys.readouterr().err
    assert main(["assign", "roads.gpkg", "od.gpkg", "--zones", "zones.gpkg", "-o", "out.csv"]) == 0
    assert floats(read_csv("out.csv"), "flow").tolist() == [0, 50]
