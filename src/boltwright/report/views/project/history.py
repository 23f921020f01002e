"""The revisions of a project: what its file says of each, and who signed it."""

from dataclasses import dataclass, field

from boltwright.frozen import frozen
from boltwright.language.phrases import phrase
from boltwright.language.speaking import said
from boltwright.project.review import ProjectReview
from boltwright.review.approval import PROOF_WORDS, Entry

_DECISIONS = {
    ("accept", "author"): phrase("accepts as author"),
    ("accept", "checker"): phrase("accepts as checker"),
    ("accept", "approver"): phrase("accepts as approver"),
    ("reject", "author"): phrase("rejects as author"),
    ("reject", "checker"): phrase("rejects as checker"),
    ("reject", "approver"): phrase("rejects as approver"),
}


@frozen
class Signature:
    name: str
    decision: str  # in words, with the role
    is_rejection: bool
    date: str
    why_void: str
    is_current: bool
    comment: str

    @classmethod
    def of(cls, entry: Entry) -> "Signature":
        record = entry.record
        return cls(
            record.name,
            said(_DECISIONS[record.decision, record.role]),
            record.decision == "reject",
            record.date,
            said(PROOF_WORDS[entry.proof]) if entry.is_void else "",
            entry.is_current,
            record.comment,
        )


@dataclass
class RevisionLine:
    revision: str
    is_this: bool
    date: str = ""
    author: str = ""
    changes: list[str] = field(default_factory=list)
    signoffs: list[Signature] = field(default_factory=list)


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
            line(entry.record.revision).signoffs.append(Signature.of(entry))
    own = line(present)
    own.date, own.author = own.date or document.get("date", ""), own.author or document.get("author", "")
    return sorted(lines.values(), key=lambda each: each.is_this)
