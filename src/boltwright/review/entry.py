"""A record of the sign-off file, with what can be said of it today."""

from collections.abc import Sequence
from contextvars import ContextVar
from pathlib import Path
from typing import Literal

from boltwright.case.signoffs import Signoff
from boltwright.frozen import frozen
from boltwright.review.rule_change import RuleChange

# "in_time": authenticated, by a key that is valid for a period. "unlisted": the signature is whole, but no list of
# signers is at hand. "unchecked": ssh-keygen does not work, or a list cannot be read.
Proof = Literal[
    "none", "authenticated", "in_time", "unlisted", "unchecked", "wrong_key", "out_of_time", "revoked", "broken"
]
# To make a report's pages again as its maker saw them, where only one of the two machines can check signatures.
PRESUMED: ContextVar[Literal["", "sound", "unchecked"]] = ContextVar("presumed", default="")


@frozen
class Judgement:
    proof: Proof
    remark: str = ""  # it depends on the day and the machine, so no report prints it


def judgements(records: Sequence[Signoff], signers: Path | None, revoked: Sequence[Path]) -> list[Judgement]:
    if not any(each.signature for each in records):
        return [Judgement("none")] * len(records)
    from boltwright.review.proof import judged

    return judged(records, signers, revoked)


@frozen
class Entry:
    record: Signoff
    proof: Proof
    change: RuleChange | None  # of the rules since; None if it was made for another case than the present one
    remark: str = ""  # on the proof

    @property
    def is_authenticated(self) -> bool:
        return self.proof in ("authenticated", "in_time")

    @property
    def is_current(self) -> bool:
        """No change of the rules withdraws a rejection."""
        return self.change is not None and (self.change.is_harmless or self.record.decision == "reject")

    @property
    def is_void(self) -> bool:
        return self.proof in ("wrong_key", "out_of_time", "revoked", "broken")

    @property
    def is_signed_rejection(self) -> bool:
        return self.record.decision == "reject" and bool(self.record.signature)

    @property
    def is_by_approver(self) -> bool:
        return self.record.role == "approver" and not self.is_void
