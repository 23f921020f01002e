"""What today's rules make of a case that has not changed since it was signed."""

import math
from collections.abc import Collection, Mapping, Sequence
from dataclasses import field, replace
from typing import Any

from boltwright.case.signoffs import Signoff
from boltwright.engine.calculation import Calculation
from boltwright.frozen import frozen
from boltwright.language.phrases import joined, phrase
from boltwright.review.diff import Pair, differ
from boltwright.review.fingerprint import digest

_ADVERSE = ("fail", "incomplete")
_STANDS = {
    "fail": phrase("{check} fails"),
    "incomplete": phrase("{check} is incomplete"),
    "pass": phrase("{check} passes"),
    "not_applicable": phrase("{check} does not apply"),
}
_VERDICT_IS = {
    "fail": phrase("the verdict is fail"),
    "incomplete": phrase("the verdict is incomplete"),
    "pass": phrase("the verdict is pass"),
}
_NOTES_ON_INPUTS = ("Given, but without effect", "Overridden, but no check")


@frozen
class Standing:
    """How a check stands."""

    status: str = "not_applicable"
    utilisation: float | None = None

    @classmethod
    def read(cls, text: str) -> "Standing":
        status, _, number = text.partition(" ")
        try:
            return cls(status, float(number) if math.isfinite(float(number)) else None)
        except ValueError:
            return cls(status)

    def __str__(self) -> str:
        return self.status + ("" if self.utilisation is None else f" {self.utilisation:.12g}")


@frozen
class Results:
    """As much of a calculation as decides whether a signature outlasts a change of the rules."""

    verdict: str
    checks: Mapping[str, Standing]
    is_complete: bool
    notes: Collection[str]  # the mark of each

    @classmethod
    def of(cls, calculation: Calculation) -> "Results":
        checks = {
            name: Standing(each.status, each.utilisation if math.isfinite(each.utilisation) else None)
            for name, each in calculation.outcomes.items()
            if each.status != "not_applicable"
        }
        return cls(calculation.verdict, checks, not calculation.gaps, list(map(_mark, calculation.cautions)))

    def as_recorded(self) -> dict[str, Any]:
        return {
            "verdict": self.verdict,
            "checks": {name: str(each) for name, each in self.checks.items()},
            "gaps": "" if self.is_complete else "yes",
            "notes": " ".join(self.notes),
        }

    @classmethod
    def in_record(cls, record: Signoff) -> "Results":
        checks = {name: Standing.read(text) for name, text in record.checks.items()}
        return cls(record.verdict, checks, not record.gaps, record.notes.split())

    @classmethod
    def of_first_edition(cls, record: Signoff, calculation: Calculation) -> "Results":
        """Its records hold only the verdict, which outranks what today's engine makes of the same rules."""
        results, procedure = cls.of(calculation), calculation.case.procedure
        notes = [f"{procedure.step_of(each)}: {each.text}" for each in calculation.raised]
        notes += [*calculation.case.remarks, *(e for e in calculation.cautions if e.startswith(_NOTES_ON_INPUTS))]
        results = replace(results, verdict=record.verdict or results.verdict, notes=list(map(_mark, notes)))
        if record.verdict != "pass":
            return results
        checks = {name: each if each.status == "pass" else Standing("pass") for name, each in results.checks.items()}
        return replace(results, checks=checks, is_complete=True)


def _mark(note: str) -> str:
    return digest(note.split())[:8]


@frozen
class RuleChange:
    edition: str  # under which it was signed
    verdicts: tuple[str, str]  # then and today
    checks: Mapping[str, tuple[Standing, Standing]]  # those that moved
    new_notes: Sequence[str]
    new_gaps: Sequence[str]
    values: Mapping[str, Pair] = field(default_factory=dict)  # the results that moved, where the edition is at hand
    uncovered: Sequence[str] = ()  # of the user's own, what takes part today and was not signed
    lapsed: Sequence[str] = ()  # the checks whose waivers no longer hold
    is_same_content: bool = False  # the rules that take part are those that were signed

    @classmethod
    def between(cls, edition: str, then: Results, calculation: Calculation) -> "RuleChange":
        now = Results.of(calculation)
        pairs = {name: (then.checks.get(name, Standing()), now.checks.get(name, Standing())) for name in now.checks}
        pairs |= {name: (each, Standing()) for name, each in then.checks.items() if name not in pairs}
        return cls(
            edition,
            (then.verdict, now.verdict),
            {
                name: (old, new)
                for name, (old, new) in pairs.items()
                if old.status != new.status or differ(old.utilisation, new.utilisation)
            },
            [each for each in calculation.cautions if _mark(each) not in then.notes],
            [gap.key or gap.explanation for gap in calculation.gaps] if then.is_complete else [],
        )

    @property
    def affected_checks(self) -> list[str]:
        """Those that are newly failed or incomplete; failing that, those that turned the verdict."""
        flipped = {name: (old, new) for name, (old, new) in self.checks.items() if old.status != new.status}
        worse = [name for name, (_, new) in flipped.items() if new.status in _ADVERSE]
        better = [name for name, (old, _) in flipped.items() if old.status in _ADVERSE]
        return worse or (better if self.verdicts[0] != self.verdicts[1] else [])

    @property
    def is_harmless(self) -> bool:
        return self.verdicts[0] == self.verdicts[1] and not (
            self.affected_checks or self.new_gaps or self.uncovered or self.lapsed
        )

    @property
    def is_news(self) -> bool:
        return not (self.is_same_content and self.is_harmless) or bool(self.checks or self.new_notes)

    @property
    def causes(self) -> str:
        """Why the signature does not outlast it."""
        causes = [phrase(_STANDS[self.checks[name][1].status], check=name) for name in self.affected_checks]
        causes += [phrase("the waiver of {check} has lapsed", check=name) for name in self.lapsed]
        if self.new_gaps and not any(self.checks[name][1].status == "incomplete" for name in self.affected_checks):
            causes.append(phrase("the calculation lacks {names}", names=joined(", ", dict.fromkeys(self.new_gaps))))
        causes += [phrase("{what} takes part, which was not signed", what=each) for each in self.uncovered]
        return joined(", ", causes) or _VERDICT_IS[self.verdicts[1]]

    @property
    def today(self) -> str:
        return phrase("Today {causes}.", causes=self.causes)

    @property
    def outlasted(self) -> str:
        return phrase(
            "Signed under edition {edition} of the rules; today's give the same verdict.", edition=self.edition
        )
