"""A curved member comes back from a B-rep as that member."""
import json
import math
import unittest

from command_line import CASES
from drafts import Cis2
from exchange import ExchangeTest

RADIUS, ANGLE = 3000, math.radians(40)
SECTIONS = ("IPE300", "UPN200", "L100X100X10", "HSS6X4X1/4", "Pipe6STD")


def on_arc(angle, is_hard):
    along, aside = RADIUS * math.sin(angle), RADIUS * (1 - math.cos(angle))
    return (along, 0, aside) if is_hard else (along, aside, 0)


def arc(draft, is_hard):
    centre, normal = ((0, 0, RADIUS), (0, -1, 0)) if is_hard else ((0, RADIUS, 0), (0, 0, 1))
    circle = draft.add("CIRCLE('',{},{})", draft.axes(centre, normal, [-x / RADIUS for x in centre]), RADIUS)
    return draft.add("TRIMMED_CURVE('',{},({}),({}),.T.,.CARTESIAN.)", circle, draft.point((0, 0, 0)),
                     draft.point(on_arc(ANGLE, is_hard)))


def chords(draft, is_hard):
    return draft.polyline([on_arc(ANGLE * i / 8, is_hard) for i in range(9)])


LENGTHS = {arc: RADIUS * ANGLE, chords: 16 * RADIUS * math.sin(ANGLE / 16)}


class Bends(ExchangeTest):
    def curved(self, name, path, is_hard, cardinal_point=5, holes=()):
        draft = Cis2()
        section = draft.add("SECTION_PROFILE(0,'{}',$,$,{},.F.)", name, str(cardinal_point))
        stock = draft.add("PART_PRISMATIC_SIMPLE_CURVED(0,'',$,$,.ROLLED.,$,{},{},$,$,{})", section,
                          draft.length(LENGTHS[path]), path(draft, is_hard))
        system = draft.system()
        part = draft.part("curved", stock, system)
        for angle in holes:
            across = (0, 1, 0) if is_hard else (-math.sin(angle), math.cos(angle), 0)
            entry = [at - 100 * way for at, way in zip(on_arc(angle, is_hard), across)]
            hole = draft.add("(FEATURE()FEATURE_VOLUME()FEATURE_VOLUME_CURVED({})FEATURE_VOLUME_HOLE()"
                             "FEATURE_VOLUME_HOLE_CIRCULAR({})STRUCTURAL_FRAME_ITEM(0,'',$))",
                             draft.polyline([(0, 0, 0), (200, 0, 0)]), draft.length(11))
            draft.cut(part, hole, draft.system(draft.axes(entry, x=across), system))
        return draft.save(self.folder)

    def assert_returns(self, source, length):
        back = self.to_cis2(self.convert(source, "faces.ifc", "--shapes", "brep", "--cutouts", "brep"))
        self.assertEqual(back.counts["SECTION_PROFILE_EDGE_DEFINED"], 0)
        self.assertEqual(back.counts["PART_PRISMATIC_SIMPLE_CURVED"], 1)
        self.assertAlmostEqual(back.all("PART_PRISMATIC_SIMPLE_CURVED")[0][7], length, delta=0.2)
        self.assertTrue(json.loads(self.gusset("compare", source, self.output, "--json").stdout)["holds"])

    def test_the_papers_curved_beam(self):
        self.assert_returns(CASES / "a4-curved.stp", 40 * 3000 * math.sin(math.radians(1.5)))

    def test_each_section_bent_each_way(self):
        for name in SECTIONS:
            for path, length in LENGTHS.items():
                for is_hard in (False, True):
                    with self.subTest(name, path=path.__name__, is_hard=is_hard):
                        self.assert_returns(self.curved(name, path, is_hard), length)

    def test_the_length_is_along_the_files_axis(self):
        self.assert_returns(self.curved("IPE300", arc, True, cardinal_point=8), LENGTHS[arc])

    def test_holes_come_back_too(self):
        for name, path, is_hard in (("IPE300", arc, False), ("IPE300", arc, True), ("IPE300", chords, False)):
            with self.subTest(name, path=path.__name__, is_hard=is_hard):
                self.assert_returns(self.curved(name, path, is_hard, holes=(0.05, ANGLE / 2, 0.65)), LENGTHS[path])
                self.assertEqual(json.loads(self.gusset("info", self.output, "--json").stdout)["counts"]["holes"], 3)


if __name__ == "__main__":
    unittest.main()
