"""The installer, with the real pip, on wheels and servers that the tests make."""

import dataclasses
import http.server
import os
import shlex
import socket
import subprocess
import sys
import threading
from pathlib import Path

import pytest
from qgis.core import QgsNetworkAccessManager, QgsSettings
from qgis.PyQt.QtNetwork import QNetworkProxy
from support.wheels import WORKING_NUMBA, write_installed, write_wheel
from wardrop.engine.core.messages import Cancelled, InputError
from wardrop.plugin import dependencies
from wardrop.plugin.dependencies import advice, choice, needs, pythons, status, task
from wardrop.plugin.dependencies.causes import InstallError, diagnose
from wardrop.plugin.dependencies.host import Host, this_host
from wardrop.plugin.dependencies.installer import Installer

pytestmark = pytest.mark.slow


@pytest.fixture
def site(tmp_path):
    """What the pretended QGIS ships: all but numba and shapely."""
    folder = tmp_path / "site"
    for name, version in {"numpy": "1.26.4", "scipy": "1.13.0", "pyproj": "3.6.1"}.items():
        write_installed(folder, name, version)
    return folder


@pytest.fixture(scope="module")
def prefix(tmp_path_factory):
    """A Python with pip and nothing else."""
    folder = tmp_path_factory.mktemp("python")
    subprocess.run([sys.executable, "-m", "venv", folder], check=True)
    return folder


@pytest.fixture
def wheels(tmp_path, monkeypatch):
    folder = tmp_path / "wheels"
    folder.mkdir()
    write_wheel(folder, "numba", "0.61.0", ["numpy>=1.24", "llvmlite==0.44.0"], WORKING_NUMBA)
    write_wheel(folder, "numba", "0.99.0", ["numpy>=2", "llvmlite==0.77.0"], WORKING_NUMBA)
    for name in ("llvmlite-0.44.0", "llvmlite-0.77.0", "numpy-1.26.4", "numpy-2.3.0"):
        write_wheel(folder, *name.split("-"))
    for version in ("2.0.7", "2.1.2"):
        write_wheel(folder, "shapely", version, ["numpy"])
    for name in list(os.environ):
        if name.startswith("PIP_") or name.lower().endswith("_proxy"):
            monkeypatch.delenv(name)
    monkeypatch.setenv("PIP_CONFIG_FILE", os.devnull)
    monkeypatch.setenv("PIP_NO_INDEX", "1")
    monkeypatch.setenv("PIP_FIND_LINKS", folder.as_uri())
    return folder


@pytest.fixture
def host(qgis_app, tmp_path, site, prefix, wheels, monkeypatch):
    made = dataclasses.replace(
        this_host(),
        prefix=prefix,
        executable=tmp_path / "qgis",
        numpy="1.26.4",
        geos="3.11.1-CAPI-1.17.1",
        profile=tmp_path / "Jürgen's profile",
    )
    monkeypatch.setattr(Host, "own_paths", lambda _: [str(made.profile / "python"), str(site)])
    monkeypatch.setattr(sys, "path", list(sys.path))
    for module in (status, task):
        monkeypatch.setattr(module, "this_host", lambda: made)
    places = [f"{tmp_path}/Python 3.*/python"]
    monkeypatch.setattr(pythons, "_USUAL_PLACES", dict.fromkeys(pythons._USUAL_PLACES, places))
    return made


@pytest.fixture
def use_index(wheels, monkeypatch):
    def use(url):
        monkeypatch.delenv("PIP_NO_INDEX")
        monkeypatch.delenv("PIP_FIND_LINKS")
        monkeypatch.setenv("PIP_INDEX_URL", url)

    return use


@pytest.fixture
def own_socket():
    with socket.socket() as bound:
        bound.bind(("127.0.0.1", 0))
        yield bound


def install(host, cancelled=lambda: False):
    Installer(host, "", lambda *_: None, cancelled).install()


def installed(host):
    return sorted(path.name.removesuffix(".dist-info") for path in host.folder.glob("*.dist-info"))


def failure_of(host):
    with pytest.raises(InstallError) as raised:
        install(host)
    assert list(host.folder.parent.glob("*")) == []
    return raised.value


def test_the_task_installs_what_fits_and_shadows_nothing(host):
    assert [lack.name for lack in dependencies.missing()] == ["numba", "shapely"]
    assert dependencies.can_install()
    with pytest.raises(InputError, match="numba, shapely"):
        dependencies.require()
    installing = dependencies.InstallTask()
    assert installing.run(), installing.failure
    assert installed(host) == ["llvmlite-0.44.0", "numba-0.61.0", "shapely-2.0.7"]
    assert list(host.folder.parent.iterdir()) == [host.folder]
    assert sys.path[-1] == str(host.folder)
    assert dependencies.missing() == []


@pytest.mark.parametrize(
    ("system", "geos", "wanted"),
    [
        ("linux", "3.11.1-CAPI-1.17.1", "shapely>=2.0,<2.1"),
        ("linux", "3.13.1-CAPI-1.19.2", "shapely>=2.0,<2.2"),
        ("windows", "3.11.1-CAPI-1.17.1", "shapely>=2.0"),
    ],
)
def test_shapely_must_fit_the_geos_that_it_binds_to(host, system, geos, wanted):
    other = dataclasses.replace(host, system=system, geos=geos)
    assert needs.requirement(needs.Lack("shapely", "2.0", ""), other) == wanted


def test_packages_outlive_a_patch_of_numpy_but_not_a_new_python_or_numpy(host):
    for name, version in {"numba": "0.61.0", "shapely": "2.0.7"}.items():
        write_installed(host.folder, name, version)
    assert needs.lacks(dataclasses.replace(host, numpy="1.26.5")) == []
    assert len(needs.lacks(dataclasses.replace(host, numpy="2.2.0"))) == 2
    assert len(needs.lacks(dataclasses.replace(host, python=(3, 99)))) == 2


def test_an_old_package_of_qgis_is_named_and_not_replaced(host, site):
    write_installed(site, "shapely", "1.8.5.post1")
    assert not dependencies.can_install()
    assert "version 1.8.5.post1 of the Python package shapely" in dependencies.explain()
    assert failure_of(host).kind == "outdated"


def test_the_manual_steps_work_as_written(host, site):
    write_installed(site, "shapely", "1.8.5")
    commands = [line for line in dependencies.manual_steps().splitlines() if "-m pip" in line]
    for command in commands:
        subprocess.run(shlex.split(command), check=True, capture_output=True)
    assert dependencies.missing() == []
    assert not (host.profile / "python" / "numpy").exists()


def test_an_old_numpy_is_mended_only_by_a_newer_qgis(host):
    assert "pip" not in advice.manual_steps(host, [needs.Lack("numpy", "1.24", "1.20.1")])


def test_source_packages_are_never_built(host, wheels):
    (wheels / "shapely-2.0.7-py3-none-any.whl").rename(wheels / "shapely-2.0.7.tar.gz")
    assert failure_of(host).kind == "wheel"


def test_packages_that_do_not_work_leave_the_earlier_ones_alone(host, wheels):
    write_installed(host.folder, "numba", "0.57.0")
    write_wheel(wheels, "shapely", "2.0.8", source="raise ImportError('DLL load failed')")
    installing = dependencies.InstallTask()
    assert not installing.run()
    assert "do not work" in installing.failure.cause
    assert "DLL load failed" in installing.failure.log
    assert str(host.folder.name) in installing.failure.steps
    assert installed(host) == ["numba-0.57.0"]

    (wheels / "shapely-2.0.8-py3-none-any.whl").unlink()
    install(host)
    assert installed(host) == ["llvmlite-0.44.0", "numba-0.61.0", "shapely-2.0.7"]


@pytest.fixture
def whole_engine(wheels):
    """The wheels that the engine needs outside QGIS."""
    for name in ("scipy-1.16.0", "pyproj-3.7.0", "pyogrio-0.11.0", "h5py-3.14.0", "openpyxl-3.1.5"):
        write_wheel(wheels, *name.split("-"))


def another_python(folder, prefix, packages=""):
    """Return a program that is another Python to the installer, and says so to numba."""
    folder.mkdir()
    program = folder / "python"
    program.write_text(
        f'#!/bin/sh\n[ -z "$PYTHONPATH" ] || exit 9\n'
        f'MAY_COMPILE=1 PYTHONPATH="{packages}" exec "{prefix}/bin/python" "$@"\n'
    )
    program.chmod(0o755)
    return str(program)


def numba_that(wheels, fails):
    source = f"import os, signal\nif 'MAY_COMPILE' not in os.environ: {fails}\n{WORKING_NUMBA}"
    for version, needed in (("0.61.0", "numpy>=1.24"), ("0.99.0", "numpy>=2")):
        write_wheel(wheels, "numba", version, [needed, "llvmlite"], source)


@pytest.mark.parametrize("trouble", ["no numba fits its numpy", "its numba is too old"])
def test_the_python_of_qgis_gets_packages_of_its_own(host, site, wheels, whole_engine, trouble):
    (wheels / "numba-0.61.0-py3-none-any.whl").unlink()
    if "too old" in trouble:
        write_installed(site, "numba", "0.56.4")
    assert dependencies.can_install()
    install(host)
    way, python, folder = choice.current(host)
    assert (way, python, dependencies.missing()) == (choice.APART, "", [])
    assert needs.version_in("numpy", [folder]) == "2.3.0"
    assert installed(host) == ["shapely-2.0.7"]
    assert folder not in sys.path
    assert choice.unmet(dataclasses.replace(host, qgis="9.0.0"))[0].name == "numba"


@pytest.mark.parametrize(
    "fails", ["os.kill(os.getpid(), signal.SIGKILL)", "raise OSError('cannot allocate memory')"]
)
def test_another_python_is_asked_for_and_found(host, prefix, wheels, whole_engine, tmp_path, fails):
    numba_that(wheels, fails)
    host = dataclasses.replace(host, system="macos")
    installing = dependencies.InstallTask()
    installing._host = host
    assert not installing.run()
    assert "Install Python" in installing.failure.cause
    assert "macOS installer of Python 3.13 from python.org" in installing.failure.steps
    assert [lack.name for lack in dependencies.missing()] == ["numba"]

    another_python(tmp_path / "Python 3.9", prefix)
    newest = another_python(tmp_path / "Python 3.13", prefix)
    another_python(tmp_path / "Python 3.15", tmp_path / "broken")
    install(host)
    assert (choice.current(host).python, dependencies.missing()) == (newest, [])
    os.remove(newest)
    assert [lack.name for lack in dependencies.missing()] == ["numba"]


@pytest.mark.parametrize(("numba", "downloads"), [("0.61.0", False), ("0.56.4", True)])
def test_a_chosen_python_is_taken_as_it_is_if_it_will_do(
    host, prefix, whole_engine, tmp_path, numba, downloads
):
    for name in ("llvmlite", *needs.OLDEST):
        write_installed(tmp_path / "its own", name, "9.0")
    (tmp_path / "its own/numba/__init__.py").write_text(f"__version__ = '{numba}'\n{WORKING_NUMBA}")
    python = another_python(tmp_path / "anywhere", prefix, tmp_path / "its own")
    assert dependencies.InstallTask(python).run()
    assert choice.current(host).python == python
    assert bool(choice.current(host).folder) == downloads


def test_offline(host, use_index, own_socket):
    use_index(f"http://127.0.0.1:{own_socket.getsockname()[1]}/simple")
    assert failure_of(host).kind == "offline"


def test_cancelling_ends_a_download_that_hangs(host, use_index, own_socket):
    own_socket.listen()
    use_index(f"http://127.0.0.1:{own_socket.getsockname()[1]}/simple")
    connections = []
    threading.Thread(target=lambda: connections.append(own_socket.accept()[0]), daemon=True).start()
    with pytest.raises(Cancelled):
        install(host, cancelled=lambda: bool(connections))
    assert list(host.folder.parent.iterdir()) == []
    with connections[0] as connection:
        connection.settimeout(5)
        while connection.recv(4096):  # this ends only if pip has gone
            pass


@pytest.fixture
def refusing_proxy():
    """QGIS's proxy is a server of ours that notes the logins that it is given, and refuses them."""
    logins = []

    class Refuser(http.server.BaseHTTPRequestHandler):
        def do_CONNECT(self):
            logins.append(self.headers["Proxy-Authorization"])
            self.send_error(407)

    with http.server.HTTPServer(("127.0.0.1", 0), Refuser) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        values = {
            "Enabled": True,
            "Type": "HttpProxy",
            "Host": "127.0.0.1",
            "Port": server.server_port,
            "User": "ann",
            "Password": "s3cret@/",
        }
        for key, value in values.items():
            QgsSettings().setValue(f"proxy/proxy{key}", value)
        QgsNetworkAccessManager.instance().setupDefaultProxyAndCache()
        yield logins
        QgsSettings().remove("proxy")
        QgsNetworkAccessManager.instance().setupDefaultProxyAndCache()
        server.shutdown()


def test_the_proxy_of_qgis_is_used(host, use_index, own_socket, refusing_proxy):
    use_index(f"https://127.0.0.1:{own_socket.getsockname()[1]}/simple")
    installing = dependencies.InstallTask()
    assert not installing.run()
    assert set(refusing_proxy) == {"Basic YW5uOnMzY3JldEAv"}
    assert installing.failure.cause.startswith("The proxy server")
    assert "s3cret" not in "".join(installing.failure)


@pytest.mark.parametrize(
    ("kind", "name", "url"),
    [
        ("DefaultProxy", "proxy.example", ""),
        ("HttpProxy", "", ""),
        ("HttpProxy", "http://proxy.example/", "http://proxy.example:8080"),
        ("Socks5Proxy", "::1", "socks5h://[::1]:8080"),
    ],
)
def test_proxy_addresses(kind, name, url):
    assert task.proxy_url(QNetworkProxy(getattr(QNetworkProxy.ProxyType, kind), name, 8080)) == url


def test_logs_lose_their_passwords():
    error = InstallError("unknown", "cannot parse http://ann:p@ss@proxy.example:80")
    assert error.log == "cannot parse http://proxy.example:80"


def test_without_pip(host, tmp_path):
    subprocess.run([sys.executable, "-m", "venv", "--without-pip", tmp_path / "bare"], check=True)
    assert failure_of(dataclasses.replace(host, prefix=tmp_path / "bare")).kind == "pip"


def test_another_python_is_not_taken_for_that_of_qgis(host, tmp_path):
    other = tmp_path / "python3"
    other.write_text("#!/bin/sh\necho \"['.cpython-27-x86_64-linux-gnu.so']\"\n")
    other.chmod(0o755)
    assert failure_of(dataclasses.replace(host, prefix=tmp_path)).kind == "python"


def test_a_profile_that_cannot_be_written(host):
    host.profile.write_text("a file where the folder should be")
    assert failure_of(host).kind == "folder"


@pytest.mark.parametrize(
    ("log", "kind"),
    [
        ("connection broken by 'SSLError(SSLCertVerificationError(1, ...", "certificate"),
        ("OSError: [Errno 28] No space left on device", "disk"),
        ("OSError: [WinError 5] Zugriff verweigert", "folder"),
        ("no such option: --dry-run", "pip"),
        ("something new", "unknown"),
    ],
)
def test_causes_that_cannot_be_staged(log, kind):
    assert diagnose(log, "unknown") == kind


LAYOUTS = {
    "OSGeo4W": ("windows", "bin/qgis-ltr-bin.exe", "apps/Python312", "apps/Python312/python.exe"),
    "conda on Windows": ("windows", "Library/bin/qgis.exe", ".", "python.exe"),
    "QGIS 3 on macOS": (
        "macos",
        "Contents/MacOS/QGIS",
        "Contents/MacOS",
        "Contents/MacOS/bin/python3",
    ),
    "QGIS 4 on macOS": (
        "macos",
        "Contents/MacOS/QGIS",
        "Contents/Frameworks",
        "Contents/MacOS/python",
    ),
    "Linux": ("linux", "bin/qgis.bin", ".", "bin/python3"),
}


@pytest.mark.parametrize("layout", LAYOUTS)
def test_installing_where_sys_executable_is_qgis(host, prefix, tmp_path, layout):
    system, *places = LAYOUTS[layout]
    qgis, home, python = (tmp_path / "Program Files" / place for place in places)
    for program, line in (
        (qgis, f"touch {tmp_path}/started"),
        (python, f'{prefix}/bin/python "$@"'),
    ):
        program.parent.mkdir(parents=True, exist_ok=True)
        program.write_text(f"#!/bin/sh\n{line}\n")
        program.chmod(0o755)
    other = dataclasses.replace(host, system=system, executable=qgis, prefix=home)
    steps = advice.manual_steps(other, needs.lacks(other))
    install(other)
    assert needs.lacks(other) == []
    assert not Path(tmp_path / "started").exists()
    if system == "windows":
        assert "OSGeo4W Shell" in steps
        assert f'--target "{other.folder}" "numba>=0.60"' in steps
    else:
        assert f"'{python}' -m pip" in steps
