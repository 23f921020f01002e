"""Many documents as one: the front matter, then each of the others, which knows nothing of the rest."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import field
from typing import Any, TypeVar

from markupsafe import Markup

from boltwright.case.model import Layout
from boltwright.frozen import frozen
from boltwright.progress import tracked
from boltwright.report.printing.anchors import prefixed
from boltwright.report.printing.document import Document
from boltwright.report.printing.equations import library_threads
from boltwright.report.printing.templating import filled
from boltwright.workers import in_parallel

R = TypeVar("R")


@frozen
class Volume:
    document: Callable[[str], Document]  # for "html" or "pdf"; it is made in the process that lays it out
    anchor: str = ""  # by which the front matter links to it
    label: str = ""  # of its bookmark
    head: Mapping[str, str] = field(default_factory=dict)  # what the template of the running heads shows of it


@frozen
class Binder:
    front: Volume
    volumes: Sequence[Volume]
    layout: Layout
    running: dict[str, Any]  # what the running heads and feet show on every page
    attachments: dict[str, bytes] = field(default_factory=dict)  # of the PDF

    def rendered(self, format: str) -> bytes:
        """As "html" or "pdf"."""
        if format == "pdf":
            from boltwright.report.printing.bound_pdf import bound_pdf

            return bound_pdf(self)
        front, *bodies = self.for_each(self._html, "Writing the HTML")
        start, tag, end = front.rpartition("</body>")
        return "".join([start, *bodies, tag, end] if tag else [front, *bodies]).encode()

    def for_each(self, work: Callable[[Volume], R], stage: str) -> list[R]:
        """The front matter first."""
        volumes = [self.front, *self.volumes]
        if library_threads.is_set():
            return [work(each) for each in tracked(stage, volumes)]
        return in_parallel(work, volumes, stage)

    def _html(self, volume: Volume) -> str:
        page = volume.document("html").rendered("html").decode()
        if volume is self.front:
            return page
        body = prefixed(_body(page), f"{volume.anchor}-")
        content = {"anchor": volume.anchor, "head": dict(volume.head), "body": Markup(body)}
        return filled("project-joint.html", content)


def _body(page: str) -> str:
    _, tag, rest = page.partition("<body")
    return rest.partition(">")[2].rsplit("</body>", 1)[0] if tag else page
