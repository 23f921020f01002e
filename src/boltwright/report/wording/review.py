"""Reported figures and sign-offs, in words."""

import math
from typing import Any

from boltwright.case.signoffs import ROLES
from boltwright.language.phrases import joined, phrase
from boltwright.report.wording.rule_change import rule_change_lines
from boltwright.review.approval import PROOF_WORDS, Approval, Entry
from boltwright.review.reported import ComparedFigure
from boltwright.review.review import Review
from boltwright.rulebook.editions import FIRST
from boltwright.units.display import Shown, show, show_apart


def comparison_words(compared: ComparedFigure, sources: str = "") -> str:
    """`sources` stands for the names of the figures that an error is inherited from."""
    if compared.kind in ("agrees", "not_computed"):
        return phrase("agrees") if compared.agrees else phrase("cannot be compared: we have no value")
    start = phrase("the error starts here")
    if compared.kind == "inherited":
        start = phrase("inherited from {names}", names=sources or ", ".join(compared.inherited_from))
    side = {
        "unsafe": phrase("on the UNSAFE side of {checks}", checks=", ".join(compared.flattered)),
        "safe": phrase("on the safe side"),
    }
    return joined("; ", (start, side.get(compared.side, phrase("no check moves with it"))))


def comparison_numbers(review: Review, key: str, units: str) -> tuple[Shown, Shown | None]:
    """Their figure and ours, in one unit."""
    compared, unit = review.reported[key], review.calculation.scope.values[key].rule.unit
    if math.isnan(compared.ours):
        return show(compared.figure.value, unit, system=units), None
    return show_apart(
        compared.figure.value,
        compared.figure.value
        if abs(compared.ours - compared.figure.value) <= 1e-9 * abs(compared.ours)
        else compared.ours,
        unit,
        units,
    )


def signoff_data(entry: Entry) -> dict[str, Any]:
    record = entry.record
    said = {key: getattr(record, key) for key in ("role", "name", "date", "decision", "comment", "revision")}
    return said | {
        "edition": record.edition or FIRST,
        "current": entry.is_current,
        "void": entry.is_void,
        "authenticated": entry.is_authenticated,
        "proof": PROOF_WORDS[entry.proof],
    }


def signoffs_content(review: Review) -> dict[str, Any]:
    approval = review.approval
    return approval_content(approval) | {
        "summary": approval.state_in_words,
        "rule_change": rule_change_lines(review, brief=True) if approval.rule_change else None,
    }


def approval_content(approval: Approval) -> dict[str, Any]:
    return {
        "summary": approval.summary,
        "doubts": approval.doubts,
        "rule_change": None,
        "standing": {
            role: [signoff_data(each) for each in approval.standing if each.record.role == role] for role in ROLES
        },
        "history": [signoff_data(each) for each in approval.entries],
    }
