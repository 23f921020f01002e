"""Bars to both sides of today's utilisation, the widest first."""

import math
from collections.abc import Sequence

from boltwright.formula.symbol import Symbol
from boltwright.language.speaking import _
from boltwright.report.figures.axes import Axis
from boltwright.report.figures.canvas import ACCENT, ALARM, DIAGRAM_WIDTH, FAINT, PAPER, Canvas
from boltwright.report.figures.legend import Sample, add_legend
from boltwright.report.figures.lettering import Label, label_width, plain
from boltwright.units.unit import parse_unit

_TOP, _PITCH = 17, 13
_HIGHEST = 3.0


def tornado(bars: Sequence[tuple[Symbol, float, float, bool]], today: float) -> Canvas:
    """Each bar has its symbol, the utilisation at its low and its high setting, and whether those are a range."""
    ends = [min(end, max(_HIGHEST, 1.2 * today)) for bar in bars for end in bar[1:3] if not math.isnan(end)]
    axis = Axis.covering(_("Highest utilisation"), parse_unit("%"), min(*ends, today, 1), max(*ends, today, 1))
    labels: list[Label] = [[bar[0], f" ({_('range')})" if bar[3] else ""] for bar in bars]
    left, bottom = 16 + max(map(label_width, labels), default=0), _TOP + _PITCH * len(bars)
    canvas = Canvas(DIAGRAM_WIDTH, bottom + 29)
    width = canvas.width - left - 24

    def x(utilisation: float) -> float:
        return left + min(axis.share(utilisation), 1) * width

    def sample(fill: str) -> Sample:
        return lambda at: canvas.box((at[0] - 10, at[1] - 4), (at[0] + 10, at[1] + 4), fill)

    for tick in axis.ticks:
        canvas.line((x(tick / 100), _TOP), (x(tick / 100), bottom + 3), colour=FAINT, width=0.6)
        canvas.text((x(tick / 100), bottom + 14), plain(tick, 6), 0.5)
    canvas.text((left + width / 2, bottom + 26), axis.caption, 0.5)
    for index, (label, (_symbol, low, high, _has_range)) in enumerate(zip(labels, bars, strict=True)):
        top = _TOP + _PITCH * index + 2
        canvas.text((4, top + 7.5), label)
        # The longer bar first, so that a shorter one on the same side stays visible.
        for end, fill in sorted(((low, PAPER), (high, ACCENT)), key=lambda bar: -abs(bar[0] - today)):
            if not math.isnan(end):
                canvas.box((x(today), top), (x(end), top + _PITCH - 4), fill)
    canvas.line((x(today), _TOP - 3), (x(today), bottom + 3), width=1.2)
    canvas.line((x(1), _TOP - 4), (x(1), bottom + 3), colour=ALARM, width=1.2, dashes="5 3")
    canvas.text((x(1), _TOP - 7), _("Limit"), 0.5, ALARM)
    add_legend(canvas, [(sample(PAPER), _("Input lower")), (sample(ACCENT), _("Input higher"))], left)
    return canvas
