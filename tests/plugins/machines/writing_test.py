"""What stands in the NC1 files that Gusset writes."""
import json
import math
import unittest

from command_line import CASES, EXAMPLE, REFERENCE
from fabrications import Fabrication
from pieces import BENT_WIDTH, PIECES, MachineTest, Written, drilled_plate, nc1


class FromBareFaces(MachineTest):
    def setUp(self):
        super().setUp()
        self.source = self.as_faces(self.all_pieces())
        self.files = {mark: Written(path) for mark, path in self.export(self.source).items()}

    def holes_of(self, mark):
        """Each as its face, its distance from the nearer end, and the rest of its line."""
        file = self.files[mark]
        return sorted((face, min(x, file.sizes[0] - x), *rest) for face, x, *rest in file.blocks["BO"])

    def test_each_kind_comes_back_as_the_piece_that_it_was(self):
        for mark, (text, volume) in PIECES.items():
            given = [line.strip() for line in text.splitlines()[1:]]
            self.assertEqual((self.files[mark].code, self.files[mark].quantity), (given[7], int(given[5])))
            self.assertAlmostEqual(self.files[mark].sizes[0], float(given[8]), delta=0.1, msg=mark)
        for part in self.info("out")["parts"]:
            self.assertAlmostEqual(part["volume"] / PIECES[part["name"]][1], 1, delta=1e-3, msg=part["name"])
        self.gusset("compare", "in", "out")

        self.assertEqual([(face, x, size) for face, x, _, size, *_ in self.holes_of("coped")],
                         [("o", 600, 18), ("u", 900, 18), ("v", 50, 22), ("v", 50, 22)])
        self.assertEqual([row[3] for row in self.files["coped"].blocks["AK"] if row[3]], [-12])
        self.assertEqual(self.holes_of("angle"), [("u", 200, 38, 14), ("v", 40, 55, 18)])
        self.assertEqual(sorted(abs(angle) for angle in self.files["mitred"].angles), [0, 0, 30, 45])
        self.assertRegex(self.files["sunk"].text, r"50\.00s +32\.00 +7\.00")
        self.assertEqual(sorted(abs(angle) for row in self.files["bevelled"].blocks["AK"] for angle in row[4::2]), [30, 45])
        self.assertAlmostEqual(self.files["bent"].sizes[1], BENT_WIDTH, delta=0.02)
        self.assertEqual([abs(value) for value in self.files["bent"].blocks["KA"][0][-2:]], [90, 10])
        self.assertIn("10rcoped", self.files["coped"].text)

    def test_the_k_factor_sets_the_flat_width(self):
        flat = Written(self.export(self.source, "--k-factor", "0.5", "--verify")["bent"])
        self.assertAlmostEqual(flat.sizes[1], 130 + math.pi / 2 * 13, delta=0.02)
        self.assertIn("K-FACTOR 0.5", flat.remarks)
        self.gusset("convert", self.source, "-o", "out", "--to", "nc1", "--k-factor", "4", status=2)


class FromModels(MachineTest):
    def test_the_files_agree_with_the_pieces(self):
        files = {mark: Written(path) for mark, path in self.export(EXAMPLE, "--verify").items()}
        pieces = json.loads(self.gusset("info", EXAMPLE, "--json", "--pieces").stdout)["pieces"]
        self.assertEqual(len(files), len(pieces))
        for piece in pieces:
            file = files[piece["mark"]]
            self.assertEqual((file.quantity, len(file.blocks.get("BO", []))), (piece["quantity"], len(piece["holes"])))
            self.assertAlmostEqual(file.sizes[0], piece["length"], delta=0.01)
        # AISC's W21X44.
        self.assertEqual(files["B1"].sizes[1:5], [525.78, 165.1, 11.43, 8.89])
        self.assertNotIn("KO", files["B1"].blocks)

    def test_every_cutout_of_the_papers_is_written(self):
        self.assertEqual(len(self.export(CASES / "c3-cutouts.stp", "--verify")), 56)

    def test_derived_holes_and_guesses_are_owned_up_to(self):
        for path in self.export(CASES / "c1-assembly.stp").values():
            self.assertIn("HOLES DERIVED FROM BOLTS", Written(path).remarks)
        self.assertIn("derived from bolts: 3.", self.said)
        self.assertIn("GUESS", Written(next(iter(self.export(CASES / "a3-decking.stp").values()))).remarks)
        self.assertIn("on a guess: 1.", self.said)
        self.assertIn("HOLES LEFT OUT", Written(self.export(CASES / "c6-holes.stp", "--no-holes")["BP2"]).remarks)

    def test_a_tapped_and_a_plain_hole_make_two_pieces(self):
        source = self.saved({"plain": drilled_plate(""), "tapped": drilled_plate("g")})
        files = [Written(path) for path in self.export(source, "--verify").values()]
        self.assertEqual(sorted((file.quantity, "50.00g" in file.text) for file in files), [(1, False), (1, True)])
        self.assertIn("threaded holes", self.gusset("check", source, status=1).stdout)

    def test_a_filter_that_takes_the_bolts_leaves_the_warning_of_them(self):
        files = self.export(EXAMPLE, "--no-drill", "--only", "class:Beam")
        self.assertIn("NOT DRILLED FOR BOLTS", Written(files["B1"]).remarks)

    def test_a_model_is_an_analysis_model_only_if_half_of_it_is_analysed(self):
        for quantity, is_analysis in ((1, True), (20, False)):
            plates = self.saved({"pad": nc1("pad", "B", (200, 100, 0, 0, 10, 0), quantity=quantity)}, f"in{quantity}")
            files = self.export(CASES / "d-analysis.stp", "--with", plates)
            self.assertEqual("ANALYSIS MODEL" in Written(files["pad"]).remarks, is_analysis)

    def test_the_phase_is_the_one_that_the_model_states(self):
        model = Fabrication()
        model.state(model.plate("end", 180, 340, (0, 0, 0), (15, 0, 0)), "Tekla Common", {"Phase": "7"})
        source = model.assemble("A1").write(self.folder / "phased.ifc")
        self.assertEqual(Written(self.export(source)["end"]).header[2], "7")

    def test_a_curved_member_gets_no_file(self):
        self.assertEqual(self.export(CASES / "a4-curved.stp", status=1), {})
        self.assertIn("without a file: 1 (curved)", self.said)

    def test_the_proof_stops_a_pocket_that_no_contour_can_give(self):
        # A square pocket 4 deep, in place of a blind hole.
        source = self.convert(self.saved({"a": PIECES["sunk"][0], "b": PIECES["rod"][0]}), "a.ifc")
        lines = source.read_text().splitlines()
        circle = next(line for line in lines if "IFCCIRCLEPROFILEDEF" in line and line.endswith(",6.);"))
        square = circle.replace("CIRCLE", "RECTANGLE").replace(",6.);", ",12.,30.);")
        self.assertEqual(list(self.export(self.changed(source, {circle: square}), status=1)), ["rod"])
        self.assertIn("cannot describe", self.report)

    def test_a_salvaged_model_gets_no_files(self):
        (self.folder / "cut.stp").write_bytes(EXAMPLE.read_bytes()[:-3000])
        self.assertEqual(self.export("cut.stp", "--salvage", status=1), {})

    def test_a_salvaged_model_gets_no_files_as_part_of_another(self):
        (self.folder / "cut.stp").write_bytes(EXAMPLE.read_bytes()[:-3000])
        self.assertEqual(self.export(CASES / "a2-plate.stp", "--with", "cut.stp", "--salvage", status=1), {})


@unittest.skipUnless(REFERENCE.is_dir(), "needs the real files")
class RealFiles(MachineTest):
    def test_teklas_end_plate_has_its_holes_and_its_nuts_have_no_files(self):
        files = self.export(REFERENCE / "real/ifc/steel/tekla18-schependomlaan.ifc", status=1)
        plate = Written(files["P11"])
        self.assertEqual((plate.sizes[:2], [row[3] for row in plate.blocks["BO"]]), ([210, 220], [22] * 4))
        self.assertFalse(any("MOER" in Written(path).header[6] for path in files.values()))

    def test_stiffeners_are_scribed_on_request(self):
        source = REFERENCE / "real/ifc/steel/tekla18-schependomlaan.ifc"
        files = [Written(path) for path in self.export(source, "--scribe", "--no-stamp", status=1).values()]
        self.assertEqual({row[0] for file in files if file.code == "I" for row in file.blocks.get("KO", [])}, set("vh"))
        self.assertFalse(any("SI" in file.blocks for file in files))

    def test_holes_that_lie_half_a_millimetre_apart_make_two_pieces(self):
        files = self.export(REFERENCE / "real/rebuilt/sculpture.stp", status=1)
        self.assertEqual([Written(files[name]).quantity for name in ("a31", "a31~2")], [2, 2])


if __name__ == "__main__":
    unittest.main()
