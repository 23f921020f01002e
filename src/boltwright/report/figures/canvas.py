"""Just enough SVG for line drawings that read the same in black and white."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from html import escape
from itertools import pairwise
from math import ceil

from markupsafe import Markup

from boltwright.report.figures.lettering import FONT_SIZE, SUBSCRIPT, Label, label_width

Point = tuple[float, float]
INK, ACCENT, ALARM, FAINT, QUIET, PAPER = "#1b2430", "#1f4e79", "#a4161a", "#d5dae0", "#525c69", "#ffffff"
# In CSS pixels, as printed: 155 mm for a diagram, and 79 mm for a sketch that stands beside a table.
DIAGRAM_WIDTH, SKETCH_WIDTH = 585, 300
_FONTS = "Report, Source Sans Pro, Segoe UI, Helvetica Neue, Arial, sans-serif"


class Canvas:
    def __init__(self, width: float, height: float) -> None:
        self.width, self.height = width, height
        self._shapes: list[str] = []

    def line(self, *points: Point, colour: str = INK, width: float = 1, dashes: str = "") -> None:
        dashed = f' stroke-dasharray="{dashes}"' if dashes else ""
        self._shapes.append(
            f'<polyline points="{_points(points)}" fill="none" stroke="{colour}" stroke-width="{width}"{dashed}/>'
        )

    def area(self, *points: Point, fill: str, outline: str = INK, opacity: float = 1) -> None:
        self._shapes.append(
            f'<polygon points="{_points(points)}" fill="{fill}" fill-opacity="{opacity}" stroke="{outline}" '
            'stroke-width="0.9"/>'
        )

    def hatch(self, *points: Point, rising: bool, spacing: float = 7) -> None:
        """Section lines at 45° within an outline. A pattern fill would need an id that is unique in the page."""
        slope = 1 if rising else -1
        levels = [y + slope * x for x, y in points]
        edges = list(pairwise(zip([*points, points[0]], [*levels, levels[0]], strict=True)))
        strokes = ""
        for step in range(ceil(min(levels) / spacing), ceil(max(levels) / spacing)):
            level = step * spacing
            cuts = sorted(
                x + (level - start) / (end - start) * (next_x - x)
                for ((x, _), start), ((next_x, _), end) in edges
                if (start <= level) != (end <= level)
            )
            for pair in zip(cuts[::2], cuts[1::2], strict=True):
                strokes += "M" + _points([(x, level - slope * x) for x in pair])
        self._shapes.append(f'<path d="{strokes}" fill="none" stroke="{INK}" stroke-width="0.35"/>')

    def box(self, corner: Point, opposite: Point, fill: str, outline: str = INK) -> None:
        self.area(corner, (opposite[0], corner[1]), opposite, (corner[0], opposite[1]), fill=fill, outline=outline)

    def picture(self, corner: Point, opposite: Point, png: str) -> None:
        """`png` is in Base64."""
        (x, y), width, height = corner, opposite[0] - corner[0], opposite[1] - corner[1]
        place = f'x="{x:.1f}" y="{y:.1f}" width="{width:.1f}" height="{height:.1f}" preserveAspectRatio="none"'
        self._shapes.append(f'<image {place} href="data:image/png;base64,{escape(png)}"/>')

    def dot(self, centre: Point, radius: float = 2.5, fill: str = INK, outline: str = "none") -> None:
        place = f'cx="{centre[0]:.1f}" cy="{centre[1]:.1f}" r="{radius:.1f}"'
        self._shapes.append(f'<circle {place} fill="{fill}" stroke="{outline}" stroke-width="0.8"/>')

    def arrowhead(self, tip: Point, tail: Point, colour: str = INK, length: float = 5, width: float = 3) -> None:
        back = (complex(*tail) - complex(*tip)) / abs(complex(*tail) - complex(*tip))
        corners = [complex(*tip) + back * each for each in (0, complex(length, width / 2), complex(length, -width / 2))]
        self.area(*((each.real, each.imag) for each in corners), fill=colour, outline="none")

    def arrow(self, *points: Point, colour: str = ACCENT) -> None:
        """A load, with its head at the last point."""
        tip, before = complex(*points[-1]), complex(*points[-2])
        neck = tip + (before - tip) / abs(before - tip) * 4
        self.line(*points[:-1], (neck.real, neck.imag), colour=colour, width=1.6)
        self.arrowhead(points[-1], points[-2], colour, 6.5, 5.5)

    def dimension(self, start: Point, end: Point, colour: str = INK, width: float = 0.5) -> None:
        """A line with an arrowhead at each end. They stand outside where there is no room between the ends."""
        self.line(start, end, colour=colour, width=width)
        if run := complex(*end) - complex(*start):
            for tip, inward in ((complex(*start), run), (complex(*end), -run)):
                tail = tip + (inward if abs(run) > 12 else -inward)
                self.arrowhead((tip.real, tip.imag), (tail.real, tail.imag), colour, 5, 2.5 + width)

    @contextmanager
    def group(self, symbol: str) -> Iterator[None]:
        """What is drawn within belongs to one symbol, by which a page can find it."""
        self._shapes.append(f'<g data-symbol="{escape(symbol)}">')
        yield
        self._shapes.append("</g>")

    def text(self, at: Point, label: Label | str, align: float = 0, colour: str = INK) -> None:
        """`align` is 0 where the text starts at the point, 0.5 where it is centred and 1 where it ends."""
        style = f'y="{at[1]:.1f}" font-size="{FONT_SIZE}" font-family="{_FONTS}" fill="{colour}"'
        if isinstance(label, str):
            anchor = "start" if align == 0 else "end" if align == 1 else "middle"
            self._shapes.append(f'<text x="{at[0]:.1f}" {style} text-anchor="{anchor}">{escape(label)}</text>')
            return
        spans, lowered = "", 0
        for piece in filter(None, label):
            if isinstance(piece, str):
                spans += f'<tspan dy="{-lowered}">{escape(piece).replace(" ", chr(0xA0))}</tspan>'
                lowered = 0
            else:
                spans += f'<tspan dy="{-lowered}" font-style="italic">{escape(piece.base + piece.above)}</tspan>'
                lowered = 2 if piece.below else 0
                below = f'<tspan dy="2" font-size="{SUBSCRIPT * FONT_SIZE:g}">{escape(piece.below)}</tspan>'
                spans += below if piece.below else ""
        # The PDF's renderer cannot align text that has subscripts.
        self._shapes.append(f'<text x="{at[0] - align * label_width(label):.1f}" {style}>{spans}</text>')

    def upright_text(self, middle: Point, label: Label | str) -> None:
        """Read from the right, and centred on a point of its base line."""
        self._shapes.append(f'<g transform="rotate(-90 {middle[0]:.1f} {middle[1]:.1f})">')
        self.text(middle, label, 0.5)
        self._shapes.append("</g>")

    def svg(self, title: str) -> Markup:
        size = f'viewBox="0 0 {self.width:.0f} {self.height:.0f}" width="{self.width:.0f}" height="{self.height:.0f}"'
        kind = "sketch" if self.width <= SKETCH_WIDTH else "diagram"
        head = f'<svg xmlns="http://www.w3.org/2000/svg" class="{kind}" {size} role="img" aria-label="{escape(title)}">'
        return Markup(head + "".join(self._shapes) + "</svg>")


def _points(points: Sequence[Point]) -> str:
    return " ".join(f"{x:.1f},{y:.1f}" for x, y in points)
