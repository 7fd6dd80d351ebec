"""The choice between sharing steps and running jobs whole, on a clock of our own."""

import threading
from types import SimpleNamespace

import pytest
from wardrop.engine.compiled import grain
from wardrop.engine.compiled.workers import Workers


def ways_taken(monkeypatch, seconds, threads=2):
    """Return for 40 rounds whether the job ran whole, given each way's time in a round."""
    now, taken = [0.0], []
    monkeypatch.setattr(grain, "time", SimpleNamespace(perf_counter=lambda: now[0]))
    with Workers(threads) as workers:

        def job(_):
            taken.append(workers.call(threading.get_ident) == threading.get_ident())
            now[0] += seconds(taken[-1], len(taken))

        chooser = grain.Grain(workers)
        for _ in range(40):
            list(chooser.map(job, [None]))
    return taken


@pytest.mark.parametrize("quicker", [False, True])
def test_the_quicker_way_is_taken_in_all_but_a_few_trials(monkeypatch, quicker):
    taken = ways_taken(monkeypatch, lambda whole, _: 0.01 if whole == quicker else 0.02)
    assert 1 <= taken.count(not quicker) <= 3


def test_a_way_that_was_tried_at_a_busy_moment_gets_another_chance(monkeypatch):
    taken = ways_taken(monkeypatch, lambda whole, turn: 1 if turn == 2 else 0.01 if whole else 0.02)
    assert taken[10:30] == [True] * 20


def test_long_jobs_never_run_whole_since_they_could_not_be_cancelled(monkeypatch):
    assert not any(ways_taken(monkeypatch, lambda *_: 0.05, threads=8))


def test_a_task_does_its_own_steps_and_only_the_caller_polls():
    pollers, both_begun = set(), threading.Barrier(2)
    with Workers(2, lambda: pollers.add(threading.get_ident())) as workers:

        def task():
            both_begun.wait(60)
            return {threading.get_ident(), *workers.run(threading.get_ident, [()] * 50)}

        first, second = workers.run(task, [(), ()])
    assert len(first) == len(second) == 1
    assert first != second
    assert pollers <= {threading.get_ident()}
