"""Runs the written files in the FDS that $FDS names."""
import csv
import os
import re
import resource
import shutil
import subprocess
import sys
import unittest
from itertools import product

from command_line import EXAMPLE
from fds import FireTest
from samples import AREA, BUILDINGS, COLUMN, DEVICES, PERIMETER, ROOM, TWO_ROOMS, specific_heat

ONE_STEP = ("--fds-line", "&TIME T_END=0.01, DT=0.01 /")


class Run:
    """The columns of a run's tables, and the geometry that FDS made."""

    def __init__(self, fds):
        self.fds, self.columns = fds, {}
        for kind in ("hrr", "devc"):
            if (path := fds.path.with_name(f"out_{kind}.csv")).exists():
                _, names, *rows = csv.reader(path.read_text().splitlines(), skipinitialspace=True)
                for i, name in enumerate(names):
                    self.columns[name] = [(float(row[0]), float(row[i])) for row in rows]

    def at(self, name, seconds):
        return min(self.columns[name], key=lambda sample: abs(sample[0] - seconds))[1]

    def mean(self, name, first, last):
        values = [value for seconds, value in self.columns[name] if first <= seconds <= last]
        return sum(values) / len(values)

    def highest(self, name):
        return max(value for _, value in self.columns[name])

    def geometry(self):
        """The solid cells, and the sheets that stand between two cells of gas."""
        cells, sheets = set(), set()
        blocks = re.findall(r"^OBST\n *(\d+)\n(.*?)^VENT", self.fds.path.with_suffix(".smv").read_text(), re.M | re.S)
        for mesh, (count, lines) in zip(self.fds.all("MESH"), blocks, strict=True):
            for line in lines.splitlines()[int(count):2 * int(count)]:
                bounds = [int(word) + round(mesh["XB"][i - i % 2] / self.fds.cell) for i, word in enumerate(line.split()[:6])]
                flat = [axis for axis in range(3) if bounds[2 * axis] == bounds[2 * axis + 1]]
                box = product(*(range(low, max(high, low + 1)) for low, high in zip(bounds[::2], bounds[1::2])))
                if not flat:
                    cells.update(box)
                elif len(flat) == 1:
                    sheets.update((cell, tuple(value - (axis in flat) for axis, value in enumerate(cell))) for cell in box)
        gas = self.fds.cells(self.fds.all("MESH")) - cells
        return cells, {sheet for sheet in sheets if gas.issuperset(sheet)}


class Solver(FireTest):
    def solve(self, source, *options, processes=1, change=str):
        for old in self.folder.glob("out*"):
            old.unlink()
        fds = self.fds(source, *options)
        fds.path.write_text(change(fds.text))
        start = ["mpiexec", "-n", str(processes)] if processes > 1 else []
        ran = subprocess.run([*start, os.environ["FDS"], fds.path.name], cwd=self.folder, text=True, timeout=3600, check=False,
                             stdout=subprocess.PIPE, stderr=subprocess.STDOUT, env={**os.environ, "OMP_NUM_THREADS": "1"})
        self.assertEqual([line for line in ran.stdout.splitlines() if re.search("warning|error", line, re.I)], [])
        self.assertIn("FDS completed successfully", ran.stdout)
        self.assertRegex(ran.stdout, r"Time Step: +1\b")
        return Run(fds)

    def test_steel_heats_as_the_eurocode_says_at_any_cell_size(self):
        def furnace(text):
            return text.replace("'OPEN'", "'HOT'").replace("BACKING=", "HEAT_TRANSFER_COEFFICIENT=25.0, BACKING=")

        # Equation 4.25, with gas and radiation of 800 °C, and no shadow.
        steel, expected = 20.0, {}
        for step in range(1, 12001):
            flux = 25 * (800 - steel) + 0.7 * 5.67e-8 * (1073.15**4 - (steel + 273.15)**4)
            steel += PERIMETER / AREA / (specific_heat(steel) * 7850) * flux * 0.1
            expected[step / 10] = steel
        for cell in (0.1, 0.15, 0.3):
            device, = (one for one in self.fds(COLUMN, "--cell", cell).all("DEVC") if one["ID"].startswith("AST"))
            lines = ("&TIME T_END=1200.0, DT=1.0, WALL_INCREMENT=1 /", "&MISC SOLID_PHASE_ONLY=.TRUE., HUMIDITY=0.0 /",
                     "&SURF ID='HOT', TMP_FRONT=800.0, TAU_T=0.0, EMISSIVITY=1.0 /", "&VENT MB='ZMIN', SURF_ID='HOT' /",
                     "&INIT XB=-9,9,-9,9,-9,9, TEMPERATURE=800.0 /",
                     "&DEVC ID='Steel', XYZ={},{},{}, IOR={:.0f}, QUANTITY='WALL TEMPERATURE' /".format(
                         *device["XYZ"], device["IOR"]))
            run = self.solve(COLUMN, "--cell", cell, "--margin", 0.3, "--fds-line", "\n".join(lines), change=furnace)
            self.assertAlmostEqual(run.at(device["ID"], 300), 800, delta=16)
            for seconds in (120, 300, 600, 1200):
                print(f"cells of {cell} m, {seconds} s: {run.at('Steel', seconds):.0f} °C for {expected[seconds]:.0f}")
                self.assertAlmostEqual(run.at("Steel", seconds) / expected[seconds], 1, delta=0.05)

    def test_an_item_gives_its_fire_at_any_cell_size(self):
        for options in (("--cell", 0.1), ("--cell", 0.2), ("--cell", 0.3), ("--cell", 0.2, "--no-snap")):
            run = self.solve(TWO_ROOMS, *options, "--design-fire", "steady", "--duration", 6, "--margin", 0.3)
            print(f"{options}: {run.mean('HRR', 3, 6):.1f} kW")
            self.assertAlmostEqual(run.mean("HRR", 3, 6), 20, delta=1)

    def test_without_snapping_fds_makes_the_same_cells(self):
        for source, cell in ((TWO_ROOMS, 0.2), (TWO_ROOMS, 0.3), (ROOM, 0.2), (ROOM, 0.1), (DEVICES, 0.4)):
            options = ("--cell", cell, "--doors", "closed", "--margin", 0.4)
            snapped = self.fds(source, *options).solid()
            self.assertEqual(self.solve(source, *options, "--no-snap", *ONE_STEP).geometry(), (snapped, set()))

    def test_a_room_that_is_shut_or_shuts_later_holds_no_great_pressure(self):
        for options in (("--doors", "closed"), ("--opening", "Door=closed@Smoke"),
                        ("--doors", "closed", "--opening", "Door=open@25")):
            run = self.solve(DEVICES, "--cell", 0.4, "--fire", "lounge", "--design-fire", "ultrafast", "--duration", 40, *options)
            print(f"{options}: {run.highest('101 Lounge'):.0f} Pa")
            self.assertTrue(20 < run.highest("101 Lounge") < 3000, run.highest("101 Lounge"))
            self.assertLess(run.at("101 Lounge visibility", 40), 25)
            self.assertLess(run.mean("101 Lounge layer", 30, 40), 2)
            self.assertGreater(run.at("101 Lounge CO", 40), 1)
        self.assertLess(abs(run.mean("101 Lounge", 35, 40)), 5)

    def test_a_detector_opens_a_window(self):
        run = self.solve(DEVICES, "--cell", 0.4, "--fire", "1.1,2.1,0", "--design-fire", "ultrafast", "--duration", 55,
                         "--doors", "closed", "--opening", "Window=open@Heat")
        opens = next(seconds for seconds, celsius in run.columns["Heat"] if celsius > 57)
        self.assertGreater(run.mean("101 Lounge", opens - 5, opens - 1), 50)
        self.assertLess(abs(run.mean("101 Lounge", opens + 6, 55)), 10)

    def test_a_sprinkler_holds_the_fire(self):
        run = self.solve(DEVICES, "--cell", 0.4, "--fire", "2.9,1.5,0", "--design-fire", "ultrafast", "--duration", 65,
                         "--sprinklers-hold")
        opens = next(seconds for seconds, celsius in run.columns["Head"] if celsius >= 67.5)
        print(f"the sprinkler opens at {opens:.1f} s; then {run.mean('MLR_WOOD', 60, 65) * 12400:.0f} kW")
        self.assertLess(opens, 55)
        self.assertAlmostEqual(run.mean("MLR_WOOD", 60, 65) * 12400 / (1055 * (opens / 75)**2), 1, delta=0.05)

    def test_the_fire_follows_a_curve(self):
        (self.folder / "curve.csv").write_text("time,hrr\n0,0\n4,200\n8,200\n8.002,50\n14,50\n")
        run = self.solve(ROOM, "--cell", 0.4, "--fire", "lounge", "--hrr-curve", "curve.csv")
        self.assertAlmostEqual(run.mean("HRR", 5, 8), 200, delta=10)
        self.assertAlmostEqual(run.mean("HRR", 10, 14), 50, delta=2.5)

    def test_own_records_run_beside_gussets(self):
        for reaction in ("FUEL='WOOD'", "FUEL='ETHYLENE'"):
            lines = (f"&REAC {reaction} /", "&SURF ID='CONCRETE 200', TMP_FRONT=20.0 /", "&SURF ID='Fan', VOLUME_FLOW=0.5 /",
                     "&VENT XB=1.2,1.8,1.2,1.8,2.4,2.4, SURF_ID='Fan' /", "&OBST XB=1.2,2.7,0.9,2.1,0.0,0.6 /")
            self.solve(DEVICES, "--cell", 0.3, "--fire", "lounge", "--doors", "closed", "--fds-line", "\n".join(lines), *ONE_STEP)

    def test_each_fuel_runs_at_its_limits(self):
        for fuel, option in product(("wood", "polyurethane", "propane"), ("--soot-yield", "--co-yield", "--heat-of-combustion")):
            options = ("--cell", 0.5, "--fire", "lounge", "--fuel", fuel, option)
            refusal = self.gusset("convert", ROOM, "-o", "x.fds", *options, 1e6, status=2).stderr
            self.solve(ROOM, *options, re.search(r"and ([\d.]+):", refusal)[1], *ONE_STEP)

    @unittest.skipUnless(shutil.which("mpiexec"), "there is no mpiexec")
    def test_four_meshes_run_on_two_processes(self):
        self.solve(DEVICES, "--cell", 0.2, "--fire", "lounge", "--doors", "closed", "--meshes", 4, "--processes", 2,
                   "--duration", 1, processes=2)

    def test_the_devices_of_a_steel_frame_find_their_faces(self):
        run = self.solve(EXAMPLE, "--cell", 0.5, "--meshes", 4, *ONE_STEP)
        self.assertGreaterEqual(sum(name.startswith("AST") for name in run.columns), 26)

    @unittest.skipUnless(BUILDINGS.exists(), "no reference files")
    def test_the_office_of_the_fzk_house_holds_no_great_pressure(self):
        run = self.solve(BUILDINGS / "archicad-fzk-haus.ifc", "--cell", 0.5, "--fire", "Buero", "--design-fire", "fast",
                         "--doors", "closed", "--duration", 100)
        print(f"the office: {run.highest('2 Buero'):.0f} Pa")
        self.assertTrue(50 < run.highest("2 Buero") < 3000, run.highest("2 Buero"))

    @unittest.skipUnless(BUILDINGS.exists(), "no reference files")
    def test_real_buildings_take_a_step_with_the_same_geometry_in_one_mesh_and_in_four(self):
        for path, doors, meshes in product(sorted(BUILDINGS.glob("*.ifc")), ("open", "closed"), (1, 4)):
            with self.subTest(path.name, doors=doors, meshes=meshes):
                options = ("--cell", {"archicad-curved-walls": 0.25, "autocad-diagonal-walls": 1.5}.get(path.stem, 0.5),
                           "--doors", doors)
                one = self.fds(path, *options).solid()
                self.assertEqual(self.solve(path, *options, "--meshes", meshes, *ONE_STEP).geometry(), (one, set()))


if __name__ == "__main__":
    if not os.environ.get("FDS"):
        print("Skipped: set FDS to the program of the Fire Dynamics Simulator.")
        sys.exit(77)
    resource.setrlimit(resource.RLIMIT_STACK, (resource.getrlimit(resource.RLIMIT_STACK)[1],) * 2)
    unittest.main()
