"""English text that remembers how it was put together, so that it can be translated when it is printed.

A phrase is the English string, so JSON, the terminal and fingerprints never see another language.
"""

from collections.abc import Iterable, Mapping


class Phrase(str):
    template: str
    plural: str = ""
    values: Mapping[str, object]


class Worded(Phrase):
    """It stands in a rule file."""


class Joined(str):
    separator: str
    parts: tuple[str, ...]


class Figures(str):
    """Its points are decimal points."""


def phrase(template: str, /, **values: object) -> Phrase:
    """`phrase("{name} is missing.", name=name)`. A value that is a plain string is the user's, and stays as it is."""
    made = Phrase(template.format(**values) if values else template)
    made.template, made.values = template, values
    return made


def counted(singular: str, plural: str, count: int, /, **values: object) -> Phrase:
    """`counted("{count} joint", "{count} joints", 3)`"""
    made = Phrase((singular if count == 1 else plural).format(count=count, **values))
    made.template, made.plural, made.values = singular, plural, {"count": count, **values}
    return made


def worded(text: str) -> str:
    """The text of a rule, which the file beside its procedure translates."""
    if isinstance(text, Phrase | Joined | Figures) or not text:
        return text
    made = Worded(text)
    made.template, made.values = text, {}
    return made


def joined(separator: str, parts: Iterable[str]) -> Joined:
    """Like `separator.join`, which would forget what its parts are made of."""
    kept = tuple(parts)
    made = Joined(separator.join(kept))
    made.separator, made.parts = separator, kept
    return made
