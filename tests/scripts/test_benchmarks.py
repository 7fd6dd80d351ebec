"""Every benchmark still runs. Its figures mean nothing at this size, so none is looked at."""

import os
import re
import subprocess
import sys
from pathlib import Path

import pytest

FOLDER = Path(__file__).resolve().parents[2] / "scripts" / "benchmarks"
NAMES = sorted(
    path.stem
    for path in FOLDER.glob("*.py")
    if re.search("^def main", path.read_text("utf-8"), re.MULTILINE)
)


@pytest.mark.slow
@pytest.mark.usefixtures("data")
@pytest.mark.parametrize("name", NAMES)
def test_a_benchmark_runs_at_a_tiny_size(name, root):
    run = subprocess.run(
        [sys.executable, "-m", f"scripts.benchmarks.{name}"],
        cwd=root,
        env={**os.environ, "WARDROP_TINY": "1", "PIP_NO_INDEX": "1"},
        capture_output=True,
        text=True,
        timeout=900,
    )
    assert run.returncode == 0, run.stderr
    assert re.search(r"^\| .+ \|$", run.stdout, re.MULTILINE), run.stdout
