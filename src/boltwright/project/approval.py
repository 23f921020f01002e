"""What the sign-offs of a project and of its joints amount to today."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import field, replace
from functools import cached_property

from boltwright.frozen import frozen
from boltwright.language.composing import sentences
from boltwright.language.phrases import joined, phrase, worded
from boltwright.project.briefs import Brief
from boltwright.project.changes import Changes, listed
from boltwright.project.model import Project
from boltwright.project.signed_content import ProjectContent
from boltwright.review.approval import STATE_SENTENCES, Approval, Entry, State
from boltwright.review.entry import judgements
from boltwright.review.rule_change import RuleChange


@frozen
class ProjectApproval(Approval):
    """Its records are the project's own. It is approved only if they and every joint's say so."""

    joints: Mapping[str, Approval] = field(default_factory=dict)
    changes: Changes = field(default_factory=Changes)  # since it was last checked

    @classmethod
    def of(
        cls, project: Project, briefs: Mapping[str, Brief], content: Callable[[], ProjectContent]
    ) -> "ProjectApproval":
        entries, accepted = [], []
        proofs = judgements(project.signoffs, project.allowed_signers, project.revoked_keys)
        for record, judged in zip(project.signoffs, proofs, strict=True):
            since = Changes.since(record, content(), briefs)
            # The rules are judged joint by joint, so for the project's own record they never change.
            same_rules = RuleChange(record.edition, (record.verdict, record.verdict), {}, (), (), is_same_content=True)
            entries.append(Entry(record, judged.proof, same_rules if since and since.is_none else None, judged.remark))
            if since and not entries[-1].is_void and record.decision == "accept":
                accepted.append((record.role, since))
        checked = [since for role, since in accepted if role != "author"] or [since for _, since in accepted]
        return cls(
            records=entries,
            named_author=project.document.get("author", ""),
            obstacles=(),
            joints={name: each.approval for name, each in briefs.items()},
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
        if "unverified" in (own, *joints):
            return "unverified"
        return own if joints == {"approved"} else "checked"

    @property
    def to_check(self) -> dict[str, Sequence[str]]:
        """The joints that need a checker again, with the steps that have changed. No steps stands for all of them."""
        was_checked = any(each.record.role != "author" and each.record.decision == "accept" for each in self.entries)
        return {
            name: each.changed_steps
            for name, each in self.joints.items()
            if self.joint_states[name] == "stale" or ((was_checked or each.changed_steps) and not each._checkers())
        }

    @property
    def lost(self) -> list[str]:
        """The joints that were signed with the project, and have no record left."""
        signed = {name for each in self.entries if each.record.decision == "accept" for name in each.record.joints}
        return [name for name, each in self.joints.items() if name in signed and not each.entries]

    @property
    def summary(self) -> str:
        return sentences(self.headline, *self.reasons)

    @property
    def headline(self) -> str:
        return STATE_SENTENCES[self.state]

    @property
    def reasons(self) -> list[str]:
        """What stands between it and its approval, beyond a signature that was never given."""
        again = (
            _with_details(name, map(worded, steps or [phrase("all steps")])) for name, steps in self.to_check.items()
        )
        unapproved = (name for name, state in self.joint_states.items() if state == "checked")
        found = [
            *self.changes.sentences,
            *self._faults_of_own_records(),
            *listed(phrase("The sign-offs are gone, with any findings, of: {names}."), self.lost),
            *listed(
                phrase("Rejected: {names}."), (name for name, state in self.joint_states.items() if state == "rejected")
            ),
            *listed(phrase("To be checked again: {names}."), again),
            *_grouped((name, text) for name, each in self.joints.items() for text in _news_of(each)),
            *listed(phrase("Findings not closed: {names}."), self._unclosed()),
            *listed(phrase("Checked, but not approved: {names}."), unapproved if self.own_state == "approved" else ()),
        ]
        approved = sum(state == "approved" for state in self.joint_states.values())
        if approved and self.state != "approved":
            found.append(
                phrase("Joints approved on their own: {count} of {total}.", count=approved, total=len(self.joints))
            )
        return found

    @property
    def doubts(self) -> list[str]:
        own = super().doubts
        return own + _grouped(
            (name, doubt) for name, each in self.joints.items() for doubt in each.doubts if doubt not in own
        )

    @property
    def remarks_on_keys(self) -> list[str]:
        own = super().remarks_on_keys
        return own + _grouped(
            (name, text) for name, each in self.joints.items() for text in each.remarks_on_keys if text not in own
        )

    @property
    def all_authors(self) -> list[str]:
        return list(
            dict.fromkeys([*super().all_authors, *(n for each in self.joints.values() for n in each.all_authors)])
        )

    def refusals(self, role: str, name: str, decision: str, with_key: bool) -> list[str]:
        """A joint's rejection is withdrawn on the joint, never in passing by a signature on the whole."""
        if decision == "reject":
            return []
        # A joint's author is told of that joint, not that they are the project's author.
        own = Approval.refusals(replace(self, joints={}) if role == "checker" else self, role, name, decision, with_key)
        found = []
        for joint, each in self.joints.items():
            found += [(joint, reason) for reason in each.refusals(role, name, decision, with_key)]
            found += [
                (joint, f"{name} has rejected it. To withdraw that, close its finding {finding.id} or sign it alone.")
                for finding in each.blocking
                if finding.is_withdrawn_by(role, name)
            ]
        return _grouped([*(("The project", reason) for reason in own), *found])

    def _author_names(self) -> list[str]:
        return [*super()._author_names(), *(name for each in self.joints.values() for name in each._author_names())]

    def _faults_of_own_records(self) -> list[str]:
        if any(each.is_void and each.is_current for each in self.entries) and not self._is_resigned():
            return [phrase("A record of the project is void.")]
        if self.own_state == "stale" and self.changes.is_none:
            return [phrase("No signature of the project stands for this content.")]
        signed = (each.record for each in self.standing if each.record.role == "checker")
        barred = [] if self._checkers() else [each.name for each in signed if each.decision == "accept"]
        return [phrase("{name} is an author, and does not count as the checker.", name=name) for name in barred]

    def _unclosed(self) -> list[str]:
        return [
            _with_details(name, (str(finding.id) for finding in each.blocking))
            for name, each in {phrase("the project"): self, **self.joints}.items()
            if each.blocking
        ]


def _with_details(name: str, details: Iterable[str]) -> str:
    return joined("", (name, " (", joined(", ", details), ")"))


def _news_of(joint: Approval) -> list[str]:
    change, is_stale = joint.rule_change, joint.state == "stale"
    if is_stale and change and not change.is_harmless:
        since = phrase("The rules have changed since edition {edition}, not the case.", edition=change.edition)
        return [sentences(since, change.today)]
    if not is_stale and change and change.is_harmless:
        return [change.outlasted]
    return (
        [phrase("A record is void.")]
        if is_stale and any(each.is_void and each.is_current for each in joint.entries)
        else []
    )


def _grouped(said: Iterable[tuple[str, str]]) -> list[str]:
    """Each sentence once, after all the joints that it is said of."""
    joints: dict[str, list[str]] = {}
    for name, sentence in said:
        joints.setdefault(sentence, []).append(name)
    return [joined(": ", (", ".join(names), sentence)) for sentence, names in joints.items()]
