"""The case files that a project's `joints` stands for. Whatever might be a joint counts as one."""

import os
import re
from contextlib import suppress
from dataclasses import dataclass, field
from difflib import get_close_matches
from pathlib import Path

from boltwright.case.discovery import files_in, is_project, is_yaml, kind_of
from boltwright.case.folder import CaseFolder
from boltwright.errors import InputError, Invalid, Location, Problems, quoted
from boltwright.files.text import MEGABYTE, decode, read_bytes
from boltwright.files.yaml_nodes import Items, Node, as_text, read_yaml
from boltwright.review.bases import only_bases

_REPORTS = (".html", ".pdf", ".json")
_SIGNOFF = ".signoff.yaml"


@dataclass
class Listing:
    cases: dict[str, Path] = field(default_factory=dict)  # by the joint's name
    bases: list[str] = field(default_factory=list)
    others: dict[str, Path] = field(default_factory=dict)
    errors: dict[str, InputError] = field(default_factory=dict)  # of joints that are not there


def listed(node: Node, folder: CaseFolder, problems: Problems) -> Listing:
    entries = node if isinstance(node, Items) else [node]
    if node in ("", []):
        raise Invalid("the list is empty", "Name case files or folders of them, like 'joints: [cover.yaml, frame]'.")
    listing, first = Listing(), dict[str, tuple[str, Location]]()

    def name_of(path: Path) -> str:
        return Path(os.path.relpath(path, folder.root)).as_posix()

    for entry in entries:
        paths: list[Path] = []
        with problems.at(entry.location, "joints"):
            paths = [path := folder.path(as_text(entry).strip())]
            if os.path.isdir(path):  # noqa: PTH112 - unlike Path.is_dir, it takes a name that is too long
                paths = []
                found, others = _in_folder(path, folder.case_file)
                bases = only_bases(found, folder.confined_to is None)
                listing.bases += [name_of(each) for each in found if each in bases]
                listing.others |= {name_of(each): each for each in others}
                if not (paths := [each for each in found if each not in bases]):
                    raise Invalid(
                        f"there is no case in the folder {quoted(str(entry))}", "Add one, or remove the line."
                    )
        for path in paths:
            try:
                _refuse_unusable(name := name_of(path), folder)
            except Invalid as error:
                listing.errors[name] = InputError.at(entry.location, f"joints: {error.cause}", error.remedy)
                continue
            if (real := os.path.realpath(path)) in first:
                other, where = first[real]
                cause = f"joints: {quoted(name)} is listed twice: line {where.line} has it"
                problems.add(entry.location, cause + f" as {quoted(other)}" * (other != name), "Keep only one.")
            else:
                first[real], listing.cases[name] = (name, entry.location), path
    listing.bases = [name for name in dict.fromkeys(listing.bases) if name not in listing.cases]
    return listing


def _refuse_unusable(name: str, folder: CaseFolder) -> None:
    path = folder.root / name
    if not os.path.exists(path):  # noqa: PTH110
        if os.path.islink(path):  # noqa: PTH114
            raise Invalid(f"{quoted(name)} is a link that leads nowhere", "Repair the link, or remove it.")
        raise Invalid(f"there is no file or folder {quoted(name)}", "Names are relative to the project file.")
    if is_project(folder.path(name)):
        raise Invalid(f"{quoted(name)} is a project, and a project holds only cases", "List its joints here instead.")


def _in_folder(folder: Path, project: Path) -> tuple[list[Path], list[Path]]:
    """What must be read as a joint, and what a reader might take for one."""
    cases, others = list[Path](), list[Path]()
    for path in files_in(folder):
        if not path.exists():
            cases += [] if path.name.startswith(".") else [path]
        elif not is_yaml(path):
            others += [path] if _holds_a_case(path) else []
        elif path.samefile(project):
            continue
        elif (kind := kind_of(path)) == "case" or (kind == "other" and _may_be_a_broken_case(path)):
            cases.append(path)
        elif not _is_signoff_of_a_file(path):
            others.append(path)
    return cases, others


def _is_signoff_of_a_file(path: Path) -> bool:
    stem = path.name.removesuffix(_SIGNOFF)
    return stem != path.name and any(path.with_name(stem + ending).exists() for ending in (".yaml", ".yml"))


def _holds_a_case(path: Path) -> bool:
    """Such as cover.yaml.bak or cover.txt."""
    with suppress(InputError):
        text = "" if path.suffix.lower() in _REPORTS else decode(read_bytes(path, MEGABYTE // 4), str(path))
        return bool(re.search(r"(?m)^(procedure|base)\s*:", text))
    return False


def _may_be_a_broken_case(path: Path) -> bool:
    try:
        keys = [key.lower() for key in read_yaml(path)]
    except InputError as error:
        is_a_list = re.search(rb"(?m)^- ", path.read_bytes()) and "holds no" in error.problems[0].cause
        return not is_a_list
    return any(get_close_matches(word, keys, 1, 0.75) for word in ("procedure", "inputs", "loads", "base"))
