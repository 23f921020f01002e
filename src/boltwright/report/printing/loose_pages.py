"""One document of a binder, laid out before anyone knows at which page it starts."""

import io
import re
from collections.abc import Collection, Iterator
from typing import Any

from boltwright.frozen import frozen
from boltwright.report.printing.document import Document
from boltwright.report.printing.pdf import PageSetter, laid_out
from boltwright.report.printing.placed_equations import POINTS_PER_PIXEL

Place = tuple[int, float, float]  # a page's index, and a point on it from its lower left corner
Bookmark = tuple[str, Place, list["Bookmark"]]
_BLANK = "\u2007" * 3  # as wide as three digits
_PAGE_OF_TARGET = re.compile(r"target-counter\(\s*attr\(href\)\s*,\s*page\s*\)")
_MARGIN_BOXES = [f"{edge}-{place}" for edge in ("top", "bottom") for place in ("left", "center", "right")]
_NO_RUNNING_HEADS = "@page {" + " ".join(f"@{box} {{ content: none !important }}" for box in _MARGIN_BOXES) + "}"


@frozen
class Blank:
    """Room for the number of the page that `target` is on. Lengths are in pixels, from the upper left corner."""

    target: str
    right: float
    top: float
    height: float
    font_size: float
    font_weight: int


@frozen
class LoosePages:
    pdf: bytes
    sizes: list[tuple[float, float]]  # in pixels
    blanks: list[list[Blank]]  # of each page
    anchors: dict[str, Place]
    bookmarks: list[Bookmark]


def loose_pages(source: Document, lay_out: PageSetter, outside: Collection[str]) -> LoosePages:
    """`outside` are the anchors in other documents that it may link to."""

    def unnumbered(page: str) -> Any:
        styles, end, body = page.rpartition("</style>")
        document = lay_out(_PAGE_OF_TARGET.sub(f'"{_BLANK}"', styles) + (end and _NO_RUNNING_HEADS + end) + body)
        document.pages[0].anchors.update(dict.fromkeys(outside, (0, 0, 0, 0)))  # or WeasyPrint drops those links
        return document

    with laid_out(source, unnumbered) as (document, pdf):
        output = io.BytesIO()
        pdf.save(output, deterministic_id=True)
    anchors: dict[str, Place] = {}
    for index, page in enumerate(document.pages):
        for name, (x, y, *_) in page.anchors.items():
            if name not in outside:
                anchors.setdefault(name, (index, x * POINTS_PER_PIXEL, (page.height - y) * POINTS_PER_PIXEL))
    return LoosePages(
        pdf=output.getvalue(),
        sizes=[(page.width, page.height) for page in document.pages],
        blanks=[list(_blanks(page)) for page in document.pages],
        anchors=anchors,
        bookmarks=_bookmarks(document.make_bookmark_tree(POINTS_PER_PIXEL, transform_pages=True)),
    )


def _blanks(page: Any) -> Iterator[Blank]:
    # WeasyPrint has no public way to tell where a piece of text stands.
    for box in page._page_box.descendants(placeholders=True):
        if getattr(box, "text", "").endswith(_BLANK) and box.element_tag.endswith(("::after", "::before")):
            yield Blank(
                target=box.element.get("href", "").removeprefix("#"),
                right=box.position_x + box.width,
                top=box.position_y,
                height=box.margin_height(),
                font_size=box.style["font_size"],
                font_weight=box.style["font_weight"],
            )


def _bookmarks(tree: list[Any]) -> list[Bookmark]:
    return [(label, place, _bookmarks(children)) for label, place, children, _ in tree]
