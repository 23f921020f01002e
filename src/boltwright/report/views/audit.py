"""The register of assumptions as tables, for the terminal, for its own document and for a report."""

import math
from collections.abc import Callable

from markupsafe import Markup

from boltwright.frozen import frozen
from boltwright.language.speaking import _, decimals, said
from boltwright.report.figures import Drawing
from boltwright.report.figures.tornado import tornado
from boltwright.report.views.checks import bar_length
from boltwright.report.views.inputs import BASES, symbol_html, title_of, value_html
from boltwright.report.wording.break_evens import Event, events, in_prose, method
from boltwright.report.wording.inline import number_html
from boltwright.report.wording.provenance import provenance
from boltwright.report.wording.ranges import range_sentence
from boltwright.report.wording.readings import Readings, percent
from boltwright.review.audit import LITTLE_ROOM, SWING, Assumption, Audit
from boltwright.review.natures import is_absent
from boltwright.units.display import Shown, show_apart

_MOST_TIGHT, _MOST_KEY, _MOST_BARS = 8, 5, 14


@frozen
class AssumptionRow:
    title: str
    symbol: Markup
    value: Markup
    origin: str
    source: str
    unsourced: bool
    checks: list[str]
    sensitivity: str
    events: list[str]  # the nearest first
    flips: list[tuple[str, str]]  # the same as what and where, for the templates of release 0.1.0


@frozen
class RangeRow:
    id: str
    today: str
    worst: str
    bar: float | None
    status: str
    inputs: list[Markup]


@frozen
class RangesView:
    sentence: str
    method: str
    verdict: str
    rows: list[RangeRow]

    @property
    def moved(self) -> list[RangeRow]:
        return [row for row in self.rows if row.inputs]


@frozen
class Assumptions:
    """What a case's report shows of them."""

    rows: list[AssumptionRow]  # those with little room
    count: int  # of those, shown or not
    failing: bool
    ranges: RangesView | None
    method: str
    register: list[AssumptionRow]


@frozen
class AuditContent:
    rows: list[AssumptionRow]
    failing: bool
    tight: int
    unsourced: int
    tornado: Drawing | None
    ranges: RangesView | None
    range_sentence: str
    method: str


@frozen
class AuditView:
    audit: Audit
    units: str

    @property
    def readings(self) -> Readings:
        return Readings(self.audit.calculation.scope, self.audit.calculation.row, self.units)

    @property
    def is_failing(self) -> bool:
        return self.audit.is_failing

    def events(self, assumption: Assumption, printed: Callable[[Shown], str] = str) -> list[Event]:
        return events(assumption, self.is_failing, self.units, printed)

    def source(self, assumption: Assumption) -> str:
        given = assumption.value.given
        words = [provenance(assumption.value, self.readings).source, BASES.get(given.basis) if given else ""]
        return "; ".join(map(said, filter(None, words)))

    def sensitivity(self, assumption: Assumption) -> str:
        """The check that moves most, and by how many points for 1 % more."""
        slopes = self.audit.slopes.get(assumption.value.key, {}) if assumption.value.key in self.audit.free else {}
        name = max(slopes, key=lambda each: abs(slopes[each]), default=None)
        if not (name and assumption.today):
            return ""
        return _("{points} in {check}", points=decimals(f"{slopes[name] * abs(assumption.today):+.2g}"), check=name)

    def row(self, assumption: Assumption, with_sensitivity: bool = False) -> AssumptionRow:
        value, readings, happening = assumption.value, self.readings, self.events(assumption, number_html)
        return AssumptionRow(
            title=title_of(value, readings) or value.key,
            symbol=symbol_html(value, readings),
            value=value_html(value, readings),
            origin=assumption.origin,
            source=self.source(assumption),
            unsourced=assumption.is_unsourced,
            checks=list(assumption.checks),
            sensitivity=self.sensitivity(assumption) if with_sensitivity else "",
            events=[each.sentence for each in happening],
            flips=[(each.what, each.where) for each in happening],
        )

    def nearest(self) -> dict[str, str]:
        """By input: the check that flips first and where, unless that is far off."""
        near = (
            each
            for each in self.audit.register
            if any(abs(each.change(point)) <= 1 or not each.today for point in each.points)
        )
        return {each.value.key: self.events(each, number_html)[0].sentence for each in near}

    def range_sentence(self) -> str:
        return said(range_sentence(self.audit, self.units))

    def ranges(self) -> RangesView | None:
        search, values, row = self.audit.ranges, self.audit.calculation.scope.values, self.audit.calculation.row
        if search is None:
            return None

        def setting(key: str, number: float) -> Markup:
            shown = number_html(show_apart(number, number, values[key].rule.unit, self.units)[0])
            return Markup("{}\u00a0=\u00a0{}").format(symbol_html(values[key], self.readings), shown)

        rows = [
            RangeRow(
                id=name,
                today=decimals(percent(self.audit.as_specified.outcomes[name].utilisation)),
                worst=decimals(percent(each.utilisation)),
                bar=bar_length(each.utilisation),
                status=each.status,
                inputs=[setting(key, number) for key, number in each.inputs.items() if number != values[key].at(row)],
            )
            for name, each in search.checks.items()
        ]
        return RangesView(in_prose(self.range_sentence(), self.readings), said(search.method), search.verdict, rows)

    def method(self) -> str:
        return method(self.audit, self.units)

    def in_report(self, detail: str) -> Assumptions:
        """Only the break-evens that this detail shows are searched for."""
        tight = [] if detail == "summary" else self.audit.with_little_room
        register = self.audit.register if detail == "full" else []
        return Assumptions(
            rows=[self.row(each) for each in tight[:_MOST_TIGHT]],
            count=len(tight),
            failing=self.is_failing,
            ranges=self.ranges(),
            method=method(self.audit, self.units, self.readings),
            register=[self.row(each) for each in register if self._is_in_register(each)],
        )

    def _is_in_register(self, assumption: Assumption) -> bool:
        """A table of the inputs stands before it, so what is neither in doubt nor near a limit is not repeated."""
        is_doubted = assumption.is_unsourced and not is_absent(assumption.value, self.readings.row)
        return is_doubted or bool(assumption.flips or assumption.stops)

    def key_rows(self, detail: str) -> list[AssumptionRow]:
        """The few that an approver should know."""
        tight = self.audit.doubtful_with_little_room if detail == "summary" else self.audit.with_little_room
        found = {each.value.key: each for each in tight if self.audit.is_doubtful(each.value)}
        found |= {each.value.key: each for each in self.audit.called_assumed if each.value.key not in found}
        return [self.row(each) for each in list(found.values())[:_MOST_KEY]]

    def content(self) -> AuditContent:
        register = self.audit.register
        return AuditContent(
            rows=[self.row(each, with_sensitivity=True) for each in register],
            failing=self.is_failing,
            tight=sum(each.is_unsourced and each.room < LITTLE_ROOM for each in register),
            unsourced=sum(each.is_unsourced for each in register),
            tornado=self._tornado(),
            ranges=self.ranges(),
            range_sentence=in_prose(self.range_sentence(), self.readings),
            method=method(self.audit, self.units, self.readings),
        )

    def _tornado(self) -> Drawing | None:
        today = self.audit.highest_utilisation
        swings = [each for each in self.audit.swings if any(abs(end - today) > 1e-6 for end in (each.low, each.high))]
        bars = [
            (self.readings.symbol_of(value), each.low, each.high, bool(value.given and value.given.range))
            for each in swings[:_MOST_BARS]
            for value in [each.assumption.value]
        ]
        title = _(
            "The highest utilisation of all checks, as one input moves by {share} % or across its range",
            share=round(100 * SWING),
        )
        return Drawing(title, tornado(bars, today).svg(title)) if bars and math.isfinite(today) else None
