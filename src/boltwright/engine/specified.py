"""Restates a case as the workshop gets it, so that the world can be varied around what is on the drawing."""

from dataclasses import replace

import numpy as np

from boltwright.engine.calculation import Calculation, decided
from boltwright.engine.one_joint import is_specified
from boltwright.engine.quantities import compute_all
from boltwright.engine.values import Value
from boltwright.language.composing import stored_with_rows
from boltwright.language.phrases import phrase
from boltwright.rulebook.given import Given


def held_values(calculation: Calculation) -> list[Value]:
    """The values that go on the drawing."""
    scope = calculation.scope
    return [
        value
        for value in scope.values.values()
        if value.rule.specified and np.all(is_specified(scope, value) == 1) and not np.isnan(value.data).any()
    ]


def as_specified(calculation: Calculation) -> Calculation:
    """With those values stated as numbers, in place of the inputs that chose them."""
    case, held = calculation.case, held_values(calculation)
    replaced = {name for value in held if value.rule.specified for name in value.rule.specified.instead_of}
    fixed = {value.key: _fixed(value) for value in held if not value.given or value.given.formula}
    if not fixed and replaced.isdisjoint(case.given):
        return calculation
    given = {key: each for key, each in case.given.items() if key not in replaced} | fixed
    return decided(compute_all(replace(case, given=given)))


def _fixed(value: Value) -> Given:
    is_one = not value.data.ndim or bool(np.all(value.data == value.at(0)))
    given = value.given or Given(value.rule.location, source=phrase("The specification"), basis="specified")
    data = np.float64(value.at(0)) if is_one else value.data
    return replace(
        given, data=data, formula=None, column="" if is_one else stored_with_rows(phrase("Each load case's own"))
    )
