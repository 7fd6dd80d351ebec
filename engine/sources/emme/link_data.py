"""What Emme's three fields of user data hold, where no function says so."""

from __future__ import annotations

import numpy as np

from ...core import Flags, Floats, InputError, Table, listed, numbers, texts, tr
from ..standard import RoadTable, field_of

DATA = [(f"data{number}", f"ul{number}") for number in (1, 2, 3)]
# What nine in ten links lie within, and their median.
_LOOKS = {"capacity": ((100, 30_000), (300, 12_000)), "speed": ((5, 140), (15, 130))}
_MOST_PER_LANE = 2500


def values_of(table: Table, column: str) -> Floats:
    try:
        return np.nan_to_num(numbers(table, column))
    except InputError:  # it is reported if the field is used
        return np.zeros(len(table))


def guess_data(roads: RoadTable, rows: Flags, speed_unit: str | None) -> None:
    """Take a field for the capacity or the speed where it alone looks like one, and warn."""
    taken = {name for pair in roads.fields.values() for name in pair}
    columns = [name for names in DATA if (name := field_of(roads.table, *names))]
    guessed = []
    for quantity in _LOOKS:
        if roads.find(quantity) or (quantity == "speed" and roads.find("time")):
            continue
        free = (column for column in columns if column not in taken)
        fitting = [
            name for name in free if _looks_like(quantity, values_of(roads.table, name)[rows])
        ]
        if len(fitting) == 1:
            roads.use(quantity, fitting[0], unit=speed_unit if quantity == "speed" else None)
            guessed.append(quantity)
    _per_lane(roads, rows)
    _fill_gaps(roads, rows)
    if guessed:
        message = tr(
            "Emme's functions say what its link data mean, and are not in {table}. Judging by the "
            "values, these were taken: {fields}. If that is wrong, choose the fields and set "
            "“Capacity is given per”.",
            table=roads.table.name,
            fields=listed(_describe(roads, quantity) for quantity in guessed),
        )
        roads.notes.warn(message)


def without_data(roads: RoadTable) -> Flags:
    """An export does not mark the centroids, but their connectors have no capacity and no speed."""
    pairs = [roads.find(quantity) for quantity in _LOOKS]
    if None in pairs:
        return np.zeros(len(roads.table), dtype=bool)
    return np.all([values_of(roads.table, pair.ab) == 0 for pair in pairs if pair], axis=0)


def _looks_like(quantity: str, values: Floats) -> bool:
    (low, high), (least, most) = _LOOKS[quantity]
    given = values[values > 0]
    if 2 * len(given) <= len(values) or not least <= np.median(given) <= most:
        return False
    return bool(np.mean((given >= low) & (given <= high)) >= 0.9)


def _per_lane(roads: RoadTable, rows: Flags) -> None:
    """Emme's functions usually divide by lanes * ul1; then wide roads have no larger values."""
    capacity, lanes = roads.find("capacity"), roads.find("lanes")
    if not capacity or not lanes or not _is_data(capacity.ab):
        return
    values, count = (values_of(roads.table, pair.ab)[rows] for pair in (capacity, lanes))
    narrow, wide = values[(values > 0) & (count < 2)], values[(values > 0) & (count >= 2)]
    grows = len(narrow) and len(wide) and np.median(wide) >= 1.7 * np.median(narrow)
    too_high = len(wide) and np.median(wide) > _MOST_PER_LANE
    roads.capacity_per = "direction" if grows or too_high else "lane"


def _fill_gaps(roads: RoadTable, rows: Flags) -> None:
    """Many models keep these values by link type, so a link that lacks them takes its type's."""
    table, settings, kind = roads.table, roads.settings, field_of(roads.table, "type")
    is_settled = {
        "capacity": settings.default_capacity or settings.zero_capacity != "missing",
        "speed": settings.default_speed,
    }
    for quantity in _LOOKS:
        pair = roads.find(quantity)
        if not kind or not pair or not _is_data(pair.ab) or is_settled[quantity]:
            continue
        values, kinds = values_of(table, pair.ab), texts(table, kind)
        known, filled = rows & (values > 0), rows & (values == 0)
        filled &= np.isin(kinds, list(set(kinds[known])))
        if not filled.any() or settings.road_classes:
            continue
        for each in set(kinds[filled]):
            values[filled & (kinds == each)] = np.median(values[known & (kinds == each)])
        roads.put(quantity, values, field=pair.ab, unit=roads.units.get(quantity))
        message = tr(
            "Links whose “{field}” is 0, and which took the middle value of their type: {count}, "
            "the first at {place}.",
            field=pair.ab,
            count=int(filled.sum()),
            place=table.place(int(filled.argmax())),
        )
        roads.assumed(quantity, filled, message)


def _is_data(column: str) -> bool:
    return any(column.lower() in names for names in DATA)


def _describe(roads: RoadTable, quantity: str) -> str:
    field = roads.fields[quantity].ab
    if quantity == "speed":
        return tr("“{field}” as the speed", field=field)
    per = roads.settings.capacity_per
    if (roads.capacity_per if per == "auto" else per) == "lane":
        return tr("“{field}” as the capacity of one lane", field=field)
    return tr("“{field}” as the capacity of all lanes", field=field)
