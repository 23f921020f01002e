"""Joins a binder's documents into one PDF, and then numbers its pages."""

import gc
import io
from collections.abc import Iterator, Mapping, Sequence
from contextlib import ExitStack
from functools import cache
from itertools import accumulate

import pikepdf

from boltwright.frozen import frozen
from boltwright.progress import tracked
from boltwright.report.printing.binder import Binder, Volume
from boltwright.report.printing.document import Document
from boltwright.report.printing.html import fill
from boltwright.report.printing.loose_pages import Bookmark, LoosePages, Place, loose_pages
from boltwright.report.printing.pdf import _weasyprint, draw_over, laying_out, page_setter, saved
from boltwright.report.printing.placed_equations import POINTS_PER_PIXEL, annotations
from boltwright.report.printing.shared_fonts import share_fonts
from boltwright.report.printing.templating import filled


@frozen
class _Bound:
    volume: Volume
    pages: LoosePages
    start: int  # the index of its first page in the whole

    def in_whole(self, place: Place) -> Place:
        return self.start + place[0], place[1], place[2]

    @property
    def top(self) -> Place:
        return self.start, 0, self.pages.sizes[0][1] * POINTS_PER_PIXEL


def bound_pdf(binder: Binder) -> bytes:
    _weasyprint()  # loaded once, for all workers
    setter, outside = cache(page_setter), dict.fromkeys(each.anchor for each in binder.volumes)

    def lay_out(volume: Volume) -> LoosePages:
        gc.collect(1)  # the last joint's boxes refer to each other, and would pile up
        return loose_pages(volume.document("pdf"), setter(), outside if volume is binder.front else ())

    loose = binder.for_each(lay_out, "Laying out the PDF")
    starts = accumulate((len(each.sizes) for each in loose), initial=0)
    parts = [_Bound(*each) for each in zip([binder.front, *binder.volumes], loose, starts, strict=False)]
    places = [{name: part.in_whole(place) for name, place in part.pages.anchors.items()} for part in parts]
    places[0] |= {part.volume.anchor: part.top for part in parts[1:]}
    with ExitStack() as opened:
        whole, *others = files = [opened.enter_context(pikepdf.open(io.BytesIO(each.pdf))) for each in loose]
        targets = [each for pdf, own in zip(files, places, strict=True) for each in _unlinked(pdf, own)]
        for other in others:
            whole.pages.extend(other.pages)
        pages = list(whole.pages)
        for link, target in zip((each for page in pages for each in annotations(page)), targets, strict=True):
            if target:
                link.Dest = _destination(target, pages)
        _name_places(whole, places[0], pages)
        _bookmark(whole, parts, pages)
        sheets = {"Running": _running_heads(binder, parts), "Numbers": _page_references(parts, places)}
        for name in tracked("Numbering the pages", list(sheets)):
            html, indices = sheets[name]
            with laying_out:
                sheet = opened.enter_context(pikepdf.open(io.BytesIO(setter()(html).write_pdf())))
            for index, overlay in zip(indices, sheet.pages, strict=False):
                form = whole.copy_foreign(overlay.as_form_xobject())
                pages[index].add_resource(form, pikepdf.Name.XObject, pikepdf.Name(f"/{name}{index}"))
                draw_over(pages[index], [f"/{name}{index} Do"])
        share_fonts(whole)
        return saved(whole, binder.attachments, binder.layout.pdfa)


def _destination(place: Place, pages: Sequence[pikepdf.Page]) -> pikepdf.Array:
    return pikepdf.Array([pages[place[0]].obj, pikepdf.Name.XYZ, round(place[1], 2), round(place[2], 2), 0])


def _unlinked(pdf: pikepdf.Pdf, places: Mapping[str, Place]) -> Iterator[Place | None]:
    """Takes the name off each link, since every joint has the same names, and gives the place that it stood for."""
    for link in (each for page in pdf.pages for each in annotations(page)):
        yield places[str(link.Dest)] if "/Dest" in link else None
        if "/Dest" in link:
            del link.Dest


def _name_places(whole: pikepdf.Pdf, places: Mapping[str, Place], pages: Sequence[pikepdf.Page]) -> None:
    """For addresses such as report.pdf#torque-sheet."""
    names = pikepdf.NameTree.new(whole)
    for name, place in places.items():
        names[name] = _destination(place, pages)
    whole.Root.Names = pikepdf.Dictionary(Dests=names.obj)


def _bookmark(whole: pikepdf.Pdf, parts: Sequence[_Bound], pages: Sequence[pikepdf.Page]) -> None:
    def item(label: str, place: Place, children: Iterator[pikepdf.OutlineItem]) -> pikepdf.OutlineItem:
        made = pikepdf.OutlineItem(label, _destination(place, pages))
        made.children.extend(children)
        made.is_closed = True
        return made

    def items(bookmarks: list[Bookmark], part: _Bound) -> Iterator[pikepdf.OutlineItem]:
        return (item(label, part.in_whole(place), items(below, part)) for label, place, below in bookmarks)

    front, *others = parts
    with whole.open_outline() as outline:
        outline.root[:] = items(front.pages.bookmarks, front)
        outline.root.extend(item(each.volume.label, each.top, items(each.pages.bookmarks, each)) for each in others)


def _running_heads(binder: Binder, parts: Sequence[_Bound]) -> tuple[str, Sequence[int]]:
    """Empty pages in the report's own style, one for each of the whole."""
    volumes = [{"head": dict(part.volume.head), "pages": len(part.pages.sizes)} for part in parts]
    sheet = Document("project-running.html", binder.running | {"volumes": volumes}, binder.layout)
    return fill(sheet, [], "print"), range(sum(len(part.pages.sizes) for part in parts))


def _page_references(parts: Sequence[_Bound], places: Sequence[Mapping[str, Place]]) -> tuple[str, Sequence[int]]:
    """The numbers for the blanks, on a sheet for each page that has any."""
    sheets = {
        part.start + index: [(blank, own[blank.target][0] + 1) for blank in blanks if blank.target in own]
        for part, own in zip(parts, places, strict=True)
        for index, blanks in enumerate(part.pages.blanks)
        if blanks
    }
    sizes = [size for part in parts for size in part.pages.sizes]
    content = {"sheets": [{"size": sizes[index], "numbers": numbers} for index, numbers in sheets.items()]}
    return filled("project-page-references.html", content), list(sheets)
