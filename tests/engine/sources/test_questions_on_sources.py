"""What a source says of the roads still holds in a scenario, a question and an import."""

import pytest
from support.files import floats, read_csv, save, table_of
from support.questions import ask
from wardrop.engine.cli.main import main


def town(*roads):
    """Node 3 lies on a short street for access only, and 4 and 5 on two ways round."""
    roads = roads or ((1, 3, 1), (3, 2, 1), (1, 4, 2), (4, 2, 2), (1, 5, 3), (5, 2, 3))
    u, v, km = map(list, zip(*roads))
    access = ["destination" if 3 in ends else None for ends in zip(u, v)]
    same = {"highway": "primary", "oneway": "False"}
    columns = {name: [value] * len(u) for name, value in same.items()}
    edges = table_of(
        u=u, v=v, osmid=range(len(u)), length=[1000 * it for it in km], access=access, **columns
    )
    return {
        "roads": edges,
        "demand": table_of(origin=[1, 1, 3], destination=[2, 3, 2], trips=[100, 7, 5]),
    }


def carried(table, field="flow"):
    columns = table.columns
    links = zip(columns["from_node"].tolist(), columns["to_node"].tolist())
    return {
        link: round(flow, 3) for link, flow in zip(links, columns[field].tolist()) if flow > 1e-6
    }


@pytest.mark.parametrize("method", ["exact", "bfw"])
def test_a_closure_sends_no_traffic_through_a_street_for_access(method):
    outcome = ask("whatif", town(), "flows", changed_links="1,4", method=method)
    assert carried(outcome.tables["flows"]) == {(1, 3): 7, (3, 2): 5, (1, 5): 100, (5, 2): 100}


def test_unless_it_leaves_no_other_way():
    outcome = ask("whatif", town(), "flows", changed_links="1,4;1,5")
    assert carried(outcome.tables["flows"]) == {(1, 3): 107, (3, 2): 105}


def test_the_users_of_such_a_street():
    outcome = ask("select_link", town(), select_link="3,2")
    assert carried(outcome.tables["output"], "sel_flow") == {(3, 2): 5}


def test_an_import_keeps_delay_fields_uses_and_zones_of_several_nodes(tmp_path, monkeypatch):
    save(tmp_path, "node.csv", "node_id,zone_id,x_coord,y_coord\n1,7,0,0\n2,1,1,0\n3,7,0,1\n")
    save(tmp_path, "use_group.csv", "use_group,uses\nslow,walk\nfast,sov\n")
    save(tmp_path, "demand.csv", "o_zone_id,d_zone_id,volume\n7,1,100\n")
    header = "from_node_id,to_node_id,free_speed,allowed_uses,vdf_fftt,vdf_cap,vdf_alpha,vdf_beta\n"
    save(tmp_path, "link.csv", header + "1,2,60,slow,1,900,1,2\n3,2,60,fast,3,100,1,2\n")
    monkeypatch.chdir(tmp_path)
    assert main(["import", ".", "-o", "roads.gpkg", "--zones", "zones.gpkg"]) == 0
    assert (
        main(["assign", "roads.gpkg", "demand.csv", "--zones", "zones.gpkg", "-o", "out.csv"]) == 0
    )
    assert floats(read_csv("out.csv"), "time").tolist() == [6]
