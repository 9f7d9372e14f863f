"""Text and file names that are not UTF-8. Python's codecs write what Gusset must read."""
import json
import os
import shutil
import sys
import unittest

from command_line import CASES, CommandLineTest

LOSSES = CASES / "losses"
JAPANESE = LOSSES / "names-shift-jis.ifc"


class Encodings(CommandLineTest):
    def info(self, source, *options):
        """The parts' names, and the report's lines on text."""
        said = json.loads(self.gusset("info", source, "--json", "--parts", *options).stdout)
        return {part["name"] for part in said["parts"]}, [entry for entry in said["entries"] if entry["code"].startswith("text.")]

    def saved(self, name, content):
        (self.folder / name).write_bytes(content)
        return name

    def test_a_guess_gets_one_line_that_names_the_flag(self):
        self.convert(JAPANESE, "out.ifc")
        self.assertEqual(self.messages.count("not UTF-8"), 1)
        self.assertRegex(self.messages, r"names-shift-jis.ifc:45: assumed: .* windows-1252\.\n.*--encoding")

    def test_a_named_code_page_gives_the_names(self):
        # The second byte of 骨 is that of a backslash.
        names, (line,) = self.info(JAPANESE, "--encoding", "shift-jis")
        self.assertEqual((names, line["severity"]), ({"鉄骨梁", "ガセット"}, "note"))
        output = self.convert(JAPANESE, "out.ifc", "--encoding", "shift-jis", "--verify", "--save-preset", "japan.json")
        self.assertEqual(self.info(output), (names, []))
        self.assertEqual(self.info(JAPANESE, "--preset", "japan.json")[0], names)

    def test_bytes_that_do_not_fit_the_code_page_are_a_loss(self):
        _, (line,) = self.info(JAPANESE, "--encoding", "utf-8")
        self.assertEqual(line["severity"], "lost")

    def test_unicode_is_not_taken_for_the_code_page(self):
        text = JAPANESE.read_bytes().decode("shift_jis")
        for encoding in "utf-8", "utf-8-sig", "utf-16":
            self.assertEqual(self.info(self.saved("a.ifc", text.encode(encoding)), "--encoding", "windows-1251"),
                             ({"鉄骨梁", "ガセット"}, []))

    def test_a_model_may_mix_utf8_and_windows_1252(self):
        mixed = JAPANESE.read_bytes().replace("鉄骨梁".encode("shift_jis"), "Träger €".encode("cp1252"))
        names, lines = self.info(self.saved("a.ifc", mixed.replace("ガセット".encode("shift_jis"), "Stütze".encode())))
        self.assertEqual((names, len(lines)), ({"Träger €", "Stütze"}, 1))

    def test_an_unknown_name_is_a_usage_error_of_every_command(self):
        hut = LOSSES / "hut.ifc"
        for command in ("info", hut), ("validate", hut), ("compare", hut, hut), ("convert", hut, "-o", "x.ifc"):
            self.assertIn('--encoding cannot be "klingon"', self.gusset(*command, "--encoding", "klingon", status=2).stderr)

    def test_a_table_of_sections(self):
        model = self.changed(LOSSES / "own-sections.stp", {"'PG1'": "'Балка'"})
        table = self.saved("own.csv", "name;shape;h;b;tw;tf\nБалка;i;1200;300;12,5;25\n".encode("cp1251"))
        output = self.convert(model, "x.ifc", "--units", "mm", "--sections", table, "--encoding", "windows-1251")
        self.assertIn(",300.,1200.,12.5,25.,", output.read_text(encoding="ascii"))
        self.assertEqual(self.messages.count("not UTF-8"), 1)
        self.convert(model, "x.ifc", "--sections", table)
        self.assertRegex(self.messages, r"own.csv:2: assumed: .* windows-1252")

    def test_a_table_of_materials(self):
        table = self.saved("own.csv", "id,matches,density,conductivity,specific heat\nŽula,class:Slab,2600,3,1\n".encode("cp852"))
        output = self.convert(LOSSES / "hut.ifc", "x.fds", "--cell", 0.5, "--materials", table, "--encoding", "cp852")
        self.assertIn("&MATL ID='Zula'", output.read_text(encoding="ascii"))
        self.assertEqual(self.messages.count("own.csv:2: note"), 1)

    def test_fds_input(self):
        text = "&HEAD CHID='a' /\n&OBST ID='{}' XB=0,1,0,1,0,1 /\n"
        for name, encoding, options in ("Tür", "cp1252", ()), ("壁", "shift_jis", ("--encoding", "shift-jis")):
            names, (line,) = self.info(self.saved("a.fds", text.format(name).encode(encoding)), *options)
            self.assertEqual((names, line["line"]), ({name}, 2))

    def test_a_preset_must_be_unicode(self):
        preset = self.saved("a.json", '{\n"project-id": "Süd"}'.encode("cp1252"))
        self.assertIn("a.json:2: this text is not UTF-8", self.gusset("info", JAPANESE, "--preset", preset, status=3).stderr)

    @unittest.skipUnless(sys.platform == "linux", "other systems keep file names in Unicode")
    def test_a_latin_1_file_name(self):
        name = os.fsdecode("Träger.ifc".encode("latin-1"))
        shutil.copy(LOSSES / "hut.ifc", self.folder / name)
        self.assertEqual(self.convert(name, "out.ifc").read_bytes(), self.convert(LOSSES / "hut.ifc", "out.ifc").read_bytes())
        self.assertEqual(json.loads(self.gusset("info", name, "--json").stdout)["file"], "Träger.ifc")
        self.assertIn("Träger.ifc: this name is not UTF-8", self.gusset("convert", "out.ifc", "-o", name, status=3).stderr)


if __name__ == "__main__":
    unittest.main()
