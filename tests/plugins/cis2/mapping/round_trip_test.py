"""CIS/2 to IFC and back. The expected solids are those of tests/cases, which come from formulas."""
import json
import re
import subprocess
import sys
import unittest

from command_line import CASES, EXAMPLE, REFERENCE
from exchange import ExchangeTest, Written

NAMED = ["PART_PRISMATIC_SIMPLE_CURVED", "FEATURE_VOLUME_PRISMATIC_NOTCH", "FEATURE_VOLUME_PRISMATIC_CHAMFER",
         "FEATURE_VOLUME_PRISMATIC_SKEWED_END", "FEATURE_VOLUME_PRISMATIC_FLANGE_NOTCH",
         "FEATURE_VOLUME_PRISMATIC_FLANGE_CHAMFER", "FEATURE_VOLUME_HOLE_CIRCULAR", "FEATURE_VOLUME_HOLE_SLOTTED",
         "FASTENER_SIMPLE_BOLT_HEXAGONAL_HEAD", "GRIDLINE", "BOUNDARY_CONDITION_LOGICAL", "LOAD_NODE"]


def stripped(text):
    """Without properties, and without the names of sections in types and descriptions."""
    text = re.sub(r"^#\d+ ?= ?IFC(RELDEFINESBYPROPERTIES|PROPERTYSET|ELEMENTQUANTITY)\(.*\n", "", text, flags=re.M)
    text = re.sub(r"(IFC\w+TYPE\('[^']*',[^,]*,)'[^']*'", r"\1'Type'", text)
    return re.sub(r"(IFC(?:BEAM|COLUMN|MEMBER|PLATE)\('[^']*',[^,]*,)'[^']*',(?:'[^']*'|\$)", r"\1'Part',$", text)


class RoundTrips(ExchangeTest):
    def assert_same(self, source, back):
        self.assertTrue(json.loads(self.gusset("compare", source, back, "--json").stdout)["holds"])
        checker = REFERENCE / "tools/check-schema"
        if checker.exists() and source in (EXAMPLE, CASES / "d-analysis.stp", CASES / "e-data.stp"):
            subprocess.run([sys.executable, "-B", checker, back], check=True, capture_output=True)

    def test_each_case_comes_back_with_its_solids_and_named_features(self):
        for case in sorted(CASES.glob("*.stp")):
            with self.subTest(case.name):
                back = self.to_cis2(self.convert(case, "there.ifc"))
                self.assert_same(case, self.output)
                volumes = {part["name"]: part["volume"] for part in self.parts(self.output)}
                for part in json.loads(case.with_suffix(".json").read_text())["parts"]:
                    self.assertAlmostEqual(volumes[part["name"]] / part["volume"], 1, delta=part["volume_tolerance"])
                source = Written(case)
                self.assertEqual([name for name in NAMED if source.counts[name] and not back.counts[name]], [])
                self.assertEqual(back.counts["PART_COMPLEX"] + back.counts["FEATURE_VOLUME_COMPLEX"], 0)

    def test_a_frame_keeps_its_guids_marks_and_assemblies(self):
        there = self.convert(EXAMPLE, "there.ifc", "--schema", "ifc4")
        back = self.to_cis2(there)
        self.assert_same(EXAMPLE, self.output)
        facts = [sorted((part["guid"], part["name"], part["class"], part["mark"], part["assembly"], part["grade"])
                        for part in self.parts(path)) for path in (EXAMPLE, self.output)]
        self.assertEqual(facts[0], facts[1])
        self.assertEqual(back.counts["FASTENER_COMPLEX"], 0)

    def test_bare_breps_come_back_parametric(self):
        names = ["a1-angles", "a1-hollow", "a2-plate", "a5-double-channel", "c3-cutouts", "c3-mitre-and-notch", "c6-holes"]
        for case in [EXAMPLE] + [CASES / f"{name}.stp" for name in names]:
            with self.subTest(case.name):
                bare = self.convert(case, "bare.ifc", "--shapes", "brep", "--cutouts", "brep")
                bare.write_text(stripped(bare.read_text(encoding="utf-8")), encoding="utf-8")
                back = self.to_cis2(bare)
                for entity in ("PART_COMPLEX", "FEATURE_VOLUME_COMPLEX", "SECTION_PROFILE_EDGE_DEFINED"):
                    self.assertEqual(back.counts[entity], 0, entity)
                volumes = {part["guid"]: part["volume"] for part in self.parts(self.output)}
                for part in self.parts(case):
                    if part["class"] != "IfcFastener":
                        self.assertAlmostEqual(volumes[part["guid"]] / part["volume"], 1, delta=1e-3, msg=part["name"])

    @unittest.skipUnless((REFERENCE / "real/cis2").is_dir(), "needs the files from other programs")
    def test_real_analysis_models_come_back(self):
        for source in sorted((REFERENCE / "real/cis2").glob("sap2000-[5i]*.stp")):
            with self.subTest(source.name):
                self.assert_same(source, self.convert(self.convert(source, "there.ifc"), "back.stp", "--verify"))


if __name__ == "__main__":
    unittest.main()
