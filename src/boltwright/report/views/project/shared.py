"""What the joints of a project take from shared files: each assumption once, with the joints that rest on it."""

import posixpath
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from itertools import chain
from operator import attrgetter, itemgetter

import numpy as np
from markupsafe import Markup, escape

from boltwright.engine.calculation import Calculation
from boltwright.engine.lookup import matching_rows
from boltwright.frozen import frozen
from boltwright.language.speaking import _, decimals, of_rule, said
from boltwright.report.views.inputs import span_html, symbol_html, title_of
from boltwright.report.views.project.joint_lines import JointName
from boltwright.report.wording.inline import formula_html, number_html
from boltwright.report.wording.readings import Readings
from boltwright.rulebook.tables import Row, Table
from boltwright.units.display import INPUT_DIGITS, RESULT_DIGITS, show

_FACTOR, _UNITS = -2, -1  # in place of a line of the file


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
    """By file, in the order in which it states them. What no joint uses is left out."""
    files: dict[str, dict[tuple[int, str], SharedAssumption]] = {}
    for joint, calculation in calculations.items():
        for file, line, assumption in chain(
            _inherited(calculation, units), _from_own_rows(calculation, units), _on_load_file(calculation)
        ):
            entries = files.setdefault(_from_project(joint, file), {})
            entry = entries.setdefault((line, assumption.key), SharedAssumption(assumption))
            entry.joints += [joint] * (joint not in entry.joints[-1:])
    return {name: _with_units_joined(own) for name, own in files.items()}


def _with_units_joined(entries: dict[tuple[int, str], SharedAssumption]) -> list[SharedAssumption]:
    """A load file's columns stand in one line for each unit."""
    alike: dict[object, list[SharedAssumption]] = {}
    for place in sorted(entries, key=itemgetter(0)):
        each = entries[place].assumption
        alike.setdefault((each.value, each.source) if place[0] == _UNITS else place, []).append(entries[place])
    lines = []
    for group in alike.values():
        first = group[0].assumption
        if (_UNITS, first.key) in entries:
            title = _("Unit of {columns}", columns=", ".join(each.assumption.title for each in group))
            joints = sorted({joint for each in group for joint in each.joints}, key=attrgetter("number"))
            group = [SharedAssumption(replace(first, title=title), joints)]
        lines.append(group[0])
    return lines


def _on_load_file(calculation: Calculation) -> Iterator[tuple[str, int, Assumption]]:
    """How the joint reads its loads: with what factor, and in which units."""
    case = calculation.case
    rows = case.distribution.loads if case.distribution else case.rows
    files = [each.name for each in case.named_files if each.shares or each.solver_file]
    if not (rows and rows.source and files):
        return
    file = next((each for each in files if posixpath.basename(each.replace("\\", "/")) == rows.source), files[0])

    def entry(title: str, value: str) -> Assumption:
        return Assumption(f"{title} {value} {rows.cited}", title, Markup(), escape(value), Markup(), rows.cited, "")

    yield file, _FACTOR, entry(_("Factor on the loads"), decimals(f"{rows.factor:g}"))
    for column, unit in rows.units:
        yield file, _UNITS, entry(said(column), unit)


def _from_project(joint: JointName, name: str) -> str:
    return posixpath.normpath(posixpath.join(posixpath.dirname(joint.name), name.replace("\\", "/")))


def _inherited(calculation: Calculation, units: str) -> Iterator[tuple[str, int, Assumption]]:
    case, readings = calculation.case, Readings(calculation.scope, calculation.row, units)
    if not case.bases:
        return
    unused = {each.key for each in calculation.unused}.difference(*case.procedure.assembly.values())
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
            range=Markup(_("{least} to {greatest}", least=ends[0], greatest=ends[1]) if ends else ""),
            source=said(given.source),
            basis=given.basis,
        )
        yield base, given.location.line or 0, assumption


def _from_own_rows(calculation: Calculation, units: str) -> Iterator[tuple[str, int, Assumption]]:
    """The cells that it looks up in catalogue rows from a base or a file of their own."""
    case, scope = calculation.case, calculation.scope
    if not any(table.rows[-1].is_own for table in case.procedure.tables.values() if table.rows):
        return
    files = {str(each.path): each.name for each in case.named_files[1:]} | dict(case.bases)
    for index in calculation.differing_rows():
        for value in calculation.used(index).values():
            branch = None if value.given else value.branch(index)
            if not (branch and (lookup := branch.lookup)):
                continue
            table = case.procedure.tables[lookup.table]
            keys = {name: np.float64(scope.result(key, value.item, index)) for name, key in lookup.keys.items()}
            for row in matching_rows(table, keys):
                if row.location and row.location.file in files and lookup.column in row.cells:
                    yield files[row.location.file], row.location.line or 0, _cell(table, row, lookup.column, units)


def _cell(table: Table, row: Row, column: str, units: str) -> Assumption:
    digits = INPUT_DIGITS if units == "si" else RESULT_DIGITS

    def shown(name: str) -> Markup:
        cell, unit = row.cells[name], table.columns[name].unit
        return escape(cell) if unit is None or isinstance(cell, str) else number_html(show(cell, unit, digits, units))

    keys = Markup(", ").join(shown(name) for name in table.keys if name in row.cells)
    title = Markup("{}, {}: {}").format(of_rule(table.title), keys, column)
    return Assumption(title, title, Markup(), shown(column), Markup(), of_rule(row.source), "")
