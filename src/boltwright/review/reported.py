"""Checks the figures of someone else's calculation, and tells the first wrong step from those that inherit it."""

import math
from itertools import compress

import numpy as np

from boltwright.case.model import Reported
from boltwright.engine.calculation import Calculation
from boltwright.engine.trace import Trace
from boltwright.engine.values import in_row
from boltwright.errors import Invalid, Problems, quoted, suggest
from boltwright.frozen import frozen
from boltwright.review.scenarios import Scenarios

_NOISE = 1e-9


@frozen
class ComparedFigure:
    figure: Reported
    row: int
    ours: float
    kind: str  # "agrees", "origin", "inherited" or "not_computed"
    recomputed: float = math.nan  # from the reported figures upstream of it
    inherited_from: tuple[str, ...] = ()
    side: str = ""  # "unsafe", "safe" or "neutral"
    flattered: tuple[str, ...] = ()  # the checks that look better with the reported figure

    @property
    def agrees(self) -> bool:
        return self.kind == "agrees"


def rows_of_reported(calculation: Calculation) -> dict[str, int]:
    problems, rows = Problems(), {}
    ids = calculation.case.rows.ids if calculation.case.rows else []
    for key, figure in calculation.case.reported.items():
        with problems.at(figure.location, f"reported {key}"):
            if figure.row and figure.row not in ids:
                raise Invalid(f"there is no row {quoted(figure.row)}", suggest(figure.row, ids[:1000]))
            rows[key] = ids.index(figure.row) if figure.row else calculation.row
    problems.raise_if_any()
    return rows


def compare_reported(calculation: Calculation) -> dict[str, ComparedFigure]:
    rows, values, reported = rows_of_reported(calculation), calculation.scope.values, calculation.case.reported
    compared: dict[str, ComparedFigure] = {}
    for key in (each for each in values if each in reported):
        figure, ours = reported[key], values[key].at(rows[key])
        if math.isnan(ours):
            compared[key] = ComparedFigure(figure, rows[key], ours, "not_computed")
        elif abs(figure.value - ours) <= figure.tolerance + _NOISE * abs(ours):
            compared[key] = ComparedFigure(figure, rows[key], ours, "agrees")
        else:
            sources = Trace(calculation.scope, rows[key]).closure([values[key]])
            upstream = {
                name: each
                for name, each in compared.items()
                if name in sources and (each.row == rows[key] or not values[name].data.ndim)
            }
            compared[key] = _disagreement(Scenarios(calculation, [rows[key]]), key, upstream)
    return compared


def _disagreement(scenarios: Scenarios, key: str, upstream: dict[str, ComparedFigure]) -> ComparedFigure:
    calculation, row = scenarios.calculation, scenarios.rows[0]
    figure, ours = calculation.case.reported[key], calculation.scope.values[key].at(row)
    # The first variation takes their figures as printed. In each further one, a figure is off by its rounding.
    count = 1 + len(upstream)
    theirs = {
        name: each.figure.value + each.figure.tolerance * (np.arange(count) == index)
        for index, (name, each) in enumerate(upstream.items(), 1)
    }
    again = scenarios.scope(count, theirs).values[key].data
    recomputed = float(in_row(again, 0))
    rounding = float(np.nansum(np.abs(again - recomputed)))
    wrong = [name for name, each in upstream.items() if not each.agrees]
    inherited = bool(wrong) and abs(figure.value - recomputed) <= figure.tolerance + rounding
    origins = tuple(name for name in wrong if upstream[name].kind == "origin") if inherited else ()
    return ComparedFigure(
        figure, row, ours, "inherited" if inherited else "origin", recomputed, origins, *_side(scenarios, key, ours)
    )


def _side(scenarios: Scenarios, key: str, ours: float) -> tuple[str, tuple[str, ...]]:
    calculation, row = scenarios.calculation, scenarios.rows[0]
    theirs, value = calculation.case.reported[key].value, calculation.scope.values[key]
    better, worse = _checks_moved(scenarios, key, ours, theirs)
    if not (better or worse):
        # No check reads it, as with a safety factor. So the error is traced to each term that could have caused it.
        for term in Trace(calculation.scope, row).uses(value):
            if term.rule.kind == "number" and (today := term.at(row)):
                nudged = float(in_row(scenarios.scope(1, {term.key: np.array([1.001 * today])}).values[key].data, 0))
                if nudged != ours and not math.isnan(nudged):
                    towards = 1.001 if (nudged > ours) == (theirs > ours) else 0.999
                    more = _checks_moved(scenarios, term.key, today, towards * today)
                    better, worse = better + more[0], worse + more[1]
        better, worse = (
            [name for name in one if name not in other] for one, other in ((better, worse), (worse, better))
        )
    return "unsafe" if better else "safe" if worse else "neutral", tuple(dict.fromkeys(better))


def _checks_moved(scenarios: Scenarios, key: str, before: float, after: float) -> tuple[list[str], list[str]]:
    """Those that get better, and those that get worse."""
    results = scenarios.results(2, {key: np.array([before, after])})
    with np.errstate(invalid="ignore"):
        change = results.excesses[:, 1] - results.excesses[:, 0]
    decided = np.isin(results.ranks, (1, 3)).all(axis=1)
    noise = _NOISE * np.abs(results.excesses[:, 0])
    better = (decided & (change < -noise)) | ((results.ranks[:, 0] == 3) & (results.ranks[:, 1] < 2))
    names = list(scenarios.calculation.outcomes)
    return list(compress(names, better)), list(compress(names, decided & (change > noise)))
