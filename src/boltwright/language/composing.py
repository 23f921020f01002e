"""Ways to put phrases together that many sentences need."""

import re
from collections.abc import Iterable, Sequence
from functools import reduce

from boltwright.language.phrases import Phrase, joined, phrase


def sentences(*parts: str) -> str:
    """Those that are not empty, one after the other."""
    return joined(" ", filter(None, parts))


def enumerated(names: Sequence[str]) -> str:
    """As in 'a, b and c'."""
    if len(names) < 2:
        return joined("", names)
    return phrase("{first} and {last}", first=joined(", ", names[:-1]), last=names[-1])


def all_of(names: Iterable[str]) -> str:
    """As in 'a and b and c'."""
    return reduce(lambda first, last: phrase("{first} and {last}", first=first, last=last), names)


def stored_with_rows(shown: Phrase) -> Phrase:
    """Reads 'load case' in a report, and 'row' in JSON, the terminal and the marks that sign-offs hold of notes."""
    template = shown.template.replace("load case", "row").replace("Load case", "Row")
    made = Phrase(template.format(**shown.values))
    vars(made).update(vars(shown))
    return made


def recognised(text: str, templates: Iterable[str]) -> str:
    """Text that was stored plain, as the phrase that it was made of, if that is one of these."""
    for template in templates:
        pattern = re.sub(r"\\\{(\w+)\\\}", r"(?P<\1>.{1,200}?)", re.escape(template))
        if found := re.fullmatch(pattern, text):
            return phrase(template, **found.groupdict())
    return text
