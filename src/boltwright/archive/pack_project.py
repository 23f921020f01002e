"""What a project's PDF carries: every file and every rule once, and for each joint which of them are its own."""

import os
from collections.abc import Sequence

from boltwright.archive.pack import PROJECT_FORMAT, Packer, carried, crosscheck_entry, require_unchanged
from boltwright.case.model import Layout, NamedFile
from boltwright.project.coverage import solver_holdings
from boltwright.project.review import ProjectReview
from boltwright.project.snapshot import ProjectSnapshot
from boltwright.report.outputs.project_json import project_json
from boltwright.report.translation import Translation


def project_attachments(
    review: ProjectReview, layout: Layout, earlier: ProjectSnapshot | None, translation: Translation
) -> dict[str, bytes]:
    project = review.project
    rules = [joint.case.procedure for joint in project.joints]
    packer = Packer(project_json(review), (source for each in rules for source in each.sources), earlier)
    files: list[dict[str, str]] = []
    numbers: dict[tuple[str, bytes], int] = {}

    def number_of(file: NamedFile) -> int:
        # Each joint has its own extract of a solver's file, so that it reads just what it read from the file.
        extract = carried(file) if file.solver_file else None
        key = os.path.realpath(file.path), extract[1] if extract else b""
        if key not in numbers:
            numbers[key] = len(files)
            files.append(packer.attach(*(extract or carried(file))))
        require_unchanged(file)
        return numbers[key]

    def folder(named: Sequence[NamedFile]) -> dict[str, object]:
        first = {each.name: each for each in reversed(named)}
        return {"case": named[0].name, "files": {each.name: number_of(first[each.name]) for each in named}}

    procedures: list[dict[str, object]] = []
    own, joints = folder(project.named_files), {}
    for joint, procedure in zip(project.joints, rules, strict=True):
        if (entry := {"procedure": procedure.name, "rules": packer.listed(procedure.sources)}) not in procedures:
            procedures.append(dict(entry))
        joints[joint.name] = folder(joint.case.named_files) | {"procedure": procedures.index(dict(entry))}
        joints[joint.name] |= crosscheck_entry(review.reviews[joint.name].calculation, layout, translation)
    contents = {
        "project": own,
        "joints": joints,
        "other_files": project.other_files,
        "only_bases": project.only_bases,
        "files": files,
        "procedures": procedures,
        "solver_files": solver_holdings(project),
    }
    return packer.with_manifest(PROJECT_FORMAT, contents, layout, project.layout, translation)
