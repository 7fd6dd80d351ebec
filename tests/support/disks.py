"""Files as other programs and the system make them hard to write: held, denied, or without room."""

import contextlib
import ctypes
import os
import subprocess
import sys
import textwrap
from pathlib import Path

import pytest

on_windows = pytest.mark.skipif(sys.platform != "win32", reason="needs Windows")
ROOT = Path(__file__).resolve().parents[2]


def contents(folder):
    return {path.name: path.is_file() and path.read_bytes() for path in folder.iterdir()}


@contextlib.contextmanager
def full_disk(size):
    """Make every write beyond `size` bytes of a file fail."""
    resource = pytest.importorskip("resource")
    before = resource.getrlimit(resource.RLIMIT_FSIZE)
    resource.setrlimit(resource.RLIMIT_FSIZE, (size, before[1]))
    try:
        yield
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, before)


@contextlib.contextmanager
def held(path, like="excel"):
    """Keep a file open on Windows. Excel lets others read, GDAL also write, a scanner nothing."""
    kernel = ctypes.WinDLL("kernel32")
    kernel.CreateFileW.restype = ctypes.c_void_p
    share = {"scanner": 0, "excel": 1, "gdal": 3}[like]
    handle = kernel.CreateFileW(str(path), ctypes.c_uint32(1 << 31), share, None, 3, 0, None)
    assert handle != ctypes.c_void_p(-1).value
    try:
        yield
    finally:
        kernel.CloseHandle(ctypes.c_void_p(handle))


@contextlib.contextmanager
def denied(path):
    """Take away the right to write: on Windows by an access list, which os.access misses."""
    _allow(path, writing=False)
    try:
        with contextlib.suppress(PermissionError):
            (path / "trial" if path.is_dir() else path).open("a").close()
            (pytest.fail if sys.platform == "win32" else pytest.skip)("this user writes anywhere")
        yield
    finally:
        _allow(path, writing=True)


def _allow(path, writing):
    if sys.platform != "win32":
        path.chmod(0o755 if writing else 0o555)
        return
    security, rights = ctypes.WinDLL("advapi32"), ctypes.c_void_p()
    text = f"D:P(A;;{'FA' if writing else 'FRFX'};;;WD)"
    convert = security.ConvertStringSecurityDescriptorToSecurityDescriptorW
    assert convert(text, 1, ctypes.byref(rights), None)
    assert security.SetFileSecurityW(str(path), 4, rights)


def another_run(code, *arguments, **options):
    """Start a Python in which `wardrop` can be imported, and talk to it through pipes."""
    command = [sys.executable, "-c", "import scripts, sys\n" + textwrap.dedent(code)]
    return subprocess.Popen(
        [*command, *map(os.fspath, arguments)],
        cwd=ROOT,
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        text=True,
        **options,
    )
