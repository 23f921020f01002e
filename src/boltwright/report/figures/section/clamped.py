"""Plates and washers, and the cones and the sleeve that stand in for them."""

from boltwright.report.figures.canvas import Point
from boltwright.report.figures.section.joint import Joint
from boltwright.report.figures.section.shapes import SIDES, Area, Shape, Stroke, Surface, across, on_side, ring, turned

LOCKING = {"washer": "locking", "nut_washer": "nut_locking"}
_TEETH = 10


def clamped_parts(joint: Joint) -> list[Shape]:
    shapes: list[Shape] = []
    for index, (top, bottom) in enumerate(joint.layers):
        # Neighbours are hatched in opposite directions; the tapped part's lines rise.
        surface: Surface = "rising" if (len(joint.layers) - index) % 2 == 0 else "falling"
        role = joint.washer_of(index)
        shapes += _washer(joint, role, top, bottom) if role else _plate(joint, surface, top, bottom)
    return shapes


def hole_at(joint: Joint, depth: float) -> float:
    """A slot is cut along its length."""
    return joint.roles["slot_length"] if any(top == depth for top, _ in joint.slots) else joint.hole


def is_locking(joint: Joint, washer: str) -> bool:
    return joint.roles.has(washer) and joint.roles.word(LOCKING[washer]) not in ("", "none")


def _plate(joint: Joint, surface: Surface, top: float, bottom: float) -> list[Shape]:
    hole = hole_at(joint, top)
    wall: list[Point] = [(hole / 2, top), (hole / 2, bottom)]
    if (sunk := joint.countersink_depth(hole)) > top:
        depths = (top, min(sunk, bottom), bottom)
        wall = [((hole + (joint.bearing - hole) * max(1 - depth / sunk, 0)) / 2, depth) for depth in depths]
    shapes: list[Shape] = [across("hole", "edge", 2 * radius, depth) for radius, depth in wall]
    for side in SIDES:
        reach = max(joint.reach(side), wall[0][0])
        outline = on_side(side, [(reach, top), *wall, (reach, bottom)])
        end = Stroke("plate", "edge" if joint.ends_at(side) else "broken", [outline[0], outline[-1]])
        shapes += [Area("plate", surface, outline), Stroke("plate", "edge", outline), end]
    return shapes


def _washer(joint: Joint, role: str, top: float, bottom: float) -> list[Shape]:
    inner, outer = joint.roles.optional(f"{role}_hole") or joint.hole, joint.roles[role]
    shapes = [across("hole", "edge", inner, top), across("hole", "edge", inner, bottom)]
    if joint.roles.word(LOCKING[role]) not in ("wedge", "serrated"):
        return [*shapes, *ring(role, "dense", inner, outer, top, bottom)]
    teeth = [
        ((inner + (outer - inner) * step / _TEETH) / 2, top + (bottom - top) * (0.3, 0.7)[step % 2])
        for step in range(_TEETH + 1)
    ]
    serration = [Stroke("teeth", "edge", on_side(side, teeth)) for side in SIDES]
    return [*shapes, *ring(role, "uncut", inner, outer, top, bottom), *serration]


def deformation_body(joint: Joint) -> list[Shape]:
    if not joint.cone:
        return []
    (start, end, height), length, hole = joint.cone, joint.clamp_length, joint.hole
    outline = [(hole, 0.0), (start, 0.0), (end, height)]
    outline += [(end, length - height), (start, length)] if joint.roles["cones"] == 1 else [(end, length)]
    radii = [(diameter / 2, depth) for diameter, depth in [*outline, (hole, length)]]
    return [Area("deformation body", "body", on_side(side, radii)) for side in SIDES]


def slot(joint: Joint) -> list[Shape]:
    """It lies in front of the deformation body, of which the section meets none there."""
    radius = joint.roles.optional("slot_length") / 2
    return [shape for plate in joint.slots for shape in turned("slot", [(radius, depth) for depth in plate])]
