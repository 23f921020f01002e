"""What `import boltwright` offers. Each function imports what it needs, so that start-up stays quick."""

from __future__ import annotations

import os
from pathlib import Path
from typing import TYPE_CHECKING, overload

from boltwright.errors import InputError, Location, quoted, suggest

if TYPE_CHECKING:
    from boltwright.case.model import Case, Layout
    from boltwright.engine.calculation import Calculation
    from boltwright.project.model import Project
    from boltwright.project.review import ProjectReview

PathLike = str | os.PathLike[str]
FORMATS = ("html", "pdf", "json", "text", "csv", "xlsx")


def load(path: PathLike, *, allow_outside: bool = False) -> Case:
    """Reads a case file and its procedure. Without `allow_outside` it may name files in its own folder only."""
    from boltwright.case.folder import CaseFolder
    from boltwright.case.read import read_case

    try:
        return read_case(CaseFolder(Path(path), allow_outside))
    except InputError:
        from boltwright.case.discovery import refuse_project

        refuse_project(Path(path))
        raise


def load_project(path: PathLike, *, allow_outside: bool = False) -> Project:
    """Reads a project file and all its joints. `evaluate` and `render` take it as they take a case."""
    from boltwright.case.folder import CaseFolder
    from boltwright.project.read import read_project

    return read_project(CaseFolder(Path(path), allow_outside))


@overload
def evaluate(case: Case) -> Calculation: ...
@overload
def evaluate(case: Project) -> ProjectReview: ...
def evaluate(case: Case | Project) -> Calculation | ProjectReview:
    """Computes the case, or the project. The result's `verdict` is "pass", "fail" or "incomplete"."""
    from boltwright.case.model import Case
    from boltwright.engine.calculation import calculate

    if isinstance(case, Case):
        return calculate(case)
    from boltwright.project.review import ProjectReview

    return ProjectReview.of(case)


def render(
    calculation: Calculation | ProjectReview,
    format: str,
    *,
    paper: str | None = None,
    units: str | None = None,
    logo: PathLike | None = None,
    templates: PathLike | None = None,
    against: PathLike | None = None,
    detail: str | None = None,
    language: str | None = None,
    pdfa: bool | None = None,
) -> bytes:
    """The report as "html", "pdf", "json" or "text", or the results of all rows as "csv" or "xlsx".

    The options replace those under the case's `report`. `against` names an earlier revision, for change bars.
    `language` is that of "html" and "pdf". With `pdfa`, the PDF is a PDF/A-3b.
    """
    from boltwright.case.document import with_options
    from boltwright.engine.calculation import Calculation
    from boltwright.review.review import Review

    if not isinstance(calculation, Calculation):
        layout = with_options(calculation.project.layout, paper, units, logo, templates, detail, language, pdfa)
        return _of_project(calculation, format, layout, None if against is None else os.fspath(against))
    layout = with_options(calculation.case.layout, paper, units, logo, templates, detail, language, pdfa)
    review = Review.of(calculation, keep=format in ("html", "pdf"))
    if format == "json":
        from boltwright.report.outputs.case_json import as_json

        return as_json(review)
    if format == "text":
        from boltwright.report.outputs.case_text import as_text

        return as_text(review, layout.units).encode()
    if format in ("html", "pdf"):
        from boltwright.archive.reports import report

        return report(review, layout, format, None if against is None else os.fspath(against))
    if format in ("csv", "xlsx"):
        from boltwright.report.outputs.row_table import as_csv, as_xlsx

        return as_xlsx(calculation) if format == "xlsx" else b"".join(as_csv(calculation))
    raise InputError.at(Location("format"), f"{quoted(format)} is not a format", suggest(format, FORMATS))


def _of_project(review: ProjectReview, format: str, layout: Layout, against: str | None) -> bytes:
    if format == "json":
        from boltwright.report.outputs.project_json import project_json

        return project_json(review)
    if format == "text":
        from boltwright.report.outputs.project_text import project_text

        return project_text(review).encode()
    if format in ("html", "pdf"):
        from boltwright.archive.project_reports import project_report

        return project_report(review, layout, format, against)
    raise InputError.at(
        Location("format"), f"{quoted(format)} is not a format of a project", suggest(format, FORMATS[:4])
    )


def explain(calculation: Calculation, name: str, *, units: str | None = None, row: str | None = None) -> str:
    """The derivation of one symbol or check, down to the inputs, in the governing row unless `row` names another."""
    from boltwright.case.document import with_options
    from boltwright.report.outputs.explain import explain as derivation_text

    return derivation_text(calculation, name, with_options(calculation.case.layout, units=units).units, row)
