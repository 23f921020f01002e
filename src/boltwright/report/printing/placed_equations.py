"""Puts typst's equations into the boxes left for them, so that each is read where it stands, after its title."""

import re
from collections.abc import Iterator, Sequence
from typing import Any

import pikepdf

from boltwright.frozen import frozen

POINTS_PER_PIXEL = 0.75
_BOX = re.compile(r"equation-(\d+)")
_CALL = re.compile(rb"/Equation(\d+) Do\b")


@frozen
class _Call:
    """To WeasyPrint it is a picture, which is drawn in its turn among the lines of text."""

    index: int

    def get_intrinsic_size(self, *_: object) -> tuple[int, int, int]:
        return 1, 1, 1

    def draw(self, stream: Any, width: float, height: float, *_: object) -> None:
        stream.transform(a=1 / POINTS_PER_PIXEL, d=-1 / POINTS_PER_PIXEL, f=height)
        stream.draw_x_object(f"Equation{self.index}")


def call_equations(document: Any, count: int) -> None:
    """Has each box call its equation by name. The layout is done by then, so nothing moves."""
    # WeasyPrint has no public way to draw a piece of another PDF.
    from weasyprint.formatting_structure.boxes import BlockBox, BlockReplacedBox

    for page in (each for each in document.pages if any(map(_BOX.fullmatch, each.anchors))):
        for box in list(page._page_box.descendants(placeholders=True)):
            if isinstance(box, BlockBox) and not box.children and box.element is not None:
                found = _BOX.fullmatch(box.element.get("id", ""))
                if found and int(found[1]) < count:
                    picture = BlockReplacedBox(box.element_tag, box.style, box.element, _Call(int(found[1])))
                    vars(picture).update(vars(box), background=None)
                    box.children = [picture]


def supply_equations(report: pikepdf.Pdf, document: Any, equations: Sequence[pikepdf.Page]) -> None:
    """Gives the PDF the equations that it calls, and their links."""
    if not equations:
        return
    # What a template makes translucent is a form, with resources of its own.
    forms = [each for each in report.objects if isinstance(each, pikepdf.Stream) and each.get("/Subtype") == "/Form"]
    for holder, content in [*((page.obj, page.obj.Contents) for page in report.pages), *zip(forms, forms, strict=True)]:
        for index in map(int, _CALL.findall(content.read_bytes())):
            holder.Resources.XObject[f"/Equation{index}"] = report.copy_foreign(equations[index].as_form_xobject())
    targets = {name for page in document.pages for name in page.anchors}
    for layout, page in zip(document.pages, report.pages, strict=True):
        links: list[pikepdf.Object] = []
        for index, equation in enumerate(equations):
            if f"equation-{index}" in layout.anchors:
                left, _, _, bottom = layout.anchors[f"equation-{index}"]
                x, y = left * POINTS_PER_PIXEL, (layout.height - bottom) * POINTS_PER_PIXEL
                links += map(report.make_indirect, _links(equation, x, y, targets))
        if links:
            page.obj.Annots = pikepdf.Array([*annotations(page), *links])


def annotations(page: pikepdf.Page) -> list[Any]:
    return list(page.obj.Annots.as_list()) if "/Annots" in page.obj else []


def _links(equation: pikepdf.Page, x: float, y: float, targets: set[str]) -> Iterator[pikepdf.Dictionary]:
    """A page that becomes a form loses its links, so each is made again."""
    for annotation in annotations(equation):
        if (target := str(annotation.A.URI).removeprefix("#")) in targets:
            area = [round(float(side) + shift, 2) for side, shift in zip(annotation.Rect, (x, y, x, y), strict=True)]
            link: dict[str, Any] = {"Type": pikepdf.Name.Annot, "Subtype": pikepdf.Name.Link, "Border": [0, 0, 0]}
            yield pikepdf.Dictionary(Rect=area, Dest=pikepdf.String(target), **link)
