"""Tells whether two names mean one person."""

import re
import unicodedata

_TITLES = frozenset(("dr", "prof", "dipl", "ing", "phd", "msc", "bsc", "mr", "mrs", "ms", "herr", "frau"))


def person(name: str) -> str:
    """The same for `Müller, A.` and `a muller`."""
    letters = (
        c if c.isalnum() else " "
        for c in unicodedata.normalize("NFKD", name.casefold())
        if unicodedata.category(c) not in ("Mn", "Cf")
    )
    return " ".join(sorted("".join(letters).split()))


def may_be_same(one: str, other: str) -> bool:
    """Also true of `Dr. Anna Müller`, `A. Mueller` and `Müller`. It serves to bar and to warn, never to entitle."""
    fewer, more = sorted((_words(one), _words(other)), key=len)
    if not fewer:
        return False
    if person(one) == person(other) or "".join(fewer) in ("".join(more), "".join(reversed(more))):
        return True
    shared = [word for word in fewer if word in more]
    ours, theirs = ([word for word in words if word not in shared] for words in (fewer, more))
    return any(len(word) > 1 for word in shared) and all(
        word.isalpha() and any(word == each[0] or each == word[0] for each in theirs) for word in ours
    )


def _words(name: str) -> list[str]:
    """In their order, without titles or the domain of a mail address, and with `ü`, `ue` and `u` alike."""
    parts = re.split(r"[\s,.;_/-]+", re.sub(r"@\S*", "", name))
    words = [re.sub(r"(?<=[aou])e", "", word) for part in parts for word in person(part).split()]
    return [word for word in words if word not in _TITLES] or words
