import pytest
from support.files import pairs_of, ring, save, table_of, trips_of
from wardrop.engine import InputError, build_demand, read_table

LONG = {
    "origin": [1, 1, 2, 2, 1],
    "destination": [2, 2, 3, 3, 2],
    "class": ["car", "Lorry", "car", "bike", "Total"],
    "trips": [100, 10, 40, 7, 110],
}


@pytest.mark.parametrize(
    "name",
    [
        *("duration", "tripduration", "Dauer", "fare_amount", "tt_min", "secs", "Miles", "age"),
        *("purpose", "mode", "departure", "passenger_count", "tollEUR", "share", "income"),
    ],
)
def test_the_only_number_is_not_trips_if_its_name_says_otherwise(name):
    table = table_of(origin=[1, 1], destination=[2, 2], **{name: [610, 580]})
    with pytest.raises(InputError, match=f"holds the trips: {name}") as error:
        pairs_of(table)
    assert error.value.setting == "trips_field"
    assert pairs_of(table, trips_field="1") == {(1, 2): 2}


@pytest.mark.parametrize("name", ["n", "count", "average", "commuters", "car_mode", "AM", "weight"])
def test_it_is_if_its_name_says_nothing_else(name):
    assert pairs_of(table_of(o=[1], d=[2], duration=[9], **{name: [5]})) == {(1, 2): 5}


def test_a_long_table_gives_each_class_its_rows_and_names_those_left_over():
    classes = table_of(name=["car", "hgv", "van"], demand=[None, "lorry", None], pce=[1, 2.5, 1])
    demand = build_demand(table_of("od", **LONG), ring(), classes=classes)
    found = [trips_of(demand, ring(), vehicle) for vehicle in range(3)]
    assert found == [{(1, 2): 100, (2, 3): 40}, {(1, 2): 10}, {}]
    none, left_out = demand.notes.warnings
    assert "“van” has no trips" in none
    assert "7 trips were left out" in left_out
    assert "bike. The first is at od, row 4" in left_out


def test_without_classes_a_long_table_is_added_up_with_a_warning():
    demand = build_demand(table_of(**LONG), ring())
    assert trips_of(demand, ring()) == {(1, 2): 110, (2, 3): 47}
    assert "several classes: Lorry, bike, car." in demand.notes.warnings[0]


@pytest.mark.parametrize(("other", "trips"), [("Total", 100), ("all", 200)])
def test_a_total_beside_one_class(other, trips):
    table = table_of(o=[1, 1], d=[2, 2], mode=["hgv", other], trips=[100, 100])
    assert pairs_of(table) == {(1, 2): trips}


@pytest.mark.parametrize("modes", [["car", "car"], ["drive", "ride"]])
def test_shares_of_one_table_stay_shares(modes):
    table = table_of(o=[1, 2], d=[2, 3], mode=modes, trips=[100, 50])
    demand = build_demand(table, ring(), classes=table_of(name=["car", "hgv"], factor=[0.8, 0.2]))
    assert demand.trips.sum(axis=1).tolist() == [120, 30]


def test_a_class_takes_its_rows_from_another_long_table(tmp_path):
    save(tmp_path, "goods.csv", "o,d,vehicle_type,trips\n1,2,van,3\n1,2,hgv,4\n")
    path = save(tmp_path, "classes.csv", "name,demand\ncar,\nvan,goods.csv\nbig,goods.csv|hgv\n")
    demand = build_demand(table_of(o=[1], d=[2], trips=[9]), ring(), classes=read_table(path))
    assert demand.trips.sum(axis=1).tolist() == [9, 3, 4]
    assert demand.notes.warnings == []
