"""Notes on text that may not have been read as it was meant."""

import re
from collections.abc import Iterable
from contextlib import suppress
from itertools import islice
from pathlib import Path

from boltwright.files.text import is_guessed
from boltwright.language.phrases import phrase

_MOST_WORDS = 6
# These are compiled only where they are needed.
_DOUBTFUL = rb"[\x80-\xff](?<!\xb5(?=m\b))(?<!\xb0(?=[CF]\b))(?<!mm[\xb2\xb3])"  # not in µm, °C or mm²
_WORD_START, _WORD_END = rb'[^\s;,"]*\Z', rb'[^\s;,"]*'
_CUT_BY_COMMENT = (
    rb"(?m)^[ -]*(?:title|description|source|note|reason|change|number|project|text|id): +"
    rb"[^\s\"'|>{\[#\x80-\xff][^#\n]*?(?<! ) (#[^\s#][^\r\n]{0,40})"
)


class OnReading(str):
    """Marks the template of such a note, so that a project can tell its joints' notes from their others."""


def is_on_reading(note: str) -> bool:
    return isinstance(getattr(note, "template", None), OnReading)


def encoding_notes(name: str, content: bytes) -> list[str]:
    """None for the sign of a unit alone, which leaves no doubt."""
    places = [each.start() for each in islice(re.finditer(_DOUBTFUL, content), 2000)] if is_guessed(content) else []
    if not places:
        return []
    # A word for each letter, since most code pages agree on some.
    first_of_each = {content[place]: place for place in reversed(places)}
    words = dict.fromkeys(_word_at(content, place) for place in sorted(first_of_each.values()))
    note = phrase(
        "{file} is not in UTF-8, so it was read as Windows-1252. From line {line} on, that gives: {words}. "
        "If this is not what was written, save the file as UTF-8.",
        file=name,
        line=content.count(b"\n", 0, places[0]) + 1,
        words=", ".join(each.decode("cp1252", "replace") for each in islice(words, _MOST_WORDS)),
    )
    note.template = OnReading(note.template)
    return [note]


def _word_at(content: bytes, place: int) -> bytes:
    start = re.findall(_WORD_START, content[max(place - 30, 0) : place])[0]
    return bytes(start + re.findall(_WORD_END, content[place : place + 30])[0])


def yaml_notes(name: str, content: bytes) -> list[str]:
    notes = encoding_notes(name, content)
    if b" #" in content and (cut := re.search(_CUT_BY_COMMENT, content)) and not _is_in_block(content, cut.start()):
        note = phrase(
            "{file}, line {line}: '{rest}' is read as a comment. If it belongs to the text, put the text in quotes.",
            file=name,
            line=content.count(b"\n", 0, cut.start()) + 1,
            rest=cut[1].decode(errors="replace").strip(),
        )
        note.template = OnReading(note.template)
        notes.append(note)
    return notes


def _is_in_block(content: bytes, start: int) -> bool:
    """Below `description: |`, a # is text."""
    line = content[start : start + 200]
    depth = len(line) - len(line.lstrip(b" "))
    for above in reversed(content[:start].splitlines()):
        if above.strip() and (indent := len(above) - len(above.lstrip(b" "))) < depth:
            if re.search(rb": +[|>][-+\d]*\s*$", above):
                return True
            depth = indent
    return False


def notes_on_yaml_files(files: Iterable[tuple[str, Path, bytes | None]]) -> list[str]:
    """Each file with its name, and its content where that is at hand."""
    notes = []
    for name, path, content in files:
        with suppress(OSError):
            notes += yaml_notes(name, path.read_bytes() if content is None else content)
    return list(dict.fromkeys(notes))
