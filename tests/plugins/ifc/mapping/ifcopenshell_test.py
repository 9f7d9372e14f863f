"""IfcOpenShell, which shares no code with Gusset, checks Gusset's IFC and builds its solids.

GUSSET_IFCOPENSHELL names a Python that has IfcOpenShell and pytest, and then the test must run. Without it, the test is
skipped unless this Python has them.
"""
import importlib.util
import json
import os
import sys
import unittest
from collections import defaultdict

from command_line import CASES, EXAMPLE, CommandLineTest

SKIPPED = 77
if python := os.environ.pop("GUSSET_IFCOPENSHELL", ""):
    os.execve(python, [python, "-B", *sys.argv], {**os.environ, "GUSSET_MUST_RUN": "1"})
if "GUSSET_MUST_RUN" not in os.environ and not all(map(importlib.util.find_spec, ("ifcopenshell", "pytest"))):
    print("IfcOpenShell is not installed. .ci/run installs it.")
    sys.exit(SKIPPED)

import ifcopenshell  # noqa: E402
import ifcopenshell.geom  # noqa: E402
import ifcopenshell.validate  # noqa: E402
import numpy  # noqa: E402

SCHEMAS = ("ifc2x3", "ifc4", "ifc4x3")
MEASURED = [case for case in (*sorted(CASES.glob("*.stp")), *sorted(CASES.glob("ifc/*.ifc")))
            if case.with_suffix(".json").exists()]
RICH = [EXAMPLE, CASES / "building/two-buildings.ifc", CASES / "losses/rich.ifc", CASES / "losses/loads.ifc"]


def faults_in(path, with_rules):
    log = ifcopenshell.validate.json_logger()
    ifcopenshell.validate.validate(str(path), log, express_rules=with_rules)
    return [f"{entry.get('instance')}: {entry['message']}" for entry in log.statements]


def bodies_in(model):
    """Each element that has a body, with that body."""
    return [(element, form) for element in model.by_type("IfcElement")
            if element.Representation and not element.is_a("IfcFeatureElementSubtraction")
            for form in element.Representation.Representations if form.RepresentationIdentifier == "Body"]


def volume_of(element, body):
    """In mm³, less its openings."""
    settings = ifcopenshell.geom.settings()
    settings.set("mesher-linear-deflection", 1e-5)
    settings.set("mesher-angular-deflection", 0.05)
    shape = ifcopenshell.geom.create_shape(settings, element, body)
    points = numpy.reshape(shape.geometry.verts, (-1, 3)) * 1000
    # Far from the origin it may turn a solid inside out, whoever wrote the file.
    return abs(numpy.linalg.det((points - points[0])[numpy.reshape(shape.geometry.faces, (-1, 3))]).sum()) / 6


class IfcOpenShell(CommandLineTest):
    def test_the_where_rules_hold(self):
        # It compiles the rules anew for each file, which takes seconds. So the cases are merged.
        others = [word for case in (*RICH[1:], *MEASURED) for word in ("--with", case)]
        for schema in SCHEMAS:
            with self.subTest(schema):
                self.assertEqual(faults_in(self.convert(RICH[0], "all.ifc", "--schema", schema, *others), True), [])

    def test_each_file_keeps_its_schema(self):
        for case in RICH:
            for schema in SCHEMAS:
                with self.subTest(case=case.name, schema=schema):
                    self.assertEqual(faults_in(self.convert(case, "out.ifc", "--schema", schema), False), [])

    def test_a_broken_rule_would_be_seen(self):
        written = self.convert(CASES / "a2-plate.stp", "out.ifc")
        self.assertNotEqual(faults_in(self.changed(written, {".AREA.": ".CURVE."}), True), [])

    def test_each_body_is_a_solid_of_the_expected_volume(self):
        for case in MEASURED:
            expected = json.loads(case.with_suffix(".json").read_text(encoding="utf-8"))["parts"]
            for schema in SCHEMAS:
                with self.subTest(case=case.name, schema=schema):
                    model = ifcopenshell.open(self.convert(case, "out.ifc", "--schema", schema))
                    volumes = defaultdict(list)
                    for element, body in bodies_in(model):
                        volumes[element.Name].append(volume_of(element, body))
                        self.assertGreater(volumes[element.Name][-1], 0, element.Name)
                    for part in expected:
                        self.assertTrue(volumes[part["name"]], part["name"])
                        for volume in volumes[part["name"]]:
                            # Chords cut a little off each arc.
                            self.assertAlmostEqual(volume / part["volume"], 1, delta=part["volume_tolerance"] + 5e-4,
                                                   msg=part["name"])


if __name__ == "__main__":
    unittest.main(warnings="ignore")
