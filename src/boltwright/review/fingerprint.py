"""Fingerprints of meaning: another unit, order or comment leaves them as they are.

Stored signatures rest on them. So whatever is added must count only where it is present.
"""

import hashlib
import json
from collections.abc import Mapping
from typing import Any

import numpy as np

from boltwright.case.model import Picture
from boltwright.engine.calculation import Calculation
from boltwright.engine.parallel import each_after
from boltwright.files.cache import cached
from boltwright.formula.compiled import Formula
from boltwright.formula.words import spelling_key, word_of
from boltwright.frozen import frozen, remembered
from boltwright.rows.names import in_order
from boltwright.rows.pattern.distribution import Distribution
from boltwright.rulebook.given import Given
from boltwright.rulebook.load import cache_key
from boltwright.rulebook.model import Branch, Check, Procedure, Rule
from boltwright.rulebook.tables import Table

_as_text = json.JSONEncoder(sort_keys=True, check_circular=False).encode


def digest(content: object) -> str:
    return hashlib.sha256(_as_text(content).encode()).hexdigest()


@frozen
class Meanings:
    """What a case states, as plain data."""

    stated: Mapping[str, object]
    attestations: Mapping[str, object]
    rows: object
    pattern: object

    @classmethod
    def of(cls, calculation: Calculation) -> "Meanings":
        case, distribution = calculation.case, calculation.case.distribution
        rows = distribution.loads if distribution else case.rows
        # Columns are taken in the order of their ids.
        order, names = in_order(rows.ids if rows else [""])
        given, values = distribution.stated if distribution else case.given, calculation.scope.values
        keys = {key: () for key in given if values[key].rule.kind != "designation"}  # what it stands for is covered
        stated = each_after(case, "Fingerprinting", keys, lambda key: _given(given[key], values[key].rule, order))
        attestations = {
            check: [
                each.by,
                each.date,
                each.holds,
                " ".join(each.note.split()),
                each.picture and picture_meaning(each.picture),
            ]
            for check, each in case.attestations.items()
        }
        loads = rows and [
            hashlib.sha256(names).hexdigest(),
            {name: _numbers(each[order]) for name, each in rows.joint_loads.items()},
            *_if_present(rows.cited),
            # Who signs accepts that moments of this size are left out.
            *([f"{each:.3g}" for each in rows.origins.moments] if rows.origins and case.left_out else ()),
        ]
        return cls(stated, attestations, loads, distribution and _pattern(distribution))

    @property
    def fingerprint(self) -> str:
        return digest([self.stated, self.attestations, self.rows, self.pattern])


def picture_meaning(picture: Picture) -> str:
    # Git may change the line endings of an SVG, which is text.
    is_text = picture.media_type == "image/svg+xml"
    return hashlib.sha256(picture.content.replace(b"\r\n", b"\n") if is_text else picture.content).hexdigest()


@remembered
def rules_fingerprint(procedure: Procedure) -> str:
    def formulas() -> str:
        return digest(
            [
                {name: rule_meaning(rule) for name, rule in procedure.rules.items()},
                {name: check_meaning(check) for name, check in procedure.checks.items()},
                {each.id: formula_meaning(each.when) for each in procedure.cautions},
                {each.id: formula_meaning(each.require) for each in procedure.constraints},
                *([_plausibility_meaning(procedure)] if any(procedure.plausibility.values()) else []),
            ]
        )

    # A case can add to the tables, but not to the rest.
    tables = {name: table_meaning(table) for name, table in procedure.tables.items()}
    return digest([cached(["formulas", *cache_key(procedure.sources)], formulas), tables])


def _plausibility_meaning(procedure: Procedure) -> object:
    return {
        f"{name} {each.id}": [limit and formula_meaning(limit.require) for limit in (each.possible, each.usual)]
        for name, entries in procedure.plausibility.items()
        for each in entries
    }


def _number(number: float) -> str:
    return f"{number:.12g}"


def _numbers(numbers: Any) -> str:
    """A digest of many numbers, each to 12 digits."""
    with np.errstate(all="ignore"):
        powers = np.floor(np.log10(np.abs(numbers)) + 1e-12).clip(-290, 308)
        digits = np.rint(numbers / 10.0 ** (powers - 11))
    return hashlib.sha256(digits.astype("<i8").tobytes() + powers.astype("<i2").tobytes()).hexdigest()


def _given(given: Given, rule: Rule, rows: Any) -> object:
    stated: object
    data: Any = given.data
    if given.formula:
        stated = formula_meaning(given.formula)
    elif rule.kind == "choice":
        stated = digest([word_of(each) for each in (data[rows] if data.ndim else [data])])
    else:
        stated = _numbers(data[rows]) if data.ndim else _number(data)
    return [stated, " ".join(given.source.split()), given.basis, [_number(end) for end in given.range or ()]]


def _pattern(distribution: Distribution) -> object:
    pattern, ids = distribution.pattern, distribution.loads.ids
    places = np.round([pattern.positions.x, pattern.positions.y], 6)  # a sine's last digits differ between machines
    # The order of the bolts counts only where it is that of a matrix's rows, or of a sweep.
    order = list(range(len(pattern.ids)))
    order = order if pattern.matrices or pattern.sweep else sorted(order, key=pattern.ids.__getitem__)
    return [
        [
            [pattern.ids[bolt] for bolt in order],
            _numbers(places[:, order]),
            [_number(each) for each in pattern.point],
            pattern.sweep,
        ],
        None if pattern.stiffness is None else _numbers(np.broadcast_to(pattern.stiffness, len(order))[order]),
        {
            name: _numbers(np.rint(each / (np.abs(each).max() or 1) * 1e9)) + _number(np.abs(each).max())
            for name, each in pattern.signed_matrices.items()
        },
        sorted(sorted(ids[load] for load in pair) for pair in pattern.fatigue),
        *_if_present(pattern.source),
    ]


def _if_present(source: str) -> list[str]:
    return [" ".join(source.split())] if source else []


def formula_meaning(formula: Formula | None) -> object:
    return formula and formula.meaning


def branch_meaning(branch: Branch) -> object:
    lookup = branch.lookup and [branch.lookup.table, branch.lookup.column, branch.lookup.if_listed]
    return [formula_meaning(branch.when), lookup, [formula_meaning(each) for each in branch.formulas]]


@remembered
def branch_digest(branch: Branch) -> str:
    return digest(branch_meaning(branch))


@remembered
def rule_digest(rule: Rule) -> str:
    return digest(rule_meaning(rule))


@remembered
def check_digest(check: Check) -> str:
    return digest(check_meaning(check))


def rule_meaning(rule: Rule) -> object:
    return [
        [rule.kind, rule.unit.base_name, rule.is_result, rule.optional, rule.parts, sorted(rule.choices)],
        {relation: _number(limit) for relation, limit in rule.bounds.items()},
        [formula_meaning(rule.when), *(formula_meaning(each.require) for each in rule.valid)],
        [branch_meaning(branch) for branch in rule.branches],
        *constructs_meaning(rule),
    ]


def constructs_meaning(rule: Rule) -> list[object]:
    found: list[object] = [{"every": sorted(rule.every_if_given)}] if rule.every_if_given else []
    if each := rule.specified:
        found.append({"specified": [formula_meaning(each.when), sorted(each.instead_of), sorted(each.for_each)]})
    return found


def check_meaning(check: Check) -> object:
    return [formula_meaning(check.when), formula_meaning(check.require), formula_meaning(check.utilisation)]


@remembered
def table_meaning(table: Table) -> object:
    rows = (
        {name: spelling_key(cell) if isinstance(cell, str) else _number(cell) for name, cell in row.cells.items()}
        for row in table.rows
    )
    return [
        {name: column.match for name, column in table.columns.items()},
        sorted(repr(sorted(row.items())) for row in rows),
    ]
