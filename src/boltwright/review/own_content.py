"""What the user wrote, as against what the built-in rules bring."""

import numpy as np

from boltwright.engine.calculation import Calculation
from boltwright.engine.lookup import matching_rows
from boltwright.language.phrases import phrase
from boltwright.resources import RULES
from boltwright.review.fingerprint import Meanings, digest
from boltwright.review.snapshot import PARTS_FROM_RULES, Snapshot
from boltwright.rulebook.editions import is_built_in, own_sources
from boltwright.rulebook.load import load_folder, load_sources
from boltwright.rulebook.model import Procedure
from boltwright.rulebook.sources import built_in_names
from boltwright.rulebook.tables import Row


def case_fingerprint(procedure: Procedure, meanings: Meanings, snapshot: Snapshot) -> str:
    """Of the case's statements, its own rules and its own catalogue rows. No built-in rule has a part in it."""
    parts = {name: each["meaning"] for name, each in snapshot["parts"].items() if not name.startswith(PARTS_FROM_RULES)}
    added = _rows_beyond(procedure, load_sources(procedure.name, list(procedure.sources)))
    rows = {name: sorted(digest([row.cells, row.source]) for row in each) for name, each in added.items()}
    rules = [[each.role, each.document()] for each in own_sources(procedure)]
    return digest([meanings.fingerprint, parts, rows, rules or procedure.name])


def own_rows(procedure: Procedure) -> dict[str, tuple[Row, ...]]:
    """Those of the case and of the user's rules. The procedure must rest on the installed catalogue."""
    if own_sources(procedure):
        return _rows_beyond(procedure, load_folder(RULES / built_in_names()[0]))
    return _rows_beyond(procedure, load_sources(procedure.name, list(procedure.sources)))


def _rows_beyond(procedure: Procedure, base: Procedure) -> dict[str, tuple[Row, ...]]:
    def is_beyond(name: str, row: Row) -> bool:
        return name not in catalogue or (row.is_own and row not in catalogue[name].rows)

    catalogue = base.catalogue
    changed = {name: table for name, table in procedure.tables.items() if table is not catalogue.get(name)}
    added = {name: tuple(row for row in table.rows if is_beyond(name, row)) for name, table in changed.items()}
    return {name: rows for name, rows in added.items() if rows}


def own_in_use(calculation: Calculation, own: dict[str, tuple[Row, ...]]) -> set[str]:
    """The user's rules and catalogue cells that take part. A content fingerprint covers no others."""
    scope, tables = calculation.scope, calculation.case.procedure.tables
    applied = (each.check for each in calculation.outcomes.values() if each.status != "not_applicable")
    found: set[str] = {
        phrase("the check {check}", check=check.id) for check in applied if not is_built_in(check.location.file)
    }
    for row in calculation.differing_rows():
        for value in (each for each in calculation.used(row).values() if not each.given):
            if not (branch := value.branch(row)):
                continue
            if not is_built_in(value.rule.location.file):
                found.add(phrase("the rule for {name}", name=value.rule.name))
            if (lookup := branch.lookup) and lookup.table in own:
                table = tables[lookup.table]
                varies = any(each.data.ndim for key in branch.formulas for each in scope.used_by(key, value.item))
                keys = {name: np.float64(scope.result(each, value.item, row)) for name, each in lookup.keys.items()}
                found |= {
                    phrase(
                        "{column} of {row} in {table}",
                        column=lookup.column,
                        row=", ".join(str(each.cells[key]) for key in table.keys),
                        table=table.name,
                    )
                    for each in (table.rows if varies else matching_rows(table, keys))
                    if each in own[lookup.table] and lookup.column in each.cells
                }
    return found
