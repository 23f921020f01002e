"""What has moved since a case was signed under other rules, in words and as data."""

from collections.abc import Sequence
from textwrap import shorten
from typing import Any

from boltwright.language.composing import sentences
from boltwright.language.phrases import Figures, joined, phrase
from boltwright.language.speaking import said
from boltwright.report.wording.readings import percent
from boltwright.review.diff import Pair
from boltwright.review.review import Review
from boltwright.review.rule_change import Standing
from boltwright.units.display import show_apart
from boltwright.units.unit import parse_unit

_MOST_ON_PAGE_ONE = 6
_NOTE_ON_PAGE_ONE = 70  # characters; the whole note stands above
_STATUSES = {
    "pass": phrase("pass"),
    "fail": phrase("fail"),
    "incomplete": phrase("incomplete"),
    "not_applicable": phrase("not checked"),
}


def approval_lines(review: Review, units: str) -> list[str]:
    return (
        [
            review.approval.summary,
            *review.approval.doubts,
            *review.approval.remarks_on_keys,
            *rule_change_lines(review, units),
        ]
        if review.calculation.case.signoffs
        else []
    )


def rule_change_lines(review: Review, units: str = "si", brief: bool = False) -> list[str]:
    change = review.approval.rule_change
    if change is None:
        return []
    names = sorted(change.checks, key=lambda name: name not in change.affected_checks)
    checks = [joined(" ", (name, _from_to(*change.checks[name]))) for name in names]
    values = [key if brief else f"{key} {_values(pair, units)}" for key, pair in change.values.items()]
    notes = [shorten(said(each), _NOTE_ON_PAGE_ONE, placeholder=" …") if brief else each for each in change.new_notes]
    lines: list[str] = [phrase("Checks that moved: {names}.", names=_listed(checks, brief))] if checks else []
    lines += [phrase("Results that moved: {names}.", names=_listed(values, brief))] if values else []
    lines += [phrase("New note: {note}", note=each) for each in notes]
    return lines or [phrase("No result has moved, and no note is new.")]


def rule_change_in_short(review: Review) -> str:
    change = review.approval.rule_change
    if change is None:
        return ""
    if not change.is_harmless:
        return f"Edition {change.edition}. Today {change.causes}."
    counts = {"check": len(change.checks), "result": len(change.values)}
    found = [f"{count} {noun}{'s' * (count != 1)} moved" for noun, count in counts.items() if count]
    found += [f"{count} new note{'s' * (count != 1)}"] if (count := len(change.new_notes)) else []
    return f"Edition {change.edition}. {'; '.join(['The same verdict', *found])}."


def rule_change_data(review: Review) -> dict[str, Any] | None:
    change = review.approval.rule_change
    if change is None:
        return None
    return {
        "edition": change.edition,
        "harmless": change.is_harmless,
        "verdict": dict(zip(("old", "new"), change.verdicts, strict=True)),
        "affected_checks": [*change.affected_checks, *change.lapsed],
        "cause": "" if change.is_harmless else change.causes,
        "checks": {name: {"old": vars(old), "new": vars(new)} for name, (old, new) in change.checks.items()},
        "values": {key: {"old": old["value"], "new": new["value"]} for key, (old, new) in change.values.items()},
        "new_notes": list(change.new_notes),
    }


def _listed(entries: Sequence[str], brief: bool) -> str:
    more = len(entries) - _MOST_ON_PAGE_ONE
    if brief and more > 0:
        entries = [*entries[:_MOST_ON_PAGE_ONE], phrase("and {count} more", count=more)]
    return joined("; ", entries)


def _from_to(old: Standing, new: Standing) -> str:
    def words(each: Standing) -> str:
        status = _STATUSES.get(each.status, each.status)
        used = "" if each.utilisation is None else Figures(percent(each.utilisation))
        return sentences(status if old.status != new.status else "", used) or status

    if words(old) == words(new):
        return phrase("stays at about {value}", value=words(new))
    return joined(" -> ", (words(old), words(new)))


def _values(pair: Pair, units: str) -> str:
    old, new = (each["value"] for each in pair)
    if old == new:
        return "in other rows"
    if isinstance(old, float | int) and isinstance(new, float | int):
        old, new = show_apart(old, new, parse_unit(pair[1]["unit"]), units)
    return " -> ".join("none" if each is None else str(each) for each in (old, new))
