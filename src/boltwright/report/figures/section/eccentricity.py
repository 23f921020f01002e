"""Where the load and the edges of an eccentric joint lie: from the bolt's axis, with the load's side on the right."""

from math import copysign, isclose

import numpy as np

from boltwright.frozen import frozen
from boltwright.report.figures.roles import Roles


@frozen
class Eccentricity:
    """Each place is where it is drawn, which is nearer than the truth for one that would dwarf the bolt."""

    axis: float  # of symmetry
    load: float | None
    near_edge: float | None  # on the load's side
    far_edge: float | None
    stated_edge: float | None  # the one that is given by its distance from the bolt
    opening: tuple[float, ...]  # the edges that a moment lifts

    @property
    def edges(self) -> tuple[float, ...]:
        return tuple(each for each in (self.near_edge, self.far_edge) if each is not None)

    @property
    def places(self) -> tuple[float, ...]:
        return (self.axis, self.load or 0, self.stated_edge or 0, *self.edges)


def eccentricity_of(roles: Roles, limit: float) -> Eccentricity | None:
    """None for a concentric joint. Places beyond `limit` keep their order, but not their distance."""
    if not any(roles.optional(role) for role in ("load_offset", "bolt_offset", "moment")):
        return None
    axis = -roles.optional("bolt_offset")

    def from_axis(role: str, side: int) -> float | None:
        return axis + side * roles[role] if roles.has(role) else None

    load, near, far = from_axis("load_offset", 1), from_axis("near_edge", 1), from_axis("far_edge", -1)
    stated = roles.optional("opening_edge") or None
    if stated and far and isclose(stated, -far, rel_tol=0.01) and not isclose(stated, near or 0, rel_tol=0.01):
        stated = -stated
    true = {round(each, 6) for each in (axis, load, near, far, stated) if each is not None}

    def drawn(x: float | None) -> float | None:
        if x is None or abs(x) <= limit:
            return x
        before = sum(limit < copysign(1, x) * each < round(abs(x), 6) for each in true)
        return copysign(limit * (1.1 + 0.15 * before), x)

    lifted = [drawn(edge) for edge, role in ((near, "near_opening"), (far, "far_opening")) if _is_lifted(roles, role)]
    opening = tuple(edge for edge in lifted if edge is not None)
    return Eccentricity(drawn(axis) or 0.0, drawn(load), drawn(near), drawn(far), drawn(stated), opening)


def _is_lifted(roles: Roles, role: str) -> bool:
    """In any row."""
    return any(np.any(value.data > 0) for value in roles.values(role))
