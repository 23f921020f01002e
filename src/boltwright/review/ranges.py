"""Searches the stated ranges of the inputs for their worst combination."""

import math
from collections.abc import Mapping, Sequence
from itertools import product
from typing import Any

import numpy as np

from boltwright.engine.checks import STATUSES
from boltwright.engine.values import Value
from boltwright.frozen import frozen
from boltwright.language.composing import sentences
from boltwright.language.phrases import phrase
from boltwright.review.scenarios import Results, Scenarios

ALL_CORNERS_UP_TO = 10  # inputs
_SAMPLES, _LEVELS, _ROUNDS = 256, 9, 3


@frozen
class WorstCase:
    status: str
    utilisation: float
    inputs: Mapping[str, float]


@frozen
class RangeSearch:
    verdict: str  # of the worst combination found
    checks: Mapping[str, WorstCase]
    method: str


def search_ranges(scenarios: Scenarios, inputs: Sequence[Value], slopes: Mapping[str, Any]) -> RangeSearch:
    """`slopes` has each check's derivative for each of `inputs`."""
    calculation, size = scenarios.calculation, len(inputs)
    low, high = np.array([value.given.range for value in inputs if value.given]).T
    today = np.array([value.at(calculation.row) for value in inputs])
    whole = np.array([scenarios.is_whole(value) for value in inputs])

    def tried(points: Any) -> tuple[Any, Results]:
        points = np.where(whole, np.round(points), points)
        return points, scenarios.results(
            len(points), {value.key: points[:, index] for index, value in enumerate(inputs)}
        )

    if size <= ALL_CORNERS_UP_TO:
        corners, how = np.array(list(product((0, 1), repeat=size))), phrase("all {count} corners", count=2**size)
    else:
        corners = np.array([np.zeros(size), np.ones(size), *(each > 0 for each in slopes.values())])
        how = phrase("for each check the corner that its derivatives point to")
    # An additive recurrence fills the space evenly, and is the same on every machine.
    inside = np.outer(np.arange(1, _SAMPLES + 1), np.sqrt(_primes(size))) % 1
    points, results = tried(np.vstack([today, np.where(corners, high, low), low + inside * (high - low)]))
    worst = _worst(results)
    for _ in range(_ROUNDS):
        levels = np.linspace(low, high, _LEVELS)
        lines = [
            np.where(np.arange(size) == axis, levels, points[each])
            for each in sorted(set(worst))
            for axis in range(size)
        ]
        if not lines:
            break
        more, found = tried(np.vstack(lines))
        points = np.vstack([points, more])
        results = Results(
            *(np.concatenate(pair, axis=-1) for pair in zip(vars(results).values(), vars(found).values(), strict=True))
        )
        if worst == (worst := _worst(results)):
            break
    checks = {
        name: WorstCase(
            STATUSES[int(results.ranks[index, point])],
            float(results.utilisations[index, point]),
            {value.key: float(each) for value, each in zip(inputs, points[point], strict=True)},
        )
        for index, (name, point) in enumerate(zip(calculation.outcomes, worst, strict=True))
        if results.ranks[index, point]
    }
    statuses = {calculation.verdict, *(each.status for each in checks.values())}
    statuses |= set() if results.complete[results.possible].all() else {"incomplete"}
    method = phrase(
        "{count} combinations were tried: {corners}, {inside} points inside, and from each check's "
        "worst, {levels} levels along every range.",
        count=len(points),
        corners=how,
        inside=_SAMPLES,
        levels=_LEVELS,
    )
    impossible = int(np.count_nonzero(~results.possible))
    left_out = phrase("{count} were impossible designs and are left out.", count=impossible) if impossible else ""
    return RangeSearch(
        next(each for each in ("fail", "incomplete", "pass") if each in statuses),
        checks,
        sentences(method, left_out, phrase("This is a search, not a proof.")),
    )


def _worst(results: Results) -> list[int]:
    measures = (np.nan_to_num(each, nan=-np.inf) for each in (results.excesses, results.utilisations))
    return [
        int(np.lexsort((-np.arange(len(ranks)), *keys, ranks, results.possible))[-1])
        for *keys, ranks in zip(*measures, results.ranks, strict=True)
    ]


def _primes(count: int) -> list[int]:
    candidates = (
        each for each in range(2, 20 * count + 20) if all(each % factor for factor in range(2, math.isqrt(each) + 1))
    )
    return [each for each, _ in zip(candidates, range(count), strict=False)]
