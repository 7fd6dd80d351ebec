import numpy as np
import pytest
import shapely
from scipy.sparse import csr_matrix
from scipy.sparse.csgraph import dijkstra
from support.files import cells_of, pairs_of, ring, save, table_of
from support.programs import (
    O_MATRIX,
    THE_WAY_ROUND,
    V_MATRIX,
    VISUM_DEMAND,
    VISUM_NET,
    by_link,
    roads_from,
    run,
    said,
)
from wardrop.engine import InputError, Settings, assign, build_demand, build_network, read_table

# Zone 4 hangs on node 1 and zone 1 on node 4, so that mixing them up turns the trips round.
BY_ZONES = {(-4, 1): 100, **THE_WAY_ROUND, (4, -1): 100}
GERMAN = """$LINKTYPE $STRECKENTYP $LINKPOLY $STRECKENPOLY $LINK $STRECKE $TSYS $VSYS $NODE $KNOTEN
$ZONE $BEZIRK $TURN $ABBIEGER $CONNECTOR $ANBINDUNG FROMNODENO VONKNOTNR TONODENO NACHKNOTNR
VIANODENO UEBERKNOTNR MAINNODENO OKNOTNR NODENO KNOTNR ZONENO BEZNR TYPENO TYPNR :NO; :NR;
TSYSSET VSYSSET LENGTH LAENGE NUMLANES ANZFAHRSTREIFEN CAPPRT KAPIV V0PRT V0IV T0PRT T0IV
VMAX_PRTSYS VMAX-IVSYS T0_TSYS T0-VSYS COORD KOORD DIRECTION RICHTUNG ;O; ;Q; ;D; ;Z; ;TYPE; ;TYP;
PrT IV PuT OV ;Car; ;Pkw; Mill Mühle"""


def in_german(text):
    words = GERMAN.split()
    for english, german in zip(words[::2], words[1::2]):
        text = text.replace(english, german)
    return text


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        (VISUM_NET, "utf-8"),
        (in_german(VISUM_NET).replace("\n", "\r\n"), "cp1252"),
        (VISUM_NET.replace(";", "\t"), "utf-16"),
        (VISUM_NET.replace(".", ","), "utf-8-sig"),
        (VISUM_NET.replace("\n", ";;;\n"), "utf-8"),
        (VISUM_NET.replace("1000m", "1").replace("km/h", "").replace("km;", ";"), "utf-8"),
    ],
    ids=["plain", "German", "tabs", "decimal commas", "through Excel", "no units"],
)
def test_a_network_file_brings_its_zones_connectors_and_turns(tmp_path, text, encoding):
    network, flows = run(roads_from(tmp_path, "town.net", text, encoding), 4, 1)
    assert flows == BY_ZONES
    times = by_link(network, network.free_time)
    # The type holds cars to 60 km/h on the link that allows 80.
    assert [times[link] for link in BY_ZONES] == pytest.approx([0.5, 1, 1, 1, 0.1])
    assert by_link(network, network.capacity)[1, 2] == 900
    assert not {(2, 1), (1, 4)} & set(times)
    assert sorted(network.turns.penalty) == [1.5, np.inf, np.inf]
    assert "delay functions of Visum" in said(network.notes)
    assert network.notes.warnings == []


def test_bends_run_in_order_along_both_directions(tmp_path):
    network = build_network(roads_from(tmp_path, "town.net", VISUM_NET))
    lines = by_link(network, shapely.from_wkb(network.geometry))
    assert lines[2, 3].wkt == "LINESTRING (1000 0, 1010 300, 1020 600, 1000 1000)"
    assert lines[3, 2] == lines[2, 3].reverse()


def test_another_system_has_its_own_links_speeds_and_connectors(tmp_path):
    network, _ = run(roads_from(tmp_path, "town.net", VISUM_NET), 4, 1, car_mode="H")
    times = by_link(network, network.free_time)
    assert (times[-4, 1], times[1, 2]) == pytest.approx((1, 1.2))


def test_a_car_that_nothing_names_is_asked_for(tmp_path):
    with pytest.raises(InputError, match="B, C, H, K") as error:
        build_network(roads_from(tmp_path, "town.net", VISUM_NET.replace(";Car;", ";Kara;")
                                 .replace("C;Cycle;PrT", "C;Coach;PuT")))  # fmt: skip
    assert error.value.setting == "car_mode"


def test_a_file_in_miles_and_values_left_to_the_type(tmp_path):
    head = VISUM_NET[: VISUM_NET.index("$LINK:")].replace(";KM", ";MI").replace("km/h", "")
    text = head + "$LINK:NO;FROMNODENO;TONODENO;TYPENO;LENGTH\n1;1;2;10;2\n1;2;1;10;2\n"
    network = build_network(roads_from(tmp_path, "town.net", text.replace("$ZONE", "$OTHER")))
    assert (network.free_time[0], network.capacity[0]) == pytest.approx((2, 900))
    assert network.length[0] == pytest.approx(3.218688)


def test_a_main_node_obeys_its_main_turns_and_not_those_inside(tmp_path):
    text = VISUM_NET.replace("2;;0;", "2;;7;").replace("3;;0;", "3;;7;")
    text = text.replace("2;3;4;3;K,H", "2;3;4;3;") + (
        "$MAINTURN:FROMNODENO;FROMCORDONNODENO;TOCORDONNODENO;TONODENO;TSYSSET;T0PRT\n"
        "1;2;3;4;K;12s\n1;2;2;4;B;0s\n"
    )
    network = build_network(roads_from(tmp_path, "town.net", text))
    turns = network.turns
    rules = zip(network.road_ids[turns.from_link], network.road_ids[turns.to_link], turns.penalty)
    assert sorted(rules) == [(1, 3, 0.2), (1, 5, np.inf)]
    assert 2 not in network.road_ids


def test_what_cannot_be_modelled_is_said(tmp_path):
    text = VISUM_NET.replace("K,H;99999;0s", "K,H;300;0s").replace(
        "$ZONE:NO;NAME", "$ZONE:NO;SHAREPRTORIG"
    )
    text = text.replace("West", "1").replace("North", "0")
    text += "$DEMANDSEGMENT:CODE;OCCUPANCYRATE\nK;1.200\n"
    warnings = "\n".join(roads_from(tmp_path, "town.net", text).notes.warnings)
    for words in ("fixed shares: 1", "capacity in town.net: 1", "K: 1.2"):
        assert words in warnings


@pytest.mark.parametrize(
    ("field", "usual", "set_"),
    [("CONTROLTYPE", "0", "3"), ("STEUERTYP", "1", "2"), ("T0PRT", "0s", "5s"),
     ("CAPPRT", "100000", "2400")],
)  # fmt: skip
def test_a_node_that_delays_traffic_gets_a_warning(tmp_path, field, usual, set_):
    text = VISUM_NET.replace("$NODE:NO;NAME;", f"$NODE:NO;{field};").replace("Dock", usual)
    plain = text.replace("1;Mill;", f"1;{usual};")
    assert roads_from(tmp_path, "a.net", plain).notes.warnings == []
    (warning,) = roads_from(tmp_path, "b.net", text.replace("Mill", set_)).notes.warnings
    assert "a time or a capacity in b.net: 1" in warning


def test_an_area_toll_gets_a_warning(tmp_path):
    text = VISUM_NET + "$TOLLSYSTEM:NO;CODE;NAME;AREATOLL_PRTSYS(K)\n1;C;Centre;5.00\n"
    (warning,) = roads_from(tmp_path, "town.net", text).notes.warnings
    assert "Tolls for an area" in warning


def test_an_exported_table_is_closed_where_it_leaves_the_car_out(tmp_path):
    text = (
        "NO,FROMNODENO,TONODENO,TSYSSET,LENGTH,CAPPRT,V0PRT\n"
        '7,1,4,"B,W",0.5km,900,60km/h\n8,1,2,"B,C",1.5km,900,45km/h\n9,2,4,C,1km,900,60km/h\n'
    )
    network, flows = run(roads_from(tmp_path, "links.csv", text))
    assert flows == {(1, 2): 100, (2, 4): 100}
    assert network.free_time.tolist() == pytest.approx([2, 1])
    (warning,) = network.notes.warnings
    assert "without zones" in warning


@pytest.mark.parametrize("twice", [False, True])
@pytest.mark.parametrize("rename", [str, in_german, lambda names: names.replace("R_", "R-")])
def test_r_fields_hold_the_reverse_direction(rename, twice):
    names = "FROMNODENO TONODENO TSYSSET R_TSYSSET CAPPRT R_CAPPRT V0PRT R_V0PRT LENGTH R_LENGTH"
    rows = [
        (1, 2, "CAR", "BIKE,CAR", "900veh/h", "600veh/h", "60km/h", "30km/h", "1km", "1.5km"),
        (2, 3, "BUS", "CAR", "0veh/h", "700veh/h", "0km/h", "60km/h", "2km", "2km"),
    ]
    if twice:
        rows += [tuple(row[at ^ 1] for at in range(len(row))) for row in rows]
    network = build_network(table_of(**dict(zip(rename(names).split(), zip(*rows)))))
    assert network.link_count == 3
    assert by_link(network, network.capacity) == {(1, 2): 900, (2, 1): 600, (3, 2): 700}
    assert by_link(network, network.free_time) == pytest.approx({(1, 2): 1, (2, 1): 3, (3, 2): 2})


def test_r_fields_may_be_written_as_words():
    cells = {"FROMNODENO": [1], "TONODENO": [2], "TSYSSET": ["C"], "LENGTH": ["1km"]}
    cells.update({"CAPPRT": [900], "V0PRT": [60], "R Tsysset": ["C"], "R Capprt": [600]})
    network = build_network(table_of(**cells))
    assert by_link(network, network.capacity) == {(1, 2): 900, (2, 1): 600}


def test_an_exported_table_of_turns(tmp_path):
    turns = table_of(FROMNODENO=[1, 1], VIANODENO=[2, 2], TONODENO=[4, 3], TSYSSET=["B", "B,C"])
    roads = table_of(a=[1, 2, 3, 2], b=[2, 3, 4, 4], capacity=[900] * 4, time=[1] * 4)
    assert run(roads, turns=turns)[1] == THE_WAY_ROUND


@pytest.mark.parametrize(
    "text",
    [
        V_MATRIX,
        O_MATRIX,
        V_MATRIX.replace("$V;D3", "$VMR\n* Means of transport\n4"),
        O_MATRIX.replace("$OR", "$ON").replace("7.00 8.00\n", "").replace("\n1.00\n", "\n"),
        O_MATRIX.replace(".", ","),
    ],
)
def test_matrices(tmp_path, text):
    table = read_table(save(tmp_path, "od.mtx", text), role="demand")
    assert pairs_of(table) == {(4, 1): 100, (4, 2): 5, (1, 4): 40}
    assert table.notes.warnings == []


def test_a_matrix_states_a_factor_and_a_period(tmp_path):
    text = O_MATRIX.replace("\n1.00", "\n0.50").replace("7.00 8.00", "6.30 9.00")
    table = read_table(save(tmp_path, "od.fma", text))
    assert pairs_of(table)[4, 1] == 50
    assert "factor 0.5" in said(table.notes)
    assert "2.5 hours" in table.notes.warnings[0]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (V_MATRIX.replace(" 0 0 0\n", ""), "needs 9 values, but holds 6"),
        (V_MATRIX.replace("40.000 0.000", "40.000 x"), "row 15 is not as Visum writes it"),
        (O_MATRIX.replace("* Factor\n1.00\n", ""), "row 4 is not as Visum writes it"),
        (O_MATRIX + "2 4\n", "row 9"),
        (O_MATRIX.replace("$OR", "$E"), "format V or O"),
        (VISUM_NET, "holds no trips"),
    ],
)
def test_faulty_matrices(tmp_path, text, message):
    with pytest.raises(InputError, match=message):
        read_table(save(tmp_path, "od.mtx", text), role="demand")


def test_a_demand_file_gives_the_cars_matrix_and_names_the_others(tmp_path):
    path = save(tmp_path, "town.dmd", VISUM_DEMAND)
    table = read_table(path, role="demand")
    assert list(table.columns)[2:] == ["1 Buses", "2 Cars in the peak hour", "3 Lorries"]
    demand = build_demand(table, ring())
    assert demand.trips.sum() == 140
    assert "other segments: 3 Lorries." in demand.notes.warnings[0]
    assert pairs_of(table, trips_field="1") == {(4, 1): 500}
    assert pairs_of(table, trips_field="lorries") == {(4, 1): 7}
    assert pairs_of(read_table(path, layer="AM")) == {(4, 1): 100, (1, 4): 40}
    assert cells_of(read_table(path, role="costs"))["4 t0"] == [5.1]
    with pytest.raises(InputError, match="has no field “9”"):  # and is not nine trips a pair
        pairs_of(table, trips_field="9")


def test_a_demand_file_that_does_not_say_which_matrix_asks(tmp_path):
    text = VISUM_DEMAND[: VISUM_DEMAND.index("$DEMANDDESCRIPTION")]
    with pytest.raises(InputError, match="1 Buses, 2 Cars") as error:
        pairs_of(read_table(save(tmp_path, "town.dmd", text), role="demand"))
    assert error.value.setting == "trips_field"


def test_gniezno_has_the_times_and_distances_of_visums_own_skims(data):
    """Visum skimmed along the shortest routes, and rounded each link to a metre or a second."""
    network = build_network(read_table(data / "gniezno/MOMM_net.net", role="roads"))
    assert (network.road_ids > 0).sum() == 1363
    skims = read_table(data / "gniezno/MOMM_full_dmd.dmd", role="costs")
    node = dict(zip(network.zones.ids, network.zones.node))
    checked = 0
    for zone, start in node.items():
        usable = network.crossable[network.tail] | (network.tail == start)
        ends, shape = (network.tail[usable], network.head[usable]), (network.node_count,) * 2
        km, with_time = (
            dijkstra(csr_matrix((weight[usable], ends), shape), indices=start)
            for weight in (network.length, network.length + 1e-7 * network.free_time)
        )
        rows = skims.take(skims.columns["origin"] == zone)
        rows = rows.take(np.isin(rows.columns["destination"], list(set(node) - {zone})))
        at = [node[each] for each in rows.columns["destination"]]
        assert km[at] == pytest.approx(rows.columns["12 Trip distance SO"], abs=0.005)
        assert (with_time - km)[at] * 1e7 == pytest.approx(rows.columns["10 t0 SO"], abs=0.005)
        checked += len(at)
    assert checked == 600


def test_gniezno_runs_from_its_two_files(data):
    roads, trips = (read_table(data / "gniezno", role=role) for role in ("roads", "demand"))
    network = build_network(roads)
    result = assign(network, build_demand(trips, network), Settings())
    assert result.trips.assigned + result.trips.intrazonal == pytest.approx(4746.7, abs=0.05)
    assert all("SO" in systems.split(",") for systems in roads.columns["TSYSSET"][network.row])
    assert "1003 Macierz popołudniowa SO" in trips.columns
