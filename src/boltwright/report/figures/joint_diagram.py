"""Force over deformation of bolt and clamped parts, at the least and at the greatest preload."""

from boltwright.language.speaking import _
from boltwright.report.figures.axes import Axis, Plot
from boltwright.report.figures.canvas import ACCENT, ALARM, FAINT, INK, Canvas
from boltwright.report.figures.legend import Entry, add_legend, stroke
from boltwright.report.figures.lettering import LINE_HEIGHT, label_width, spread
from boltwright.report.figures.roles import Roles
from boltwright.units.display import display_unit
from boltwright.units.unit import parse_unit


def joint_diagram(roles: Roles) -> Canvas:
    bolt, plates = roles["bolt_resilience"], roles["plate_resilience"]
    least, greatest = roles["least_preload"], roles["greatest_preload"] + roles["thermal_gain"]
    highest = max(roles["greatest_bolt_load"], greatest + roles["bolt_load"], roles["required_clamp_load"])
    force, length = (display_unit(parse_unit(unit), roles.readings.units) for unit in ("kN", "um"))
    x = Axis.covering(
        _("Deformation"), length, 0, max((bolt + plates) * greatest, bolt * (greatest + roles["bolt_load"]))
    )
    y = Axis.covering(_("Force"), force, min(0, least - roles["plate_load"]), highest)
    levels = ["greatest_bolt_load", "greatest_preload", "least_preload", "residual_clamp_load", "required_clamp_load"]
    plot = Plot.framed(x, y, 140, beside=20 + max(label_width(roles.label(role)) for role in levels))
    plot.frame()
    canvas, right = plot.canvas, plot.left + plot.width
    heights = [plot.at(0, roles[role])[1] for role in levels]
    apart = spread(heights, [LINE_HEIGHT] * len(levels), plot.top - 8, plot.top + plot.height + 6)
    for role, height, placed in zip(levels, heights, apart, strict=True):
        colour = ALARM if role == "required_clamp_load" else INK
        with canvas.group(roles.key(role)):
            level = (plot.left, height), (right, height), (right + 14, placed)
            canvas.line(*level, colour=colour, width=0.6, dashes="1.5 2.5")
            canvas.text((right + 17, placed + 3.3), roles.label(role), colour=colour)
    for preload in (greatest, least):
        if preload > 0:
            _triangle(plot, roles, preload)
    _legend(plot, roles)
    return canvas


def _triangle(plot: Plot, roles: Roles, preload: float) -> None:
    canvas, bolt, loaded = plot.canvas, roles["bolt_resilience"], preload + roles["bolt_load"]
    apex, foot = plot.at(bolt * preload, preload), plot.at((bolt + roles["plate_resilience"]) * preload, 0)
    top, bottom = plot.at(bolt * loaded, loaded), plot.at(bolt * loaded, preload - roles["plate_load"])
    canvas.area(plot.at(0, 0), apex, foot, fill=FAINT, outline="none", opacity=0.3)
    canvas.line(plot.at(0, 0), top, colour=INK, width=1.6)
    canvas.line(apex, foot, colour=INK, width=1.3, dashes="6 3")
    canvas.line(top, bottom, colour=ACCENT, width=2.8)
    canvas.dot(apex)


def _legend(plot: Plot, roles: Roles) -> None:
    canvas = plot.canvas
    entries: list[Entry] = [
        (stroke(canvas, width=1.6), _("Bolt")),
        (stroke(canvas, INK, 1.3, "6 3"), _("Clamped parts")),
    ]
    if roles["bolt_load"] or roles["plate_load"]:
        shares = [_("Working load"), ": ", *roles.label("bolt_load"), "; ", *roles.label("plate_load")]
        entries.append((stroke(canvas, ACCENT, 2.8), shares))
    add_legend(canvas, entries, plot.left)
