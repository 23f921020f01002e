"""The working loads on one bolt, as arrows."""

from dataclasses import replace
from math import cos, radians, sin

import numpy as np

from boltwright.frozen import frozen
from boltwright.report.figures.canvas import ACCENT, Canvas, Point
from boltwright.report.figures.lettering import LINE_HEIGHT, Label, label_width, written
from boltwright.report.figures.roles import Roles
from boltwright.report.figures.section.joint import Joint
from boltwright.report.figures.section.view import View
from boltwright.rulebook.figure_roles import SECTION_LOADS
from boltwright.units.display import show
from boltwright.units.unit import Unit

_ARROW = 20
_SIGN_WIDTH = 19  # of the curved arrow before a moment


@frozen
class Load:
    role: str
    key: str
    label: Label
    is_positive: bool


def differs_between_rows(roles: Roles) -> bool:
    """Whether the rows are different joints, so that the section shows only one of them."""
    sizes = (value for role in roles.figure.values if role not in SECTION_LOADS for value in roles.values(role))
    return any(len(roles.readings.extremes(value)) > 1 for value in sizes if value.data.ndim)


class Loads:
    """Each is the greatest of all rows, unless these are different joints. Those that are zero are left out."""

    def __init__(self, joint: Joint) -> None:
        self.joint = joint
        self.of_all_rows = not differs_between_rows(joint.roles)
        self.transverse = self._load("transverse")
        greatest, least = self._load("axial"), self._load("least_axial")
        if greatest and least and greatest.label[-1] == least.label[-1]:
            least = None
        self.axial = greatest or least
        self.listed = [each for each in (greatest, least, self._load("moment"), self._load("torque")) if each]
        lines = max(len(self.listed), bool(self.transverse))
        self.height = max(LINE_HEIGHT * lines + 2, _ARROW + 1 if self.axial else 0)

    def _load(self, role: str) -> Load | None:
        roles = self.joint.roles
        if not roles.has(role):
            return None
        value, readings, relation = roles.values(role)[0], roles.readings, "="
        if self.of_all_rows and len(ends := readings.extremes(value)) > 1:
            low, high = (value.at(each.row) for each in ends)
            is_low = role == "least_axial" or (high <= 0 if role == "axial" else -low > high)
            readings, relation = replace(readings, row=ends[not is_low].row), "≥" if is_low else "≤"
        size = value.at(readings.row)
        if not np.isfinite(size) or abs(size) < 1e-6:
            return None
        amount = f" {relation} {_rounded(size, value.rule.unit, readings.units)}"
        return Load(role, value.key, [readings.symbol_of(value), amount], size > 0)

    def draw(self, canvas: Canvas, view: View) -> None:
        places = self.joint.eccentricity
        x = view.at(places.load or 0 if places else 0, 0)[0]
        # Without its lever arm, an eccentric load has no known line of action.
        if self.axial and not (places and places.load is None):
            with canvas.group(self.axial.key):
                ends = [(x, self.height), (x, self.height - _ARROW)]
                canvas.arrow(*(ends if self.axial.is_positive else ends[::-1]))
        taken = 8 + label_width(self.transverse.label) if self.transverse else 0
        widest = max((label_width(each.label) + _SIGN_WIDTH * _turns(each) for each in self.listed), default=0)
        left = max(x + 7, taken) if max(x + 7, taken) + widest < canvas.width else max(x - 7 - widest, taken)
        for line, load in enumerate(self.listed):
            base = 10 + LINE_HEIGHT * line
            with canvas.group(load.key):
                if _turns(load):
                    _curved_arrow(canvas, (left + 7, base - 3), load)
                canvas.text((left + _SIGN_WIDTH * _turns(load), base), load.label, colour=ACCENT)
        if self.transverse:
            self._draw_transverse(canvas, view, self.transverse)

    def _draw_transverse(self, canvas: Canvas, view: View, load: Load) -> None:
        """It pushes the first clamped part."""
        joint = self.joint
        x, y = (
            view.at(-joint.reach(-1), sum(joint.plates[0]) / 2) if joint.layers else view.at(-joint.d / 2, joint.d / 2)
        )
        tail = x - _ARROW + 1
        with canvas.group(load.key):
            canvas.arrow((tail, y), (x - 1, y))
            canvas.line((tail + 3, y), (tail + 3, 14), colour=ACCENT, width=0.35)
            canvas.text((2, 10), load.label, colour=ACCENT)


def _rounded(load: float, unit: Unit, system: str) -> str:
    """To four digits at most."""
    shown = show(load, unit, 4, system)
    return written(replace(shown, digits=shown.digits.rstrip("0").rstrip(".")) if "." in shown.digits else shown)


def _turns(load: Load) -> bool:
    return load.role in ("moment", "torque")


def _curved_arrow(canvas: Canvas, centre: Point, load: Load) -> None:
    """A positive moment lifts the right edge. A torque turns about the bolt's axis, and so is seen flat."""
    side, height = 1 if load.is_positive else -1, 5 if load.role == "moment" else 2.8
    angles = (radians(each) for each in range(120, 391, 30))
    arc = [(centre[0] + side * 6 * cos(each), centre[1] - height * sin(each)) for each in angles]
    canvas.line(*arc, colour=ACCENT, width=1.1)
    canvas.arrowhead((arc[-1][0] - side * 4, arc[-1][1] - 0.6 * height), arc[-1], ACCENT, 5.5, 4.5)
