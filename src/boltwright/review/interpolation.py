"""Whether the verdict on a pattern survives the error of its interpolated matrices."""

from collections.abc import Mapping, Sequence

import numpy as np

from boltwright.engine.calculation import Calculation
from boltwright.engine.specified import as_specified
from boltwright.frozen import frozen
from boltwright.review.scenarios import Scenarios
from boltwright.rows.pattern.distribution import Distribution
from boltwright.rows.pattern.doubt import estimated_error, shifted_loads
from boltwright.rows.pattern.statics import Floats


@frozen
class Interpolation:
    points: Mapping[str, int]  # of each interpolated matrix
    error: float | None  # of a load's greatest bolt load; None where the points are too few to tell
    survives: bool | None = None  # None without an error, or without a pass or a fail to survive
    at_risk: Sequence[str] = ()  # the checks that pass, and may not

    @classmethod
    def of(cls, calculation: Calculation, distribution: Distribution) -> "Interpolation":
        if cls not in calculation.kept:
            calculation.kept[cls] = _judged(calculation, distribution)
        found: Interpolation = calculation.kept[cls]
        return found


def _judged(calculation: Calculation, distribution: Distribution) -> Interpolation:
    points = {name: len(each) for name, each in distribution.pattern.interpolated_from.items()}
    error = estimated_error(distribution)
    if error is None or not calculation.outcomes or calculation.verdict == "incomplete":
        return Interpolation(points, error)
    values = _varied_loads(calculation, distribution, error)
    count = len(next(iter(values.values())))
    # What goes on the drawing does not follow a load that nobody knew of.
    results = Scenarios(as_specified(calculation), range(calculation.row_count)).results(count, values)
    at_risk = [
        name
        for (name, outcome), ranks in zip(calculation.outcomes.items(), results.ranks, strict=True)
        if outcome.status != "fail" and ranks.max() > 1
    ]
    if calculation.verdict == "pass":
        return Interpolation(points, error, not at_risk and bool(results.complete.all()), at_risk)
    return Interpolation(points, error, bool((results.ranks.max(axis=0) > 1).all()), at_risk)


def _varied_loads(calculation: Calculation, distribution: Distribution, error: float) -> dict[str, Floats]:
    """A row for each variation."""
    given, roles = calculation.case.given, calculation.case.procedure.pattern_roles
    axial, least = (np.array(each) for each in zip(*shifted_loads(distribution, error), strict=True))
    other = given.get(roles.get("least_axial", ""))
    if other is None or not other.distributed:
        return {roles["axial"]: axial}
    if not distribution.pattern.fatigue:
        upper, lower = (calculation.scope.values[roles[role]].data for role in ("axial", "least_axial"))
        stated = np.where(upper == axial[0], lower, upper)
        axial, least = np.maximum(axial, stated), np.minimum(axial, stated)
    return {roles["axial"]: axial, roles["least_axial"]: least}
