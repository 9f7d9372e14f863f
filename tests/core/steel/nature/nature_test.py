"""What is steel, what is a mark, and which names are sections."""
import csv
import json
import re
import unittest
from pathlib import Path
from typing import Any

from command_line import CASES, CommandLineTest

LOSSES = CASES / "losses"


class NatureTest(CommandLineTest):
    def parts(self, path: Path) -> list[Any]:
        return list(json.loads(self.gusset("info", path, "--json", "--parts").stdout)["parts"])

    def rows(self, source: Path, table: str) -> list[dict[str, str]]:
        with self.convert(source, "bill.csv", "--table", table).open(encoding="utf-8-sig", newline="") as file:
            return [row for row in csv.DictReader(file) if "Total" not in row.values()]

    def test_steel_is_written_whatever_its_name_mentions(self) -> None:
        written = self.convert(LOSSES / "steel-left-out.ifc", "x.stp", "--verify")
        self.assertEqual({part["name"] for part in self.parts(written)},
                         {"Beam", "Beam under concrete slab", "Precast support beam", "CHS brace", "Solid bar 80x80", "Handrail"})
        self.assertRegex(self.messages, "Slab.* not steel")

    def test_nothing_is_written_of_concrete_alone(self) -> None:
        ran = self.gusset("convert", LOSSES / "only-concrete.ifc", "-o", "x.stp", "--verify", status=1)
        self.assertIn("nothing was written", ran.stderr)
        self.assertEqual(list(self.folder.iterdir()), [])

    def test_an_older_file_stays_when_nothing_is_written(self) -> None:
        older = self.folder / "x.stp"
        older.write_text("older", encoding="utf-8")
        self.gusset("convert", LOSSES / "only-concrete.ifc", "-o", older, status=1)
        self.assertEqual(older.read_text(encoding="utf-8"), "older")

    def test_the_shipping_mark_stands_in_for_a_member_number(self) -> None:
        rows = self.rows(LOSSES / "sds2-marks.stp", "assemblies")
        self.assertEqual([(row["Assembly"], row["Quantity"]) for row in rows], [("C_5", "2")])

    def test_a_text_property_has_its_text_as_its_value(self) -> None:
        text = self.convert(LOSSES / "sds2-marks.stp", "out.ifc").read_text(encoding="utf-8")
        self.assertRegex(text, r"'ABM Mark',\$,IFC(LABEL|TEXT)\('ABM Page:2 Line:7'\)")

    def test_names_that_are_sizes_have_bodies_and_joists_are_joists(self) -> None:
        written = self.convert(LOSSES / "section-names.stp", "out.ifc", "--schema", "ifc4", "--report", "report.json")
        text = written.read_text(encoding="utf-8")
        for name in ("WI300-15-20*300", "H300X150X6.5X9", "600S162-54"):
            self.assertRegex(text, rf"PROFILEDEF\(\.AREA\.,'{re.escape(name)}'")
        report = (self.folder / "report.json").read_text(encoding="utf-8")
        for name in ("24K6", "16KCS2", "32LH06", "48G8N10K"):
            self.assertIn(f'\\"{name}\\" is an open-web joist', report)
            self.assertRegex(text, rf"IFCBEAM\(.*'{name}'.*\.JOIST\.")


if __name__ == "__main__":
    unittest.main()
