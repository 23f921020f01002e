"""Where a value comes from, and whether that source is confirmed. The texts are phrases, to be passed to `said`."""

import numpy as np

from boltwright.engine.lookup import matching_rows
from boltwright.engine.values import Value
from boltwright.frozen import frozen
from boltwright.language.phrases import joined, phrase, worded
from boltwright.report.wording.readings import Readings
from boltwright.rulebook.tables import Table


@frozen
class Provenance:
    source: str = ""
    unconfirmed: str = ""
    table: Table | None = None  # set where the value is from the table's own rows
    base: str = ""  # the file that a case inherits it from
    reference: str = ""  # of a value from a table's own rows: the standard, where the rules name one

    @property
    def cited(self) -> str:
        """What stands beside its equation."""
        return self.reference or self.source


def provenance(value: Value, readings: Readings) -> Provenance:
    if given := value.given:
        stated = [each for each in (given.source, given.column) if each]
        source = phrase("From the designation") if given.implied_by and not given.source else joined("; ", stated)
        return Provenance(source, base=readings.scope.case.bases.get(given.location.file, ""))
    branch = value.branch(readings.row)
    if branch is None:
        return Provenance()
    if branch.lookup is None:
        return Provenance(worded(branch.reference), worded(branch.unconfirmed))
    table = readings.scope.case.procedure.tables[branch.lookup.table]
    keys = {name: np.float64(readings.result(key, value.item)) for name, key in branch.lookup.keys.items()}
    rows = list(matching_rows(table, keys))
    doubted = any(branch.lookup.column in row.unconfirmed for row in rows)
    unconfirmed = phrase("No two sources confirm this table value.") if doubted else worded(branch.unconfirmed)
    base = next((name for row, name in readings.scope.case.inherited_rows if row in rows), "")
    if own := dict.fromkeys(row.source if row.is_own else worded(row.source) for row in rows if row.source):
        return Provenance(joined("; ", own), unconfirmed, None, base)
    return Provenance(worded(table.title), unconfirmed, table, base, worded(branch.reference or table.reference))
