"""Recognises a solver's file, and reads it once however often a case is computed."""

import hashlib
import re
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from contextvars import ContextVar
from dataclasses import replace
from functools import cache, lru_cache
from importlib import import_module
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

from boltwright.errors import InputError, Location
from boltwright.files.text import MEGABYTE
from boltwright.progress import listener
from boltwright.rows.solvers.ids import Ids
from boltwright.rows.solvers.model import Results, Wanted
from boltwright.rows.solvers.origin import SolverFile

EXTRACT_SUFFIX = ".forces.json"
_START_BYTES = 65_536
_READ_WHOLE_UP_TO = 20 * MEGABYTE
_CLOCK_TICKS = (0.02, 2.0)  # seconds: of a file system that keeps fractions of a second, and of one that does not
_FILES_KEPT = 16
_READERS = ("op2", "h5", "pch", "f06", "calculix")
_BY_SUFFIX = {".op2": "op2", ".h5": "h5", ".hdf5": "h5", ".pch": "pch", ".f06": "f06"}
_TABLE_SUFFIXES = (".csv", ".tsv", ".xlsx", ".xlsm")
_DECKS = {
    "a Nastran input deck": (
        rb"(?im)^[ \t]*(?:CEND|BEGIN[ \t]+BULK)[ \t]*\r?$|^GRID\*? {3,}[0-9]+ ",
        "Run it with FORCE = ALL in the case control, and name the op2, f06, pch or h5 file.",
    ),
    "an input deck": (
        rb"(?im)^\*(?:NODE|ELEMENT|STEP)[ \t]*(?:,|\r?$)",
        "For CalculiX, run it with *SECTION PRINT and SOF on each bolt's section, and name the dat file.",
    ),
}

Stamp = tuple[int, ...]
_surveyed: dict[tuple[Path, str], tuple[SolverFile, Results, set[str]]] = {}  # by path and digest
_shared_elements: ContextVar[Callable[[], Ids | None]] = ContextVar("shared_elements", default=lambda: None)


@contextmanager
def sharing(elements: Callable[[], Ids | None]) -> Iterator[None]:
    """Within it, a large file is read once, for the `elements` of all the cases that are to come."""
    token = _shared_elements.set(cache(elements))
    try:
        yield
    finally:
        _shared_elements.reset(token)


@contextmanager
def _readable(path: Path) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        raise InputError.at(Location(str(path)), f"cannot be read: {error.strerror}") from error


def start_of(path: Path) -> bytes:
    with _readable(path):
        if not path.is_file():
            cause = "this is not a file" if path.exists() else "there is no such file"
            raise InputError.at(Location(str(path)), cause, "Check the name and the folder.")
        return _start(path, _settled_stamp(path))


@lru_cache(maxsize=32)
def _start(path: Path, stamp: Stamp) -> bytes:
    with path.open("rb") as file:
        return file.read(_START_BYTES)


def reader_of(path: Path) -> str:
    """The module that reads the file, or nothing for a table. The content decides before the name."""
    start, suffix = start_of(path), path.suffix.lower()
    if path.name.endswith(EXTRACT_SUFFIX):  # by name, so that none can pose as the solver's own file
        return "extract"
    if suffix in _TABLE_SUFFIXES:  # spares a small case the import of every reader
        return ""
    named = _BY_SUFFIX.get(suffix, "")
    for name in sorted(_READERS, key=lambda each: each != named):
        if import_module(f"{__package__}.{name}").looks_like(start):
            return name
    return named


def refuse_deck(path: Path) -> None:
    start = b"" if path.suffix.lower() in _TABLE_SUFFIXES else start_of(path)
    for kind, (pattern, remedy) in _DECKS.items():
        if re.search(pattern, start):
            raise InputError.at(Location(str(path)), f"this is {kind}, which holds no results", remedy)


def read_results(path: Path, elements: Ids | None = None) -> tuple[SolverFile, Results]:
    """The results may hold other elements too, so that the joints of one file share one reading of it."""
    with _readable(path):
        large, beside = is_large(path), _beside(path)
        digest = _digest(path, _stamp(path) if large else _settled_stamp(path))
        if elements is None:
            return _read(path, digest, None, beside)
        others = _shared_elements.get()() if large else None
        is_shared = not large or (others is not None and set(others.names).issuperset(elements.names))
        shared = _read_for_many(path, digest, others, beside) if is_shared else None
        return shared or _read(path, digest, elements, beside)


@lru_cache(maxsize=_FILES_KEPT)
def _read_for_many(path: Path, digest: str, elements: Ids | None, beside: object) -> tuple[SolverFile, Results] | None:
    """None where one case's elements would spoil another's reading: by a fault, or by coming twice."""
    with suppress(InputError):
        found = _tallied(path, digest, elements)[:2] if elements else _read(path, digest, None, beside)
        return None if found[1].has_repeats else found
    return None


def is_large(path: Path) -> bool:
    with _readable(path):
        return path.stat().st_size > _READ_WHOLE_UP_TO


def without_forces(path: Path) -> tuple[SolverFile, Results, set[str]]:
    """The subcases and the ids of all elements, of a file whose forces are too many to hold."""
    with _readable(path):
        digest = _digest(path, _stamp(path))
        return _surveyed.get((path, digest)) or _tallied(path, digest, Ids(()))


def _tallied(path: Path, digest: str, kept: Ids) -> tuple[SolverFile, Results, set[str]]:
    """Notes on the way which elements there are, so that asking for that takes no second reading."""
    seen: set[object] = set()

    def keep(elements: NDArray[Any]) -> NDArray[np.bool_]:
        seen.update(elements.tolist())
        return kept.mask(elements)

    file, results = _parsed(path, digest, keep)
    names = set(map(str, seen))
    if not results.has_repeats:
        if len(_surveyed) >= _FILES_KEPT:
            _surveyed.clear()
        bare = [each.lines(np.zeros(len(each.elements), bool)) for each in results.tables]
        _surveyed[path, digest] = file, replace(results, tables=bare), names
    return file, results, names


def _stamp(path: Path) -> Stamp:
    status = path.stat()
    return status.st_ino, status.st_size, status.st_mtime_ns, status.st_ctime_ns


def _settled_stamp(path: Path) -> Stamp:
    """A file that has only just been written could change again within one tick of its clock, and keep its stamp."""
    stamp, now = _stamp(path), time.time_ns()
    changed = max(stamp[2:])
    return (*stamp, now) if abs(now - changed) < 1e9 * _CLOCK_TICKS[changed % 10**9 == 0] else stamp


def companions(path: Path) -> list[Path]:
    """CalculiX's reader looks into these, to learn the steps and whether the run failed."""
    return [path.with_suffix(each) for each in (".sta", ".inp") if path.suffix.lower() == ".dat"]


def _beside(path: Path) -> object:
    return tuple((each.stat().st_size, each.stat().st_mtime_ns) for each in companions(path) if each.is_file())


@lru_cache(maxsize=64)
def _digest(path: Path, stamp: Stamp) -> str:
    digest, size = hashlib.sha256(), path.stat().st_size
    with path.open("rb") as file:
        while piece := file.read(4 * MEGABYTE):
            listener.get()(f"Taking the digest of {path.name}", file.tell() - len(piece), size)
            digest.update(piece)
    return digest.hexdigest()


@lru_cache(maxsize=4)
def _read(path: Path, digest: str, elements: Ids | None, beside: object) -> tuple[SolverFile, Results]:
    return _parsed(path, digest, elements.mask if elements else None)


def _parsed(path: Path, digest: str, wanted: Wanted | None) -> tuple[SolverFile, Results]:
    if not (name := reader_of(path)):
        refuse_deck(path)
        remedy = "Name a Nastran op2, f06, pch or h5 file, or a CalculiX dat file with *SECTION PRINT."
        raise InputError.at(Location(str(path)), "no solver's element forces are recognised in this file", remedy)
    reader = import_module(f"{__package__}.{name}")
    if name == "extract":
        recorded: tuple[SolverFile, Results] = reader.read_extract(path)
        return recorded
    results = reader.read(path, wanted)
    return SolverFile(path.name, results.format, digest), results
