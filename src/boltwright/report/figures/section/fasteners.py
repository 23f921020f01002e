"""Bolt, head and nuts, which a section leaves uncut. Sizes that no calculation uses are sketched."""

from math import cos, pi, sin

from boltwright.report.figures.section.joint import Joint
from boltwright.report.figures.section.shapes import Area, Shape, Stroke, across, on_both_sides, turned

_HEAD_HEIGHTS = {"socket": 1.0, "flange": 1.0, "button": 0.55}  # over the diameter
_ACROSS_CORNERS = 1 / cos(pi / 6)


def fasteners(joint: Joint) -> list[Shape]:
    shapes = _shank_and_thread(joint)
    if not joint.is_stud:
        shapes += _head(joint)
    elif joint.layers:
        shapes += _nut(joint, 0, -1)
    if joint.has_nut:
        shapes += _nut(joint, joint.clamp_length, 1)
    if bore := joint.roles.optional("bore"):
        depths = [depth for shape in shapes if shape.part != "nut" for _, depth in shape.points]
        shapes += on_both_sides("bore", "hidden", (bore / 2, min(depths)), (bore / 2, max(depths)))
    return shapes


def _shank_and_thread(joint: Joint) -> list[Shape]:
    top, tip = joint.bolt_ends
    if joint.shank:
        shapes = _thread(joint, top, joint.shank[0][1]) + _thread(joint, joint.shank[-1][2], tip)
    else:
        shapes = _thread(joint, top, tip)
    for diameter, start, end in joint.shank:
        shapes += turned("shank", [(diameter / 2, start), (diameter / 2, end)])
    return shapes


def _thread(joint: Joint, start: float, end: float) -> list[Shape]:
    """The root is a thin line, and a free end is chamfered down to it."""
    if end <= start:
        return []
    crest, root = joint.d / 2, joint.core / 2
    roots = on_both_sides("root", "thin", (root, start), (root, end))
    if not joint.roles.has("length"):
        # A bolt of unknown length is broken off.
        flanks = on_both_sides("thread", "edge", (crest, start), (crest, end))
        outline = [(crest, start), (crest, end), (-crest, end), (-crest, start)]
        ends = [
            across("thread", "broken" if at and at in joint.bolt_ends else "edge", joint.d, at) for at in (start, end)
        ]
        return [Area("thread", "uncut", outline), *flanks, *ends, *roots]
    chamfer = min(crest - root, (end - start) / 2)
    first = [(root, start), (crest, start + chamfer)] if joint.is_stud and start == joint.bolt_ends[0] else []
    last = [(crest, end - chamfer), (root, end)] if end == joint.bolt_ends[1] else []
    shapes = turned("thread", (first or [(crest, start)]) + (last or [(crest, end)]))
    shapes += [across("thread", "edge", joint.d, depth) for _, depth in first[1:] + last[:1]]
    return shapes + roots


def _head(joint: Joint) -> list[Shape]:
    d, face = joint.d, joint.bearing / 2
    height = joint.roles.optional("head_height") or _HEAD_HEIGHTS.get(joint.head, 0.64) * d
    if joint.head == "countersunk":
        depth = joint.countersink_depth(d)
        return turned("head", [(face, 0), (d / 2, depth)]) + _socket(0.33 * d, 0, 0.65 * depth)
    if joint.head == "socket":
        outside, chamfer = 1.04 * face, 0.08 * height
        profile = [(outside - chamfer, -height), (outside, chamfer - height), (outside, face - outside), (face, 0)]
        return turned("head", profile) + _socket(0.45 * d, -height, 0.55 * height)
    if not joint.head:
        return turned("head", [(face, -height), (face, 0)])
    if joint.head == "button":
        outside, flat, rim = 1.04 * face, 0.38 * d, 0.15 * height
        angles = (step * pi / 20 for step in range(9))
        dome = [(flat + (outside - flat) * sin(each) / sin(0.4 * pi), 1 - cos(each)) for each in angles]
        profile = [(radius, (height - rim) * fall / dome[-1][1] - height) for radius, fall in dome]
        return turned("head", [*profile, (outside, 0)]) + _socket(0.33 * d, -height, 0.55 * height)
    flats = min(1.5 * d, 1.5 * face) if joint.head == "flange" else _flats(joint, joint.bearing)
    return _hexagon("head", flats, joint.bearing, 0, -height)


def _socket(radius: float, top: float, depth: float) -> list[Shape]:
    return [Stroke("socket", "hidden", [(-radius, top), (-radius, top + depth), (radius, top + depth), (radius, top)])]


def _flats(joint: Joint, bearing: float) -> float:
    """A face far wider than a standard hexagon is a flange's."""
    return max(bearing / 0.92, 1.3 * joint.d) if bearing <= 1.75 * joint.d else 1.5 * joint.d


def _nut(joint: Joint, seat: float, direction: int) -> list[Shape]:
    bearing = joint.bearing if direction < 0 else joint.roles.optional("nut_bearing") or 1.4 * joint.d
    height = joint.roles.optional("nut_height") or 0.87 * joint.d
    flats = joint.roles.optional("nut_flats") or _flats(joint, bearing)
    shapes = _hexagon("nut", flats, bearing, seat, direction * height)
    end = joint.bolt_ends[direction > 0]
    if abs(end - seat) < height:
        radius = joint.d / 2
        shapes.append(Stroke("short end", "hidden", [(-radius, seat), (-radius, end), (radius, end), (radius, seat)]))
    return shapes


def _hexagon(part: str, flats: float, bearing: float, seat: float, height: float) -> list[Shape]:
    """Seen across its corners, on a flange where the bearing face is wider than the flats. The height has a sign."""
    corner = _ACROSS_CORNERS * flats / 2
    if bearing > flats:
        rim = max(1.08 * bearing / 2, corner)
        base = [(bearing / 2, 0.0), (rim, 0.03), (rim, 0.16), (corner, 0.36)]
    else:
        base = [(bearing / 2, 0.0), (corner, 0.09)]
    foot, shoulder = base[-1][1], 0.88
    shapes = turned(
        part, [(radius, seat + share * height) for radius, share in [*base, (corner, shoulder), (flats / 2, 1)]]
    )
    shapes += [across(part, "edge", 2 * radius, seat + share * height) for radius, share in base[2:]]
    shapes += on_both_sides(part, "edge", (corner / 2, seat + foot * height), (corner / 2, seat + shoulder * height))
    # The chamfer cuts an arc from each flat.
    chamfers = [(shoulder, 1.0)] if bearing > flats else [(shoulder, 1.0), (foot, 0.0)]
    steps = [step / 4 for step in range(-4, 5)]
    for middle, half in ((-0.75, 0.25), (0, 0.5), (0.75, 0.25)):
        for ends, apex in chamfers:
            arc = [(corner * (middle + half * t), seat + (apex + (ends - apex) * t**2) * height) for t in steps]
            shapes.append(Stroke(part, "thin", arc))
    return shapes
