#!/usr/bin/env bash
# Installs what is missing on Debian 12 or 13, and builds Gusset. Then:
#   bootstrap.sh run [FILE]   exports FILE (by default the example) to IFC, and shows it if there is a display
#   bootstrap.sh test         runs the tests
#   bootstrap.sh build        does nothing more
# GUSSET_PRESET picks another CMake preset, such as "strict".
set -euo pipefail

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
# shellcheck source=packages.sh
. "$root/packaging/packages.sh"

# minutes WORK: what so many minutes of one core come to here.
minutes() {
    echo $((($1 + $(nproc) - 1) / $(nproc)))
}

# configure ON|OFF: with or without the tests.
configure() {
    (cd "$root" && cmake --preset "${GUSSET_PRESET:-default}" -DBUILD_TESTING="$1")
}

build() {
    cmake --build "$root/build" -j "$(nproc)" "$@"
}

run() {
    local file=${1:-$root/resources/examples/frame.stp}
    if [[ ! -f $file ]]; then
        echo "$file: there is no such file." >&2
        exit 3
    fi
    echo "The first build takes about $(minutes 12) minutes on these $(nproc) cores for the command line," \
        "and $(minutes 3) more for the window. Before that come some 400 MB of packages, if they are missing." >&2
    install_packages packages-build.txt
    configure OFF
    build --target gusset
    local name
    name=$(basename "$file")
    mkdir -p "$root/build/export"
    "$root/build/bin/gusset" convert "$file" -o "$root/build/export/${name%.*}.ifc"
    echo "The command line is ready: $root/build/bin/gusset. Now the window is built." >&2
    build
    if [[ -n ${DISPLAY:-}${WAYLAND_DISPLAY:-} ]]; then
        exec "$root/build/bin/gusset-gui" "$file"
    fi
    echo "There is no display, so the window is not opened." >&2
}

case ${1:-} in
run) run "${2:-}" ;;
build)
    install_packages packages-build.txt
    configure OFF
    build
    ;;
test)
    install_packages packages-{build,test}.txt ${GUSSET_EXTRA_PACKAGES:+"packages-$GUSSET_EXTRA_PACKAGES.txt"}
    configure ON
    build
    cd "$root" && ctest --preset default -j "$(nproc)"
    ;;
*)
    sed -n '2,6s/^# \?//p' "${BASH_SOURCE[0]}" >&2
    exit 2
    ;;
esac
