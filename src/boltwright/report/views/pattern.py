"""The chapter on a bolt pattern: how the loads reach the bolt that the report derives."""

from typing import Any

import numpy as np
from markupsafe import Markup

from boltwright.engine.calculation import Calculation
from boltwright.formula.parse import parse
from boltwright.formula.symbol import symbol_for
from boltwright.formula.tree import Name, Number, Tree, rewritten
from boltwright.formula.typeset import Typesetter, typeset_number
from boltwright.report.figures import Drawing
from boltwright.report.figures.pattern_plan import shaded_plan
from boltwright.report.figures.ring_loads import ring_loads, sweep_loads
from boltwright.report.printing.equations import Equations, Part
from boltwright.report.views.derivation import QuantityBlock
from boltwright.report.wording.inline import number_html
from boltwright.rows.pattern.distribution import Distribution
from boltwright.rows.pattern.statics import JOINT_LOADS
from boltwright.units.display import INPUT_DIGITS, Shown, show
from boltwright.units.unit import parse_unit

_PAPER = "Zupan, Prebil and Cesarek"
_DIGITS = 5
# Shown with the solver's numbers. A test holds each formula to the solver's result.
FORMULAS = {
    "M_xC": ("Moment about x at the centroid", "M_x + (y_L - y_C) * F_z - z_L * F_y"),
    "M_yC": ("Moment about y at the centroid", "M_y - (x_L - x_C) * F_z + z_L * F_x"),
    "M_zC": ("Moment about z at the centroid", "M_z + (x_L - x_C) * F_y - (y_L - y_C) * F_x"),
    "c_z": ("Share of the axial force", "1 / n_B"),
    "c_x": ("Load per unit of moment about x", "(S_xx * y - S_xy * x) / (S_xx * S_yy - S_xy**2)"),
    "c_y": ("Load per unit of moment about y", "(S_xy * y - S_yy * x) / (S_xx * S_yy - S_xy**2)"),
    "F_A": ("Axial load on the bolt", "c_z * F_z + c_x * M_xC + c_y * M_yC"),
    "F_Qx": ("Transverse load along x", "F_x / n_B - M_zC * y / (S_xx + S_yy)"),
    "F_Qy": ("Transverse load along y", "F_y / n_B + M_zC * x / (S_xx + S_yy)"),
}
_MOST_LOADS_SHOWN = 12
_MOST_PLACES_SHOWN = 48
_SYSTEM = (
    r'lr(\( "diag" lr(\( 1 slash k \)) + bold(P)_upright(A) + bold(P)_upright(B) \)) thin bold(F)_upright(A)',
    "= w + phi_x bold(y) - phi_y bold(x)",
)
_EQUILIBRIUM = (
    "sum F_upright(A)",
    r'= F_upright(z) \, wide sum F_upright(A) y = M_"xC" \, wide - sum F_upright(A) x = M_"yC"',
)


def numbers_of(distribution: Distribution, row: int) -> dict[str, tuple[float, str]]:
    """Every symbol of `FORMULAS` for one row, with its unit."""
    load, orientation, bolt = distribution.place(row)
    pattern, state = distribution.pattern, row // len(distribution.pattern.ids)
    centred, offsets = distribution.centred[state], pattern.positions.offsets
    stated = [distribution.loads.joint_loads.get(name, np.zeros(load + 1))[load] for name in JOINT_LOADS]
    noise = 1e-13 * pattern.positions.size
    moments = offsets.T @ offsets
    moments[np.abs(moments) < 1e-13 * moments.max()] = 0
    coefficients = distribution.coefficients[orientation][bolt]
    groups = [
        ("F_x F_y F_z", centred[:3], "kN"),
        ("M_x M_y M_z", stated[3:], "N*m"),
        ("M_xC M_yC M_zC", np.where(np.abs(centred[3:]) > noise * np.abs(centred[:3]).max(), centred[3:], 0), "N*m"),
        ("x_L y_L z_L", pattern.point, "mm"),
        (
            "x_C y_C x y",
            [each if abs(each) > noise else 0 for each in (*pattern.positions.centroid, *offsets[bolt])],
            "mm",
        ),
        ("S_xx S_xy S_yy", moments[np.triu_indices(2)], "mm^2"),
        ("n_B c_z", [len(pattern.ids), coefficients[0]], ""),
        (
            "c_x c_y",
            np.where(np.abs(coefficients[1:]) > 1e-13 * np.abs(coefficients[1:]).max(), coefficients[1:], 0),
            "1/mm",
        ),
        ("F_A F_Qx F_Qy", [each[state, bolt] for each in vars(distribution.bolts).values()], "kN"),
    ]
    return {
        name: (float(value), unit)
        for names, values, unit in groups
        for name, value in zip(names.split(), values, strict=True)
    }


class PatternChapter:
    def __init__(self, calculation: Calculation, distribution: Distribution, units: str, equations: Equations) -> None:
        self.calculation, self.distribution, self.units, self.equations = calculation, distribution, units, equations
        self.pattern = distribution.pattern
        self.typesetter = Typesetter(lambda name, index: symbol_for(name))
        evenly_stiff = distribution.stiffness is None or not np.ptp(distribution.stiffness)
        self.has_closed_form = (
            evenly_stiff and not self.pattern.matrices and self.pattern.positions.tilt_axes.shape[1] == 2
        )

    def shown(self, value: float, unit: str, digits: int = _DIGITS) -> Shown:
        return show(value, parse_unit(unit), digits, self.units)

    def content(self) -> dict[str, Any]:
        calculation, distribution, row = self.calculation, self.distribution, self.calculation.row
        drawings = [shaded_plan(calculation, distribution, self.units), ring_loads(distribution, row, self.units)]
        drawings += [sweep_loads(distribution, row, self.units)] if self.pattern.sweep else []
        force, moment = distribution.residuals[:3].max(), distribution.residuals[3:].max()
        return {
            "facts": self.facts(),
            "loads": self.loads(),
            "figures": [Drawing(title, canvas.svg(title)) for title, canvas in drawings],
            "blocks": self.system() + self.blocks(row),
            "residuals": [number_html(self.shown(force, "N", 2)), number_html(self.shown(moment, "N*mm", 2))],
        }

    def loads(self) -> dict[str, Any]:
        """As the case states them; of many, those that govern."""
        loads, calculation = self.distribution.loads, self.calculation
        rows = [calculation.row, *(outcome.row for outcome in calculation.varying)]
        governing = sorted({self.distribution.place(row)[0] for row in rows})
        shown = range(len(loads.ids)) if len(loads.ids) <= _MOST_LOADS_SHOWN else governing
        units = {name: unit for name, unit in JOINT_LOADS.items() if name in loads.joint_loads}
        return {
            "count": len(loads.ids),
            "headings": [Markup(symbol_for(name).html()) for name in units],
            "rows": {
                loads.ids[load]: [
                    number_html(self.shown(loads.joint_loads[name][load], unit, INPUT_DIGITS))
                    for name, unit in units.items()
                ]
                for load in shown
            },
        }

    def facts(self) -> dict[str, Markup | str]:
        pattern, distribution = self.pattern, self.distribution
        numbers = numbers_of(distribution, self.calculation.row)
        radius = number_html(self.shown(2 * pattern.positions.size, "mm"))
        facts: dict[str, Markup | str] = {
            "Bolts": self.listed(numbers, "n_B")
            + (Markup(", on a circle of {}").format(radius) if pattern.is_ring else self.places()),
            "Centroid": self.listed(numbers, "x_C y_C"),
            "Sums of x², xy and y² about it": self.listed(numbers, "S_xx S_xy S_yy"),
            "The loads act at": self.listed(numbers, "x_L y_L z_L"),
            "Structure A": pattern.matrix_sources.get("P_A", "rigid"),
            "Structure B": pattern.matrix_sources.get("P_B", "rigid"),
        }
        if distribution.stiffness is not None:
            ends = dict.fromkeys(
                number_html(self.shown(end(distribution.stiffness), "kN/mm")) for end in (np.min, np.max)
            )
            origin = ", from the joint's own resiliences" if pattern.stiffness is None else ""
            facts["Stiffness k of one joint"] = Markup(" to ").join(ends) + origin
        if pattern.sweep:
            facts["Sweep"] = (
                f"B is turned against A bolt by bolt, and the loads stay with {pattern.sweep}. "
                "A row is named load@degrees/bolt."
            )
        if pattern.fatigue:
            cycles = "; ".join(
                " and ".join(distribution.loads.ids[load] for load in pair) for pair in pattern.fatigue[:10]
            )
            facts["Fatigue"] = (
                f"Each bolt cycles between {cycles}{' and more' * (len(pattern.fatigue) > 10)}. Other loads are static."
            )
        return facts

    def places(self) -> Markup:
        positions = self.pattern.positions
        if len(self.pattern.ids) > _MOST_PLACES_SHOWN:
            return Markup()
        lengths = (
            [number_html(self.shown(each, "mm", INPUT_DIGITS)) for each in axis] for axis in (positions.x, positions.y)
        )
        places = [
            Markup("<b>{}</b>\u00a0({};\u00a0{})").format(*each)
            for each in zip(self.pattern.ids, *lengths, strict=True)
        ]
        return Markup(", at (<i>x</i>; <i>y</i>): ") + Markup(", ").join(places)

    def listed(self, numbers: dict[str, tuple[float, str]], names: str) -> Markup:
        return Markup(", ").join(
            Markup(f"{symbol_for(name).html()}\u00a0=\u00a0") + number_html(self.shown(*numbers[name]))
            for name in names.split()
        )

    def system(self) -> list[QuantityBlock]:
        """Where no closed formula gives the shares."""
        if self.has_closed_form:
            return []
        lines = [self.equations.add(first, [Part(rest)]) for first, rest in (_SYSTEM, _EQUILIBRIUM)]
        note = "Solved for unit loads, which gives each bolt its shares c. The matrix of a rigid structure is zero."
        return [
            QuantityBlock(
                "Compatibility and equilibrium",
                "",
                "computed",
                f"{_PAPER}, equations 2 and 6 to 12",
                equations=lines,
                note=note,
            )
        ]

    def blocks(self, row: int) -> list[QuantityBlock]:
        numbers = numbers_of(self.distribution, row)
        turning = self.pattern.sweep == "B"
        stated = "F_x F_y F_z M_xC M_yC M_zC" if turning else "F_x F_y F_z M_x M_y M_z"
        start = QuantityBlock(f"Row {self.calculation.row_id(row)}", "", "computed", self.distribution.loads.source)
        start.statement = Markup("Load{}: {}. Bolt, from the centroid: {}.").format(
            ", moved to the centroid and turned with B" if turning else "",
            self.listed(numbers, stated),
            self.listed(numbers, "x y"),
        )
        if not self.has_closed_form:
            start.statement += Markup(" Its shares: {}.").format(self.listed(numbers, "c_z c_x c_y"))
        sheared = numbers["F_Qx"][0] or numbers["F_Qy"][0]
        names = [] if turning else ["M_xC", "M_yC", *(["M_zC"] if sheared else [])]
        names += ["c_z", "c_x", "c_y", "F_A"] if self.has_closed_form else ["F_A"]
        names += ["F_Qx", "F_Qy"] if sheared and len(self.pattern.ids) > 1 else []
        return [start, *(self.block(name, numbers) for name in names)]

    def block(self, name: str, numbers: dict[str, tuple[float, str]]) -> QuantityBlock:
        def number(node: Tree) -> Tree | None:
            return Number(numbers[node.name][0], self.shown(*numbers[node.name])) if isinstance(node, Name) else None

        title, text = FORMULAS[name]
        tree, result = parse(text), typeset_number(self.shown(*numbers[name], 4))
        parts = [Part.of("=", each, self.typesetter) for each in (tree, rewritten(tree, number))]
        equation = self.equations.add(symbol_for(name).typst(), [*parts, Part(f"= bold({result})")])
        reference = f"{_PAPER}, equations 2 and 5" if name.startswith("c_") else "Statics"
        return QuantityBlock(title, "", "computed", reference, equations=[equation])
