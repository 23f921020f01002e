"""A waiver holds for the result that it was given for, and lapses if that gets worse."""

import math
from collections.abc import Callable, Sequence
from dataclasses import asdict, replace

import numpy as np

from boltwright.case.model import Waiver
from boltwright.case.signoffs import Signoff
from boltwright.engine.calculation import Calculation
from boltwright.engine.checks import Outcome
from boltwright.frozen import frozen
from boltwright.language.phrases import Figures, phrase
from boltwright.review.fingerprint import check_meaning, digest

_NOISE = 1e-9


@frozen
class WaiverState:
    waiver: Waiver
    state: str  # "holds", "lapsed" or "idle"
    remark: str
    result: str  # what a signature records: the waiver's id, and how the check stands


def waiver_state(
    calculation: Calculation, outcome: Outcome, fingerprint: Callable[[], str], unchanged: Sequence[Signoff]
) -> WaiverState:
    """`fingerprint` is that of the check, for one that has no number to get worse. `unchanged` are the records
    that were made for this very case, under whichever rules."""
    name = outcome.check.id
    waiver = calculation.case.waivers[name]
    if outcome.status != "fail":
        return WaiverState(waiver, "idle", phrase("It has no effect, since only a failure can be waived."), "")
    mark = digest(asdict(replace(waiver, up_to=None)))[:12]  # a higher bound does not make it a new waiver
    now = {"failing_rows": str(int(np.count_nonzero(np.broadcast_to(outcome.ranks, calculation.row_count) == 3)))}
    if comparison := outcome.check.comparison:
        left, right = (
            calculation.scope.result(side, None, outcome.row) for side in (comparison.left, comparison.right)
        )
        now |= {"utilisation": f"{outcome.utilisation:.12g}", "excess": f"{abs(left - right):.12g}"}
        now["rule"] = digest(check_meaning(outcome.check))[:12]
    else:
        now["fingerprint"] = fingerprint()
    result = " ".join([mark, *(f"{key}={value}" for key, value in now.items())])
    if waiver.up_to is not None and not outcome.utilisation <= waiver.up_to:
        return WaiverState(
            waiver,
            "lapsed",
            phrase("It has lapsed: it was given for up to {percent} %.", percent=Figures(f"{100 * waiver.up_to:g}")),
            "",
        )
    signed = [
        (each, dict(entry.partition("=")[::2] for entry in each.waived[name].split()[1:]))
        for each in calculation.case.signoffs
        if each.waived.get(name, "").startswith(mark)
    ]
    if not signed:
        bound = phrase("The first signature binds it to this result.")
        return WaiverState(
            waiver,
            "holds",
            bound
            if waiver.up_to is None
            else phrase("It holds up to {percent} %.", percent=Figures(f"{100 * waiver.up_to:g}")),
            result,
        )
    # A record holds a waiver only while that stands, so one made under today's form of the check is as good a bond.
    first, then = next((each for each in signed if _form(each[1]) == _form(now)), signed[0])
    is_same_case = any(record in unchanged for record, _ in signed)
    if is_same_case and "fingerprint" in then and "fingerprint" in now:
        then["fingerprint"] = now["fingerprint"]  # only the rules can have changed it
    if not is_same_case and then.get("rule", now.get("rule")) != now.get("rule"):
        return WaiverState(
            waiver, "lapsed", phrase("It has lapsed: the check has changed since {date}.", date=first.date), ""
        )
    if _is_worse(now, then):
        cause = phrase("It has lapsed: the result is worse than when it was signed on {date}.", date=first.date)
        if is_same_case:
            cause = phrase(
                "It has lapsed: the rules have changed, not the case, "
                "and the result is worse than when it was signed on {date}.",
                date=first.date,
            )
        return WaiverState(waiver, "lapsed", cause, "")
    return WaiverState(waiver, "holds", phrase("It is bound to the result signed on {date}.", date=first.date), result)


def _form(result: dict[str, str]) -> str | None:
    return result.get("rule") or result.get("fingerprint")


def _is_worse(now: dict[str, str], then: dict[str, str]) -> bool:
    try:
        if int(now["failing_rows"]) > int(then["failing_rows"]) or now.get("fingerprint") != then.get("fingerprint"):
            return True
        if "fingerprint" in now:
            return False
        key = "utilisation" if math.isfinite(float(then["utilisation"])) else "excess"
        return not float(now[key]) <= float(then[key]) * (1 + _NOISE)
    except (KeyError, ValueError):
        return True  # a record that cannot be read binds nothing
