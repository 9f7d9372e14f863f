"""The commands that the manual gives."""
import re

from command_line import ROOT

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]


def commands_in(page):
    for block in re.findall(r"```sh\n(.*?)```", page.read_text(encoding="utf-8"), re.S):
        for line in block.replace("\\\n", " ").splitlines():
            yield re.sub(r"\s+# .*", "", line)


def command_starting(start):
    command, = {line for page in PAGES for line in commands_in(page) if line.startswith(start)}
    return command
