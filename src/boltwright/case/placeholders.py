"""The texts that the starters of release 0.1.0 wrote, and that their users may have left in."""

from collections.abc import Mapping
from typing import Protocol

_TITLE, _NUMBER = "New design review", "DR-0001"
_DESCRIPTION = "What is reviewed and why, in Markdown."


class Described(Protocol):
    @property
    def title(self) -> str: ...
    @property
    def description(self) -> str: ...
    @property
    def document(self) -> Mapping[str, str]: ...


def placeholders(subject: Described) -> list[str]:
    """The keys that still hold one. The number alone may well be the user's own."""
    keys = ["title"] if subject.title == _TITLE else []
    keys += ["description"] if _DESCRIPTION in subject.description else []
    return [*keys, "number"] if keys and subject.document.get("number") == _NUMBER else keys


def printable_description(subject: Described) -> str:
    """Only one that is nothing but the placeholder is left out."""
    return "" if subject.description.strip() == _DESCRIPTION else subject.description


def placeholder_notes(subject: Described, is_signed: bool) -> list[str]:
    """For the author alone. They are no note of the calculation, so no signature depends on them."""
    if not (keys := placeholders(subject)):
        return []
    left_out = " A report leaves that description out." * (printable_description(subject) != subject.description)
    remedy = "Replacing it calls for new signatures." if is_signed else "Replace it before anyone signs."
    return [f"The starter's placeholder text is still in: {', '.join(keys)}.{left_out} {remedy}"]
