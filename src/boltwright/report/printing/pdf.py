"""Lays the report out with WeasyPrint, with typst's equations in the boxes left for them."""

import ctypes.util
import io
import sys
from collections.abc import Callable, Iterator, Mapping
from contextlib import ExitStack, contextmanager, redirect_stdout, suppress
from functools import cache, lru_cache
from pathlib import Path
from threading import Lock
from typing import Any

import font_source_sans_pro
import pikepdf
from markupsafe import Markup

from boltwright.errors import InputError, Location
from boltwright.language.speaking import current
from boltwright.report.printing.document import Document
from boltwright.report.printing.equations import box_for, library_threads
from boltwright.report.printing.fonts_used import with_fonts
from boltwright.report.printing.glyphs import PageGlyphs
from boltwright.report.printing.html import fill
from boltwright.report.printing.placed_equations import call_equations, supply_equations

_SUMMARY_SCALES = (1, 0.9, 0.82, 0.74)
PageSetter = Callable[[str], Any]  # from HTML to WeasyPrint's pages
laying_out = Lock()  # Pango is not made for threads
_FONTS = Path(font_source_sans_pro.__file__).parent / "files"
_FACES = {"Regular": (400, "normal"), "It": (400, "italic"), "Semibold": (600, "normal"), "SemiboldIt": (600, "italic")}
_PANGO = {
    "darwin": "brew install pango",
    "win32": "in MSYS2, pacman -S mingw-w64-x86_64-pango, then set WEASYPRINT_DLL_DIRECTORIES=C:\\msys64\\mingw64\\bin",
}
_PANGO_ON_LINUX = (
    "sudo apt-get install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0 (Fedora: sudo dnf install pango)"
)


def as_pdf(source: Document) -> bytes:
    if source.equations.entries:
        source.equations.start("pdf")  # it runs while WeasyPrint loads
    with laid_out(source, page_setter()) as (_, report):
        return saved(report, source.attachments, source.layout.pdfa)


@contextmanager
def laid_out(source: Document, lay_out: PageSetter) -> Iterator[tuple[Any, pikepdf.Pdf]]:
    """WeasyPrint's pages, and the PDF of them with its equations."""
    equations, pages = source.equations, []
    with laying_out, ExitStack() as opened:
        if equations.entries:
            typeset = opened.enter_context(pikepdf.open(io.BytesIO(equations.start("pdf").result())))
            pages = list(typeset.pages)[: len(equations.entries)]
        boxes = [box_for(index, float(page.mediabox[2]), float(page.mediabox[3])) for index, page in enumerate(pages)]
        document = _fitted(source, boxes, lay_out)
        call_equations(document, len(pages))
        report = opened.enter_context(pikepdf.open(io.BytesIO(document.write_pdf())))
        supply_equations(report, document, pages)
        yield document, report


def _fitted(source: Document, boxes: list[Markup], lay_out: PageSetter) -> Any:
    """What a template ends with `summary-end` is set smaller until it fits page 1. Ours have none: one layout does."""
    lay_out = lru_cache(maxsize=1)(lay_out)  # where the summary is all there is, the last trial is the result

    def fits(scale: float) -> bool:
        pages = lay_out(fill(source, boxes, "print", scale, only_page_one=True)).pages
        return len(pages) == 1 or "summary-end" in pages[0].anchors

    document = lay_out(fill(source, boxes, "print"))
    if any("summary-end" in page.anchors for page in document.pages[1:]):
        return lay_out(fill(source, boxes, "print", next(filter(fits, _SUMMARY_SCALES), _SUMMARY_SCALES[1])))
    return document


def saved(report: pikepdf.Pdf, attachments: Mapping[str, bytes], pdfa: bool) -> bytes:
    for name, content in with_fonts(attachments, report).items():
        report.attachments[name] = pikepdf.AttachedFileSpec(report, content, filename=name)
    report.Root.Lang = current().code.replace(
        "_", "-"
    )  # in the page, it would have WeasyPrint look for hyphenation at every line
    if pdfa:
        from boltwright.report.printing.pdfa import make_archival

        make_archival(report)
    output = io.BytesIO()
    report.save(output, deterministic_id=True, object_stream_mode=pikepdf.ObjectStreamMode.generate)
    return output.getvalue()


def draw_over(page: pikepdf.Page, commands: list[str]) -> None:
    page.contents_add(b"q\n", prepend=True)
    page.contents_add(("\nQ\n" + "\n".join(commands)).encode())
    page.contents_coalesce()


@contextmanager
def _libraries_by_exact_name() -> Iterator[None]:
    """On Linux, each Windows name that WeasyPrint tries would start a compiler and a linker to look for it."""
    usual = ctypes.util.find_library
    if sys.platform == "linux":
        ctypes.util.find_library = lambda name: None
    try:
        yield
    finally:
        ctypes.util.find_library = usual


@cache
def _weasyprint() -> Any:
    try:
        with redirect_stdout(io.StringIO()):  # it prints advice of its own
            with suppress(OSError), _libraries_by_exact_name():
                import weasyprint
            import weasyprint
    except OSError:
        remedy = f"Install it: {_PANGO.get(sys.platform, _PANGO_ON_LINUX)}. HTML and JSON work without."
        cause = "the PDF needs the Pango library, which was not found"
        raise InputError.at(Location("PDF"), cause, remedy) from None
    return weasyprint


def page_setter() -> PageSetter:
    weasyprint = _weasyprint()
    library_threads.set()
    from weasyprint.text.fonts import FontConfiguration

    fonts, faces = FontConfiguration(), ""
    for face, (weight, style) in _FACES.items():
        address = (_FONTS / f"SourceSansPro-{face}.ttf").as_uri()
        faces += (
            f'@font-face {{font-family: Report; font-weight: {weight}; font-style: {style}; src: url("{address}")}}'
        )
    font_sheet = weasyprint.CSS(
        string=faces, font_config=fonts, url_fetcher=weasyprint.URLFetcher(allowed_protocols=["file"])
    )
    # The page itself may pull in nothing but what it carries.
    fetcher = weasyprint.URLFetcher(allowed_protocols=["data"])

    def lay_out(html: str) -> Any:
        return weasyprint.HTML(string=html, url_fetcher=fetcher).render(stylesheets=[font_sheet], font_config=fonts)

    glyphs = PageGlyphs(_FONTS / "SourceSansPro-Regular.ttf", lambda html: lay_out(html).write_pdf())
    return lambda html: lay_out(glyphs.printable(html))
