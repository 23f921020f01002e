"""Compares the pages of two PDFs as a reader sees them."""

import io
import re
from collections import Counter
from collections.abc import Iterable, Sequence
from itertools import zip_longest

import numpy as np
import pikepdf
import pypdfium2

from boltwright.language.speaking import _, current
from boltwright.report.printing.fonts_used import fonts_used
from boltwright.report.printing.glyphs import restored

_PIXELS_PER_POINT = 1.0
_SMOOTHING = 40  # of 255: two renderings of the same page differ by less
_FINE = 2  # pixels per point, for single letters
_LARGEST_PAGE = 2000  # points
_MARGIN = 48  # points; the running heads and feet lie within it
_WORD = re.compile(r"[^\W\d_]+")


def differing_pages(first: bytes, second: bytes) -> dict[int, str]:
    """By page number, how it differs."""
    found: dict[int, str] = {}
    with pypdfium2.PdfDocument(first) as ours, pypdfium2.PdfDocument(second) as theirs:
        theirs.init_forms()
        for number, (expected, page) in enumerate(zip_longest(ours, theirs), 1):
            if expected is None:
                return found | {number: "is added" if len(theirs) == number else "and those after it are added"}
            if page is None:
                found[number] = "is missing"
            elif _words(expected) != _words(page):
                found[number] = "has other text"
            elif not np.allclose(expected.get_size(), page.get_size(), atol=0.01) or _looks_different(expected, page):
                found[number] = "looks different"
    return found


def _words(page: pypdfium2.PdfPage) -> str:
    return "".join(page.get_textpage().get_text_range().split())


def _looks_different(*pages: pypdfium2.PdfPage) -> bool:
    first, second = (page.render(scale=_PIXELS_PER_POINT).to_numpy().astype(np.int16) for page in pages)
    return bool(first.shape != second.shape or np.abs(first - second).max() > _SMOOTHING)


def page_texts(pdf: bytes) -> list[str]:
    """Line by line, with single spaces."""
    with pypdfium2.PdfDocument(pdf) as document:
        texts = [page.get_textpage().get_text_range() for page in document]
    return ["\n".join(" ".join(line.split()) for line in text.splitlines()) for text in texts]


def differing_text(expected: bytes, found: bytes, ignored: Sequence[str]) -> list[str]:
    """The words and numbers that only one side has, wherever the lines and pages break."""
    bodies, page_counts = zip(*(_body(pdf, ignored) for pdf in (expected, found)), strict=True)

    def is_figure(token: str) -> bool:
        return not token.isdigit() or len(token) > 4 or int(token) > max(page_counts)  # or it may be a page's number

    statuses = " ".join([_("PASS"), _("FAIL"), _("INCOMPLETE"), _("WAIVED")]).split()
    counted = re.compile(rf"\d+(?:[.{current().decimal_mark}]\d+)?|\b(?:{'|'.join(map(re.escape, statuses))})\b")
    ours, theirs = (Counter(filter(is_figure, counted.findall(body))) for body in bodies)
    differences = [*(theirs - ours), *(ours - theirs)]
    # A table's heading is repeated on each page, so words are not counted.
    for body, other in (bodies, bodies[::-1]):
        letters = "".join(_WORD.findall(other))
        differences += [word for word in dict.fromkeys(_WORD.findall(body)) if word not in letters]
    return list(dict.fromkeys(differences))


def body_texts(pdf: bytes, numbers: Iterable[int] | None = None) -> list[str]:
    """Of these pages or of all, without running heads and feet."""
    with pypdfium2.PdfDocument(pdf) as document:
        pages = ((n, document[n - 1]) for n in (range(1, len(document) + 1) if numbers is None else numbers))
        return [
            page.get_textpage().get_text_bounded(bottom=_MARGIN, top=page.get_height() - _MARGIN * (number > 1))
            for number, page in pages
        ]


def _body(pdf: bytes, ignored: Sequence[str]) -> tuple[str, int]:
    """The text without running heads and feet, and the number of pages."""
    texts = body_texts(pdf)
    body = restored("\n".join(texts))  # one system has a font for what another prints as a code point
    for each in ignored:
        body = body.replace(each, "")
    return body, len(texts)


def fonts_of(remade: bytes) -> set[str]:
    with pikepdf.open(io.BytesIO(remade)) as document:
        return set(fonts_used(document))


def font_names(pdf: bytes) -> set[str]:
    with pikepdf.open(io.BytesIO(pdf)) as document:
        fonts = (each for each in document.objects if isinstance(each, pikepdf.Dictionary) and "/FontName" in each)
        return {str(each.FontName).rpartition("+")[2].lstrip("/") for each in fonts}


def hides_text(pdf: bytes, index: int) -> bool:
    """Whether a letter or digit of the page leaves no mark on it: it is covered, invisible or off the page."""
    with pypdfium2.PdfDocument(pdf) as document:
        document.init_forms()
        page = document[index]
        text, (width, height) = page.get_textpage(), page.get_size()
        if max(width, height) > _LARGEST_PAGE:
            return True
        letters = (n for n in range(text.count_chars()) if chr(pypdfium2.raw.FPDFText_GetUnicode(text, n)).isalnum())
        boxes = [text.get_charbox(each) for each in letters]
        shown = page.render(scale=_FINE).to_numpy().astype(np.int16)
        for each in page.get_objects([pypdfium2.raw.FPDF_PAGEOBJ_TEXT]):
            pypdfium2.raw.FPDFTextObj_SetTextRenderMode(each, pypdfium2.raw.FPDF_TEXTRENDERMODE_INVISIBLE)
        marks = np.abs(shown - page.render(scale=_FINE).to_numpy()).max(axis=2) > _SMOOTHING

    def pixels(start: float, end: float) -> slice:
        return slice(max(int(start * _FINE), 0), max(int(end * _FINE) + 1, 0))

    return not all(
        marks[pixels(height - top, height - bottom), pixels(left, right)].any() for left, bottom, right, top in boxes
    )
