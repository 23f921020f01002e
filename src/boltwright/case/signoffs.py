"""The sign-off file beside a case: a list to which records are only ever added."""

import hashlib
import json
import re
from collections.abc import Mapping
from dataclasses import asdict, field
from pathlib import Path

from boltwright.errors import Invalid, Problems, quoted, suggest
from boltwright.files.yaml_nodes import Fields, Node, as_fields, as_items, as_text, check_keys, read_yaml
from boltwright.frozen import frozen

FORMAT = "1"
SUFFIX = ".signoff.yaml"
ALLOWED_SIGNERS = "allowed_signers"
REVOKED_KEYS = "revoked_keys"
ROLES = ("author", "checker", "approver")
DECISIONS = ("accept", "reject")
# What can be done with a finding, and in which roles. A reviewer is anyone.
FINDING_ACTS = {"raise": ("reviewer",), "answer": ("author",), "close": ("reviewer", "approver")}
HEADER = (
    f"# Written by 'boltwright sign'. Records are added at the end, and never changed.\nformat: {FORMAT}\nrecords:\n"
)
_REQUIRED = ("role", "name", "date", "decision")
_MAPPINGS = ("steps", "waived", "checks", "joints")


@frozen
class Signoff:
    """A decision on the content, or the raising, answering or closing of a finding, whose text is `comment`."""

    role: str
    name: str
    date: str
    decision: str
    fingerprint: str
    comment: str = ""
    revision: str = ""
    verdict: str = ""
    steps: Mapping[str, str] = field(default_factory=dict)  # the fingerprint of each
    waived: Mapping[str, str] = field(default_factory=dict)  # each waiver, with the result that it was given for
    # What follows lets a later release judge the record. Those of the first release have none of it.
    edition: str = ""  # of the built-in rules
    case: str = ""  # the fingerprint of what the user wrote
    checks: Mapping[str, str] = field(default_factory=dict)  # the status and utilisation of each that applies
    gaps: str = ""  # set if the calculation was incomplete
    notes: str = ""  # a mark for each
    joints: Mapping[str, str] = field(default_factory=dict)  # of a project, each with its fingerprint
    finding: str = ""  # its number
    subject: str = ""  # the check, symbol or joint that it is raised on
    raising: str = ""  # the mark of the record that is answered or closed
    time: str = ""  # of a record with a key, by the signer's clock and with its offset from UTC
    signature: str = ""

    @property
    def is_decision(self) -> bool:
        return self.decision in DECISIONS

    @property
    def mark(self) -> str:
        return hashlib.sha256(self.signed_bytes()).hexdigest()[:32]

    def signed_bytes(self) -> bytes:
        return json.dumps(
            {key: each for key, each in asdict(self).items() if each and key != "signature"}, sort_keys=True
        ).encode()

    def as_yaml(self) -> str:
        lines = []
        for key, value in asdict(self).items():
            if value and isinstance(value, dict):
                lines += [f"{key}:", *(f"  {_quoted(name)}: {_quoted(text)}" for name, text in value.items())]
            elif value and key == "signature":
                lines += ["signature: |", *(f"  {line}" for line in value.splitlines())]
            elif value:
                lines.append(f"{key}: {_quoted(value)}")
        return "".join(f"{'    ' if index else '  - '}{line}\n" for index, line in enumerate(lines))


def _quoted(text: str) -> str:
    escaped = (c if c.isprintable() and c not in '"\\' else f"\\U{ord(c):08x}" if c != "\n" else "\\n" for c in text)
    return '"' + "".join(escaped).replace("\\U00000022", '\\"') + '"'


def signoff_file(case_file: Path) -> Path:
    return case_file.with_name(case_file.stem + SUFFIX)


def read_signoffs(path: Path) -> tuple[Signoff, ...]:
    document, problems, records = read_yaml(path), Problems(), []
    check_keys(document, ("format", "records"), problems, ("format", "records"))
    problems.raise_if_any()
    with problems.at(document["format"].location):
        if document["format"] != FORMAT:
            raise Invalid("the sign-offs are in a format that this version does not know", "Update Boltwright.")
        for node in as_items(document["records"]) if document["records"] != "" else ():
            with problems.at(node.location):
                records.append(_record(as_fields(node), problems))
    problems.raise_if_any()
    return tuple(records)


def _record(fields: Fields, problems: Problems) -> Signoff:
    def text(key: str) -> str:
        return str(as_text(fields[key])) if key in fields else ""

    def mapping(node: Node) -> dict[str, str]:
        return {str(key): str(as_text(value)) for key, value in as_fields(node).items()}

    act = text("decision")
    own = ("fingerprint",) if act not in FINDING_ACTS else ("finding",) if act == "raise" else ("finding", "raising")
    check_keys(fields, Signoff.__dataclass_fields__, problems, (*_REQUIRED, *own))
    for key, choices in (("decision", (*DECISIONS, *FINDING_ACTS)), ("role", FINDING_ACTS.get(act, ROLES))):
        if key in fields and text(key) not in choices:
            raise Invalid(f"unknown {key} {quoted(text(key))}", suggest(text(key), choices))
    if "finding" in fields and not re.fullmatch("[1-9][0-9]{0,8}", text("finding")):
        raise Invalid(f"{quoted(text('finding'))} is not the number of a finding", "They are numbered 1, 2, 3.")
    if stray := next((key for key in ("finding", "raising") if key in fields and key not in own), None):
        raise Invalid(f"'{stray}' does not belong in a record with the decision {quoted(act)}", "Restore the record.")
    steps, waived, checks, joints = (mapping(fields.get(key, Fields())) for key in _MAPPINGS)
    texts = {key: text(key) for key in Signoff.__dataclass_fields__ if key not in (*_MAPPINGS, "signature")}
    signature = text("signature").strip()
    return Signoff(**texts, steps=steps, waived=waived, checks=checks, joints=joints, signature=signature)
