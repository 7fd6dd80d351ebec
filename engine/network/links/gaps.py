"""Says which links are left without a capacity or a time, and how to supply one."""

from __future__ import annotations

import numpy as np

from ...core import (
    Flags,
    Floats,
    InputError,
    Table,
    amount,
    as_text,
    distinct,
    listed,
    texts,
    tr,
    translatable,
)
from ...model import Network, flag_links, link_place, missing_crs
from .reading import Reading

_BUILT_IN = {
    "capacity": translatable(
        "No capacity field was found in {table}, so the built-in capacities of its road classes "
        "were used. If it has one, choose it."
    ),
    "speed": translatable(
        "No speed field was found in {table}, so the built-in speeds of its road classes were "
        "used. If it has one, choose it."
    ),
}
_ASSUMED = {
    "capacity": translatable("{place} has no capacity of its own, and was given a default."),
    "speed": translatable("{place} has no speed of its own, and was given a default."),
}


def capacity_gap(reading: Reading, capacity: Floats) -> InputError | None:
    """Return the error for links whose capacity is NaN, if there are any."""
    missing, table = np.isnan(capacity), reading.roads.table
    if not missing.any():
        return None
    if reading.roads.get("capacity") is None and "class_capacity" in reading.assumed:
        return _class_gap(
            reading, missing, tr("Capacity"), tr("Default capacity"), "default_capacity"
        )
    if reading.roads.get("capacity") is None and (unfilled := _unfilled_capacities(table)):
        message = tr(
            "{table} has no capacities: the field “{field}” is 0 or empty in every row. Fill it "
            "in and choose it, give each road class a capacity, or set “Default capacity”.",
            table=table.name,
            field=unfilled,
        )
        return InputError(message, "default_capacity")
    if reading.roads.get("capacity") is None:
        message = tr(
            "{table} has no capacity field. Choose one, enter one number for all roads, or give "
            "each road class a capacity. Its fields are: {fields}.",
            table=table.name,
            fields=listed(table.columns, 40),
        )
        return InputError(message, "capacity_field")
    message = tr(
        "{place}: the field “{field}” is {value}, and {count} of the {total} links have a capacity "
        "that is 0 or empty. Fill them in, give their road classes a capacity, or set “Default "
        "capacity” or “A capacity of 0 means”.",
        **_first(reading, "capacity", missing),
    )
    return InputError(message, "default_capacity")


def _unfilled_capacities(table: Table) -> str | None:
    """Return a field that is named like a capacity, if none of those holds anything."""
    columns = [name for name in table.columns if name.casefold().startswith("cap")]
    values = {value for name in columns for value in distinct(texts(table, name))[0]}
    return columns[0] if columns and values <= {"", "0"} else None


def time_gap(reading: Reading, time: Floats, speed: Floats) -> InputError | None:
    """Return the error for links whose free-flow time is NaN, if there are any."""
    missing, table = np.isnan(time), reading.roads.table
    if not missing.any():
        return None
    if not (no_speed := missing & np.isnan(speed)).any():
        return _length_gap(reading, missing)
    quantity = next((name for name in ("speed", "time") if reading.roads.get(name)), None)
    if quantity is None and "class_speed" in reading.assumed:
        return _class_gap(
            reading, no_speed, tr("Free-flow speed"), tr("Default speed (km/h)"), "default_speed"
        )
    if quantity is None:
        message = tr(
            "{table} has no field for the free-flow time or speed, such as free_time or speed. "
            "Choose one, or enter one speed for all roads. Its fields are: {fields}.",
            table=table.name,
            fields=listed(table.columns, 40),
        )
        return InputError(message, "speed_field")
    message = tr(
        "{place}: the field “{field}” is {value}, and {count} of the {total} links have neither a "
        "time nor a speed. Fill them in, give their road classes a speed, or set “Default speed”.",
        **_first(reading, quantity, no_speed),
    )
    return InputError(message, "default_speed")


def distance_gap(reading: Reading, weighed_length: Floats) -> InputError | None:
    """Return the error for links that have no length although distance counts as cost."""
    if not reading.settings.distance_factor or not np.isnan(weighed_length).any():
        return None
    message = tr(
        "{place} has no known length, but “Minutes per unit of length” is set. Give the roads a "
        "length field, or lines with a coordinate reference system.",
        place=reading.roads.table.place(reading.links.row[np.argmax(np.isnan(weighed_length))]),
    )
    return InputError(message, "length_field")


def flag_gaps(network: Network, reading: Reading) -> None:
    """Put the links whose capacity or speed is 0 or NULL on the layer of problems."""

    def flag(kind: str, links: Flags, message: str, severity: str) -> None:
        def describe(link: int) -> str:
            return tr(message, place=link_place(network, link))

        flag_links(network, network.notes, kind, np.flatnonzero(links), describe, severity)

    message = translatable("{place} has a capacity that is 0 or empty.")
    flag("no_capacity", np.isnan(network.capacity), message, "error")
    message = translatable("{place} has no time, and no speed and length to work it out from.")
    flag("no_speed", np.isnan(network.free_time), message, "error")
    if reading.roads.relies_on_classes:
        return
    for quantity, message in _ASSUMED.items():
        kinds = (f"class_{quantity}", f"default_{quantity}")
        masks = [reading.assumed[kind] for kind in kinds if kind in reading.assumed]
        source = reading.roads.get(quantity)
        if masks and source:
            links = np.logical_or.reduce(masks)
            flag(f"default_{quantity}", links, message, "warning")
            warning = tr(
                "Links whose “{field}” is 0 or empty, and which took the value of their class or "
                "the default: {count} of {total}.",
                field=source,
                count=amount(np.count_nonzero(links)),
                total=amount(len(links)),
            )
            network.notes.warn(warning)
        elif f"class_{quantity}" in reading.assumed and not reading.settings.road_classes:
            network.notes.warn(tr(_BUILT_IN[quantity], table=reading.roads.table.name))


def _class_gap(
    reading: Reading, missing: Flags, value: str, default: str, setting: str
) -> InputError:
    message = tr(
        "{table} has no field for “{value}”, and these road classes give none: {classes}. Fill "
        "them in under “Road classes”, or set “{default}”.",
        table=reading.roads.table.name,
        value=value,
        classes=reading.classes.names(np.unique(reading.links.row[missing])),
        default=default,
    )
    return InputError(message, setting)


def _length_gap(reading: Reading, missing: Flags) -> InputError:
    table = reading.roads.table
    if table.geometry is not None and missing.all() and not reading.roads.get("length"):
        return missing_crs(table.name)
    message = tr(
        "{place} has a speed, but no length of a known unit and no line to measure, so its time is "
        "not known. Give it a length or a free-flow time.",
        place=table.place(reading.links.row[np.argmax(missing)]),
    )
    return InputError(message, "length_field")


def _first(reading: Reading, quantity: str, missing: Flags) -> dict[str, str]:
    link = int(np.argmax(missing))
    row, column = (
        reading.links.row[link],
        reading.links.column(reading.roads.fields[quantity], link),
    )
    return {
        "place": reading.roads.table.place(row),
        "field": column,
        "value": as_text(reading.roads.cells(quantity).columns[column][row]) or "NULL",
        "count": amount(np.count_nonzero(missing)),
        "total": amount(len(missing)),
    }
