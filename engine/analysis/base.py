"""The run that a question is asked about: handed in, improved, or made afresh."""

from __future__ import annotations

import math
from dataclasses import replace
from typing import NamedTuple

from ..core import Notes, precise, tr
from ..equilibrium import assign
from ..model import Demand, Job, Network, Result
from ..results import totals
from ..settings import SCHEME_GAP, Aim, Settings, SolverSettings
from .study import prepare

_LIGHT_TRAFFIC = 0.01  # delay as a share of all time
_MOST_POWERS = 3
_FINEST_GAP = 1e-12


class Study(NamedTuple):
    network: Network
    demand: Demand
    settings: Settings


def study_of(job: Job) -> Study:
    """Read the job's tables. A job that has a base and no roads is about the base's study."""
    if job.base is None or "roads" in job.tables:
        return Study(*prepare(job), job.settings.study())
    solver = {each.name: getattr(job.settings, each.name) for each in SolverSettings.declared()}
    return Study(job.base.network, job.base.demand, replace(job.base.settings, **solver))


def base_result(job: Job, study: Study) -> Result:
    """Return the study's equilibrium. A base from other input is at most a first guess."""
    base, settings = job.base, study.settings
    if base is not None and base.network is study.network and _will_do(base, settings):
        stopped_by = "gap" if base.relative_gap <= settings.gap else base.stopped_by
        return replace(
            base, settings=settings, converged=True, stopped_by=stopped_by, selected=None
        )
    return assign(*study, job.progress, start=base)


def _will_do(base: Result, settings: Settings) -> bool:
    """A run that could get no further would not do so now."""
    is_spent = base.converged and base.stopped_by in ("stall", "memory") and settings.aims_high
    is_tight = base.relative_gap <= settings.gap
    return base.settings.method == settings.method and (is_tight or is_spent)


def scheme_base(job: Job, study: Study, notes: Notes) -> Result:
    """Return a base from which small differences stand out. Its settings hold the gap for that.

    On nearly empty roads a wrong route costs so little that the usual gap says little of the flows.
    """
    if study.settings.aims_high and study.settings.router != "hierarchy":
        study = study._replace(settings=replace(study.settings, gap=SCHEME_GAP))
    base = base_result(job, study)
    hours, _, delay = totals(base)
    if not (base.converged and 0 < delay < _LIGHT_TRAFFIC * hours):
        return base
    # A power of ten, so that a base which was tightened before leads to the same gap again.
    powers = min(math.ceil(math.log10(_LIGHT_TRAFFIC * hours / delay)), _MOST_POWERS)
    gap = study.settings.gap / 10**powers
    if study.settings.method == "exact":
        gap = max(gap, min(study.settings.gap, _FINEST_GAP))
    settings = replace(study.settings, gap=Aim(gap) if study.settings.aims_high else gap)
    message = tr(
        "There is so little congestion that the relative gap was tightened to {gap}.",
        gap=precise(settings.gap),
    )
    notes.assume("tightened_gap", 1, message)
    return base_result(replace(job, base=base), study._replace(settings=settings))
