"""Reads FDS files as the solver would, for the tests."""
import json
import re
from itertools import product
from pathlib import Path

from command_line import CommandLineTest

RECORD = re.compile(r"^&(\w+) ((?:'[^']*'|[^/'])*)/", re.M)
TOKEN = re.compile(r"(LEAK_AREA\(\d+\)|\w+)(?:\([^)]*\))?=|'([^']*)'|([^\s,]+)")
KEYS = {group: set(keys) for group, *keys in map(str.split, (Path(__file__).parent / "fds6_keys.txt").read_text().splitlines()[1:])}
FLAGS = {".TRUE.": True, ".FALSE.": False}
REFERENCES = {"SURF_ID": "SURF", "SURF_ID6": "SURF", "MATL_ID": "MATL", "RAMP_Q": "RAMP", "PROP_ID": "PROP",
              "PART_ID": "PART", "SPEC_ID": "SPEC", "DEVC_ID": "DEVC", "CTRL_ID": "CTRL",
              "NO_UPDATE_CTRL_ID": "CTRL", "CONDUCTIVITY_RAMP": "RAMP", "SPECIFIC_HEAT_RAMP": "RAMP"}


class Fds:
    def __init__(self, path):
        self.path, self.text, self.records = path, path.read_text(encoding="ascii"), []
        for group, body in RECORD.findall(self.text):
            record = {}
            for token in TOKEN.finditer(body):
                key, string, word = token.groups()
                if key:
                    values = record[key] = []
                else:
                    values.append(string if word is None else FLAGS[word] if word in FLAGS else float(word))
            self.records.append((group, {key: values[0] if len(values) == 1 else values for key, values in record.items()}))

    def all(self, group, of=""):
        return [record for name, record in self.records if name == group and of in record.get("FYI", "")]

    def named(self, group, name):
        record, = (record for record in self.all(group) if record.get("ID") == name)
        return record

    @property
    def cell(self):
        mesh = self.all("MESH")[0]
        return (mesh["XB"][1] - mesh["XB"][0]) / mesh["IJK"][0]

    def cells(self, records):
        return {cell for record in records for cell in product(*(
            range(round(low / self.cell), round(high / self.cell)) for low, high in zip(record["XB"][::2], record["XB"][1::2])))}

    def solid(self):
        walls = self.cells(record for record in self.all("OBST") if record.get("PERMIT_HOLE", True))
        leaves = self.cells(record for record in self.all("OBST") if not record.get("PERMIT_HOLE", True))
        return walls - self.cells(self.all("HOLE")) | leaves

    def rooms(self):
        """The volumes of the bodies of gas that do not reach the open air, from the smallest up."""
        gas = self.cells(self.all("MESH")) - self.solid()
        top, volumes = max(gas, key=lambda cell: cell[2]), []
        while gas:
            front = {top if top in gas else next(iter(gas))}
            count = 0
            while front:
                gas -= front
                count += len(front)
                front = gas.intersection(near for x, y, z in front for near in (
                    (x - 1, y, z), (x + 1, y, z), (x, y - 1, z), (x, y + 1, z), (x, y, z - 1), (x, y, z + 1)))
            volumes.append(count * self.cell**3)
        return sorted(volumes[1:])


class FireTest(CommandLineTest):
    def fds(self, source, *options):
        """Converts a file or a Building, and checks what every output must be."""
        source = source if isinstance(source, Path) else source.write(self.folder / "in.ifc")
        ran = self.gusset("convert", source, "-o", "out.fds", *options)
        self.messages, self.summary = ran.stderr, ran.stdout
        fds = Fds(self.folder / "out.fds")
        self.assertTrue(fds.text.endswith("\n&TAIL /\n"))
        self.assertEqual(len(fds.records), fds.text.count("&"))
        self.assertRegex(fds.all("HEAD")[0]["CHID"], r"^[\w-]{1,50}$")
        for group, record in fds.records if fds.all("MESH") else ():
            self.assertLessEqual({key.split("(")[0] for key in record}, KEYS[group])
            for key, values in record.items():
                for value in values if isinstance(values, list) else [values]:
                    self.assertLessEqual(len(str(value)), 256 if key == "TITLE" else 60)
                    if key in REFERENCES and value not in ("OPEN", "CARBON MONOXIDE"):
                        self.assertIn(value, [other["ID"] for other in fds.all(REFERENCES[key])])
        return fds

    def proof(self, source, *options, status=0):
        source = source if isinstance(source, Path) else source.write(self.folder / "in.ifc")
        self.gusset("convert", source, "-o", "proved.fds", "--verify", "--report", "report.json", *options, status=status)
        return json.loads((self.folder / "report.json").read_text())["proof"]

    def fire(self, fds):
        """Its vent's box, its surface, and its kW."""
        vent, = (vent for vent in fds.all("VENT") if vent["SURF_ID"].startswith("FIRE"))
        box, surface = vent["XB"], fds.named("SURF", vent["SURF_ID"])
        return box, surface, surface["HRRPUA"] * (box[1] - box[0]) * (box[3] - box[2])

    def assertBox(self, found, expected, delta=1e-6):
        for one, other in zip(found, expected, strict=True):
            self.assertAlmostEqual(one, other, delta=delta, msg=f"{found} is not {expected}")
