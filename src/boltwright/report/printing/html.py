"""A document as HTML, for the browser or for the page setter."""

from collections.abc import Sequence

from markupsafe import Markup

from boltwright.report.printing.anchors import without_dead_links
from boltwright.report.printing.document import Document
from boltwright.report.printing.sidebar import with_script, with_sidebar
from boltwright.report.printing.templating import filled
from boltwright.report.wording.inline import data_address
from boltwright.version import __version__


def as_html(document: Document) -> bytes:
    return with_script(with_sidebar(on_screen(document))).encode()


def on_screen(document: Document) -> str:
    page = fill(document, document.equations.as_mathml(), "screen")
    return without_dead_links(page) if document.layout.detail == "summary" else page


def fill(
    document: Document, equations: Sequence[Markup], medium: str, scale: float = 1, only_page_one: bool = False
) -> str:
    """`scale` is that of the type on page 1."""
    layout = document.layout
    content = document.content | {"paper": layout.paper, "logo": data_address(layout.logo), "version": __version__}
    content |= {"medium": medium, "equations": equations, "summary_scale": scale, "detail": layout.detail}
    content["summary_only"] = only_page_one or layout.detail == "summary"
    if layout.templates is None:
        return filled(document.template, content)
    from boltwright.report.printing.own_templates import filled_with_limits

    return filled_with_limits(document.template, content, layout.templates)
