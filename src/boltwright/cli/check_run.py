"""Does the work of `check`: on all cores, where there are many cases or joints."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

import boltwright
from boltwright.case.discovery import is_project
from boltwright.errors import InputError, Problem
from boltwright.files.output import write_atomically
from boltwright.frozen import frozen
from boltwright.report.outputs.many_cases import CaseLine
from boltwright.review.review import Review


@frozen
class Checked:
    """A case or a project."""

    line: CaseLine
    output: str = ""
    files: Sequence[Path] = ()
    joints: Sequence[CaseLine] = ()  # each by its path
    problems: Sequence[Problem] = ()


@frozen
class CheckRun:
    format: str  # "json", "text", or nothing where the line is enough
    units: str | None
    allow_outside: bool
    lists_files: bool

    def of_all(self, paths: Sequence[Path]) -> list[Checked]:
        from boltwright.case.sharing import read_together
        from boltwright.workers import in_parallel

        cases = [path for path in paths if not is_project(path)]
        with read_together(cases, self.allow_outside):
            # The workers inherit what the first case has read: its rules, and a solver's file.
            results = [*map(self.of, cases[:1]), *in_parallel(self.of, cases[1:], "Cases")]
        by_path = dict(zip(cases, results, strict=True))
        return [by_path.get(path) or self.of(path) for path in paths]

    def of(self, path: Path, rows: Path | None = None) -> Checked:
        has_joints = is_project(path)
        try:
            return self._of_project(path) if has_joints else self._of_case(path, rows)
        except InputError as error:
            return Checked(CaseLine.of_error(str(path), error, has_joints), problems=error.problems)

    def _of_case(self, path: Path, rows: Path | None) -> Checked:
        calculation = boltwright.evaluate(boltwright.load(path, allow_outside=self.allow_outside))
        review = Review.of(calculation, keep=True)
        output = boltwright.render(calculation, self.format, units=self.units).decode() if self.format else ""
        if rows:
            from boltwright.report.outputs.row_table import as_csv, as_xlsx

            content = as_csv(calculation) if rows.suffix.lower() == ".csv" else as_xlsx(calculation)
            write_atomically(rows, content, calculation.case.files)
        line = CaseLine.of(str(path), review)
        calculation.kept.clear()  # the two hold each other, and a long table's arrays with them
        return Checked(line, output, list(calculation.case.files) if self.lists_files else ())

    def _of_project(self, path: Path) -> Checked:
        from boltwright.case.document import with_options
        from boltwright.project.review import ProjectReview
        from boltwright.report.outputs.project_json import JointJson, project_json
        from boltwright.report.outputs.project_text import project_line, project_text

        def of_joint(name: str, review: Review) -> tuple[CaseLine, JointJson | None]:
            return CaseLine.of(name, review), JointJson.of(name, review) if as_json else None

        project, as_json = boltwright.load_project(path, allow_outside=self.allow_outside), self.format == "json"
        with_options(project.layout, units=self.units)  # for its errors
        whole, joints = ProjectReview.in_brief(project, of_joint, with_fingerprint=as_json)
        lines = [line for line, _ in joints.values()]
        if as_json:
            output = project_json(whole, {name: each for name, (_, each) in joints.items() if each}).decode()
        else:
            output = project_text(whole, lines) if self.format else ""
        return Checked(
            project_line(str(project.path), whole),
            output,
            list(project.files) if self.lists_files else (),
            [replace(line, name=str(project.path.parent / line.name)) for line in lines],
        )
