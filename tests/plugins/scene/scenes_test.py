"""Scenes, read back by the formats' rules. VRML goes through view3dscene's tovrmlx3d first."""
import json
import math
import re
import shutil
import struct
import subprocess
import unittest
from collections import namedtuple
from xml.etree import ElementTree

from command_line import CASES, EXAMPLE, CommandLineTest, part21_string

ASSEMBLY = CASES / "c1-assembly.stp"
FORMATS = ("glb", "x3d", "wrl")
# `places` holds a turn (axis, angle) and a shift for the node and each of its ancestors.
Node = namedtuple("Node", "name facts parent places form points triangles colour")


def cross(a, b):
    return [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]]


def dot(a, b):
    return sum(p * q for p, q in zip(a, b))


def in_model(point, places):
    """From a node's coordinates, by Rodrigues' formula, to millimetres with Z up."""
    for (*axis, angle), shift in places:
        point = [p * math.cos(angle) + c * math.sin(angle) + a * dot(axis, point) * (1 - math.cos(angle)) + s
                 for p, c, a, s in zip(point, cross(axis, point), axis, shift)]
    return [point[0] * 1000, -point[2] * 1000, point[1] * 1000]


def threes(numbers, stride=3):
    return [numbers[i:i + 3] for i in range(0, len(numbers), stride)]


def read_glb(path):
    data = path.read_bytes()
    size, = struct.unpack_from("<I", data, 12)
    gltf = json.loads(data[20:20 + size])

    def values(index):
        accessor = gltf["accessors"][index]
        count = accessor["count"] * (3 if accessor["type"] == "VEC3" else 1)
        code = {5123: "H", 5125: "I", 5126: "f"}[accessor["componentType"]]
        offset = gltf["bufferViews"][accessor["bufferView"]].get("byteOffset", 0)
        return threes(struct.unpack_from(f"<{count}{code}", data, 28 + size + offset))

    def walk(index, parent, above):
        node = gltf["nodes"][index]
        *vector, w = node.get("rotation", [0, 0, 0, 1])
        sine = math.hypot(*vector)
        places = [([v / (sine or 1) for v in vector] + [2 * math.atan2(sine, w)], node.get("translation", [0] * 3))] + above
        shape = (None, [], [], None)
        if "mesh" in node:
            primitive, = gltf["meshes"][node["mesh"]]["primitives"]
            form = primitive["attributes"]["POSITION"]
            shape = (form, values(form), values(primitive["indices"]) if primitive["mode"] == 4 else [], primitive["material"])
        (views if "camera" in node else nodes).append(Node(node["name"], node.get("extras", {}), parent, places, *shape))
        for child in node.get("children", []):
            walk(child, node["name"], places)

    nodes, views = [], []
    for root in gltf["scenes"][0]["nodes"]:
        walk(root, None, [])
    return nodes, views


def read_x3d(path):
    # After Debian 12 the converter has a new name.
    command = (["tovrmlx3d", "--force-x3d", "--encoding", "xml", path] if shutil.which("tovrmlx3d")
               else ["castle-model-converter", "--stdout-url=out.x3d", path, "-"])
    ran = subprocess.run(command, capture_output=True, check=True)
    assert not ran.stderr, ran.stderr
    scene = ElementTree.fromstring(ran.stdout).find("Scene")
    defined = {element.get("DEF"): element for element in scene.iter()}

    def numbers(element, field, default=""):
        return [float(word) for word in element.get(field, default).replace(",", " ").split()]

    def strings(element, field):
        return [re.sub(r"\\(.)", r"\1", text) for text in re.findall(r'"((?:\\.|[^"\\])*)"', element.get(field))]

    def walk(element, parent, above):
        places = [(numbers(element, "rotation", "0 0 1 0"), numbers(element, "translation", "0 0 0"))] + above
        facts = {fact.get("name"): strings(fact, "value")[0] for fact in element.findall("MetadataSet/MetadataString")}
        for info in element.findall("WorldInfo"):
            facts = dict((line.split(": ", 1) for line in strings(info, "info")), Name=info.get("title"))
        for text in element.findall("Billboard/Shape/Text"):
            facts["Name"], = strings(text, "string")
        name = facts.pop("Name", None) or " ".join(element.get("DEF").split("_")[:-1])
        shape = (None, [], [], None)
        for child in element.findall("Shape"):
            look, form = (defined[part.get("USE") or part.get("DEF")] for part in sorted(child, key=lambda part: part.tag))
            corners = [int(i) for i in numbers(form, "coordIndex")] if form.tag == "IndexedFaceSet" else []
            shape = (form, threes(numbers(form.find("Coordinate"), "point")), threes(corners, 4), look)
        nodes.append(Node(name, facts, parent, places, *shape))
        for child in element.findall("Transform"):
            walk(child, name, places)

    nodes = []
    walk(scene.find("Transform"), None, [])
    return nodes, [Node(view.get("description"), {}, None,
                        [(numbers(view, "orientation", "0 0 1 0"), numbers(view, "position"))], None, [], [], None)
                   for view in scene.findall("Viewpoint")]


class Scenes(CommandLineTest):
    def scenes(self, source, *options):
        for extension in FORMATS:
            path = self.convert(source, "out." + extension, *options)
            nodes, self.views = read_glb(path) if extension == "glb" else read_x3d(path)
            yield nodes

    def test_parts_have_their_place_and_volume_in_metres_with_y_up(self):
        for case in ("c1-assembly", "c3-cutouts", "a1-angles"):
            for nodes in self.scenes(CASES / f"{case}.stp"):
                for part in json.loads((CASES / f"{case}.json").read_text())["parts"]:
                    node, = (node for node in nodes if node.name == part["name"] and node.points)
                    points = [in_model(point, node.places) for point in node.points]
                    for extreme, corner in zip((min, max), part.get("box", ())):
                        for found, expected in zip(map(extreme, zip(*points)), corner):
                            self.assertAlmostEqual(found, expected, delta=part["box_tolerance"] + 0.01)
                    volume = sum(dot(points[a], cross(points[b], points[c])) for a, b, c in node.triangles) / 6
                    self.assertAlmostEqual(volume / part["volume"], 1, delta=part["volume_tolerance"] + 0.002)

    def test_the_tree_holds_marks_and_each_shape_once(self):
        for nodes in self.scenes(EXAMPLE):
            assemblies = {node.name for node in nodes if node.facts.get("Class") == "Assembly"}
            clips = [node for node in nodes if node.facts.get("Section") == "L4X3-1/2X5/16"]
            self.assertEqual(len(clips), 2 * 7 * 4)
            self.assertLessEqual({clip.parent for clip in clips}, assemblies)
            self.assertTrue(all(clip.facts["Mark"] for clip in clips))
            # Two lengths, each right-handed and left-handed.
            self.assertLessEqual(len({clip.form for clip in clips}), 4)

    def test_colours_follow_the_option(self):
        for criterion, expected in (("section", 2), ("assembly", 1), ("proof", 1)):
            for nodes in self.scenes(ASSEMBLY, "--colour-by", criterion):
                self.assertEqual(len({node.colour for node in nodes if "Section" in node.facts}), expected)

    def test_viewpoints_face_the_model(self):
        for _ in self.scenes(CASES / "c6-holes.stp"):
            looks = {view.name: [round((a - b) / 1000, 3) for a, b in zip(in_model([0, 0, -1], view.places),
                                                                          in_model([0, 0, 0], view.places))]
                     for view in self.views}
            self.assertEqual([looks["Top"], looks["Front"], looks["Right"]], [[0, 0, -1], [0, 1, 0], [-1, 0, 0]])
            top, = (view for view in self.views if view.name == "Top")
            self.assertGreater(in_model([0, 0, 0], top.places)[2], 558.8)

    def test_analysis_models_show_supports_and_loads(self):
        for nodes in self.scenes(CASES / "d-analysis.stp", "--load-case", "all"):
            supports = [in_model([0, 0, 0], node.places) for node in nodes if node.name == "Pinned support"]
            self.assertIn([0, 0, 0], [[round(value) for value in support] for support in supports])
            self.assertIn("1 kip", [node.name for node in nodes])
            self.assertTrue(any(node.name == "Arrowhead" and node.triangles for node in nodes))
        self.assertIn("Dead load", self.gusset("convert", CASES / "d-analysis.stp", "-o", "a.glb", "--load-case", "x",
                                               status=2).stderr)

    def test_names_stay_text(self):
        name = '=1 <a> & "b" \'c\' \\ } # 梁'
        for nodes in self.scenes(self.changed(ASSEMBLY, {"'w4'": part21_string(name)})):
            self.assertEqual([node.facts["Mark"] for node in nodes if node.name == name], [name])


if __name__ == "__main__":
    unittest.main()
