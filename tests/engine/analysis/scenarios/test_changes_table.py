import pytest
from support.files import table_of
from wardrop.engine import InputError
from wardrop.engine.analysis.scenarios import read_scenarios


@pytest.mark.parametrize(
    ("field", "cell", "known"),
    [
        ("dir", "AB", "direction"),
        ("Richtung", "AB", "direction"),
        ("directon", "AB", "direction"),
        ("Option", "north", "scenario"),
        ("senario", "north", "scenario"),
        ("multiplier", 0.5, "factor"),
    ],
)
def test_a_field_that_stands_for_a_known_one_stops_the_run(field, cell, known):
    with pytest.raises(InputError, match=f"“{field}”.*means “{known}”"):
        read_scenarios(table_of(action=["close"], road_id=[5], **{field: [cell]}))


def test_any_other_field_gets_a_warning_unless_it_is_empty_or_a_remark():
    others = {"dir": ["north"], "budget": [3], "comment": ["bridge"], "spare": [None]}
    table = table_of(action=["close"], road_id=[5], direction=["AB"], **others)
    assert read_scenarios(table)[0].changes[0].direction == "AB"
    (warning,) = table.notes.warnings
    assert "not used: dir, budget." in warning


def test_a_ban_names_three_nodes():
    table = table_of(action=["ban"], from_node=[1], via_node=[2], to_node=[3])
    assert read_scenarios(table)[0].changes[0].links == (("1", "2"), ("2", "3"))
    table.columns["action"][0] = "close"
    with pytest.raises(InputError, match="only a ban has a via_node"):
        read_scenarios(table)
