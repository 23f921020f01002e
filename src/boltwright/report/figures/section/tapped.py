"""The tapped part, with its blind hole and its insert."""

from boltwright.report.figures.section.joint import Joint
from boltwright.report.figures.section.shapes import (
    SIDES,
    Area,
    Shape,
    Stroke,
    across,
    on_both_sides,
    on_side,
    ring,
)

_DRILL_POINT = 0.3  # of the diameter, for 118°
_MOST_TURNS = 80


def tapped_part(joint: Joint) -> list[Shape]:
    """The depth of the hole below the bolt is sketched."""
    top, tip, pitch = joint.clamp_length, joint.bolt_ends[1], joint.pitch
    thread_end = top + (
        joint.roles.optional("insert_length" if joint.roles.has("insert") else "engagement") or tip - top
    )
    runs_out = thread_end < tip - 0.01 * pitch
    if not runs_out and not joint.roles.has("insert"):
        thread_end = tip + 1.5 * pitch
    mouth = insert_outside(joint) if joint.roles.word("insert") == "solid" else joint.core
    drilled = 1.08 * joint.d if runs_out or joint.roles.has("insert") else joint.core
    floor = max(thread_end, tip) + 1.5 * pitch
    wall = [(mouth / 2, top), (mouth / 2, thread_end), (drilled / 2, thread_end), (drilled / 2, floor)]
    wall.append((0, floor + _DRILL_POINT * drilled))
    bottom = wall[-1][1] + 0.2 * joint.d
    reach = max(joint.width, 2.2 * joint.d, 1.4 * insert_outside(joint)) / 2
    shapes: list[Shape] = [across("tapped hole", "edge", drilled, depth) for depth in (thread_end, floor)]
    for side in SIDES:
        end = max(reach, joint.reach(side))
        outline, limit = on_side(side, [(end, top), *wall]), on_side(side, [(0, bottom), (end, bottom), (end, top)])
        shapes += [Area("tapped part", "rising", outline + limit[:2]), Stroke("tapped part", "edge", outline)]
        shapes.append(Stroke("tapped part", "broken", limit))
    if joint.roles.word("insert") == "solid":
        shapes += ring("insert", "dense", joint.core, mouth, top, thread_end)
    radius = joint.d / 2
    thread = on_both_sides("tapped thread", "thin", (radius, top), (radius, thread_end))
    return [*shapes, *thread, across("tapped thread", "edge", joint.d, thread_end)]


def insert_outside(joint: Joint) -> float:
    if not joint.roles.has("insert"):
        return 0.0
    sketched = joint.d + 1.3 * joint.pitch if joint.roles.word("insert") == "wire" else 1.4 * joint.d
    return joint.roles.optional("insert_outside") or sketched


def wire_turns(joint: Joint) -> list[Shape]:
    """The rhombic wire, cut once in each turn. It reaches into the bolt's thread, so it is drawn over it."""
    length = joint.roles.optional("insert_length")
    if joint.roles.word("insert") != "wire" or not length or joint.pitch <= 0:
        return []
    turns = min(max(round(length / joint.pitch), 1), _MOST_TURNS)
    inner, outer, step = joint.core / 2, insert_outside(joint) / 2, length / turns
    middle = (inner + outer) / 2
    rhombus = [(middle, 0), (outer, step / 2), (middle, step), (inner, step / 2)]
    return [
        Area("insert", "wire", [(side * radius, joint.clamp_length + turn * step + depth) for radius, depth in rhombus])
        for side in SIDES
        for turn in range(turns)
    ]
