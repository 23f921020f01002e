"""The form of a case, from its procedure's declarations."""

from contextlib import suppress
from typing import Any

from boltwright.case.base import is_dropped
from boltwright.case.draft import Draft
from boltwright.case.own_symbols import is_column
from boltwright.errors import InputError, Invalid
from boltwright.formula.symbol import symbol_for
from boltwright.rulebook.model import Procedure, Rule
from boltwright.units.quantity import split_quantity


def form_of(draft: Draft) -> list[dict[str, Any]]:
    """A group of fields for each step that has inputs."""
    inherited = inherited_of(draft)
    procedure, inputs = _procedure(draft), {*_entries(draft.data, "inputs"), *_entries(inherited, "inputs")}
    titles = {section.step: f"{section.step} {section.title}" for section in reversed(procedure.sections)}
    fields: dict[str, list[dict[str, Any]]] = {step: [] for step in procedure.steps}
    for rule in procedure.rules.values():
        if "." not in rule.name and not rule.parts and (rule.is_input or rule.name in inputs):
            fields[procedure.step_of(rule)].append(_field(rule, procedure))
    groups = [{"title": titles[step], "part": "inputs", "fields": each} for step, each in fields.items() if each]
    own = _own_fields(_entries(inherited, "define") | _entries(draft.data, "define"))
    return [{"title": "Symbols of this case", "part": "define", "fields": own}] * bool(own) + groups


def inherited_of(draft: Draft) -> dict[str, Any]:
    """What the form offers where the case states nothing."""
    return {part: each for part, each in draft.inherited().items() if not is_dropped(draft.data.get(part))}


def _entries(data: dict[str, Any], part: str) -> dict[str, Any]:
    return entries if isinstance(entries := data.get(part), dict) else {}


def _procedure(draft: Draft) -> Procedure:
    """With the case's own catalogue rows, unless these have errors."""
    with suppress(InputError):
        return draft.only("procedure", "catalogue").case().procedure
    return draft.only("procedure").case().procedure


def _field(rule: Rule, procedure: Procedure) -> dict[str, Any]:
    choices = {name: rule.choices.get(name) or name for name in procedure.signatures[rule.name].choices}
    group = procedure.rules.get(rule.name.partition(".")[0], rule)
    if group.reader and rule.name == f"{group.name}.{group.shorthand}":
        choices = {}  # it takes a whole designation, so it is typed
    members = (each for name, each in procedure.rules.items() if name.partition(".")[0] == rule.name != name)
    return {
        "name": rule.name.rpartition(".")[2],
        "title": rule.title,
        "symbol": rule.symbol.html() if rule.kind in ("number", "integer") else "",
        "unit": str(rule.unit),
        "text": rule.text,
        "kind": "designation" if rule.is_free_text else rule.kind,
        "choices": [["true", "yes"], ["false", "no"]] if rule.kind == "condition" else list(choices.items()),
        "shorthand": rule.shorthand,
        "fields": [_field(each, procedure) for each in members if each.is_input]
        if rule.kind in ("list", "group")
        else [],
    }


def _own_fields(definitions: dict[str, Any]) -> list[dict[str, Any]]:
    entries = definitions.items()
    return [_own_field(name, entry) for name, entry in entries if name.isidentifier() and not is_column(entry)]


def _own_field(name: str, entry: object) -> dict[str, Any]:
    details, unit = entry if isinstance(entry, dict) else {"value": entry}, ""
    with suppress(Invalid):
        unit = split_quantity(str(details.get("value", "")))[1]
    title = str(details.get("title", name))
    return {"name": name, "title": title, "symbol": symbol_for(name).html(), "unit": unit, "kind": "number"}
