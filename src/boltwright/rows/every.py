"""Repeats every load for each choice of a symbol, such as the cold and the hot end of a temperature range."""

from dataclasses import replace

import numpy as np

from boltwright.errors import Problems
from boltwright.files.text import MAX_ROWS
from boltwright.formula.words import code_of
from boltwright.language.composing import all_of
from boltwright.language.phrases import phrase
from boltwright.rows.model import InputsT, Pairs, Rows
from boltwright.rows.names import Names
from boltwright.rulebook.given import Given
from boltwright.rulebook.model import Rule


def with_every_choice(case: InputsT, problems: Problems) -> InputsT:
    for rule in (each for each in case.procedure.rules.values() if each.every_if_given):
        cause = next((case.given[name] for name in rule.every_if_given if name in case.given), None)
        if rule.name in case.given:
            remedy = f"Remove it; with {' or '.join(rule.every_if_given)}, every load is checked for each."
            problems.add(case.given[rule.name].location, f"{rule.name} cannot be chosen", remedy)
        elif cause and case.rows and len(case.rows.ids) * len(rule.choices) > MAX_ROWS:
            problems.add(cause.location, f"each load for each {rule.name} gives more than the limit of {MAX_ROWS} rows")
        elif cause:
            case = _repeated(case, rule, cause)
        else:
            for key in (key for key, each in case.given.items() if _is_by_choice_of(each, rule)):
                cause_text = f"{key} is given for {' and '.join(rule.choices)}, but the case has no such rows"
                problems.add(case.given[key].location, cause_text, f"Give {' or '.join(rule.every_if_given)}.")
    return case


def _is_by_choice_of(given: Given, rule: Rule) -> bool:
    return given.by_choice.keys() == rule.choices.keys()


def _repeated(case: InputsT, rule: Rule, cause: Given) -> InputsT:
    """All loads for the first choice, then all for the next, so that `total` adds up the loads of one."""
    choices, loads = list(rule.choices), case.rows
    count = len(loads.ids) if loads else 1

    def repeated(given: Given) -> Given:
        if _is_by_choice_of(given, rule):
            data = np.repeat([given.by_choice[choice] for choice in choices], count)
            return replace(
                given, data=data, column=phrase("Stated for {choices}", choices=all_of(choices)), by_choice={}
            )
        if given.data is None or not given.data.ndim:
            return given
        return replace(given, data=np.tile(given.data, len(choices)))

    def name_of(row: int) -> str:
        choice, load = divmod(row, count)
        return f"{loads.ids[load]}/{choices[choice]}" if loads else choices[choice]

    def for_each(pairs: Pairs) -> Pairs:
        return tuple((a + start, b + start) for start in range(0, count * len(choices), count) for a, b in pairs)

    given = {key: repeated(each) for key, each in case.given.items()}
    codes = np.repeat([code_of(choice) for choice in choices], count)
    given[rule.name] = Given(cause.location, codes, column=phrase("Every load is checked for each"), distributed=True)
    rows = loads or Rows([""], cause.location.file, [cause.location.line or 0], "")
    rows = replace(
        rows,
        ids=Names(count * len(choices), name_of),
        lines=[*rows.lines] * len(choices),
        joint_loads={name: np.tile(data, len(choices)) for name, data in rows.joint_loads.items()},
        joint_size=rows.joint_size or count,
        fatigue=for_each(rows.fatigue),
    )
    pattern = case.pattern and replace(case.pattern, fatigue=for_each(case.pattern.fatigue))
    return replace(case, given=given, rows=rows, pattern=pattern)
