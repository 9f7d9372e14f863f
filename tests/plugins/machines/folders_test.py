"""Many files, as one output."""
import os
import resource
import subprocess
import unittest
import zipfile

from command_line import CASES, EXAMPLE
from pieces import MachineTest, Written, nc1


def plate(mark, length=100):
    return nc1(mark, "B", (length, 80, 0, 0, 10, 0))


class Folders(MachineTest):
    def contents(self):
        return {path.name: path.read_bytes() for path in (self.folder / "out").iterdir()}

    def test_any_mark_gives_a_safe_name_of_its_own(self):
        marks = ["../a", "CON", "nul.x", "1/2", "1_2", "p1", "P1", "ä", "Ä", ".hidden", "x" * 300, "**", "EN", "a b."]
        source = self.saved({i: plate(mark.replace("**", "'**"), 100 + 10 * i) for i, mark in enumerate(marks)})
        files = self.export(source, "--verify")
        self.assertEqual(len({name.casefold() for name in files}), len(marks))
        self.assertEqual({Written(path).mark for path in files.values()}, {mark.replace("**", "'**") for mark in marks})
        self.assertEqual(Written(files["1_2"]).mark, "1_2")
        self.assertLessEqual({"_CON", "_nul.x", "_._a"}, set(files))
        self.assertEqual(sorted(path.name for path in self.folder.iterdir()), ["in", "out", "report.json"])

    def test_a_new_export_leaves_none_of_the_old_and_all_of_the_users(self):
        self.export(EXAMPLE)
        for name in ("notes.txt", "mine.nc1"):
            (self.folder / "out" / name).write_text("mine")
        self.assertEqual(sorted(self.export(EXAMPLE, "--only", "mark:a3")), ["a3", "mine", "notes"])
        self.assertIn("export.other-files", self.report)

    def test_a_users_file_of_the_same_name_stops_it_and_nothing_changes(self):
        self.export(CASES / "c6-holes.stp")
        (self.folder / "out/B1.nc1").write_text("mine")
        before = self.contents()
        self.assertIn("B1.nc1", self.gusset("convert", EXAMPLE, "-o", "out", "--to", "nc1", status=3).stderr)
        self.assertEqual(self.contents(), before)

    def test_a_failed_write_leaves_the_old_set_whole(self):
        self.export(CASES / "c6-holes.stp")
        before = self.contents()
        ran = subprocess.run([os.environ["GUSSET"], "convert", EXAMPLE, "-o", "out", "--to", "nc1"], cwd=self.folder, check=False,
                             capture_output=True, preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (1200, 1200)))
        self.assertEqual(ran.returncode, 3)
        self.assertEqual(self.contents(), before)

    def test_the_list_cannot_name_files_elsewhere(self):
        self.export(CASES / "c6-holes.stp")
        (self.folder / "keep").write_text("mine")
        (self.folder / "out/.gusset-nc1").write_text(f"../keep\n{self.folder / 'keep'}\n..\n")
        self.export(CASES / "a2-plate.stp")
        self.assertTrue((self.folder / "keep").exists())

    def test_a_zip_holds_the_same(self):
        files = self.export(EXAMPLE)
        with zipfile.ZipFile(self.convert(EXAMPLE, "job.zip", "--to", "nc1", "--verify")) as archive:
            self.assertEqual({name: archive.read(name) for name in archive.namelist()},
                             {path.name: path.read_bytes() for path in files.values()})

    def test_the_size_of_a_folder_is_the_number_of_its_pieces_files(self):
        folder = self.saved({"p1": plate("p1"), "p2": plate("p2", 120)})
        (folder / "notes.txt").write_text("mine")
        self.assertIn("in (2 files)", self.gusset("info", folder).stdout)

    def test_several_inputs_get_a_folder_each(self):
        self.gusset("convert", CASES / "c6-holes.stp", CASES / "a2-plate.stp", "-o", "out", "--to", "nc1")
        self.assertEqual([len(list((self.folder / "out" / name).glob("*.nc1"))) for name in ("c6-holes", "a2-plate")], [3, 1])

    def test_one_piece_may_go_to_one_file(self):
        self.assertEqual(Written(self.convert(CASES / "a2-plate.stp", "p.nc1")).code, "B")
        self.assertIn("Name a folder", self.gusset("convert", EXAMPLE, "-o", "p.nc1", status=2).stderr)


if __name__ == "__main__":
    unittest.main()
