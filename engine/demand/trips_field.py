"""Decides which field of a list of pairs holds the trips."""

from __future__ import annotations

import re
from collections.abc import Collection

import numpy as np

from ..core import InputError, Notes, Table, as_text, find_column, listed, numeral, simple_name, tr
from ..formats.sheets import is_number, is_unnamed

USUAL_NAMES = ("trips", "demand", "vehicletrips", "vehicles", "volume", "flow", "fahrten", "viajes")
_SERIAL = re.compile(r"(f|object|trip|row|od|pair|ogcf)?id|index|unnamed0|no|cat")
# A name says that a number is something else by a part of it, by a word, or as a whole.
_OTHER_PARTS = re.compile(
    r"dist|length|time|cost|speed|year|date|hour|name|minutes|km$|id$|duration|second|impedance"
    r"|skim|percent|probab|latitude|longitude|elevation|occupancy|passengercount|dauer|zeit"
    r"|entfernung|l(ä|ae)nge|kosten|geschwindig|duraci[oó]n|tiempo|durée|velocidad|vitesse"
)
_OTHER_WORDS = re.compile(
    r"mins?|secs?|hrs?|dur|tt|eta|m|mi|miles?|(kilo)?met(re|er)s?|ft|feet|kph|kmh|mph|fares?|price"
    r"|tolls?|fee|charge|eur|usd|gbp|euros?|income|salary|rank|rating|score|pct|prob|ratio|share"
    r"|rate|lat|lon|lng|temp|temperature|co2|area|delay|wait|utility|logsum|preis|precio|tarifa"
    r"|temps",
    re.IGNORECASE,
)
_OTHER_NAMES = re.compile(
    r"(vehicle|user|trip|travel|road)?(class|mode|type|purpose|period|category|segment|code|group)"
    r"|(dep|depart|departure|arr|arrive|arrival|start|end)(s|at)?|age|sex|gender|day|weekday|week"
    r"|month|[xyz]|h|s|zone|node|status|version|scenario|amount(paid|due)|tip|tipamount"
)
_WORD = re.compile(r"[A-Z]?[a-z]+2?|[A-Z]+2?(?![a-z])")
_SAMPLE = 200


def find_trips(
    table: Table, stated: str, taken: Collection[str | None], notes: Notes
) -> str | float:
    """Return the column, or the number of trips in every row. `taken` are the ends' columns."""
    if stated:
        return _stated(table, stated)
    if usual := table.hints.get("usual_trips"):
        _note_usual(table, usual, notes)
        return usual
    columns = {squeezed(name): name for name in table.columns}
    if usual := next((columns[name] for name in USUAL_NAMES if name in columns), None):
        return find_column(table, [usual]) or ""
    others = [
        name
        for name in list(table.columns)[int(table.hints.get("id_columns", 0)) :]
        if name not in taken and not _is_serial(table, name)
    ]
    if len(others) == 1 and table.hints.get("format") == "matrices":
        return others[0]  # its name is a title, such as "1 Cars in the peak hour"
    numeric = [name for name in others if _is_mostly_numbers(table, name)]
    likely = [name for name in numeric if not _says_otherwise(name)]
    if len(likely) == 1 and table.hints.get("format") != "matrices":
        return likely[0]
    if others:
        message = tr(
            "Choose the field of {table} that holds the trips: {fields}. "
            "If each row is one trip, enter 1.",
            table=table.name,
            fields=listed(numeric or others, 60),
        )
        raise InputError(message, "trips_field")
    notes.warn(tr("{table} has no field of trips, so each row is one trip.", table=table.name))
    return 1.0


def squeezed(name: str) -> str:
    return re.sub(r"[\W_]+", "", simple_name(name))


def find_matrix(table: Table, wanted: str) -> str | None:
    """Return the column of that name. "7 Cars" and "mf7 cars" also go by either of their parts."""
    if column := find_column(table, [wanted]):
        return column
    key = re.sub(r"^(mf)?0*(?=[0-9]+$)", "", simple_name(wanted))
    found = [
        name
        for name in table.columns
        if (parts := re.fullmatch(r"(?:mf)?([0-9]+)_(.*)", simple_name(name)))
        and key in parts.groups()
    ]
    return found[0] if len(found) == 1 else None


def _stated(table: Table, stated: str) -> str | float:
    if stated in table.columns:
        return stated
    count, are_matrices = numeral(stated), table.hints.get("format") == "matrices"
    if (are_matrices or count != 1) and (column := find_matrix(table, stated)):
        return column
    if count is None or are_matrices:
        return find_column(table, (), stated, "trips_field") or ""
    if not 0 <= count < np.inf:
        raise InputError(tr("The number of trips cannot be negative."), "trips_field")
    return count


def _note_usual(table: Table, name: str, notes: Notes) -> None:
    message = tr(
        "The matrix “{name}” was taken, because {table} gives it to the cars.",
        name=name,
        table=table.name,
    )
    notes.assume("usual_matrix", 1, message)
    if others := table.hints.get("other_trips"):
        message = tr(
            "{table} also gives matrices to other segments: {matrices}. They are not in this run. "
            "To add them, give vehicle classes.",
            table=table.name,
            matrices=others,
        )
        notes.warn(message)


def _says_otherwise(name: str) -> bool:
    whole = squeezed(name)
    by_word = any(map(_OTHER_WORDS.fullmatch, _WORD.findall(name))) and not re.search(
        "trips|veh|pcu", whole
    )
    return bool(by_word or _OTHER_PARTS.search(whole) or _OTHER_NAMES.fullmatch(whole))


def _is_serial(table: Table, name: str) -> bool:
    is_index = is_unnamed(name) and name == next(iter(table.columns))
    return is_index or bool(_SERIAL.fullmatch(squeezed(name)))


def _is_mostly_numbers(table: Table, name: str) -> bool:
    cells = table.columns[name]
    if cells.dtype != object:
        return bool((cells == cells).any())
    filled = [cell for cell in cells[:_SAMPLE] if as_text(cell)]
    return sum(map(is_number, filled)) * 2 >= len(filled)
