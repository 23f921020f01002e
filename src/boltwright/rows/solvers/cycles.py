"""The ends of each bolt's load cycle, where a solver's file gives one end or both."""

from dataclasses import replace

import numpy as np
from numpy.typing import NDArray

from boltwright.errors import InputError
from boltwright.language.phrases import phrase
from boltwright.rows.fatigue import with_least_loads
from boltwright.rows.model import Evaluate, InputsT
from boltwright.rows.pattern.statics import Floats


def with_cycles(case: InputsT, evaluate: Evaluate[InputsT]) -> InputsT:
    assert case.rows
    origins, pairs, count = case.rows.origins, case.rows.fatigue, len(case.rows.ids)
    assert origins
    assert origins.fall is not None
    greatest, least = (case.procedure.pattern_roles[role] for role in ("axial", "least_axial"))
    case = replace(case, rows=replace(case.rows, origins=replace(origins, fall=None)))  # this is done once
    highest = np.broadcast_to(evaluate(case, greatest)[0], count)
    lowest = highest - np.resize(origins.fall, count)
    if pairs:
        ends = np.array(pairs)
        case = _static(case, highest, lowest, ~np.isin(np.arange(count), ends))
        case = with_least_loads(case, evaluate)
        data = np.array(case.given[least].data)
        np.minimum.at(data, ends.ravel(), lowest[ends].min(axis=1).repeat(2))
        return replace(case, given={**case.given, least: replace(case.given[least], data=data)})
    stated = evaluate(case, least)[0]
    if least not in case.given or (case.given[least].formula and np.array_equal(highest, stated)):
        return _static(case, highest, lowest, np.ones(count, bool))
    if np.isnan(stated).any() or np.all(lowest >= stated):
        return case
    # The stated load is the other end of every bolt's cycle, also where the model presses that bolt.
    ours, theirs = case.given[greatest], case.given[least]
    if theirs.range:
        cause = f"{least}: it has a range, but some bolts' loads lie below it, so it is not the least in every row"
        raise InputError.at(theirs.location, cause, "State the most unfavourable value, without a range.")
    values = {"column": ours.column, "load": least}
    greater = phrase("{column}, and the stated {load}: the greater", **values)
    lesser = phrase("{column}, and the stated {load}: the lesser", **values)
    given = {
        greatest: replace(ours, data=np.maximum(highest, stated), column=greater),
        least: replace(theirs, data=np.minimum(lowest, stated), formula=None, column=lesser),
    }
    return replace(case, given={**case.given, **given})


def _static(case: InputsT, highest: Floats, lowest: Floats, rows: NDArray[np.bool_]) -> InputsT:
    """These rows have one axial load: a beam's greatest tension, or without any, its greatest compression."""
    name = case.procedure.pattern_roles["axial"]
    column = replace(case.given[name], data=np.where(rows & (highest <= 0), lowest, highest))
    is_hidden = rows & (highest > 0) & (lowest < -0.01 * highest)
    left_out = (phrase("compression in beams that are partly in tension"),) if is_hidden.any() else ()
    return replace(case, given={**case.given, name: column}, left_out=(*case.left_out, *left_out))
