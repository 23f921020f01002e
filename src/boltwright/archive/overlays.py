"""Finds what a PDF reader may draw over the pages, or change in them. Readers differ, so rendering cannot tell."""

from collections.abc import Iterator
from typing import Any

import pikepdf
from pikepdf import Array, Dictionary, Stream

_MOVES = ("/GoTo", "/URI")  # the actions that change nothing


def overlays(pdf: pikepdf.Pdf) -> list[str]:
    """All but links without a border and seals without an appearance."""
    found, on_pages = [], set()
    for number, page in enumerate(pdf.pages, 1):
        for each in _dictionaries(page.obj.get("/Annots")):
            on_pages.add(each.objgen)
            if not _is_unseen(each):
                found.append(f"{_kind(each)} on page {number}")
        if "/AA" in page.obj:
            found.append(f"an action on page {number}")
    # Some readers draw a field that no page lists.
    unlisted = (each for each in form_fields(pdf) if "/Rect" in each and each.objgen not in on_pages)
    found += [_kind(each) for each in unlisted if not _is_unseen(each)]
    root = pdf.Root
    opening = root.get("/OpenAction")
    if _entry(root.get("/Names"), "/JavaScript") is not None or "/AA" in root or not _only_moves(opening):
        found.append("a script or an action")
    if _entry(root.get("/AcroForm"), "/XFA") is not None:
        found.append("an XFA form")
    if "/OCProperties" in root:
        found.append("layers that can be switched")
    return list(dict.fromkeys(found))


def form_fields(pdf: pikepdf.Pdf) -> Iterator[Any]:
    waiting, seen = _dictionaries(_entry(pdf.Root.get("/AcroForm"), "/Fields")), set()
    while waiting:
        field = waiting.pop()
        if not (field.is_indirect and field.objgen in seen):
            seen.add(field.objgen)
            waiting += _dictionaries(field.get("/Kids"))
            yield field


def is_seal(field: Any) -> bool:
    return "/Sig" in (field.get("/FT"), _entry(field.get("/Parent"), "/FT"))


def _kind(annotation: Any) -> str:
    if is_seal(annotation):
        return "a signature with an appearance"
    subtype = str(annotation.get("/Subtype")).removeprefix("/")
    return f"an annotation ({subtype[:20]})" if subtype.isalnum() else "an annotation"


def _is_unseen(annotation: Any) -> bool:
    if "/AA" in annotation or not _only_moves(annotation.get("/A")):
        return False
    if annotation.get("/Subtype") == "/Link":
        return "/AP" not in annotation and _has_no_border(annotation)
    is_widget = annotation.get("/Subtype") == "/Widget"
    return is_widget and is_seal(annotation) and _is_point(annotation.get("/Rect")) and _is_blank(annotation.get("/AP"))


def _has_no_border(link: Any) -> bool:
    """Where none is stated, it is one point wide."""
    widths = [_entry(link.BS, "/W")] if "/BS" in link else []
    if "/Border" in link:
        widths.append(link.Border[2] if isinstance(link.Border, Array) and len(link.Border) > 2 else None)
    return bool(widths) and all(each == 0 for each in widths)


def _is_point(box: Any) -> bool:
    return isinstance(box, Array) and len(box) == 4 and (box[0], box[1]) == (box[2], box[3])


def _is_blank(appearances: Any) -> bool:
    if not isinstance(appearances, Dictionary):
        return appearances is None
    return all(
        isinstance(each, Stream) and (_is_point(each.get("/BBox")) or not each.read_raw_bytes().strip())
        for _, each in appearances.items()
    )


def _only_moves(action: Any) -> bool:
    return not isinstance(action, Dictionary) or (action.get("/S") in _MOVES and "/Next" not in action)


def _entry(dictionary: Any, key: str) -> Any:
    return dictionary.get(key) if isinstance(dictionary, Dictionary | Stream) else None


def _dictionaries(array: Any) -> list[Any]:
    entries = array.as_list() if isinstance(array, Array) else ()
    return [each for each in entries if isinstance(each, Dictionary | Stream)]
