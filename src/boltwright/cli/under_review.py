"""A case or a project, as the `finding` commands see it."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from pathlib import Path, PurePosixPath
from typing import Any

import boltwright
from boltwright.case.discovery import is_project
from boltwright.case.folder import CaseFolder
from boltwright.case.signoffs import Signoff
from boltwright.errors import InputError, Location, quoted, suggest
from boltwright.frozen import frozen
from boltwright.project.read import read_project
from boltwright.project.review import ProjectReview
from boltwright.report.wording.findings import finding_lines, findings_data, subjects_of, tally
from boltwright.review.approval import Approval
from boltwright.review.finding_acts import Minutes
from boltwright.review.review import Review


@frozen
class UnderReview:
    minutes: Minutes
    signoffs: tuple[Signoff, ...]
    subjects: Sequence[str]
    joints: Mapping[str, Review] | None = None  # of a project

    @classmethod
    def read(cls, path: Path, allow_outside: bool) -> "UnderReview":
        if not is_project(path):
            review = Review(boltwright.evaluate(case := boltwright.load(path, allow_outside=allow_outside)))
            return cls(Minutes.of(review), case.signoffs, subjects_of(review))
        whole = ProjectReview.of(project := read_project(CaseFolder(path, allow_outside)))

        def approval_with(records: tuple[Signoff, ...]) -> Approval:
            return replace(whole, project=replace(project, signoffs=records)).approval

        minutes = Minutes(project.path, project.document, project, approval_with)
        return cls(minutes, project.signoffs, list(whole.reviews), whole.reviews)

    def subject(self, name: str) -> str:
        """A joint may be named without its folder and suffix, if only one is so called."""
        if name in self.subjects:
            return name
        if self.joints is None:
            begun = [each for each in dict.fromkeys(self.subjects) if each.startswith(f"{name}.")]
            otherwise = "'boltwright check' names the checks. Without --on, the finding is on the whole case."
            remedy = f"Choose from: {', '.join(begun)}." if begun else suggest(name, self.subjects, otherwise)
            raise InputError.at(Location("--on"), f"the case has no check or symbol {quoted(name)}", remedy)
        named = PurePosixPath(name.replace("\\", "/"))
        alike = [
            each
            for each in map(PurePosixPath, self.joints)
            if str(named) in (str(each), str(each.with_suffix("")), each.name, each.stem)
        ]
        if len(alike) == 1:
            return str(alike[0])
        if alike:
            remedy = f"Choose from: {', '.join(map(str, alike))}."
            raise InputError.at(Location("--on"), f"several joints are called {quoted(name)}", remedy)
        remedy = f"{suggest(name, self.joints)} For a check or a symbol, raise the finding in the joint's own file."
        raise InputError.at(Location("--on"), f"the project has no joint {quoted(name)}", remedy.strip())

    def as_data(self) -> dict[str, Any]:
        approval = self.minutes.approval_with(self.signoffs)
        data: dict[str, Any] = {"approval": approval.state, "findings": findings_data(approval.findings)}
        if self.joints is not None:
            data["joints"] = [
                {"case": name, "findings": findings_data(each.findings)} for name, each in self.joints.items()
            ]
        return data

    def as_text(self) -> str:
        own = self.minutes.approval_with(self.signoffs).findings
        lines = finding_lines(own, self.subjects, whole=True)
        if joints := {name: each for name, each in (self.joints or {}).items() if each.findings}:
            files = {name: finding_lines(each.findings, subjects_of(each), whole=True) for name, each in joints.items()}
            lines = [
                line
                for name, found in ({self.minutes.file.name: lines} | files).items()
                if found
                for line in (f"{name}:", *(f"  {each}" for each in found[:-1]), "")
            ]
            lines.append(f"{tally([*own, *(each for joint in joints.values() for each in joint.findings)])}.")
        return "\n".join(lines or ["No finding has been raised."]) + "\n"
