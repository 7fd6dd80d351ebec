"""The run that a question is asked about: handed in, improved, or made afresh."""

from __future__ import annotations

from dataclasses import replace
from typing import NamedTuple

from ..demand.model import Demand
from ..equilibrium.assign import assign
from ..equilibrium.result import Result
from ..network.model import Network
from ..settings import Settings
from ..settings.solver import SolverSettings
from ..study import prepare
from ..tools.declare import Job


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
    if (
        base is not None
        and base.network is study.network
        and base.settings.method == settings.method
        and base.relative_gap <= settings.gap
    ):
        return replace(base, settings=settings, converged=True, stopped_by="gap", selected=None)
    return assign(*study, job.progress, start=base)
