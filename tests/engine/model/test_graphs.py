"""Parallel links, on which scipy's search for strong components hangs unless they are merged."""

import numpy as np
from scipy.sparse import csr_matrix
from wardrop.engine.model import graphs


def test_parallel_arcs_are_merged_though_scipy_keeps_them(monkeypatch):
    def as_in_scipy_1_13_0(arcs, shape):
        cost, (tail, head) = arcs
        return csr_matrix((cost, head, np.searchsorted(tail, np.arange(shape[0] + 1))), shape)

    monkeypatch.setattr(graphs, "csr_matrix", as_in_scipy_1_13_0)
    arcs = graphs.graph(3, np.array([0, 0, 1, 1, 2]), np.array([1, 1, 0, 2, 1]))
    assert (arcs.indices.tolist(), arcs.data.tolist()) == ([1, 0, 2, 1], [2, 1, 1, 1])
