"""IFC to IFC and AISC EM.11, through the command line. The files are read here by a parser of the test's own."""

import json
import math
import re
import unittest

from command_line import CASES, EXAMPLE, CommandLineTest

SCHEMAS = ("ifc2x", "ifc2x2", "ifc2x3", "ifc4", "ifc4x3")
BUILDINGS = CASES / "building/two-buildings.ifc"


class Ifc:
    def __init__(self, path):
        self.text = path.read_text(encoding="utf-8")
        self.instances = {m[1]: (m[2], m[3]) for m in re.finditer(r"^(#\d+)=(\w+)\((.*)\);$", self.text, re.M)}

    def all(self, entity):
        return [attributes for name, attributes in self.instances.values() if name == entity]

    def things(self):
        """The class of each named object and type, by its GlobalId."""
        found = ((name, re.match(r"'([\w$]{22})',#\d+,'", attributes)) for name, attributes in self.instances.values())
        return {m[1]: name for name, m in found if m and name not in ("IFCPROPERTYSET", "IFCELEMENTQUANTITY")}

    def ties(self, relation):
        """Each such relation, as the names of what it refers to."""
        names = {id: m[1] for id, (_, text) in self.instances.items() if (m := re.match(r"'.{22}',#\d+,'(.*?)'", text))}
        return [{names[id] for id in re.findall(r"#\d+", text) if id in names} for text in self.all(relation)]

    def values(self, name):
        texts = (re.fullmatch(rf"'{name}',\$,\w+\((.*)\),\$", text) for text in self.all("IFCPROPERTYSINGLEVALUE"))
        return {m[1].strip("'") for m in texts if m}

    def numbers(self, name):
        return sorted(float(value) for value in self.values(name))


class IfcToIfc(CommandLineTest):
    def written(self, source, *options):
        return Ifc(self.convert(source, "out.ifc", "--verify", *options))

    def test_everything_keeps_its_global_id_and_its_class_or_the_nearest(self):
        source = Ifc(BUILDINGS).things()
        older = {"IFCFURNITURE": "IFCFURNISHINGELEMENT", "IFCFIRESUPPRESSIONTERMINAL": "IFCFLOWTERMINAL",
                 "IFCDOORTYPE": "IFCDOORSTYLE"}
        oldest = {**older, "IFCFURNITURE": "IFCFURNITURE", "IFCVIRTUALELEMENT": "IFCBUILDINGELEMENTPROXY",
                  "IFCFIRESUPPRESSIONTERMINALTYPE": "IFCTYPEPRODUCT"}
        newer = {"IFCWALLSTANDARDCASE": "IFCWALL"}  # which IFC4 deprecates
        for schema, changes in zip(SCHEMAS, (oldest, older, older, newer, newer)):
            with self.subTest(schema):
                expected = {guid: changes.get(name, name) for guid, name in source.items()}
                self.assertEqual(self.written(BUILDINGS, "--schema", schema).things(), expected)
                self.gusset("validate", "out.ifc")

    def test_everything_keeps_its_place_in_the_tree(self):
        for schema in SCHEMAS:
            written = self.written(BUILDINGS, "--schema", schema)
            for relation in ("AGGREGATES", "CONTAINEDINSPATIALSTRUCTURE", "VOIDSELEMENT", "FILLSELEMENT",
                             "DEFINESBYTYPE", "ASSIGNSTOGROUP"):
                self.assertCountEqual(written.ties("IFCREL" + relation), Ifc(BUILDINGS).ties("IFCREL" + relation))

    def test_properties_attributes_and_layers_survive_an_older_schema(self):
        older = self.convert(BUILDINGS, "older.ifc", "--schema", "ifc2x3")
        written = self.written(older, "--schema", "ifc4")
        for expected in ("IFCIDENTIFIER('W-250')", "IFCTHERMALTRANSMITTANCEMEASURE(0.24)", "IFCLABEL('EI30')",
                         "IFCPROPERTYENUMERATION('States',(IFCLABEL('NEW'),IFCLABEL('EXISTING'))",
                         "IFCPROPERTYLISTVALUE('Coats',$,(IFCLABEL('primer'),IFCLABEL('paint'))",
                         "IFCPROPERTYBOUNDEDVALUE('Gap',$,IFCLENGTHMEASURE(3.),IFCLENGTHMEASURE(1.)",
                         "(IFCFREQUENCYMEASURE(125.),IFCFREQUENCYMEASURE(500.)),(IFCREAL(32.),IFCREAL(48.))",
                         "IFCCOMPLEXPROPERTY('Skirting',$,'Trim'", "IFCPOSITIVELENGTHMEASURE(80.)",
                         "IFCQUANTITYLENGTH('Width',$,$,250.", "'EF_25_10','Walls'", "'Uniclass'",
                         "'D1',2100.,900.", "'RiserHeight',$,IFCPOSITIVELENGTHMEASURE(175.)",
                         "'Meeting room'", "'Ticket machine'",
                         "(48,46,30),(9,10,45),310000.", "('Werkstrasse 1'),$,'Stuttgart'", ".AXIS2.,.POSITIVE."):
            self.assertIn(expected, written.text)
        self.assertEqual([layer.split(",")[1] for layer in written.all("IFCMATERIALLAYER")], ["10.", "240."])

    def test_the_map_conversion_survives_a_schema_without_one(self):
        older = self.written(BUILDINGS, "--schema", "ifc2x3")
        self.assertEqual(older.numbers("Eastings"), [512000.5])
        back = Ifc(self.convert("out.ifc", "back.ifc", "--schema", "ifc4"))
        numbers = [float(number) for number in back.all("IFCMAPCONVERSION")[0].split(",")[2:]]
        for number, expected in zip(numbers, (512000.5, 5403000.25, 310, 0.8, 0.6, 0.0009996), strict=True):
            self.assertAlmostEqual(number, expected, places=9)
        self.assertIn("'EPSG:25832','UTM zone 32N','ETRS89','DHHN2016'", back.text)
        self.assertNotIn("ePSet", back.text)

    def test_what_is_lost_is_reported_by_type(self):
        tie = "#900=IFCRELCONNECTSPORTS('0123456789012345678901',$,$,$,#1,#1,$);\nENDSEC;\nEND"
        self.convert(self.changed(BUILDINGS, {"ENDSEC;\nEND": tie}), "out.ifc")
        self.assertIn("ports of pipes, ducts and cables are not carried over (IfcRelConnectsPorts, 1 in all)", self.messages)

    def test_new_units_and_global_ids_are_reported_for_an_ifc_source_alone(self):
        for source, count in ((BUILDINGS, 1), (EXAMPLE, 0)):
            self.convert(source, "out.ifc")
            self.assertEqual(self.messages.count("radians and kelvins"), count)
            self.assertEqual(self.messages.count("get new GlobalIds"), count)

    def test_a_repeated_or_malformed_global_id_is_replaced(self):
        guids = {name: guid for guid, name in Ifc(BUILDINGS).things().items()}
        source = self.changed(BUILDINGS, {guids["IFCDOORTYPE"]: guids["IFCDOOR"], guids["IFCFURNITURE"]: "desk"})
        self.assertEqual(len(self.written(source, "--schema", "ifc4").things()), len(Ifc(BUILDINGS).things()))
        self.assertIn("used more than once", self.messages)
        self.assertIn('"desk" is no GUID', self.messages)
        self.gusset("validate", "out.ifc")

    def test_ifc4_gets_a_dimension_as_curves_and_text(self):
        written = self.written(CASES / "annotation/linear-dimension.ifc", "--schema", "ifc4")
        self.assertIn("IFC4 has no dimensions", self.messages)
        self.assertEqual([text.split(",")[0] for text in written.all("IFCTEXTLITERALWITHEXTENT")], ["'3000'"])

    def test_shanks_are_found_in_ifc(self):
        def volumes(path):
            parts = json.loads(self.gusset("info", path, "--json", "--parts").stdout)["parts"]
            return {part["guid"]: round(part["volume"] or 0) for part in parts}

        full = self.convert(EXAMPLE, "full.ifc")
        direct = volumes(self.convert(EXAMPLE, "direct.ifc", "--bolts", "shank"))
        self.assertNotEqual(volumes(full), direct)
        self.assertEqual(volumes(self.convert(full, "shanks.ifc", "--bolts", "shank")), direct)

    def test_axes_and_boxes_are_added_on_request(self):
        self.assertEqual(self.written(CASES / "c6-holes.stp").all("IFCBOUNDINGBOX"), [])
        written = self.written(CASES / "c6-holes.stp", "--axis-and-box")
        parts = json.loads((CASES / "c6-holes.json").read_text())["parts"]
        self.assertEqual(len(written.all("IFCBOUNDINGBOX")), len(parts))
        self.assertIn("'Axis','GeometricCurveSet'", written.text)


class Em11(CommandLineTest):
    def findings(self, path, status):
        return set(re.findall(r'"(em11\.[\w-]+)"', self.gusset("validate", path, "--view", "em11", "--json",
                                                               status=status).stdout))

    def test_the_view_keeps_its_own_rules_whatever_else_is_asked(self):
        for schema in ("ifc2x3", "ifc4"):
            path = self.convert(EXAMPLE, "out.ifc", "--view", "em11", "--schema", schema, "--cutouts", "brep", "--verify")
            self.assertEqual(self.findings(path, 0), set())
            self.assertIn("SteelFabricationView", Ifc(path).text)

    def test_each_broken_rule_is_found(self):
        source = CASES / "c3-mitre-and-notch.stp"
        for option, value, code in (("--cutouts", "boolean", "cut-in-body"), ("--shapes", "brep", "brep"),
                                    ("--shapes", "arbitrary", "profile")):
            self.assertEqual(self.findings(self.convert(source, "out.ifc", option, value), 1), {"em11." + code})
            self.gusset("validate", "out.ifc")

        good = Ifc(self.convert(source, "good.ifc", "--view", "em11"))
        opening = next(id for id, (name, _) in good.instances.items() if name == "IFCOPENINGELEMENT")
        contained = good.all("IFCRELCONTAINEDINSPATIALSTRUCTURE")[0]
        stray = self.changed(self.folder / "good.ifc", {contained: contained.replace("(#", f"({opening},#")})
        self.assertEqual(self.findings(stray, 1), {"em11.feature-relation"})

    def test_cuts_in_a_body_become_extruded_openings(self):
        for name in ("half-spaces", "flush-cuts"):
            path = self.convert(CASES / f"ifc/{name}.ifc", "out.ifc", "--view", "em11", "--verify")
            self.assertEqual(self.findings(path, 0), set())
            parts = json.loads(self.gusset("info", path, "--json", "--parts").stdout)["parts"]
            volumes = {part["name"]: part["volume"] for part in parts}
            for part in json.loads((CASES / f"ifc/{name}.json").read_text())["parts"]:
                self.assertTrue(math.isclose(volumes[part["name"]], part["volume"], rel_tol=1e-4), part["name"])

    def test_the_sets_are_written(self):
        written = Ifc(self.convert(EXAMPLE, "out.ifc", "--view", "em11", "--units", "mm"))
        for name in ("PieceIdentification", "AssemblyIdentification", "Material", "Bolt", "Weld", "DrillHole", "CutCope"):
            self.assertIn(f"'AISC_EM11_Pset_{name}'", written.text)
        self.assertEqual(written.numbers("BoltDiameter"),
                         sorted({float(bolt.split(",")[-2]) for bolt in written.all("IFCMECHANICALFASTENER")}))
        self.assertLessEqual(written.values("MaterialGrade") | written.values("BoltGrade"),
                             {material.strip("'") for material in written.all("IFCMATERIAL")})
        self.assertNotIn("AISC", Ifc(self.convert(EXAMPLE, "plain.ifc")).text)

    def test_the_sets_of_another_program_are_read(self):
        text = self.convert(EXAMPLE, "own.ifc", "--view", "em11").read_text()
        # Without Gusset's name, its own sets and the tags, only the sets of EM.11 hold marks and weld sizes.
        text = text.replace("Gusset", "Other").replace("CIS2_Pset_", "Private")
        text = re.sub(r"(FILE_NAME\(.*,)'[^']*'(,'[^']*'\);)", r"\1'Other'\2", text)
        text = re.sub(r"(=IFC(?:BEAM|COLUMN|PLATE|MEMBER)\(.*,)'[^']*'\);", r"\1$);", text)
        (self.folder / "other.ifc").write_text(text)
        self.gusset("compare", "own.ifc", "other.ifc")
        own, read = Ifc(self.folder / "own.ifc"), Ifc(self.convert("other.ifc", "read.ifc"))
        tags = [{beam.split(",")[-1] for beam in file.all("IFCBEAM")} for file in (own, read)]
        self.assertEqual(tags[0], tags[1])
        self.assertNotIn("$", tags[1])
        self.assertIn("'CIS2_Pset_Weld'", read.text)


if __name__ == "__main__":
    unittest.main()
