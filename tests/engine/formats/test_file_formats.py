import datetime
import gzip
import os
import random

import h5py
import numpy as np
import openpyxl
import pytest
import shapely
from support.files import cells_of, either_library, pairs_of, ring, save, save_workbook, table_of  # noqa: F401
from wardrop.engine import InputError, Table, read_table, write_table
from wardrop.engine.core.crs import Crs
from wardrop.engine.formats.staging import Staging

with_either_library = pytest.mark.usefixtures("either_library")
NET = """<NUMBER OF ZONES> 2
<FIRST THRU NODE> 3
<NUMBER OF LINKS> 2
<END OF METADATA>
~ Tail Head Capacity Length (ft) Time B Power Speed Toll Type ;
1 3 100 5 1.5 0.15 4 0 0 1 ;

3 2 200 6 2.5 0.15 4 0 7 1;
"""


def lines_table():
    table = table_of(number=[1, 2**40], value=[1 / 3, float("nan")], name=["=Köln", None])
    table.geometry = shapely.to_wkb(shapely.linestrings([[[0, 0], [1, 2]], [[5, 5], [3, 4]]]))
    table.crs = Crs("EPSG:27700")
    return table


def save_omx(path, matrices, **lookups):
    with h5py.File(path, "w") as file:
        for name, cells in matrices.items():
            file[f"data/{name}"] = cells
        for name, ids in lookups.items():
            file[f"lookup/{name}"] = ids
    return path


def test_tntp_links_with_their_nodes(tmp_path):
    save(tmp_path, "a_node.tntp", "Node X Y ;\n3 5 5 ;\n1 0 0 ;\n")
    (tmp_path / "a_net.tntp.gz").write_bytes(gzip.compress(NET.encode()))
    table = read_table(tmp_path, role="roads")
    assert cells_of(table)["free_flow_time"] == [1.5, 2.5]
    assert cells_of(table)["toll"] == [0, 7]
    assert table.row_numbers.tolist() == [6, 8]
    assert (table.hints["first_through_node"], table.hints["length_unit"]) == ("3", "ft")
    drawn = shapely.to_wkt(shapely.from_wkb(table.geometry))
    assert (drawn.tolist(), table.crs) == (["LINESTRING (0 0, 5 5)", None], None)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (NET.replace("200", "many"), "row 8 is not in the TNTP format"),
        (NET + "1 2 3 4 5 6 7 8 9 10\n1 2 3", "row 10 is not in the TNTP format"),
        (NET.replace("NODE> 3", "NODE> x"), "FIRST THRU NODE"),
        ("<END OF METADATA>\nOrigin 1\n2 : 5;\n3 : 1,5;\n", "row 4 is not in the TNTP format"),
        ("<END OF METADATA>\nOrigin 1\n2 : 5;\n3 :", "row 4 is not in the TNTP format"),
    ],
)
def test_tntp_faults_name_their_row(tmp_path, text, message):
    with pytest.raises(InputError, match=message):
        read_table(save(tmp_path, "a.tntp", text))


def test_tntp_files_that_are_cut_short_are_noticed(tmp_path):
    links = read_table(save(tmp_path, "a.tntp", NET.replace("LINKS> 2", "LINKS> 3")))
    trips = read_table(
        save(tmp_path, "b.tntp", "<TOTAL OD FLOW> 9\n<END OF METADATA>\nOrigin 1\n2:5;")
    )
    assert "states 3 links but holds 2" in links.notes.warnings[0]
    assert "states 9 trips but holds 5" in trips.notes.warnings[0]


@pytest.mark.parametrize("seed", range(30))
def test_random_tntp_trips_come_back(tmp_path, seed):
    draw = random.Random(seed)
    text, expected = "<NUMBER OF ZONES> 9\n<END OF METADATA>\n~ Origin : note\n", []
    for origin in draw.sample(range(1, 10), 5):
        text += f"Origin{draw.choice([' ', chr(9), '   '])}{origin}\n"
        for destination in draw.sample(range(1, 10), draw.randrange(not expected, 9)):
            trips, gap = draw.choice([0, 5, draw.random(), 1e-9]), draw.choice(["", " ", "\t"])
            expected.append((origin, destination, trips, text.count("\n") + 1))
            text += f"{destination}{gap}:{gap}{trips!r}{gap};" + draw.choice(["", " ", "\r\n"])
        text += "\n"
    table = read_table(save(tmp_path, "a.tntp", text))
    assert list(zip(*cells_of(table).values(), table.row_numbers.tolist())) == expected


def test_gmns_joins_and_turns_the_geometry(tmp_path):
    save(tmp_path, "config.csv", "long_length,speed,crs\nmile,mph,3735\n")
    save(tmp_path, "node.csv", "node_id,x_coord,y_coord\n1,0,0\n2,10,0\n3,10,10\n")
    save(tmp_path, "geometry.csv", 'geometry_id,geometry\ng,"LINESTRING(0 0,5 1,10 0)"\n')
    links = "link_id,from_node_id,to_node_id,geometry_id\na,1,2,g\nb,2,1,g\nc,2,3,\n"
    for source in (tmp_path, save(tmp_path, "link.csv", links)):
        table = read_table(source, role="roads")
        assert shapely.to_wkt(shapely.from_wkb(table.geometry)).tolist() == [
            "LINESTRING (0 0, 5 1, 10 0)",
            "LINESTRING (10 0, 5 1, 0 0)",
            "LINESTRING (10 0, 10 10)",
        ]
        assert (table.crs.definition, table.hints["speed_unit"]) == ("EPSG:3735", "mph")
    with pytest.raises(InputError, match=r"has no demand.csv"):
        read_table(tmp_path, role="demand")


def test_a_workbook_with_titles_margins_and_totals(tmp_path):
    rows = [
        ["Trips"],
        [],
        [None, None, 2, "1", "Total"],
        [None, 1, 5, None, 5],
        [None, 2, 0, 7.5, 7.5],
    ]
    path = save_workbook(tmp_path / "a.xlsx", Empty=[], Peak=[*rows, [None, "Total", 5, 7.5, 12.5]])
    assert pairs_of(read_table(path)) == {(1, 2): 5, (2, 1): 7.5}


def test_a_sheet_of_remarks_is_passed_over_and_text_shares_one_decimal_mark(tmp_path):
    rows = [["zone", 1, 2], [1, 0, "2,5"], [2, "1.500", 0]]
    path = save_workbook(tmp_path / "a.xlsx", About=[["Read me"]], Peak=rows)
    assert pairs_of(read_table(path, role="demand")) == {(1, 2): 2.5, (2, 1): 1500}


def test_sheets_are_chosen_by_name_or_role(tmp_path):
    path = save_workbook(tmp_path / "a.xlsx", Notes=[["a"], [1]], Demand=[["b"], [2]])
    assert cells_of(read_table(path, role="demand")) == {"b": [2]}
    assert cells_of(read_table(f"{path}|layername=notes")) == {"a": [1]}
    with pytest.raises(InputError, match="Choose one of: Notes, Demand"):
        read_table(path)


@pytest.mark.parametrize("cell", ["=1+1", "#DIV/0!", datetime.date(2020, 5, 1)])
def test_cells_that_only_look_like_numbers_are_refused(tmp_path, cell):
    rows = [["origin", "destination", "trips"], [1, 2, 5], [], [2, 3, cell]]
    with pytest.raises(InputError, match=r"a.xlsx, row 4: the field “trips”"):
        pairs_of(read_table(save_workbook(tmp_path / "a.xlsx", Sheet=rows)))


@pytest.mark.parametrize("seed", range(12))
def test_random_workbooks_come_back(tmp_path, seed):
    draw = random.Random(seed)
    choices = [None, 7, -2.5, 1e-9, "a & <b>", "Köln", "007"]
    header = [f"c{index}" for index in range(draw.choice([2, 30, 2100]))]
    rows = [[index, *draw.choices(choices, k=len(header) - 1)] for index in range(4)]
    table = read_table(save_workbook(tmp_path / "a.xlsx", Sheet=[header, *rows]))
    assert cells_of(table) == {name: list(cells) for name, cells in zip(header, zip(*rows))}


@with_either_library
def test_spreadsheets_are_written_with_text_as_text(tmp_path):
    for name in ("a.xlsx", "a.ods"):
        write_table(lines_table(), tmp_path / name)
        assert cells_of(read_table(tmp_path / name))["name"] == ["=Köln", None]
    cell = openpyxl.load_workbook(tmp_path / "a.xlsx").active["C2"]
    assert (cell.value, cell.data_type) == ("=Köln", "s")


@with_either_library
def test_omx_zones_come_from_the_lookup(tmp_path):
    cells = np.array([[0, 5, 0], [np.nan, 0, 2], [1, 0, 0]], dtype="f4")
    path = save_omx(tmp_path / "a.omx", {"car": cells}, taz=[4, 1, 3], district=[1, 1, 2])
    assert pairs_of(read_table(path)) == {(4, 1): 5, (1, 3): 2, (3, 4): 1}
    path = save_omx(path, {"car": cells}, names=np.array([b"c", b"a", b"bb"]))
    assert pairs_of(read_table(path), ring(["a", "bb", "c"]))["a", "bb"] == 2
    table = read_table(save_omx(path, {"car": cells}))
    assert pairs_of(table) == {(1, 2): 5, (2, 3): 2, (3, 1): 1}
    assert "numbered from 1 to 3" in table.notes.warnings[0]


@with_either_library
def test_omx_asks_which_matrix_and_which_lookup(tmp_path):
    matrices = {"car": [[0, 5], [0, 0]], "van": [[0, 0], [2, 0]]}
    table = read_table(save_omx(tmp_path / "a.omx", matrices, old=[1, 2], new=[3, 4]))
    with pytest.raises(InputError, match="origin_new, destination_new, origin_old"):
        pairs_of(table)
    ends = {"origin_field": "origin_new", "destination_field": "destination_new"}
    with pytest.raises(InputError, match="holds the trips: car, van"):
        pairs_of(table, **ends)
    assert pairs_of(table, trips_field="van", **ends) == {(4, 3): 2}


@with_either_library
def test_omx_beyond_the_limit_is_refused_unread(tmp_path):
    with h5py.File(tmp_path / "a.omx", "w") as file:
        file.create_dataset("data/m", (10**5, 10**5), "f8", chunks=(100, 100))
    with pytest.raises(InputError, match="a matrix of 100,000 zones"):
        read_table(tmp_path / "a.omx")


@with_either_library
@pytest.mark.parametrize("ids", [[30, 10], ["b", "a"]])
def test_written_omx_follows_the_standard(tmp_path, ids):
    table = table_of(origin=ids, destination=ids[::-1], time=[1.5, float("nan")])
    write_table(table, tmp_path / "a.omx")
    with h5py.File(tmp_path / "a.omx") as file:
        assert (file.attrs["OMX_VERSION"], list(file.attrs["SHAPE"])) == (b"0.2", [2, 2])
        zones = [
            z.decode() if isinstance(z, bytes) else z for z in file["lookup/zone_id"][:].tolist()
        ]
        expected = [[0, 1.5], [np.nan, 0]] if zones == ids else [[0, np.nan], [1.5, 0]]
        np.testing.assert_array_equal(file["data/time"], expected)
        assert file["data/time"].chunks  # or PyTables does not list it
    assert pairs_of(read_table(tmp_path / "a.omx"), ring(ids), trips_field="time") == {
        tuple(ids): 1.5
    }


@with_either_library
@pytest.mark.parametrize("suffix", ["gpkg", "shp", "geojson", "fgb"])
def test_gis_files_come_back(tmp_path, suffix):
    table = lines_table()
    for _ in range(2):
        write_table(table, tmp_path / f"a.{suffix}")
    back = read_table(tmp_path / f"a.{suffix}")
    assert cells_of(back) == {**cells_of(table), "value": [pytest.approx(1 / 3, rel=1e-14), None]}
    assert shapely.equals_exact(*map(shapely.from_wkb, (back.geometry, table.geometry)), 0).all()
    assert "27700" in back.crs.definition
    assert {path.stem for path in tmp_path.iterdir()} == {"a"}


@with_either_library
def test_a_geopackage_keeps_its_other_layers(tmp_path):
    path = tmp_path / "a.gpkg"
    streets = lines_table()
    streets.hints["relative_gap"] = "1e-05"
    write_table(streets, path, layer="streets")
    write_table(table_of(n=[1]), path, layer="od")
    write_table(table_of(n=[2]), path, layer="od")
    assert read_table(path, role="roads").hints == {"layer": "streets", "relative_gap": "1e-05"}
    assert cells_of(read_table(path, role="demand")) == {"n": [2]}
    with pytest.raises(InputError, match=r"no layer or sheet “x”. It has: streets, od"):
        read_table(path, layer="x")


@with_either_library
@pytest.mark.parametrize("suffix", ["gpkg", "shp", "xlsx", "omx", "osm.pbf", "geojson", "ods"])
def test_a_damaged_file_gives_a_message(tmp_path, suffix):
    with pytest.raises(InputError, match=f"a.{suffix} cannot be read"):
        read_table(save(tmp_path, f"a.{suffix}", "not what it says"))


@with_either_library
def test_public_gis_files(data):
    assert len(read_table(data / "andorra/andorra.osm.pbf", role="roads")) == 2081
    model = data / "coquimbo/project_database.sqlite"
    assert [len(read_table(model, role=role)) for role in ("roads", "zones")] == [19983, 133]
    assert len(read_table(model, layer="nodes").notes.warnings) <= 1
    assert len(read_table(data / "omx/osplanning_example.omx", layer="IVT").columns) == 3


def test_files_that_cannot_be_replaced_safely_are_left_alone(tmp_path):
    path = save(tmp_path, "a.gpkg", "precious")
    with pytest.raises(InputError, match="not a GeoPackage"):
        write_table(lines_table(), path)
    save(tmp_path, "a.gpkg-wal", "")
    with pytest.raises(InputError, match="open in another program"):
        write_table(lines_table(), path)
    assert path.read_text() == "precious"


@with_either_library
@pytest.mark.parametrize("suffix", ["csv", "gpkg", "shp", "geojson", "fgb", "xlsx", "ods", "omx"])
def test_a_full_disk_leaves_the_earlier_file(tmp_path, suffix):
    resource = pytest.importorskip("resource")
    values = np.random.default_rng(0).random(100**2)
    origin, destination = np.divmod(np.arange(len(values)), 100)
    table = Table("a", {"origin": origin, "destination": destination, "value": values})
    table.geometry = shapely.to_wkb(shapely.points(values, values))
    write_table(table.take(np.arange(2)), tmp_path / f"a.{suffix}")
    before = {path.name: path.read_bytes() for path in tmp_path.iterdir()}
    limits = resource.getrlimit(resource.RLIMIT_FSIZE)
    resource.setrlimit(resource.RLIMIT_FSIZE, (max(map(len, before.values())) + 9000, limits[1]))
    try:
        with pytest.raises(InputError, match="cannot be written"):
            write_table(table, tmp_path / f"a.{suffix}")
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, limits)
    assert {path.name: path.read_bytes() for path in tmp_path.iterdir()} == before


@with_either_library
def test_a_matrix_in_an_opendocument_sheet(tmp_path):
    sheet = table_of(Field1=["zone", "1", "2"], Field2=[1, np.nan, 3], Field3=[2, 5.5, np.nan])
    write_table(sheet, tmp_path / "a.ods")  # GDAL writes no header for these names
    assert pairs_of(read_table(tmp_path / "a.ods")) == {(1, 2): 5.5, (2, 1): 3}


def test_a_failed_commit_puts_everything_back(tmp_path, monkeypatch):
    replace = os.replace

    def locked(source, target):
        if target.name == "c":
            raise PermissionError
        replace(source, target)

    save(tmp_path, "a", "old")
    monkeypatch.setattr(os, "replace", locked)
    with Staging() as staging:
        for name in "abc":
            staging.draft(tmp_path / name).write_text("new")
        with pytest.raises(PermissionError):
            staging.commit()
    assert {path.name: path.read_text() for path in tmp_path.iterdir()} == {"a": "old"}


@with_either_library
@pytest.mark.parametrize(
    "kind", ['"type": "Feature",', '"type": "Featur",', '"type": "feature",', ""]
)
def test_no_geojson_feature_is_skipped_unsaid(tmp_path, kind):
    rest = '"properties": {"geometry": 1}, "geometry": {"type": "Point", "coordinates": [1, 2]}'
    features = f'[{{"type": "Feature", {rest}}}, {{{kind} {rest}}}]'
    path = save(tmp_path, "a.geojson", f'{{"type": "FeatureCollection", "features": {features}}}')
    if '"Feature"' in kind:
        assert len(read_table(path)) == 2
    else:
        with pytest.raises(InputError, match="geojson: entry 2 among"):
            read_table(path)


@with_either_library
def test_esri_s_json_needs_no_types(tmp_path):
    text = """{"geometryType": "esriGeometryPoint",
    "fields": [{"name": "zone", "type": "esriFieldTypeInteger"}],
    "features": [{"attributes": {"zone": 7}, "geometry": {"x": 1, "y": 2}}]}"""
    assert cells_of(read_table(save(tmp_path, "zones.json", text))) == {"zone": [7]}
