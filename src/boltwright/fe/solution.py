"""What the finite-element model gives. z points up and is 0 under the head."""

from boltwright.frozen import frozen


@frozen
class Point:
    """`clamp_load` is the force in the interface: the bolt load less the working load."""

    working_load: float
    bolt_load: float
    clamp_load: float


@frozen
class Cell:
    """A rectangle of the half section, with the stresses at its centre. Tension is positive.

    `part` is "bolt" (with head and nut), "washer", "plate" or "tapped".
    """

    r: tuple[float, float]
    z: tuple[float, float]
    part: str
    axial_stress: float
    von_mises: float


@frozen
class Contact:
    """Two faces at height `z` that overlap over the radii `r`, and press on each other over the radii in `closed`.

    An interface carries the clamp load; the other contacts are bearing faces, which carry the bolt load.
    """

    z: float
    r: tuple[float, float]
    closed: tuple[tuple[float, float], ...]
    is_interface: bool


@frozen
class Field:
    working_load: float
    cells: tuple[Cell, ...]
    contacts: tuple[Contact, ...]


@frozen
class Solution:
    """`delta_P` is the approach of the two bearing faces per unit preload, washers included. In a tapped joint the
    second face is the engaged cylinder. `delta_S` is the rest of the joint's resilience: that of a smooth bolt.

    `Phi` is the additional bolt load over the working load at half the preload, and `n` is Phi (δ_S + δ_P) / δ_P.
    `opening` is the working load at which the clamp load vanishes, over the preload. It is infinite where thin plates
    pry on each other so that it never does.
    `curve` runs to 1.25 times the opening load, at most 5 preloads, and holds each load that was asked for.
    """

    delta_S: float
    delta_P: float
    Phi: float
    n: float
    opening: float
    curve: tuple[Point, ...]
    elements: int
    field: Field

    def at(self, working_load: float) -> Point:
        """The point of one of the loads that were asked for."""
        return {point.working_load: point for point in self.curve}[working_load]
