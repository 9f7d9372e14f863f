"""Findings as BCF and lists, and accepted ones. Set GUSSET_BCF_SCHEMAS to hold the BCF to buildingSMART's schemas:
a folder with those of each version in 2.1/ and 3.0/."""
import json
import math
import os
import struct
import unittest
import zipfile
from pathlib import Path

import openpyxl
from lxml import etree
from steel import CheckTest, Steel


def clashing(depth=4, at=0):
    model = Steel()
    model.box("below", (at, 0, -20), (at + 300, 200, 0), mark="P<1>&")
    model.box("above", (at + 100, 50, -depth), (at + 500, 150, 15), mark="梁2")
    return model


class Sharing(CheckTest):
    def accept(self, finding):
        record = {"code": finding["code"], "remark": "ground on site", "at": finding["at"], "depth": finding["depth"],
                  "guids": sorted(part["guid"] for part in finding["parts"]), "names": ["above", "below"]}
        (self.folder / "gusset-accepted.json").write_text(json.dumps({"version": 1, "accepted": [record]}))

    def test_bcf_has_the_parts_a_view_of_the_place_and_a_picture(self):
        model = clashing()
        for version in ("2.1", "3.0"):
            finding, = self.findings(model, "-o", "out.bcf", *(["--bcf", version] if version == "3.0" else []))
            with zipfile.ZipFile(self.folder / "out.bcf") as archive:
                files = {Path(name).name: archive.read(name) for name in archive.namelist()}
            self.assertEqual(etree.fromstring(files["bcf.version"]).get("VersionId"), version)
            self.assertEqual(etree.fromstring(files["markup.bcf"]).findtext("Topic/Title"), "P<1>&, 梁2: they overlap by 4 mm.")
            view = etree.fromstring(files["viewpoint.bcfv"])
            self.assertEqual(set(view.xpath("//Selection/Component/@IfcGuid")), {model.guids["above"], model.guids["below"]})
            eye, way = ([float(axis.text) for axis in view.find(f".//{name}")] for name in ("CameraViewPoint", "CameraDirection"))
            sight = [place / 1000 - own for place, own in zip(finding["at"], eye)]
            self.assertGreater(sum(a * b for a, b in zip(sight, way)) / math.hypot(*sight), math.cos(math.radians(15)))
            self.assertEqual(struct.unpack(">II", files["snapshot.png"][16:24]), (640, 480))

    @unittest.skipUnless("GUSSET_BCF_SCHEMAS" in os.environ, "needs buildingSMART's schemas")
    def test_bcf_is_valid(self):
        self.accept(self.findings(clashing())[0])
        schemas = {"bcf.version": "version", "markup.bcf": "markup", "viewpoint.bcfv": "visinfo", "extensions.xml": "extensions"}
        clashing(9).write(self.folder / "new.ifc")
        for version in ("2.1", "3.0"):
            for command, status in ((["check", "model.ifc"], 0), (["check", "new.ifc"], 1),
                                    (["compare", "model.ifc", "new.ifc"], 1)):
                self.gusset(*command, "-o", "out.bcf", "--bcf", version, status=status)
                with zipfile.ZipFile(self.folder / "out.bcf") as archive:
                    for name in (name for name in archive.namelist() if not name.endswith(".png")):
                        schema = Path(os.environ["GUSSET_BCF_SCHEMAS"], version, schemas[Path(name).name] + ".xsd")
                        etree.XMLSchema(file=str(schema)).assertValid(etree.fromstring(archive.read(name)))

    def test_the_workbook(self):
        self.findings(clashing(), "-o", "out.xlsx")
        rows = list(openpyxl.load_workbook(self.folder / "out.xlsx").active.values)
        self.assertEqual(rows[1][:5], ("check.clash", "open", "P<1>&, 梁2", 1, "they overlap by 4 mm."))

    def test_another_format_is_refused(self):
        self.assertIn(".bcf", self.gusset("check", "none.ifc", "-o", "out.ifc", status=2).stderr)

    def test_the_list_overwrites_no_input(self):
        model = clashing().write(self.folder / "model.ifc")
        table = "name,shape,depth,width,thickness\nCLEAT-7,angle,100,90,8\n"
        for arguments, text in ((("check", model, "--sections"), table), (("compare", model, model, "--sections"), table),
                                (("check", model, "--with"), model.read_text(encoding="utf-8")),
                                (("check", model, "--preset"), "{}"), (("check", model, "--limits"), "")):
            with self.subTest(command=arguments[0], flag=arguments[-1]):
                (self.folder / "mine.csv").write_text(text, encoding="utf-8")
                self.assertIn("never overwrites", self.gusset(*arguments, "mine.csv", "-o", "mine.csv", status=3).stderr)
                self.assertEqual((self.folder / "mine.csv").read_text(encoding="utf-8"), text)

    def test_an_acceptance_outlasts_a_move_or_new_guids_but_not_a_deeper_clash(self):
        self.accept(self.findings(clashing())[0])
        self.assertEqual(self.findings(clashing(at=2000), status=0)[0]["accepted"], "ground on site")
        renumbered = clashing()
        renumbered.lines = [line.replace("('0_", "('1_") for line in renumbered.lines]
        self.assertEqual(self.findings(renumbered, status=0)[0]["accepted"], "ground on site")
        self.assertIsNone(self.findings(clashing(5))[0]["accepted"])

    def test_a_broken_file_of_acceptances_is_named_with_its_line(self):
        clashing().write(self.folder / "model.ifc")
        (self.folder / "gusset-accepted.json").write_text('{\n"version": 1,\n"accepted": [}')
        self.assertIn("gusset-accepted.json:3", self.gusset("check", "model.ifc", status=3).stderr)


if __name__ == "__main__":
    unittest.main()
