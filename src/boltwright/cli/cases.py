"""The commands that set a calculation out: report and explain."""

from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

import boltwright
from boltwright.cli.completion import symbols, words
from boltwright.cli.console import say
from boltwright.cli.options import AllowOutside, CaseFile, CaseOrProject, Detail, Logo, Paper, ReportLanguage, Units
from boltwright.cli.progress_bar import progress_shown
from boltwright.cli.translating import translated_for
from boltwright.cli.writing import write_outputs
from boltwright.errors import Invalid, Location, Problems, quoted, suggest

if TYPE_CHECKING:
    from boltwright.case.model import Case
    from boltwright.engine.calculation import Calculation
    from boltwright.project.model import Project
    from boltwright.project.review import ProjectReview

_REPORT_FORMATS = ("html", "pdf", "json")


def report(
    case: CaseOrProject,
    folder: Annotated[Path, typer.Option("--output", "-o", metavar="DIR", help="The folder.")] = Path("reports"),
    formats: Annotated[
        str, typer.Option("--format", help="Which files to write.", autocompletion=words(*_REPORT_FORMATS))
    ] = ",".join(_REPORT_FORMATS),
    against: Annotated[
        str | None, typer.Option(metavar="OLD", help="Mark what has changed since this revision.")
    ] = None,
    detail: Detail = None,
    language: ReportLanguage = None,
    paper: Paper = None,
    units: Units = None,
    logo: Logo = None,
    templates: Annotated[Path | None, typer.Option(metavar="DIR", help="Templates that replace ours.")] = None,
    pdfa: Annotated[bool | None, typer.Option("--pdfa/--no-pdfa", help="Write the PDF as PDF/A-3b.")] = None,
    allow_outside: AllowOutside = False,
) -> None:
    """Write the report as HTML, PDF and JSON. Exit status 0 when written, whatever the verdict.

    Example: boltwright report joint.yaml -o reports --format pdf
    """
    from boltwright.case.discovery import is_project
    from boltwright.case.placeholders import placeholder_notes

    problems = Problems()
    wanted = list(dict.fromkeys(name.strip().lower() for name in formats.split(",")))
    for name in wanted:
        with problems.at(Location("--format")):
            if name not in _REPORT_FORMATS:
                raise Invalid(f"{quoted(name)} is not a format", suggest(name, _REPORT_FORMATS))
    problems.raise_if_any()
    result: Calculation | ProjectReview
    read: Case | Project
    with progress_shown():
        if is_project(case):
            result = boltwright.evaluate(read := boltwright.load_project(case, allow_outside=allow_outside))
        else:
            result = boltwright.evaluate(read := boltwright.load(case, allow_outside=allow_outside))

    def made(name: str) -> bytes:
        with progress_shown():
            return boltwright.render(
                result,
                name,
                paper=paper,
                units=units,
                logo=logo,
                templates=templates,
                against=against,
                detail=detail,
                language=language,
                pdfa=pdfa,
            )

    inputs = [*read.files, *map(Path, filter(None, [against, logo]))]
    with translated_for(read, language):
        write_outputs({folder / f"{case.stem}.{name}": partial(made, name) for name in wanted}, inputs)
    for note in placeholder_notes(read, bool(read.signoffs)):
        say(f"{note}\n")
    if read.layout.templates and not templates:
        say("The case brings its own templates, which decide what the pages show.\n")
    say(boltwright.render(result, "text").decode().splitlines()[-1] + "\n")


def explain(
    case: CaseFile,
    name: Annotated[
        str, typer.Argument(metavar="SYMBOL", help="A symbol such as F_Mzul, or a check's id.", autocompletion=symbols)
    ],
    row: Annotated[str | None, typer.Option(metavar="ID", help="A row other than the one that governs.")] = None,
    units: Units = None,
    allow_outside: AllowOutside = False,
) -> None:
    """Show how one value is derived, down to the inputs.

    Example: boltwright explain joint.yaml F_Mzul
    """
    calculation = boltwright.evaluate(boltwright.load(case, allow_outside=allow_outside))
    say(boltwright.explain(calculation, name, units=units, row=row))
