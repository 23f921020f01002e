"""The steps of a report: each quantity with its equation, its numbers and its result, then the checks."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property

from markupsafe import Markup

from boltwright.engine.checks import Outcome
from boltwright.engine.trace import Trace
from boltwright.engine.values import Value
from boltwright.formula.symbol import typst_text
from boltwright.formula.tree import Name, Number, Operation, Tree, Word
from boltwright.formula.typeset import Typesetter, typeset_number
from boltwright.frozen import frozen
from boltwright.report.printing.equations import Equations, Part
from boltwright.report.wording.inline import anchor, condition_html, formula_html, number_html, with_symbols
from boltwright.report.wording.provenance import provenance
from boltwright.report.wording.readings import Readings
from boltwright.rulebook.graph import dependency_order
from boltwright.rulebook.model import Branch
from boltwright.units.display import show


@dataclass
class QuantityBlock:
    title: str
    anchor: str
    origin: str
    reference: str = ""
    condition: Markup | None = None
    equations: list[int] = field(default_factory=list)
    statement: Markup | None = None  # in place of an equation
    note: str = ""
    unconfirmed: str = ""
    problem: str = ""
    was: Markup | None = None


@frozen
class Derivation:
    readings: Readings
    used: Mapping[str, Value]
    equations: Equations
    prefix: str = "symbol"  # of the anchors, so that a report can derive a second row
    main: "Derivation | None" = None  # which has what this one shares with it
    was: Mapping[str, Markup] = field(default_factory=dict)  # what has moved since an earlier revision
    only: Collection[str] | None = None  # the anchors of the quantities to work out; the others just keep their place

    def is_derived(self, value: Value) -> bool:
        """Whether it stands in a step, rather than in the table of inputs."""
        branch = value.branch(self.readings.row)
        if value.rule.kind in ("list", "group", "condition", "designation"):
            return False
        if not value.rule.is_input:
            return True
        if value.rule.kind == "choice" or branch is None or branch.is_default:
            return False
        return bool(branch.formula or (branch.lookup and branch.reference))

    def link(self, name: str) -> str:
        rule = self.readings.scope.case.rules[name]
        if rule.parts:
            return "inputs"
        if name in self._names:
            return anchor(self.prefix, name)
        return self.main.link(name) if self.main else ""

    @cached_property
    def _names(self) -> set[str]:
        return {value.rule.name for value in self.used.values()}

    @property
    def typesetter(self) -> Typesetter:
        return Typesetter(self.readings.symbol, self.link)

    def blocks(self, section: int) -> list[QuantityBlock]:
        chosen: dict[str, list[Value]] = {}
        for value in self.readings.scope.values.values():
            if value.rule.section == section and value.key in self.used and self.is_derived(value):
                chosen.setdefault(value.rule.name, []).append(value)
        rules = self.readings.scope.case.rules
        order = dependency_order({name: rule.needs_with(()) for name, rule in rules.items() if name in chosen})
        return [self.block(chosen[name]) for name in order]

    def block(self, values: list[Value]) -> QuantityBlock:
        """One value, or one for each item of a list."""
        rule, row = values[0].rule, self.readings.row
        block = QuantityBlock(rule.title, anchor(self.prefix, rule.name), values[0].origin(row))
        if self.only is not None and block.anchor not in self.only:
            return block
        known, branch = provenance(values[0], self.readings), values[0].branch(row) or Branch()
        block.note = with_symbols(branch.note, self.readings)
        block.reference = known.source if known.table is None else branch.reference or known.source
        block.was = Markup(", ").join(self.was[value.key] for value in values if value.key in self.was) or None
        block.unconfirmed = with_symbols(known.unconfirmed, self.readings)
        block.condition = condition_html(branch.when.tree, self.readings) if branch.when else None
        alike = all(value.branch(row) == values[0].branch(row) for value in values)
        if rule.list_name and alike and branch.formula:
            formula = Part.of("=", branch.formula.tree, self.typesetter)
            block.equations.append(self.equations.add(self.readings.symbol(rule.name).typst(), [formula]))
        for value in values:
            if rule.kind == "choice":
                block.statement = Markup("<b>{}</b>").format(self.readings.text(value))
            else:
                block.equations.append(self._equation(value, with_formula=not (rule.list_name and alike)))
        if branch.lookup and self.readings.has(values[0]):
            block.statement = Markup("{} From the table at {}.").format(block.statement or "", self._keys(values[0]))
        gaps = Trace(self.readings.scope, row).gaps(values)
        own = [gap.cause for gap in gaps if any(gap.key == value.key for value in values)]
        needs = f"Needs {', '.join(dict.fromkeys(gap.key for gap in gaps))}." if gaps else ""
        block.problem = with_symbols(" ".join(own) or needs, self.readings)
        return block

    def _equation(self, value: Value, with_formula: bool) -> int:
        branch, parts = value.branch(self.readings.row), []
        formula = branch.formula if branch and branch.formula and not isinstance(branch.formula.tree, Number) else None
        if formula and with_formula:
            parts.append(Part.of("=", formula.tree, replace(self.typesetter, index=str((value.item or 0) + 1))))
        if not self.readings.has(value):
            return self.equations.add(self.readings.symbol_of(value).typst(), [*parts, Part('= "?"')])
        numbers = self.readings.with_numbers(formula, value.item) if formula else None
        if isinstance(numbers, Operation):
            parts.append(Part.of("=", numbers, self.typesetter))
        result = Part(f"= bold({typeset_number(self.readings.number(value))})")
        return self.equations.add(self.readings.symbol_of(value).typst(), [*parts, result])

    def _keys(self, value: Value) -> Markup:
        branch = value.branch(self.readings.row)
        assert branch and branch.lookup
        table, keys = self.readings.scope.case.procedure.tables[branch.lookup.table], []
        for column, formula in branch.lookup.keys.items():
            unit, written = table.columns[column].unit, formula_html(formula.tree, self.readings)
            if isinstance(formula.tree, Name):
                found = self.readings.scope.value(formula.tree.name, value.item)
                keys.append(written + " = " + (self.readings.words(found) or number_html(self.readings.number(found))))
            elif unit and not isinstance(formula.tree, Number | Word):
                shown = show(self.readings.result(formula, value.item), unit, system=self.readings.units)
                keys.append(written + " = " + number_html(shown))
            else:
                keys.append(written)
        return Markup(", ").join(keys)

    def requirement(self, outcome: Outcome) -> int | None:
        """The check's inequality, and beside it what holds in numbers."""
        check = outcome.check
        if check.require is None:
            return None
        parts = [Part.of("", check.require.tree, self.typesetter)]
        if sides := self.readings.sides(outcome):
            found: Tree = Operation(sides.relation, (Number(0, sides.value), Number(0, sides.limit)))
            parts.append(
                Part(f"wide {typst_text('Found:')} quad bold({self.typesetter.source(found).replace(chr(10), ' ')})")
            )
        return self.equations.add(f"{typst_text('Required:')} thick", parts)
