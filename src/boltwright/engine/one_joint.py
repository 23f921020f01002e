"""What goes on the drawing is one value: finds where the rows of one joint disagree on it."""

from collections.abc import Iterator
from typing import Any

import numpy as np

from boltwright.engine.values import Scope, Value
from boltwright.formula.arithmetic import TRUE, Data
from boltwright.frozen import frozen
from boltwright.language.phrases import Figures, joined, phrase
from boltwright.units.display import show

_ALIKE = 1e-9


@frozen
class Disagreement:
    value: Value
    least: int  # rows
    greatest: int
    within_a_joint: bool  # or only between rows that state other hardware

    def span(self, scope: Scope) -> str:
        assert scope.case.rows
        ids, unit = scope.case.rows.ids, self.value.rule.unit
        least, greatest = (
            joined(" ", (Figures(show(self.value.at(row), unit)), f"({ids[row]})"))
            for row in (self.least, self.greatest)
        )
        return phrase("{least} to {greatest}", least=least, greatest=greatest)


def is_specified(scope: Scope, value: Value) -> Data:
    """In each row, whether the value goes on the drawing."""
    specified = value.rule.specified
    assert specified
    return scope.run(specified.when) if specified.when else TRUE


def disagreements(scope: Scope) -> Iterator[Disagreement]:
    for value in scope.values.values():
        if not (value.rule.specified and value.data.ndim):
            continue
        data: Any = value.data
        rows = np.flatnonzero((is_specified(scope, value) == 1) & ~np.isnan(data))
        if not rows.size or _are_alike(data[rows].min(), data[rows].max()):
            continue
        keys = [np.asarray(scope.values[name].data) for name in value.rule.specified.for_each]
        if any(np.array_equal(data, each) for each in keys):
            continue  # it only records what each row states
        hardware = [np.nan_to_num(each[rows]) for each in keys if each.ndim]
        joints = np.unique(hardware, axis=1, return_inverse=True)[1].ravel() if hardware else np.zeros(rows.size, int)
        least, greatest = np.full(joints.max() + 1, np.inf), np.full(joints.max() + 1, -np.inf)
        np.minimum.at(least, joints, data[rows])
        np.maximum.at(greatest, joints, data[rows])
        at_odds = np.flatnonzero(~_are_alike(least, greatest))
        rows = rows[joints == at_odds[0]] if at_odds.size else rows
        numbers = data[rows]
        yield Disagreement(value, int(rows[numbers.argmin()]), int(rows[numbers.argmax()]), bool(at_odds.size))


def _are_alike(least: Any, greatest: Any) -> Any:
    return greatest - least <= _ALIKE * np.abs(greatest)
