"""Reads a table from a text file or a workbook."""

from dataclasses import replace
from pathlib import Path

from boltwright.errors import InputError, Invalid
from boltwright.files.text import MAX_ROWS, checked_line_count, decode, read_bytes
from boltwright.language.misread import encoding_notes
from boltwright.rows.tables.delimited import decimal_mark
from boltwright.rows.tables.raw import HEADER_WITHIN, MAX_TABLE_BYTES, KindOf, RawTable
from boltwright.rows.tables.summaries import without_summaries
from boltwright.rows.tables.text import from_text


def is_workbook(path: Path, content: bytes) -> bool:
    return content.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0")) or path.suffix.lower() in (".xlsx", ".xlsm")


def read_table(path: Path, kind_of: KindOf, sheet: str = "", mark: str | None = None) -> RawTable:
    content = read_bytes(path, MAX_TABLE_BYTES)
    if is_workbook(path, content):
        from boltwright.rows.tables.sheets import from_workbook

        table, separator = from_workbook(path, content, kind_of, sheet), ""
    else:
        line_count = checked_line_count(content, str(path), MAX_ROWS, HEADER_WITHIN)
        table, separator = from_text(str(path), decode(content, str(path)), line_count, kind_of, mark)
        table = replace(table, remarks=(*encoding_notes(path.name, content), *table.remarks))
    if not len(table.lines):
        raise InputError.at(table.header, "the table has no rows below its header")
    if table.decimal_mark:
        return without_summaries(table, kind_of)
    listed = [each.cells for each in table.columns if kind_of(each.name) == "number" and isinstance(each.cells, list)]
    numbers = "\n".join(cell for cells in listed for cell in cells if isinstance(cell, str))
    try:
        return without_summaries(replace(table, decimal_mark=mark or decimal_mark(numbers, separator)), kind_of)
    except Invalid as error:
        raise InputError.at(table.header, error.cause, error.remedy) from None
