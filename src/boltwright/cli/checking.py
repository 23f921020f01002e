"""The command that checks cases."""

import json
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
    from boltwright.engine.calculation import Calculation


def check(
    cases: Annotated[list[Path], typer.Argument(metavar="CASE...", help="Case files, or folders of them.")],
    as_json: Annotated[bool, typer.Option("--json", help="Print JSON: one object, or a list for many cases.")] = False,
    rows: Annotated[Path | None, typer.Option(metavar="FILE", help="Write all results as .csv or .xlsx.")] = None,
    junit: Annotated[Path | None, typer.Option(metavar="FILE", help="Write JUnit XML, for CI.")] = None,
    units: Units = None,
    allow_outside: AllowOutside = False,
) -> None:
    """Print the checks of one case, or a table of many. Exit status 0 only if all pass.

    Example: boltwright check joints/ --junit results.xml
    """
    from boltwright.report.many_cases import CaseLine, as_junit, as_table
    from boltwright.review.review import Review

    is_many = len(cases) > 1 or cases[0].is_dir()
    if rows and (is_many or rows.suffix.lower() not in (".csv", ".xlsx")):
        raise InputError.at(Location("--rows"), "it takes one case, and a file that ends in .csv or .xlsx")
    paths, problems, lines, outputs = _found(cases), list[Problem](), [], []
    inputs = list(paths)
    for path in paths:
        try:
            with progress_shown():
                calculation = boltwright.evaluate(boltwright.load(path, allow_outside=allow_outside))
                if as_json or not is_many:
                    outputs.append(boltwright.render(calculation, "json" if as_json else "text", units=units).decode())
                if rows:
                    _write_rows(calculation, rows)
            lines.append(CaseLine.of(str(path), Review(calculation)))
            inputs += calculation.case.files if junit else []
        except InputError as error:
            problems += error.problems
            lines.append(CaseLine.of_error(str(path), error))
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


def _found(named: list[Path]) -> list[Path]:
    from boltwright.case.discovery import cases_in

    paths = []
    for path in named:
        # A pattern such as *.yaml takes in the sign-offs too.
        is_signoff = len(named) > 1 and path.name.endswith(".signoff.yaml") and path.exists()
        cases, others = cases_in(path) if path.is_dir() else ([] if is_signoff else [path], [])
        say("".join(f"Not a case, so left out: {each}\n" for each in others), sys.stderr)
        paths += cases
    return paths or named


def _write_rows(calculation: "Calculation", path: Path) -> None:
    from boltwright.report.row_table import as_csv, as_xlsx

    content = as_csv(calculation) if path.suffix.lower() == ".csv" else as_xlsx(calculation)
    write_atomically(path, content, calculation.case.files)
