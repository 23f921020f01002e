"""The reviews of a project's joints, and what follows from them for the whole."""

from collections.abc import Mapping
from functools import cached_property
from typing import TYPE_CHECKING

from boltwright.engine.calculation import Verdict, calculate
from boltwright.errors import InputError
from boltwright.frozen import frozen
from boltwright.project.approval import ProjectApproval
from boltwright.project.coverage import Coverage, coverage_of
from boltwright.project.model import Project
from boltwright.project.signed_content import ProjectContent
from boltwright.project.unreadable import project_error
from boltwright.review.findings import Finding
from boltwright.review.review import Review

if TYPE_CHECKING:
    from boltwright.project.snapshot import ProjectSnapshot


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

    @cached_property
    def verdict(self) -> Verdict:
        """The worst of the joints'."""
        verdicts = {review.calculation.verdict for review in self.reviews.values()}
        return "fail" if "fail" in verdicts else "pass" if verdicts == {"pass"} else "incomplete"

    @cached_property
    def not_assessed(self) -> dict[str, list[str]]:
        """Each subject, with the joints whose verdict leaves it out."""
        subjects: dict[str, list[str]] = {}
        for name, review in self.reviews.items():
            for subject in review.calculation.not_assessed:
                subjects.setdefault(subject, []).append(name)
        return subjects

    @cached_property
    def coverage(self) -> Coverage:
        return coverage_of(self.project)

    @cached_property
    def signed_content(self) -> ProjectContent:
        return ProjectContent.of(self.project, self.reviews, self.coverage)

    @property
    def fingerprint(self) -> str:
        return self.signed_content.fingerprint

    @cached_property
    def approval(self) -> ProjectApproval:
        return ProjectApproval.of(self.project, self.reviews, self.signed_content)

    @cached_property
    def snapshot(self) -> "ProjectSnapshot":
        from boltwright.project.snapshot import project_snapshot

        return project_snapshot(self)

    @property
    def findings(self) -> list[Finding]:
        """The project's own; each joint has its own too."""
        return self.approval.findings
