"""Assemblies from the file's own objects, from the marks on its parts, and from its welds."""
import unittest

from building import Building, rectangle
from outputs import OutputTest

ANGLE = [(0, 0), (100, 0), (100, 8), (8, 8), (8, 60), (0, 60)]


def shifted(outline, x):
    return [(u + x, v) for u, v in outline]


class Assemblies(OutputTest):
    def setUp(self):
        super().setUp()
        self.building = Building("Posts")

    def post(self, x, lug_side=1):
        """A flat bar on a base plate, with a lug at one edge of one face."""
        prism = self.building.prism
        return [prism("IFCCOLUMN", "Post", shifted(rectangle(-50, -10, 50, 10), x), 10, 2000),
                prism("IFCPLATE", "Base", shifted(rectangle(-100, -100, 100, 100), x), 0, 10),
                prism("IFCPLATE", "Lug", shifted(rectangle(40 * lug_side - 5, 10, 40 * lug_side + 5, 90), x), 1500, 120)]

    def weld(self, first, second, is_on_site=False):
        weld = self.building.root("IFCFASTENER", "Weld", "$,$,$,$,.WELD.")
        self.building.properties(weld, "AISC_EM11_Pset_Weld", FieldWeld=f"IFCBOOLEAN(.{'T' if is_on_site else 'F'}.)")
        self.building.root("IFCRELCONNECTSWITHREALIZINGELEMENTS", "", f"$,{first},{second},({weld}),$")

    def found(self, *options):
        account = self.account(self.building.write(self.folder / "posts.ifc"), *options)
        return [(each["mark"], each["quantity"], len(each["parts"][0])) for each in account["assemblies"]]

    def test_shop_welds_make_assemblies_and_site_welds_do_not(self):
        posts = [self.post(x) for x in (0, 200)]
        for post, *fittings in posts:
            for fitting in fittings:
                self.weld(post, fitting)
        self.weld(posts[0][1], posts[1][1], is_on_site=True)
        self.assertEqual(self.found(), [("XA1", 2, 3)])

    def test_parts_of_one_assembly_mark_are_shared_out_among_their_main_parts(self):
        # The base plates of the first two touch.
        for x in (0, 200, 3000):
            for part in self.post(x):
                self.building.properties(part, "Tekla Common", **{"Assembly mark": "IFCLABEL('K7')"})
        self.assertEqual(self.found(), [("K7", 3, 3)])
        self.assertEqual(self.found("--only", "mark:K7"), [("K7", 3, 3)])

    def test_a_mirrored_assembly_of_the_same_parts_has_a_row_and_a_sheet_of_its_own(self):
        for x, side in ((0, 1), (1000, -1), (2000, 1)):
            assembly = self.building.root("IFCELEMENTASSEMBLY", "Post", "$,$,$,'K1',.FACTORY.,$")
            self.building.root("IFCRELAGGREGATES", "", f"{assembly},({','.join(self.post(x, side))})")
        source = self.building.write(self.folder / "posts.ifc")
        self.assertEqual([(row["Assembly"], row["Quantity"]) for row in self.bill(source)["Assemblies"]],
                         [("K1", "2"), ("K1", "1")])
        self.assertIn("the mark K1 is given to assemblies that differ", self.messages)
        self.assertEqual([title for title, _ in self.sheets(source, "--sheets", "assemblies").values()], ["K1", "K1"])

    def test_a_sheet_names_what_a_filter_took_from_its_assembly(self):
        assembly = self.building.root("IFCELEMENTASSEMBLY", "Post", "$,$,$,'K1',.FACTORY.,$")
        self.building.root("IFCRELAGGREGATES", "", f"{assembly},({','.join(self.post(0))})")
        source = self.building.write(self.folder / "posts.ifc")
        (_, texts), = self.sheets(source, "--sheets", "assemblies", "--only", "class:Column").values()
        self.assertIn("neither shows nor weighs: X2, X3.", " ".join(texts))
        row, = self.bill(source, "--only", "class:Plate")["Assemblies"]
        self.assertEqual(row["Main section"], self.bill(source)["Assemblies"][0]["Main section"])
        self.bill(source, "--only", "class:Plate")
        self.assertIn("only some parts of the assembly K1", self.messages)


if __name__ == "__main__":
    unittest.main()
