"""Dimension lines: lengths along the bolt, and widths across it."""

from collections.abc import Sequence
from math import isclose

from boltwright.frozen import frozen
from boltwright.report.figures.canvas import PAPER, Canvas, Point
from boltwright.report.figures.lettering import Label, label_width, spread
from boltwright.report.figures.section.eccentricity import Eccentricity
from boltwright.report.figures.section.joint import Joint
from boltwright.report.figures.section.view import View

PITCH = 15  # from one line to the next
_GAP = 6  # between two labels


@frozen
class Dimension:
    key: str
    label: Label
    size: float
    ends: tuple[Point, Point]  # on the parts, where its extension lines start


Chain = list[Dimension]  # those that share a line


def _chains(joint: Joint, *lines: Sequence[tuple[str, Point, Point]]) -> list[Chain]:
    """Only what the case says, and what is not zero."""
    roles = joint.roles
    chains = [
        [
            Dimension(roles.key(role), roles.size(role), abs(roles[role]), (start, end))
            for role, start, end in line
            if roles.optional(role)
        ]
        for line in lines
    ]
    return [chain for chain in chains if chain]


def engaged_role(joint: Joint) -> str:
    """What is dimensioned in the tapped part."""
    known = [role for role in ("engagement", "tap_end", "insert_length") if joint.roles.optional(role) > 0]
    return known[0] if known and joint.is_tapped else ""


def lengths(joint: Joint) -> list[Chain]:
    """From the parts outward."""
    roles, grip, shank, face = joint.roles, joint.clamp_length, -joint.d / 2, -joint.bearing / 2
    inner = [("clamp_length", (face, 0.0), (face, grip))] if joint.layers else []
    if role := engaged_role(joint):
        inner.append((role, (face, grip), (shank, grip + roles[role])))
    if roles.has("loaded_thread") and roles.has("plain_shank") and not joint.is_stud:
        plain = (shank, roles["plain_shank"])
        inner = [
            ("plain_shank", (face, 0), plain),
            ("loaded_thread", plain, (shank, plain[1] + roles["loaded_thread"])),
        ]
    top, tip = joint.bolt_ends
    end = top + roles.optional("length")
    return _chains(joint, inner, [("length", (shank if joint.is_stud else face, top), (shank, min(end, tip)))])


def lever_arms(joint: Joint) -> list[Chain]:
    if not (places := joint.eccentricity):
        return []
    axis = (places.axis, 0.0)
    offset = [] if _is_offset_below(places) else [("bolt_offset", (0.0, 0.0), axis)]
    lever = [("load_offset", axis, (places.load or 0.0, 0.0))]
    return _chains(joint, offset + lever) if places.axis > 0 else _chains(joint, offset, lever)


def _is_offset_below(places: Eccentricity) -> bool:
    """The bolt's offset shares a line with the dimension that continues it."""
    return places.axis < 0 < (places.stated_edge or 0)


def widths(joint: Joint) -> list[Chain]:
    if not joint.layers:
        return []
    bottom = joint.plates[-1][1]
    if not (places := joint.eccentricity):
        edge = [("edge_distance", (0.0, bottom), (joint.edge, bottom))] if joint.edge else []
        return _chains(joint, edge, [("outside", (-joint.width / 2, bottom), (joint.width / 2, bottom))])
    depth = joint.interface or joint.clamp_length / 2

    def between(role: str, start: float | None, end: float | None) -> list[tuple[str, Point, Point]]:
        return [] if start is None or end is None else [(role, (start, depth), (end, depth))]

    return _chains(
        joint,
        between("bolt_offset", places.axis, 0) * _is_offset_below(places)
        + between("opening_edge", 0, places.stated_edge),
        between("far_edge", places.far_edge, places.axis) + between("near_edge", places.axis, places.near_edge),
        between("interface_width", places.far_edge, places.near_edge),
    )


def room_for(chains: Sequence[Chain]) -> float:
    """The length that the labels of the longest chain take."""
    return max((sum(label_width(each.label) + _GAP for each in chain) for chain in chains), default=0)


def _label_places(chain: Chain, spans: Sequence[Sequence[float]], low: float, high: float) -> list[float]:
    """The middle of each label. One that is longer than its dimension stands beyond the chain's end."""
    sizes = [label_width(each.label) + _GAP for each in chain]
    middles = []
    for index, ((start, end), size) in enumerate(zip(spans, sizes, strict=True)):
        is_before = index == 0 and start - size - 3 >= low
        beyond = start - size / 2 - 3 if is_before else end + size / 2 + 3
        fits = size - _GAP <= end - start or (not is_before and index + 1 < len(chain))
        middles.append((start + end) / 2 if fits else beyond)
    return spread(middles, sizes, low, high)


def draw_lengths(canvas: Canvas, view: View, chains: Sequence[Chain], left: float, room: tuple[float, float]) -> None:
    for index, chain in enumerate(chains):
        x = left + PITCH * (len(chains) - index)
        ends = [[view.at(*end) for end in each.ends] for each in chain]
        spans = [(top[1], bottom[1]) for top, bottom in ends]
        for each, pair, (top, bottom), middle in zip(
            chain, ends, spans, _label_places(chain, spans, *room), strict=True
        ):
            with canvas.group(each.key):
                for end in pair:
                    canvas.line((x - 2, end[1]), end, width=0.35)
                canvas.dimension((x, top), (x, bottom))
                half = label_width(each.label) / 2
                canvas.box((x - 12, middle - half), (x - 1.6, middle + half), PAPER, "none")
                canvas.upright_text((x - 4, middle), each.label)


def draw_widths(canvas: Canvas, view: View, chains: Sequence[Chain], first: float, direction: int) -> None:
    """From the outermost line in, so that no extension line runs through a label."""
    for index, chain in reversed(list(enumerate(chains))):
        y = first + direction * PITCH * index
        ends = [sorted(view.at(*end) for end in each.ends) for each in chain]
        spans = [(left[0], right[0]) for left, right in ends]
        middles = _label_places(chain, spans, 0, canvas.width)
        for each, pair, (left, right), middle in zip(chain, ends, spans, middles, strict=True):
            with canvas.group(each.key):
                for end in pair:
                    canvas.line(end, (end[0], y + 2 * direction), width=0.35)
                canvas.dimension((left, y), (right, y))
                if not isclose(right - left, each.size * view.scale, abs_tol=0.5):
                    _shortening(canvas, (max(right - 11, (left + right) / 2), y))
                half = label_width(each.label) / 2
                canvas.line((min(left, middle - half), y), (left, y), width=0.5)
                canvas.line((right, y), (max(right, middle + half), y), width=0.5)
                canvas.box((middle - half, y - 12), (middle + half, y - 2.2), PAPER, "none")
                canvas.text((middle, y - 4), each.label, 0.5)


def _shortening(canvas: Canvas, at: Point) -> None:
    """The mark of a dimension that is not to scale."""
    x, y = at
    canvas.box((x - 3, y - 1), (x + 3, y + 1), PAPER, "none")
    canvas.line((x - 3, y), (x - 1.5, y - 3), (x + 1.5, y + 3), (x + 3, y), width=0.6)
