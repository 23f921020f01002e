"""Finds the cases in a folder. A file that might be one counts as one, so that a broken case is never passed over."""

import os
import re
from pathlib import Path

from boltwright.errors import InputError, Location
from boltwright.files.text import decode, read_bytes
from boltwright.files.yaml_nodes import MAX_YAML_BYTES, parse_yaml
from boltwright.rulebook.sources import MANIFEST

_OF_A_CASE = re.compile(r"\b(procedure|inputs|loads)[\"']?\s*:")
_OF_RULES = re.compile(r"(?m)^(step|table|sizing|plausibility)\s*:")
_JOINTS = re.compile(r"""\bjoints["']?\s*:""")


def is_project(path: Path) -> bool:
    """A case is told from a project without parsing it, and what cannot be read is left to the reader of cases."""
    text = ""
    try:
        text = decode(content := read_bytes(path, MAX_YAML_BYTES), str(path))
        keys = parse_yaml(content, str(path)).keys() if _JOINTS.search(text) else set[str]()
    except InputError:
        keys = set(re.findall(r"(?m)^(\w+)\s*:", text))
    return "joints" in keys and "procedure" not in keys


def cases_in(folder: Path) -> tuple[list[Path], list[Path]]:
    """The cases in and below it, and the YAML files that are neither cases nor rules nor sign-offs."""

    def unreadable(error: OSError) -> None:
        raise InputError.at(Location(str(error.filename)), f"cannot be read: {error.strerror}")

    cases, others, seen = list[Path](), list[Path](), set()
    for place, folders, files in os.walk(folder, onerror=unreadable, followlinks=True):
        if (real := os.path.realpath(place)) in seen:
            folders.clear()
            continue
        seen.add(real)
        folders[:] = sorted(name for name in folders if not name.startswith("."))
        for path in (
            Path(place, name) for name in sorted(files) if re.fullmatch(r"[^.].*\.ya?ml", name, re.IGNORECASE)
        ):
            try:
                text = decode(read_bytes(path, MAX_YAML_BYTES), str(path))
            except InputError:
                cases.append(path)
                continue
            is_ours = path.name == MANIFEST or path.name.endswith(".signoff.yaml") or _OF_RULES.search(text)
            if re.search(r"(?m)^procedure\s*:", text) or not is_ours:
                (cases if _OF_A_CASE.search(text) else others).append(path)
    if not cases:
        raise InputError.at(Location(str(folder)), "there is no case in this folder or below it")
    return cases, others
