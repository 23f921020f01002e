"""Markdown to HTML. Whatever else the text holds stays text."""

import re
from collections.abc import Callable
from urllib.parse import unquote

from boltwright.errors import Invalid
from boltwright.files.cache import cached

MAX_CHARACTERS = 100_000
MAX_MARKS = 500  # the time to read a paragraph grows with the square of their number

_TAGS = {
    "a", "blockquote", "br", "code", "em", "h4", "h5", "h6", "hr", "img", "li", "ol", "p", "pre", "span",
    "strong", "table", "tbody", "td", "th", "thead", "tr", "ul",
}  # fmt: skip
_ATTRIBUTES = {"a": {"href"}, "img": {"src", "alt"}, "ol": {"start", "style"}, "ul": {"style"}, "span": {"class"}}


def checked_prose(text: str) -> str:
    if len(text) > MAX_CHARACTERS:
        raise Invalid(f"the text is longer than the limit of {MAX_CHARACTERS} characters")
    if any(sum(map(paragraph.count, "[(*`<")) > MAX_MARKS for paragraph in re.split(r"\n[ \t]*\n", text)):
        raise Invalid(
            f"a paragraph has more than the limit of {MAX_MARKS} of [ ( * ` <", "Split it with an empty line."
        )
    return str(text)


def prose_html(text: str, picture: Callable[[str], str | None] | None = None) -> str:
    """`picture` gives the data address for a picture's name. Without it, a picture's mark stays text."""
    if not text:
        return ""
    import nh3

    def attribute(tag: str, name: str, value: str) -> str | None:
        if name == "src":
            return picture(unquote(value)) if picture else None
        return None if name == "href" and not value.startswith(("https://", "http://", "mailto:")) else value

    return nh3.clean(
        cached(["markdown", text, str(bool(picture))], lambda: _converted(text, bool(picture))),
        tags=_TAGS,
        attributes=_ATTRIBUTES,
        attribute_filter=attribute,
    )


def _converted(text: str, with_pictures: bool) -> str:
    from boltwright.files.marks import as_html

    return as_html(text, with_pictures)


def picture_names(text: str) -> list[str]:
    names: list[str] = []
    prose_html(text, names.append)
    return list(dict.fromkeys(names))
