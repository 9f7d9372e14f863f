#!/usr/bin/env python3
"""update.py [--check]: brings the .ts files in line with the texts in the source.

Qt's lupdate would miss the texts in plugin.json, and would file gusset::tr() under each class's name.
With --check it changes nothing, and fails on a text that is not translated or whose %1 to %9 differ.
"""
from __future__ import annotations

import json
import re
import sys
import xml.etree.ElementTree as ElementTree
from pathlib import Path
from typing import Any, Iterator
from xml.sax.saxutils import escape

ROOT = Path(__file__).resolve().parent.parent
LANGUAGES = ("de", "ja")
LITERAL = r'"(?:[^"\\\n]|\\.)*"'
LITERALS = rf"((?:{LITERAL}\s*)+)"
CALL = re.compile(rf"\b(?:tr|translatable)\(\s*{LITERALS}")
# Its first argument holds a literal that is not all of it, as in tr(many ? "a" : "b").
HIDDEN = re.compile(rf'\btr\(\s*(?:[^"(),;]+"|{LITERALS}[^\s,)"])')
SHOWN_KEYS = ("name", "label", "help", "reason", "placeholder")


def files(*patterns: str) -> list[Path]:
    return sorted(file for folder in ("app", "core", "plugins") for pattern in patterns for file in (ROOT / folder).rglob(pattern))


def joined(literals: str) -> str:
    return "".join(json.loads(literal.replace("\\'", "'")) for literal in re.findall(LITERAL, literals))


def shown_in(node: Any) -> Iterator[str]:
    for key, value in node.items() if isinstance(node, dict) else enumerate(node):
        if isinstance(value, (dict, list)):
            yield from shown_in(value)
        elif key in SHOWN_KEYS:
            yield value


def source_texts() -> dict[str, str]:
    """Each text, with the first file that has it."""
    texts: dict[str, str] = {}
    for file in files("*.cpp", "*.h", "plugin.json"):
        content = file.read_text(encoding="utf-8")
        for text in shown_in(json.loads(content)) if file.suffix == ".json" else map(joined, CALL.findall(content)):
            texts.setdefault(text, file.relative_to(ROOT).as_posix())
    return texts


def catalogue_path(language: str) -> Path:
    return ROOT / "translations" / f"gusset_{language}.ts"


def read_catalogue(language: str) -> dict[str, str]:
    return {message.findtext("source", ""): message.findtext("translation", "")
            for message in ElementTree.parse(catalogue_path(language)).iter("message")}


def catalogue_text(language: str, texts: dict[str, str], translations: dict[str, str]) -> str:
    lines = ['<?xml version="1.0" encoding="utf-8"?>', "<!DOCTYPE TS>",
             "<!-- Translated by a language model. No native speaker has reviewed it. -->",
             f'<TS version="2.1" language="{language}" sourcelanguage="en">', "<context>", "<name>gusset</name>"]
    for text in sorted(texts):
        translation = translations.get(text)
        done = f"<translation>{escape(translation)}</translation>" if translation else '<translation type="unfinished"/>'
        lines += [f"<message><source>{escape(text)}</source>", f"  {done}</message>"]
    return "\n".join([*lines, "</context>", "</TS>", ""])


def faults_in(texts: dict[str, str], translations: dict[str, str]) -> Iterator[str]:
    for text, file in texts.items():
        if not translations.get(text):
            yield f"{file}: not translated: {text}"
        elif set(re.findall(r"%\d", text)) != set(re.findall(r"%\d", translations[text])):
            yield f"{file}: the translation has other arguments: {text}"


def main(is_check: bool) -> int:
    texts = source_texts()
    faults = [f"{file.relative_to(ROOT)}: mark each text with translatable(): {found[0]}" for file in files("*.cpp", "*.h")
              for found in HIDDEN.finditer(file.read_text(encoding="utf-8"))]
    for language in LANGUAGES:
        translations = read_catalogue(language)
        faults += [f"{language}: {fault}" for fault in faults_in(texts, translations)]
        if not is_check:
            catalogue_path(language).write_text(catalogue_text(language, texts, translations), encoding="utf-8")
    print(*faults, f"{len(texts)} texts, {len(faults)} faults", sep="\n")
    return int(bool(faults))


if __name__ == "__main__":
    sys.exit(main("--check" in sys.argv[1:]))
