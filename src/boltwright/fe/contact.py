"""Which pairs of nodes touch: an active set on the condensed joint.

The bodies are held by contact alone, so each face has a rigid shift as an unknown. Together the shifts make up the
length by which the bolt is too short, which is what gives the preload.
"""

import numpy as np
from numpy.typing import NDArray

from boltwright.errors import Invalid
from boltwright.fe.grid import Array
from boltwright.frozen import frozen
from boltwright.language.phrases import phrase

Flags = NDArray[np.bool_]

MAX_STEPS = 2000
ROUNDING = 1e-10  # of the largest force, or the largest displacement


@frozen
class State:
    """`forces` are in the order of the flexibility's columns."""

    bolt_load: float
    forces: Array
    shifts: Array
    is_closed: Flags

    @property
    def shortening(self) -> float:
        return -float(self.shifts.sum())

    def times(self, factor: float) -> "State":
        return State(self.bolt_load * factor, self.forces * factor, self.shifts * factor, self.is_closed)


@frozen
class Loading:
    """Either the bolt load is given, or the bolt's shortening."""

    working_load: float
    bolt_load: float | None = None
    shortening: float = 0.0


@frozen
class Pairs:
    """`flexibility` has a column for the axial force in each pair, for the radial force in each pair that `bearing`
    lists, and for the working load. `face_of` is by pair, and `is_interface` by face."""

    flexibility: Array
    face_of: NDArray[np.intp]
    is_interface: Flags
    bearing: NDArray[np.intp]

    def have_opened(self, state: State) -> bool:
        return not state.is_closed[self.is_interface[self.face_of]].any()

    def settle(self, loading: Loading, stuck: bool, start: State | None = None) -> State:
        is_closed = np.ones(len(self.face_of), dtype=bool) if start is None else start.is_closed
        if loading.bolt_load is not None:
            face_forces = loading.bolt_load - loading.working_load * self.is_interface
            is_closed = is_closed & (face_forces[self.face_of] > 0)
        is_tied = is_closed[self.bearing] & stuck
        tried: set[bytes] = set()
        for _ in range(MAX_STEPS):
            state = self._with_ties(loading, is_closed, is_tied)
            is_closed = state.is_closed
            tried.add(is_tied.tobytes())
            ties = is_closed[self.bearing] & stuck
            if ties.tobytes() in tried:  # a pair that lifts when tied and touches when free is left to slide
                ties &= is_tied
                if (ties == is_tied).all():
                    if _pulling(state).any():
                        raise Lifted
                    return state
            is_tied = ties
        raise Unsettled

    def _with_ties(self, loading: Loading, is_closed: Flags, is_tied: Flags) -> State:
        """All pairs that pull or penetrate change at once. If that goes in a circle, one changes at a time."""
        count = len(self.face_of)
        is_loaded = np.isin(self.face_of, self.face_of[is_closed])
        tried: set[bytes] = set()
        is_circling = False
        for _ in range(MAX_STEPS):
            state = self._linear(loading, is_closed, is_tied)
            pressing, moved = state.forces[:count], self.flexibility[:count] @ state.forces
            pulls = _pulling(state)
            penetrates = is_loaded & ~is_closed & (moved + state.shifts[self.face_of] < -ROUNDING * abs(moved).max())
            changes = pulls | penetrates
            for face in set(self.face_of[pulls]) - set(self.face_of[is_closed ^ changes]):
                held = np.flatnonzero(is_closed & (self.face_of == face))
                changes[held[pressing[held].argmax()]] = False  # or the body would float
            if not changes.any():
                return state
            is_circling |= is_closed.tobytes() in tried
            tried.add(is_closed.tobytes())
            if is_circling:
                changes[np.flatnonzero(changes)[:-1]] = False
            is_closed = is_closed ^ changes
        raise Unsettled

    def _linear(self, loading: Loading, is_closed: Flags, is_tied: Flags) -> State:
        """Closed pairs have no gap, tied ones no slip, and each face carries the bolt load or the clamp load."""
        count, closed = len(self.face_of), np.flatnonzero(is_closed)
        active = np.concatenate([closed, count + np.flatnonzero(is_tied)])
        loaded = np.flatnonzero(np.bincount(self.face_of[closed]))
        size, scale = len(active), self.flexibility[0, 0]
        matrix = np.zeros((size + len(loaded) + 1,) * 2)
        matrix[:size, :size] = self.flexibility[np.ix_(active, active)] / scale
        matrix[: len(closed), size:-1] = self.face_of[closed, None] == loaded
        matrix[size:-1, :size] = matrix[:size, size:-1].T
        matrix[size:-1, -1] = -1
        known = -loading.working_load * np.r_[self.flexibility[active, -1] / scale, self.is_interface[loaded], 0]
        if loading.bolt_load is None:
            matrix[-1, size:-1], known[-1] = -1, loading.shortening / scale
        else:
            matrix[-1, -1], known[-1] = 1, loading.bolt_load
        unknowns = np.linalg.solve(matrix, known)
        forces = np.zeros(len(self.flexibility))
        forces[active], forces[-1] = unknowns[:size], loading.working_load
        shifts = np.zeros(len(self.is_interface))
        shifts[loaded] = unknowns[size:-1] * scale
        for face in set(range(len(shifts))) - set(loaded):  # a face without force is taken just to touch
            shifts[face] = -(self.flexibility[:count][self.face_of == face] @ forces).min()
        return State(float(unknowns[-1]), forces, shifts, is_closed)


def _pulling(state: State) -> Flags:
    pressing = state.forces[: len(state.is_closed)]
    return np.asarray(pressing < -ROUNDING * abs(pressing).max())


class Unsettled(Invalid):
    def __init__(self) -> None:
        super().__init__(
            phrase("the contact of the finite-element model does not settle, so it has no result"),
            phrase("Check the sizes and moduli of the clamped parts, or model this joint in a general FE program."),
        )


class Lifted(Unsettled):
    """The last pair of a face pulls."""
