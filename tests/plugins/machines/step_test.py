"""STEP files, read by OpenCASCADE."""
import os
import subprocess
import unittest
from collections import namedtuple
from pathlib import Path

from command_line import EXAMPLE
from pieces import PIECES, MachineTest, drilled_plate

Solid = namedtuple("Solid", "file name valid volume x y z cylinders colour")


def solids_in(*paths):
    reader = Path(os.environ["GUSSET"]).parents[1] / "tests/step_reader"
    lines = subprocess.run([reader, *paths], capture_output=True, encoding="utf-8", check=True).stdout.splitlines()
    return [Solid(*fields[:2], *map(float, fields[2:8]), fields[8]) for fields in (line.split("\t") for line in lines)]


class Step(MachineTest):
    def test_each_piece_is_a_valid_solid_with_its_volume_and_true_cylinders(self):
        files = self.export(self.as_faces(self.all_pieces()), to="ap242")
        solids = {solid.name: solid for solid in solids_in(*files.values())}
        self.assertEqual(solids.keys(), PIECES.keys())
        for mark, (_, volume) in PIECES.items():
            self.assertTrue(solids[mark].valid, mark)
            self.assertAlmostEqual(solids[mark].volume / volume, 1, delta=1e-3, msg=mark)
        self.assertGreaterEqual(solids["angle"].cylinders, 3)
        self.assertIn("AP242", files["angle"].read_text())

    def test_the_whole_model_is_one_assembly_that_shares_its_shapes(self):
        path = self.convert(EXAMPLE, "frame.step", "--to", "ap242")
        solids = solids_in(path)
        parts = [part for part in self.info(EXAMPLE)["parts"] if part["volume"]]
        self.assertTrue(all(solid.valid and solid.colour for solid in solids))
        self.assertGreater(len({solid.colour for solid in solids}), 3)
        self.assertLess(path.read_text().count("MANIFOLD_SOLID_BREP"), len(solids) / 3)
        beam = next(part for part in parts if part["name"] == "B1")
        found = next(solid for solid in solids if solid.name == "B1")
        self.assertAlmostEqual(found.volume / beam["volume"], 1, delta=1e-5)
        for part in parts:
            self.assertTrue(any(all(low <= at <= high for at, low, high in zip(solid[4:7], *part["box"]))
                                for solid in solids), part["name"])

    def test_names_stay_text_and_the_bytes_stay_the_same(self):
        source = self.saved({"a": PIECES["rod"][0].replace("rod", "Stäb'e #1")})
        first = self.convert(source, "a.stp", "--to", "ap242").read_bytes()
        self.assertEqual(solids_in(self.folder / "a.stp")[0].name, "Stäb'e #1")
        self.assertEqual(self.convert(source, "a.stp", "--to", "ap242").read_bytes(), first)

    def test_the_whole_model_owns_up_to_what_it_lacks(self):
        whole = self.convert(self.saved({"a": drilled_plate()}), "whole.ifc")
        (self.folder / "cut.ifc").write_bytes(whole.read_bytes()[:-60])
        for source, option, warning in (("cut.ifc", "--salvage", "SOURCE IS CUT OFF"), (whole, "--no-holes", "HOLES LEFT OUT")):
            with self.subTest(option):
                self.assertIn(warning, self.convert(source, "a.step", "--to", "ap242", option).read_text().split("DATA;")[0])

    def test_the_extension_alone_still_means_cis2(self):
        for name in ("a.stp", "a.step"):
            self.assertIn("STRUCTURAL_FRAME_SCHEMA", self.convert(EXAMPLE, name).read_text())


if __name__ == "__main__":
    unittest.main()
