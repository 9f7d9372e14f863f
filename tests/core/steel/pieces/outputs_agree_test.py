"""The bill, the sheets, the JSON and the IFC tell the same of every model, whole and filtered."""
import unittest
from collections import Counter

from command_line import CASES, EXAMPLE, REFERENCE
from outputs import LOSSES, REAL, OutputTest


def figures_of(pieces):
    return sorted((piece["mark"], piece["quantity"], piece["length"] or 0, piece["grossWeight"] or 0, piece["netWeight"] or 0)
                  for piece in pieces)


class OutputsAgree(OutputTest):
    def assertFiguresEqual(self, found, wanted, length=0.051, weight=0.00051):
        self.assertEqual([row[:2] for row in found], [row[:2] for row in wanted])
        for one, other in zip(found, wanted):
            for figure, value, delta in zip(one[2:], other[2:], (length, weight + 1e-4, weight + 1e-4)):
                self.assertAlmostEqual(figure, value, delta=delta, msg=one[0])

    def check_bill(self, account, source, options):
        bill = self.bill(source, *options)
        columns = ("Length, mm", "Gross weight each, kg", "Net weight each, kg")
        rows = [(row["Mark"].removeprefix("'"), int(row["Quantity"]), *(float(row[column] or 0) for column in columns))
                for row in bill["Parts"]]
        self.assertFiguresEqual(sorted(rows), figures_of(account["pieces"]))
        self.assertEqual([int(row["Quantity"]) for row in bill["Bolts"]], [item["quantity"] for item in account["bolts"]])
        assemblies = Counter()
        for row in bill["Assemblies"]:
            assemblies[row["Assembly"].removeprefix("'")] += int(row["Quantity"] or 0)
        self.assertEqual(+assemblies, Counter(each["mark"] for each in account["assemblies"] for _ in each["parts"]))

    def check_sheets(self, account, source, options):
        """Returns the sheets' titles by number."""
        sheets = self.sheets(source, "--sheets", "parts", "--equal-pieces", "apart", "--rounding", "fine", *options)
        drawn = [piece for piece in account["pieces"] if piece["nature"] == "steel" and any(piece["size"])]
        numbers = [number for number in sheets if number.startswith("M") and "." not in number]
        self.assertEqual([sheets[number][0] for number in numbers], [piece["mark"] for piece in drawn])
        for number, piece in zip(numbers, drawn):
            texts = sheets[number][1]
            end = next(i for i, text in enumerate(texts) if text.startswith("Finish:"))
            figures = [text for text in texts[:end] if text.replace(".", "", 1).isdigit()]
            wanted = [piece["length"]] + ([piece["netWeight"]] if piece["netWeight"] else [])
            self.assertIn(str(piece["quantity"]), figures[:-len(wanted)])
            for text, value in zip(figures[-len(wanted):], wanted, strict=True):
                self.assertAlmostEqual(float(text), value, delta=0.056, msg=texts)
        return {number: sheets[number][0] for number in numbers}

    def check_ifc(self, account, source, options):
        ifc = self.ifc(source, *options)
        for piece in account["pieces"]:
            for guid in piece["parts"]:
                self.assertEqual(ifc.mark(guid), piece["mark"])
                # Each part has its own figures, and the parts of a piece may differ by half a millimetre.
                self.assertAlmostEqual(ifc.values[guid].get("Length", 0), piece["length"] or 0, delta=0.5, msg=piece["mark"])
                gross = piece["grossWeight"] or 0
                self.assertAlmostEqual(ifc.values[guid].get("GrossWeight", 0), gross, delta=0.002 + gross / 200, msg=guid)
        if "--drill" in options:
            bolts = sum(line.startswith("IFCMECHANICALFASTENER(") for line in ifc.instances.values())
            self.assertEqual(bolts, sum(item["quantity"] for item in account["bolts"]))

    def check(self, source, *options):
        account = self.account(source, *options)
        self.check_bill(account, source, options)
        self.check_ifc(account, source, options)
        return account, self.check_sheets(account, source, options) if account["pieces"] else {}

    def check_model(self, source):
        whole, sheets = self.check(source, "--drill")
        marks = {guid: piece["mark"] for piece in whole["pieces"] for guid in piece["parts"]}
        if not marks:
            return
        # Every third part, from the last one back, so that those which gave the pieces their order are gone.
        kept = list(marks)[::-3][:200]
        filtered, fewer_sheets = self.check(source, "--drill", "--only", "guid:" + ",".join(kept))
        self.assertEqual({guid: piece["mark"] for piece in filtered["pieces"] for guid in piece["parts"]},
                         {guid: marks[guid] for guid in kept})
        self.assertLessEqual(fewer_sheets.items(), sheets.items())
        if whole["bolts"]:
            undrilled = self.account(source, "--no-drill")
            self.assertEqual({guid: piece["mark"] for piece in undrilled["pieces"] for guid in piece["parts"]}, marks)
            self.assertEqual(undrilled["bolts"], whole["bolts"])
            self.check_bill(undrilled, source, ["--no-drill"])
            self.check_ifc(undrilled, source, ["--no-drill"])

    def test_the_cases_and_the_example(self):
        for source in (EXAMPLE, *sorted(CASES.glob("*.stp")), *sorted(CASES.glob("ifc/*.ifc")), *sorted(LOSSES.glob("*.*"))):
            with self.subTest(source.name):
                self.check_model(source)

    @unittest.skipUnless(REFERENCE.exists(), "no reference files")
    def test_the_real_files(self):
        for source in (*sorted(REAL.glob("*.ifc")), REFERENCE / "real/rebuilt/sculpture.stp"):
            with self.subTest(source.name):
                self.check_model(source)


if __name__ == "__main__":
    unittest.main()
