"""Raises, answers and closes findings, each by one more record in the sign-off file."""

import datetime
from collections.abc import Callable, Mapping
from dataclasses import replace
from pathlib import Path

from boltwright.case.signoffs import Signoff, signoff_file
from boltwright.errors import InputError, Location
from boltwright.frozen import frozen
from boltwright.review.approval import Approval
from boltwright.review.findings import Finding
from boltwright.review.people import may_be_same, person
from boltwright.review.review import Review
from boltwright.review.signing import KeyLists, Refused, append, locked, records_in, with_records, with_signatures
from boltwright.rulebook.editions import todays_name


@frozen
class Minutes:
    """The findings of a case or a project. Each act returns the finding and the approval as they stand after it."""

    file: Path  # of the case or project
    document: Mapping[str, str]
    key_lists: KeyLists
    approval_with: Callable[[tuple[Signoff, ...]], Approval]

    @classmethod
    def of(cls, review: Review) -> "Minutes":
        case = review.calculation.case
        file = case.named_files[0].path
        return cls(file, case.document, case, lambda records: with_records(review, records).approval)

    def add(self, name: str, text: str, on: str, key: Path | None) -> tuple[Finding, Approval]:
        def raising(approval: Approval) -> Signoff:
            number = max((each.id for each in approval.findings), default=0) + 1
            return replace(self._record("raise", "reviewer", name, text), finding=str(number), subject=on)

        return self._append(raising, key)

    def answer(self, number: int, name: str, text: str, key: Path | None) -> tuple[Finding, Approval]:
        def answering(approval: Approval) -> Signoff:
            finding, authors = self._unclosed(approval, number), approval.all_authors
            if authors and not any(may_be_same(name, each) for each in authors):
                remedy = f"If {name} is an author too, sign with --role author first."
                raise Refused([f"A finding is answered by the author, {' or '.join(authors)}. {remedy}"])
            # Whoever answers counts as an author from then on, which would undo what they have closed.
            if not authors and person(name) in _reviewers(approval):
                raise Refused([f"A finding is answered by the author, and {name} is a reviewer."])
            return _about(finding, self._record("answer", "author", name, text))

        return self._append(answering, key)

    def close(self, number: int, name: str, text: str, as_approver: bool, key: Path | None) -> tuple[Finding, Approval]:
        def closing(approval: Approval) -> Signoff:
            finding = self._unclosed(approval, number)
            approvers = [each.record.name for each in approval.records if each.is_by_approver]
            is_known = person(name) in map(person, [self.document.get("approver", ""), *approvers])
            is_approver = as_approver or (is_known and person(name) != person(finding.raised_by))
            if bar := finding.bar_to_closing(name, is_approver, key is not None, approval.all_authors):
                raise Refused([bar])
            return _about(finding, self._record("close", "approver" if is_approver else "reviewer", name, text))

        return self._append(closing, key)

    def _append(self, record_for: Callable[[Approval], Signoff], key: Path | None) -> tuple[Finding, Approval]:
        path = signoff_file(self.file)
        with locked([path]):
            earlier = records_in(path)
            [record] = with_signatures([(record_for(self.approval_with(earlier)), self.key_lists)], key)
            append(path, record)
        approval = self.approval_with((*earlier, record))
        return next(each for each in approval.findings if str(each.id) == record.finding), approval

    def _record(self, act: str, role: str, name: str, text: str) -> Signoff:
        today, revision = datetime.date.today().isoformat(), self.document.get("revision", "")
        return Signoff(role, name, today, act, fingerprint="", comment=text, revision=revision, edition=todays_name())

    def _unclosed(self, approval: Approval, number: int) -> Finding:
        finding = next((each for each in approval.findings if each.id == number), None)
        if finding is None:
            numbers = ", ".join(str(each.id) for each in approval.blocking)
            remedy = f"Not closed: {numbers}." if numbers else "None is open."
            raise InputError.at(Location(str(self.file)), f"it has no finding {number}", remedy)
        if closing := finding.closing:
            by = f"{closing.record.name} on {closing.record.date}"
            raise Refused([f"Finding {number} was closed by {by}. To go on with it, raise a new one."])
        return finding


def _about(finding: Finding, record: Signoff) -> Signoff:
    return replace(record, finding=str(finding.id), raising=finding.raised.record.mark)


def _reviewers(approval: Approval) -> set[str]:
    return {person(each.record.name) for each in approval.records if each.record.role in ("checker", "approver")}
