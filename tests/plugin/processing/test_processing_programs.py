"""The files of other programs, given to QGIS as paths or opened as layers."""

import pytest
from qgis.core import QgsVectorLayer
from support import programs
from support.files import save
from support.qgis_layers import column, file_layer, process, result_layers, text_layer

pytestmark = pytest.mark.usefixtures("provider", "project")

EMME_TRIPS = "t matrices\na matrix=mf1 cars 0\n91 92:100\n"
MODELS = {
    "visum": {"town.net": programs.VISUM_NET, "od.txt": "$ON\n4 1 100\n"},
    "emme": {"base.txt": programs.EMME_NETWORK, "od.txt": EMME_TRIPS, "t.txt": programs.EMME_TURNS},
    "sumo": {
        "town.net.xml": programs.SUMO,
        "od.xml": programs.SUMO_DEMAND,
        "town.taz.xml": programs.SUMO_ZONES,
    },
    "matsim": {"network.xml": programs.MATSIM, "od.mtx": "$ON\n1 4 100\n"},
}


def saved(folder, program):
    return [str(save(folder, *each)) for each in MODELS[program].items()][:2]


def on_streets(flows):
    links = zip(*(column(flows, name) for name in ("from_node", "to_node", "flow")))
    streets = ((str(a), str(b), flow) for a, b, flow in links if flow)
    return {(int(a), int(b)): flow for a, b, flow in streets if len(a + b) == 2}


@pytest.mark.parametrize("program", MODELS)
def test_processing_takes_the_files_as_they_are(tmp_path, program):
    roads, demand = saved(tmp_path, program)
    values = {"ROADS": roads, "DEMAND": demand, "OUTPUT": "TEMPORARY_OUTPUT"}
    flows = process("wardrop:assign", values)["OUTPUT"]
    assert on_streets(flows) == programs.THE_WAY_ROUND
    assert flows.isSpatial()


def test_a_text_file_of_emmes_that_qgis_opened_as_a_table(tmp_path):
    roads, demand = (text_layer(tmp_path / name) for name in saved(tmp_path, "emme"))
    flows = result_layers("assign", {"roads": roads, "demand": demand})["output"]
    assert on_streets(flows) == programs.THE_WAY_ROUND


def test_imported_layers_can_be_assigned(tmp_path):
    keys = ("OUTPUT", "ZONES", "DEMAND", "TURNS")
    values = {"SOURCE": saved(tmp_path, "visum")[0], **dict.fromkeys(keys, "TEMPORARY_OUTPUT")}
    layers = process("wardrop:import", values)
    assert all(isinstance(layers[key], QgsVectorLayer) for key in keys)
    values = {key: layers[key] for key in keys[1:]}
    values.update(ROADS=layers["OUTPUT"], OUTPUT="TEMPORARY_OUTPUT")
    assert on_streets(process("wardrop:assign", values)["OUTPUT"]) == programs.THE_WAY_ROUND


@pytest.mark.parametrize("filtered", [False, True])
def test_a_total_in_a_layer_of_roads_is_not_a_link(tmp_path, filtered):
    text = "from_node,to_node,capacity,free_time\n1,2,900,1\n2,1,900,1\nTotal,Total,1800,2\n"
    roads = file_layer(save(tmp_path, "roads.csv", text))
    assert roads.setSubsetString("capacity <> '5'" if filtered else "")
    demand = file_layer(save(tmp_path, "od.csv", "o,d,trips\n1,2,100\n"))
    flows = result_layers("assign", {"roads": roads, "demand": demand})["output"]
    assert column(flows, "flow") == [100, 0]
