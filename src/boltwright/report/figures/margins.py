"""Each check's margin across the range of one input, with the stretches that pass."""

import math
from collections.abc import Mapping, Sequence
from itertools import groupby

from boltwright.language.speaking import _
from boltwright.report.figures.axes import Axis, Plot
from boltwright.report.figures.canvas import ALARM, INK, Canvas, Point
from boltwright.report.figures.legend import Entry, add_legend, stroke
from boltwright.report.figures.lettering import LINE_HEIGHT, label_width, shortened, spread
from boltwright.units.unit import parse_unit

_LOWEST = -0.5
_WIDEST_NAME = 150
_PASSING = "#d3e9da"
_STROKES = [(colour, dashes) for colour in (INK, "#6f9bc3", "#a87b1c") for dashes in ("", "6 3", "1.5 2.5", "8 2 2 2")]


def margins(
    x: Axis,
    places: Sequence[float],
    curves: Mapping[str, Sequence[float]],
    windows: Sequence[tuple[float, float]],
    today: float,
) -> Canvas:
    """`curves` has each check's utilisation at each of `places`."""
    names = min(max(map(label_width, curves), default=0), _WIDEST_NAME)
    y = Axis.covering(_("Margin"), parse_unit("%"), _LOWEST, 1)
    plot = Plot.framed(x, y, max(170, LINE_HEIGHT * len(curves)), beside=34 + names)
    canvas = plot.canvas
    top, bottom, right = plot.top, plot.top + plot.height, plot.left + plot.width

    def passing(at: Point) -> None:
        canvas.box((at[0] - 11, at[1] - 4), (at[0] + 11, at[1] + 4), _PASSING, "none")

    key: list[Entry] = [(passing, _("All checks pass"))] if windows else []
    for low, high in windows:
        canvas.box((plot.at(low, 0)[0], top), (plot.at(high, 0)[0], bottom), _PASSING, "none")
    plot.frame()
    canvas.line((plot.left, plot.at(0, 0)[1]), (right, plot.at(0, 0)[1]), colour=ALARM, width=1.2)
    if 0 <= x.share(today) <= 1:
        canvas.line((plot.at(today, 0)[0], top - 4), (plot.at(today, 0)[0], bottom), width=0.8, dashes="3 3")
        key.append((stroke(canvas, INK, 0.8, "3 3"), _("As stated")))
    ends = []
    for index, (name, utilisations) in enumerate(curves.items()):
        colour, dashes = _STROKES[index % len(_STROKES)]
        points = [(place, 1 - each) for place, each in zip(places, utilisations, strict=True)]
        runs = groupby(points, key=lambda point: math.isfinite(point[0]) and _LOWEST <= point[1] <= 1)
        lines = [[plot.at(*point) for point in run] for visible, run in runs if visible]
        for line in lines:
            canvas.line(*line, colour=colour, width=1.4, dashes=dashes)
        ends += [(name, colour, dashes, lines[-1][-1][1])] if lines else []
    apart = spread([end[3] for end in ends], [LINE_HEIGHT] * len(ends), top - 6, bottom + 4)
    for (name, colour, dashes, _end), height in zip(ends, apart, strict=True):
        stroke(canvas, colour, dashes=dashes)((right + 16, height))
        canvas.text((right + 30, height + 3.3), shortened(name, _WIDEST_NAME))
    add_legend(canvas, key, plot.left)
    return canvas
