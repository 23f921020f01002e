"""The command that compares two revisions."""

from functools import partial
from pathlib import Path
from typing import Annotated

import typer

from boltwright.cli.console import say
from boltwright.cli.options import AllowOutside, AsJson, DocumentFolder, Paper, Units
from boltwright.cli.writing import write_document
from boltwright.errors import Location, Problems

_REVISION = "A case or a project, its report's JSON or PDF, or a git revision such as HEAD~1:joint.yaml."


def diff(
    old: Annotated[str, typer.Argument(help=_REVISION)],
    new: Annotated[str, typer.Argument(help="The same.")],
    as_json: AsJson = False,
    folder: DocumentFolder = None,
    paper: Paper = None,
    units: Units = None,
    allow_outside: AllowOutside = False,
) -> None:
    """Compare two revisions by their meaning: what changed, what moved, and why.

    Example: boltwright diff HEAD:joint.yaml joint.yaml
    """
    from boltwright.archive.revisions import read_revision, require_alike
    from boltwright.case.document import with_options
    from boltwright.case.model import Layout
    from boltwright.project.diff import ProjectDiff
    from boltwright.project.snapshot import is_of_project
    from boltwright.report.outputs.diff import diff_document, diff_json, diff_text
    from boltwright.report.outputs.project_diff import project_diff_document, project_diff_json, project_diff_text
    from boltwright.review.diff import Diff

    layout, problems, sides = with_options(Layout(), paper, units), Problems(), []
    for named in (old, new):
        with problems.at(Location(named)):
            sides.append(read_revision(named, allow_outside))
    problems.raise_if_any()
    require_alike(sides[0], is_of_project(sides[1]), old)
    if is_of_project(sides[1]):
        whole = ProjectDiff(*sides)
        text, data = partial(project_diff_text, whole), partial(project_diff_json, whole)
        document = partial(project_diff_document, whole)
    else:
        changes = Diff(*sides)
        text, data, document = partial(diff_text, changes), partial(diff_json, changes), partial(diff_document, changes)
    say(data().decode() if as_json else text(layout.units))
    if folder:
        stem = f"{Path(new.rpartition(':')[2]).stem}-diff"
        write_document(folder / stem, document(layout), data(), [Path(new), Path(old)], as_json)
