"""A user's table or preset gives the right values, or a message with its file, its line and the cause."""
import json
import re
import unittest

from command_line import CASES, ROOT, CommandLineTest

LOSSES = CASES / "losses"
TABLES = LOSSES / "tables"
INCH = 25.4


class TableTest(CommandLineTest):
    command: tuple = ()

    def run_with(self, table, status=0):
        """`table` is a file's name among the cases, or a text."""
        path = TABLES / table if "\n" not in table else self.folder / "own.txt"
        if "\n" in table:
            path.write_text(table, encoding="utf-8")
        return path, self.gusset(*self.command, path, status=status)

    def assert_refused(self, mistakes):
        for table, line, cause in mistakes:
            with self.subTest(table):
                path, ran = self.run_with(table, status=3)
                self.assertIn(f"{path}:{line}: ", ran.stderr)
                self.assertIn(cause, ran.stderr)

    def assert_values(self, read, tables, expected):
        for table in tables:
            with self.subTest(table):
                for value, right in zip(read(table), expected, strict=True):
                    self.assertAlmostEqual(value / right, 1, delta=5e-4)


class Materials(TableTest):
    command = ("convert", LOSSES / "hut.ifc", "--cell", 0.5, "-o", "x.fds", "--materials")
    header = "id,matches,density,conductivity,specific heat\n"

    def written(self, table):
        self.run_with(table)
        return (self.folder / "x.fds").read_text(encoding="ascii")

    def slab(self, table):
        (record,) = re.findall(r"&MATL ID='(?:DECK|CONCRETE)'[^/]*", self.written(table), re.IGNORECASE)
        return [float(re.search(key + r"=([\d.E+-]+)", record)[1]) for key in ("DENSITY", "CONDUCTIVITY", "SPECIFIC_HEAT")]

    def test_every_spelling_gives_the_same_concrete(self):
        cases = ("gcm3", "ifc-class", "lower-id", "semicolon-point-comma-in-source", "spaced-bar", "tab-thousands")
        self.assert_values(self.slab, [f"materials-{name}.csv" for name in cases] + [
            self.header + ",,[t/m³],W m⁻¹ K⁻¹,J/(kg·K)\nDECK,IfcSlab,2.3,1.6,880\n",
            self.header + "DECK,class: IfcSlabStandardCase,2300 kg/m3,1.6 W/mK,880 J/kgK\n",
            self.header + "# DECK,class:Slab,1,1,1\nFloors\nDECK,class:Slab,2300,1.6,0.88,a remark, 2004\n",
            "ID;Matches;Density (dry) in kg/dm³;Thermal conductivity at 20 °C;Specific_heat_J_per_kg_K\n"
            "DECK;class:Slab;2,3;1,6;880\n",
            self.header.replace(",", ";") + "DECK;class:Slab;2.300;1,6;0,88\n"], (2300, 1.6, 0.88))

    def test_us_units(self):
        # The factors are those of NIST SP 811, appendix B.
        self.assert_values(self.slab, ["materials-us-units.csv"], (145 * 16.01846, 0.92 * 1.730735, 0.21 * 4.1868))
        table = "id,density pcf,conductivity (Btu·in/(h·ft²·°F)),specific heat\nconcrete,145,12,1\n"
        self.assert_values(self.slab, [table], (145 * 16.01846, 12 * 0.1442279, 1))

    def test_blanks_around_a_bar_lose_neither_match(self):
        self.assertEqual(re.findall(r"&MATL ID='([^']*)'", self.written("materials-spaced-bar.csv")).count("GYPSUM BOARD"), 0)
        self.assertIn("&MATL ID='GYPSUM BOARD'", self.written("materials-ifc-class.csv"))

    def test_a_letter_and_its_accent_are_one(self):
        self.assertIn("&MATL ID='Grun'", self.written(self.header + "Gru\u0308n,class:Slab,2300,1.6,0.88\n"))

    def test_a_copy_of_the_built_in_table_is_read(self):
        self.assert_values(self.slab, [(ROOT / "resources/fire-materials.csv").read_text(encoding="utf-8")], (2400, 2, 1))

    def test_what_is_in_doubt_is_refused(self):
        self.assert_refused([
            ("materials-decimal-commas-unquoted.csv", 2, "the row has 7 values and the header 5"),
            ("materials-german-thousands.csv", 2, 'the point in "2.300" may mark decimals or thousands'),
            (self.header + 'DECK,,"2,300",2,1\n', 2, 'the comma in "2,300"'),
            (self.header[:-1] + ",colour,source\nDECK,,2300,1,6,0,88\n", 2, '"0" is no colour'),
            (self.header[:-1] + " (MJ/kg K)\nDECK,,2300,1.6,0.001\n", 2, 'unknown unit "(MJ/kg K)"'),
            ("id,density (10³ kg/m³),conductivity,specific heat\nDECK,2.3,1.6,0.88\n", 2, "unknown unit"),
            (self.header + "DECK,,2300,1.6,0.88\ndeck,,2400,1.6,0.88\n", 3, "other values in line 2"),
            (self.header + "DECK;class:Slab;2300;2;1\n", 2, 'parted by ";"'),
            (self.header[:-1] + ",density\nDECK,,2300,1.6,0.88,2400\n", 1, 'two columns are headed "density"')])


class Sections(TableTest):
    command = ("convert", LOSSES / "own-sections.stp", "--units", "mm", "-o", "x.ifc", "--sections")
    header = "name,shape,depth,width,web,flange\n"

    def girder(self, table):
        self.run_with(table)
        values = re.search(r"IFCISHAPEPROFILEDEF\(.*'PG1',[^,]*,(.*)\)", (self.folder / "x.ifc").read_text(encoding="ascii"))[1]
        width, depth, web, flange = map(float, values.split(",")[:4])
        return depth, width, web, flange

    def test_the_letters_of_handbooks(self):
        self.assert_values(self.girder, [
            "sections-british-t-T.csv", "sections-din-s-t.csv", "name,shape,H,B,t1,t2\nPG1,H,1200,300,12,25\n",
            "name;shape;h in mm;b, mm;T (cm);t [mm]\nPG1;i;1200;300;2,5;12\n",
            "name,shape,unit,h,b,tw,tf\nPG1,i,ｃｍ,１２０,30,1.2,2.5\n",
            "name,shape,h,b,s,t\nL1,angle,80,80,,8\nPG1,i,1200,300,12,25\n"], (1200, 300, 12, 25))

    def test_inches(self):
        row = "PG1,i,48,12,0.5,1\n"
        self.assert_values(self.girder, [
            "sections-title-unit.csv", "sections-uom-col.csv", "sections-weight-lbft.csv", "Units:,in\n" + self.header + row,
            self.header + row + "Note: dimensions are in inches.\n",
            self.header + "Sizes in mm\nA,round,30\nSizes in inches\n" + row], (48 * INCH, 12 * INCH, INCH / 2, INCH))
        self.assert_values(self.girder, [
            "sections-feet.csv", "sections-vulgar.csv", self.header + "PG1,i,4′,1 ft 0 in,½″,1-¼”\n",
            self.header + "PG1,i,3' 11 999/1000\",1'0,.5'',1 1/4 in\n"], (48 * INCH, 12 * INCH, INCH / 2, 1.25 * INCH))

    def test_a_unit_that_is_only_mentioned_changes_nothing(self):
        titles = ("Converted from inches", "Dimensions in mm, lengths in m", "Areas in cm²", "Sizes in stock")
        tables = [f"{title}\n{self.header}PG1,i,1'200,300,12,25\n" for title in titles]
        self.assert_values(self.girder, tables, (1200, 300, 12, 25))

    def test_a_mark_that_cannot_part_thousands_is_decimal(self):
        self.assert_values(self.girder, ["name;shape;d (m);b;tw;tf\nPG1;i;1,200;300;12.125;25\n"], (1200, 300, 12.125, 25))

    def test_what_is_in_doubt_is_refused(self):
        self.assert_refused([
            ("Imperial girders\n" + self.header + "PG1,i,48,12,0.5,1\n", 3, '"0.5" under "web" has no unit'),
            ("name,shape,depth (in),width,web,flange\nPG1,i,48,12,0.5,1\n", 2, "has no unit"),
            (self.header[:-1] + ",measured in\nPG1,i,48,12,0.5,1,inch\n", 2, "has no unit"),
            ("name;shape;depth;width\nPG1;flat;1.200;20\n", 2, 'the point in "1.200"'),
            (self.header + "PG1,i,4'-13\",300,12,25\n", 2, "is not a number"),
            (self.header + "PG1,i,1200,300,08-Mar,25\n", 2, '"08-Mar" under "web"'),
            ("name,shape,unit,d,b,tw,tf,weight\nPG1,i,in,48,12,0.5,1,6400\n", 2, "may be in kg/m or in lb/ft")])


class Presets(TableTest):
    command = ("convert", LOSSES / "hut.ifc", "-o", "x.ifc", "--preset")

    def test_a_key_in_the_wrong_place_is_named(self):
        self.assert_refused([
            ("preset-key-beside-options.json", 1, '"schema" stands beside "options"'),
            ('{"options": {"schema": "ifc4",\n"schema": "ifc2x3"}}', 2, '"schema" is given twice'),
            ('{\n"options": ["schema", "ifc4"]}', 2, '"options" must be one object'),
            ('{\n"only": {"class": "Wall"}}', 2, '"only" needs a text'),
            ('{\n\n"shema": "ifc4"}', 3, 'there is no option "shema"'),
            ('{\n"rotate": "12,5"}', 2, "--rotate needs a number")])

    def test_a_remark_beside_the_options_does_no_harm(self):
        self.run_with(json.dumps({"version": 1, "comment": '"schema": for the shop', "options": {"schema": "ifc4"}}, indent=1))
        self.assertIn("FILE_SCHEMA(('IFC4'))", (self.folder / "x.ifc").read_text(encoding="ascii"))


class FireInput(CommandLineTest):
    def test_a_mistyped_record_is_reported(self):
        entries = json.loads(self.gusset("info", LOSSES / "typo.fds", "--json").stdout)["entries"]
        self.assertEqual([(entry["code"], entry["severity"], entry["line"], entry["arguments"]) for entry in entries],
                         [("fds.unknown-record", "lost", 4, ["OSBT"])])


if __name__ == "__main__":
    unittest.main()
