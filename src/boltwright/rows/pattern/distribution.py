"""Turns a case with a pattern into one with a row for each load and bolt."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import cached_property
from typing import Any

import numpy as np

from boltwright.errors import InputError, Problems, quoted
from boltwright.files.text import MAX_ROWS
from boltwright.frozen import frozen
from boltwright.language.phrases import phrase
from boltwright.progress import tracked
from boltwright.rows.model import Evaluate, InputsT, Pattern, Rows
from boltwright.rows.names import Names
from boltwright.rows.pattern.statics import (
    BoltLoads,
    CannotCarry,
    Floats,
    at_centroid,
    distribute,
    influence,
    residuals,
    turned,
)
from boltwright.rulebook.given import Given


@frozen
class Distribution:
    """Rows run through the bolts first, then through the orientations, then through the loads."""

    pattern: Pattern
    loads: Rows
    stated: Mapping[str, Given]  # the case's inputs, before their rows were repeated for each bolt
    stiffness: Floats | None  # None where it does not matter
    coefficients: Sequence[Floats]  # for each orientation
    centred: Floats  # a row for each load and orientation
    bolts: BoltLoads

    def place(self, row: int) -> tuple[int, int, int]:
        """The load, the orientation and the bolt."""
        state, bolt = divmod(row, len(self.pattern.ids))
        return *divmod(state, len(self.coefficients)), bolt

    def angle(self, orientation: int) -> float:
        return 2 * np.pi * orientation / len(self.coefficients)

    def state_name(self, load: int, orientation: int) -> str:
        return self.loads.ids[load] + (f"@{np.degrees(self.angle(orientation)):.6g}" if self.pattern.sweep else "")

    def row_name(self, row: int) -> str:
        load, orientation, bolt = self.place(row)
        return f"{self.state_name(load, orientation)}/{self.pattern.ids[bolt]}"

    @cached_property
    def residuals(self) -> Floats:
        return residuals(self.pattern.positions, self.centred, self.bolts)

    def faintest_load(self) -> float:
        """Roughly what the weakest column of the loads gives one bolt. A column of zeros is none."""
        arm = self.pattern.positions.size or np.inf
        columns = self.loads.joint_loads.items()
        forces = [float(np.abs(each).max()) / (arm if name.startswith("M") else 1) for name, each in columns]
        return min((each for each in forces if each > 1e-7 * max(forces)), default=0) / len(self.pattern.ids)

    def tilting_moments(self) -> Floats:
        """For each load and orientation, the size of the moment about an axis in the interface."""
        moments: Floats = np.hypot(self.centred[:, 3], self.centred[:, 4])
        lever = np.abs(self.centred[:, :3]).max(axis=1) * self.pattern.positions.size
        return np.where(moments > 1e-9 * lever, moments, 0.0)  # moving a force to the centroid leaves rounding errors

    def columns(self) -> dict[str, Floats]:
        """What the table of results adds to the procedure's own symbols."""
        return {"F_A": self.bolts.axial.ravel(), "F_Q": np.hypot(self.bolts.shear_x, self.bolts.shear_y).ravel()}


def distributed(case: InputsT, evaluate: Evaluate[InputsT]) -> InputsT:
    if case.pattern is None or case.rows is None:
        return case
    distribution = _solve(case, case.pattern, case.rows, evaluate)
    copies = distribution.bolts.axial.size // len(case.rows.ids)
    given = {
        key: replace(each, data=np.repeat(each.data, copies)) if each.data is not None and each.data.ndim else each
        for key, each in case.given.items()
    }
    rows = Rows(
        Names(distribution.bolts.axial.size, distribution.row_name),
        case.rows.file,
        np.repeat(case.rows.lines, copies).tolist(),
        case.rows.source,
        joint_size=len(case.pattern.ids),
    )
    return replace(
        case, given=given | _bolt_inputs(case, distribution, given, evaluate), rows=rows, distribution=distribution
    )


def _solve(case: InputsT, pattern: Pattern, loads: Rows, evaluate: Evaluate[InputsT]) -> Distribution:
    count = len(pattern.ids)
    turns = count if pattern.sweep else 1
    if len(loads.ids) * turns * count > MAX_ROWS:
        raise InputError.at(pattern.location, f"loads and bolts give more than the limit of {MAX_ROWS} rows")
    stiffness = (
        pattern.stiffness
        if pattern.stiffness is not None or not pattern.matrices
        else _own_stiffness(case, pattern, evaluate)
    )
    centred = at_centroid(pattern.positions, loads.joint_loads, pattern.point)
    coefficients, states, results = [], [], []
    for turn in tracked("Distributing the loads", range(turns)):
        coefficients.append(coefficients_at(pattern, stiffness, turn))
        states.append(turned(centred, 2 * np.pi * turn / turns) if pattern.sweep == "B" else centred)
        try:
            results.append(distribute(pattern.positions, states[-1], coefficients[-1]))
        except CannotCarry as error:
            cause = f"the pattern cannot carry the load {quoted(loads.ids[error.load])}: {error}"
            raise InputError.at(
                loads.location(error.load), cause, "Add bolts off the line, or check the load."
            ) from None

    def by_load(parts: list[Floats]) -> Floats:
        return np.stack(parts, axis=1).reshape(len(loads.ids) * turns, -1)

    bolts = BoltLoads(*(by_load([getattr(each, name) for each in results]) for name in ("axial", "shear_x", "shear_y")))
    return Distribution(pattern, loads, case.given, stiffness, coefficients, by_load(states), bolts)


def coefficients_at(pattern: Pattern, stiffness: Floats | None, turn: int) -> Floats:
    """With structure B turned by so many bolts."""
    matrices = [np.roll(each, turn, (0, 1)) if name == "P_B" else each for name, each in pattern.matrices.items()]
    flexibility = np.sum(matrices, axis=0) if matrices else None
    return influence(pattern.positions, np.ones(len(pattern.ids)) if stiffness is None else stiffness, flexibility)


def _own_stiffness(case: InputsT, pattern: Pattern, evaluate: Evaluate[InputsT]) -> Floats:
    cause, name = "", case.procedure.pattern_roles.get("stiffness")
    if name:
        data, lacking = evaluate(case, name)
        if np.all(data == (first := np.ravel(data)[0])):
            return np.full(len(pattern.ids), first)
        cause = f", and {name} needs {', '.join(lacking)}" if lacking else f", and {name} differs between the loads"
    raise InputError.at(
        pattern.location, f"elastic structures need the stiffness of one joint{cause}", "Add 'k' to the pattern."
    )


def _bolt_inputs(
    case: InputsT, distribution: Distribution, given: dict[str, Given], evaluate: Evaluate[InputsT]
) -> dict[str, Given]:
    pattern, roles, bolts = distribution.pattern, case.procedure.pattern_roles, distribution.bolts
    values: dict[str, Any] = {
        "axial": bolts.axial.ravel(),
        "shear_x": bolts.shear_x.ravel(),
        "shear_y": bolts.shear_y.ravel(),
    }
    if "tilting" in roles:
        values["tilting"] = np.repeat(distribution.tilting_moments(), len(pattern.ids))
    values["faintest_load"] = np.float64(distribution.faintest_load())
    problems = Problems()
    if "shear_x" not in roles and (bolts.shear_x.any() or bolts.shear_y.any()):
        problems.add(
            pattern.location, f"the loads have transverse parts, which '{case.procedure.name}' does not assess"
        )
    other = given.get(roles.get("least_axial", ""))
    if pattern.fatigue:
        values["least_axial"] = least_of_pairs(distribution, bolts.axial, bolts.axial)
    elif other:
        # The stated load is the other end of every bolt's cycle, also where the pattern presses that bolt.
        stated = other.data
        if stated is None:
            stated = evaluate(replace(case, given=given), roles["least_axial"])[0]
        if not np.isnan(stated).any():  # a formula of the bolt's own load is left to the engine
            values["axial"], values["least_axial"] = (
                np.maximum(values["axial"], stated),
                np.minimum(values["axial"], stated),
            )
    for role, name in roles.items():
        if role in values and name in given and (role != "least_axial" or pattern.fatigue):
            problems.add(given[name].location, f"{name}: the pattern computes this for each bolt", "Remove it.")
    problems.raise_if_any()
    column = phrase("Distribution over the pattern")
    if other and "least_axial" in values:
        column = phrase("Distribution over the pattern; with the stated least load, the ends of each bolt's cycle")
    share = Given(
        pattern.location,
        source=distribution.loads.cited,
        column=column,
        distributed=True,
    )
    inputs = {
        roles[role]: replace(share, data=data if data.any() else np.float64(0))
        for role, data in values.items()
        if role in roles
    }
    for role, extreme in (("spacing", np.min), ("widest_gap", np.max)):
        if role in roles and roles[role] not in given and len(pattern.ids) > 1:
            distance = extreme(pattern.positions.neighbour_distances)
            inputs[roles[role]] = replace(share, data=distance, source=pattern.source, column=phrase("The pattern"))
    return inputs


def least_of_pairs(distribution: Distribution, upper: Floats, lower: Floats) -> Floats:
    """A load in no pair is static. In a sweep, a cycle runs through every orientation."""
    shape = (len(distribution.loads.ids), len(distribution.coefficients), -1)
    least, axial = upper.reshape(shape).copy(), lower.reshape(shape)
    for pair in distribution.pattern.fatigue:
        for load in pair:
            least[load] = np.minimum(least[load], axial[list(pair)].min(axis=(0, 1)))
    return least.ravel()
