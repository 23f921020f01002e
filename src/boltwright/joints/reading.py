"""A designation is read by taking the known parts out of it, one after the other, in whatever order they stand."""

import re
from collections.abc import Callable
from dataclasses import dataclass, field

from boltwright.errors import Invalid, quoted
from boltwright.files.text import plain

Span = tuple[int, int]
IsGrade = Callable[[str], bool]
TAKEN = "\0"
_LONGEST = 300
_BODY = r"(?:(?:DIN|BS|NF|SN|UNI|UNE|SS|NEN|PN|[OÖ]NORM)[ -]?)?(?:EN[ -]?)?(?P<body>ISO|DIN|EN)"
_AMERICAN = r"(?:ANSI ?/ ?ASME|ASME ?/ ?ANSI|ASME|ANSI) ?(?P<number>B ?18(?:\.[0-9]{1,2}){1,3}M?)(?:-[0-9]{4})?"


@dataclass
class Reading:
    text: str  # as written, with plain spaces and dashes
    rest: str  # as long as the text, without what has been taken
    inputs: dict[str, str] = field(default_factory=dict)  # as a case would write them
    spans: dict[str, Span] = field(default_factory=dict)  # where they stand in the text
    remarks: list[str] = field(default_factory=list)
    bolt_size: dict[str, str] = field(default_factory=dict)  # that a nut or a washer is for
    heads: tuple[str, ...] = ()  # that the description fits, the likeliest first
    is_inch: bool = False
    is_stainless: bool = False

    @classmethod
    def of(cls, written: str) -> "Reading":
        text = " ".join(plain(written).replace(TAKEN, "?").split())
        if len(text) > _LONGEST:
            raise Invalid(f"{quoted(text)} is too long for a designation")
        return cls(text, re.sub(r"(?<=[0-9]),(?=[0-9])", ".", re.sub(r"[×*]", "x", text)))

    def take(self, pattern: str) -> re.Match[str] | None:
        if match := re.search(pattern, self.rest, re.IGNORECASE):
            self.blank(match.span())
        return match

    def take_words(self, pattern: str) -> list[str]:
        """Every place where the pattern stands as whole words."""
        found: list[str] = []
        if not any(map(str.isalpha, self.rest)):  # compiling the patterns would take a twentieth of a short run
            return found
        while match := self.take(rf"(?<![^\W_])(?:{pattern})(?![^\W_]|\.[0-9])\.?"):
            found.append(self.text[slice(*match.span())])
        return found

    def blank(self, span: Span) -> None:
        self.rest = self.rest[: span[0]] + TAKEN * (span[1] - span[0]) + self.rest[span[1] :]

    def take_standard(self, name: str, part: str = r"-[12](?![0-9/]|\.[0-9])") -> None:
        """`DIN EN ISO 4017:2011` is ISO 4017. A DIN number stays one, as its dimensions may differ."""
        numbered = (
            rf"(?<![^\W_]){_BODY}[ -]?(?P<number>[0-9]{{1,5}}(?![0-9])(?:{part})?)"
            r"(?::[0-9]{4}(?:-[01][0-9](?=[ -]+M))?)?"
        )
        while match := self.take(numbered) or self.take(_AMERICAN):
            standard = f"{match.groupdict().get('body', 'ASME')} {match['number'].replace(' ', '')}".upper()
            if self.inputs.setdefault(name, standard) != standard:
                cause = f"{quoted(self.text)} names both {self.inputs[name]} and {standard}"
                raise Invalid(cause, "Keep the one that is ordered: their dimensions may differ.")
            self.spans[name] = match.span()

    def take_rest(self, name: str) -> None:
        """What no other part accounts for can only be the class or the material."""
        words = list(re.finditer(r"[^\W_](?:[^\0 ,;()]*[^\0 ,;().:/-])?|[^\0 ,;().:/-]+", self.rest))
        if words:
            self.inputs[name] = " ".join(each[0] for each in words)
            self.spans[name] = words[0].start(), words[-1].end()

    def rewritten(self, changes: dict[Span, str]) -> str:
        text = self.text
        for (start, end), new in sorted(changes.items(), reverse=True):
            text = text[:start] + new + text[end:]
        return " ".join(text.split())
