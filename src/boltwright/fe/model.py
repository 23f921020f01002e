"""A concentric joint as the finite-element model sees it. `inner`, `outer` and `diameter` are diameters."""

from boltwright.frozen import frozen

STEEL_POISSON = 0.3


@frozen
class Layer:
    thickness: float
    inner: float
    outer: float
    modulus: float
    poisson: float = STEEL_POISSON
    is_washer: bool = False


@frozen
class Segment:
    length: float
    diameter: float


@frozen
class Nut:
    """A cylinder that is one body with the bolt. Without `modulus` it has the bolt's."""

    diameter: float
    height: float
    modulus: float | None = None


@frozen
class Tapped:
    """A ring from d to `outer`, into whose top the bolt is bonded over `engagement`."""

    engagement: float
    height: float
    outer: float
    modulus: float
    poisson: float = STEEL_POISSON


@frozen
class Joint:
    """`layers` and `shank` run from head to nut and are equally long. There is either a `nut` or a `tapped` part.

    The working load pulls on a ring of `load_radius` on the outer faces of the layers that are no washers.
    A tapped part reacts it by uniform tension on its underside.
    """

    layers: tuple[Layer, ...]
    shank: tuple[Segment, ...]
    d: float
    head_diameter: float
    head_height: float
    bolt_modulus: float
    nut: Nut | None
    tapped: Tapped | None
    load_radius: float

    @property
    def clamp_length(self) -> float:
        return sum(layer.thickness for layer in self.layers)
