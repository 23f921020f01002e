"""One design as a case of its own, computed in full."""

import datetime
import re
from collections.abc import Mapping
from dataclasses import replace
from functools import cached_property, partial

import numpy as np

from boltwright.case.draft import Draft
from boltwright.engine.calculation import Calculation, calculate
from boltwright.engine.values import Value
from boltwright.formula.words import word_of
from boltwright.frozen import frozen
from boltwright.review.audit import Audit
from boltwright.review.ranges import RangeSearch
from boltwright.sizing.designations import with_designations
from boltwright.sizing.scaling import is_per_choice, reason_of
from boltwright.sizing.screening import Candidate
from boltwright.units.display import INPUT_DIGITS, show

_DIGITS, _SCALED_DIGITS = 10, 4
_SOURCE = "Found by sizing"


@frozen
class Design:
    candidate: Candidate
    draft: Draft
    calculation: Calculation
    reasons: Mapping[str, str]  # for each value that was scaled

    @classmethod
    def of(cls, candidate: Candidate, today: Calculation, draft: Draft) -> "Design":
        """Raises InputError where the design is impossible."""
        values, draft = today.scope.values, draft.copy()
        texts: dict[str, str | None] = {value.key: None for value in candidate.consequences.dropped}
        texts |= {key: _written(values[key], number) for key, number in candidate.settings.items()}
        scalings, moved = today.case.procedure.sizing.scale, candidate.consequences
        reasons = {each.key: reason_of(each, scalings[each.rule.name], today) for each in moved.scaled}
        reasons |= {each.key: reason_of(each, None, today) for each in moved.proportional}
        reasons = {key: reason for key, reason in reasons.items() if key in candidate.settings}
        for key, text in with_designations(texts, today, draft).items():
            value, number = values[key], candidate.settings.get(key)
            if key in reasons and number is not None and not (value.given and value.given.implied_by):
                entry = _scaled_entry(value, number, reasons[key], today)
                draft.put(key, today.case, partial(_with_title, entry=entry))
            else:
                draft.put(key, today.case, partial(_restated, text=text))
        return cls(candidate, draft, calculate(draft.case()), reasons)

    @cached_property
    def ranges(self) -> RangeSearch | None:
        return (
            Audit(self.calculation).ranges if any(each.range for each in self.calculation.case.given.values()) else None
        )

    def next_revision(self) -> Draft:
        """What people said of the old design does not go with it."""
        data = {
            key: each for key, each in self.draft.data.items() if key not in ("attestations", "waivers", "reported")
        }
        stated, own = self.draft.stated().get("document", {}), data.get("document") or {}
        # A title block that was dropped whole stays dropped.
        document = dict.fromkeys(self.draft.inherited()["document"], "null") if isinstance(own, str) else dict(own)
        document["revision"] = _after(stated.get("revision", "A"))
        if "date" in stated:
            document["date"] = datetime.date.today().isoformat()
        return replace(self.draft, data=data | {"document": document})


def _written(value: Value, number: float) -> str:
    return word_of(number) if value.rule.kind == "choice" else str(show(number, value.rule.unit, _DIGITS))


def _scaled_entry(value: Value, number: float, reason: str, today: Calculation) -> dict[str, object]:
    """Its range, or its value for each end of the temperatures, goes with it."""
    assert value.given
    factor, unit = number / value.at(0), value.rule.unit
    source = f"Scaled by sizing from {show(value.at(0), unit, INPUT_DIGITS)}; it {reason}"
    entry: dict[str, object] = {"value": _written(value, number)}
    if is_per_choice(value):
        ends = next(each for each in today.scope.values.values() if each.rule.every_if_given and each.given)
        rows = {
            word_of(code): int(np.argmax(ends.data == code)) for code in dict.fromkeys(np.ravel(ends.data).tolist())
        }
        entry = {choice: str(show(value.at(row) * factor, unit, _SCALED_DIGITS)) for choice, row in rows.items()}
        source = f"Scaled by sizing by a factor of {factor:.4g}; it {reason}"
    elif value.given.range:
        bounds = value.rule.bounds
        limits = np.clip(
            np.sort(factor * np.array(value.given.range)), bounds.get("min", -np.inf), bounds.get("max", np.inf)
        )
        entry["range"] = [_written(value, each) for each in limits]
    return entry | {"source": source, "basis": "specified" if value.rule.specified else "assumed"}


def _with_title(old: object, entry: dict[str, object]) -> object:
    return entry | ({"title": old["title"]} if isinstance(old, dict) and "title" in old else {})


def _restated(old: object, text: str | None) -> object:
    """A source and a range were those of the old value."""
    if text is None or not isinstance(old, dict):
        return text
    return _with_title(old, {"value": text, "source": _SOURCE})


def _after(revision: str) -> str:
    """B after A, AA after Z, 1.10 after 1.09."""
    if number := re.fullmatch(r"(.*?)([0-9]+)", revision):
        return f"{number[1]}{int(number[2]) + 1:0{len(number[2])}}"
    if letter := re.fullmatch(r"(.*)([A-Ya-y])", revision):
        return letter[1] + chr(ord(letter[2]) + 1)
    return "AA" if revision == "Z" else f"{revision}.1"
