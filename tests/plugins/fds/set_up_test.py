"""What a fire engineer adds: lines of their own, a curve, and devices that make things happen."""
import unittest

from building import rectangle
from fds import FireTest
from samples import DEVICES, ROOM
from scenario_test import flat

LINES = "My lines\n&DUMP DT_DEVC=2.0 /\n&DEVC ID='Mine', XYZ=1.0,1.0,1.0,\n      QUANTITY='TEMPERATURE', SETPOINT=90.0 /"


class SetUp(FireTest):
    def file(self, name, text, encoding="utf-8"):
        (self.folder / name).write_bytes(text.encode(encoding))
        return name

    def refusal(self, *options, status):
        return self.gusset("convert", ROOM, "-o", "x.fds", "--cell", 0.5, "--fire", "lounge", *options, status=status).stderr

    def curve(self, fds):
        _, surface, kilowatts = self.fire(fds)
        return [(ramp["T"], round(ramp["F"] * kilowatts)) for ramp in fds.all("RAMP") if ramp["ID"] == surface["RAMP_Q"]]

    def test_lines_and_curve_survive_a_revised_model(self):
        self.fds(flat(), "--cell", 0.2, "--fire", "Lounge", "--fds-lines", self.file("own.txt", LINES + "\n&TAIL /\n"),
                 "--fds-line", "&MISC TMPA=25.0 /", "--hrr-curve", self.file("sofa.csv", "time,HRR\n0,0\n90,800\n300,0\n"),
                 "--save-preset", "fire.json")
        fds = self.fds(flat("B"), "--preset", "fire.json")
        self.assertTrue(fds.text.endswith(LINES + "\n&MISC TMPA=25.0 /\n\n&TAIL /\n"))
        self.assertEqual(self.curve(fds), [(0, 0), (90, 800), (300, 0)])
        self.assertEqual(fds.all("TIME")[0]["T_END"], 300)

    def test_lines_as_editors_save_them(self):
        for text, encoding in ((LINES.replace("\n", "\r\n"), "utf-8-sig"), (LINES, "utf-16"),
                               (LINES.replace(" ", "\t"), "ascii")):
            self.assertIn(LINES, self.fds(ROOM, "--cell", 0.5, "--fds-lines", self.file("own.fds", text, encoding)).text)

    def test_own_records_replace_gussets(self):
        fds = self.fds(ROOM, "--cell", 0.5, "--fds-line", "&REAC FUEL='METHANE' /",
                       "--fds-line", "&MATL ID='GLASS', DENSITY=2200.0, CONDUCTIVITY=1.4, SPECIFIC_HEAT=0.7 /")
        self.assertEqual(fds.all("REAC"), [{"FUEL": "METHANE"}])
        self.assertEqual(fds.named("MATL", "GLASS")["DENSITY"], 2200)
        self.assertIn("&MATL GLASS takes the place", self.messages)

    def test_an_own_hole_or_zone_leaves_no_zone_that_fds_would_refuse(self):
        shut = (ROOM, "--cell", 0.2, "--doors", "closed")
        self.assertEqual(len(self.fds(*shut).all("ZONE")), 1)
        self.assertEqual(self.fds(*shut, "--fds-line", "&HOLE XB=-0.5,0.1,1.0,1.4,1.0,1.4 /").all("ZONE"), [])
        self.assertEqual(self.fds(*shut, "--fds-line", "&ZONE XYZ=1.0,1.0,1.0 /").all("ZONE"), [{"XYZ": [1, 1, 1]}])

    def test_an_own_reaction_gets_gussets_fuel_only_where_it_names_no_other(self):
        for record, species in (("FUEL='WOOD', C=1.0, H=2.0", 0), ("FUEL='ETHYLENE'", 0), ("FUEL='WOOD'", 4)):
            self.assertEqual(len(self.fds(ROOM, "--cell", 0.5, "--fds-line", f"&REAC {record} /").all("SPEC")), species)
            self.assertIn("no CO_YIELD", self.messages)

    def test_leaks_keep_clear_of_an_own_vent_and_copy_an_own_surface(self):
        fds = self.fds(ROOM, "--cell", 0.3, "--doors", "closed", "--fds-line", "&SURF ID='CONCRETE 200', ADIABATIC=.TRUE. /",
                       "--fds-line", "&VENT XB=0.3,0.9,0.3,0.9,2.4,2.4, SURF_ID='CONCRETE 200' /")
        leak, = (vent for vent in fds.all("VENT") if "IOR" in vent)
        self.assertTrue(leak["XB"][4] == 2.4 and max(leak["XB"][0], leak["XB"][2]) >= 0.9, leak)
        self.assertTrue(fds.named("SURF", leak["SURF_ID"])["ADIABATIC"])

    def test_the_fire_and_the_devices_keep_clear_of_own_obstructions(self):
        fds = self.fds(DEVICES, "--cell", 0.3, "--fire", "lounge", "--fds-line", "&OBST XB=0.0,3.9,0.0,3.0,2.1,2.4 /",
                       "--fds-line", "&OBST XB=1.2,2.7,0.9,2.1,0.0,0.6 /")
        for name in ("Head", "Smoke", "Heat"):
            self.assertTrue(1.8 < fds.named("DEVC", name)["XYZ"][2] < 2.1)
        self.assertFalse(fds.cells([{"XB": self.fire(fds)[0][:5] + [0.3]}]) & fds.solid())

    def test_what_a_later_setting_replaces_is_reported(self):
        self.fds(DEVICES, "--cell", 0.5, "--opening", "Door=closed@Smoke", "--opening", "Door=open@300", "--design-fire", "slow",
                 "--hrr-curve", self.file("c.csv", "time,hrr\n0,0\n9,9\n"))
        self.assertRegex(self.messages, "(?s)(?=.*only once)(?=.*not the design fire)")

    def test_faulty_lines_are_refused_with_their_line(self):
        for text, words in (("&OSBT XB=0,1,0,1,0,1 /", "no record &OSBT"), ("&DEVC ID='a", "does not end"),
                            ("&OBST XB=0,1,0 /", "needs 6 numbers"), ("&HEAD CHID='b' /", "writes &HEAD itself"),
                            ("&DUMP / &MISC /", "a line of its own")):
            refusal = self.refusal("--fds-lines", self.file("own.fds", "! first\n" + text), status=3)
            self.assertRegex(refusal, "own.fds:2: .*" + words)
        self.assertIn("no FDS record", self.refusal("--fds-line", "DEVC ID='a' /", status=3))

    def test_curves_as_people_save_them(self):
        for text in ("Time (s),HRR (kW)\n0,0\n90,1500\n300,250\n",
                     "Sofa, test 3\r\n\r\nZeit [min];Q [MW]\r\n0;0\r\n1,5;1,5\r\n5;0,25\r\n",
                     "min,MW,kW\nTime,HRR,Q_RADI\n 0.0E+000, 0.0E+000, 0\n 1.5E+000, 1.5E+000, -9\n 5.0E+000, 2.5E-001, -2\n",
                     "heat_release_rate_W\tt/s\n1500000\t90\n250000\t300\n",
                     "time,hrr\ns,kW\n0,-0.4\n1.5 min,1.5 MW\n300,250\n"):
            with self.subTest(text):
                fds = self.fds(ROOM, "--cell", 0.2, "--fire", "lounge", "--hrr-curve", self.file("c.csv", text))
                self.assertEqual(self.curve(fds), [(0, 0), (90, 1500), (300, 250)])
        self.assertIn("below 0 kW", self.messages)
        fds = self.fds(ROOM, "--cell", 0.2, "--fire", "lounge", "--hrr-curve", "c.csv", "--hrr", 3000)
        self.assertEqual(self.curve(fds), [(0, 0), (90, 3000), (300, 500)])

    def test_faulty_curves_are_refused_with_their_line(self):
        for text, words in (("time,hrr\n0,0\n60,5\n30,9\n", "c.csv:4: .*rise"), ("time,hrr\n0,0\n60,\n90,9\n", "c.csv:3: "),
                            ("time,hrr\n0,0\n60,lots\n90,9\n", "c.csv:3: "), ("time,hrr (kW/m2)\n0,0\n9,9\n", "c.csv:.*kW, MW"),
                            ("0,0\n60,5\n", "c.csv: .*headings"), ("time,hrr\n0,0\n9,0\n", "above 0")):
            with self.subTest(text):
                self.assertRegex(self.refusal("--hrr-curve", self.file("c.csv", text), status=3), words)

    def test_a_detector_opens_or_shuts_an_opening(self):
        fds = self.fds(DEVICES, "--cell", 0.2, "--opening", "Door=closed@smoke", "--opening", "Window=open@Hea*")
        for kind, inputs, there in (("Door", "Smoke", False), ("Window", ["Head", "Heat"], True)):
            control = fds.named("CTRL", fds.all("OBST", kind)[0]["CTRL_ID"])
            self.assertEqual((control["FUNCTION_TYPE"], control["INPUT_ID"], control["INITIAL_STATE"]), ("ANY", inputs, there))
        own = self.fds(ROOM, "--cell", 0.2, "--fds-lines", self.file("own.fds", LINES), "--opening", "Window=open@Mine")
        self.assertEqual(own.all("CTRL")[0]["INPUT_ID"], "Mine")
        refusal = self.gusset("convert", DEVICES, "-o", "x.fds", "--opening", "Door=closed@Flame", status=2).stderr
        self.assertIn("Head, Smoke, Heat", refusal)

    def test_a_sprinkler_holds_the_fire_only_where_asked(self):
        options = ("--cell", 0.2, "--fire", "lounge", "--design-fire", "fast", "--hrr", 1055)
        self.assertEqual(self.fds(DEVICES, *options).all("CTRL"), [])
        fds = self.fds(DEVICES, *options, "--sprinklers-hold")
        for seconds, kilowatts in self.curve(fds):
            self.assertAlmostEqual(kilowatts, 1055 * (seconds / 150)**2, delta=0.51)
        clock = fds.named("DEVC", next(ramp for ramp in fds.all("RAMP") if ramp["ID"] == "RAMP_T_SQUARED")["DEVC_ID"])
        self.assertEqual(fds.named("CTRL", clock["NO_UPDATE_CTRL_ID"])["INPUT_ID"], "Head")
        self.assertIn("needs a sprinkler", self.refusal("--sprinklers-hold", status=2))

    def test_a_hundred_sprinklers_fit_into_controls_of_forty_inputs(self):
        building = flat()
        for i in range(100):
            outline = rectangle(50 * i, 2000, 50 * i + 40, 2040)
            building.prism("IFCFIRESUPPRESSIONTERMINAL", f"S{i}", outline, 2300, 60, "$,.SPRINKLER.")
        controls = self.fds(building, "--cell", 0.2, "--sprinklers-hold").all("CTRL")
        self.assertLessEqual(max(len(control["INPUT_ID"]) for control in controls), 40)
        self.assertCountEqual([name for control in controls for name in control["INPUT_ID"]],
                              [f"S{i}" for i in range(100)] + [control["ID"] for control in controls[:-1]])


if __name__ == "__main__":
    unittest.main()
