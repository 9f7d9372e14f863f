#!/usr/bin/env bash
# Tries Gusset on a bare Debian, which debootstrap makes in FOLDER. SUITE is bookworm (12) or trixie (13). Needs root.
#   test-bare.sh SUITE FOLDER bootstrap       bootstrap.sh run, then bootstrap.sh test, on a clone of HEAD
#   test-bare.sh SUITE FOLDER archive FILE    the archive's command line, then its window, with no Qt or OpenCASCADE
# A FOLDER that exists is used as it is, so that a run can go on after a mend. The window's picture is FOLDER/window.png.
set -euo pipefail

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)

# inside SCRIPT: runs it in the tree. Its mounts and processes end with it.
inside() {
    # shellcheck disable=SC2016 # The inner shell fills these in.
    unshare --mount --pid --fork --kill-child bash -ec '
        mount -t proc proc "$0/proc"
        mount --rbind /dev "$0/dev"
        chroot "$0" env -i HOME=/root LANG=C.UTF-8 PATH=/usr/sbin:/usr/bin bash -euc "$1"' "$tree" "$1"
}

make_tree() {
    [[ ! -d $tree ]] || return 0
    debootstrap --variant=minbase "$suite" "$tree.new" >/dev/null
    mv "$tree.new" "$tree"
}

try_bootstrap() {
    [[ -d $tree/gusset ]] || git init -q "$tree/gusset"
    git -C "$tree/gusset" fetch -q "$root" HEAD
    git -C "$tree/gusset" checkout -q --force FETCH_HEAD
    inside 'cd /gusset; packaging/bootstrap.sh run; packaging/bootstrap.sh test'
}

try_archive() {
    rm -rf "$tree/any folder"
    mkdir "$tree/any folder"
    tar -xf "$1" -C "$tree/any folder" --strip-components 1
    # shellcheck disable=SC2016
    inside '
        cd "$(mktemp -d)"
        PATH="/any folder/bin:$PATH"
        cp "/any folder/share/gusset/examples/frame.stp" .
        gusset convert frame.stp -o frame.ifc --verify --kernel opencascade
        for extension in stp pdf glb xlsx fds; do gusset convert frame.ifc -o "out.$extension"; done
        gusset convert frame.stp -o nc1 --to nc1
        echo "{\"company\": \"Сталь\"}" >title.json
        gusset convert frame.stp -o russian.pdf --title-block title.json --strict
        # What any desktop has: a display, a graphics driver and fonts.
        apt-get install -y -qq --no-install-recommends xvfb xauth libgl1 libegl1 libgl1-mesa-dri fontconfig >/dev/null
        if dpkg-query -W | grep -E "^(libqt|qt|libocct)"; then exit 1; fi
        xvfb-run -a -s "-screen 0 1400x900x24" gusset-gui frame.stp --verify --screenshot /window.png
        # As the last command, xvfb-run would become process 1, and miss the signal that it waits for.
        test -s /window.png'
}

case $#:${3:-} in
3:bootstrap | 4:archive)
    suite=$1
    tree=$(realpath -m "$2")
    make_tree
    "try_$3" "${@:4}"
    echo "Gusset works on a bare $suite ($3)."
    ;;
*)
    sed -n '2,5s/^# \?//p' "${BASH_SOURCE[0]}" >&2
    exit 2
    ;;
esac
