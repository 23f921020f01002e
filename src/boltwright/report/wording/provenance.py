"""Where a value comes from, and whether that source is confirmed."""

import numpy as np

from boltwright.engine.lookup import matching_rows
from boltwright.engine.values import Value
from boltwright.frozen import frozen
from boltwright.report.wording.readings import Readings
from boltwright.rulebook.tables import Table


@frozen
class Provenance:
    source: str = ""
    unconfirmed: str = ""
    table: Table | None = None  # set where the value is from the table's own rows
    base: str = ""  # the file that a case inherits it from


def provenance(value: Value, readings: Readings) -> Provenance:
    if value.given:
        designation = value.given.implied_by and "From the designation"
        stated = "; ".join(filter(None, (value.given.source, value.given.column)))
        base = readings.scope.case.bases.get(value.given.location.file, "")
        return Provenance(stated if value.given.source else designation or stated, base=base)
    branch = value.branch(readings.row)
    if branch is None:
        return Provenance()
    if branch.lookup is None:
        return Provenance(branch.reference, branch.unconfirmed)
    table = readings.scope.case.procedure.tables[branch.lookup.table]
    keys = {name: np.float64(readings.result(key, value.item)) for name, key in branch.lookup.keys.items()}
    rows = list(matching_rows(table, keys))
    doubted = any(branch.lookup.column in row.unconfirmed for row in rows)
    own_sources = "; ".join(dict.fromkeys(row.source for row in rows if row.source))
    unconfirmed = "No two sources confirm this table value." if doubted else branch.unconfirmed
    base = next((name for row, name in readings.scope.case.inherited_rows if row in rows), "")
    return Provenance(own_sources or table.title, unconfirmed, None if own_sources else table, base)
