"""That a pattern's loads are interpolated, in words and for programs."""

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any

from boltwright.engine.calculation import Calculation
from boltwright.language.phrases import Figures, joined, phrase
from boltwright.review.review import Review

if TYPE_CHECKING:
    from boltwright.project.briefs import Brief
    from boltwright.review.interpolation import Interpolation


def interpolation_warning(calculation: Calculation) -> str:
    found = Review(calculation).interpolation
    return interpolation_words(found, calculation.verdict) if found else ""


def interpolation_words(found: "Interpolation", verdict: str) -> str:
    points, passes = min(found.points.values()), verdict == "pass"
    if found.error is None:
        said = [
            phrase(
                "The bolt loads are interpolated from {count} points, too few to estimate the error: "
                "it can exceed the peak load, and the result cannot be relied on.",
                count=points,
            )
        ]
    else:
        said = [
            phrase(
                "The bolt loads are interpolated from {count} points, and may be off by an estimated {share} of the "
                "peak load.",
                count=points,
                share=Figures(f"{100 * found.error:.0f} %"),
            )
        ]
    if found.survives:
        said.append(phrase("The pass survives that.") if passes else phrase("It fails even so."))
    elif found.survives is not None:
        said.append(phrase("The pass does not survive that.") if passes else phrase("Within that, it may pass."))
    if found.at_risk:
        said.append(phrase("At risk: {checks}.", checks=", ".join(found.at_risk)))
    if found.error is None or found.survives is False:
        said.append(phrase("Compute the matrices at the bolts."))
    return joined(" ", said)


def interpolation_in_joints(briefs: Mapping[str, "Brief"]) -> list[str]:
    """Joints of which the same is said share a sentence."""
    from boltwright.project.parts import in_brief

    joints: dict[str, list[str]] = {}
    for name, brief in briefs.items():
        if brief.interpolation:
            joints.setdefault(interpolation_words(brief.interpolation, brief.verdict), []).append(name)
    return [joined(": ", (in_brief(names), words)) for words, names in joints.items()]


def interpolation_data(calculation: Calculation) -> dict[str, Any]:
    found = Review(calculation).interpolation
    return {"interpolation": vars(found) | {"text": interpolation_warning(calculation)}} if found else {}
