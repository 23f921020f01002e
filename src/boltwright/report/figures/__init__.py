"""Drawings made from the calculated values."""

from markupsafe import Markup

from boltwright.frozen import frozen
from boltwright.language.speaking import of_rule
from boltwright.report.figures.canvas import Canvas
from boltwright.report.figures.joint_diagram import joint_diagram
from boltwright.report.figures.pattern_plan import dimensioned_plan
from boltwright.report.figures.plot import plot
from boltwright.report.figures.roles import Roles
from boltwright.report.figures.section.sheet import joint_section
from boltwright.report.wording.readings import Readings
from boltwright.rulebook.model import Figure

_DRAWERS = {"joint_diagram": joint_diagram, "joint_section": joint_section}


@frozen
class Drawing:
    title: str
    svg: Markup

    @classmethod
    def of(cls, title: str, canvas: Canvas) -> "Drawing":
        return cls(title, canvas.svg(title))


def joint_figures(readings: Readings, limiting_row: int | None = None) -> list[Drawing]:
    """What the joint looks like: its section, then the plan of its pattern. Each is 79 mm wide.

    The plan rings the bolt of `limiting_row`, which ends the reserve; without one, that of the readings.
    """
    sections = (figure for figure in readings.scope.case.procedure.figures if figure.kind == "joint_section")
    drawings = [drawing for figure in sections if (drawing := draw(figure, readings))]
    if distribution := readings.scope.case.distribution:
        drawings.append(Drawing.of(*dimensioned_plan(distribution, readings, limiting_row)))
    return drawings


def step_figures(readings: Readings, section: int) -> list[Drawing]:
    """The diagrams of one rule file."""
    figures = readings.scope.case.procedure.figures
    own = (figure for figure in figures if figure.section == section and figure.kind != "joint_section")
    return [drawing for figure in own if (drawing := draw(figure, readings))]


def draw(figure: Figure, readings: Readings) -> Drawing | None:
    """None where a value is lacking."""
    if figure.chart:
        canvas = plot(figure.chart, readings)
        return Drawing.of(of_rule(figure.title), canvas) if canvas else None
    roles = Roles(figure, readings)
    return Drawing.of(of_rule(figure.title), _DRAWERS[figure.kind](roles)) if roles.is_complete() else None
