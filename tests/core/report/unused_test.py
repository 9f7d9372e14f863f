"""What no reader uses is reported, in a user's words, to those who have a use for it."""
import json
import re
import unittest

from command_line import CASES, EXAMPLE, REFERENCE, ROOT, CommandLineTest

LOSSES = CASES / "losses"
RICH = LOSSES / "rich.ifc"
JOIN = "#101=IFCRELCONNECTSELEMENTS('0Gusset000000000000025',$,$,$,$,#29,#39);"
INSTANCE = re.compile(r"^#(\d+)=(\w+)\((.*)\);$", re.MULTILINE)


def attributes_in(schema):
    """The names and types of each entity's attributes, in the order of a file."""
    entities = {}
    for line in (ROOT / "resources/dictionaries" / f"{schema}.txt").read_text(encoding="utf-8").splitlines():
        words = line.split()
        if line.startswith(("entity ", "abstract ")):
            entity = entities[words[1].upper()] = ([word.upper() for word in words[2:]], [])
        elif line.startswith((" has ", " opt ")):
            entity[1].append((words[1], words[2]))

    def of(name):
        parents, own = entities[name]
        return [attribute for parent in parents if parent in entities for attribute in of(parent)] + own
    return {name: of(name) for name in entities}


def values_in(record):
    values, depth = [""], 0
    for token in re.findall(r"'[^']*'|.", record):
        depth += (token == "(") - (token == ")")
        if token == "," and depth == 0:
            values.append("")
        else:
            values[-1] += token
    return values


class Unused(CommandLineTest):
    def opened(self, source):
        return json.loads(self.gusset("info", source, "--json").stdout)["entries"]

    def translated(self, source, name, *options, status=0):
        self.gusset("convert", source, "-o", name, "--report", "report.json", *options, status=status)
        return json.loads((self.folder / "report.json").read_text(encoding="utf-8"))["entries"]

    def rich_with(self, instances):
        return self.changed(RICH, {JOIN: instances})

    @staticmethod
    def unread(entries):
        return [(entry["severity"], *entry["arguments"][:3]) for entry in entries if entry["code"] == "instance.unread"]

    def assert_each_marker_is_kept_or_named(self, source, schema, least):
        entries = [entry for entry in self.translated(source, "out.ifc", "--schema", "ifc4") if entry["severity"] == "lost"]
        output = (self.folder / "out.ifc").read_text(encoding="utf-8")
        attributes = attributes_in(schema)
        markers = [(entity, name, value.strip("'")) for _, entity, record in INSTANCE.findall(source.read_text(encoding="utf-8"))
                   for (name, _), value in zip(attributes[entity], values_in(record)) if re.fullmatch(r"'Zq\d+qZ'", value)]
        self.assertGreaterEqual(len(markers), least)
        # A line counts the values that it stands for, so each that is missing must be counted.
        counted = {}
        for entry in entries:
            if entry["code"] == "attribute.unread":
                counted[entry["arguments"][3]] = counted.get(entry["arguments"][3], 0) + int(entry["arguments"][1])
        missing = [(entity, name, marker) for entity, name, marker in markers if marker not in output]
        names = [name for _, name, _ in missing]
        self.assertEqual([item for item in missing if names.count(item[1]) > counted.get(item[1], 0)], [])

    def test_each_text_of_a_cis2_file_is_kept_or_named(self):
        self.assert_each_marker_is_kept_or_named(LOSSES / "every-attribute.stp", "STRUCTURAL_FRAME_SCHEMA", 45)

    def test_each_text_of_an_ifc_file_is_kept_or_named(self):
        attributes = attributes_in("IFC4")
        numbers = iter(range(10000))

        def filled(found):
            number, entity, record = found.groups()
            # Nobody sees the labels of these.
            if entity.startswith("IFCREL") or entity in ("IFCGEOMETRICREPRESENTATIONCONTEXT", "IFCPRODUCTDEFINITIONSHAPE"):
                return found[0]
            values = [f"'Zq{next(numbers)}qZ'" if value == "$" and kind in ("IfcLabel", "IfcText", "IfcIdentifier") else value
                      for (_, kind), value in zip(attributes[entity], values_in(record))]
            return f"#{number}={entity}({','.join(values)});"
        source = self.folder / "every-attribute.ifc"
        source.write_text(INSTANCE.sub(filled, self.rich_with("").read_text(encoding="utf-8")), encoding="utf-8")
        self.assert_each_marker_is_kept_or_named(source, "IFC4", 50)

    def test_a_line_gives_the_attribute_its_value_and_its_place(self):
        source = self.changed(RICH, {"('NBS','2015',": "($,'2015',"})
        self.assertRegex(self.gusset("info", source).stderr,
                         r'changed.ifc:72: #65: note: classifications: "edition" is not read. Here it is "2015"')

    def test_resources_that_nothing_uses_are_no_loss(self):
        source = self.rich_with("#201=IFCCIRCLE(#2,5.);#202=IFCCIRCLEPROFILEDEF(.AREA.,'R5',$,5.);#203=IFCCOLOURRGB($,1.,0.,0.);"
                                "#204=IFCEXTRUDEDAREASOLID(#202,#2,#3,9.);#205=IFCSIUNIT(*,.MASSUNIT.,$,.GRAM.);")
        self.assertEqual(self.unread(self.translated(source, "out.ifc")), [])

    def test_what_hangs_on_an_unread_thing_is_not_listed_beside_it(self):
        source = self.rich_with("#201=IFCCOSTITEM('0Gusset000000000000101',$,'Steel',$,$,$,$,(#202),$);"
                                "#202=IFCCOSTVALUE($,$,IFCMONETARYMEASURE(5.),$,$,$,$,$,$,$);"
                                "#203=IFCRELASSIGNSTOCONTROL('0Gusset000000000000102',$,$,$,(#29),$,#201);"
                                "#204=IFCPROPERTYSET('0Gusset000000000000103',$,'Offer',$,(#205));"
                                "#205=IFCPROPERTYSINGLEVALUE('By',$,IFCLABEL('x'),$);"
                                "#206=IFCRELDEFINESBYPROPERTIES('0Gusset000000000000104',$,$,$,(#201),#204);")
        self.assertEqual(self.unread(self.opened(source)), [("note", "IfcCostItem", "1", "cost items")])

    def test_things_that_refer_to_each_other_do_not_hide_each_other(self):
        source = self.rich_with("#201=IFCSTRANGER(#202);#202=IFCSTRANGER(#201);")
        self.assertEqual([line[:2] for line in self.unread(self.opened(source))], [("lost", "IFCSTRANGER")])

    def test_data_is_noted_on_opening_and_lost_only_to_a_format_that_holds_it(self):
        line = ("IfcRelConnectsElements", "1", "connections between elements")
        self.assertEqual(self.unread(self.opened(RICH)), [("note", *line)])
        self.assertEqual(self.unread(self.translated(RICH, "out.ifc", "--strict", status=1)), [("lost", *line)])
        for name in ("out.csv", "out.glb", "out.svg"):
            self.assertEqual(self.unread(self.translated(RICH, name)), [], name)

    def test_a_bill_loses_nothing_by_a_load(self):
        load = ("#201=IFCSTRUCTURALLOADGROUP('0Gusset000000000000101',$,'Snow',$,$,.LOAD_CASE.,.VARIABLE_Q.,.SNOW_S.,$,$);"
                "#202=IFCSTRUCTURALPOINTACTION('0Gusset000000000000102',$,'F',$,$,$,$,#999,.GLOBAL_COORDS.,$);"
                "#203=IFCRELASSIGNSTOGROUP('0Gusset000000000000103',$,$,$,(#202),$,#201);")
        source = self.rich_with(load)
        self.assertIn(202, [entry["instance"] for entry in self.opened(source) if entry["severity"] == "lost"])
        self.translated(source, "out.csv", "--strict")
        self.translated(source, "out.glb", "--strict", status=1)

    def test_a_bill_does_lose_by_a_part(self):
        self.translated(self.changed(RICH, {"(#32,#34,#3,3000.0)": "(#999,#34,#3,3000.0)"}), "out.csv", "--strict", status=1)

    def test_a_part_that_is_given_up_hides_nothing_of_those_that_are_not(self):
        source = LOSSES / "every-attribute.stp"
        names = [{entry["arguments"][3] for entry in self.opened(file) if entry["code"] == "attribute.unread"}
                 for file in (source, self.changed(source, {"'a2-far','Zq17qZ',#34": "'a2-far','Zq17qZ',#999"}))]
        self.assertEqual(names[0], names[1])

    def test_gussets_own_files_are_read_whole(self):
        for source in ("c1-assembly.stp", "d-analysis.stp", "e-data.stp"):
            for name, options in (("own.ifc", ()), ("own.ifc", ("--schema", "ifc4")), ("own.stp", ())):
                entries = self.opened(self.convert(CASES / source, name, *options))
                self.assertEqual([entry["message"] for entry in entries if entry["code"].endswith(".unread")], [], source)

    def test_opening_a_sound_file_shows_no_loss(self):
        for source in (EXAMPLE, RICH, *sorted(CASES.glob("*.stp")), *sorted(REFERENCE.glob("real/*/*.stp")),
                       *sorted(REFERENCE.glob("real/ifc/steel/*.ifc")), *sorted(REFERENCE.glob("real/ifc/annotation/*.ifc"))):
            self.assertEqual([entry["message"] for entry in self.opened(source) if entry["severity"] == "lost"], [], source.name)


if __name__ == "__main__":
    unittest.main()
