"""Gives the loads from a solver's file to the symbols of a procedure."""

from collections.abc import Collection, Mapping
from dataclasses import replace

import numpy as np

from boltwright.errors import Problems
from boltwright.files.yaml_nodes import Fields, as_fields, as_text, locate, plain_data
from boltwright.formula.tree import Aggregate, walk
from boltwright.frozen import remembered
from boltwright.language.composing import sentences
from boltwright.language.phrases import Figures, joined, phrase
from boltwright.rows.model import InputsT, Rows
from boltwright.rows.solvers.forces import ElementLoads, Floats
from boltwright.rows.solvers.ids import briefly, read_ids
from boltwright.rows.solvers.origin import Origins
from boltwright.rulebook.given import Given
from boltwright.rulebook.model import Procedure
from boltwright.units.quantity import read_quantity
from boltwright.units.unit import NO_UNIT

Columns = Mapping[str, tuple[Floats, str]]  # for each symbol, its values and what they are
# A moment counts as none below this lever, in mm, on the greatest force. In an M3 it adds 0.3 % to the stress.
NEGLIGIBLE_LEVER = 0.001
ROLE_TITLES = {
    "axial": phrase("Axial force"),
    "shear_x": phrase("First shear force"),
    "shear_y": phrase("Second shear force"),
    "bending": phrase("Bending moment"),
    "torque": phrase("Torque"),
}
_LEFT_OUT = {
    "bending": (
        phrase("bending moments from the solver"),
        phrase("The bending moments in {file} are left out, as {reason}."),
    ),
    "torque": (phrase("torques from the solver"), phrase("The torques in {file} are left out, as {reason}.")),
}


def with_working_loads(
    case: InputsT, loads: ElementLoads, roles: Mapping[str, str], node: Fields, problems: Problems
) -> InputsT:
    radius = roles.get("torque_radius")
    lacks_radius = radius is not None and radius not in case.given
    if lacks_radius:  # nearly every element has some torque, which would otherwise leave the case incomplete
        roles = {role: name for role, name in roles.items() if role != "torque"}
    columns = {roles[role]: (getattr(loads, role), title) for role, title in ROLE_TITLES.items() if role in roles}
    if "shear_x" in roles and roles["shear_x"] in _read_beside_a_total(case.procedure):
        # Elements have axes of their own, so their components could cancel in a sum where the forces do not.
        columns[roles["shear_x"]] = (np.hypot(loads.shear_x, loads.shear_y), phrase("Size of the shear force"))
        columns[roles["shear_y"]] = (
            np.zeros(len(loads.axial)),
            phrase("None, as all bolts are taken to be sheared one way"),
        )
    if "shear_x" not in roles and (loads.shear_x.any() or loads.shear_y.any()):
        problems.add(node.location, f"the loads have transverse parts, which '{case.procedure.name}' does not assess")
    names, remarks = left_out(
        loads, roles, {"torque": phrase("the case gives no {name}", name=radius)} if lacks_radius else None
    )
    case = with_columns(case, loads, columns, node, problems)
    assert case.rows and case.rows.origins
    forces, fall = phrase("The forces are taken as working loads, without preload."), None
    if "least_axial" in roles:
        with problems.at(locate(node, "factor"), "factor"):
            factor = read_quantity(as_text(node["factor"]), NO_UNIT) if "factor" in node else 1.0
            fall = factor * (loads.axial - loads.least_axial)
    return replace(
        case,
        rows=replace(case.rows, origins=replace(case.rows.origins, forces=forces, fall=fall)),
        left_out=(*case.left_out, *names),
        remarks=(*case.remarks, *remarks),
    )


@remembered
def _read_beside_a_total(procedure: Procedure) -> set[str]:
    return {
        name
        for rule in procedure.rules.values()
        for each in rule.formulas()
        if each.bodies and any(isinstance(node, Aggregate) and node.function == "total" for node in walk(each.tree))
        for name in each.names
    }


def with_columns(case: InputsT, loads: ElementLoads, columns: Columns, node: Fields, problems: Problems) -> InputsT:
    source, location = str(as_text(node["source"]).strip()) if "source" in node else "", node["file"].location
    given = dict(case.given)
    for name, (data, title) in columns.items():
        if name in given:
            problems.add(given[name].location, f"{name}: {loads.file.name} gives this for each bolt", "Remove it.")
        given[name] = Given(
            location, data, source=source, column=phrase("{force}, from {file}", force=title, file=loads.file.name)
        )
    moments = (float(loads.bending.max()), float(loads.torque.max()))
    origins = Origins(
        loads.file, loads.subcases, loads.kinds, loads.elements, taken=_taken(loads, node), moments=moments
    )
    lines = [location.line or 0] * len(loads.elements)
    units = plain_data(node["units"])
    rows = Rows(
        loads.ids,
        location.file,
        lines,
        loads.file.name,
        joint_size=len(set(loads.elements)),
        cited=source,
        origins=origins,
        units=((phrase("forces"), str(units["force"])), (phrase("lengths"), str(units["length"]))),
    )
    return replace(case, given=given, rows=rows, remarks=(*case.remarks, *loads.remarks))


def _taken(loads: ElementLoads, node: Fields) -> str:
    units, axis = plain_data(node["units"]), plain_data(node["axis"]) if "axis" in node else ""
    if isinstance(axis, dict):
        ids = {each: briefly(read_ids(as_fields(node["axis"])[each]).names) for each in axis}
        axis = joined("; ", (phrase("{axis} for {elements}", axis=each, elements=ids[each]) for each in axis))
    subcases = briefly(each.name for each in set(loads.subcases))
    taken = phrase(
        "Elements {elements}; subcases {subcases}; in {force} and {length}.",
        elements=briefly(loads.elements),
        subcases=subcases,
        force=units["force"],
        length=units["length"],
    )
    return sentences(taken, phrase("A CBUSH's tension is along {axis}.", axis=axis) if axis else "")


def left_out(
    loads: ElementLoads, taken: Collection[str], reasons: Mapping[str, str] | None = None
) -> tuple[tuple[str, ...], tuple[str, ...]]:
    """The names that stand beside the verdict, and a note on the size of each."""
    negligible = NEGLIGIBLE_LEVER * np.abs([loads.axial, loads.shear_x, loads.shear_y]).max()
    names, remarks = [], []
    for role, (name, remark) in _LEFT_OUT.items():
        moments = getattr(loads, role)
        if role not in taken and moments.max() > negligible:
            row = int(moments.argmax())
            names.append(name)
            reason = (reasons or {}).get(role, phrase("this procedure does not take them"))
            size = Figures(f"{moments[row] / 1000:.4g}")
            greatest = phrase("The greatest is {moment} N·m, in row {row}.", moment=size, row=loads.ids[row])
            remarks.append(sentences(phrase(remark, file=loads.file.name, reason=reason), greatest))
    return tuple(names), tuple(remarks)
