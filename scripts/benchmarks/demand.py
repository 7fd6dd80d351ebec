"""Reading a large list of pairs and building its demand, against Python's own csv reader."""

from __future__ import annotations

import csv
import sys
import tempfile
from collections import deque
from functools import partial
from pathlib import Path

import numpy as np
from wardrop.engine import Table, build_demand, build_network, read_table
from wardrop.engine.model.network import Network

from .common import report, sized, timed

ZONES = 7000  # about as many as the census has for commuting in England and Wales
_ROWS_AT_ONCE = 100_000


def main() -> None:
    pairs = int(float(sys.argv[1])) if len(sys.argv) > 1 else sized(10**7, 1000)
    for work, prefix, separator, mark in (
        ("number ids", "", ",", "."),
        ("decimal commas", "", ";", ","),
        ("text ids", "E0", ",", "."),
    ):
        with tempfile.TemporaryDirectory() as folder:
            path = Path(folder, "trips.csv")
            _write_pairs(path, pairs, prefix, separator, mark)
            plain, _ = timed(partial(_plain_read, path, separator))
            ours, _ = timed(partial(_read_and_build, path, _ring(prefix)))
        detail = f"{ours:.1f} s for {pairs:,} pairs"
        report(f"Demand, {work}: times a bare CSV read", ours / plain, at_most=6, detail=detail)


def _write_pairs(path: Path, count: int, prefix: str, separator: str, mark: str) -> None:
    random = np.random.default_rng(1)
    row = separator.join([prefix + "%d", prefix + "%d", f"%d{mark}%02d\n"])
    with path.open("w") as file:
        file.write(separator.join(["origin", "destination", "trips\n"]))
        for start in range(0, count, _ROWS_AT_ONCE):
            size = min(_ROWS_AT_ONCE, count - start)
            cells = random.integers(0, [ZONES, ZONES, 50, 100], (size, 4))
            file.write(row * size % tuple(cells.ravel().tolist()))


def _ring(prefix: str) -> Network:
    ids = np.array([f"{prefix}{node}" for node in range(ZONES)], dtype=object)
    ones = np.ones(ZONES)
    columns = {"from_node": ids, "to_node": np.roll(ids, 1), "capacity": ones, "free_time": ones}
    return build_network(Table("ring", columns))


def _plain_read(path: Path, separator: str) -> None:
    with path.open(newline="") as file:
        deque(csv.reader(file, delimiter=separator), maxlen=0)


def _read_and_build(path: Path, network: Network) -> None:
    build_demand(read_table(path), network)


if __name__ == "__main__":
    main()
