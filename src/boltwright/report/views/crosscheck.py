"""The report's page on the finite-element cross-check."""

import math

from markupsafe import Markup

from boltwright.case.model import Layout
from boltwright.crosscheck.standing import Standing
from boltwright.engine.calculation import Calculation
from boltwright.frozen import frozen
from boltwright.language.speaking import _, decimals, of_rule
from boltwright.report.figures import Drawing
from boltwright.report.figures.crosscheck import load_curves, stress_section
from boltwright.report.views.crosscheck_record import CrosscheckRecord, Page, Solved, has_moved
from boltwright.report.wording.inline import number_html, with_symbols, words_html
from boltwright.report.wording.readings import Readings, percent
from boltwright.units.display import show
from boltwright.units.unit import NO_UNIT, parse_unit

_DIGITS = 3  # the model is good for no more


@frozen
class Quantity:
    name: Markup
    guideline: Markup
    fe: Markup
    difference: Markup
    unsafe: Markup


@frozen
class Check:
    id: str
    title: Markup
    percent: str
    status: str
    fe_percent: str
    fe_status: str


@frozen
class Run:
    elements: int
    values: list[tuple[Markup, Markup]]  # each with its difference from the run before


@frozen
class PageView:
    load_case: str
    preload: Markup
    load: Markup
    section: Drawing
    curves: Drawing
    quantities: list[Quantity]
    checks: list[Check]  # those that the finite-element values move
    runs: list[Run]
    assumptions: list[Markup]
    omissions: list[Markup]


@frozen
class CrosscheckView:
    standing: Standing
    sentence: Markup
    warnings: list[Markup]
    page: PageView | None


def crosscheck_view(calculation: Calculation, layout: Layout) -> CrosscheckView:
    record, readings = CrosscheckRecord.of(calculation, layout), Readings(calculation.scope, 0, layout.units)
    page = _page_view(record.page, calculation, readings) if record.page else None
    warnings = [_text(each, readings) for each in record.warnings]
    return CrosscheckView(record.standing, with_symbols(record.standing.sentence, readings), warnings, page)


def _text(words: str, readings: Readings) -> Markup:
    return with_symbols(words, readings).replace("δ_P", Markup("δ<sub>P</sub>"))


def _page_view(page: Page, calculation: Calculation, readings: Readings) -> PageView:
    def number(value: float | None, unit: str = "") -> Markup:
        if value is None:
            return Markup("–")
        return number_html(show(value, parse_unit(unit) if unit else NO_UNIT, _DIGITS, readings.units))

    def run(variant: Solved, used: Solved) -> Run:
        pairs = [
            (variant.delta_P, used.delta_P, "mm/N"),
            (variant.Phi, used.Phi, ""),
            (variant.opening, used.opening, "kN"),
        ]
        values = [(number(own, unit), _difference(own, other, 1)) for own, other, unit in pairs]
        return Run(variant.elements, values)

    def texts(sentences: tuple[str, ...]) -> list[Markup]:
        return [_text(each, readings) for each in sentences]

    outcomes, units = calculation.outcomes, readings.units
    section = (
        _("Section under this load, to scale; the parts reach further out")
        if page.picture.is_cut
        else _("Section under this load, to scale")
    )
    return PageView(
        load_case=page.load_case,
        preload=number(page.preload, "kN"),
        load=number(page.load, "kN"),
        section=Drawing.of(section, stress_section(page.picture, units)),
        curves=Drawing.of(
            _("Loads past opening, with the model’s smooth bolt"),
            load_curves(page.curve, page.line, page.load, units),
        ),
        quantities=[
            Quantity(
                _text(each.name, readings),
                number(each.guideline, each.unit),
                number(each.fe, each.unit),
                _difference(each.fe, each.guideline, 0),
                _text(each.unsafe, readings),
            )
            for each in page.comparisons
        ],
        checks=[
            Check(
                each.id,
                with_symbols(of_rule(before.check.title), readings),
                decimals(percent(before.utilisation)),
                before.status,
                decimals(percent(math.nan if each.utilisation is None else each.utilisation)),
                each.status,
            )
            for each in page.checks
            if (before := outcomes.get(each.id)) and has_moved(each, before)
        ],
        runs=list(map(run, page.variants, (page.variants[0], *page.variants))),
        assumptions=texts(page.assumptions),
        omissions=texts(page.omissions),
    )


def _difference(value: float | None, base: float | None, places: int) -> Markup:
    if value is None or not base or not math.isfinite(share := 100 * (value - base) / abs(base)):
        return Markup()
    return words_html(decimals(f"{share:+.{places}f} %" if round(share, places) else f"{0:.{places}f} %"))
