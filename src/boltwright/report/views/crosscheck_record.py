"""All that a report prints of its cross-check, as plain data in the report's language.

A PDF carries it, so that its pages can be made again where the model cannot be run, or gives other last digits.
"""

import math

from boltwright.case.model import Layout
from boltwright.crosscheck.opinion import Opinion, Point
from boltwright.crosscheck.standing import Standing
from boltwright.engine.calculation import Calculation
from boltwright.engine.checks import Outcome
from boltwright.frozen import frozen
from boltwright.language.speaking import said
from boltwright.report.figures.stress_picture import StressPicture

_MOVED = 0.005  # of utilisation


@frozen
class Compared:
    name: str
    unit: str
    guideline: float | None
    fe: float | None
    unsafe: str


@frozen
class Solved:
    elements: int
    delta_P: float
    Phi: float
    opening: float | None  # None where the joint never opens fully


@frozen
class Rechecked:
    """A check with the finite-element values."""

    id: str
    status: str
    utilisation: float | None


@frozen
class Page:
    load_case: str
    preload: float
    load: float
    comparisons: tuple[Compared, ...]
    checks: tuple[Rechecked, ...]
    curve: tuple[Point, ...]
    line: tuple[Point, ...]
    variants: tuple[Solved, Solved, Solved]  # the one that is used, the coarser mesh, and that with stuck faces
    picture: StressPicture
    assumptions: tuple[str, ...]
    omissions: tuple[str, ...]


@frozen
class CrosscheckRecord:
    standing: Standing
    warnings: tuple[str, ...]
    page: Page | None

    @classmethod
    def of(cls, calculation: Calculation, layout: Layout) -> "CrosscheckRecord":
        """That of the report which is being verified, if `calculation.kept` holds one."""
        return calculation.kept.get(cls) or cls.computed(calculation, layout)

    @classmethod
    def computed(cls, calculation: Calculation, layout: Layout) -> "CrosscheckRecord":
        standing = Standing.computed(calculation)
        if not standing.is_run:
            return cls(Standing(standing.verdict, reason=said(standing.reason)), (), None)
        opinion = Opinion.of(calculation)
        page = None if layout.detail == "summary" else _page(opinion, layout.units)
        return cls(standing, tuple(map(said, opinion.warnings)), page)


def _page(opinion: Opinion, units: str) -> Page:
    calculation = opinion.calculation
    pictures: dict[str, StressPicture] = calculation.kept.setdefault(StressPicture, {})
    if units not in pictures:
        pictures[units] = StressPicture.of(opinion.solution.field, opinion.joint, opinion.preload, units)
    coarse, used = opinion.convergence
    first, second, third = (
        Solved(each.elements, each.delta_P, each.Phi, _finite(each.opening * opinion.preload))
        for each in (used, coarse, opinion.bearing[1])
    )
    return Page(
        load_case=calculation.row_id(opinion.row) if calculation.case.rows else "",
        preload=opinion.preload,
        load=opinion.load,
        comparisons=tuple(
            Compared(said(each.name), str(each.unit), _finite(each.guideline), _finite(each.fe), said(each.unsafe))
            for each in opinion.comparisons
        ),
        checks=tuple(
            Rechecked(name, each.status, _finite(each.utilisation)) for name, each in opinion.with_fe.outcomes.items()
        ),
        curve=opinion.curve,
        line=opinion.line,
        variants=(first, second, third),
        picture=pictures[units],
        assumptions=tuple(map(said, opinion.assumptions)),
        omissions=tuple(map(said, opinion.omissions)),
    )


def _finite(number: float) -> float | None:
    return number if math.isfinite(number) else None


def has_moved(check: Rechecked, before: Outcome) -> bool:
    return check.status != before.status or abs((check.utilisation or 0) - before.utilisation) > _MOVED
