"""Which elements and subcases of one solver's file no joint takes, and which several do."""

from collections.abc import Iterable, Iterator, Mapping, Sequence

from boltwright.case.model import NamedFile
from boltwright.language.phrases import counted
from boltwright.project.model import Exclusion, Joint
from boltwright.project.parts import Part, in_brief, mark_of
from boltwright.rows.solvers.holdings import Holdings
from boltwright.rows.solvers.ids import as_ranges, from_ranges

Takers = Sequence[tuple[Joint, NamedFile]]


def untaken_in_results(file: str, held: Holdings, takers: Takers, exclusions: Sequence[Exclusion]) -> Iterator[Part]:
    taken: dict[str, set[str]] = {}  # the elements of each subcase
    joints_of: dict[str, dict[str, None]] = {}
    for joint, named in takers:
        for table in (table for extract in named.extracts for table in extract.tables):
            elements = set(map(str, table.elements.tolist()))
            name = table.subcase.name if table.subcase.name in held["subcases"] else str(table.subcase.number)
            taken.setdefault(name, set()).update(elements)
            for element in elements:
                joints_of.setdefault(element, {})[joint.name] = None
    for kind, ranges in held["kinds"].items():
        left = (each for each in from_ranges(ranges) if each not in joints_of)
        for reason, names in _by_reason(left, {name: each.reason for each in exclusions for name in each.elements}):
            yield Part(file, "elements", len(names), tuple(as_ranges(names)), reason=reason, under=kind)

    unchecked: dict[str, list[str]] = {}  # the subcases of each element that others are checked in, or none is
    untouched = [name for name in held["subcases"] if name not in taken and name.partition("@")[0] not in taken]
    for name in (each for each in held["subcases"] if each not in untouched):
        done = taken.get(name) or taken[name.partition("@")[0]]
        for element in (each for each in from_ranges(held["subcases"][name]) if each in joints_of and each not in done):
            unchecked.setdefault(element, []).append(name)
    alike: dict[tuple[str, ...], list[str]] = {}
    for element, subcases in unchecked.items():
        alike.setdefault(tuple(subcases), []).append(element)
    reasons = {name: each.reason for each in exclusions for name in each.subcases}
    for skipped, members in [(tuple(untouched), []), *alike.items()]:
        joints = tuple(dict.fromkeys(name for element in members for name in joints_of[element]))
        under = f"element{'s' * (len(members) > 1)} {in_brief(as_ranges(members))}" if members else ""
        for reason, names in _by_reason(skipped, reasons):
            mark = mark_of([*names, *(f"/{element}" for element in members)])
            yield Part(file, "subcases", len(names), tuple(as_ranges(names)), joints, reason, under, mark=mark)


def twice_in_results(file: str, takers: Takers) -> Iterator[Part]:
    """Only rows count, so two joints may share the step that holds the preload."""
    joints_of: dict[tuple[str, str], dict[str, None]] = {}
    for joint, named in takers:
        origins = joint.case.rows and joint.case.rows.origins
        if origins and named.solver_file and origins.file.sha256 == named.solver_file.sha256:
            for subcase, element in zip(origins.subcases, origins.elements, strict=True):
                joints_of.setdefault((subcase.name, element), {})[joint.name] = None
    shared: dict[tuple[str, ...], list[tuple[str, str]]] = {}
    for row, joints in joints_of.items():
        if len(joints) > 1:
            shared.setdefault(tuple(joints), []).append(row)
    for names, rows in shared.items():
        subcases, elements = map(set, zip(*rows, strict=True))
        under = counted("subcase {names}", "subcases {names}", len(subcases), names=in_brief(as_ranges(subcases)))
        mark = mark_of(map("/".join, rows))
        yield Part(file, "elements", len(elements), tuple(as_ranges(elements)), names, under=under, mark=mark)


def _by_reason(names: Iterable[str], reasons: Mapping[str, str]) -> Iterable[tuple[str, list[str]]]:
    groups: dict[str, list[str]] = {}
    for name in names:
        groups.setdefault(reasons.get(name.upper()) or reasons.get(name.partition("@")[0], ""), []).append(name)
    return groups.items()
