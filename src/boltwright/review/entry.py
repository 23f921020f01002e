"""A record of the sign-off file, with what can be said of it today."""

from boltwright.case.signoffs import Signoff
from boltwright.frozen import frozen
from boltwright.review.rule_change import RuleChange
from boltwright.review.ssh import Proof


@frozen
class Entry:
    record: Signoff
    proof: Proof
    change: RuleChange | None  # of the rules since; None if it was made for another case than the present one

    @property
    def is_current(self) -> bool:
        """No change of the rules withdraws a rejection."""
        return self.change is not None and (self.change.is_harmless or self.record.decision == "reject")

    @property
    def is_void(self) -> bool:
        return self.proof in ("wrong_key", "broken")

    @property
    def is_signed_rejection(self) -> bool:
        return self.record.decision == "reject" and bool(self.record.signature)

    @property
    def is_by_approver(self) -> bool:
        return self.record.role == "approver" and not self.is_void
