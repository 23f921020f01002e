"""Reads the runs of a model with preloaded bolts: a row for each load and bolt, with that bolt's other states."""

from collections.abc import Sequence
from copy import copy
from dataclasses import replace

import numpy as np

from boltwright.errors import InputError, Invalid, Problems, quoted
from boltwright.files.yaml_nodes import Fields, Items, Text, as_fields, as_text, check_keys, locate
from boltwright.frozen import frozen
from boltwright.language.phrases import Figures, phrase
from boltwright.rows.model import Folder, InputsT
from boltwright.rows.solvers.forces import ElementLoads, Floats, element_loads, filled
from boltwright.rows.solvers.ids import briefly, first_few, read_ids
from boltwright.rows.solvers.model import Subcase
from boltwright.rows.solvers.origin import labelled
from boltwright.rows.solvers.roles import ROLE_TITLES, left_out, with_columns

Names = tuple[str, ...]
NEGLIGIBLE_SHEAR = 0.01  # of the bolt load; it adds 0.015 % to the equivalent stress


@frozen
class _State:
    """The subcases that hold one state of the bolts: one for all loads, or one for each."""

    block: Fields  # names the file
    key: str
    subcases: Names


def with_runs(case: InputsT, node: Fields, folder: Folder, problems: Problems) -> InputsT:
    procedure, states = case.procedure, _other_states(node, folder, problems)
    for name in (each for each in states if each not in procedure.run_roles):
        raise Invalid(f"'{procedure.name}' does not take the state '{name}'", "Add it to 'runs' in its procedure.yaml.")
    loaded = _loaded_subcases(node, states, folder)
    loads = _in_tension(_read(_State(node, "subcases", loaded), folder), node)
    roles = procedure.run_roles["loaded"]
    columns = {symbol: (getattr(loads, role), ROLE_TITLES[role]) for role, symbol in roles.items()}
    names, remarks = _left_out(loads, list(roles))
    case = with_columns(case, loads, columns, node, problems)
    assert case.rows and case.rows.origins
    given, rows = dict(case.given), case.rows
    for name, state in states.items():
        other = _beside(loads, loaded, replace(state, subcases=state.subcases or loaded), folder)
        remarks += other.remarks
        for role, symbol in procedure.run_roles[name].items():
            if symbol in given:
                problems.add(
                    given[symbol].location, f"{symbol}: {other.file.name} gives this for each bolt", "Remove it."
                )
            data, column = _column(other, name, role)
            given[symbol] = replace(case.given[roles["axial"]], data=data, column=column)
    return replace(
        case,
        given=given,
        rows=replace(rows, origins=replace(case.rows.origins, forces=phrase("The forces include the preload."))),
        left_out=(*case.left_out, *names),
        remarks=tuple(dict.fromkeys([*case.remarks, *remarks])),
    )


def _listed(block: Fields, key: str) -> Names:
    problems, names = Problems(), Names()
    if key in block:
        with problems.at(block[key].location, key):
            names = read_ids(filled(block[key])).names
    problems.raise_if_any()
    return names


def _other_states(node: Fields, folder: Folder, problems: Problems) -> dict[str, _State]:
    """By their names under `runs`. No subcases stands for those of the loads."""
    states = {
        name: _State(node, key, _listed(node, key))
        for name, key in (("preload", "preload_step"), ("other_end", "other_end"))
        if key in node
    }
    if "least_preload" not in node:
        return states
    own, block = node["least_preload"], copy(node)
    if isinstance(own, Text):
        block["file"], own = own, Fields()
    own = as_fields(own)
    check_keys(own, ("file", "preload_step", "subcases"), problems)
    problems.raise_if_any()
    block.update(own)
    if folder.file(as_text(block["file"])) == folder.file(as_text(node["file"])):
        _refuse_shared_subcases(node, own)
    else:
        own = block
    if "preload_step" in own:
        states["least_preload"] = _State(block, "preload_step", _listed(own, "preload_step"))
    return states | {"least_loaded": _State(block, "subcases", _listed(own, "subcases"))}


def _refuse_shared_subcases(node: Fields, least: Fields) -> None:
    location = node["least_preload"].location
    if "subcases" not in least:
        remedy = "Name the 'file' of the run at the least preload, or its own 'subcases' and 'preload_step'."
        raise InputError.at(location, "least_preload: this is the run at the greatest preload again", remedy)
    greatest = {name for key in ("subcases", "preload_step", "other_end") for name in _listed(node, key)}
    if shared := greatest & {*_listed(least, "subcases"), *_listed(least, "preload_step")}:
        cause = f"least_preload: subcase {briefly(shared)} belongs to the run at the greatest preload too"
        raise InputError.at(location, cause, "Give each run its own subcases.")


def _loaded_subcases(node: Fields, states: dict[str, _State], folder: Folder) -> Names:
    """Those listed, or else all that are nothing else."""
    file = folder.file(as_text(node["file"]))
    others = {
        name for each in states.values() if folder.file(as_text(each.block["file"])) == file for name in each.subcases
    }
    loaded = _listed(node, "subcases")
    if not loaded:
        numbers = dict.fromkeys(str(each.number) for each in element_loads(node, folder).subcases)
        loaded = tuple(each for each in numbers if each not in others)
    if set(loaded) <= others:
        remedy = "List under 'subcases' the steps in which the working load acts."
        raise InputError.at(locate(node, "subcases"), "no subcase is left for the working load", remedy)
    return loaded


def _read(state: _State, folder: Folder) -> ElementLoads:
    block, location = copy(state.block), locate(state.block, state.key)
    subcases = Items(Text(name) for name in state.subcases)
    for each in (subcases, *subcases):
        each.location = location
    block["subcases"] = subcases
    return element_loads(block, folder)


def _in_tension(loads: ElementLoads, block: Fields) -> ElementLoads:
    if loads.least_axial.min() <= 0:
        row = int(loads.least_axial.argmin())
        cause = f"a preloaded bolt is in tension, but {quoted(loads.ids[row])} of {loads.file.name} has "
        remedy = "Check 'elements', 'subcases', the sign of a CBUSH's 'axis', and that the model is preloaded."
        raise InputError.at(block["file"].location, f"{cause}{loads.least_axial[row]:.4g} N", remedy)
    return loads


def _name_among(subcase: Subcase, names: Sequence[str]) -> str:
    return subcase.name.upper() if subcase.name.upper() in names else str(subcase.number)


def _beside(loads: ElementLoads, loaded: Names, state: _State, folder: Folder) -> ElementLoads:
    """For each row of the loads, the same bolt at the end of the subcase that goes with it."""
    location, is_one_for_all = locate(state.block, state.key), state.key != "subcases" and len(state.subcases) == 1
    if not is_one_for_all and len(state.subcases) != len(loaded):
        cause = (
            f"{state.key}: {first_few(list(state.subcases))} cannot be paired with the loaded {first_few(list(loaded))}"
        )
        raise InputError.at(location, cause, "List one subcase for each load, in the same order.")
    other = _in_tension(_read(state, folder), state.block)
    if lonely := set(loads.elements) ^ set(other.elements):
        cause = f"only one of the two states has forces for {briefly(lonely)}"
        raise InputError.at(location, cause, "Use one model for both runs, and list its bolts under 'elements'.")
    partner = dict(zip(loaded, state.subcases * len(loaded) if is_one_for_all else state.subcases, strict=True))
    last = {
        (_name_among(subcase, state.subcases), element): row
        for row, (subcase, element) in enumerate(zip(other.subcases, other.elements, strict=True))
    }
    rows = zip(loads.subcases, loads.elements, strict=True)
    wanted = [(partner[_name_among(subcase, loaded)], element) for subcase, element in rows]
    if hidden := {name for name, element in wanted if (name, element) not in last}:
        raise InputError.at(location, f"{state.key}: {briefly(hidden)} is listed with its own last step", "Keep one.")
    return other.taken([last[each] for each in wanted])


def _column(other: ElementLoads, state: str, role: str) -> tuple[Floats, str]:
    """Where the file leaves a choice, the one on the safe side."""
    subcases = first_few([labelled(each) for each in dict.fromkeys(other.subcases)])
    values = {"force": ROLE_TITLES[role], "file": other.file.name, "names": subcases}
    origin = (
        phrase("{force} in {file}, step {names}", **values)
        if other.kinds[0] == "SECTION"
        else phrase("{force} in {file}, subcase {names}", **values)
    )
    if role == "axial" and state in ("other_end", "least_loaded"):
        return other.least_axial, origin
    if role in ("bending", "torque") and state == "other_end":
        return 0.0 - getattr(other, role), phrase(
            "{origin}; taken to act the other way, as only its size is read", origin=origin
        )
    return getattr(other, role), origin


def _left_out(loads: ElementLoads, taken: list[str]) -> tuple[Names, Names]:
    names, remarks = left_out(loads, taken)
    shear = np.hypot(loads.shear_x, loads.shear_y)
    row = int((shear / loads.axial).argmax())
    if "shear_x" in taken or shear[row] <= NEGLIGIBLE_SHEAR * loads.axial[row]:
        return names, remarks
    remark = phrase(
        "The shear forces in {file} are left out: friction should carry the transverse load, not the "
        "bolt. Row {row} has {force} N. Check that the model sticks, and state the transverse load.",
        file=loads.file.name,
        row=loads.ids[row],
        force=Figures(f"{shear[row]:.4g}"),
    )
    return (*names, phrase("shear forces from the solver")), (*remarks, remark)
