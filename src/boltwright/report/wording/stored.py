"""What a snapshot has stored in English, which an earlier revision's PDF holds as plain text."""

import re

from boltwright.language.composing import recognised
from boltwright.language.phrases import joined, phrase

_PARTS = (
    *(phrase("Title"), phrase("Number"), phrase("Revision"), phrase("Date"), phrase("Project"), phrase("Company")),
    *(phrase("Author"), phrase("Checker"), phrase("Approver"), phrase("Description"), phrase("Loads")),
    phrase("Pattern"),
    phrase("Bolt {name}"),
    phrase("Picture {name}"),
    phrase("Reported {name}"),
    phrase("Crosscheck"),
    phrase("Attestation {name}"),
    phrase("Waiver {name}"),
    phrase("Requirement {name}"),
    phrase("Caution {name}"),
    phrase("Source of the table {name}"),
    phrase("History, line {number}"),
    phrase("Exclusion {number}"),
)
_CAUSES = (
    *(phrase("loads"), phrase("pattern"), phrase("the stiffness of the joint"), phrase("other")),
    phrase("attestation {name}"),
    phrase("waiver {name}"),
    phrase("rule {name}"),
    phrase("catalogue {name}"),
    phrase("{column} of {row} in {table}"),
)
_SIZES = (
    phrase("{count} bytes"),
    phrase("{count} rows"),
    phrase("{count} bolts"),
    phrase("{count} bolts on a circle of {diameter} mm"),
    phrase("loads at {point} mm"),
    phrase("{name} up to {value} mm/N"),
    phrase("mean stiffness {value} N/mm"),
    phrase("swept with {name}"),
    phrase("{count} fatigue pairs"),
)


def part_title(name: str) -> str:
    return recognised(name[:1].upper() + name[1:], _PARTS)


def part_text(name: str, text: str) -> str:
    """Of most parts, the text is the user's."""
    if name == "pattern":
        details = re.split(r", (?=[a-zA-Z]|\d+ fatigue)", text)
        return joined(", ", (recognised(each, _SIZES) for each in details))
    return recognised(text, _SIZES) if name == "loads" or name.startswith("picture ") else text


def cause_name(name: str) -> str:
    return recognised(name, _CAUSES)
