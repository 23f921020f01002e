"""What a case's `crosscheck` part adds to its verdict. A case without the part loads nothing for it."""

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any

from boltwright.engine.calculation import Calculation
from boltwright.language.composing import sentences
from boltwright.language.phrases import phrase

if TYPE_CHECKING:
    from boltwright.crosscheck.standing import Standing
    from boltwright.project.briefs import Brief


def standing_of(calculation: Calculation) -> "Standing | None":
    if calculation.case.crosscheck is None:
        return None
    from boltwright.crosscheck.standing import Standing

    return Standing.of(calculation)


def after_verdict(calculation: Calculation) -> str:
    """For a terminal, where the remedy is of use."""
    if (standing := standing_of(calculation)) is None:
        return ""
    has_more = standing.has_reservations or standing.verdict_with_fe != standing.verdict or standing.is_worse
    advice = "See 'boltwright crosscheck'." if standing.is_run and has_more else standing.remedy
    return f" {standing.sentence} {advice}".rstrip()


def standing_data(calculation: Calculation) -> dict[str, Any]:
    """The member for a JSON object, if any. It holds no figure, as those differ between machines."""
    if (standing := standing_of(calculation)) is None:
        return {}
    return {
        "crosscheck": {
            "holds": standing.verdict_with_fe == standing.verdict if standing.is_run else None,
            "verdict_with_fe": standing.verdict_with_fe,
            "overturned": list(standing.overturned),
            "text": standing.sentence,
        }
    }


def of_joints(briefs: Mapping[str, "Brief"]) -> str:
    """The joints whose verdict the model overturns, and those on which it has not been run."""
    from boltwright.project.parts import in_brief

    standings = {name: each.crosscheck for name, each in briefs.items() if each.crosscheck}
    worse = in_brief(name for name, each in standings.items() if each.is_worse)
    not_run = in_brief(name for name, each in standings.items() if not each.is_run)
    return sentences(
        worse and phrase("The verdict does not hold with finite-element values in: {names}.", names=worse),
        not_run and phrase("The finite-element cross-check has not been run for: {names}.", names=not_run),
    )


def remedies(briefs: Mapping[str, "Brief"]) -> str:
    """Each once, to follow `of_joints` on a terminal."""
    found = dict.fromkeys(each.crosscheck.remedy for each in briefs.values() if each.crosscheck)
    return "".join(f" {each}" for each in found if each)
