"""The files of the last release, from the checkout's history."""
import io
import subprocess
import tarfile
import unittest

from command_line import ROOT

COMMIT = "70a7b79b5cb38d47603e7b31f2ecb228871a10a6"


def unpack_release(folder, *paths):
    try:
        archive = subprocess.run(["git", "archive", COMMIT, *paths], cwd=ROOT, capture_output=True, check=True).stdout
    except (OSError, subprocess.CalledProcessError) as error:
        raise unittest.SkipTest(f"the history does not have the release, {COMMIT}") from error
    with tarfile.open(fileobj=io.BytesIO(archive)) as files:
        for file in (member for member in files if member.isfile()):
            (folder / file.name).parent.mkdir(parents=True, exist_ok=True)
            (folder / file.name).write_bytes(files.extractfile(file).read())
