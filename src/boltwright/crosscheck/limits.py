"""What the model assumes and leaves out, and what a reader must know of one case."""

from collections.abc import Iterator

import numpy as np

from boltwright.crosscheck.adoption import Adoption
from boltwright.crosscheck.roles import Roles
from boltwright.fe.model import STEEL_POISSON, Joint
from boltwright.language.phrases import Figures, joined, phrase

_ADOPTED = ("plate_resilience", "load_factor", "upper_bolt_load", "lower_bolt_load", "bolt_load", "relief")


def _figures(number: float, form: str = ".4g") -> str:
    return Figures(format(number, form))


def assumptions(joint: Joint, scale: float) -> Iterator[str]:
    radius = _figures(joint.load_radius)
    if joint.tapped:
        yield phrase(
            "The load acts on a ring of radius {radius} mm on the outer face. The tapped part is a ring {height} mm "
            "high, held on its underside; the bolt is bonded into it over {engagement} mm.",
            radius=radius,
            height=_figures(joint.tapped.height),
            engagement=_figures(joint.tapped.engagement),
        )
    if joint.nut:
        yield phrase(
            "The load acts on a ring of radius {radius} mm on both outer faces. The nut is {height} mm high.",
            radius=radius,
            height=_figures(joint.nut.height),
        )
    yield phrase(
        "The bolt is smooth, with a head {height} mm high. For the checks it is given the guideline's resilience, "
        "which multiplies Φ by {scale}.",
        height=_figures(joint.head_height),
        scale=_figures(scale, ".3f"),
    )
    yield phrase("The parts are round and linear elastic. All faces may slide and lift off.")
    parts = [layer.poisson for layer in joint.layers] + ([joint.tapped.poisson] if joint.tapped else [])
    yield phrase(
        "Poisson's ratio is assumed: {bolt} for the bolt, and {parts} for the parts from the head down.",
        bolt=_figures(STEEL_POISSON, ".2f"),
        parts=joined(" / ", (_figures(each, ".2f") for each in parts)),
    )


def omissions() -> tuple[str, ...]:
    return (
        phrase("threads, fillets and chamfers"),
        phrase("friction"),
        phrase("plasticity"),
        phrase("temperature, except for the preload that the rules find"),
        phrase("transverse loads"),
    )


def warnings(roles: Roles, joint: Joint, adoption: Adoption) -> Iterator[str]:
    adopted = Roles(adoption.calculation)
    preloads = adopted.rows("preload")
    if (roles.rows("axial") > adoption.response.opening * preloads).any():
        yield phrase("At the least preload, the working load opens the joint: the bolt carries all of it.")
    if stated := _stated_downstream(roles):
        yield phrase("The case states {names}, which the FE values therefore do not change.", names=", ".join(stated))
    if np.ptp(preloads) > 0.02 * preloads.min():
        yield phrase(
            "The rows differ in preload. To be safe, all take the bolt's load at the least of them, "
            "and the loss of clamp load at the greatest."
        )
    if (pattern := roles.calculation.case.pattern) and pattern.matrices:
        yield phrase("Each bolt keeps its share of the pattern's loads. Adopting δ_P may shift the shares.")
    if (roles.rows("basic_solid") > roles.rows("outside")).any():
        yield phrase("The parts reach beyond the interface, but the model's end with it.")
    if any(layer.is_washer and layer.outer > 2 * joint.load_radius for layer in joint.layers):
        yield phrase("The load's ring lies beneath a washer. Check the load radius.")
    if len(joint.layers) > len(roles.each("thicknesses")):
        yield phrase("The case lists one clamped part, so the model parts it at mid-height.")
    if not adoption.response.opens:
        yield phrase("The plates pry on the edge of their hole, so the interface gapes but never comes free.")
    if roles.is_ever_positive("beyond_yield"):
        yield phrase("The bolt is tightened beyond yield, but the model's stays elastic.")


def _stated_downstream(roles: Roles) -> list[str]:
    case, adopted = roles.calculation.case, {roles.name(role) for role in _ADOPTED}
    reached = set(adopted)
    while more := {name for name, rule in case.rules.items() if not reached.isdisjoint(rule.needs())} - reached:
        reached |= more
    values = roles.calculation.scope.values
    return sorted(name for name in reached - adopted if name in values and values[name].overrides)
