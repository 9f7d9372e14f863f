"""How a shop sheet tells the holes that were drilled for bolts from those that the file has."""
import sys
import unittest
from pathlib import Path

sys.path += [str(Path(__file__).parents[3] / folder) for folder in ("plugins/drawing", "core/steel/bolts")]

from joints import Joints  # noqa: E402
from sheets import SheetTest  # noqa: E402


class Labels(SheetTest):
    def test_derived_holes_have_a_label_of_their_own(self):
        joints = Joints()
        joints.plate("upper", -10, 0, hole=22)
        joints.plate("lower", -22, -10, hole=22)
        for at in ((0, 0), (60, 0), (60, 60)):
            joints.fastener(joints.bolt_solids(20, 60, 22, at), 20)
        sheets = self.sheets(joints.write(self.folder / "joint.ifc"), "--sheets", "parts")
        self.assertEqual([sorted(text for text in sheet.texts("Dimensions") if "Ø" in text) for sheet in sheets],
                         2 * [["1 × Ø22", "2 × Ø22 (from bolts)"]])


if __name__ == "__main__":
    unittest.main()
