"""A pair of linear axes on a canvas."""

import math

from boltwright.frozen import frozen
from boltwright.language.speaking import _
from boltwright.report.figures.canvas import DIAGRAM_WIDTH, FAINT, Canvas, Point
from boltwright.report.figures.lettering import label_width, plain, shortened
from boltwright.units.unit import Unit


@frozen
class Axis:
    title: str  # in the report's language
    unit: Unit
    ticks: list[float]  # in `unit`; the first and the last are the ends

    @classmethod
    def covering(cls, title: str, unit: Unit, low: float, high: float) -> "Axis":
        """`low` and `high` are in base units."""
        low, high = low / unit.factor, high / unit.factor
        span = high - low if high - low > 1e-9 * abs(high) else abs(high) or 1.0
        decade = 10.0 ** math.floor(math.log10(span / 6))
        step = next(each * decade for each in (1, 2, 5, 10, 20) if span / (each * decade) <= 7)
        first = math.floor(low / step)
        return cls(title, unit, [index * step for index in range(first, max(math.ceil(high / step), first + 1) + 1)])

    def share(self, value: float) -> float:
        return (value / self.unit.factor - self.ticks[0]) / (self.ticks[-1] - self.ticks[0])

    @property
    def caption(self) -> str:
        unit = _("degrees") if str(self.unit) == "°" else self.unit.written(times="·")
        return _("{quantity} in {unit}", quantity=self.title, unit=unit) if self.unit.terms else self.title


@frozen
class Plot:
    canvas: Canvas
    left: float
    top: float
    width: float
    height: float
    x: Axis
    y: Axis

    @classmethod
    def framed(cls, x: Axis, y: Axis, height: float, beside: float = 14) -> "Plot":
        """On a canvas of its own, which leaves `beside` free on the right. `frame` draws the axes."""
        left = max(30, 10 + max(label_width(plain(tick)) for tick in y.ticks))
        return cls(Canvas(DIAGRAM_WIDTH, height + 50), left, 21, DIAGRAM_WIDTH - left - beside, height, x, y)

    def at(self, x: float, y: float) -> Point:
        return self.left + self.x.share(x) * self.width, self.top + (1 - self.y.share(y)) * self.height

    def frame(self) -> None:
        canvas, right, bottom = self.canvas, self.left + self.width, self.top + self.height
        for tick in self.y.ticks:
            height = self.at(0, tick * self.y.unit.factor)[1]
            canvas.line((self.left, height), (right, height), colour=FAINT, width=0.6)
            canvas.text((self.left - 5, height + 3.3), plain(tick), align=1)
        for tick in self.x.ticks:
            across = self.at(tick * self.x.unit.factor, 0)[0]
            canvas.line((across, bottom), (across, bottom + 4), width=0.8)
            canvas.text((across, bottom + 14), plain(tick), align=0.5)
        canvas.line((self.left, self.top), (self.left, bottom), (right, bottom), width=0.8)
        canvas.text((2, self.top - 11), shortened(self.y.caption, canvas.width - 4))
        canvas.text((self.left + self.width / 2, bottom + 26), shortened(self.x.caption, self.width), align=0.5)
