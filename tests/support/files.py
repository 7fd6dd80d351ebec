"""Small files and tables for the tests of readers, demand and the command."""

import csv

import numpy as np
import pytest
from wardrop.engine import Settings, Table, build_demand, build_network
from wardrop.engine.core.values import objects
from wardrop.engine.formats.gis import layers as gis
from wardrop.engine.formats.omx import matrices as omx

# Two routes from 1 to 3: times 10 + flow / 10 directly, and 15 + flow / 20 by way of 2.
TWO_ROUTES = """from_node,to_node,capacity,free_time,alpha,beta,length_km,kind,toll,bus
1,3,100,10,1,1,10,lane,2,0
1,2,300,15,1,1,12,main,0,0
2,3,100,0,0,1,3,main,0,0
"""


def save(folder, name, text, encoding="utf-8"):
    path = folder / name
    path.write_bytes(text.encode(encoding))
    return path


def save_workbook(path, **sheets):
    import openpyxl

    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    book.save(path)
    return path


def table_of(name="table", /, **columns):
    def column(cells):
        numeric = all(isinstance(cell, (int, float)) for cell in cells)
        return np.array(cells) if numeric else objects(cells)

    return Table(name, {key: column(list(cells)) for key, cells in columns.items()})


def cells_of(table):
    """Return the columns as lists, with None for NULL."""
    return {
        name: [None if cell != cell else cell for cell in column.tolist()]
        for name, column in table.columns.items()
    }


def ring(ids=(1, 2, 3, 4)):
    """Return a one-way ring through nodes with these ids."""
    ids = list(ids)
    ones = [1] * len(ids)
    return build_network(
        table_of("ring", from_node=ids, to_node=ids[1:] + ids[:1], capacity=ones, free_time=ones)
    )


def trips_of(demand, network, vehicle=0):
    ends = (network.node_labels(nodes).tolist() for nodes in (demand.origin, demand.destination))
    return {pair: count for pair, count in zip(zip(*ends), demand.trips[vehicle].tolist()) if count}


def pairs_of(table, network=None, **settings):
    network = network or ring()
    return trips_of(build_demand(table, network, Settings(**settings)), network)


def read_csv(path):
    """Read with the csv module alone, so that our writer is not judged by our reader."""
    with open(path, encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


def floats(rows, field):
    return np.array([float(row[field] or "nan") for row in rows])


@pytest.fixture(params=["osgeo", "wheels"])
def either_library(request, monkeypatch):
    """Run a test with the libraries that QGIS has, and with those of a plain Python."""
    if request.param == "osgeo":
        pytest.importorskip("osgeo")
    for module in (gis, omx):
        monkeypatch.setattr(module, "use_osgeo", lambda _wheel: request.param == "osgeo")
