"""The command that seals a report."""

import os
import sys
from pathlib import Path
from typing import Annotated

import typer

from boltwright.cli.console import NOT_PASSED, say
from boltwright.errors import Invalid

_PASSWORD = "BOLTWRIGHT_PASSWORD"


def seal(
    pdf: Annotated[Path, typer.Argument(metavar="PDF", help="A report, sealed already or not.")],
    certificate: Annotated[
        Path,
        typer.Option(metavar="FILE.p12", help=f"Your key and certificate. The password is asked for, or {_PASSWORD}."),
    ],
    output: Annotated[Path, typer.Option("--output", "-o", metavar="OUT", help="The sealed PDF.")],
) -> None:
    """Add a PAdES signature, which a PDF reader shows. Exit status 1 if the report does not verify.

    Example: boltwright seal reports/joint.pdf --certificate anna.p12 -o joint-sealed.pdf
    """
    from boltwright.archive.seal import seal as sealed
    from boltwright.report.wording.columns import aligned

    done = sealed(pdf, certificate, output, lambda: _password(certificate))
    found = done.verification
    if not (done.seals and found.review):
        rows = [["FAIL", each.subject, each.text] for each in found.statements if each.status == "problem"]
        say("\n".join([*aligned(rows), "", f"Refused: {pdf} does not verify, so it is not sealed.", ""]))
        raise typer.Exit(NOT_PASSED)
    # Whoever seals should know what could not be verified.
    notes = [each for each in found.statements if each.status == "note" and each.subject not in ("seals", "approval")]
    *earlier, new = done.seals
    lines = [
        *aligned([[each.status, each.subject, each.text] for each in notes]),
        f"Sealed by {new.who}: verdict {str(found.verdict).upper()}, approval state {found.review.approval.state}. "
        "A seal is no sign-off.",
        *[f"The earlier seals stay intact: {'; '.join(each.who for each in earlier)}."] * bool(earlier),
        f"Wrote {output}",
    ]
    say("\n".join([*lines, ""]))


def _password(certificate: Path) -> str:
    if _PASSWORD in os.environ:
        return os.environ[_PASSWORD]
    if sys.stdin and sys.stdin.isatty():
        return str(typer.prompt(f"Password of {certificate}", hide_input=True, err=True))
    if sys.stdin and (line := sys.stdin.readline()):
        return line.rstrip("\r\n")
    raise Invalid("the file needs a password, and there is no terminal to ask on", f"Put it in {_PASSWORD}.")
