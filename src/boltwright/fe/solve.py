"""Preloads a joint and loads it up to and past opening. SciPy and scikit-fem are imported late."""

import math
from collections.abc import Sequence
from functools import lru_cache
from importlib.util import find_spec
from typing import TYPE_CHECKING

from boltwright.errors import Invalid
from boltwright.fe.contact import Lifted, Loading, State
from boltwright.fe.limits import refuse_unfit
from boltwright.fe.model import Joint
from boltwright.fe.solution import Point, Solution
from boltwright.language.phrases import phrase

if TYPE_CHECKING:
    from boltwright.fe.structure import Structure

CURVE_STEPS = 12
PAST_OPENING = 1.25
NEAR_OPENING = 0.01
CURVE_END = 4.0  # in preloads, for a joint that opens later or never


def is_installed() -> bool:
    return all(find_spec(name) for name in ("scipy", "skfem"))


def solve(joint: Joint, preload: float, loads: Sequence[float], stuck: bool = False, fineness: float = 1) -> Solution:
    """`stuck` ties the bearing faces radially where they touch. `fineness` multiplies the divisions of the mesh.
    The field is that at the first of `loads`. Raises `Invalid` for a joint that the model cannot represent."""
    if not (0 < preload < math.inf and all(map(math.isfinite, loads))):
        raise Invalid(phrase("the finite-element model needs a preload above zero and finite loads"))
    structure = _structure(joint, fineness)
    pairs = structure.pairs

    # Without initial gaps all forces scale with the preload, so it is 1 here.
    preloaded = pairs.settle(Loading(0, bolt_load=1), stuck)
    resilience = preloaded.shortening
    opened = pairs.settle(Loading(1, bolt_load=1), stuck)
    slack = pairs.settle(Loading(-1, bolt_load=0), stuck) if min(loads, default=0) < 0 else opened
    # Thin plates can pry on the edge of their hole so hard that the interface never comes free.
    opening = resilience / opened.shortening if opened.shortening > 0 else math.inf

    def state_at(share: float, start: State) -> State:
        apart = (opened if share > 0 else slack).times(abs(share))
        if apart.shortening >= resilience * (1 - 1e-9):
            return apart
        try:
            return pairs.settle(Loading(share, shortening=resilience), stuck, start)
        except Lifted:  # stuck faces tie other pairs on the way than at opening, which moves it a little
            if apart.shortening < resilience * (1 - NEAR_OPENING):
                raise
            return apart

    last = min(opening, CURVE_END)
    steps = [last * step / CURVE_STEPS for step in range(1, CURVE_STEPS + 1)] + [last * PAST_OPENING]
    states, start = {0.0: preloaded}, preloaded
    for load in sorted({preload / 2, *(share * preload for share in steps), *loads} - {0}):
        states[load] = state_at(load / preload, start if load > 0 else preloaded)
        if load > 0 and not pairs.have_opened(states[load]):
            start = states[load]

    def point(load: float) -> Point:
        state = states[load]
        bolt_load = load if pairs.have_opened(state) else max(state.bolt_load * preload, 0.0)
        return Point(load, bolt_load, bolt_load - load)

    delta_P = structure.approach(preloaded)
    Phi = 2 * (states[preload / 2].bolt_load - 1)
    shown = loads[0] if loads else 0.0
    return Solution(
        delta_S=resilience - delta_P,
        delta_P=delta_P,
        Phi=Phi,
        n=Phi * resilience / delta_P,
        opening=opening,
        curve=tuple(map(point, sorted(states))),
        elements=structure.elements,
        field=structure.field(states[shown].times(preload), shown),
    )


@lru_cache(maxsize=2)  # both bearing conditions and all preloads use the same factorisation
def _structure(joint: Joint, fineness: float) -> "Structure":
    refuse_unfit(joint)
    if not is_installed():
        raise Invalid(
            phrase("the finite-element model needs scikit-fem and SciPy"),
            phrase("Install them with: {command}", command='pip install "boltwright[fe]"'),
        )
    from boltwright.fe.structure import Structure

    return Structure(joint, fineness)
