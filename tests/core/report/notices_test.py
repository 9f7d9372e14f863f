"""What can be told from the source alone."""
import re
import unittest

from command_line import ROOT

STRING = r'"(?:\\.|[^"\\])*"'
NOTICE = re.compile(rf'Notice \w+\{{\s*"([a-z0-9.-]+)",\s*Severity::(\w+),((?:{STRING}|[^";])*)\}};')


def without_advice(source):
    for code, severity, rest in NOTICE.findall(source):
        _, *advice = [field.strip() for field in re.sub(STRING, "text", rest).split(",") if field.strip()]
        if severity != "Note" and advice[:1] in ([], ["nullptr"]):
            yield code


class Notices(unittest.TestCase):
    def test_whatever_is_lost_or_assumed_says_what_to_do(self):
        source = "".join(file.read_text(encoding="utf-8") for folder in ("app", "core", "plugins")
                         for pattern in ("*.cpp", "*.h") for file in (ROOT / folder).rglob(pattern))
        self.assertGreater(len(NOTICE.findall(source)), 200)
        self.assertEqual(list(without_advice(source)), [])

    def test_the_check_finds_a_notice_without_advice(self):
        source = '''Notice a{"a", Severity::Lost, translatable("x, y;")};
                    Notice b{"b", Severity::Assumed, translatable("x"), nullptr, Topic::Other};
                    Notice c{"c", Severity::Lost, translatable("x"), translatable("y")};
                    Notice d{"d", Severity::Note, translatable("x")};'''
        self.assertEqual(list(without_advice(source)), ["a", "b"])

    def test_the_readers_vocabularies_name_only_what_the_schemas_have(self):
        known = {name.lower() for file in (ROOT / "resources/dictionaries").glob("*.txt")
                 for name in re.findall(r"^(?:entity|abstract| has| opt) (\w+)", file.read_text(encoding="utf-8"), re.MULTILINE)}
        for reader in ("cis2", "ifc"):
            source = (ROOT / "plugins" / reader / "reader/vocabulary.cpp").read_text(encoding="utf-8")
            lists = re.findall(STRING, re.sub(rf"#include.*|//.*|translatable\({STRING}\)", "", source))
            words = re.sub(r"='[^']*'|=\S+", "", " ".join(names.strip('"') for names in lists)).split()
            names = {word.lower() for word in words if not word.startswith(".")}
            self.assertGreater(len(names), 100)
            self.assertEqual(names - known, set())


if __name__ == "__main__":
    unittest.main()
