"""What the workshop needs to know of a joint, from the symbols that its procedure names under `assembly`."""

import numpy as np
from markupsafe import Markup

from boltwright.case.model import Case
from boltwright.engine.calculation import Calculation
from boltwright.engine.one_joint import is_specified
from boltwright.engine.values import Value
from boltwright.formula.words import word_of
from boltwright.frozen import frozen
from boltwright.language.speaking import of_rule
from boltwright.report.views.inputs import span_html, symbol_html
from boltwright.report.wording.inline import number_html
from boltwright.report.wording.readings import Readings
from boltwright.report.wording.settings import setting, specified_html


@frozen
class Stated:
    title: str
    symbol: Markup  # empty for what is not a number
    value: Markup
    is_described: bool  # a choice that is spelt out, and so needs no title


@frozen
class Assembly:
    bolt: Markup
    count: Markup
    torque: Markup
    is_guide: bool  # the method does not control the torque
    differs: bool  # the rows have different torques, so none can be given
    plus_minus: Markup  # a tolerance that is a torque
    tolerance: Stated | None  # any other, such as a tightening factor
    method: list[Stated]
    friction: list[Stated]
    friction_sources: list[str]  # which often name the lubricant


def assembly_of(calculation: Calculation, units: str) -> Assembly:
    readings, case = Readings(calculation.scope, calculation.row, units), calculation.case

    def known(role: str) -> list[Value]:
        values = (calculation.scope.values[name] for name in case.procedure.assembly.get(role, ()))
        return [each for each in values if readings.has(each)]

    def stated(value: Value) -> Stated:
        is_described = value.rule.kind == "choice" and bool(value.rule.choices.get(word_of(value.at(readings.row))))
        shown = specified_html(calculation, value, units)
        return Stated(of_rule(value.rule.title), symbol_html(value, readings), shown, is_described)

    count, torque, tolerance = (next(iter(known(role)), None) for role in ("count", "torque", "tolerance"))
    differs = bool(torque and len(readings.extremes(torque)) > 1)
    is_torque = bool(torque and tolerance and torque.rule.unit.dimension == tolerance.rule.unit.dimension)
    return Assembly(
        bolt=_bolt(known("bolt"), readings),
        count=span_html(count, readings) if count else Markup(_counted_bolts(case) or ""),
        torque=number_html(setting(calculation, torque, units).shown) if torque and not differs else Markup(),
        is_guide=bool(torque and torque.rule.specified and not np.all(is_specified(calculation.scope, torque) == 1)),
        differs=differs,
        plus_minus=specified_html(calculation, tolerance, units) if tolerance and is_torque else Markup(),
        tolerance=stated(tolerance) if tolerance and not is_torque else None,
        method=list(map(stated, known("method"))),
        friction=list(map(stated, known("friction"))),
        friction_sources=list(dict.fromkeys(v.given.source for v in known("friction") if v.given and v.given.source)),
    )


def _bolt(values: list[Value], readings: Readings) -> Markup:
    """Its designation, or else what is stated in its place, such as a diameter and a class."""
    named = [each for each in values if each.rule.kind == "designation"][:1] or values
    parts = ((symbol_html(each, readings), span_html(each, readings)) for each in named)
    return Markup(" · ").join(Markup("\u00a0=\u00a0").join(filter(None, each)) for each in parts)


def _counted_bolts(case: Case) -> int:
    if case.pattern:
        return len(case.pattern.ids)
    return len(set(case.rows.origins.elements)) if case.rows and case.rows.origins else 0
