#!/usr/bin/env bash
# Runs the engine's tests on Windows's CPython under Wine, as a user whose name has a space and
# accents. All is installed on first use, which needs root and micromamba (status 77 without it).
# Arguments go to pytest. Example: scripts/wine.sh tests/engine/formats -x
set -euo pipefail

root=$(cd "$(dirname "$0")/.." && pwd -P)
cache=${WARDROP_CHROOTS:-/var/cache/wardrop}

# Installers of QGIS for Windows shipped these versions of Python, numpy and scipy together.
python=3.12
wheels=(numpy==1.26.4 scipy==1.13.0 pyproj colorama)
mapfile -t -O "${#wheels[@]}" wheels < <(
    grep -E '^(numba|llvmlite|shapely|pyogrio|h5py|openpyxl|openmatrix|tqdm|pytest)==' \
        "$root/requirements-dev.txt"
)

install_from_apt() {
    local packages=(wine wine64 python3-pip)
    [[ $(dpkg-query -W -f '${db:Status-Status}\n' "${packages[@]}" 2>&1 | sort -u) != installed ]] ||
        return 0
    echo "Installing from apt: ${packages[*]}"
    local apt=(env DEBIAN_FRONTEND=noninteractive apt-get -qq -o DPkg::Lock::Timeout=600)
    # Unlike installing, updating does not wait for another apt.
    for _ in {1..20}; do "${apt[@]}" update && break || sleep 5; done
    "${apt[@]}" install --yes --no-install-recommends "${packages[@]}" >/dev/null </dev/null
}

install_wheels() {
    local folder=$system/Lib/site-packages/wheels
    [[ ${wheels[*]} != "$(cat "$folder/installed.txt" 2>/dev/null)" ]] || return 0
    echo "Installing into $system: ${wheels[*]}"
    rm -rf "$folder"
    /usr/bin/python3 -m pip install --quiet --disable-pip-version-check --root-user-action ignore \
        --target "$folder" --platform win_amd64 --python-version "$python" --only-binary :all: \
        --no-compile --no-warn-conflicts "${wheels[@]}"
    echo wheels >"$folder.pth"
    echo "${wheels[*]}" >"$folder/installed.txt"
}

# Without root's right to pass over permissions, so that a denied folder is denied. Python under
# Wine cannot write to a file that it inherits, hence the pipe.
windows() {
    setpriv --bounding-set=-dac_override --inh-caps=-dac_override wine "$@" </dev/null 2>&1 | cat
}

if ((EUID != 0)); then
    echo "Installing Wine needs root: run this with sudo." >&2
    exit 1
fi
system=$(CONDA_OVERRIDE_WIN=10 MAMBA_ADD_PIP_AS_PYTHON_DEPENDENCY=false \
    bash "$root/scripts/conda-env.sh" windows-python --platform win-64 "python=$python")
install_from_apt
install_wheels

export WINEPREFIX=$cache/wine-prefix WINEDEBUG=-all WINEPATH="Z:$system;Z:$system/Library/bin"
# No offers to download Mono or Gecko, and no debugger. Python's questions to WMI crash Wine 8.
export WINEDLLOVERRIDES='mscoree,mshtml,wbemprox,winedbg.exe,winemenubuilder.exe='
WINEDLLOVERRIDES+=';ucrtbase=n,b' # Microsoft's C library, which comes with Python: Wine's has gaps
export LC_ALL=C.UTF-8 USER='Zoë Müller' PYTHONPYCACHEPREFIX='C:\pycache'
unset DISPLAY WAYLAND_DISPLAY TMPDIR TEMP TMP WARDROP_CACHE PYTHONPATH PYTHONDONTWRITEBYTECODE
if [[ ! -e $WINEPREFIX/.ready ]]; then
    windows winecfg -v win10 >/dev/null
    touch "$WINEPREFIX/.ready"
fi
cd "$root"
(($#)) || set -- tests/engine -m 'not slow'
windows "$system/python.exe" -m pytest -p no:cacheprovider "$@"
