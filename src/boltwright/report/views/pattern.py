"""The chapter on a bolt pattern: how the loads reach the bolt that the report derives."""

import math

import numpy as np
from markupsafe import Markup

from boltwright.engine.calculation import Calculation
from boltwright.formula.parse import parse
from boltwright.formula.symbol import symbol_for
from boltwright.formula.tree import Name, Number, Tree, rewritten
from boltwright.formula.typeset import Typesetter, typeset_number
from boltwright.frozen import frozen
from boltwright.language.phrases import phrase
from boltwright.language.speaking import _, between_numbers, said
from boltwright.report.figures import Drawing
from boltwright.report.figures.lettering import plain
from boltwright.report.figures.pattern_plan import shaded_plan
from boltwright.report.figures.ring_loads import ring_loads, sweep_loads
from boltwright.report.printing.equations import Equations, Part
from boltwright.report.views.derivation import QuantityBlock
from boltwright.report.wording.inline import number_html
from boltwright.rows.pattern.distribution import Distribution
from boltwright.rows.pattern.statics import JOINT_LOADS
from boltwright.units.display import INPUT_DIGITS, Shown, display_unit, show
from boltwright.units.unit import parse_unit

_PAPER = "Zupan, Prebil and Cesarek"
_DIGITS = 5
# Shown with the solver's numbers. A test holds each formula to the solver's result.
FORMULAS = {
    "M_xC": (phrase("Moment about x at the centroid"), "M_x + (y_L - y_C) * F_z - z_L * F_y"),
    "M_yC": (phrase("Moment about y at the centroid"), "M_y - (x_L - x_C) * F_z + z_L * F_x"),
    "M_zC": (phrase("Moment about z at the centroid"), "M_z + (x_L - x_C) * F_y - (y_L - y_C) * F_x"),
    "c_z": (phrase("Share of the axial force"), "1 / n_B"),
    "c_x": (phrase("Load per unit of moment about x"), "(S_xx * y - S_xy * x) / (S_xx * S_yy - S_xy**2)"),
    "c_y": (phrase("Load per unit of moment about y"), "(S_xy * y - S_yy * x) / (S_xx * S_yy - S_xy**2)"),
    "F_A": (phrase("Axial load on the bolt"), "c_z * F_z + c_x * M_xC + c_y * M_yC"),
    "F_Qx": (phrase("Transverse load along x"), "F_x / n_B - M_zC * y / (S_xx + S_yy)"),
    "F_Qy": (phrase("Transverse load along y"), "F_y / n_B + M_zC * x / (S_xx + S_yy)"),
}
_MOST_LOADS_SHOWN = 12
_MOST_PLACES_SHOWN = 48
_MOST_CYCLES = 10
_SYSTEM = (
    r'lr(\( "diag" lr(\( 1 slash k \)) + bold(P)_upright(A) + bold(P)_upright(B) \)) thin bold(F)_upright(A)',
    "= w + phi_x bold(y) - phi_y bold(x)",
)
_EQUILIBRIUM = (
    "sum F_upright(A)",
    r'= F_upright(z) \, wide sum F_upright(A) y = M_"xC" \, wide - sum F_upright(A) x = M_"yC"',
)


@frozen
class LoadTable:
    count: int  # of all load cases, shown or not
    headings: list[Markup]
    rows: dict[str, list[Markup]]


@frozen
class PatternView:
    facts: dict[str, str]
    loads: LoadTable
    figures: list[Drawing]  # the plan comes first
    blocks: list[QuantityBlock]
    residuals: tuple[Markup, Markup]  # a force and a moment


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


def _is_moved(numbers: dict[str, tuple[float, str]], moment: str) -> bool:
    """Whether a moment is another at the centroid than where the loads act."""
    return not math.isclose(numbers[moment][0], numbers[f"{moment}C"][0])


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

    def content(self, detail: str = "full") -> PatternView:
        calculation, distribution, row = self.calculation, self.distribution, self.calculation.row
        drawings = [shaded_plan(calculation, distribution, self.units)]
        # Between rigid structures the loads follow a plane, which the formulas tell as well.
        drawings += [ring_loads(distribution, row, self.units)] if self.pattern.matrices or detail == "full" else []
        drawings += [sweep_loads(distribution, row, self.units)] if self.pattern.sweep else []
        force, moment = distribution.residuals[:3].max(), distribution.residuals[3:].max()
        return PatternView(
            facts=self.facts(),
            loads=self.loads(),
            figures=[Drawing.of(*each) for each in drawings],
            blocks=self.system() + self.blocks(row),
            residuals=(number_html(self.shown(force, "N", 2)), number_html(self.shown(moment, "N*mm", 2))),
        )

    def loads(self) -> LoadTable:
        """As the case states them; of many, those that govern."""
        loads, calculation = self.distribution.loads, self.calculation
        rows = [calculation.row, *(outcome.row for outcome in calculation.varying)]
        governing = sorted({self.distribution.place(row)[0] for row in rows})
        shown = range(len(loads.ids)) if len(loads.ids) <= _MOST_LOADS_SHOWN else governing
        units = {name: unit for name, unit in JOINT_LOADS.items() if name in loads.joint_loads}

        def cells(load: int) -> list[Markup]:
            sizes = ((loads.joint_loads[name][load], unit) for name, unit in units.items())
            return [number_html(self.shown(size, unit, INPUT_DIGITS)) for size, unit in sizes]

        headings = [Markup(symbol_for(name).html()) for name in units]
        return LoadTable(len(loads.ids), headings, {loads.ids[load]: cells(load) for load in shown})

    def facts(self) -> dict[str, str]:
        pattern, distribution = self.pattern, self.distribution
        numbers = numbers_of(distribution, self.calculation.row)
        facts: dict[str, str] = {
            _("Bolts"): self.places(self.listed(numbers, "n_B")),
            _("Centroid"): self.listed(numbers, "x_C y_C"),
            _("Sums of x², xy and y² about the centroid"): self.listed(numbers, "S_xx S_xy S_yy"),
            _("Point of the loads"): self.listed(numbers, "x_L y_L z_L"),
        }
        if pattern.matrices:
            facts[_("Structure A")] = said(pattern.matrix_sources.get("P_A", "")) or _("Rigid")
            facts[_("Structure B")] = said(pattern.matrix_sources.get("P_B", "")) or _("Rigid")
        else:
            facts[_("Structures A and B")] = _("Rigid")
        if distribution.stiffness is not None:
            ends = (number_html(self.shown(end(distribution.stiffness), "kN/mm")) for end in (np.min, np.max))
            span = Markup(" … ").join(dict.fromkeys(ends))
            computed = _("{stiffness}, from the joint's own resiliences", stiffness=span)
            facts[_("Stiffness k of one joint")] = computed if pattern.stiffness is None else span
        if pattern.sweep:
            facts[_("Orientations")] = _(
                "B is turned against A bolt by bolt, and the loads stay with {structure}. "
                "The names read load case@degrees/bolt.",
                structure=pattern.sweep,
            )
        if pattern.fatigue:
            pairs = [
                " – ".join(distribution.loads.ids[load] for load in pair) for pair in pattern.fatigue[:_MOST_CYCLES]
            ]
            cycles = "; ".join(pairs + ["…"] * (len(pattern.fatigue) > _MOST_CYCLES))
            facts[_("Fatigue")] = _("Cycles of each bolt: {cycles}. Other load cases are static.", cycles=cycles)
        return facts

    def places(self, count: Markup) -> str:
        pattern, positions = self.pattern, self.pattern.positions
        if pattern.is_ring:
            diameter = number_html(self.shown(2 * positions.size, "mm"))
            return _("{count}, on a circle of {diameter}", count=count, diameter=diameter)
        if len(pattern.ids) > _MOST_PLACES_SHOWN:
            return count
        unit = display_unit(parse_unit("mm"), self.units)
        places = Markup(between_numbers()).join(
            Markup("<b>{}</b>\u00a0({};\u00a0{})").format(name, *(plain(each / unit.factor, 6) for each in place))
            for name, *place in zip(pattern.ids, positions.x, positions.y, strict=True)
        )
        return _("{count}, at (x; y) in {unit}: {places}", count=count, unit=str(unit), places=places)

    def listed(self, numbers: dict[str, tuple[float, str]], names: str) -> Markup:
        return Markup(between_numbers()).join(
            Markup(f"{symbol_for(name).html()}\u00a0=\u00a0") + number_html(self.shown(*numbers[name]))
            for name in names.split()
        )

    def system(self) -> list[QuantityBlock]:
        """Where no closed formula gives the shares."""
        if self.has_closed_form:
            return []
        lines = [self.equations.add(first, [Part(rest)]) for first, rest in (_SYSTEM, _EQUILIBRIUM)]
        note = _("Solved for unit loads, which gives each bolt its shares c. The matrix of a rigid structure is zero.")
        reference = _("{source}, equations 2 and 6 to 12", source=_PAPER)
        return [
            QuantityBlock(_("Compatibility and equilibrium"), "", "computed", reference, equations=lines, note=note)
        ]

    def blocks(self, row: int) -> list[QuantityBlock]:
        """A statement of the load and the bolt's place, then the equations, less those that only repeat a number."""
        numbers = numbers_of(self.distribution, row)
        sheared = numbers["F_Qx"][0] or numbers["F_Qy"][0]
        moments = [] if self.pattern.sweep == "B" else ["M_xC", "M_yC", *(["M_zC"] if sheared else [])]
        names = [name for name in moments if _is_moved(numbers, name.removesuffix("C"))]
        names += ["c_z", "c_x", "c_y", "F_A"] if self.has_closed_form else ["F_A"]
        names += [name for name in ("F_Qx", "F_Qy") if numbers[name][0] and len(self.pattern.ids) > 1]
        return [self.statement(row, numbers), *(self.block(name, numbers) for name in names)]

    def statement(self, row: int, numbers: dict[str, tuple[float, str]]) -> QuantityBlock:
        load, orientation, bolt = self.distribution.place(row)
        place = self.listed(numbers, "x y")
        if self.pattern.sweep == "B":
            loads = self.listed(numbers, "F_x F_y F_z M_xC M_yC M_zC")
            sentences = [_("Loads, moved to the centroid and turned with B: {loads}.", loads=loads)]
        else:
            # A moment that is the same at the centroid is stated under the name that the equations use.
            moments = (name if _is_moved(numbers, name) else f"{name}C" for name in ("M_x", "M_y", "M_z"))
            sentences = [_("Loads: {loads}.", loads=self.listed(numbers, " ".join(["F_x F_y F_z", *moments])))]
        sentences.append(_("The bolt, from the centroid: {place}.", place=place))
        if not self.has_closed_form:
            sentences.append(_("Its shares: {shares}.", shares=self.listed(numbers, "c_z c_x c_y")))
        name = self.distribution.state_name(load, orientation)
        title = _("Load case {name}, bolt {bolt}", name=name, bolt=self.pattern.ids[bolt])
        return QuantityBlock(
            title, "", "computed", self.distribution.loads.source, statement=Markup(" ").join(sentences)
        )

    def block(self, name: str, numbers: dict[str, tuple[float, str]]) -> QuantityBlock:
        def number(node: Tree) -> Tree | None:
            return Number(numbers[node.name][0], self.shown(*numbers[node.name])) if isinstance(node, Name) else None

        title, text = FORMULAS[name]
        tree, result = parse(text), typeset_number(self.shown(*numbers[name], 4))
        parts = [Part.of("=", each, self.typesetter) for each in (tree, rewritten(tree, number))]
        equation = self.equations.add(symbol_for(name).typst(), [*parts, Part(f"= bold({result})")], may_be_narrow=True)
        reference = _("{source}, equations 2 and 5", source=_PAPER) if name.startswith("c_") else _("Statics")
        return QuantityBlock(said(title), "", "computed", reference, equations=[equation], is_beside=True)
