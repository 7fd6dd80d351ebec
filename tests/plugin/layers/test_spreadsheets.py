"""Where QGIS misreads a CSV file, the run gets the right numbers or a message."""

import pytest
from osgeo import ogr
from support.qgis_layers import (
    TWO_ROUTE_FLOWS,
    column,
    file_layer,
    result_layers,
    started,
    text_layer,
    tool_task,
    two_routes,
)
from wardrop.engine.core.messages import InputError
from wardrop.plugin.layers.tables import snapshot

pytestmark = pytest.mark.usefixtures("project")

VARIANTS = {
    "plain": b"origin,destination,trips\n1,2,1000\n",
    "semicolons": b"origin;destination;trips\n1;2;999,5\n1;2;0,5\n",
    "thousands": b"origin;destination;trips\n1;2;1.000\n2;2;0,5\n",
    "title": b"Morning peak\n\norigin,destination,trips\n1,2,1000\n",
    "tabs in Windows-1252": "origin\tdestination\ttrips\tä\r\n1\t2\t1000\tß\r\n".encode("cp1252"),
    "Excel's sep line": b"sep=;\norigin;destination;trips\n1;2;1000\n",
    "matrix": b",1,2\n1,0,1000\n2,0,0\n",
    "matrix with totals": b"zone,2,1,Total\n1,1000,0,1000\n2,0,0,0\nTotal,1000,0,1000\n",
}


def flows_with(demand, **settings):
    layers = result_layers("assign", {**two_routes(), "demand": demand}, gap=1e-9, **settings)
    return column(layers["output"], "flow")


@pytest.mark.parametrize("open_layer", [file_layer, text_layer])
@pytest.mark.parametrize("variant", VARIANTS)
def test_ordinary_variants_give_the_same_flows(tmp_path, variant, open_layer):
    path = tmp_path / "od.csv"
    path.write_bytes(VARIANTS[variant])
    assert flows_with(open_layer(path)) == pytest.approx(TWO_ROUTE_FLOWS)


@pytest.mark.parametrize("open_layer", [file_layer, text_layer])
def test_a_filter_counts(tmp_path, open_layer):
    path = tmp_path / "od.csv"
    path.write_text("origin,destination,trips,period\n1,2,1000,am\n1,2,70,pm\n")
    demand = open_layer(path)
    assert demand.setSubsetString("period = 'am'")
    assert flows_with(demand) == pytest.approx(TWO_ROUTE_FLOWS)


@pytest.mark.parametrize(
    ("choice", "trips"), [("", 70), ("|layerid=1", 1000), ("|layername=am", 1000)]
)
def test_the_sheet_that_the_layer_shows_is_read(tmp_path, choice, trips):
    book = ogr.GetDriverByName("XLSX").CreateDataSource(str(tmp_path / "od.xlsx"))
    for name, count in (("pm", 70), ("am", 1000)):
        sheet = book.CreateLayer(name, None, ogr.wkbNone)
        for field in ("origin", "destination", "trips"):
            sheet.CreateField(ogr.FieldDefn(field, ogr.OFTInteger))
        row = ogr.Feature(sheet.GetLayerDefn())
        row["origin"], row["destination"], row["trips"] = 1, 2, count
        sheet.CreateFeature(row)
    del sheet, book
    table = snapshot(file_layer(f"{tmp_path / 'od.xlsx'}{choice}")).read()
    assert table.columns["trips"].tolist() == [trips]


def test_a_filtered_matrix_keeps_its_zone_numbers(tmp_path):
    path = tmp_path / "od.csv"
    path.write_text("zone,1,2\n1,0,1000\n2,0,0\n3,0,55\n")
    demand = text_layer(path)
    demand.setSubsetString("zone < 3")
    assert flows_with(demand) == pytest.approx(TWO_ROUTE_FLOWS)


def test_a_filtered_layer_with_misread_numbers_is_refused(tmp_path):
    path = tmp_path / "od.csv"
    path.write_text("origin;destination;trips;share\n1;2;1.000;0,5\n2;1;1.200;0,5\n")
    demand = text_layer(path, "geomType=none&delimiter=;")
    demand.setSubsetString("origin = 1")
    assert column(demand, "trips") == [1.0]
    task = started(tool_task("assign", {**two_routes(), "demand": demand}))()
    assert isinstance(task.error, InputError)
    assert "misread" in task.message
    assert "“trips”" in task.message


def test_a_filtered_layer_with_a_title_for_a_header_is_refused(tmp_path):
    path = tmp_path / "od.csv"
    path.write_text("Morning peak,,\norigin,destination,trips\n1,2,1000\n")
    demand = text_layer(path)
    demand.setSubsetString("field_2 = '2'")
    with pytest.raises(InputError, match="the file has origin, destination, trips"):
        snapshot(demand).read()


def test_roads_that_qgis_left_out_are_noticed(tmp_path):
    path = tmp_path / "roads.csv"
    path.write_text('capacity,wkt\n900,"LINESTRING(0 0,1 0)"\n800,"MULTIPOINT(1 0,2 0)"\n')
    roads = text_layer(path, "wktField=wkt&geomType=Line&crs=EPSG:27700")
    with pytest.raises(InputError, match="1 of the 2 rows"):
        snapshot(roads).read()


def test_lines_and_points_from_text_keep_the_layers_crs(tmp_path):
    path = tmp_path / "zones.csv"
    path.write_text("zone_id,x,y\n1,400000.5,300000\n2,410000,300000\n")
    table = snapshot(text_layer(path, "xField=x&yField=y&crs=EPSG:27700")).read()
    assert (len(table.geometry), table.crs.definition) == (2, "EPSG:27700")


def test_a_format_that_the_user_has_stated_is_followed(tmp_path):
    path = tmp_path / "od.csv"
    path.write_text("origin;destination;trips\n1;2;1,000\n")
    demand = text_layer(path, "geomType=none&delimiter=;&decimalPoint=,")
    assert snapshot(demand).read().columns["trips"].tolist() == [1.0]
