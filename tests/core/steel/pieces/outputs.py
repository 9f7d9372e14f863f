"""Reads what each output says of the pieces, with none of Gusset's own readers."""
import csv
import io
import json
import re
from collections import defaultdict
from xml.etree import ElementTree

from command_line import CASES, REFERENCE, CommandLineTest

LOSSES = CASES / "losses"
REAL = REFERENCE / "real/ifc/steel"
STEEL = 7850e-9
POUND = 0.45359237
LABEL = "{http://www.inkscape.org/namespaces/inkscape}label"
TEXT = r"(?:'((?:[^']|'')*)'|\$)"


def decoded(text):
    text = re.sub(r"\\X2\\([0-9A-F]+)\\X0\\", lambda found: bytes.fromhex(found[1]).decode("utf-16-be"), text or "")
    return text.replace("''", "'").replace("\\\\", "\\")


class IfcElements:
    """The Tag and the values in the property sets and base quantities of each element, by GlobalId."""

    def __init__(self, path):
        instances = dict(re.findall(r"^#(\d+)=(.*);$", path.read_text(encoding="utf-8"), re.MULTILINE))
        self.instances, self.values = {}, defaultdict(dict)
        for line in instances.values():
            if rooted := re.match(r"(\w+)\('([\w$]{22})',", line):
                self.instances[rooted[2]] = line
            if line.startswith("IFCRELDEFINESBYPROPERTIES"):
                *objects, definition = re.findall(r"#(\d+)", line[line.rindex(",("):])
                for number in objects:
                    self.values[re.search(r"'(.{22})'", instances[number])[1]].update(self.values_in(instances, definition))

    @staticmethod
    def values_in(instances, number):
        line = instances[number]
        if not re.search("BaseQuantities'|_Pset_Part'", line):
            return {}
        members = (instances[member] for member in re.findall(r"#(\d+)", line[line.rindex(",("):]))
        pattern = rf"IFCQUANTITY\w+\('(\w+)',.*,([-.\dE]+)(?:,\$)?\)|\w+\('(Mark)',\$,\w+\({TEXT}"
        found = (re.match(pattern, member) for member in members)
        return {each[1] or each[3]: float(each[2]) if each[1] else decoded(each[4]) for each in found if each}

    def mark(self, guid):
        tag = re.match(rf"\w+\('.{{22}}',(?:#\d+|\$),{TEXT},{TEXT},{TEXT},#\d+,(?:#\d+|\$),{TEXT}", self.instances[guid])[4]
        return self.values[guid].get("Mark", decoded(tag))


class OutputTest(CommandLineTest):
    def account(self, source, *options):
        return json.loads(self.gusset("info", source, "--json", "--pieces", *options).stdout)

    def pieces(self, source, *options):
        return self.account(source, *options)["pieces"]

    def entries(self, account, code):
        return [entry["arguments"] for entry in account["entries"] if entry["code"] == code]

    def bill(self, source, *options):
        """Each table's rows, without its total."""
        text = self.convert(source, "bill.csv", "--units", "mm", *options).read_text(encoding="utf-8-sig")
        tables = {}
        for block in ("Parts\n" + text).split("\n\n"):
            name, _, rows = block.partition("\n")
            tables[name] = list(csv.DictReader(io.StringIO(rows)))[:-1]
        return tables

    def sheets(self, source, *options):
        """By number: the title and the texts of the material list."""
        root = ElementTree.parse(self.convert(source, "sheets.svg", "--dimensions", "mm", *options)).getroot()
        pages = (page.get(LABEL).split(" ", 1) for page in root.iter() if page.tag.endswith("}page"))
        lists = {group.get(LABEL): [text.text for text in group if text.tag.endswith("}text")]
                 for layer in root if layer.get(LABEL) == "Material list" for group in layer}
        return {number: (title, lists.get(number, [])) for number, title in pages}

    def ifc(self, source, *options):
        return IfcElements(self.convert(source, "pieces.ifc", "--units", "mm", *options))
