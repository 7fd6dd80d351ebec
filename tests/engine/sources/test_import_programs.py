import pytest
from support import programs
from support.files import pairs_of, save
from support.programs import by_link, run
from wardrop.engine import InputError, read_table
from wardrop.engine.cli.main import main

MODELS = {
    "visum": ({"town.net": programs.VISUM_NET, "town.dmd": programs.VISUM_DEMAND}, 4, 1),
    "emme": (
        {
            "base.211": programs.EMME_NETWORK,
            "modes.201": programs.EMME_MODES,
            "turns.231": programs.EMME_TURNS,
            "functions.411": programs.EMME_FUNCTIONS,
        },
        91,
        92,
    ),
    "sumo": ({"town.net.xml": programs.SUMO, "town.taz.xml": programs.SUMO_ZONES}, 4, 1),
    "matsim": ({"network.xml": programs.MATSIM}, 1, 4),
    "graphml": ({"town.graphml": programs.GRAPHML}, 1, 4),
}


@pytest.mark.parametrize("ending", ["gpkg", "csv"])
@pytest.mark.parametrize("program", MODELS)
def test_imported_layers_give_what_the_files_do(tmp_path, program, ending):
    files, *ends = MODELS[program]
    paths = [save(tmp_path, name, text) for name, text in files.items()]
    out = {key: tmp_path / f"{key}.{ending}" for key in ("roads", "zones", "turns")}
    words = ["-o", out["roads"], "--zones", out["zones"], "--turns", out["turns"]]
    assert main(["import", *map(str, [paths[-1], *words])]) == 0
    layers = {key: read_table(path, role=key) for key, path in out.items() if path.exists()}
    wanted, wanted_flows = run(read_table(paths[0], role="roads"), *ends)
    for zones in (layers.get("zones"), None):
        network, flows = run(layers["roads"], *ends, zones, layers.get("turns"))
        assert flows == wanted_flows
        for name in ("free_time", "capacity"):
            found, own = (by_link(each, getattr(each, name)) for each in (network, wanted))
            assert found == pytest.approx(own)


def test_imported_demand_has_the_cars_as_trips_and_keeps_its_matrices_numbers(tmp_path):
    for name, text in MODELS["visum"][0].items():
        save(tmp_path, name, text)
    out = str(tmp_path / "town.gpkg")
    assert main(["import", str(tmp_path), "-o", out, "--demand", out]) == 0
    demand = read_table(out, role="demand")
    assert pairs_of(demand) == {(4, 1): 100, (1, 4): 40}
    assert pairs_of(demand, trips_field="3") == {(4, 1): 7}


@pytest.mark.parametrize(
    ("name", "start", "words"),
    [
        ("town.ver", b"\x03\x00PTV\x00\x01", "Visum.*\\.net file"),
        ("HIGHWAY.NET", b"\x31\x00\x00\x00NET PGM=NETWORK\x00", "Cube.*shapefiles"),
        ("trips.mat", b"\x31\x00\x00\x00MAT PGM=MATRIX\x00", "Cube.*OMX"),
        ("trips.mat", b"MATLAB 5.0 MAT-file\x00", "MATLAB"),
        ("od.mtx", b"\x8f\x02\x00\x00\x10\x00", "TransCAD.*OMX"),
        ("od.mtx", b"\x03\x00$BI\x00\x01", "Visum.*format V or O"),
        ("od.mtx", b"%%MatrixMarket matrix", "Matrix Market"),
        ("emmebank", b"\x00\x01\x02", "Emme.*transaction files"),
        ("plans.xml", b"<?xml version='1.0'?><population/>", "MATSim.*by zone"),
        ("town.edg.xml", b"<edges/>", "netconvert"),
        ("od.mtx", programs.O_MATRIX.encode(), "not the part that this input needs"),
    ],
)
def test_formats_that_are_not_read_are_named(tmp_path, name, start, words):
    (tmp_path / name).write_bytes(start)
    with pytest.raises(InputError, match=words):
        read_table(tmp_path / name, role="roads")
