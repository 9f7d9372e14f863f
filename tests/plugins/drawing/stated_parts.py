"""The holes and cuts that a CIS/2 file states for its parts, read without Gusset. Lengths are in mm."""
import math
import re

TOKEN = re.compile(r"'(?:[^']|'')*'|[(),]|[^(),'\s]+")


def parse(tokens):
    """Up to the closing bracket. An entity is its name, and then the list of its values."""
    values = []
    for token in tokens:
        if token == ")":
            break
        if token != ",":
            values.append(parse(tokens) if token == "(" else token)
    return values


class Cis2:
    def __init__(self, path):
        self.instances = {}
        for name, text in re.findall(r"^(#\d+) ?= ?(.*);$", path.read_text(encoding="utf-8"), re.M):
            values = parse(iter(TOKEN.findall(text)))
            values = values[0] if text.startswith("(") else values
            self.instances[name] = dict(zip(values[::2], values[1::2]))

    def all(self, entity):
        return [(name, instance[entity]) for name, instance in self.instances.items() if entity in instance]

    def values(self, reference):
        return next(iter(self.instances[reference].values()))

    def measure(self, reference):
        if reference == "$":
            return 0
        _, (value,), unit = self.values(reference)
        return float(value) * self.size_of(unit)

    def size_of(self, unit):
        return 25.4 if "INCH" in str(self.instances[unit]).upper() else 1

    def vector(self, reference):
        return [float(value) for value in self.values(reference)[1]]

    def point(self, reference):
        (_, (units,)), *_ = self.all("GLOBAL_UNIT_ASSIGNED_CONTEXT")
        return [value * self.size_of(units[0]) for value in self.vector(reference)]

    def frame(self, reference):
        """The origin and the axes of a system, in its parent."""
        _, origin, z, x = self.values(self.instances[reference]["COORD_SYSTEM_CARTESIAN_3D"][-1])
        z, x = self.vector(z), self.vector(x)
        return self.point(origin), [x, [z[i - 2] * x[i - 1] - z[i - 1] * x[i - 2] for i in range(3)], z]

    def parts(self):
        features = {}
        for _, (_, _, _, frame, feature, part) in self.all("LOCATED_FEATURE_FOR_LOCATED_PART"):
            features.setdefault(part, []).append((frame, feature))
        return {values[6].strip("'"): StatedPart(self, values[4], features.get(name, []))
                for name, values in self.all("LOCATED_PART_MARKED")}


class StatedPart:
    def __init__(self, file, part, features):
        self.file, self.features, self.outline, self.length = file, features, [], None
        stock = file.instances[part]
        if member := stock.get("PART_PRISMATIC_SIMPLE"):
            self.length, self.cardinal_point = file.measure(member[-3]), int(file.values(member[-4])[4])
        elif plate := stock.get("PART_SHEET_BOUNDED_COMPLEX"):
            self.length, self.cardinal_point = file.measure(stock.get("PART_SHEET", plate[:-1])[-1]), None
            for segment in file.values(file.values(plate[-1])[2][0])[1]:
                line = file.values(file.values(segment)[2])[1]
                self.outline += [file.point(point) for point in file.instances[line].get("POLYLINE", ["", []])[1]]
        self.holes = [hole for frame, feature in features for hole in self.holes_of(frame, feature)]

    @property
    def start(self):
        """Where it begins, since a notch may take the edge that a mitre leaves whole."""
        cuts = {kind: values for kind, values in self.cuts() if values[1] == ".START_FACE."}
        if not cuts.keys() >= {"NOTCH", "SKEWED_END"}:
            return 0
        return self.file.measure(cuts["NOTCH"][4]) * math.tan(self.file.measure(cuts["SKEWED_END"][3]))

    def holes_of(self, frame, feature):
        """Each with its axis, the middle of its trace, and its diameter."""
        file, instance = self.file, self.file.instances[feature]
        if "FEATURE_VOLUME_HOLE_CIRCULAR" not in instance:
            return
        origin, axes = file.frame(frame)
        depth = file.point(file.values(instance["FEATURE_VOLUME_CURVED"][0])[1][-1])[0]
        for point in instance["FEATURE_VOLUME_WITH_LAYOUT"][0]:
            own = [depth / 2, *file.point(point)[1:]]
            yield ([abs(value) for value in axes[0]].index(1),
                   [origin[i] + sum(own[k] * axes[k][i] for k in range(3)) for i in range(3)],
                   2 * file.measure(instance["FEATURE_VOLUME_HOLE_CIRCULAR"][0]))

    def cuts(self):
        for _, feature in self.features:
            for entity, values in self.file.instances[feature].items():
                if entity.startswith("FEATURE_VOLUME_PRISMATIC_"):
                    yield entity.removeprefix("FEATURE_VOLUME_PRISMATIC_"), values[3:]

    def middle(self, size):
        """Of the finished part's box in its own axes, given the sizes of that box."""
        if self.outline:
            return [0, *((min(p[i] for p in self.outline) + max(p[i] for p in self.outline)) / 2 for i in (1, 2))]
        row, column = divmod(self.cardinal_point - 1, 3) if self.cardinal_point < 10 else (1, 1)
        side = math.copysign(1, sum(place[1] for _, place, _ in self.holes))
        return [(self.start + self.length) / 2, abs(column - 1) * side * size[1] / 2,
                (1 - row) * size[2] / 2]

    def corners(self, size):
        """Of its cuts, from that middle: each with the axis along which it is seen, its radius, and its flange or 0."""
        middle = self.middle(size)
        for point in self.outline:
            yield 0, [None, point[1] - middle[1], point[2] - middle[2]], 0, 0
        for kind, (edge, end, _, *rest) in self.cuts():
            top, start = (1 if edge == ".TOP_EDGE." else -1), end == ".START_FACE."
            hand = {".LEFT_HAND.": 1, ".RIGHT_HAND.": -1}.get(rest[0])
            length, depth, radius = [*map(self.file.measure, rest[1:] if hand else rest), 0][:3]
            if kind == "SKEWED_END":
                hand = -1 if depth else None
                across, angle = (size[1], depth) if depth else (size[2], length)
                points = [(across * abs(math.tan(angle)), across, 0), *([] if self.start else [(0, 0, 0)])]
            else:
                points = [(length, 0, 0), (length, depth, radius)] if kind.endswith("NOTCH") else [(length, 0, 0), (0, depth, 0)]
            for along, down, rounding in points:
                x = (along if start else self.length - along) - middle[0]
                if hand:
                    yield 2, [x, hand * (size[1] / 2 - down), None], rounding, top if kind != "SKEWED_END" else 0
                else:
                    yield 1, [x, None, top * (size[2] / 2 - down)], rounding, 0
