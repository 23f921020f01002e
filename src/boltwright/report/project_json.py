"""A project's result for programs."""

import json
from dataclasses import asdict
from typing import Any

from boltwright.project.review import ProjectReview
from boltwright.report.as_json import FORMAT, as_data
from boltwright.report.project_signing import approval_data
from boltwright.report.wording.findings_view import findings_data
from boltwright.version import __version__


def project_json(review: ProjectReview) -> bytes:
    return (json.dumps(project_data(review), indent=1, allow_nan=False) + "\n").encode()


def project_data(review: ProjectReview) -> dict[str, Any]:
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
        "coverage": asdict(review.coverage),
        "other_files": list(project.other_files),
        "only_bases": list(project.only_bases),
        "revisions": [asdict(each) for each in project.revisions],
        "fingerprints": {"content": review.fingerprint},
        "joints": [{"case": name} | as_data(each) for name, each in review.reviews.items()],
        "record": review.snapshot,
    }
