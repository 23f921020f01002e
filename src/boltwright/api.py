"""What `import boltwright` offers. Each function imports what it needs, so that start-up stays quick."""

from __future__ import annotations

import os
from pathlib import Path
from typing import TYPE_CHECKING

from boltwright.errors import InputError, Location, quoted, suggest

if TYPE_CHECKING:
    from boltwright.case.model import Case
    from boltwright.engine.calculation import Calculation

PathLike = str | os.PathLike[str]
FORMATS = ("html", "pdf", "json", "text", "csv", "xlsx")


def load(path: PathLike, *, allow_outside: bool = False) -> Case:
    """Reads a case file and its procedure. Without `allow_outside` it may name files in its own folder only."""
    from boltwright.case.folder import CaseFolder
    from boltwright.case.read import read_case

    return read_case(CaseFolder(Path(path), allow_outside))


def evaluate(case: Case) -> Calculation:
    """Computes the case. The result's `verdict` is "pass", "fail" or "incomplete"."""
    from boltwright.engine.calculation import calculate

    return calculate(case)


def render(
    calculation: Calculation,
    format: str,
    *,
    paper: str | None = None,
    units: str | None = None,
    logo: PathLike | None = None,
    templates: PathLike | None = None,
    against: PathLike | None = None,
    detail: str | None = None,
) -> bytes:
    """The report as "html", "pdf", "json" or "text", or the results of all rows as "csv" or "xlsx".

    The options replace those under the case's `report`. `against` names an earlier revision, for change bars.
    """
    from boltwright.case.document import with_options
    from boltwright.review.review import Review

    layout = with_options(calculation.case.layout, paper, units, logo, templates, detail)
    review = Review.of(calculation, keep=format in ("html", "pdf"))
    if format == "json":
        from boltwright.report.as_json import as_json

        return as_json(review)
    if format == "text":
        from boltwright.report.as_text import as_text

        return as_text(review, layout.units).encode()
    if format in ("html", "pdf"):
        from boltwright.archive.reports import report

        return report(review, layout, format, None if against is None else os.fspath(against))
    if format in ("csv", "xlsx"):
        from boltwright.report.row_table import as_csv, as_xlsx

        return as_xlsx(calculation) if format == "xlsx" else b"".join(as_csv(calculation))
    raise InputError.at(Location("format"), f"{quoted(format)} is not a format", suggest(format, FORMATS))


def explain(calculation: Calculation, name: str, *, units: str | None = None, row: str | None = None) -> str:
    """The derivation of one symbol or check, down to the inputs, in the governing row unless `row` names another."""
    from boltwright.case.document import with_options
    from boltwright.report.explain import explain as derivation_text

    return derivation_text(calculation, name, with_options(calculation.case.layout, units=units).units, row)
