"""What a finite-element model of the joint says of its calculation. Values are in N and mm."""

from typing import TYPE_CHECKING

from boltwright.crosscheck.refusal import Refused
from boltwright.engine.calculation import Calculation, Verdict
from boltwright.engine.checks import Outcome
from boltwright.frozen import frozen
from boltwright.units.unit import Unit

if TYPE_CHECKING:
    from boltwright.fe.model import Joint
    from boltwright.fe.solve import Solution


@frozen
class Comparison:
    key: str  # delta_P, Phi, n, opening, bolt_load or clamp_load
    name: str
    unit: Unit
    guideline: float
    fe: float
    unsafe: str  # which of the two is on the unsafe side, and for what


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
    joint: "Joint"
    solution: "Solution"
    row: int  # the load row that is shown
    preload: float  # the least in service, in that row
    load: float  # the greatest working load in that row
    comparisons: tuple[Comparison, ...]
    curve: tuple[Point, ...]
    line: tuple[Point, ...]  # the guideline's: no load, opening, and the curve's last load
    convergence: tuple[Variant, Variant]  # the coarser mesh, and the one that is used
    bearing: tuple[Variant, Variant]  # sliding, which is used, and stuck
    with_fe: Calculation
    lines: tuple[str, ...]  # YAML for `inputs`, which gives `with_fe`
    assumptions: tuple[str, ...]
    omissions: tuple[str, ...]
    warnings: tuple[str, ...]  # of this case alone

    @classmethod
    def of(cls, calculation: Calculation, load_radius: float | None = None) -> "Opinion":
        """Raises `Refused` where the model cannot represent the case."""
        raise Refused("the procedure declares no joint to model")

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
