"""Finds the files that make up a procedure: its own, those it includes, and those of the one it extends."""

import re
from dataclasses import replace
from functools import cache
from pathlib import Path
from typing import Literal

from boltwright.errors import InputError, Invalid, Location, Problems, quoted, suggest
from boltwright.files.text import file_within, read_bytes
from boltwright.files.yaml_nodes import MAX_YAML_BYTES, Fields, Node, Text, as_items, as_text, parse_yaml, read_texts
from boltwright.frozen import frozen
from boltwright.resources import RULES

MANIFEST = "procedure.yaml"
Role = Literal["manifest", "step", "shared", "lent", "table"]


@frozen
class Source:
    path: Path
    content: bytes
    role: Role
    step: str = ""  # a shared file's number in this procedure

    def document(self) -> Fields:
        return parse_yaml(self.content, str(self.path))


@cache
def built_in_names() -> tuple[str, ...]:
    return tuple(sorted(manifest.parent.name for manifest in RULES.glob(f"*/{MANIFEST}")))


@cache
def _built_in_files() -> dict[str, Path]:
    steps = (path for path in RULES.glob("*/*.yaml") if path.name != MANIFEST)
    return {f"{path.parent.name}/{path.stem}": path for path in steps if path.parent.name != "catalogue"}


def find_procedure(name: str, beside: Path, confined_to: Path | None = None) -> Path:
    if name in built_in_names():
        return RULES / name
    folder = beside / name.replace("\\", "/")
    if confined_to is not None:
        file_within(confined_to, folder)
    if not folder.is_dir():
        remedy = suggest(name, built_in_names()) + " A folder of your own is named like ./my-rules."
        raise Invalid(f"{quoted(name)} is neither a built-in procedure nor a folder", remedy)
    return folder


def gather(folder: Path, confined_to: Path | None = None) -> list[Source]:
    """In the order in which they are merged: what is extended comes before what extends it."""
    sources = [_read(path, "table") for path in yaml_files(RULES / "catalogue")] + _own(folder, confined_to, ())
    if not any(source.role in ("step", "shared") for source in sources):
        raise InputError.at(Location(str(folder)), "the folder holds no rule files", "Add a .yaml file for each step.")
    return sources


def gather_own(folder: Path, confined_to: Path | None = None) -> list[Source]:
    """Only the user's files, whether or not the built-in ones that they include exist."""
    return [each for each in _own(folder, confined_to, (), includes=False) if not each.path.is_relative_to(RULES)]


def _own(folder: Path, confined_to: Path | None, extended_by: tuple[Path, ...], includes: bool = True) -> list[Source]:
    if folder.resolve() in extended_by:
        raise Invalid("the procedures extend each other in a loop")
    sources: list[Source] = []
    problems, chain = Problems(), (*extended_by, folder.resolve())
    files = yaml_files(folder) + yaml_files(folder / "catalogue")
    if confined_to is not None and folder.parent != RULES:
        for path in files:
            with problems.at(Location(str(path))):
                file_within(confined_to, path)
        problems.raise_if_any()
    for path in (each for inner in folder.iterdir() if not (inner / MANIFEST).exists() for each in yaml_files(inner)):
        if re.search(rb"(?m)^step:", read_bytes(path, MAX_YAML_BYTES)):
            problems.add(Location(str(path), 1), "rules in a subfolder would not be run", f"Move the file to {folder}.")
    if folder / MANIFEST in files:
        manifest = _read(folder / MANIFEST, "manifest")
        document = manifest.document()
        if "extends" in document:
            with problems.at(document["extends"].location, "extends"):
                parent = find_procedure(as_text(document["extends"]), folder, confined_to)
                sources += _own(parent, confined_to, chain, includes)
        sources.append(manifest)
        if "borrow" in document:
            with problems.at(document["borrow"].location, "borrow"):
                lender = _own(
                    find_procedure(as_text(document["borrow"]), folder, confined_to), confined_to, chain, includes
                )
                sources += [
                    each if each.role == "table" else replace(each, role="lent")
                    for each in lender
                    if each.role != "manifest"
                ]
        if "include" in document and includes:
            with problems.at(document["include"].location, "include"):
                for entry in as_items(document["include"]):
                    with problems.at(entry.location, "include"):
                        sources += _shared(entry, problems)
    problems.raise_if_any()
    own = [path for path in files if path != folder / MANIFEST]
    return sources + [_read(path, "step" if path.parent == folder else "table") for path in own]


def _shared(entry: Node, problems: Problems) -> list[Source]:
    fields = {"file": entry} if isinstance(entry, Text) else read_texts(entry, ("file", "step"), problems, ["file"])
    if "file" not in fields:
        return []
    known = _built_in_files()
    if fields["file"] not in known:
        raise Invalid(f"there is no built-in rule file {quoted(fields['file'])}", suggest(fields["file"], known))
    return [_read(known[fields["file"]], "shared", str(fields.get("step", "")))]


def yaml_files(folder: Path) -> list[Path]:
    found = folder.iterdir() if folder.is_dir() else ()
    return sorted(path for path in found if path.suffix.lower() in (".yaml", ".yml") and path.name[0] != ".")


def _read(path: Path, role: Role, step: str = "") -> Source:
    return Source(path, read_bytes(path, MAX_YAML_BYTES), role, step)
