"""Workbooks as openpyxl reads them, and CSV as Python's own module does."""
import csv
import json
import re
import unittest
from collections import Counter

import openpyxl
from building import Building, rectangle
from command_line import CASES, EXAMPLE, REFERENCE, CommandLineTest, part21_string

ASSEMBLY = CASES / "c1-assembly.stp"
STEEL = 7850e-9
POUND = 0.45359237


def rows_of(sheet):
    titles, *rows = sheet.iter_rows(values_only=True)
    return [dict(zip(titles, row)) for row in rows]


class Tables(CommandLineTest):
    def book(self, source, *options):
        return openpyxl.load_workbook(self.convert(source, "out.xlsx", *options))

    def csv_rows(self, source, *options):
        with self.convert(source, "out.csv", *options).open(encoding="utf-8-sig", newline="") as file:
            return list(csv.reader(file))

    def test_gross_weight_is_in_the_name_of_a_w_shape(self):
        rows = [row for row in rows_of(self.book(EXAMPLE, "--units", "foot")["Parts"])
                if (row["Section"] or "").startswith("W")]
        self.assertEqual(sum(row["Quantity"] for row in rows), 2 * (6 + 7))
        for row in rows:
            pounds_per_foot = float(row["Section"].split("X")[1])
            self.assertAlmostEqual(row["Gross weight each, lb"] / row["Length, foot"] / pounds_per_foot, 1, delta=0.001)
            self.assertAlmostEqual(row["Gross weight, lb"], row["Gross weight each, lb"] * row["Quantity"], delta=0.05)
            self.assertAlmostEqual(row["Net weight, lb"] / row["Gross weight, lb"], 1, delta=0.03)
            self.assertEqual(row["Gross from"], "table")

    def test_net_weight_is_that_of_the_cut_solid(self):
        for case in ("c6-holes", "c3-cutouts"):
            expected = json.loads((CASES / f"{case}.json").read_text())["parts"]
            total = rows_of(self.book(CASES / f"{case}.stp", "--units", "mm")["Parts"])[-1]
            self.assertEqual(total["Quantity"], len(expected))
            self.assertAlmostEqual(total["Net weight, kg"] / STEEL / sum(part["volume"] for part in expected), 1,
                                   delta=0.003)
        # The beams of the cutouts are named W12x22, but have thicker walls.
        self.assertIn("201% of what the table gives for W12x22", self.messages)

    def test_plates_of_one_volume_keep_their_own_rows(self):
        building = Building("Plates")
        for width, thickness in ((200, 10), (100, 20), (200, 10)):
            building.prism("IFCPLATE", "Plate", rectangle(0, 0, 500, width), 0, thickness)
        *rows, _ = rows_of(self.book(building.write(self.folder / "plates.ifc"), "--no-recognise")["Parts"])
        self.assertEqual(sorted((row["Plate width, mm"], row["Plate thickness, mm"], row["Quantity"]) for row in rows),
                         [(100, 20, 1), (200, 10, 2)])
        self.assertIn("weighed as steel", self.messages)

    def quantities_of(self, building):
        *rows, _ = rows_of(self.book(building.write(self.folder / "parts.ifc"), "--no-recognise")["Parts"])
        return {row["Name"]: row["Quantity"] for row in rows}

    def test_a_mirror_image_is_another_piece_and_a_turned_part_is_not(self):
        building = Building("Cleats")
        for name, x, y, z in (("Left", 1, 1, 30), ("Right", -1, 1, 30), ("Right", 1, 1, 170), ("Left", -1, 1, 170),
                              ("Left", -1, -1, 30)):
            angle = [(0, 0), (100 * x, 0), (100 * x, 8 * y), (8 * x, 8 * y), (8 * x, 60 * y), (0, 60 * y)]
            cleat = building.prism("IFCMEMBER", name, angle, 0, 200)
            building.void(cleat, "Hole", rectangle(50 * x, -20, 70 * x, 20), z - 10, 20)
        self.assertEqual(self.quantities_of(building), {"Left": 3, "Right": 2})

    def test_equal_parts_meet_however_many_others_have_their_length_and_volume(self):
        building = Building("Flats")
        for place in 2 * list(range(210)):
            flat = building.prism("IFCPLATE", f"P{place}", rectangle(0, 0, 3000, 100), 0, 10)
            building.void(flat, "Hole", rectangle(20 + 5 * place, 40, 40 + 5 * place, 60), -5, 20)
        self.assertEqual(self.quantities_of(building), {f"P{place}": 2 for place in range(210)})

    @unittest.skipUnless(REFERENCE.exists(), "no reference files")
    def test_a_group_of_bolts_counts_as_tekla_counts_it(self):
        # The file's "Bolt count" properties add up to 28 for this size.
        rows = rows_of(self.book(REFERENCE / "real/ifc/steel/tekla18-schependomlaan.ifc")["Bolts"])
        self.assertEqual(sum(row["Quantity"] for row in rows if (row["Diameter, mm"], row["Length, mm"]) == (16, 50)), 28)

    def test_every_total_counts_each_part_once(self):
        # The example has 2 storeys, each of 6 columns and 7 beams with 4 clip angles, and 6 base plates.
        book = self.book(EXAMPLE, "--units", "mm")
        self.assertEqual(book.sheetnames, ["Parts", "Sections", "Assemblies", "Zones", "Bolts", "Totals", "Welds", "Shipping", "Plates"])
        weight = rows_of(book["Parts"])[-1]["Net weight, kg"]
        for name, count in (("Parts", "Quantity"), ("Sections", "Quantity"), ("Assemblies", "Parts"), ("Zones", "Parts")):
            *rows, total = rows_of(book[name])
            self.assertEqual(sum(row[count] for row in rows), 2 * (6 + 7 * 5) + 6, name)
            self.assertEqual(total[count], 2 * (6 + 7 * 5) + 6, name)
            self.assertAlmostEqual(sum(row["Net weight, kg"] for row in rows), weight, delta=0.05)
        self.assertEqual([row["Zone"] for row in rows_of(book["Zones"])], ["Sequence 1", "Sequence 2", "Total"])

    def test_bolts_go_by_size_and_grade(self):
        self.assertEqual(self.csv_rows(ASSEMBLY, "--table", "bolts", "--units", "inch")[1][1:], ["0.75", "2", "A325N", "2", "", '3/4" × 2"', "shop", "2", "2"])

    def test_ifc_gives_the_same_bill(self):
        direct = self.csv_rows(EXAMPLE, "--table", "sections", "--units", "mm")
        through_ifc = self.csv_rows(self.convert(EXAMPLE, "frame.ifc"), "--table", "sections", "--units", "mm")
        self.assertEqual([row[:3] for row in through_ifc], [row[:3] for row in direct])
        self.assertAlmostEqual(float(through_ifc[-1][-2]) / float(direct[-1][-2]), 1, delta=1e-4)

    def test_one_mark_on_unlike_parts_is_reported(self):
        rows = self.csv_rows(self.changed(ASSEMBLY, {"#8,'w4'": "#8,'a2-far'"}), "--table", "parts")
        self.assertEqual([row[0] for row in rows[1:]], ["a2-far", "a2-far", "a2-near", "Total"])
        self.assertIn("the mark a2-far is given to parts that differ", self.messages)

    def test_a_section_that_belies_its_name_is_reported(self):
        self.csv_rows(self.changed(ASSEMBLY, {"'W12x22'": "'W12x26'"}))
        self.assertRegex(self.messages, "weighs 8[34]% of what the table gives for W12x26")

    def test_names_stay_text(self):
        for name in ("=1+2", '<r>a & "b", \'c\'</r>', "007", "Träger 梁"):
            source = self.changed(ASSEMBLY, {"#8,'w4'": "#8," + part21_string(name)})
            cells = [row[0] for row in self.book(source)["Parts"].iter_rows() if row[0].value == name]
            self.assertEqual([cell.data_type for cell in cells], ["s"], name)
            self.assertIn("'" + name if name[0] == "=" else name, [row[0] for row in self.csv_rows(source) if row])

    def test_the_same_input_gives_the_same_bytes(self):
        self.assertEqual(self.convert(EXAMPLE, "a.xlsx").read_bytes(),
                         self.convert(EXAMPLE, "b.xlsx", "--threads", "1").read_bytes())

    def test_entity_workbook_holds_every_instance_and_its_links_lead_to_them(self):
        for source in (CASES / "d-analysis.stp", self.convert(ASSEMBLY, "assembly.ifc")):
            instances = dict(re.findall(r"^#(\d+) ?= ?(\w*)", source.read_text(), re.MULTILINE))
            book = self.book(source, "--table", "entities")
            self.assertEqual(book.sheetnames[0], "Summary")
            counts = {row["Entity"].upper(): row["Count"] for row in rows_of(book["Summary"])}
            self.assertEqual(counts["TOTAL"], len(instances))
            for entity, count in Counter(filter(None, instances.values())).items():
                self.assertEqual(counts[entity], count)
            cells = [cell for sheet in book.worksheets[2:] for row in sheet.iter_rows(min_row=2) for cell in row]
            self.assertCountEqual([str(cell.value) for cell in cells if cell.column == 1], instances)
            self.assertEqual([cell.value for cell in cells if "unreadable" in str(cell.value)], [])
            references = [cell for cell in cells if re.match(r"\(*#\d", str(cell.value))]
            self.assertGreater(len(references), 20)
            for cell in references:
                sheet, place = cell.hyperlink.location.split("!")
                self.assertEqual(str(book[sheet.strip("'")][place].value), re.search(r"\d+", cell.value)[0])

    def test_entity_columns_have_the_schemas_names(self):
        bolt, = rows_of(self.book(ASSEMBLY, "--table", "entities")["fastener_simple_bolt"])
        self.assertEqual((bolt["Instance"], bolt["item_number"], bolt["fastener_grade"]), (38, 37, "A325N"))


if __name__ == "__main__":
    unittest.main()
