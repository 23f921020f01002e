"""What has moved since a case was signed under other rules, in words and as data."""

from textwrap import shorten
from typing import Any

from boltwright.report.wording.readings import percent
from boltwright.review.diff import Pair
from boltwright.review.review import Review
from boltwright.review.rule_change import Standing
from boltwright.units.display import show_apart
from boltwright.units.unit import parse_unit

_MOST_ON_PAGE_ONE = 6
_NOTE_ON_PAGE_ONE = 70  # characters; the whole note stands above


def approval_lines(review: Review, units: str) -> list[str]:
    return (
        [review.approval.summary, *review.approval.doubts, *rule_change_lines(review, units)]
        if review.calculation.case.signoffs
        else []
    )


def rule_change_lines(review: Review, units: str = "si", brief: bool = False) -> list[str]:
    change = review.approval.rule_change
    if change is None:
        return []
    names = sorted(change.checks, key=lambda name: name not in change.affected_checks)
    checks = [f"{name} {_from_to(*change.checks[name])}" for name in names]
    values = [key if brief else f"{key} {_values(pair, units)}" for key, pair in change.values.items()]
    notes = [shorten(each, _NOTE_ON_PAGE_ONE, placeholder=" …") if brief else each for each in change.new_notes]
    lines = [f"Checks that moved: {_listed(checks, brief)}."] if checks else []
    lines += [f"Results that moved: {_listed(values, brief)}."] if values else []
    return lines + [f"New note: {each}" for each in notes] or ["No result has moved, and no note is new."]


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


def _listed(entries: list[str], brief: bool) -> str:
    more = len(entries) - _MOST_ON_PAGE_ONE
    return "; ".join(entries[:_MOST_ON_PAGE_ONE]) + f"; and {more} more" if brief and more > 0 else "; ".join(entries)


def _from_to(old: Standing, new: Standing) -> str:
    def words(each: Standing) -> str:
        status = each.status.replace("not_applicable", "not checked") if old.status != new.status else ""
        return f"{status} {'' if each.utilisation is None else percent(each.utilisation)}".strip() or each.status

    return f"{words(old)} -> {words(new)}" if words(old) != words(new) else f"stays at about {words(new)}"


def _values(pair: Pair, units: str) -> str:
    old, new = (each["value"] for each in pair)
    if old == new:
        return "in other rows"
    if isinstance(old, float | int) and isinstance(new, float | int):
        old, new = show_apart(old, new, parse_unit(pair[1]["unit"]), units)
    return " -> ".join("none" if each is None else str(each) for each in (old, new))
