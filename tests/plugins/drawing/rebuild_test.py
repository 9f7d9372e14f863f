"""Each part is taken from the figures on its sheet, and held to what its file and its case's formulas state."""
import itertools
import json
import subprocess
import sys
import unittest

from command_line import CASES, EXAMPLE, REFERENCE
from figures import Part
from sheets import SheetTest
from stated_parts import Cis2

# The turns of a box: for each of the file's axes, that of the sheet and its sense.
TURNS = [(order, signs) for order in itertools.permutations(range(3)) for signs in itertools.product((1, -1), repeat=3)
         if signs[0] * signs[1] * signs[2] == (1 if (order[1] - order[0]) % 3 == 1 else -1)]
# Cases and parts that lie askew, so that their boxes are not their sizes.
ASKEW = {"c1-assembly", "V-1"}
STEPS = {"mm": 1, "imperial": 25.4 / 16}


def faults_under(turn, part, stated):
    order, signs = turn
    size = [part.size[axis] for axis in order]
    # A place is measured from an edge or from the middle, and both it and that may be half a step out.
    slack = part.step

    def is_at(place, wanted):
        turned = [place[axis] and sign * place[axis] for axis, sign in zip(order, signs)]
        return all(value is None or (own is not None and abs(own - value) <= slack) for own, value in zip(turned, wanted))

    if stated.length and abs(size[0] - stated.length + stated.start) > 0.53 * part.step:
        yield f"{size[0]} long, not {stated.length}"
    if len(part.holes) != len(stated.holes):
        yield f"{len(part.holes)} holes, not {len(stated.holes)}"
    middle = stated.middle(size)
    for axis, place, diameter in stated.holes:
        place = [value - centre for value, centre in zip(place, middle)]
        wanted = [None if i == axis else place[i] for i in range(3)]
        if not any(normal == order[axis] and is_at(at, wanted) and abs(own - diameter) <= part.step / 3 and
                   wall * signs[axis] * place[axis] >= 0 for normal, at, own, wall in part.holes):
            yield f"no hole of {diameter} at {wanted}"
    for axis, wanted, radius, flange in stated.corners(size):
        if not any(normal == order[axis] and is_at(at, wanted) and abs(own - radius) <= part.step / 3 and
                   (not flange or (towards * signs[axis] == flange) == (layer == "Outlines"))
                   for normal, at, own, towards, layer in part.corners):
            yield f"no corner of radius {radius} at {wanted}"


class Rebuilt(SheetTest):
    def parts(self, source, dimensions, *options):
        """By mark."""
        sheets = self.sheets(source, "--sheets", "parts", "--equal-pieces", "apart", "--dimensions", dimensions, *options)
        self.assertNotIn("dimensioned", self.messages)
        parts = {}
        for sheet in (sheet for sheet in sheets if "." not in sheet.number):
            with self.subTest(source=source.name, mark=sheet.title, dimensions=dimensions):
                parts[sheet.title] = Part(sheet, STEPS[dimensions])
        return parts

    def check(self, source, dimensions):
        parts = self.parts(source, dimensions, "--no-drill")
        for mark, stated in Cis2(source).parts().items():
            if stated.length and not parts[mark].is_flat_pattern:
                faults = min((list(faults_under(turn, parts[mark], stated)) for turn in TURNS), key=len)
                self.assertEqual(faults + parts[mark].faults, [], f"{source.name}: {mark} in {dimensions}")
        return parts

    def test_the_cases(self):
        measured = 0
        for source in (*sorted(CASES.glob("[a-c]*.stp")), *sorted(CASES.glob("ifc/*.ifc"))):
            for dimensions, step in STEPS.items():
                parts = self.check(source, dimensions)
                for expected in json.loads(source.with_suffix(".json").read_text()).get("parts", []):
                    part = parts.get(expected["name"])
                    is_askew = source.stem in ASKEW or expected["name"] in ASKEW
                    if not part or "box" not in expected or is_askew or "bend" in " ".join(part.labels):
                        continue
                    measured += 1
                    for own, size in zip(sorted(part.size), sorted(high - low for low, high in zip(*expected["box"]))):
                        self.assertAlmostEqual(own, size, delta=0.53 * step + 2 * expected["box_tolerance"],
                                               msg=f"{source.name}: {expected['name']}")
        self.assertGreater(measured, 150)

    def test_the_example(self):
        self.assertGreater(len(self.check(EXAMPLE, "mm")), 20)

    @unittest.skipUnless(REFERENCE.exists(), "needs the reference material")
    def test_a_frame_whose_parts_all_differ(self):
        source = self.folder / "distinct.stp"
        subprocess.run([sys.executable, REFERENCE / "tools/make-distinct", "100", source, "--braces"], check=True)
        for dimensions in STEPS:
            self.assertGreaterEqual(len(self.check(source, dimensions)), 100)

    @unittest.skipUnless(REFERENCE.exists(), "needs the reference material")
    def test_every_hole_of_real_parts_has_its_figures(self):
        for name, dimensions in (("ifc/steel/tekla18-schependomlaan.ifc", "mm"), ("rebuilt/sculpture.stp", "imperial"),
                                 ("ifc/steel/advance-steel-connections.ifc", "imperial")):
            for mark, part in self.parts(REFERENCE / "real" / name, dimensions).items():
                self.assertEqual([hole for hole in part.holes if hole[1].count(None) > 1], [], f"{name}: {mark}")

    def test_a_wrong_figure_is_found(self):
        source = CASES / "c6-holes.stp"
        stated = Cis2(self.changed(source, {"POSITIVE_LENGTH_MEASURE(13.49375)": "POSITIVE_LENGTH_MEASURE(14.)"})).parts()["BP2"]
        part = self.parts(source, "mm")["BP2"]
        self.assertTrue(all(list(faults_under(turn, part, stated)) for turn in TURNS))


if __name__ == "__main__":
    unittest.main()
