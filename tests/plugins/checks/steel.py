"""Plates, bolts and members in IFC4, and what Gusset finds in them. Everything is extruded along Z."""
import json
import sys

from building import rectangle, text
from command_line import ROOT, CommandLineTest

sys.path.append(str(ROOT / "tests/core/steel/bolts"))
from joints import Joints  # noqa: E402


class Steel(Joints):
    def piece(self, name, solid, holes=(), mark="", entity="IFCPLATE", **more):
        """A hole is a solid. The GUID hangs on the name alone, so that it outlasts a revision."""
        part = self.part(name, solid, entity, **more)
        index = int(part[1:]) - 1
        guid = "0" + name.encode().hex().rjust(21, "_")[-21:]
        line = self.lines[index].replace(self.guids[name], guid)
        self.lines[index] = line.removesuffix("$,$)") + (text(mark) if mark else "$") + ",$)"
        self.guids[name] = guid
        for hole in holes:
            opening = self.product("IFCOPENINGELEMENT", "", [hole], frame=more.get("frame"))
            self.root("IFCRELVOIDSELEMENT", "", f"{part},{opening}")
        return part

    def box(self, name, low, high, **more):
        return self.piece(name, self.block(rectangle(*low[:2], *high[:2]), low[2], high[2]), **more)

    def joint(self, holes=(22, 22), places=((0, 0),), shift=0, edge=100, diameter=20, length=60, **stated):
        """Two plies from z = 0 down to -22. The upper ends at x = edge, and the holes of the lower are shifted."""
        for name, size, base, top, dx, end in (("upper", holes[0], -10, 0, 0, edge), ("lower", holes[1], -22, -10, shift, 100)):
            drills = [self.rod(size, base - 1, top + 1, (x + dx, y)) for x, y in places if size]
            self.box(name, (-150, -120, base), (end, 120, top), holes=drills)
        for at in places:
            self.fastener(self.bolt_solids(diameter, length, 22, at), diameter, name="bolt", **stated)
        return self

    def assembly(self, mark, parts):
        whole = self.root("IFCELEMENTASSEMBLY", mark, f"$,{self.placement},$,{text(mark)},$,$")
        self.root("IFCRELAGGREGATES", "", f"{whole},({','.join(parts)})")


class CheckTest(CommandLineTest):
    def findings(self, model, *options, status=1):
        ran = self.gusset("check", model.write(self.folder / "model.ifc"), "--json", *options, status=status)
        return json.loads(ran.stdout)["findings"]

    def assert_clean(self, model, *options):
        self.assertEqual([one for one in self.findings(model, *options, status=0) if not one["note"]], [])

    def assert_finds(self, model, code, part, *options, depth=None):
        found = [one for one in self.findings(model, *options) if not one["note"]]
        self.assertEqual([one["code"] for one in found], [code], found)
        self.assertIn(part, [one["name"] for one in found[0]["parts"]])
        if depth is not None:
            self.assertAlmostEqual(found[0]["depth"], depth, delta=0.06)
        return found[0]
