#!/usr/bin/env bash
# Prints the folder of an environment of conda-forge's packages, which is made on first use and
# again when its arguments change. Example: scripts/conda-env.sh python-3.9 python=3.9 pip
# Further arguments are micromamba's, such as --platform win-64. Status 77: micromamba is missing.
set -euo pipefail

cache=${WARDROP_CHROOTS:-/var/cache/wardrop}
prefix=$cache/$1
shift

if [[ $* != "$(cat "$prefix/made-of.txt" 2>/dev/null)" ]]; then
    if ! command -v micromamba >/dev/null; then
        echo "This needs micromamba on the PATH. Debian has no package of it." >&2
        exit 77
    fi
    echo "Installing into $prefix: $*" >&2
    mkdir -p "$cache"
    rm -rf --one-file-system "$prefix"
    flock "$cache/conda.lock" micromamba create --yes --quiet --root-prefix "$cache/mamba" \
        --prefix "$prefix" --override-channels --channel conda-forge "$@" >&2
    echo "$*" >"$prefix/made-of.txt"
fi
echo "$prefix"
