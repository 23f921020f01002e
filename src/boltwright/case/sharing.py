"""Cases that are read one after the other share one reading of a large solver's file."""

from collections.abc import Iterable, Sequence
from contextlib import AbstractContextManager, suppress
from pathlib import Path

from boltwright.case.folder import CaseFolder
from boltwright.case.read import with_inherited
from boltwright.errors import InputError, Invalid
from boltwright.files.yaml_nodes import Fields
from boltwright.rows.solvers.files import sharing
from boltwright.rows.solvers.ids import Ids, read_ids


def read_together(paths: Sequence[Path], allow_outside: bool) -> AbstractContextManager[None]:
    """The cases are looked into only if a large file turns up. One that this misjudges reads the file for itself."""
    return sharing(lambda: Ids(tuple({name: 0 for path in paths for name in _elements(path, allow_outside)})))


def _elements(path: Path, allow_outside: bool) -> Iterable[str]:
    with suppress(InputError, Invalid):  # reading the case will tell
        folder = CaseFolder(path, allow_outside)
        loads = with_inherited(folder, folder.document())[0].get("loads")
        if isinstance(loads, Fields) and "elements" in loads:
            return read_ids(loads["elements"]).names
    return ()
