#!/usr/bin/env python3
"""make_dictionaries.py FOLDER: writes a dictionary beside this script for each EXPRESS schema (*.exp) in FOLDER.

README.md describes the format.
"""
from __future__ import annotations

import re
import sys
from pathlib import Path
from typing import Iterator

CIS2_CREDIT = "CIMsteel Integration Standards, Release 2 (LPM/6), by the Steel Construction Institute"
IFC_CREDIT = "Industry Foundation Classes, by buildingSMART International"

NUMBER = r"(-?\d+\.?\d*)"
AGGREGATE = re.compile(r"(ARRAY|LIST|SET|BAG) ?(?:\[(.+?):(.+?)\])? ?OF (OPTIONAL )?(UNIQUE )?(.+)")
INVERSE = re.compile(r"(\w+) ?: ?(?:(SET|BAG) ?(?:\[(.+?):(.+?)\])? ?OF )?(\w+) FOR (\w+)")
LOWER_LIMIT = {">": "above", ">=": "from", "<": "above", "<=": "from"}
UPPER_LIMIT = {"<": "below", "<=": "to"}


def words(text: str) -> list[str]:
    return re.findall(r"\w+", text)


def bounds(kind: str, low: str | None, high: str | None) -> str:
    """The least and the greatest number of items. A bound that is an expression is left open."""
    least, most = (int(bound) if bound and bound.strip().isdigit() else None for bound in (low, high))
    if kind == "ARRAY":
        least = most = None if least is None or most is None else most - least + 1
    return f"{least or 0} {'?' if most is None else most}"


def type_words(declared: str) -> str:
    if aggregate := AGGREGATE.fullmatch(declared):
        kind, low, high, optional, unique, item = aggregate.groups()
        flags = ("sparse " if optional else "") + ("distinct " if unique or kind == "SET" else "")
        return f"LIST {bounds(kind, low, high)} {flags}{type_words(item)}"
    name, *width = words(declared)
    return " ".join([name, *width]).replace("FIXED", "fixed") if name == "STRING" else name


def type_rule(rule: str) -> Iterator[str]:
    """Only the rules that are a range of numbers or a choice of strings."""
    rule = rule.partition(":")[2].replace(" ", "").strip("()")
    if limit := re.fullmatch(rf"SELF(>=?){NUMBER}", rule):
        yield f" {LOWER_LIMIT[limit[1]]} {float(limit[2]):g}"
    elif interval := re.fullmatch(rf"\{{{NUMBER}(<=?)SELF(<=?){NUMBER}\}}", rule):
        yield f" {LOWER_LIMIT[interval[2]]} {float(interval[1]):g}"
        yield f" {UPPER_LIMIT[interval[3]]} {float(interval[4]):g}"
    elif rule.startswith("SELFIN["):
        yield " among " + " ".join(re.findall(r"'([^']*)'", rule))


def type_lines(name: str, body: str) -> Iterator[str]:
    declared, *rules = (statement.strip() for statement in body.split(";"))
    if declared.startswith("ENUMERATION"):
        yield " ".join(["enum", name, *(item.upper() for item in words(declared)[2:])])
    elif declared.startswith("SELECT"):
        yield " ".join(["select", name, *words(declared)[1:]])
    else:
        yield f"type {name} {type_words(declared)}"
    for rule in rules:
        yield from type_rule(rule)


def member_lines(section: str, statement: str) -> Iterator[str]:
    names, _, declared = (part.strip() for part in statement.partition(":"))
    if section == "DERIVE" and names.startswith("SELF\\"):
        yield f" derived {words(names)[-1]}"
    elif section == "INVERSE":
        inverse = INVERSE.fullmatch(statement)
        if not inverse:
            raise ValueError(f"cannot read the inverse attribute {statement!r}")
        name, kind, low, high, entity, attribute = inverse.groups()
        yield f" inverse {name} {bounds(kind, low, high) if kind else '1 1'} {entity} {attribute}"
    elif section == "EXPLICIT":
        need = "opt" if declared.startswith("OPTIONAL ") else "has"
        for name in words(names):
            yield f" {need} {name} {type_words(declared.removeprefix('OPTIONAL '))}"


def entity_lines(name: str, body: str) -> Iterator[str]:
    head, *statements = (statement.strip() for statement in body.split(";"))
    subtypes, *supertypes = re.split(r"SUBTYPE OF", head)
    yield " ".join(["abstract" if "ABSTRACT" in words(subtypes) else "entity", name, *words("".join(supertypes))])
    for choice in re.findall(r"ONEOF ?\(([\w ,]+)\)", subtypes):
        if len(words(choice)) > 1:
            yield " oneof " + " ".join(words(choice))
    section = "EXPLICIT"
    for statement in filter(None, statements):
        if keyword := re.match(r"(DERIVE|INVERSE|UNIQUE|WHERE) ", statement):
            section, statement = keyword[1], statement[keyword.end():]
        yield from member_lines(section, statement)


def write_dictionary(source: Path) -> None:
    text = re.sub(r"\(\*.*?\*\)|--[^\n]*", " ", source.read_text(encoding="latin-1"), flags=re.DOTALL)
    text = " ".join(text.split())
    schema = re.findall(r"\bSCHEMA (\w+)", text)[0].upper()
    lines = [f"# Facts of {source.name}: {IFC_CREDIT if schema.startswith('IFC') else CIS2_CREDIT}.",
             f"# Made by {Path(__file__).name}."]
    for name, body in re.findall(r"\bTYPE (\w+) ?=(.*?)END_TYPE", text):
        lines += type_lines(name, body)
    for name, body in re.findall(r"\bENTITY (\w+)(.*?)END_ENTITY", text):
        lines += entity_lines(name, body)
    Path(__file__).with_name(f"{schema}.txt").write_text("\n".join(lines) + "\n", encoding="ascii")


if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    for path in sorted(Path(sys.argv[1]).glob("*.exp")):
        write_dictionary(path)
