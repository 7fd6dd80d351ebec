"""Any file that we can read, as a Table."""

from __future__ import annotations

import os
from pathlib import Path

from ..core import InputError, Progress, Table, listed, tr
from ..formats import (
    EXCEL_SUFFIXES,
    OTHER_SHEET_SUFFIXES,
    TEXT_SUFFIXES,
    patiently,
    require_few_lines,
    split_layer,
    with_wkt_geometry,
)
from ..formats.emme import read_emme_matrices
from ..formats.gis import read_gis
from ..formats.kinds import files_beside, is_native, kind_of, nothing_for, refuse_foreign
from ..formats.markup import refuse_entities
from ..formats.omx import read_omx
from ..formats.sheets import read_delimited, read_xlsx, with_header_from_rows, without_total_rows
from ..formats.visum import read_visum_matrix
from . import emme, gmns, graphml, matsim, sumo, tntp, visum

_NETWORKS = ("visum", "emme", "matsim", "sumo", "graphml")
_DEMANDS = ("visum matrix", "emme matrices", "sumo demand")
_THINGS = ("roads", "zones", "turns", "counts", "new_roads", "changes", "rates")  # one in a row


def read_table(
    path: str | os.PathLike[str],
    *,
    role: str = "",
    layer: str = "",
    encoding: str = "",
    decimal: str = "",
    progress: Progress | None = None,
) -> Table:
    """Read a CSV, spreadsheet, OMX or GIS file, or a modelling program's file or folder.

    Where there are several tables, `layer` names the layer, sheet or matrix, or else `role`
    ("roads", "demand", "zones", "turns") finds it. `encoding` and `decimal` ("." or ",") settle
    what a text file leaves in doubt.
    """
    file, named = split_layer(path)
    try:
        if not file.exists():
            raise InputError(tr("{file} does not exist.", file=file))
        table = _read(file, role, layer or named, encoding, decimal, progress)
    except OSError as error:
        reason = error.strerror or error
        raise InputError(tr("{file} cannot be read: {reason}", file=file, reason=reason)) from None
    if decimal:
        table.hints["decimal"] = decimal
    return _without_totals(table, role)


def _without_totals(table: Table, role: str) -> Table:
    """Drop a spreadsheet's totals. Those of trips stay, to check the trips against."""
    is_typed = table.hints.get("format") in ("csv", "sheet") or table.geometry is None
    return without_total_rows(table) if role in _THINGS and is_typed else table


def _read(
    path: Path, role: str, layer: str, encoding: str, decimal: str, progress: Progress | None
) -> Table:
    suffix = Path(path.name.lower().removesuffix(".gz")).suffix
    if path.is_dir():
        if suffix == ".gdb":
            return read_gis(path, role, layer)
        if native := native_file(path, role):
            return _read(native, role, layer, encoding, decimal, progress)
        return _folder(path, role, encoding, decimal)
    patiently(lambda: path.open("rb")).close()  # a library would call a locked file damaged
    if is_native(path):
        return _native(path, role, layer, encoding, progress)
    refuse_foreign(path, kind_of(path))
    if suffix == ".omx":
        return read_omx(path, layer)
    if suffix in EXCEL_SUFFIXES:
        return with_wkt_geometry(read_xlsx(path, role, layer))
    if suffix in OTHER_SHEET_SUFFIXES:
        return with_wkt_geometry(with_header_from_rows(read_gis(path, role, layer)))
    if suffix in (".tntp", *TEXT_SUFFIXES):
        require_few_lines(path, role)
    if suffix == ".tntp" or (suffix in TEXT_SUFFIXES and path.is_file() and tntp.is_tntp(path)):
        return tntp.read_tntp(path, encoding)
    if suffix in TEXT_SUFFIXES:
        table = with_wkt_geometry(read_delimited(path, encoding, decimal, progress))
        return gmns.complete_links(table, encoding, decimal) if gmns.is_link_table(table) else table
    refuse_entities(path)
    if suffix in (".pbf", ".osm") and role == "turns":
        return Table(path.name, {}, path=str(path))  # its restrictions are read from the path
    if suffix in (".pbf", ".osm"):
        layer = layer or ("" if role == "zones" else "lines")
    return read_gis(path, role, layer, encoding)


def _native(path: Path, role: str, layer: str, encoding: str, progress: Progress | None) -> Table:
    kind = kind_of(path)
    if kind in ("visum matrix", "emme matrices") and role in ("roads", "zones", "turns"):
        raise nothing_for(path, role)
    if kind == "visum matrix":
        return read_visum_matrix(path, encoding)
    if kind == "emme matrices":
        return read_emme_matrices(path, encoding, layer)
    if kind == "visum":
        return visum.read_file(path, role, layer, encoding)
    if kind.startswith("emme"):
        return emme.read_file(path, role, encoding)
    if kind.startswith("sumo"):
        return sumo.read_file(path, kind, role, progress)
    return (matsim if kind == "matsim" else graphml).read_file(path, role, progress)


def native_files(folder: Path, role: str) -> list[Path]:
    """Return the files of modelling programs in a folder that hold the demand, or the network."""
    beside = files_beside(folder)
    if role == "demand":
        found = [file for kind in _DEMANDS for file in beside.get(kind, [])]
        return found + [file for file in beside.get("visum", []) if file.suffix.lower() == ".dmd"]
    found = [file for kind in _NETWORKS for file in beside.get(kind, [])]
    return [file for file in found if file.suffix.lower() not in (".dmd", ".att")]


def native_file(folder: Path, role: str) -> Path | None:
    """Return the one such file, unless the folder is a GMNS model or a TNTP problem."""
    names = [path.name.lower() for path in folder.iterdir()]
    if any(name == "link.csv" or "net.tntp" in name for name in names):
        return None
    found = native_files(folder, "roads")
    if role == "demand":
        matrices = [path for path in sorted(folder.iterdir()) if path.suffix.lower() == ".omx"]
        found = native_files(folder, role) or (matrices if found else [])
    if len(found) > 1:
        message = tr(
            "The folder {folder} has several files that could be meant. Choose one of: {files}.",
            folder=folder,
            files=listed((file.name for file in found), 20),
        )
        raise InputError(message, role or None)
    return found[0] if found else None


def _folder(folder: Path, role: str, encoding: str, decimal: str) -> Table:
    """Read a GMNS model, or the one TNTP problem in the folder."""
    networks = [path for path in folder.iterdir() if "net.tntp" in path.name.lower()]
    if len(networks) == 1 and not gmns.member(folder, gmns.FILES["roads"]):
        part = {"demand": "trips", "roads": "net", "": "net"}.get(role, "")
        if path := tntp.sibling(networks[0], part):
            return _read(path, role, "", encoding, decimal, None)
    if role in gmns.FILES and (path := gmns.member(folder, gmns.FILES[role])):
        require_few_lines(path, role)
    return gmns.read_gmns(folder, role, encoding, decimal)
