"""The specification, and what stands beside the verdict: what is not assessed, and the notes."""

import re
from collections.abc import Sequence

from markupsafe import Markup

from boltwright.engine.calculation import Calculation
from boltwright.engine.one_joint import is_specified
from boltwright.frozen import frozen
from boltwright.language.phrases import worded
from boltwright.language.speaking import of_rule, said
from boltwright.report.views.derivation import Derivation
from boltwright.report.views.inputs import symbol_html
from boltwright.report.wording.inline import number_html, with_symbols
from boltwright.report.wording.notes import notes_for_readers
from boltwright.report.wording.readings import Readings
from boltwright.report.wording.settings import settings, specified_html

_ROWS_OF_OTHER_JOINTS = re.compile(r": \d+ of \d+ rows are taken\. Left out: ")


@frozen
class Entry:
    title: str
    symbol: Markup
    value: Markup
    varies: bool
    anchor: str
    is_setting: bool  # the torque that the wrench is set to


@frozen
class Rounding:
    symbol: Markup
    exact: Markup
    is_checked: bool


@frozen
class Specification:
    title: str
    entries: list[Entry]
    roundings: list[Rounding]
    is_guide: bool  # the method does not control the torque


@frozen
class Omission:
    subject: str
    reasons: list[Markup]


@frozen
class Caveats:
    omissions: list[Omission]
    notes: list[Markup]
    unusual: list[Markup]


def specification(calculation: Calculation, readings: Readings, derivations: Sequence[Derivation]) -> Specification:
    procedure, scope = calculation.case.procedure, calculation.scope
    shown = [each for each in (scope.values[name] for name in procedure.summary) if readings.has(each)]
    torques = (scope.values[name] for name in procedure.assembly.get("torque", ()))
    torque = next(filter(readings.has, torques), None)
    is_guide = bool(torque and torque.rule.specified and not (is_specified(scope, torque) == 1).all())
    found = settings(calculation, readings.units)
    return Specification(
        title=of_rule(procedure.summary_title),
        entries=[
            Entry(
                title=of_rule(each.rule.title),
                symbol=symbol_html(each, readings),
                value=specified_html(calculation, each, readings.units, with_rows=True),
                varies=len(readings.extremes(each)) > 1,
                anchor=next(filter(None, (derivation.link(each.rule.name) for derivation in derivations)), ""),
                is_setting=each is torque and not is_guide,
            )
            for each in shown
        ],
        roundings=[
            Rounding(symbol_html(value, readings), number_html(each.rounded_from), each.is_checked)
            for value in shown
            if (each := found.get(value.key)) and each.rounded_from and (value is torque or each.is_checked)
        ],
        is_guide=is_guide,
    )


def caveats(calculation: Calculation, readings: Readings, in_project: bool) -> Caveats:
    """A project accounts for the rows that a joint leaves to the others, so there the joint does not."""
    passes = calculation.verdict == "pass"
    omitting = [(each.omits, (passes and each.statement) or each.text) for each in calculation.raised if each.omits]
    notes = [
        each
        for each in notes_for_readers(calculation)
        if not each.endswith(tuple(text for _, text in omitting))
        and not (in_project and _ROWS_OF_OTHER_JOINTS.search(each))
    ]
    values = calculation.scope.values
    return Caveats(
        omissions=[
            Omission(
                said(worded(subject)),
                [with_symbols(of_rule(text), readings) for omits, text in omitting if omits == subject],
            )
            for subject in calculation.not_assessed
        ],
        notes=[with_symbols(said(each), readings) for each in notes],
        unusual=[symbol_html(values[key], readings) or Markup.escape(key) for key in calculation.notes.unusual],
    )
