"""What `verify` says of findings."""

from boltwright.archive.statement import Statement
from boltwright.report.wording.findings import finding_lines
from boltwright.review.approval import Approval
from boltwright.review.findings import Finding


def finding_statements(approval: Approval, strict: bool) -> list[Statement]:
    """With `strict`, whoever closed a finding must be on the list of signers."""
    found = [_statement(each, approval, strict) for each in approval.findings]
    return found + [Statement("sign-offs", "note", each) for each in approval.doubts]


def _statement(finding: Finding, approval: Approval, strict: bool) -> Statement:
    head, *acts, _ = finding_lines([finding], whole=True)
    text = " ".join(each.strip() + "." * (not each.endswith((".", "?", "!"))) for each in (head, *acts))
    closing = finding.closing
    is_altered = finding.is_orphan or any(each.is_void for each in (finding.raised, *finding.ignored))
    status = "ok" if closing else "problem" if is_altered else "note"
    if strict and closing and not closing.is_authenticated and not finding.has_lapsed:
        status, text = "problem", f"{text} The closing is not authenticated."
    elif finding in approval.blocking and any(each.record.role == "approver" for each in approval.standing):
        status, text = "problem", f"{text} The approver's signature does not hold until it is closed."
    return Statement("findings", status, text)
