"""A full disk keeps a kernel out of the cache, and no more than that."""

from support.disks import full_disk
from wardrop.engine.compiled import decorators


def test_a_kernel_runs_though_it_cannot_be_cached(tmp_path, monkeypatch):
    monkeypatch.setattr(decorators, "cache_folder", lambda *_: tmp_path)

    @decorators.kernel
    def double(number):
        return 2 * number

    with full_disk(10):
        assert double(21) == 42
