"""Converts one written value by the rule that declares it."""

import operator
import re
from collections.abc import Mapping

import numpy as np

from boltwright.errors import Invalid, quoted
from boltwright.formula.arithmetic import Data, Mask, some
from boltwright.formula.words import code_of, spelling_key
from boltwright.language.phrases import Figures, phrase
from boltwright.rulebook.hints import choice_hint
from boltwright.rulebook.model import Rule
from boltwright.rulebook.tables import Table
from boltwright.units.display import INPUT_DIGITS, show
from boltwright.units.quantity import read_quantity
from boltwright.units.unit import Unit

_BOUNDS = {
    "min": (operator.lt, phrase("must be at least {limit}")),
    "max": (operator.gt, phrase("must be at most {limit}")),
    "above": (operator.le, phrase("must be above {limit}")),
    "below": (operator.ge, phrase("must be below {limit}")),
}
_TRUTH = {"true": 1.0, "yes": 1.0, "false": 0.0, "no": 0.0}
# A text made of these words alone denies, affirms or puts off, and states nothing.
_EMPTY_WORD = (
    r"no|none|not|nil|null|nothing|never|false|yes|true|ok|okay|fine|good|na|tb[acd]|todo|fixme|x+|unknown|unclear|open"
    r"|pending|missing|later|yet|still|to|be|do|is|see|done|follow|known|given|available|applicable|required|needed"
    r"|(un)?(tested|checked|confirmed|verified)|determined|defined|assumed|tests?|data|evidence|placeholder|dummy"
    r"|nein|ja|keine?r?|offen|unbekannt|."
)


def read_value(text: str, rule: Rule, tables: Mapping[str, Table]) -> np.float64:
    if rule.is_free_text:
        if not text.strip():
            raise Invalid("the text is empty", rule.text)
        if all(re.fullmatch(_EMPTY_WORD, word) for word in re.findall(r"[^\W_]+", text.casefold())):
            remedy = f"{rule.text} Leave it out until there is something to state."
            raise Invalid(f"{quoted(text)} states nothing", remedy.strip())
        return code_of(" ".join(text.split()))
    if rule.kind == "choice":
        return code_of(read_choice(text, rule, tables))
    if rule.kind == "condition":
        if spelling_key(text) not in _TRUTH:
            raise Invalid(f"{quoted(text)} is neither true nor false")
        return np.float64(_TRUTH[spelling_key(text)])
    value = np.float64(read_quantity(text, rule.unit))
    for _, demand in out_of_bounds(value, rule):
        raise Invalid(f"{quoted(text)} is out of range; it {demand}", rule.text)
    return value


def names_of(rule: Rule, tables: Mapping[str, Table]) -> dict[str, str]:
    """Each way to name a choice, with the choice that it stands for."""
    names = tables[rule.choices_from].names() if rule.choices_from else {choice: choice for choice in rule.choices}
    return names | dict(rule.aliases) | names


def read_choice(text: str, rule: Rule, tables: Mapping[str, Table]) -> str:
    names = names_of(rule, tables)
    if text in names:
        return names[text]
    matches = {choice for name, choice in names.items() if spelling_key(name) == spelling_key(text)}
    if len(matches) != 1:
        added = " You can add your own to the catalogue." if rule.choices_from else ""
        raise Invalid(f"{quoted(text)} is not one of the choices", choice_hint(text, names, rule.choices_from) + added)
    return matches.pop()


def out_of_bounds(data: Data, rule: Rule) -> list[tuple[Mask, str]]:
    """Each demand of the rule that some row does not meet, with those rows."""
    found: list[tuple[Mask, str]] = []
    for relation, limit in rule.bounds.items():
        breaks, demand = _BOUNDS[relation]
        if some(rows := breaks(data, limit)):
            found.append((rows, phrase(demand, limit=Figures(show(limit, rule.unit, INPUT_DIGITS)))))
    if rule.kind == "integer" and (rows := data % 1 > 0).any():
        found.append((rows, phrase("must be a whole number")))
    if rule.unit.zero_point and (rows := data < 0).any():
        found.append((rows, phrase("must be above absolute zero")))
    return found


def difference_remark(name: str, written: Unit, expected: Unit) -> list[str]:
    if not written.zero_point or expected.zero_point:
        return []
    return [
        phrase(
            "{name} is given in {unit}, and is read as a difference, not as a temperature.",
            name=name,
            unit=str(written),
        )
    ]
