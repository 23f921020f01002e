"""What a record's signature proves, given the allowed signers and the revoked keys."""

import re
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from boltwright.case.signoffs import Signoff
from boltwright.review import ssh
from boltwright.review.entry import PRESUMED, Judgement, Proof
from boltwright.review.signer_list import lines_for
from boltwright.review.signing_time import SigningTime, is_limited, now

_OWN_CLAIM = "That time is the signer's own claim: if the key may have been misused, revoke it."
# By ssh-keygen's words. Any other cause is a fault of the line, and says nothing of the record.
_REFUSALS: dict[str, Proof] = {
    "expired": "out_of_time",
    "not yet valid": "out_of_time",
    "not permitted": "wrong_key",
    "certificate not authorized": "wrong_key",
}


def judged(records: Sequence[Signoff], signers: Path | None, revoked: Sequence[Path]) -> list[Judgement]:
    return [judgement(record, records[:index], signers, revoked) for index, record in enumerate(records)]


def judgement(record: Signoff, earlier: Sequence[Signoff], signers: Path | None, revoked: Sequence[Path]) -> Judgement:
    if not record.signature:
        return Judgement("none")
    if PRESUMED.get() == "unchecked":
        return Judgement("unchecked")
    try:
        found = _by_list(record, earlier, signers) if signers else Judgement("unlisted")
        is_proven = found.proof in ("authenticated", "in_time")
        if not is_proven and not ssh.is_whole(record.signed_bytes(), record.signature):
            return Judgement("broken")
        if path := next((each for each in revoked if ssh.is_revoked(record.signature, each)), None):
            return Judgement("revoked", f"The key is on the list {path.name}, so the record's date does not matter.")
    except ssh.CannotCheck as error:
        if PRESUMED.get() == "sound":
            return Judgement(_presumed(record, signers))
        return Judgement("unchecked", f"Not checked: {error}.")
    return replace(found, remark=f"{found.remark} {_on_date(record, earlier)}".strip())


def _presumed(record: Signoff, signers: Path | None) -> Proof:
    try:
        lines = [line for _, line in lines_for(record.name, signers, not record.time)] if signers else []
    except ssh.CannotCheck:
        return "unchecked"
    return "unlisted" if not signers else "in_time" if any(map(is_limited, lines)) else "authenticated"


def _by_list(record: Signoff, earlier: Sequence[Signoff], signers: Path) -> Judgement:
    def refusal(number: int, line: str, time: SigningTime) -> str | None:
        line, stamp = time.applied_to(line)
        alone = "\n" * (number - 1) + f"* {line}\n"
        cause = ssh.refusal(record.signed_bytes(), record.signature, record.name, alone, stamp)
        return cause and re.sub(r"\blist(?=:\d)", lambda _: signers.name, cause)

    found, (times, basis) = Judgement("wrong_key"), _times(record, earlier)
    for number, line in lines_for(record.name, signers, not record.time):
        is_timed = is_limited(line)
        causes = (refusal(number, line, each) for each in (times if is_timed else times[:1]))
        cause = next((each for each in causes if each is not None), None)
        if cause is None and not is_timed:
            return Judgement("authenticated")
        if cause is None:
            if refusal(number, line, SigningTime.at(now())) is not None:
                return Judgement("in_time", f"The key is not valid today, but was {basis}. {_OWN_CLAIM}")
            return Judgement("in_time")
        if cause:
            known = [each for words, each in _REFUSALS.items() if words in cause]
            proof: Proof = known[0] if known else "unchecked"
            judged_at = f" It is judged {basis}, which is the signer's own claim." * (proof == "out_of_time")
            found = Judgement(proof, f"ssh-keygen says: {cause}.{judged_at}")
    return found


def _times(record: Signoff, earlier: Sequence[Signoff]) -> tuple[list[SigningTime], str]:
    """At each of which the key must be valid. A time that cannot be true does not get a key accepted."""
    stated, today = SigningTime.of(record), SigningTime.at(now())
    if stated is None:
        return [today], "today, for want of a usable date"
    basis = f"at the time in the record, {record.time}" if record.time else f"on the day in the record, {record.date}"
    if stated.is_in_future:
        return [stated, today], f"today and {basis}"
    checks = (
        SigningTime.of(each)
        for each in earlier
        if (each.role, each.decision, each.fingerprint) == ("checker", "accept", record.fingerprint)
    )
    check = next(checks, None) if (record.role, record.decision) == ("approver", "accept") else None
    if check and stated.is_before(check.earliest) and not check.is_in_future:
        return [stated, check], f"at the time of the check that it follows, and {basis}"
    return [stated], basis


def _on_date(record: Signoff, earlier: Sequence[Signoff]) -> str:
    if (stated := SigningTime.of(record)) is None:
        return "The record has no usable date."
    if stated.is_in_future:
        return "The record is dated in the future. Its date is the signer's own claim."
    if earlier and (before := SigningTime.of(earlier[-1])) and stated.is_before(before.earliest):
        return "The record is dated earlier than the one before it. Each date is its signer's own claim."
    return ""
