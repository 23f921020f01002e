"""A calculation together with what people have said of it."""

from dataclasses import replace
from functools import cached_property
from typing import TYPE_CHECKING

from boltwright.case.model import Case
from boltwright.case.signoffs import Signoff
from boltwright.engine.calculation import Calculation
from boltwright.engine.checks import Outcome
from boltwright.frozen import frozen
from boltwright.review.approval import Approval
from boltwright.review.entry import Entry, judgements
from boltwright.review.findings import Finding
from boltwright.review.fingerprint import Meanings, rules_fingerprint
from boltwright.review.reported import ComparedFigure, compare_reported
from boltwright.review.rule_change import RuleChange
from boltwright.review.snapshot import Snapshot, snapshot
from boltwright.review.waivers import WaiverState, waiver_state

if TYPE_CHECKING:
    from boltwright.review.audit import Audit
    from boltwright.review.interpolation import Interpolation
    from boltwright.review.reserve import Reserve, Reserves
    from boltwright.review.signed_content import SignedContent


@frozen
class Review:
    calculation: Calculation
    rejections_lapse: bool = False  # to judge a report of 0.1.0 as it was made

    @classmethod
    def of(cls, calculation: Calculation, keep: bool = False) -> "Review":
        """With `keep`, the calculation's next output shares what this one works out."""
        review: Review = calculation.kept.get(cls) or cls(calculation)
        if keep:
            calculation.kept[cls] = review
        return review

    def with_case(self, case: Case) -> "Review":
        """For other sign-offs or signers; the numbers must be the same."""
        return replace(self, calculation=replace(self.calculation, scope=replace(self.calculation.scope, case=case)))

    @cached_property
    def meanings(self) -> Meanings:
        return Meanings.of(self.calculation)

    @cached_property
    def snapshot(self) -> Snapshot:
        return snapshot(self.calculation, self.meanings)

    @property
    def fingerprints(self) -> dict[str, str]:
        rules = rules_fingerprint(self.calculation.case.procedure)
        return {"inputs": self.meanings.fingerprint, "rules": rules, "content": self.snapshot["fingerprint"]}

    @cached_property
    def signed_content(self) -> "SignedContent":
        from boltwright.review.signed_content import SignedContent

        return SignedContent(self.calculation, self.meanings, self.snapshot)

    @cached_property
    def _changes(self) -> list[tuple[Signoff, RuleChange | None]]:
        return [
            (record, self.signed_content.change_since(record) if record.is_decision else None)
            for record in self.calculation.case.signoffs
        ]

    @cached_property
    def waivers(self) -> dict[str, WaiverState]:
        def state(name: str) -> WaiverState:
            outcome = self.calculation.outcomes[name]
            unchanged = [record for record, change in self._changes if change]
            return waiver_state(
                self.calculation, outcome, lambda: self.snapshot["checks"][name]["fingerprint"], unchanged
            )

        return {name: state(name) for name in self.calculation.outcomes if name in self.calculation.case.waivers}

    def status(self, outcome: Outcome) -> str:
        waiver = self.waivers.get(outcome.check.id)
        return "waived" if waiver and waiver.state == "holds" else outcome.status

    @cached_property
    def reported(self) -> dict[str, ComparedFigure]:
        return compare_reported(self.calculation)

    @cached_property
    def reserves(self) -> "Reserves":
        from boltwright.review.reserve import Reserves

        return Reserves(self.calculation, [name for name, each in self.waivers.items() if each.state == "holds"])

    @property
    def reserve(self) -> "Reserve | None":
        """None where it has no meaning; `reserves.first` then says why."""
        from boltwright.review.reserve import Reserve

        return first if isinstance(first := self.reserves.first, Reserve) else None

    @property
    def interpolation(self) -> "Interpolation | None":
        """None unless a pattern's bolts lie between the points of a matrix."""
        distribution = self.calculation.case.distribution
        if not (distribution and distribution.pattern.interpolated_from):
            return None
        from boltwright.review.interpolation import Interpolation

        return Interpolation.of(self.calculation, distribution)

    @cached_property
    def audit(self) -> "Audit":
        from boltwright.review.audit import Audit

        return Audit(self.calculation)

    @cached_property
    def brief_audit(self) -> "Audit":
        return replace(self.audit, brief=True)

    @cached_property
    def approval(self) -> Approval:
        case = self.calculation.case
        lapsed = [name for name, each in self.waivers.items() if each.state == "lapsed"]
        entries = [
            Entry(
                record,
                judged.proof,
                change and replace(change, lapsed=[name for name in lapsed if name in record.waived]),
                judged.remark,
            )
            for (record, change), judged in zip(
                self._changes, judgements(case.signoffs, case.allowed_signers, case.revoked_keys), strict=True
            )
        ]
        failed = [name for name, outcome in self.calculation.outcomes.items() if self.status(outcome) == "fail"]
        obstacles = [f"These checks fail and are not waived: {', '.join(failed)}."] if failed else []
        obstacles += [f"The calculation is incomplete. {gap}" for gap in self.calculation.gaps[:3]]
        changed = self._changed_steps([each for each in entries if each.record.is_decision])
        return Approval(entries, case.document.get("author", ""), obstacles, changed, self.rejections_lapse)

    @property
    def findings(self) -> list[Finding]:
        return self.approval.findings

    def _changed_steps(self, entries: list[Entry]) -> list[str]:
        checked = [each for each in entries if each.record.role != "author" and each.record.decision == "accept"]
        last = next((each for each in reversed(checked or entries) if not each.is_void), None)
        if last is None or any(each.is_current for each in checked or entries):
            return []
        now = {step: each["fingerprint"] for step, each in self.snapshot["steps"].items()}
        return [step for step in {**now, **last.record.steps} if now.get(step, "") != last.record.steps.get(step, "")]
