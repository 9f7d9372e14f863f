# Cross-compiles for 64-bit Windows with Debian's MinGW-w64, against the libraries that libraries.sh has built.
set(CMAKE_SYSTEM_NAME Windows)
set(CMAKE_SYSTEM_PROCESSOR AMD64)

# Only the POSIX flavour of GCC 12 has std::thread and std::mutex.
set(CMAKE_C_COMPILER x86_64-w64-mingw32-gcc-posix)
set(CMAKE_CXX_COMPILER x86_64-w64-mingw32-g++-posix)
set(CMAKE_RC_COMPILER x86_64-w64-mingw32-windres)

if("$ENV{GUSSET_WINDOWS_CACHE}" STREQUAL "")
    set(GUSSET_WINDOWS_PREFIX "$ENV{HOME}/.cache/gusset-windows/prefix" CACHE PATH "The libraries for Windows")
else()
    set(GUSSET_WINDOWS_PREFIX "$ENV{GUSSET_WINDOWS_CACHE}/prefix" CACHE PATH "The libraries for Windows")
endif()
list(APPEND CMAKE_TRY_COMPILE_PLATFORM_VARIABLES GUSSET_WINDOWS_PREFIX)

# Programs are the host's, and nothing else may be.
list(APPEND CMAKE_FIND_ROOT_PATH ${GUSSET_WINDOWS_PREFIX} /usr/x86_64-w64-mingw32)
set(CMAKE_FIND_ROOT_PATH_MODE_PROGRAM NEVER)
set(CMAKE_FIND_ROOT_PATH_MODE_INCLUDE ONLY)
set(CMAKE_FIND_ROOT_PATH_MODE_LIBRARY ONLY)
set(CMAKE_FIND_ROOT_PATH_MODE_PACKAGE ONLY)
set(ENV{PKG_CONFIG_LIBDIR} ${GUSSET_WINDOWS_PREFIX}/lib/pkgconfig:/usr/x86_64-w64-mingw32/lib/pkgconfig)
set(ENV{PKG_CONFIG_PATH} "")

# moc and rcc are Debian's, which is why Qt is built in Debian's version.
set(QT_HOST_PATH /usr CACHE PATH "The host's Qt")
set(QT_HOST_PATH_CMAKE_DIR /usr/lib/${CMAKE_HOST_SYSTEM_PROCESSOR}-linux-gnu/cmake CACHE PATH "Its CMake packages")

set(CMAKE_CROSSCOMPILING_EMULATOR wine)
