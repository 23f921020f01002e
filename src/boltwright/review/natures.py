"""What kind of thing an input is: a count, something drawn or chosen, or something that a standard fixes."""

import re
from collections.abc import Iterator

from boltwright.engine.calculation import Calculation
from boltwright.engine.values import Scope, Value
from boltwright.formula.tree import Name, Operation, Tree, names_in, walk
from boltwright.units.dimension import FORCE, LENGTH, PURE

_GEOMETRY = {LENGTH**power for power in (1, 2, 3, 4)}
_UNSIGNED = {*_GEOMETRY, PURE, FORCE * LENGTH**-2}
_COUNTING = re.compile(r"number of\b|.*\bcount$|anzahl\b", re.IGNORECASE)


def counts(scope: Scope) -> set[str]:
    """The inputs that take whole numbers only.

    A case's own symbol counts if its `type` says so. Without one, it must be a whole number without a unit that a
    working load is divided by, or that stands for an integer input, or whose title says that it counts.
    """
    shared_by = set(_counted_by_use(scope))

    def is_count(value: Value) -> bool:
        if value.rule.kind == "integer":
            return True
        may_be = value.rule.section < 0 and value.rule.may_count and _is_written_whole(value)
        return may_be and (value.key in shared_by or bool(_COUNTING.match(value.rule.title)))

    return {key for key, value in scope.values.items() if is_count(value)}


def _is_written_whole(value: Value) -> bool:
    given, unit = value.given, value.rule.unit
    if given is None or given.formula or value.data.ndim or unit.dimension != PURE or unit.terms:
        return False
    return all(number >= 1 and number % 1 == 0 for number in (value.at(0), *(given.range or ())))


def _counted_by_use(scope: Scope) -> Iterator[str]:
    formulas = {key: each.formula.tree for key, each in scope.case.given.items() if each.formula}
    for key, tree in formulas.items():
        if isinstance(tree, Name) and scope.values[key].rule.kind == "integer":
            yield tree.name
    loads = [name for name in formulas if name in (scope.case.procedure.working_loads or ())]
    for key in loads:  # which grows by the case's own symbols that the loads are made of
        loads += [name for name in names_in(formulas[key]) if name in formulas and name not in loads]
        for node in walk(formulas[key]):
            if isinstance(node, Operation) and node.operator == "/":
                yield from _factors(node.operands[1])


def _factors(tree: Tree) -> list[str]:
    if isinstance(tree, Operation) and tree.operator == "*":
        return [name for each in tree.operands for name in _factors(each)]
    return [tree.name] if isinstance(tree, Name) else []


def stays_positive(value: Value, scope: Scope) -> bool:
    """A case's own symbol has no bounds. But a bore, a pressure or a factor does not turn negative, as a load may."""
    dimension = value.rule.unit.dimension
    if value.rule.section >= 0 or dimension not in _UNSIGNED or not value.at(0) > 0:
        return False
    fed = (
        scope.values[key].rule
        for key, each in scope.case.given.items()
        if each.formula and value.key in each.formula.names
    )
    return not any(rule.section >= 0 and rule.unit.dimension == LENGTH == dimension and not rule.bounds for rule in fed)


def needs_source(value: Value) -> bool:
    """The drawing is the source of a dimension, and a choice is its own. What replaces a formula always needs one."""
    rule = value.rule
    if value.overrides:
        return True
    if rule.needs_source is not None:
        return rule.needs_source
    return rule.kind == "number" and not (rule.unit.dimension in _GEOMETRY or rule.unit.is_angle or rule.specified)


def is_absent(value: Value, row: int) -> bool:
    """A default which only says that the joint has no such thing."""
    return value.rule.kind != "choice" and value.origin(row) == "default" and not value.data.any()


def is_fixed(value: Value, calculation: Calculation) -> bool:
    """It cannot change on its own, as a designation or a standard ties it to others."""
    scope, sizing = calculation.scope, calculation.case.procedure.sizing
    owner = scope.case.rules.get(value.rule.list_name, value.rule)
    if (value.given and value.given.implied_by) or not (value.rule.varies_alone and owner.varies_alone):
        return True
    sizes, branch = {*sizing.among, *sizing.among.values()}, value.branch(calculation.row)
    if not (branch and branch.lookup):
        # An angle that nobody stated, at the end of its range, is a shape: a flat head does not drift into a cone.
        is_shape = value.rule.unit.is_angle and not value.given and value.at(0) == value.rule.bounds.get("max")
        formulas = (given.formula for key, given in scope.case.given.items() if key in sizes and given.formula)
        return is_shape or value.key in sizes or any(value.key in each.names for each in formulas)
    keys = {name for each in branch.formulas for name in each.names}
    # A point of a curve moves with the temperature, and the ends of the curve are no property of the joint.
    is_of_a_curve = any(rule.unit.zero_point for rule in (value.rule, *(scope.case.rules[name] for name in keys)))
    if sizing.names.get("class") in keys or (is_of_a_curve and (value.rule.unit.zero_point or not value.rule.is_input)):
        return True
    dimensions = {scope.case.rules[name].unit.dimension for name in sizes}
    return not keys.isdisjoint(sizes) and (value.rule.unit.dimension in dimensions or not value.rule.is_input)
