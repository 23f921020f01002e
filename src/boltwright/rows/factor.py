"""Multiplies the working loads of all rows by the `factor` of `loads`."""

from dataclasses import replace

from boltwright.errors import Invalid
from boltwright.files.yaml_nodes import Node, as_text
from boltwright.language.composing import stored_with_rows
from boltwright.language.phrases import Figures, phrase
from boltwright.rows.model import Inputs, InputsT
from boltwright.rulebook.model import Rule
from boltwright.units.dimension import FORCE, LENGTH
from boltwright.units.quantity import read_quantity
from boltwright.units.unit import NO_UNIT

_FORCE_OR_MOMENT = (FORCE, FORCE * LENGTH)


def with_factor(case: InputsT, node: Node) -> InputsT:
    assert case.rows
    factor = read_quantity(as_text(node), NO_UNIT)
    if factor <= 0:
        raise Invalid("it must be above 0", "Reverse a column with 'sign: -1' in its mapping.")
    if case.procedure.working_loads == ():
        cause = f"the results that '{case.procedure.name}' takes do not grow in proportion to the loads"
        raise Invalid(cause, "Put the factor into the model.")
    loads = {key: each for key, each in case.given.items() if key in case.rules and _is_load(case, case.rules[key])}
    columns = {
        key: replace(
            each,
            data=factor * each.data,
            column=phrase("{column}, times {factor}", column=each.column, factor=Figures(f"{factor:g}")),
        )
        for key, each in loads.items()
        if each.column and each.data is not None
    }
    joint_loads = {name: factor * data for name, data in case.rows.joint_loads.items()}
    if not (columns or joint_loads):
        raise Invalid("no column is a working load")
    single = [key for key, each in loads.items() if not each.column and key in case.procedure.rules and each.data != 0]
    single = [key for key in single if not _reads_any(case, key, set(columns))]
    values = {
        "factor": Figures(f"{factor:g}"),
        "loads": ", ".join([*joint_loads, *columns]),
        "others": ", ".join(single),
    }
    remark = stored_with_rows(
        phrase("The factor {factor} multiplies {loads} in every load case, but not {others} under 'inputs'.", **values)
        if single
        else phrase("The factor {factor} multiplies {loads} in every load case.", **values)
    )
    rows = replace(case.rows, joint_loads=joint_loads, factor=factor)
    return replace(case, given={**case.given, **columns}, rows=rows, remarks=(*case.remarks, remark))


def _is_load(case: Inputs, rule: Rule) -> bool:
    if rule.name not in case.procedure.rules:
        return rule.unit.dimension in (*_FORCE_OR_MOMENT, FORCE * LENGTH**-1, FORCE * LENGTH**-2)
    if case.procedure.working_loads is None:
        return rule.is_input and rule.unit.dimension in _FORCE_OR_MOMENT
    return rule.name in case.procedure.working_loads


def _reads_any(case: Inputs, key: str, names: set[str]) -> bool:
    pending, seen = [key], {key}
    while pending:
        given = case.given.get(pending.pop())
        read = set(given.formula.names) - seen if given and given.formula else set()
        pending += read
        seen |= read
    return not seen.isdisjoint(names)
