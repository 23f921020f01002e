"""The commands that raise, answer, close and list findings."""

import json
from collections.abc import Callable
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from boltwright.cli.completion import words
from boltwright.cli.console import NOT_PASSED, say
from boltwright.cli.options import AllowOutside, AsJson
from boltwright.errors import Invalid, Location, Problems

if TYPE_CHECKING:
    from boltwright.review.approval import Approval
    from boltwright.review.findings import Finding

_HELP = """Raise, answer, close and list the findings of a review. One that is not closed blocks approval.

Example: boltwright finding add joint.yaml --name "$USER" --on mu_Gmin --text "Which test gives this?"
"""
_LONGEST_TEXT = 5000
finding = typer.Typer(no_args_is_help=True, rich_markup_mode=None, help=_HELP)

_File = Annotated[Path, typer.Argument(metavar="CASE", help="A case file or a project.")]
_Number = Annotated[int, typer.Argument(metavar="N", help="The finding's number.")]
_Name = Annotated[str, typer.Option(help="Your name; with --key, as the allowed signers list it.")]
_Key = Annotated[Path | None, typer.Option(metavar="FILE", help="An SSH key to sign with.")]


@finding.command()
def add(
    case: _File,
    name: _Name,
    text: Annotated[str, typer.Option(help="What is wrong or unclear.")],
    on: Annotated[
        str | None,
        typer.Option(metavar="CHECK-or-SYMBOL", help="What it is about; in a project, a joint. Otherwise the whole."),
    ] = None,
    key: _Key = None,
    as_json: AsJson = False,
    allow_outside: AllowOutside = False,
) -> None:
    """Raise a finding. Anyone may.

    Example: boltwright finding add joint.yaml --name "$USER" --on mu_Gmin --text "Which test gives this?"
    """
    from boltwright.cli.under_review import UnderReview

    name, text = _checked(name, text)
    reviewed = UnderReview.read(case, allow_outside)
    subject = "" if on is None else reviewed.subject(on)
    _tell(lambda: reviewed.minutes.add(name, text, subject, key), "Raised", as_json)
    if reviewed.joints is not None and subject and not as_json:
        say(f"It holds up the project. To hold up {subject} on its own too, raise it in that file.\n")


@finding.command()
def answer(
    case: _File,
    number: _Number,
    name: _Name,
    text: Annotated[str, typer.Option(help="The answer.")],
    key: _Key = None,
    as_json: AsJson = False,
    allow_outside: AllowOutside = False,
) -> None:
    """Answer a finding, as the author. Exit status 1 if that is refused.

    Example: boltwright finding answer joint.yaml 1 --name "$USER" --text "Test report 12, table 3."
    """
    from boltwright.cli.under_review import UnderReview

    name, text = _checked(name, text)
    minutes = UnderReview.read(case, allow_outside).minutes
    _tell(lambda: minutes.answer(number, name, text, key), "Answered", as_json)


@finding.command()
def close(
    case: _File,
    number: _Number,
    name: _Name,
    text: Annotated[str, typer.Option(help="Why it is settled.")] = "",
    role: Annotated[
        str | None,
        typer.Option(
            metavar="approver",
            help="For an approver whom neither the title block nor an earlier record names.",
            autocompletion=words("approver"),
        ),
    ] = None,
    key: _Key = None,
    as_json: AsJson = False,
    allow_outside: AllowOutside = False,
) -> None:
    """Close a finding that you raised, or any as an approver who is not the author. Exit status 1 if that is refused.

    Example: boltwright finding close joint.yaml 1 --name "$USER"
    """
    from boltwright.cli.under_review import UnderReview

    name, text = _checked(name, text, role, needs_text=False)
    minutes = UnderReview.read(case, allow_outside).minutes
    _tell(lambda: minutes.close(number, name, text, role == "approver", key), "Closed", as_json)


@finding.command("list")
def list_findings(case: _File, as_json: AsJson = False, allow_outside: AllowOutside = False) -> None:
    """List the findings with their answers; for a project, those of its joints too.

    Example: boltwright finding list joint.yaml
    """
    from boltwright.cli.under_review import UnderReview

    reviewed = UnderReview.read(case, allow_outside)
    say(json.dumps({"format": 1} | reviewed.as_data(), indent=1) + "\n" if as_json else reviewed.as_text())


def _checked(name: str, text: str, role: str | None = None, needs_text: bool = True) -> tuple[str, str]:
    from boltwright.case.signoffs import ROLES
    from boltwright.files.yaml_nodes import one_of
    from boltwright.review.people import person

    problems, name, text = Problems(), " ".join(name.split()), "\n".join(text.strip().splitlines())
    with problems.at(Location("--name")):
        if not person(name) or not name.isprintable():
            raise Invalid("the name is empty, or holds characters that cannot be printed")
    with problems.at(Location("--text")):
        if needs_text and not text:
            raise Invalid("the text is empty")
        if strange := next((each for each in text if not (each.isprintable() or each.isspace())), None):
            raise Invalid(f"the character U+{ord(strange):04X} cannot be printed", "Leave it out.")
        if len(text) > _LONGEST_TEXT:
            raise Invalid(f"it has more than {_LONGEST_TEXT} characters", "Name a document that holds the rest.")
    with problems.at(Location("--role")):
        one_of(ROLES[0] if role is None else role, ROLES)
    problems.raise_if_any()
    return name, text


def _tell(act: Callable[[], "tuple[Finding, Approval]"], verb: str, as_json: bool) -> None:
    from boltwright.report.wording.findings import findings_data
    from boltwright.review.signing import Refused

    try:
        found, approval = act()
    except Refused as refusal:
        data = json.dumps({"format": 1, "recorded": False, "reasons": refusal.reasons})
        say(f"{data}\n" if as_json else "".join(f"Refused: {reason}\n" for reason in refusal.reasons))
        raise typer.Exit(NOT_PASSED) from None
    data = json.dumps({"format": 1, "recorded": True, "approval": approval.state} | findings_data([found])[0])
    say(f"{data}\n" if as_json else f"{verb} finding {found.id} on {found.on or 'the whole'}. {approval.summary}\n")
