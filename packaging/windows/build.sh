#!/usr/bin/env bash
# build.sh [test]: cross-builds Gusset for Windows on Debian 12, and leaves a zip and an installer in build/packages.
# With "test", it then installs Gusset under Wine and tries it there.
# The first run builds the libraries, which takes hours. libraries.sh says where they are kept.
set -euo pipefail

here=$(cd "$(dirname "${BASH_SOURCE[0]}")" && pwd)
root=$(dirname "$(dirname "$here")")
GUSSET_WINDOWS_CACHE=$(realpath -m "${GUSSET_WINDOWS_CACHE:-$HOME/.cache/gusset-windows}")
export GUSSET_WINDOWS_CACHE
prefix=$GUSSET_WINDOWS_CACHE/prefix
build=$GUSSET_WINDOWS_CACHE/build/gusset
stage=$GUSSET_WINDOWS_CACHE/stage/Gusset
packages=$root/build/packages
# shellcheck source=../packages.sh
. "$root/packaging/packages.sh"

compile() {
    cmake -S "$root" -B "$build" -G Ninja --toolchain "$here/toolchain.cmake" -DCMAKE_BUILD_TYPE=Release \
        -DCMAKE_CXX_FLAGS_RELEASE="-O2 -DNDEBUG" -DBUILD_TESTING="$1"
    cmake --build "$build" -j "${GUSSET_WINDOWS_JOBS:-$(nproc)}"
}

# carry_libraries_of FILE...: what they import, and what that does. Windows has those that the prefix lacks.
carry_libraries_of() {
    local library
    for library in $(x86_64-w64-mingw32-objdump -p "$@" | sed -n 's/^\tDLL Name: //p' | sort -u); do
        if [[ -e $prefix/bin/$library && ! -e $stage/bin/$library ]]; then
            cp "$prefix/bin/$library" "$stage/bin"
            carry_libraries_of "$stage/bin/$library"
        fi
    done
}

gather() {
    local component plugin programs carried=$stage/lib/gusset/carried licences=$stage/share/doc/gusset/licences
    rm -rf "$stage"
    for component in cli gui; do
        cmake --install "$build" --prefix "$stage" --component $component --strip >/dev/null
    done
    for plugin in platforms/qwindows platforms/qoffscreen renderers/openglrenderer imageformats/qjpeg; do
        install -D "$prefix/plugins/$plugin.dll" "$carried/plugins/$plugin.dll"
    done
    install -D -m 644 "$(qmake6 -query QT_INSTALL_TRANSLATIONS)"/qtbase_{de,ja}.qm -t "$carried/translations"
    printf '[Paths]\nPrefix = ../lib/gusset/carried\n' >"$stage/bin/qt.conf"
    mapfile -t programs < <(find "$stage" -name '*.exe' -o -name '*.dll')
    carry_libraries_of "${programs[@]}"
    mkdir "$stage/etc"
    cp -rL "$prefix/etc/fonts" "$stage/etc"
    install -D -m 644 /usr/share/fonts/truetype/dejavu/DejaVuSans.ttf -t "$stage/share/gusset/fonts"
    cp -r "$prefix/licences" "$licences"
    rm "$licences/googletest.txt"
    cp /usr/share/doc/fonts-dejavu-core/copyright "$licences/fonts-dejavu-core.txt"
    cp -rL /usr/share/common-licenses "$licences"
}

pack() {
    local version
    version=$(sed -n 's/^CMAKE_PROJECT_VERSION:STATIC=//p' "$build/CMakeCache.txt")
    name=$packages/gusset-$version-windows
    mkdir -p "$packages"
    (cd "$stage/.." && cmake -E tar cf "$name.zip" --format=zip Gusset)
    # The uninstaller removes these and no others, whatever else the user has put in the folder.
    (cd "$stage" && find . -mindepth 1 -depth -type f -printf 'Delete "$INSTDIR/%P"\n' -o -printf 'RMDir "$INSTDIR/%P"\n') |
        tr / '\\' >"$build/removals.nsh"
    makensis -V2 -DVERSION="$version" -DSTAGE="$stage" -DBUILD="$build" -DOUTPUT="$name-setup.exe" "$here/installer.nsi"
    printf '%s\n' "$name.zip" "$name-setup.exe"
}

case ${1:-} in
"") testing=OFF ;;
test) testing=ON ;;
*)
    sed -n '2,4s/^# \?//p' "${BASH_SOURCE[0]}" >&2
    exit 2
    ;;
esac
install_packages packages-build.txt windows/packages.txt
"$here/libraries.sh"
compile $testing
gather
pack
if [[ $testing == ON ]]; then
    install_packages packages-test.txt windows/packages-test.txt
    "$root/packaging/bootstrap.sh" build
    "$here/test.sh" "$name-setup.exe" "$build"
fi
