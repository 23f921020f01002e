"""Remembers which case each report was written for. A report holds no path, and its folder gets no further file."""

import hashlib
import json
import os
from contextlib import suppress
from pathlib import Path

from boltwright.errors import InputError
from boltwright.files.cache import cache_folder
from boltwright.files.output import write_atomically

_ENTRIES_KEPT = 5000


def remember(report: Path, source: Path) -> None:
    with suppress(OSError, InputError):
        entry = _entry(report)
        cache_folder().mkdir(mode=0o700, parents=True, exist_ok=True)
        write_atomically(entry, json.dumps([_digest(report), os.path.realpath(source)]).encode())
        if len(entries := list(entry.parent.iterdir())) > _ENTRIES_KEPT:
            for old in sorted(entries, key=lambda each: each.stat().st_mtime)[: _ENTRIES_KEPT // 5]:
                old.unlink()


def source_of(report: Path) -> Path | None:
    """None if it was written elsewhere, or has changed since."""
    with suppress(OSError, ValueError, TypeError):
        digest, source = json.loads(_entry(report).read_bytes())
        return Path(source) if digest == _digest(report) else None
    return None


def _entry(report: Path) -> Path:
    return cache_folder() / "written" / hashlib.sha256(os.fsencode(os.path.realpath(report))).hexdigest()[:40]


def _digest(report: Path) -> str:
    return hashlib.sha256(report.read_bytes()).hexdigest()
