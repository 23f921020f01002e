"""Tells a file that is only a base from a case that also serves as one."""

import os
import re
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path

from boltwright.case.folder import CaseFolder
from boltwright.case.read import read_case
from boltwright.case.signoffs import signoff_file
from boltwright.engine.calculation import calculate
from boltwright.errors import InputError
from boltwright.files.text import decode, read_bytes
from boltwright.files.yaml_nodes import MAX_YAML_BYTES, Fields, Text, parse_yaml, read_yaml


def only_bases(cases: Sequence[Path], allow_outside: bool) -> set[Path]:
    """Those among `cases` that others among them name as their base, and that are no joints themselves."""
    by_real_path = {os.path.realpath(each): each for each in cases}
    bases: dict[Path, Path] = {}
    heirs: dict[Path, list[Fields]] = {}
    for path in cases:
        with suppress(InputError, ValueError):
            content = read_bytes(path, MAX_YAML_BYTES)
            if not re.search(r"""\bbase["']?\s*:""", decode(content, str(path))):
                continue
            document = parse_yaml(content, str(path))
            if isinstance(name := document.get("base"), Text):
                real = os.path.realpath(path.parent / name.strip().replace("\\", "/"))
                if base := by_real_path.get(real):
                    bases[path] = base
                    heirs.setdefault(base, []).append(document)
    return {
        base for base in heirs if not _is_in_a_loop(base, bases) and not _is_a_joint(base, heirs[base], allow_outside)
    }


def _is_in_a_loop(start: Path, bases: dict[Path, Path]) -> bool:
    """Then each is the base of another, and none would be left to show the error."""
    seen, path = set(), start
    while path in bases and path not in seen:
        seen.add(path)
        path = bases[path]
    return path == start and bool(seen)


def _is_a_joint(path: Path, heirs: Sequence[Fields], allow_outside: bool) -> bool:
    from boltwright.case.base import NEVER_INHERITED

    try:
        document = read_yaml(path)
    except InputError:
        return False  # the cases that rest on it show the error
    if "procedure" not in document and "base" not in document:
        return False
    if signoff_file(path).exists() or any(key in document for key in NEVER_INHERITED):
        return True
    has_own_title = "title" in document and all("title" in each for each in heirs)
    if not has_own_title and all(_added(each, document, "loads") & {"where", "elements"} for each in heirs):
        return False
    try:
        calculation = calculate(read_case(CaseFolder(path, allow_outside)))
    except InputError:
        is_partial = all(_added(each, document, "inputs") or _added(each, document, "loads") for each in heirs)
        return has_own_title and not is_partial
    is_complete = not any(gap.is_missing for gap in calculation.gaps)
    return is_complete or (has_own_title and calculation.verdict == "fail")


def _added(heir: Fields, base: Fields, part: str) -> set[str]:
    own, offered = (set(each) if isinstance(each := file.get(part), Fields) else set() for file in (heir, base))
    return own - offered
