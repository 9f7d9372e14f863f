"""Under a German locale the window writes what the command line writes in any other."""
import os
import subprocess
import unittest
from pathlib import Path

from command_line import CASES, EXAMPLE, CommandLineTest


class Locale(CommandLineTest):
    def test_a_decimal_comma_reaches_no_file(self):
        subprocess.run(["localedef", "-i", "de_DE", "-f", "UTF-8", self.folder / "de_DE.UTF-8"], check=True)
        german = os.environ | {"LOCPATH": str(self.folder), "LC_ALL": "de_DE.UTF-8", "GUSSET_LANGUAGE": "de",
                               "XDG_CONFIG_HOME": str(self.folder), "QT_QPA_PLATFORM": "offscreen",
                               "SOURCE_DATE_EPOCH": "1700000000"}
        window = Path(os.environ["GUSSET"]).with_name("gusset-gui")
        for source, name, *options in ((EXAMPLE, "x.ifc", "--rotate", "12.5", "--units", "m"), (EXAMPLE, "x.csv"),
                                       (EXAMPLE, "x.dxf", "--sheets", "mark:B1"),
                                       (EXAMPLE, "x.pdf", "--sheets", "level:Roof"),
                                       (CASES / "drawing/hut.ifc", "x.fds", "--cell", "0.25")):
            with self.subTest(name):
                expected = self.convert(source, name, *options).read_bytes()
                (self.folder / name).unlink()
                subprocess.run([window, source, "--export", name, *options], env=german, cwd=self.folder,
                               capture_output=True, check=True)
                self.assertEqual((self.folder / name).read_bytes(), expected)


if __name__ == "__main__":
    unittest.main()
