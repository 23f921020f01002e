"""The numbers that the workshop sets, to three digits, and never rounded to where a check stops holding."""

from dataclasses import replace
from decimal import ROUND_CEILING, ROUND_FLOOR, ROUND_HALF_EVEN, Decimal

import numpy as np
from markupsafe import Markup, escape

from boltwright.engine.calculation import Calculation, decided
from boltwright.engine.quantities import compute_all
from boltwright.engine.specified import held_values
from boltwright.engine.values import Value
from boltwright.frozen import frozen
from boltwright.language.speaking import _
from boltwright.report.wording.inline import number_html
from boltwright.report.wording.readings import Readings
from boltwright.rulebook.given import Given
from boltwright.units.dimension import FORCE
from boltwright.units.display import INPUT_DIGITS, RESULT_DIGITS, Shown, show, show_number

DIGITS = 3
_ALL_DIGITS = 12
_MOST_LISTED = 8


@frozen
class Setting:
    shown: Shown
    rounded_from: Shown | None = None  # where the derivation reads otherwise
    is_checked: bool = False  # the checks were run again at the number shown


def setting(calculation: Calculation, value: Value, units: str) -> Setting:
    """A stated value is what was verified, and stays. A computed one is the most that the bolt may get."""
    readings = Readings(calculation.scope, calculation.row, units)
    if _is_stated(value):
        return Setting(readings.number(value))
    known = calculation.kept.setdefault(Setting, {})
    if (value.key, units) not in known:
        known[value.key, units] = _rounded_down(calculation, value, readings)
    found: Setting = known[value.key, units]
    return found


def settings(calculation: Calculation, units: str) -> dict[str, Setting]:
    """Of the torques and preloads of the specification that are the same in every row."""
    readings, roles = Readings(calculation.scope, calculation.row, units), calculation.case.procedure.assembly
    values = (calculation.scope.values[name] for role in ("torque", "method") for name in roles.get(role, ()))
    return {
        each.key: setting(calculation, each, units)
        for each in values
        if each.rule.kind == "number" and each.rule.unit.terms and readings.has(each)
        if len(readings.extremes(each)) == 1
    }


def specified_number(calculation: Calculation, value: Value, readings: Readings) -> Shown:
    """Sizes keep the digits of the derivation: they are least values, or go into a model."""
    if found := settings(calculation, readings.units).get(value.key):
        return found.shown
    torques = calculation.case.procedure.assembly.get("torque", [])
    is_load = bool(torques) and value.rule.unit.dimension in (FORCE, calculation.case.rules[torques[0]].unit.dimension)
    # A setting that differs between the rows is not checked again, and so not rounded.
    if not is_load or _is_stated(value) or value.rule.specified or value.key in torques:
        return readings.number(value)
    return _to_digits(show(value.at(readings.row), value.rule.unit, _ALL_DIGITS, readings.units), DIGITS)


def specified_html(calculation: Calculation, value: Value, units: str, with_rows: bool = False) -> Markup:
    """From the least to the greatest of all rows."""
    readings = Readings(calculation.scope, calculation.row, units)
    ends = readings.extremes(value)
    if words := readings.words(value):
        return escape(words if len(ends) == 1 else _("differs between the load cases"))
    numbers = [number_html(specified_number(calculation, value, end)) for end in ends]
    if len(ends) == 1:
        return numbers[0]
    if with_rows and value.rule.specified and calculation.row_count <= _MOST_LISTED:
        every = (replace(readings, row=row) for row in range(calculation.row_count))
        return _row_by_row(value, [each for each in every if each.has(value)])
    least, greatest = (each + (f" ({end.row_id})" * with_rows) for each, end in zip(numbers, ends, strict=True))
    return Markup(_("{least} to {greatest}", least=least, greatest=greatest))


def _row_by_row(value: Value, rows: list[Readings]) -> Markup:
    """Such rows are different joints, and a span would not tell the workshop what each gets."""
    names: dict[Markup, list[str]] = {}
    for each in rows:
        names.setdefault(number_html(each.number(value)), []).append(each.row_id)
    return Markup("; ").join(number + f" ({', '.join(ids)})" for number, ids in names.items())


def _is_stated(value: Value) -> bool:
    return bool(value.given and not value.given.formula and not value.given.distributed)


def _rounded_down(calculation: Calculation, value: Value, readings: Readings) -> Setting:
    exact = show(value.at(readings.row), value.rule.unit, _ALL_DIGITS, readings.units)
    derived = _to_digits(exact, RESULT_DIGITS)
    # From the derivation's digits, so that its 312.0 does not become 311.
    tries = [_to_digits(derived, DIGITS, ROUND_FLOOR)]
    is_checked = bool(calculation.outcomes) and any(each is value for each in held_values(calculation))
    if is_checked:
        ways = (ROUND_FLOOR, ROUND_CEILING)
        tries += [_to_digits(exact, DIGITS, ROUND_FLOOR)]
        tries += [_to_digits(exact, digits, way) for digits in range(DIGITS + 1, INPUT_DIGITS + 1) for way in ways]
    holding = (each for each in tries if not is_checked or each == exact or _holds_at(calculation, value, each))
    shown = next(holding, exact)
    return Setting(shown, derived if shown.number <= derived.number * (1 - 1e-4) else None, is_checked)


def _to_digits(exact: Shown, digits: int, way: str = ROUND_HALF_EVEN) -> Shown:
    """1234 reads 1230."""
    number = Decimal(f"{exact.digits}e{exact.exponent}")
    rounded = number.quantize(Decimal(1).scaleb(number.adjusted() - digits + 1), way)
    if rounded == number or not -3 <= rounded.adjusted() < 7:
        return show_number(float(rounded), exact.unit, digits)
    return Shown(f"{rounded:f}", 0, exact.unit)  # its last zeros are digits


def _holds_at(calculation: Calculation, value: Value, shown: Shown) -> bool:
    """Whether no check is worse off for it: less torque is less preload, which slipping and opening feel."""
    assert value.rule.specified
    case, replaced = calculation.case, value.rule.specified.instead_of
    given = {key: each for key, each in case.given.items() if key not in replaced}
    given[value.key] = Given(value.rule.location, np.float64(shown.number * shown.unit.factor + shown.unit.zero_point))
    again = decided(compute_all(replace(case, given=given)))
    return all(
        each.status in ("pass", "not_applicable", calculation.outcomes[name].status)
        for name, each in again.outcomes.items()
    )
