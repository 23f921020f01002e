"""A checked formula with its code, small enough to cache so that a run need not import SymPy."""

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import field
from functools import cache, cached_property
from typing import Any

import numpy as np

from boltwright.formula.arithmetic import NAN, Arithmetic, Data
from boltwright.formula.dimensions import Signature, list_of
from boltwright.formula.tree import (
    COMPARISONS,
    LOGIC,
    Aggregate,
    IsGiven,
    Name,
    Number,
    Operation,
    Tree,
    Word,
    meaning,
    names_in,
    walk,
)
from boltwright.frozen import frozen

Leaf = Name | IsGiven | Word | Aggregate
LEAF_CODE = "lambda safe, x0: x0"


@frozen
class Selection:
    """An aggregate over those items of a list that meet a condition."""

    over: str
    term: "Formula"
    condition: "Formula"


@frozen
class Formula:
    tree: Tree
    leaves: tuple[Leaf, ...]  # the arguments of `code`
    code: str
    bodies: Mapping[Aggregate, tuple[str, "Formula"]]  # each aggregate's list and what it takes of every item
    terms: tuple["Formula", ...]  # of an `and`, `or` or `not`
    selections: Mapping[Aggregate, Selection] = field(default_factory=dict)

    @cached_property
    def names(self) -> list[str]:
        """Every symbol and list that must be known first."""
        inner = [name for over, body in self.bodies.values() for name in (over, *body.names) if name]
        for each in self.selections.values():
            inner += [each.over, *each.term.names, *each.condition.names]
        return list(dict.fromkeys([*names_in(self.tree), *inner]))

    @cached_property
    def asks_for(self) -> set[str]:
        """The symbols in `given(...)`."""
        return {node.name for node in walk(self.tree) if isinstance(node, IsGiven)}

    @cached_property
    def meaning(self) -> object:
        return meaning(self.tree)

    @cached_property
    def named_leaves(self) -> tuple[tuple[str, Leaf], ...]:
        """Each leaf with its symbol's name, or with nothing if it is more than a symbol."""
        return tuple((leaf.name if isinstance(leaf, Name) else "", leaf) for leaf in self.leaves)

    @cached_property
    def only_compares(self) -> bool:
        """So that on single numbers, nothing in it can make NumPy warn."""
        nodes = walk(self.tree, into_aggregates=False)
        return all(node.operator in (*LOGIC, *COMPARISONS) for node in nodes if isinstance(node, Operation))

    def run(self, arithmetic: Arithmetic, values: Sequence[Data]) -> Data:
        """NumPy's warnings are the caller's to silence."""
        if self.code == LEAF_CODE and not values[0].ndim and math.isfinite(values[0]):
            return values[0]
        for value in () if self.terms else values:
            if not value.ndim and value != value:
                return NAN  # in every row, so there is nothing to compute
        result: Data = function_of(self.code)(arithmetic, *values)
        if type(result) is np.float64 and not math.isinf(result):
            return result
        result = arithmetic.finite(result)
        return result if isinstance(result, np.ndarray) and result.ndim else np.float64(result)


def compile_formula(tree: Tree, symbols: Mapping[str, Signature]) -> Formula:
    found = (node for node in walk(tree, into_aggregates=False) if isinstance(node, Leaf))
    leaves = tuple(dict.fromkeys(found))
    aggregates = [leaf for leaf in leaves if isinstance(leaf, Aggregate)]
    bodies = {
        each: (list_of(each, symbols), compile_formula(each.body, symbols)) for each in aggregates if not each.selection
    }
    selections = {
        each: Selection(list_of(each, symbols), *(compile_formula(part, symbols) for part in each.selection))
        for each in aggregates
        if each.selection
    }
    # Which items count may differ from row to row, so like a total it has no list to be written out over.
    bodies |= {
        each: ("", Formula(each, (each,), LEAF_CODE, {}, (), {each: chosen})) for each, chosen in selections.items()
    }
    terms = tree.operands if isinstance(tree, Operation) and tree.operator in LOGIC else ()
    return Formula(
        tree, leaves, _code(tree, leaves), bodies, tuple(compile_formula(term, symbols) for term in terms), selections
    )


def _code(tree: Tree, leaves: tuple[Leaf, ...]) -> str:
    if isinstance(tree, Number):
        return f"lambda safe: {tree.value!r}"
    if isinstance(tree, Leaf):
        return LEAF_CODE
    from boltwright.formula.symbolic import array_code

    return array_code(tree, leaves)


@cache
def function_of(code: str) -> Callable[..., Any]:
    function: Callable[..., Any] = eval(code, {"__builtins__": {}})  # printed from a SymPy expression, never read
    return function
