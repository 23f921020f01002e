"""The audit of a calculation's assumptions as text, JSON and a document."""

import json
from typing import Any

from boltwright.case.model import Layout
from boltwright.formula.words import word_of
from boltwright.report.outputs.case_json import FORMAT
from boltwright.report.printing.document import Document
from boltwright.report.views.audit import AuditView
from boltwright.report.wording.columns import aligned
from boltwright.report.wording.headline import headline
from boltwright.report.wording.provenance import provenance
from boltwright.report.wording.ranges import held_data, range_data
from boltwright.review.audit import Assumption
from boltwright.review.break_even import Flip
from boltwright.review.review import Review
from boltwright.review.scenarios import is_column
from boltwright.review.stops import Stop


def audit_text(review: Review, units: str) -> str:
    view, calculation = AuditView(review.audit, units), review.calculation
    rows = [
        [
            "",
            "Input",
            "Value",
            "Origin",
            "Repairs it" if view.is_failing else "Flips first",
            "Points per +1 %",
            "Source",
        ]
    ]
    for each in review.audit.register:
        events = view.events(each)
        rows.append(
            [
                "?" * each.is_unsourced,
                each.value.key,
                view.readings.text(each.value)[:24],
                each.origin,
                events[0].sentence if events else "",
                view.sensitivity(each),
                view.source(each),
            ]
        )
    lines = [
        " ".join(calculation.case.title.split()),
        "",
        *aligned(rows),
        "",
        f"? has no source, or is assumed. {view.method()}",
        "",
    ]
    search = review.audit.ranges
    lines += [view.range_sentence(), *([search.method] if search else [])]
    return "\n".join([*lines, "", f"Verdict: {calculation.verdict.upper()}. {headline(calculation)}", ""])


def audit_json(review: Review) -> bytes:
    audit, view = review.audit, AuditView(review.audit, "si")

    def setting(assumption: Assumption, number: float) -> dict[str, Any]:
        if is_column(assumption.value):
            return {"value": number * assumption.value.at(audit.calculation.row), "factor": number}
        return {"value": number}

    def flip(assumption: Assumption, found: Flip) -> dict[str, Any]:
        return {"check": found.check} | setting(assumption, found.setting)

    def stop(assumption: Assumption, found: Stop) -> dict[str, Any]:
        lacking = {"checks": found.checks, "needs": found.needs, "cause": " ".join(map(str, found.gaps))}
        return setting(assumption, found.setting) | lacking

    def entry(assumption: Assumption) -> dict[str, Any]:
        value, given = assumption.value, assumption.value.given
        # What only the checks of the held torque read is not in the record.
        recorded, number = review.snapshot["symbols"].get(value.key), value.at(audit.calculation.row)
        return {
            "value": recorded["value"] if recorded else word_of(number) if value.rule.kind == "choice" else number,
            "unit": value.rule.unit.base_name,
            "origin": assumption.origin,
            "source": provenance(value, view.readings).source,
            "basis": given.basis if given else "",
            "range": given.range if given else None,
            "unsourced": assumption.is_unsourced,
            "checks": assumption.checks,
            "sensitivity": audit.slopes.get(value.key, {}),
            "break_even": [flip(assumption, each) for each in assumption.flips if each.lands],
            "jumps": [flip(assumption, each) for each in assumption.flips if not each.lands],
            "stops": [stop(assumption, each) for each in assumption.stops],
            "changes_drawing": assumption.changes_drawing,
        }

    data = {
        "format": FORMAT,
        "verdict": audit.calculation.verdict,
        "inputs": {each.value.key: entry(each) for each in audit.register},
        "method": view.method(),
        "held": held_data(audit),
        "ranges": range_data(review),
    }
    return (json.dumps(data, indent=1, allow_nan=False) + "\n").encode()


def audit_document(review: Review, layout: Layout) -> Document:
    calculation, case = review.calculation, review.calculation.case
    content = {
        "title": case.title,
        "document": dict(case.document),
        "procedure": {"title": case.procedure.title},
        "verdict": calculation.verdict,
        "headline": headline(calculation),
        "approval": review.approval.state,
        "fingerprints": review.fingerprints,
        "audit": AuditView(review.audit, layout.units).content(),
    }
    return Document("audit.html", content, layout)
