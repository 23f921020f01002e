"""The reviews of a project's joints, and what follows from them for the whole."""

from collections.abc import Callable, Iterator, Mapping
from functools import cached_property
from typing import TYPE_CHECKING, TypeVar

from boltwright.engine.calculation import Verdict, calculate
from boltwright.errors import InputError
from boltwright.frozen import frozen
from boltwright.project.approval import ProjectApproval
from boltwright.project.briefs import Brief
from boltwright.project.coverage import Coverage, coverage_of
from boltwright.project.model import Joint, Project
from boltwright.project.signed_content import ProjectContent
from boltwright.project.unreadable import project_error
from boltwright.review.findings import Finding
from boltwright.review.review import Review
from boltwright.workers import in_parallel

if TYPE_CHECKING:
    from boltwright.project.snapshot import ProjectSnapshot

T = TypeVar("T")


class _WhenAsked(Mapping[str, Review]):
    """Reviews of joints that were computed in other processes. Asking for one computes it again."""

    def __init__(self, project: Project) -> None:
        self._cases = {joint.name: joint.case for joint in project.joints}
        self._made: dict[str, Review] = {}

    def __getitem__(self, name: str) -> Review:
        if name not in self._made:
            self._made[name] = Review.of(calculate(self._cases[name]))
        return self._made[name]

    def __iter__(self) -> Iterator[str]:
        return iter(self._cases)

    def __len__(self) -> int:
        return len(self._cases)


@frozen
class ProjectReview:
    project: Project
    reviews: Mapping[str, Review]  # by the joint's name, in the project's order

    @classmethod
    def of(cls, project: Project) -> "ProjectReview":
        reviews, errors = {}, {}
        for joint in project.joints:
            try:
                reviews[joint.name] = Review.of(calculate(joint.case))
            except InputError as error:
                errors[joint.name] = error
        if errors:
            raise project_error(project.path, errors)
        return cls(project, reviews)

    @classmethod
    def in_brief(
        cls, project: Project, output: Callable[[str, Review], T], with_fingerprint: bool
    ) -> tuple["ProjectReview", dict[str, T]]:
        """On all cores, for a caller that needs of each joint only its brief and `output`."""

        def work(joint: Joint) -> tuple[Brief, T] | InputError:
            try:
                review = Review.of(calculate(joint.case))
                return Brief.of(review, with_fingerprint or bool(project.signoffs)), output(joint.name, review)
            except InputError as error:
                return error

        briefs, outputs, errors = {}, {}, {}
        for joint, result in zip(project.joints, in_parallel(work, project.joints, "Joints"), strict=True):
            if isinstance(result, InputError):
                errors[joint.name] = result
            else:
                briefs[joint.name], outputs[joint.name] = result
        if errors:
            raise project_error(project.path, errors)
        whole = cls(project, _WhenAsked(project))
        vars(whole)["briefs"] = briefs
        return whole, outputs

    @cached_property
    def briefs(self) -> Mapping[str, Brief]:
        return {name: Brief.of(review) for name, review in self.reviews.items()}

    @cached_property
    def verdict(self) -> Verdict:
        """The worst of the joints'."""
        verdicts = {each.verdict for each in self.briefs.values()}
        return "fail" if "fail" in verdicts else "pass" if verdicts == {"pass"} else "incomplete"

    @cached_property
    def not_assessed(self) -> dict[str, list[str]]:
        """Each subject, with the joints whose verdict leaves it out."""
        subjects: dict[str, list[str]] = {}
        for name, brief in self.briefs.items():
            for subject in brief.not_assessed:
                subjects.setdefault(subject, []).append(name)
        return subjects

    @cached_property
    def coverage(self) -> Coverage:
        return coverage_of(self.project)

    @cached_property
    def signed_content(self) -> ProjectContent:
        joints = {
            name: brief.case_fingerprint or self.reviews[name].signed_content.case_fingerprint
            for name, brief in self.briefs.items()
        }
        return ProjectContent.of(self.project, joints, self.coverage)

    @property
    def fingerprint(self) -> str:
        return self.signed_content.fingerprint

    @cached_property
    def approval(self) -> ProjectApproval:
        return ProjectApproval.of(self.project, self.briefs, lambda: self.signed_content)

    @cached_property
    def snapshot(self) -> "ProjectSnapshot":
        from boltwright.project.snapshot import project_snapshot

        return project_snapshot(self)

    @property
    def findings(self) -> list[Finding]:
        """The project's own; each joint has its own too."""
        return self.approval.findings
