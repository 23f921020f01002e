"""A disk cache for what is slow to build. Losing or damaging it only costs time."""

import hashlib
import os
import pickle
import sys
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from dataclasses import field
from functools import cache, lru_cache
from pathlib import Path
from typing import TypeVar, cast

from boltwright.errors import InputError
from boltwright.files.output import write_atomically
from boltwright.frozen import frozen

T = TypeVar("T")
_DIGEST_SIZE = 32
_ENTRIES_KEPT = 500


def cached(key: Iterable[str | bytes], build: Callable[[], T]) -> T:
    """The result of `build`, which must depend on nothing but `key` and the product's own code, and never change."""
    digest = hashlib.sha256(_code_stamp())
    for part in key:
        digest.update(hashlib.sha256(part if isinstance(part, bytes) else part.encode(errors="replace")).digest())
    return cast(
        T, _recent(_Entry(_folder(os.environ.get("BOLTWRIGHT_CACHE")) / f"{digest.hexdigest()[:40]}.entry", build))
    )


def cache_folder() -> Path:
    return _folder(os.environ.get("BOLTWRIGHT_CACHE"))


@frozen
class _Entry:
    path: Path
    build: Callable[[], object] = field(compare=False)


@lru_cache(maxsize=128)
def _recent(entry: _Entry) -> object:
    with suppress(Exception):
        stored = entry.path.read_bytes()
        if hashlib.sha256(stored[_DIGEST_SIZE:]).digest() == stored[:_DIGEST_SIZE]:
            with suppress(OSError):
                os.utime(entry.path)  # the oldest entries are dropped, and one in use is not to be among them
            return pickle.loads(stored[_DIGEST_SIZE:])
    result = entry.build()
    with suppress(OSError, InputError, RecursionError):
        payload, folder = pickle.dumps(result), entry.path.parent
        folder.mkdir(mode=0o700, parents=True, exist_ok=True)
        write_atomically(entry.path, hashlib.sha256(payload).digest() + payload)
        for old in sorted(folder.glob("*.entry"), key=lambda each: each.stat().st_mtime)[:-_ENTRIES_KEPT]:
            old.unlink()
    return result


@cache
def _folder(chosen: str | None) -> Path:
    if chosen:
        return Path(chosen)
    from platformdirs import user_cache_path

    return user_cache_path("boltwright", appauthor=False)


@cache
def _code_stamp() -> bytes:
    def stamps(folder: str | Path) -> Iterator[tuple[str, int, int]]:
        for entry in os.scandir(folder):
            if entry.name.endswith(".py"):
                yield entry.path, entry.stat().st_mtime_ns, entry.stat().st_size
            elif entry.name != "__pycache__" and entry.is_dir():
                yield from stamps(entry.path)

    return repr([sys.version, *sorted(stamps(Path(__file__).parents[1]))]).encode()
