"""The sizes that several parts of a section share, in millimetres."""

from functools import cached_property
from itertools import accumulate, pairwise
from math import inf, pi, tan

from boltwright.report.figures.roles import Roles
from boltwright.report.figures.section.eccentricity import Eccentricity, eccentricity_of

_FAR_EDGE = 4  # diameters; an edge beyond this would dwarf the bolt


class Joint:
    def __init__(self, roles: Roles) -> None:
        self.roles = roles
        # What the case does not say is sketched in the usual proportions, and gets no dimension.
        self.d = roles["diameter"]
        self.core = roles.optional("core") or 0.82 * self.d
        self.hole = roles.optional("hole") or 1.1 * self.d
        self.has_washer = roles.has("washer") and (not roles.has("washers") or roles["washers"] > 0)
        bare = 0 if self.has_washer else roles.optional("washer")
        self.bearing = roles.optional("bearing") or bare or 1.84 * roles.optional("half_flats") or 1.45 * self.d
        self.outside = roles.optional("outside") or inf
        self.pitch = (self.d - self.core) / 1.2269
        self.head = roles.word("head") or ("countersunk" if 0 < roles.optional("head_angle") < 0.99 * pi else "")
        self.is_stud = self.head == "none"
        self.thicknesses = self._thicknesses()
        self.layers = list(pairwise([0.0, *accumulate(roles.each(role)[item] for role, item in self.thicknesses)]))
        self.clamp_length = self.layers[-1][1] if self.layers else 0.0
        kind = roles.word("joint") if self.layers else ""
        self.is_tapped, self.has_nut = kind == "tapped", kind not in ("", "tapped")

    def _thicknesses(self) -> list[tuple[str, int]]:
        """The role and the item that give each layer. There are none where a clamped part's is missing."""
        roles = self.roles
        if roles.has("layers"):
            count = len(roles.values("layers"))
            washers = self.has_washer + roles.has("nut_washer")
            return [("layers", item) for item in range(count)] if count > washers else []
        if not roles.has("thickness") or (self.has_washer and not roles.has("washer_thickness")):
            return []
        return [("washer_thickness", 0)] * self.has_washer + [("thickness", 0)]

    @cached_property
    def bolt_ends(self) -> tuple[float, float]:
        """A stud's length leaves out its tap end, unless it is a rod. With two nuts, it stands out equally at both."""
        beyond = 1.4 * self.d * (2 if self.is_stud and not self.is_tapped else 1)
        loaded = self.roles.optional("plain_shank") + self.roles.optional("loaded_thread")
        length = self.roles.optional("length") or (max(self.clamp_length, loaded) or self.d) + beyond
        if not self.is_stud:
            return 0.0, length
        if self.is_tapped:
            tap_end = self.roles.optional("tap_end") or self.roles.optional("engagement") or self.d
            is_rod = self.roles.has("tap_end") and not self.roles["tap_end"]
            return self.clamp_length - length + tap_end * is_rod, self.clamp_length + tap_end
        return (self.clamp_length - length) / 2, (self.clamp_length + length) / 2

    @cached_property
    def shank(self) -> list[tuple[float, float, float]]:
        """Diameter, top and bottom of each unthreaded piece."""
        roles = self.roles
        is_stepped = roles.has("shank_lengths") and roles.has("shank_diameters")
        lengths = roles.each("shank_lengths") if is_stepped else [roles.optional("plain_shank")]
        diameters = roles.each("shank_diameters") if is_stepped else [self.d]
        free_thread = self.clamp_length - sum(lengths)
        start = 0.0 if not self.is_stud else free_thread if self.is_tapped else free_thread / 2
        spans = pairwise(accumulate(lengths, initial=start))
        return [(diameter, *span) for diameter, span in zip(diameters, spans, strict=True) if span[1] > span[0]]

    def countersink_depth(self, diameter: float) -> float:
        """Where the cone of a countersunk head has narrowed to this diameter."""
        if self.head != "countersunk":
            return 0.0
        return max(self.bearing - diameter, 0) / (2 * tan((self.roles.optional("head_angle") or pi / 2) / 2))

    @cached_property
    def cone(self) -> tuple[float, float, float] | None:
        """Diameter at the start and the end, and height; a sleeve has no height. None where it is not known."""
        roles, start, outside = self.roles, self.roles.optional("cone_start"), self.outside
        if not (start and self.layers and roles.has("cones") and roles.has("outside")):
            return None
        if outside <= start:
            return outside, outside, 0.0
        if not (roles.has("cone_end") and roles.has("cone_angle")):
            return None
        end = min(roles["cone_end"], outside)
        return min(start, end), end, roles.optional("cone_height") or (end - start) / (2 * tan(roles["cone_angle"]))

    @cached_property
    def width(self) -> float:
        """Material far beyond the cone is broken off, so that a wide plate does not dwarf the bolt."""
        within = (self.roles.optional(role) for role in ("washer", "nut_washer", "nut_bearing", "slot_length"))
        shown = 1.35 * max(self.cone[1] if self.cone else 0, self.bearing, *within)
        shown = max(shown, 2.4 * self.d, 1.3 * self.hole)
        shown = self.outside if self.outside < 1.35 * shown else shown
        return max(shown, self.roles.optional("slot_length") + self.d / 2 * self.is_slotted)

    @property
    def is_slotted(self) -> bool:
        return self.roles.optional("slot_length") > self.hole

    @cached_property
    def slots(self) -> list[tuple[float, float]]:
        """Top and bottom of each slotted plate."""
        if not self.is_slotted or not self.layers:
            return []
        side = self.roles.word("slot_side") or "head"
        ends = ((self.plates[0], side != "nut"), (self.plates[-1], side != "head" and not self.is_tapped))
        return list(dict.fromkeys(plate for plate, slotted in ends if slotted))

    @cached_property
    def edge(self) -> float:
        """The distance of the free edge, where it is near enough to be drawn."""
        distance = self.roles.optional("edge_distance")
        is_near = distance <= max(_FAR_EDGE * self.d, self.width / 2)
        return distance if is_near and self.layers and not self.eccentricity else 0.0

    @cached_property
    def eccentricity(self) -> Eccentricity | None:
        return eccentricity_of(self.roles, max(self.width / 2, _FAR_EDGE * self.d)) if self.layers else None

    def reach(self, side: int) -> float:
        """How far the clamped parts are drawn to the left or to the right."""
        if self.eccentricity:
            return max([self.width / 2, *(side * x + 0.15 * self.d for x in self.eccentricity.edges)])
        return self.edge if side > 0 and self.edge else self.width / 2

    def ends_at(self, side: int) -> bool:
        """Whether the clamped parts truly end where they are drawn to."""
        if side > 0 and self.edge:
            return True
        goes_on = self.width < self.outside or self.is_slotted or (side > 0 and self.roles.has("edge_distance"))
        return not goes_on and not self.eccentricity

    @property
    def interface(self) -> float | None:
        """Its depth, where the parts leave no doubt."""
        return self.clamp_length if self.is_tapped else self.plates[0][1] if len(self.plates) == 2 else None

    def washer_of(self, layer: int) -> str:
        """The role of the washer that this layer is, if it is one."""
        if layer == 0 and self.has_washer:
            return "washer"
        return "nut_washer" if layer == len(self.layers) - 1 and self.roles.has("nut_washer") else ""

    @cached_property
    def plates(self) -> list[tuple[float, float]]:
        return [span for index, span in enumerate(self.layers) if not self.washer_of(index)]
