"""What op2 and h5 have in common: Nastran's columns of forces, gathered piece by piece into tables."""

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from boltwright.errors import Invalid
from boltwright.frozen import frozen
from boltwright.rows.solvers.model import MAX_FORCES, ForceTable, Kind, Results, Subcase, Wanted
from boltwright.rows.solvers.remarks import SEVERAL_RESULTS

MAX_TABLES = 100_000
STATIC, NONLINEAR = 1, 10
_ANALYSES = {
    2: "modal",
    3: "differential stiffness",
    4: "differential stiffness",
    5: "frequency response",
    6: "transient",
    7: "buckling",
    8: "buckling",
    9: "complex",
}


def other_analysis(code: int) -> str:
    """What Nastran's analysis code stands for; nothing if it is static."""
    return "" if code in (STATIC, NONLINEAR) else _ANALYSES.get(code, f"analysis code {code}")


@frozen
class Layout:
    """Where the values stand among those that follow an element's id."""

    kind: Kind
    width: int
    lines: tuple[tuple[int, ...], ...]  # for each end or station, the places of FX to MZ
    stations: tuple[int, ...] = ()  # their places; without them the lines are end A and end B


# Plane 1 is x-y, so its shear is FY and its moment MZ. Signs stay as Nastran gives them.
BUSH = Layout("CBUSH", 6, ((0, 1, 2, 3, 4, 5),))
FAST = Layout("CFAST", 6, BUSH.lines)
BAR = Layout("CBAR", 8, ((6, 4, 5, 7, 1, 0), (6, 4, 5, 7, 3, 2)))
BAR_STATION = Layout("CBAR", 7, ((5, 3, 4, 6, 2, 1),), (0,))
BEAM = Layout(
    "CBEAM", 99, tuple(tuple(9 * slot + at for at in (6, 4, 5, 7, 3, 2)) for slot in range(11)), tuple(range(1, 99, 9))
)


class _Piece(NamedTuple):
    source: int
    elements: NDArray[np.int64]
    stations: NDArray[np.float64]
    forces: NDArray[np.float64]


class Gathering:
    def __init__(self, wanted: Wanted | None) -> None:
        self.remarks: dict[str, None] = {}
        self._wanted = wanted
        self._pieces: dict[tuple[int, float | None, Layout], list[_Piece]] = {}
        self._labels: dict[int, str] = {}
        self._not_static: dict[tuple[int, str], Subcase] = {}
        self._lines = 0
        self._piece_count = 0

    def subcases(self) -> list[int]:
        return list(self._labels)

    def add_not_static(self, subcase: Subcase, what: str) -> None:
        self._not_static.setdefault((subcase.number, what), subcase)
        self._check_count()

    def add(
        self, layout: Layout, subcase: Subcase, step: float | None, source: int, ids: NDArray[Any], values: NDArray[Any]
    ) -> None:
        """`values` has a row for each id. Pieces of one `source` are parts of one table in the file."""
        if step is not None and not math.isfinite(step):
            raise Invalid(f"the file is damaged: subcase {subcase.number} has the load step {step}", "Repeat the run.")
        if len(ids) and ids.min() < 1:
            cause = f"the file is damaged: a {layout.kind} of subcase {subcase.number} has the id {ids.min()}"
            raise Invalid(cause, "Copy the file again, or repeat the run.")
        self._labels[subcase.number] = self._labels.get(subcase.number) or subcase.label
        pieces = self._pieces.setdefault((subcase.number, step, layout), [])
        self._check_count()
        ids = ids.astype(np.int64)
        if self._wanted is not None and len(ids):
            keep = self._wanted(ids)
            ids, values = ids[keep], values[keep]
        if not len(ids):
            return
        piece = _Piece(source, *_lines_of(layout, ids, values))
        sound = np.isfinite(piece.forces).all(axis=1) & np.isfinite(piece.stations)
        if not sound.all():
            raise Invalid(
                f"a force in {layout.kind} {piece.elements[~sound][0]}, subcase {subcase.number}, is NaN or infinite",
                "The run has failed or the file is damaged. Look for messages in the f06.",
            )
        self._lines += len(piece.elements)
        self._piece_count += 1
        if self._lines > MAX_FORCES:
            raise Invalid(
                f"the file has more than the limit of {MAX_FORCES:,} lines of forces",
                "Name fewer elements, or have Nastran write the forces of the fasteners alone, with a SET.",
            )
        pieces.append(piece)

    def results(self, format: str) -> Results:
        steps: dict[int, set[float | None]] = defaultdict(set)
        for number, step, _ in self._pieces:
            steps[number].add(step)
        names = {number: _step_names(each) for number, each in steps.items()}
        found = {key: self._repeats(pieces) for key, pieces in self._pieces.items()}
        repeated = {key[:2] for key, repeats in found.items() if len(repeats) > 1}
        tables = []
        for (number, step, layout), repeats in found.items():
            for count, columns in enumerate(repeats, 1):
                name = names[number][step]
                if (number, step) in repeated:
                    name = f"{name}-{count}" if name else str(count)
                tables.append(ForceTable(layout.kind, Subcase(number, self._labels[number], name), *columns))
        if repeated:
            self.remarks[SEVERAL_RESULTS.format(subcases=listed(sorted({number for number, _ in repeated})))] = None
        not_static = [(subcase, what) for (_, what), subcase in self._not_static.items()]
        return Results(format, tables, not_static, list(self.remarks), bool(repeated))

    def _check_count(self) -> None:
        if max(len(self._pieces) + len(self._not_static), self._piece_count // 3) > MAX_TABLES:
            raise Invalid(
                f"the file has more than the limit of {MAX_TABLES:,} tables of forces",
                "Have Nastran write fewer subcases or steps.",
            )

    @staticmethod
    def _repeats(pieces: list[_Piece]) -> list[tuple[NDArray[Any], ...]]:
        """One table, unless an element comes again in another source with other forces."""
        sources, lengths = [piece.source for piece in pieces], [len(piece.elements) for piece in pieces]
        columns = _joined(pieces)
        if len(set(sources)) < 2:
            return [columns]
        repeats = [tuple(column[at] for column in columns) for at in _rounds(columns[0], np.repeat(sources, lengths))]
        if all(all(map(np.array_equal, repeats[0], other)) for other in repeats[1:]):
            return repeats[:1]
        return repeats


def listed(numbers: Sequence[int]) -> str:
    shown = numbers if len(numbers) <= 12 else [*numbers[:6], "...", *numbers[-3:]]
    return ", ".join(map(str, shown))


def _lines_of(layout: Layout, ids: NDArray[Any], values: NDArray[Any]) -> tuple[NDArray[Any], ...]:
    with np.errstate(invalid="ignore"):  # a signalling NaN warns when it is widened
        forces = values[:, layout.lines].astype(np.float64)
        if layout.stations:
            stations = values[:, layout.stations].astype(np.float64)
        else:
            stations = np.tile(np.arange(len(layout.lines), dtype=np.float64), (len(ids), 1))
    used = (stations != 0) | (forces != 0).any(axis=2)  # a beam's unused slots are all zero
    used[:, 0] = True
    return np.repeat(ids, used.sum(axis=1)), stations[used], forces[used]


def _joined(pieces: list[_Piece]) -> tuple[NDArray[Any], ...]:
    """Empties the list as it goes, so that the forces are never held twice."""
    end = sum(len(piece.elements) for piece in pieces)
    columns = (np.empty(end, np.int64), np.empty(end), np.empty((end, 6)))
    while pieces:
        piece = pieces.pop()
        start = end - len(piece.elements)
        for column, part in zip(columns, piece[1:], strict=True):
            column[start:end] = part
        end = start
    return columns


def _rounds(elements: NDArray[Any], sources: NDArray[Any]) -> Iterator[NDArray[Any] | slice]:
    """The lines from each element's first source, then those from its second, and so on."""
    order = np.argsort(elements, kind="stable")
    new_element = np.diff(elements[order], prepend=0) != 0
    changes = np.cumsum(~new_element & (np.diff(sources[order], prepend=0) != 0))
    if not changes[-1]:
        yield slice(None)
        return
    rank = np.empty_like(changes)
    rank[order] = changes - np.maximum.accumulate(np.where(new_element, changes, 0))
    yield from np.split(np.argsort(rank, kind="stable"), np.cumsum(np.bincount(rank))[:-1])


def _step_names(steps: set[float | None]) -> dict[float | None, str]:
    """With as few digits as tell the steps apart."""
    if len(steps) == 1:
        return dict.fromkeys(steps, "")
    for digits in range(6, 18):
        names = {step: "linear" if step is None else f"{step:.{digits}g}" for step in steps}
        if len(set(names.values())) == len(steps):
            break
    return names


def label_of(number: int, label: str, subtitle: str) -> str:
    """The user's name for a subcase. Nastran writes SUBCASE n and SUPERELEMENT n at the right end of these lines."""
    for line in (label, subtitle):
        text = " ".join("".join(each if each.isprintable() else " " for each in line[:96]).split())
        if text := text.removesuffix(f"SUBCASE {number}").removesuffix(f"SUBCASE={number}").strip():
            return text
    return ""
