"""Sets the model's values beside the guideline's, and says which is on the unsafe side."""

import math
from collections.abc import Iterator

from boltwright.crosscheck.adoption import Adoption
from boltwright.crosscheck.roles import Roles
from boltwright.fe.solution import Solution
from boltwright.frozen import frozen
from boltwright.language.phrases import phrase
from boltwright.units.unit import NO_UNIT, Unit

_ALIKE = 0.01


@frozen
class Comparison:
    key: str  # delta_P, Phi, n and opening are the model's own; the others enter the checks
    name: str
    unit: Unit
    guideline: float  # NaN where the case has none
    fe: float
    unsafe: str  # whether the guideline's value is on the unsafe side, and for what


def compare(roles: Roles, solution: Solution, adoption: Adoption, row: int) -> Iterator[Comparison]:
    adopted = Roles(adoption.calculation)
    bolt = phrase("unsafe for the bolt: fatigue and working stress")
    clamp = phrase("unsafe for the clamp load: preload, slip and sealing")
    safe = phrase("on the safe side")

    def before(role: str) -> float:
        return roles.value(role).at(row)

    def after(role: str) -> float:
        return adopted.value(role).at(row)

    def entry(key: str, name: str, unit: Unit, guideline: float, fe: float, if_low: str, if_high: str) -> Comparison:
        side = (
            phrase("agrees") if math.isclose(guideline, fe, rel_tol=_ALIKE) else if_low if guideline < fe else if_high
        )
        return Comparison(key, name, unit, guideline, fe, "" if math.isnan(guideline) else side)

    factor, force = before("load_factor"), roles.value("axial").rule.unit
    opening = 1 / (1 - factor) if factor < 1 else math.nan
    plates, resilience = before("plate_resilience") + before("tapped_resilience"), roles.value("plate_resilience")
    name = (
        phrase("Resilience of the parts δ_P, with the tapped thread")
        if before("tapped_resilience")
        else phrase("Resilience of the parts δ_P")
    )
    yield entry("delta_P", name, resilience.rule.unit, plates, solution.delta_P, bolt, clamp)
    yield entry("Phi", phrase("Load factor Φ at half the preload"), NO_UNIT, factor, solution.Phi, bolt, clamp)
    yield entry(
        "n", phrase("Load introduction factor n"), NO_UNIT, before("introduction_factor"), solution.n, bolt, clamp
    )
    yield entry("opening", phrase("Opening load over the preload"), NO_UNIT, opening, solution.opening, safe, clamp)
    load, preload = before("axial"), after("preload")
    used = adoption.response.addition(load, preload) / load if load else after("load_factor")
    yield entry("Phi_at_load", phrase("Φ at the case's load, rescaled"), NO_UNIT, factor, used, bolt, safe)
    opens = opening * before("preload"), adoption.response.opening * preload
    yield entry("opening_load", phrase("Opening load, rescaled"), force, *opens, safe, clamp)
    yield entry("bolt_load", phrase("Additional bolt load"), force, before("bolt_load"), after("bolt_load"), bolt, safe)
    left = before("clamp_load"), after("clamp_load")
    yield entry("clamp_load", phrase("Clamp load left; below zero, it is lacking"), force, *left, safe, clamp)
