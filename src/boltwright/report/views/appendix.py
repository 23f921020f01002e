"""What closes a report: what is unconfirmed, the works that it used, and at full detail its nomenclature."""

import re
from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property

from markupsafe import Markup, escape

from boltwright.engine.calculation import Calculation
from boltwright.engine.values import Value
from boltwright.frozen import frozen
from boltwright.language.speaking import _, of_rule, said
from boltwright.report.views.derivation import Derivation
from boltwright.report.views.inputs import field_title, symbol_html
from boltwright.report.wording.inline import anchor, unit_html, with_symbols
from boltwright.report.wording.provenance import Provenance, provenance
from boltwright.report.wording.readings import Readings
from boltwright.rulebook.model import Branch, Check, Rule
from boltwright.units.display import display_unit

PATTERN_PAPER = "Zupan, Prebil and Cesarek"  # which the program cites itself, for the distribution of loads


@frozen
class Doubt:
    title: str
    symbol: Markup
    anchor: str
    why: Markup


@frozen
class Work:
    key: str
    text: str
    passes_on: list[Markup]  # the symbols and checks whose formulas are known through it


@frozen
class Term:
    symbol: Markup
    title: str
    unit: Markup
    anchor: str


@frozen
class Skipped:
    id: str
    title: str
    reason: Markup


@frozen
class Appendix:
    calculation: Calculation
    derivations: Sequence[Derivation]  # the main one first

    @property
    def _readings(self) -> Readings:
        return self.derivations[0].readings

    @cached_property
    def _checks(self) -> list[Check]:
        return [each.check for each in self.calculation.outcomes.values() if each.status != "not_applicable"]

    @cached_property
    def _took_part(self) -> list[tuple[Value, Branch, Provenance]]:
        """In the load cases that govern, whether or not the report prints its equation."""
        calculation, found = self.calculation, {}
        for row in dict.fromkeys([calculation.row, *(each.row for each in calculation.varying)]):
            readings = Readings(calculation.scope, row, self._readings.units)
            for key, value in calculation.used(row).items():
                branch = value.branch(row)
                seen = (key, id(branch), value.at(row) if branch and branch.lookup else 0)
                if readings.has(value) and seen not in found:
                    found[seen] = (value, branch or Branch(), provenance(value, readings))
        return list(found.values())

    def _link(self, name: str) -> str:
        return next(filter(None, (each.link(name) for each in self.derivations)), "")

    def unconfirmed(self) -> list[Doubt]:
        readings = self._readings
        doubts = {
            (value.rule.name, known.unconfirmed): Doubt(
                of_rule(value.rule.title),
                Markup(readings.symbol(value.rule.name).html()) if symbol_html(value, readings) else Markup(),
                self._link(value.rule.name),
                with_symbols(said(known.unconfirmed), readings),
            )
            for value, _branch, known in self._took_part
            if known.unconfirmed
        }
        return [
            *doubts.values(),
            *(
                Doubt(
                    of_rule(each.title),
                    escape(each.id),
                    anchor("check", each.id),
                    with_symbols(of_rule(each.unconfirmed), readings),
                )
                for each in self._checks
                if each.unconfirmed
            ),
        ]

    def tables(self) -> dict[str, str]:
        used = (known.table for *_, known in self._took_part if known.table)
        return {of_rule(each.title): of_rule(each.source) for each in used}

    def works(self, with_tables: bool) -> list[Work]:
        """Those that this case used. One that no rule cites belongs to the method as a whole, and stays."""
        case = self.calculation.case
        procedure = case.procedure
        branches = [branch for rule in procedure.rules.values() for branch in rule.branches]
        anywhere = [*_citing([*branches, *procedure.checks.values()]), PATTERN_PAPER]
        anywhere += [each.source for each in procedure.tables.values()]
        here = [procedure.notice, *_citing([*(branch for _, branch, _known in self._took_part), *self._checks])]
        for _value, _branch, known in self._took_part:
            here += [known.source, known.reference, known.table.source if known.table and with_tables else ""]
        here += [PATTERN_PAPER] if case.distribution else []
        cited, citable = "\n".join(here), "\n".join(anywhere)
        return [
            Work(key, of_rule(text), self._known_through(key))
            for key, text in procedure.bibliography.items()
            if _names(cited, key) or not _names(citable, key)
        ]

    def _known_through(self, key: str) -> list[Markup]:
        through = [
            (symbol_html(value, self._readings) or of_rule(value.rule.title), branch.via)
            for value, branch, _known in self._took_part
            if _names(branch.via, key) and not value.item
        ]
        through += [(each.id, each.via) for each in self._checks if _names(each.via, key)]
        by_place: dict[str, dict[str, None]] = {}
        for name, via in through:
            by_place.setdefault(of_rule(via).removeprefix(key).lstrip(", "), {})[name] = None
        return [Markup(", ").join(names) + (f" ({place})" if place else "") for place, names in by_place.items()]

    def skipped(self) -> list[Skipped]:
        checks = (each.check for each in self.calculation.outcomes.values() if each.status == "not_applicable")
        return [
            Skipped(each.id, of_rule(each.title), with_symbols(of_rule(each.reason), self._readings)) for each in checks
        ]

    def nomenclature(self) -> list[Term]:
        readings = self._readings
        rules = {value.rule.name: value.rule for each in self.derivations for value in each.used.values()}
        ordered = sorted(
            (rule for rule in rules.values() if rule.kind in ("number", "integer")),
            key=lambda rule: (rule.symbol.base.lstrip("Δ").lower(), rule.symbol.below.lower(), rule.name),
        )
        return [
            Term(
                Markup(readings.symbol(rule.name).html()),
                self._full_title(rule),
                unit_html(display_unit(rule.unit, readings.units)),
                self._link(rule.name),
            )
            for rule in ordered
        ]

    def _full_title(self, rule: Rule) -> str:
        if rule.list_name and rule.is_input:
            return f"{of_rule(self.calculation.case.rules[rule.list_name].title)}: {field_title(rule)}"
        return of_rule(rule.title) if rule.section >= 0 else rule.title or _("Symbol of this case")


def _citing(items: Iterable[Branch | Check]) -> Iterator[str]:
    for each in items:
        yield from (each.reference, each.via, each.note, each.unconfirmed)


def _names(text: str, key: str) -> bool:
    """ISO 898-1 is not named by ISO 898-11."""
    return key in text and bool(re.search(rf"(?<!\w){re.escape(key)}(?!\w)", text))
