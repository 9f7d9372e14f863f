"""What compare and --verify say of all that is no solid, and of what is left out."""
import json
import unittest

from building import Building, rectangle
from command_line import CASES, EXAMPLE, CommandLineTest

LOSSES = CASES / "losses"


class WholeModel(CommandLineTest):
    def differences(self, first, second):
        found = json.loads(self.gusset("compare", first, second, "--json", status=1).stdout)["differences"]
        return {(each["kind"], each["name"]): each for each in found}

    def proof(self, source, name, *options, status=0):
        self.output = self.gusset("convert", source, "-o", name, "--verify", "--report", "r.json", *options, status=status).stdout
        return json.loads((self.folder / "r.json").read_text(encoding="utf-8"))["proof"]

    def test_revised_welds_and_a_plate_in_another_assembly(self):
        sources = (LOSSES / "welds.stp", LOSSES / "welds-revised.stp")
        exports = tuple(self.convert(source, f"{number}.ifc") for number, source in enumerate(sources))
        for pair in sources, exports, (sources[0], exports[1]):
            found = self.differences(*pair)
            self.assertIn('weld size "6" became "12"', found["weld", "Fillet"]["detail"])
            self.assertIn('"shop" became "on site"', found["weld", "Groove"]["detail"])
            self.assertIn('assembly "B1" became "B2"', found["part", "p1"]["detail"])

    def test_a_move_on_the_map_and_a_property(self):
        (found,) = self.differences(LOSSES / "rich.ifc", LOSSES / "rich-moved-on-map.ifc").values()
        self.assertLessEqual({"map-position", "property"}, set(found["differs"]))
        self.assertIn('EXC "EXC3" became "EXC2"', found["detail"])

    def test_what_is_not_steel_is_not_left_out_as_asked(self):
        proof = self.proof(LOSSES / "steel-left-out.ifc", "x.stp")
        self.assertEqual(proof["counts"]["part"]["not-steel"], 1)
        self.assertIn("1 not steel", self.output)
        self.assertNotIn("as asked", self.output)

    def test_a_guess_that_a_part_is_not_steel_fails_the_proof(self):
        building = Building("Shed")
        building.prism("IFCMEMBER", "Angle", [(0, 0), (100, 0), (100, 8), (8, 8), (8, 60), (0, 60)], 0, 2000)
        building.layers(building.wall("Wall", (0, 0), (4000, 0)), ("Concrete", 100))
        building.prism("IFCCOLUMN", "Post", rectangle(0, 0, 200, 200), 0, 3000)
        proof = self.proof(building.write(self.folder / "shed.ifc"), "x.stp", status=1)
        self.assertEqual({each["name"]: each["verdict"] for each in proof["differences"] if each["kind"] == "part"},
                         {"Wall": "not-steel", "Post": "missing"})

    def test_what_the_schema_cannot_hold_fails_and_names_one_that_can(self):
        proof = self.proof(CASES / "d-analysis.stp", "x.ifc", "--schema", "ifc2x", status=1)
        self.assertEqual(proof["counts"]["node"]["not-held"], proof["counts"]["node"]["total"])
        self.assertRegex(self.output, "this schema cannot hold it; IFC.* can")
        self.assertNotIn("as asked", self.output)
        self.gusset("convert", CASES / "d-analysis.stp", "-o", "x.ifc", "--schema", "ifc2x", "--strict", status=1)

    def test_a_filter_is_as_asked(self):
        proof = self.proof(EXAMPLE, "x.ifc", "--only", "mark:B1", "--bolts", "none")
        self.assertEqual({each["verdict"] for each in proof["differences"]}, {"as-asked"})

    def test_holes_that_only_recognition_finds_can_be_left_out(self):
        faces = self.convert(CASES / "c6-holes.stp", "faces.ifc", "--shapes", "brep", "--cutouts", "brep")
        self.assertGreater(self.proof(faces, "x.ifc", "--no-holes")["counts"]["part"]["as-asked"], 0)

    def test_a_property_that_shares_its_name_with_an_empty_one_is_kept(self):
        building = Building("Twice")
        building.properties(building.wall("Wall", (0, 0), (3000, 0)), "Identity", Title="IFCLABEL('')", Other="IFCLABEL('Bar')")
        source = self.changed(building.write(self.folder / "in.ifc"), {"'Other'": "'Title'"})
        self.assertEqual(self.proof(source, "x.ifc")["differences"], [])
        self.assertIn("'Bar'", (self.folder / "x.ifc").read_text(encoding="utf-8"))

    def test_a_guessed_shape_is_marked_in_the_proof_and_on_its_sheet(self):
        source = CASES / "shapes/placement-without-point.ifc"
        (found,) = self.proof(source, "x.ifc")["differences"]
        self.assertTrue(found["guessed"])
        self.assertIn("1 with a guessed shape", self.output)
        self.assertIn("rests on a guess", self.convert(source, "x.svg").read_text(encoding="utf-8"))


if __name__ == "__main__":
    unittest.main()
