"""Pairs of loads between which a joint cycles. A load in no pair is static."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from boltwright.errors import Invalid, quoted, suggest
from boltwright.files.yaml_nodes import Node, Text, as_items, as_text
from boltwright.language.composing import all_of
from boltwright.language.phrases import joined, phrase
from boltwright.rows.model import Evaluate, Inputs, InputsT, Pairs
from boltwright.rulebook.given import Given

_MOST_NAMED = 3
_ANY = "*"
_WHOLE_JOINT = "_total"


def read_pairs(node: Node, case: Inputs) -> Pairs:
    """A name is a row's id, or one part of compound ones: [1, 2] pairs 1/101 with 2/101, and so on."""
    if "least_axial" not in case.procedure.pattern_roles:
        cause = f"the procedure '{case.procedure.name}' does not assess fatigue"
        raise Invalid(cause, "Remove the key, and verify the cycle in a case with 'vdi2230'.")
    if case.rows is None:
        return ()
    ids, written, pairs = case.rows.ids[:], as_items(node), []
    for pair in [written] if all(isinstance(each, Text) for each in written) else written:
        names: list[str] = [as_text(name).strip() for name in as_items(pair)]
        if len(names) != 2:
            raise Invalid("name the two loads between which the joint cycles", "For example: fatigue: [empty, full].")
        if all(name in ids for name in names):
            pairs.append((ids.index(names[0]), ids.index(names[1])))
            continue
        first, second = _rows_of(names, ids, by_first_part=case.rows.origins is not None)
        if lonely := sorted(first.keys() ^ second.keys()):
            row = ids[{**first, **second}[lonely[0]]]
            raise Invalid(f"the row {quoted(row)} has no partner under the other load of its pair")
        pairs += [(first[rest], second[rest]) for rest in first]
    return tuple(pairs)


def _rows_of(names: list[str], ids: Sequence[str], by_first_part: bool) -> list[dict[tuple[str, ...], int]]:
    """For each name, its rows by the rest of their ids. A solver's rows are known to start with the subcase."""
    parts = [tuple(each.split("/")) for each in ids]
    size = max(map(len, parts))

    def matching(name: str, place: int) -> dict[tuple[str, ...], int]:
        shape = name.split("/") if _ANY in name else [_ANY] * place + name.split("/")
        shape += [_ANY] * (size - len(shape))
        return {
            tuple(part for part, wanted in zip(each, shape, strict=True) if wanted == _ANY): row
            for row, each in enumerate(parts)
            if len(each) == len(shape) and all(wanted in (_ANY, part) for part, wanted in zip(each, shape, strict=True))
        }

    places = range(1 if by_first_part or all(_ANY in name for name in names) else size)
    readings = [[matching(name, place) for name in names] for place in places]
    whole = [each for each in readings if all(each)]
    if len(whole) > 1:
        shapes = ", ".join(f"'{'/'.join([name, *[_ANY] * (size - 1)])}'" for name in names)
        raise Invalid(f"{' and '.join(names)} stand in more than one part of the ids", f"Say which, as in [{shapes}].")
    if not whole:
        name = next((name for index, name in enumerate(names) if not any(each[index] for each in readings)), names[1])
        known = (part for each in parts[:1000] for part in each[: len(places)])
        raise Invalid(f"there is no load {quoted(name)}", suggest(name, known))
    return whole[0]


def _cycle_symbols(case: Inputs) -> tuple[str, str]:
    """The greatest and the least load: those on the whole joint, if that is what the case gives."""
    greatest, least = (case.procedure.pattern_roles[role] for role in ("axial", "least_axial"))
    if greatest + _WHOLE_JOINT in case.given and least + _WHOLE_JOINT in case.procedure.rules:
        return greatest + _WHOLE_JOINT, least + _WHOLE_JOINT
    return greatest, least


def with_fatigue(case: InputsT, node: Node) -> InputsT:
    assert case.rows
    pairs, least = read_pairs(node, case), _cycle_symbols(case)[1]
    if least in case.given:
        raise Invalid(f"the pairs give {least}, which is set at {case.given[least].location} too", "Keep only one.")
    if any(first == second for first, second in pairs):
        raise Invalid("a load is paired with itself")
    return replace(case, rows=replace(case.rows, fatigue=pairs))


def with_least_loads(case: InputsT, evaluate: Evaluate[InputsT]) -> InputsT:
    """The greatest load may be a formula of a column, so this waits for the engine."""
    assert case.rows
    (greatest, least_name), ids, pairs = _cycle_symbols(case), case.rows.ids, case.rows.fatigue
    axial = np.broadcast_to(evaluate(case, greatest)[0], len(ids))
    least, ends = axial.copy(), np.array(pairs)
    np.minimum.at(least, ends.ravel(), axial[ends[:, ::-1].ravel()])
    cycles: str = joined("; ", (all_of((ids[first], ids[second])) for first, second in pairs[:_MOST_NAMED]))
    if len(pairs) > _MOST_NAMED:
        cycles = phrase("{first} and more", first=cycles)
    origin = phrase("The lesser {load} of a pair: {pairs}; others are static", load=greatest, pairs=cycles)
    given = Given(case.location, least, source=case.rows.cited, column=origin, distributed=True)
    return replace(case, given={**case.given, least_name: given}, rows=replace(case.rows, fatigue=()))
