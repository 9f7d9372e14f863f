#!/usr/bin/env python3
"""lint.py [--fix] [PATH...]: clang-format and clang-tidy on the project's C++, or on the given files and folders.

Needs a finished build in build/. clang-tidy checks the sources in the batches in which they are compiled. A batch that
has passed is not checked again until one of its sources, a project header that they include or .clang-tidy changes.
--fix formats the files instead of checking them.
"""
from __future__ import annotations

import hashlib
import json
import os
import re
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from functools import cache
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
PASSED = Path(os.environ.get("XDG_CACHE_HOME", Path.home() / ".cache")) / "gusset-tidy"
DATABASE = ROOT / "build/lint"
# Clang cannot read GCC's precompiled headers, and without them a missing #include shows.
PRECOMPILED = re.compile(r" -Winvalid-pch| -fpch-preprocess| -include \S+cmake_pch\.hxx")
INCLUDE = re.compile(r'^#include "([^"]+)"', re.MULTILINE)


def sources(paths: list[Path]) -> list[Path]:
    found = (file for path in paths for file in ([path] if path.is_file() else path.rglob("*")))
    return sorted(file for file in found if file.suffix in (".cpp", ".h"))


@cache
def included(file: Path) -> frozenset[Path]:
    names = INCLUDE.findall(file.read_text(encoding="utf-8"))
    headers = [path for name in names for path in (ROOT / name, file.parent / name) if path.is_file()]
    return frozenset([file]).union(*map(included, headers))


def tidy(file: Path) -> bool:
    inputs = [ROOT / ".clang-tidy", *sorted(path for path in included(file) if path.parent.name != "Unity")]
    stamp = PASSED / hashlib.sha256(b"\0".join(path.read_bytes() for path in inputs)).hexdigest()
    if stamp.exists():
        return True
    command = ["clang-tidy", "--quiet", "-p", str(DATABASE), "--extra-arg=-Wno-unknown-warning-option",
               "--extra-arg=-Wno-gnu-zero-variadic-macro-arguments", str(file)]
    result = subprocess.run(command, capture_output=True, text=True, check=False)
    if result.returncode != 0:
        print(result.stdout or result.stderr, flush=True)
        return False
    stamp.touch()
    return True


def windows_command(file: Path) -> dict[str, object]:
    """With MinGW's headers. Those of GoogleTest suit any system, and are looked for last."""
    gcc = Path(subprocess.check_output(["x86_64-w64-mingw32-g++-posix", "-print-libgcc-file-name"], text=True)).parent
    return {"directory": str(ROOT), "file": str(file),
            "arguments": ["clang++", "--target=x86_64-w64-mingw32", "-std=c++20", "-nostdinc++", f"-I{ROOT}",
                          f"-isystem{gcc}/include/c++", f"-isystem{gcc}/include/c++/x86_64-w64-mingw32",
                          "-idirafter/usr/include", "-c", str(file)]}


def main(arguments: list[str]) -> int:
    paths = [Path(argument).resolve() for argument in arguments if argument != "--fix"]
    files = sources(paths or [ROOT / folder for folder in ("app", "core", "examples", "plugins", "tests")])
    if "--fix" in arguments:
        return subprocess.run(["clang-format", "-i", *files], check=False).returncode
    formatted = subprocess.run(["clang-format", "--dry-run", "--Werror", *files], check=False).returncode == 0
    built = json.loads(PRECOMPILED.sub("", (ROOT / "build/compile_commands.json").read_text()))
    commands = json.dumps(built + [windows_command(file) for file in files if file.name.endswith("_windows.cpp")])
    DATABASE.mkdir(exist_ok=True)
    (DATABASE / "compile_commands.json").write_text(commands)
    compiled = {Path(entry["file"]) for entry in json.loads(commands)}
    wanted = set(files)
    units = sorted(unit for unit in compiled if unit in wanted or (unit.parent.name == "Unity" and included(unit) & wanted))
    PASSED.mkdir(parents=True, exist_ok=True)
    with ThreadPoolExecutor(int(os.environ.get("JOBS", os.cpu_count() or 1))) as pool:
        results = list(pool.map(tidy, units))
    print(f"clang-format: {'clean' if formatted else 'faults'} in {len(files)} files; "
          f"clang-tidy: {sum(results)} of {len(results)} sources and batches clean")
    return int(not (formatted and all(results)))


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
