"""Where a point of the joint lies on the page."""

from collections.abc import Sequence
from itertools import pairwise

from boltwright.frozen import frozen
from boltwright.report.figures.canvas import Point
from boltwright.report.figures.section.joint import Joint
from boltwright.report.figures.section.shapes import Shape

_SLENDER = 2.6  # height over width, above which a joint is shortened


@frozen
class View:
    corner: Point  # on the page, of `left` and `top`
    scale: float
    left: float
    right: float
    top: float
    bottom: float
    breaks: list[tuple[float, float]]  # the depths that are left out

    def at(self, radius: float, depth: float) -> Point:
        shown = depth - self.top - sum(min(max(depth - start, 0), end - start) for start, end in self.breaks)
        return self.corner[0] + (radius - self.left) * self.scale, self.corner[1] + shown * self.scale


def view_of(joint: Joint, shapes: Sequence[Shape], corner: Point, room: Point) -> View:
    """As large as the room allows, and in the middle of its width."""
    radii, depths = zip(*(point for shape in shapes for point in shape.points), strict=True)
    radii += joint.eccentricity.places if joint.eccentricity else ()
    width, height = max(radii) - min(radii), max(depths) - min(depths)
    breaks = _breaks(joint, depths, 0.7 * width) if height > _SLENDER * max(width, 2.4 * joint.d) else []
    height -= sum(end - start for start, end in breaks)
    scale = min(room[0] / width, room[1] / height)
    return View(
        (corner[0] + (room[0] - scale * width) / 2, corner[1]),
        scale,
        min(radii),
        max(radii),
        min(depths),
        max(depths),
        breaks,
    )


def _breaks(joint: Joint, depths: Sequence[float], kept: float) -> list[tuple[float, float]]:
    """Only where nothing changes along the axis, so that every angle and step stays true."""
    cone = joint.cone[2] if joint.cone else 0
    lower_cone = cone if joint.roles.optional("cones") == 1 else 0
    cones = [(0, cone), (joint.clamp_length - lower_cone, joint.clamp_length)]
    loaded = joint.roles.optional("plain_shank") + joint.roles.optional("loaded_thread")
    steps = pairwise(sorted({*depths, *cones[0], *cones[1], loaded}))
    plain = [(start, end) for start, end in steps if not any(top <= start < bottom for top, bottom in cones)]
    return [(start + kept / 2, end - kept / 2) for start, end in plain if end - start > 1.3 * kept]
