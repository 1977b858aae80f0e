#!/usr/bin/env bash
# Installs what is missing on Debian 12 or 13. Usage: setup.sh demo|test|bench
#   .venv/qgis        Debian's Python with PyQGIS, plus pytest
#   .venv/standalone  no QGIS: the library's own dependencies, plus pytest and the linters
#   .venv/peers       the references that tests and benchmarks compare against
set -euo pipefail
cd "$(dirname "$0")/.."
purpose=${1:?usage: setup.sh demo|test|bench}

# PyQGIS belongs to Debian's interpreter, which need not be first on PATH.
python=/usr/bin/python3

install_debian() {
    local missing=() package as_root=()
    for package in "$@"; do
        dpkg-query -W -f='${Status}' "$package" 2>/dev/null | grep -q 'ok installed' ||
            missing+=("$package")
    done
    [ ${#missing[@]} -gt 0 ] || return 0
    [ "$(id -u)" = 0 ] || as_root=(sudo)
    echo "Installing from Debian: ${missing[*]}"
    "${as_root[@]}" apt-get update -qq || echo "Some package lists could not be refreshed." >&2
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
        apt-get install -y -qq --no-install-recommends "${missing[@]}"
}

make_environment() {
    local folder=.venv/$1 requirements=scripts/requirements-$1.txt
    shift
    cmp -s "$requirements" "$folder/requirements.txt" && return 0
    echo "Making $folder"
    "$python" -m venv --clear "$@" "$folder"
    "$folder/bin/python" -m pip install --quiet --prefer-binary -r "$requirements"
    cp "$requirements" "$folder/requirements.txt"
}

install_debian python3 qgis qgis-providers python3-qgis python3-gdal python3-numpy \
    python3-scipy python3-matplotlib libopenblas0-pthread fonts-dejavu-core
[ "$purpose" != demo ] || exit 0

install_debian python3-venv ca-certificates git gmt xvfb xauth
make_environment qgis --system-site-packages
make_environment standalone
make_environment peers
