"""The two figures of the finite-element cross-check: the section under load, and the load curves."""

from collections.abc import Sequence

from boltwright.crosscheck.opinion import Point
from boltwright.language.speaking import _
from boltwright.report.figures.axes import Axis, Plot
from boltwright.report.figures.canvas import ACCENT, ALARM, INK, PAPER, QUIET, SKETCH_WIDTH, Canvas
from boltwright.report.figures.legend import add_legend, stroke
from boltwright.report.figures.lettering import label_width, plain
from boltwright.report.figures.stress_picture import BANDS, HEIGHT, WIDTH, StressPicture, scale_of, stress_unit
from boltwright.units.display import display_unit
from boltwright.units.unit import parse_unit

_TOP, _ARROW, _CLOSED, _BAND = 21, 17, 2.6, 17
_CLAMP = "#7a5200"


def stress_section(picture: StressPicture, units: str) -> Canvas:
    canvas, height = Canvas(SKETCH_WIDTH, _TOP + HEIGHT + 14), picture.top - picture.bottom
    scale = scale_of(picture.radius, height)

    def at(r: float, z: float) -> tuple[float, float]:
        across = max(-picture.radius, min(r, picture.radius))
        return 4 + WIDTH / 2 + across * scale, _TOP + (HEIGHT - height * scale) / 2 + (picture.top - z) * scale

    canvas.picture(at(-picture.radius, picture.top), at(picture.radius, picture.bottom), picture.png)
    canvas.line(at(0, picture.top + 5 / scale), at(0, picture.bottom - 5 / scale), width=0.4, dashes="9 2 1.5 2")
    for side in (-1, 1):
        for face in picture.faces:
            for span in face.closed:
                canvas.line(*(at(side * r, face.z) for r in span), width=_CLOSED)
        for z, outward in zip(picture.loaded_faces if picture.load else (), (1, -1), strict=False):
            ends = [at(side * picture.load_radius, z + outward * each / scale) for each in (0, _ARROW)]
            canvas.arrow(*(ends if picture.load > 0 else ends[::-1]), colour=ALARM)
    _scale(canvas, picture.levels, units)
    add_legend(
        canvas,
        [
            (stroke(canvas, width=_CLOSED), _("In contact")),
            (stroke(canvas, width=0.6), _("Open")),
            (lambda at: canvas.arrow((at[0] - 9, at[1]), (at[0] + 9, at[1]), colour=ALARM), _("Working load")),
        ],
        2,
    )
    return canvas


def _scale(canvas: Canvas, levels: Sequence[float], units: str) -> None:
    left, top = WIDTH + 20, _TOP + (HEIGHT - _BAND * len(BANDS)) / 2
    canvas.text((2, 10), _("{quantity} in {unit}", quantity=_("Axial stress"), unit=str(stress_unit(units))))
    canvas.text((SKETCH_WIDTH - 2, top - 5), _("Tension"), align=1, colour=QUIET)
    canvas.text((SKETCH_WIDTH - 2, top + _BAND * len(BANDS) + 12), _("Compression"), align=1, colour=QUIET)
    for index, colour in enumerate(reversed(BANDS)):
        canvas.box((left, top + index * _BAND), (left + 12, top + (index + 1) * _BAND), colour, QUIET)
    for index, level in enumerate(reversed(levels), 1):
        canvas.text((SKETCH_WIDTH - 8, top + index * _BAND + 3.3), plain(level), align=1)


def load_curves(curve: Sequence[Point], line: Sequence[Point], load: float, units: str) -> Canvas:
    unit, points = display_unit(parse_unit("kN"), units), [*curve, *line]
    loads = [0, load, *(each.working for each in points)]
    x = Axis.covering(_("Working load"), unit, min(loads), max(loads))
    y = Axis.covering(_("Force"), unit, 0, max(max(each.bolt, each.clamp) for each in points))
    left = 8 + max(label_width(plain(tick)) for tick in y.ticks)
    canvas = Canvas(SKETCH_WIDTH, _TOP + HEIGHT + 14)
    plot = Plot(canvas, left, _TOP, SKETCH_WIDTH - left - 14, HEIGHT - 16, x, y)
    plot.frame()
    key = []
    for along, part, colour, dashes, label in (
        (curve, "bolt", ACCENT, "", _("Bolt load, FE")),
        (line, "bolt", INK, "5 3", _("Bolt load, guideline")),
        (curve, "clamp", _CLAMP, "", _("Clamp load, FE")),
        (line, "clamp", INK, "1.5 2.5", _("Clamp load, guideline")),
    ):
        width = 1 if dashes else 1.7
        spots = [plot.at(each.working, getattr(each, part)) for each in along]
        canvas.line(*spots, colour=colour, width=width, dashes=dashes)
        key.append((stroke(canvas, colour, width, dashes), label))
    across, label = plot.at(load, 0)[0], _("This case")
    canvas.line((across, plot.top), (across, plot.top + plot.height), colour=ALARM, width=0.9)
    fits = across + 4 + label_width(label) < SKETCH_WIDTH
    canvas.text((across + (4 if fits else -4), plot.top + 11), label, align=0 if fits else 1, colour=ALARM)
    own = min(curve, key=lambda each: abs(each.working - load))
    for force in (own.bolt, own.clamp):
        canvas.dot(plot.at(own.working, force), 2.6, PAPER, ALARM)
    add_legend(canvas, key, 2, gap=6)
    return canvas
