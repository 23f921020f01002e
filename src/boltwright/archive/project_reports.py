"""A project's report as a record: set against an earlier revision, and as a PDF with all that it was made from."""

from dataclasses import replace

from boltwright.case.model import Layout
from boltwright.project.review import ProjectReview
from boltwright.report.outputs.project_document import project_document
from boltwright.report.printing.render import rendered
from boltwright.report.translation import translation_for


def project_report(review: ProjectReview, layout: Layout, format: str, against: str | None) -> bytes:
    earlier = None
    if against is not None:
        from boltwright.archive.revisions import read_revision, require_alike, without_long_tables

        earlier = without_long_tables(read_revision(against, review.project.allows_outside))
        require_alike(earlier, True, against)
    project, attached = review.project, {}
    translation = translation_for(layout.language, (each.case for each in project.joints), project.named_files[0].path)
    if format == "pdf":
        from boltwright.archive.pack_project import project_attachments

        attached = project_attachments(review, layout, earlier, translation)
    with translation.spoken():
        return rendered(replace(project_document(review, layout, earlier), attachments=attached), format)
