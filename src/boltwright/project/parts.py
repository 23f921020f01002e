"""A part of a load file that no joint takes, or that several do."""

import hashlib
import json
from collections.abc import Iterable
from typing import Literal

from boltwright.frozen import frozen
from boltwright.language.phrases import joined

Kind = Literal["rows", "sheets", "elements", "subcases"]
MOST_KEPT = 1000
_MOST_NAMED = 12


@frozen
class Part:
    file: str  # from the project's folder
    kind: Kind
    count: int
    names: tuple[str, ...]  # with runs of numbers as ranges; of rows, the first MOST_KEPT
    joints: tuple[str, ...] = ()  # that take it twice; or, for subcases, whose elements are not checked in them
    reason: str = ""  # that the project gives for leaving it out
    under: str = ""  # what the names have in common, such as "Joint pump", "CBUSH" or "elements 101-104"
    sheet: str = ""
    lines: tuple[str, ...] = ()  # of rows, as ranges
    mark: str = ""  # for a signature: all that it holds, whatever the order, the wording and MOST_KEPT

    @property
    def in_brief(self) -> str:
        return in_brief(self.names)


def mark_of(names: Iterable[str]) -> str:
    return hashlib.sha256(json.dumps(sorted(names)).encode()).hexdigest()


def in_brief(names: Iterable[str]) -> str:
    every = list(names)
    return joined(", ", [*every[:_MOST_NAMED], *["..."] * (len(every) > _MOST_NAMED)])
