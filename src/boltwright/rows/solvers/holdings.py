"""The elements and static subcases of a solver's file, without its forces."""

from pathlib import Path
from typing import TypedDict

from boltwright.errors import InputError
from boltwright.rows.solvers.files import is_large, read_results, without_forces
from boltwright.rows.solvers.ids import as_ranges
from boltwright.rows.solvers.selection import elements_by_kind


class Holdings(TypedDict):
    """Plain data, with runs of ids as ranges."""

    kinds: dict[str, list[str]]  # the elements of each; "" where the kind is not known
    subcases: dict[str, list[str]]  # the elements that have forces in each


def holdings(path: Path) -> Holdings:
    try:
        results = None if is_large(path) else read_results(path)[1]
    except InputError:  # the fault lies in forces that no case has asked for
        results = None
    if results is None:
        _, bare, elements = without_forces(path)
        every = as_ranges(elements)
        return {"kinds": {"": every}, "subcases": {table.subcase.name: every for table in bare.tables}}
    held: dict[str, set[object]] = {}
    for table in results.tables:
        held.setdefault(table.subcase.name, set()).update(table.elements.tolist())
    return {
        "kinds": {kind: as_ranges(names) for kind, names in elements_by_kind(results).items()},
        "subcases": {name: as_ranges(names) for name, names in held.items()},
    }
