"""Reads a user's file as text, whatever editor saved it."""

import codecs
import io
import re
from pathlib import Path

from boltwright.errors import InputError, Invalid, Location, quoted

MEGABYTE = 1_000_000
MAX_LINE_BYTES = 100_000
MAX_ROWS = 2_000_000
_MARKS = (
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
# Any bytes can be read as Windows-1252; these give away another code page, or damaged UTF-8.
_NOT_WESTERN = re.compile(rb"[\x80-\xff]{4}|[\xc2\xc3][\x80-\xbf]")
_PASTED = str.maketrans(
    dict.fromkeys("\u00a0\u2007\u2009\u202f", " ")
    | dict.fromkeys("\u2212\u2010\u2011\u2013\u2014", "-")
    | dict.fromkeys("\u2018\u2019", "'")
    | dict.fromkeys("\u201c\u201d\u201e", '"')
    | dict.fromkeys("\u200b\ufeff", "")
)


def read_bytes(path: Path, limit: int) -> bytes:
    location = Location(str(path))
    try:
        if not path.is_file():
            cause = "this is not a file" if path.exists() else "there is no such file"
            raise InputError.at(location, cause, "Check the name and the folder.")
        if path.stat().st_size > limit:
            raise InputError.at(location, f"the file is larger than the limit of {limit // MEGABYTE} MB")
        return path.read_bytes()
    except OSError as error:
        raise InputError.at(location, f"cannot be read: {error.strerror}") from error


def checked_line_count(content: bytes, name: str, most_rows: int, spare_lines: int) -> int:
    """Refuses a text table by its bytes, before memory is spent on its cells."""
    ending = b"\n" if b"\n" in content else b"\r"
    if (count := content.count(ending)) > most_rows + spare_lines:
        raise InputError.at(Location(name), f"the table has more than the limit of {most_rows} rows")
    starts = range(0, len(content) - MAX_LINE_BYTES, MAX_LINE_BYTES // 2)
    if any(content.find(ending, start, start + MAX_LINE_BYTES) < 0 for start in starts):
        raise InputError.at(Location(name), f"a line is longer than the limit of {MAX_LINE_BYTES} bytes")
    return count


def decode(content: bytes, name: str) -> str:
    """UTF-8, UTF-16 or Windows-1252, with any line ending."""
    encodings = [encoding for mark, encoding in _MARKS if content.startswith(mark)][:1]
    if not encodings and b"\0" in content[:2]:
        encodings = ["utf-16-be" if content[0] == 0 else "utf-16-le"]
    for encoding in encodings or ["utf-8", "cp1252"]:
        if encoding == "cp1252" and _NOT_WESTERN.search(content):
            break
        try:
            text = content.decode(encoding)
        except UnicodeDecodeError:
            continue
        if "\0" not in text:
            return io.IncrementalNewlineDecoder(None, translate=True).decode(text, final=True) if "\r" in text else text
    raise InputError.at(Location(name), "this is not text in UTF-8, UTF-16 or Windows-1252", "Save it as UTF-8.")


def is_guessed(content: bytes) -> bool:
    """Whether `decode` takes it for Windows-1252, which nothing in a file can confirm."""
    if content.isascii() or b"\0" in content[:2] or content.startswith(tuple(mark for mark, _ in _MARKS)):
        return False
    try:
        content.decode()
    except UnicodeDecodeError:
        return True
    return False


def plain(text: str) -> str:
    """Undoes what word processors do to spaces, dashes and quotes. For numbers and names, not for prose."""
    return text.strip() if text.isascii() else text.translate(_PASTED).strip()


def file_within(folder: Path, path: Path) -> Path:
    """Refuses a path that a document names unless it lies in `folder` or below, links followed."""
    try:
        inside = path.resolve().is_relative_to(folder.resolve())
    except (OSError, ValueError, RuntimeError) as error:
        raise Invalid(f"{quoted(str(path))} is not a usable file name") from error
    if not inside:
        remedy = "Copy it there, or pass --allow-outside if you trust the case."
        raise Invalid(f"{quoted(str(path))} lies outside the case's folder", remedy)
    return path
