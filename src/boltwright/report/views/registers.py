"""The lists of a case's report: its inputs, its assumptions and its appendix, as far as its detail shows them."""

from collections.abc import Mapping

from boltwright.case.model import Layout
from boltwright.language.speaking import said
from boltwright.report.views.appendix import Appendix
from boltwright.report.views.audit import AuditView
from boltwright.report.views.derivation import Derivation
from boltwright.report.views.finding_places import placed_findings
from boltwright.report.views.inputs import by_origin, input_groups, item_legends, list_tables
from boltwright.report.wording.inline import with_symbols
from boltwright.report.wording.notes import notes_for_readers
from boltwright.review.review import Review


def registers(review: Review, layout: Layout, derivation: Derivation, appendix: Appendix) -> Mapping[str, object]:
    """By the names that the templates know. A user's own may print anything at any detail."""
    calculation, audit = review.calculation, AuditView(review.brief_audit, layout.units)
    has_own, is_full = layout.templates is not None, layout.detail == "full"
    detail = "standard" if has_own and not is_full else layout.detail
    inputs = input_groups(derivation, calculation.unused)
    findings = placed_findings(review, derivation, inputs)
    works = appendix.works(with_tables=is_full or has_own) if detail != "summary" else []
    return {
        "has_own_templates": has_own,
        "cautions": [with_symbols(said(each), derivation.readings) for each in notes_for_readers(calculation)],
        "inputs": inputs,
        "item_legends": item_legends(derivation),
        "inputs_by_origin": by_origin(inputs, {each.row for each in findings}),
        "findings": findings,
        "lists": list_tables(derivation),
        "flips": audit.nearest() if has_own else {},
        "assumptions": audit.in_report(detail) if calculation.outcomes else None,
        "key_assumptions": audit.key_rows(detail) if calculation.outcomes else [],
        "works": works,
        "bibliography": {each.key: each.text for each in works},
        "tables": appendix.tables(),
        "skipped_checks": appendix.skipped() if is_full else [],
        "nomenclature": appendix.nomenclature() if is_full or has_own else [],
    }
