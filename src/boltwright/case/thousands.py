"""Finds the numbers of a case whose decimal point may have been meant to mark thousands, as in 185.000 N."""

import re
from collections.abc import Iterator

from boltwright.files.text import plain
from boltwright.files.yaml_nodes import Fields, Items, Node
from boltwright.language.phrases import phrase

_PARTS = ("define", "inputs", "loads", "pattern")
_PROSE = ("source", "title", "id", "file")
_MOST_NAMED = 4
# Three decimals are usual in 14.701 mm, but not in a small unit of load, nor with a zero at the end.
_LIKE_THOUSANDS = re.compile(
    r"(?<![\w.,])[1-9][0-9]{0,2}\."
    r"(?:[0-9]{3} ?\[?(?:N|daN|kgf|kp|MPa|lb|psi|in.?lb|ft.?lb)|[0-9]{2}0 ?\[?(?![eE][-+0-9])[^\W\d])[\w/]*"
)


def thousands_remarks(document: Fields) -> list[str]:
    found = list(dict.fromkeys(each for part in _PARTS if part in document for each in _doubtful(document[part])))
    named = ", ".join(found[:_MOST_NAMED])
    if len(found) > _MOST_NAMED:
        named = phrase("{first} and more", first=named)
    return (
        [phrase("The point in {numbers} is read as a decimal point, not as thousands.", numbers=named)] if found else []
    )


def _doubtful(node: Node) -> Iterator[str]:
    if isinstance(node, Fields):
        yield from (each for key, inner in node.items() if key not in _PROSE for each in _doubtful(inner))
    elif isinstance(node, Items):
        yield from (each for inner in node for each in _doubtful(inner))
    else:
        yield from _LIKE_THOUSANDS.findall(plain(node))
