"""Tells of a cell such as 12.500 whose mark is read as a decimal mark, but may have been meant for thousands."""

import re
from pathlib import Path

from boltwright.errors import Invalid
from boltwright.language.composing import sentences
from boltwright.language.phrases import phrase
from boltwright.rows.tables.delimited import decimal_mark
from boltwright.rows.tables.raw import KindOf, RawTable

_LIKE_THOUSANDS = r"(?m)^\s*([-+−]?[1-9][0-9]{{0,2}}[{mark}][0-9]{{3}})(?![0-9.,eE]) *(.*)$"
_OTHER_DECIMALS = r"[{mark}](?:[0-9]{{1,2}}|[0-9]{{4,}})(?![0-9])|(?<![0-9])(?:0|[0-9]{{4,}})[{mark}][0-9]|[0-9][eE]"
_WHOLE = re.compile(r"(?m)^\s*[-+−]?[1-9][0-9]{0,2}(?![0-9.,])")
# Three decimals are usual in 14.701 kN, but not in a small unit of load, nor with a zero at the end.
_SMALL_UNIT = re.compile(r"$|N|daN|kgf|kp\b|MPa|lb|psi|in.*lb|ft.*lb")
_READ_AS_DECIMAL = {
    ".": phrase("{file}, column {column}: the point in {number} is read as a decimal point, not as thousands."),
    ",": phrase("{file}, column {column}: the comma in {number} is read as a decimal comma, not as thousands."),
}


def thousands_remarks(table: RawTable, separator: str, kind_of: KindOf) -> tuple[str, ...]:
    columns = [each for each in table.columns if kind_of(each.name) == "number" and isinstance(each.cells, list)]
    texts = ["\n".join(map(str, column.cells)) for column in columns]
    try:
        mark = decimal_mark("\n".join(texts), separator)
    except Invalid:
        return ()
    settled = [bool(re.search(_OTHER_DECIMALS.format(mark=mark), text)) for text in texts]
    for column, text, is_settled in zip(columns, texts, settled, strict=True):
        if is_settled or (any(settled) and not _WHOLE.search(text)):
            continue
        for match in re.finditer(_LIKE_THOUSANDS.format(mark=mark), text):
            unit = match[2].strip() or column.unit
            if match[1].endswith("0") or _SMALL_UNIT.match(unit):
                file, cell = Path(table.header.file).name, f"{match[1]} {unit}".strip()
                return (
                    sentences(
                        phrase(_READ_AS_DECIMAL[mark], file=file, column=column.name, number=cell),
                        phrase("Say which it is with 'decimal' beside 'file'."),
                    ),
                )
    return ()
