"""What the joint is, for page 1: its parts, loads and temperatures, as its procedure names them under `describe`."""

import math
import re
from collections.abc import Iterable, Sequence
from decimal import Decimal
from itertools import groupby

import numpy as np
from markupsafe import Markup, escape

from boltwright.engine.calculation import Calculation
from boltwright.engine.trace import Trace
from boltwright.engine.values import Value
from boltwright.formula.tree import Name
from boltwright.frozen import frozen
from boltwright.language.speaking import _, between_numbers, of_rule, said
from boltwright.report.figures import Drawing, joint_figures
from boltwright.report.wording.inline import number_html
from boltwright.report.wording.readings import Readings
from boltwright.units.display import INPUT_DIGITS, RESULT_DIGITS, show, show_number
from boltwright.units.unit import Unit, parse_unit

_MOST_OWN, _MOST_STATED, _MOST_ITEMS = 5, 12, 6
_LONGEST_LEAD = 420  # characters


@frozen
class Fact:
    title: str
    symbol: Markup
    value: Markup


@frozen
class LoadSource:
    count: int  # of load cases
    file: str  # empty where they stand in the case
    cited: str
    taken: str  # of a solver's file: elements, subcases, units and axis


@frozen
class JointView:
    lead: Markup  # the description's first paragraph
    lead_is_all: bool
    section: Drawing | None
    plan: Drawing | None  # of a pattern
    is_described: bool  # by its procedure; if not, `parts` are the inputs that the case states
    parts: list[Fact]
    more_parts: int  # that there is no room for
    pattern_loads: list[Fact]
    loads: list[Fact]
    source: LoadSource | None
    temperatures: list[Fact]
    has_one_temperature: bool


def joint_view(
    calculation: Calculation, readings: Readings, description: Markup, limiting_row: int | None = None
) -> JointView:
    parts, loads, temperatures = _described_values(calculation, readings)
    is_described = bool(calculation.case.procedure.describe)
    facts = _part_facts(calculation, parts, readings)
    shown = facts if is_described else facts[:_MOST_STATED]
    lead, figures = _lead(description), joint_figures(readings, limiting_row)
    plan = figures.pop() if calculation.case.distribution and figures else None
    return JointView(
        lead=lead,
        lead_is_all=description.strip() == f"<p>{lead}</p>",
        section=figures[0] if figures else None,
        plan=plan,
        is_described=is_described,
        parts=shown,
        more_parts=len(facts) - len(shown),
        pattern_loads=_pattern_loads(calculation, readings.units),
        loads=[_fact(each, readings) for each in loads],
        source=_source(calculation),
        temperatures=[_fact(each, readings) for each in temperatures],
        has_one_temperature=len(temperatures) == 1 and bool(temperatures[0].rule.unit.zero_point),
    )


def joint_facts(calculation: Calculation, readings: Readings) -> list[Fact]:
    """Every line that describes the joint."""
    parts, *others = _described_values(calculation, readings)
    most = None if calculation.case.procedure.describe else _MOST_STATED
    lines = [*_part_facts(calculation, parts, readings)[:most], *_pattern_loads(calculation, readings.units)]
    return lines + [_fact(each, readings) for values in others for each in values]


def _described_values(calculation: Calculation, readings: Readings) -> tuple[list[Value], list[Value], list[Value]]:
    """The parts, the loads and the temperatures that have something to say."""
    scope, procedure = calculation.scope, calculation.case.procedure

    def values(names: Iterable[str]) -> list[Value]:
        every = (scope.value(name, item) for name in names for item in scope.items(scope.case.rules[name]))
        return [each for each in every if each.rule.kind not in ("list", "group") and readings.has(each)]

    def is_copy(value: Value) -> bool:
        """Of another load, such as the least load of a static joint."""
        branch = value.branch(readings.row)
        tree = branch.formula.tree if branch and branch.formula else None
        return isinstance(tree, Name) and tree.name in names.get("loads", ())

    def is_load(value: Value) -> bool:
        is_typed = _is_stated(value) and not value.data.ndim
        return is_typed or (value.origin(readings.row) != "default" and _is_not_zero(value) and not is_copy(value))

    def is_temperature(value: Value) -> bool:
        return bool(value.rule.unit.zero_point) or (_is_stated(value) and _is_not_zero(value))

    names = procedure.describe or {"loads": list(procedure.working_loads or ())}
    loads = list(filter(is_load, values(names.get("loads", ()))))
    behind = Trace(scope, readings.row).closure(loads).values()
    own = [each for each in behind if each.rule.section < 0 and _is_stated(each) and each.rule.title]
    loads = [*(each for each in own if each.given and not each.given.formula)][:_MOST_OWN] + loads
    if procedure.describe:
        parts = [each for each in values(names["parts"]) if _is_stated(each) or _is_of_designation(each)]
    else:
        elsewhere = {*procedure.summary, *(each.key for each in loads)}
        parts = [each for each in values(scope.case.rules) if _is_stated(each) and each.key not in elsewhere]
    return parts, loads, list(filter(is_temperature, values(names.get("temperatures", ()))))


def _fact(value: Value, readings: Readings) -> Fact:
    is_number = value.rule.kind in ("number", "integer")
    symbol = Markup(readings.symbol_of(value).html() if is_number and not _is_count(value) else "")
    title = value.rule.title if value.rule.section < 0 else of_rule(value.rule.title)
    return Fact(title or value.key, symbol, _span(value, readings))


def _is_stated(value: Value) -> bool:
    return bool(value.given and not value.given.implied_by and not value.given.distributed)


def _is_of_designation(value: Value) -> bool:
    """Such as the hardness in a washer's designation, which has no line of its own."""
    return bool(value.given and value.given.implied_by and "." in value.rule.name)


def _is_count(value: Value) -> bool:
    return value.rule.kind == "integer"


def _is_not_zero(value: Value) -> bool:
    return bool(np.any(np.nan_to_num(value.data)))


def _span(value: Value, readings: Readings) -> Markup:
    ends = readings.extremes(value)
    if words := readings.words(value):
        return escape(words if len(ends) == 1 else _("differs between the load cases"))
    if len(ends) == 1:
        return number_html(readings.number(value))
    return _between([value.at(end.row) for end in ends], value.rule.unit, readings.units)


def _between(ends: Sequence[float], unit: Unit, units: str) -> Markup:
    """Both ends to the same decimal place, so that the small one does not look more exact than the large."""
    shown = [show(end, unit, INPUT_DIGITS, units) for end in ends]
    places = RESULT_DIGITS - 1 - Decimal(max(abs(each.number) for each in shown)).adjusted()
    least, greatest = (number_html(show_number(round(each.number, places), each.unit)) for each in shown)
    return least if least == greatest else Markup(_("{least} to {greatest}", least=least, greatest=greatest))


def _part_facts(calculation: Calculation, parts: list[Value], readings: Readings) -> list[Fact]:
    """The fields of a group share a line, and so do those of each item of a list."""
    case, facts = calculation.case, []
    for owner, members in groupby(parts, lambda each: each.rule.name.rpartition(".")[0]):
        fields = list(members)
        if owner not in case.rules:
            facts += [_fact(each, readings) for each in fields]
            continue
        lines, is_list = [], case.rules[owner].kind == "list"
        for item in sorted({each.item or 0 for each in fields}):
            line = escape(between_numbers()).join(_field(e, readings) for e in fields if (e.item or 0) == item)
            lines.append(Markup('<span class="item">{}</span> {}').format(item + 1, line) if is_list else line)
        if len(lines) > _MOST_ITEMS:
            lines[_MOST_ITEMS - 1 :] = [escape(_("and {count} more", count=len(lines) - _MOST_ITEMS + 1))]
        facts.append(Fact(of_rule(case.rules[owner].title), Markup(), Markup("<br>").join(lines)))
    counted = {each.key for each in parts}.intersection(case.procedure.assembly.get("count", ()))
    if case.pattern and not counted:
        facts.insert(min(2, len(facts)), Fact(_("Number of bolts"), Markup(), escape(len(case.pattern.ids))))
    return facts


def _field(value: Value, readings: Readings) -> Markup:
    shown = _fact(value, readings)
    return (
        Markup('<span class="number">{} = {}</span>').format(shown.symbol, shown.value) if shown.symbol else shown.value
    )


def _pattern_loads(calculation: Calculation, units: str) -> list[Fact]:
    distribution, facts = calculation.case.distribution, []
    for name, column in distribution.loads.joint_loads.items() if distribution else ():
        if greatest := float(np.abs(column).max()):
            kind, axis = name.split("_")
            unit = parse_unit("kN" if kind == "F" else "kN*m" if greatest >= 1e7 else "N*m")
            facts.append(
                Fact(
                    _("Force") if kind == "F" else _("Moment"),
                    Markup("<i>{}</i><sub>{}</sub>").format(kind, axis),
                    _between([float(column.min()), float(column.max())], unit, units),
                )
            )
    return facts


def _source(calculation: Calculation) -> LoadSource | None:
    case = calculation.case
    rows = case.distribution.loads if case.distribution else case.rows
    if rows is None:
        return None
    origins = rows.origins
    file = origins.file.name if origins else "" if rows.file == case.location.file else rows.source
    ends = [rule for rule in case.rules.values() if not case.given.keys().isdisjoint(rule.every_if_given)]
    count = len(rows.ids) // math.prod(len(each.choices) for each in ends)  # each is checked cold and hot
    taken = said(origins.taken) if origins else ""
    return LoadSource(count, file, rows.cited, taken) if file or rows.cited or count > 1 else None


def _lead(description: Markup) -> Markup:
    first = re.match(r"\s*<p>(.*?)</p>", description, re.S)
    is_brief = first and "<img" not in first[1] and len(Markup(first[1]).striptags()) <= _LONGEST_LEAD
    return Markup(first[1] if first and is_brief and not first[1].endswith(":") else "")
