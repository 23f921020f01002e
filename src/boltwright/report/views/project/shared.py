"""What the joints of a project take from shared files: each assumption once, with the joints that rest on it."""

import posixpath
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from operator import itemgetter

import numpy as np
from markupsafe import Markup, escape

from boltwright.engine.calculation import Calculation
from boltwright.engine.lookup import matching_rows
from boltwright.frozen import frozen
from boltwright.report.views.inputs import span_html, symbol_html, title_of
from boltwright.report.views.project.joint_lines import JointName
from boltwright.report.wording.inline import formula_html, number_html
from boltwright.report.wording.readings import Readings
from boltwright.rulebook.tables import Row, Table
from boltwright.units.display import INPUT_DIGITS, RESULT_DIGITS, show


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
        for file, line, assumption in (*_inherited(calculation, units), *_from_own_rows(calculation, units)):
            entries = files.setdefault(_from_project(joint, file), {})
            entry = entries.setdefault((line, assumption.key), SharedAssumption(assumption))
            entry.joints += [joint] * (joint not in entry.joints[-1:])
    return {name: [own[place] for place in sorted(own, key=itemgetter(0))] for name, own in files.items()}


def load_files(calculations: Mapping[JointName, Calculation]) -> dict[str, list[JointName]]:
    """Each with the joints that take loads from it."""
    files: dict[str, list[JointName]] = {}
    for joint, calculation in calculations.items():
        for name in dict.fromkeys(
            each.name for each in calculation.case.named_files if each.shares or each.solver_file
        ):
            files.setdefault(_from_project(joint, name), []).append(joint)
    return files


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
            range=Markup(" to ").join(ends),
            source=given.source,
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
    title = Markup("{}, {}: {}").format(table.title, keys, column)
    return Assumption(title, title, Markup(), shown(column), Markup(), row.source, "")
