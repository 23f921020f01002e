"""The table of inputs: every number that the calculation starts from, with its origin and source."""

from dataclasses import replace

from markupsafe import Markup, escape

from boltwright.engine.values import Value
from boltwright.formula.compiled import Formula
from boltwright.formula.tree import Number, Word
from boltwright.frozen import frozen
from boltwright.report.views.derivation import Derivation
from boltwright.report.wording.inline import anchor, formula_html, number_html, with_symbols
from boltwright.report.wording.provenance import provenance
from boltwright.report.wording.readings import Readings
from boltwright.units.display import INPUT_DIGITS, show

_LONG_LIST, _MOST_FIELDS, _MOST_TERMS = 5, 6, 4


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


@frozen
class InputGroup:
    title: str
    rows: list[InputRow]


def value_html(value: Value, readings: Readings) -> Markup:
    return escape(words) if (words := readings.words(value)) else number_html(readings.number(value))


def span_html(value: Value, readings: Readings, with_rows: bool = False) -> Markup:
    """From the least to the greatest of all rows."""
    ends = readings.extremes(value)
    if len(ends) > 1 and readings.words(value):
        return Markup("differs between the rows")
    named = with_rows and len(ends) > 1
    return Markup(" to ").join(value_html(value, end) + (f" ({end.row_id})" if named else "") for end in ends)


def symbol_html(value: Value, readings: Readings) -> Markup:
    return Markup(readings.symbol_of(value).html() if value.rule.kind in ("number", "integer") else "")


def title_of(value: Value, readings: Readings) -> str:
    if value.item is None:
        return value.rule.title
    return f"{readings.scope.case.rules[value.rule.list_name].title} {value.item + 1}: {value.rule.title.lower()}"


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
    titles = {section.step: f"{section.step}  {section.title}" for section in reversed(case.procedure.sections)}
    return [InputGroup(titles.get(step, "Symbols of this case"), rows) for step, rows in groups.items() if rows]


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


def list_tables(derivation: Derivation) -> list[dict[str, object]]:
    readings = derivation.readings
    return [
        {
            "title": readings.scope.case.rules[name].title,
            "source": "; ".join(
                [
                    *dict.fromkeys(v.given.source for item in items for v in item if v.given and v.given.source),
                    *(f"from {base}" for base in [readings.scope.case.base_of(name)] if base),
                ]
            ),
            "headings": [
                (
                    anchor(derivation.prefix, v.rule.name),
                    Markup("{} {}").format(v.rule.title, Markup(readings.symbol(v.rule.name).html())),
                )
                for v in items[0]
            ],
            "rows": [[value_html(value, readings) for value in item] for item in items],
        }
        for name, items in _long_lists(derivation).items()
    ]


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
    source = [escape(known.source)] if known.source else []
    if (
        branch
        and branch.formula
        and not isinstance(branch.formula.tree, Number | Word)
        and not _is_long_condition(value, branch.formula)
    ):
        source.insert(0, "= " + formula_html(branch.formula.tree, readings))
    source += [with_symbols(branch.note.rstrip("."), readings)] if branch and branch.note else []
    if value.given and value.given.basis:
        source.append(escape(value.given.basis))
    if value.given and value.given.range:
        ends = (number_html(show(end, value.rule.unit, INPUT_DIGITS, readings.units)) for end in value.given.range)
        source.append(Markup("range {} to {}").format(*ends))
    if known.base:
        source.append(escape(f"from {known.base}"))
    if len(readings.extremes(value)) > 1 and value.rule.kind in ("number", "integer"):
        source.append("all rows: " + span_html(value, readings))
    origin = "unused" if unused else value.origin(readings.row) if readings.has(value) or value.given else "missing"
    return InputRow(
        name=value.key,
        title=title_of(value, readings),
        symbol=symbol_html(value, readings),
        value=value_html(value, readings),
        origin=origin,
        source=Markup(" · ").join(source),
        unconfirmed=known.unconfirmed,
        anchor=target,
    )
