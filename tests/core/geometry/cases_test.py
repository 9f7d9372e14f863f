"""Shapes that other programs have got wrong, by both kernels. Each .json has the box and the volume by formula."""
import json
import unittest

from command_line import CASES, EXAMPLE, CommandLineTest

SHAPES = CASES / "shapes"
KERNELS = ("builtin", "opencascade")


class Cases(CommandLineTest):
    def parts(self, source, *options):
        parts = json.loads(self.gusset("info", source, "--json", "--parts", *options).stdout)["parts"]
        return {part["name"]: part for part in parts}

    def assertBox(self, part, box, tolerance):
        for found, wanted in zip(sum(part["box"], []), sum(box, []), strict=True):
            self.assertAlmostEqual(found, wanted, delta=tolerance, msg=part["name"])

    def test_each_has_its_box_and_its_volume(self):
        sources = sorted(SHAPES.glob("*.ifc"))
        self.assertEqual(len(sources), 16)
        for source in sources:
            for kernel in KERNELS:
                with self.subTest(source.name, kernel=kernel):
                    parts = self.parts(source, "--kernel", kernel)
                    for wanted in json.loads(source.with_suffix(".json").read_text(encoding="utf-8"))["parts"]:
                        self.assertBox(parts[wanted["name"]], wanted["box"], wanted["box_tolerance"])
                        self.assertAlmostEqual(parts[wanted["name"]]["volume"] / wanted["volume"], 1,
                                               delta=wanted["volume_tolerance"])

    def test_each_is_proved_and_the_kernels_agree(self):
        for source in (*sorted(SHAPES.glob("*.ifc")), *sorted(CASES.glob("c*.stp")), EXAMPLE):
            with self.subTest(source.name):
                self.convert(source, "out.ifc", "--verify", "--kernel", "opencascade")

    def test_a_b_rep_keeps_a_slight_rise(self):
        parts = self.parts(self.convert(SHAPES / "flat-arcs.ifc", "faces.ifc", "--shapes", "brep", "--verify"))
        self.assertAlmostEqual(parts["rise of 5 mm"]["box"][1][1], 5, delta=0.1)
        self.assertAlmostEqual(parts["rise of 10 mm"]["box"][1][1], 5010, delta=0.1)

    def test_a_cutter_without_volume_takes_nothing(self):
        for kernel in KERNELS:
            self.convert(CASES / "losses/flat-cutter.ifc", "out.ifc", "--verify", "--strict", "--kernel", kernel)

    def test_a_surface_of_revolution_is_a_sheet(self):
        hopper = self.parts(CASES / "losses/revolved-sheet.ifc")["hopper"]
        self.assertBox(hopper, [[-900, -1200, -900], [900, 0, 900]], 0.2)
        self.assertIsNone(hopper["volume"])


if __name__ == "__main__":
    unittest.main()
