"""Reads a drawing back from its SVG."""

from functools import cache
from itertools import combinations
from xml.etree import ElementTree

from fontTools.ttLib import TTFont

from boltwright.report.printing.pdf import _FONTS


@cache
def letter_widths():
    """Of the PDF's font, over its size."""
    font = TTFont(_FONTS / "SourceSansPro-Regular.ttf")
    return {chr(code): font["hmtx"][name][0] / font["head"].unitsPerEm for code, name in font.getBestCmap().items()}


def words_of(element):
    return "".join(element.itertext()).replace("\u00a0", " ")


def points_of(element):
    return [tuple(map(float, point.split(","))) for point in element.get("points").split()]


def box_of(text, turn):
    x, y, size = (float(text.get(name)) for name in ("x", "y", "font-size"))
    length = sum(
        letter_widths()[letter] * float(each.get("font-size", size))
        for each in text.iter()
        for letter in each.text or ""
    )
    x -= length * {"end": 1, "middle": 0.5}.get(text.get("text-anchor"), 0)
    if not turn:
        return x, y - 0.75 * size, x + length, y + 0.25 * size
    across, down = map(float, turn.removesuffix(")").split()[1:])
    return across - 0.75 * size, down - (x + length - across), across + 0.25 * size, down - (x - across)


def crosses(first, second):
    def turn(a, b, c):
        return (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0])

    return all(turn(*one, other[0]) * turn(*one, other[1]) < 0 for one, other in ((first, second), (second, first)))


class Sheet:
    def __init__(self, drawing):
        self.svg = ElementTree.fromstring(drawing.svg)
        self.width, self.height = float(self.svg.get("width")), float(self.svg.get("height"))
        self.texts = [words_of(each) for each in self.svg.findall(".//{*}text")]
        self.groups = {each.get("data-symbol"): each for each in self.svg.findall("{*}g[@data-symbol]")}

    def lines(self, symbol):
        return [points_of(each) for each in self.groups[symbol].findall("{*}polyline")]

    def ends(self, symbol):
        """Where the two extension lines of a dimension start."""
        return sorted(line[0] for line in self.lines(symbol)[:2])

    def assert_legible(self):
        boxes = [
            (words_of(text), box_of(text, parent.get("transform")))
            for parent in self.svg.iter()
            for text in parent.findall("{*}text")
        ]
        for words, (left, top, right, bottom) in boxes:
            assert 0 <= left < right <= self.width, words
            assert 0 <= top < bottom <= self.height, words
        for (first, a), (second, b) in combinations(boxes, 2):
            assert not (a[0] < b[2] and b[0] < a[2] and a[1] < b[3] and b[1] < a[3]), (first, second)
        points = [point for each in self.svg.findall(".//{*}polyline") for point in points_of(each)]
        assert all(0 <= x <= self.width and 0 <= y <= self.height for x, y in points)
        leaders = [self.lines(name)[0][:2] for name, each in self.groups.items() if each.find("{*}circle") is not None]
        assert not any(crosses(*pair) for pair in combinations(leaders, 2))
