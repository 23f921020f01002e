"""The language of the report that is being written."""

import re
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import field

from boltwright.frozen import frozen
from boltwright.language.phrases import Figures, Joined, Phrase, counted, phrase, worded


@frozen
class Language:
    code: str = "en"
    decimal_mark: str = "."
    translations: Mapping[str, tuple[str, ...]] = field(default_factory=dict)  # singular, then plural


_ENGLISH = Language()
_current = ContextVar("language", default=_ENGLISH)


def current() -> Language:
    return _current.get()


@contextmanager
def speaking(language: Language) -> Iterator[None]:
    token = _current.set(language)
    try:
        yield
    finally:
        _current.reset(token)


def said(text: object) -> str:
    """A phrase in the report's language. A plain string is the user's, and stays as it is."""
    language = current()
    if language is _ENGLISH:
        return text if isinstance(text, str) else str(text)
    if isinstance(text, Joined):
        return text.separator.join(map(said, text.parts))
    if isinstance(text, Phrase):
        forms = language.translations.get(" ".join(text.template.split())) or (text.template, text.plural)
        template = forms[1 if text.plural and text.values["count"] != 1 else 0]
        values = {name: each if isinstance(each, int) else said(each) for name, each in text.values.items()}
        return template.format(**values) if values else template
    return decimals(str(text)) if isinstance(text, Figures) or not isinstance(text, str) else text


def _(template: str, /, **values: object) -> str:
    return said(phrase(template, **values))


def ngettext(singular: str, plural: str, count: int, /, **values: object) -> str:
    return said(counted(singular, plural, count, **values))


def of_rule(text: str) -> str:
    """A title, note or remedy of a rule, in the report's language."""
    return said(worded(text))


def decimals(figures: str) -> str:
    """Only for numbers: a property class such as 8.8 keeps its point."""
    mark = current().decimal_mark
    return figures if mark == "." else re.sub(r"(?<=\d)\.(?=\d)", mark, figures)
