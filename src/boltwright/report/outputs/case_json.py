"""The result for programs: unrounded, in N, mm, K and rad."""

import json
import math
from pathlib import Path
from typing import Any

from boltwright.case.model import Case
from boltwright.case.placeholders import placeholders
from boltwright.engine.checks import Outcome
from boltwright.engine.values import Value
from boltwright.formula.words import word_of
from boltwright.report.wording.interpolation import interpolation_data
from boltwright.report.wording.origin import origin_data
from boltwright.report.wording.ranges import range_data
from boltwright.report.wording.readings import Readings
from boltwright.report.wording.reserve import reserve_data
from boltwright.report.wording.review import signoff_data
from boltwright.report.wording.rule_change import rule_change_data
from boltwright.report.wording.second_opinion import standing_data
from boltwright.review.reported import ComparedFigure
from boltwright.review.review import Review
from boltwright.version import __version__

FORMAT = 1


def as_json(review: Review) -> bytes:
    return (json.dumps(as_data(review), indent=1, allow_nan=False) + "\n").encode()


def as_data(review: Review) -> dict[str, Any]:
    calculation = review.calculation
    case, row = calculation.case, calculation.row
    used = calculation.used(row)
    known = [v for v in calculation.scope.values.values() if (v.given or v.key in used) and not math.isnan(v.at(row))]
    return {
        "format": FORMAT,
        "version": __version__,
        "title": case.title,
        "document": dict(case.document),
        "procedure": case.procedure.name,
        **({"bases": list(case.bases.values())} if case.bases else {}),
        "verdict": calculation.verdict,
        "approval": review.approval.state,
        "governing_check": calculation.governing and calculation.governing.check.id,
        "reserve": reserve_data(review.reserve),
        **(
            {
                "rows": {
                    "count": calculation.row_count,
                    "governing": calculation.row_id(row),
                    **origin_data(calculation, row),
                }
            }
            if case.rows
            else {}
        ),
        **({"solver_files": files} if (files := _solver_files(case)) else {}),
        "checks": [_check(review, outcome) for outcome in calculation.outcomes.values()],
        "missing": [gap.key for gap in calculation.gaps if gap.is_missing],
        "incomplete": [{"name": gap.key, "cause": gap.explanation} for gap in calculation.gaps],
        "cautions": calculation.cautions,
        **({"placeholders": left_in} if (left_in := placeholders(case)) else {}),
        "not_assessed": calculation.not_assessed,
        "unusual": calculation.notes.unusual,
        **interpolation_data(calculation),
        "ranges": range_data(review),
        **standing_data(calculation),
        "values": {
            value.key: {"value": value.at(row), "unit": value.rule.unit.base_name, "origin": value.origin(row)}
            | _file_of(value, case)
            for value in known
            if value.rule.kind in ("number", "integer")
        },
        "choices": {
            value.key: {"value": word_of(value.at(row)), "origin": value.origin(row)} | _file_of(value, case)
            for value in known
            if value.rule.kind in ("choice", "designation")
        },
        "reported": {key: _comparison(compared) for key, compared in review.reported.items()},
        "signoffs": [signoff_data(entry) for entry in review.approval.entries],
        "findings": _findings(review),
        "approval_notes": review.approval.doubts,
        "steps_to_check_again": review.approval.changed_steps,
        "rule_change": rule_change_data(review),
        "fingerprints": review.fingerprints,
        "record": review.snapshot,
    }


def _file_of(value: Value, case: Case) -> dict[str, str]:
    """Without a base, there is only the one file to look in."""
    if not (case.bases and value.given):
        return {}
    file = value.given.location.file
    return {"file": case.bases.get(file) or Path(file).name}


def _findings(review: Review) -> list[dict[str, Any]]:
    if not review.findings:
        return []
    from boltwright.report.wording.findings import findings_data

    return findings_data(review.findings)


def _solver_files(case: Case) -> list[dict[str, str]]:
    files = {each.name: (each.solver_file, each.extracts) for each in reversed(case.named_files) if each.solver_file}
    if not files:
        return []
    from boltwright.rows.solvers.extract import extract_digest

    return [
        {"file": file.name, "format": file.format, "sha256": file.sha256, "extract_sha256": extract_digest(parts)}
        for _, (file, parts) in sorted(files.items())
    ]


def _comparison(compared: ComparedFigure) -> dict[str, Any]:
    numbers = {
        "reported": compared.figure.value,
        "tolerance": compared.figure.tolerance,
        "ours": compared.ours,
        "recomputed": compared.recomputed,
    }
    entry = {"agrees": compared.agrees, "finding": compared.kind} | {
        key: each for key, each in numbers.items() if math.isfinite(each)
    }
    return entry | (
        {"side": compared.side, "inherited_from": compared.inherited_from, "flatters": compared.flattered}
        if compared.side
        else {}
    )


def _check(review: Review, outcome: Outcome) -> dict[str, Any]:
    calculation, check = review.calculation, outcome.check
    entry: dict[str, Any] = {
        "id": check.id,
        "step": calculation.case.procedure.step_of(check),
        "title": check.title,
        "status": review.status(outcome),
    }
    if calculation.case.rows:
        entry["governing"] = calculation.row_id(outcome.row)
        entry |= origin_data(calculation, outcome.row)
    if check.comparison and outcome.status in ("pass", "fail"):
        readings = Readings(calculation.scope, outcome.row)
        entry |= {
            "value": readings.result(check.comparison.left),
            "relation": check.comparison.operator,
            "limit": readings.result(check.comparison.right),
            "unit": check.comparison.unit.base_name,
        }
    if math.isfinite(outcome.utilisation):
        entry["utilisation"] = outcome.utilisation
    if outcome.status == "not_applicable":
        entry["reason"] = check.reason
    if outcome.gaps:
        entry["reason"] = " ".join(map(str, outcome.gaps))
    if outcome.status == "fail":
        entry["remedy"] = check.remedy
    if waiver := review.waivers.get(check.id):
        entry["waiver"] = {"reason": waiver.waiver.reason, "by": waiver.waiver.by, "state": waiver.state}
    return entry
