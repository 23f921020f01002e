"""Joins a binder's documents into one HTML page."""

from markupsafe import Markup

from boltwright.report.printing.anchors import prefixed
from boltwright.report.printing.binder import Binder, Volume
from boltwright.report.printing.html import as_html
from boltwright.report.printing.templating import filled


def bound_html(binder: Binder) -> bytes:
    def part(volume: Volume) -> str:
        page = as_html(volume.document("html")).decode()
        if volume is binder.front:
            return page
        body = prefixed(_body(page), f"{volume.anchor}-")
        return filled("project-joint.html", {"anchor": volume.anchor, "head": dict(volume.head), "body": Markup(body)})

    front, *bodies = binder.for_each(part, "Writing the HTML")
    start, tag, end = front.rpartition("</body>")
    return "".join([start, *bodies, tag, end] if tag else [front, *bodies]).encode()


def _body(page: str) -> str:
    _, tag, rest = page.partition("<body")
    return rest.partition(">")[2].rsplit("</body>", 1)[0] if tag else page
