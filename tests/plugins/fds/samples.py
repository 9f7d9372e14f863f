"""The models that the tests of the written file and those in the solver share."""
from command_line import CASES, REFERENCE
from table7 import FOLDER

ROOM, DEVICES, COLUMN = (CASES / "fire" / f"{name}.ifc" for name in ("room", "devices", "column"))
TWO_ROOMS = FOLDER / "two-room-j.ifc"
BUILDINGS = REFERENCE / "real/ifc/buildings"
# The column is an HEB 300 without fillets: flanges of 300 x 19, and a web of 11. In m and m².
PERIMETER = 4 * 0.3 + 2 * 0.3 - 2 * 0.011
AREA = 2 * 0.3 * 0.019 + (0.3 - 2 * 0.019) * 0.011


def specific_heat(celsius):
    """Of carbon steel, in J/(kg K), by EN 1993-1-2, 3.4.1.2."""
    if celsius < 600:
        return 425 + 0.773 * celsius - 1.69e-3 * celsius**2 + 2.22e-6 * celsius**3
    return 666 + 13002 / (738 - celsius) if celsius < 735 else 545 + 17820 / (celsius - 731) if celsius < 900 else 650
