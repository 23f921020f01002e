"""Finds a name's lines in a list of allowed signers. OpenSSH would split `Müller, A.` into two names."""

import re
import unicodedata
from collections.abc import Iterator
from fnmatch import fnmatchcase
from pathlib import Path

from boltwright.errors import InputError
from boltwright.files.text import decode, read_bytes
from boltwright.review.ssh import MAX_LIST_BYTES, CannotCheck

_AFTER_NAME = r"(?i:ssh-|ecdsa-|sk-|rsa-|cert-authority|namespaces=|valid-)"
_QUOTED = (re.compile(rf'"(.*?)"\s+({_AFTER_NAME}.*)'), re.compile(r'"([^"]*)"\s*(.*)'))
_BARE = re.compile(r"(\S+)\s*(.*)")


def lines_for(name: str, path: Path, is_of_first_release: bool) -> Iterator[tuple[int, str]]:
    """The number of each, and its options and key."""
    try:
        text = decode(read_bytes(path, MAX_LIST_BYTES), path.name)
    except InputError as error:
        raise CannotCheck(f"{path.name} cannot be read: {error.problems[0].cause}") from None
    name, unquoted = unicodedata.normalize("NFC", name), 0
    for number, written in enumerate(unicodedata.normalize("NFC", text).split("\n"), 1):
        line = written.replace("\ufeff", "").strip()
        if line.startswith("#"):
            continue
        if found := _QUOTED[0].fullmatch(line) or _QUOTED[1].fullmatch(line):
            names = found[1].replace('\\"', '"')
            if name == names or (", " not in names and _is_among(name, names, is_of_first_release)):
                yield number, found[2]
        elif " " in name and re.match(rf"{re.escape(name)}\s+{_AFTER_NAME}", line):
            unquoted = number
        elif (found := _BARE.fullmatch(line)) and (name == found[1] or _is_among(name, found[1], True)):
            yield number, found[2]
    if unquoted:
        raise CannotCheck(f"{path.name}:{unquoted}: a name with a space needs double quotes around it")


def _is_among(name: str, names: str, has_patterns: bool) -> bool:
    def matches(entry: str) -> bool:
        is_pattern = has_patterns or entry == "*" or "@" in entry
        return fnmatchcase(name, entry.replace("[", "[[]")) if is_pattern else name == entry

    entries = names.split(",")
    is_barred = any(matches(each[1:]) for each in entries if each.startswith("!"))
    return not is_barred and any(matches(each) for each in entries if not each.startswith("!"))
