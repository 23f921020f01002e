"""Reads a project out of the attachments of its PDF."""

import posixpath
from dataclasses import replace
from pathlib import Path
from typing import Any

from boltwright.archive.unpack import AttachedRules, Envelope, PackedFolder
from boltwright.case.model import Layout
from boltwright.errors import InputError
from boltwright.files.yaml_nodes import Items, as_text
from boltwright.project.model import Project
from boltwright.project.read import read_project
from boltwright.rows.solvers.holdings import Holdings
from boltwright.rows.solvers.ids import from_ranges


class PackedProject(Envelope):
    def __init__(self, attachments: dict[str, bytes], scratch: Path) -> None:
        super().__init__(attachments, scratch)
        manifest = self.manifest
        files = [self.unpack(entry, str(index)) for index, entry in enumerate(manifest["files"])]
        procedures = list(map(self.attached_rules, manifest["procedures"]))

        def folder(entry: dict[str, Any], rules: AttachedRules | None) -> PackedFolder:
            return PackedFolder(entry["case"], {name: files[n] for name, n in entry["files"].items()}, scratch, rules)

        self.rules = {name: procedures[entry["procedure"]] for name, entry in manifest["joints"].items()}
        self.joints = {name: folder(entry, self.rules[name]) for name, entry in manifest["joints"].items()}
        self.own = folder(manifest["project"], None)
        self.editions = [name for name in procedures[0].editions if all(name in each.editions for each in procedures)]
        self.other_files, self.only_bases = (tuple(map(str, manifest[key])) for key in ("other_files", "only_bases"))
        self.holdings = {digest: _holdings(each) for digest, each in manifest["solver_files"].items()}

    def project_and_layout(self) -> tuple[Project, Layout]:
        project = read_project(self.own, self.joints.items)
        self._require_listed()
        project = replace(
            project, other_files=self.other_files, only_bases=self.only_bases, recorded_elements=self.holdings
        )
        return project, self.layout(project.layout)

    def _require_listed(self) -> None:
        node = self.own.document()["joints"]
        for entry in node if isinstance(node, Items) else [node]:
            listed = posixpath.normpath(as_text(entry).strip().replace("\\", "/"))
            is_relative = listed != "." and not listed.startswith(("/", "..")) and ":" not in listed
            if is_relative and not any(f"{name}/".startswith(f"{listed}/") for name in self.joints):
                raise InputError.at(entry.location, f"it lists {listed}, which the report does not carry")


def _holdings(entry: dict[str, Any]) -> Holdings:
    kinds, subcases = ({name: list(map(str, ids)) for name, ids in entry[key].items()} for key in ("kinds", "subcases"))
    for ids in (*kinds.values(), *subcases.values()):
        list(from_ranges(ids))  # so that damage shows here
    return {"kinds": kinds, "subcases": subcases}
