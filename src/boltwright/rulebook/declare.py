"""First pass over the rules: what each symbol is, before any formula is read."""

from collections.abc import Mapping
from dataclasses import replace

from boltwright.errors import Invalid, Location, quoted, suggest
from boltwright.formula.dimensions import Kind, Signature, Type
from boltwright.formula.parse import check_name
from boltwright.formula.symbol import symbol_for
from boltwright.rulebook.model import Relation, Rule, RuleKind
from boltwright.rulebook.schema import RuleSpec
from boltwright.rulebook.tables import Table
from boltwright.units.quantity import read_quantity
from boltwright.units.unit import parse_unit

_TYPES: dict[RuleKind, Type] = {
    "choice": Kind.TEXT,
    "designation": Kind.TEXT,
    "condition": Kind.CONDITION,
    "list": Kind.LIST,
    "group": Kind.GROUP,
}
_RELATIONS: tuple[Relation, ...] = ("min", "max", "above", "below")


def declare(
    name: str, spec: RuleSpec, location: Location, owners: Mapping[str, str], tables: Mapping[str, Table]
) -> Rule:
    """The rule without its formulas. `owners` holds the type of each list and group."""
    owner, _, own_name = name.rpartition(".")
    check_name(own_name)
    if owner and owner not in owners:
        raise Invalid(f"there is no list or group {quoted(owner)}", suggest(owner, owners))
    if owner and spec.type in ("list", "group", "designation"):
        raise Invalid(f"a field cannot be a {spec.type}")
    if (spec.type == "designation") != bool(spec.reader) and not (spec.type == "group" and spec.shorthand):
        raise Invalid("'type: designation' and 'reader' go together")
    if spec.join and spec.type != "list":
        raise Invalid("only a list can join others")
    if spec.choices_from and spec.choices_from not in tables:
        raise Invalid(f"there is no table {quoted(spec.choices_from)}", suggest(spec.choices_from, tables))
    if spec.every and (owner or len(spec.choices) < 2):
        raise Invalid("'every' takes a symbol with two or more choices, outside any list or group")
    unit = parse_unit(spec.unit)
    limits = {relation: text for relation in _RELATIONS if (text := getattr(spec, relation)) is not None}
    return Rule(
        name=name,
        title=spec.title,
        symbol=symbol_for(spec.symbol or own_name),
        location=location,
        kind="choice" if spec.choices or spec.choices_from or spec.type == "text" else spec.type,
        unit=unit,
        text=spec.text,
        bounds={relation: 0.0 if text == "0" else read_quantity(text, unit) for relation, text in limits.items()},
        choices=spec.choices if isinstance(spec.choices, dict) else dict.fromkeys(spec.choices, ""),
        choices_from=spec.choices_from,
        aliases=spec.aliases,
        optional=spec.optional,
        list_name=owner if owners.get(owner) == "list" else "",
        parts=tuple(spec.join),
        shorthand=spec.shorthand,
        reader=spec.reader,
        varies_alone=spec.varies_alone,
        needs_source=spec.needs_source,
        every_if_given=tuple(spec.every.if_given) if spec.every else (),
    )


def joined_fields(joined: Rule, rules: Mapping[str, Rule]) -> dict[str, Rule]:
    """A joined list has the fields that all its parts share."""
    for part in joined.parts:
        if part not in rules or rules[part].kind not in ("list", "group") or rules[part].parts:
            raise Invalid(f"{quoted(part)} is not a list or group of inputs")
    model = next((part for part in joined.parts if rules[part].kind == "list"), joined.parts[0])
    fields = {}
    for rule in rules.values():
        owner, _, field = rule.name.rpartition(".")
        parts = tuple(f"{part}.{field}" for part in joined.parts)
        if owner == model and all(part in rules for part in parts):
            if len({_type(rules[part]) for part in parts}) > 1:
                raise Invalid(f"the field '{field}' differs in dimension between {', '.join(joined.parts)}")
            name = f"{joined.name}.{field}"
            changes = replace(rule, name=name, symbol=symbol_for(field), list_name=joined.name, parts=parts)
            fields[name] = replace(changes, is_input=False, is_result=False)
    return fields


def _type(rule: Rule) -> Type:
    return _TYPES.get(rule.kind, rule.unit.dimension)


def signature(rule: Rule, tables: Mapping[str, Table]) -> Signature:
    choices = tables[rule.choices_from].names().values() if rule.choices_from else rule.choices
    return Signature(_type(rule), rule.list_name, tuple(dict.fromkeys(choices)))
