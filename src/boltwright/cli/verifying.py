"""The command that checks signatures and reports."""

import json
from pathlib import Path
from typing import Annotated

import typer

from boltwright.cli.console import NOT_PASSED, say
from boltwright.cli.options import AllowOutside, AsJson
from boltwright.errors import InputError

_OWN_ERROR = 3


def verify(
    file: Annotated[Path, typer.Argument(metavar="CASE-or-PDF", help="A case, a project, or a PDF report.")],
    allowed_signers: Annotated[
        Path | None, typer.Option(metavar="FILE", help="Require signatures by the keys in this list.")
    ] = None,
    revoked_keys: Annotated[
        list[Path] | None, typer.Option(metavar="FILE", help="Records by the keys in this list or KRL are void.")
    ] = None,
    as_json: AsJson = False,
    allow_outside: AllowOutside = False,
) -> None:
    """Check the signatures and, for a PDF, its results and pages. Exit status 1 unless all of that holds.

    Example: boltwright verify reports/joint.pdf
    """
    from boltwright.archive.verify import verify as verification_of
    from boltwright.report.wording.columns import aligned

    try:
        found = verification_of(file, allowed_signers, allow_outside, revoked_keys or ())
    except InputError:
        raise
    except Exception:  # Python's own exit status, 1, would say that the file is altered
        import traceback

        traceback.print_exc()
        typer.echo(f"Boltwright failed, by an error of its own. This says nothing about {file}.", err=True)
        raise typer.Exit(_OWN_ERROR) from None
    verdict, approval = found.verdict, found.review.approval.state if found.review else None
    if as_json:
        data = {"format": 1, "verified": found.holds, "verdict": verdict, "approval": approval}
        say(json.dumps(data | {"statements": [vars(each) for each in found.statements]}, indent=1) + "\n")
    else:
        rows = [
            [{"problem": "FAIL"}.get(each.status, each.status), each.subject, each.text] for each in found.statements
        ]
        say("\n".join([*aligned(rows), "", "Verified as stated above." if found.holds else "NOT verified.", ""]))
    if not found.holds:
        raise typer.Exit(NOT_PASSED)
