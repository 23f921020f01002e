"""A plot whose points a rule file gives as formulas."""

import math
from functools import partial

from boltwright.language.speaking import of_rule
from boltwright.report.figures.axes import Axis, Plot
from boltwright.report.figures.canvas import ACCENT, ALARM, INK, Canvas, Point
from boltwright.report.figures.legend import add_legend, stroke
from boltwright.report.figures.lettering import written
from boltwright.report.wording.readings import Readings
from boltwright.rulebook.model import Chart, Series
from boltwright.units.display import display_unit

_COLOURS = (ACCENT, INK, ALARM, "#5f8bb3", "#7a5200")
_DASHES = {"line": "", "dashed": "6 3", "dotted": "1.5 2.5", "curve": "", "dots": ""}
_DOT = 3.8
_MOST_COMPARED = 200
_Curve = tuple[str, str, list[Point]]  # label, style, points


def plot(chart: Chart, readings: Readings) -> Canvas | None:
    """A series that lacks a value is left out; None if all do."""
    curves = [curve for series in chart.series for curve in _curves(series, readings)]
    if not curves:
        return None
    x, y = (
        Axis.covering(of_rule(title), display_unit(unit, readings.units), min(0, *values), max(0, *values))
        for (title, unit), values in zip(
            chart.axes, zip(*(p for *_head, points in curves for p in points), strict=True), strict=True
        )
    )
    axes = Plot.framed(x, y, 125)
    axes.frame()
    canvas, key = axes.canvas, []
    marked: list[Point] = []
    for index, (label, style, points) in enumerate(curves):
        spots = [axes.at(*point) for point in points]
        _series(canvas, index, style, spots, marked)
        marked += spots if style == "dots" else []
        key.append((partial(_sample, canvas, index, style), label))
    add_legend(canvas, key, axes.left)
    return canvas


def _series(canvas: Canvas, index: int, style: str, spots: list[Point], marked: list[Point]) -> None:
    colour = _COLOURS[index % len(_COLOURS)]
    if style != "dots":
        canvas.line(*spots, colour=colour, width=1.4, dashes=_DASHES[style])
    for spot in spots if style in ("dots", "curve") else []:
        covers = style == "dots" and any(math.dist(spot, other) < _DOT for other in marked[:_MOST_COMPARED])
        _marker(canvas, spot, index, colour, _DOT if style == "dots" else 2.4, covers)


def _sample(canvas: Canvas, index: int, style: str, at: Point) -> None:
    if style != "dots":
        stroke(canvas, _COLOURS[index % len(_COLOURS)], dashes=_DASHES[style])(at)
    if style in ("dots", "curve"):
        _series(canvas, index, style, [at], [])


def _marker(canvas: Canvas, centre: Point, index: int, colour: str, size: float, covers: bool) -> None:
    """Series differ in shape too, for a black and white copy. One that would cover another is drawn around it."""
    (x, y), fill = centre, "none" if covers else "#ffffff" if index // 3 % 2 else colour
    size *= 1.9 if covers else 1
    if index % 3 == 0:
        canvas.dot(centre, size, fill, colour)
    elif index % 3 == 1:
        canvas.box((x - size, y - size), (x + size, y + size), fill, colour)
    else:
        canvas.area((x - size, y + size), (x + size, y + size), (x, y - size), fill=fill, outline=colour)


def _curves(series: Series, readings: Readings) -> list[_Curve]:
    groups: dict[str, list[Point]] = {}
    for item in range(readings.scope.length(series.each)) if series.each else [None]:
        label = of_rule(series.label)
        if series.group and readings.has(value := readings.scope.value(series.group, item)):
            label += f" {readings.words(value) or written(readings.number(value))}"
        points = [(readings.result(x, item), readings.result(y, item)) for x, y in series.points]
        groups.setdefault(label, []).extend(points)
    return [
        (label, series.style, points) for label, points in groups.items() if all(map(math.isfinite, sum(points, ())))
    ]
