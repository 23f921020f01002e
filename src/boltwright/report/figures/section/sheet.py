"""Puts the parts of a section on the page, in the line styles of a technical drawing."""

from functools import partial
from itertools import pairwise
from math import dist, sin

from boltwright.language.speaking import _
from boltwright.report.figures.canvas import ACCENT, ALARM, PAPER, QUIET, SKETCH_WIDTH, Canvas, Point
from boltwright.report.figures.legend import Entry, add_legend
from boltwright.report.figures.lettering import LINE_HEIGHT, Label, unit_note
from boltwright.report.figures.roles import Roles
from boltwright.report.figures.section import dimensions, labels
from boltwright.report.figures.section.clamped import clamped_parts, deformation_body, slot
from boltwright.report.figures.section.eccentricity import Eccentricity
from boltwright.report.figures.section.fasteners import fasteners
from boltwright.report.figures.section.joint import Joint
from boltwright.report.figures.section.loads import Loads, differs_between_rows
from boltwright.report.figures.section.shapes import Area, Shape, Stroke
from boltwright.report.figures.section.tapped import tapped_part, wire_turns
from boltwright.report.figures.section.view import View, view_of

_MOST_HEIGHT, _LEAST_ROOM = 290, 120
_FILLS = {"rising": "#f3f4f6", "falling": "#e6e9ec", "dense": "#dfd9ca", "uncut": PAPER, "wire": "#6b7480"}
_LINES = {"edge": (0.9, ""), "thin": (0.5, ""), "hidden": (0.5, "4 2"), "broken": (0.5, "")}


def joint_section(roles: Roles) -> Canvas:
    """Loads and their lever arms stand above, lengths on the left, widths below, and labels on the right."""
    joint = Joint(roles)
    shapes, marks, loads, notes = shapes_of(joint), labels.marks_of(joint), Loads(joint), _notes(joint)
    lengths, above, below = dimensions.lengths(joint), dimensions.lever_arms(joint), dimensions.widths(joint)
    left = dimensions.PITCH * len(lengths) + (24 if loads.transverse else 10)
    right = SKETCH_WIDTH - labels.column_width(marks)
    top = loads.height + dimensions.PITCH * len(above) + 6
    under = dimensions.PITCH * len(below) + 8
    room = max(_MOST_HEIGHT - top - under - LINE_HEIGHT - 2, _LEAST_ROOM)
    view = view_of(joint, shapes, (left, top), (right - left, room if joint.layers else _LEAST_ROOM))
    bottom = max(view.at(0, view.bottom)[1], top + labels.column_height(marks), top + dimensions.room_for(lengths))
    canvas = Canvas(SKETCH_WIDTH, bottom + under)
    _parts(canvas, view, joint, shapes)
    if joint.eccentricity:
        _interface(canvas, view, joint, joint.eccentricity)
    dimensions.draw_lengths(canvas, view, lengths, view.corner[0] - left, (top - 6, bottom + 6))
    dimensions.draw_widths(canvas, view, above, top - 5, -1)
    dimensions.draw_widths(canvas, view, below, bottom + dimensions.PITCH + 3, 1)
    loads.draw(canvas, view)
    labels.draw_column(canvas, view, marks, (top - 3, bottom + 3))
    key: list[Entry] = [(None, note) for note in notes]
    if joint.eccentricity and joint.eccentricity.opening:
        key.insert(0, (partial(_opening, canvas), _("Opening edge")))
    add_legend(canvas, key, 2, 14, QUIET)
    return canvas


def _notes(joint: Joint) -> list[Label | str]:
    """What has no place in the plane of the section."""
    roles = joint.roles
    unplaced = ["interface_depth", "outside", "edge_distance"] if joint.eccentricity else []
    notes: list[Label | str] = [roles.size(role) for role in unplaced if roles.has(role)]
    if differs_between_rows(roles):
        notes.append(_("Load case {name}", name=roles.readings.row_id))
    return [*notes, unit_note(roles.length_unit)]


def _parts(canvas: Canvas, view: View, joint: Joint, shapes: list[Shape]) -> None:
    for shape in shapes:
        points = [view.at(*point) for point in shape.points]
        if isinstance(shape, Area):
            _fill(canvas, shape, points)
        else:
            _stroke(canvas, shape, points)
    for depth, _end in view.breaks:
        _break(canvas, view, joint, depth)
    (axis, top), (_axis, bottom) = view.at(0, view.top), view.at(0, view.bottom)
    canvas.line((axis, top - 4), (axis, bottom + 4), width=0.5, dashes="10 2 1.5 2")


def _interface(canvas: Canvas, view: View, joint: Joint, eccentricity: Eccentricity) -> None:
    """The axis of symmetry, the interface between its edges, and those of them that a moment lifts."""
    if eccentricity.axis:
        ends = (view.at(eccentricity.axis, depth) for depth in (view.top, view.bottom))
        canvas.line(*ends, width=0.5, dashes="6 2 1 2 1 2")
    if joint.interface is not None and len(eccentricity.edges) == 2:
        for side, edge in zip((1, -1), eccentricity.edges, strict=True):
            if side * edge > joint.hole / 2:
                canvas.line(*(view.at(x, joint.interface) for x in (side * joint.hole / 2, edge)), width=2.6)
    for edge in eccentricity.opening:
        _opening(canvas, view.at(edge, joint.interface or joint.clamp_length / 2))


def _opening(canvas: Canvas, at: Point) -> None:
    x, y = at
    canvas.area((x - 4, y), (x, y - 4), (x + 4, y), (x, y + 4), fill=ALARM, outline=PAPER)


def shapes_of(joint: Joint) -> list[Shape]:
    """From the back to the front."""
    parts = clamped_parts(joint) + (tapped_part(joint) if joint.is_tapped else [])
    return parts + deformation_body(joint) + slot(joint) + fasteners(joint) + wire_turns(joint)


def _fill(canvas: Canvas, area: Area, points: list[Point]) -> None:
    if area.surface == "body":
        canvas.area(*points, fill=ACCENT, outline="none", opacity=0.22)
        return
    canvas.area(*points, fill=_FILLS[area.surface], outline="none")
    if area.surface == "dense":
        canvas.hatch(*points, rising=area.part != "insert", spacing=2.5)
    elif area.surface in ("rising", "falling"):
        canvas.hatch(*points, rising=area.surface == "rising", spacing=7)


def _stroke(canvas: Canvas, stroke: Stroke, points: list[Point]) -> None:
    width, dashes = _LINES[stroke.line]
    if stroke.line == "broken":
        points = [point for start, end in pairwise(points) for point in _freehand(start, end)]
    canvas.line(*points, width=width, dashes=dashes)


def _freehand(start: Point, end: Point) -> list[Point]:
    """The wavy line that ends a part of which there is more."""
    length = dist(start, end)
    if length < 3:
        return [start, end]
    origin, along, steps = complex(*start), (complex(*end) - complex(*start)) / length, int(length / 3)
    points = [origin + along * complex(step * length / steps, 0.9 * sin(0.7 * step)) for step in range(steps)]
    return [*((point.real, point.imag) for point in points), end]


def _break(canvas: Canvas, view: View, joint: Joint, depth: float) -> None:
    reach = [joint.reach(side) if depth < joint.clamp_length or joint.is_tapped else joint.d / 2 for side in (-1, 1)]
    (left, y), (right, _y) = view.at(-reach[0], depth), view.at(reach[1], depth)
    upper, lower = (_freehand((left - 4, y + offset), (right + 4, y + offset)) for offset in (-2, 2))
    canvas.area(*upper, *lower[::-1], fill=PAPER, outline="none")
    for line in (upper, lower):
        canvas.line(*line, width=0.5)
