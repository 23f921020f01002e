"""A project's result for programs."""

import json
from collections.abc import Iterable, Mapping
from dataclasses import asdict
from typing import Any

from boltwright.frozen import frozen
from boltwright.project.review import ProjectReview
from boltwright.project.snapshot import joint_snapshot, own_snapshot
from boltwright.report.outputs.case_json import FORMAT, as_data
from boltwright.report.outputs.project_signing import approval_data
from boltwright.report.wording.findings import findings_data
from boltwright.review.review import Review
from boltwright.version import __version__


@frozen
class JointJson:
    """The two places in which a joint stands, written out. Writing takes long enough to be a worker's job."""

    result: str
    record: str

    @classmethod
    def of(cls, name: str, review: Review) -> "JointJson":
        result, own, side = {"case": name} | as_data(review), review.snapshot, joint_snapshot(name, review)
        shared = _members(own)
        return cls(
            _object(_members(result | {"record": None}) | {"record": _object(shared)}),
            _object({key: shared[key] if each is own.get(key) else _written(each) for key, each in side.items()}),
        )


def project_json(review: ProjectReview, joints: Mapping[str, JointJson] | None = None) -> bytes:
    joints = joints or {name: JointJson.of(name, each) for name, each in review.reviews.items()}
    records = _object({name: each.record for name, each in joints.items()})
    members = _members(project_data(review)) | {
        "joints": _enclosed("[]", (each.result for each in joints.values())),
        "record": _object(_members(own_snapshot(review)) | {"joints": records}),
    }
    return f"{_object(members)}\n".encode()


def _written(data: object) -> str:
    return json.dumps(data, indent=1, allow_nan=False)


def _members(data: Mapping[str, object]) -> dict[str, str]:
    return {key: _written(each) for key, each in data.items()}


def _object(members: Mapping[str, str]) -> str:
    return _enclosed("{}", (f"{json.dumps(key)}: {text}" for key, text in members.items()))


def _enclosed(brackets: str, texts: Iterable[str]) -> str:
    inner = ",\n".join(texts).replace("\n", "\n ")
    return f"{brackets[0]}\n {inner}\n{brackets[1]}" if inner else brackets


def project_data(review: ProjectReview) -> dict[str, Any]:
    """All but the joints and the record."""
    project = review.project
    return {
        "format": FORMAT,
        "version": __version__,
        "title": project.title,
        "document": dict(project.document),
        "verdict": review.verdict,
        "approval": review.approval.state,
        "findings": findings_data(review.approval.findings),
        **approval_data(review),
        "not_assessed": list(review.not_assessed),
        **(
            {"interpolated": names} if (names := [n for n, each in review.briefs.items() if each.interpolation]) else {}
        ),
        "coverage": asdict(review.coverage),
        "other_files": list(project.other_files),
        "only_bases": list(project.only_bases),
        "revisions": [asdict(each) for each in project.revisions],
        "fingerprints": {"content": review.fingerprint},
    }
