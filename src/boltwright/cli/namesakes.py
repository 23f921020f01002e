"""Two cases of one name have reports of one name. The earlier one is kept under another, and the user is told."""

import json
import os
import sys
from collections.abc import Iterator
from contextlib import suppress
from itertools import chain, count
from pathlib import Path

from boltwright.cli.console import say
from boltwright.files.output import write_atomically
from boltwright.files.text import MEGABYTE, read_bytes
from boltwright.files.written import remember, source_of


def make_way(report: Path, content: bytes, source: Path) -> None:
    if not os.path.isfile(report):  # noqa: PTH113 - unlike Path.is_file, it takes a name that is too long
        return
    earlier = source_of(report)
    if earlier is None and report.suffix == ".json":
        old, new = _title(read_bytes(report, 2000 * MEGABYTE)), _title(content)
        if old and new and old != new:
            say(f"Note: {report} was of '{old}', and is replaced by that of '{new}'.\n", sys.stderr)
    if earlier is None or str(earlier) == os.path.realpath(source):
        return
    kept = next(
        each for each in _spare_names(report, earlier) if not os.path.lexists(each) or source_of(each) == earlier
    )
    write_atomically(kept, read_bytes(report, 2000 * MEGABYTE))
    remember(kept, earlier)
    shown = earlier.relative_to(Path.cwd()) if earlier.is_relative_to(Path.cwd()) else earlier
    say(f"Warning: {report} was written for another case of this name, {shown}. It is kept as {kept}.\n", sys.stderr)


def _spare_names(report: Path, earlier: Path) -> Iterator[Path]:
    for number in chain([""], (f"-{each}" for each in count(2))):
        yield report.with_name(f"{report.stem}.{earlier.parent.name[:40] or 'earlier'}{number}{report.suffix}")


def _title(content: bytes) -> str:
    with suppress(ValueError, LookupError, TypeError, RecursionError):
        return str(json.loads(content)["title"])
    return ""
