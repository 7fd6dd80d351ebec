"""Trip rates by purpose. docs/making-demand.md says where each comes from."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...core import InputError, Table, cell_error, find_column, listed, numbers, objects, texts, tr


class Purpose(NamedTuple):
    """One row of the table of rates. Its names fit a shapefile's ten letters."""

    purpose: str
    trips: float  # by persons, for each household on a weekday
    occupancy: float  # such trips for each trip of a car
    from_home: float  # 1 if they start at home, and 0 if they start where they would end
    household: float  # what attracts them: each household, and each job of three kinds
    retail: float
    service: float
    other: float
    power: float
    decay: float
    am_out: float  # the share of the day's trips that go out, or come back, in the hour
    am_back: float
    pm_out: float
    pm_back: float

    def shares(self, period: str) -> tuple[float, float]:
        """Return the shares of the day's trips that go out and that come back in the period."""
        hours = {"am": (self.am_out, self.am_back), "pm": (self.pm_out, self.pm_back)}
        return hours.get(period, (0.5, 0.5))


PURPOSES = (
    Purpose("work", 1.93, 1.10, 1, 0, 1.45, 1.45, 1.45, -0.020, 0.123, 0.18, 0.01, 0.01, 0.14),
    Purpose("other", 5.15, 1.72, 1, 0.9, 9.0, 1.7, 0.5, -1.285, 0.094, 0.06, 0.015, 0.04, 0.045),
    Purpose("not home", 2.12, 1.66, 0, 0.5, 4.1, 1.2, 0.5, -1.332, 0.1, 0.025, 0.025, 0.04, 0.04),
)
PEOPLE_PER_HOUSEHOLD = 2.4
JOBS_PER_PERSON = 0.45
RETAIL_SHARE, SERVICE_SHARE = 0.2, 0.4  # of the jobs


def rates_table(purposes: tuple[Purpose, ...]) -> Table:
    names, *values = zip(*purposes)
    columns = [objects(names), *(np.array(each, np.float64) for each in values)]
    return Table("rates", dict(zip(Purpose._fields, columns)))


def read_rates(table: Table) -> tuple[Purpose, ...]:
    found = {name: find_column(table, [name]) for name in Purpose._fields}
    columns = [column for column in found.values() if column]
    if len(columns) < len(found) or not len(table):
        message = tr(
            "{table} needs a row for each purpose, and the fields {fields}. Start from the output "
            "“Trip rates used”.",
            table=table.name,
            fields=listed(found, 20),
        )
        raise InputError(message, "rates")
    cells = [texts(table, columns[0]).tolist()]
    for name, column in zip(Purpose._fields[1:], columns[1:]):
        least = {"power": -20, "occupancy": 0.1}.get(name, 0)
        values = numbers(table, column, minimum=least)
        if np.isnan(values).any():
            row = int(np.isnan(values).argmax())
            raise cell_error(table, column, row, tr("It must be a number."), "rates")
        if name[:3] in ("am_", "pm_") and (values > 1).any():
            advice = tr("It must be a share from 0 to 1.")
            raise cell_error(table, column, int((values > 1).argmax()), advice, "rates")
        cells.append(values.tolist())
    return tuple(map(Purpose._make, zip(*cells)))
