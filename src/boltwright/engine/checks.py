"""Decides each check in every row, and finds the row that governs."""

from typing import Any, Literal

import numpy as np

from boltwright.case.model import Attestation
from boltwright.engine.trace import Gap, Trace
from boltwright.engine.values import Scope, Value, in_row
from boltwright.formula.arithmetic import FALSE, NAN, TRUE, Arithmetic, Data, are_equal, choose, some
from boltwright.frozen import frozen
from boltwright.language.phrases import phrase
from boltwright.rulebook.model import Check

Status = Literal["pass", "fail", "incomplete", "not_applicable"]
# In rising order of concern.
STATUSES: tuple[Status, ...] = ("not_applicable", "pass", "incomplete", "fail")


@frozen
class Outcome:
    check: Check
    ranks: Any  # each row's index into STATUSES
    utilisations: Data  # NaN where there is none, infinite where nothing is left to use
    row: int  # the one that governs
    gaps: tuple[Gap, ...]  # of the first row that could not be decided
    attestation: Attestation | None = None

    @property
    def status(self) -> Status:
        return self.status_at(self.row)

    def status_at(self, row: int) -> Status:
        return STATUSES[int(in_row(self.ranks, row))]

    @property
    def utilisation(self) -> float:
        return float(in_row(self.utilisations, self.row))

    @property
    def varies(self) -> bool:
        return bool(np.ndim(self.ranks) or np.ndim(self.utilisations))

    def concern(self, row: int) -> tuple[int, float]:
        return int(in_row(self.ranks, row)), float(np.fmax(in_row(self.utilisations, row), -1))


def check_uses(trace: Trace, check: Check) -> list[Value]:
    if (key := (check.id, "check", trace.row)) not in trace.scope.traced:
        trace.scope.traced[key] = _uses(trace, check)
    return list(trace.scope.traced[key])


def _uses(trace: Trace, check: Check) -> list[Value]:
    used = trace.condition_uses(check.when)
    if check.require and (check.when is None or trace.scope.result(check.when, None, trace.row) == 1):
        used += trace.condition_uses(check.require)
        used += trace.scope.used_by(check.utilisation) if check.utilisation else []
    return used


def measure(scope: Scope, check: Check, arithmetic: Arithmetic) -> tuple[Any, Any, Any]:
    """Each row's rank, its utilisation, and by how much it is past the limit."""
    applies = scope.run(check.when, None, arithmetic) if check.when else TRUE
    attestation = scope.case.attestations.get(check.id)
    holds: Any = NAN if attestation is None else TRUE if attestation.holds else FALSE
    utilisation: Any = NAN
    excess: Any = NAN
    if check.comparison and some(applies == 1):
        holds, utilisation, excess = _compare(scope, check, arithmetic)
    elif check.require and some(applies == 1):
        holds = scope.run(check.require, None, arithmetic)
    if check.utilisation:
        utilisation = scope.run(check.utilisation)
    decided = choose(np.isnan(holds), np.int8(2), choose(holds == 1, np.int8(1), np.int8(3)))
    ranks = choose(applies == 1, decided, choose(applies == 0, np.int8(0), np.int8(2)))
    return ranks, choose((ranks == 1) | (ranks == 3), utilisation, NAN), excess


def decide(scope: Scope, check: Check) -> Outcome:
    arithmetic, attestation = Arithmetic(), scope.case.attestations.get(check.id)
    ranks, utilisation, excess = measure(scope, check, arithmetic)
    gaps: list[Gap] = []
    if some(ranks == 2):
        trace = Trace(scope, int(np.argmax(ranks == 2)))
        gaps = trace.gaps(check_uses(trace, check))
        gaps += [Gap(check.id, cause) for rows, cause in arithmetic.faults if in_row(rows, trace.row)]
        if scope.case.rows and np.ndim(ranks):
            gaps = [gap.in_rows(scope.case.rows, ranks == 2) for gap in gaps]
        gaps = gaps or [Gap(check.id, phrase("nobody has attested it. Add it under 'attestations'."))]
    return Outcome(check, ranks, utilisation, _governing_row(ranks, utilisation, excess), tuple(gaps), attestation)


def _compare(scope: Scope, check: Check, arithmetic: Arithmetic) -> tuple[Data, Data, Data]:
    assert check.comparison
    demand, capacity = (scope.run(side, None, arithmetic) for side in check.comparison.demand_and_capacity)
    demand = choose(are_equal(demand, capacity), capacity, demand)
    met = demand <= capacity if check.comparison.operator.endswith("=") else demand < capacity
    with np.errstate(all="ignore"):
        excess = demand - capacity
        ratio = np.maximum(demand, 0) / capacity
        if some(exhausted := ~(capacity > 0)):
            ratio = choose(exhausted, choose(met, NAN, np.float64("inf")), ratio)
    return choose(np.isnan(excess), NAN, choose(met, np.float32(1), np.float32(0))), ratio, excess


def _governing_row(ranks: Any, *measures: Data) -> int:
    """Among the rows with the worst status, the most utilised; among those, the furthest past the limit."""
    rows = np.flatnonzero(ranks == ranks.max()) if ranks.ndim else None
    for measure in measures:
        if isinstance(measure, np.ndarray):
            scores = measure if rows is None else measure[rows]
            if (best := np.flatnonzero(scores == np.fmax.reduce(scores))).size:
                rows = best if rows is None else rows[best]
    return 0 if rows is None else int(rows[0])
