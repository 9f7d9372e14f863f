"""What J. Dimyadi's thesis prints, Gusset gives too."""
import unittest
import xml.etree.ElementTree as ElementTree

import table7
from fds import FireTest

J = table7.FOLDER / "two-room-j.ifc"
# Figure 54.
WALLS = [(6.297, 9.897, 9.641, 9.741, 0, 2.55), (9.897, 9.997, 7.241, 9.741, 0, 2.55), (6.297, 9.897, 7.241, 7.341, 0, 2.55),
         (9.897, 9.997, 5.241, 7.241, 0, 2.55), (7.947, 9.897, 5.241, 5.341, 0, 2.55), (7.947, 8.047, 5.341, 7.241, 0, 2.55),
         (6.297, 6.397, 7.341, 9.641, 0, 2.55)]
HOLES = [(9.847, 10.047, 8.531, 9.341, 0.9, 1.91), (8.887, 9.697, 7.191, 7.391, 0.9, 1.91),
         (8.897, 9.697, 5.191, 5.391, 0.15, 2.13), (6.247, 6.447, 8.615, 9.467, 0.15, 2.18)]


def appendix_4(unit="MILLIMETRE", scale=1):
    def attributes(**values):
        return " ".join(f'{key}="{value * scale:g}"' for key, value in values.items())

    def layer(thickness):
        return f'<materials id="#1"><material id="#2" description="Default Wall" {attributes(thickness=thickness)}/></materials>'

    xml = f'<STEPParser-data-construction version="0.2">\n<project id="#3" name="J"><units id="#4" length="{unit}"/></project>\n'
    xml += '<storey id="#5" name="Level 1">\n'
    for number, x, y, dx, dy in table7.J_WALLS:
        xml += f'<wall id="#{number}" name="W" {attributes(length_x=dx, length_y=dy, height=2550, pos_x=x, pos_y=y, pos_z=0)}>'
        for kind, own, wall, (x, y, z), dx, dy, height in table7.J_OPENINGS:
            if wall == number:
                xml += f'<{kind} id="#{own}" name="O" {attributes(width_x=dx, width_y=dy, height=height, pos_x=x, pos_y=y, pos_z=z)}/>'
        xml += layer(100) + "</wall>\n"
    xml += f'<slab id="#17" name="" type="UNDEFINED" {attributes(pos_x=6297, pos_y=5241, pos_z=0)}>{layer(150)}</slab>\n'
    return xml + f'<furniture id="#18" name="Box" {attributes(pos_x=8356, pos_y=6279, pos_z=148)}/>\n</storey></STEPParser-data-construction>'


class Thesis(FireTest):
    def xml(self, text):
        (self.folder / "in.xml").write_text(text, encoding="utf-8")
        return self.folder / "in.xml"

    def sources(self):
        yield J
        yield self.xml(appendix_4())
        yield self.xml(appendix_4("METRE", 0.001))
        yield self.convert(J, "written.xml")

    def test_figure_54_exactly_before_snapping(self):
        for source in self.sources():
            fds = self.fds(source, "--fds-version", "4", "--no-snap")
            for record, box in zip(fds.all("OBST", "Wall") + fds.all("HOLE"), WALLS + HOLES, strict=True):
                self.assertBox(record["XB"], box)
            self.assertEqual({record["SURF_ID"] for record in fds.all("OBST", "Wall")}, {"PAINTED_GIB"})
            box, = fds.all("OBST", "Furni")
            self.assertBox(box["XB"], (8.206, 8.506, 6.129, 6.429, 0.148, 0.448))
            self.assertEqual(box["SURF_ID"], "UPHOLSTERY")
            fire, = (vent for vent in fds.all("VENT") if vent["SURF_ID"] == "FIRE_GROWING")
            self.assertBox(fire["XB"], (8.306, 8.406, 6.229, 6.329, 0.448, 0.448))

    def test_figure_54_within_half_a_cell_after(self):
        for source in self.sources():
            fds = self.fds(source, "--cell", 0.1)
            for record, box in zip(fds.all("OBST", "Wall") + fds.all("HOLE"), WALLS + HOLES, strict=True):
                self.assertBox(record["XB"], box, delta=0.05 + 1e-6)

    def test_fds_4_has_the_records_of_figure_54(self):
        fds = self.fds(J, "--fds-version", "4")
        self.assertEqual({group for group, _ in fds.records},
                         {"HEAD", "TIME", "MISC", "GRID", "PDIM", "VENT", "SURF", "RAMP", "OBST", "HOLE", "SLCF", "BNDF", "TAIL"})
        self.assertEqual(fds.all("TIME"), [{"TWFIN": 0}])
        self.assertEqual([vent["CB"] for vent in fds.all("VENT") if "CB" in vent], ["XBAR0", "XBAR", "YBAR0", "YBAR", "ZBAR"])
        self.assertEqual(fds.named("SURF", "FIRE_GROWING"), {"ID": "FIRE_GROWING", "HRRPUA": 2000, "RAMP_Q": "RAMP_FIRE"})
        self.assertEqual(fds.named("SURF", "PAINTED_GIB")["TMPIGN"], 478)

    def test_each_closed_room_of_table_7_is_sealed(self):
        self.assertEqual(len(table7.AREAS), 10)
        for name, building in table7.buildings():
            path = table7.FOLDER / f"{name}.ifc"
            self.assertEqual(building.write(self.folder / path.name).read_text(), path.read_text())
            for cell, delta in ((0.1, 0.03), (0.25, 0.25)):
                with self.subTest(name=name, cell=cell):
                    rooms = self.fds(path, "--cell", cell, "--margin", 0.3, "--opening", "*=closed").rooms()
                    for found, area in zip(rooms, table7.AREAS[name], strict=True):
                        self.assertAlmostEqual(found / (area * 2.4), 1, delta=delta)

    def test_open_doors_lead_into_each_room_of_table_7(self):
        for name in table7.AREAS:
            # One room of model E has no door, but a narrow opening.
            for cell in (0.25, 0.5 if name == "two-room-e" else 1):
                self.assertEqual(self.fds(table7.FOLDER / f"{name}.ifc", "--cell", cell, "--fire", "none").rooms(), [], (name, cell))

    def test_the_proof_finds_the_rooms_of_table_7(self):
        for name, areas in table7.AREAS.items():
            rooms = self.proof(table7.FOLDER / f"{name}.ifc", "--cell", 0.2)["measured"]
            for found, area in zip(sorted(room["volumeBefore"] for room in rooms), areas, strict=True):
                self.assertAlmostEqual(found / (area * 2.4), 1, delta=0.02)

    def test_the_xml_has_the_walls_of_appendix_4(self):
        root = ElementTree.parse(self.convert(J, "out.xml")).getroot()
        self.assertEqual(root.find("project/units").get("length"), "MILLIMETRE")
        for wall, (_, x, y, dx, dy) in zip(root.iter("wall"), table7.J_WALLS, strict=True):
            start = float(wall.get("pos_x")), float(wall.get("pos_y"))
            end = start[0] + float(wall.get("length_x")), start[1] + float(wall.get("length_y"))
            self.assertEqual({start, end}, {(x, y), (x + dx, y + dy)})
        self.assertEqual([(window.get("sill"), window.get("soffit")) for window in root.iter("window")], [("900", "1910")] * 2)

    def test_the_listings_are_figures_50_to_52(self):
        source = self.xml(appendix_4())
        summary = self.convert(source, "out.txt").read_text()
        for line in ("Number of Walls: 7\n", "Number of Wall Openings: 4\n", "2\t#9\t9.947\t9.741\t0\t0\t-2.5\t2.55\t",
                     "1\t#22\t9.947\t9.341\t0.9\t0\t-0.81\t1.01\t1.91\t", "(6.297,7.241,0) to (9.897,7.341,2.55)"):
            self.assertIn(line, summary)
        self.assertIn("[ID=#12] [NAME=W] [LENGTH_X=3600] [LENGTH_Y=0] [HEIGHT=2550] [POS_X=6297] [POS_Y=9691] [POS_Z=0]",
                      self.convert(source, "out.txt", "--listing", "full").read_text())

    def test_a_bad_wall_costs_that_wall_and_a_cut_file_names_its_line(self):
        fds = self.fds(self.xml(appendix_4().replace('length_x="3600"', 'length_x="long"')))
        self.assertEqual(len(fds.all("OBST", "Wall")), 6)
        self.assertRegex(self.messages, r"in.xml:4: #12 .*length_x is \"long\"")
        cut = self.xml("\n".join(appendix_4().splitlines()[:6]))
        self.assertIn("in.xml:6:", self.gusset("info", cut, status=3).stderr)


if __name__ == "__main__":
    unittest.main()
