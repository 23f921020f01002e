"""The texts of rule files that a report may print, and so a translator is given."""

import re
from collections.abc import Iterable, Iterator
from pathlib import Path

from boltwright.files.yaml_nodes import Fields, Items, Node, Text, read_yaml
from boltwright.language.speaking import has_words, key_of
from boltwright.rulebook.sources import yaml_files

_WORDED = {
    *("title", "text", "notice", "note", "unconfirmed", "reference", "source", "label", "reason"),
    *("message", "otherwise", "remedy", "omits", "impossible", "unusual", "via", "statement"),
}
_ALL_WORDED = {"choices", "bibliography"}
_NEVER_PRINTED = {"examples", "starter", "starter_parts", "values", "where", "aliases", "columns", "names"}
_NAMED_ENTRIES = {"inputs", "quantities", "checks", "cautions", "constraints", "figures", "plausibility", "scale"}
_PLAIN_WORDS = re.compile(r"[a-z]{3}[a-z_ -]*(_[A-Z])?")


def texts_in_folder(folder: Path) -> dict[str, Path]:
    return texts_in(yaml_files(folder) + yaml_files(folder / "catalogue"))


def texts_in(files: Iterable[Path]) -> dict[str, Path]:
    """Each with the first file that holds it."""
    found: dict[str, Path] = {}
    for path in files:
        for text in filter(has_words, _texts(read_yaml(path))):
            found.setdefault(key_of(text), path)
    return found


def _texts(node: Node) -> Iterator[str]:
    if isinstance(node, Items):
        for each in node:
            yield from _texts(each)
    if not isinstance(node, Fields):
        return
    for key, value in node.items():
        if key in _ALL_WORDED and isinstance(value, Fields):
            yield from (each or name for name, each in value.items() if isinstance(each, Text))
        elif key in _ALL_WORDED and isinstance(value, Items):
            yield from (each for each in value if isinstance(each, Text))
        elif key == "rows" and isinstance(value, Items):
            cells = (cell for row in value if isinstance(row, Items) for cell in row)
            yield from (cell for cell in cells if isinstance(cell, Text) and _PLAIN_WORDS.fullmatch(cell))
        elif key in _NAMED_ENTRIES and isinstance(value, Fields):
            for entry in value.values():
                yield from _texts(entry)
        elif key in _WORDED and isinstance(value, Text):
            yield value
        elif key not in _NEVER_PRINTED:
            yield from _texts(value)
