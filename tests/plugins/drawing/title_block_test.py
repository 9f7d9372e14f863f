"""The user's own title block, with its logo and its revisions."""
import json
import struct
import unittest
import zlib

from ezdxf.math import area

from command_line import EXAMPLE
from sheets import SheetTest

HEAD = {"company": "Stahlbau Süd", "address": ["1 Mill Lane", "Anytown"], "job": 27014, "status": "For approval",
        "logo": "logo.png",
        "revisions": [{"mark": "A", "date": "2027-01-02", "description": "First issue"},
                      {"mark": "B", "description": "Copes deeper", "sheets": ["B*"]}]}


def png(rows):
    def chunk(kind, data):
        return struct.pack(">I", len(data)) + kind + data + struct.pack(">I", zlib.crc32(kind + data))

    pixels = b"".join(b"\0" + bytes(value for pixel in row for value in pixel) for row in rows)
    return (b"\x89PNG\r\n\x1a\n" + chunk(b"IHDR", struct.pack(">IIBBBBB", len(rows[0]), len(rows), 8, 2, 0, 0, 0))
            + chunk(b"IDAT", zlib.compress(pixels)) + chunk(b"IEND", b""))


class TitleBlocks(SheetTest):
    def setUp(self):
        super().setUp()
        # A red half beside a white one, which fills the logo's 14 mm of height.
        (self.folder / "logo.png").write_bytes(png([[(255, 0, 0)] * 100 + [(255, 255, 255)] * 100] * 200))

    def head(self, text):
        (self.folder / "head.json").write_text(text, encoding="utf-8")
        return "--title-block", self.folder / "head.json"

    def test_fields_logo_and_the_revisions_of_each_sheet(self):
        sheets = self.sheets(EXAMPLE, "--sheets", "mark:B1,C1", *self.head(json.dumps(HEAD)))
        for sheet in sheets:
            texts = sheet.texts("Title block")
            self.assertHolds(texts, "Stahlbau Süd", "1 Mill Lane, Anytown", "27014", "For approval", "First issue")
            self.assertEqual("Copes deeper" in texts, sheet.title == "B1")
            self.assertEqual(texts[texts.index("Rev.") + 1], "B" if sheet.title == "B1" else "A")
            logo, = sheet.on("Title block", "HATCH")
            self.assertEqual(logo.rgb, (255, 0, 0))
            self.assertAlmostEqual(area([vertex[:2] for vertex in logo.paths[0].vertices]) / sheet.scale ** 2, 7 * 14, delta=2)
            self.assertEqual(sheet.overlapping_texts(), [])

    def test_faults_name_the_file_the_line_and_the_cause(self):
        for text, wanted in (('{\n"compnay": "X"}', r'head.json:2: "compnay" is no key'), ('{\n"job": "1",,}', "head.json:2: "),
                             ('{"job": ["a"]}', '"job" must be a text'), ('{"logo": "none.png"}', "none.png"),
                             ('{"logo": "head.json"}', "this logo cannot be read"), ('{"revisions": ["A"]}', "must be an object"),
                             ('{"version": 2}', "newer Gusset")):
            with self.subTest(text):
                self.assertRegex(self.gusset("convert", EXAMPLE, "-o", "x.pdf", *self.head(text), status=3).stderr, wanted)


if __name__ == "__main__":
    unittest.main()
