"""A row of totals, minima or maxima is no load. It takes both its label and its numbers to prove that it is one."""

import re
from contextlib import suppress
from dataclasses import replace
from itertools import compress
from pathlib import Path
from typing import Any

import numpy as np

from boltwright.errors import Invalid, quoted
from boltwright.language.phrases import phrase
from boltwright.rows.names import line_numbers
from boltwright.rows.tables.raw import KindOf, RawTable
from boltwright.rows.tables.reports import some_lines
from boltwright.units.quantity import split_quantity

_LABEL = re.compile(
    r"(?:(?P<total>(?:grand |sub-?)?totals?|sum|(?:gesamt|zwischen)?summe|(?:ins)?gesamt|(?:gesamt)?ergebnis|[σ∑])"
    r"|(?P<greatest>(?:abs\.? )?max(?:imum|ima|imal)?|größtwert|höchstwert)"
    r"|(?P<least>min(?:imum|ima|imal)?|kleinstwert)"
    r"|(?P<mean>mean|average|avg|mittel|durchschnitt))\.?(?: ?(?:values?|werte?|abs\.?))? ?:?",
    re.IGNORECASE,
)
_STARTS = ("gr", "su", "to", "ge", "zw", "in", "er", "ab", "ma", "mi", "kl", "me", "av", "du", "hö", "Σ", "∑")
_LONGEST = 24  # characters of a label
_MOST_LABELS = 20_000
_LEFT_OUT = {
    "total": phrase("{file}: {label} in {lines} holds the sums of other rows, so it is not checked as a load."),
    "greatest": phrase("{file}: {label} in {lines} holds the maxima of other rows, so it is not checked as a load."),
    "least": phrase("{file}: {label} in {lines} holds the minima of other rows, so it is not checked as a load."),
    "mean": phrase("{file}: {label} in {lines} holds the means of other rows, so it is not checked as a load."),
}
_KEPT = phrase("{file}: {label} in {lines} is not the sum of several other rows, so it is checked as a load.")


def without_summaries(table: RawTable, kind_of: KindOf) -> RawTable:
    numeric = [column for column in table.columns if kind_of(column.name) == "number"]
    labels: dict[int, re.Match[str]] = {}
    for column in table.columns:
        labels |= _labels(column.cells) if kind_of(column.name) != "number" else {}
    if not numeric or not labels or len(labels) > _MOST_LABELS:
        return table
    values = np.array([_floats(column.cells, table.decimal_mark) for column in numeric]).T
    is_load = np.ones(len(values), bool)
    is_load[list(labels)] = False
    groups = [_Group(values.T.compress(is_load, axis=1).T)]  # each column stays in one piece, which is quick
    dropped: dict[str, list[int]] = {}
    doubtful, end = [], 0
    for row in sorted(labels):
        # A subtotal covers the rows since the last summary.
        if row > end and row - end < groups[0].count:
            groups[1:] = [_Group(values[end:row])]
        end, kind = row + 1, str(labels[row].lastgroup)
        cells = [column.cells[row] for column in numeric]
        if any(group.is_summed_up_by(values[row], cells, kind) for group in groups):
            dropped.setdefault(kind, []).append(row)
        elif kind == "total":
            doubtful.append(row)
    name, remarks = Path(table.header.file).name, list(table.remarks)
    for template, rows in [*((_LEFT_OUT[kind], rows) for kind, rows in dropped.items()), (_KEPT, doubtful)]:
        if rows:
            lines = some_lines([table.lines[row] for row in rows])
            remarks.append(phrase(template, file=name, label=quoted(labels[rows[0]][0]), lines=lines))
    kept = np.ones(len(values), bool)
    kept[[row for rows in dropped.values() for row in rows]] = False
    columns = [replace(column, cells=_taken(column.cells, kept)) for column in table.columns]
    return replace(table, columns=columns, lines=line_numbers(np.asarray(table.lines)[kept]), remarks=tuple(remarks))


class _Group:
    """What a summary of these rows would hold, for each column."""

    def __init__(self, values: Any) -> None:
        self.count = len(values)
        known = values if self.count else np.zeros((1, values.shape[1]))
        known = known if np.isfinite(known).all() else np.where(np.isfinite(known), known, 0.0)
        with np.errstate(all="ignore"):
            total, size = known.sum(0), np.abs(known)
            self.size = size.sum(0)
        farthest = known[size.argmax(0), np.arange(known.shape[1])]
        self.figures = {
            "total": [total],
            "greatest": [known.max(0), size.max(0), farthest],
            "least": [known.min(0)],
            "mean": [total / len(known)],
        }

    def is_summed_up_by(self, values: Any, cells: list[Any], kind: str) -> bool:
        filled = np.array([cell == cell and bool(_text(cell)) for cell in cells])
        # Sums are printed to about five digits, and so are their terms. Extremes are copies.
        slack = {"total": 1e-4 * self.size, "mean": 1e-4 * self.size / max(1, self.count)}.get(kind, 1e-9 * abs(values))
        if kind in ("total", "mean"):
            slack = np.maximum(slack, np.minimum([_last_digit(value) for value in values], 5e-3 * abs(values)))
        with np.errstate(all="ignore"):
            fits = any((np.abs(values - each) <= slack)[filled].all() for each in self.figures[kind])
        return bool(self.count > 1 and filled.any() and fits)


def _last_digit(value: float) -> float:
    return 10.0 ** -len(f"{value:.6f}".rstrip("0").partition(".")[2])


def _text(cell: Any) -> str:
    return (cell.decode(errors="replace") if isinstance(cell, bytes) else str(cell)).strip()


def _labels(cells: Any) -> dict[int, re.Match[str]]:
    if isinstance(cells, np.ndarray):
        if cells.dtype.kind != "S" or cells.itemsize < 2:
            return {}
        # Few ids start like a label and hold no digit, and only those are looked at.
        codes = np.ascontiguousarray(cells).view(np.uint8).reshape(len(cells), -1)
        starts = [int.from_bytes(each.encode()[:2]) | 0x2020 for each in _STARTS]
        rows = np.flatnonzero(np.isin(codes[:, 0].astype(np.uint16) << 8 | codes[:, 1] | 0x2020, starts))
        rows = rows[~((codes[rows] >= ord("0")) & (codes[rows] <= ord("9"))).any(1)]
        return {int(rows[index]): label for index, label in _labels(cells[rows].tolist()).items()}
    texts = (cell for cell in set(cells) if isinstance(cell, str | bytes) and len(cell.strip()) <= _LONGEST)
    found = {cell: match for cell in texts if (match := _LABEL.fullmatch(_text(cell)))}
    return {row: found[cell] for row, cell in enumerate(cells) if cell in found} if found else {}


def _floats(cells: Any, mark: str | None) -> Any:
    """Not a number where a cell holds none, or has another unit than the first."""
    if isinstance(cells, np.ndarray) and cells.dtype.kind == "f":
        return cells
    read: dict[Any, tuple[float, str]] = {}
    for cell in dict.fromkeys(cells):
        with suppress(Invalid):
            read[cell] = (cell, "") if isinstance(cell, float) else split_quantity(_text(cell), mark)
    unit = next((unit for _, unit in read.values()), "")
    numbers = {cell: number for cell, (number, its_unit) in read.items() if its_unit == unit}
    return np.array([numbers.get(cell, np.nan) for cell in cells])


def _taken(cells: Any, rows: Any) -> Any:
    return cells[rows] if isinstance(cells, np.ndarray) else list(compress(cells, rows.tolist()))
