"""The benchmark's own working, on a small frame and without the peers. No time is held to anything."""
import os
import subprocess
import sys
import unittest
from pathlib import Path
from unittest import mock

from command_line import EXAMPLE, ROOT, CommandLineTest

sys.path.insert(0, str(ROOT / "benchmark"))
import rows
from contestants import Gusset
from timing import Figure, Patience, median

PROGRAMS = Path(os.environ["GUSSET"]).parent


class Benchmark(CommandLineTest):
    def benchmark(self, *arguments):
        command = [sys.executable, "-B", ROOT / "benchmark/run.py", "--programs", PROGRAMS,
                   "--cache", self.folder, "--reference", self.folder, "--frame", EXAMPLE, "--runs", "1", *arguments]
        return subprocess.run(command, capture_output=True, encoding="utf-8", check=False)

    def stand_in_for_the_generator(self):
        (self.folder / "tools").mkdir()
        (self.folder / "tools/make-distinct").write_text(
            f"import shutil, sys\nshutil.copy({str(EXAMPLE)!r}, sys.argv[-1])\n", encoding="utf-8")

    def bench(self, gusset):
        """With W at 60 s."""
        self.stand_in_for_the_generator()
        web_ifc = mock.Mock(**{"mesh.return_value": Figure(60, 1)})
        return rows.Bench(gusset, None, web_ifc, self.folder, self.folder, EXAMPLE, 1000, gusset)

    def test_gusset_takes_the_commands_of_the_distinct_model(self):
        self.stand_in_for_the_generator()
        ran = self.benchmark("peaks", "growth", "--parts", "5")
        self.assertEqual(ran.returncode, 0, ran.stdout + ran.stderr)
        self.assertRegex(ran.stdout, r"`compare`, all moved, 50 parts .* 500 MB")
        self.assertRegex(ran.stdout, r"recognise from B-reps, 50 parts .* 5 parts .* × the time")

    def test_each_goal_is_held_against_its_own_measure(self):
        """All work takes 2 s and 450 MB, but a window's change 5 s."""
        gusset = Gusset(PROGRAMS, self.folder, Patience(1, 0))
        gusset.once = gusset.prove_in_window = lambda *_: Figure(2, 450)
        gusset.toggle = lambda _, changes: dict.fromkeys(changes, Figure(5, 450))
        bench = self.bench(gusset)
        met = {name: [line.is_met for line in row(bench)] for name, row in rows.MAIN_ROWS.items()}
        self.assertEqual(met, {"measure": [False], "verify": [True], "recognise": [True], "sheets": [True], "check": [True],
                               "nc1": [True], "peaks": [False, False, True], "window": [True] * 3, "picture": [False],
                               "toggle": [False] * 3, "growth": [True] * 22, "baseline": [True] * 2})
        bench.web_ifc.mesh.assert_called_with(self.folder / "distinct-1000.ifc")

    def test_growth_is_that_from_the_small_model_to_the_large(self):
        work = rows.Work("", lambda _, parts: Figure(parts ** 2, parts))
        self.assertEqual([(line.ratio, line.is_met) for line in rows.growth_of(self.bench(None), work)],
                         [("100.00 × the time", False), ("10.00 × the memory", True)])

    def test_without_the_generator_or_a_baseline_each_main_row_says_so(self):
        ran = self.benchmark()
        self.assertEqual(ran.returncode, 1)
        self.assertEqual(ran.stdout.count("make-distinct is missing"), len(rows.MAIN_ROWS) - 1)
        self.assertIn("give --baseline", ran.stdout)

    def test_the_figures_replace_those_in_the_page(self):
        page = self.folder / "speed.md"
        before, _, rest = (ROOT / "docs/speed.md").read_text(encoding="utf-8").partition("<!-- figures -->\n")
        page.write_text(before + "<!-- figures -->\n" + rest, encoding="utf-8")
        ran = self.benchmark("baseline", "memory", "--baseline", PROGRAMS, "--into", page)
        self.assertEqual(ran.returncode, 0, ran.stdout + ran.stderr)
        self.assertEqual(ran.stdout.count("| convert the frame"), 2)
        self.assertEqual(page.read_text(encoding="utf-8"),
                         before + "<!-- figures -->\n" + ran.stdout + rest[rest.index("<!-- end of figures"):])

    def test_a_row_without_its_files_says_so_and_costs_no_other(self):
        ran = self.benchmark("steel", "memory")
        self.assertEqual(ran.returncode, 1)
        self.assertIn("The row `steel` is not measured", ran.stdout)
        self.assertIn("× the memory", ran.stdout)

    def test_a_program_that_fails_gives_no_figure(self):
        ran = self.benchmark("memory", "--frame", ROOT / "README.md")
        self.assertIn("gusset ended with status 3", ran.stdout)
        self.assertNotIn("× the memory", ran.stdout)

    def test_goals_are_judged_by_the_ratio_of_medians(self):
        ours = median([Figure(2, 10), Figure(9, 30), Figure(1, 20)])
        self.assertEqual(ours, Figure(2, 30, 3))
        self.assertEqual([rows.faster("", ours, "", Figure(10, 1), goal).is_met for goal in (4.9, 5.1)], [True, False])
        self.assertEqual([rows.within("", ours, "", Figure(1, 1), goal).is_met for goal in (1.9, 2.1)], [False, True])


unittest.main()
