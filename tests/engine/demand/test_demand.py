import random

import numpy as np
import pytest
import shapely
from support.files import TWO_ROUTES, pairs_of, ring, save, table_of, trips_of
from wardrop.engine import InputError, Settings, Table, build_demand, build_network, read_table
from wardrop.engine.core.crs import Crs
from wardrop.engine.core.limits import EXCEL_ROWS
from wardrop.engine.demand.guess import guess_demand

GRID = Crs("EPSG:27700")
WEST, MIDDLE, EAST = (400_000, 300_000), (401_000, 300_000), (402_000, 300_000)


@pytest.fixture
def from_text(tmp_path):
    return lambda text, name="od.csv": read_table(save(tmp_path, name, text))


def street(**columns):
    roads = table_of(capacity=[100, 100], speed=[50, 50], **columns)
    roads.geometry = shapely.to_wkb(shapely.linestrings([[WEST, MIDDLE], [MIDDLE, EAST]]))
    roads.crs = GRID
    return build_network(roads)


def eastings(table, network, **settings):
    demand = build_demand(table, network, Settings(**settings))
    return list(zip(network.x[demand.origin], network.x[demand.destination], demand.trips[0]))


def test_repeated_pairs_add_up_and_blanks_are_no_trips():
    table = table_of(origin=[1, "1.0", " 1 ", 2], destination=[2, 2, 2, 3], trips=[1, 2, 4, None])
    demand = build_demand(table, ring(), Settings(demand_factor=0.5))
    assert trips_of(demand, ring()) == {(1, 2): 3.5}
    counts = {item.kind: item.count for item in demand.notes.assumptions}
    assert counts == {"blank_trips": 1, "repeated_pairs": 2}


def test_unknown_zones_are_counted_and_named():
    table = table_of("od", o=[1, 9, 1, 8], d=[2, 1, "x", 1], ton=[1, 20, 300, 0])
    demand = build_demand(table, ring())
    assert (demand.trips.sum(), demand.unknown_zone) == (1, 320)
    assert "320 trips were left out" in demand.notes.warnings[0]
    assert "od, row 2" in demand.notes.warnings[0]
    assert [problem.subject for problem in demand.notes.problems] == ["9", "x"]


@pytest.mark.parametrize(
    ("text", "message", "setting"),
    [
        ("o,d,all,car\n1,2,5,3", "holds the trips: all, car", "trips_field"),
        ("o,d,time\n1,2,5", "holds the trips: time", "trips_field"),
        ("o,d,ton\n1,2,x", "holds the trips: ton", "trips_field"),
        ("origin,ziel_x,trips\n1,2,5", "origin and the destination", "destination_field"),
        ("o,d,trips\n1,2,-5", "row 2: the field “trips” is “-5”", None),
        ("o,d,trips\n1,2,1e300", "too many to be trips", None),
        ("o,d,trips\n1,2,5\n,3,4", "row 3: the field “o” is empty", None),
        ("o,d,trips\n1,2,5\n,,4", "row 3: the field “o” is empty", None),
        ("o,d,trips\n1,2,0", "No trips can be assigned: all in", "trips_field"),
        ("o,d,trips\n1,1,5", "end where they start", "demand"),
        ("o,d,trips\na,b,5", "No trips can be assigned. 5 trips.*a, b", "zones"),
        (",1,2\n1,0,5\n2,x,0", "row 3: the field “1” is “x”", None),
        (",1,2\n1,0,5\n2,1,0\n1,0,7", "row 4: the zone “1” comes twice", None),
        (",1,2,2\n1,0,5,1\n2,1,0,9", "the zone “2” comes twice", None),
        (",1,2\n1,0,5\n2,1,0\n,3,3", "row 4: a row or column of the matrix has no zone id", None),
        ("0,1,2\n1,0,2\n1,2,0", "comes twice|Add a header", ...),
    ],
)
def test_bad_demand_gives_a_message(from_text, text, message, setting):
    with pytest.raises(InputError, match=message) as error:
        pairs_of(from_text(text))
    assert setting in (..., error.value.setting)


def test_chosen_fields_win(from_text):
    table = from_text("o,d,all,car\n1,2,5,3")
    assert pairs_of(table, trips_field="CAR") == {(1, 2): 3}
    assert pairs_of(table, trips_field="1", origin_field="d") == {(2, 1): 1}
    assert guess_demand(table, Settings(trips_field="car")).chosen == {
        "demand_layout": "pairs",
        "origin_field": "o",
        "destination_field": "d",
        "trips_field": "car",
    }


@pytest.mark.parametrize(
    "text",
    [
        "zone,1,2,3\n1,0,5,1\n2,2,0,0\n3,0,4,0",
        "origin,3,1,2\n2,,2,\n3,-,,4\n1,1,,5",
        ",1,2E+00,3.00E+00\n1,0,5,1\n2,2,0,0\n3,0,4,0",
        ",1.0,2.0,3.0\n1,0,5,1\n2,2,0,0\n3,0,4,0",
        '"","X1","X2","X3"\n"1",0,5,1\n"2",2,0,0\n"3",0,4,0',
        "1 2 3\n1 0 5 1\n2 2 0 0\n3 0 4 0",
        "fid,zone,1,2,3\n1,2,2,0,0\n2,1,0,5,1\n3,3,0,4,0",
        "zone,name,1,2,3\n1,Mill,0,5,1\n2,Dock,2,0,0\n3,Park,0,4,0",
        "Morning peak\n,To\nFrom,1,2,3,Total\n1,0,5,1,6\n2,2,0,0,2\n3,0,4,0,4\nTotal,2,9,1,12",
        ",Summe,1,2,3\nSumme,12,2,9,1\n1,6,0,5,1\n2,2,2,0,0\n3,4,0,4,0",
        ",1,2,3,\n1,0,5,1,6\n2,2,0,0,2\n3,0,4,0,4\n,2,9,1,12",
        ",1,2,3,Razem\n1,0,5,1,6\n2,2,0,0,2\n3,0,4,0,4\nRazem,2,9,1,12",
        "o,d,trips\n1,2,5\n1,3,1\n1 Total,,6\n2,1,2\n3,2,4\nGrand Total,,12",
    ],
)
def test_matrices_as_people_lay_them_out(from_text, text):
    demand = build_demand(from_text(text), ring())
    assert trips_of(demand, ring()) == {(1, 2): 5, (1, 3): 1, (2, 1): 2, (3, 2): 4}
    assert (demand.unknown_zone, demand.notes.warnings) == (0, [])


def test_a_stated_layout_and_doubtful_matrices(from_text):
    assert pairs_of(from_text("z,3,4\n1,5,0"), demand_layout="matrix") == {(1, 3): 5}
    table = from_text("destination,1,2,Total\n1,0,5,9\n2,0,0,0")
    assert pairs_of(table, demand_layout="transposed") == {(2, 1): 5}
    corner, total = build_demand(table, ring()).notes.warnings
    assert "rows were taken for origins" in corner
    assert "do not add up to its “Total”" in total


def test_a_matrix_may_have_zones_called_o_and_d(from_text):
    table = from_text(",O,D,E\nO,0,5,0\nD,0,0,2\nE,0,0,0")
    assert pairs_of(table, ring("ODE")) == {("O", "D"): 5, ("D", "E"): 2}


@pytest.mark.parametrize("text", ["o,d,trips\n1,2,5\n4,9,0", ",1,2,4\n1,0,5,0\n2,0,0,0"])
def test_nodes_without_trips_are_still_named(from_text, text):
    assert ring().node_ids[build_demand(from_text(text), ring()).named].tolist() == [1, 2, 4]


def test_a_zone_called_total_is_a_zone(from_text):
    table = from_text(",a,Total\na,0,5\nTotal,2,0")
    assert pairs_of(table, ring(["a", "Total"])) == {("a", "Total"): 5, ("Total", "a"): 2}


@pytest.mark.parametrize("seed", range(40))
def test_a_shuffled_matrix_equals_its_list(from_text, seed):
    draw = random.Random(seed)
    ids = draw.sample(range(1, 500), draw.randrange(2, 12))
    ids = [f"E{zone:04}" for zone in ids] if seed % 2 else ids
    trips = {(o, d): draw.randrange(1, 99) / 4 for o in ids for d in ids if draw.random() < 0.6}
    trips[ids[0], ids[1]] = 1.0
    across, down = draw.sample(ids, len(ids)), draw.sample(ids, len(ids))
    rows = [["", *across], *([o, *(trips.get((o, d), "") for d in across)] for o in down)]
    matrix = from_text("\n".join(",".join(map(str, row)) for row in rows))
    assert pairs_of(matrix, ring(draw.sample(ids, len(ids)))) == trips
    assert guess_demand(matrix.take(np.arange(2)), Settings()).chosen["demand_layout"] == "matrix"


def test_excels_row_limit_is_noticed():
    ones = np.ones(EXCEL_ROWS - 1, dtype=np.int64)
    table = Table("od", {"o": ones, "d": ones + 1, "trips": ones})
    assert "where Excel cuts" in build_demand(table, ring()).notes.warnings[0]
    assert not build_demand(table.take(np.arange(1, len(ones))), ring()).notes.warnings


def test_coordinates_and_desire_lines_snap_to_the_roads():
    network, expected = street(), [(WEST[0], EAST[0], 5)]
    x, y = np.array([WEST[0] + 90.0, EAST[0] - 200]), np.array([WEST[1] + 50.0, EAST[1]])
    lon, lat = GRID.to_degrees(x, y)
    grid = table_of(x1=x[:1], y1=y[:1], x2=x[1:], y2=y[1:], trips=[5])
    degrees = table_of(o_lat=lat[:1], o_lon=lon[:1], d_lat=lat[1:], d_lon=lon[1:], trips=[5])
    other = table_of(p=lon[:1], q=lat[:1], r=lon[1:], s=lat[1:], trips=[5])
    line = table_of(origin=[2], destination=[1], trips=[5])  # ids of zones that are not given
    line.geometry, line.crs = shapely.to_wkb([shapely.linestrings(lon, lat)]), Crs("EPSG:4326")
    for table in (grid, degrees, line):
        assert eastings(table, network) == expected
    named = {"coordinate_fields": "p, q, r, s"}
    assert eastings(other, network, demand_crs="EPSG:4326", **named) == expected
    with pytest.raises(InputError, match="Check the coordinates' CRS"):
        eastings(other, network, **named)
    with pytest.raises(InputError, match="cannot be converted"):
        eastings(other, network, demand_crs="nonsense", **named)


def test_trips_far_from_the_roads_are_counted():
    ys = [WEST[1]] * 3
    table = table_of(
        ox=[WEST[0], 300_000, None], oy=ys, dx=[EAST[0]] * 3, dy=ys, trips=[1, 20, 300]
    )
    demand = build_demand(table, street())
    assert (demand.trips.sum(), demand.unknown_zone) == (1, 320)
    assert demand.notes.problems[0].x == 300_000


def test_zone_ids_are_never_taken_for_nodes_that_we_numbered():
    with pytest.raises(InputError, match="Choose the layer of zones"):
        pairs_of(table_of(origin=[1], destination=[2], trips=[5]), street())


def test_classes_take_columns_tables_and_shares(tmp_path, from_text):
    network = build_network(from_text(TWO_ROUTES, "roads.csv"))
    from_text(",1,2\n1,0,7\n2,0,0", "vans.csv")
    from_text("o,d,am,pm\n2,3,1,9", "buses.csv")
    classes = from_text(
        "name,demand,factor,PCE,vot,toll_field,barred\n"
        "car,,,,30,toll,\n"
        "lorry,heavy,0.5,2.5,,,kind=Lane\n"
        "van,vans.csv,,,,,kind!=lane\n"
        "bus,buses.csv|pm,,,,,bus\n",
        "classes.csv",
    )
    table = from_text("o,d,car,heavy\n1,3,100,10")
    demand = build_demand(table, network, Settings(demand_factor=2), classes)
    trips = [trips_of(demand, network, index) for index in range(4)]
    assert trips == [{(1, 3): 200}, {(1, 3): 10}, {(1, 2): 14}, {(2, 3): 18}]
    car, lorry, van, bus = demand.classes
    assert (car.toll_factor, car.toll.tolist(), car.barred) == (2, [2, 0, 0], None)
    assert (lorry.car_units, lorry.barred.tolist()) == (2.5, [True, False, False])
    assert (van.barred.tolist(), bus.barred.any()) == ([False, True, True], False)
    assert not demand.notes.warnings


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("pce\n1", "needs a field “name”"),
        ("name\ncar\nCar", "row 3.*a name of its own"),
        ("name,pce\ncar,0", "row 2.*more than 0"),
        ("name,demand\ncar,cras", "row 2: “cras” is neither a field"),
        ("name,share\ncar,0.9\nvan,0.1\nTotal,1", "row 4: .* A row of totals"),
        ("name,barred\ncar,nowhere", "row 2: roads.csv has no field “nowhere”"),
    ],
)
def test_bad_classes_name_their_row(from_text, text, message):
    network = build_network(from_text(TWO_ROUTES, "roads.csv"))
    with pytest.raises(InputError, match=message):
        build_demand(from_text("o,d,trips\n1,3,9"), network, None, from_text(text, "classes.csv"))


@pytest.mark.parametrize(
    ("text", "warning"),
    [
        ("name\ncar\nvan", "together 2 times as many"),
        ("name,share\ncar,90\nvan,10", "together 100 times as many"),
        ("name,weight\ncar,2", "were not used: weight"),
        ("name,toll_field\ncar,toll", "ignores its tolls"),
        ("name,barred\ncar,kind=lame", "no road has the value lame"),
    ],
)
def test_likely_slips_in_classes_are_warned_of(from_text, text, warning):
    network = build_network(from_text(TWO_ROUTES, "roads.csv"))
    demand = build_demand(from_text("o,d,trips\n1,3,9"), network, None, from_text(text, "c.csv"))
    assert warning in demand.notes.warnings[0]
