import numpy as np
import pytest
import shapely
from support.files import pairs_of, ring, save, table_of
from support.programs import (
    EMME_FUNCTIONS,
    EMME_MATRICES,
    EMME_MODES,
    EMME_NETWORK,
    EMME_TURNS,
    THE_WAY_ROUND,
    by_link,
    roads_from,
    run,
    said,
)
from wardrop.engine import InputError, Settings, assign, build_demand, build_network, read_table
from wardrop.engine.sources.emme.expressions import NotUnderstood, evaluate

BY_ZONES = {(91, 1): 100, **THE_WAY_ROUND, (4, 92): 100}


def scenario(folder, network=EMME_NETWORK, **files):
    for name, text in files.items():
        save(folder, f"{name}_1.txt", text)
    return roads_from(folder, "base_network_1.txt", network)


def test_without_functions_the_link_data_are_guessed_and_that_is_said(tmp_path):
    network, flows = run(scenario(tmp_path, turns=EMME_TURNS, modes=EMME_MODES), 91, 92)
    assert flows == BY_ZONES  # neither through centroid 93, nor on the link for C, the cycle
    assert by_link(network, network.capacity)[1, 2] == 1800
    assert by_link(network, network.free_time)[1, 2] == pytest.approx(1)
    warnings = "\n".join(network.notes.warnings)
    assert "“data2” as the capacity of one lane, “data1” as the speed" in warnings
    assert "not understood: fp1" in warnings
    assert "delay functions of Emme" in said(network.notes)


def test_chosen_fields_are_not_doubted_and_connectors_need_none(tmp_path):
    chosen = {"capacity_field": "data2", "speed_field": "data1", "capacity_per": "direction"}
    network, _ = run(scenario(tmp_path), 91, 92, **chosen)
    assert by_link(network, network.capacity)[1, 2] == 900
    assert network.notes.warnings == []


def test_data_that_could_mean_two_things_are_asked_for(tmp_path):
    with pytest.raises(InputError, match="data1, data2, data3") as error:
        build_network(scenario(tmp_path, EMME_NETWORK.replace("   3\n", " 700\n")))
    assert error.value.setting == "capacity_field"


def test_functions_give_the_times_that_emme_would(tmp_path):
    roads = scenario(tmp_path, turns=EMME_TURNS, functions=EMME_FUNCTIONS)
    network = build_network(roads)
    trips = table_of(origin=[91], destination=[92], trips=[1000])
    times = by_link(network, assign(network, build_demand(trips, network)).time)
    spare = 4 * (1 - 1000 / 800)
    assert times[1, 2] == pytest.approx(1 + 0.8 * (1000 / 1800) ** 3)
    assert times[3, 4] == pytest.approx(2 + np.hypot(spare, 7 / 6) - spare - 7 / 6)
    assert times[91, 1] == pytest.approx(0.5)
    assert sorted(network.turns.penalty) == [1.5, np.inf]
    assert network.notes.warnings == []
    assert "was assumed" not in said(network.notes)


@pytest.mark.parametrize(
    ("function", "warning"),
    [
        ("length * (1 + (volau / ul2) ^ 2 + (volau / ul2) ^ 9)", "neither BPR nor conical: fd1"),
        ("length * (1 + volau / el1)", "missing or were not understood: fd1"),
        ("length + volau * .001", "missing or were not understood: fd1"),
    ],
)
def test_other_functions_are_not_passed_off_as_exact(tmp_path, function, warning):
    text = f"t functions\na fd1 = {function}\na fd2 = length\na fd9 = 0\n"
    assert warning in scenario(tmp_path, functions=text).notes.warnings[0]


def test_expressions():
    values = {"ul1": np.array([2.0, 8.0]), "@toll": np.array([1.0, 0.0])}
    for text, wanted in {
        "-ul1 ^ 2 / 2 * 3 - @toll": [-7, -96],
        "(ul1.max.4) + 10*(ul1 .le. 2.) + 1e1": [24, 18],
        "put(ul1 + 1) * get(1) ** 2": [27, 729],
    }.items():
        assert evaluate(text, values)[0].tolist() == wanted
    for text in ("ul1 * 2 .max. 5", "(ul1", "ul1 +", "get(1)", "open(ul1)", "(" * 299, ""):
        with pytest.raises(NotUnderstood):
            evaluate(text, values)


def test_records_that_modify_delete_and_use_keywords(tmp_path):
    text = EMME_NETWORK + (
        "d 2 4\nm 1 4 modes=+c-b lanes=3 ul2=500\n"
        "a= 1,3,len=1.4,mod=c,typ=1,lan=1,vdf=1,ul1=42,ul2=700\n"
    )
    network = build_network(scenario(tmp_path, text))
    capacities = by_link(network, network.capacity)
    assert (capacities[1, 4], capacities[1, 3], capacities[3, 1]) == (1500, 700, 700)
    assert (2, 4) not in capacities
    assert by_link(network, network.free_time)[3, 1] == pytest.approx(2)


@pytest.mark.parametrize(
    ("record", "message"),
    [("m 7 8 lanes=2", "row 22 changes a node or link"), ("a 1 x 1 c", "row 22 is not as Emme")],
)
def test_faulty_records(tmp_path, record, message):
    with pytest.raises(InputError, match=message):
        scenario(tmp_path, f"{EMME_NETWORK}{record}\n")


def test_only_the_scenarios_own_files_are_read(tmp_path):
    save(tmp_path, "base_network_2.txt", EMME_NETWORK)
    save(tmp_path, "turns_2.txt", EMME_TURNS)
    shapes = "t linkvertices\nr 2 3\na 2 3 2 501020 5000600\na 2 3 1 501010 5000300\n"
    extra = (
        "t extra_attributes\n@toll LINK 0.0 ''\nend extra_attributes\ninode jnode @toll\n2 3 4\n"
    )
    network = build_network(scenario(tmp_path, link_shape=shapes, extra_links=extra))
    assert network.turns is None
    line = by_link(network, shapely.from_wkb(network.geometry))[2, 3]
    assert [y for _, y in line.coords] == [5000000, 5000300, 5000600, 5001000]
    assert by_link(network, network.toll)[2, 3] == 4


def test_u_turns_are_banned_at_a_node_that_has_turns(tmp_path):
    text = EMME_NETWORK + "a 3 2 1 c 1 1 1 60 900\na 4 3 1 c 1 1 1 60 900\n"
    network = build_network(scenario(tmp_path, text, turns="t turns\na 3 4 2 -1\na 3 2 2 -1\n"))
    assert network.road_ids[[*network.turns.from_link, *network.turns.to_link]].tolist() == [
        "4-3",
        "3-4",
    ]


def test_an_exported_table_with_its_nodes_and_turns():
    roads = table_of(
        INODE=[91, 1, 2, 3, 4, 1, 2],
        JNODE=[1, 2, 3, 4, 92, 4, 4],
        LENGTH=[0.1, 1, 1, 1, 0.1, 1, 1.4],
        MODES=["cw", "hcvkybgdeaf", "hcvkybgdeaf", "c", "cw", "bgdetpaf", "c"],
        LANES=[1] * 7,
        DATA1=[0, 900, 900, 900, 0, 0, 900],
        DATA2=[0, 60, 60, 60, 0, 0, 60],
    )
    zones = table_of(ID=[91, 92, 1], ISZONE=[1, 1, 0])
    turns = table_of(JNODE=[2], INODE=[1], KNODE=[4], TPF=[0])
    assert run(roads, 91, 92, zones, turns)[1] == BY_ZONES
    assert "which nodes are centroids" in said(build_network(roads).notes)


@pytest.mark.parametrize("ends", [("From", "To"), ("i", "j")])
def test_a_table_copied_from_emmes_window(ends):
    cells = {"Length": [2, 1], "Modes": ["cb", "b"], "VDF": [1, 1], "ul1": [60, 0], "ul3": [900, 0]}
    network = build_network(table_of(**dict(zip(ends, ([1, 2], [2, 1]))), **cells))
    assert (network.free_time.tolist(), network.capacity.tolist()) == ([2], [900])


def test_matrices(tmp_path):
    path, zones = save(tmp_path, "demand.311", EMME_MATRICES), ring([91, 92, 93])
    table = read_table(path, role="demand")
    assert list(table.columns)[2:] == ["mf1 cars", "mf12 vans"]
    assert pairs_of(table, zones, trips_field="mf01") == {(91, 92): 100, (91, 93): 5, (92, 91): 0.5}
    assert pairs_of(read_table(path, layer="vans"), zones) == {(91, 92): 7}
    with pytest.raises(InputError, match="mf1 cars, mf12 vans"):
        pairs_of(table, zones)


@pytest.mark.parametrize(
    ("text", "trips"),
    [
        ("a matrix=mf1 am 0\n1 2:5\n1 2:7", {(1, 2): 7}),
        ("a matrix=mf1 name=am default=incr\n1 2:5\n1 2:7", {(1, 2): 12}),
        ("a matrix=mf1 am 3\n1 2:5\n1 1:0\n2 2:0", {(1, 2): 5, (2, 1): 3}),
        ("a matrix=mf1 am 0\n1 all:4\n1 1:0 2:6 3:4", {(1, 2): 6, (1, 3): 4}),
    ],
)
def test_cells_that_repeat_or_are_left_to_a_default(tmp_path, text, trips):
    assert pairs_of(read_table(save(tmp_path, "od.in", f"t matrices\n{text}\n"))) == trips


def test_helsinki_keeps_cars_to_their_links(data):
    roads = read_table(data / "helsinki/base_network_test.txt", role="roads")
    settings = Settings(trips_field="car_work")
    network = build_network(roads, settings)
    demand = build_demand(read_table(data / "helsinki/demand_aht.omx"), network, settings)
    assert assign(network, demand, settings).trips.assigned == pytest.approx(13.2)
    assert network.link_count == 1283 - 420
    assert all("c" in modes for modes in roads.columns["modes"][network.row])
    assert (~network.crossable).sum() == len(network.zones.ids) >= 12
    assert "“data1” as the capacity of one lane, “data2” as the speed" in network.notes.warnings[0]
    assert "middle value of their type: 1" in said(network.notes)
