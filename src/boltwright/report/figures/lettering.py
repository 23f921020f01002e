"""The words and numbers in a drawing, and the room that they take."""

from collections.abc import Sequence
from unicodedata import east_asian_width

from boltwright.formula.symbol import Symbol
from boltwright.language.speaking import _, decimals
from boltwright.units.display import Shown
from boltwright.units.unit import Unit

Label = Sequence[Symbol | str]
FONT_SIZE = 10  # CSS pixels, which is 7.5 pt
LINE_HEIGHT = 12.5
SUBSCRIPT = 0.8
_LETTER_WIDTHS = {
    **dict.fromkeys("ijl.,:;'!|/ \u00a0ftI", 0.27),
    **dict.fromkeys("r()-·°", 0.34),
    **dict.fromkeys("mwMWØ%@…", 0.86),
}


def written(shown: Shown) -> str:
    power = f"e{shown.exponent}" if shown.exponent else ""
    unit = shown.unit.written(times="·")
    return decimals(f"{shown.digits}{power}").replace("-", "−") + (unit if unit in ("", "°") else f" {unit}")


def plain(number: float, digits: int = 7) -> str:
    return decimals(f"{number + 0.0:.{digits}g}").replace("-", "−")


def unit_note(unit: Unit) -> str:
    return _("Dimensions in inches") if str(unit) == "in" else _("Dimensions in {unit}", unit=str(unit))


def label_width(label: Label | str) -> float:
    """An estimate that leaves room for the widest of the fonts that a browser may take."""
    return FONT_SIZE * sum(
        _ems(each) if isinstance(each, str) else _ems(each.base + each.above) + SUBSCRIPT * _ems(each.below)
        for each in label
    )


def _ems(text: str) -> float:
    return sum(
        _LETTER_WIDTHS.get(letter) or (1 if east_asian_width(letter) in "WF" else 0.69 if letter.isupper() else 0.55)
        for letter in text
    )


def shortened(text: str, width: float) -> str:
    if label_width(text) <= width:
        return text
    kept = text[: int(width / 2)]
    while kept and label_width(kept + "…") > width:
        kept = kept[:-1]
    return kept.rstrip() + "…"


def wrapped(text: str, width: float, most_lines: int = 2) -> list[str]:
    lines: list[str] = []
    for word in text.split(" "):
        if lines and (label_width(f"{lines[-1]} {word}") <= width or len(lines) == most_lines):
            lines[-1] += f" {word}"
        else:
            lines.append(word)
    return [shortened(line, width) for line in lines]


def flowed(widths: Sequence[float], room: float, gap: float) -> list[tuple[float, int]]:
    """Where each item starts, and in which line, if they follow each other like words."""
    places, across, line = [], 0.0, 0
    for width in widths:
        if across and across + width > room:
            across, line = 0.0, line + 1
        places.append((across, line))
        across += width + gap
    return places


def spread(middles: Sequence[float], sizes: Sequence[float], low: float, high: float) -> list[float]:
    """Moves labels along one line, just enough to keep them apart and between its ends."""
    placed, order = list(middles), sorted(range(len(middles)), key=middles.__getitem__)
    for index in order:
        placed[index] = max(placed[index], low + sizes[index] / 2)
        low = placed[index] + sizes[index] / 2
    for index in reversed(order):
        placed[index] = min(placed[index], high - sizes[index] / 2)
        high = placed[index] - sizes[index] / 2
    return placed
