"""Writes IFC4 assemblies of members, plates and welds. Lengths are in mm."""
import math

from building import Building, reals, text

X, Y, Z = (1, 0, 0), (0, 1, 0), (0, 0, 1)
IPE300 = "IFCISHAPEPROFILEDEF(.AREA.,'IPE300',$,150.,300.,7.1,10.7,15.,$,$)"
TUBE = "IFCRECTANGLEHOLLOWPROFILEDEF(.AREA.,$,$,100.,100.,5.,5.,10.)"


class Fabrication(Building):
    def __init__(self):
        super().__init__("Fabrication")
        self.members = []

    def element(self, entity, mark, kind, items, identifier="Body"):
        body = self.add(f"IFCSHAPEREPRESENTATION({self.context},'{identifier}','{kind}',({items}))")
        shape = self.add(f"IFCPRODUCTDEFINITIONSHAPE($,$,({body}))")
        self.members.append(self.root(entity, mark, f"$,{self.placement},{shape},'{mark}',$"))
        return self.members[-1]

    def member(self, mark, profile, start, end, across=Y, entity="IFCBEAM"):
        length = math.dist(start, end)
        frame = self.frame(start, [(b - a) / length for a, b in zip(start, end)], across)
        solid = self.add(f"IFCEXTRUDEDAREASOLID({self.add(profile)},{frame},{self.direction(Z)},{length:.6f})")
        return self.element(entity, mark, "SweptSolid", solid)

    def plate(self, mark, width, height, start, end, across=Y):
        return self.member(mark, f"IFCRECTANGLEPROFILEDEF(.AREA.,$,$,{width:.1f},{height:.1f})", start, end, across, "IFCPLATE")

    def bar(self, mark, diameter, *corners):
        """A corner of two points is an arc through the first to the second."""
        points, segments = [corners[0]], []
        for corner in corners[1:]:
            new = list(corner) if isinstance(corner[0], tuple) else [corner]
            numbers = ",".join(str(len(points) + i) for i in range(len(new) + 1))
            segments.append(f"IFC{'ARC' if len(new) == 2 else 'LINE'}INDEX(({numbers}))")
            points += new
        listed = self.add(f"IFCCARTESIANPOINTLIST3D(({','.join(reals(*point) for point in points)}))")
        curve = self.add(f"IFCINDEXEDPOLYCURVE({listed},({','.join(segments)}),$)")
        solid = self.add(f"IFCSWEPTDISKSOLID({curve},{diameter / 2},$,$,$)")
        return self.element("IFCMEMBER", mark, "AdvancedSweptSolid", solid)

    def drill(self, element, diameter, start, way):
        circle = self.add(f"IFCCIRCLEPROFILEDEF(.AREA.,$,$,{diameter / 2})")
        solid = self.add(f"IFCEXTRUDEDAREASOLID({circle},{self.frame(start, way, Y)},{self.direction(Z)},30.)")
        self.element("IFCOPENINGELEMENT", "hole", "SweptSolid", solid)
        self.root("IFCRELVOIDSELEMENT", "", f"{element},{self.members.pop()}")

    def state(self, element, name, values):
        """Numbers are lengths."""
        def typed(value):
            return f"IFCLABEL({text(value)})" if isinstance(value, str) else f"IFCLENGTHMEASURE({value:.3f})"

        properties = ",".join(self.add(f"IFCPROPERTYSINGLEVALUE('{key}',$,{typed(value)},$)") for key, value in values.items())
        self.root("IFCRELDEFINESBYPROPERTIES", "", f"({element})," + self.root("IFCPROPERTYSET", name, f"({properties})"))

    def weld(self, path, values):
        points = ",".join(self.add(f"IFCCARTESIANPOINT({reals(*point)})") for point in path)
        line = self.add(f"IFCPOLYLINE(({points}))")
        self.state(self.element("IFCFASTENER", "Weld", "Curve3D", line, "Axis"), "Tekla Weld", values)

    def assemble(self, mark):
        assembly = self.root("IFCELEMENTASSEMBLY", mark, f"$,{self.placement},$,'{mark}',$,$")
        self.root("IFCRELAGGREGATES", "", f"{assembly},({','.join(self.members)})")
        self.root("IFCRELCONTAINEDINSPATIALSTRUCTURE", "", f"({assembly}),{self.storey}")
        self.members = []
        return self


def truss():
    """Chords 900 apart, and diagonals whose axes meet theirs at 1200, 2400 and 3600: three, four, five."""
    model = Fabrication()
    model.member("bottom", IPE300, (0, 0, 0), (4800, 0, 0))
    model.member("top", TUBE, (1000, 0, 900), (3800, 0, 900))
    for low, high in ((0, 1200), (2400, 1200), (2400, 3600), (4800, 3600)):
        model.member("d1", TUBE, (low + (high - low) * 0.2, 0, 180), (low + (high - low) * 0.9, 0, 810))
    return model.assemble("T1")


def welded():
    model = Fabrication()
    model.member("beam", IPE300, (0, 0, 0), (3000, 0, 0))
    model.plate("end", 180, 340, (-15, 0, 0), (0, 0, 0))
    model.plate("near", 70, 270, (1500, -38.55, 0), (1510, -38.55, 0))
    model.plate("far", 60, 270, (1500, 33.55, 0), (1510, 33.55, 0))
    for y in (-38.55, 38.55):
        model.plate("pair", 70, 200, (2500, y, 0), (2508, y, 0))
    model.weld([(0, -75, 150), (0, 75, 150)], {"Type1": "Fillet", "Size1": 5, "Size prefix1": "a", "Edge/Around": "Around",
                                               "Assembly type": "Workshop"})
    model.weld([(1500, -4, -120), (1500, -4, 120)], {"Type1": "Kehlnaht", "Size1": 6, "Size prefix1": "z", "Type2": "Kehlnaht",
                                                     "Size2": 6, "Size prefix2": "z", "Assembly type": "Baustelle"})
    model.weld([(2000, -4, 100), (2400, -4, 100)], {"Type1": "Fillet", "Size1": 4, "Length1": 50, "Pitch1": 150})
    model.weld([(3000, -75, -150), (3000, 75, -150)], {"Type1": "Single V butt", "Size1": 10})
    return model.assemble("W1")
