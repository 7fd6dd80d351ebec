#!/usr/bin/env bash
# Runs a command in the repository's root on Debian 13 with QGIS 3.40, in a chroot that is built
# on first use. Needs root. Example: scripts/newer-qgis.sh python -m pytest tests/plugin
set -euo pipefail

root=$(cd "$(dirname "$0")/.." && pwd -P)
cache=${WARDROP_CHROOTS:-/var/cache/wardrop}
suite=trixie
system=$cache/$suite

debian_mirror() {
    # shellcheck disable=SC2016 # apt fills these in
    apt-get indextargets --format '$(REPO_URI)' 'Label: Debian' | head -n 1
}

bootstrap() {
    [[ ! -e $system/.bootstrapped ]] || return 0
    [[ -n $(debian_mirror) ]] || apt-get -qq update
    local mirror
    mirror=$(debian_mirror)
    echo "Installing Debian $suite into $system"
    rm -rf --one-file-system "$system"
    debootstrap --variant=minbase --include=ca-certificates "$suite" "$system" \
        "${mirror:?apt has no Debian mirror configured}" >/dev/null
    touch "$system/.bootstrapped"
}

share() {
    [[ -d $1 ]] || return 0
    mkdir -p "$system$1"
    mount --rbind "$1" "$system$1"
}

# The chroot reaches the network as the host does: by the same names, proxy and certificates.
share_network_settings() {
    local file
    apt-config dump Acquire | grep -iE '^Acquire::https?::' >"$system/etc/apt/apt.conf.d/90host" || :
    for file in /etc/hosts /etc/resolv.conf /etc/pip.conf /usr/local/share/ca-certificates/* \
        /etc/ssl/certs/ca-certificates.crt "${PIP_CERT:-}" "${SSL_CERT_FILE:-}"; do
        [[ ! -f $file ]] || cmp -s "$file" "$system$file" || install -D -m 644 "$file" "$system$file"
    done
}

inside() {
    chroot "$system" env --chdir="$root" VENV=/opt/venv HOME=/root LANG=C.UTF-8 TMPDIR=/tmp \
        PATH=/opt/venv/bin:/usr/sbin:/usr/bin PYTHONDONTWRITEBYTECODE=1 "$@"
}

if ((EUID != 0)); then
    echo "A chroot needs root: run this with sudo." >&2
    exit 1
fi
# Mounts made in a namespace of our own vanish with it, however the command ends.
if [[ ${1:-} != --unshared ]]; then
    exec unshare --mount --propagation private bash "$0" --unshared "$@"
fi
shift

mkdir -p "$cache"
exec 9>"$cache/lock"
flock 9
bootstrap
for folder in /proc /dev "$root" "$(dirname "$root")/shared"; do
    share "$folder"
done
share_network_settings
inside bash scripts/setup.sh
exec 9>&-
inside "$@"
