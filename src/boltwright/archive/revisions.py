"""One side of a comparison: a case or a project, its report's JSON or PDF, or a git revision of it."""

import json
import os
import tempfile
from pathlib import Path
from typing import Any

from boltwright.case.folder import CaseFolder
from boltwright.case.read import read_case
from boltwright.engine.calculation import calculate
from boltwright.errors import InputError, Location, Problem
from boltwright.files.text import decode, read_bytes
from boltwright.project.read import is_project, read_project
from boltwright.project.review import ProjectReview
from boltwright.project.snapshot import is_of_project, project_snapshot
from boltwright.review.diff import Diff
from boltwright.review.fingerprint import Meanings
from boltwright.review.snapshot import MOST_CELLS_KEPT, Snapshot, snapshot
from boltwright.rows.tables.raw import MAX_TABLE_BYTES


def read_revision(named: str, allow_outside: bool) -> Snapshot:
    """A report gives what it recorded, not what today's rules would compute."""
    path = Path(named)
    if ":" in named.removeprefix(path.drive) and not os.path.lexists(named):
        return _from_git(named, allow_outside) | {"label": named}
    if path.suffix.lower() in (".json", ".pdf"):
        return _from_report(path, allow_outside) | {"label": path.name}
    return _computed(CaseFolder(path, allow_outside)) | {"label": path.name}


def require_alike(old: Snapshot, new_is_project: bool, named: str) -> None:
    if is_of_project(old) != new_is_project:
        kinds = ("a case", "a project")
        raise InputError.at(
            Location(named),
            f"this is {kinds[not new_is_project]}, and cannot be compared with {kinds[new_is_project]}",
            "Compare a project with a project, or one of its joints with a case.",
        )


def _computed(folder: CaseFolder) -> Snapshot:
    if is_project(folder.case_file):
        return project_snapshot(ProjectReview.of(read_project(folder)), all_rows=True)
    calculation = calculate(read_case(folder))
    return snapshot(calculation, Meanings.of(calculation), all_rows=True)


def _from_git(named: str, allow_outside: bool) -> Snapshot:
    from boltwright.archive.git import GitFolder

    with tempfile.TemporaryDirectory() as scratch:
        try:
            folder = GitFolder(named, Path(scratch), allow_outside)
            if is_project(folder.case_file):
                folder.fetch_yaml()
            return _computed(folder)
        except InputError as error:
            prefix, revision = f"{Path(scratch).resolve()}{os.sep}", f"{named.partition(':')[0]}:"
            places = (
                Location(each.location.file.replace(prefix, revision), each.location.line) for each in error.problems
            )
            raise InputError(
                Problem(place, each.cause, each.remedy) for place, each in zip(places, error.problems, strict=True)
            ) from None


def _from_report(path: Path, allow_outside: bool) -> Snapshot:
    from boltwright.archive.pack import RESULTS
    from boltwright.archive.unpack import damage_reported, read_attachments

    with damage_reported(path):
        content = (
            read_attachments(path)[RESULTS] if path.suffix.lower() == ".pdf" else read_bytes(path, MAX_TABLE_BYTES)
        )
        report = json.loads(decode(content, str(path)))
        return tried(report["record"]) if "format" in report else _computed(CaseFolder(path, allow_outside))


def tried(record: Any) -> Snapshot:
    """Compares a stored record with nothing, so that damage to it shows here and not half-way through."""
    from boltwright.report.outputs.diff import diff_text

    if is_of_project(record):
        return _tried_project(record)
    nothing = record | {"symbols": {}, "checks": {}, "parts": {}, "label": ""}
    json.dumps(record, allow_nan=False)
    diff_text(Diff(record | {"label": ""}, nothing), "si")
    diff_text(Diff(record | {"label": ""}, record | {"label": ""}), "si")
    return dict(record)


def tried_as(record: Any, project: bool) -> Snapshot:
    if is_of_project(record) != project:
        raise ValueError("the record is of another kind")
    return tried(record)


def _tried_project(record: Any) -> Snapshot:
    from boltwright.project.diff import ProjectDiff
    from boltwright.report.outputs.project_diff import project_diff_text

    json.dumps(record, allow_nan=False)
    bare: dict[str, Snapshot] = {
        name: tried_as(each, project=False) | {"symbols": {}, "checks": {}, "parts": {}}
        for name, each in record["joints"].items()
    }
    whole, nothing = record | {"label": ""}, {"parts": {}, "coverage": {"untaken": [], "twice": []}, "joints": bare}
    project_diff_text(ProjectDiff(whole | nothing, whole), "si")
    return dict(record)


def without_long_tables(record: Snapshot) -> Snapshot:
    """As much of an earlier revision as a report carries."""
    if is_of_project(record):
        return record | {"joints": {name: without_long_tables(each) for name, each in record["joints"].items()}}
    is_long = record["loads"] and len(record["loads"]["ids"]) * len(record["loads"]["columns"]) > MOST_CELLS_KEPT
    return record | {"loads": None} if is_long else record
