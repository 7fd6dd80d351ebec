"""Reads the table of vehicle classes: a row for each class."""

from __future__ import annotations

import re
from typing import NamedTuple

import numpy as np

from ..core import (
    REMARKS,
    Array,
    Flags,
    Floats,
    InputError,
    Notes,
    Table,
    amount,
    as_identifiers,
    cell_error,
    distinct,
    find_column,
    listed,
    match,
    numbers,
    objects,
    require_count,
    texts,
    tr,
)
from ..formats.sheets import named_total
from ..model import Network, VehicleClass
from ..settings import Settings
from ..sources import link_flags, link_tolls, link_values
from ..sources.standard import CAR, CLASS_MODE_FIELDS, CLASS_NAME_FIELDS, class_modes, mode_of

FIELDS = {
    "name": CLASS_NAME_FIELDS,
    "demand": ("demand", "trips", "trips_field", "matrix", "column", "table"),
    "factor": ("factor", "demand_factor", "share"),
    "car_units": ("car_units", "pce", "pcu", "car_equivalents", "car_equivalent", "car_equiva"),
    "value_of_time": ("value_of_time", "vot", "value_of_t"),
    "toll_field": ("toll_field", "toll"),
    "barred": ("barred", "barred_links", "barred_field", "banned", "barred_lin"),
    "mode": CLASS_MODE_FIELDS,
    "tonnes": ("tonnes", "weight_t"),
}
_CONDITION = re.compile(r"\s*(.+?)\s*(!=|<>|=)\s*(.*)")
_MINUTES_PER_HOUR = 60
_LORRY = 12.0  # tonnes


class ClassRow(NamedTuple):
    """A class, and where its trips are."""

    vehicle: VehicleClass
    demand: str  # a column of the demand, another table, or "table|column"
    factor: float
    place: str


def read_classes(
    table: Table, network: Network, settings: Settings, notes: Notes
) -> list[ClassRow]:
    """Return the classes in the table's order."""
    if not len(table):
        raise InputError(tr("{table} has no classes.", table=table.name), "classes")
    require_count("classes", len(table), table.name)
    fields = _fields(table, notes)
    words = {
        key: texts(table, column) if column else np.full(len(table), "", dtype=object)
        for key, column in fields.items()
    }
    _require_names(table, fields["name"], words["name"])
    factor = np.nan_to_num(_amounts(table, fields["factor"], allow_zero=True), nan=1.0)
    car_units = np.nan_to_num(_amounts(table, fields["car_units"]), nan=1.0)
    toll_factor = _MINUTES_PER_HOUR / _amounts(table, fields["value_of_time"])
    rows, modes, tonnes = [], class_modes(table), _amounts(table, fields["tonnes"])
    for row, name in enumerate(words["name"]):
        toll, barred = words["toll_field"][row], words["barred"][row]
        try:
            vehicle = VehicleClass(
                name,
                float(car_units[row]),
                None if np.isnan(toll_factor[row]) else float(toll_factor[row]),
                link_tolls(network, toll, "classes") if toll else None,
                _either(
                    _barred(network, barred, name, notes) if barred else None,
                    _closed_to_mode(network, name, *modes[row], notes),
                    _too_heavy(network, name, modes[row][0], float(tonnes[row]), notes),
                ),
            )
        except InputError as error:
            raise in_row(table.place(row), error) from None
        if toll and vehicle.toll_factor is None and not settings.toll_factor:
            message = tr("The class “{name}” has no value of time, so it ignores its tolls.")
            notes.warn(message.format(name=name))
        rows.append(ClassRow(vehicle, words["demand"][row], float(factor[row]), table.place(row)))
    return rows


def in_row(place: str, error: InputError) -> InputError:
    """Return the error with the row of the class that led to it."""
    return InputError(tr("{place}: {message}", place=place, message=error), "classes")


def _fields(table: Table, notes: Notes) -> dict[str, str | None]:
    fields = {key: find_column(table, names) for key, names in FIELDS.items()}
    unused = [n for n in table.columns if n not in fields.values() and n.lower() not in REMARKS]
    if unused and fields["name"]:
        message = tr(
            "These fields of {table} were not used: {unused}. A class can have: {fields}.",
            table=table.name,
            unused=listed(unused),
            fields=listed(FIELDS),
        )
        notes.warn(message)
    return fields


def _require_names(table: Table, column: str | None, names: Array) -> None:
    if column is None:
        message = tr(
            "{table} needs a field “name” for the classes. Its fields are: {fields}.",
            table=table.name,
            fields=listed(table.columns, 20),
        )
        raise InputError(message, "classes")
    seen = {""}
    for row, name in enumerate(names):
        if name.casefold() in seen:
            raise cell_error(table, column, row, tr("Each class needs a name of its own."))
        seen.add(name.casefold())
    if len(names) > 2 and named_total(names[-1:])[0]:
        advice = tr("A row of totals would count the trips twice. Delete it, or rename the class.")
        raise cell_error(table, column, len(names) - 1, advice)


def _amounts(table: Table, column: str | None, allow_zero: bool = False) -> Floats:
    if column is None:
        return np.full(len(table), np.nan)
    values = numbers(table, column, minimum=0)
    if not allow_zero and (values == 0).any():
        advice = tr("It must be more than 0, or empty.")
        raise cell_error(table, column, int(np.argmax(values == 0)), advice)
    return values


def _barred(network: Network, rule: str, name: str, notes: Notes) -> Flags:
    """A rule is a yes-or-no field of the roads, or "field=a,b", or "field!=a,b"."""
    condition = _CONDITION.fullmatch(rule)
    if condition is None or (network.roads and rule in network.roads.columns):
        barred = link_flags(network, rule, "classes")
    else:
        field, operator, values = condition.groups()
        wanted = objects(value.strip(" '\"").casefold() for value in re.split("[,;]", values))
        found, position = distinct(link_values(network, field.strip('"'), texts, "", "classes"))
        found = as_identifiers(objects(value.casefold() for value in found))
        if len(absent := wanted[match(wanted, found) < 0]):
            message = tr(
                "The class “{name}” has the rule “{rule}”, but no road has the value {values}.",
                name=name,
                rule=rule,
                values=listed(absent),
            )
            notes.warn(message)
        barred = ((match(found, wanted) >= 0)[position] == (operator == "=")) & (network.row >= 0)
    message = tr("Links barred to “{name}”: {count}.", name=name, count=int(barred.sum()))
    notes.assume("barred_links", int(barred.sum()), message)
    return barred


def _closed_to_mode(
    network: Network, name: str, wanted: str, is_stated: bool, notes: Notes
) -> Flags | None:
    """A class drives where its mode may, or else where cars may."""
    mode = mode_of(wanted, network.modes)
    if mode is None and is_stated:
        message = tr(
            "The roads have no mode “{mode}”, so the class “{name}” drives where cars may. Their "
            "modes are: {modes}.",
            mode=wanted,
            name=name,
            modes=listed(network.modes or [CAR], 30),
        )
        notes.warn(message)
    if mode in network.modes_left_out:
        message = tr(
            "The network was built without the classes, so it lacks the roads that “{name}” may "
            "use and cars may not.",
            name=name,
        )
        notes.warn(message)
    message = tr(
        "The class “{name}” has the free-flow speeds and the banned turns of cars.", name=name
    )
    notes.assume("rules_of_cars", mode not in (None, CAR), message)
    closed = network.closed_to(mode or CAR)
    message = tr(
        "Links that are closed to the mode “{mode}”, and so to the class “{name}”: {count}.",
        mode=mode or CAR,
        name=name,
        count=int(closed.sum()),
    )
    notes.assume("closed_to_mode", int(closed.sum()), message)
    return closed if closed.any() else None


def _too_heavy(network: Network, name: str, mode: str, tonnes: float, notes: Notes) -> Flags | None:
    if np.isnan(tonnes) and mode_of(mode, ["truck"]) == "truck":
        tonnes = _LORRY
    closed = network.weight_limits() < tonnes
    if not closed.any():
        return None
    message = tr(
        "Links whose weight limit bars the class “{name}”, taken to weigh {tonnes} t: {count}.",
        name=name,
        tonnes=amount(tonnes),
        count=int(closed.sum()),
    )
    notes.assume("weight_limit", int(closed.sum()), message)
    return closed


def _either(*barred: Flags | None) -> Flags | None:
    given = [links for links in barred if links is not None]
    return np.logical_or.reduce(given) if given else None
