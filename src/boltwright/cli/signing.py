"""The command that records a decision."""

import json
from pathlib import Path
from typing import Annotated

import typer

import boltwright
from boltwright.cli.completion import words
from boltwright.cli.console import NOT_PASSED, say
from boltwright.cli.options import AllowOutside, AsJson
from boltwright.errors import Invalid, Location, Problems

_Word = tuple[str, str, str, str, Path | None]  # role, name, decision, comment and key


def sign(
    case: Annotated[Path, typer.Argument(metavar="CASE", help="A case file, or a project with all its joints.")],
    role: Annotated[
        str, typer.Option(metavar="author|checker|approver", autocompletion=words("author", "checker", "approver"))
    ],
    name: Annotated[str, typer.Option(help="Your name; with --key, as the allowed signers list it.")],
    decision: Annotated[
        str, typer.Option(metavar="accept|reject", autocompletion=words("accept", "reject"))
    ] = "accept",
    comment: Annotated[str, typer.Option(help="Stands beside the signature.")] = "",
    key: Annotated[Path | None, typer.Option(metavar="FILE", help="An SSH key to sign with.")] = None,
    as_json: AsJson = False,
    allow_outside: AllowOutside = False,
) -> None:
    """Record a decision on the case or project as it is now. Exit status 1 if that is refused.

    Example: boltwright sign joint.yaml --role checker --name "$USER" --key ~/.ssh/id_ed25519
    """
    from boltwright.case.discovery import is_project
    from boltwright.case.signoffs import DECISIONS, ROLES
    from boltwright.files.yaml_nodes import one_of
    from boltwright.review.people import person
    from boltwright.review.signing import Refused

    problems = Problems()
    with problems.at(Location("--role")):
        role = one_of(role, ROLES)
    with problems.at(Location("--decision")):
        decision = one_of(decision, DECISIONS)
    with problems.at(Location("--name")):
        if not person(name) or not name.isprintable() or not " ".join(comment.split()).isprintable():
            raise Invalid("the name is empty, or it or the comment holds characters that cannot be printed")
    problems.raise_if_any()
    word = (role, " ".join(name.split()), decision, comment.strip(), key)
    try:
        data, text = (_sign_project if is_project(case) else _sign_case)(case, allow_outside, word)
    except Refused as refusal:
        data = {"format": 1, "signed": False, "reasons": refusal.reasons}
        say(f"{json.dumps(data)}\n" if as_json else "".join(f"Refused: {reason}\n" for reason in refusal.reasons))
        raise typer.Exit(NOT_PASSED) from None
    say(f"{json.dumps({'format': 1, 'signed': True} | data) if as_json else text}\n")


def _sign_case(path: Path, allow_outside: bool, word: _Word) -> tuple[dict[str, object], str]:
    from boltwright.case.placeholders import placeholder_notes, placeholders
    from boltwright.report.wording.second_opinion import after_verdict, standing_data
    from boltwright.review import signing

    calculation = boltwright.evaluate(boltwright.load(path, allow_outside=allow_outside))
    approval = signing.sign(calculation, *word).approval
    text = f"Signed as {word[0]}. The verdict is {calculation.verdict}.{after_verdict(calculation)} {approval.summary}"
    data: dict[str, object] = {"approval": approval.state, "verdict": calculation.verdict}
    data |= standing_data(calculation)
    if left_in := placeholders(calculation.case):
        data["placeholders"] = left_in
    return data, "\n".join([*placeholder_notes(calculation.case, is_signed=True), text, *approval.remarks_on_keys])


def _sign_project(path: Path, allow_outside: bool, word: _Word) -> tuple[dict[str, object], str]:
    from boltwright.case.folder import CaseFolder
    from boltwright.project import signing
    from boltwright.project.read import read_project
    from boltwright.project.review import ProjectReview
    from boltwright.report.outputs.project_signing import signed_data, signed_text

    signed = signing.sign(ProjectReview.of(read_project(CaseFolder(path, allow_outside))), *word)
    return signed_data(signed), signed_text(signed)
