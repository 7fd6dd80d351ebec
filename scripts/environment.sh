#!/usr/bin/env bash
# Runs a command in the repository's root, in an environment of .ci/environments/, which is installed
# on first use. Example: scripts/environment.sh oldest python -m pytest tests/engine
# The first line of its file names conda-forge's packages, and the others are pip's.
set -euo pipefail
cd "$(dirname "$0")/.."

name=$1
shift
wanted=.ci/environments/$name.txt
read -ra from_conda < <(sed -n 's/^# conda: //p' "$wanted")
mkdir -p "${WARDROP_CHROOTS:=/var/cache/wardrop}"
exec 9>"$WARDROP_CHROOTS/$name.lock"
flock 9
prefix=$(bash scripts/conda-env.sh "$name" "${from_conda[@]}" pip)
venv=$prefix/venv # apart from conda's packages, so that a test can start QGIS without pip's

if ! cmp -s "$wanted" "$venv/installed.txt"; then
    echo "Installing into $venv" >&2
    "$prefix/bin/python" -m venv --clear --system-site-packages "$venv"
    # GDAL's and QGIS's bindings need the numpy that came with them.
    held=$("$prefix/bin/python" -sm pip list --format freeze | grep '^numpy==' || :)
    "$venv/bin/python" -m pip install --quiet --disable-pip-version-check --only-binary :all: \
        --requirement "$wanted" ${held:+"$held"}
    cp "$wanted" "$venv/installed.txt"
fi
exec 9>&-

export CONDA_PREFIX=$prefix
for hook in "$prefix"/etc/conda/activate.d/{gdal,proj,qgis,qt}*.sh; do
    set +u
    # shellcheck disable=SC1090 # they tell these libraries where their data are
    [[ ! -f $hook ]] || source "$hook"
done
# Each numba would overwrite the kernels that another has cached.
exec env PATH="$venv/bin:$prefix/bin:$PATH" PROJ_NETWORK=OFF WARDROP_CACHE="$prefix/cache" "$@"
