"""Reads `reported`, `waivers` and `crosscheck`."""

import re
from dataclasses import replace

from boltwright.case.document import read_date
from boltwright.case.model import Case, Crosscheck, Reported, Waiver
from boltwright.errors import Invalid, Problems, quoted, suggest
from boltwright.files.text import plain
from boltwright.files.yaml_nodes import Node, Text, as_fields, as_items, as_text, key_location, read_texts
from boltwright.rulebook.given import item_key
from boltwright.rulebook.model import Rule
from boltwright.units.quantity import read_quantity, split_quantity
from boltwright.units.unit import NO_UNIT, conversion, parse_unit

# Zeros at the end of a whole number may be digits or padding. They are taken as padding, up to this share.
_MOST_PADDING = 0.01


def read_reported(node: Node, case: Case, problems: Problems) -> dict[str, Reported]:
    rules = {
        item_key(name, item): rule
        for name, rule in case.rules.items()
        if rule.kind in ("number", "integer") and not rule.parts
        for item in (range(_length(case, rule.list_name)) if rule.list_name else [None])
    }
    figures = {}
    for key, entry in as_fields(node).items():
        with problems.at(key_location(key), "reported"):
            if key not in rules:
                raise Invalid(f"unknown symbol {quoted(key)}", suggest(key, rules))
            keys = ("value", "tolerance", "source", "row")
            texts = (
                {"value": as_text(entry)} if isinstance(entry, Text) else read_texts(entry, keys, problems, ["value"])
            )
            if "value" in texts:
                figure = _figure(texts["value"], texts.get("tolerance"), rules[key])
                figures[str(key)] = replace(
                    figure, source=texts.get("source", "").strip(), row=texts.get("row", "").strip()
                )
    return figures


def _length(case: Case, name: str) -> int:
    if parts := case.rules[name].parts:
        return sum(_length(case, part) for part in parts)
    return int(case.given[name].data or 0) if name in case.given else 0


def _figure(text: Text, tolerance: str | None, rule: Rule) -> Reported:
    value, (number, unit) = read_quantity(text, rule.unit), split_quantity(text)
    if tolerance is None:
        digits = plain(text).removesuffix(unit)
        allowed = _half_of_last_digit(digits, number) * conversion(parse_unit(unit), rule.unit)[0]
    elif tolerance.strip().endswith("%"):
        allowed = abs(value) * read_quantity(tolerance, NO_UNIT)
    else:
        allowed = read_quantity(tolerance, parse_unit("K") if rule.unit.zero_point else rule.unit)
    if allowed < 0:
        raise Invalid("a tolerance cannot be negative")
    return Reported(text.location, value, allowed, text.strip())


def _half_of_last_digit(written: str, number: float) -> float:
    if "/" in written or number == 0:
        decimals = re.search(r"[.,]([0-9]+)", written)
        return 0.5 * 10.0 ** -len(decimals[1]) if decimals else 0.0
    digits = re.sub(r"[^0-9]", "", written.lower().partition("e")[0]).lstrip("0")
    half = 0.5 * abs(number) / int(digits[:17])
    padding = 0 if re.search("[.,]", written) else len(digits) - len(digits.rstrip("0"))
    return max(half, min(half * 10.0 ** min(padding, 17), _MOST_PADDING * abs(number)))


def read_waivers(node: Node, case: Case, problems: Problems) -> dict[str, Waiver]:
    waivers: dict[str, Waiver] = {}
    required = ("check", "reason", "by")
    for entry in as_items(node):
        texts = read_texts(entry, (*required, "date", "up_to"), problems, required)
        if not all(key in texts for key in required):
            continue
        with problems.at(entry.location, "waivers"):
            check = texts["check"].strip()
            if check not in case.procedure.checks:
                raise Invalid(f"unknown check {quoted(check)}", suggest(check, case.procedure.checks))
            if check in waivers:
                raise Invalid(f"{quoted(check)} is waived twice", "Keep only one.")
            if "up_to" in texts and not texts["up_to"].strip().endswith("%"):
                raise Invalid("'up_to' is a utilisation in percent", "Write it like 104 %.")
            waivers[check] = Waiver(
                reason=" ".join(texts["reason"].split()),
                by=" ".join(texts["by"].split()),
                date=read_date(texts["date"]) if "date" in texts else "",
                up_to=read_quantity(texts["up_to"], NO_UNIT) if "up_to" in texts else None,
            )
    return waivers


def read_crosscheck(node: Node, problems: Problems) -> Crosscheck:
    lengths = {}
    for key, text in read_texts(node, ("load_radius", "head_height", "nut_height"), problems, []).items():
        with problems.at(text.location, f"crosscheck: {key}"):
            lengths[str(key)] = read_length(text)
    return Crosscheck(node.location, **lengths)


def read_length(text: str) -> float:
    if (length := read_quantity(text, parse_unit("mm"))) <= 0:
        raise Invalid("it must be greater than zero")
    return length
