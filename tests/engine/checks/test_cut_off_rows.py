"""Trips with no route are traced to the rows and cells that they came from."""

from dataclasses import replace

import numpy as np
import pytest
from support.files import save, table_of
from support.questions import ask, edited, place, study
from wardrop.engine import assign, build_demand, build_network, read_table, write_table
from wardrop.engine.analysis.batch.store import fingerprint
from wardrop.engine.checks import cut_off


def roads():
    """A street 1 - 2 - 3, on which lorries cannot enter 3."""
    return table_of(
        "roads",
        from_node=[1, 2, 2, 3],
        to_node=[2, 1, 3, 2],
        capacity=[900] * 4,
        free_time=[1] * 4,
        narrow=[0, 0, 1, 0],
    )


def lorries(demand, tool="assign", *wanted, **settings):
    classes = table_of("classes", name=["lorry"], barred=["narrow"])
    tables = {"roads": roads(), "demand": demand, "classes": classes}
    return ask(tool, tables, *wanted, **settings)


def messages(outcome):
    return [each.message for each in outcome.notes.problems if each.kind == "no_route"]


@pytest.mark.parametrize(("tool", "key"), [("assign", "problems"), ("check", "output")])
def test_a_class_that_is_cut_off_is_reported_with_its_rows_and_trips(tmp_path, tool, key):
    text = "origin,destination,car,lorry\n1,3,9,0\n1,3,0,4\n9,3,1,1\n3,1,5,5\n2,3,7,20\n1,3,1,2\n"
    classes = table_of("classes", name=["car", "lorry"], barred=["", "narrow"])
    demand = read_table(save(tmp_path, "od.csv", text))
    outcome = ask(tool, {"roads": roads(), "demand": demand, "classes": classes}, key)
    assert [warning for warning in outcome.notes.warnings if "no route" in warning] == [
        "26 trips of the class “lorry” have no route. "
        "They are at od.csv, row 6; od.csv, row 3; od.csv, row 7."
    ]
    layer = outcome.tables[key].take(outcome.tables[key].columns["kind"] == "no_route")
    assert layer.columns["message"].tolist() == [
        "od.csv, row 6: the class “lorry” has no route from 2 to 3. Trips: 20.",
        "od.csv, row 3; od.csv, row 7: the class “lorry” has no route from 1 to 3. Trips: 6.",
    ]
    assert layer.columns["subject"].tolist() == ["3", "3"]


@pytest.mark.parametrize(
    ("text", "layout", "cell"),
    [
        ("zone,3,1,2\n2,0,1,0\n1,8,0,1\n3,0,1,1\n", "auto", "row 3, column “3”"),
        ("zone,3,1,2\n2,1,1,0\n1,1,0,1\n3,0,8,0\n", "transposed", "row 4, column “1”"),
    ],
)
def test_a_matrix_is_named_by_row_and_column(tmp_path, text, layout, cell):
    outcome = lorries(read_table(save(tmp_path, "od.csv", text)), demand_layout=layout)
    assert messages(outcome) == [
        f"od.csv, {cell}: the class “lorry” has no route from 1 to 3. Trips: 8."
    ]


def test_omx_is_named_by_matrix_and_cell(tmp_path):
    pairs = table_of(origin=[1, 1], destination=[2, 3], car=[1, 1], lorry=[5, 8])
    write_table(pairs, tmp_path / "od.omx")
    (message,) = messages(lorries(read_table(tmp_path / "od.omx")))
    assert message.startswith("od.omx, matrix “lorry”, cell 1 → 3: ")


def test_a_class_with_a_layer_of_its_own_is_named_by_its_features():
    own = table_of("freight", origin=[1, 1], destination=[2, 3], trips=[5, 8])
    own = replace(own, row_numbers=np.array([7, 2**40]), rows_are_features=True)
    tables = {
        "roads": roads(),
        "demand": table_of("od", origin=[1], destination=[3], trips=[1]),
        "classes": table_of(name=["car", "lorry"], demand=["", "freight"], barred=["", "narrow"]),
    }
    (message,) = messages(ask("assign", tables, named={"freight": own}))
    assert message.startswith(f"freight, feature {2**40}: ")


def test_the_largest_pairs_are_listed_at_the_zone_that_is_cut_off(monkeypatch):
    monkeypatch.setattr(cut_off, "MOST_OF_A_KIND", 2)
    tables = study("classes")
    tables["roads"] = edited(tables["roads"], tables["roads"].columns["from_node"] == 1, narrow=1)
    cells = tables["demand"].columns
    lost = np.flatnonzero((cells["origin"] == 1) & (cells["destination"] != 1))
    largest = lost[np.argsort(-cells["lorry"][lost])[:2]]
    outcome = ask("check", tables)
    found = [each for each in outcome.notes.problems if each.kind == "no_route"]
    assert [each.message.split(":")[0] for each in found] == [
        f"demand, row {row + 1}" for row in largest
    ]
    assert {(each.x, each.y) for each in found} == {tuple(place(1))}
    assert outcome.summary["problems"]["no_route"] == len(lost) > 2


def test_a_what_if_names_only_the_rows_that_its_scenario_cuts_off():
    demand = table_of("od", origin=[1, 1, 3], destination=[3, 2, 1], trips=[8, 5, 2])
    warnings = lorries(demand, "whatif", changed_links="1,2").notes.warnings
    assert [warning for warning in warnings if "no route" in warning] == [
        "8 trips of the class “lorry” have no route. They are at od, row 1.",
        "Scenario: 5 trips of the class “lorry” have no route. They are at od, row 2.",
    ]


def test_rows_are_not_named_for_a_demand_that_a_script_has_altered():
    table = table_of("od", origin=[1, 1, 2], destination=[2, 3, 3], car=[1, 1, 1], lorry=[5, 8, 0])
    network = build_network(roads())
    classes = table_of(name=["car", "lorry"], barred=["", "narrow"])
    demand = build_demand(table, network, classes=classes)

    def outcome(**changes):
        result = assign(network, replace(demand, **changes))
        return result.trips.unreachable, [text.split(":")[0] for text in messages(result)]

    assert outcome(trips=2 * demand.trips) == (16, ["od, row 2"])
    assert outcome(trips=demand.trips + 1) == (10, [])
    assert outcome(trips=demand.trips[[1, 1, 1]], classes=demand.classes[1:] * 3) == (24, [])
    assert outcome(trips=demand.trips[::-1].copy(), classes=demand.classes[::-1]) == (8, [])
    pairs = {"origin": demand.origin[1:], "destination": demand.destination[1:]}
    assert outcome(trips=demand.trips[:, 1:].copy(), **pairs) == (8, [])


def test_the_rows_take_four_bytes_a_pair_and_leave_a_batchs_key_alone():
    table = table_of("od", origin=[1, 1, 3], destination=[3, 2, 1], trips=[8, 5, 2])
    demand = build_demand(table, build_network(roads()))
    assert sum(array.nbytes for array in demand.rows.by_class[0][1:]) == 4 * 3
    assert fingerprint(demand) == fingerprint(replace(demand, rows=None))
