"""Some libraries survive a full disk, and then crash as the program ends."""

import subprocess
import sys


def test_the_program_ends_cleanly(root):
    tests = ["tests/plugin/running/test_failed_files.py", "-k", "disk"]
    command = [sys.executable, "-m", "pytest", "-q", "-p", "no:cacheprovider", *tests]
    run = subprocess.run(command, cwd=root, capture_output=True, text=True)
    assert run.returncode == 0, run.stdout[-2000:] + run.stderr[-2000:]
