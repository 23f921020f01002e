"""The revisions of a project: what its file says of each, and who signed it."""

from dataclasses import dataclass, field
from typing import Any

from boltwright.project.review import ProjectReview
from boltwright.report.wording.review import signoff_data


@dataclass
class RevisionLine:
    revision: str
    is_this: bool
    date: str = ""
    author: str = ""
    changes: list[str] = field(default_factory=list)
    signoffs: list[dict[str, Any]] = field(default_factory=list)


def revision_history(review: ProjectReview) -> list[RevisionLine]:
    """The listed revisions in their order, then those that only a sign-off names. The present one is last."""
    document, lines = review.project.document, dict[str, RevisionLine]()
    present = document.get("revision", "")

    def line(revision: str) -> RevisionLine:
        return lines.setdefault(revision, RevisionLine(revision, revision == present))

    for listed in review.project.revisions:
        own = line(listed.revision)
        own.date, own.author = listed.date or own.date, listed.author or own.author
        own.changes.append(listed.change)
    for entry in review.approval.entries:
        if entry.record.decision in ("accept", "reject"):
            line(entry.record.revision).signoffs.append(signoff_data(entry))
    own = line(present)
    own.date, own.author = own.date or document.get("date", ""), own.author or document.get("author", "")
    return sorted(lines.values(), key=lambda each: each.is_this)
