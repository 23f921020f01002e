"""What the joints of a project take from their bases: each assumption once, with the joints that rest on it."""

import posixpath
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field

from markupsafe import Markup

from boltwright.engine.calculation import Calculation
from boltwright.frozen import frozen
from boltwright.report.chapters.input_table import span_html, symbol_html, title_of
from boltwright.report.project.joint_lines import JointName
from boltwright.report.wording.inline import formula_html, number_html
from boltwright.report.wording.readings import Readings
from boltwright.units.display import INPUT_DIGITS, show


@frozen
class Assumption:
    key: str
    title: str
    symbol: Markup
    value: Markup  # or its formula, whose result may differ from joint to joint
    range: Markup
    source: str
    basis: str


@dataclass
class SharedAssumption:
    assumption: Assumption
    joints: list[JointName] = field(default_factory=list)


def shared_assumptions(calculations: Mapping[JointName, Calculation], units: str) -> dict[str, list[SharedAssumption]]:
    """By file, in the order in which it states them. What no joint's result rests on is left out."""
    files: dict[str, dict[tuple[int, str], SharedAssumption]] = {}
    for joint, calculation in calculations.items():
        for base, line, assumption in _inherited(calculation, units):
            entries = files.setdefault(posixpath.normpath(posixpath.join(posixpath.dirname(joint.name), base)), {})
            entries.setdefault((line, assumption.key), SharedAssumption(assumption)).joints.append(joint)
    return {
        name: [entries[place] for place in sorted(entries, key=lambda place: place[0])]
        for name, entries in files.items()
    }


def _inherited(calculation: Calculation, units: str) -> Iterator[tuple[str, int, Assumption]]:
    case, readings = calculation.case, Readings(calculation.scope, calculation.row, units)
    if not case.bases:
        return
    unused = {each.key for each in calculation.unused}
    for key, given in case.given.items():
        value, base = calculation.scope.values.get(key), case.base_of(key)
        if (
            not (value and base)
            or key in unused
            or given.implied_by
            or given.column
            or value.rule.kind in ("list", "group")
        ):
            continue
        ends = [number_html(show(end, value.rule.unit, INPUT_DIGITS, units)) for end in given.range or ()]
        assumption = Assumption(
            key=key,
            title=title_of(value, readings),
            symbol=symbol_html(value, readings),
            value="= " + formula_html(given.formula.tree, readings) if given.formula else span_html(value, readings),
            range=Markup(" to ").join(ends),
            source=given.source,
            basis=given.basis,
        )
        yield base, given.location.line or 0, assumption
