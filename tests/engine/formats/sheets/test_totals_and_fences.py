import pytest
from support.files import cells_of, save, save_workbook
from wardrop.engine import build_network, read_table

HEAD, ROWS = "from_node,to_node,capacity,free_time\n", "1,2,900,1\n2,1,700,1\n"


@pytest.mark.parametrize(
    "text",
    [
        HEAD + ROWS + "Total,Total,1600,2\n",
        HEAD + ROWS + "Summe:,,1600,\nAverage,,800,1\n",
        HEAD + ",Grand total,1600,2\n" + ROWS,
        HEAD + "1,2,900,1\n1 Total,,900,1\n2,1,700,1\n2 Total,,700,1\n",
        "```csv\n" + HEAD + ROWS + "```\n",
        HEAD + "---------,-------,--------,---------\n" + ROWS + "==========\n",
        "| from_node | to_node | capacity | free_time |\n|---|:---|---:|---|\n"
        "| 1 | 2 | 900 | 1 |\n| 2 | 1 | 700 | 1 |\n",
        " from_node | to_node | capacity | free_time\n-----+----+-----+----\n"
        " 1 | 2 | 900 | 1\n 2 | 1 | 700 | 1\n(2 rows)\n",
    ],
)
def test_totals_and_fences_are_not_links(tmp_path, text):
    network = build_network(read_table(save(tmp_path, "roads.csv", text), role="roads"))
    assert (network.capacity.tolist(), network.node_ids.tolist()) == ([900, 700], [1, 2])
    assert {"totals", "fence_lines"} & {each.kind for each in network.notes.assumptions}


def test_in_a_workbook_and_among_ids_that_are_words(tmp_path):
    rows = [["zone", "people"], ["-----", "-----"], ["Mill", 30], ["Dock", 12], ["TOTAL", 42]]
    table = read_table(save_workbook(tmp_path / "zones.xlsx", Zones=rows), role="zones")
    assert cells_of(table) == {"zone": ["Mill", "Dock"], "people": [30, 12]}


@pytest.mark.parametrize(
    "text",
    [
        "zone,x,y\nOise,10,5\nSomme,12,9\nAisne,14,6\n",
        "zone,name,people\n1,Mill,5\n2,Total filling station,6\n3,Dock,4\n",
    ],
)
def test_a_place_may_be_called_like_a_total(tmp_path, text):
    assert len(read_table(save(tmp_path, "zones.csv", text), role="zones")) == 3
