"""A file may hold several reports with the same headings, one after the other. All are read, and kept apart."""

from bisect import bisect_right
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from boltwright.errors import InputError, quoted
from boltwright.language.composing import enumerated
from boltwright.language.phrases import counted, phrase
from boltwright.rows.tables.raw import KindOf, RawColumn, RawTable

REPORT = "Report"
_MOST_NAMED = 6


def some_lines(numbers: Sequence[int]) -> str:
    """As in 'lines 4, 5 and 9'."""
    named = [str(number) for number in numbers[:_MOST_NAMED]]
    named += [phrase("{count} more", count=len(numbers) - _MOST_NAMED)] * (len(numbers) > _MOST_NAMED)
    return counted("line {numbers}", "lines {numbers}", len(numbers), numbers=enumerated(named))


def with_reports(table: RawTable, headings: Sequence[tuple[int, bool]], kind_of: KindOf) -> RawTable:
    """`headings` are the lines that repeat the header, each with whether it is known to start a report."""
    starts = _starts(table, headings, kind_of)
    reports = [str(bisect_right(starts, line)) for line in table.lines] if len(starts) > 1 else None
    if kind_of(REPORT) and all(column.name.lower() != REPORT.lower() for column in table.columns):
        table = replace(table, columns=[*table.columns, RawColumn(REPORT, "", reports or ["1"] * len(table.lines))])
    if reports is None:
        return table
    keys = [column for column in table.columns if kind_of(column.name) == "text"]
    first_rows: dict[tuple[str, ...], int] = {}
    for row, key in enumerate(zip(*(column.cells for column in keys), strict=True)):
        if reports[first := first_rows.setdefault(key, row)] != reports[row] and keys[0] is table.columns[0]:
            cause = f"the file holds {len(starts)} reports, and {quoted(key[0])} is in line {table.lines[first]} too"
            remedy = f"Write 'id: [{REPORT}, {keys[0].name}]' under 'columns', or 'where: {{{REPORT}: 1}}' to take one."
            raise InputError.at(table.location(row), cause, remedy)
    remark = phrase(
        "{file} holds {count} reports, with headings in {lines}.",
        file=Path(table.header.file).name,
        count=len(starts),
        lines=some_lines(starts),
    )
    return replace(table, remarks=(*table.remarks, remark))


def _starts(table: RawTable, headings: Sequence[tuple[int, bool]], kind_of: KindOf) -> list[int]:
    """A page that begins with the same id as its report begins another report."""
    starts, ids = [table.header.line or 0], table.columns[0]
    for line, is_new in headings:
        first, row = bisect_right(table.lines, starts[-1]), bisect_right(table.lines, line)
        has_ids = kind_of(ids.name) != "number" and first < row < len(table.lines)
        if is_new or (has_ids and ids.cells[row] == ids.cells[first]):
            starts.append(line)
    return starts
