"""Reads Gusset's sheets back from DXF, with ezdxf."""
import ezdxf
from ezdxf import path
from ezdxf.math import ConstructionBox, Vec2

from command_line import CommandLineTest


class Sheet:
    """What one layout's viewport shows. Lengths are those of the model, in mm."""

    def __init__(self, layout, entities):
        viewport = layout.query("VIEWPORT")[-1].dxf
        self.number = layout.name
        self.scale = viewport.view_height / viewport.height
        half = Vec2(viewport.width, viewport.height) * self.scale / 2
        low, high = Vec2(viewport.view_center_point) - half, Vec2(viewport.view_center_point) + half
        self.entities = [entity for point, entity in entities if low.x < point.x < high.x and low.y < point.y < high.y]

    def on(self, layer, kind):
        return [entity for entity in self.entities if entity.dxf.layer == layer and entity.dxftype() == kind]

    def texts(self, layer):
        return [text.plain_text() for text in self.all_texts() if text.dxf.layer == layer]

    def all_texts(self):
        """With the figures of the dimensions."""
        for entity in self.entities:
            pieces = entity.get_geometry_block() if entity.dxftype() == "DIMENSION" else [entity]
            yield from (piece for piece in pieces if piece.dxftype() == "TEXT")

    @staticmethod
    def figures_of(dimension):
        return dimension.get_geometry_block().query("TEXT")[0].plain_text()

    def leaders(self, layer):
        """The first line of each label, and the tip of its arrow."""
        texts = self.on(layer, "TEXT")
        for line in self.on(layer, "LWPOLYLINE"):
            if len(line) == 3 and texts:
                start = Vec2(line[0][:2])
                text = min(texts, key=lambda text: (Vec2(text.dxf.align_point) - start).magnitude)
                yield text.plain_text(), Vec2(line[2][:2])

    @property
    def title(self):
        return next(text.plain_text() for text in self.on("Title block", "TEXT") if text.dxf.style == "Bold")

    def loose_ends(self):
        """The ends of visible edges that are not within half a millimetre of another edge."""
        def distance(point, start, end):
            way = end - start
            return (point - start - way * min(max((point - start).dot(way) / max(way.dot(way), 1e-12), 0), 1)).magnitude

        lines = [Vec2.list(path.make_path(entity).flattening(0.02)) for entity in self.entities if entity.dxf.layer == "Outlines"]
        return [end for line in lines if not line[0].isclose(line[-1], abs_tol=0.5)
                for end, rest in ((line[0], line[1:]), (line[-1], line[:-1]))
                if all(distance(end, *edge) > 0.5 for other in lines for points in [rest if other is line else other]
                       for edge in zip(points, points[1:]))]

    def overlapping_texts(self):
        """By the boxes of their capitals, which lie between the start of a text and its anchor."""
        boxes = []
        for text in self.all_texts():
            start, height = Vec2(text.dxf.insert), text.dxf.height
            reach = (Vec2(text.dxf.align_point) - start).magnitude
            width = (0.55 * height * len(text.plain_text()), 2 * reach, reach)[text.dxf.halign]
            centre = start + Vec2(width / 2, height / 2).rotate_deg(text.dxf.rotation)
            boxes.append((text.plain_text(), centre, width, ConstructionBox(centre, width, height, text.dxf.rotation)))
        return [(a, b) for i, (a, here, wide, box) in enumerate(boxes) for b, there, broad, other in boxes[:i]
                if (here - there).magnitude < wide + broad and box.is_overlapping(other)]


def point_of(entity):
    kind = entity.dxftype()
    if kind == "LWPOLYLINE":
        return Vec2(entity[0][:2])
    if kind == "HATCH":
        return Vec2(entity.paths[0].vertices[0][:2])
    return Vec2(entity.dxf.get({"LINE": "start", "CIRCLE": "center", "TEXT": "insert", "DIMENSION": "defpoint"}[kind]))


class SheetTest(CommandLineTest):
    def sheets(self, source, *options):
        document = ezdxf.readfile(self.convert(source, "sheets.dxf", *options))
        audit = document.audit()
        self.assertEqual([entry.message for entry in audit.errors + audit.fixes], [])
        entities = [(point_of(entity), entity) for entity in document.modelspace()]
        return [Sheet(document.layout(name), entities) for name in document.layout_names_in_taborder()[1:]]

    def sheet(self, source, which, *options):
        """The last, which is the part's where an assembly has the same mark."""
        return self.sheets(source, "--sheets", which, *options)[-1]

    def assertHolds(self, texts, *wanted):
        self.assertEqual([text for text in wanted if text not in texts], [], texts)
