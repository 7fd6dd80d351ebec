"""Visum's names for tables and attributes, and its way of writing values."""

from __future__ import annotations

import re
from collections.abc import Callable
from dataclasses import replace
from functools import reduce

import numpy as np

from ...core import Array, Floats, Table, as_text, cell_error, distinct, numeral, objects, tr
from ...formats.records import stacked
from ...formats.visum import VisumFile

_GERMAN_TABLES = {
    "NETWORK": ("NETZ", "NETZPARA", "NETPARA"),
    "TSYS": ("VSYS",),
    "DEMANDSEGMENT": ("NACHFRAGESEGMENT",),
    "DEMANDDESCRIPTION": ("NACHFRAGEBESCHREIBUNG",),
    "USERATTDEF": ("BENUTZERDEFINIERTESATTRIBUT", "BENUTZERDEFINIERTEATTRIBUTE"),
    "NODE": ("KNOTEN",),
    "MAINNODE": ("OBERKNOTEN",),
    "ZONE": ("BEZIRK",),
    "LINKTYPE": ("STRECKENTYP",),
    "LINK": ("STRECKE", "STRECKEN"),
    "LINKPOLY": ("STRECKENPOLY",),
    "TURN": ("ABBIEGER", "ABBIEGEBEZIEHUNG"),
    "MAINTURN": ("OBERABBIEGER",),
    "CONNECTOR": ("ANBINDUNG",),
    "TOLLSYSTEM": ("MAUTSYSTEM",),
    "ODPAIR": ("BEZIEHUNG",),
}
_TRANSLATIONS = """
    NR=NO VONKNOTNR=FROMNODENO NACHKNOTNR=TONODENO UEBERKNOTNR=VIANODENO KNOTNR=NODENO
    BEZNR=ZONENO VONBEZNR=FROMZONENO NACHBEZNR=TOZONENO OKNOTNR=MAINNODENO OBERKNOTNR=MAINNODENO
    VONKORDONKNOTNR=FROMCORDONNODENO NACHKORDONKNOTNR=TOCORDONNODENO TYP=TYPE TYPNR=TYPENO
    XKOORD=XCOORD YKOORD=YCOORD VSYSSET=TSYSSET LAENGE=LENGTH ANZFAHRSTREIFEN=NUMLANES KAPIV=CAPPRT
    V0IV=V0PRT T0IV=T0PRT T0_VSYS=T0_TSYS VMAX_IVSYS=VMAX_PRTSYS MAUT_IVSYS=TOLL_PRTSYS
    RICHTUNG=DIRECTION PROJEKTIONSDEFINITION=PROJECTIONDEFINITION BESETZUNGSGRAD=OCCUPANCYRATE
    MATRIXNR=MATRIXNO MATRIXTYP=MATRIXTYPE NSEGCODE=DSEGCODE BEZUGSTYP=OBJECTTYPEREF
    ANTEILIVQ=SHAREPRTORIG ANTEILIVZ=SHAREPRTDEST STEUERTYP=CONTROLTYPE
    STEUERUNGSTYP=CONTROLTYPE
"""
_GERMAN_FIELDS = dict(pair.split("=") for pair in _TRANSLATIONS.split())
_FIELD = re.compile(r"(R[-_ ])?([^(]*)(\(.*)?", re.DOTALL)
_DURATION = re.compile(r"(?:([\d.]+)h)?(?:([\d.]+)min)?(?:([\d.]+)s?)?")
_CLOCK = re.compile(r"(\d+):(\d\d):([\d.]+)")


def english(field: str) -> str:
    """Return an attribute's English name in capitals, with its R_ and its part in brackets."""
    reverse, stem, rest = _FIELD.fullmatch(field.strip().upper()).groups("")  # type: ignore[union-attr]
    reverse, stem = reverse and "R_", re.sub("[- ]", "_", stem.strip())
    return reverse + _GERMAN_FIELDS.get(stem, stem) + rest


def table_of(file: VisumFile, name: str) -> Table:
    """Return a table by its English name, with English fields; it is empty if it is absent."""
    found = [table for each in (name, *_GERMAN_TABLES.get(name, ())) for table in file.tables(each)]
    found = [
        replace(table, columns={english(key): cells for key, cells in table.columns.items()})
        for table in found
    ]
    nothing = Table(file.path.name, {}, path=str(file.path))
    return reduce(stacked, found) if found else nothing


def each_text(table: Table, column: str, rule: Callable[[str], object]) -> Array:
    """Apply a rule once to each different cell."""
    found, position = distinct(table.columns[column])
    return objects(rule(as_text(cell)) for cell in found.tolist())[position]


def minutes(table: Table, column: str) -> Floats:
    """Read "27s", "1min 30s", "00:01:30" or bare seconds; blank cells are NaN."""
    values = each_text(table, column, _minutes)
    if (bad := np.equal(values, None)).any():  # type: ignore[call-overload]
        advice = tr("It must be a time such as 30s or 1min 30s.")
        raise cell_error(table, column, int(bad.argmax()), advice)
    return values.astype(np.float64)


def _minutes(text: str) -> float | None:
    text = "".join(text.lower().replace(",", ".").split())
    if not text:
        return np.nan
    found = _CLOCK.fullmatch(text) or _DURATION.fullmatch(text)
    parts = [numeral(part or "0") for part in found.groups()] if found else [None]
    if None in parts:
        return None
    return float(np.dot(np.array(parts, np.float64), [60, 1, 1 / 60]))
