"""What a signature on a project covers. No built-in rule and no wording of ours has a part in it."""

from collections.abc import Mapping
from dataclasses import asdict

from boltwright.case.signoffs import Signoff
from boltwright.frozen import frozen
from boltwright.project.coverage import Coverage, Part
from boltwright.project.model import Project
from boltwright.review.fingerprint import digest, picture_meaning
from boltwright.review.review import Review
from boltwright.review.snapshot import DOCUMENT, SHORT

COVERAGE = "Coverage"


@frozen
class ProjectContent:
    steps: Mapping[str, str]  # the fingerprints of the project's own text, and of its coverage
    joints: Mapping[str, str]  # the fingerprint of what the user wrote in each

    @classmethod
    def of(cls, project: Project, reviews: Mapping[str, Review], coverage: Coverage) -> "ProjectContent":
        left = [sorted(map(_part_meaning, parts)) for parts in (coverage.untaken, coverage.twice)]
        return cls(
            {DOCUMENT: digest(_own_text(project))[:SHORT], COVERAGE: digest(left)[:SHORT]},
            {name: reviews[name].signed_content.case_fingerprint for name in sorted(reviews)},
        )

    @classmethod
    def in_record(cls, record: Signoff) -> "ProjectContent | None":
        """None for a record that was not made for a project, or whose list was edited."""
        content = cls(record.steps, record.joints)
        return content if content.fingerprint == record.fingerprint else None

    @property
    def fingerprint(self) -> str:
        return digest({"project": dict(self.steps), "joints": dict(self.joints)})


def _own_text(project: Project) -> object:
    """Stored signatures rest on it, so whatever is added must count only where it is present."""
    texts = {
        "title": project.title if project.title != project.path.stem else "",
        **project.document,
        "description": project.description,
        **{f"picture {name}": picture_meaning(each) for name, each in project.pictures.items()},
    }
    return [_words(texts), sorted(digest(_words(asdict(each))) for each in project.revisions)]


def _part_meaning(part: Part) -> str:
    return digest(
        [part.file, part.sheet, part.kind, part.mark or sorted(part.names), sorted(part.joints), part.reason.split()]
    )


def _words(texts: Mapping[str, str]) -> dict[str, str]:
    return {name: " ".join(text.split()) for name, text in texts.items() if text.strip()}
