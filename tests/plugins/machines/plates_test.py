"""Plates as DXF, read by ezdxf."""
import math
import unittest

import ezdxf

from command_line import CASES, EXAMPLE, REFERENCE
from pieces import BENT_WIDTH, PIECES, MachineTest, disc, nc1


def area_of(entity):
    if entity.dxftype() == "CIRCLE":
        return disc(2 * entity.dxf.radius)
    points = [vertex.dxf.location for vertex in entity.vertices]
    total = sum(a.x * b.y - a.y * b.x for a, b in zip(points, points[1:] + points[:1])) / 2
    for vertex, a, b in zip(entity.vertices, points, points[1:] + points[:1]):
        if sweep := 4 * math.atan(vertex.dxf.bulge):
            total += (a.distance(b) / 2 / math.sin(sweep / 2)) ** 2 * (sweep - math.sin(sweep)) / 2
    return abs(total)


class Plates(MachineTest):
    def read(self, path):
        """The entities of each layer, and the area of steel within those that are cut."""
        drawing = ezdxf.readfile(path)
        self.assertFalse(drawing.audit().has_errors)
        layers = drawing.modelspace().groupby("layer")
        self.assertLessEqual(set(layers), {"CUT", "MARK", "BEND"})
        self.assertTrue(all(entity.dxftype() == "CIRCLE" or entity.is_closed for entity in layers["CUT"]))
        outer, *holes = sorted(map(area_of, layers["CUT"]), reverse=True)
        return layers, outer - sum(holes)

    def test_only_plates_get_files_and_each_has_its_area_and_holes(self):
        files = self.export(self.as_faces(self.all_pieces()), to="plates")
        self.assertEqual(sorted(files), ["bent", "bevelled", "gusset", "sunk"])
        layers, steel = self.read(files["gusset"])
        self.assertAlmostEqual(steel, PIECES["gusset"][1] / 12, delta=2)
        self.assertEqual([round(entity.dxf.radius, 2) for entity in layers["CUT"] if entity.dxftype() == "CIRCLE"], [11])
        self.assertEqual(len(layers["CUT"][0].vertices), 5, "its round corner is one arc")
        self.assertEqual([entity.dxf.text for entity in layers["MARK"]], ["gusset"])

        layers, steel = self.read(files["bent"])
        self.assertAlmostEqual(steel, 400 * BENT_WIDTH - 2 * disc(14), delta=8)
        self.assertEqual([line.dxf.start.distance(line.dxf.end) for line in layers["BEND"]], [400])

        layers, steel = self.read(files["sunk"])
        self.assertAlmostEqual(steel, 15000 - disc(18), delta=1, msg="neither the countersink nor the blind hole is cut")
        self.assertEqual(layers["MARK"][-1].dxf.text, "sunk+")
        self.assertIn("plates.more", self.report)

    def test_a_mark_stays_text(self):
        files = self.export(self.saved({"a": nc1("Ö%%d板", "B", (300, 80, 0, 0, 10, 0))}), to="plates")
        self.assertEqual(self.read(*files.values())[0]["MARK"][0].dxf.text, r"\U+00D6\U+0025\U+0025d\U+677F")

    def test_the_plates_of_whole_models_weigh_what_the_bill_says(self):
        for source in [EXAMPLE, *sorted(REFERENCE.glob("real/ifc/steel/[ast]*.ifc")), *REFERENCE.glob("real/rebuilt/*.stp")]:
            with self.subTest(source.name):
                pieces = self.info(source, "--pieces")["pieces"]
                self.gusset("convert", source, "-o", source.name + "-plates", "--to", "plates")
                for piece in pieces:
                    path = self.folder / (source.name + "-plates") / f"{piece['mark']}.dxf"
                    if piece["thickness"] and piece["namesakes"] == 1 and path.exists() and "NOT SHOWN" not in path.read_text():
                        layers, steel = self.read(path)
                        self.assertAlmostEqual(steel * piece["thickness"] * 7.85e-6 / piece["netWeight"], 1,
                                               delta=0.005, msg=path)
                        self.assertEqual(len(layers["CUT"]) - 1, len(piece["holes"]), path)


class Bends(MachineTest):
    def test_a_bend_that_is_drawn_in_steps_is_reported(self):
        for name in ("plates", "nc1"):
            self.convert(CASES / "a3-bent-plate.stp", name, "--to", name)
            self.assertIn("in small steps", self.messages)


if __name__ == "__main__":
    unittest.main()
