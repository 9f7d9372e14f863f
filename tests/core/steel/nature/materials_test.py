"""Parts whose material or name could mislead."""
import json
import unittest

from building import Building, rectangle, text
from command_line import CommandLineTest


class Doubts(CommandLineTest):
    def setUp(self):
        super().setUp()
        self.building = Building("Doubts")
        self.building.layers(self.building.wall("Wall", (0, 0), (4000, 0)), ("Concrete", 100))

    def made_of(self, element, material):
        made_of = self.building.add(f"IFCMATERIAL({text(material)},$,$)")
        self.building.root("IFCRELASSOCIATESMATERIAL", "", f"({element}),{made_of}")

    def beam(self, material):
        add = self.building.add
        solid = add(f"IFCEXTRUDEDAREASOLID({add('IFCISHAPEPROFILEDEF(.AREA.,$,$,100.,200.,6.,9.,$,$,$)')},$,"
                    f"{self.building.direction((0, 0, 1))},3000.)")
        body = add(f"IFCSHAPEREPRESENTATION({self.building.context},'Body','SweptSolid',({solid}))")
        shape = add(f"IFCPRODUCTDEFINITIONSHAPE($,$,({body}))")
        self.made_of(self.building.root("IFCBEAM", material, f"$,{self.building.placement},{shape},$,$"), material)

    def found(self):
        """The nature and the ground of each part that is of a piece, and the names that the report leaves out."""
        account = json.loads(self.gusset("info", self.building.write(self.folder / "x.ifc"), "--json", "--pieces").stdout)
        names = {guid: name for name, guid in self.building.guids.items()}
        pieces = {names[guid]: (piece["nature"], piece["ground"]) for piece in account["pieces"] for guid in piece["parts"]}
        return pieces, {entry["name"] for entry in account["entries"] if entry["code"] == "piece.left-out"}

    def test_an_i_section_is_steel_only_as_far_as_its_material_says(self):
        for material in ("6061-T6", "EN AW-6060 T66", "AlMgSi0.5", "GFRP", "Larch", "Steel fibre C30/37", "Unobtainium",
                         "Concrete encased S355", "Grade C45", "S355"):
            self.beam(material)
        self.assertEqual(self.found()[0], {"Unobtainium": ("steel", "guessed"), "Concrete encased S355": ("steel", "stated"),
                                           "Grade C45": ("steel", "guessed"), "S355": ("steel", "stated")})

    def test_a_deck_drawn_as_a_block_is_no_plate_and_is_named(self):
        self.made_of(self.building.prism("IFCSLAB", "Deck", rectangle(0, 0, 6000, 6000), 0, 75), "Steel deck")
        self.made_of(self.building.prism("IFCPLATE", "Grating", rectangle(0, 0, 1000, 3000), 0, 30), "S235")
        self.made_of(self.building.prism("IFCCOVERING", "Chequer", rectangle(0, 0, 1000, 2000), 0, 6), "S235")
        self.assertEqual(self.found(), ({"Chequer": ("steel", "guessed")}, {"Deck", "Grating"}))

    def test_a_fitting_is_no_hardware_for_a_word_in_its_name(self):
        self.made_of(self.building.prism("IFCDISCRETEACCESSORY", "Weld-on cleat", rectangle(0, 0, 200, 100), 0, 10), "S355")
        self.building.prism("IFCBUILDINGELEMENTPROXY", "Fin plate", rectangle(0, 0, 200, 150), 0, 10)
        self.assertEqual(self.found()[0], {"Weld-on cleat": ("steel", "stated"), "Fin plate": ("steel", "guessed")})


if __name__ == "__main__":
    unittest.main()
