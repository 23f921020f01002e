"""Joins a binder's documents into one HTML page."""

from markupsafe import Markup

from boltwright.report.printing.anchors import prefixed
from boltwright.report.printing.binder import Binder, Volume
from boltwright.report.printing.html import on_screen
from boltwright.report.printing.sidebar import JointEntry, chapters_of, with_script, with_sidebar, without_sidebar
from boltwright.report.printing.templating import filled


def bound_html(binder: Binder) -> bytes:
    def part(volume: Volume) -> str:
        page = on_screen(volume.document("html"))
        if volume is binder.front:
            return page
        body = prefixed(_body(without_sidebar(page)), f"{volume.anchor}-")
        return filled("project-joint.html", {"anchor": volume.anchor, "head": dict(volume.head), "body": Markup(body)})

    front, *bodies = binder.for_each(part, "Writing the HTML")
    front = with_sidebar(front, [_entry(*each) for each in zip(binder.volumes, bodies, strict=True)])
    start, tag, end = front.rpartition("</body>")
    return with_script("".join([start, *bodies, tag, end] if tag else [front, *bodies])).encode()


def _entry(volume: Volume, body: str) -> JointEntry:
    number = volume.head["number"]
    title = volume.label.removeprefix(number).strip()
    return JointEntry(volume.anchor, number, title, volume.head["verdict"], chapters_of(body))


def _body(page: str) -> str:
    _, tag, rest = page.partition("<body")
    return rest.partition(">")[2].rsplit("</body>", 1)[0] if tag else page
