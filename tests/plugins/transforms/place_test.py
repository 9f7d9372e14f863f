"""The map position that --crs, --origin and --rotate leave in an IFC file."""
import math
import re
import unittest

from command_line import CASES, CommandLineTest


class Place(CommandLineTest):
    def position(self, path):
        """Easting, northing and height, and the turn in degrees."""
        *origin, x, y = map(float, re.search(r"IFCMAPCONVERSION\((.*)\)", path.read_text())[1].split(",")[2:7])
        return [round(value, 3) for value in (*origin, math.degrees(math.atan2(y, x)))]

    def test_what_is_not_given_stays_as_the_source_has_it(self):
        options = ("--schema", "ifc4", "--units", "m", "--crs", "EPSG:25832")
        placed = self.convert(CASES / "a2-plate.stp", "placed.ifc", *options, "--origin", "500m,200m,30m", "--rotate", 12)
        self.assertEqual(self.position(self.convert(placed, "turned.ifc", *options, "--rotate", 40)), [500, 200, 30, 40])
        self.assertEqual(self.position(self.convert(placed, "moved.ifc", *options, "--origin", "7m,8m,9m")), [7, 8, 9, 12])


if __name__ == "__main__":
    unittest.main()
