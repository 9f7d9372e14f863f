"""The lists that a shop orders, paints and ships by."""
import json
import math
import re
import unittest
from collections import Counter

import openpyxl
from command_line import EXAMPLE, REFERENCE, CommandLineTest
from tables_test import rows_of

from fabrications import IPE300, Fabrication, welded

STEEL = REFERENCE / "real/ifc/steel"
TEKLA = STEEL / "tekla18-schependomlaan.ifc"
needs_reference = unittest.skipUnless(REFERENCE.exists(), "needs the reference material")


def stated_areas(path):
    """Tekla's net surface area in m², by part mark."""
    text = path.read_text(encoding="latin-1")
    values = {number: (name, value.strip("'")) for number, name, value in
              re.findall(r"(#\d+)= IFCPROPERTYSINGLEVALUE\('(Part mark|Net surface area)',\$,\w+\((.*?)\),", text)}
    sets = {number: dict(values[member] for member in members.split(",") if member in values)
            for number, members in re.findall(r"(#\d+)= IFCPROPERTYSET\(.*,\((#.*)\)\);", text)}
    parts = {}
    for members, number in re.findall(r"IFCRELDEFINESBYPROPERTIES\(.*,\((#.*)\),(#\d+)\);", text):
        for part in members.split(","):
            parts.setdefault(part, {}).update(sets.get(number, {}))
    return {part["Part mark"]: float(part["Net surface area"]) for part in parts.values() if len(part) == 2}


class ShopLists(CommandLineTest):
    def table(self, source, name, *options):
        if isinstance(source, Fabrication):
            source = source.write(self.folder / "model.ifc")
        return rows_of(openpyxl.load_workbook(self.convert(source, "out.xlsx", "--table", name, *options)).active)

    def bars(self, *lengths):
        model = Fabrication()
        for i, length in enumerate(lengths):
            model.member(f"b{length}", IPE300, (0, 500 * i, 0), (length, 500 * i, 0))
            model.assemble(f"b{length}")
        return model

    def test_paint_area_is_that_of_the_table_of_sections(self):
        # EN 10365 gives an IPE 300 1.16 m² per metre, and 53.8 cm² at each end.
        row, _ = self.table(self.bars(5000, 5000), "parts")
        self.assertAlmostEqual(row["Paint area each, sq m"], 5 * 1.16 + 2 * 53.8e-4, delta=0.01)
        self.assertAlmostEqual(row["Paint area, sq m"], 2 * row["Paint area each, sq m"], delta=0.001)

    def test_what_is_guessed_stands_apart(self):
        model = welded()
        self.assertEqual([row["Counted as"] for row in self.table(model, "parts")[:-1]], ["steel"] + ["guessed to be steel"] * 4)
        totals = {row["Counted as"]: row for row in self.table(model, "totals")}
        plates = 180 * 340 * 15 + 70 * 270 * 10 + 60 * 270 * 10 + 2 * 70 * 200 * 8
        self.assertAlmostEqual(totals["guessed to be steel"]["Net weight, kg"], plates * 7850e-9, delta=0.01)
        self.assertAlmostEqual(totals["steel"]["Gross weight, kg"], 3 * 42.2, delta=0.2)

    def test_welds_by_kind_and_size(self):
        rows = self.table(welded(), "welds")[:-1]
        self.assertEqual(sorted((row["Kind"], row["Size"], row["Shop or site"] or "", row["Total length, mm"]) for row in rows),
                         [("V butt weld", "10", "", 150), ("fillet weld", "4", "", 3 * 50), ("fillet weld", "a5", "shop", 150),
                          ("fillet weld", "z6", "site", 2 * 240)])

    def test_the_shipping_list_has_overall_sizes(self):
        row, total = self.table(welded(), "shipping")
        self.assertEqual([row[key] for key in ("Mark", "Overall length, mm", "Overall width, mm", "Overall height, mm")],
                         ["W1", 3015, 340, 180])
        self.assertEqual(total["Net weight, kg"], row["Net weight each, kg"])

    def test_plates_by_thickness(self):
        rows = self.table(welded(), "plates")[:-1]
        self.assertEqual([(row["Thickness, mm"], row["Mark"], row["Blank length, mm"], row["Blank width, mm"]) for row in rows],
                         [(8, "pair", 200, 70), (10, "far", 270, 60), (10, "near", 270, 70), (15, "end", 340, 180)])
        self.assertEqual([row["Area of this thickness, sq m"] for row in rows], [0.028, None, 0.0351, 0.0612])

    def test_a_cutting_plan_allows_for_the_kerf(self):
        model = self.bars(*[4000] * 6)
        self.assertEqual(self.table(model, "stock", "--stock", "12m", "--kerf", "0")[0]["Bars"], 2)
        row, = self.table(model, "cutting", "--stock", "12m")
        self.assertEqual([row[key] for key in ("Bars", "Pieces from each", "Kerf of each, mm", "Offcut of each, mm")],
                         [3, "2 × b4000 (4000)", 6, 3994])
        # The last piece of a bar needs no cut after it.
        self.assertEqual(self.table(model, "stock", "--stock", "12006")[0]["Bars"], 2)

    def test_the_shortest_bar_that_serves_is_taken_and_a_piece_too_long_is_named(self):
        row, _ = self.table(self.bars(11000, 5000, 13000), "stock", "--stock", "6m", "--stock", "IPE*=6m,12m")
        self.assertEqual((row["To order"], row["Longer than any bar"]), ("1 × 12000; 1 × 6000", "b13000"))
        self.assertIn("no stock length holds its 13000 mm of IPE300", self.messages)

    def test_bad_stock_is_refused(self):
        for options, wanted in ((("--stock", "12"), "from 500 mm"), (("--stock", "12m", "--kerf", "wide"), "--kerf takes"),
                                (("--table", "cutting"), "needs the lengths")):
            self.assertIn(wanted, self.gusset("convert", EXAMPLE, "-o", "x.csv", *options, status=2).stderr)

    def test_lists_in_german(self):
        row = self.table(EXAMPLE, "bolts", "--language", "de")[0]
        self.assertEqual((row["Größe"], row["Muttern"]), ('3/4" × 2"', 68))

    @needs_reference
    def test_bolts_as_they_are_ordered(self):
        rows = self.table(STEEL / "advance-steel-connections.ifc", "bolts")[:-1]
        self.assertEqual([(row["Size"], row["Quantity"], row["Nuts"]) for row in rows],
                         [("M16 × 45", 12, 12), ("M16 × 50", 12, 12), ("M16 × 60", 4, 4)])
        # Tekla's "Nut count" and "Washer count" are those of each group, and its "Location" is "Montage".
        rows = self.table(TEKLA, "bolts")
        self.assertEqual({row["Shop or site"] for row in rows[:-1]}, {"site"})
        self.assertEqual((rows[-1]["Nuts"], rows[-1]["Washers"]), (18 * 4 + 8 * 2, 22 * 4 + 4 * 8))
        rows = self.table(STEEL / "steelvis-sculpture-param.ifc", "bolts")[:-1]
        self.assertEqual({row["Shop or site"] for row in rows}, {"shop", "site"})
        # It draws each bolt as a head and a shank, which does not say that none has a nut.
        self.assertEqual({(row["Nuts"], row["Washers"]) for row in rows}, {(None, None)})

    @needs_reference
    def test_a_bolt_whose_name_belies_its_grade_is_reported(self):
        said = self.gusset("convert", REFERENCE / "real/rebuilt/sculpture.stp", "-o", "x.csv").stderr
        self.assertIn("its name says A325SC, and its data say A325N", said)

    @needs_reference
    def test_paint_areas_are_tekla_s(self):
        for source in (TEKLA, STEEL / "tekla20-uk-frame.ifc"):
            stated = stated_areas(source)
            pieces = json.loads(self.gusset("info", source, "--json", "--pieces").stdout)["pieces"]
            holes = {piece["mark"]: piece["holes"] for piece in pieces}
            rows = [row for row in self.table(source, "parts", "--units", "mm") if row["Counted as"] == "steel"]
            self.assertGreater(len(rows), 7)
            for row in rows:
                share = row["Paint area each, sq m"] / stated[row["Mark"]]
                # Tekla leaves bolt holes out, and in a small, thick plate their walls tell.
                drilled = sum(math.pi * hole["diameter"] * (hole["depth"] - hole["diameter"] / 2) for hole in holes[row["Mark"]])
                self.assertLess(min(abs(share - 1), abs(share - drilled / 1e6 / stated[row["Mark"]] - 1)), 0.03, row["Mark"])

    @needs_reference
    def test_real_plans_cut_every_piece_once_and_meet_their_bound(self):
        for source in (*sorted(STEEL.glob("*.ifc")), REFERENCE / "real/rebuilt/sculpture.stp"):
            book = openpyxl.load_workbook(self.convert(source, "out.xlsx", "--stock", "6m,12m,18m", "--units", "mm"))
            cut = Counter()
            for row in rows_of(book["Cutting"]):
                pieces = re.findall(r"(\d+) × (.*?) \(([\d.]+)\)(?:; |$)", row["Pieces from each"])
                used = sum(int(count) * float(length) for count, _, length in pieces)
                self.assertAlmostEqual(used + row["Kerf of each, mm"] + row["Offcut of each, mm"], row["Stock length, mm"],
                                       delta=0.5)
                for count, mark, _ in pieces:
                    cut[mark] += int(count) * row["Bars"]
            plates = {row["Mark"] for row in rows_of(book["Plates"]) if row["Cut from"] != "flat bar"}
            wanted = Counter()
            for row in rows_of(book["Parts"])[:-1]:
                if row["Counted as"] != "bought hardware" and row["Mark"] not in plates and row["Section"]:
                    wanted[row["Mark"]] += row["Quantity"]
            self.assertEqual((cut - wanted, wanted - cut), ({}, {}), source.name)
            for row in rows_of(book["Stock"])[:-1]:
                self.assertEqual(row["Bars"], row["Lower bound"], source.name)
                self.assertGreaterEqual(row["Lower bound"], math.ceil((row["Total length, mm"] - row["Waste, mm"]) / 18000))


if __name__ == "__main__":
    unittest.main()
