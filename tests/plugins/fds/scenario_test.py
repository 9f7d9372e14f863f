"""Fires, materials, devices, set-up files, and reading FDS."""
import importlib.util
import json
import unittest

from building import Building, rectangle
from fds import FireTest


def flat(revision=""):
    building = Building("Flat", revision=revision)
    building.room(6000, 4000)
    building.opening("door", "Front door", "South", 1000, 900, 0, 2000)
    building.opening("window", "Window", "North", 1000, 1200, 900, 1000)
    building.slab("Floor", 6000, 4000, -200, 200)
    building.slab("Ceiling", 6000, 4000, 2400, 200)
    building.space("101", rectangle(0, 0, 6000, 4000), long_name="'Lounge'")
    building.sofa = building.item("Sofa", 1500, 3000, side=1000, height=500)
    building.item("Table", 4500, 3000, side=800, height=700)
    return building


def device(building, entity, name, x, kind):
    return building.prism(entity, name, rectangle(x - 30, 1970, x + 30, 2030), 2390, 60, f"$,.{kind}.")


class Scenario(FireTest):
    def test_a_t_squared_fire_stands_on_the_floor_of_its_space(self):
        fds = self.fds(flat(), "--fire", "lounge", "--design-fire", "fast", "--hrr", 4220)
        box, surface, kilowatts = self.fire(fds)
        self.assertAlmostEqual(kilowatts, 4220, delta=0.01)
        self.assertEqual(surface["TAU_Q"], -300)  # 1,055 kW at 150 s, and four times that at twice the time
        self.assertEqual(box[4:], [0, 0])
        self.assertFalse(fds.cells([{"XB": box[:5] + [fds.cell]}]) & fds.solid())
        self.assertAlmostEqual((4220 / 1110)**0.4 / fds.cell, 10, delta=1.5)

    def test_an_item_burns_as_its_properties_say(self):
        building = flat()
        building.properties(building.sofa, "Pset_FireEngineering", HeatReleaseRate="IFCPOWERMEASURE(400000.)",
                            FireGrowthRate="IFCLABEL('Ultrafast')", SootYield="IFCREAL(0.11)")
        fds = self.fds(building, "--cell", 0.1, "--co-yield", 0.03)
        box, surface, kilowatts = self.fire(fds)
        self.assertAlmostEqual(kilowatts, 400, delta=0.01)
        self.assertAlmostEqual(surface["TAU_Q"], -75 * (400 / 1055)**0.5, delta=0.05)
        self.assertTrue(1 <= box[0] < box[1] <= 2 and box[4] == 0.5, box)
        self.assertEqual([fds.all("REAC")[0][key] for key in ("SOOT_YIELD", "CO_YIELD")], [0.11, 0.03])

    def test_a_text_may_name_its_unit_and_an_unreadable_one_is_reported(self):
        building = flat()
        building.properties(building.sofa, "Fire", HeatReleaseRate="IFCLABEL('1.5 MW')", FireGrowthRate="IFCLABEL('Ultra-fast')",
                            SootYield="IFCLABEL('high')", COYield="IFCREAL(4.)")
        fds = self.fds(building, "--cell", 0.1)
        _, surface, kilowatts = self.fire(fds)
        # No fuel yields more than its own mass.
        self.assertLess(fds.all("REAC")[0]["CO_YIELD"], 1)
        self.assertIn('COYield is "4"', self.messages)
        self.assertAlmostEqual(kilowatts, 1500, delta=0.01)
        self.assertIn("TAU_Q", surface)
        self.assertIn('SootYield is "high"', self.messages)

    def test_materials_match_by_words(self):
        building = Building("Walls")
        expected = {"Stone wool": "GLASS FIBRE", "Reinforcement steel": "STEEL", "Ortbeton C25": "CONCRETE", "Textile": "GYPSUM BOARD"}
        for i, name in enumerate(expected):
            building.layers(building.wall(name, (0, i * 1000), (3000, i * 1000)), (name, 100))
        fds = self.fds(building)
        self.assertEqual({record["ID"]: fds.named("SURF", record["SURF_ID"])["MATL_ID"] for record in fds.all("OBST")}, expected)
        self.assertIn('no material like "Textile"', self.messages)

    def test_a_fire_that_names_nothing_is_refused(self):
        flat().write(self.folder / "in.ifc")
        self.assertIn("101 Lounge", self.gusset("convert", "in.ifc", "-o", "x.fds", "--fire", "Kitchen", status=2).stderr)

    def test_doors_are_open_and_windows_shut_unless_set(self):
        fds = self.fds(flat(), "--cell", 0.2)
        self.assertEqual([len(fds.all(group, kind)) for group in ("HOLE", "OBST") for kind in ("Door", "Window")], [1, 1, 0, 1])
        fds = self.fds(flat(), "--cell", 0.2, "--opening", "Front*=closed@30", "--opening", "Window=open@240")
        for kind, time, there in (("Door", 30, False), ("Window", 240, True)):
            timer = fds.named("DEVC", fds.all("OBST", kind)[0]["DEVC_ID"])
            self.assertEqual((timer["QUANTITY"], timer["SETPOINT"], timer["INITIAL_STATE"]), ("TIME", time, there))
        self.assertEqual(self.fds(flat(), "--fds-version", 4, "--opening", "Window=open@240").all("OBST", "Window")[0]["T_REMOVE"], 240)

    def test_a_set_up_survives_a_revision_with_new_global_ids(self):
        first = flat()
        before = self.fds(first, "--cell", 0.2, "--fire", first.guids["Floor"] + "|Floor@3,1,0", "--save-preset", "fire.json",
                          "--opening", first.guids["Front door"] + "|Front door=flipped", "--opening", "Skylight=open")
        self.assertIn("Skylight=open", self.messages)
        after = self.fds(flat("B"), "--preset", "fire.json")
        self.assertIn("found by its name", self.messages)
        self.assertEqual(self.fire(before), self.fire(after))
        box = self.fire(after)[0]
        self.assertTrue(box[0] <= 3 <= box[1] and box[2] <= 1 <= box[3], box)
        self.assertEqual(len(after.rooms()), 1)

    def test_sprinklers_and_detectors_hang_in_gas(self):
        building = flat()
        building.properties(device(building, "IFCFIRESUPPRESSIONTERMINAL", "Head", 1030, "SPRINKLER"),
                            "Pset_FireSuppressionTerminalTypeSprinkler", Response="IFCLABEL('QUICK')",
                            ActivationTemperature="IFCTHERMODYNAMICTEMPERATUREMEASURE(352.15)",
                            DischargeFlowRate="IFCVOLUMETRICFLOWRATEMEASURE(0.002)")
        device(building, "IFCSENSOR", "Smoke", 2030, "SMOKESENSOR")
        device(building, "IFCSENSOR", "Heat", 3030, "HEATSENSOR")
        device(building, "IFCSENSOR", "Light", 4030, "LIGHTSENSOR")
        fds = self.fds(building, "--cell", 0.2)
        kinds = {record["ID"]: fds.named("PROP", record["PROP_ID"]) for record in fds.all("DEVC") if "PROP_ID" in record}
        self.assertEqual({name: kind["QUANTITY"] for name, kind in kinds.items()},
                         {"Head": "SPRINKLER LINK TEMPERATURE", "Smoke": "CHAMBER OBSCURATION", "Heat": "LINK TEMPERATURE"})
        self.assertEqual([kinds["Head"][key] for key in ("ACTIVATION_TEMPERATURE", "RTI", "FLOW_RATE")], [79, 50, 120])
        for record, x in zip(fds.all("DEVC"), (1.03, 2.03, 3.03)):
            self.assertBox(record["XYZ"], (x, 2, 2.38), delta=0.021)
        self.assertRegex(self.messages, "Heat: assumed: .*ACTIVATION_TEMPERATURE")
        old = self.fds(building, "--fds-version", 4)
        self.assertEqual([len(old.all(group)) for group in ("SPRK", "SMOD", "HEAT")], [1, 1, 1])

    def test_layers_face_the_right_way_and_the_users_table_goes_first(self):
        building = flat()
        wall = building.walls["South"][0]
        building.layers(wall, ("Masonry - Brick", 70), ("Wärmedämmung", 20), ("Lehmputz Spezial", 10), ("Air Space", 5))
        building.properties(wall, "Pset_WallCommon", FireRating="IFCLABEL('REI 60')", IsExternal="IFCBOOLEAN(.T.)")
        table = self.folder / "own.csv"
        table.write_bytes("Our clays\r\n\r\nID;Matches;Density;Conductivity;Specific heat\r\nCLAY;lehm;1600;0,73;1,0\r\n".encode())
        fds = self.fds(building, "--materials", table)
        south = fds.named("OBST", "South")
        outer, inner = (fds.named("SURF", name) for name in south["SURF_ID6"][2:4])
        self.assertEqual((outer["MATL_ID"], outer["THICKNESS"]), (["BRICK", "GLASS FIBRE", "CLAY"], [0.07, 0.02, 0.01]))
        self.assertEqual(inner["MATL_ID"], outer["MATL_ID"][::-1])
        self.assertEqual(fds.named("MATL", "CLAY")["CONDUCTIVITY"], 0.73)
        self.assertTrue(south["FYI"].endswith("REI 60"))
        self.assertIn("[FireRating=REI 60]", fds.text)
        table.write_text("id,density,conductivity,specific heat\nCLAY,1600,0.73,1000\n")
        self.assertIn("own.csv:2:", self.gusset("convert", "in.ifc", "-o", "x.fds", "--materials", table, status=3).stderr)

    def awkward(self):
        building = Building("It's a / b. &TAIL / " + "x" * 300)
        for i, name in enumerate(("O'Neil / \"W\" &OBST XB=1 /", "壁" * 40, "壁" * 41, "Tür\n&HOLE", "$END !")):
            building.wall(name, (0, i * 1000), (3000, i * 1000))
        return self.fds(building)

    def test_no_name_breaks_the_syntax(self):
        names = [record["ID"] for record in self.awkward().all("OBST")]
        self.assertEqual(len(set(names)), 5)
        self.assertEqual(names[3], "Tur +HOLE")

    @unittest.skipUnless(importlib.util.find_spec("f90nml"), "f90nml is not installed")
    def test_f90nml_reads_the_same_records(self):
        import f90nml
        fds = self.awkward()
        self.assertEqual([record["xb"] for record in f90nml.read(fds.path)["obst"]], [record["XB"] for record in fds.all("OBST")])

    def test_a_hand_written_file_opens(self):
        (self.folder / "hand.fds").write_text("""A note / with & signs, and it's free text
&head chid="hand" /
&MESH IJK=3*10, XB=0,1.,0,1.0,0,1.D0, MULT_ID='row' /
&MULT ID='row', DX=1, I_UPPER=3 /
  &OBST ID='It''s a wall' XB= 2.0 2.2   ! in x
        0 1 0 1 / the wall
OBST XB=0,1,0,1,0,1 / switched off
&HOLE XB=1.9,2.3,.2,.6,-.1,+.5 /
&OBST ID='Bad', XB=1,2,3 /
&SURF ID='burner', HRRPUA=500. /
&VENT XB=.2,.4,.2,.4,0,0, SURF_ID='burner' /
&VENT MB='ZMIN', SURF_ID='burner' /
&DEVC ID='Flow', XB=2,2,0,1,0,1, QUANTITY='MASS FLOW' /
&TAIL /
&OBST XB=0,1,0,1,0,1 /
""")
        ran = self.gusset("info", "hand.fds", "--json", "--parts")
        volumes = {part["name"]: part["volume"] for part in json.loads(ran.stdout)["parts"]}
        self.assertEqual(set(volumes), {"It's a wall", "Fire", "Flow"})
        self.assertAlmostEqual(volumes["It's a wall"], 200 * (1000 * 1000 - 400 * 500), delta=1)
        self.assertCountEqual([(entry["code"], entry["line"]) for entry in json.loads(ran.stdout)["entries"]],
                              [("fds.record", 9), ("fds.not-shown", 12)])
        (self.folder / "cut.fds").write_text("&HEAD CHID='a' /\n&OBST XB=0,1,")
        self.assertIn("cut.fds:2:", self.gusset("info", "cut.fds", status=3).stderr)


if __name__ == "__main__":
    unittest.main()
