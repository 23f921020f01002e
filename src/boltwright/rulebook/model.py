"""A procedure as the engine sees it: checked, compiled and immutable."""

from collections.abc import Container, Iterator, Mapping
from dataclasses import field
from functools import cached_property
from typing import Literal

from boltwright.errors import Location
from boltwright.files.yaml_nodes import Fields
from boltwright.formula.compiled import Formula
from boltwright.formula.dimensions import Signature
from boltwright.formula.symbol import Symbol
from boltwright.frozen import frozen
from boltwright.rulebook.sources import Source
from boltwright.rulebook.tables import Table
from boltwright.units.unit import NO_UNIT, Unit

RuleKind = Literal["number", "integer", "choice", "condition", "list", "group", "designation"]
Relation = Literal["min", "max", "above", "below"]
JUDGED = "value"  # in a condition of plausibility, the symbol that is being judged
SIMULATED = "simulated"  # among the values that sizing keeps: all with this basis


@frozen
class Section:
    """One rule file. A step may have several."""

    step: str
    title: str
    text: str
    is_borrowed: bool = False
    text_with: tuple[str, ...] = ()  # a standard report prints the text only if it shows one of these


@frozen
class Lookup:
    table: str
    column: str
    keys: Mapping[str, Formula]
    if_listed: bool  # where the table has no value, the next case is tried


@frozen
class Branch:
    when: Formula | None = None
    formula: Formula | None = None
    lookup: Lookup | None = None
    is_default: bool = False
    reference: str = ""
    note: str = ""
    unconfirmed: str = ""
    via: str = ""  # the work through which the reference is known

    @property
    def formulas(self) -> list[Formula]:
        """What is evaluated once the branch is taken."""
        return [self.formula] if self.formula else list(self.lookup.keys.values()) if self.lookup else []


@frozen
class Validity:
    require: Formula
    message: str


@frozen
class Plausibility:
    id: str
    possible: Validity | None  # a value that breaks it is an error
    usual: Validity | None  # one that breaks it is noted, until it has a source


@frozen
class Specified:
    """Marks a value that goes on the drawing."""

    when: Formula | None = None
    instead_of: tuple[str, ...] = ()  # the inputs that only serve to choose it
    for_each: tuple[str, ...] = ()  # rows that differ in one of these are different joints


@frozen
class Rule:
    """An input or a quantity."""

    name: str
    title: str
    symbol: Symbol
    location: Location
    section: int = -1
    kind: RuleKind = "number"
    is_input: bool = False
    unit: Unit = NO_UNIT
    text: str = ""
    bounds: Mapping[Relation, float] = field(default_factory=dict)
    choices: Mapping[str, str] = field(default_factory=dict)  # each with its description
    choices_from: str = ""
    aliases: Mapping[str, str] = field(default_factory=dict)
    when: Formula | None = None
    branches: tuple[Branch, ...] = ()
    valid: tuple[Validity, ...] = ()
    is_result: bool = False  # needed even if no check uses it
    optional: bool = False  # a list that may be empty, or a result that the verdict does not wait for
    list_name: str = ""  # set where there is one value for each item of that list
    parts: tuple[str, ...] = ()  # what a joined list, or a field of one, is made of
    shorthand: str = ""  # the field that a group's single value stands for
    reader: str = ""
    specified: Specified | None = None
    every_if_given: tuple[str, ...] = ()  # where one of these is stated, every load is repeated for each choice
    stated_only: frozenset[str] = frozenset()  # symbols that it reads only where the case states them
    needs_source: bool | None = None  # None leaves that to its kind and its unit
    varies_alone: bool = True  # otherwise it has no break-even, nor have its fields
    may_count: bool = True  # false where a case says that its own symbol is no count

    @property
    def is_free_text(self) -> bool:
        return self.kind == "choice" and not (self.choices or self.choices_from)

    def formulas(self) -> Iterator[Formula]:
        conditions = [self.when, *(branch.when for branch in self.branches), *(each.require for each in self.valid)]
        yield from filter(None, conditions)
        for branch in self.branches:
            yield from branch.formulas

    def needs(self) -> list[str]:
        return list(self._needs)

    def needs_with(self, given: Container[str]) -> list[str]:
        """What must be computed first in a case that states the symbols `given`."""
        if not self.stated_only:
            return self._needs.copy()
        return [name for name in self._needs if name in given or name not in self.stated_only]

    @cached_property
    def _needs(self) -> list[str]:
        names = [name for formula in self.formulas() for name in formula.names]
        return list(dict.fromkeys([*filter(None, [self.list_name]), *self.parts, *names]))


@frozen
class Comparison:
    """A requirement of the form `left <= right`, whose sides are shown as value and limit."""

    left: Formula
    operator: str
    right: Formula
    unit: Unit

    @property
    def demand_and_capacity(self) -> tuple[Formula, Formula]:
        """The side that must be the smaller comes first."""
        return (self.left, self.right) if self.operator[0] == "<" else (self.right, self.left)


@frozen
class Check:
    id: str
    title: str
    section: int
    location: Location
    require: Formula | None  # None where a person attests
    comparison: Comparison | None
    utilisation: Formula | None
    when: Formula | None
    reason: str  # why it does not apply
    reference: str
    remedy: str
    note: str
    unconfirmed: str
    via: str = ""


@frozen
class Caution:
    """Shown on page 1 when its condition holds. It does not change the verdict."""

    id: str
    section: int
    when: Formula
    text: str
    omits: str  # what goes unassessed when it holds
    statement: str = ""  # the text without its instructions to the author, for the report of a joint that passes


@frozen
class Constraint:
    """Holds in every possible design; a case that breaks it is bad input."""

    id: str
    require: Formula
    message: str
    remedy: str


@frozen
class Series:
    label: str
    style: str
    points: tuple[tuple[Formula, Formula], ...]
    each: str  # a list, for each item of which the points are repeated
    group: str  # a field of it, for each value of which there is a curve


@frozen
class Chart:
    axes: tuple[tuple[str, Unit], ...]  # title and unit of x and y
    series: tuple[Series, ...]


@frozen
class Figure:
    id: str
    section: int
    kind: str
    title: str
    values: Mapping[str, str]  # the symbol for each role in the drawing
    chart: Chart | None = None


@frozen
class Scaling:
    powers: Mapping[str, int]  # it is in proportion to the product of these symbols
    beyond: str  # a symbol up to which it stays as it is
    step: float
    reason: str = ""
    same: str = ""  # a symbol that must not change, or the proportion does not hold


@frozen
class Sizing:
    """docs/sizing.md describes each part."""

    search: tuple[str, ...] = ()
    show: tuple[str, ...] = ()
    names: Mapping[str, str] = field(default_factory=dict)
    among: Mapping[str, str] = field(default_factory=dict)
    sold: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    usual: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    same: Mapping[str, str] = field(default_factory=dict)
    through: Mapping[str, str] = field(default_factory=dict)
    follow: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    kept: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    scale: Mapping[str, Scaling] = field(default_factory=dict)


@frozen
class CrosscheckRoles:
    values: Mapping[str, str]  # the symbol for each role
    load_on_faces: tuple[str, ...]  # the choices of `load_entry` that the model can represent
    spring_washers: tuple[str, ...]  # the choices of `locking` that it cannot


@frozen
class Procedure:
    name: str
    title: str
    notice: str
    steps: tuple[str, ...]
    sections: tuple[Section, ...]
    rules: Mapping[str, Rule]
    signatures: Mapping[str, Signature]
    checks: Mapping[str, Check]
    cautions: tuple[Caution, ...]
    constraints: tuple[Constraint, ...]
    plausibility: Mapping[str, tuple[Plausibility, ...]]  # by symbol
    figures: tuple[Figure, ...]
    tables: Mapping[str, Table]
    other_tables: Mapping[str, Table]  # no result rests on them, so no fingerprint covers them
    bibliography: Mapping[str, str]
    summary_title: str
    summary: tuple[str, ...]
    describe: Mapping[str, list[str]]  # the symbols that say on page 1 what the joint is
    assembly: Mapping[str, list[str]]  # the symbols for each column of a torque sheet
    starter: Fields | None
    starter_parts: Fields | None
    pattern_roles: Mapping[str, str]  # the symbols that take a bolt's share of the loads
    run_roles: Mapping[str, Mapping[str, str]]  # for each state of an FE model, the symbols that take a bolt's forces
    working_loads: tuple[str, ...] | None  # what a factor on the loads multiplies; None where that is not declared
    sizing: Sizing
    examples: tuple[Fields, ...]
    sources: tuple[Source, ...]
    crosscheck: CrosscheckRoles | None = None

    @property
    def catalogue(self) -> dict[str, Table]:
        return {**self.tables, **self.other_tables}

    def step_of(self, item: Rule | Check | Caution) -> str:
        return self.sections[item.section].step if item.section >= 0 else ""
