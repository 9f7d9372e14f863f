#!/usr/bin/env bash
# test.sh INSTALLER BUILD [STEP...]: installs Gusset under Wine, in a Windows of its own, and tries it from there.
# BUILD is the build for Windows, with its tests. The results are held to those of the Linux build in build/.
# The steps are install, programs, models, outputs, window and uninstall; all by default.
set -euo pipefail
[[ -n ${DISPLAY:-} ]] || exec xvfb-run -a -s "-screen 0 1400x900x24" "$0" "$@"

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
cache=${GUSSET_WINDOWS_CACHE:-$HOME/.cache/gusset-windows}
installer=$(realpath "$1")
build=$(realpath "$2")
shift 2
export WINEPREFIX=$cache/wine WINEDEBUG=-all WINEDLLOVERRIDES="mscoree,mshtml=" LC_ALL=C.UTF-8
user=$WINEPREFIX/drive_c/users/$(id -un)
installed=$user/AppData/Local/Programs/Gusset
example=$installed/share/gusset/examples/frame.stp
shortcut="$user/AppData/Roaming/Microsoft/Windows/Start Menu/Programs/Gusset.lnk"
linux=$root/build/bin/gusset

gusset() { wine "$installed/bin/gusset.exe" "$@"; }
is_offered() { wine reg query "HKCU\\Software\\Classes\\.$1\\OpenWithProgids" /v Gusset.Model >/dev/null; }

try_install() {
    rm -rf "$WINEPREFIX"
    wine "$installer" /S
    test -e "$shortcut"
    for extension in stp ifc nc1; do is_offered $extension; done
}

# From beside bin/, they use the installed libraries, plugins and worker.
try_programs() {
    local program failed=()
    local -x WINEPATH=$installed/bin
    mkdir -p "$installed/tests"
    cp "$build"/tests/*.exe "$cache"/prefix/bin/Qt6Test.dll "$installed/tests"
    printf '[Paths]\nPrefix = ../lib/gusset/carried\n' >"$installed/tests/qt.conf"
    for program in "$installed"/tests/*_test*.exe; do
        wine "$program" --gtest_brief=1 || failed+=("${program##*/}")
    done
    rm -r "$installed/tests"
    ((${#failed[@]} == 0)) || { echo "Failed: ${failed[*]}" && false; }
}

# Some cases cannot be proved on purpose, so each must end as it does on Linux.
try_models() {
    local model expected status count=0
    shopt -s nullglob
    for model in "$root"/tests/cases/*.stp "$root"/../shared/real/cis2/*.stp; do
        "$linux" convert "$model" -o linux.ifc --verify >linux.txt 2>/dev/null && expected=0 || expected=$?
        gusset convert "$model" -o windows.ifc --verify >windows.txt 2>/dev/null && status=0 || status=$?
        "$linux" compare linux.ifc linux.ifc >same.txt 2>/dev/null || true
        "$linux" compare linux.ifc windows.ifc >compared.txt 2>/dev/null || true
        if ((status != expected)) || ! diff <(tail -n 1 linux.txt) <(tail -n 1 windows.txt) || ! diff same.txt compared.txt; then
            echo "$model differs from Linux." && false
        fi
        count=$((count + 1))
    done
    echo "$count models give what they give on Linux."
}

try_outputs() {
    cp "$example" "Träger 梁.stp"
    echo '{"company": "Сталь"}' >title.json
    gusset convert "Träger 梁.stp" -o "Чертежи.pdf" --title-block title.json --strict
    pdftotext "Чертежи.pdf" - | grep -c "Сталь"
    gusset convert "Träger 梁.stp" -o "Stückliste.xlsx"
    /usr/bin/python3 -c 'import openpyxl; print(openpyxl.load_workbook("Stückliste.xlsx").sheetnames)'
    gusset convert "Träger 梁.stp" -o "Säge" --to nc1
    "$linux" compare "$example" "Säge"
    # The prompt leaves wildcards to the program.
    mkdir many
    cp "$example" "Träger 2.stp"
    gusset convert "Träger*.stp" -o many/
    test -e "many/Träger 梁.ifc" -a -e "many/Träger 2.ifc"
    gusset convert "Träger 梁.stp" -o cut.ifc --cutouts brep --kernel opencascade --verify
    "$linux" compare "$example" cut.ifc
}

try_window() {
    wine "$installed/bin/gusset-gui.exe" "$example" --export window.ifc --verify --screenshot "$root/build/packages/windows.png"
    "$linux" compare "$example" window.ifc
}

try_uninstall() {
    wine "$installed/uninstall.exe" /S
    wineserver --wait
    test ! -e "$installed"
    test ! -e "$shortcut"
    if is_offered ifc; then false; fi
}

work=$(mktemp -d)
trap 'wineserver --kill || true; rm -rf "$work"' EXIT
cd "$work"
(($#)) || set -- install programs models outputs window uninstall
for step; do
    echo "== $step"
    "try_$step"
done
echo "Gusset works under Wine."
