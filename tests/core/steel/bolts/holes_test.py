"""Which steel is drilled for a bolt, and how."""
import math
import unittest

from building import rectangle
from joints import DrillTest, Joints, disc, polygon

INCH = 25.4


def lap(hole_area):
    return {"upper": hole_area * 10, "lower": hole_area * 12}


def sunk(top, hole):
    """What a cone of 90° takes beyond its hole."""
    depth = (top - hole) / 2
    return math.pi * depth * (top ** 2 + top * hole + hole ** 2) / 12 - disc(hole) * depth


class Sizes(DrillTest):
    def test_standard_clearances(self):
        # EN 1090-2 table 11, and AISC 360 table J3.3.
        for bolt, hole in ((12, 13), (14, 15), (16, 18), (24, 26), (27, 30), (INCH * 3 / 4, INCH * 13 / 16),
                           (INCH * 5 / 8, INCH * 11 / 16)):
            with self.subTest(bolt):
                self.assert_taken(Joints().lap().bolt(bolt), lap(disc(hole)))
                self.assert_told("drill.clearance")

    def test_the_stated_size_wins(self):
        self.assert_taken(Joints().lap().bolt(Bolt_hole_diameter=24, Nut_count=1), lap(disc(24)))
        self.assert_told("drill.clearance", False)

    def test_a_bolt_without_a_stated_size_is_measured(self):
        joints = Joints().lap()
        joints.fastener([joints.block(polygon(12, 8), -50, 0), joints.block(polygon(6, 14), 0, 10)])
        self.assert_taken(joints, lap(disc(18)))

    def test_slots_run_the_stated_way(self):
        # The plates end at x = ±100, so a slot along x breaks out of them, and one along y does not.
        for key, breaks_out in (("Slotted_hole_x", True), ("Slotted_hole_y", False)):
            joints = Joints().lap()
            joints.fastener(joints.bolt_solids(20, 60, 22, (80, 0)), 20, Bolt_hole_diameter=22, Nut_count=1, **{key: 40})
            area = disc(22) / 2 + 22 * 40 if breaks_out else disc(22) + 22 * 40
            self.assert_taken(joints, lap(area))
            self.assert_told("drill.slots")

    def test_only_the_ply_in_which_the_slot_is_drawn_is_slotted(self):
        joints = Joints().lap()
        slot = [(x + math.copysign(10, x), y) for x, y in polygon(14, 11)]
        solids = joints.bolt_solids(20, 60, 22) + [joints.rod(22, -10, 0), joints.block(slot, -22, -10)]
        joints.fastener(solids, 20, Bolt_hole_diameter=22, Slotted_hole_x=20, Nut_count=1)
        self.assert_taken(joints, {"upper": disc(22) * 10, "lower": (disc(22) + 22 * 20) * 12})
        self.assert_told("drill.slots", False)

    def test_a_drawn_cone_is_countersunk(self):
        joints = Joints().lap()
        head = joints.faces(polygon(24, 10), polygon(24, 18), -8, 0)
        joints.fastener([joints.rod(20, -60, -8), head, joints.block(polygon(6, 18), -38, -22)], 20)
        self.assert_taken(joints, {"upper": disc(22) * 10 + sunk(36, 22), "lower": disc(22) * 12})
        self.assert_told("drill.countersink", False)

    def test_a_countersunk_standard_is_sunk_on_the_side_of_the_head(self):
        joints = Joints().lap().bolt(16, Bolt_standard="7991", Bolt_hole_diameter=18, Nut_count=1)
        self.assert_taken(joints, {"upper": disc(18) * 10 + sunk(32, 18), "lower": disc(18) * 12})
        self.assert_told("drill.countersink")


class Plies(DrillTest):
    def test_bare_faces_at_any_angle(self):
        for output in ("out.ifc", "out.stp"):
            self.assert_taken(Joints(turn=31).lap().bolt(), lap(disc(22)), "--drill", "--no-recognise", output=output)

    def test_a_skew_bolt(self):
        joints = Joints()
        joints.plate("plate", -40, -30)
        joints.bolt(length=100, grip=70, frame=joints.frame((0, 0, 0), z=(0, 0.28, 0.96)))
        self.assert_taken(joints, {"plate": disc(22) * 10 / 0.96})

    def test_steel_at_the_head_or_the_tail_is_not_drilled(self):
        for grip in (22, None):
            joints = Joints().lap().bolt(grip=grip)
            joints.plate("above", 4, 9)
            joints.plate("beyond", -58, -52)
            self.assert_taken(joints, {**lap(disc(22)), "above": 0, "beyond": 0})
            self.assert_told("drill.stuck")

    def test_a_small_pack_is_a_ply(self):
        joints = Joints().lap().bolt(grip=28)
        joints.part("pack", joints.block(rectangle(-16, -16, 16, 16), -28, -22))
        self.assert_taken(joints, {**lap(disc(22)), "pack": disc(22) * 6})

    def test_an_open_slot_is_no_hole(self):
        for end in (-0.01, 0.01):
            joints = Joints().lap().bolt(grip=25)
            comb = [(-60, -40), (60, -40), (60, 40), (12, 40), (12, end), (-12, end), (-12, 40), (-60, 40)]
            joints.part("shim", joints.block(comb, -25, -22))
            self.assert_taken(joints, {**lap(disc(22)), "shim": disc(22) * 3 / 2}, delta=3)

    def test_both_walls_of_a_tube(self):
        joints = Joints()
        tube = joints.extruded(joints.add("IFCRECTANGLEHOLLOWPROFILEDEF(.AREA.,$,$,100.,100.,5.,$,$)"), -300, 600)
        joints.part("tube", tube, "IFCBEAM", frame=joints.frame((0, 0, -50), z=(0, 1, 0)))
        self.assert_taken(joints.bolt(length=130, grip=100), {"tube": 2 * 5 * disc(22)})

    def test_a_bolt_with_a_hole_in_one_ply_is_only_reported(self):
        joints = Joints().bolt()
        joints.plate("upper", -10, 0, hole=22)
        joints.plate("lower", -22, -10)
        self.assert_taken(joints, lap(0))
        self.assert_told("drill.partly")

    def test_a_washer_with_a_hole_is_no_ply(self):
        joints = Joints().lap().bolt(grip=25)
        ring = joints.add("IFCCIRCLEHOLLOWPROFILEDEF(.AREA.,$,$,18.5,8.)")
        joints.part("washer", joints.extruded(ring, -25, 3))
        self.assert_taken(joints, {**lap(disc(22)), "washer": 0})

    def test_studs_drill_nothing(self):
        self.assert_taken(Joints().lap().bolt(grip=None, name="Shear studs D=20"), lap(0))

    def test_only_steel_is_drilled(self):
        joints = Joints().bolt()
        joints.plate("upper", -10, 0)
        joints.plate("lower", -22, -10, entity="IFCSLAB", material=joints.add("IFCMATERIAL('C30/37',$,'Concrete')"))
        self.assert_taken(joints, {"upper": disc(22) * 10, "lower": 0})

    def test_a_bolt_that_ends_in_a_thick_ply_is_reported(self):
        joints = Joints().bolt(length=40, grip=None)
        joints.plate("cover", -10, 0)
        joints.plate("block", -90, -10)
        self.assert_taken(joints, {"cover": disc(22) * 10, "block": 0})
        self.assert_told("drill.stuck")

    def test_a_bolt_that_is_there_twice_makes_one_hole(self):
        self.assert_taken(Joints().lap().bolt().bolt(), lap(disc(22)))
        self.assertIn("bolts: 2, in 2 parts", self.report)


class OnlyHoles(DrillTest):
    def base_plate(self, **stated):
        joints = Joints()
        joints.plate("base", -20, 0)
        places = rectangle(-60, -60, 60, 60)
        joints.fastener([joints.block(polygon(12, 12, at), -20, 0.1) for at in places], 20, **stated)
        joints.part("anchor", joints.rod(20, -400, 60, places[0]), "IFCMEMBER")
        joints.part("nut", joints.block(polygon(6, 17, places[0]), -1, 16), "IFCMEMBER")
        return joints

    def test_become_holes_and_spare_the_anchor(self):
        for stated in ({"Bolt_hole_diameter": 24, "Nut_count": 0}, {}):
            self.assert_taken(self.base_plate(**stated), {"base": 4 * 20 * disc(24), "anchor": 0, "nut": 0})
            self.assertNotIn("IFCMECHANICALFASTENER(", (self.folder / "out.ifc").read_text())

    def test_are_no_bolts_without_drilling(self):
        source = self.saved(self.base_plate(Bolt_hole_diameter=24, Nut_count=0))
        self.assertEqual(self.info(source)["counts"]["bolts"], 0)
        counts = self.info(self.run_convert(source, "out.stp", "--verify"))["counts"]
        self.assertEqual((counts["bolts"], counts["holes"]), (0, 4), "CIS/2 has no such fastener, so they are cut")
        self.assert_told("drill.stated")
        self.run_convert(source, "out.ifc")
        self.assertIn("does not cut: 4.", self.report)

    def test_a_short_one_is_blind(self):
        joints = Joints()
        joints.plate("block", -60, 0)
        joints.fastener([joints.rod(18, -25, 0)], 16, Bolt_hole_diameter=18)
        self.assert_taken(joints, {"block": 25 * disc(18)})

    def test_one_in_the_air_is_reported(self):
        joints = Joints().lap()
        joints.fastener([joints.rod(18, 100, 110)], 16, Bolt_hole_diameter=18)
        self.assert_taken(joints, lap(0))
        self.assert_told("drill.no-steel")


if __name__ == "__main__":
    unittest.main()
