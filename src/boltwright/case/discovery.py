"""Finds the cases in a folder. A file that might be one counts as one, so that a broken case is never passed over."""

import os
import re
from collections.abc import Iterator
from pathlib import Path
from typing import Literal

from boltwright.errors import InputError, Location
from boltwright.files.text import decode, read_bytes
from boltwright.files.yaml_nodes import MAX_YAML_BYTES, parse_yaml
from boltwright.rulebook.sources import MANIFEST

_OF_A_CASE = re.compile(r"\b(procedure|inputs|loads|base)[\"']?\s*:")
_OF_RULES = re.compile(r"(?m)^(step|table|sizing|plausibility)\s*:")
_JOINTS = re.compile(r"""(?m)(?:\bjoints["']?|^[Jj]oints?)\s*:""")


def is_project(path: Path) -> bool:
    """A case is told from a project without parsing it, and what cannot be read is left to the reader of cases."""
    text = ""
    try:
        text = decode(content := read_bytes(path, MAX_YAML_BYTES), str(path))
        keys = parse_yaml(content, str(path)).keys() if _JOINTS.search(text) else set[str]()
    except InputError:
        keys = set(re.findall(r"(?m)^(\w+)\s*:", text))
    is_misspelt = not keys.isdisjoint(("joint", "Joint", "Joints")) and keys.isdisjoint(("inputs", "base"))
    return ("joints" in keys or is_misspelt) and "procedure" not in keys


def refuse_project(path: Path) -> None:
    if is_project(path):
        remedy = "Name the case file of one of its joints. In Python, a project is read by load_project."
        raise InputError.at(
            Location(str(path)), "this is a project, and this command takes one joint", remedy
        ) from None


def cases_in(folder: Path) -> tuple[list[Path], list[Path]]:
    """The cases and projects in and below it, and the YAML files that are neither these nor rules nor sign-offs."""
    kinds = {path: kind_of(path) for path in files_in(folder) if is_yaml(path)}
    cases, others = ([path for path, kind in kinds.items() if kind == wanted] for wanted in ("case", "other"))
    if not cases:
        raise InputError.at(Location(str(folder)), "there is no case in this folder or below it")
    return cases, others


def files_in(folder: Path) -> Iterator[Path]:
    """Dead links are among them. Hidden folders are not entered."""

    def unreadable(error: OSError) -> None:
        raise InputError.at(Location(str(error.filename)), f"cannot be read: {error.strerror}")

    seen = set()
    for place, folders, files in os.walk(folder, onerror=unreadable, followlinks=True):
        if (real := os.path.realpath(place)) in seen:
            folders.clear()
            continue
        seen.add(real)
        folders[:] = sorted(name for name in folders if not name.startswith("."))
        yield from (Path(place, name) for name in sorted(files))


def is_yaml(path: Path) -> bool:
    return bool(re.fullmatch(r"[^.].*\.ya?ml", path.name, re.IGNORECASE))


def kind_of(path: Path) -> Literal["case", "ours", "other"]:
    """A project counts as a case. Ours are rules and sign-offs."""
    try:
        text = decode(read_bytes(path, MAX_YAML_BYTES), str(path))
    except InputError:
        return "case"
    is_ours = path.name == MANIFEST or path.name.endswith(".signoff.yaml") or _OF_RULES.search(text)
    if is_ours and not re.search(r"(?m)^procedure\s*:", text):
        return "ours"
    return "case" if _OF_A_CASE.search(text) or is_project(path) else "other"
