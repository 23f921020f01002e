"""The table of inputs: every number that the calculation starts from, with its origin and source."""

from collections.abc import Container, Sequence
from dataclasses import replace

from markupsafe import Markup, escape

from boltwright.engine.values import Value
from boltwright.formula.compiled import Formula
from boltwright.formula.tree import Number, Word
from boltwright.frozen import frozen
from boltwright.language.phrases import phrase
from boltwright.language.speaking import _, current, of_rule, said
from boltwright.report.views.derivation import Derivation
from boltwright.report.wording.inline import anchor, formula_html, number_html, with_symbols
from boltwright.report.wording.provenance import Provenance, provenance
from boltwright.report.wording.readings import Readings
from boltwright.review.natures import is_absent
from boltwright.rulebook.model import Rule
from boltwright.units.display import INPUT_DIGITS, show

_LONG_LIST, _MOST_FIELDS, _MOST_TERMS = 5, 6, 4
BASES = {
    "measured": phrase("measured"),
    "specified": phrase("specified"),
    "simulated": phrase("simulated"),
    "assumed": phrase("assumed"),
}


@frozen
class InputRow:
    name: str
    title: str
    symbol: Markup
    value: Markup
    origin: str  # also "missing" and "unused"
    source: Markup
    unconfirmed: str
    anchor: str
    was: Markup | None = None
    is_absent: bool = False  # a default which says only that there is no such thing
    listed_under: str = ""  # the table or designation that gives it, where there is no more to say of it


@frozen
class InputGroup:
    title: str
    rows: list[InputRow]


@frozen
class ListTable:
    title: str
    source: str
    headings: list[tuple[str, Markup]]  # each with its anchor
    rows: list[list[Markup]]


@frozen
class InputsByOrigin:
    """The same rows in less room."""

    stated: list[InputGroup]
    listed: list[InputGroup]  # by table
    defaults: list[InputRow]
    absent: list[InputRow]


def by_origin(groups: Sequence[InputGroup], marked: Container[str]) -> InputsByOrigin:
    """A row that has a finding, among `marked`, or has changed keeps a line of its own."""
    stated: dict[str, list[InputRow]] = {}
    listed: dict[str, list[InputRow]] = {}
    defaults, absent = list[InputRow](), list[InputRow]()
    for group in groups:
        for row in group.rows:
            is_plain = not row.was and row.name not in marked
            if row.origin == "default":
                (absent if row.is_absent and is_plain else defaults).append(row)
            elif row.listed_under and is_plain:
                listed.setdefault(row.listed_under, []).append(row)
            else:
                stated.setdefault(group.title, []).append(row)
    return InputsByOrigin(
        [InputGroup(*each) for each in stated.items()], [InputGroup(*each) for each in listed.items()], defaults, absent
    )


def item_legends(derivation: Derivation) -> dict[str, list[str]]:
    """For each list that is joined from others, what its items are. Their numbers are not those of their own lists."""
    scope = derivation.readings.scope

    def items(name: str) -> list[str]:
        title, count = of_rule(scope.case.rules[name].title), scope.length(name)
        return [title] if count == 1 else [f"{title} {number + 1}" for number in range(count)]

    joined = (each for each in scope.case.rules.values() if each.kind == "list" and each.name in derivation.used)
    return {
        of_rule(rule.title): [item for part in rule.parts for item in items(part)]
        for rule in joined
        if sum(scope.length(part) > 0 for part in rule.parts) > 1
    }


def value_html(value: Value, readings: Readings) -> Markup:
    return escape(words) if (words := readings.words(value)) else number_html(readings.number(value))


def span_html(value: Value, readings: Readings, with_rows: bool = False) -> Markup:
    """From the least to the greatest of all rows."""
    ends = readings.extremes(value)
    if len(ends) > 1 and readings.words(value):
        return escape(_("differs between the load cases"))
    named = with_rows and len(ends) > 1
    shown = [value_html(value, end) + (f" ({said(end.row_id)})" if named else "") for end in ends]
    return escape(_("{least} to {greatest}", least=shown[0], greatest=shown[1])) if shown[1:] else shown[0]


def symbol_html(value: Value, readings: Readings) -> Markup:
    return Markup(readings.symbol_of(value).html() if value.rule.kind in ("number", "integer") else "")


def field_title(rule: Rule) -> str:
    """To follow a colon, where only English goes on in lower case."""
    return rule.title[:1].lower() + rule.title[1:] if current().code == "en" else of_rule(rule.title)


def title_of(value: Value, readings: Readings) -> str:
    if value.item is None:
        return of_rule(value.rule.title) if value.rule.section >= 0 else value.rule.title
    owner = of_rule(readings.scope.case.rules[value.rule.list_name].title)
    return f"{owner} {value.item + 1}: {field_title(value.rule)}"


def input_groups(derivation: Derivation, unused: list[Value]) -> list[InputGroup]:
    readings = derivation.readings
    case = readings.scope.case
    groups: dict[str, list[InputRow]] = {step: [] for step in ("", *case.procedure.steps)}
    position = {name: index for index, name in enumerate(case.rules)}
    anchored = set()

    def declared_order(value: Value) -> tuple[int, int, int]:
        return position[value.rule.list_name or value.rule.name], value.item or 0, position[value.rule.name]

    tabulated = {value.key for items in _long_lists(derivation).values() for item in items for value in item}
    for value in sorted(readings.scope.values.values(), key=declared_order):
        if value.key not in tabulated and _is_listed(value, derivation):
            derived = value.key in derivation.used and derivation.is_derived(value)
            target = "" if derived or value.rule.name in anchored else anchor(derivation.prefix, value.rule.name)
            anchored.add(value.rule.name)
            row = _row(value, readings, target, any(value is each for each in unused))
            row = replace(row, was=derivation.was.get(value.key))
            groups[case.procedure.step_of(value.rule)].append(row)
    titles = {section.step: f"{section.step}  {of_rule(section.title)}" for section in case.procedure.sections[::-1]}
    return [InputGroup(titles.get(step, _("Symbols of this case")), rows) for step, rows in groups.items() if rows]


def _long_lists(derivation: Derivation) -> dict[str, list[list[Value]]]:
    """The stated fields of each list that is long and regular enough to be a table of its own."""
    scope, lists = derivation.readings.scope, {}
    for name, value in scope.values.items() if derivation.main is None else ():
        if value.rule.kind == "list" and value.given and scope.length(name) >= _LONG_LIST:
            fields = [rule.name for rule in scope.case.rules.values() if rule.list_name == name and rule.is_input]
            columns = [[scope.value(field, item) for item in range(scope.length(name))] for field in fields]
            stated = [
                each
                for each in columns
                if all(v.given and not (v.given.formula or v.given.range or v.overrides) for v in each)
            ]
            if 0 < len(stated) <= _MOST_FIELDS:
                lists[name] = [list(item) for item in zip(*stated, strict=True)]
    return lists


def list_tables(derivation: Derivation) -> list[ListTable]:
    readings, tables = derivation.readings, []
    for name, items in _long_lists(derivation).items():
        sources = [said(value.given.source) for item in items for value in item if value.given and value.given.source]
        sources += [_("from {file}", file=base)] if (base := readings.scope.case.base_of(name)) else []
        headings = [
            (
                anchor(derivation.prefix, value.rule.name),
                Markup("{} {}").format(of_rule(value.rule.title), Markup(readings.symbol(value.rule.name).html())),
            )
            for value in items[0]
        ]
        rows = [[value_html(value, readings) for value in item] for item in items]
        title = of_rule(readings.scope.case.rules[name].title)
        tables.append(ListTable(title, "; ".join(dict.fromkeys(sources)), headings, rows))
    return tables


def _is_listed(value: Value, derivation: Derivation) -> bool:
    readings = derivation.readings
    if value.rule.kind in ("list", "group"):
        return value.key in derivation.used and not readings.has(value) and not value.rule.parts
    if value.given:
        return value.key in derivation.used or not (value.given.implied_by or derivation.main)
    if value.key not in derivation.used:
        return False
    if value.origin(readings.row) in ("catalogue", "default"):
        return value.rule.is_input or not derivation.is_derived(value)
    return value.rule.is_input and not derivation.is_derived(value)


def _is_long_condition(value: Value, formula: Formula) -> bool:
    """Spelt out in words it would fill the cell, and it holds no number to check."""
    return value.rule.kind == "condition" and len(formula.leaves) > _MOST_TERMS


def _row(value: Value, readings: Readings, target: str, unused: bool) -> InputRow:
    known, branch = provenance(value, readings), value.branch(readings.row)
    source = [escape(said(known.source))] if known.source else []
    if (
        branch
        and branch.formula
        and not isinstance(branch.formula.tree, Number | Word)
        and not _is_long_condition(value, branch.formula)
    ):
        source.insert(0, "= " + formula_html(branch.formula.tree, readings))
    source += [with_symbols(of_rule(branch.note).rstrip("."), readings)] if branch and branch.note else []
    if value.given and value.given.basis:
        source.append(escape(said(BASES[value.given.basis])))
    if value.given and value.given.range:
        low, high = (number_html(show(end, value.rule.unit, INPUT_DIGITS, readings.units)) for end in value.given.range)
        source.append(escape(_("range {least} to {greatest}", least=low, greatest=high)))
    if known.base:
        source.append(escape(_("from {file}", file=known.base)))
    if len(readings.extremes(value)) > 1 and value.rule.kind in ("number", "integer"):
        source.append(escape(_("all load cases: {span}", span=span_html(value, readings))))
    origin = "unused" if unused else value.origin(readings.row) if readings.has(value) or value.given else "missing"
    return InputRow(
        name=value.key,
        title=title_of(value, readings),
        symbol=symbol_html(value, readings),
        value=value_html(value, readings),
        origin=origin,
        source=Markup("; ").join(source),
        unconfirmed=said(known.unconfirmed),
        anchor=target,
        is_absent=is_absent(value, readings.row),
        listed_under=_listed_under(value, origin, known) if len(readings.extremes(value)) == 1 else "",
    )


def _listed_under(value: Value, origin: str, known: Provenance) -> str:
    if value.given and not value.given.distributed:
        return _("From the designation") if value.given.implied_by and origin == "input" else ""
    if origin not in ("catalogue", "computed") or known.base:
        return ""
    standard = known.table and known.table.reference
    return f"{said(known.source)} ({of_rule(standard)})" if standard else said(known.source)
