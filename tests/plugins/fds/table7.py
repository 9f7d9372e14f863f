"""The ten models of Table 7 in J. Dimyadi's thesis (University of Canterbury, 2007). Run it, with tests/support in
PYTHONPATH, to write tests/fire/models.

The thesis gives the rooms of ISO 9705 and of Single Room 2, and all of Two-Room J. The other dimensions are chosen
here, and each model has a ceiling, which the thesis takes for granted.
"""
from building import Building, rectangle
from command_line import ROOT

FOLDER = ROOT / "tests/fire/models"

# Appendix 4: id, start on the centre line, and length along x and y. All are 100 thick and 2550 high.
J_WALLS = [(12, 6297, 9691, 3600, 0), (9, 9947, 9741, 0, -2500), (7, 9897, 7291, -3600, 0), (11, 9947, 7241, 0, -2000),
           (10, 9897, 5291, -1950, 0), (15, 7997, 5341, 0, 1900), (8, 6347, 9641, 0, -2300)]
# Kind, id, wall, start, width along x and y, and height.
J_OPENINGS = [("window", 22, 9, (9947, 9341, 900), 0, -810, 1010), ("window", 21, 7, (9697, 7291, 900), -810, 0, 1010),
              ("door", 19, 10, (9697, 5291, 150), -800, 0, 1980), ("door", 20, 8, (6347, 9467, 150), 0, -852, 2030)]


def door(wall, first):
    return "door", wall, first, 800, 0, 2000


def window(wall, first):
    return "window", wall, first, 1000, 900, 1000


def plain(wall, first):
    return "opening", wall, first, 600, 300, 1700


# Name: inner length and width, whether the walls stand on the floor, inner walls, openings, and items.
PARTITION = {"Inner": ((3050, 0), (3050, 3000))}
OFFICES = {"Corridor": ((0, 1550), (12000, 1550)), **{f"Inner {x}": ((x, 1600), (x, 5000)) for x in (2950, 5950, 8950)}}
FIVE = [window("South", 500), plain("South", 2500), door("North", 500), window("North", 2300)]
MODELS = {
    "iso9705-a": (3600, 2400, True, {}, [door("West", 800)], []),
    "iso9705-b": (3600, 2400, True, {}, [("opening", "West", 800, 800, 0, 2000)], []),
    "single-room-2": (3500, 2300, True, {}, [door("South", 600), door("East", 700)], []),
    "single-room-3": (5000, 3000, True, {}, [window("South", 500), door("South", 2100), plain("South", 3600)], []),
    "single-room-5a": (4000, 3000, False, {}, FIVE, []),
    "single-room-5b": (4000, 3000, True, {}, FIVE, [(2000, 1500)]),
    "two-room-d": (6000, 3000, True, PARTITION, [door("South", 700), door("East", 1000), door("Inner", 1100)], []),
    "two-room-e": (6000, 3000, True, PARTITION,
                   [plain("North", 900), door("South", 4000), window("West", 1000), window("Inner", 1000)], []),
    "multi-room-2": (12000, 5000, False, OFFICES,
                     [door("West", 300), *(door("Corridor", x + 400) for x in range(0, 12000, 3000)),
                      *(window("North", x + 1000) for x in range(0, 12000, 3000))],
                     [(x + 1500, 3300) for x in range(0, 12000, 3000)]),
}
# The floor areas of the rooms, in m². All are 2.4 m high.
AREAS = {"iso9705-a": [3.6 * 2.4], "iso9705-b": [3.6 * 2.4], "single-room-2": [3.5 * 2.3], "single-room-3": [15],
         "single-room-5a": [12], "single-room-5b": [12], "two-room-d": [2.9 * 3, 9], "two-room-e": [2.9 * 3, 9],
         "two-room-j": [1.85 * 1.9, 3.5 * 2.3], "multi-room-2": [2.9 * 3.4] * 3 + [3 * 3.4, 12 * 1.5]}


def two_room_j():
    building = Building("TWOROOM2J")
    for number, x, y, dx, dy in J_WALLS:
        building.wall(f"Wall {number}", (x, y), (x + dx, y + dy), height=2550)
    for kind, number, wall, (x, y, z), dx, dy, height in J_OPENINGS:
        start = building.walls[f"Wall {wall}"][1]
        building.opening(kind, f"{kind} {number}", f"Wall {wall}", abs(x - start[0] + y - start[1]), abs(dx + dy), z, height)
    for name, base, thickness in (("Floor", 0, 150), ("Ceiling", 2550, 100)):
        building.prism("IFCSLAB", name, rectangle(6297, 5241, 9997, 9741), base, thickness)
    building.item("Box", 8356, 6279, 148)
    return building


def buildings():
    yield "two-room-j", two_room_j()
    for name, (length, width, on_floor, inner, openings, items) in MODELS.items():
        building = Building(name)
        base = 0 if on_floor else -150
        building.room(length, width, base, 2400 - base)
        for wall, (start, end) in inner.items():
            building.wall(wall, start, end, base, 2400 - base)
        for number, (kind, *place) in enumerate(openings):
            building.opening(kind, f"{kind} {number + 1}", *place)
        building.slab("Floor", length, width, -150)
        building.slab("Ceiling", length, width, 2400, 100)
        for number, (x, y) in enumerate(items):
            building.item(f"Box {number + 1}", x, y)
        yield name, building


if __name__ == "__main__":
    for file_name, model in buildings():
        model.write(FOLDER / f"{file_name}.ifc")
