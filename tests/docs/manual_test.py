"""The manual's commands run and print what it says, its flags exist, and its links lead somewhere."""
import os
import re
import shlex
import subprocess
import sys
import unittest

from command_line import EXAMPLE, ROOT
from manual import PAGES, ManualTest, blocks_in, commands_in, commands_of

RUN_BY_THE_INSTALLATION_TEST = ("cmake --install", "cpack", "sudo apt", "cp -r", "cmake -S", "cmake --build cutting-list",
                                "GUSSET_PLUGIN_PATH=", "packaging/bootstrap.sh build", "packaging/bootstrap.sh run",
                                "packaging/archive.sh")
RUN_BY_THE_CI = ("packaging/bootstrap.sh test", "cmake --preset strict", "cmake --build build", "ctest --preset default",
                 "packaging/lint.py")
# These have tests of their own: with --check, and on a small frame.
RUN_WITH_OTHER_ARGUMENTS = ("translations/update.py", "docs/generate.py", "benchmark/run.py")
# It takes hours, and tries its own result under Wine.
RUN_BY_HAND = ("packaging/windows/build.sh",)
ELSEWHERE = RUN_BY_THE_INSTALLATION_TEST + RUN_BY_THE_CI + RUN_WITH_OTHER_ARGUMENTS + RUN_BY_HAND


def text_of(page):
    return page.read_text(encoding="utf-8")


def links_in(page):
    return [(page.parent / name if name else page, anchor)
            for name, anchor in re.findall(r"\]\((?!http)([^)#]*)#?([^)]*)\)", text_of(page))]


class Manual(ManualTest):
    def follow(self, page):
        printed = ""
        for language, name, block in blocks_in(text_of(page)):
            if name:
                (self.folder / name).write_text(block, encoding="utf-8")
            elif language == "sh":
                printed = "".join(self.type_in(*command) for command in commands_of(block)
                                  if not command[0].startswith(ELSEWHERE))
            elif language == "text":
                for line in block.splitlines():
                    self.assertIn(line, printed)
            else:
                self.assertNotRegex(block, r"(?m)^gusset", "a command outside a block of sh is not run")

    def test_each_page_can_be_followed_from_the_examples(self):
        for page in filter(commands_in, PAGES):
            with self.subTest(page=str(page.relative_to(ROOT))):
                self.start_with_the_examples()
                if page.parent.name == "reference":
                    self.convert(EXAMPLE, "frame.ifc")
                self.follow(page)

    def test_the_benchmark_takes_the_arguments_that_are_given_for_it(self):
        parse = "import run; run.arguments()"
        for line in (line for page in PAGES for line in commands_in(page) if line.startswith("benchmark/run.py")):
            subprocess.run([sys.executable, "-B", "-c", parse, *shlex.split(line)[1:]], cwd=ROOT, check=True,
                           env={**os.environ, "PYTHONPATH": str(ROOT / "benchmark")})

    def test_the_generated_pages_are_up_to_date(self):
        subprocess.run([sys.executable, "-B", ROOT / "docs/generate.py", os.environ["GUSSET"], "--check"], check=True)

    def test_every_flag_is_among_the_options(self):
        options = text_of(ROOT / "docs/reference/options.md")
        for command in ("convert", "check", "compare", "validate", "info"):
            for flag in re.findall(r"^  (--[a-z-]+)", self.gusset(command, "--help").stdout, re.M):
                self.assertRegex(options, rf"\| `{flag}[ ,`]")

    def test_the_guide_quotes_the_report_as_it_is_worded(self):
        codes = text_of(ROOT / "docs/reference/report-codes.md")
        quoted = re.findall(r"^\| (?!the line says)(.*?) \|", text_of(ROOT / "docs/guide/report-lines.md"), re.M)
        self.assertGreater(len(quoted), 10)
        self.assertEqual([words for words in quoted if words not in codes], [])

    def test_every_link_leads_to_a_file_and_a_heading(self):
        for page in (*PAGES, ROOT / "CHANGELOG.md", *(ROOT / "resources").rglob("*.md")):
            for target, anchor in links_in(page):
                self.assertTrue(target.exists(), (page, target))
                headings = re.findall(r"^#+ (.*)", text_of(target), re.M) if anchor else [""]
                self.assertIn(anchor, [re.sub(r"[^\w -]", "", heading).lower().replace(" ", "-") for heading in headings],
                              (page, target))

    def test_every_page_and_picture_is_linked(self):
        linked = {target.resolve() for page in PAGES for target, _ in links_in(page) if target != page}
        self.assertEqual({*PAGES[1:], *(ROOT / "docs/images").iterdir()} - linked, set())


if __name__ == "__main__":
    unittest.main()
