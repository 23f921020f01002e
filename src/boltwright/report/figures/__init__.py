"""Drawings made from the calculated values."""

from markupsafe import Markup

from boltwright.frozen import frozen
from boltwright.report.figures.joint_diagram import joint_diagram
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


def joint_figures(readings: Readings) -> list[Drawing]:
    """What the joint looks like: its section, then the plan of its pattern. Each is at most 75 mm wide and high."""
    sections = (figure for figure in readings.scope.case.procedure.figures if figure.kind == "joint_section")
    return [drawing for figure in sections if (drawing := draw(figure, readings))]


def step_figures(readings: Readings, section: int) -> list[Drawing]:
    """The diagrams of one rule file."""
    figures = readings.scope.case.procedure.figures
    own = (figure for figure in figures if figure.section == section and figure.kind != "joint_section")
    return [drawing for figure in own if (drawing := draw(figure, readings))]


def draw(figure: Figure, readings: Readings) -> Drawing | None:
    """None where a value is lacking."""
    if figure.chart:
        canvas = plot(figure.chart, readings)
        return Drawing(figure.title, canvas.svg(figure.title)) if canvas else None
    roles = Roles(figure, readings)
    return Drawing(figure.title, _DRAWERS[figure.kind](roles).svg(figure.title)) if roles.is_complete() else None
