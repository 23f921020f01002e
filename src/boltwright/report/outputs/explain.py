"""The derivation of one value or check, down to the inputs, as text."""

from boltwright.engine.calculation import Calculation
from boltwright.engine.checks import Outcome, check_uses
from boltwright.engine.trace import Trace
from boltwright.engine.values import Value, in_row
from boltwright.errors import InputError, Location, quoted, suggest
from boltwright.formula.plain_text import plain_text
from boltwright.formula.tree import Number, Word
from boltwright.report.wording.headline import STATUS_WORDS
from boltwright.report.wording.origin import origin_of
from boltwright.report.wording.provenance import provenance
from boltwright.report.wording.readings import Readings

_DEEPEST_INDENT = 24


def explain(calculation: Calculation, name: str, units: str, row_id: str | None) -> str:
    scope, outcome = calculation.scope, calculation.outcomes.get(name)
    row = outcome.row if outcome else calculation.row
    if row_id is not None:
        ids = calculation.case.rows.ids if calculation.case.rows else []
        if row_id not in ids:
            raise InputError.at(Location("--row"), f"there is no row {quoted(row_id)}", suggest(row_id, ids[:1000]))
        row = ids.index(row_id)
    readings = Readings(scope, row, units)
    trace = Trace(scope, readings.row)
    if outcome:
        lines, pending = _check_lines(outcome, readings), [(1, value) for value in check_uses(trace, outcome.check)]
    else:
        lines, pending = [], [(0, value) for value in scope.values.values() if name in (value.key, value.rule.name)]
    if not lines and not pending:
        remedy = suggest(name, [*scope.values, *calculation.outcomes], "'boltwright rules show' lists them.")
        raise InputError.at(
            Location(calculation.case.location.file), f"there is no symbol or check {quoted(name)}", remedy
        )
    pending.reverse()
    seen = set()
    while pending:
        depth, value = pending.pop()
        if value.key not in seen and (value.rule.kind not in ("list", "group") or not readings.has(value) or not depth):
            seen.add(value.key)
            lines += ["  " * min(depth, _DEEPEST_INDENT) + line for line in _value_lines(value, readings, trace)]
            pending += [(depth + 1, each) for each in reversed(trace.uses(value))]
    origin = origin_of(calculation, row)
    heading = f"Row {readings.row_id}" + (f": {origin.file.name}, {origin}" if origin else "")
    return "\n".join([*([heading] if calculation.case.rows else []), *lines, ""])


def _check_lines(outcome: Outcome, readings: Readings) -> list[str]:
    check = outcome.check
    lines = [
        f"{check.id}: {STATUS_WORDS[outcome.status_at(readings.row)]}  {check.title}  [{check.reference}]".removesuffix(
            "  []"
        )
    ]
    if outcome.status_at(readings.row) == "not_applicable":
        return [*lines, f"  | {check.reason}"]
    lines += [f"  | requires {plain_text(check.require.tree)}"] if check.require else []
    sides = readings.sides(outcome)
    return lines + (
        [f"  | {sides.value} {sides.relation} {sides.limit}"] if sides else [f"  | {g}" for g in outcome.gaps]
    )


def _value_lines(value: Value, readings: Readings, trace: Trace) -> list[str]:
    known, branch = provenance(value, readings), value.branch(readings.row)
    origin = ", ".join(filter(None, [value.origin(readings.row) if readings.has(value) else "", known.source]))
    origin += f", from {known.base}" * bool(known.base)
    lines = [f"{value.key} = {readings.text(value)}  {value.rule.title}" + (f"  [{origin}]" if origin else "")]
    details = []
    if branch and branch.when:
        details.append(f"where {plain_text(branch.when.tree)}")
    if branch and branch.formula and not isinstance(branch.formula.tree, Number | Word):
        details.append(f"= {plain_text(branch.formula.tree)}")
        if readings.words(value) is None:
            details.append(f"= {plain_text(readings.with_numbers(branch.formula, value.item))}")
    if known.unconfirmed:
        details.append(f"unconfirmed: {known.unconfirmed}")
    if value.rule.when and in_row(value.applies, readings.row) == 0:
        details.append(f"defined only where {plain_text(value.rule.when.tree)}")
    elif not readings.has(value):
        details += [gap.cause for gap in trace.own_gaps(value)]
    return lines + [f"  | {detail}" for detail in details]
