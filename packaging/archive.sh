#!/usr/bin/env bash
# archive.sh: makes build/packages/gusset-VERSION-linux-MACHINE.tar.xz from a finished build on Debian.
# It carries Qt, OpenCASCADE and the other libraries, with their licences, and runs from any folder.
set -euo pipefail

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
name=gusset-$(sed -n 's/^CMAKE_PROJECT_VERSION:STATIC=//p' "$root/build/CMakeCache.txt")-linux-$(uname -m)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
stage=$work/$name
carried=$stage/lib/gusset/carried

# Graphics drivers need the system's own of these, which may be newer.
of_every_system='/(ld-linux[^/]*|libc|libm|libdl|libpthread|librt|libresolv|libstdc\+\+|libgcc_s)\.so'
# So do they and the desktop's fonts of these. A server may lack them, so the command line alone has a copy.
of_every_desktop='/(libGLX|libEGL|libGLdispatch|libX11|libX11-xcb|libxcb|libXau|libXdmcp|libfontconfig|libfreetype|libexpat)\.so'

# carry FILE FOLDER: copies a file of the system, and notes its package.
carry() {
    install -D -m 644 "$1" -t "$2"
    local file
    file=$(realpath "$1")
    # dpkg knows some files by their place before /lib became a link to /usr/lib.
    { dpkg-query -S "$file" 2>/dev/null || dpkg-query -S "${file#/usr}"; } | cut -d: -f1 >>"$work/packages"
}

carry_qt_files() {
    local plugins translations file
    plugins=$(qmake6 -query QT_INSTALL_PLUGINS)
    translations=$(qmake6 -query QT_INSTALL_TRANSLATIONS)
    for file in platforms/libqxcb xcbglintegrations/libqxcb-glx-integration renderers/libopenglrenderer \
        platforminputcontexts/lib{compose,ibus}platforminputcontextplugin imageformats/libqjpeg; do
        carry "$plugins/$file.so" "$carried/plugins/${file%/*}"
    done
    for file in "$translations"/qtbase_{de,ja}.qm; do
        carry "$file" "$carried/translations"
    done
    printf '[Paths]\nPrefix = ../lib/gusset/carried\n' >"$stage/bin/qt.conf"
}

carry_libraries() {
    local library
    find "$stage" -type f \( -name '*.so' -o -perm -u+x \) -exec ldd {} + | awk '$2 == "=>" { print $3 }' | sort -u |
        grep -vF "$stage" | grep -vE "$of_every_system" >"$work/libraries"
    while read -r library; do
        if [[ $library =~ $of_every_desktop ]]; then
            carry "$library" "$carried/server"
        else
            carry "$library" "$carried"
        fi
    done <"$work/libraries"
}

# A program's RPATH serves all that it loads, unless a library has a path of its own.
# shellcheck disable=SC2016 # The loader fills in $ORIGIN.
set_search_paths() {
    find "$stage/lib" -type f -name '*.so*' -exec patchelf --remove-rpath {} +
    patchelf --force-rpath --set-rpath '$ORIGIN/../lib/gusset:$ORIGIN/../lib/gusset/carried' "$stage/bin/gusset-gui"
    patchelf --force-rpath --set-rpath \
        '$ORIGIN/../lib/gusset:$ORIGIN/../lib/gusset/carried:$ORIGIN/../lib/gusset/carried/server' "$stage/bin/gusset"
    patchelf --force-rpath --set-rpath \
        '$ORIGIN/../../lib/gusset:$ORIGIN/../../lib/gusset/carried:$ORIGIN/../../lib/gusset/carried/server' \
        "$stage/libexec/gusset/gusset-kernel"
}

add_licences() {
    local licences=$stage/share/doc/gusset/licences package
    # These are only headers, and so are part of the programs.
    printf '%s\n' libcli11-dev libfast-float-dev nlohmann-json3-dev >>"$work/packages"
    mkdir "$licences"
    cp -rL /usr/share/common-licenses "$licences"
    echo "The source of each is Debian's source package of this name and version." >"$licences/SOURCES.txt"
    while read -r package; do
        cp "/usr/share/doc/$package/copyright" "$licences/$package.txt"
        dpkg-query -W -f '${Package}: ${source:Package} ${source:Version}\n' "$package" >>"$licences/SOURCES.txt"
    done < <(sort -u "$work/packages")
}

for component in cli gui; do
    cmake --install "$root/build" --prefix "$stage" --component $component --strip >/dev/null
done
carry_qt_files
carry_libraries
carry /usr/share/fonts/truetype/dejavu/DejaVuSans.ttf "$stage/share/gusset/fonts"
set_search_paths
add_licences
mkdir -p "$root/build/packages"
tar -C "$work" --owner=0 --group=0 -c "$name" | xz -T0 -2 >"$work/archive"
mv "$work/archive" "$root/build/packages/$name.tar.xz"
echo "$root/build/packages/$name.tar.xz"
