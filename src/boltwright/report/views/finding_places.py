"""Where in a case's report each finding is marked."""

from collections.abc import Sequence
from dataclasses import replace

from boltwright.report.views.derivation import Derivation
from boltwright.report.views.inputs import InputGroup
from boltwright.report.wording.findings import FindingView, finding_views, subjects_of
from boltwright.report.wording.inline import anchor
from boltwright.review.review import Review


def placed_findings(review: Review, derivation: Derivation, inputs: Sequence[InputGroup]) -> list[FindingView]:
    calculation, rows = review.calculation, [row for group in inputs for row in group.rows]
    values = calculation.scope.values

    def placed(view: FindingView) -> FindingView:
        if view.on in calculation.outcomes:
            return replace(view, anchor=anchor("check", view.on))
        if not view.on or view.is_gone:
            return view
        # A list or a group has no line of its own, and is marked at its first member.
        members = (row for row in rows if row.name.startswith((f"{view.on}[", f"{view.on}.")))
        alike = (row for row in rows if values[row.name].rule.name == view.on)
        row = next((row for row in rows if row.name == view.on), None) or next(members, None) or next(alike, None)
        name = values[view.on].rule.name if view.on in values else view.on
        return replace(view, anchor=(row and row.anchor) or derivation.link(name), row=row.name if row else "")

    return [placed(each) for each in finding_views(review.findings, subjects_of(review))]
