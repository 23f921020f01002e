"""A comparison of two revisions of a project as text, JSON and a document."""

import json
from collections.abc import Iterator
from dataclasses import asdict

from boltwright.case.model import Layout
from boltwright.project.diff import JointChange, ProjectDiff, highest_utilisation
from boltwright.report.outputs.case_json import FORMAT
from boltwright.report.outputs.diff import diff_data
from boltwright.report.printing.document import Document
from boltwright.report.views.project.changes import ChangesView, CoverageView, JointView, changes_view
from boltwright.report.wording.columns import aligned

_WIDEST = 60


def project_diff_text(diff: ProjectDiff, units: str) -> str:
    view = changes_view(diff, units)
    lines = [
        f"{view.old.name} -> {view.new.name}",
        f"Verdict: {view.old.verdict.upper()} -> {view.new.verdict.upper()}",
        f"Joints: {', '.join(f'{count} {status}' for status, count in view.counts.items())}",
    ]
    for heading, rows in _blocks(view):
        lines += ["", heading, *(f"  {line}" for line in rows)] if rows else []
    return "\n".join([*lines, *(["", "No change of meaning."] if view.is_empty else []), ""])


def _blocks(view: ChangesView) -> Iterator[tuple[str, list[str]]]:
    worse = aligned([[each.name, _verdicts(each), _why(each)] for each in view.joints if each.is_worse])
    yield "What got worse:", [*worse, *(line for each in view.coverage for line in _gaps(each))]
    for cause in view.causes:
        changes = [
            [each.name, each.old_text[:_WIDEST], "->", each.new_text[:_WIDEST], each.remark] for each in cause.changes
        ]
        joints = (
            [] if cause.kind == "text" else [[each.name, _verdicts(each), *_details(each)] for each in cause.joints]
        )
        names = [f"in {', '.join(each.name for each in cause.joints)}"] * (cause.kind == "text" and cause.is_shared)
        unlisted = ["A report keeps only a small table, so the changed rows cannot be listed."] * cause.lacks_rows
        yield cause.sentence, [*aligned(changes), *unlisted, *aligned(joints), *names]
    own = [[each.name, each.old_text[:_WIDEST], "->", each.new_text[:_WIDEST], each.remark] for each in view.own_text]
    yield "The project's own text:", aligned(own)
    settled = [f"{_place(each)}: {each.what} {each.settled}" for each in view.coverage if each.settled]
    yield "No longer untaken, or taken twice:", settled
    moved = [each for each in view.joints if each.status != "unchanged"]
    yield "Joints to read:", aligned([[each.name, _status(each), _verdicts(each), *_details(each)] for each in moved])
    unchanged = ", ".join(each.name for each in view.joints if each.status == "unchanged")
    yield "Unchanged:", [unchanged] if unchanged and not view.is_empty else []


def _status(joint: JointView) -> str:
    if joint.old_name == joint.name:
        return joint.status
    return f"renamed from {joint.old_name}" + ", and changed" * (joint.status == "changed")


def _verdicts(joint: JointView) -> str:
    return " -> ".join(dict.fromkeys(each.upper() for each in (joint.old_verdict, joint.new_verdict) if each))


def _details(joint: JointView) -> list[str]:
    shares = " -> ".join(dict.fromkeys(filter(None, (joint.old_utilisation, joint.new_utilisation))))
    return [shares and f"{joint.shifted} {shares}", ", ".join(f"{each.name} {each.new}" for each in joint.checks)]


def _why(joint: JointView) -> str:
    if joint.status == "added":
        return "added"
    checks = ", ".join(each.name for each in joint.checks if each.is_worse)
    causes = ", ".join(joint.causes)
    return ", ".join(filter(None, [checks, causes and f"because of {causes}"]))


def _place(change: CoverageView) -> str:
    return change.file + f" ({change.under})" * bool(change.under)


def _gaps(change: CoverageView) -> Iterator[str]:
    if change.untaken:
        since = f", since {', '.join(change.left_by)} went" if change.left_by else ""
        yield f"{_place(change)}: no joint takes the {change.what} {change.untaken}{since}"
    if change.twice:
        yield f"{_place(change)}: more than one joint takes the {change.what} {change.twice}"


def project_diff_json(diff: ProjectDiff) -> bytes:
    def both(old: object, new: object) -> dict[str, object]:
        return {"old": old, "new": new}

    def joint(change: JointChange) -> dict[str, object]:
        return {
            "case": change.name,
            "status": change.status,
            "renamed_from": change.old_name if change.old_name != change.name else None,
            "worse": change.is_worse,
            "verdict": both(*change.verdicts),
            "utilisation": both(highest_utilisation(change.old), highest_utilisation(change.new)),
            "changes": diff_data(change.diff) if change.diff and change.is_changed else None,
        }

    data = {
        "format": FORMAT,
        **{key: both(diff.old[key], diff.new[key]) for key in ("verdict", "fingerprint")},
        **{key: [each.name for each in diff.joints if each.status == key] for key in ("added", "removed", "changed")},
        "renamed": [both(each.old_name, each.name) for each in diff.joints if each.old_name != each.name],
        "causes": [
            {
                "kind": cause.kind,
                "name": cause.name,
                "file": cause.file or None,
                "joints": [
                    {"case": each.joint.name, "checks": each.checks, "changes_verdict": each.decides}
                    for each in cause.effects
                ],
            }
            for cause in diff.causes
        ],
        "coverage": [asdict(each) for each in diff.coverage],
        "other": {name: both(old.get("text"), new.get("text")) for name, (old, new) in diff.parts.items()},
        "joints": [joint(each) for each in diff.joints],
    }
    return (json.dumps(data, indent=1, allow_nan=False) + "\n").encode()


def project_diff_document(diff: ProjectDiff, layout: Layout) -> Document:
    content = {
        "title": diff.new["title"],
        "document": diff.new["document"],
        "changes": changes_view(diff, layout.units),
    }
    return Document("diff-of-project.html", content, layout)
