"""Verifies the sign-offs of a case or a project, or a PDF report against what it carries."""

import tempfile
from collections.abc import Sequence
from pathlib import Path

from boltwright.archive.statement import Statement, by_joints
from boltwright.archive.verify_findings import finding_statements
from boltwright.archive.verify_keys import OwnLists, signatures_as_printed, unreadable_lists, without_blame
from boltwright.case.folder import CaseFolder
from boltwright.case.read import read_case
from boltwright.case.signoffs import ALLOWED_SIGNERS
from boltwright.engine.calculation import calculate
from boltwright.frozen import frozen
from boltwright.project.read import is_project, read_project
from boltwright.project.review import ProjectReview
from boltwright.report.wording.rule_change import rule_change_lines
from boltwright.report.wording.second_opinion import after_verdict, of_joints
from boltwright.review.approval import PROOF_WORDS, Approval
from boltwright.review.review import Review


@frozen
class Verification:
    review: Review | ProjectReview | None
    statements: list[Statement]

    @property
    def verdict(self) -> str | None:
        if isinstance(self.review, Review):
            return self.review.calculation.verdict
        return self.review.verdict if self.review else None

    @property
    def holds(self) -> bool:
        return all(each.status != "problem" for each in self.statements)


def verify(
    path: Path, allowed_signers: Path | None, allow_outside: bool, revoked_keys: Sequence[Path] = ()
) -> Verification:
    lists = OwnLists.of(allowed_signers, revoked_keys)
    if path.suffix.lower() == ".pdf":
        from boltwright.archive.seal_statements import overlay_and_seal_statements

        found = _verify_pdf(path, lists)
        return Verification(found.review, found.statements + overlay_and_seal_statements(path))
    if is_project(path):
        whole = ProjectReview.of(read_project(CaseFolder(path, allow_outside)))
        text = f"Computed from the cases of all joints and today's rules: the verdict is {whole.verdict}."
        text = f"{text} {of_joints(whole.briefs)}".rstrip()
        return _with_all_signatures(whole, [Statement("calculation", "ok", text)], lists, "beside each file")
    review = Review(calculate(read_case(CaseFolder(path, allow_outside))))
    text = f"Computed from the case and today's rules: the verdict is {review.calculation.verdict}."
    computed = Statement("calculation", "ok", text + after_verdict(review.calculation))
    return _with_signatures(review, [computed], lists, "beside the case")


def _verify_pdf(path: Path, lists: OwnLists) -> Verification:
    from boltwright.archive.pack import RESULTS
    from boltwright.archive.unpack import is_of_a_project, read_attachments
    from boltwright.archive.verify_pdf import pdf_statements

    attachments = read_attachments(path)
    results = attachments.get(RESULTS, b"")
    with tempfile.TemporaryDirectory() as scratch:
        if is_of_a_project(attachments):
            from boltwright.archive.verify_project import project_statements

            with signatures_as_printed(results):
                whole, statements = project_statements(path, attachments, Path(scratch))
            if whole:
                found = _with_all_signatures(whole, statements, lists, "attached to the report")
                return Verification(found.review, without_blame(found.statements, results))
        else:
            with signatures_as_printed(results):
                review, statements = pdf_statements(path, attachments, Path(scratch))
            if review:
                found = _with_signatures(review, statements, lists, "attached to the report")
                return Verification(found.review, without_blame(found.statements, results))
    return Verification(None, statements)


def _with_signatures(review: Review, statements: list[Statement], lists: OwnLists, own_list: str) -> Verification:
    case, strict = lists.applied_to(review.calculation.case), bool(lists.allowed_signers)
    review = review.with_case(case)
    approval = review.approval
    statements = statements + unreadable_lists(case) + _records(approval, strict)
    if (
        case.allowed_signers
        and not strict
        and any(each.proof not in ("none", "unchecked") for each in approval.records)
    ):
        statements.append(_own_list(own_list))
    return Verification(review, [*statements, _state(approval), *_editions(review)])


def _with_all_signatures(
    whole: ProjectReview, statements: list[Statement], lists: OwnLists, own_list: str
) -> Verification:
    reviews = {name: each.with_case(lists.applied_to(each.calculation.case)) for name, each in whole.reviews.items()}
    whole, strict = ProjectReview(lists.applied_to(whole.project), reviews), bool(lists.allowed_signers)
    cases = (each.calculation.case for each in reviews.values())
    statements = statements + unreadable_lists(whole.project, *cases) + _records(whole.approval, strict)
    of_joints = {
        name: [
            *_records(each.approval, strict),
            *[_state(each.approval)] * bool(each.approval.entries),
            *_editions(each),
        ]
        for name, each in whole.reviews.items()
    }
    statements += by_joints(of_joints)
    approvals = [whole.approval, *(each.approval for each in whole.reviews.values())]
    if not strict and any(entry.is_authenticated for each in approvals for entry in each.entries):
        statements.append(_own_list(own_list))
    return Verification(whole, [*statements, _state(whole.approval)])


def _records(approval: Approval, strict: bool) -> list[Statement]:
    """With `strict`, every signature that counts must be by a key on the list of signers."""
    statements = []
    for index, entry in enumerate(approval.entries):
        record, later = entry.record, approval.entries[index + 1 :]
        lacking = strict and not entry.is_authenticated
        # After a key is lost, its role signs again with another.
        is_replaced = (entry.is_void and record.decision == "accept") and any(
            each.record.role == record.role and each.is_current and each.is_authenticated for each in later
        )
        counts = entry.is_current and not is_replaced
        is_bad = entry.proof in ("broken", "unchecked") or (counts and (entry.is_void or lacking))
        covers = "this content" if entry.is_current else "other content"
        if entry.change and not (entry.change.is_same_content and entry.is_current):
            covers = f"this case under edition {entry.change.edition} of the rules"
        text = f"{record.name}, {record.date}: {record.decision}s {covers}; {PROOF_WORDS[entry.proof]}."
        statements.append(Statement(record.role, "problem" if is_bad else "ok" if counts else "note", text))
    remarks = dict.fromkeys((each.record.name, each.remark, each.proof) for each in approval.records if each.remark)
    statements += [
        Statement("keys", "problem" if proof == "unchecked" else "note", f"{name}: {remark}")
        for name, remark, proof in remarks
    ]
    return statements + finding_statements(approval, strict)


def _own_list(place: str) -> Statement:
    text = (
        f"Keys were looked up in the {ALLOWED_SIGNERS} {place}. To authenticate someone else's, pass your "
        "own with --allowed-signers."
    )
    return Statement("signers", "note", text)


def _state(approval: Approval) -> Statement:
    status = (
        "problem"
        if approval.state in ("stale", "rejected", "unverified")
        else "ok"
        if approval.state == "approved"
        else "note"
    )
    return Statement("approval", status, approval.summary)


def _editions(review: Review) -> list[Statement]:
    return [Statement("edition", "note", each) for each in rule_change_lines(review)]
