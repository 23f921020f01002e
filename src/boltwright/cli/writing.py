"""Writes a command's files. One that cannot be made does not hold up the others."""

from collections.abc import Callable, Mapping, Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from boltwright.cli.console import say
from boltwright.errors import Location, Problems
from boltwright.files.output import write_atomically

if TYPE_CHECKING:
    from boltwright.report.printing.document import Document


def write_outputs(makers: Mapping[Path, Callable[[], bytes]], inputs: Sequence[Path] = (), quiet: bool = False) -> None:
    """The first of `inputs` is the case that they are of."""
    from boltwright.cli.namesakes import make_way
    from boltwright.files.written import remember

    problems = Problems()
    for path, make in makers.items():
        with problems.at(Location(str(path))):
            content = make()
            if inputs:
                make_way(path, content, inputs[0])
            write_atomically(path, content, inputs)
            if inputs:
                remember(path, inputs[0])
            say("" if quiet else f"Wrote {path}\n")
    problems.raise_if_any()


def write_document(stem: Path, document: "Document", data: bytes, inputs: Sequence[Path], quiet: bool) -> None:
    from boltwright.report.printing.render import rendered

    makers: dict[str, Callable[[], bytes]] = {
        "html": lambda: rendered(document, "html"),
        "pdf": lambda: rendered(document, "pdf"),
        "json": lambda: data,
    }
    write_outputs({Path(f"{stem}.{suffix}"): make for suffix, make in makers.items()}, inputs, quiet)
