"""A project as plain data: what `diff` compares, and what its report's JSON keeps."""

import posixpath
from collections.abc import Iterator
from dataclasses import asdict
from pathlib import Path
from typing import TYPE_CHECKING, Any

import numpy as np

from boltwright.case.model import Case
from boltwright.engine.calculation import Calculation
from boltwright.engine.lookup import matching_rows
from boltwright.project.model import Project
from boltwright.review.fingerprint import digest, picture_meaning
from boltwright.review.review import Review
from boltwright.review.snapshot import DOCUMENT, SHORT, Snapshot, snapshot
from boltwright.rulebook.editions import is_built_in
from boltwright.rulebook.sources import built_in_names

if TYPE_CHECKING:
    from boltwright.project.review import ProjectReview

ProjectSnapshot = dict[str, Any]


def is_of_project(record: dict[str, Any]) -> bool:
    return "joints" in record


def project_snapshot(review: "ProjectReview", all_rows: bool = False) -> ProjectSnapshot:
    """Without `all_rows`, only small load tables are kept cell by cell."""
    joints = {name: joint_snapshot(name, each, all_rows) for name, each in review.reviews.items()}
    return own_snapshot(review) | {"joints": joints}


def own_snapshot(review: "ProjectReview") -> ProjectSnapshot:
    """All but the joints."""
    project = review.project
    return {
        "title": project.title,
        "document": dict(project.document),
        "verdict": review.verdict,
        "fingerprint": review.fingerprint,
        "parts": {
            name: {"text": words, "meaning": digest(meaning or words)[:SHORT], "step": DOCUMENT}
            for name, text, meaning in _own_text(project)
            if (words := " ".join(text.split()))
        },
        "coverage": {
            "untaken": [asdict(each) for each in review.coverage.untaken],
            "twice": [asdict(each) for each in review.coverage.twice],
        },
    }


def _own_text(project: Project) -> Iterator[tuple[str, str, str]]:
    """Each with its name, and its meaning where that is not its words."""
    yield "title", project.title if project.title != project.path.stem else "", ""
    yield from ((name, text, "") for name, text in project.document.items())
    yield "description", project.description, ""
    for name, picture in project.pictures.items():
        yield f"picture {name}", f"{len(picture.content)} bytes", picture_meaning(picture)
    for number, each in enumerate(project.revisions, 1):
        yield (
            f"history, line {number}",
            ", ".join(filter(None, (each.revision, each.date, each.author, each.change))),
            "",
        )
    for number, left_out in enumerate(project.exclusions, 1):
        names = ", ".join([*left_out.rows, *left_out.sheets, *left_out.elements, *left_out.subcases])
        yield f"exclusion {number}", f"{left_out.file} {names}: {left_out.reason}", ""


def joint_snapshot(name: str, review: Review, all_rows: bool = False) -> Snapshot:
    """The case's own snapshot, and the file that each thing in it comes from."""
    calculation, case = review.calculation, review.calculation.case
    side = review.snapshot
    if all_rows and case.rows and not side["loads"]:
        side = snapshot(calculation, review.meanings, all_rows=True)
    named = {str(each.path): _from_project(name, each.name) for each in reversed(case.named_files)}
    named[str(case.named_files[0].path)] = name
    stated = case.distribution.stated if case.distribution else case.given
    files = {
        "values": {
            key: named.get(given.location.file, name)
            for key, given in stated.items()
            if "stated" in side["symbols"].get(key, {})
        },
        "loads": _load_file(name, case, named),
        "cells": dict(_cells(calculation, side, named)),
        "rules": dict.fromkeys(_own_rules(calculation, side), Path(case.procedure.name).name),
    }
    return side | {"files": files}


def _from_project(joint: str, name: str) -> str:
    path = posixpath.normpath(posixpath.join(posixpath.dirname(joint), name.replace("\\", "/")))
    return posixpath.basename(path) if Path(path).is_absolute() else path


def _load_file(joint: str, case: Case, named: dict[str, str]) -> str | None:
    rows = case.distribution.loads if case.distribution else case.rows
    if rows is None:
        return None
    solver_files = (str(each.path) for each in case.named_files if each.solver_file)
    # The rows of a workbook name their sheet after the file.
    tables = (path for path in sorted(named, key=len, reverse=True) if rows.file.startswith(path))
    return named.get(next(solver_files, None) or next(tables, ""), joint)


def _cells(calculation: Calculation, side: Snapshot, named: dict[str, str]) -> Iterator[tuple[str, list[str]]]:
    """For each value from the catalogue, its cell in words, and the file that adds its row."""
    scope, row = calculation.scope, calculation.row
    for key in (key for key, entry in side["symbols"].items() if entry["origin"] == "catalogue"):
        value = scope.values[key]
        if (branch := value.branch(row)) and (lookup := branch.lookup):
            table = calculation.case.procedure.tables[lookup.table]
            keys = {name: np.float64(scope.result(each, value.item, row)) for name, each in lookup.keys.items()}
            rows = list(matching_rows(table, keys))
            cells = (each.cells.get(name) for each in rows[:1] for name in table.keys)
            names = ", ".join(f"{cell:g}" if isinstance(cell, float) else cell for cell in cells if cell is not None)
            file = next((named.get(each.location.file, "") for each in rows if each.location), "")
            yield key, [f"{lookup.column} of {names} in {table.name}", file]


def _own_rules(calculation: Calculation, side: Snapshot) -> Iterator[str]:
    if calculation.case.procedure.name not in built_in_names():
        rules = {key: calculation.scope.values[key].rule.location for key in side["symbols"]}
        checks = {name: outcome.check.location for name, outcome in calculation.outcomes.items()}
        yield from (key for key, location in (rules | checks).items() if not is_built_in(location.file))
