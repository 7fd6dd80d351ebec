"""The peers that we are measured against. They need a newer numpy, so they get their own venv."""

from __future__ import annotations

import os
import subprocess
import sys
import tempfile
from collections.abc import Mapping
from pathlib import Path
from typing import Any

import numpy as np

from .. import ROOT
from .common import THREADS, TINY

_RUNNER = Path(__file__).with_name("peer_runner.py")
_PACKAGES = ("aequilibrae==1.7.2", "pytraf==0.3.1", "pymetis==2025.2.2", "scipy==1.17.1")


def at_hand(peer: str) -> bool:
    """Say whether a peer can be run. A tiny run installs none, so Wardrop stands in for it."""
    return not TINY or peer == "scipy"


def peer_python() -> Path:
    """Return the peers' interpreter, installing them first; `WARDROP_PEERS` names its venv."""
    if TINY:
        return Path(sys.executable)
    venv = Path(os.environ.get("WARDROP_PEERS") or ROOT / ".venv-peers")
    python = venv / "bin" / "python"
    if not python.exists():
        subprocess.run([sys.executable, "-m", "venv", venv], check=True)
    subprocess.run([python, "-m", "pip", "install", "--quiet", *_PACKAGES], check=True)
    return python


def run_peer(
    peer: str,
    problem: Mapping[str, Any],
    gap: float = 0,
    runner: Path = _RUNNER,
    limit: float | None = None,
) -> tuple[float, Any]:
    """Return the peer's seconds and its answer. After `limit` seconds, raise TimeoutExpired."""
    with tempfile.TemporaryDirectory() as folder:
        given, answer = Path(folder, "problem.npz"), Path(folder, "answer.npz")
        np.savez(given, **problem)
        run = subprocess.run(
            [peer_python(), "-I", runner, peer, given, str(gap), str(THREADS), answer],
            env={**os.environ, "AEQ_SHOW_PROGRESS": "FALSE"},
            capture_output=True,
            text=True,
            timeout=limit,
        )
        if run.returncode:
            raise RuntimeError(f"{peer} failed:\n{run.stderr[-2000:]}")
        with np.load(answer) as result:
            return float(result["seconds"]), result["values"]
