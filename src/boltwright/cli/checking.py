"""The command that checks cases."""

import json
import os
import sys
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from boltwright.cli.console import NOT_PASSED, say
from boltwright.cli.options import AllowOutside, Units
from boltwright.cli.progress_bar import progress_shown
from boltwright.errors import InputError, Location
from boltwright.files.output import write_atomically

if TYPE_CHECKING:
    from boltwright.cli.check_run import Checked
    from boltwright.report.outputs.many_cases import CaseLine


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
    from boltwright.cli.check_run import CheckRun
    from boltwright.report.outputs.many_cases import as_junit, as_table

    is_many = len(cases) > 1 or cases[0].is_dir()
    if rows and (is_many or rows.suffix.lower() not in (".csv", ".xlsx") or is_project(cases[0])):
        raise InputError.at(Location("--rows"), "it takes one case, and a file that ends in .csv or .xlsx")
    paths = _found(cases, allow_outside)
    run = CheckRun("json" if as_json else "" if is_many else "text", units, allow_outside, bool(junit))
    with progress_shown():
        results = run.of_all(paths) if is_many else [run.of(paths[0], rows)]
    lines, outputs = _lines(results, paths, with_joints=is_many or bool(junit)), [each.output for each in results]
    problems = [problem for each in results for problem in each.problems]
    inputs = [*paths, *(file for each in results for file in each.files)]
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


def _lines(results: "list[Checked]", paths: list[Path], with_joints: bool) -> "list[CaseLine]":
    """After a project's own line comes one for each joint that has none yet."""
    lines, listed = [], set(map(os.path.realpath, paths))
    for result in results:
        lines.append(result.line)
        for joint in result.joints if with_joints else ():
            if (real := os.path.realpath(joint.name)) not in listed:
                listed.add(real)
                lines.append(joint)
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
