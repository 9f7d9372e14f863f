#!/usr/bin/env bash
# libraries.sh [LIBRARY...]: cross-builds Gusset's libraries for Windows from Debian 12's source packages.
# They go to prefix/ in GUSSET_WINDOWS_CACHE (~/.cache/gusset-windows), with their licences in prefix/licences/.
# An interrupted run goes on where it stopped. To build a library again, delete its file in done/.
# GUSSET_WINDOWS_JOBS limits the compilers that run at once. The tools are listed in packages.txt.
set -euo pipefail

here=$(cd "$(dirname "${BASH_SOURCE[0]}")" && pwd)
GUSSET_WINDOWS_CACHE=$(realpath -m "${GUSSET_WINDOWS_CACHE:-$HOME/.cache/gusset-windows}")
export GUSSET_WINDOWS_CACHE
cache=$GUSSET_WINDOWS_CACHE
prefix=$cache/prefix
jobs=${GUSSET_WINDOWS_JOBS:-$(nproc)}
target=x86_64-w64-mingw32

# Debian's source packages, each after those that it needs.
libraries=(icu libpng1.6 freetype harfbuzz qt6-base fmtlib spdlog xxhash libzip libpolyclipping libxlsxwriter libstb
    tinygltf expat fontconfig googletest opencascade qt6-3d)

# apt with lists of its own, so that it needs neither root nor deb-src lines in the system's settings.
source_apt() {
    apt-get -qq -o Dir::Etc::SourceList="$cache/apt/sources.list" -o Dir::Etc::SourceParts=- \
        -o Dir::State::Lists="$cache/apt/lists" -o Dir::Cache="$cache/apt" "$@"
}

# Asks the mirrors that the system takes its packages from.
list_sources() {
    mkdir -p "$cache/apt/lists/partial"
    # shellcheck disable=SC2016 # apt fills these in.
    apt-get indextargets --format 'deb-src $(REPO_URI) $(RELEASE) main' 'Origin: Debian' 'Component: main' |
        sort -u >"$cache/apt/sources.list"
    source_apt update
}

# unpack PACKAGE: its patched source in $source, which exists only once it is whole.
unpack() {
    [[ ! -d $source ]] || return 0
    local download=$cache/download/$1
    rm -rf "$download"
    mkdir -p "$download"
    list_sources
    (cd "$download" && source_apt source --download-only "$1" && dpkg-source --no-copy -x ./*.dsc tree)
    mv "$download/tree" "$source"
    rm -r "$download"
}

# with_cmake OPTION...: configures, builds and installs $source.
with_cmake() {
    cmake -S "$source" -B . -G Ninja -Wno-dev --toolchain "$here/toolchain.cmake" -DCMAKE_INSTALL_PREFIX="$prefix" \
        -DCMAKE_BUILD_TYPE=Release -DCMAKE_{C,CXX}_FLAGS_RELEASE="-O2 -DNDEBUG" -DBUILD_SHARED_LIBS=ON \
        -DBUILD_TESTING=OFF "$@"
    cmake --build . -j "$jobs" -- -k 0
    cmake --install . --strip
}

# with_configure SCRIPT OPTION...: only configures, and only once, since make would then compile everything again.
with_configure() {
    [[ ! -e configured ]] || return 0
    PKG_CONFIG_LIBDIR=$prefix/lib/pkgconfig:/usr/$target/lib/pkgconfig PKG_CONFIG_PATH='' "$@" --host=$target \
        --prefix="$prefix" --disable-static CC=$target-gcc-posix CXX=$target-g++-posix {C,CXX}FLAGS=-O2 LDFLAGS=-s
    touch configured
}

# Qt takes its code pages from ICU.
build_icu() {
    local version data
    data=$(basename "$source"/source/data/in/icudt*l.dat)
    version=${data//[^0-9]/}
    # configure wants a host build for the tools that make the data. Debian's tools do that below.
    mkdir -p host/config
    touch host/config/icucross.{mk,inc}
    with_configure "$source/source/configure" --with-cross-build="$PWD/host" \
        --disable-{tools,tests,samples,extras,icuio,layoutex}
    mkdir -p bin lib
    for part in stubdata common i18n; do
        make -C $part -j "$jobs" install
    done
    # Half of the data is names of places and units, and rules for words, which Qt never asks for.
    /usr/sbin/icupkg --list "$source/source/data/in/$data" |
        grep -E '^(brkitr|curr|lang|rbnf|region|translit|unit)/' >unused.txt
    /usr/sbin/icupkg --remove unused.txt "$source/source/data/in/$data" "$data"
    /usr/sbin/genccode --assembly gcc-mingw64 --entrypoint "icudt$version" --filename data "$data"
    $target-gcc-posix -shared -s data.[sS] -o "$prefix/bin/icudt$version.dll"
}

build_libpng1.6() { with_cmake -DPNG_{STATIC,EXECUTABLES,TESTS}=OFF; }

# Qt's offscreen platform draws text with FreeType.
build_freetype() { with_cmake -DFT_DISABLE_{BROTLI,BZIP2,HARFBUZZ}=ON; }

build_harfbuzz() {
    with_configure "$source/configure" --without-{cairo,chafa,freetype,glib,icu}
    make -C src -j "$jobs" libharfbuzz.la
    make -C src install-{libLTLIBRARIES,pkgincludeHEADERS,pkgconfigDATA} lib_LTLIBRARIES=libharfbuzz.la \
        pkgconfig_DATA=harfbuzz.pc
}

# Qt 3D does not build without Network and Concurrent. Debian's source lacks the headers for tablets.
# Without direct2d1_1 there is no second platform plugin; direct2d itself must stay, for the fonts.
build_qt6-base() {
    with_cmake -DQT_BUILD_{EXAMPLES,TESTS}=OFF -DINPUT_opengl=desktop -DFEATURE_{icu,pkg_config}=ON \
        -DFEATURE_system_{freetype,harfbuzz,png,zlib}=ON \
        -DFEATURE_{dbus,printsupport,sql,xml,fontconfig,vulkan,direct2d1_1,tabletevent,tuiotouch,gif,pdf}=OFF \
        -DFEATURE_{ssl,schannel,openssl,sspi,http,dnslookup,networkdiskcache,networklistmanager,topleveldomain}=OFF \
        -DFEATURE_{graphicsview,mdiarea,wizard,calendarwidget,columnview,lcdnumber,dial,undocommand}=OFF \
        -DFEATURE_{textodfwriter,textmarkdownwriter,androiddeployqt}=OFF
}

build_qt6-3d() {
    # No option turns off the readers of scenes and meshes, and one of them would need Extras.
    sed -i -E '/plugins\/(sceneparsers|geometryloaders)/d' "$source/src/CMakeLists.txt"
    # MinGW frees a thread's own variables before it destroys them, so none may have a destructor.
    sed -i 's/thread_local const/static const/' "$source/src/render/materialsystem/qshaderprogram.cpp"
    with_cmake -DQT_BUILD_{EXAMPLES,TESTS}=OFF -DFEATURE_qt3d_{animation,assimp,extras,input,logic,rhi_renderer}=OFF \
        -DFEATURE_qt3d_simd_avx2=OFF # With it, Qt 3D would stop on a processor that has no AVX2.
}

build_fmtlib() { with_cmake -DFMT_{DOC,TEST}=OFF; }

# A DLL, so that the programs and their plugins share one logger.
build_spdlog() { with_cmake -DSPDLOG_FMT_EXTERNAL=ON -DSPDLOG_BUILD_{EXAMPLE,TESTS}=OFF; }

build_xxhash() { source=$source/cmake_unofficial with_cmake -DBUILD_SHARED_LIBS=OFF -DXXHASH_BUILD_XXHSUM=OFF; }

build_libzip() {
    with_cmake -DBUILD_{DOC,EXAMPLES,REGRESS,TOOLS}=OFF -DENABLE_{BZIP2,LZMA,GNUTLS,MBEDTLS,OPENSSL,WINDOWS_CRYPTO}=OFF
}

build_libpolyclipping() { source=$source/cpp with_cmake -DBUILD_SHARED_LIBS=OFF; }

build_libxlsxwriter() { with_cmake; }

build_libstb() { cp "$source"/stb_image{,_write}.h "$prefix/include"; }

# Debian's build links stb as a library. This source holds it too.
build_tinygltf() {
    $target-g++-posix -O2 -DNDEBUG -I"$prefix/include" -c "$source/tiny_gltf.cc"
    $target-ar rcs "$prefix/lib/libtinygltf.a" tiny_gltf.o
    cp "$source/tiny_gltf.h" "$prefix/include"
}

# Debian's patches want XML_DTD to be 1, and the option would define it as nothing.
build_expat() {
    source=$source/expat with_cmake -DEXPAT_BUILD_{DOCS,EXAMPLES,TESTS,TOOLS}=OFF -DEXPAT_DTD=OFF \
        -DCMAKE_C_FLAGS=-DXML_DTD=1
}

build_fontconfig() {
    with_configure "$source/configure" --disable-{cache-build,docs,nls}
    make -j "$jobs" install SUBDIRS="fontconfig fc-case fc-lang conf.d src"
}

build_googletest() { with_cmake -DBUILD_SHARED_LIBS=OFF -DBUILD_GMOCK=OFF; }

# The toolkits of the kernel, and TKXDESTEP for the tests' STEP reader; those that they need come with them.
# Range checks stay on, as in Debian's build: bad geometry must raise the same exceptions on both systems.
build_opencascade() {
    with_cmake -DCMAKE_PROJECT_INCLUDE="$here/opencascade.cmake" -DINSTALL_DIR_LAYOUT=Unix \
        -DBUILD_MODULE_{ModelingAlgorithms,Visualization,ApplicationFramework,DataExchange,Draw}=OFF \
        -DBUILD_ADDITIONAL_TOOLKITS="TKBO TKMesh TKHLR TKSTEP TKXDESTEP" -DBUILD_DOC_Overview=OFF \
        -DUSE_{FREETYPE,OPENGL,TK}=OFF -DBUILD_RELEASE_DISABLE_EXCEPTIONS=OFF
}

build() {
    local source=$cache/source/$1
    [[ ! -e $cache/done/$1 ]] || return 0
    echo "Building $1" >&2
    mkdir -p "$cache"/{source,done,build/"$1"}
    unpack "$1"
    cd "$cache/build/$1"
    "build_$1"
    cp "$source/debian/copyright" "$prefix/licences/$1.txt"
    touch "$cache/done/$1"
}

# What Debian has built for Windows already, so that prefix/bin has every DLL that a program needs.
copy_runtime() {
    for dll in libgcc_s_seh-1 libstdc++-6 libwinpthread-1 zlib1; do
        $target-strip -o "$prefix/bin/$dll.dll" "$($target-g++-posix -print-file-name=$dll.dll)"
    done
    copy_licences gcc-mingw-w64-base libz-mingw-w64 mingw-w64-common
}

# Libraries that are only headers suit every system. They are copied, to keep /usr/include from the compiler.
copy_headers() {
    cp -rp /usr/include/{CLI,fast_float,nlohmann} "$prefix/include"
    cp -rp /usr/share/cmake/{CLI11,nlohmann_json} /usr/lib/cmake/FastFloat "$prefix/lib/cmake"
    copy_licences libcli11-dev libfast-float-dev nlohmann-json3-dev
}

copy_licences() {
    for package; do
        cp "/usr/share/doc/$package/copyright" "$prefix/licences/$package.txt"
    done
}

main() {
    mkdir -p "$prefix"/{bin,include,lib/cmake,licences}
    copy_runtime
    copy_headers
    (($#)) || set -- "${libraries[@]}"
    for library; do
        build "$library"
    done
}

main "$@"
