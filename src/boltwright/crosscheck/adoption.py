"""Writes the FE values as lines of a case, and evaluates the case with those very lines."""

from collections.abc import Iterable, Mapping
from dataclasses import replace
from typing import Any

import numpy as np

from boltwright.case.read import case_of
from boltwright.crosscheck.refusal import Refused
from boltwright.crosscheck.response import Response
from boltwright.crosscheck.roles import Roles
from boltwright.engine.calculation import Calculation, decided
from boltwright.engine.quantities import compute_all
from boltwright.errors import Problems
from boltwright.fe.solution import Solution
from boltwright.files.yaml_nodes import parse_yaml
from boltwright.frozen import frozen
from boltwright.language.phrases import phrase

_NEGLIGIBLE = 0.5  # N


@frozen
class Adoption:
    lines: tuple[str, ...]
    calculation: Calculation
    response: Response
    scale: float  # on the model's load factor


def working_loads(roles: Roles) -> tuple[Any, Any]:
    """The least and the greatest of each row."""
    greatest = roles.rows("axial")
    if np.isnan(greatest).any():
        roles.one("axial")
    return np.fmin(roles.rows("least_axial"), greatest), greatest


def least_preloads(roles: Roles) -> Any:
    preloads = roles.rows("preload")
    if np.isnan(preloads).any():
        roles.one("preload", phrase("'boltwright check' says what is missing."))
    if preloads.min() <= 0:
        raise Refused(phrase("no preload is left in service, so the joint is open without any load"))
    return preloads


def adopt(roles: Roles, solution: Solution, solved_at: float, radius: float) -> Adoption:
    # The guideline counts the tapped thread with the bolt, and the model with the parts.
    plates = solution.delta_P - roles.one("tapped_resilience")
    if plates <= 0:
        raise Refused(phrase("the model's parts are stiffer than the guideline's tapped thread alone"))
    scale = (solution.delta_S + solution.delta_P) / (roles.one("bolt_resilience") + plates)
    response = Response.of(solution, solved_at, scale)
    source = f"Boltwright FE cross-check, load radius {radius:g} mm"
    resilience = _lines(roles, {"plate_resilience": f"value: {plates:.4e} mm/N"}, source)
    preloads = least_preloads(Roles(_evaluated(roles.calculation, resilience)))
    least, greatest = working_loads(roles)
    source += f", preload {preloads.min() / 1000:.4g} kN"
    if np.ptp(least) or np.ptp(greatest):
        entries = _for_a_table(roles, response, preloads)
    else:
        entries = _for_one_load(response, float(least[0]), float(greatest[0]), preloads, roles)
        source += f", load {greatest[0] / 1000:.4g} kN"
    lines = (*resilience, *_lines(roles, entries, source))
    return Adoption(lines, _evaluated(roles.calculation, lines), response, scale)


def _load_factor(response: Response, load: float, preload: float) -> float:
    """Prying can add more than the load, which no load factor may say. The additional bolt load then says it."""
    return min(max(response.addition(load, preload) / load, -0.99), 1.0)


def _for_one_load(response: Response, least: float, greatest: float, preloads: Any, roles: Roles) -> dict[str, str]:
    preload = float(preloads.min())
    load = greatest or least or preload / 2
    factor = _load_factor(response, load, preload)
    entries = {"load_factor": f"value: {factor:.5f}"}
    lower, upper = response.extremes(least, greatest, preload)
    for role, addition, linear in (("upper_bolt_load", upper, greatest), ("lower_bolt_load", lower, least)):
        if abs(addition - factor * linear) > _NEGLIGIBLE or roles.is_given(role):
            entries[role] = f"value: {addition:.1f} N"
    if roles.is_given("bolt_load"):
        entries["bolt_load"] = f"value: {max(upper, 0):.1f} N"
    relief = max(response.relief(greatest, each) for each in (preload, float(preloads.max())))
    share = relief / greatest if greatest > 0 else 1 - factor
    return entries | {"relief": f'formula: "{share:.5f} * max({roles.name("axial")}, 0)"'}


def _for_a_table(roles: Roles, response: Response, preloads: Any) -> dict[str, str]:
    """Each row has a load factor of its own, so the lines hold the whole curve."""
    least, greatest = working_loads(roles)
    top = roles.name("axial")
    bottom = top if np.isnan(roles.rows("least_axial")).any() else roles.name("least_axial")
    preload, highest = float(preloads.min()), float(preloads.max())

    def addition(load: str) -> str:
        return _polyline(load, response.loads * preload, response.slopes)

    upper, lower = addition(top), addition(bottom)
    if (response.slopes < 0).any():
        dip = preload * response.loads[np.argmin(response.additions)]
        upper, lower = f"max({upper}, {lower})", addition(f"min(max({dip:.0f} N, {bottom}), {top})")
    formulas = {}
    # Stating these two calls for the fatigue check, which a table of static loads does without.
    cycle = ("upper_bolt_load", "lower_bolt_load")
    if (least != greatest).any() or least.min() < 0 or any(map(roles.is_given, cycle)):
        formulas = dict(zip(cycle, (upper, lower), strict=True))
        upper = roles.name("upper_bolt_load")
    formulas["bolt_load"] = f"max({upper}, 0)"
    pulled = response.loads >= 0
    slopes = response.relief_slopes[pulled]
    formulas["relief"] = f"max({_polyline(top, response.loads[pulled] * highest, slopes)}, 0)"
    load = float(greatest.max() or least.min())
    entries = {"load_factor": f"value: {_load_factor(response, load, preload):.5f}"}
    return entries | {role: f'formula: "{formula}"' for role, formula in formulas.items()}


def _polyline(load: str, corners: Any, slopes: Any) -> str:
    """The line through zero that has each of `slopes` from its corner on."""
    origin = int(np.searchsorted(corners, 0.0))
    terms = [f"{slopes[origin]:.5f} * {load}"]
    for corner, bend in zip(corners[1:], np.diff(slopes), strict=True):
        if abs(bend) >= 5e-6:
            beyond = f"{load} - {corner:.0f} N" if corner > 0 else f"{corner:.0f} N - {load}"
            terms.append(f"{'-' if bend < 0 else '+'} {abs(bend):.5f} * max({beyond}, 0)")
    return " ".join(terms)


def _lines(roles: Roles, entries: Mapping[str, str], source: str) -> list[str]:
    return [f'{roles.name(role)}: {{{entry}, source: "{source}", basis: simulated}}' for role, entry in entries.items()]


def _evaluated(calculation: Calculation, lines: Iterable[str]) -> Calculation:
    case, problems = calculation.case, Problems()
    document = parse_yaml("\n  ".join(("inputs:", *lines)).encode(), "crosscheck")
    given = case_of(document, case.procedure, problems).given
    if problems:
        raise Refused(phrase("the model's values lie outside the bounds that the procedure sets for them"))
    return decided(compute_all(replace(case, given={**case.given, **given})))
