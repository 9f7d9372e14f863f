"""What the written file must say for FDS to give the right physics. solver_test.py shows that it does."""
import json
import re
import unittest

from building import Building, rectangle
from command_line import EXAMPLE
from fds import FireTest
from samples import AREA, BUILDINGS, COLUMN, DEVICES, PERIMETER, ROOM, TWO_ROOMS, specific_heat


def two_rooms():
    """Of 3 x 4 m and 2.8 x 4 m, with a door between them and a window of 1.2 m² in the first."""
    building = Building("Flat")
    building.room(6000, 4000, thickness=200)
    building.wall("Between", (3100, 0), (3100, 4000), thickness=200)
    building.opening("door", "Door", "Between", 1000, 1000, 0, 2000)
    building.opening("window", "Window", "North", 1200, 1200, 1000, 1000)
    building.slab("Floor", 6000, 4000, -200, 200, 200)
    building.slab("Ceiling", 6000, 4000, 2400, 200, 200)
    building.space("West", rectangle(0, 0, 3000, 4000))
    building.space("East, small", rectangle(3200, 0, 6000, 4000))
    return building


def on_grid(fds, box):
    return all(abs(value / fds.cell - round(value / fds.cell)) < 1e-4 for value in box)


class Leakage(FireTest):
    def test_each_shut_room_leaks_by_its_walls_floors_door_and_window(self):
        fds = self.fds(two_rooms(), "--cell", 0.2, "--doors", "closed", "--fire", "West")
        west, east = fds.all("ZONE")
        self.assertEqual((west["ID"], east["ID"]), ("West", "East  small"))
        self.assertAlmostEqual(west["LEAK_AREA(0)"], (14 * 2.4 - 2 - 1.2) * 1.7e-4 + 24 * 5.2e-5 + 1.2 * 5.8e-4, delta=2e-6)
        self.assertAlmostEqual(east["LEAK_AREA(0)"], (13.6 * 2.4 - 2) * 1.7e-4 + 22.4 * 5.2e-5, delta=2e-6)
        self.assertEqual(east["LEAK_AREA(1)"], 0.01)
        paths = {kind: fds.named("SURF", fds.all("OBST", kind)[0]["SURF_ID"])["LEAK_PATH"] for kind in ("Door", "Window")}
        self.assertEqual(paths, {"Door": [1, 2], "Window": [0, 1]})
        cracks = [fds.named("SURF", vent["SURF_ID"])["LEAK_PATH"] for vent in fds.all("VENT") if "IOR" in vent]
        self.assertEqual(cracks, [[0, 1], [0, 2]])
        self.assertIn("Shut rooms: 2", self.messages)

    def test_the_user_sets_the_values(self):
        options = ("--cell", 0.2, "--doors", "closed", "--fire", "West")
        fds = self.fds(two_rooms(), *options, "--leak-wall", 0, "--leak-floor", 0, "--leak-door", 0.03, "--leak-window", 0.01)
        self.assertEqual([(zone["LEAK_AREA(0)"], zone.get("LEAK_AREA(1)")) for zone in fds.all("ZONE")],
                         [(0.012, None), (0, 0.03)])
        self.assertEqual(self.fds(two_rooms(), *options, "--no-leakage").all("ZONE"), [])
        self.assertIn("airtight", self.messages)

    def test_an_open_door_makes_one_zone_of_two_rooms_unless_it_shuts_later(self):
        self.assertEqual(len(self.fds(two_rooms(), "--cell", 0.2).all("ZONE")), 1)
        self.assertEqual(len(self.fds(two_rooms(), "--cell", 0.2, "--opening", "Door=closed@30").all("ZONE")), 2)
        self.assertEqual(self.fds(two_rooms(), "--cell", 0.2, "--windows", "open").all("ZONE"), [])

    @unittest.skipUnless(BUILDINGS.exists(), "no reference files")
    def test_a_door_leaks_to_the_room_behind_it_at_any_cell_size(self):
        for cell in (0.2, 0.5):
            zones = self.fds(BUILDINGS / "revit-duplex.ifc", "--cell", cell, "--doors", "closed").all("ZONE")
            first, second = sorted(next(i for i, zone in enumerate(zones) if name in zone["ID"]) for name in ("A204", "A205"))
            self.assertEqual(zones[second][f"LEAK_AREA({first + 1})"], 0.01)

    @unittest.skipUnless(BUILDINGS.exists(), "no reference files")
    def test_the_office_of_the_fzk_house_leaks_enough(self):
        fds = self.fds(BUILDINGS / "archicad-fzk-haus.ifc", "--cell", 0.5, "--fire", "Buero", "--doors", "closed")
        area = sum(value for key, value in fds.named("ZONE", "2 Buero").items() if key.startswith("LEAK_AREA"))
        # A fast fire has 470 kW at 100 s. If all of it swelled the air, that would drive out 1.33 m³/s.
        self.assertLess(1.2 / 2 * (470 / (1.2 * 1.005 * 293) / area)**2, 4000)


class Fire(FireTest):
    def test_an_item_gives_one_fire_at_any_cell_size(self):
        for cell in (0.1, 0.2, 0.3):
            for snap in ("--snap", "--no-snap"):
                with self.subTest(cell=cell, snap=snap):
                    fds = self.fds(TWO_ROOMS, "--cell", cell, snap, "--design-fire", "steady")
                    box, _, kilowatts = self.fire(fds)
                    # The middle third of a top of 0.3 x 0.3 m, at 2,000 kW/m².
                    self.assertAlmostEqual(kilowatts, 20, delta=1e-3)
                    self.assertTrue(on_grid(fds, box), box)

    def test_thin_walls_keep_their_size_and_stay_a_cell_thick_without_snapping(self):
        wall = self.fds(TWO_ROOMS, "--cell", 0.2, "--no-snap").all("OBST", "Wall")[0]
        self.assertBox(wall["XB"], (6.297, 9.897, 9.641, 9.741, 0, 2.55), delta=5e-4)
        self.assertTrue(wall["THICKEN"])

    def test_yields_past_the_fuels_carbon_are_refused_with_the_limit(self):
        carbon = 12.011 / (12.011 + 1.7 * 1.008 + 0.72 * 15.999)
        limits = {"--soot-yield": carbon - 0.004 * 12.011 / 28.01, "--co-yield": (carbon - 0.015) * 28.01 / 12.011}
        for option, limit in limits.items():
            refusal = self.gusset("convert", ROOM, "-o", "x.fds", "--fire", "lounge", option, limit + 0.01, status=2).stderr
            self.assertAlmostEqual(float(re.search(r"and ([\d.]+): wood", refusal)[1]), limit, delta=0.002)
        self.assertLess(self.fds(ROOM, "--fire", "lounge", "--soot-yield", 0.4).all("REAC")[0]["HEAT_OF_COMBUSTION"], 12400)
        self.assertIn("heat of combustion is lowered", self.messages)


class Meshes(FireTest):
    def test_processes_get_equal_runs_of_meshes(self):
        def shares(*options):
            return [mesh["MPI_PROCESS"] for mesh in self.fds(DEVICES, "--cell", 0.2, *options).all("MESH")]
        self.assertEqual(shares("--meshes", 4, "--processes", 2), [0, 0, 1, 1])
        self.assertEqual(shares("--processes", 3), [0, 1, 2])
        self.assertEqual(shares("--meshes", 5, "--processes", 3), [0, 0, 1, 1, 2])
        self.assertIn("--meshes 6", self.messages)
        self.gusset("convert", DEVICES, "-o", "x.fds", "--meshes", 2, "--processes", 3, status=2)

    def check_interfaces(self, source, *options):
        """No obstruction ends on the border of a mesh in cells that a hole is to take."""
        one, many = (self.fds(source, *options, "--meshes", count) for count in (1, 4))
        self.assertEqual(one.solid(), many.solid())
        holes = many.cells(many.all("HOLE"))
        borders = {(i // 2, round(mesh["XB"][i] / many.cell)) for mesh in many.all("MESH") for i in range(6)}
        borders -= {(2, min(line for axis, line in borders if axis == 2))}
        for record in many.all("OBST"):
            for i, value in enumerate(record["XB"]):
                line = round(value / many.cell)
                if (i // 2, line) in borders and record.get("PERMIT_HOLE", True):
                    self.assertFalse({cell for cell in many.cells([record]) if cell[i // 2] == line - i % 2} & holes, record)

    def test_a_door_in_a_skew_wall_leaves_no_sheet_between_meshes(self):
        building = Building("Skew")
        building.wall("Wall", (0, 0), (4000, 4000), thickness=200)
        building.opening("door", "Door", "Wall", 2000, 1600, 0, 2000)
        self.check_interfaces(building, "--cell", 0.2, "--keep-axes")

    @unittest.skipUnless(BUILDINGS.exists(), "no reference files")
    def test_nor_does_one_in_a_curved_wall(self):
        self.check_interfaces(BUILDINGS / "archicad-curved-walls.ifc")

    def test_two_scenarios_in_a_folder_keep_their_results_apart(self):
        names = ("day", "night_2", "a.b", "a b", "a_b", "火災", "煙", "x" * 60 + "1", "x" * 60 + "2")
        jobs = [re.search("CHID='([^']*)'", self.convert(ROOM, name + ".fds", "--cell", 0.5).read_text())[1] for name in names]
        self.assertEqual(jobs[:2], ["day", "night_2"])
        self.assertEqual(len(set(jobs)), len(names))
        for job in jobs:
            self.assertRegex(job, r"^[A-Za-z0-9_-]{1,50}$")


class Materials(FireTest):
    def test_the_summary_says_how_much_is_unknown(self):
        building = Building("Walls")
        for i, name in enumerate(("Brick", "Brick", "Brick", "Fabric")):
            building.layers(building.wall(name, (0, i * 1000), (3000, i * 1000)), (name, 100))
        self.fds(building)
        self.assertIn("25% of the building has an unknown material, taken as: GYPSUM BOARD 25%", self.summary)
        self.fds(COLUMN, "--cell", 0.3)
        self.assertNotIn("GYPSUM", self.summary)


class Steel(FireTest):
    def test_a_member_is_its_volume_over_its_surface_at_any_cell_size(self):
        for cell in (0.05, 0.15, 0.3):
            fds = self.fds(COLUMN, "--cell", cell)
            surface, = (fds.named("SURF", name) for name in {record["SURF_ID"] for record in fds.all("OBST")})
            self.assertAlmostEqual(surface["THICKNESS"], AREA / PERIMETER, delta=1e-5)
            self.assertEqual(surface["BACKING"], "INSULATED")
        self.assertRegex(fds.text, rf"! \S+ .* 1 +{PERIMETER / AREA:.1f} +{1.2 / AREA:.0f}\b")

    def test_its_properties_follow_the_temperature_unless_the_user_gives_others(self):
        fds = self.fds(COLUMN, "--cell", 0.3)
        steel = fds.named("MATL", "STEEL")
        heats = {ramp["T"]: ramp["F"] for ramp in fds.all("RAMP") if ramp["ID"] == steel["SPECIFIC_HEAT_RAMP"]}
        self.assertEqual(heats[735], 5)
        for celsius, heat in heats.items():
            self.assertAlmostEqual(heat * 1000, specific_heat(celsius), delta=0.51)
        self.assertEqual([ramp["F"] for ramp in fds.all("RAMP") if ramp["ID"] == steel["CONDUCTIVITY_RAMP"]], [53.334, 27.3])
        (self.folder / "own.csv").write_text("id,density,conductivity,specific heat\nSTEEL,7850,45,0.6\n")
        own = self.fds(COLUMN, "--cell", 0.3, "--materials", "own.csv").named("MATL", "STEEL")
        self.assertEqual(own["SPECIFIC_HEAT"], 0.6)

    def test_a_tube_is_heated_from_outside_only(self):
        tube = self.changed(COLUMN, {re.search(r"IFCARBITRARYCLOSEDPROFILEDEF\([^;]*", COLUMN.read_text())[0]:
                                     "IFCCIRCLEHOLLOWPROFILEDEF(.AREA.,$,$,100.,10.)"})
        piece, = json.loads(self.gusset("info", tube, "--json", "--pieces").stdout)["pieces"]
        self.assertAlmostEqual(piece["sectionFactor"], 0.2 / (0.1**2 - 0.09**2), delta=0.5)

    def test_each_member_has_a_device_on_its_face_named_by_its_mark(self):
        fds = self.fds(EXAMPLE, "--cell", 0.25)
        pieces = json.loads(self.gusset("info", EXAMPLE, "--json", "--pieces").stdout)["pieces"]
        marks = {guid: piece["mark"] for piece in pieces for guid in piece["parts"]}
        members = {record["FYI"].split()[1] for kind in ("Column", "Beam") for record in fds.all("OBST", kind)}
        devices = {guid: name for name, guid in re.findall(r"ID='(AST [^']*)'.* (\S{22})$", fds.text, re.M)}
        self.assertEqual(len(members), 26)
        solid = fds.solid()
        for guid in members:
            self.assertRegex(devices[guid], rf"^AST {marks[guid]}(-\d+)?$")
            device = fds.named("DEVC", devices[guid])
            cell = [int(value // fds.cell) for value in device["XYZ"]]
            self.assertNotIn(tuple(cell), solid)
            cell[int(abs(device["IOR"])) - 1] -= 1 if device["IOR"] > 0 else -1
            self.assertIn(tuple(cell), fds.cells(fds.all("OBST", guid)))

    def test_the_device_is_not_in_the_shade_between_flanges(self):
        for cell in (0.02, 0.05, 0.1):
            device, = self.fds(COLUMN, "--cell", cell, "--margin", 0.2).all("DEVC")
            self.assertGreater(max(abs(value - 0.45) for value in device["XYZ"][:2]), 0.15)

    def test_a_column_within_a_wall_has_none(self):
        building = Building("Encased")
        building.wall("Wall", (0, 0), (3000, 0), thickness=400)
        column = building.prism("IFCCOLUMN", "Post", rectangle(1000, -20, 1040, 20), 0, 2000)
        building.root("IFCRELASSOCIATESMATERIAL", "", f"({column})," + building.add("IFCMATERIAL('S355',$,$)"))
        self.assertNotIn("AST", self.fds(building, "--cell", 0.1).text)
        self.assertIn("Post: note: at cells of 0.1 m, other things cover this member", self.messages)


class Tenability(FireTest):
    def test_each_space_has_four_devices_clear_of_the_fire(self):
        fds = self.fds(two_rooms(), "--cell", 0.2, "--fire", "West", "--hrr", 300)
        fire = self.fire(fds)[0]
        for room, low, high in (("West", 0, 3), ("East, small", 3.2, 6)):
            x, _, y, _, floor, ceiling = fds.named("DEVC", room + " layer")["XB"]
            self.assertTrue(low < x < high and 0 < y < 4)
            self.assertEqual((floor, ceiling), (0, 2.4))
            self.assertGreaterEqual(max(fire[0] - x, x - fire[1], 0)**2 + max(fire[2] - y, y - fire[3], 0)**2, 1)
            for word in ("temperature", "visibility", "CO"):
                self.assertBox(fds.named("DEVC", f"{room} {word}")["XYZ"], (x, y, 2), delta=0.01)

    def test_a_room_that_is_no_space_has_them_too(self):
        building = two_rooms()
        building.room(6000, 4000, 2600, prefix="Upper ")
        building.slab("Roof", 6000, 4000, 5000, 200)
        self.assertEqual(self.fds(building, "--cell", 0.2).named("DEVC", "Room 1 layer")["XB"][4:], [2.6, 5])

    def test_without_spaces_each_enclosure_has_them(self):
        layers = [device for device in self.fds(TWO_ROOMS, "--cell", 0.2).all("DEVC") if device["QUANTITY"] == "LAYER HEIGHT"]
        self.assertEqual([device["XB"][2] > 7.3 for device in layers], [False, True])


if __name__ == "__main__":
    unittest.main()
