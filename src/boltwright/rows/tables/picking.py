"""Picks one joint's rows from a shared table, and joins the parts of a compound id."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from difflib import get_close_matches
from functools import reduce
from pathlib import Path
from typing import Any

import numpy as np

from boltwright.errors import InputError, quoted, suggest
from boltwright.files.yaml_nodes import Text
from boltwright.language.phrases import phrase
from boltwright.rows.names import distinct, line_numbers
from boltwright.rows.solvers.ids import first_few
from boltwright.rows.tables.cells import each_cell, text_of
from boltwright.rows.tables.raw import RawColumn, RawTable


def picked(table: RawTable, where: Mapping[int, Sequence[Text]]) -> RawTable:
    """The rows in which each of these columns has one of its values."""
    if not where:
        return table
    found = {index: _has_one_of(table, table.columns[index], values) for index, values in where.items()}
    kept = reduce(np.logical_and, (mask for mask, _ in found.values()))
    rows = np.flatnonzero(kept)
    if not rows.size:
        raise InputError.at(next(iter(where.values()))[0].location, "no row meets all of 'where' at once")
    if rows.size == kept.size:
        return table
    left = "; ".join(f"{table.columns[index].name} {first_few(rest)}" for index, (_, rest) in found.items() if rest)
    remark = phrase(
        "{file}: {count} of {total} rows are taken. Left out: {left}.",
        file=Path(table.header.file).name,
        count=rows.size,
        total=kept.size,
        left=left,
    )
    columns = [replace(column, cells=_taken(column.cells, rows)) for column in table.columns]
    return replace(
        table, columns=columns, lines=line_numbers(np.asarray(table.lines)[rows]), remarks=(*table.remarks, remark)
    )


def _has_one_of(table: RawTable, column: RawColumn, values: Sequence[Text]) -> tuple[Any, list[str]]:
    """Those rows, and the other values, among which a misspelt one comes first.

    An empty cell is an error: under a merged one, its row might be this joint's.
    """
    if _is_packed(column):
        texts, places = distinct(column.cells)
    else:
        texts, places = each_cell(table, column, text_of), np.arange(len(table.lines))
    keys = {text: value_key(text) for text in dict.fromkeys(texts)}
    for value in values:
        if value_key(value) not in keys.values():
            remedy = suggest(value, sorted(keys)[:1000], "'boltwright inspect' lists what the file holds.")
            raise InputError.at(value.location, f"where: no row has {quoted(value)} under {column.name}", remedy)
    wanted = set(map(value_key, values))
    matching = {text for text, key in keys.items() if key in wanted}
    others = [text for text in keys if text not in matching]
    near = [each for value in values[:20] for each in get_close_matches(str(value), others[:1000])]
    return np.fromiter(map(matching.__contains__, texts), bool, len(texts))[places], list(dict.fromkeys(near + others))


def _is_packed(column: RawColumn) -> bool:
    """A long column of texts, none of them empty."""
    return isinstance(column.cells, np.ndarray) and column.cells.dtype.kind == "S" and bool((column.cells != b"").all())


def value_key(text: str) -> str:
    """The same for `Cover` and `cover`, and for `2` and `2.0`; but 1.1 and 1.10 may be two joints."""
    whole, point, zeros = text.strip().partition(".")
    return whole if point and whole.isdigit() and not zeros.strip("0") else " ".join(text.split()).casefold()


def _taken(cells: Any, rows: Any) -> Any:
    return [cells[row] for row in rows.tolist()] if isinstance(cells, list) else cells[rows]


def compound(table: RawTable, parts: Sequence[RawColumn]) -> RawColumn:
    if len(parts) == 1:
        return parts[0]
    name = "/".join(part.name for part in parts)
    if all(map(_is_packed, parts)):
        packed = (part.cells for part in parts)
        return RawColumn(
            name, "", reduce(lambda start, rest: np.strings.add(np.strings.add(start, b"/"), rest), packed)
        )
    texts = [each_cell(table, part, text_of) for part in parts]
    return RawColumn(name, "", list(map("/".join, zip(*texts, strict=True))))
