"""The register of assumptions as tables, for the terminal, for its own document and for a report."""

import math
from typing import Any

from markupsafe import Markup

from boltwright.frozen import frozen
from boltwright.report.figures import Drawing
from boltwright.report.figures.tornado import tornado
from boltwright.report.views.checks import bar_length
from boltwright.report.views.inputs import symbol_html, title_of, value_html
from boltwright.report.wording.inline import Piece, as_markup
from boltwright.report.wording.provenance import provenance
from boltwright.report.wording.ranges import held_words, range_sentence
from boltwright.report.wording.readings import Readings, percent
from boltwright.review.audit import LITTLE_ROOM, SWING, Assumption, Audit
from boltwright.review.break_even import Flip, is_whole
from boltwright.review.scenarios import is_column
from boltwright.review.stops import Stop
from boltwright.units.display import show_apart
from boltwright.units.unit import NO_UNIT


def _points(assumption: Assumption) -> list[Flip | Stop]:
    return [*assumption.flips, *assumption.stops]


@frozen
class AuditView:
    audit: Audit
    units: str

    @property
    def readings(self) -> Readings:
        return Readings(self.audit.calculation.scope, self.audit.calculation.row, self.units)

    @property
    def is_failing(self) -> bool:
        return self.audit.as_specified.verdict == "fail"

    def events(self, assumption: Assumption) -> list[tuple[str, list[Piece]]]:
        """What happens as the input moves, and where; the nearest first."""
        points = _points(assumption)
        points.sort(key=lambda each: float(f"{abs(each.setting - assumption.today):.3g}"))
        drawing = ", as a change of the drawing" * assumption.changes_drawing
        return [(self.turn(each), [*self.flip(assumption, each), drawing]) for each in points]

    def flip(self, assumption: Assumption, flip: Flip | Stop) -> list[Piece]:
        column, lands = is_column(assumption.value), isinstance(flip, Flip) and flip.lands
        _, shown = show_apart(
            assumption.today, flip.setting, NO_UNIT if column else assumption.value.rule.unit, self.units
        )
        if not (assumption.today or lands) and abs(flip.setting) < 1e-6 * assumption.value.rule.unit.factor:
            return [f"any value {'above' if flip.setting > 0 else 'below'} zero"]
        change = assumption.change(flip)
        share = (
            f" ({100 * change:+.{0 if abs(change) >= 0.1 else 1 if abs(change) >= 0.001 else 4}f} %)"
            if abs(change) < 10
            else ""
        )
        return [
            f"{flip.setting:.0f}" if is_whole(assumption.value) else shown,
            " times each row's value" if column else "",
            share if not assumption.value.rule.unit.zero_point else "",
            "" if lands or isinstance(flip, Stop) or is_whole(assumption.value) else ", by a jump",
        ]

    def turn(self, point: Flip | Stop) -> str:
        if isinstance(point, Flip):
            return f"{point.check} {'passes' if self.is_failing else 'fails'}"
        if point.needs:
            return f"needs {', '.join(point.needs[:3])}{' and more' * (len(point.needs) > 3)}"
        return f"the method no longer gives {next(iter([*point.checks, *(gap.key for gap in point.gaps)]), 'a result')}"

    def source(self, assumption: Assumption) -> str:
        given = assumption.value.given
        words = [provenance(assumption.value, self.readings).source, given.basis if given else ""]
        return "; ".join(filter(None, words))

    def elasticity(self, assumption: Assumption) -> tuple[str, float] | None:
        """The check that moves most, and by how many points for 1 % more."""
        slopes = self.audit.slopes.get(assumption.value.key, {})
        name = max(slopes, key=lambda each: abs(slopes[each]), default=None)
        return (name, slopes[name] * abs(assumption.today)) if name and assumption.today else None

    def row(self, assumption: Assumption, with_sensitivity: bool) -> dict[str, Any]:
        value, readings = assumption.value, self.readings
        moves = self.elasticity(assumption) if with_sensitivity else None
        return {
            "title": title_of(value, readings) or value.key,
            "symbol": symbol_html(value, readings),
            "value": value_html(value, readings),
            "origin": assumption.origin,
            "source": self.source(assumption),
            "unsourced": assumption.is_unsourced,
            "checks": assumption.checks,
            "sensitivity": f"{moves[1]:+.2g} in {moves[0]}" if moves else "",
            "flips": [(what, as_markup(where)) for what, where in self.events(assumption)],
        }

    def nearest(self) -> dict[str, Markup]:
        """For the table of inputs: the check that flips first and where, unless that is far off."""
        near = (
            each
            for each in self.audit.register
            if any(abs(each.change(point)) <= 1 or not each.today for point in _points(each))
        )
        firsts = {each.value.key: self.events(each)[0] for each in near}
        return {key: as_markup([f"{what} at ", *where]) for key, (what, where) in firsts.items()}

    def range_sentence(self) -> str:
        return range_sentence(self.audit, self.units)

    def ranges(self) -> dict[str, Any] | None:
        search, calculation = self.audit.ranges, self.audit.calculation
        if search is None:
            return None

        def setting(key: str, number: float) -> Markup:
            value = calculation.scope.values[key]
            return as_markup(["= ", show_apart(number, number, value.rule.unit, self.units)[0]])

        rows = [
            {
                "id": name,
                "today": percent(self.audit.as_specified.outcomes[name].utilisation),
                "worst": percent(each.utilisation),
                "bar": bar_length(each.utilisation),
                "status": each.status,
                "inputs": [
                    symbol_html(calculation.scope.values[key], self.readings) + " " + setting(key, number)
                    for key, number in each.inputs.items()
                    if number != calculation.scope.values[key].at(calculation.row)
                ],
            }
            for name, each in search.checks.items()
        ]
        return {"sentence": self.range_sentence(), "method": search.method, "verdict": search.verdict, "rows": rows}

    def method(self) -> str:
        scenarios = self.audit.scenarios
        event = "no check fails any more" if self.is_failing else "a check flips"
        text = (
            f"A break-even value is the nearest at which {event} when that input alone changes; it is "
            f"searched {'within 100 % of' if self.audit.brief else 'up to 1000 times'} the value."
        )
        if held := held_words(self.audit, self.units):
            text += f" Held as specified: {held}."
        if scenarios.is_partial:
            text += (
                f" Of the {self.audit.calculation.row_count} rows, the {len(scenarios.rows)} worst are varied; "
                "another may flip first."
            )
        if scenarios.held:
            text += f" Held at their values, since they add up all rows: {', '.join(scenarios.held)}."
        distribution = self.audit.calculation.case.distribution
        return text + " The distribution over the pattern is held as it is." * bool(distribution)

    def brief(self) -> dict[str, Any]:
        """For the main report, whose table of inputs is the whole register."""
        tight = [each for each in self.audit.register if each.room < LITTLE_ROOM]
        return {
            "rows": [self.row(each, False) for each in tight[:10]],
            "count": len(tight),
            "failing": self.is_failing,
            "ranges": self.ranges(),
            "method": self.method(),
        }

    def content(self) -> dict[str, Any]:
        audit, readings = self.audit, self.readings
        swings = [
            each
            for each in audit.swings
            if any(abs(end - audit.highest_utilisation) > 1e-6 for end in (each.low, each.high))
        ][:14]
        bars = [
            (
                readings.symbol_of(each.assumption.value),
                each.low,
                each.high,
                bool(each.assumption.value.given and each.assumption.value.given.range),
            )
            for each in swings
        ]
        title = f"The highest utilisation of all checks, as one input moves by {100 * SWING:.0f} % or across its range"
        return {
            "rows": [self.row(each, True) for each in audit.register],
            "failing": self.is_failing,
            "tight": sum(each.is_unsourced and each.room < LITTLE_ROOM for each in audit.register),
            "unsourced": sum(each.is_unsourced for each in audit.register),
            "tornado": Drawing(title, tornado(bars, audit.highest_utilisation).svg(title))
            if bars and math.isfinite(audit.highest_utilisation)
            else None,
            "ranges": self.ranges(),
            "range_sentence": self.range_sentence(),
            "method": self.method(),
        }
