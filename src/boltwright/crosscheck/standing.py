"""Whether a verdict holds with finite-element values, in the few words that stand beside it."""

from boltwright.crosscheck.opinion import Opinion
from boltwright.crosscheck.refusal import Refused
from boltwright.engine.calculation import Calculation, Verdict
from boltwright.frozen import frozen
from boltwright.language.composing import enumerated
from boltwright.language.phrases import counted, phrase


@frozen
class Standing:
    verdict: Verdict
    verdict_with_fe: Verdict | None = None  # None where the model has not been run
    overturned: tuple[str, ...] = ()  # the checks that fail only with its values
    reason: str = ""  # why it has not been run
    remedy: str = ""
    has_reservations: bool = False

    @classmethod
    def of(cls, calculation: Calculation) -> "Standing":
        """That of the report which is being verified, if `calculation.kept` holds one."""
        return calculation.kept.get(cls) or cls.computed(calculation)

    @classmethod
    def computed(cls, calculation: Calculation) -> "Standing":
        try:
            opinion = Opinion.of(calculation)
        except Refused as refusal:
            return cls(calculation.verdict, reason=refusal.reason, remedy=refusal.remedy)
        overturned = tuple(each.check.id for each in opinion.overturned)
        return cls(calculation.verdict, opinion.verdict_with_fe, overturned, has_reservations=bool(opinion.warnings))

    @property
    def is_run(self) -> bool:
        return self.verdict_with_fe is not None

    @property
    def is_worse(self) -> bool:
        """A further check that fails counts in a failing case too, which may be approved on a waiver."""
        return bool(self.overturned) or (self.verdict == "pass" and self.verdict_with_fe not in ("pass", None))

    @property
    def sentence(self) -> str:
        count, checks = len(self.overturned), enumerated(self.overturned)
        if not self.is_run:
            return phrase("The finite-element cross-check has not been run: {reason}.", reason=self.reason)
        if count and self.verdict == "fail":
            return counted(
                "With finite-element values, {checks} fails too.",
                "With finite-element values, {checks} fail too.",
                count,
                checks=checks,
            )
        if count:
            return counted(
                "The verdict does not hold: with finite-element values, {checks} fails.",
                "The verdict does not hold: with finite-element values, {checks} fail.",
                count,
                checks=checks,
            )
        if self.verdict_with_fe == self.verdict and self.has_reservations:
            return phrase("The verdict holds with finite-element values, but the cross-check has reservations.")
        if self.verdict_with_fe == self.verdict:
            return phrase("The verdict holds with finite-element values.")
        if self.verdict_with_fe == "pass":
            return phrase("With finite-element values all checks pass; the verdict does not use them.")
        return phrase("The verdict does not hold: with finite-element values, the calculation is incomplete.")
