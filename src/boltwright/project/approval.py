"""What the sign-offs of a project and of its joints amount to today."""

from collections.abc import Mapping, Sequence
from dataclasses import field
from functools import cached_property

from boltwright.case.signoffs import Signoff
from boltwright.frozen import frozen
from boltwright.project.model import Project
from boltwright.project.signed_content import COVERAGE, ProjectContent
from boltwright.review import ssh
from boltwright.review.approval import Approval, Entry, State
from boltwright.review.review import Review
from boltwright.review.rule_change import RuleChange
from boltwright.review.snapshot import DOCUMENT

_OWN_CHANGES = {
    DOCUMENT: "The project's own text has changed.",
    COVERAGE: "What no joint takes from the load files, or several do, has changed.",
}


@frozen
class Changes:
    """Of a project since one of its records."""

    added: Sequence[str] = ()
    removed: Mapping[str, str] = field(default_factory=dict)  # each with the verdict that it had
    changed: Sequence[str] = ()
    own: Sequence[str] = ()  # the project's own steps

    @classmethod
    def since(cls, record: Signoff, now: ProjectContent, reviews: Mapping[str, Review]) -> "Changes | None":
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
                for each in reviews[name].approval.entries
            )

        return cls(
            [name for name in reviews if name not in then.joints],
            {name: record.checks.get(name, "pass") for name in then.joints if name not in reviews},
            [name for name in reviews if name in then.joints and not is_as_signed(name)],
            [step for step in now.steps if now.steps[step] != then.steps.get(step)],
        )

    @property
    def is_none(self) -> bool:
        return not (self.added or self.removed or self.changed or self.own)

    @property
    def sentences(self) -> list[str]:
        removed = [name + f" (its verdict was {was})" * (was != "pass") for name, was in self.removed.items()]
        return [
            *_listed("Added", self.added),
            *_listed("Removed", removed),
            *_listed("Changed", self.changed),
            *(_OWN_CHANGES[step] for step in self.own),
        ]


@frozen
class ProjectApproval(Approval):
    """Its entries are the project's own. It is approved only if they and every joint's say so."""

    joints: Mapping[str, Approval] = field(default_factory=dict)
    changes: Changes = field(default_factory=Changes)  # since it was last checked

    @classmethod
    def of(cls, project: Project, reviews: Mapping[str, Review], content: ProjectContent) -> "ProjectApproval":
        entries, changes = [], []
        for record in project.signoffs:
            since = Changes.since(record, content, reviews)
            # The rules are judged joint by joint, so for the project's own record they never change.
            same_rules = RuleChange(record.edition, (record.verdict, record.verdict), {}, (), (), is_same_content=True)
            proof = ssh.proof(record.signed_bytes(), record.signature, record.name, project.allowed_signers)
            entries.append(Entry(record, proof, same_rules if since and since.is_none else None))
            if since and not entries[-1].is_void and record.decision == "accept":
                changes.append((record.role, since))
        checked = [since for role, since in changes if role != "author"] or [since for _, since in changes]
        return cls(
            entries=entries,
            named_author=project.document.get("author", ""),
            obstacles=(),
            joints={name: review.approval for name, review in reviews.items()},
            changes=Changes() if not checked or any(each.is_none for each in checked) else checked[-1],
        )

    @cached_property
    def own_state(self) -> State:
        """By the project's own records alone."""
        return super().state

    @cached_property
    def joint_states(self) -> dict[str, State]:
        return {name: each.state for name, each in self.joints.items()}

    @property
    def state(self) -> State:
        own, joints = self.own_state, set(self.joint_states.values())
        if "rejected" in (own, *joints):
            return "rejected"
        if own in ("draft", "stale"):
            return own
        if joints & {"draft", "stale"}:
            return "stale"
        return own if joints == {"approved"} else "checked"

    @property
    def to_check(self) -> dict[str, Sequence[str]]:
        """The joints on which no checker's word stands, with the steps that have changed. No steps means all."""
        return {
            name: self.joints[name].changed_steps
            for name, state in self.joint_states.items()
            if state in ("draft", "stale")
        }

    @property
    def summary(self) -> str:
        state = self.state
        return " ".join(["Approved." if state == "approved" else f"{state.capitalize()}, not approved.", *self.reasons])

    @property
    def reasons(self) -> list[str]:
        """What the state rests on, where that is not plain."""
        return self.changes.sentences

    def _authors(self) -> set[str]:
        return super()._authors().union(*(each._authors() for each in self.joints.values()))


def _listed(what: str, names: Sequence[str]) -> list[str]:
    return [f"{what}: {', '.join(names)}."] if names else []
