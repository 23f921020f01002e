"""How far bolt loads from interpolated matrices may be off. docs/validation.md has the trials."""

from dataclasses import replace

import numpy as np

from boltwright.rows.pattern.distribution import Distribution, coefficients_at, least_of_pairs
from boltwright.rows.pattern.flexibility import around_ring
from boltwright.rows.pattern.interpolation import fitted
from boltwright.rows.pattern.statics import Floats

FEWEST_POINTS = 12  # with fewer, the interpolations can agree and all be wrong
_AMPLE_POINTS = 24  # fewer are likely to miss a narrow support
_FACTOR, _LEAST = 2.0, 0.05  # chosen to cover the trials on rings


def estimated_error(distribution: Distribution) -> float | None:
    """As a share of a load's greatest bolt load, in whole percent: from how far other interpolations differ."""
    pattern, turns = distribution.pattern, len(distribution.coefficients)
    points = min(map(len, pattern.interpolated_from.values()))
    if points < FEWEST_POINTS:
        return None
    count, spread = len(pattern.ids), 0.0
    others = {
        name: (*fitted(each, count)[1:], around_ring(each, count)) for name, each in pattern.interpolated_from.items()
    }
    for way in range(3):
        other = replace(pattern, matrices={**pattern.matrices, **{name: each[way] for name, each in others.items()}})
        for turn, best in enumerate(distribution.coefficients):
            # Unit loads take part, since the interpolations may agree on one load by chance.
            loads = np.vstack([np.eye(3), distribution.centred[turn::turns, 2:5]]).T
            apart = np.abs((coefficients_at(other, distribution.stiffness, turn) - best) @ loads).max(axis=0)
            peaks = np.abs(best @ loads).max(axis=0)
            spread = max(spread, float(np.max(apart / np.where(peaks > 0, peaks, np.inf))))
    return float(np.ceil(100 * (_FACTOR * spread + _LEAST) * max(1, _AMPLE_POINTS / points) - 1e-6)) / 100


def shifted_loads(distribution: Distribution, error: float) -> list[tuple[Floats, Floats]]:
    """Each row's axial load and the least of its cycle: as computed, raised, lowered, further apart, nearer zero."""
    axial = distribution.bolts.axial
    step = error * np.abs(axial).max(axis=1, keepdims=True)
    raised, lowered, eased = axial + step, axial - step, axial - np.clip(axial, -step, step)
    ends = ((axial, axial), (raised, raised), (lowered, lowered), (raised, lowered), (eased, eased))
    return [(upper.ravel(), least_of_pairs(distribution, upper, lower)) for upper, lower in ends]
