"""When Gusset drills, and what its outputs then hold."""
import json
import re
import unittest

from building import rectangle
from command_line import EXAMPLE, REFERENCE
from joints import DrillTest, Joints, disc

REAL = REFERENCE / "real/ifc/steel"


def group():
    """One fastener that holds four bolts."""
    joints = Joints().lap()
    joints.fastener([solid for at in rectangle(-50, -40, 50, 40) for solid in joints.bolt_solids(20, 60, 22, at)], 20)
    return joints


class Switch(DrillTest):
    def test_follows_the_output(self):
        source = self.saved(group())
        for output, options, drills in (
                ("a.ifc", [], False), ("a.stp", [], False), ("a.glb", [], False), ("a.csv", [], True), ("a.pdf", [], True),
                ("a.ifc", ["--view", "em11"], True), ("a.ifc", ["--view", "em11", "--no-drill"], False),
                ("a.csv", ["--no-drill"], False), ("a.glb", ["--drill"], True), ("a.xlsx", ["--table", "entities"], False)):
            with self.subTest(output=output, options=options):
                self.run_convert(source, output, *options)
                self.assert_told("drill.holes", drills)

    def test_without_it_the_bolts_are_counted(self):
        self.run_convert(self.saved(group()), "a.ifc")
        self.assertIn("through solid steel: 4.", self.report)
        self.assertIn("--drill", self.report)

    def test_a_preset_leaves_it_to_the_output_unless_it_was_given(self):
        source = self.saved(group())
        self.convert(source, "a.ifc", "--save-preset", "open.json")
        self.assertNotIn("drill", json.loads((self.folder / "open.json").read_text())["options"])
        self.run_convert(source, "a.csv", "--preset", "open.json")
        self.assert_told("drill.holes")
        self.convert(source, "a.ifc", "--no-drill", "--save-preset", "off.json")
        self.run_convert(source, "a.csv", "--preset", "off.json")
        self.assert_told("drill.holes", False)

    def test_filters_do_not_change_the_holes(self):
        self.assert_taken(group(), {"upper": 40 * disc(22), "lower": 48 * disc(22)}, "--drill", "--bolts", "none")
        self.assert_taken(group(), {"lower": 48 * disc(22)}, "--drill", "--only", "name:lower")

    def test_no_holes_wins(self):
        self.assert_taken(group(), {"upper": 0, "lower": 0}, "--view", "em11", "--no-holes")

    def test_is_proved_on_the_site(self):
        self.assert_taken(group(), {"upper": 40 * disc(22), "lower": 48 * disc(22)}, "--drill", "--rotate", "30")


class Files(DrillTest):
    def test_hold_the_same_single_bolts(self):
        source = self.saved(group())
        self.assertEqual(self.info(source)["counts"]["bolts"], 4)
        ifc, cis2 = ({part["guid"] for part in self.info(self.convert(source, name, "--drill"))["parts"]}
                     for name in ("a.ifc", "a.stp"))
        self.assertEqual(len(ifc), 2 + 4)
        self.assertEqual(ifc, cis2)

    def test_cis2_is_drilled_too(self):
        undrilled = self.convert(self.saved(group()), "undrilled.stp")
        self.assert_taken(undrilled, {"upper": 40 * disc(22), "lower": 48 * disc(22)})

    def test_the_mark_comes_back_and_nothing_is_drilled_twice(self):
        source = self.saved(group())
        for name in ("first.ifc", "first.stp"):
            with self.subTest(name):
                self.assert_taken(self.convert(source, name, "--drill"), {"upper": 0, "lower": 0})
                self.assert_told("drill.holes", False)
                self.assertIn("'Derived',$,IFCBOOLEAN(.T.)", (self.folder / "out.ifc").read_text())

    def test_holes_keep_their_guids(self):
        source = self.saved(group())
        guid = re.compile(r"IFCOPENINGELEMENT\('(.{22})'")
        openings = [sorted(guid.findall(self.convert(source, "a.ifc", "--drill", *more).read_text()))
                    for more in ([], ["--bolts", "none", "--threads", "1", "--rotate", "10"])]
        self.assertEqual(len(set(openings[0])), 2)
        self.assertEqual(*openings)

    def test_equal_plates_stay_one_piece_whichever_way_the_bolts_go(self):
        joints = Joints()
        for x, noise, z in ((0, 0, 1), (1000, 0.012, -1)):
            joints.plate("plate", -10, 0, (x, 0))
            joints.bolt(grip=10, frame=joints.frame((x + 35 + noise, 20 - noise, 0 if z > 0 else -10), z=(0, 0, z)))
        written = self.convert(self.saved(joints), "a.stp", "--drill").read_text()
        self.assertEqual(written.count("FEATURE_VOLUME_HOLE_CIRCULAR("), 1)
        rows = self.convert(self.folder / "joints.ifc", "a.csv", "--table", "parts").read_text().splitlines()
        self.assertEqual(len([row for row in rows if "S355" in row]), 1)

    def test_the_example_has_its_holes(self):
        plain = self.run_convert(EXAMPLE, "a.ifc").read_bytes()
        self.assert_told("bolts.undrilled", False)
        self.assertEqual(self.convert(EXAMPLE, "a.ifc", "--drill").read_bytes(), plain)


@unittest.skipUnless(REAL.is_dir(), "needs the real files")
class RealFiles(DrillTest):
    def test_tekla_states_88_bolts_and_623_holes(self):
        source = REAL / "tekla18-schependomlaan.ifc"
        self.assertEqual(self.info(source)["counts"]["bolts"], 88)
        self.assertEqual(self.info(self.run_convert(source, "a.stp"))["counts"]["bolts"], 88)
        self.assertIn("through solid steel: 88.", self.report)
        self.run_convert(source, "a.ifc")
        self.assertIn("does not cut: 623.", self.report)

    def test_advance_steel_has_its_holes(self):
        self.run_convert(REAL / "advance-steel-connections.ifc", "a.ifc", "--drill")
        self.assertNotIn('"drill.', self.report)


if __name__ == "__main__":
    unittest.main()
