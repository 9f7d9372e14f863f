"""A cut comes back from IFC as the one cut that it was, whether or not the file states its sizes."""
import json
import random
import shutil
import subprocess
import sys
import unittest

from command_line import CASES, REFERENCE
from drafts import Cis2
from exchange import ExchangeTest, Written
from random_frame import RandomFrame
from round_trip_test import stripped

FORMS = ((), ("--cutouts", "boolean"), ("--cutouts", "brep"), ("--shapes", "brep", "--cutouts", "brep"), ("--view", "em11"))


class Copes(ExchangeTest):
    def counts(self, path):
        counts = json.loads(self.gusset("info", path, "--json").stdout)["counts"]
        return counts["cutouts"], counts["holes"]

    def there(self, source, form, is_bare):
        there = self.convert(source, "there.ifc", *form)
        if is_bare:
            there.write_text(stripped(there.read_text(encoding="utf-8")), encoding="utf-8")
        return there

    def notches(self, path):
        """The edge, the end, the length, the depth and the radius of each that is cut."""
        written = Written(path)
        numbers = [number for number, text in written.instances.items() if "FEATURE_VOLUME_PRISMATIC_NOTCH" in text]
        kinds = dict(zip(numbers, written.all("FEATURE_VOLUME_PRISMATIC_NOTCH")))
        cuts = [kinds[cut[4]] for cut in written.all("LOCATED_FEATURE_FOR_LOCATED_PART") if cut[4] in kinds]
        return sorted((*cut[3:5], *(0 if size == "$" else round(size + 1e-4, 1) for size in cut[6:9])) for cut in cuts)

    def assert_returns(self, source, forms=FORMS):
        for form in forms:
            for is_bare in (False, True):
                with self.subTest(source.name, form=form, is_bare=is_bare):
                    back = self.convert(self.there(source, form, is_bare), "back.stp")
                    self.assertEqual(self.counts(back), self.counts(source))
                    self.assertEqual(self.notches(back), self.notches(source))

    def test_one_cope_is_one_notch(self):
        self.assertEqual(self.notches(CASES / "losses/one-cope.stp"), [(".TOP_EDGE.", ".END_FACE.", 111.3, 28.9, 12.7)])
        self.assert_returns(CASES / "losses/one-cope.stp")

    def test_copes_in_inches(self):
        self.assert_returns(CASES / "losses/inch-copes.stp")

    @unittest.skipUnless(shutil.which("pdftotext"), "needs pdftotext")
    def test_the_sheet_gives_the_radius(self):
        for is_bare in (False, True):
            sheet = self.convert(self.there(CASES / "losses/one-cope.stp", (), is_bare), "sheet.pdf")
            words = subprocess.run(["pdftotext", sheet, "-"], capture_output=True, text=True, check=True).stdout.split()
            self.assertEqual([word for word in words if word[0] == "R" and word[1:2].isdigit()], ["R12.7"])

    def test_the_radius_may_run_out_through_the_flange_or_the_fillet(self):
        draft, chance = Cis2(), random.Random(1)
        for number in range(60):
            name = chance.choice(("W21X44", "W12X22", "IPE300", "HEB200", "C10X20", "UPN200"))
            section = draft.add("SECTION_PROFILE(0,'{}',$,$,8,.F.)", name)
            system = draft.system()
            part = draft.part(f"B{number}", draft.member(section, draft.length(2000 + number)), system)
            radius = chance.choice((5, 10, 12.7, 20))
            for end in ("START", "END"):
                sizes = (round(chance.uniform(60, 140), 1), round(chance.uniform(radius + 1, 45), 1), radius)
                notch = draft.add("FEATURE_VOLUME_PRISMATIC_NOTCH(0,'',$,.TOP_EDGE.,.{}_FACE.,.T.,{},{},{})", end,
                                  *map(draft.length, sizes))
                draft.cut(part, notch, draft.system(parent=system))
        self.assert_returns(draft.save(self.folder), FORMS[:3])

    def test_a_stated_cut_that_the_solid_lacks_gives_way(self):
        for form in FORMS[:3]:
            for wrong in ("111.9", "150."):
                there = self.convert(CASES / "losses/one-cope.stp", "there.ifc", *form)
                back = self.convert(self.changed(there, {"IFCLENGTHMEASURE(111.3)": f"IFCLENGTHMEASURE({wrong})"}), "back.stp")
                self.assertEqual(self.notches(back), [(".TOP_EDGE.", ".END_FACE.", 111.3, 28.9, 12.7)])

    def test_a_stated_cut_keeps_its_kind(self):
        # A chamfer of the whole depth takes the same steel as a mitre.
        draft = Cis2()
        system = draft.system()
        part = draft.part("B", draft.member(draft.rectangle(200, 100), draft.length(1000)), system)
        chamfer = draft.add("FEATURE_VOLUME_PRISMATIC_CHAMFER(0,'',$,.TOP_EDGE.,.END_FACE.,.T.,{},{})",
                            draft.length(80), draft.length(200))
        draft.cut(part, chamfer, draft.system(parent=system))
        back = self.to_cis2(self.convert(draft.save(self.folder), "there.ifc"))
        self.assertEqual([cut[6:8] for cut in back.all("FEATURE_VOLUME_PRISMATIC_CHAMFER")], [[80, 200]])

    def test_a_countersunk_hole_stays_one_cut(self):
        draft = Cis2()
        system = draft.system()
        part = draft.part("B", draft.member(draft.rectangle(100, 20), draft.length(300)), system)
        face = draft.system(draft.axes((150, -10, 0), x=(0, 1, 0)), system)
        hole = draft.add("(FEATURE()FEATURE_VOLUME()FEATURE_VOLUME_CURVED({})FEATURE_VOLUME_HOLE()"
                         "FEATURE_VOLUME_HOLE_CIRCULAR({})STRUCTURAL_FRAME_ITEM(0,'',$))",
                         draft.polyline([(0, 0, 0), (20, 0, 0)]), draft.length(11))
        draft.cut(part, hole, face)
        radian = draft.add("(NAMED_UNIT(*)PLANE_ANGLE_UNIT()SI_UNIT($,.RADIAN.))")
        bolt = draft.add("(FASTENER('8.8')FASTENER_SIMPLE({},{})FASTENER_SIMPLE_BOLT($,$,$,$)FASTENER_SIMPLE_COUNTERSUNK({},{})"
                         "STRUCTURAL_FRAME_ITEM(0,'M20',$)STRUCTURAL_FRAME_PRODUCT($))", draft.length(20), draft.length(60),
                         draft.add("PLANE_ANGLE_MEASURE_WITH_UNIT(PLANE_ANGLE_MEASURE(1.570796),{})", radian), draft.length(8))
        draft.joint("J", draft.add("JOINT_SYSTEM_MECHANICAL(0,'',$,.SHOP_PROCESS.,({}),{})", draft.point((0, 0, 0)),
                                   draft.add("FASTENER_MECHANISM(0,'',$,$,'0',({}))", bolt)), face)
        again = self.convert(self.convert(draft.save(self.folder), "there.ifc"), "again.ifc", "--verify")
        self.assertEqual(Written(again).counts["IFCOPENINGELEMENT"], 1)
        self.assertIn("'CountersinkDepth',$,IFCLENGTHMEASURE(8.)", again.read_text(encoding="utf-8"))

    def test_random_frames_keep_their_cuts(self):
        for seed in range(4):
            source = RandomFrame(random.Random(seed), 60).draft.save(self.folder)
            self.assertEqual(self.counts(self.convert(self.convert(source, "there.ifc"), "back.stp")), self.counts(source))

    @unittest.skipUnless((REFERENCE / "tools/make-distinct").exists(), "needs the reference tools")
    def test_a_frame_of_distinct_parts_keeps_its_cuts(self):
        source = self.folder / "distinct.stp"
        for options in (("--seed", "1"), ("--seed", "2", "--braces")):
            subprocess.run([sys.executable, "-B", REFERENCE / "tools/make-distinct", "1000", source, *options], check=True)
            self.assertEqual(self.counts(self.convert(self.convert(source, "there.ifc"), "back.stp")), self.counts(source))


if __name__ == "__main__":
    unittest.main()
