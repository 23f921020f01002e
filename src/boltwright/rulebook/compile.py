"""Second pass over the rules: parses, checks and compiles every formula."""

from collections.abc import Callable, Iterable, Mapping
from contextlib import suppress
from dataclasses import replace

from boltwright.errors import InputError, Invalid, Location, Problems, quoted, suggest
from boltwright.formula.compiled import Formula, compile_formula
from boltwright.formula.dimensions import Kind, Signature, Type, check_choice, check_type, infer
from boltwright.formula.parse import number, parse
from boltwright.formula.tree import Name, Number, Operation, Tree, Word, names_in
from boltwright.frozen import frozen
from boltwright.rulebook.model import Branch, Chart, Check, Comparison, Lookup, Rule, Series, Specified, Validity
from boltwright.rulebook.schema import CaseSpec, CheckSpec, FigureSpec, LookupSpec, RuleSpec, SpecifiedSpec
from boltwright.rulebook.tables import Table
from boltwright.units.dimension import PURE, Dimension
from boltwright.units.display import INPUT_DIGITS, show
from boltwright.units.quantity import read_quantity, split_quantity
from boltwright.units.unit import Unit, parse_unit

Locate = Callable[..., Location]  # the line of a key below the item at hand


@frozen
class Compiler:
    rules: Mapping[str, Rule]
    signatures: Mapping[str, Signature]
    tables: Mapping[str, Table]
    problems: Problems

    def formula(
        self, text: str, expected: Type, location: Location, subject: str, inside: str = "", for_notes: bool = False
    ) -> Formula:
        try:
            tree = parse(text, self.signatures, for_notes)
            check_type(tree, expected, self.signatures, inside)
        except Invalid as error:
            raise InputError.at(location, f"{subject}: {error.cause}", error.remedy) from None
        return compile_formula(tree, self.signatures)

    def condition(self, text: str | None, location: Location, subject: str, inside: str = "") -> Formula | None:
        return None if text is None else self.formula(text, Kind.CONDITION, location, subject, inside)

    def rule(self, rule: Rule, spec: RuleSpec, at: Locate) -> Rule:
        direct = spec.formula is not None or spec.lookup is not None or spec.default is not None
        if direct and spec.cases:
            raise Invalid("'cases' stands beside a formula", "Make the formula the last case.")
        if not (direct or spec.cases or rule.is_input or rule.parts or spec.every):
            raise Invalid("a quantity needs a formula, a lookup or cases", "What the user gives goes under 'inputs'.")
        if (direct or spec.cases) and rule.kind in ("list", "group", "designation"):
            raise Invalid(f"a {rule.kind} cannot be computed")
        if rule.shorthand and f"{rule.name}.{rule.shorthand}" not in self.rules:
            raise Invalid(f"the shorthand {quoted(rule.shorthand)} is not one of its fields")
        branches = [self._branch(rule, spec, spec, at)] if direct else []
        for index, case in enumerate(spec.cases):
            with self.problems.at(at("cases", index), rule.name):
                last = branches[-1] if branches else None
                if index == len(branches) and last and not last.when and not (last.lookup and last.lookup.if_listed):
                    raise Invalid("this case is never reached", "Only the last case may lack 'when'.")
                when = self.condition(case.when, at("cases", index, "when"), rule.name, rule.list_name)
                branch = self._branch(rule, case, spec, lambda *path, index=index: at("cases", index, *path))
                branches.append(replace(branch, when=when))
        valid = [
            Validity(
                self.formula(each.require, Kind.CONDITION, at("valid", i), rule.name, rule.list_name), each.message
            )
            for i, each in enumerate(spec.valid)
        ]
        when = self.condition(spec.when, at("when"), rule.name, rule.list_name)
        self._require_symbols(rule.every_if_given)
        specified = self._specified(rule, spec.specified, at) if spec.specified else None
        return replace(rule, branches=tuple(branches), valid=tuple(valid), when=when, specified=specified)

    def _specified(self, rule: Rule, spec: SpecifiedSpec, at: Locate) -> Specified:
        if rule.kind not in ("number", "integer") or rule.list_name:
            raise Invalid("only a single number can be specified")
        self._require_symbols([*spec.instead_of, *spec.for_each])
        when = self.condition(spec.when, at("specified", "when"), rule.name)
        return Specified(when, tuple(spec.instead_of), tuple(spec.for_each))

    def _require_symbols(self, names: Iterable[str]) -> None:
        for name in names:
            if name not in self.rules or self.rules[name].list_name:
                raise Invalid(f"{quoted(name)} is not a single value of this procedure", suggest(name, self.rules))

    def _branch(self, rule: Rule, case: CaseSpec, shared: RuleSpec, at: Locate) -> Branch:
        if sum(each is not None for each in (case.formula, case.lookup, case.default)) != 1:
            raise Invalid("give exactly one of 'formula', 'lookup' and 'default'")
        branch = Branch(
            is_default=case.default is not None,
            reference=case.reference or shared.reference,
            via=case.via or ("" if case.reference else shared.via),
            note=case.note or shared.note,
            unconfirmed=case.unconfirmed or shared.unconfirmed,
        )
        if case.lookup:
            return replace(branch, lookup=self._lookup(rule, case.lookup, at))
        key, text = ("formula", case.formula or "") if case.default is None else ("default", case.default)
        if constant := self._constant(rule, text):
            return replace(branch, formula=compile_formula(constant, self.signatures))
        signature = self.signatures[rule.name]
        formula = self.formula(text, signature.type, at(key), rule.name, rule.list_name)
        if isinstance(formula.tree, Word):
            check_choice(formula.tree.text, rule.name, signature.choices)
        return replace(branch, formula=formula)

    def _constant(self, rule: Rule, text: str) -> Tree | None:
        """A plain value may be written as in a case file."""
        if text in self.signatures[rule.name].choices:
            return Word(text)
        if rule.kind == "condition" and text in ("true", "false"):
            return number(float(text == "true"))
        if rule.kind in ("number", "integer"):
            with suppress(Invalid):
                # In `2 / h` the h is a symbol, not an hour.
                if not any(name in self.rules for name, _ in parse_unit(split_quantity(text)[1]).terms):
                    value = read_quantity(text, rule.unit)
                    return Number(value, show(value, rule.unit, INPUT_DIGITS))
        return None

    def _lookup(self, rule: Rule, spec: LookupSpec, at: Locate) -> Lookup:
        if spec.table not in self.tables:
            raise Invalid(f"there is no table {quoted(spec.table)}", suggest(spec.table, self.tables))
        table = self.tables[spec.table]
        if spec.column not in table.columns:
            raise Invalid(f"'{table.name}' has no column {quoted(spec.column)}", suggest(spec.column, table.columns))
        if set(spec.where) != set(table.keys):
            raise Invalid(f"'where' must give the keys of '{table.name}': {', '.join(table.keys)}")
        types: dict[str, Type] = {name: c.unit.dimension if c.unit else Kind.TEXT for name, c in table.columns.items()}
        if types[spec.column] != self.signatures[rule.name].type:
            raise Invalid(f"the column holds {types[spec.column]}, but {self.signatures[rule.name].type} is needed")
        if types[spec.column] is Kind.TEXT and any(c.match.startswith("interpolate") for c in table.columns.values()):
            raise Invalid("text cannot be interpolated")
        keys = {
            key: self.formula(spec.where[key], types[key], at("lookup", "where", key), rule.name, rule.list_name)
            for key in table.keys
        }
        return Lookup(table.name, spec.column, keys, spec.if_listed)

    def check(self, name: str, spec: CheckSpec, section: int, at: Locate) -> Check:
        if spec.attest == (spec.require is not None):
            raise Invalid("give exactly one of 'require' and 'attest: true'")
        if spec.when is not None and not spec.otherwise:
            raise Invalid("a check that may not apply must say why", "Add 'otherwise: ...' beside 'when'.")
        require = self.condition(spec.require, at("require"), name)
        return Check(
            id=name,
            title=spec.title,
            section=section,
            location=at(),
            require=require,
            comparison=self._comparison(require.tree, spec.unit) if require else None,
            utilisation=self.formula(spec.utilisation, PURE, at("utilisation"), name) if spec.utilisation else None,
            when=self.condition(spec.when, at("when"), name),
            reason=spec.otherwise,
            reference=spec.reference,
            via=spec.via,
            remedy=spec.remedy,
            note=spec.note,
            unconfirmed=spec.unconfirmed,
        )

    def chart(self, name: str, spec: FigureSpec, at: Locate) -> Chart:
        if not (spec.x and spec.y and spec.series and all(each.points for each in spec.series)):
            raise Invalid("a plot needs 'x', 'y' and 'series' with points")
        axes = tuple((axis.title, parse_unit(axis.unit)) for axis in (spec.x, spec.y))
        series = []
        for index, each in enumerate(spec.series):
            if each.each and (each.each not in self.rules or self.rules[each.each].kind != "list"):
                raise Invalid(f"{quoted(each.each)} is not a list")
            if each.group and (each.group not in self.rules or self.rules[each.group].list_name not in ("", each.each)):
                raise Invalid(f"{quoted(each.group)} is not a field of the series' list")
            x, y = (
                [
                    self.formula(point[axis], unit.dimension, at("series", index), name, each.each)
                    for point in each.points
                ]
                for axis, (_, unit) in enumerate(axes)
            )
            series.append(Series(each.label, each.style, tuple(zip(x, y, strict=True)), each.each, each.group))
        return Chart(axes, tuple(series))

    def _comparison(self, tree: Tree, unit_text: str | None) -> Comparison | None:
        if not isinstance(tree, Operation) or tree.operator not in ("<", "<=", ">", ">="):
            return None
        types = [infer(side, self.signatures) for side in tree.operands]
        dimension = next((each for each in types if isinstance(each, Dimension)), PURE)
        unit = self._unit_of(tree, dimension) if unit_text is None else parse_unit(unit_text)
        if unit.dimension != dimension:
            raise Invalid(f"the check compares {dimension}, which {unit} does not measure")
        left, right = (compile_formula(side, self.signatures) for side in tree.operands)
        return Comparison(left, tree.operator, right, unit)

    def _unit_of(self, comparison: Operation, dimension: Dimension) -> Unit:
        sides = [side.name for side in comparison.operands if isinstance(side, Name)]
        units = [self.rules[name].unit for name in sides]
        # Inside an expression a temperature or an angle may have become a difference or a ratio.
        inner = (self.rules[name].unit for name in names_in(comparison))
        units += [unit for unit in inner if not unit.zero_point and unit.dimension != PURE]
        return next((unit for unit in units if unit.dimension == dimension), None) or parse_unit(dimension.base_unit())
