"""Which rows of a table in a file a case takes, kept so that a project can tell which no joint does."""

from collections.abc import Sequence

from boltwright.frozen import frozen
from boltwright.rows.tables.raw import RawColumn


@frozen
class Share:
    sheet: str
    other_sheets: tuple[str, ...]  # that may hold loads
    lines: Sequence[int]  # of the whole table
    taken: Sequence[int]
    picked_by: tuple[RawColumn, ...]  # these two are of the whole table
    ids: tuple[RawColumn, ...]
    columns: frozenset[str]  # the headings of those that set an input
