"""The key under a drawing. It takes as many lines as its words need."""

from collections.abc import Callable, Sequence

from boltwright.report.figures.canvas import INK, Canvas, Point
from boltwright.report.figures.lettering import LINE_HEIGHT, Label, flowed, label_width, shortened

Sample = Callable[[Point], object]  # draws itself around a point
Entry = tuple[Sample | None, Label | str]


def add_legend(
    canvas: Canvas, entries: Sequence[Entry], left: float, sample_width: float = 28, colour: str = INK, gap: float = 12
) -> None:
    """The canvas grows by it."""
    room = canvas.width - left - 2
    labels = [shortened(label, room - sample_width) if isinstance(label, str) else label for _, label in entries]
    indents = [sample_width if sample else 0 for sample, _ in entries]
    places = flowed([indent + label_width(label) for indent, label in zip(indents, labels, strict=True)], room, gap)
    for (sample, _), label, indent, (across, line) in zip(entries, labels, indents, places, strict=True):
        base = canvas.height + 10 + line * LINE_HEIGHT
        if sample:
            sample((left + across + sample_width / 2 - 2, base - 3.3))
        canvas.text((left + across + indent, base), label, colour=colour)
    canvas.height += (places[-1][1] + 1) * LINE_HEIGHT + 2 if places else 0


def stroke(canvas: Canvas, colour: str = INK, width: float = 1.4, dashes: str = "") -> Sample:
    return lambda at: canvas.line((at[0] - 11, at[1]), (at[0] + 11, at[1]), colour=colour, width=width, dashes=dashes)
