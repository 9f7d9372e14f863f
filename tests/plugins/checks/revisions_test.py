"""Random frames with known edits: each must be found under its heading, and nothing else."""
import csv
import json
import math
import random
import subprocess
import unittest
from dataclasses import dataclass, replace

import openpyxl
from building import rectangle
from command_line import EXAMPLE, CommandLineTest
from steel import Steel

SECTIONS = {"IPE200": (100, 200, 5.6, 8.5), "IPE300": (150, 300, 7.1, 10.7), "HEB200": (200, 200, 9, 15)}


@dataclass(frozen=True)
class Member:
    mark: str
    section: str
    length: int
    quantity: int = 2
    grade: str = "S355"
    holes: tuple = ((100, 18), (170, 18))
    cope: int = 0
    shift: int = 0

    def kilograms(self):
        width, depth, web, flange = SECTIONS[self.section]
        holes = sum(math.pi * size ** 2 / 4 * web for _, size in self.holes)
        return ((2 * width * flange + (depth - 2 * flange) * web) * self.length - holes) * 7.85e-6 * self.quantity


def frame_of(members, marked=True):
    model = Steel()
    for row, member in members.items():
        width, depth, web, flange = SECTIONS[member.section]
        profile = model.add(f"IFCISHAPEPROFILEDEF(.AREA.,'{member.section}',$,{width:f},{depth:f},{web:f},{flange:f},$,$,$)")
        grade = model.add(f"IFCMATERIAL('{member.grade}',$,'Steel')")
        for copy in range(member.quantity):
            cuts = [model.add(f"IFCEXTRUDEDAREASOLID({model.add(f'IFCCIRCLEPROFILEDEF(.AREA.,$,$,{size / 2:f})')},"
                              f"{model.frame((-20, 20, at), (1, 0, 0), (0, 1, 0))},{model.direction((0, 0, 1))},40.)")
                    for at, size in member.holes]
            if member.cope:
                cuts.append(model.block(rectangle(-200, depth / 2 - 30, 200, depth), -1, member.cope))
            model.piece(f"{row}-{copy}", model.extruded(profile, 0, member.length), cuts, member.mark if marked else "",
                        "IFCCOLUMN", material=grade, frame=model.frame((2000 * row, 3000 * copy + member.shift, 0)))
    return model


EDITS = (
    ("make-again", "long", lambda m: replace(m, length=m.length - 40)),
    ("make-again", "→ HEB200", lambda m: replace(m, section="HEB200")),
    ("make-again", "grade S355 → S275", lambda m: replace(m, grade="S275")),
    ("make-again", "holes moved: 1, by up to 25 mm", lambda m: replace(m, holes=((100, 18), (195, 18)))),
    ("make-again", "holes removed: 1 × Ø18", lambda m: replace(m, holes=m.holes[:1])),
    ("make-again", "Ø18 → Ø14", lambda m: replace(m, holes=((100, 18), (170, 14)))),
    ("make-again", "copes or cuts changed", lambda m: replace(m, cope=0)),
    ("rework", "holes added: 1 × Ø22", lambda m: replace(m, holes=m.holes + ((900, 22),))),
    ("rework", "Ø18 → Ø22", lambda m: replace(m, holes=((100, 22), (170, 22)))),
    ("rework", "copes or cuts added", lambda m: replace(m, cope=m.cope + 30)),
    ("quantity", "make 1 more", lambda m: replace(m, quantity=m.quantity + 1)),
    ("quantity", "1 left over", lambda m: replace(m, quantity=m.quantity - 1)),
    ("renamed", "→ R", lambda m: replace(m, mark="R" + m.mark)),
    ("moved", "in another place", lambda m: replace(m, shift=150)),
    ("scrap", "scrap", lambda m: None),
    (None, "", lambda m: m))


class Revisions(CommandLineTest):
    def write(self, old, new, marked=True):
        return frame_of(old, marked).write(self.folder / "old.ifc"), frame_of(new, marked).write(self.folder / "new.ifc")

    def changes(self, *files):
        return json.loads(self.gusset("compare", *files, "--json", status=1).stdout)["changes"]

    def test_each_edit_of_a_random_frame_is_under_its_heading(self):
        for seed in range(6):
            chance = random.Random(seed)
            old, new, wanted = {}, {99: Member("N1", "HEB200", 1234)}, {"N1": ("new", "make 2")}
            for row, length in enumerate(chance.sample(range(2000, 9000, 100), 24)):
                heading, words, edit = chance.choice(EDITS)
                old[row] = Member(f"B{row}", chance.choice(("IPE200", "IPE300")), length, chance.randint(2, 3),
                                  cope=50 if "changed" in words else chance.choice((0, 50)))
                new[row] = edit(old[row])
                if heading:
                    wanted[old[row].mark] = heading, words
            found = self.changes(*self.write(old, {row: member for row, member in new.items() if member}))
            self.assertEqual(sorted(one["marks"][0] or one["marks"][1] for one in found), sorted(wanted), seed)
            for one in found:
                heading, words = wanted[one["marks"][0] or one["marks"][1]]
                self.assertEqual(one["heading"], heading, (seed, one))
                self.assertIn(words, one["message"], seed)

    def test_the_lists_and_their_weights(self):
        old = {0: Member("1004", "IPE300", 6000), 1: Member("=1+1", "IPE200", 3000)}
        new = {0: replace(old[0], length=5960)}
        files = self.write(old, new)
        for name in ("changes.csv", "changes.xlsx", "changes.pdf"):
            told = self.gusset("compare", *files, "-o", name, status=1).stdout
        sentence = "1004: 6000 → 5960 long; make 2 again"
        self.assertEqual(told.count(sentence), 3)
        rows = list(csv.DictReader((self.folder / "changes.csv").read_text(encoding="utf-8-sig").splitlines()))
        self.assertEqual([row["Heading"] for row in rows], ["Make again", "Scrap", "Total"])
        shorter = new[0].kilograms() - old[0].kilograms()
        for row, weight in zip(rows, (shorter, -old[1].kilograms(), shorter - old[1].kilograms())):
            self.assertAlmostEqual(float(row["Weight change, kg"]), weight, delta=0.02)
        cells = [cell for row in openpyxl.load_workbook(self.folder / "changes.xlsx").active for cell in row]
        self.assertIn(sentence, [cell.value for cell in cells])
        self.assertNotIn("f", [cell.data_type for cell in cells])
        printed = subprocess.check_output(["pdftotext", "-layout", self.folder / "changes.pdf", "-"], encoding="utf-8")
        self.assertIn(sentence, " ".join(printed.split()))

    def test_root_fillets_are_no_change(self):
        before, after = self.write(*[{0: Member("B1", "IPE300", 6000)}] * 2)
        after.write_text(after.read_text().replace("10.700000,$,$,$", "10.700000,15.,$,$"))
        self.assertEqual(self.changes(before, after), [])

    def test_a_difference_gives_the_mark_only_where_the_part_has_another_name(self):
        heavier = self.changed(EXAMPLE, {"W16X31": "W16X36"})
        self.assertIn("part B4: W16X31 → W16X36; make 1 again (", self.gusset("compare", EXAMPLE, heavier, status=1).stdout)
        files = self.write({0: Member("B1", "IPE300", 6000)}, {0: Member("B1", "HEB200", 6000)})
        self.assertIn("part 0-0: B1: IPE300 → HEB200", self.gusset("compare", *files, status=1).stdout)

    def files_of(self, model, folder, *options):
        """The quantity and the length in each NC1 file."""
        self.gusset("convert", model, "-o", folder, "--to", "nc1", *options)
        headers = {path.stem: [line for line in path.read_text().splitlines() if not line.startswith("**")]
                   for path in (self.folder / folder).glob("*.nc1")}
        return {mark: (int(lines[6]), float(lines[9])) for mark, lines in headers.items()}

    def test_only_what_must_be_made_is_exported(self):
        old = {row: Member(f"B{row}", "IPE200", 3000 + 500 * row) for row in range(5)}
        new = old | {0: replace(old[0], length=2960), 1: replace(old[1], quantity=3), 2: replace(old[2], shift=90),
                     3: replace(old[3], mark="R3")}
        before, after = self.write(old, new)
        self.assertEqual(self.files_of(after, "made", "--changed-since", before), {"B0": (2, 2960), "B1": (1, 3500)})

    def test_a_made_up_mark_stays_with_its_piece_and_passes_to_no_other(self):
        old = {row: Member("", "IPE200", 3000 + 500 * row) for row in range(1, 5)}
        new = {0: Member("", "IPE300", 7000), 2: replace(old[2], quantity=3), 3: replace(old[3], length=4400), 4: old[4]}
        before, after = self.write(old, new, marked=False)
        marks = {length: mark for mark, (_, length) in self.files_of(before, "first").items()}
        made = {length: mark for mark, (_, length) in self.files_of(after, "second", "--changed-since", before).items()}
        self.assertEqual(sorted(made), [4000, 4400, 7000])
        self.assertEqual(made[4000], marks[4000])
        self.assertEqual({made[4400], made[7000]} & set(marks.values()), set())
        self.assertIn([marks[4500], made[4400]], [one["marks"] for one in self.changes(before, after)])

    def test_other_bolts_are_to_be_ordered(self):
        before, after = (Steel().joint(length=length, Bolt_length=length).write(self.folder / f"{length}.ifc")
                         for length in (60, 70))
        found = self.changes(before, after)
        self.assertEqual([(one["heading"], one["kind"]) for one in found], [("new", "bolts"), ("scrap", "bolts")])
        self.assertIn("20 × 70: 0 → 1 off; order 1", found[0]["message"])
        self.assertIn(",70,", self.convert(after, "bolts.csv", "--table", "bolts", "--changed-since", before).read_text())

    def test_bolts_and_welds_are_not_counted_as_parts(self):
        # The frame has 88 parts, beside 68 bolts and 12 welds.
        self.convert(EXAMPLE.with_name("frame-b.stp"), "changed.csv", "--changed-since", EXAMPLE)
        self.assertIn("is exported: 2 of 88 parts.", self.messages)

    def test_assemblies(self):
        def welded(name, lengths, places):
            model = Steel()
            for row, (length, tabs) in enumerate(zip(lengths, places)):
                y = 1000 * row
                parts = [model.box(f"main{row}", (0, y, 0), (length, y + 200, 20), mark=f"M{row}")]
                parts += [model.box(f"tab{row}{i}", (x, y, 20), (x + 10, y + 80, 120), mark="T1") for i, x in enumerate(tabs)]
                model.assembly(f"A{row}", parts)
            return model.write(self.folder / name)
        found = self.changes(welded("old.ifc", (2000, 2100, 2200, 2300), ([100], [100], [100], [100])),
                             welded("new.ifc", (1900, 2100, 2200, 2300), ([100], [150], [100, 500], [100])))
        self.assertEqual({one["marks"][1]: one["heading"] for one in found if one["kind"] == "assembly"},
                         {"A0": "make-again", "A1": "rework", "A2": "rework"})
        self.assertIn("assembly A2: gains 1 × T1; rework 1", [one["message"] for one in found])


if __name__ == "__main__":
    unittest.main()
