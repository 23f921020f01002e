"""Tells the break-evens that lie beyond all that a procedure holds to be usual."""

from collections import defaultdict
from collections.abc import Iterator, MutableMapping, Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from boltwright.engine.plausibility import is_unusual
from boltwright.engine.values import Scope, Value
from boltwright.review.scenarios import Scenarios, is_column

Point = tuple[Value, float]  # an input, and its setting or the factor on its column
_FURTHER = (1.5, 4, 30, 1000)  # times the way from today's setting
_NEAR = 0.1  # of today's setting


def are_absurd(scenarios: Scenarios, points: Sequence[Point]) -> list[bool]:
    """A setting is absurd if it is unusual, and all beyond it are too.

    So one in a gap of the usual stays, such as a load that is suspiciously small, and so does one that is very near.
    """

    def today(value: Value) -> float:
        return 1.0 if is_column(value) else value.at(scenarios.calculation.row)

    def is_near(value: Value, setting: float) -> bool:
        return not value.rule.unit.zero_point and abs(setting - today(value)) <= _NEAR * abs(today(value))

    far = [each for each in points if not is_near(*each)]
    suspects = [each for each, unusual in zip(far, _are_unusual(scenarios, far), strict=True) if unusual]
    beyond = [(value, today(value) + times * (at - today(value))) for value, at in suspects for times in _FURTHER]
    stay_so = [all(each) for each in np.reshape(_are_unusual(scenarios, beyond), (-1, len(_FURTHER)))]
    absurd = {(value.key, at) for (value, at), stays in zip(suspects, stay_so, strict=True) if stays}
    return [(value.key, at) in absurd for value, at in points]


def _are_unusual(scenarios: Scenarios, points: Sequence[Point]) -> list[bool]:
    """The input itself, or one that the case computes from it. What is unusual today is not held against it."""
    if not points:
        return []
    today = scenarios.calculation.scope
    changes: list[dict[str, Any]] = [defaultdict(lambda: np.full(len(points), np.nan)) for _ in range(2)]
    for index, (value, setting) in enumerate(points):
        changes[is_column(value)][value.key][index] = setting
    scope, size = scenarios.scope(len(points), *changes), len(scenarios.rows)
    following = [key for key, given in today.case.given.items() if given.formula]
    usual = {key for key in {*following, *changes[0], *changes[1]} if not is_unusual(today, today.values[key])}
    found = []
    for index, (value, _) in enumerate(points):
        # A limit may look at all rows, and must not take other points for rows of this one.
        own = Scope(scope.case, _SomeRows(scope, slice(index * size, (index + 1) * size)))
        found.append(any(is_unusual(own, own.values[key]) for key in usual.intersection([value.key, *following])))
    return found


class _SomeRows(MutableMapping[str, Value]):
    def __init__(self, scope: Scope, rows: slice) -> None:
        self.all, self.rows = scope.values, rows

    def __getitem__(self, key: str) -> Value:
        value = self.all[key]
        data: Any = value.data
        return replace(value, data=data[self.rows]) if data.ndim else value

    def __iter__(self) -> Iterator[str]:
        return iter(self.all)

    def __len__(self) -> int:
        return len(self.all)

    def __setitem__(self, key: str, value: Value) -> None:
        raise TypeError("read only")

    def __delitem__(self, key: str) -> None:
        raise TypeError("read only")
