"""Lays a case over its `base`. The nodes keep their files and lines, and a base's are shared, so none is changed."""

import os
from collections.abc import Collection, Iterable
from dataclasses import replace
from functools import lru_cache

from boltwright.case.folder import CaseFolder
from boltwright.errors import InputError, Invalid, Location, Problems, quoted, suggest
from boltwright.files.text import read_bytes
from boltwright.files.yaml_nodes import (
    MAX_YAML_BYTES,
    Fields,
    Items,
    Node,
    Text,
    as_text,
    check_keys,
    key_location,
    parse_yaml,
    text_at,
)
from boltwright.language.phrases import phrase
from boltwright.rows.model import COMMON_KEYS

MAX_BASES = 10
DROPPED = ("null", "~")
NEVER_INHERITED = ("attestations", "waivers", "reported")  # each was said of one joint
_BY_KEY = ("inputs", "define", "document", "report")
_OF_A_VALUE = {"value", "formula", "source", "basis", "range", "cold", "hot", "file"}
_parsed = lru_cache(maxsize=32)(parse_yaml)


def is_dropped(node: object) -> bool:
    return isinstance(node, str) and node.strip() in DROPPED


class Inheritance:
    def __init__(self, folder: CaseFolder, known_keys: Collection[str]) -> None:
        self.folder, self.known_keys = folder, known_keys
        self.problems = Problems()
        self.remarks: list[str] = []

    def resolved(self, document: Fields) -> Fields:
        """The case as if it stated all that it inherits."""
        chain = [document]
        while "base" in chain[-1]:
            with self.problems.at(chain[-1]["base"].location, "base"):
                chain.append(self._read(as_text(chain[-1]["base"])))
            self.problems.raise_if_any()
        self.remarks += [
            phrase(
                "{base} has '{key}', which are not inherited: state those of this joint in its own file.",
                base=self._name(base),
                key=key,
            )
            for base in chain[1:]
            for key in NEVER_INHERITED
            if base.get(key) and key not in document
        ]
        merged = chain.pop()
        for own in reversed(chain):
            merged = self._laid_over(merged, own)
        self.problems.raise_if_any()
        return merged

    def _read(self, written: Text) -> Fields:
        folder = self.folder
        name = folder.from_case(text_at(written.strip(), written.location))
        folder.inherits = True
        path = folder.file(name)
        if os.path.realpath(path) in [os.path.realpath(each) for each in (str(folder.case_file), *folder.bases)]:
            circle = " → ".join([folder.case_file.name, *folder.bases.values(), name])
            raise Invalid(f"these are each other's base in a loop: {circle}", "Remove one 'base'.")
        if len(folder.bases) >= MAX_BASES:
            raise Invalid(f"more than the limit of {MAX_BASES} bases rest on each other")
        base = _parsed(read_bytes(path, MAX_YAML_BYTES), str(path))
        if "joints" in base:
            raise Invalid(f"{quoted(name)} is a project", "Put what its joints share into a file of its own.")
        folder.bases[str(path)] = name
        check_keys(base, self.known_keys, self.problems)
        return base

    def _name(self, node: Node) -> str:
        return self.folder.base_name(node.location)

    def _laid_over(self, base: Fields, own: Fields) -> Fields:
        base = _fields(((key, each) for key, each in base.items() if key not in NEVER_INHERITED), base.location)
        merged = self._by_key(base, own)
        for key in (each for each in own if each in merged):
            under, over = base.get(key), own[key]
            if key in _BY_KEY and over == "" and under is not None:
                merged[key] = under
            elif key in _BY_KEY and isinstance(over, Fields):
                merged[key] = self._by_key(under, over, key)
            elif key == "loads" and under is not None:
                merged[key] = self._loads(under, over)
            elif key == "catalogue" and under is not None:
                merged[key] = self._catalogue(under, over)
        merged.pop("base", None)
        return merged

    def _by_key(self, base: Node | None, own: Fields, part: str = "") -> Fields:
        """An entry is replaced whole, so that no source or range stays with another value."""
        if base and not isinstance(base, Fields):
            self.problems.add(base.location, f"{part}: expected 'key: value' entries here")
        base = base if isinstance(base, Fields) else Fields()
        for key, node in own.items():
            if is_dropped(node) and key not in base and key not in NEVER_INHERITED:
                remedy = suggest(key, base, "Remove the line.")
                self.problems.add(key_location(key), f"the base has no {quoted(key)} to drop", remedy)
            elif part == "inputs" and key in base and not is_dropped(node):
                self._note_lost_fields(key, base[key], node)
        kept = [(key, node) for key, node in base.items() if key not in own]
        return _fields([*kept, *((key, node) for key, node in own.items() if not is_dropped(node))], own.location)

    def _note_lost_fields(self, key: str, base: Node, own: Node) -> None:
        """Who states one field of a group may expect the others to stay; they would fall to their defaults."""
        if not (isinstance(base, Fields) and isinstance(own, Fields) and _OF_A_VALUE.isdisjoint(base)):
            return
        if lost := [each for each in base if each not in own]:
            self.remarks.append(
                phrase(
                    "{key} replaces that of {base} whole, without its {names}.",
                    key=key,
                    base=self._name(base),
                    names=", ".join(lost),
                )
            )

    def _loads(self, base: Node, own: Node) -> Node:
        under, over = _as_block(base), _as_block(own)
        if "file" not in under and "rows" not in under:  # settings for whatever the joint names
            if "rows" in over:
                under = _fields((each for each in under.items() if each[0] in (*COMMON_KEYS, "source")), base.location)
        elif "rows" in over or ("file" in over and not self._is_same_file(under.get("file"), over["file"])):
            if "factor" in under and "factor" not in over:
                self.problems.add(
                    own.location,
                    f"loads: {self._name(under['factor'])} puts a factor on its loads, but these are the case's own",
                    "State their 'factor' too, be it 1.",
                )
            return _without_dropped(own)
        merged = self._by_key(under, over, "loads")
        for key in ("columns", "where"):
            if key in under and isinstance(inner := over.get(key), Fields):
                merged[key] = self._by_key(under[key], inner, key)
        return merged

    def _catalogue(self, base: Node, own: Node) -> Items:
        under, over = (each if isinstance(each, Items) else [each] for each in (base, own))
        merged = Items([*under, *(each for each in over if not any(self._is_same_file(one, each) for one in under))])
        merged.location = own.location
        return merged

    def _is_same_file(self, first: Node | None, second: Node) -> bool:
        if not (isinstance(first, Text) and isinstance(second, Text)):
            return False
        # By name, since a report's attachments must give the same answer.
        one, other = (os.path.normpath(self.folder.from_case(each).replace("\\", "/")) for each in (first, second))
        return one == other


def _fields(entries: Iterable[tuple[str, Node]], location: Location) -> Fields:
    fields = Fields(entries)
    fields.location = location
    return fields


def _as_block(loads: Node) -> Fields:
    if isinstance(loads, Fields):
        return loads
    return _fields([(text_at("rows" if isinstance(loads, Items) else "file", loads.location), loads)], loads.location)


def _without_dropped(node: Node) -> Node:
    if not isinstance(node, Fields):
        return node
    return _fields((each for each in node.items() if not is_dropped(each[1])), node.location)


def with_hints(error: InputError, folder: CaseFolder) -> InputError:
    """Where a case and its base clash, the base is seldom the one to change."""
    hint = f"To do without a key of the base, set it to null in {folder.case_file.name}."
    return InputError(
        replace(each, remedy=f"{each.remedy} {hint}".strip())
        if each.remedy == "Keep only one of the two." or each.cause.endswith("no column in the loads")
        else each
        for each in error.problems
    )
