"""The column of labels beside a section, each with a leader to its part."""

from collections.abc import Sequence
from itertools import combinations

from boltwright.frozen import frozen
from boltwright.language.speaking import _
from boltwright.report.figures.canvas import INK, PAPER, Canvas, Point
from boltwright.report.figures.lettering import LINE_HEIGHT, Label, label_width, spread, wrapped
from boltwright.report.figures.section.clamped import LOCKING, is_locking
from boltwright.report.figures.section.dimensions import engaged_role
from boltwright.report.figures.section.joint import Joint
from boltwright.report.figures.section.tapped import insert_outside
from boltwright.report.figures.section.view import View

_WIDEST_WORDS = 92
_LEADER, _BALLOON = 17, 15
_MOST_PLATES = 8  # of more, only the first and the last are labelled


@frozen
class Mark:
    key: str
    lines: Sequence[Label | str]
    point: Point  # on its part
    number: int = 0  # of a clamped part


def marks_of(joint: Joint) -> list[Mark]:
    roles, length, tip = joint.roles, joint.clamp_length, joint.bolt_ends[1]
    on_thread = length + 0.85 * (tip - length) if joint.is_tapped else tip - (joint.d - joint.core) / 2
    places = {"diameter": (joint.d / 2, on_thread)}
    if joint.layers or not joint.is_stud:
        places["bearing"] = (joint.bearing / 2, 0.0)
    if joint.slots:
        places["slot_length"] = (roles["slot_length"] / 2, _within(joint.slots[0], 0.25))
    if round_holes := [plate for plate in joint.plates if plate not in joint.slots]:
        depth = max(_within(round_holes[-1], 0.85), round_holes[-1][1] - joint.d / 2)
        places["hole"] = (joint.hole / 2, depth)
    if joint.head == "countersunk":
        middle = (joint.bearing + joint.d) / 2
        places["head_angle"] = (middle / 2, joint.countersink_depth(middle))
    if joint.has_nut:
        places["nut_height"] = (0.62 * joint.d, length + roles.optional("nut_height") / 2)
    if joint.layers and not joint.edge and not joint.eccentricity:
        places["edge_distance"] = (joint.reach(1), joint.plates[-1][1])
    marks = [Mark(roles.key(role), [roles.size(role)], at) for role, at in places.items() if roles.has(role)]
    return marks + _layers(joint) + _insert(joint)


def _within(span: tuple[float, float], share: float) -> float:
    return span[0] + share * (span[1] - span[0])


def _layers(joint: Joint) -> list[Mark]:
    roles, marks = joint.roles, []
    for index, (span, (role, item)) in enumerate(zip(joint.layers, joint.thicknesses, strict=True)):
        key = roles.values(role)[item].key
        if washer := joint.washer_of(index):
            name = str(roles.label(LOCKING[washer])[0]) if is_locking(joint, washer) else _("Washer")
            size = f"Ø{roles.figures(roles[washer])}\u00a0×\u00a0{roles.figures(span[1] - span[0])}"
            lines = [*wrapped(name, _WIDEST_WORDS), size]
            marks.append(Mark(key, lines, (roles[washer] / 2, _within(span, 0.5))))
            continue
        number = index + 1 - joint.has_washer
        if len(joint.plates) <= _MOST_PLATES or number in (1, len(joint.plates)):
            radius = max(0.9 * joint.reach(1), (joint.reach(1) + joint.hole / 2) / 2)
            marks.append(Mark(key, [roles.size(role, item)], (radius, _within(span, 0.5)), number))
    return marks


def _insert(joint: Joint) -> list[Mark]:
    roles = joint.roles
    if not (joint.is_tapped and roles.has("insert")):
        return []
    lines: list[Label | str] = [*wrapped(str(roles.label("insert")[0]), _WIDEST_WORDS)]
    if roles.has("insert_length") and engaged_role(joint) != "insert_length":
        lines.append(roles.size("insert_length"))
    point = (insert_outside(joint) / 2, joint.clamp_length + roles.optional("insert_length") / 3)
    return [Mark(roles.key("insert"), lines, point)]


def column_width(marks: Sequence[Mark]) -> float:
    """With the room that the leaders need."""
    return _LEADER + 2 + max(_BALLOON * bool(mark.number) + label_width(line) for mark in marks for line in mark.lines)


def column_height(marks: Sequence[Mark]) -> float:
    return LINE_HEIGHT * sum(len(mark.lines) for mark in marks)


def draw_column(canvas: Canvas, view: View, marks: Sequence[Mark], room: tuple[float, float]) -> None:
    knee = view.at(view.right, 0)[0] + _LEADER - 6
    points = [view.at(*mark.point) for mark in marks]
    for mark, point, middle in zip(marks, points, _middles(marks, points, knee, room), strict=True):
        with canvas.group(mark.key):
            canvas.line(point, (knee, middle), (knee + 4, middle), width=0.4)
            canvas.dot(point, 1.2)
            if mark.number:
                canvas.dot((knee + 11, middle), 5.8, PAPER, INK)
                canvas.text((knee + 11, middle + 3.3), str(mark.number), 0.5)
            for index, line in enumerate(mark.lines):
                base = middle + 3.3 + (index - (len(mark.lines) - 1) / 2) * LINE_HEIGHT
                canvas.text((knee + 6 + _BALLOON * bool(mark.number), base), line)


def _middles(marks: Sequence[Mark], points: list[Point], knee: float, room: tuple[float, float]) -> list[float]:
    """Apart, within the room, and with no two leaders crossing."""
    order = sorted(range(len(marks)), key=lambda index: points[index][1])
    wanted = [points[index][1] - 5 for index in order]

    def places() -> list[float]:
        return spread(wanted, [LINE_HEIGHT * len(marks[index].lines) for index in order], *room)

    placed = places()
    for _attempt in range(len(marks) ** 2):
        # Two leaders that cross get shorter by swapping their ends.
        pairs = combinations(range(len(order)), 2)
        crossed = (p for p in pairs if _crossing(*((points[order[slot]], (knee, placed[slot])) for slot in p)))
        if not (swap := next(crossed, None)):
            break
        order[swap[0]], order[swap[1]] = order[swap[1]], order[swap[0]]
        placed = places()
    return [placed[order.index(index)] for index in range(len(marks))]


def _crossing(first: tuple[Point, Point], second: tuple[Point, Point]) -> bool:
    def turn(a: Point, b: Point, c: Point) -> float:
        return (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0])

    return all(turn(*one, other[0]) * turn(*one, other[1]) < 0 for one, other in ((first, second), (second, first)))
