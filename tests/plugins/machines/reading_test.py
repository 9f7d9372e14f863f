"""NC1 files as models."""
import json
import math
import shutil
import unittest

from command_line import REFERENCE
from pieces import BEAM, BEAM_AREA, COPE, PIECES, MachineTest, disc, nc1, outline, rectangle

REAL = REFERENCE / "real/nc1"


class Reading(MachineTest):
    def volume_of(self, text):
        (self.folder / "one.nc1").write_bytes(text if isinstance(text, bytes) else text.encode())
        return self.info("one.nc1")["parts"][0]["volume"]

    def refusal_of(self, text):
        (self.folder / "one.nc1").write_text(text)
        return self.gusset("info", "one.nc1", status=3).stderr

    def test_each_kind_has_its_volume_and_quantity_and_none_overlaps(self):
        parts = self.info(self.all_pieces())["parts"]
        self.assertEqual(len(parts), len(PIECES) + 2)
        for part in parts:
            self.assertAlmostEqual(part["volume"] / PIECES[part["name"]][1], 1, delta=2e-4, msg=part["name"])
        for i, a in enumerate(parts):
            for b in parts[:i]:
                self.assertTrue(any(a["box"][0][k] > b["box"][1][k] or b["box"][0][k] > a["box"][1][k] for k in range(2)))

    def test_they_go_on_to_other_formats(self):
        source = self.all_pieces()
        for name in ("a.ifc", "a.stp"):
            self.gusset("convert", source, "-o", name, "--verify")
        self.assertIn("coped,3,I-section,S355,2000", self.convert(source, "a.csv").read_text(encoding="utf-8-sig"))
        self.assertGreater(self.convert(source, "a.pdf").stat().st_size, 10000)

    def test_a_zip_is_as_its_folder(self):
        archive = shutil.make_archive(self.folder / "job", "zip", self.folder, self.all_pieces().name)
        self.assertEqual(self.info(archive)["parts"], self.info("in")["parts"])

    def test_the_ways_in_which_programs_write(self):
        text, volume = PIECES["coped"]
        for way in (text.replace("\n", "\r\n"), text.replace("\n", "\r"), text.replace("\n  ", "\n").replace(" 0 ", "\t0\t"),
                    "** made by another\n" + text.replace("BO\n", "\nXY\n  1 2\nBO\n** holes\n") + "\x1a",
                    text.replace("  \n  \n  \n  \nAK", "AK"), text.replace("  2000\n", "  2000,2000\n"),
                    text.replace("  v 108 250", "  120 250t -12\n  108 250"), text.replace("S355", "S2").encode("utf-16"),
                    text.replace("EN\n", "BO\n  h 50 200 22\n"
                                 + COPE.replace("v ", "h ").replace("-12", "12").replace("|", "\n  ") + "\nEN")):
            self.assertAlmostEqual(self.volume_of(way) / volume, 1, delta=2e-4, msg=way)

    def test_a_radius_on_the_top_is_signed_as_seen_from_above(self):
        rounded = outline("o", "0 0 0", "0 150 0", "1960 150 40", "2000 110 0", "2000 0 0")
        text = nc1("a", "I", (*BEAM[:5], 0), rectangle("v", 0, 2000, 300), rounded, rectangle("u", 0, 2000, 150))
        self.assertAlmostEqual(self.volume_of(text), 4960 * 2000 - (1600 - disc(80) / 4) * 10, delta=20)

    def test_a_round_plate_about_the_origin_and_a_saw_cut(self):
        plate = nc1("a", "B", (200, 200, 0, 0, 10, 0), outline("v", "-100 100 100", "100 100 100"), "BO|v 0 100 20")
        self.assertAlmostEqual(self.volume_of(plate), (disc(200) - disc(20)) * 10, delta=30)
        self.assertAlmostEqual(self.volume_of(nc1("a", "I", BEAM, "SC|2000 0 0 1 1 0")), BEAM_AREA * 1850, delta=500)

    def test_a_plate_may_be_bent_across_its_length(self):
        plate = nc1("a", "B", (200, 50, 0, 0, 5, 0), "KA|100 0 100 50 -90 5")
        self.assertAlmostEqual(self.volume_of(plate), (200 + math.pi / 2 * 0.1 * 5) * 250, delta=5)

    def test_a_broken_file_is_refused_with_its_line(self):
        text = PIECES["coped"][0]
        line = text.splitlines().index("  v 50 130 22") + 1
        for old, new, cause in (("v 50 130 22", "v 50 130 2x?", f":{line}: a number must stand"),
                                ("v 50 130 22", "v 50,5 130 22", f":{line}: its numbers have a decimal comma"),
                                ("v 50 130 22", "v 50 130", f":{line}: the hole has no diameter"),
                                ("EN\n", "", "cut off"), ("  I\n", "  X\n", ':9: "X" is no code'),
                                ("  3\n", "  0\n", ":7: its quantity"),
                                ("  v 0 250 0\n  v 0 0 0\n", "", "does not return"),
                                ("v 2000 0 0", "v 2000 0 +", 'where it has "+"'),
                                ("v 2000 0 0", "v 2000 900 0", "crosses itself")):
            self.assertIn(cause, self.refusal_of(text.replace(old, new)))

    def test_in_a_folder_it_costs_itself_alone(self):
        source = self.saved({"a": PIECES["rod"][0], "b": PIECES["tee"][0][:-3], "c": "", "d": PIECES["angle"][0]})
        ran = self.gusset("convert", source, "-o", "a.ifc", "--strict", status=1)
        self.assertRegex(ran.stderr, r"b\.nc1:28.*cut off")
        self.assertRegex(ran.stderr, r"c\.nc1.*empty")
        self.assertEqual(sorted(part["name"] for part in self.info("a.ifc")["parts"]), ["angle", "rod"])
        self.assertIn("no files of DSTV NC1", self.gusset("info", self.saved({}, "none"), status=3).stderr)

    def test_what_cannot_be_built_makes_the_piece_incomplete(self):
        source = self.saved({"a": nc1("a", "I", BEAM, "E1|0 0 0|1 0 0|0 1 1", "B1|10 10 20")})
        self.assertEqual(self.export(source, status=1), {})
        self.assertIn("nc1.unbuilt", self.report)

    def test_a_quantity_that_multiplies_its_holes_past_the_limit_is_refused(self):
        holes = "BO|" + "|".join(f"v {20 * size} 50 {size}" for size in range(5, 15))
        text = nc1("sieve", "B", (400, 100, 0, 0, 10, 0), holes, quantity=199999)
        self.assertIn("more than 1000000 cuts", self.gusset("info", self.saved({"sieve": text}), status=3).stderr)


@unittest.skipUnless(REAL.is_dir(), "needs the real files")
class RealFiles(MachineTest):
    def test_all_are_read_and_come_back_from_bare_faces(self):
        for path in sorted(REAL.iterdir()):
            with self.subTest(path.name):
                self.assertEqual(len(self.export(self.as_faces(path))), 1)
                self.gusset("compare", path, "out")

    def test_the_mark_is_found_in_whichever_field(self):
        for name, mark in (("tekla-beam-3", "1001B"), ("tekla-plate-1", "P1719"), ("tsd-plate-1", "0008-PL0001")):
            pieces = json.loads(self.gusset("info", REAL / f"{name}.nc1", "--json", "--pieces").stdout)["pieces"]
            self.assertEqual(pieces[0]["mark"], mark)


if __name__ == "__main__":
    unittest.main()
