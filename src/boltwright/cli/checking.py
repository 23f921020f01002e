"""The command that checks cases."""

import json
import os
import sys
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

import boltwright
from boltwright.cli.console import NOT_PASSED, say
from boltwright.cli.options import AllowOutside, Units
from boltwright.cli.progress_bar import progress_shown
from boltwright.errors import InputError, Location, Problem
from boltwright.files.output import write_atomically

if TYPE_CHECKING:
    from boltwright.case.model import Case
    from boltwright.engine.calculation import Calculation
    from boltwright.project.model import Project
    from boltwright.project.review import ProjectReview
    from boltwright.report.many_cases import CaseLine


def check(
    cases: Annotated[list[Path], typer.Argument(metavar="CASE...", help="Cases, projects, or folders of them.")],
    as_json: Annotated[bool, typer.Option("--json", help="Print JSON: one object, or a list for many cases.")] = False,
    rows: Annotated[Path | None, typer.Option(metavar="FILE", help="Write all results as .csv or .xlsx.")] = None,
    junit: Annotated[Path | None, typer.Option(metavar="FILE", help="Write JUnit XML, for CI.")] = None,
    units: Units = None,
    allow_outside: AllowOutside = False,
) -> None:
    """Print the checks of one case, or a table of a project or of many. Exit status 0 only if all pass.

    Example: boltwright check joints/ --junit results.xml
    """
    from boltwright.case.discovery import is_project
    from boltwright.report.many_cases import CaseLine, as_junit, as_table
    from boltwright.review.review import Review

    is_many = len(cases) > 1 or cases[0].is_dir()
    if rows and (is_many or rows.suffix.lower() not in (".csv", ".xlsx") or is_project(cases[0])):
        raise InputError.at(Location("--rows"), "it takes one case, and a file that ends in .csv or .xlsx")
    paths, problems, lines, outputs = _found(cases, allow_outside), list[Problem](), list[CaseLine](), []
    inputs, listed = list(paths), set(map(os.path.realpath, paths))
    for path in paths:
        result: Calculation | ProjectReview
        read: Case | Project
        has_joints = is_project(path)
        try:
            with progress_shown():
                if has_joints:
                    result = review = boltwright.evaluate(
                        read := boltwright.load_project(path, allow_outside=allow_outside)
                    )
                    lines += _project_lines(review, listed, with_joints=is_many or bool(junit))
                else:
                    result = calculation = boltwright.evaluate(
                        read := boltwright.load(path, allow_outside=allow_outside)
                    )
                if as_json or not is_many:
                    outputs.append(boltwright.render(result, "json" if as_json else "text", units=units).decode())
                if rows:
                    _write_rows(calculation, rows)
            lines += [] if has_joints else [CaseLine.of(str(path), Review(calculation))]
            inputs += read.files if junit else []
        except InputError as error:
            problems += error.problems
            lines.append(CaseLine.of_error(str(path), error, has_joints))
    if not as_json:
        say(as_table(lines) if is_many else "".join(outputs))
    if junit:
        write_atomically(junit, as_junit(lines), inputs)
    if problems:
        raise InputError(dict.fromkeys(problems))
    if as_json and is_many:
        many = [{"case": str(path)} | json.loads(output) for path, output in zip(paths, outputs, strict=True)]
        outputs = [json.dumps(many, indent=1) + "\n"]
    say(outputs[0] if as_json else "")
    if any(line.verdict != "pass" for line in lines):
        raise typer.Exit(NOT_PASSED)


def _project_lines(review: "ProjectReview", listed: set[str], with_joints: bool) -> "list[CaseLine]":
    """Its own line, and one for each joint that has none yet."""
    from boltwright.report.many_cases import CaseLine
    from boltwright.report.project_text import project_line

    lines = [project_line(str(review.project.path), review)]
    for name, joint in review.reviews.items() if with_joints else ():
        if (real := os.path.realpath(path := review.project.path.parent / name)) not in listed:
            listed.add(real)
            lines.append(CaseLine.of(str(path), joint))
    return lines


def _found(named: list[Path], allow_outside: bool) -> list[Path]:
    from boltwright.case.discovery import cases_in

    paths = []
    for path in named:
        if not path.is_dir():
            # A pattern such as *.yaml takes in the sign-offs too.
            paths += [] if len(named) > 1 and path.name.endswith(".signoff.yaml") and path.exists() else [path]
            continue
        from boltwright.review.bases import only_bases

        cases, others = cases_in(path)
        bases = only_bases(cases, allow_outside)
        say("".join(f"Not a case, so left out: {each}\n" for each in others), sys.stderr)
        say("".join(f"Read only as a base: {each}\n" for each in cases if each in bases), sys.stderr)
        paths += [each for each in cases if each not in bases]
    return paths or named


def _write_rows(calculation: "Calculation", path: Path) -> None:
    from boltwright.report.row_table import as_csv, as_xlsx

    content = as_csv(calculation) if path.suffix.lower() == ".csv" else as_xlsx(calculation)
    write_atomically(path, content, calculation.case.files)
