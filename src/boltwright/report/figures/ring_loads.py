"""Axial bolt load along the pattern, and over the orientations of a sweep."""

from functools import partial

import numpy as np

from boltwright.language.speaking import _
from boltwright.report.figures.axes import Axis, Plot
from boltwright.report.figures.canvas import ACCENT, INK, PAPER, Canvas, Point
from boltwright.report.figures.legend import add_legend, stroke
from boltwright.rows.pattern.distribution import Distribution
from boltwright.rows.pattern.statics import Floats, influence
from boltwright.units.display import display_unit
from boltwright.units.unit import NO_UNIT, parse_unit


def ring_loads(distribution: Distribution, row: int, units: str) -> tuple[str, Canvas]:
    pattern, count = distribution.pattern, len(distribution.pattern.ids)
    load, orientation = distribution.place(row)[:2]
    curves = {_("Rigid structures"): _rigid(distribution)[row // count]}
    if pattern.matrices:
        curves[_("Elastic structures")] = distribution.bolts.axial[row // count]
    if pattern.is_ring:
        axis, places = _angle_axis(_("Angle from the first bolt")), 2 * np.pi * np.arange(count) / count
    else:
        step = -(-count // 12)
        ticks = [float(each) for each in range(0, count + step + 1, step)]
        axis, places = Axis(_("Bolt, in the order given"), NO_UNIT, ticks), np.arange(1.0, count + 1)
    title = _(
        "Axial load of each bolt in load case {name}; tension is positive",
        name=distribution.state_name(load, orientation),
    )
    return title, _plot(axis, places, curves, units, joined=pattern.is_ring)


def sweep_loads(distribution: Distribution, row: int, units: str) -> tuple[str, Canvas]:
    load, turns = distribution.place(row)[0], len(distribution.coefficients)
    states = slice(load * turns, (load + 1) * turns)
    curves = {_("Rigid structures"): _rigid(distribution)[states].max(axis=1)}
    if distribution.pattern.matrices:
        curves[_("Elastic structures")] = distribution.bolts.axial[states].max(axis=1)
    places = 2 * np.pi * np.arange(turns) / turns
    title = _("Greatest axial bolt load in load case {name}, in each orientation", name=distribution.loads.ids[load])
    return title, _plot(_angle_axis(_("Turn of B against A")), places, curves, units, joined=True)


def _rigid(distribution: Distribution) -> Floats:
    if not distribution.pattern.matrices or distribution.stiffness is None:
        return distribution.bolts.axial
    return distribution.centred[:, 2:5] @ influence(distribution.pattern.positions, distribution.stiffness).T


def _angle_axis(title: str) -> Axis:
    return Axis(title, parse_unit("deg"), [float(each) for each in range(0, 361, 45)])


def _plot(x: Axis, places: Floats, curves: dict[str, Floats], units: str, joined: bool) -> Canvas:
    values = np.concatenate([[0], *curves.values()])
    y = Axis.covering(_("Axial load"), display_unit(parse_unit("kN"), units), values.min(), values.max())
    plot = Plot.framed(x, y, 90)
    plot.frame()
    canvas, key = plot.canvas, []

    def sample(colour: str, dashes: str, fill: str, at: Point) -> None:
        if joined:
            stroke(canvas, colour, 1.3, dashes)(at)
        canvas.dot(at, radius, fill, colour)

    radius = 2 if joined else 3
    for index, (name, curve) in enumerate(curves.items()):
        colour, dashes, fill = (ACCENT, "", ACCENT) if index == len(curves) - 1 else (INK, "5 3", PAPER)
        points = [plot.at(place, value) for place, value in zip(places, curve, strict=True)]
        if joined:
            canvas.line(*points, plot.at(2 * np.pi, curve[0]), colour=colour, width=1.3, dashes=dashes)
        for point in points if len(points) <= 120 or not joined else []:
            canvas.dot(point, radius, fill, colour)
        key.append((partial(sample, colour, dashes, fill), name))
    add_legend(canvas, key, plot.left)
    return canvas
