"""What --only leaves of a building."""
import unittest

from command_line import CASES, CommandLineTest


class Select(CommandLineTest):
    def test_a_zone_goes_with_its_spaces_and_what_they_held_stays(self):
        # The desk stands in a space, which is the only member of a zone.
        path = self.convert(CASES / "building/two-buildings.ifc", "desk.ifc", "--schema", "ifc4", "--only", "name:Desk")
        text = path.read_text(encoding="utf-8")
        self.assertEqual([text.count(f"={entity}(") for entity in ("IFCFURNITURE", "IFCSPACE", "IFCZONE")], [1, 0, 0])


if __name__ == "__main__":
    unittest.main()
