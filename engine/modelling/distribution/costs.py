"""The cost between each two zones, as a matrix that is infinite where no trip can be made."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...core import (
    Array,
    Floats,
    InputError,
    Longs,
    Notes,
    Progress,
    Table,
    amount,
    find_column,
    identifiers,
    listed,
    match,
    numbers,
    require_memory,
    tr,
    translatable,
)
from ...demand import find_label_column, matrix_as_list
from ...equilibrium import cheapest_paths
from ...model import Network, VehicleClass
from ...settings import Settings

_BYTES_PER_PAIR = 150
_WHOLE_MATRICES = ("omx", "matrices")  # formats in which a cell that is not listed is 0
_FIELDS = {
    "origin": ("origin", "from", "o", "from_zone", "origin_id"),
    "destination": ("destination", "to", "d", "to_zone", "destination_id"),
    "cost": ("cost", "total_cost", "time", "minutes"),
}
_UNUSED = {
    "cost_of_unknown_zone": translatable(
        "Costs of zones that are not given were left out: {count}."
    ),
    "pair_without_cost": translatable("Pairs with no cost get no trips: {count}."),
}


class RoadCosts:
    """The costs between a network's zones, for a mix of vehicle classes."""

    def __init__(
        self,
        network: Network,
        nodes: Array,
        settings: Settings,
        progress: Progress | None,
        classes: Sequence[tuple[VehicleClass, float]] = ((VehicleClass(), 1.0),),
    ) -> None:
        """Each class comes with its share of the trips."""
        require_memory(_BYTES_PER_PAIR * len(nodes) ** 2, tr("Skims"))
        self.network, self.settings, self.progress = network, settings, progress
        self.vehicles = tuple(vehicle for vehicle, _ in classes)
        self.shares = np.array([[share] for _, share in classes])
        self.origin, self.destination = np.repeat(nodes, len(nodes)), np.tile(nodes, len(nodes))
        self._size = len(nodes)

    def free_flow(self) -> Floats:
        pairs = self.network, self.origin, self.destination, self.network.free_time, self.settings
        by_class = [cheapest_paths(*pairs, each, self.progress).cost for each in self.vehicles]
        return with_own_costs(self.mixed(by_class).reshape(self._size, self._size))

    def mixed(self, by_class: Sequence[Floats] | Floats) -> Floats:
        """Return each pair's mean cost over the classes that have a route."""
        if len(by_class) == 1:
            return by_class[0]
        shares = self.shares * np.isfinite(by_class)
        total = (shares * np.where(shares > 0, by_class, 0)).sum(axis=0)
        return np.divide(
            total, shares.sum(axis=0), np.full(len(total), np.inf), where=shares.any(0)
        )


def with_own_costs(cost: Floats, zones: Longs | None = None) -> Floats:
    """Set the cost within these zones, or all, to half that to the nearest other zone."""
    own = cost.diagonal().copy()
    np.fill_diagonal(cost, np.inf)
    chosen = slice(None) if zones is None else zones
    own[chosen] = cost.min(axis=1)[chosen] / 2
    np.fill_diagonal(cost, own)
    return cost


def read_costs(table: Table, ids: Array, field: str, notes: Notes) -> Floats:
    """Return the costs that a list of pairs or a matrix holds."""
    require_memory(_BYTES_PER_PAIR * len(ids) ** 2 / 3, table.name)
    is_list = field or find_column(table, _FIELDS["destination"])
    label = None if is_list else find_label_column(table)
    table = matrix_as_list(table, label, ids) if label else table
    origin, destination, column = (_column(table, key, field) for key in _FIELDS)
    if not label:
        notes.chosen["cost_field"] = column
    values = numbers(table, column, minimum=0, infinite=True)
    row, to = (match(identifiers(table, end), ids) for end in (origin, destination))
    known = np.flatnonzero((row >= 0) & (to >= 0))
    if not len(known):
        message = tr(
            "No row of {table} lies between two of the zones, whose ids are like {known}.",
            table=table.name,
            known=listed(ids, 3),
        )
        raise InputError(message, "zone_id_field")
    cost = np.full((len(ids), len(ids)), np.nan)
    cells, values = (row[known], to[known]), values[known]
    cost[cells] = values
    if (differs := (cost[cells] != values) & ~np.isnan(values)).any():
        message = tr(
            "{place}: this pair comes again with another cost. Keep one row for each pair, such "
            "as those of one vehicle class.",
            place=table.place(int(known[differs.argmax()])),
        )
        raise InputError(message, "costs")
    if table.hints.get("format") in _WHOLE_MATRICES:
        np.fill_diagonal(cost, np.nan_to_num(cost.diagonal()))
    without_own = np.flatnonzero(np.isnan(cost.diagonal()))
    cost[np.isnan(cost)] = np.inf
    with_own_costs(cost, without_own)
    for kind, count in zip(_UNUSED, (len(table) - len(known), int(np.isinf(cost).sum()))):
        notes.assume(kind, count, tr(_UNUSED[kind], count=amount(count)))
    message = tr(
        "Trips within a zone cost nothing, as {table} says. Without those rows they would cost "
        "half as much as a trip to the nearest zone.",
        table=table.name,
    )
    notes.assume("free_within_zone", int((cost.diagonal() == 0).sum()), message)
    return cost


def without_free_trips(cost: Floats, notes: Notes) -> Floats:
    """A negative power of 0 is infinite, so give such pairs half their origin's least cost."""
    free = cost == 0
    if not free.any():
        return cost
    message = tr(
        "Pairs that cost nothing were given half the least other cost from their origin, as the "
        "power is negative: {count}.",
        count=amount(free.sum()),
    )
    notes.assume("free_pair", int(free.sum()), message)
    least = np.where(free, np.inf, cost).min(axis=1, keepdims=True)
    return np.where(free, np.where(np.isfinite(least), least / 2, 1.0), cost)


def _column(table: Table, key: str, cost_field: str) -> str:
    column = find_column(table, _FIELDS[key], cost_field if key == "cost" else "", "cost_field")
    if column is None and key == "cost" and len(table.columns) == len(_FIELDS):
        return list(table.columns)[-1]
    if column is None:
        message = tr(
            "{table} needs the fields origin, destination and cost. Its fields are: {fields}.",
            table=table.name,
            fields=listed(table.columns, 20),
        )
        raise InputError(message, "cost_field" if key == "cost" else "costs")
    return column
