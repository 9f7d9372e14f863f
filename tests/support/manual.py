"""The pages of the manual, and the commands that they give."""
import os
import re
import shlex
import shutil
import subprocess
from pathlib import Path

from command_line import EXAMPLE, ROOT, CommandLineTest

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]


def blocks_in(text):
    """Each fenced block, as its language, its file's name and its text."""
    return re.findall(r"^```(\w*) ?(.*)\n((?s:.*?))^```$", text, re.M)


def commands_of(block):
    """Each command, with the exit status that its comment promises."""
    for line in block.replace("\\\n", " ").splitlines():
        command, _, comment = line.partition(" # ")
        yield command.strip(), int("status 1" in comment)


def commands_in(page):
    return [command for language, _, block in blocks_in(page.read_text(encoding="utf-8")) if language == "sh"
            for command, _ in commands_of(block)]


def command_starting(start):
    command, = {line for page in PAGES for line in commands_in(page) if line.startswith(start)}
    return command


class ManualTest(CommandLineTest):
    def start_with_the_examples(self):
        shutil.rmtree(self.folder)
        shutil.copytree(EXAMPLE.parent, self.folder)
        shutil.copy(ROOT / "tests/fire/models/multi-room-2.ifc", self.folder / "house.ifc")

    def type_in(self, command, status=0):
        """What it prints. The window is run without a display, if it has been built."""
        program, *arguments = shlex.split(command.removeprefix("xvfb-run "))
        self.assertIn(program, ("gusset", "gusset-gui"))
        if program == "gusset":
            ran = self.gusset(*arguments, status=status)
            return ran.stderr + ran.stdout
        window = Path(os.environ["GUSSET"]).with_name(program)
        if window.exists():
            ending = [] if {"--export", "--screenshot", "--time"} & set(arguments) else ["--screenshot", "window.png"]
            subprocess.run([window, *arguments, *ending], cwd=self.folder, capture_output=True, check=True,
                           env={**os.environ, "QT_QPA_PLATFORM": "offscreen", "XDG_CONFIG_HOME": str(self.folder)})
        return ""
