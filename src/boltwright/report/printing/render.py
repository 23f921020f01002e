"""A document or a binder in the format that is asked for. Only that format's libraries are imported."""

from boltwright.report.printing.binder import Binder
from boltwright.report.printing.document import Document


def rendered(source: Document | Binder, format: str) -> bytes:
    """As "html" or "pdf"."""
    if isinstance(source, Binder):
        if format == "pdf":
            from boltwright.report.printing.bound_pdf import bound_pdf

            return bound_pdf(source)
        from boltwright.report.printing.bound_html import bound_html

        return bound_html(source)
    if format == "pdf":
        from boltwright.report.printing.pdf import as_pdf

        return as_pdf(source)
    from boltwright.report.printing.html import as_html

    return as_html(source)
