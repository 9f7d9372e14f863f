"""A model against NC1 files that are spoilt in known ways."""
import json
import unittest

from pieces import PIECES, MachineTest, Written, drilled_plate, nc1

TEXTS = {mark: PIECES[mark][0] for mark in ("coped", "angle", "gusset", "tube")}


class Comparing(MachineTest):
    def setUp(self):
        super().setUp()
        self.model = self.convert(self.saved(TEXTS, "source"), "model.ifc")

    def findings_on(self, status=1, **changed):
        files = self.saved({mark: text for mark, text in (TEXTS | changed).items() if text},
                           f"in{len(list(self.folder.iterdir()))}")
        ran = self.gusset("compare", self.model, files, "--json", status=status)
        found = json.loads(ran.stdout)["differences"]
        return [(one["name"], one["verdict"], one["detail"]) for one in found if one["verdict"] != "equal"]

    def test_a_piece_turned_end_for_end_or_under_another_mark_is_the_same(self):
        turned = nc1("other", "M", (800, 120, 80, 5, 5, 10), "BO|v 700 60 20|h 700 60 20|o 400 40 12",
                     "IK|u 200 25 0|200 55 0|300 55 0|300 25 0|200 25 0")
        self.assertEqual(self.findings_on(status=0, tube=turned), [])

    def test_missing_and_extra(self):
        found = self.findings_on(angle="", rod=PIECES["rod"][0])
        self.assertEqual([one[:2] for one in found], [("angle", "missing"), ("rod", "extra")])

    def test_a_wrong_quantity(self):
        found = self.findings_on(coped=TEXTS["coped"].replace("  3\n", "  2\n"))
        self.assertEqual(found, [("coped", "missing", "its quantity is 2, not 3")])

    def test_the_wrong_hand(self):
        mirrored = TEXTS["angle"].replace("v 40 ", "v 460 ").replace("u 200 ", "u 300 ")
        self.assertIn("wrong hand", self.findings_on(angle=mirrored)[0][2])

    def test_a_hole_that_has_moved(self):
        found = self.findings_on(gusset=TEXTS["gusset"].replace("v 200 60", "v 200 62"))
        self.assertRegex(found[0][2], "^the hole (100|200) mm from its start has moved by 2 mm$")

    def test_a_hole_that_has_moved_by_just_over_the_tolerance(self):
        self.assertIn("moved by 0.6 mm", self.findings_on(angle=TEXTS["angle"].replace("v 40 55", "v 40 55.6"))[0][2])

    def test_a_wrong_length_grade_or_drill(self):
        found = self.findings_on(angle=TEXTS["angle"].replace("  500\n", "  505\n"), tube=TEXTS["tube"].replace("S355", "S235"),
                                 gusset=TEXTS["gusset"].replace("60 22", "60 21"))
        details = {name: detail for name, _, detail in found}
        self.assertIn("505 mm long, not 500", details["angle"])
        self.assertIn("S235, not S355", details["tube"])
        self.assertIn("Ø21, not Ø22", details["gusset"])

    def test_what_a_saw_reads_and_no_solid_shows(self):
        coped = TEXTS["coped"]
        for text, told in ((coped.replace("  2000\n", "  2100\n", 1), "gives its length as 2100 mm, not 2000"),
                           (coped.replace("S355", "S35"), "its grade is S35, not S355"),
                           (coped.replace("EN\n", "BO\n  v 2500 100 22\nEN\n"), "could not be read")):
            self.assertNotEqual(text, coped)
            self.assertIn(told, self.findings_on(coped=text)[0][2])

    def test_a_plate_that_is_thinner_by_less_than_the_tolerance(self):
        model = self.saved({"pad": nc1("pad", "B", (200, 100, 0, 0, 25.4, 0))}, "inch")
        files = self.saved({"pad": nc1("pad", "B", (200, 100, 0, 0, 25, 0))}, "metric")
        self.assertIn("25 mm thick, not 25.4", self.gusset("compare", model, files, status=1).stdout)

    def test_a_new_thread_is_a_change_to_export(self):
        old, new = (self.convert(self.saved({"P1": drilled_plate(kind)}, "in" + kind), f"plate{kind}.ifc") for kind in ("", "g"))
        self.assertEqual(list(self.export(new, "--changed-since", old)), ["P1"])

    def test_a_new_thread_shows_between_two_models_that_describe_their_holes(self):
        plain, tapped = (self.saved({"P1": drilled_plate(kind)}, "in" + kind) for kind in ("", "g"))
        old, new = self.convert(plain, "old.ifc"), self.convert(tapped, "new.ifc")
        self.assertIn("threaded holes: 1, not 0", self.gusset("compare", old, new, status=1).stdout)
        self.gusset("compare", new, self.convert(tapped, "new.stp"))

    def test_a_thread_comes_through_ifc_without_openings(self):
        model = self.convert(self.saved({"P1": drilled_plate("g")}), "solid.ifc", "--cutouts", "boolean")
        self.assertRegex(self.export(model, "--verify")["P1"].read_text(), r"v +50\.0+u? +50\.0+g +20")

    def test_no_file_is_written_where_it_is_unknown_which_hole_is_tapped(self):
        plate = nc1("P1", "B", (200, 100, 0, 0, 10, 0), "BO|v 50 50g 20|v 150 50 20")
        model = self.convert(self.saved({"P1": plate}), "solid.ifc", "--cutouts", "boolean")
        refusal = self.gusset("convert", model, "--to", "nc1", "-o", "out", status=1).stderr
        self.assertIn("are tapped, and the file does not say which", refusal)
        self.assertEqual(list(self.folder.glob("out/*.nc1")), [])

    def test_all_of_a_grade_with_a_slash_counts(self):
        mild, strong = (self.saved({"P1": drilled_plate(grade=f"{name}/Z25")}, name) for name in ("S235JR", "S460NL"))
        self.assertIn("S460NL/Z25, not S235JR/Z25", self.gusset("compare", mild, strong, status=1).stdout)

    def test_only_teklas_prefix_of_a_grade_does_not_count(self):
        files = self.export(self.saved({"P1": drilled_plate(grade="STEEL/A572/50")}), "--verify")
        self.assertEqual(Written(files["P1"]).header[4], "A572/50")

    def test_another_mark_is_told(self):
        files = self.saved(TEXTS | {"angle": TEXTS["angle"].replace("angle", "Z9")})
        self.assertIn("under the mark Z9", self.gusset("compare", self.model, files).stdout)

    def test_a_broken_file_fails_it(self):
        self.assertIn("unproven", [one[1] for one in self.findings_on(spare="ST\n")])


if __name__ == "__main__":
    unittest.main()
