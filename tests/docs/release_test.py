"""What the last release's manual tells its reader to do still works. tests/packaging builds its example plugin."""
import json
import os
import re
import shutil
import subprocess
import tempfile
import unittest
from pathlib import Path

from command_line import ROOT
from manual import ManualTest, blocks_in, commands_in
from release import unpack_release

COMMANDS = ("convert", "info", "validate", "compare", "formats")


def keys_in(node):
    if isinstance(node, dict):
        return set(node) | keys_in(list(node.values()))
    return set().union(*map(keys_in, node)) if isinstance(node, list) else set()


class Release(ManualTest):
    @classmethod
    def setUpClass(cls):
        folder = tempfile.TemporaryDirectory()
        cls.addClassCleanup(folder.cleanup)
        cls.release = Path(folder.name)
        unpack_release(cls.release, "README.md", "docs", "resources/examples", "resources/fire-materials.csv",
                       "tests/fire/models/multi-room-2.ifc")

    def setUp(self):
        super().setUp()
        shutil.copy(self.release / "resources/examples/frame.stp", self.folder)
        shutil.copy(self.release / "tests/fire/models/multi-room-2.ifc", self.folder / "house.ifc")

    def page(self, name):
        return (self.release / "docs" / name).read_text(encoding="utf-8")

    def save_example(self, page, language, name):
        text, = (block for kind, _, block in blocks_in(self.page(page)) if kind == language)
        (self.folder / name).write_text(text, encoding="utf-8")

    def test_its_commands_run(self):
        shutil.copy(self.convert("frame.stp", "frame.ifc"), self.folder / "exported.ifc")
        commands = [command for page in sorted(self.release.rglob("*.md")) for command in commands_in(page)
                    if command.startswith(("gusset", "xvfb-run"))]
        self.assertGreater(len(commands), 30)
        for command in commands:
            with self.subTest(command=command):
                self.type_in(command)

    def test_its_flags_exist(self):
        helps = "".join(self.gusset(command, "--help").stdout for command in COMMANDS)
        # The other pages have the flags of the window, and of other programs.
        others = ("window.md", "install.md", "architecture.md", "plugins.md", "speed.md", "geometry.md")
        flags = {flag for page in self.release.glob("docs/*.md") if page.name not in others
                 for flag in re.findall(r"(?<![\w-])--[a-z][a-z-]+", self.page(page.name))}
        self.assertGreater(len(flags), 50)
        self.assertEqual(flags - set(re.findall(r"--[a-z-]+", helps)), set())

    def test_its_report_codes_exist_or_the_changelog_names_them(self):
        today = "".join((ROOT / name).read_text(encoding="utf-8") for name in ("docs/reference/report-codes.md", "CHANGELOG.md"))
        codes = re.findall(r"^\| (`.*?`)", self.page("report-codes.md"), re.M)
        self.assertGreater(len(codes), 200)
        self.assertEqual([code for code in codes if code not in today], [])

    def test_its_json_keys_are_written(self):
        shorter = self.changed(self.folder / "frame.stp", {"MEASURE(5619.)": "MEASURE(5600.)"})
        self.gusset("convert", "frame.stp", "missing.stp", "-o", "all", "--to", "ifc", "--verify", "--report", "r.json", status=3)
        written = [(self.folder / "r.json").read_text(encoding="utf-8"),
                   self.gusset("info", "frame.stp", "--json", "--parts").stdout,
                   self.gusset("validate", "frame.stp", "--json").stdout,
                   self.gusset("compare", "frame.stp", shorter, "--json", status=1).stdout,
                   self.gusset("formats", "--json").stdout]
        table = self.page("command-line.md").partition("## JSON")[2].partition("## Environment")[0]
        promised = {key for keys in re.findall(r"^\|.*?\|(.*)", table, re.M) for key in re.findall(r"`(\w+)`", keys)}
        self.assertGreater(len(promised), 40)
        self.assertEqual(promised - {"compare"} - keys_in(list(map(json.loads, written))), set())

    def test_its_preset_and_its_table_of_sections_are_read(self):
        self.save_example("command-line.md", "json", "preset.json")
        self.save_example("sections.md", "csv", "ours.csv")
        girders = self.changed(self.folder / "frame.stp", {"'W21X44'": "'PG1'"})
        text = self.convert(girders, "frame.ifc", "--preset", "preset.json", "--verify").read_text(encoding="utf-8")
        self.assertIn("FILE_SCHEMA(('IFC4'))", text)
        self.assertNotIn("IFCMAPPEDITEM", text)
        self.assertRegex(text, r"IFCISHAPEPROFILEDEF\(.*'PG1',.*,300\.,1200\.,12\.,25\.")

    def test_its_table_of_fire_materials_is_read(self):
        table = self.changed(self.release / "resources/fire-materials.csv", {"class:Covering,900,": "class:Covering,912,"})
        self.assertIn("DENSITY=912", self.convert("house.ifc", "house.fds", "--materials", table).read_text(encoding="utf-8"))

    def test_its_settings_are_read(self):
        (self.folder / "Gusset").mkdir()
        (self.folder / "Gusset/Gusset.conf").write_text("[General]\nlanguage=de\ntheme=2\nunit=inch\n", encoding="utf-8")
        environment = {name: value for name, value in os.environ.items() if name != "GUSSET_LANGUAGE"}
        printed = subprocess.run([os.environ["GUSSET"], "--help"], env={**environment, "XDG_CONFIG_HOME": str(self.folder)},
                                 capture_output=True, encoding="utf-8", check=True).stdout
        self.assertIn("Diese Hilfe ausgeben.", printed)


if __name__ == "__main__":
    unittest.main()
