"""Input past a limit is refused by its count, before it has been read."""

import gzip

import pytest
from support.files import either_library, pairs_of, save, table_of  # noqa: F401
from wardrop.engine import InputError, read_table, write_table
from wardrop.engine.core import limits
from wardrop.engine.formats import counting
from wardrop.engine.formats.gis import layers


@pytest.fixture(autouse=True)
def low_limits(monkeypatch):
    for kind, limit in {"links": 50, "pairs": 50, "matrix": 3}.items():
        monkeypatch.setitem(limits._LIMITS, kind, (limit, limits._LIMITS[kind][1]))
    monkeypatch.setattr(counting, "_BLOCK", 37)


def lines(count, end="\n"):
    return "from_node_id,to_node_id" + end + f"1,2{end}" * count


@pytest.mark.parametrize(("role", "things"), [("roads", "links"), ("demand", "pairs")])
@pytest.mark.parametrize("encoding", ["utf-8", "utf-16"])
@pytest.mark.parametrize("end", ["\n", "\r", "\r\n", "\n\n"])
@pytest.mark.parametrize("pack", [bytes, gzip.compress])
def test_a_text_file_is_refused_by_its_lines(tmp_path, role, things, encoding, end, pack):
    path = tmp_path / "a.csv"
    path.write_bytes(pack(lines(50, end).encode(encoding)))
    assert len(read_table(path, role=role)) == 50
    path.write_bytes(pack(lines(51, end).encode(encoding)))
    with pytest.raises(InputError, match=f"a.csv has 51 {things}. The limit is 50"):
        read_table(path, role=role)


@pytest.mark.parametrize("name", ["link.csv", "town_net.tntp"])
def test_so_is_a_model_in_a_folder(tmp_path, name):
    save(tmp_path, name, lines(51))
    with pytest.raises(InputError, match="has 51 links"):
        read_table(tmp_path, role="roads")


@pytest.mark.usefixtures("either_library")
def test_a_layer_is_refused_by_the_count_that_it_states(tmp_path, monkeypatch):
    write_table(table_of(n=range(51)), tmp_path / "a.gpkg")
    monkeypatch.setattr(layers.binding(), "read_layer", lambda *_: pytest.fail("It was read."))
    with pytest.raises(InputError, match="has 51 links"):
        read_table(tmp_path / "a.gpkg", role="roads")


def matrix(folder, zones, totals=False):
    ids = [*map(str, range(1, zones + 1))]
    rows = [["zone", *ids], *([zone, *"1" * zones] for zone in ids)]
    if totals:
        rows = [[*row, str(zones) if row[0] in ids else "Total"] for row in rows]
        rows.append(["Total", *[str(zones)] * zones, str(zones**2)])
    return save(folder, "od.csv", "".join(",".join(row) + "\n" for row in rows))


@pytest.mark.parametrize("totals", [False, True])
def test_the_limit_on_a_matrix_counts_its_zones(tmp_path, totals):
    assert pairs_of(read_table(matrix(tmp_path, 3, totals)))[1, 3] == 1
    with pytest.raises(InputError, match="a matrix of 4 zones"):
        pairs_of(read_table(matrix(tmp_path, 4, totals)))


def test_a_far_wider_matrix_is_refused_by_its_header(tmp_path, monkeypatch):
    monkeypatch.setitem(limits._LIMITS, "matrix", (1000, limits._LIMITS["matrix"][1]))
    monkeypatch.setattr(counting, "_BLOCK", 2**22)
    path = save(tmp_path, "od.csv", ",".join(map(str, range(1101))) + "\n")
    with pytest.raises(InputError, match="a matrix of 1,100 zones"):
        read_table(path, role="demand")
