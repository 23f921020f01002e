"""Lists of elements and subcases, as a case writes them: [101, 105-140]."""

import re
from collections.abc import Iterable, Iterator
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray

from boltwright.errors import Invalid, quoted
from boltwright.files.text import MAX_ROWS, plain
from boltwright.files.yaml_nodes import Items, Node, as_text
from boltwright.frozen import frozen

_RANGE = re.compile(r"([0-9]{1,18})(?:\s*(?:-|thru)\s*([0-9]{1,18}))?", re.IGNORECASE)
_MOST_NAMED = 12


@frozen
class Ids:
    """Numbers without leading zeros, and names in capitals."""

    names: tuple[str, ...]

    @cached_property
    def _numbers(self) -> NDArray[np.int64]:
        return np.array([int(each) for each in self.names if _RANGE.fullmatch(each)], np.int64)

    def mask(self, elements: NDArray[Any]) -> NDArray[np.bool_]:
        if elements.dtype.kind in "iu":
            return np.isin(elements, self._numbers)
        return np.isin(np.char.upper(elements.astype(str)), self.names)


def read_ids(node: Node) -> Ids:
    entries = [as_text(each) for each in node] if isinstance(node, Items) else [as_text(node)]
    names: dict[str, None] = {}
    for part in (plain(part) for entry in entries for part in entry.split(",")):
        for name in _expanded(part, MAX_ROWS - len(names)):
            if name in names:
                raise Invalid(f"{name} is listed twice", "List each once; this may be a slip for another.")
            names[name] = None
    if not names:
        raise Invalid("the list is empty", "Write it like [101, 105-140].")
    return Ids(tuple(names))


def _expanded(part: str, room: int) -> Iterator[str]:
    if found := _RANGE.fullmatch(part):
        first, last = int(found[1]), int(found[2] or found[1])
        if last < first:
            raise Invalid(f"the range {part} runs backwards", "Write both ends in full, the lower first.")
        if last - first >= room:
            raise Invalid(f"with {part}, there are more than the limit of {MAX_ROWS} rows")
        yield from map(str, range(first, last + 1))
    elif re.fullmatch(r"[^\s:]+", part):
        yield part.upper()
    else:
        raise Invalid(f"{quoted(part)} is neither an id nor a range", "Write it like [101, 105-140].")


def as_ranges(names: Iterable[object]) -> list[str]:
    texts = set(map(str, names))
    numbers = {each for each in texts if re.fullmatch("[0-9]{1,18}", each)}
    runs: list[list[int]] = []
    for number in sorted(map(int, numbers)):
        if runs and runs[-1][1] == number - 1:
            runs[-1][1] = number
        else:
            runs.append([number, number])
    return [str(first) if first == last else f"{first}-{last}" for first, last in runs] + sorted(texts - numbers)


def from_ranges(ranges: Iterable[str]) -> list[str]:
    """The reverse of `as_ranges`."""
    return [name for each in ranges for name in (_expanded(each, 10**18) if _RANGE.fullmatch(each) else [each])]


def briefly(names: Iterable[object]) -> str:
    return first_few(as_ranges(names))


def first_few(texts: list[str]) -> str:
    return ", ".join(texts[:_MOST_NAMED]) + (", ..." if len(texts) > _MOST_NAMED else "")
