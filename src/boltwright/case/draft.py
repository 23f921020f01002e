"""A case that is being changed: its file's content as plain texts, lists and mappings."""

import copy
import re
from collections.abc import Callable
from dataclasses import replace
from pathlib import Path
from typing import Any

from boltwright.case.base import is_dropped
from boltwright.case.folder import CaseFolder
from boltwright.case.model import Case
from boltwright.case.read import read_case, with_inherited
from boltwright.errors import Location
from boltwright.files.text import read_bytes
from boltwright.files.yaml_edit import edited
from boltwright.files.yaml_nodes import MAX_YAML_BYTES, Fields, Place, nodes_of, parse_yaml, plain_data
from boltwright.frozen import frozen


@frozen
class Draft:
    path: Path
    allows_outside: bool
    original: bytes  # the file as it was read
    data: dict[str, Any]
    closing_comments: tuple[str, ...] = ()

    @classmethod
    def of_file(cls, path: Path, allow_outside: bool) -> "Draft":
        content = read_bytes(path, MAX_YAML_BYTES)
        return cls(path, allow_outside, content, plain_data(parse_yaml(content, str(path))))

    def content(self) -> bytes:
        return edited(self.original, str(self.path), self.data, self.closing_comments)

    def case(self, places: list[Place] | None = None) -> Case:
        """There are no lines yet, so the line of an error is an index into `places`, which is filled here."""

        def locate(place: Place) -> Location:
            if places is None:
                return Location(str(self.path))
            places.append(place)
            return Location(str(self.path), len(places) - 1)

        return read_case(CaseFolder(self.path, self.allows_outside), nodes_of(self.data, locate))

    def case_as_written(self) -> Case:
        """As it would be read once it is saved."""
        return read_case(CaseFolder(self.path, self.allows_outside, self.content()))

    def merged(self, folder: CaseFolder | None = None) -> Fields:
        """With all that it inherits."""
        nodes = nodes_of(self.data, lambda _: Location(str(self.path)))
        return with_inherited(folder or CaseFolder(self.path, self.allows_outside), nodes)[0]

    def stated(self) -> dict[str, Any]:
        return plain_data(self.merged()) if "base" in self.data else self.data

    def inherited(self) -> dict[str, Any]:
        """What its base offers, whether or not the case states it too."""
        return replace(self, data={"base": self.data["base"]}).stated() if "base" in self.data else {}

    def copy(self) -> "Draft":
        return replace(self, data=copy.deepcopy(self.data))

    def only(self, *parts: str) -> "Draft":
        own = {key: each for key, each in self.data.items() if key in (*parts, "base")}
        return replace(self, data=own | {key: "null" for key in self.inherited() if key not in parts})

    def put(self, key: str, case: Case, change: Callable[[object], object]) -> None:
        """`change` makes a symbol's new entry of its old one; None is no entry. A base is never changed."""
        place = place_of(key, case)
        part, name = str(place[0]), place[1]
        offered = self.inherited().get(part) or {}
        if name not in offered:
            self._put(place, case, change)
            return
        if not isinstance(self.data.get(part), dict):
            self.data[part] = dict.fromkeys(offered, "null") if is_dropped(self.data.get(part)) else {}
        entries = self.data[part]
        was_inherited = name not in entries
        if is_dropped(entries.setdefault(name, copy.deepcopy(offered[name]))):
            del entries[name]
        self._put(place, case, change)
        if entries.setdefault(name, "null") == offered[name] and was_inherited:
            del entries[name]

    def _put(self, place: Place, case: Case, change: Callable[[object], object]) -> None:
        *path, name = place
        parent: Any = self.data
        for step in path:
            inner = parent[step] if isinstance(step, int) else parent.setdefault(step, {})
            if isinstance(inner, str):  # a group, written as its one field
                parent[step] = {case.rules[str(step)].shorthand: inner} if inner else {}
            parent = parent[step]
        parent[name] = change(parent.get(name))
        if parent[name] is None:
            del parent[name]


def place_of(key: str, case: Case) -> Place:
    """Where a case file states a symbol: `plates[1].l` is in `inputs`, `plates`, item 0, `l`."""
    if key in case.rules and key not in case.procedure.rules:
        return "define", key.removeprefix("define.")
    return "inputs", *(int(part) - 1 if part.isdigit() else part for part in re.split(r"[.\[\]]+", key))
