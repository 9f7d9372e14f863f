"""Takes a part from the figures on its sheet, as a shop would. The linework only says which figure is whose."""
import math
import re
from dataclasses import dataclass, field
from fractions import Fraction

from ezdxf import path
from ezdxf.math import BoundingBox2d, Vec2

# For each view: the part's axis that runs up the paper, its sense, and the axis and sense towards the viewer.
VIEWS = {"Front view": (2, 1, 1, -1), "Top view": (1, 1, 2, 1), "Bottom view": (1, -1, 2, -1), "Flat pattern": (2, 1, 1, -1)}
SAME = 0.45


def number(text):
    """Millimetres, from 12.5 or from 1'-2 3/8"."""
    feet, inches = re.fullmatch(r"-?(?:(\d+)'-)?(.*)", text).groups()
    if not inches.endswith('"'):
        return float(text)
    return math.copysign(304.8 * int(feet or 0) + 25.4 * sum(map(Fraction, inches[:-1].split())), -1 if text[0] == "-" else 1)


class Scale:
    """What the dimensions of one direction say of each place on the paper that they reach."""

    def __init__(self, links, origin):
        self.places = [(origin, 0)]
        links = list(links)
        while reached := [link for link in links if self.at(link[0]) is not None or self.at(link[1]) is not None]:
            for link in reached:
                start, end, length = link
                first, second = self.at(start), self.at(end)
                if first is None:
                    self.places.append((start, second - length))
                elif second is None:
                    self.places.append((end, first + length))
                elif abs(second - first - length) > 1e-6:
                    raise AssertionError(f"a chain does not add up: {second - first} against {length}")
                links.remove(link)

    def at(self, place, reach=0.01):
        known, value = min(self.places, key=lambda entry: abs(entry[0] - place))
        return value if abs(known - place) <= reach else None


@dataclass
class View:
    title: str
    box: BoundingBox2d
    lines: list = field(default_factory=list)
    links: tuple = field(default_factory=lambda: ([], []))
    labels: list = field(default_factory=list)

    def distance(self, point):
        low, high = self.box.extmin, self.box.extmax
        return math.hypot(max(low.x - point.x, 0, point.x - high.x), max(low.y - point.y, 0, point.y - high.y))


def views_of(sheet):
    lines = [(entity, BoundingBox2d(path.make_path(entity).flattening(0.01))) for entity in sheet.entities
             if entity.dxf.layer in ("Outlines", "Hidden lines", "Cuts")]
    boxes = []
    for _, box in lines:
        box = BoundingBox2d([box.extmin - Vec2(1.5, 1.5) * sheet.scale, box.extmax + Vec2(1.5, 1.5) * sheet.scale])
        while touching := [other for other in boxes if other.has_overlap(box)]:
            boxes = [other for other in boxes if other not in touching]
            box = BoundingBox2d([corner for each in (box, *touching) for corner in (each.extmin, each.extmax)])
        boxes.append(box)
    views = []
    for title in (text for text in sheet.on("Notes", "TEXT") if text.dxf.style == "Bold"):
        at = Vec2(title.dxf.align_point)
        above = [View(title.plain_text(), box) for box in boxes if box.extmin.y > at.y]
        views.append(min(above, key=lambda view: view.distance(Vec2(at.x, view.box.extmin.y)) * 9 + view.distance(at)))

    def nearest(point):
        return min(views, key=lambda view: view.distance(point))

    for entity, box in lines:
        nearest(box.center).lines.append((entity, box))
    for dimension in sheet.on("Dimensions", "DIMENSION"):
        ends = Vec2(dimension.dxf.defpoint2), Vec2(dimension.dxf.defpoint3)
        axis = round(dimension.dxf.angle, 3) % 180 / 90
        if axis in (0, 1):
            start, end = (point[int(axis)] for point in ends)
            length = math.copysign(number(sheet.figures_of(dimension)), end - start)
            nearest(ends[0]).links[int(axis)].append((start, end, length))
    for words, tip in sheet.leaders("Dimensions"):
        nearest(tip).labels.append((words, tip))
    return [view for view in views if not view.title.startswith("Detail")]


class Part:
    """In the axes of its sheet, from the middle of its box: X along it, Y away from the viewer of the front, Z up."""

    def __init__(self, sheet, step):
        self.step, self.holes, self.corners, self.faults = step, [], [], []
        views = {view.title: view for view in views_of(sheet)}
        self.is_flat_pattern = "Flat pattern" in views
        self.labels = [words for view in views.values() for words, _ in view.labels]
        long = {title: view for title, view in views.items()
                if title in VIEWS and (title == "Flat pattern") == self.is_flat_pattern}
        front = long.get("Front view") or long["Flat pattern"]
        self.left, self.right = extent(front, 0)
        self.along = Scale([link for view in long.values() for link in view.links[0]], self.left)
        self.size = [self.along.at(self.right, SAME), self.span(views["Top view"], 1), self.span(front, 1)]
        if self.size[1] is None:
            self.size[1] = self.span(next(view for title, view in views.items() if title.startswith("Section")), 0)
        for view in long.values():
            self.read(view)

    @staticmethod
    def span(view, axis):
        low, high = extent(view, axis)
        return Scale(view.links[axis], nearest_end(view.links[axis], low)).at(high, SAME)

    def read(self, view):
        up, sense, normal, towards = VIEWS[view.title]
        low, high = extent(view, 1)
        across = Scale(view.links[1] or [(low, high, self.size[up])], nearest_end(view.links[1], low))

        def figured(point):
            """None for what no figure gives. Two places that round alike share a figure."""
            x, y = self.along.at(point.x, SAME), across.at(point.y, SAME)
            x, y = (self.along.at(point.x, self.step) if x is None else x), (across.at(point.y, self.step) if y is None else y)
            place = [None if x is None else x - self.size[0] / 2, None, None]
            place[up] = None if y is None else sense * (y - self.size[up] / 2)
            return place

        circles = {(round(entity.dxf.center.x, 1), round(entity.dxf.center.y, 1), entity.dxf.radius): entity
                   for entity, _ in view.lines if entity.dxftype() == "CIRCLE"}.values()
        for words, tip in view.labels:
            if hole := re.match(r"(\d+) × Ø([^,(]+)", words):
                diameter = number(hole[2].strip())
                alike = sorted((circle for circle in circles if abs(2 * circle.dxf.radius - diameter) < 0.45
                                and (circle.dxf.layer == "Outlines") != ("far side" in words)),
                               key=lambda circle: abs(circle.dxf.center.x - tip.x))[:int(hole[1])]
                wall = towards * (("near side" in words) - ("far side" in words))
                self.holes += [(normal, figured(Vec2(circle.dxf.center)), diameter, wall) for circle in alike]
                if len(alike) != int(hole[1]) and "enters" not in words:
                    self.faults.append(f"{view.title}: {words} points at {len(alike)}")
        radii = [number(words[1:]) for words, _ in view.labels if re.fullmatch(r"R[^,]+", words)]
        for entity, _ in view.lines:
            for point, radius in corners_of(entity):
                told = [stated for stated in radii if abs(stated - radius) < 0.45]
                self.corners.append((normal, figured(point), told[0] if radius and told else 0, towards, entity.dxf.layer))


def extent(view, axis):
    return min(box.extmin[axis] for _, box in view.lines), max(box.extmax[axis] for _, box in view.lines)


def nearest_end(links, place):
    ends = [end for link in links for end in link[:2] if abs(end - place) < SAME]
    return min(ends, key=lambda end: abs(end - place), default=place)


def corners_of(entity):
    """Each with a radius, where a quarter circle rounds it."""
    if entity.dxftype() == "LINE":
        yield from ((Vec2(entity.dxf.start), 0), (Vec2(entity.dxf.end), 0))
    elif entity.dxftype() == "LWPOLYLINE":
        points = entity.get_points("xyb")
        for (x, y, bulge), (next_x, next_y, _) in zip(points, points[1:] + points[:1]):
            yield Vec2(x, y), 0
            if abs(abs(bulge) - math.tan(math.pi / 8)) < 0.01:
                half = Vec2(next_x - x, next_y - y) / 2
                yield Vec2(x, y) + half + half.orthogonal(ccw=bulge < 0), half.magnitude * math.sqrt(2)
