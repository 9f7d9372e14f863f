#!/bin/bash
# fuzz.sh FOLDER [build | seed | run TARGET SECONDS | brief]
#
# Fuzzes the readers with libFuzzer under the address and undefined-behaviour sanitizers. With FOLDER alone it takes
# all steps, and gives each target (part21, cis2, ifc, nc1) 20 minutes. FOLDER lies outside the checkout, and gets the
# build, the corpora, the logs and findings/. Needs clang; "seed" also needs the ordinary build in build/.
set -euo pipefail
root=$(realpath "$(dirname "$0")/../..")
mkdir -p "${1:?Name a folder to work in}"
folder=$(realpath "$1")

build() {
    local flags="-O1 -gline-tables-only -fno-omit-frame-pointer -D_GLIBCXX_ASSERTIONS"
    flags+=" -fsanitize=address,undefined,float-cast-overflow,fuzzer-no-link -fno-sanitize=vptr,function"
    cmake -S "$root" -B "$folder/build" -G Ninja -DCMAKE_C_COMPILER=clang -DCMAKE_CXX_COMPILER=clang++ \
        -DGUSSET_FUZZ=ON -DGUSSET_BUILD_GUI=OFF -DCMAKE_CXX_FLAGS="$flags -fno-sanitize-recover=all"
    cmake --build "$folder/build" --target fuzzers
}

seed() {
    mkdir -p "$folder"/corpus/{part21,cis2,ifc,nc1}
    cd "$folder/corpus"
    GUSSET_KEEP_DRAFTS=$PWD/cis2 "$root/build/tests/cis2_test" >/dev/null
    cp "$root"/tests/cases/*.stp "$root"/resources/examples/*.stp cis2
    find "$root/tests/cases" -name '*.ifc' -exec cp --backup=numbered -t ifc {} +
    local count=0 file
    local choices=("--schema ifc2x3" "--schema ifc4 --cutouts boolean" "--schema ifc4x3 --shapes brep --crs EPSG:27700"
        "--schema ifc2x --shapes arbitrary" "--schema ifc2x2 --no-mapped --assemblies group"
        "--schema ifc4 --units inch")
    for file in cis2/*.stp; do
        # shellcheck disable=SC2086
        "$root/build/bin/gusset" convert "$file" -o "ifc/$((++count)).ifc" ${choices[count % 6]} &>/dev/null || true
    done
    for file in "$root"/tests/cases/*.stp; do
        "$root/build/bin/gusset" convert "$file" -o "$folder/pieces/$((++count))" --to nc1 --scribe &>/dev/null || true
    done
    find "$root/tests/cases" "$folder/pieces" -name '*.nc1' -exec cp --backup=numbered -t nc1 {} +
    find cis2 ifc -type f -size -6k -exec cp -t part21 {} +
    file=$root/tests/cases/a2-plate.stp
    gzip -c "$file" >part21/plate.gz
    iconv -t UTF-16 "$file" >part21/plate.utf16
    tr -d '\n' <"$file" | fold -w 7 >part21/plate.folded
    "$root/build/bin/gusset" convert "$file" -o part21/plate.ifczip &>/dev/null
}

# A finding ends libFuzzer, so it is started again until the time is used up.
run() {
    local target=$1 end=$((SECONDS + $2))
    mkdir -p "$folder/findings"
    while ((SECONDS < end)); do
        ASAN_OPTIONS=malloc_context_size=2 "$folder/build/tests/${target}_fuzzer" "$folder/corpus/$target" \
            -max_total_time=$((end - SECONDS + 1)) -max_len=24000 -len_control=0 -entropic=0 -timeout=25 \
            -rss_limit_mb=2500 -detect_leaks=0 -print_final_stats=1 -artifact_prefix="$folder/findings/$target-" \
            &>>"$folder/$target.log" || sleep 1
    done
    times >>"$folder/$target.log"
}

# The seeds and a fixed number of inputs made from them, by a fixed seed. A finding is a failure.
brief() {
    build
    rm -rf "$folder/corpus"
    (seed)
    for target in part21 cis2 ifc nc1; do
        "$folder/build/tests/${target}_fuzzer" "$folder/corpus/$target" -seed=1 -runs=2000 -max_len=24000 -timeout=120 \
            -rss_limit_mb=2500 -detect_leaks=0 -use_cmp=0 -print_funcs=0 -artifact_prefix="$folder/$target-"
    done
}

if (($# > 1)); then
    "${@:2}"
else
    build
    seed
    for target in part21 cis2 ifc nc1; do run $target 1200; done
    ls "$folder/findings"
fi
