"""What a signature on a project covers. No built-in rule and no wording of ours has a part in it."""

from collections.abc import Mapping
from dataclasses import asdict

from boltwright.case.signoffs import SUFFIX, Signoff
from boltwright.frozen import frozen
from boltwright.project.coverage import Coverage, Part
from boltwright.project.model import Project
from boltwright.review.fingerprint import digest, picture_meaning
from boltwright.review.snapshot import DOCUMENT, SHORT

COVERAGE, OTHER_FILES = "Coverage", "Other files"


@frozen
class ProjectContent:
    steps: Mapping[str, str]  # the fingerprints of the project's own text, and of what it leaves out
    joints: Mapping[str, str]  # the fingerprint of what the user wrote in each

    @classmethod
    def of(cls, project: Project, joints: Mapping[str, str], coverage: Coverage) -> "ProjectContent":
        left = [sorted(map(_part_meaning, parts)) for parts in (coverage.untaken, coverage.twice)]
        own = {DOCUMENT: _own_text(project), COVERAGE: left, OTHER_FILES: _unread_yaml(project)}
        return cls(
            {step: digest(meaning)[:SHORT] for step, meaning in own.items()},
            dict(sorted(joints.items())),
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


def _unread_yaml(project: Project) -> list[str]:
    """Not an editor's backups, which differ from one checkout to the next."""
    names = {each for each in project.other_files if each.lower().endswith((".yaml", ".yml"))}
    return sorted(each for each in names if not each.endswith(SUFFIX))


def _part_meaning(part: Part) -> str:
    return digest(
        [part.file, part.sheet, part.kind, part.mark or sorted(part.names), sorted(part.joints), part.reason.split()]
    )


def _words(texts: Mapping[str, str]) -> dict[str, str]:
    return {name: " ".join(text.split()) for name, text in texts.items() if text.strip()}
