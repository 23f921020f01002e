"""A character that no font has would print as an empty box. It prints as its code point, and the user is told."""

import html
import logging
import re
import unicodedata
from collections.abc import Callable, Collection
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path

_LOG = logging.getLogger("boltwright")
_UNCOMMON = re.compile(r"[^\t\n\r -~\u00a0-\u017f]")
_NO_TEXT = re.compile(r"(<style\b.*?</style>|<title\b.*?</title>|<[^<>]*>)", re.DOTALL)
_STAND_IN = re.compile(r"\[U\+(10[0-9A-F]{4}|[0-9A-F]{4,5})\]")
_IN_TYPST = re.compile(r'"(?:\\.|[^"\\])*"|[^"]')
_ESCAPED = re.compile(r"\\u\{([0-9a-f]{3,6})\}|\\.")
_MOST_NAMED, _MOST_PLACES, _AROUND = 4, 20, 25


def stand_in(character: str) -> str:
    return f"[U+{ord(character):04X}]"


def restored(printed: str) -> str:
    """The text that a page stands for."""
    return _STAND_IN.sub(lambda each: chr(int(each[1], 16)), printed)


@dataclass
class PageGlyphs:
    own_font: Path
    draw: Callable[[str], object]  # HTML as a PDF, with all the fonts that the report would get
    _is_missing: dict[str, bool] = field(default_factory=dict)
    _told: set[tuple[str, str]] = field(default_factory=set)  # a page may be laid out several times

    def printable(self, page: str) -> str:
        doubtful = {each for each in set(_UNCOMMON.findall(page)) if ord(each) not in _covered(self.own_font)}
        if new := doubtful - self._is_missing.keys():
            lacking = self._tried(new)
            self._is_missing |= {each: each in lacking for each in new}
        if not (missing := {ord(each): stand_in(each) for each in doubtful if self._is_missing[each]}):
            return page
        pieces = _NO_TEXT.split(page)
        self._tell(pieces, set(map(chr, missing)))
        pieces[::2] = [each.translate(missing) for each in pieces[::2]]
        return "".join(pieces)

    def _tried(self, characters: Collection[str]) -> set[str]:
        """Only Pango knows which of the system's fonts it would take. WeasyPrint logs where it finds none."""
        lacking = {each for each in characters if unicodedata.category(each) == "Cc"}

        def listen(record: logging.LogRecord) -> bool:
            lacking.update(chr(int(each, 16)) for each in re.findall(r"U\+([0-9A-F]{4,6})", record.getMessage()))
            return False

        logger = logging.getLogger("weasyprint")
        level = logger.level
        logger.addFilter(listen)
        logger.setLevel(logging.WARNING)
        try:
            self.draw(
                '<p style="font-family: Report, sans-serif">' + " ".join(f"x{each}" for each in sorted(characters))
            )
        finally:
            logger.removeFilter(listen)
            logger.setLevel(level)
        return lacking

    def _tell(self, pieces: list[str], missing: set[str]) -> None:
        """`pieces` are text and tags in turn."""
        title = next((each[7:-8] for each in pieces[1::2] if each.startswith("<title>")), "")
        chapter, in_heading, in_figure, in_head = "", False, False, False
        for tag, text in zip(pieces[1::2], pieces[2::2], strict=True):
            in_heading = tag.startswith("<h2") or (in_heading and tag != "</h2>")
            in_figure = tag.startswith("<svg") or (in_figure and tag != "</svg>")
            in_head = tag.startswith('<div class="running') or (in_head and tag != "</div>")
            chapter = ("" if tag.startswith("<h2") else chapter) + text * in_heading
            if in_head or missing.isdisjoint(text) or sum(each == title for each, _ in self._told) >= _MOST_PLACES:
                continue
            if (title, text) not in self._told:  # a head repeats the title block
                self._told.add((title, text))
                part = f"under '{html.unescape(chapter).strip()}'" if chapter else "at the start"
                _warn(html.unescape(text), missing, f"{'in a figure ' * in_figure}{part} of '{html.unescape(title)}'")


@cache
def _covered(font: Path) -> Collection[int]:
    from fontTools.ttLib import TTFont

    with TTFont(font, lazy=True) as opened:
        return frozenset(opened.getBestCmap())


def printable_equations(source: str) -> str:
    """typst has fonts of its own, and none of the system's."""
    source = _ESCAPED.sub(lambda each: chr(int(each[1], 16)) if each[1] else each[0], source)
    if not (missing := _lacking_in_typst("".join(sorted(set(_UNCOMMON.findall(source)))))):
        return source
    stand_ins, told = {ord(each): stand_in(each) for each in missing}, set()

    def replaced(piece: re.Match[str]) -> str:
        if missing.isdisjoint(text := piece[0].strip('"')):
            return piece[0]
        if text not in told:
            told.add(text)
            _warn(text, missing, "in an equation")
        return piece[0].translate(stand_ins) if piece[0][0] == '"' else f' "{stand_in(text)}" '

    return _IN_TYPST.sub(replaced, source)


def _lacking_in_typst(characters: str) -> set[str]:
    """Greek, Cyrillic and the signs of mathematics are there, and cost no trial."""
    return {
        each for each in characters if not re.match("[Α-ω\u0400-\u045f\u2010-\u2030←-⇿∀-⋿]", each) and _refused(each)
    }


@cache
def _refused(character: str) -> bool:
    """For an archival PDF, typst refuses what it cannot draw."""
    import typst

    try:
        source = f'$"\\u{{{ord(character):x}}}"$'.encode()
        typst.compile(source, ignore_system_fonts=True, pdf_standards=["a-2b"], timestamp=0)
    except typst.TypstError:
        return True
    return False


def _warn(text: str, missing: Collection[str], place: str) -> None:
    own = [each for each in dict.fromkeys(text) if each in missing]
    first = text.index(own[0])
    excerpt = " ".join(text[max(first - _AROUND, 0) : first + _AROUND].split())
    names = ", ".join(stand_in(each)[1:-1] for each in own[:_MOST_NAMED]) + ", ..." * (len(own) > _MOST_NAMED)
    remedy = "Use other characters" if place == "in an equation" else "Install a font that has it, or reword the text"
    message = f"warning: no font has {names} in '{excerpt}', {place}. The PDF shows its code point. {remedy}."
    _LOG.warning("%s", "".join(each if each.isprintable() else "?" for each in " ".join(message.split())))
