"""Select link and zone, skims, travel times and desire lines, against scipy's Dijkstra."""

import numpy as np
import openmatrix
import pytest
import shapely
from support.files import either_library, read_csv, save, table_of  # noqa: F401
from support.questions import (
    CRS,
    KINDS,
    METHODS,
    TOLL_FACTOR,
    ZONES,
    ask,
    classes_of,
    place,
    study,
    tntp,
    true_paths,
)
from support.roads import drawn, numbered, streets
from support.turns import rows_of, trips
from wardrop.engine.cli.main import main
from wardrop.engine.core.messages import InputError
from wardrop.engine.formats.write import write_table

RUN = {"gap": 1e-3, "toll_factor": TOLL_FACTOR}


def assert_conserved(outcome):
    links, pairs = outcome.tables["output"].columns, outcome.tables["pairs"].columns
    units = pairs.get("car_units", pairs["trips"])
    balance = np.bincount(links["to_node"], links["sel_flow"], 99)
    balance -= np.bincount(links["from_node"], links["sel_flow"], 99)
    balance -= np.bincount(pairs["destination"], units, 99) - np.bincount(
        pairs["origin"], units, 99
    )
    assert np.abs(balance).max() < 1e-6
    assert (links["sel_flow"] <= links["flow"] + 1e-6).all()
    assert links["sel_flow"].min() >= 0
    return units.sum()


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize("kind", KINDS)
def test_a_selected_links_trips_are_its_flow(kind, method):
    tables = study(kind)
    plain = ask("assign", tables, method=method, **RUN).tables["output"].columns
    row = int(plain["flow"].argmax())
    link = f"{plain['from_node'][row]},{plain['to_node'][row]}"
    outcome = ask("select_link", tables, select_link=link, method=method, **RUN)
    columns = outcome.tables["output"].columns
    assert columns["flow"] == pytest.approx(plain["flow"], abs=1e-6)
    assert columns["sel_flow"][row] == pytest.approx(columns["flow"][row])
    assert assert_conserved(outcome) == pytest.approx(columns["flow"][row])
    assert np.flatnonzero(columns["selected"]).tolist() == [row]


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize("kind", KINDS)
def test_the_zones_flows_add_up_to_all_flows(kind, method):
    tables, total = study(kind), 0
    demand = tables["demand"].columns
    for zone in ZONES:
        outcome = ask("select_zone", tables, zone=str(zone), ends="from", method=method, **RUN)
        assert_conserved(outcome)
        expected = 0
        for vehicle in classes_of(tables):
            paths = true_paths(tables, tables["roads"].columns["free_time"], vehicle, zone)
            routed = [paths[destination][0] > 0 for destination in demand["destination"]]
            expected += demand[vehicle[0]][(demand["origin"] == zone) & routed].sum()
        assert outcome.figures["selected_trips"] == pytest.approx(expected)
        total += outcome.tables["output"].columns["sel_flow"]
    assert total == pytest.approx(outcome.tables["output"].columns["flow"], abs=1e-6)


def test_on_braess_half_of_the_first_links_traffic_takes_the_middle(data):
    outcome = ask("select_link", tntp(data, "Braess"), select_road="1", gap=1e-9)
    assert outcome.tables["output"].columns["sel_flow"] == pytest.approx([4, 0, 2, 2, 2], abs=1e-6)
    assert outcome.tables["pairs"].columns["share"] == pytest.approx([4 / 6])


def test_a_trip_over_two_selected_links_counts_once():
    tables = {"roads": numbered(3), "demand": trips((1, 4, 10), (2, 3, 5), (3, 4, 2))}
    outcome = ask("select_link", tables, select_link="1,2; 2,3")
    assert outcome.tables["output"].columns["sel_flow"] == pytest.approx([10, 15, 10])
    assert outcome.figures["selected_trips"] == pytest.approx(15)


def street_with_zones():
    roads = streets([(0, 0), (1000, 0), (3000, 0)], [(1000, 0), (1000, 500)], alpha=0)
    west, east = shapely.box(-100, -100, 100, 100), shapely.box(1200, -100, 9000, 100)
    zones = drawn(west.wkt, east.wkt, "POINT(1000 500)", name="zones", zone_id=["w", "e", "n"])
    return {
        "roads": roads,
        "zones": zones,
        "demand": trips(("w", "e", 7), ("e", "w", 3), ("w", "n", 20)),
    }


@pytest.mark.parametrize(("direction", "count"), [("both", 10), ("AB", 7), ("BA", 3)])
def test_a_place_selects_only_the_piece_of_road_beside_it(direction, count):
    settings = {"place": "2000, 30", "direction": direction, "coordinate_unit": "m"}
    outcome = ask("select_link", street_with_zones(), **settings)
    assert outcome.figures["selected_trips"] == pytest.approx(count)


def test_a_place_selects_both_rows_of_a_road_that_has_one_for_each_direction():
    x, y = (place(8) + place(9)) / 2
    rows = rows_of(ask("select_link", study(), place=f"{x},{y}").tables["output"])
    assert {(r["from_node"], r["to_node"]) for r in rows if r["selected"]} == {(8, 9), (9, 8)}


@pytest.mark.parametrize(("ends", "count"), [("both", 10), ("from", 3), ("to", 7)])
def test_a_place_selects_the_zone_that_holds_it_though_another_centre_is_nearer(ends, count):
    outcome = ask(
        "select_zone", street_with_zones(), place="1300,90", ends=ends, coordinate_unit="m"
    )
    assert outcome.figures["selected_trips"] == pytest.approx(count)


@pytest.mark.parametrize(
    ("tool", "settings", "message"),
    [
        ("select_link", {}, "Select a link"),
        ("select_link", {"select_link": "1,36"}, "no link 1 → 36"),
        ("select_link", {"place": "-1.9,52.6"}, "far from all roads"),
        ("select_link", {"place": "400000,5;300000,5"}, "is not a place"),
        ("select_zone", {"zone": "1, 99"}, "no zone with the id 99"),
        ("select_zone", {}, "Select a zone"),
        ("reach", {}, "either a place or a zone"),
        ("reach", {"zone": "1", "vehicle_class": "bus"}, "no vehicle class “bus”"),
    ],
)
def test_what_cannot_be_found_is_refused(tool, settings, message):
    with pytest.raises(InputError, match=message):
        ask(tool, study(), **settings)


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize("kind", KINDS)
def test_skims_equal_dijkstras_at_the_final_and_the_free_costs(kind, method):
    tables = study(kind)
    outcome = ask("skims", tables, method=method, **RUN)
    rows = rows_of(outcome.tables["output"])
    assert len(rows) == len(classes_of(tables)) * len(ZONES) ** 2
    times = {
        ("cost", "time", "distance", "toll"): outcome.result.time,
        ("free_cost", "free_time", "free_dist", "free_toll"): tables["roads"].columns["free_time"],
    }
    for names, time in times.items():
        found = [[row[name] for name in names] for row in rows]
        true = [
            [paths[destination] for destination in ZONES]
            for vehicle in classes_of(tables)
            for paths in (true_paths(tables, time, vehicle, origin) for origin in ZONES)
        ]
        found, true = np.array(found, dtype=float), np.reshape(true, (-1, 4))
        assert found[:, 0] == pytest.approx(true[:, 0], rel=1e-9, nan_ok=True)
        # A line search leaves two routes exactly tied, and either is right.
        assert np.isclose(found, true, rtol=1e-9, equal_nan=True).all(axis=1).mean() > 0.95
        factors = np.repeat([vehicle[2] for vehicle in classes_of(tables)], len(ZONES) ** 2)
        assert found[:, 1] + factors * found[:, 3] == pytest.approx(found[:, 0], nan_ok=True)


def test_skims_cover_zones_without_demand_and_never_cross_a_centroid(data, referee):
    tables = tntp(data, "Anaheim")
    tables["demand"] = trips((1, 2, 5000))
    outcome = ask("skims", tables)
    columns = outcome.tables["output"].columns
    folder = data / "tntp" / "Anaheim"
    problem = referee.read_problem(folder / "Anaheim_net.tntp", folder / "Anaheim_trips.tntp")
    true = referee.cheapest_trip_costs(problem, problem.cost(outcome.result.flow))
    assert outcome.figures["zone_count"] == 38
    assert columns["cost"].reshape(38, 38)[problem.origin, problem.destination] == pytest.approx(
        true
    )


def test_a_zone_whose_row_of_the_demand_is_zero_is_still_skimmed():
    tables = {"roads": numbered(3, alpha=0), "demand": trips((1, 2, 5), (1, 4, 0))}
    rows = rows_of(ask("skims", tables).tables["output"])
    costs = {(row["origin"], row["destination"]): row["cost"] for row in rows}
    assert (len(costs), costs[1, 4], costs[4, 1], costs[4, 4]) == (9, 3, None, 0)


@pytest.mark.usefixtures("either_library")
@pytest.mark.parametrize("kind", ["plain", "classes"])
def test_the_omx_opens_in_openmatrix(kind, tmp_path):
    tables = study(kind)
    outcome = ask("skims", tables, "omx", **RUN)
    (tmp_path / "skims.omx").write_bytes(outcome.files["omx"])
    with openmatrix.open_file(str(tmp_path / "skims.omx")) as file:
        assert file.shape() == (len(ZONES), len(ZONES))
        assert len(file.list_matrices()) == 8 * len(classes_of(tables))
        position = file.mapping("zone_id")
        for row in rows_of(outcome.tables["output"]):
            name = f"{row['class']}_time" if "class" in row else "time"
            cell = file[name][position[row["origin"]], position[row["destination"]]]
            assert np.isnan(cell) if row["time"] is None else cell == row["time"]


def test_assign_writes_skims_and_selected_flows(tmp_path):
    roads = save(
        tmp_path, "r.csv", "from_node,to_node,capacity,free_time,length_km,alpha\n1,2,9,3,4,0\n"
    )
    demand = save(tmp_path, "d.csv", "origin,destination,trips\n1,2,5\n")
    flows, skims = tmp_path / "flows.csv", tmp_path / "skims.csv"
    arguments = ["assign", roads, demand, "-o", flows, "--skims", skims, "--select-link", "1,2"]
    assert main(list(map(str, arguments))) == 0
    assert float(read_csv(flows)[0]["sel_flow"]) == 5
    rows = read_csv(skims)
    assert list(rows[0]) == ["origin", "destination", "cost", "time", "distance"]
    assert [float(cell) for cell in rows[1].values()] == [1, 2, 3, 3, 4]
    assert list(rows[2].values()) == ["2", "1", "", "", ""]


@pytest.mark.parametrize("kind", KINDS)
@pytest.mark.parametrize("towards", [False, True])
def test_travel_times_from_and_to_a_place_equal_dijkstras(kind, towards):
    tables = study(kind)
    vehicle, (x, y) = classes_of(tables)[-1], place(15) + 40
    name = vehicle[0] if "classes" in kind else ""
    outcome = ask("reach", tables, place=f"{x},{y}", towards=towards, vehicle_class=name, **RUN)
    time = outcome.result.time
    if towards:
        true = {node: true_paths(tables, time, vehicle, node)[15][1] for node in range(1, 37)}
    else:
        true = {node: path[1] for node, path in true_paths(tables, time, vehicle, 15).items()}
    for row, narrow in zip(rows_of(outcome.tables["output"]), tables["roads"].columns["narrow"]):
        further = np.maximum(true[row["from_node"]], true[row["to_node"]])
        unreached = (narrow and name) or np.isnan(further)
        assert row["minutes"] == (None if unreached else pytest.approx(further))
    zones = outcome.tables["zone_times"].columns
    assert zones["minutes"] == pytest.approx([true[zone] for zone in zones["zone_id"]], nan_ok=True)
    assert "node 15, 56.6 m from" in outcome.verdict[0]


def test_the_command_takes_a_place_west_of_greenwich(tmp_path):
    roads = streets([(-2.6, 51.4), (-2.5, 51.4)], crs="EPSG:4326", from_node=1, to_node=2, alpha=0)
    write_table(roads, tmp_path / "roads.gpkg")
    write_table(trips((1, 2, 5)), tmp_path / "od.csv")
    files = [str(tmp_path / name) for name in ("roads.gpkg", "od.csv", "reach.csv")]
    assert main(["reach", *files[:2], "--place", "-2.6,51.4", "-o", files[2]]) == 0
    assert float(read_csv(files[2])[0]["minutes"]) == pytest.approx(6.96, abs=0.01)


def test_desire_lines_join_the_zones_and_say_what_they_leave_out():
    tables = {**study(), "demand": trips((1, 36, 5), (36, 1, 4), (6, 1, 7), (9, 9, 50), (9, 1, 1))}
    outcome = ask("desire_lines", tables, most_lines=2)
    table = outcome.tables["output"]
    assert [tuple(row.values()) for row in rows_of(table)] == [(6, 1, 7), (1, 36, 5)]
    assert shapely.from_wkb(table.geometry[0]) == shapely.LineString([place(6), place(1)])
    assert table.crs.definition == CRS
    assert outcome.verdict == ["2 of 4 lines are drawn, with 12 of the 17 trips between zones."]
    rows = rows_of(ask("desire_lines", tables, both_ways=True).tables["output"])
    assert [tuple(row.values()) for row in rows] == [
        (1, 36, 9, 5, 4),
        (1, 6, 7, 0, 7),
        (1, 9, 1, 0, 1),
    ]
