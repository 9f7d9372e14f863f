"""PDF, SVG and DXF hold the same sheets, as Poppler, an XML parser and ezdxf read them."""
import subprocess
import unittest
from xml.etree import ElementTree

from command_line import CASES, EXAMPLE, part21_string
from sheets import SheetTest

SVG = "{http://www.w3.org/2000/svg}"
LABEL = "{http://www.inkscape.org/namespaces/inkscape}label"
AWKWARD = '=<a&"b">(c)\\%%d^Ø'


def poppler(*command):
    ran = subprocess.run(list(map(str, command)), capture_output=True, encoding="utf-8", check=True)
    return ran.stdout, ran.stderr


class DrawingFormats(SheetTest):
    def test_pdf_has_a_page_for_each_sheet_and_real_text(self):
        path = self.convert(EXAMPLE, "b1.pdf", "--sheets", "mark:B1")
        facts, complaints = poppler("pdfinfo", path)
        self.assertEqual(complaints, "")
        self.assertRegex(facts, r"Pages: +2\n")
        self.assertIn("(A3)", facts)
        self.assertHolds(poppler("pdftotext", path, "-")[0].split(), "W21X44", "5619", "Ø20.6")
        self.assertIn(b"/Type/OCG/Name(Dimensions)", path.read_bytes())

    def test_svg_has_layers_and_real_text(self):
        root = ElementTree.parse(self.convert(EXAMPLE, "plan.svg", "--sheets", "level:Roof", "--paper", "a3")).getroot()
        self.assertEqual((root.get("width"), root.get("height")), ("420mm", "297mm"))
        layers = {layer.get(LABEL): layer for layer in root.findall(SVG + "g")}
        self.assertEqual(sorted(text.text for text in layers["Grid"].iter(SVG + "text")), list("12ABC"))

    def test_a_mark_stays_text_in_every_format(self):
        source = self.changed(CASES / "c6-holes.stp", {"#23,'BP2',": f"#23,{part21_string(AWKWARD)},"})
        texts = ElementTree.parse(self.convert(source, "x.svg", "--sheets", "parts")).iter(SVG + "text")
        self.assertIn(AWKWARD, [text.text for text in texts])
        self.assertIn(AWKWARD, poppler("pdftotext", self.convert(source, "x.pdf", "--sheets", "parts"), "-")[0])
        raw = [text.dxf.text for sheet in self.sheets(source, "--sheets", "parts")
               for text in sheet.on("Title block", "TEXT")]
        self.assertIn(AWKWARD.replace("%", "%%%").replace("^", "^ "), raw)

    def test_the_bytes_do_not_depend_on_the_threads(self):
        one, four = (self.convert(EXAMPLE, f"{count}.svg", "--threads", count).read_bytes() for count in (1, 4))
        self.assertEqual(one, four)


if __name__ == "__main__":
    unittest.main()
