"""What a finite-element model of the joint says of its calculation. Values are in N and mm."""

from collections.abc import Iterator, Sequence

import numpy as np

from boltwright.crosscheck import limits
from boltwright.crosscheck.adoption import adopt, least_preloads, working_loads
from boltwright.crosscheck.comparisons import Comparison, compare
from boltwright.crosscheck.joint import joint_of
from boltwright.crosscheck.refusal import Refused
from boltwright.crosscheck.roles import Roles
from boltwright.engine.calculation import Calculation, Verdict
from boltwright.engine.checks import Outcome
from boltwright.errors import Invalid
from boltwright.fe.model import Joint
from boltwright.fe.solution import Solution
from boltwright.frozen import frozen
from boltwright.language.phrases import phrase

__all__ = ["Comparison", "Opinion", "Point", "Variant"]

_COARSE = 0.5
_CONVERGED = 0.03


@frozen
class Point:
    working: float
    bolt: float
    clamp: float


@frozen
class Variant:
    """The results on one mesh, with one bearing condition."""

    name: str
    elements: int
    delta_P: float
    Phi: float
    opening: float  # over the preload


@frozen
class Opinion:
    calculation: Calculation
    joint: Joint
    solution: Solution
    row: int  # the load row that is shown
    preload: float  # the least in service, in that row
    load: float  # the greatest working load in that row
    comparisons: tuple[Comparison, ...]
    curve: tuple[Point, ...]  # the model's own
    line: tuple[Point, ...]  # the guideline's: no load, opening, and the curve's last load
    convergence: tuple[Variant, Variant]  # the coarser mesh, and the one that is used
    bearing: tuple[Variant, Variant]  # sliding and stuck, on the coarser mesh
    with_fe: Calculation
    lines: tuple[str, ...]  # YAML for `inputs`, which gives `with_fe`
    assumptions: tuple[str, ...]
    omissions: tuple[str, ...]
    warnings: tuple[str, ...]  # of this case alone

    @classmethod
    def of(cls, calculation: Calculation, load_radius: float | None = None) -> "Opinion":
        """Raises `Refused` where the model cannot represent the case."""
        opinions: dict[float | None, Opinion] = calculation.kept.setdefault(cls, {})
        if load_radius not in opinions:
            opinions[load_radius] = _formed(Roles(calculation), load_radius)
        return opinions[load_radius]

    @property
    def verdict_with_fe(self) -> Verdict:
        return self.with_fe.verdict

    @property
    def holds(self) -> bool:
        return self.verdict_with_fe == self.calculation.verdict

    @property
    def overturned(self) -> list[Outcome]:
        """The checks that fail only with the FE values."""
        before = self.calculation.outcomes
        failed = (each for each in self.with_fe.outcomes.values() if each.status == "fail")
        return [each for each in failed if before[each.check.id].status != "fail"]


def _formed(roles: Roles, load_radius: float | None) -> Opinion:
    joint = joint_of(roles, load_radius)
    least, greatest = working_loads(roles)
    preloads = least_preloads(roles)
    row = int(np.argmax(greatest / preloads))
    load, guessed = float(greatest[row]), float(preloads[row])
    loads = [load, float(least[row])]
    if (pressed := float(least.min())) < 0:
        # The model's curve is of tension. Half the preload cannot slacken the bolt, so it always gives a slope.
        loads += [max(pressed, -guessed / 2), *(pressed * share for share in (0.1, 0.25, 0.5, 0.75, 1))]
    # The resilience changes the loss to embedding, so the coarser mesh tells at which preload to solve the finer.
    coarse, stuck = (_solved(joint, guessed, loads, is_stuck, _COARSE) for is_stuck in (False, True))
    preload = Roles(adopt(roles, coarse, guessed, joint.load_radius).calculation).value("preload").at(row)
    solution = _solved(joint, preload, loads, False, 1)
    adoption = adopt(roles, solution, preload, joint.load_radius)
    curve = tuple(Point(each.working_load, each.bolt_load, each.clamp_load) for each in solution.curve)
    if_stuck = adopt(roles, stuck, guessed, joint.load_radius).calculation
    return Opinion(
        calculation=roles.calculation,
        joint=joint,
        solution=solution,
        row=row,
        preload=preload,
        load=load,
        comparisons=tuple(compare(roles, solution, adoption, row)),
        curve=curve,
        line=_line(roles.value("load_factor").at(row), preload, curve[-1].working),
        convergence=(_variant(phrase("Coarse mesh"), coarse), _variant(phrase("Fine mesh"), solution)),
        bearing=(_variant(phrase("Bearing faces slide"), coarse), _variant(phrase("Bearing faces stick"), stuck)),
        with_fe=adoption.calculation,
        lines=adoption.lines,
        assumptions=tuple(limits.assumptions(joint, adoption.scale)),
        omissions=limits.omissions(),
        warnings=(*limits.warnings(roles, joint, adoption), *_doubts(coarse, solution, adoption.calculation, if_stuck)),
    )


def _solved(joint: Joint, preload: float, loads: Sequence[float], stuck: bool, fineness: float) -> Solution:
    from boltwright.fe.solve import solve

    try:
        return solve(joint, preload, loads, stuck, fineness)
    except Invalid as error:
        raise Refused(error.cause, error.remedy) from None


def _variant(name: str, solution: Solution) -> Variant:
    return Variant(name, solution.elements, solution.delta_P, solution.Phi, solution.opening)


def _line(factor: float, preload: float, last: float) -> tuple[Point, ...]:
    opening = preload / (1 - factor) if factor < 1 else np.inf
    loads = (0.0, min(opening, last), last)
    bolts = [max(preload + factor * load, load) for load in loads]
    return tuple(Point(load, bolt, bolt - load) for load, bolt in zip(loads, bolts, strict=True))


def _doubts(coarse: Solution, fine: Solution, sliding: Calculation, stuck: Calculation) -> Iterator[str]:
    if stuck.verdict != sliding.verdict:
        yield (
            phrase("The bearing condition decides: if the faces under head and nut stick, every check passes.")
            if stuck.verdict == "pass"
            else phrase(
                "The bearing condition decides: if the faces under head and nut stick, the joint does not pass."
            )
        )
    changes = (coarse.delta_P / fine.delta_P - 1, coarse.opening / fine.opening - 1)
    if max(map(abs, changes)) > _CONVERGED or abs(coarse.Phi - fine.Phi) > max(_CONVERGED * abs(fine.Phi), 0.002):
        yield phrase("The two meshes differ by more than 3 %, so the FE values are less certain than usual.")
