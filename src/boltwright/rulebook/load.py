"""Loads a procedure, from the cache where its files have not changed."""

import hashlib
from collections.abc import Sequence
from functools import cache
from pathlib import Path

from boltwright.files.cache import cached
from boltwright.frozen import remembered
from boltwright.resources import RULES
from boltwright.rulebook.model import Procedure
from boltwright.rulebook.sources import Source, gather


def load_folder(folder: Path, confined_to: Path | None = None) -> Procedure:
    if folder.parent == RULES:
        return _built_in(folder)
    return load_sources(folder.resolve().name, gather(folder, confined_to))


@cache
def _built_in(folder: Path) -> Procedure:
    """Like the code, these are read once in a process."""
    return load_sources(folder.name, gather(folder))


def load_sources(name: str, sources: list[Source]) -> Procedure:
    def build_it() -> Procedure:
        from boltwright.rulebook.build import build

        return build(name, sources)

    return cached(["procedure", name, *cache_key(sources)], build_it)


def cache_key(sources: Sequence[Source]) -> list[str | bytes]:
    return [_digest(source) for source in sources]


@remembered
def _digest(source: Source) -> bytes:
    place = repr((str(source.path), source.role, source.step)).encode()
    return hashlib.sha256(place).digest() + hashlib.sha256(source.content).digest()
