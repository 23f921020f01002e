"""The findings of a review, worked out from the records of a sign-off file. A rejection is one of them."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Literal

from boltwright.case.signoffs import Signoff
from boltwright.frozen import frozen
from boltwright.review.entry import Entry, judgements
from boltwright.review.people import may_be_same, person

Status = Literal["open", "answered", "closed"]


@frozen
class Finding:
    id: int
    raised: Entry
    answers: tuple[Entry, ...] = ()
    closing: Entry | None = None  # also an acceptance that ends a rejection
    ignored: tuple[Entry, ...] = ()  # answers and closings that do not count
    has_lapsed: bool = False  # a rejection that release 0.1.0 dropped at an edit, before it took an approval

    @property
    def status(self) -> Status:
        return "closed" if self.closing else "answered" if self.answers else "open"

    @property
    def on(self) -> str:
        """A check, a symbol or a project's joint; empty for the whole."""
        return self.raised.record.subject

    @property
    def text(self) -> str:
        return "" if self.is_orphan else self.raised.record.comment

    @property
    def raised_by(self) -> str:
        return "" if self.is_orphan else self.raised.record.name

    @property
    def is_rejection(self) -> bool:
        return self.raised.record.decision == "reject"

    @property
    def is_orphan(self) -> bool:
        """The record that raised it is gone, and `raised` is the first that refers to it."""
        return self.raised.record.decision in ("answer", "close")

    def is_withdrawn_by(self, role: str, name: str) -> bool:
        """Whether this person's acceptance speaks of this finding."""
        return self.is_rejection and (self.raised.record.role, person(self.raised_by)) == (role, person(name))

    def bar_to_closing(self, name: str, as_approver: bool, with_key: bool, authors: Iterable[str]) -> str:
        """Why this person may not close it, or nothing."""
        if person(name) != person(self.raised_by):
            who = f"{self.raised_by}, who raised it, or " * bool(self.raised_by) + "an approver who is not the author"
            if author := next((each for each in authors if may_be_same(name, each)), None):
                spelt = f" ({author})" * (author != name)
                return f"{name} is the author{spelt}, and cannot close finding {self.id}. That is for {who}."
            if not as_approver:
                return f"Finding {self.id} can be closed only by {who}. If {name} is the approver, add --role approver."
        if self.raised.record.signature and not with_key:
            return f"Finding {self.id} was raised with a key, and needs --key to be closed."
        return ""


def findings_in(signoffs: Sequence[Signoff], allowed_signers: Path | None, named_author: str) -> list[Finding]:
    """For any sign-off file, whatever has become of the content beside it."""
    proofs = (each.proof for each in judgements(signoffs, allowed_signers, ()))
    entries = [Entry(each, proof, None) for each, proof in zip(signoffs, proofs, strict=True)]
    return findings_of(entries, authors_in(signoffs, named_author))


def authors_in(signoffs: Iterable[Signoff], named_author: str) -> list[str]:
    """Whoever the title block names, or has ever signed or answered as the author."""
    names = (named_author, *(each.name for each in signoffs if each.role == "author"))
    return list(dict.fromkeys(filter(None, names)))


def findings_of(entries: Sequence[Entry], authors: list[str]) -> list[Finding]:
    found: dict[int, Finding] = {}
    for entry in entries:
        record = entry.record
        if record.decision == "accept":
            found |= {each.id: _after_acceptance(each, entry) for each in found.values() if not each.closing}
        elif record.raising and (finding := _referred_to(record, found)):
            found[finding.id] = _after_reply(finding, entry, authors)
        else:
            # Two branches can each have raised a finding of one number. The later in the file takes the next.
            stated = int(record.finding or 0)
            number = stated if stated and stated not in found else max(found, default=0) + 1
            found[number] = Finding(number, entry)
    return [found[number] for number in sorted(found)]


def unclosed(findings: Iterable[Finding]) -> list[Finding]:
    return [each for each in findings if not each.closing]


def _referred_to(record: Signoff, found: dict[int, Finding]) -> Finding | None:
    named = found.get(int(record.finding))
    candidates = [*([named] if named else []), *found.values()]
    return next((each for each in candidates if each.raised.record.mark == record.raising), named)


def _after_reply(finding: Finding, entry: Entry, authors: list[str]) -> Finding:
    record = entry.record
    if not entry.is_void and record.raising == finding.raised.record.mark:
        if record.decision == "answer":
            return replace(finding, answers=(*finding.answers, entry))
        if not finding.bar_to_closing(record.name, record.role == "approver", bool(record.signature), authors):
            return finding if finding.closing else replace(finding, closing=entry)
    return replace(finding, ignored=(*finding.ignored, entry))


def _after_acceptance(finding: Finding, entry: Entry) -> Finding:
    record, raised = entry.record, finding.raised.record
    if entry.is_void or not finding.is_rejection:
        return finding
    if finding.is_withdrawn_by(record.role, record.name) and (record.signature or not raised.signature):
        return replace(finding, closing=entry)
    # Records without an edition are of 0.1.0, and an approval that was valid then stays so.
    if record.role == "approver" and not (record.edition or raised.edition or finding.raised.is_current):
        return replace(finding, closing=entry, has_lapsed=True)
    return finding
