"""The part of a formula's condition that tells a checker something."""

from boltwright.engine.values import Scope, Value
from boltwright.formula.compiled import Formula
from boltwright.formula.tree import COMPARISONS, IsGiven, Name, Number, Operation, Word, walk


def telling_terms(value: Value, scope: Scope, row: int) -> list[Formula]:
    """Limits on numbers, and what chooses between several formulas. Not what is merely given, or merely there."""
    branch = value.branch(row)
    if branch is None or branch.when is None:
        return []
    chooses = not branch.lookup and len(value.rule.branches) > 1
    formulas = [each for each in value.rule.branches if each.formula and isinstance(each.formula.tree, Operation)]

    def telling(term: Formula) -> list[Formula]:
        tree = term.tree
        if isinstance(tree, Operation) and tree.operator == "and":
            return [each for part in term.terms for each in telling(part)]
        if isinstance(tree, Operation) and tree.operator == "or":
            return telling(next(part for part in term.terms if scope.result(part, value.item, row) == 1))
        if any(isinstance(node, IsGiven) for node in walk(tree)):
            return []
        if isinstance(tree, Operation) and tree.operator in COMPARISONS:
            if any(isinstance(side, Word) for side in tree.operands):
                return [term] if chooses and tree.operator == "==" else []
            return [] if any(isinstance(side, Number) and side.value == 0 for side in tree.operands) else [term]
        return [term] if len(formulas) > 1 and isinstance(tree, Name) else []

    return telling(branch.when)
