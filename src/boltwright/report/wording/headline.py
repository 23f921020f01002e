"""A status in one word and the verdict in one sentence, the same on every output."""

from boltwright.engine.calculation import Calculation
from boltwright.language.phrases import counted, joined, phrase, worded
from boltwright.language.speaking import _
from boltwright.report.wording.interpolation import interpolation_warning

STATUS_WORDS = {"pass": "PASS", "fail": "FAIL", "incomplete": "INCOMPLETE", "not_applicable": "n/a", "waived": "WAIVED"}
_MOST_NAMED = 6


def status_word(status: str) -> str:
    """In a report. templates/words.html has the same words, as for the next two."""
    words = {"pass": _("PASS"), "fail": _("FAIL"), "incomplete": _("INCOMPLETE"), "waived": _("WAIVED")}
    return words.get(status) or _("N/A")


def approval_words() -> dict[str, str]:
    """By the state."""
    return {
        "approved": _("approved"),
        "draft": _("draft, not approved"),
        "checked": _("checked, not approved"),
        "stale": _("stale, not approved"),
        "unverified": _("unverified"),
        "rejected": _("rejected, not approved"),
    }


def foot_words(state: str, verdict: str) -> str:
    states = {
        "approved": _("APPROVED"),
        "draft": _("DRAFT, not approved"),
        "checked": _("CHECKED, not approved"),
        "stale": _("STALE, not approved"),
        "unverified": _("Signatures UNVERIFIED"),
        "rejected": _("REJECTED, not approved"),
    }
    word, is_waived = status_word(verdict), verdict == "fail" and state == "approved"
    end = _("Verdict: {verdict}, waived", verdict=word) if is_waived else _("Verdict: {verdict}", verdict=word)
    return f"{states[state]} · {end}"


def headline(calculation: Calculation) -> str:
    unusual, sentences = calculation.notes.unusual, [tally(calculation)]
    if len(unusual) > _MOST_NAMED:
        unusual = [*unusual[:_MOST_NAMED], phrase("and {count} more", count=len(unusual) - _MOST_NAMED)]
    if subjects := calculation.not_assessed:
        sentences.append(phrase("Not assessed: {subjects}.", subjects=joined(", ", map(worded, subjects))))
    if unusual:
        sentences.append(phrase("Unusual, see the notes: {names}.", names=joined(", ", unusual)))
    if warning := interpolation_warning(calculation):
        sentences.append(warning)
    return joined(" ", sentences)


def tally(calculation: Calculation) -> str:
    statuses = [outcome.status for outcome in calculation.outcomes.values() if outcome.status != "not_applicable"]
    failed, undecided, total = statuses.count("fail"), statuses.count("incomplete"), len(statuses)
    if total == 1 and (failed or undecided):
        return (
            phrase("1 of 1 applicable check fails.") if failed else phrase("1 of 1 applicable check cannot be decided.")
        )
    if failed and undecided:
        return counted(
            "{count} of {total} applicable checks fails, and {undecided} cannot be decided.",
            "{count} of {total} applicable checks fail, and {undecided} cannot be decided.",
            failed,
            total=total,
            undecided=undecided,
        )
    if failed:
        return counted(
            "{count} of {total} applicable checks fails.",
            "{count} of {total} applicable checks fail.",
            failed,
            total=total,
        )
    if undecided:
        return phrase("{count} of {total} applicable checks cannot be decided.", count=undecided, total=total)
    if calculation.verdict == "incomplete" and total:
        return phrase("Not everything that the procedure needs could be computed.")
    if calculation.verdict == "incomplete":
        return phrase("Nothing has been verified.")
    if not total:
        return phrase("All values are computed. This procedure has no checks.")
    return counted("The one applicable check passes.", "All {count} applicable checks pass.", total)
