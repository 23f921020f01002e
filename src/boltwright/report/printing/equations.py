"""Typesets all of a report's equations in one go: as MathML for HTML, as pages to place in the PDF."""

import re
from collections.abc import Callable, Iterable, Sequence
from concurrent.futures import Future, ThreadPoolExecutor
from dataclasses import dataclass, field, replace
from functools import cache
from threading import Event
from typing import Any

from markupsafe import Markup

from boltwright.formula.tree import Tree
from boltwright.formula.typeset import BREAK, Typesetter
from boltwright.frozen import frozen
from boltwright.report.printing.glyphs import printable_equations

WIDTH = 470.0  # points; fits between the margins of A4 and of Letter
NARROW = 340.0  # beside a title
library_threads = Event()  # set once typst or Pango may keep threads, which a forked process would wait for in vain
_typesetting = ThreadPoolExecutor(1)  # the compiler takes one source at a time
_SIZE = 9.4
_OPEN_ABOVE = (7, 3)
# Takes the first way to write each part whose pieces fit the line, shrinking a piece a little if that suffices.
_PDF_PRELUDE = """
#set page(width: auto, height: auto, margin: (x: 0pt, y: 1.5pt))
#set text(size: SIZE, top-edge: "bounds", bottom-edge: "bounds")
#let equation(may-be-narrow, first, ..parts) = context {
  let width(piece) = measure(piece).width
  let indent = calc.min(width(first) + 3pt, WIDTH / 6)
  let fits(ways) = width(ways.first().map(box).join()) * 0.93 <= NARROW - indent - 4pt
  let is-narrow = may-be-narrow and parts.pos().all(fits)
  let line = if is-narrow { NARROW } else { WIDTH }
  let room = line - indent - 4pt
  let fitted(piece) = {
    let size = SIZE * calc.min(1, room / calc.max(width(piece), 1pt))
    box(text(size: size, piece))
  }
  let lay-out((index, ways)) = {
    let pieces = ways.find(way => way.all(piece => width(piece) * 0.82 <= room))
    if pieces == none { pieces = ways.last() }
    let whole = pieces.map(box).join()
    if is-narrow or width(whole) <= room { return fitted(whole) }
    (if index > 0 { linebreak() }) + pieces.map(fitted).join(sym.zws)
  }
  set par(hanging-indent: indent, leading: 5pt, linebreaks: "simple")
  block(width: line, par((fitted(first), ..parts.pos().enumerate().map(lay-out)).join([ ])))
}
"""


@frozen
class Part:
    """One side of an equation with the sign before it, as typst source."""

    source: str
    looser: Callable[[], Iterable[str]] = tuple  # the same mathematics, ever easier to break into lines

    @classmethod
    def of(cls, sign: str, tree: Tree, typesetter: Typesetter) -> "Part":
        def looser() -> list[str]:
            return [f"{sign} {replace(typesetter, open_above=limit).source(tree)}" for limit in _OPEN_ABOVE]

        return cls(f"{sign} {typesetter.source(tree)}", looser)

    @property
    def ways(self) -> list[str]:
        return list(dict.fromkeys([self.source, *self.looser()]))


@dataclass
class Equations:
    entries: list[tuple[str, Sequence[Part]]] = field(default_factory=list)
    _may_be_narrow: set[int] = field(default_factory=set)
    _started: dict[str, "Future[bytes]"] = field(default_factory=dict)

    def add(self, first: str, parts: Sequence[Part], may_be_narrow: bool = False) -> int:
        if may_be_narrow:
            self._may_be_narrow.add(len(self.entries))
        self.entries.append((first, parts))
        self._started.clear()
        return len(self.entries) - 1

    def start(self, format: str) -> "Future[bytes]":
        """For "html" or "pdf". typst runs beside the interpreter, so whatever is done meanwhile is gained."""
        if format not in self._started:
            source = (
                self._pdf_source()
                if format == "pdf"
                else "\n\n".join(f"$ {each} $" for pieces in self._pieces() for each in pieces)
            )
            self._started[format] = _typesetting.submit(_compiled, _compiler(), source, format)
        return self._started[format]

    def _pieces(self) -> list[list[str]]:
        return [[first, *(p for part in parts for p in part.source.split(BREAK))] for first, parts in self.entries]

    def as_mathml(self) -> list[Markup]:
        if not self.entries:
            return []
        body = self.start("html").result().decode().partition("<body>")[2].rpartition("</body>")[0]
        # A link is HTML, which may stand in MathML only inside a token.
        body = re.sub(r'<a href="#[^"]*"><math>.*?</math></a>', r"<mi>\g<0></mi>", body)
        body = re.sub(r'(<math display="block">)<mo[^>]*>([+−])', r'\1<mo form="infix">\2', body)
        compiled = iter(body.split('<math display="block">')[1:])
        return [
            Markup(" ".join(f'<math displaystyle="true">{next(compiled)}' for _ in each)) for each in self._pieces()
        ]

    def _pdf_source(self) -> str:
        """One page for each equation, as high as it needs."""

        def way(source: str) -> str:
            # The empty box keeps the operator after a break a binary one, with its spacing.
            pieces = source.replace(BREAK, f"{BREAK}#box() ").split(BREAK)
            return "(" + "".join(f"$display({piece})$, " for piece in pieces) + ")"

        calls = [
            f"#equation({str(index in self._may_be_narrow).lower()}, $display({first})$, "
            + "".join("(" + ", ".join(map(way, part.ways)) + ",), " for part in parts)
            + ")"
            for index, (first, parts) in enumerate(self.entries)
        ]
        sizes = f"#let (WIDTH, NARROW, SIZE) = ({WIDTH}pt, {NARROW}pt, {_SIZE}pt)"
        return sizes + _PDF_PRELUDE + "\n#pagebreak()\n".join(calls)


def box_for(index: int, width: float, height: float) -> Markup:
    """What keeps an equation's place on a page."""
    box = Markup('<div class="typeset{}" id="equation-{}" style="width: {:.2f}pt; height: {:.2f}pt"></div>')
    return box.format(" wide" if width > NARROW + 1 else "", index, width, height)


@cache
def _compiler() -> Any:
    import typst

    library_threads.set()
    return typst.Compiler(ignore_system_fonts=True)


def _compiled(compiler: Any, source: str, output: str) -> bytes:
    options = {"pdf_tags": False, "timestamp": 0} if output == "pdf" else {}
    source = printable_equations(source) if output == "pdf" else source
    return bytes(compiler.compile(source.encode(), format=output, **options))
