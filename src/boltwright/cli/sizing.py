"""The command that searches for designs that pass."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

import boltwright
from boltwright.cli.completion import symbols
from boltwright.cli.console import NOT_PASSED, say
from boltwright.cli.options import AllowOutside, AsJson, CaseFile, DocumentFolder, Paper, Units
from boltwright.cli.progress_bar import progress_shown
from boltwright.cli.writing import write_document
from boltwright.errors import InputError, Location
from boltwright.files.output import refuse_existing, write_atomically

if TYPE_CHECKING:
    from boltwright.report.views.sizing import SizingView

_VARY = "An input, such as torque, grade=8.8,10.9 or D_A=30..60mm; repeatable. Otherwise size, class and method."


def size(
    case: CaseFile,
    vary: Annotated[list[str] | None, typer.Option(metavar="NAME[=VALUES]", help=_VARY, autocompletion=symbols)] = None,
    top: Annotated[int, typer.Option(min=1, metavar="N", help="How many designs to list.")] = 12,
    every: Annotated[bool, typer.Option("--all", help="List every design that passes.")] = False,
    write: Annotated[Path | None, typer.Option(metavar="FILE", help="Write a design as the next revision.")] = None,
    choose: Annotated[int, typer.Option(min=1, metavar="N", help="The design to write.")] = 1,
    as_json: AsJson = False,
    folder: DocumentFolder = None,
    paper: Paper = None,
    units: Units = None,
    allow_outside: AllowOutside = False,
) -> None:
    """Find the designs that pass, or the window of one input. Exit status 1 if there is none.

    Example: boltwright size joint.yaml --vary torque -o reports
    """
    from boltwright.case.document import with_options
    from boltwright.case.draft import Draft
    from boltwright.report.outputs.sizing import sizing_document, sizing_json, sizing_text
    from boltwright.report.views.sizing import SizingView
    from boltwright.sizing.axes import read_axes
    from boltwright.sizing.search import search
    from boltwright.sizing.window import scan

    if write:
        refuse_existing(write)
    with progress_shown():
        today = boltwright.evaluate(boltwright.load(case, allow_outside=allow_outside))
        layout, axes = with_options(today.case.layout, paper, units), read_axes(today, vary or [])
        draft, most = Draft.of_file(case, allow_outside), None if every else max(top, choose)
        found = scan(today, draft, axes[0]) if len(axes) == 1 and axes[0].span else search(today, draft, axes, most)
    view = SizingView(found, layout.units)
    written = _write_revision(view, choose, write) if write and found.designs else ""
    say(sizing_json(view).decode() if as_json else sizing_text(view) + written)
    if folder:
        document = sizing_document(view, layout)
        write_document(folder / f"{case.stem}-sizing", document, sizing_json(view), today.case.files, as_json)
    if not found.designs:
        raise typer.Exit(NOT_PASSED)


def _write_revision(view: "SizingView", number: int, path: Path) -> str:
    from dataclasses import replace

    from boltwright.report.outputs.sizing import as_words
    from boltwright.report.wording.ranges import range_sentence
    from boltwright.review.audit import Audit

    if number > len(view.found.designs):
        raise InputError.at(Location("--choose"), f"there are only {len(view.found.designs)} designs")
    design = view.found.designs[number - 1]
    revision = design.next_revision()
    notes = list(map(as_words, view.notes([design]) if view.kept([design]) or design.reasons else []))
    if design.ranges:
        notes.append(range_sentence(Audit(design.calculation), view.units))
    if left := [key for key in design.draft.data if key not in revision.data]:
        notes.append(f"Left out, since they were given for the earlier design: {', '.join(left)}.")
    revision = replace(revision, path=path, closing_comments=tuple(notes))
    # Where it is to stand, the files that it names must be found and give the same result.
    try:
        verdict = boltwright.evaluate(revision.case_as_written()).verdict
    except InputError as error:
        raise InputError.at(Location(str(path)), error.problems[0].cause, "Write it beside the case.") from None
    write_atomically(path, revision.content())
    name = revision.data["document"]["revision"]
    return "\n".join(
        ["", f"Wrote design {number} to {path}, as revision {name}. Its verdict is {verdict}.", *notes, ""]
    )
