"""A report as a record: set against an earlier revision, and as a PDF with all that it was made from."""

from dataclasses import replace

from boltwright.case.model import Layout
from boltwright.report.outputs.case_document import report_document
from boltwright.report.outputs.case_json import as_json
from boltwright.report.printing.render import rendered
from boltwright.report.translation import translation_for
from boltwright.review.review import Review


def report(review: Review, layout: Layout, format: str, against: str | None) -> bytes:
    case, earlier = review.calculation.case, None
    if against is not None:
        from boltwright.archive.revisions import read_revision, require_alike, without_long_tables

        earlier = without_long_tables(read_revision(against, case.allows_outside))
        require_alike(earlier, False, against)
    translation, attached = translation_for(layout.language, [case], case.named_files[0].path), {}
    with translation.spoken():
        document = report_document(review, layout, format, earlier)
    if format == "pdf":
        from boltwright.archive.pack import attachments

        attached = attachments(review.calculation, layout, as_json(review), earlier, translation)
    with translation.spoken():
        return rendered(replace(document, attachments=attached), format)
