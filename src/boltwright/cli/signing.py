"""The command that records a decision."""

import json
from pathlib import Path
from typing import Annotated

import typer

import boltwright
from boltwright.cli.completion import words
from boltwright.cli.console import NOT_PASSED, say
from boltwright.cli.options import AllowOutside, AsJson, CaseFile
from boltwright.errors import Invalid, Location, Problems


def sign(
    case: CaseFile,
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
    """Record a decision on the case as it is now. Exit status 1 if that is refused.

    Example: boltwright sign joint.yaml --role checker --name "$USER" --key ~/.ssh/id_ed25519
    """
    from boltwright.case.signoffs import DECISIONS, ROLES
    from boltwright.files.yaml_nodes import one_of
    from boltwright.review import signing
    from boltwright.review.approval import person

    problems = Problems()
    with problems.at(Location("--role")):
        role = one_of(role, ROLES)
    with problems.at(Location("--decision")):
        decision = one_of(decision, DECISIONS)
    with problems.at(Location("--name")):
        if not person(name) or not name.isprintable() or not " ".join(comment.split()).isprintable():
            raise Invalid("the name is empty, or it or the comment holds characters that cannot be printed")
    problems.raise_if_any()
    calculation = boltwright.evaluate(boltwright.load(case, allow_outside=allow_outside))
    try:
        approval = signing.sign(calculation, role, " ".join(name.split()), decision, comment.strip(), key).approval
    except signing.Refused as refusal:
        data = json.dumps({"format": 1, "signed": False, "reasons": refusal.reasons})
        say(f"{data}\n" if as_json else "".join(f"Refused: {reason}\n" for reason in refusal.reasons))
        raise typer.Exit(NOT_PASSED) from None
    data = json.dumps({"format": 1, "signed": True, "approval": approval.state, "verdict": calculation.verdict})
    say(f"{data}\n" if as_json else f"Signed as {role}. The verdict is {calculation.verdict}. {approval.summary}\n")
