"""How a name looks in print: `delta_P` is an italic δ with an upright subscript P."""

import re
from dataclasses import replace
from functools import lru_cache
from html import escape
from unicodedata import normalize

from boltwright.frozen import frozen
from boltwright.language.speaking import decimals

_GREEK_NAMES = (
    "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho sigma tau upsilon phi "
    "chi psi omega"
)
_GREEK = dict(zip(_GREEK_NAMES.split(), "αβγδεζηθικλμνξοπρστυφχψω", strict=True))
_GREEK |= {name.capitalize(): letter.upper() for name, letter in _GREEK.items()}
_LETTER = re.compile(r"(Δ?)([A-Za-zα-ωΑ-Ω])(\u0304?)(′*)")  # with a bar or primes


@frozen
class Symbol:
    base: str
    below: str = ""
    above: str = ""

    def indexed(self, index: str) -> "Symbol":
        return replace(self, below=f"{self.below},{index}" if self.below else index)

    def html(self) -> str:
        letter = _LETTER.fullmatch(normalize("NFD", self.base))
        base = normalize("NFC", f"{letter[1]}<i>{letter[2]}{letter[3]}</i>{letter[4]}") if letter else escape(self.base)
        above = f"<sup>{escape(self.above)}</sup>" if self.above.strip("*") else self.above
        below = f"<sub>{escape(decimals(self.below))}</sub>" if self.below else ""
        return base + below + above

    def typst(self, exponent: str = "") -> str:
        """`exponent` is typst source, for a symbol that has nothing above it."""
        base = typst_text(self.base)
        prefix = ""
        if letter := _LETTER.fullmatch(normalize("NFD", self.base)):
            prefix, base = "Delta " * len(letter[1]), f"macron({letter[2]})" if letter[3] else letter[2]
            base += "'" * len(letter[4])
        stars = self.above and not self.above.strip("*")
        above = exponent or ("ast" + " #h(-0.1em) ast" * (len(self.above) - 1) if stars else "")
        above = above or (typst_text(self.above) if self.above else "")
        return (
            prefix
            + base
            + (f"_({typst_text(decimals(self.below))})" if self.below else "")
            + (f"^({above})" if above else "")
        )


def symbol_for(name: str) -> Symbol:
    """From a name or from a rule's `symbol`: base, then `_below`, then `^above`."""
    rest, _, above = name.replace("'", "′").partition("^")
    base, _, below = rest.partition("_")
    return Symbol(_GREEK.get(base, base), ",".join(_GREEK.get(part, part) for part in below.split("_") if part), above)


@lru_cache(maxsize=4096)
def typst_text(text: str) -> str:
    """Upright text in an equation. Whatever it holds, it stays a string."""
    escaped = "".join(c if c.isalnum() or c in " .,-" else f"\\u{{{ord(c):x}}}" for c in text if c.isprintable())
    return f'upright("{escaped}")'
