"""What has changed in a project since one of its records."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import field

from boltwright.case.signoffs import Signoff
from boltwright.frozen import frozen
from boltwright.language.phrases import joined, phrase
from boltwright.project.briefs import Brief
from boltwright.project.signed_content import COVERAGE, OTHER_FILES, ProjectContent
from boltwright.review.snapshot import DOCUMENT

_OWN_CHANGES = {
    DOCUMENT: phrase("The project's own text has changed."),
    COVERAGE: phrase("What no joint takes from the load files, or several do, has changed."),
    OTHER_FILES: phrase("A YAML file that is not read as a joint has come to a listed folder, or left it."),
}
_REMOVED = {
    "fail": phrase("{name} (its verdict was fail)"),
    "incomplete": phrase("{name} (its verdict was incomplete)"),
}


@frozen
class Changes:
    added: Sequence[str] = ()
    removed: Mapping[str, str] = field(default_factory=dict)  # each with the verdict that it had
    changed: Sequence[str] = ()
    own: Sequence[str] = ()  # the project's own steps

    @classmethod
    def since(cls, record: Signoff, now: ProjectContent, briefs: Mapping[str, Brief]) -> "Changes | None":
        """None if the record was not made for a project."""
        if (then := ProjectContent.in_record(record)) is None:
            return None

        def is_as_signed(name: str) -> bool:
            # Where the case's fingerprint has moved, the joint's own records can show that its content has not.
            return then.joints[name] == now.joints[name] or any(
                each.record.case == then.joints[name]
                and each.record.decision == "accept"
                and each.change
                and not each.is_void
                for each in briefs[name].approval.entries
            )

        return cls(
            [name for name in briefs if name not in then.joints],
            {name: record.checks.get(name, "pass") for name in then.joints if name not in briefs},
            [name for name in briefs if name in then.joints and not is_as_signed(name)],
            [step for step in now.steps if now.steps[step] != then.steps.get(step)],
        )

    @property
    def is_none(self) -> bool:
        return not (self.added or self.removed or self.changed or self.own)

    @property
    def sentences(self) -> list[str]:
        removed = [phrase(_REMOVED[was], name=name) if was in _REMOVED else name for name, was in self.removed.items()]
        return [
            *listed(phrase("Added: {names}."), self.added),
            *listed(phrase("Removed: {names}."), removed),
            *listed(phrase("Changed: {names}."), self.changed),
            *(_OWN_CHANGES[step] for step in self.own),
        ]


def listed(template: str, names: Iterable[str]) -> list[str]:
    return [phrase(template, names=text)] if (text := joined(", ", names)) else []
