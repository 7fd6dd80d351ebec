import csv
import gzip
import io
import random

import numpy as np
import pytest
from support.files import cells_of, pairs_of, read_csv, save, table_of
from wardrop.engine import InputError, read_table, write_table
from wardrop.engine.core.values import identifiers, numbers, texts
from wardrop.engine.formats.sheets import delimited

CLEAN = "origin,destination,trips\n1,2,1200.5\n2,3,30\n"
TRIPS = {(1, 2): 1200.5, (2, 3): 30}


@pytest.mark.parametrize(
    "text",
    [
        CLEAN,
        CLEAN.rstrip(),
        CLEAN.replace("\n", "\r\n"),
        CLEAN.replace("\n", "\r"),
        CLEAN.replace(",", "\t"),
        CLEAN.replace(",", "|"),
        CLEAN.replace(",", "   "),
        CLEAN.replace(",", " , "),
        CLEAN.replace(",", ";").replace(".", ","),
        CLEAN.replace(",", " ").replace(".", ","),
        CLEAN.replace("\n", ",,\n"),
        CLEAN + "\x1a,,\n",
        CLEAN + "\nSource: our survey\n",
        CLEAN + "Total,,1230.5\n",
        CLEAN + ",,1230.5\n",
        "sep=;\n" + CLEAN.replace(",", ";"),
        "Trips, morning peak\n\n,,\n" + CLEAN,
        "Trips, 2020\nPeak, cars\n" + CLEAN.replace(",", ";").replace(".", ","),
        "# made by us, on Monday, by hand\n" + CLEAN,
        "# " + CLEAN,
        "km;origin;destination;trips\n0,5;1;2;1.200\n1;1;2;0,500\n1;2;3;30\n",
        "origin;destination;trips\n1;2;1.200,5\n2;3;30\n",
        'origin,destination,trips\n1,2,"1,200.5"\n\n,,\n"2","3","30"\n',
        'origin,destination,trips\n1,2,"1200,5"\n2,3,30\n',
        ",Origin,DESTINATION, Trips\n0,1.0, 2 ,1200.5\n1,2,3,3e1\n",
        "origin,destination,trips\n1,2,1200.5\norigin,destination,trips\n2,3,30\n",
    ],
)
def test_every_way_of_saving_gives_the_same_trips(tmp_path, text):
    assert pairs_of(read_table(save(tmp_path, "od.csv", text))) == TRIPS


@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"]
)
def test_encodings(tmp_path, encoding):
    table = read_table(save(tmp_path, "a.csv", "zone,größe\nKöln,1\n", encoding))
    assert cells_of(table) == {"zone": ["Köln"], "größe": [1]}
    assert bool(table.notes.warnings) == (encoding == "cp1252")


def test_a_stated_encoding_and_gzip(tmp_path):
    path = tmp_path / "a.csv.gz"
    path.write_bytes(gzip.compress("zone,n\nŁódź,1\n".encode("cp1250")))
    assert cells_of(read_table(path, encoding="cp1250"))["zone"] == ["Łódź"]
    path.write_bytes(path.read_bytes()[:-9])
    with pytest.raises(InputError, match="damaged"):
        read_table(path)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("", "is empty"),
        ("origin,destination,trips\n", "holds no trips"),
        (CLEAN + "3,4,1,5\n", "row 4 has 4 cells"),
        ("origin,destination,trips\n1,2,1,5\n2,3,2,5\n", "row 2 has 4 cells"),
        (CLEAN + '3,"4,1\n1,2,3\n', "row 4: a quotation mark"),
        ("Title\n\n" + CLEAN + "\n3,4,x\n", "row 7: the field “trips” is “x”"),
        ("origin;destination;trips\n1;2;1.500\n2;3;30\n", "row 2.*decimals or thousands"),
        ('origin,destination,trips\n1,2,"1,500"\n', "row 2.*decimals or thousands"),
        ("origin;destination;trips\n1.1;1.2;1.500\n", "row 2.*decimals or thousands"),
        ("1,2,100\n1,3,50\n2,3,7\n", "Add a header row"),
        ("origin,destination,trips,trips\n1,2,3,4\n", "several fields called “trips”"),
        ("PK\x03\x04\0\0\x08\0" + "x" * 50, "not a text file"),
    ],
)
def test_what_is_in_doubt_is_refused_with_its_cause(tmp_path, text, message):
    with pytest.raises(InputError, match=message):
        pairs_of(read_table(save(tmp_path, "od.csv", text)))


@pytest.mark.parametrize(("decimal", "trips"), [(".", 1.5), (",", 1500)])
def test_a_stated_decimal_mark_settles_the_doubt(tmp_path, decimal, trips):
    path = save(tmp_path, "od.csv", "origin;destination;trips\n1;2;1.500\n")
    assert pairs_of(read_table(path, decimal=decimal)) == {(1, 2): trips}


@pytest.mark.parametrize("odd", ["007", "1.10", "12E3", str(2**53 + 1), "x"])
@pytest.mark.parametrize("name", ["a", "1"])
def test_an_odd_id_far_down_keeps_its_spelling(tmp_path, odd, name):
    text = "origin,label\n" + f"1,{name}\n" * 500 + f"{odd},{name}\n"
    ids = identifiers(read_table(save(tmp_path, "a.csv", text)), "origin")
    assert [str(ids[0]), str(ids[-1])] == ["1", odd]


@pytest.mark.parametrize("seed", range(150))
def test_random_tables_come_back_from_any_dialect(tmp_path, monkeypatch, seed):
    draw = random.Random(seed)
    monkeypatch.setattr(delimited, "BLOCK", draw.choice([1, 40, 500, 10**6]))
    separator, mark = draw.choice(",;\t|"), draw.choice(".,")
    words = ["High St", 'the "A1"', "a,b", "x;y", "two\nlines", "Köln", "", "007", "p|q"]
    count = draw.choice([1, 5, 260])
    ids = [draw.randrange(10 ** draw.randrange(1, 19)) for _ in range(count)]
    values = [0.25] + [draw.choice([None, 7, draw.uniform(0, 1e5), 1e-7]) for _ in ids[1:]]
    names = [draw.choice(words) for _ in ids] if draw.random() < 0.5 else None
    out = io.StringIO()
    quoting = draw.choice([csv.QUOTE_MINIMAL, csv.QUOTE_ALL])
    writer = csv.writer(out, delimiter=separator, quoting=quoting)
    writer.writerows([["A title"], []][: draw.randrange(3)])
    writer.writerow(["node", "value", *["name"] * bool(names)])
    lines = []
    for row, (node, value) in enumerate(zip(ids, values)):
        if draw.random() < 0.02:
            writer.writerow(draw.choice([[], ["", ""]]))
        lines.append(out.getvalue().count("\n") + 1)
        cell = "" if value is None else repr(value).replace(".", mark)
        writer.writerow([node, cell, *(names or [])[row : row + 1]])
    encoding = draw.choice(["utf-8", "utf-8-sig", "utf-16", "cp1252"])

    table = read_table(save(tmp_path, "a.csv", out.getvalue(), encoding))

    assert identifiers(table, "node").tolist() == ids
    np.testing.assert_array_equal(numbers(table, "value"), np.array(values, dtype=float))
    assert table.row_numbers.tolist() == lines
    assert names is None or texts(table, "name").tolist() == names


def test_noise_gives_a_table_or_a_message(tmp_path):
    draw = random.Random(1)
    pieces = [*',;\t"\n\n\r 0123.-#x', "origin", "destination", "trips", "Total", "\x1a", "é"]
    outcomes = set()
    for _ in range(500):
        start = draw.choice(["", CLEAN, "z,1,2\n1,0,3\n"])
        path = save(tmp_path, "a.csv", start + "".join(draw.choices(pieces, k=draw.randrange(25))))
        try:
            outcomes.add(all(count > 0 for count in pairs_of(read_table(path)).values()))
        except InputError:
            outcomes.add("refused")
    assert outcomes == {True, "refused"}


def test_wkt_becomes_geometry(tmp_path):
    import shapely

    save(tmp_path, "a.prj", "EPSG:27700")
    table = read_table(save(tmp_path, "a.csv", 'id,WKT\n1,"LINESTRING (0 0, 1 2)"\n2,\n'))
    assert shapely.to_wkt(shapely.from_wkb(table.geometry)).tolist() == [
        "LINESTRING (0 0, 1 2)",
        None,
    ]
    assert (list(table.columns), table.crs.definition) == (["id"], "EPSG:27700")
    with pytest.raises(InputError, match=r"row 2.*geometry in WKT"):
        read_table(save(tmp_path, "a.csv", "id,WKT\n1,LINESTRING (0\n"))


def test_written_numbers_are_exact_and_text_stays_text(tmp_path):
    names = ["=1+1", "+A1", "-x", "@SUM(A1)", "-5", "Köln", None]
    values = [1 / 3, 1e-300, 2.0**60, float("nan"), -0.1, 7.0, 0.0]
    table = table_of(name=names, value=values)
    write_table(table, tmp_path / "a.csv")
    rows = read_csv(tmp_path / "a.csv")
    assert [row["name"] for row in rows] == ["'=1+1", "'+A1", "'-x", "'@SUM(A1)", "-5", "Köln", ""]
    assert cells_of(read_table(tmp_path / "a.csv")) == cells_of(table)
