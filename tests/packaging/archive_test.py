"""The archive that carries its libraries, made by the manual's command."""
import os
import re
import shutil
import subprocess
import unittest
from pathlib import Path

from command_line import EXAMPLE, ROOT, CommandLineTest
from manual import command_starting


@unittest.skipUnless(Path("/etc/debian_version").exists(), "it takes the libraries and their licences from Debian's packages")
class Archive(CommandLineTest):
    def test_it_runs_from_any_folder_on_the_libraries_that_it_carries(self):
        shutil.copytree(ROOT / "packaging", self.folder / "packaging")
        (self.folder / "build").symlink_to(os.environ["GUSSET_BUILD"])
        command = command_starting("packaging/archive.sh")
        archive = Path(subprocess.check_output(command, shell=True, cwd=self.folder, text=True).strip())
        home = self.folder / "any folder"
        home.mkdir()
        subprocess.run(["tar", "-xf", archive, "-C", home, "--strip-components", "1"], check=True)

        for program in ("bin/gusset", "bin/gusset-gui", "libexec/gusset/gusset-kernel"):
            found = re.findall(r"lib(?:Qt6|TK)\S+ => (.*)", subprocess.check_output(["ldd", home / program], text=True))
            self.assertTrue(found and all(path.startswith(str(home)) for path in found), found)
        os.environ["GUSSET"] = str(home / "bin/gusset")
        self.convert(EXAMPLE, "frame.ifc", "--verify", "--kernel", "opencascade")
        self.assertRegex((home / "share/doc/gusset/licences/SOURCES.txt").read_text(), r"(?s): opencascade .*: qt6-base ")
        self.assertTrue((home / "share/doc/gusset/docs/guide/README.md").exists())


if __name__ == "__main__":
    unittest.main()
