"""Buildings that the thesis could not translate, held to flood fills and formulas."""
import json
import math
import random
import re
import unittest

from building import Building, rectangle
from command_line import EXAMPLE, REFERENCE
from fds import FireTest


def closed_room(length=4000, width=3000, thickness=100, **place):
    building = Building("Room", **place)
    building.room(length, width, thickness=thickness)
    building.slab("Floor", length, width, -200, 200, thickness)
    building.slab("Ceiling", length, width, 2400, thickness, thickness)
    return building


def two_storeys():
    building = Building("House")
    building.slab("Ground", 6000, 4000, -200, 200)
    building.room(6000, 4000)
    building.add_storey("Level 2", 2600)
    building.void(building.slab("Floor", 6000, 4000, 2400, 200), "Well", rectangle(0, 0, 2000, 1000), 2400, 200)
    building.room(6000, 4000, 2600, prefix="Upper ")
    building.slab("Roof", 6000, 4000, 5000, 200)
    return building


class Geometry(FireTest):
    def test_thin_walls_seal_and_doors_lead_through_at_any_angle(self):
        rng = random.Random(9)
        for _ in range(12):
            building = closed_room(thickness=rng.choice((8, 60, 240)), turn=rng.uniform(0, 360),
                                   origin=[rng.uniform(-900, 900) for _ in range(3)])
            building.opening("door", "Door", "South", rng.uniform(300, 2800), 700, 0, 2000)
            building.opening("window", "Window", "North", 900, 1300, 800, 1100)
            options = ("--keep-axes", "--cell", rng.choice((0.2, 0.3, 0.5)), "--margin", 0.5)
            room, = self.fds(building, *options, "--doors", "closed").rooms()
            self.assertAlmostEqual(room / (4 * 3 * 2.4), 1, delta=0.5)
            self.assertEqual(self.fds(building, *options).rooms(), [])
            self.proof(building, *options)

    def test_an_askew_building_is_turned_so_that_each_wall_is_one_box(self):
        building = closed_room(turn=31.5, origin=(512_000_000, 5_403_000_000, 0))
        fds = self.fds(building, "--cell", 0.1, "--no-leakage", "--no-tenability")
        self.assertEqual(len(fds.all("OBST")), 6)
        self.assertIn("turned by -31.5 degrees", fds.text)
        self.assertLess(max(map(abs, fds.all("MESH")[0]["XB"])), 10)
        boxes = {part["name"]: part["box"] for part in json.loads(self.gusset("info", "in.ifc", "--json", "--parts").stdout)["parts"]}
        for part in json.loads(self.gusset("info", "out.fds", "--json", "--parts").stdout)["parts"]:
            self.assertLess(max(map(math.dist, part["box"], boxes[part["name"]])), 150)

    def test_a_round_wall_is_stepped_and_holds_its_volume(self):
        building = Building("Tower")
        for name, first in (("Half 1", 0), ("Half 2", 24)):
            ring = [[(r * math.cos(i * math.pi / 24), r * math.sin(i * math.pi / 24)) for i in range(first, first + 25)] for r in (3000, 3200)]
            building.prism("IFCWALL", name, ring[1] + ring[0][::-1], 0, 2000)
        fds = self.fds(building, "--cell", 0.1, "--ceiling")
        self.assertBox(fds.rooms(), [math.pi * 9 * 2], delta=1)
        self.assertLess(len(fds.all("OBST")), 2 * math.pi * 3.1 / 0.1 / 1.5)
        self.assertEqual(self.fds(building, "--cell", 0.25).rooms(), [])
        self.assertIn("open to the sky", self.messages)

    def test_a_thin_pitched_roof_seals_its_attic(self):
        building = Building("Tent")

        def across(entity, name, outline, x, length):
            building.prism(entity, name, outline, 0, length, position=building.frame((x, 0, 0), z=(1, 0, 0), x=(0, 1, 0)))

        across("IFCROOF", "Roof", [(0, 0), (3000, 2000), (6000, 0), (6000, 20), (3000, 2020), (0, 20)], -100, 5200)
        for x in (-100, 5000):
            across("IFCWALL", f"Gable {x}", [(0, 0), (6000, 0), (3000, 2000)], x, 100)
        self.assertBox(self.fds(building, "--cell", 0.1).rooms(), [6 * 2 / 2 * 5], delta=2)

    def test_slender_members_do_not_vanish(self):
        building = closed_room()
        building.prism("IFCCOLUMN", "Post", rectangle(1010, 1010, 1050, 1050), 0, 2500)
        building.prism("IFCMEMBER", "Tie", rectangle(-10, -10, 10, 10), 0, 3000, position=building.frame((500, 2030, 310), z=(0.8, 0, 0.6), x=(0, 1, 0)))
        fds = self.fds(building, "--cell", 0.25)
        post, = fds.all("OBST", "Column")
        self.assertBox(post["XB"], (1, 1.25, 1, 1.25, 0, 2.5))
        self.assertEqual(self.fds(building, "--cell", 0.25, "--no-snap").all("OBST", "Column"), [post])
        self.assertEqual({x for x, _, _ in fds.cells(fds.all("OBST", "Member"))}, set(range(2, 12)))

    def test_a_niche_does_not_become_a_hole_and_a_small_opening_is_reported(self):
        building = closed_room(thickness=200)
        building.void(building.walls["South"][0], "Niche", rectangle(1000, -180, 2000, 10), 500, 1000)
        self.assertEqual(len(self.fds(building, "--cell", 0.2).rooms()), 1)
        building.opening("opening", "Vent", "North", 1220, 60, 1020, 60)
        self.fds(building, "--cell", 0.2)
        self.assertRegex(self.messages, "Vent: lost: this opening is too small")
        lost, = (found for found in self.proof(building, "--cell", 0.2, status=1)["differences"] if found["kind"] == "opening")
        self.assertEqual((lost["name"], lost["verdict"]), ("Vent", "missing"))

    def test_the_proof_tells_a_room_that_is_cut_off(self):
        building = closed_room()
        building.space("Store", rectangle(0, 0, 4000, 3000))
        building.opening("opening", "Slit", "North", 1110, 130, 0, 2000)
        proof = self.proof(building, "--cell", 0.5, status=1)
        room, = (found for found in proof["differences"] if found["kind"] == "room")
        self.assertEqual(room["differs"], ["cut-off"])
        self.assertAlmostEqual(proof["measured"][0]["volumeBefore"], 28.8)

    def test_the_proof_tells_a_room_that_leaks(self):
        building = closed_room()
        building.space("Hall", rectangle(0, 0, 1900, 3000))
        building.space("Store", rectangle(2000, 0, 4000, 3000))
        for y in range(0, 3000, 300):
            for z in range(0, 2400, 300):
                building.prism("IFCPLATE", "Tile", rectangle(1900, y, 2000, y + 300), z, 300)
        rooms = [found for found in self.proof(building, "--cell", 0.4, status=1)["differences"] if found["kind"] == "room"]
        self.assertEqual([room["differs"] for room in rooms], [["leak"]] * 2)

    def test_a_hairline_gap_is_closed_and_reported(self):
        building = Building("Gap")
        building.room(4000, 3000, height=2445)
        building.slab("Roof", 4000, 3000, 2455)
        self.assertBox(self.fds(building, "--cell", 0.1).rooms(), [4 * 3 * 2.5], delta=1e-6)
        self.assertIn("gap of up to 30 mm", self.messages)

    def test_a_door_cuts_its_whole_width_through_a_wall_without_an_opening(self):
        lined, bare = closed_room(), closed_room()
        lined.wall("Lining", (0, 12), (4000, 12), thickness=25)
        lined.opening("door", "Door", "South", 1100, 900, 0, 2100)
        bare.prism("IFCDOOR", "Door", rectangle(1000, -70, 1900, -30), 0, 2100, "$,$,$,$,$,$")
        for building in (lined, bare):
            solid = self.fds(building, "--cell", 0.1).solid()
            self.assertEqual([x for x in range(40) if not any((x, y, 10) in solid for y in range(-3, 3))], list(range(10, 19)))
            self.assertIn("no opening for it", self.messages)
            self.assertEqual(len(self.fds(building, "--cell", 0.1, "--doors", "closed").rooms()), 1)

    def test_a_stair_well_joins_storeys_and_spares_the_walls(self):
        self.assertBox(self.fds(two_storeys(), "--cell", 0.1).rooms(), [2 * 24 * 2.4 + 2 * 0.2], delta=1e-6)
        self.assertEqual(len(self.fds(two_storeys(), "--cell", 0.25).rooms()), 1)

    def test_a_storey_reaches_from_its_floor_to_the_next(self):
        for storey, low, high in (("Level 1", -0.2, 2.6), ("level 2", 2.4, 5.2)):
            boxes = [record["XB"] for record in self.fds(two_storeys(), "--cell", 0.1, "--storey", storey).all("OBST")]
            self.assertEqual(len(boxes), 6)
            self.assertBox((min(box[4] for box in boxes), max(box[5] for box in boxes)), (low, high))
        self.assertIn("Level 1, Level 2", self.gusset("convert", "in.ifc", "-o", "x.fds", "--storey", "Attic", status=2).stderr)

    def test_meshes_are_equal_aligned_and_smooth(self):
        for count in (1, 2, 7, 12):
            fds = self.fds(two_storeys(), "--cell", 0.2, "--meshes", count, "--no-leakage")
            meshes = fds.all("MESH")
            self.assertEqual((len(meshes), len({tuple(mesh["IJK"]) for mesh in meshes})), (count, 1))
            for number in meshes[0]["IJK"]:
                self.assertEqual((2 * 3 * 5)**10 % int(number), 0)
            cells = fds.cells(meshes)
            self.assertEqual(len(cells), count * math.prod(meshes[0]["IJK"]))
            self.assertEqual(len(cells), math.prod(high - low + 1 for low, high in zip(min(cells), max(cells))))
            self.assertIn(f"{len(cells)} cells", self.summary)
            self.assertEqual([vent["DB" if count > 1 else "MB"] for vent in fds.all("VENT")], ["XMIN", "XMAX", "YMIN", "YMAX", "ZMAX"])

    def test_an_absurd_cell_is_refused_with_one_that_does(self):
        two_storeys().write(self.folder / "in.ifc")
        refusal = self.gusset("convert", "in.ifc", "-o", "out.fds", "--cell", 0.001, status=2).stderr
        self.assertFalse((self.folder / "out.fds").exists())
        self.convert("in.ifc", "out.fds", "--cell", re.search(r"--cell (\S+) would do", refusal)[1])

    def test_steel_goes_alone_or_into_a_building(self):
        # The example has two storeys of 6 columns and 7 beams.
        for fds in (self.fds(EXAMPLE, "--cell", 0.25), self.fds(closed_room(), "--cell", 0.25, "--with", EXAMPLE)):
            self.assertEqual([len({record["FYI"] for record in fds.all("OBST", kind)}) for kind in ("Column", "Beam")], [12, 14])
            self.assertEqual({fds.named("SURF", record["SURF_ID"])["MATL_ID"] for record in fds.all("OBST", "Beam")}, {"STEEL"})

    @unittest.skipUnless(REFERENCE.exists(), "no reference files")
    def test_real_buildings_keep_their_doors(self):
        for path in sorted((REFERENCE / "real/ifc/buildings").glob("*.ifc")):
            with self.subTest(path.name):
                self.assertTrue(self.fds(path, "--cell", 0.25).all("OBST"))
                self.assertNotIn("in the way of this door", self.messages)


if __name__ == "__main__":
    unittest.main()
