"""A calculation as plain data: what `diff` compares, what a report's JSON keeps, and what a signature covers."""

import math
from collections import defaultdict
from dataclasses import asdict
from pathlib import Path
from typing import Any

import numpy as np

from boltwright.engine.calculation import Calculation
from boltwright.engine.checks import Outcome, check_uses
from boltwright.engine.lookup import matching_rows
from boltwright.engine.parallel import each_after
from boltwright.engine.trace import Trace
from boltwright.engine.values import Value
from boltwright.formula.plain_text import plain_text
from boltwright.formula.words import word_of
from boltwright.language.phrases import phrase
from boltwright.review.fingerprint import (
    Meanings,
    branch_digest,
    check_digest,
    check_meaning,
    constructs_meaning,
    digest,
    formula_meaning,
    picture_meaning,
    rule_digest,
    table_meaning,
)
from boltwright.rows.model import Pattern
from boltwright.rows.pattern.statics import JOINT_LOADS
from boltwright.rulebook.describe import branch_text

Snapshot = dict[str, Any]
DOCUMENT, OWN_SYMBOLS = phrase("Document"), phrase("Case")  # stand beside the steps
SHORT = 16  # characters of the digest of a part; the whole has all 64
PARTS_FROM_RULES = ("requirement ", "caution ", "source of the table ")  # the other parts are the case's own
MOST_CELLS_KEPT = 5_000
MOST_PLACES_KEPT = 200


def snapshot(calculation: Calculation, meanings: Meanings, all_rows: bool = False) -> Snapshot:
    """Without `all_rows`, only a small load table is kept cell by cell."""
    builder = _Builder(calculation, meanings)
    procedure, used = calculation.case.procedure, calculation.used_in_any_row
    symbols = {key: builder.symbol(v) for key, v in calculation.scope.values.items() if v.given or key in used}
    checks = {name: builder.check(outcome) for name, outcome in calculation.outcomes.items()}
    parts = builder.parts()
    titles = {section.step: section.title for section in reversed(procedure.sections)}
    steps = {step: digest(each) for step, each in builder.covered.items()}
    return {
        "title": calculation.case.title,
        "document": dict(calculation.case.document),
        "verdict": calculation.verdict,
        "row": calculation.row_id(calculation.row),
        # Without the steps' names, so that moving a rule to another step changes nothing.
        "fingerprint": digest({key: each for covered in builder.covered.values() for key, each in covered.items()}),
        "steps": {
            step: {"title": titles.get(step, ""), "fingerprint": steps.get(step, "")[:SHORT]}
            for step in (DOCUMENT, OWN_SYMBOLS, *procedure.steps)
            if step in steps or step in titles
        },
        "symbols": symbols,
        "checks": checks,
        "parts": parts,
        "loads": builder.loads(all_rows),
    }


def _summed_up(data: Any) -> list[float]:
    """The least, the greatest and the mean size, with zero for what has no value."""
    known = np.where(np.isnan(data), 0.0, data) if np.isnan(data.min()) else data
    least = float(known.min())
    return [least, float(known.max()), float((known if least >= 0 else np.abs(known)).mean())]


def _millimetres(*lengths: float) -> str:
    return f"({', '.join(f'{round(each, 6) + 0.0:.12g}' for each in lengths)}) mm"


def _pattern_text(pattern: Pattern) -> str:
    ring = f" on a circle of {2 * pattern.positions.size:.7g} mm" if pattern.is_ring else ""
    details = [f"{len(pattern.ids)} bolts{ring}", f"loads at {_millimetres(*pattern.point)}"]
    details += [f"{name} up to {np.abs(each).max():.7g} mm/N" for name, each in pattern.signed_matrices.items()]
    details += [] if pattern.stiffness is None else [f"mean stiffness {np.mean(pattern.stiffness):.7g} N/mm"]
    details += [f"swept with {pattern.sweep}"] * bool(pattern.sweep)
    return ", ".join(details + [f"{len(pattern.fatigue)} fatigue pairs"] * bool(pattern.fatigue))


def _places(pattern: Pattern) -> list[tuple[str, str]]:
    if pattern.is_ring or len(pattern.ids) > MOST_PLACES_KEPT:
        return []
    places = zip(pattern.ids, pattern.positions.x, pattern.positions.y, strict=True)
    return [(f"bolt {name}", _millimetres(x, y)) for name, x, y in places]


class _Builder:
    def __init__(self, calculation: Calculation, meanings: Meanings) -> None:
        self.calculation, self.case, self.meanings = calculation, calculation.case, meanings
        self.traces = [Trace(calculation.scope, row) for row in calculation.differing_rows()]
        self.deep: dict[str, str] = {}  # covers a value's own meaning and all that it was computed from
        self.covered: dict[str, dict[str, str]] = defaultdict(dict)
        self.table_sources: dict[str, set[str]] = defaultdict(set)  # of the rows that were looked up
        values = calculation.scope.values
        columns = {
            key: ()
            for key, each in values.items()
            if each.data.ndim
            and each.rule.kind in ("number", "integer")
            and (each.given or key in calculation.used_in_any_row)
        }
        self.all_rows = each_after(self.case, "Summing up", columns, lambda key: _summed_up(values[key].data))

    def _cover(self, step: str, key: str, own: object, uses: list[str]) -> str:
        self.deep[key] = self.covered[step or OWN_SYMBOLS][key] = digest(
            [own, {each: self.deep[each] for each in uses if each in self.deep}]
        )
        return self.deep[key]

    def symbol(self, value: Value) -> dict[str, Any]:
        rule, row, step = value.rule, self.calculation.row, self.case.procedure.step_of(value.rule)
        traces = [each for each in self.traces if value.given or value.key in self.calculation.used(each.row)]
        uses = sorted({each.key for trace in traces for each in trace.known_uses(value)})
        stated = self.meanings.stated.get(value.key)
        if value.given and value.given.distributed:
            self._cover(step, value.key, [stated, self.meanings.rows, self.meanings.pattern], [])
        elif rule.kind != "designation":
            self._cover(step, value.key, stated if value.given else self._derivation(value, traces), uses)
        number, branch = value.at(row), value.branch(row)
        symbol = rule.symbol if value.item is None else rule.symbol.indexed(str(value.item + 1))
        entry: dict[str, Any] = {
            "title": rule.title,
            "symbol": (symbol.base, symbol.below, symbol.above),
            "step": step or OWN_SYMBOLS,
            "kind": rule.kind,
            "unit": str(rule.unit),
            "value": None
            if math.isnan(number)
            else word_of(number)
            if rule.kind in ("choice", "designation")
            else number,
            "origin": value.origin(row),
            "formula": branch_text(branch) if branch else "",
            "uses": uses,
        }
        if value.key in self.all_rows:
            entry["all_rows"] = self.all_rows[value.key]
        if not value.given:
            return entry | {"rule": rule_digest(rule)[:SHORT]}
        given = (self.case.distribution.stated if self.case.distribution else self.case.given).get(value.key)
        if given is None:
            return entry | {"distributed": True}
        return entry | {
            "distributed": value.given.distributed,
            "stated": {
                "meaning": digest(stated)[:SHORT],
                "source": " ".join(given.source.split()),
                "basis": given.basis,
                "range": given.range,
                "implied_by": given.implied_by,
                "column": bool(given.column),
            },
        }

    def _derivation(self, value: Value, traces: list[Trace]) -> object:
        """Only the branches that were taken, so that a change to another leaves a signature valid."""
        rule, taken = value.rule, {}
        last = None
        for trace in traces:
            if (branch := value.branch(trace.row)) and branch is not last:
                last = branch
                cells = None
                if branch.lookup:
                    table = self.case.procedure.tables[branch.lookup.table]
                    varies = any(
                        each.data.ndim for key in branch.formulas for each in trace.scope.used_by(key, value.item)
                    )
                    keys = {
                        name: np.float64(trace.scope.result(each, value.item, trace.row))
                        for name, each in branch.lookup.keys.items()
                    }
                    rows = table.rows if varies else list(matching_rows(table, keys))
                    self.table_sources[table.name] |= {" ".join((row.source or table.source).split()) for row in rows}
                    numbers = [[row.cells.get(name) for name in (*table.keys, branch.lookup.column)] for row in rows]
                    cells = (
                        table_meaning(table)
                        if varies
                        else [[f"{c:.12g}" if isinstance(c, float) else c for c in row] for row in numbers]
                    )
                taken[branch_digest(branch)] = cells
        limits = [
            {relation: f"{limit:.12g}" for relation, limit in rule.bounds.items()},
            [formula_meaning(each.require) for each in rule.valid],
        ]
        return [taken, formula_meaning(rule.when), limits, *constructs_meaning(rule)]

    def check(self, outcome: Outcome) -> dict[str, Any]:
        check, step = outcome.check, self.case.procedure.step_of(outcome.check)
        uses = sorted({value.key for trace in self.traces for value in check_uses(trace, check)})
        entry = {
            "title": check.title,
            "step": step,
            "status": outcome.status,
            "row": self.calculation.row_id(outcome.row) if outcome.varies else "",
            "utilisation": outcome.utilisation if math.isfinite(outcome.utilisation) else None,
            "formula": plain_text(check.require.tree) if check.require else "attested",
            "rule": check_digest(check)[:SHORT],
            "uses": uses,
        }
        if outcome.status != "not_applicable":
            own = [check_meaning(check), self.meanings.attestations.get(check.id)]
            entry["fingerprint"] = self._cover(step, f"check {check.id}", own, uses)[:SHORT]
        if check.comparison and outcome.status in ("pass", "fail"):
            sides = (
                self.calculation.scope.result(each, None, outcome.row)
                for each in (check.comparison.left, check.comparison.right)
            )
            entry |= dict(zip(("value", "limit"), sides, strict=True)) | {"unit": str(check.comparison.unit)}
        return entry

    def parts(self) -> dict[str, dict[str, str]]:
        """All else that a signature vouches for."""
        case, parts = self.case, {}

        def add(name: str, text: str, meaning: object = None, step: str = DOCUMENT) -> None:
            words = " ".join(text.split())
            parts[name] = {
                "text": words,
                "meaning": self._cover(step, f"part {name}", meaning or words, [])[:SHORT],
                "step": step,
            }

        texts = {"title": case.title if case.title != Path(case.location.file).stem else "", **case.document}
        for name, text in (texts | {"description": case.description}).items():
            if text:
                add(name, text)
        for name, picture in case.pictures.items():
            add(f"picture {name}", f"{len(picture.content)} bytes", picture_meaning(picture))
        for name, figure in case.reported.items():
            add(f"reported {name}", figure.text, [f"{figure.value:.12g}", " ".join(figure.source.split()), figure.row])
        for name, each in case.attestations.items():
            text = f"{'pass' if each.holds else 'fail'}, by {each.by}, {each.date}. {each.note}"
            add(
                f"attestation {name}",
                text,
                self.meanings.attestations[name],
                case.procedure.step_of(case.procedure.checks[name]),
            )
        for name, waiver in case.waivers.items():
            add(
                f"waiver {name}",
                f"{waiver.reason} ({waiver.by})",
                asdict(waiver),
                case.procedure.step_of(case.procedure.checks[name]),
            )
        for name, outcome in self.calculation.outcomes.items():
            if outcome.check.require is None and outcome.status != "not_applicable":
                # What a person attests has no formula: its words are the requirement.
                check = outcome.check
                add(f"requirement {name}", f"{check.title} {check.note}", step=case.procedure.step_of(check))
        for caution in self.calculation.raised:
            add(f"caution {caution.id}", caution.text, step=case.procedure.step_of(caution))
        for name, sources in self.table_sources.items():
            if text := "; ".join(sorted(filter(None, sources))):
                add(f"source of the table {name}", text)
        if case.crosscheck:  # what it states; the model's results differ between machines
            lengths = ((name, each) for name, each in vars(case.crosscheck).items() if isinstance(each, float))
            add("crosscheck", ", ".join(f"{name} {each:.12g} mm" for name, each in sorted(lengths)) or "{}")
        if case.rows:
            add("loads", f"{len(self._stated_rows().ids)} rows", self.meanings.rows)
        if case.pattern:
            add("pattern", _pattern_text(case.pattern), self.meanings.pattern)
            # These only say where the pattern has changed.
            parts |= {name: {"text": text, "meaning": text, "step": DOCUMENT} for name, text in _places(case.pattern)}
        return parts

    def _stated_rows(self) -> Any:
        return self.case.distribution.loads if self.case.distribution else self.case.rows

    def loads(self, all_rows: bool) -> dict[str, Any] | None:
        distribution, rows, values = self.case.distribution, self._stated_rows(), self.calculation.scope.values
        if rows is None:
            return None
        columns: dict[str, tuple[str | None, Any]] = {
            name: (JOINT_LOADS[name], data) for name, data in rows.joint_loads.items()
        }
        for key, given in (distribution.stated if distribution else self.case.given).items():
            if given.column and values[key].rule.kind != "designation":
                columns[key] = (None if values[key].rule.kind == "choice" else str(values[key].rule.unit), given.data)
        if not all_rows and len(rows.ids) * len(columns) > MOST_CELLS_KEPT:
            return None
        cells = {
            name: [word_of(each) for each in data] if unit is None else data.tolist()
            for name, (unit, data) in columns.items()
        }
        return {
            "ids": list(rows.ids[:]),
            "units": {name: unit or "" for name, (unit, _) in columns.items()},
            "columns": cells,
        }
