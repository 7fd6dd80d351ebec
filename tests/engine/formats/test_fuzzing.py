"""Whatever is done to a file, reading it ends in a result or an InputError."""

import contextlib
import gzip
import io
import random
import zipfile

import pytest
from support import programs
from support.files import TWO_ROUTES, ring, save, save_workbook
from support.fuzzing import flipped, spoilt
from wardrop.engine import InputError, build_demand, build_network, read_table
from wardrop.engine.analysis.scenarios import read_scenarios

ROUNDS = 40
TNTP_NET = """<NUMBER OF ZONES> 2\n<FIRST THRU NODE> 1\n<NUMBER OF LINKS> 2\n<END OF METADATA>
~ init_node term_node capacity length free_flow_time b power speed toll link_type ;
1 2 900 1 1 0.15 4 0 0 1 ;\n2 1 900 1 1 0.15 4 0 0 1 ;
"""
EMME = {
    "base.211": programs.EMME_NETWORK + "m 1 4 modes=+c ul2=500\nd 2 4\n",
    "modes.201": programs.EMME_MODES,
    "turns.231": programs.EMME_TURNS,
    "functions.411": programs.EMME_FUNCTIONS,
    "shapes.251": "t linkvertices\nr 2 3\na 2 3 1 501010 5000300\n",
    "extra.txt": "t extra_attributes\nend extra_attributes\ninode jnode @toll\n2 3 4\n",
}
GMNS = {
    "link.csv": "link_id,from_node_id,to_node_id,length,capacity,free_speed\n1,1,2,1,900,60\n",
    "node.csv": "node_id,zone_id,x_coord,y_coord\n1,1,9,0\n2,2,9.009,0\n",
    "config.csv": "long_length,speed,crs\nkm,kph,4326\n",
}
MAIN_NODE = programs.VISUM_NET.replace("2;;0;", "2;;7;").replace("3;;0;", "3;;7;") + (
    "$MAINTURN:FROMNODENO;FROMCORDONNODENO;TOCORDONNODENO;TONODENO;TSYSSET;T0PRT\n1;2;3;4;K;12s\n"
    "$NETWORK:NAME;PROJECTIONDEFINITION\nTown;EPSG:32632\n"
)
# The role, and the files. The first is the one that is opened, and any of them may be spoilt.
SAMPLES = {
    "csv": ("roads", {"roads.csv": TWO_ROUTES}),
    "wkt": ("roads", {"roads.csv": 'capacity;time;WKT\n900;1,5;"LINESTRING (0 0, 9 9)"\n'}),
    "pairs": ("demand", {"od.csv": "origin,destination,class,trips\n1,2,car,5\n2,3,van,1.5\n"}),
    "matrix": ("demand", {"od.txt": "Title\nzone\t1\t2\tTotal\n1\t0\t5\t5\n2\t3\t0\t3\n"}),
    "changes": ("changes", {"changes.csv": "scenario,action,road_id,factor\na,speed,1,0.5\n"}),
    "tntp": ("roads", {"a_net.tntp": TNTP_NET, "a_node.tntp": "Node X Y ;\n1 0 0 ;\n2 5 5 ;\n"}),
    "tntp trips": (
        "demand",
        {"a_trips.tntp": "<TOTAL OD FLOW> 9\n<END OF METADATA>\nOrigin 1\n2 : 4.0; 3 : 5.0;\n"},
    ),
    "gmns": ("roads", GMNS),
    "visum": ("roads", {"town.net": programs.VISUM_NET}),
    "visum main node": ("roads", {"town.net": MAIN_NODE}),
    "visum demand": ("demand", {"town.dmd": programs.VISUM_DEMAND}),
    "visum V": ("demand", {"od.mtx": programs.V_MATRIX}),
    "visum O": ("demand", {"od.mtx": programs.O_MATRIX}),
    "emme": ("roads", EMME),
    "emme alone": ("roads", {"base.211": programs.EMME_NETWORK}),
    "emme matrices": (
        "demand",
        {"od.311": "t matrices\nd mf1\na matrix=mf1 am 0 'Cars'\n1 2:5 3:.5\n2 all:1\n"},
    ),
    "matsim": ("roads", {"network.xml": programs.MATSIM}),
    "sumo": ("roads", {"town.net.xml": programs.SUMO, "town.taz.xml": programs.SUMO_ZONES}),
    "sumo demand": ("demand", {"od.xml": programs.SUMO_DEMAND}),
    "graphml": ("roads", {"town.graphml": programs.GRAPHML}),
}


def use(path, role):
    table = read_table(path, role=role)
    if role == "roads":
        return build_network(table)
    return build_demand(table, ring()) if role == "demand" else read_scenarios(table)


@pytest.mark.filterwarnings("ignore::RuntimeWarning")
@pytest.mark.parametrize("sample", SAMPLES)
def test_text_files(tmp_path, sample):
    role, files = SAMPLES[sample]
    read = 0
    for seed in range(ROUNDS):
        chance = random.Random(f"{sample} {seed}")
        name = chance.choice(list(files))
        changed = {**files, name: spoilt(files[name], chance)}
        paths = [save(tmp_path, *each) for each in changed.items()]
        with contextlib.suppress(InputError):
            use(paths[0], role)
            read += 1
    assert 0 < read < ROUNDS


def test_workbooks(tmp_path):
    rows = [["origin", "destination", "trips"], [1, 2, 5.5], [2, 3, "=1+1"], [3, 1, None]]
    path = save_workbook(tmp_path / "od.xlsx", Demand=rows[:2], Notes=rows)
    with zipfile.ZipFile(path) as book:
        parts = {name: book.read(name).decode() for name in book.namelist() if "theme" not in name}
    read = 0
    for seed in range(2 * ROUNDS):
        chance = random.Random(seed)
        name, content = chance.choice(list(parts)), io.BytesIO()
        with zipfile.ZipFile(content, "w") as book:
            for each, text in {**parts, name: spoilt(parts[name], chance)}.items():
                book.writestr(zipfile.ZipInfo(each), text)
        path.write_bytes(flipped(content.getvalue(), chance) if seed % 2 else content.getvalue())
        with contextlib.suppress(InputError):
            use(path, "demand")
            read += 1
    assert 0 < read < 2 * ROUNDS


@pytest.mark.parametrize("sample", ["csv", "visum", "emme alone", "matsim"])
def test_bytes_in_any_encoding_or_packed(tmp_path, sample):
    role, files = SAMPLES[sample]
    ((name, text),) = files.items()
    forms = [text.encode(), text.encode("utf-16"), gzip.compress(text.encode(), mtime=0)]
    refused = 0
    for seed in range(ROUNDS):
        (tmp_path / name).write_bytes(flipped(forms[seed % 3], random.Random(seed)))
        try:
            use(tmp_path / name, role)
        except InputError:
            refused += 1
    assert refused
