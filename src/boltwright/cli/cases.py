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
    allow_outside: AllowOutside = False,
) -> None:
    """Write the report as HTML, PDF and JSON. Exit status 0 when written, whatever the verdict.

    Example: boltwright report joint.yaml -o reports --format pdf
    """
    from boltwright.case.discovery import is_project
    from boltwright.case.document import with_options
    from boltwright.language.speaking import noting_untranslated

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
            )

    inputs = [*read.files, *map(Path, filter(None, [against, logo]))]
    code = with_options(read.layout, language=language).language
    own_translations = [] if code == "en" else _own_translations(read, code)
    with noting_untranslated() as untranslated:
        write_outputs({folder / f"{case.stem}.{name}": partial(made, name) for name in wanted}, inputs)
    if own_translations and wanted != ["json"]:
        say(f"Translated with {', '.join(own_translations)}.\n")
    if untranslated:
        say(_left_in_english(untranslated, code))
    if read.layout.templates and not templates:
        say("The case brings its own templates, which decide what the pages show.\n")
    say(boltwright.render(result, "text").decode().splitlines()[-1] + "\n")


def _own_translations(read: "Case | Project", code: str) -> list[str]:
    """What is wrong with them is told once, before any file is written."""
    from boltwright.case.model import Case
    from boltwright.report.translation import translation_for

    cases = [read] if isinstance(read, Case) else [joint.case for joint in read.joints]
    translation = translation_for(code, cases, read.named_files[0].path)
    with translation.spoken():
        return [str(each.path) for each in translation.own]


def _left_in_english(texts: set[str], code: str) -> str:
    count = (
        "1 text has no translation and stays" if len(texts) == 1 else f"{len(texts)} texts have no translation and stay"
    )
    return (
        f"{count} in English, such as {quoted(min(texts))}. "
        f"To translate: boltwright rules translate PROCEDURE --language {code}\n"
    )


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
