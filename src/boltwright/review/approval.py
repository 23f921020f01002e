"""What the sign-offs of a case amount to today. It is worked out anew each time, never stored."""

from collections.abc import Mapping, Sequence
from functools import cached_property
from typing import Literal

from boltwright.case.signoffs import ROLES, Signoff
from boltwright.errors import quoted
from boltwright.frozen import frozen
from boltwright.language.composing import enumerated, sentences
from boltwright.language.phrases import counted, joined, phrase, worded
from boltwright.review.entry import Entry, Proof
from boltwright.review.findings import Finding, authors_in, findings_of, unclosed
from boltwright.review.people import may_be_same, person
from boltwright.review.rule_change import RuleChange

__all__ = ["PROOF_WORDS", "STATE_SENTENCES", "Approval", "Entry", "State", "person"]

State = Literal["draft", "checked", "approved", "rejected", "stale", "unverified"]
PROOF_WORDS: Mapping[Proof, str] = {
    "none": phrase("name recorded, not authenticated"),
    "authenticated": phrase("authenticated by an SSH signature"),
    "unlisted": phrase("signed with an SSH key, but not authenticated: there is no list of allowed signers"),
    "in_time": phrase("authenticated by an SSH signature; the key was valid at the time that the signer states"),
    "unchecked": phrase("UNVERIFIED: signed with an SSH key, but the signature could not be checked"),
    "out_of_time": phrase("VOID: the key was not valid at the time of signing"),
    "revoked": phrase("VOID: the key is revoked"),
    "wrong_key": phrase("VOID: the key is not listed for this name"),
    "broken": phrase("VOID: the record was altered after it was signed"),
}
STATE_SENTENCES: Mapping[State, str] = {
    "draft": phrase("Draft, not approved."),
    "checked": phrase("Checked, not approved."),
    "approved": phrase("Approved."),
    "rejected": phrase("Rejected, not approved."),
    "stale": phrase("Stale, not approved."),
    "unverified": phrase("Unverified: a signature could not be checked."),
}
# For two roles: what is said of one person in both, and of two names that may be one person's.
_IN_TWO_ROLES = {
    ("approver", "author"): (
        phrase("The approver, {name}, is also the author."),
        phrase("The approver, {name}, seems to be the author too."),
    ),
    ("approver", "checker"): (
        phrase("The approver, {name}, is also the checker."),
        phrase("The approver, {name}, seems to be the checker too."),
    ),
    ("checker", "author"): (
        phrase("The checker, {name}, is also the author."),
        phrase("The checker, {name}, seems to be the author too."),
    ),
}


@frozen
class Approval:
    records: Sequence[Entry]  # all of the file, those of findings too
    named_author: str  # in the title block
    obstacles: Sequence[str]  # in the calculation itself
    changed_steps: Sequence[str] = ()  # since it was last checked
    rejections_lapse: bool = False  # at an edit, which is how a report of 0.1.0 was made

    @cached_property
    def entries(self) -> list[Entry]:
        """The acceptances and rejections."""
        return [each for each in self.records if each.record.is_decision]

    @cached_property
    def findings(self) -> list[Finding]:
        return findings_of(self.records, self.all_authors)

    @property
    def all_authors(self) -> list[str]:
        """None of them can close another's finding."""
        return authors_in((each.record for each in self.records), self.named_author)

    @cached_property
    def blocking(self) -> list[Finding]:
        """The findings that keep it from being approved."""
        return [
            each
            for each in unclosed(self.findings)
            if not (self.rejections_lapse and each.is_rejection and not each.raised.is_current)
        ]

    @property
    def standing(self) -> list[Entry]:
        """Each person's last word in each role on the present content. Only a key withdraws what a key rejected."""
        last: dict[tuple[str, str], Entry] = {}
        for each in (each for each in self.entries if each.is_current and not each.is_void):
            signer = each.record.role, person(each.record.name)
            if each.record.signature or not (signer in last and last[signer].is_signed_rejection):
                last[signer] = each
        return [each for each in last.values() if not self._is_closed_rejection(each)]

    @property
    def state(self) -> State:
        standing = [each.record for each in self.standing]
        if any(each.is_rejection and not each.raised.is_void for each in self.blocking):
            return "rejected"
        if any(each.is_void and each.is_current for each in self.entries) and not self._is_resigned():
            return "stale"
        if not standing:
            closed = [each for each in self.entries if self._is_closed_rejection(each)]
            return "draft" if len(closed) == len(self.entries) or any(each.is_current for each in closed) else "stale"
        if self._unchecked() and any(record.role != "author" for record in standing):
            return "unverified"
        if any(record.role == "approver" and self._was_checked_before(record) for record in standing):
            return "checked" if self.obstacles or self.blocking else "approved"
        return "checked" if self._checkers() else "draft"

    @property
    def rule_change(self) -> RuleChange | None:
        """Since the earliest signature that stands; where none does, since the last for this case."""
        whole = [each for each in self.entries if each.change and not each.is_void]
        standing = [each for each in self.standing if each.record.role != "author"]
        changes = (each.change for each in standing or whole[-1:])
        return next((each for each in changes if each and each.is_news), None)

    @property
    def summary(self) -> str:
        return sentences(self.state_in_words, self.unclosed_in_words)

    @property
    def unclosed_in_words(self) -> str:
        numbers = [str(each.id) for each in self.blocking]
        if not numbers:
            return ""
        return counted(
            "Finding {numbers} is not closed.",
            "Findings {numbers} are not closed.",
            len(numbers),
            numbers=enumerated(numbers),
        )

    @property
    def doubts(self) -> list[str]:
        """What the reader of a signed report would not expect. None of it bars approval."""
        accepted = [each.record for each in self.standing if each.record.decision == "accept"]
        signers = {role: [each.name for each in accepted if each.role == role] for role in ROLES}
        authors = [*self._author_names(), *(answer.record.name for each in self.findings for answer in each.answers)]
        others = {"author": authors, "checker": signers["checker"]}
        found: list[str] = [
            phrase(is_sure if person(name) in map(person, others[other]) else seems, name=name)
            for (role, other), (is_sure, seems) in _IN_TWO_ROLES.items()
            for name in signers[role]
            if any(may_be_same(name, each) for each in others[other])
        ]
        if accepted and not signers["author"]:
            found.append(phrase("The author has not signed this content."))
        for each in self.findings:
            if each.has_lapsed or not (each.closing or each in self.blocking):
                found.append(_on_lapsed_rejection(each))
        return found

    @property
    def remarks_on_keys(self) -> list[str]:
        """For the terminal: why a signature that matters was not checked or is void, and what its time rests on."""
        names: dict[str, dict[str, None]] = {}
        for each in self.records:
            if each.remark and (each.is_current or not each.record.is_decision or each in self._unchecked()):
                names.setdefault(each.remark, {})[each.record.name] = None
        return [f"Signature of {' and '.join(signers)}: {remark}" for remark, signers in names.items()]

    @property
    def state_in_words(self) -> str:
        change, state = self.rule_change, self.state
        steps = joined(", ", map(worded, self.changed_steps))
        again = phrase("To be checked again: {names}.", names=steps) if self.changed_steps else ""
        if state != "stale":
            return sentences(STATE_SENTENCES[state], again, change.outlasted if change and change.is_harmless else "")
        if change and not change.is_harmless:
            why = phrase(
                "Stale, not approved: the rules have changed since edition {edition}, not the case.",
                edition=change.edition,
            )
            return sentences(why, change.today, again)
        if self.changed_steps:
            return sentences(phrase("Stale, not approved: the content has changed since it was signed."), again)
        return phrase("Stale, not approved: a record is void.")

    def _unchecked(self) -> list[Entry]:
        """Of the records that an approval rests on."""
        relied_on = [*(each for each in self.entries if each.is_current), *(each.closing for each in self.findings)]
        return [each for each in relied_on if each and each.proof == "unchecked"]

    def _is_closed_rejection(self, entry: Entry) -> bool:
        return any(each.raised is entry and each.closing for each in self.findings)

    def _is_resigned(self) -> bool:
        """A void record may have been a rejection, so it blocks until its role has signed again."""
        void = {each.record.role: index for index, each in enumerate(self.entries) if each.is_void and each.is_current}
        return all(
            any(e.record.role == role and e.is_current and not e.is_void for e in self.entries[last:])
            for role, last in void.items()
        )

    def _author_names(self) -> list[str]:
        authors = [each for each in self.entries if each.record.role == "author"]
        current = [each for each in authors if each.is_current] or authors[-1:]
        return [self.named_author, *(each.record.name for each in current)]

    def _authors(self) -> set[str]:
        return set(map(person, self._author_names()))

    def _checkers(self) -> set[str]:
        accepted = (
            each.record for each in self.standing if each.record.role == "checker" and each.record.decision == "accept"
        )
        return {person(record.name) for record in accepted} - self._authors()

    def _was_checked_before(self, approval: Signoff) -> bool:
        last = max(index for index, each in enumerate(self.entries) if each.record is approval)
        earlier = (each.record for each in self.entries[:last] if each.is_current and not each.is_void)
        return any(
            r.role == "checker" and r.decision == "accept" and person(r.name) in self._checkers() for r in earlier
        )

    def refusals(self, role: str, name: str, decision: str, with_key: bool) -> list[str]:
        """Why this person may not sign so. Anyone may reject."""
        if decision == "reject":
            return []
        own = [each for each in self.blocking if each.is_withdrawn_by(role, name)]
        if not with_key and any(each.raised.is_signed_rejection for each in own):
            return [f"{name} rejected it with a key, and needs --key to withdraw that."]
        if role == "checker":
            return [f"{name} is the author, and cannot be the checker."] if person(name) in self._authors() else []
        if role == "author":
            return [f"{name} is the checker, and cannot be the author."] if person(name) in self._checkers() else []
        found = list(self.obstacles)
        found += dict.fromkeys(
            f"The signature of {each.record.name} is unverified. {each.remark}" for each in self._unchecked()
        )
        if not self._checkers():
            found.append("A checker who is not the author must sign the present content first.")
        return found + [_as_obstacle(each) for each in self.blocking if each not in own]


def _on_lapsed_rejection(finding: Finding) -> str:
    return sentences(
        phrase(
            "{name} rejected earlier content (finding {number}) and never withdrew that.",
            name=finding.raised_by,
            number=finding.id,
        ),
        phrase("Release 0.1.0 let the rejection lapse at an edit; the approval given then stays valid.")
        if finding.closing
        else phrase("Release 0.1.0 let the rejection lapse at an edit; today it blocks approval."),
    )


def _as_obstacle(finding: Finding) -> str:
    text = " ".join(finding.text.split())
    said = f": {quoted(text)}" if text else "."
    if finding.is_rejection:
        rejected = f"{finding.raised_by} has rejected it as {finding.raised.record.role}."
        return f"{rejected} That is finding {finding.id}, which is not closed{said}"
    origin = f" of {finding.raised_by}" * bool(finding.raised_by) + f" on {finding.on}" * bool(finding.on)
    return f"Finding {finding.id}{origin} is {'answered, but ' * bool(finding.answers)}not closed{said}"
