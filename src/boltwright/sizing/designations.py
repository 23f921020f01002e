"""Writes a design's values into the designations that state them."""

from collections.abc import Mapping

from boltwright.case.draft import Draft, place_of
from boltwright.engine.calculation import Calculation
from boltwright.formula.words import word_of
from boltwright.joints.designation import write_bolt
from boltwright.joints.fittings import without_size
from boltwright.joints.sizes import millimetres
from boltwright.rulebook.designations import read_designation, unified_pitches
from boltwright.rulebook.model import Rule


def with_designations(texts: Mapping[str, str | None], today: Calculation, draft: Draft) -> dict[str, str | None]:
    """What a designation states is changed there. None drops a value."""
    values, procedure, changed = today.scope.values, today.case.procedure, dict(texts)
    for rule in (rule for rule in procedure.rules.values() if rule.reader and rule.name in today.case.given):
        key = f"{rule.name}.{rule.shorthand}" if rule.shorthand else rule.name
        if not (text := _written(rule, today, draft)) or key in texts:
            continue
        reading = read_designation(text, rule, procedure)
        own = {name: changed.pop(name) for name in texts if (given := values[name].given) and given.implied_by == key}
        if own and reading.is_inch and "d" in own and not own.get("P"):
            series = own.get("thread_series") or reading.inputs.get("thread_series", "")
            pitch = unified_pitches(millimetres(own["d"] or ""), procedure).get(series)
            own["P"] = f"{pitch} mm" if pitch else None
        can_say = rule.reader == "bolt" and all(name in reading.spans or name == "P" for name in own)
        if own and can_say and (new := write_bolt(reading, own)):
            changed[key] = new
        elif own:  # its parts take its place
            parts = {name: each for name, each in reading.inputs.items() if name not in texts} | own
            changed |= {key: None} | {name: each for name, each in parts.items() if each is not None}
        elif reading.bolt_size and "d" in texts:
            changed[key] = without_size(reading)
    return changed


def _written(rule: Rule, today: Calculation, draft: Draft) -> str:
    if rule.kind == "designation":
        return word_of(today.scope.values[rule.name].at(0))
    entry: object = draft.stated()
    for step in (*place_of(rule.name, today.case), rule.shorthand, "value"):
        entry = entry.get(step) if isinstance(entry, dict) else entry
    return entry if isinstance(entry, str) else ""
