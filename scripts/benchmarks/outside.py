"""What a run costs in another process, against the same run in this one."""

from __future__ import annotations

import os
import sys
from functools import partial
from pathlib import Path
from typing import Any

from wardrop.engine import read_table
from wardrop.engine.model import Job
from wardrop.engine.remote import EngineProcess, Python
from wardrop.engine.tools import ASSIGN

from .common import DATA, THREADS, in_turns, report, sized, timed

PROBLEMS = sized(["ChicagoSketch", "Philadelphia"], ["SiouxFalls"])


def compare(name: str, engine: EngineProcess) -> None:
    folder = DATA / "tntp" / name
    files = {"roads": folder / f"{name}_net.tntp", "demand": next(folder.glob("*_trips.*"))}
    tables = {key: read_table(path) for key, path in files.items()}
    settings: Any = ASSIGN.settings
    job = Job(tables, settings(gap=1e-4, threads=THREADS), progress=lambda _status: None)
    inside, outside = partial(ASSIGN.run, job), partial(engine.call, ASSIGN.run, job)
    if repr(inside().figures) != repr(outside().figures):  # a figure may be NaN
        raise SystemExit(f"{name}: the two processes disagree")
    ratio, there, here = in_turns(lambda: timed(outside), lambda: timed(inside))
    detail = f"{there[0]:.3g} s outside, {here[0]:.3g} s inside"
    report(f"{name}, time outside over inside", ratio, at_most=1.25, detail=detail)


def main() -> None:
    engine = EngineProcess(Python(Path(sys.executable), os.environ))
    for name in PROBLEMS:
        compare(name, engine)
    engine.end()


if __name__ == "__main__":
    main()
