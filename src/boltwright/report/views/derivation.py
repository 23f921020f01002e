"""A quantity or a check in one load case: its equation, its numbers and its result."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property

from markupsafe import Markup

from boltwright.engine.checks import Outcome
from boltwright.engine.trace import Trace
from boltwright.engine.values import Value
from boltwright.formula.compiled import Formula
from boltwright.formula.symbol import typst_text
from boltwright.formula.tree import Aggregate, Name, Number, Operation, Tree, Word, rewritten, walk
from boltwright.formula.typeset import BREAK, Typesetter, typeset_number
from boltwright.frozen import frozen
from boltwright.language.speaking import _, of_rule, said
from boltwright.report.printing.equations import Equations, Part
from boltwright.report.views.selection import Selection, is_derived
from boltwright.report.wording.conditions import telling_terms
from boltwright.report.wording.inline import anchor, condition_html, formula_html, number_html, with_symbols
from boltwright.report.wording.provenance import provenance
from boltwright.report.wording.readings import Readings
from boltwright.report.wording.simplified import simplified
from boltwright.rulebook.graph import dependency_order
from boltwright.rulebook.model import Branch
from boltwright.units.display import show

_MOST_ITEMS = 2  # of a list, that are all worked out
_MOST_NUMBERS = 10  # in one line; beyond that, each sum over a list is worked out on a line of its own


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
    load_cases: list[str] = field(default_factory=list)  # where it does not hold for all that are derived
    is_beside: bool = False  # its equation may stand beside its title
    repeats: bool = False  # the block above has the same formula, for another load case


@frozen
class Derivation:
    readings: Readings
    used: Mapping[str, Value]
    equations: Equations
    prefix: str = "symbol"  # of the anchors, so that a report can derive a second row
    main: "Derivation | None" = None  # which has what this one shares with it
    was: Mapping[str, Markup] = field(default_factory=dict)  # what has moved since an earlier revision
    only: Collection[str] | None = None  # the anchors of the quantities to work out; the others just keep their place
    selection: Selection | None = None  # without one, all that is used is shown as the rules write it

    def is_derived(self, value: Value) -> bool:
        return is_derived(value, self.readings.row)

    def at(self, row: int) -> "Derivation":
        """For another load case of the selection."""
        return self if row == self.readings.row else replace(self, readings=replace(self.readings, row=row), main=self)

    def link(self, name: str) -> str:
        """Empty for what the report does not show."""
        rule, row = self.readings.scope.case.rules[name], self.readings.row
        if rule.parts:
            return "inputs"
        if self.selection:
            if place := self.selection.input_places.get((name, row)) or self.selection.place(name, row):
                return place
            return anchor("symbol", name) if name in (self.main or self)._input_names else ""
        if name in self._names:
            return anchor(self.prefix, name)
        return self.main.link(name) if self.main else ""

    @cached_property
    def _names(self) -> set[str]:
        return {value.rule.name for value in self.used.values()}

    @cached_property
    def _input_names(self) -> set[str]:
        return {value.rule.name for value in self.used.values() if not self.is_derived(value)}

    @property
    def typesetter(self) -> Typesetter:
        return Typesetter(self.readings.symbol, self.link, self._translated_title)

    def _translated_title(self, name: str) -> str:
        """A list's name is an English word, so a translation has its title instead."""
        rule = self.readings.scope.case.rules.get(name)
        return of_rule(rule.title) if rule and of_rule(rule.title) != rule.title else ""

    def in_order(self, names: Collection[str]) -> list[str]:
        """Each after those that it is computed from."""
        rules = self.readings.scope.case.rules
        return list(dependency_order({name: rule.needs_with(()) for name, rule in rules.items() if name in names}))

    def blocks(self, section: int) -> list[QuantityBlock]:
        """All that this load case uses of one rule file; of the case's own symbols for -1."""
        chosen: dict[str, list[Value]] = {}
        for value in self.readings.scope.values.values():
            if value.rule.section == section and value.key in self.used and self.is_derived(value):
                chosen.setdefault(value.rule.name, []).append(value)
        return [self.block(chosen[name]) for name in self.in_order(chosen)]

    def formula(self, value: Value) -> Formula | None:
        """As it is printed."""
        if self.selection:
            printed = self.selection.printed(value, self.readings.row)
            return printed.formula if printed else None
        branch = value.branch(self.readings.row)
        return branch.formula if branch else None

    def block(self, values: list[Value], repeats: bool = False) -> QuantityBlock:
        """One value, or one for each item of a list."""
        rule, row = values[0].rule, self.readings.row
        block = QuantityBlock(of_rule(rule.title), anchor(self.prefix, rule.name), values[0].origin(row))
        if self.only is not None and block.anchor not in self.only:
            return block
        branch = values[0].branch(row) or Branch()
        block.is_beside, block.repeats = self.selection is not None, repeats
        block.note = "" if repeats else with_symbols(of_rule(branch.note), self.readings)
        block.reference = self.reference(values[0])
        block.was = Markup(", ").join(self.was[value.key] for value in values if value.key in self.was) or None
        block.unconfirmed = self.unconfirmed(values)
        block.condition = self.condition(values[0])
        formulas = [self.formula(value) for value in values]
        shares_formula = bool(rule.list_name) and len({each and each.tree for each in formulas}) == 1
        shares_formula &= len(values) > 1 or self.selection is None
        if shares_formula and formulas[0] and not repeats and not isinstance(formulas[0].tree, Number):
            written = Part.of("=", formulas[0].tree, self.typesetter)
            block.equations.append(self._add(self.readings.symbol(rule.name).typst(), [written]))
        worked = self._worked_out(values) if shares_formula else values
        if rule.kind == "choice":
            block.statement = Markup(", ").join(Markup("<b>{}</b>").format(self.readings.text(v)) for v in values)
        else:
            for value in worked:
                block.equations += self._equations(value, with_formula=not (shares_formula or repeats))
        if rule.kind != "choice" and len(worked) < len(values):
            block.equations.append(self._likewise([each for each in values if each is not worked[0]]))
        if branch.lookup and self.readings.has(values[0]):
            table = _("From the table at {keys}.", keys=self.keys(values))
            block.statement = Markup("{} {}").format(block.statement or "", table)
        block.problem = self._problem(values)
        return block

    def _worked_out(self, values: list[Value]) -> list[Value]:
        """Of many items with one formula, one shows how it goes: the one in which most terms count."""
        if not self._is_short or len(values) <= _MOST_ITEMS or not all(map(self.readings.has, values)):
            return values
        row, selection = self.readings.row, self.selection
        assert selection

        def merit(value: Value) -> tuple[bool, int, float]:
            zeros = sum(each.at(row) == 0 for each in selection.uses(value, row))
            return value.at(row) != 0, -zeros, abs(value.at(row))

        return [max(values, key=merit)]

    @property
    def _is_short(self) -> bool:
        return self.selection is not None and not self.selection.is_full

    def _likewise(self, values: list[Value]) -> int:
        results = [
            f"{self.readings.symbol_of(each).typst()} = bold({typeset_number(self.readings.number(each))})"
            for each in values
        ]
        parts = [Part(f"thick {each} \\;") for each in results[:-1]]
        return self._add(typst_text(_("Likewise:")), [*parts, Part(f"thick {results[-1]}")])

    def unconfirmed(self, values: list[Value]) -> Markup:
        doubts = dict.fromkeys(of_rule(provenance(each, self.readings).unconfirmed) for each in values)
        return with_symbols(" ".join(filter(None, doubts)), self.readings)

    def reference(self, value: Value) -> str:
        return said(provenance(value, self.readings).cited)

    def condition(self, value: Value) -> Markup | None:
        branch = value.branch(self.readings.row)
        if not self._is_short:
            return condition_html(branch.when.tree, self.readings) if branch and branch.when else None
        terms = tuple(each.tree for each in telling_terms(value, self.readings.scope, self.readings.row))
        return condition_html(Operation("and", terms) if terms[1:] else terms[0], self.readings) if terms else None

    def _problem(self, values: list[Value]) -> Markup:
        gaps = Trace(self.readings.scope, self.readings.row).gaps(values)
        own = [said(gap.cause) for gap in gaps if any(gap.key == value.key for value in values)]
        needs = _("Needs {names}.", names=", ".join(dict.fromkeys(gap.key for gap in gaps))) if gaps else ""
        return with_symbols(" ".join(own) or needs, self.readings)

    def _add(self, first: str, parts: list[Part]) -> int:
        return self.equations.add(first, parts, may_be_narrow=self.selection is not None)

    def _equations(self, value: Value, with_formula: bool) -> list[int]:
        formula, symbol, parts = self.formula(value), self.readings.symbol_of(value).typst(), []
        formula = None if formula and isinstance(formula.tree, Number) else formula
        typesetter = replace(self.typesetter, index=str((value.item or 0) + 1))
        if formula and with_formula:
            parts.append(Part.of("=", formula.tree, typesetter))
        if not self.readings.has(value):
            return [self._add(symbol, [*parts, Part('= "?"')])]
        if formula and value.item is not None and self._is_short:  # an item may have zeros that the others lack
            formula = simplified(formula, self.readings.scope, self.readings.row, value.item).formula
        numbers, sums = self._numbers(formula, value.item) if formula else (None, [])
        if formula and isinstance(numbers, Operation) and not (with_formula and numbers == formula.tree):
            parts.append(Part.of("=", numbers, typesetter))
        result = Part(f"= bold({typeset_number(self.readings.number(value))})")
        return [self._add(symbol, [*parts, result]), *(self._sum(*each, typesetter) for each in sums)]

    def _numbers(self, formula: Formula, item: int | None) -> tuple[Tree, list[tuple[Tree, Tree, Tree]]]:
        """The formula in numbers, and the sums that it shows only by their total, each with its terms and total."""
        numbers = self.readings.with_numbers(formula, item)
        if isinstance(formula.tree, Aggregate) or sum(isinstance(n, Number) for n in walk(numbers)) <= _MOST_NUMBERS:
            return numbers, []
        sums = self.readings.sums(formula, item)
        totals = {node: total for node, _terms, total in sums}
        return self.readings.with_numbers(replace(formula, tree=rewritten(formula.tree, totals.get)), item), sums

    def _sum(self, node: Tree, terms: Tree, total: Tree, typesetter: Typesetter) -> int:
        first = typesetter.source(node).replace(BREAK, " ")
        return self._add(first, [Part.of("=", terms, typesetter), Part.of("=", total, typesetter)])

    def keys(self, values: list[Value]) -> Markup:
        """At which they are read from their table: each column with its key, or with that of each item."""
        rows = [self._keys(each) for each in values if self.readings.has(each)]
        rows = [each for each in rows if len(each) == len(rows[0])]
        columns = []
        for column in zip(*rows, strict=True):
            found = [each for _written, each in column]
            shown = Markup(" | ").join(found if len(set(found)) > 1 else found[:1])
            columns.append(column[0][0] + (" = " + shown if shown else ""))
        return Markup(", ").join(columns)

    def _keys(self, value: Value) -> list[tuple[Markup, str]]:
        branch, readings = value.branch(self.readings.row), self.readings
        if not (branch and branch.lookup):
            return []
        table, keys = readings.scope.case.procedure.tables[branch.lookup.table], []
        for column, formula in branch.lookup.keys.items():
            unit, shown = table.columns[column].unit, ""
            if isinstance(formula.tree, Name):
                found = readings.scope.value(formula.tree.name, value.item)
                shown = readings.words(found) or number_html(readings.number(found))
            elif unit and not isinstance(formula.tree, Number | Word):
                shown = number_html(show(readings.result(formula, value.item), unit, system=readings.units))
            keys.append((formula_html(formula.tree, readings), shown))
        return keys

    def requirement(self, outcome: Outcome) -> int | None:
        """The check's inequality, and beside it what holds in numbers."""
        printed = self.selection and self.selection.requirement(outcome)
        require = printed.formula if printed else outcome.check.require
        if require is None:
            return None
        parts = [Part.of("", require.tree, self.typesetter)]
        if sides := self.readings.sides(outcome):
            found: Tree = Operation(sides.relation, (Number(0, sides.value), Number(0, sides.limit)))
            numbers = self.typesetter.source(found).replace(BREAK, " ")
            parts.append(Part(f"wide {typst_text(_('Found:'))} quad bold({numbers})"))
        return self.equations.add(f"{typst_text(_('Required:'))} thick", parts)
