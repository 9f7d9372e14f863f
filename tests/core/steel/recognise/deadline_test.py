"""A solid that is no cut stock is given up at once, and keeps its geometry."""
import math
import unittest

from command_line import CASES
from exchange import ExchangeTest


class Deadline(ExchangeTest):
    def test_hopeless_shapes_do_not_run_into_the_deadline(self):
        for name in ("twisted-block", "curved-tapered-rafter"):
            with self.subTest(name):
                self.convert(CASES / f"losses/{name}.ifc", "out.ifc", "--report", "report.json")
                report = (self.folder / "report.json").read_text(encoding="utf-8")
                self.assertIn('"recognise.kept"', report)
                self.assertNotIn('"recognise.overdue"', report)

    def test_a_curved_taper_has_its_volume(self):
        # Its depth falls evenly from 500 to 300 mm, along 50° of a circle of 5 m.
        area = 2 * 180 * 16 + (400 - 2 * 16) * 10 + (4 - math.pi) * 20**2
        (part,) = self.parts(self.convert(CASES / "losses/curved-tapered-rafter.ifc", "out.ifc", "--verify"))
        self.assertAlmostEqual(part["volume"] / (area * 5000 * math.radians(50)), 1, delta=2e-3)


if __name__ == "__main__":
    unittest.main()
