"""Each check of bolts, just either side of its limit. The limits are those that the standards print."""
import json
import unittest

from building import rectangle
from command_line import EXAMPLE, REFERENCE
from steel import CheckTest, Steel

THREE_QUARTERS = {"diameter": 19.05, "holes": (20.64, 20.64)}


class Bolts(CheckTest):
    def test_the_example_has_only_notes(self):
        self.assertIn("Findings: 0;", self.gusset("check", EXAMPLE).stdout)

    def test_a_ply_without_its_hole(self):
        self.assert_clean(Steel().joint())
        self.assert_finds(Steel().joint(holes=(22, 0)), "check.bolt-no-hole", "lower")

    def test_a_model_without_any_holes_gets_one_line_and_its_other_checks(self):
        places = ((0, 0), (0, 60), (0, -60))
        self.assertIn("Bolts: 3", self.assert_finds(Steel().joint((0, 0), places), "check.bolt-no-hole", "bolt")["message"])
        codes = [one["code"] for one in self.findings(Steel().joint((0, 0), edge=20))]
        self.assertEqual(codes, ["check.bolt-no-hole", "check.edge-distance"])

    def test_a_hole_smaller_than_its_bolt(self):
        self.assert_clean(Steel().joint(holes=(22, 20)))
        self.assert_finds(Steel().joint(holes=(22, 19.7)), "check.bolt-hole-small", "lower")

    def test_a_hole_off_the_axis_by_more_than_its_clearance(self):
        self.assert_clean(Steel().joint(shift=1))
        self.assert_finds(Steel().joint(shift=1.3), "check.bolt-off-hole", "lower", depth=0.3)

    def test_a_bolt_must_reach_through_its_nut(self):
        self.assert_clean(Steel().joint(length=22 + 16))
        self.assert_finds(Steel().joint(length=22 + 15), "check.bolt-short", "bolt", depth=1)
        self.assert_finds(Steel().joint(length=8), "check.bolt-short", "bolt", depth=30)

    def test_edge_distance_by_en_1993_1_8(self):
        self.assert_clean(Steel().joint(edge=1.2 * 22))
        self.assert_finds(Steel().joint(edge=26.1), "check.edge-distance", "upper", depth=0.3)

    def test_edge_distance_by_aisc_for_an_inch_bolt_unless_its_standard_is_european(self):
        self.assert_clean(Steel().joint(edge=25.4, **THREE_QUARTERS))
        self.assert_finds(Steel().joint(edge=25.1, **THREE_QUARTERS), "check.edge-distance", "upper", depth=0.3)
        self.assert_clean(Steel().joint(edge=25.1, **THREE_QUARTERS), "--code", "eurocode")
        self.assert_clean(Steel().joint(edge=25.1, Bolt_standard="EN 14399-3", **THREE_QUARTERS))

    def test_a_hole_that_breaks_through_the_edge(self):
        for edge in (8, 2, 0, -5):
            found = self.assert_finds(Steel().joint(edge=edge), "check.edge-distance", "upper")
            self.assertIn("breaks through", found["message"])

    def test_a_finger_shim_may_lie_open(self):
        model = Steel()
        model.plate("upper", -10, 0, hole=22)
        model.box("shim", (-80, -80, -13), (80, 40, -10), holes=[model.block(rectangle(-11, -11, 11, 50), -14, -9)])
        model.plate("lower", -22, -13, hole=22)
        self.assert_clean(model.bolt())

    def test_a_bolt_through_nothing(self):
        model = Steel().joint()
        model.fastener(model.bolt_solids(20, 60, 22, (400, 0)), 20, name="stray")
        self.assert_finds(model, "check.unconnected", "stray")

    def test_spacing(self):
        for code, least in (("eurocode", 2.2 * 22), ("aisc", 20 * 8 / 3)):
            self.assert_clean(Steel().joint(places=((0, 0), (0, least))), "--code", code)
            self.assert_finds(Steel().joint(places=((0, 0), (0, least - 0.3))), "check.spacing", "bolt",
                              "--code", code, depth=0.3)

    def test_oversize_holes(self):
        self.assert_clean(Steel().joint(holes=(24, 22)))
        self.assert_finds(Steel().joint(holes=(24.3, 22)), "check.hole-oversize", "upper", depth=0.3)
        self.assert_finds(Steel().joint(holes=(70, 22)), "check.hole-oversize", "upper", depth=46)
        self.assert_clean(Steel().joint(holes=(25.4 * 15 / 16, 20.64), diameter=19.05))
        self.assert_finds(Steel().joint(holes=(24.1, 20.64), diameter=19.05), "check.hole-oversize", "upper")

    def beside(self, low, high):
        model = Steel().joint()
        model.box("obstacle", low, high)
        return model

    def test_room_to_turn_the_nut(self):
        self.assert_clean(self.beside((20.3, -60, -100), (30, 60, -22)))
        self.assert_finds(self.beside((19.7, -60, -100), (30, 60, -22)), "check.bolt-access", "obstacle")

    def test_room_for_the_end(self):
        self.assert_clean(self.beside((-60, -60, -70), (60, 60, -60)))
        self.assert_finds(self.beside((-60, -60, -70), (60, 60, -59)), "check.bolt-access", "obstacle")

    def test_room_to_put_it_in_from_one_side_or_the_other(self):
        def boxed_in(room):
            model = Steel()
            for name, sign, face in (("upper", 1, 0), ("lower", -1, -22)):
                levels = sorted((face, face - sign * 11))
                outline = [(-90, face - sign * 11), (90, face - sign * 11), (90, face + sign * (room + 10)),
                           (-90, face + sign * (room + 10)), (-90, face + sign * room), (80, face + sign * room),
                           (80, face), (-90, face)][::sign]
                points = ",".join(model.add(f"IFCCARTESIANPOINT(({x:f},{y:f}))") for x, y in outline + outline[:1])
                profile = model.add(f"IFCARBITRARYCLOSEDPROFILEDEF(.AREA.,$,{model.add(f'IFCPOLYLINE(({points}))')})")
                solid = model.add(f"IFCEXTRUDEDAREASOLID({profile},{model.frame((0, 100, 0), (0, -1, 0))},"
                                  f"{model.direction((0, 0, 1))},200.)")
                model.piece(name, solid, [model.rod(22, levels[0] - 1, levels[1] + 1)], entity="IFCBEAM")
            return model.bolt(name="bolt")
        self.assert_clean(boxed_in(60 + 12))
        self.assertIn("cannot be put in", self.assert_finds(boxed_in(71), "check.bolt-access", "bolt")["message"])

    def test_a_users_table_replaces_the_limits(self):
        table = self.folder / "limits.csv"
        table.write_text("Our limits\r\nCode;Bolt;Edge;Spacing;Oversize;Slot;Turning;Source\r\neurocode;0;1,5 d0;;;;;Büro\r\n",
                         encoding="cp1252")
        self.assert_clean(Steel().joint(edge=33), "--limits", table)
        found = self.assert_finds(Steel().joint(edge=32.7), "check.edge-distance", "upper", "--limits", table)
        self.assertIn("needs 33 (Büro)", found["message"])
        table.write_text("code,bolt,edge,spacing,oversize,slot,turning,source\neurocode,0,wide,,,,,\n")
        self.assertIn("limits.csv:2", self.gusset("check", "model.ifc", "--limits", table, status=3).stderr)

    @unittest.skipUnless((REFERENCE / "cases/check").is_dir(), "needs the reference cases")
    def test_the_reference_cases(self):
        for path in (REFERENCE / "cases/check").glob("*.ifc"):
            found = json.loads(self.gusset("check", path, "--json", status=1).stdout)["findings"]
            wanted = json.loads(path.with_suffix(".json").read_text())["findings"]
            self.assertEqual(len(found), len(wanted))
            for want in wanted:
                hit, = (one for one in found if set(want["parts"]) <= {part["name"] for part in one["parts"]})
                self.assertEqual(hit["code"], want["code"])
                self.assertAlmostEqual(hit["depth"], want.get("depth", hit["depth"]), delta=0.1)


if __name__ == "__main__":
    unittest.main()
