"""The language of the report that is being written."""

import re
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import contextmanager
from contextvars import ContextVar
from functools import cache
from pathlib import PurePath
from string import Formatter

from boltwright.language.phrases import Figures, Joined, Phrase, Worded, counted, phrase, worded

Translations = Mapping[str, tuple[str, ...]]  # by the English text: one form, or one for each kind of plural


class Language:
    def __init__(
        self,
        code: str = "en",
        decimal_mark: str = ".",
        of_program: Translations | None = None,
        of_rules: Translations | None = None,
        plural: str = "n != 1",
        is_built_in: bool = False,
    ) -> None:
        self.code, self.decimal_mark, self.plural = code, decimal_mark, plural
        self.of_program, self.of_rules = of_program or {}, of_rules or {}
        self.is_built_in = is_built_in  # its translation comes with the program


ENGLISH = Language()
_current = ContextVar("language", default=ENGLISH)
_untranslated: ContextVar[set[str] | None] = ContextVar("untranslated", default=None)


def current() -> Language:
    return _current.get()


@contextmanager
def speaking(language: Language) -> Iterator[None]:
    token = _current.set(language)
    try:
        yield
    finally:
        _current.reset(token)


@contextmanager
def noting_untranslated() -> Iterator[set[str]]:
    """What is said in English meanwhile, for want of a translation."""
    noted: set[str] = set()
    token = _untranslated.set(noted)
    try:
        yield noted
    finally:
        _untranslated.reset(token)


def note_untranslated(texts: Iterable[str]) -> None:
    if (noted := _untranslated.get()) is not None:
        noted.update(texts)


def said(text: object) -> str:
    """A phrase in the report's language. A plain string is the user's, and stays as it is."""
    if isinstance(text, PurePath):
        return str(text)
    if isinstance(text, Joined):
        return said(text.separator).join(map(said, text.parts))
    if isinstance(text, Phrase):
        template = translated(text.template, text.plural, text.values.get("count"), isinstance(text, Worded))
        return filled_in(template, text.values) if text.values else template
    return decimals(str(text)) if isinstance(text, Figures) or not isinstance(text, str) else text


def _(template: str, /, **values: object) -> str:
    """With a value that is HTML, the result is HTML."""
    return _spoken(phrase(template, **values))


def ngettext(singular: str, plural: str, count: int, /, **values: object) -> str:
    return _spoken(counted(singular, plural, count, **values))


def of_rule(text: str) -> str:
    """A title, note or remedy of a rule, in the report's language."""
    return text if current() is ENGLISH else said(worded(text))


def of_choice(word: str) -> str:
    """A choice without a description, or a table's key. One that is a name, such as S355J0, has no translation."""
    return current().of_rules.get(word, (word,))[0]


def decimals(figures: str) -> str:
    """Only for numbers: a property class such as 8.8 keeps its point."""
    mark = current().decimal_mark
    if mark == ".":
        return figures
    marked = re.sub(r"(?<=\d)\.(?=\d)", mark, figures)
    return type(figures)(marked) if hasattr(figures, "__html__") else marked


def between_numbers() -> str:
    """What parts the numbers of a list: 1,5; 2 cannot be misread, and 1,5, 2 can."""
    return "; " if current().decimal_mark == "," else ", "


def key_of(english: str) -> str:
    return " ".join(english.split())


def translated(singular: str, plural: str = "", count: object = 1, is_of_rule: bool = False) -> str:
    """With its places still open."""
    language, english = current(), plural if plural and count != 1 else singular
    if language is ENGLISH:
        return english
    key, sources = key_of(singular), [language.of_program, language.of_rules]
    forms = sources[is_of_rule].get(key) or sources[not is_of_rule].get(key)
    if not forms:
        if has_words(key):
            note_untranslated([key])
        return english
    return forms[min(_plural_rule(language.plural)(count), len(forms) - 1) if plural else 0]


def has_words(text: str) -> bool:
    """Not so "M12", "ISO 4014" or "{value} {unit}"."""
    return bool(re.search(r"[^\W\d_][^\W\d_A-Z]|^[A-Z ,]{4,}$|^n/a$|“", re.sub(r"\{\w*(?:[:!][^{}]*)?\}", "", text)))


def filled_in(template: str, values: Mapping[str, object], escape: Callable[[str], str] = str) -> str:
    """A place is only ever looked up by its name, so a translation reaches no attribute of a value."""
    pieces = []
    for text, name, form, conversion in Formatter().parse(template):
        pieces.append(text)
        if name is not None and name not in values:
            pieces.append(f"{{{name}}}")
        elif name is not None:
            value = repr(values[name]) if conversion == "r" else values[name]
            if isinstance(value, int | float):
                pieces.append(decimals(format(value, form or "")))
            else:
                pieces.append(escape(format(said(value), form) if form else said(value)))
    return "".join(pieces)


def _spoken(text: Phrase) -> str:
    if not any(hasattr(each, "__html__") for each in text.values.values()):
        return said(text)
    from markupsafe import Markup, escape

    template = translated(text.template, text.plural, text.values.get("count"))
    return Markup(filled_in(escape(template), text.values, escape))


@cache
def _plural_rule(expression: str) -> Callable[..., int]:
    from gettext import c2py  # which admits nothing but arithmetic on n

    return c2py(expression)
