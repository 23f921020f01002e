"""The findings of a review, for a report, a terminal and JSON."""

from collections import Counter
from collections.abc import Container, Iterable, Sequence
from typing import Any

from boltwright.frozen import frozen
from boltwright.review.approval import PROOF_WORDS
from boltwright.review.entry import Entry
from boltwright.review.findings import Finding
from boltwright.review.review import Review

_VERBS = {"raise": "Raised", "reject": "Rejected", "answer": "Answered", "close": "Closed", "accept": "Accepted"}


@frozen
class Act:
    """One record of a finding."""

    kind: str  # raise, reject, answer, close or accept
    name: str
    role: str
    date: str
    revision: str
    text: str
    proof: str  # in words; empty without a key
    is_void: bool
    counts: bool


@frozen
class FindingView:
    id: int
    status: str
    on: str  # empty for the whole
    is_gone: bool  # what it was raised on
    anchor: str  # of what it was raised on, if the report shows that
    row: str  # the line of the input table that it stands under, if any
    joint: str  # in a project, the joint whose sign-off file holds it
    text: str
    raised_by: str
    is_rejection: bool
    has_lapsed: bool
    is_orphan: bool
    acts: Sequence[Act]


def subjects_of(review: Review) -> list[str]:
    """What a finding can be raised on."""
    calculation = review.calculation
    return [*calculation.outcomes, *calculation.scope.values, *calculation.case.rules]


def finding_views(
    findings: Iterable[Finding],
    known: Container[str] | None = None,
    joint: str = "",
) -> list[FindingView]:
    """`known` are the checks, symbols or joints that there are today."""
    return [
        FindingView(
            id=each.id,
            status=each.status,
            on=each.on,
            is_gone=bool(each.on) and known is not None and each.on not in known,
            anchor="",
            row="",
            joint=joint,
            text=each.text,
            raised_by=each.raised_by,
            is_rejection=each.is_rejection,
            has_lapsed=each.has_lapsed,
            is_orphan=each.is_orphan,
            acts=_acts(each),
        )
        for each in findings
    ]


def _acts(finding: Finding) -> list[Act]:
    def act(entry: Entry, counts: bool) -> Act:
        said = entry.record
        proof = PROOF_WORDS[entry.proof] if said.signature else ""
        return Act(
            said.decision, said.name, said.role, said.date, said.revision, said.comment, proof, entry.is_void, counts
        )

    return [
        act(finding.raised, not finding.is_orphan),
        *(act(each, True) for each in finding.answers),
        *(act(each, False) for each in finding.ignored),
        *([act(finding.closing, True)] if finding.closing else []),
    ]


def tally(findings: Sequence[Finding]) -> str:
    counts = Counter(each.status for each in findings)
    parts = ", ".join(f"{counts[each]} {each}" for each in ("open", "answered", "closed") if counts[each])
    return f"{len(findings)} finding{'s' * (len(findings) != 1)}: {parts}" if findings else ""


def finding_lines(findings: Iterable[Finding], known: Container[str] | None = None, whole: bool = False) -> list[str]:
    """Unless `whole`, a closed finding is only counted. Users' text never starts a line."""
    findings = list(findings)
    lines = []
    for view in finding_views(findings, known):
        if whole or view.status != "closed":
            where = (view.on or "the whole") + ", which no longer exists" * view.is_gone
            lines.append(f"Finding {view.id}, {view.status}, on {where}")
            lines += ["  The record that raised it is missing."] * view.is_orphan
            lines += [f"  {_act_line(each)}" for each in view.acts]
            lines += ["  The rejection had lapsed under release 0.1.0, and was never withdrawn."] * view.has_lapsed
    return [" ".join(line.splitlines()) for line in lines] + ([f"{tally(findings)}."] if findings else [])


def _act_line(act: Act) -> str:
    role = f" as {act.role}" * (act.role in ("checker", "approver") or act.kind == "reject")
    remarks = "; ".join(filter(None, [act.proof, "does not count" * (not act.counts)]))
    line = f"{_VERBS[act.kind]} by {act.name}{role}, {act.date}" + f" ({remarks})" * bool(remarks)
    return f"{line}: {act.text}" if act.text else f"{line}."


def findings_data(findings: Iterable[Finding]) -> list[dict[str, Any]]:
    return [
        {
            "id": each.id,
            "status": each.status,
            "on": each.on or None,
            "text": each.text,
            "rejection": each.is_rejection,
            "lapsed": each.has_lapsed,
            "raised": None if each.is_orphan else _said(each.raised),
            "answers": [_said(answer) for answer in each.answers],
            "closed": each.closing and _said(each.closing),
            "ignored": [_said(entry) | {"act": entry.record.decision} for entry in each.ignored],
        }
        for each in findings
    ]


def _said(entry: Entry) -> dict[str, Any]:
    record = entry.record
    return {key: getattr(record, key) for key in ("name", "role", "date", "revision")} | {
        "text": record.comment,
        "void": entry.is_void,
        "authenticated": entry.is_authenticated,
        **({"proof": PROOF_WORDS[entry.proof]} if record.signature else {}),
    }
