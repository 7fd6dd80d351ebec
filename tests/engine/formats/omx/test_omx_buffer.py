"""An OMX file is made in memory, and a failure to save it must close that buffer."""

import io
from types import SimpleNamespace

import numpy as np
import pytest


def test_a_failed_write_closes_the_image_though_the_error_lives_on(tmp_path, monkeypatch):
    pytest.importorskip("h5py")
    from wardrop.engine.formats.omx import omx_h5py

    image = io.BytesIO()
    monkeypatch.setattr(omx_h5py, "io", SimpleNamespace(BytesIO=lambda: image))
    matrices = [("trips", np.ones((2, 2)))]
    with pytest.raises(FileNotFoundError) as kept:
        omx_h5py.write_file(tmp_path / "absent" / "a.omx", np.arange(2), matrices, 1)
    assert image.closed, kept.value
