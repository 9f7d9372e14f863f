#!/usr/bin/env python3
"""generate.py GUSSET [--check]: writes the reference pages of the options and of the report codes.

GUSSET is the built program. With --check it changes nothing, and fails if a page is out of date.
"""
from __future__ import annotations

import json
import os
import re
import subprocess
import sys
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import chain, groupby
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parent.parent
COMMANDS = ("convert", "check", "compare", "validate", "info")
LITERAL = r'"(?:[^"\\\n]|\\.)*"'
TEXT = rf"translatable\(\s*(?:{LITERAL}\s*)+\)"
TEXT_OR_NAME = rf"({TEXT}|[a-z][\w.]*)"
# A Notice in braces, or one of the schema's findings, which has no severity.
NOTICE = re.compile(rf'(\w*)(?:{{(?=\s*{LITERAL},\s*Severity)|finding\()\s*"([a-z0-9.-]+)",\s*(?:Severity::(\w+),\s*)?'
                    rf"{TEXT_OR_NAME}(?:,\s*{TEXT_OR_NAME})?")
NAMED_TEXT = re.compile(rf"const char\* (\w+) =\s*({TEXT})")
DECLARED_CODE = re.compile(r'"([a-z0-9.-]+)",\s*Severity::')

OPTIONS_HEAD = """# Options

<!-- docs/generate.py writes this page. -->

These are the options of [the commands](command-line.md). The window has those of `convert`,
under the names in italics.
"""
CODES_HEAD = """# Report codes

<!-- docs/generate.py writes this page. -->

A code stays the same in every release and language. %1 to %9 stand for an entry's `arguments`.
[The report](report.md) explains the severities. For `check` and `validate`, *lost* and *assumed* mean a finding, and
*note* a note or a warning. The advice for the codes `instance.unread` and `attribute.unread` depends on
[what was not read](report.md#what-gusset-did-not-read).
"""


@dataclass(frozen=True)
class Option:
    flag: str
    rows: str


def cell(text: str) -> str:
    return re.sub(r"([*|<\\]|&(?=\w))", r"\\\1", text)


def squeezed(text: str) -> str:
    return re.sub(r"\s", "", text)


def declared_options() -> list[dict[str, Any]]:
    return [option for file in sorted((ROOT / "plugins").rglob("plugin.json"))
            for option in json.loads(file.read_text(encoding="utf-8")).get("options", [])]


def explained(flags: str, text: str, declarations: list[dict[str, Any]]) -> str:
    """The help has every option. A plugin's declaration adds its label, its default, and its text without line breaks."""
    for declared in declarations:
        sentences = declared.get("help", "")
        if re.match(rf"--{declared['key']}[ ,]", flags) and squeezed(text).startswith(squeezed(sentences)):
            if declared["type"] == "switch":
                sentences = text
            has_default = declared["type"] in ("number", "text") and "default" in declared
            return (f"*{declared['label']}.* {cell(sentences)}" + (f" Default: `{declared['default']}`." if has_default else "")
                    + (" May be repeated." if declared.get("repeatable") else ""))
    return cell(text)


def option_from(paragraph: str, declarations: list[dict[str, Any]]) -> Option:
    first, *choices = re.split(r"\n {32}(?=\S)", paragraph)
    flags, text = re.split(r" {2,}|\n|(?<=^.{27}) (?=[A-Z][a-z])", first, maxsplit=1)
    flag = flags.split()[0].split(",")[0]
    shown = flag if choices else flags.replace(",--", ", --")
    rows = f"| `{shown}` | {explained(flags, ' '.join(text.split()), declarations)} |\n"
    for choice in choices:
        value, _, meaning = " ".join(choice.split()).partition(": ")
        value, is_default, _ = value.partition(" (default)")
        rows += f"| · `{value}`{is_default} | {cell(meaning)} |\n"
    return Option(flag, rows)


def sections_of(program: str, command: str, declarations: list[dict[str, Any]]) -> Iterator[tuple[str, list[Option]]]:
    printed = subprocess.run([program, command, "--help"], capture_output=True, encoding="utf-8", check=True,
                             env={**os.environ, "GUSSET_LANGUAGE": "en", "GUSSET_PLUGIN_PATH": ""}).stdout
    for heading, body in re.findall(r"^(Options|For .*):\n((?:  .*\n)+)", printed, re.M):
        paragraphs = re.findall(r"^  (-.*(?:\n   .*)*)", body, re.M)
        yield (command + ("" if heading == "Options" else ", " + heading.lower()),
               [option_from(paragraph, declarations) for paragraph in paragraphs if not paragraph.startswith("-h,")])


def options_page(program: str) -> str:
    declarations = declared_options()
    by_command = [list(sections_of(program, command, declarations)) for command in COMMANDS]
    offered = [[option for _, options in sections for option in options] for sections in by_command]
    common = [option for option in offered[0] if all(option in others for others in offered)]
    page = OPTIONS_HEAD
    listed: set[Option] = set()
    for heading, options in [("Every command that reads a model", common), *chain(*by_command)]:
        rows = "".join(option.rows for option in options if option not in listed)
        again = ", ".join(f"`{option.flag}`" for option in options if option in listed and option not in common)
        page += f"\n## {heading}\n" if rows or again else ""
        page += f"\n| option | meaning |\n|---|---|\n{rows}" if rows else ""
        page += f"\nAs above: {again}.\n" if again else ""
        listed.update(options)
    return page


def text_of(call: str) -> str:
    return "".join(json.loads(literal.replace("\\'", "'")) for literal in re.findall(LITERAL, call))


def notices_in(source: str) -> Iterator[tuple[str, str, str, str]]:
    named = {"": "", "nullptr": "", **dict(NAMED_TEXT.findall(source))}
    for name, code, severity, *texts in NOTICE.findall(source):
        message, advice = (text if "(" in text else named[text] for text in texts)
        named |= {f"{name}.message": message, f"{name}.advice": advice}
        yield code, severity.lower() or "finding", text_of(message), text_of(advice)


def codes_page() -> str:
    sources = [file.read_text(encoding="utf-8") for folder in ("app", "core", "plugins")
               for pattern in ("*.cpp", "*.h") for file in (ROOT / folder).rglob(pattern)]
    notices = sorted({notice for source in sources for notice in notices_in(source)})
    missed = {code for source in sources for code in DECLARED_CODE.findall(source)} - {code for code, *_ in notices}
    if missed:
        sys.exit(f"These notices have a form that this script cannot read: {', '.join(sorted(missed))}")
    page = CODES_HEAD
    for letter, rows in groupby(notices, key=lambda notice: notice[0][0]):
        page += f"\n## {letter.upper()}\n\n| code | severity | message | advice |\n|---|---|---|---|\n"
        page += "".join(f"| `{code}` | {severity} | {cell(message)} | {cell(advice)} |\n"
                        for code, severity, message, advice in rows)
    return page


def main(program: str, is_check: bool) -> int:
    pages = {ROOT / "docs/reference/options.md": options_page(program), ROOT / "docs/reference/report-codes.md": codes_page()}
    stale = [path for path, text in pages.items() if not path.exists() or path.read_text(encoding="utf-8") != text]
    for path in stale:
        if is_check:
            print(f"{path.relative_to(ROOT)} is out of date: run docs/generate.py {program}")
        else:
            path.write_text(pages[path], encoding="utf-8")
    return int(is_check and bool(stale))


if __name__ == "__main__":
    sys.exit(main(sys.argv[1], "--check" in sys.argv[2:]) if sys.argv[1:] else __doc__)
