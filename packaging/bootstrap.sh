#!/usr/bin/env bash
# Installs what is missing on Debian 12 and builds Gusset. Then:
#   bootstrap.sh run [FILE]   exports FILE (by default the example) to IFC, and shows it if there is a display
#   bootstrap.sh test         runs the tests
#   bootstrap.sh build        does nothing more
# GUSSET_PRESET picks another CMake preset, such as "strict".
set -euo pipefail

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)

# install LIST...: installs the packages of these lists in packaging/ that are not there yet.
install() {
    if ! command -v dpkg-query >/dev/null; then
        echo "This is not Debian. Install your system's equivalents of packaging/packages-*.txt yourself." >&2
        return
    fi
    local missing=() list package
    for list in "$@"; do
        while read -r package; do
            [[ $(dpkg-query -W -f '${db:Status-Status}' "$package" 2>/dev/null) == installed ]] || missing+=("$package")
        done < <(grep -vE '^(#|$)' "$root/packaging/packages-$list.txt")
    done
    ((${#missing[@]})) || return 0
    echo "Installing ${missing[*]}" >&2
    local as_root=()
    ((EUID == 0)) || as_root=(sudo)
    "${as_root[@]}" apt-get update -qq
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}"
}

# build ON|OFF: with or without the tests.
build() {
    (cd "$root" && cmake --preset "${GUSSET_PRESET:-default}" -DBUILD_TESTING="$1" && cmake --build build -j "$(nproc)")
}

run() {
    local file=${1:-$root/resources/examples/frame.stp}
    if [[ ! -f $file ]]; then
        echo "$file: there is no such file." >&2
        exit 3
    fi
    install build
    build OFF
    local name
    name=$(basename "$file")
    mkdir -p "$root/build/export"
    "$root/build/bin/gusset" convert "$file" -o "$root/build/export/${name%.*}.ifc"
    if [[ -n ${DISPLAY:-}${WAYLAND_DISPLAY:-} ]]; then
        exec "$root/build/bin/gusset-gui" "$file"
    fi
    echo "There is no display, so the window is not opened." >&2
}

case ${1:-} in
run) run "${2:-}" ;;
build)
    install build
    build OFF
    ;;
test)
    install build test ${GUSSET_EXTRA_PACKAGES:-}
    build ON
    cd "$root" && ctest --preset default -j "$(nproc)"
    ;;
*)
    sed -n '2,6s/^# \?//p' "${BASH_SOURCE[0]}" >&2
    exit 2
    ;;
esac
