#!/usr/bin/env bash
# Installs what is missing on Debian 12 or 13: QGIS and tools from apt, and a virtual environment
# that sees QGIS. It changes nothing when all is there.
set -euo pipefail

root=$(cd "$(dirname "$0")/.." && pwd)
venv=${VENV:-$root/.venv}
python=/usr/bin/python3 # the one that QGIS uses, whatever comes first on the PATH

packages=(
    qgis python3-qgis python3-gdal python3-pyqt5.qtsvg proj-bin
    python3-numpy python3-scipy python3-pyproj python3-matplotlib python3-pip python3-venv
    qttools5-dev-tools xvfb xauth fonts-dejavu-core debootstrap ca-certificates git make
)

install_from_apt() {
    local absent=() package
    for package in "${packages[@]}"; do
        [[ $(dpkg-query -W -f '${db:Status-Status}' "$package" 2>/dev/null) == installed ]] ||
            absent+=("$package")
    done
    ((${#absent[@]})) || return 0
    echo "Installing from apt: ${absent[*]}"
    local apt=(env DEBIAN_FRONTEND=noninteractive apt-get -qq -o DPkg::Lock::Timeout=300)
    ((EUID == 0)) || apt=(sudo "${apt[@]}")
    "${apt[@]}" update
    "${apt[@]}" install --yes --no-install-recommends "${absent[@]}" >/dev/null </dev/null
}

install_from_pip() {
    # Another numpy than the system's breaks GDAL's and QGIS's bindings.
    local numpy wanted
    numpy=$("$python" -sc 'import numpy; print(numpy.__version__)')
    wanted=$(cat "$root/requirements-dev.txt" && echo "numpy==$numpy")
    [[ $wanted != "$(cat "$venv/installed.txt" 2>/dev/null)" ]] || return 0
    echo "Installing into $venv"
    [[ -x $venv/bin/python ]] || "$python" -m venv --system-site-packages "$venv"
    "$venv/bin/python" -m pip install --quiet --disable-pip-version-check --only-binary :all: \
        --requirement "$root/requirements-dev.txt" "numpy==$numpy"
    echo "$wanted" >"$venv/installed.txt"
}

if ! command -v apt-get >/dev/null; then
    echo "This script needs Debian. For other systems see docs/development.md." >&2
    exit 1
fi
install_from_apt
install_from_pip
