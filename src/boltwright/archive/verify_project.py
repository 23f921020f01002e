"""Verifies a project's PDF: every joint's results and rules, what follows for the whole, and the pages."""

import json
from pathlib import Path
from typing import Any

from boltwright.archive.pack import EARLIER, RESULTS
from boltwright.archive.printed_project import PrintedProject
from boltwright.archive.revisions import tried_as
from boltwright.archive.statement import Statement, by_joints
from boltwright.archive.unpack import damage_reported
from boltwright.archive.unpack_project import PackedProject
from boltwright.archive.verify_pages import against_record, page_statements
from boltwright.archive.verify_pdf import (
    crosscheck_statements,
    differences,
    limits,
    other_program,
    pages_of,
    rule_statements,
    stated_findings,
    stated_results,
    todays_statements,
    unless_ours_fails_too,
)
from boltwright.archive.verify_translation import translation_statements
from boltwright.errors import InputError
from boltwright.language.speaking import speaking
from boltwright.project.diff import ProjectDiff
from boltwright.project.review import ProjectReview
from boltwright.project.snapshot import ProjectSnapshot
from boltwright.report.outputs.project_document import project_document
from boltwright.report.outputs.project_json import project_data
from boltwright.report.printing.render import rendered
from boltwright.report.wording.origin import solver_files
from boltwright.review.diff import differ

_JOINTS = "list of joints"
_UNKNOWN_RULES = "the rules are of no edition known here, so the project's fingerprint is taken as recorded"


def project_statements(
    path: Path, attachments: dict[str, bytes], scratch: Path
) -> tuple[ProjectReview | None, list[Statement]]:
    with damage_reported(path):
        results = json.loads(attachments[RESULTS])
        record, earlier = results["record"], json.loads(attachments.get(EARLIER, "null"))
        packed = PackedProject(attachments, scratch)
    try:
        project, layout = packed.project_and_layout()
        review = ProjectReview.of(project)
    except InputError as error:
        problem = error.problems[0]
        owners = (name for name, each in packed.joints.items() if str(each.case_file) == problem.location.file)
        text = f"The attached project does not run: {next(owners, Path(problem.location.file).name)}: {problem.cause}"
        return None, [Statement("calculation", "problem", f"{text.rstrip('.')}.{other_program(packed)}")]
    crosschecks = {
        name: crosscheck_statements(path, packed.manifest["joints"][name], each, layout, packed)
        for name, each in review.reviews.items()
    }
    with damage_reported(path), unless_ours_fails_too(review.snapshot, lambda: _all_stated(project_data(review))):
        recorded, (of_joints, of_whole) = tried_as(record, project=True), _all_stated(results)
        earlier = None if earlier is None else tried_as(earlier, project=True)
    editions = {name: packed.rules[name].editions for name in review.reviews}
    # The project's fingerprint leaves out the built-in rules, and only a known edition tells which those are.
    is_known = all(editions.values())
    fingerprint = review.fingerprint if is_known else str(recorded["fingerprint"])
    statements = _results(recorded, of_joints, of_whole, review, packed, fingerprint)
    rules = {name: rule_statements(each, editions[name]) for name, each in review.reviews.items()}
    # Which joints rest on unaltered built-in rules is no news.
    statements += dict.fromkeys(each for own in rules.values() for each in own if each.status == "ok")
    statements += by_joints(
        {
            name: [*(each for each in rules[name] if each.status != "ok"), *todays_statements(own, editions[name])]
            for name, own in review.reviews.items()
        }
    )
    statements += by_joints(crosschecks)
    with pages_of(path) as pdf, speaking(packed.language):
        printed = PrintedProject.of(pdf, review, layout.units, packed.template_texts(), fingerprint)
        if fingerprint == review.fingerprint:
            statements += page_statements(
                pdf,
                packed,
                printed,
                lambda: rendered(project_document(review, layout, earlier), "pdf"),
                is_after_first=True,
            )
        else:
            statements += against_record(printed, _UNKNOWN_RULES)
    files = dict.fromkeys(file for each in review.reviews.values() for file in solver_files(each.calculation))
    statements += translation_statements(packed.translation, packed.language, review.verdict)
    return review, statements + limits(files, layout, bool(earlier), "project")


def _all_stated(results: dict[str, Any]) -> tuple[dict[str, dict[str, Any]], dict[str, Any]]:
    """Of each joint, and of the whole."""
    of_joints = {each["case"]: stated_results(each) for each in results["joints"]}
    return of_joints, _stated(results) | {_JOINTS: [each["case"] for each in results["joints"]]}


def _stated(results: dict[str, Any]) -> dict[str, Any]:
    """What a program would read of the whole."""
    return {
        **{key: results[key] for key in ("verdict", "approval")},
        "coverage": [
            [[each[key] for key in ("file", "kind", "count", "names")] for each in results["coverage"][part]]
            for part in ("untaken", "twice")
        ],
        "signoffs": [
            [each[key] for key in ("role", "name", "date", "decision")] for each in results.get("signoffs", ())
        ],
        "findings": stated_findings(results),
    }


def _results(
    recorded: ProjectSnapshot,
    of_joints: dict[str, dict[str, Any]],
    of_whole: dict[str, Any],
    review: ProjectReview,
    packed: PackedProject,
    fingerprint: str,
) -> list[Statement]:
    texts = [f"{name} is recorded, but not attached." for name in recorded["joints"] if name not in review.reviews]
    for name, own in review.reviews.items():
        if name not in recorded["joints"] or name not in of_joints:
            texts.append(f"{name} is attached, but not recorded.")
        elif changed := differences(recorded["joints"][name], of_joints[name], own):
            texts.append(
                f"{name} gives other results than are recorded ({', '.join(changed)}); "
                f"its verdict is {own.calculation.verdict}."
            )
    diff = ProjectDiff(recorded, review.snapshot)
    computed = _stated(project_data(review)) | {_JOINTS: list(review.reviews)}
    changed = [key for key, each in of_whole.items() if differ(each, computed[key])]
    changed += [*diff.parts, *(f"{each.what} of {each.file}" for each in diff.coverage)]
    changed += [
        key for key, each in (("verdict", review.verdict), ("fingerprint", fingerprint)) if recorded[key] != each
    ]
    if not (texts or changed):
        text = "Computed again from the attached cases and rules: every result of every joint is as recorded"
        return [Statement("calculation", "ok", f"{text}, and the verdict is {review.verdict}.")]
    listed = f" ({', '.join(list(dict.fromkeys(changed))[:8])})" * bool(changed)
    texts.append(f"The project is not as recorded{listed}; its verdict is {review.verdict}.{other_program(packed)}")
    return [Statement("calculation", "problem", each) for each in texts]
