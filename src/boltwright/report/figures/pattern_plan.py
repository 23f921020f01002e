"""Plans of a bolt pattern: one with its dimensions, and one shaded by how near each bolt comes to its limit."""

from collections.abc import Callable
from functools import partial

import numpy as np

from boltwright.engine.calculation import Calculation
from boltwright.language.speaking import _, decimals
from boltwright.report.figures.canvas import ACCENT, ALARM, INK, PAPER, QUIET, SKETCH_WIDTH, Canvas, Point
from boltwright.report.figures.legend import Entry, add_legend
from boltwright.report.figures.lettering import label_width, plain, shortened, unit_note, written
from boltwright.report.wording.readings import Readings
from boltwright.rows.model import Pattern
from boltwright.rows.pattern.distribution import Distribution
from boltwright.rows.pattern.statics import Floats
from boltwright.units.display import display_unit, show
from boltwright.units.unit import parse_unit

_SHADES = (PAPER, "#d3e0ec", "#9db9d3", "#5f8bb3", ACCENT)
_FAILS, _INCOMPLETE = 3, 2  # ranks
_WIDEST_NAME = 44
_MOST_COMPARED = 400
_Box = tuple[float, float, float, float]


class _Plan:
    """The bolts' places on a canvas, with room for names around them and for dimensions on the left and below."""

    def __init__(self, pattern: Pattern, most_height: float, is_dimensioned: bool) -> None:
        self.pattern, positions = pattern, pattern.positions
        beside = 16 + min(max(label_width(name) for name in pattern.ids[:_MOST_COMPARED]), _WIDEST_NAME)
        left, below = (18, 17) if is_dimensioned else (0, 0)
        spans = float(np.ptp(positions.x)), float(np.ptp(positions.y))
        rooms = SKETCH_WIDTH - left - 2 * beside, most_height - 44 - below
        self.scale = min((room / span for room, span in zip(rooms, spans, strict=True) if span), default=1)
        height = max(spans[1] * self.scale, 20)
        self.canvas = Canvas(SKETCH_WIDTH, height + 44 + below)
        self.middle = (SKETCH_WIDTH + left) / 2, 22 + height / 2
        self.places = [self.at(x, y) for x, y in zip(positions.x, positions.y, strict=True)]
        nearest = positions.neighbour_distances.min() * self.scale if len(self.places) > 1 else 99
        self.radius = float(np.clip(nearest / 2.4, 1, 5.5))
        self.beside = beside
        self.taken: list[_Box] = []

    def at(self, x: float, y: float) -> Point:
        xs, ys = self.pattern.positions.x, self.pattern.positions.y
        across, up = x - (xs.min() + xs.max()) / 2, y - (ys.min() + ys.max()) / 2
        return self.middle[0] + across * self.scale, self.middle[1] - up * self.scale

    def axes(self) -> None:
        """Their directions, at the centroid."""
        (x, y), canvas = self.at(*self.pattern.positions.centroid), self.canvas
        for name, tip, at in (("x", (x + 18, y), (x + 18, y + 10)), ("y", (x, y - 18), (x - 7, y - 12))):
            canvas.line((x, y), tip, colour=QUIET, width=0.6)
            canvas.arrowhead(tip, (x, y), QUIET)
            canvas.text(at, name, 0.5, QUIET)
            self.taken.append((at[0] - 3, at[1] - 8, at[0] + 3, at[1] + 2))

    def names(self, ringed: int) -> None:
        """That of the ringed bolt, and as many of the others as there is room for."""
        self.canvas.dot(self.places[ringed], self.radius + 2.5, "none", INK)
        count, radius = len(self.places), self.radius
        self.taken += [(x - radius, y - radius, x + radius, y + radius) for x, y in self.places[:_MOST_COMPARED]]
        pitch = 2 * np.pi * self.pattern.positions.size * self.scale / count
        need = min(self.beside - 12, 20)
        steps = (each for each in range(1, count) if each * pitch >= need and (count % each == 0 or each > 12))
        step = next(steps, 1) if self.pattern.is_ring else 1
        for bolt in dict.fromkeys([ringed, *range(0, count, step)[:_MOST_COMPARED]]):
            self._name(bolt, bolt == ringed)

    def _name(self, bolt: int, is_needed: bool) -> None:
        name, (x, y) = shortened(self.pattern.ids[bolt], _WIDEST_NAME), self.places[bolt]
        half, away, positions = label_width(name) / 2, self.radius + 4, self.pattern.positions
        outward = [tuple(positions.offsets[bolt] / positions.size)] if self.pattern.is_ring and positions.size else []
        sides = outward or [(0, 1), (1, 0), (-1, 0), (0, -1)]
        middles = [(x + across * (away + half), y - up * (away + 5)) for across, up in sides]
        boxes = [(across - half, down - 5.5, across + half, down + 5.5) for across, down in middles]
        free = [box for box in boxes if not any(_overlap(box, other) for other in self.taken)]
        if box := next(iter(free), boxes[0] if is_needed else None):
            self.taken.append(box)
            self.canvas.box(box[:2], box[2:], PAPER, "none")
            self.canvas.text((box[0] + half, box[3] - 2.2), name, 0.5)

    def dimensions(self, figures: Callable[[float], str]) -> None:
        """The circle of a ring; else the distances between the outermost bolts."""
        canvas, positions = self.canvas, self.pattern.positions
        if self.pattern.is_ring:
            (x, y), radius = self.at(*positions.centroid), positions.size * self.scale
            canvas.dot((x, y), radius, "none", QUIET)
            across = [(x - radius, y), (x + radius, y)], "Ø" + figures(2 * positions.size)
        else:
            ends = (np.lexsort((positions.y, side * positions.x))[0] for side in (1, -1))
            across = [self.places[end] for end in ends], figures(float(np.ptp(positions.x)))
        if across[0][1][0] - across[0][0][0] > 0.5:
            level = canvas.height - 4
            for end in across[0]:
                canvas.line(end, (end[0], level + 2), colour=QUIET, width=0.35)
            canvas.dimension((across[0][0][0], level), (across[0][1][0], level))
            canvas.text((self.middle[0], level - 3), across[1], 0.5)
        if not self.pattern.is_ring and np.ptp(positions.y) * self.scale > 0.5:
            level = min(x for x, _y in self.places) - self.beside - 2
            upright = [self.places[np.lexsort((positions.x, side * positions.y))[0]] for side in (1, -1)]
            for end in upright:
                canvas.line(end, (level - 2, end[1]), colour=QUIET, width=0.35)
            canvas.dimension((level, upright[0][1]), (level, upright[1][1]))
            canvas.upright_text((level - 3, self.middle[1]), figures(float(np.ptp(positions.y))))


def _overlap(a: _Box, b: _Box) -> bool:
    return a[0] < b[2] and b[0] < a[2] and a[1] < b[3] and b[1] < a[3]


def dimensioned_plan(distribution: Distribution, readings: Readings, limiting_row: int | None) -> tuple[str, Canvas]:
    plan = _Plan(distribution.pattern, 140, is_dimensioned=True)
    governing = distribution.place(readings.row if limiting_row is None else limiting_row)[2]
    unit = display_unit(parse_unit("mm"), readings.units)
    plan.dimensions(lambda length: plain(length / unit.factor, 5))
    plan.axes()
    for bolt, place in enumerate(plan.places):
        plan.canvas.dot(place, plan.radius, ACCENT if bolt == governing else PAPER, INK)
    plan.names(governing)
    bolt_id = distribution.pattern.ids[governing]
    name = (
        _("Bolt {name} governs", name=bolt_id)
        if limiting_row is None
        else _("Bolt {name} has the least reserve", name=bolt_id)
    )
    key: list[Entry] = [(partial(_ringed, plan.canvas), name), (None, unit_note(unit))]
    add_legend(plan.canvas, key, 2, 16, QUIET)
    return _("Plan of the pattern"), plan.canvas


def _ringed(canvas: Canvas, at: Point) -> None:
    canvas.dot(at, 2.5, ACCENT, INK)
    canvas.dot(at, 4.5, "none", INK)


def shaded_plan(calculation: Calculation, distribution: Distribution, units: str) -> tuple[str, Canvas]:
    count = len(distribution.pattern.ids)
    by_bolt = {
        outcome.check.id: np.fmax.reduce(np.reshape(outcome.utilisations, (-1, count)), axis=0)
        for outcome in calculation.varying
        if np.ndim(outcome.utilisations)
    }
    # The most utilised check often hangs on the preload, and would paint all bolts alike.
    by_check = max(by_bolt, key=lambda name: _spread(by_bolt[name]), default="")
    worst = by_bolt[by_check] if by_check else distribution.bolts.axial.max(axis=0)
    ranks = np.broadcast_to(calculation.varying_ranks, distribution.bolts.axial.size).reshape(-1, count).max(axis=0)
    # Failed bolts have a mark of their own, so the shades span the others.
    shaded = worst[(ranks < _INCOMPLETE) & np.isfinite(worst)]
    shaded = shaded if shaded.size else np.ones(1)
    edges = np.linspace(shaded.min(), shaded.max(), len(_SHADES) + 1)
    shades = _SHADES if np.ptp(shaded) > 1e-3 * np.abs(shaded).max() else _SHADES[2:3]
    edges = edges[-len(shades) - 1 :]

    def words(value: float) -> str:
        return decimals(f"{100 * value:.1f} %") if by_check else written(show(value, parse_unit("kN"), 3, units))

    plan = _Plan(distribution.pattern, 170, is_dimensioned=False)
    canvas = plan.canvas
    plan.axes()
    for bolt, place in enumerate(plan.places):
        shade = shades[int(np.searchsorted(edges[1:-1], np.nan_to_num(worst[bolt], nan=-np.inf)))]
        _bolt(canvas, plan.radius, shade, int(ranks[bolt]), place)
    plan.names(distribution.place(calculation.row)[2])
    key = [(shade, 1, f"≤ {words(edge)}") for shade, edge in zip(shades, edges[1:], strict=True) if 1 in ranks]
    key += [("", rank, name) for rank, name in ((_INCOMPLETE, _("Incomplete")), (_FAILS, _("Fails"))) if rank in ranks]
    add_legend(canvas, [(partial(_bolt, canvas, 4, shade, rank), name) for shade, rank, name in key], 2, 12, gap=7)
    if by_check:
        return _("Highest utilisation of each bolt in {check}. The ringed one is derived.", check=by_check), canvas
    return _("Greatest axial load of each bolt. The ringed one is derived."), canvas


def _spread(utilisations: Floats) -> float:
    """Only a check that has a utilisation at every bolt can shade them all."""
    return -1 if np.isnan(utilisations).any() else float(np.ptp(utilisations.clip(0, 9)))


def _bolt(canvas: Canvas, radius: float, shade: str, rank: int, centre: Point) -> None:
    """A failed or an undecided bolt differs in shape too."""
    x, y = centre
    if rank == _FAILS:
        canvas.box((x - radius, y - radius), (x + radius, y + radius), ALARM)
    elif rank == _INCOMPLETE:
        canvas.area((x - radius, y + radius), (x + radius, y + radius), (x, y - radius), fill="#fff6dd")
    else:
        canvas.dot(centre, radius, shade, INK)
