"""The register of all that a calculation assumes, ranked by how little it would take to flip a check."""

import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from functools import cached_property
from typing import TypeVar

import numpy as np

from boltwright.engine.calculation import Calculation
from boltwright.engine.checks import check_uses
from boltwright.engine.trace import Trace
from boltwright.engine.values import Value
from boltwright.frozen import frozen
from boltwright.review.absurd import are_absurd
from boltwright.review.break_even import Flip, Reach, break_evens, vary
from boltwright.review.drawing import AroundTheDrawing
from boltwright.review.natures import is_fixed, needs_source
from boltwright.review.ranges import ALL_CORNERS_UP_TO, RangeSearch, search_ranges
from boltwright.review.scenarios import is_column
from boltwright.review.stops import Stop, explained

LITTLE_ROOM = 0.5
SWING = 0.1  # of an input that has no range, for the tornado chart
_Point = TypeVar("_Point", Flip, Stop)


@frozen
class Assumption:
    value: Value
    origin: str
    today: float  # its value, or 1 for a column, which is varied by a factor
    checks: Sequence[str]  # that depend on it
    flips: Sequence[Flip]  # the nearest first
    stops: Sequence[Stop]  # likewise
    changes_drawing: bool
    is_unsourced: bool  # it needs a source and has none, or is assumed
    is_whole: bool

    @property
    def points(self) -> list[Flip | Stop]:
        return [*self.flips, *self.stops]

    def change(self, flip: Flip | Stop) -> float:
        """As a share of today's value."""
        return (flip.setting - self.today) / abs(self.today) if self.today else math.inf

    @property
    def room(self) -> float:
        return abs(self.change(self.flips[0])) if self.flips else math.inf


@frozen
class Swing:
    """The highest utilisation of all checks with one input at its low and at its high setting."""

    assumption: Assumption
    low: float
    high: float


@frozen
class Audit:
    calculation: Calculation
    brief: bool = False  # of each input, only the nearest break-even is wanted

    @cached_property
    def scenarios(self) -> AroundTheDrawing:
        return AroundTheDrawing.of(self.calculation)

    @property
    def as_specified(self) -> Calculation:
        """What is varied. Checks of a stated torque apply in it, though the case has the torque computed."""
        return self.scenarios.calculation

    @property
    def is_failing(self) -> bool:
        return self.as_specified.verdict == "fail"

    @cached_property
    def _values(self) -> list[Value]:
        calculation = self.calculation
        rows, held = calculation.differing_rows(), self.as_specified

        def is_assumed(value: Value, row: int) -> bool:
            return (value.key in calculation.used(row) or value.key in held.used(row)) and value.origin(
                row
            ) != "computed"

        return [
            value
            for value in calculation.scope.values.values()
            if value.rule.kind not in ("list", "group")
            and (value.given or any(is_assumed(value, row) for row in rows))
            and (value.given or value.key not in self.scenarios.chosen)
            and not np.isnan(value.data).all()
        ]

    @cached_property
    def _dependents(self) -> dict[str, list[str]]:
        calculation, found = self.as_specified, {value.key: list[str]() for value in self._values}
        traces = [Trace(calculation.scope, row) for row in calculation.differing_rows()]
        for name, outcome in calculation.outcomes.items():
            needed = {key for trace in traces for key in trace.closure(check_uses(trace, outcome.check))}
            if not needed.isdisjoint(self.scenarios.chosen):
                needed |= self.scenarios.choosers
            for key in found.keys() & needed if outcome.status != "not_applicable" else ():
                found[key].append(name)
        return found

    @cached_property
    def varied(self) -> list[Value]:
        """A size within a designation cannot change on its own, nor a default or a table value that differs by row."""
        used = self.calculation.used_in_any_row | self.as_specified.used_in_any_row
        numbers = (
            each for each in self._values if each.rule.kind in ("number", "integer") and self.calculation.outcomes
        )
        free = (each for each in numbers if not (each.given and each.given.implied_by) and each.key in used)
        return [each for each in free if is_column(each) or not each.data.ndim]

    @cached_property
    def free(self) -> dict[str, Value]:
        """Those of them that can change on their own."""
        return {each.key: each for each in self.varied if not is_fixed(each, self.calculation)}

    def _is_unsourced(self, value: Value) -> bool:
        given = value.given
        if given is None or given.distributed:
            return value.origin(self.calculation.row) == "default" and value.rule.needs_source is not False
        if given.basis == "assumed":
            return True
        is_vouched = given.source or given.implied_by or given.formula or self.scenarios.is_whole(value)
        return not is_vouched and needs_source(value) and value.key not in self.scenarios.drawn

    def is_doubtful(self, value: Value) -> bool:
        """Nobody has said where it comes from. The loads are left to the reserve, unless they are called assumed."""
        if value.given and value.given.basis:
            return value.given.basis == "assumed"
        is_load = value.rule.name in (self.calculation.case.procedure.working_loads or ())
        return self._is_unsourced(value) and not is_load

    def _assumption(self, value: Value, flips: Sequence[Flip] = (), stops: Sequence[Stop] = ()) -> Assumption:
        row = self.calculation.row
        today = 1.0 if is_column(value) else value.at(row)
        return Assumption(
            value=value,
            origin=value.origin(row),
            today=today,
            checks=(),
            flips=_nearest_first(flips, today),
            stops=_nearest_first(stops, today),
            changes_drawing=value.key in self.scenarios.drawn,
            is_unsourced=self._is_unsourced(value),
            is_whole=self.scenarios.is_whole(value),
        )

    def _searched(self, inputs: Sequence[Value], reach: Reach) -> dict[str, Assumption]:
        found = break_evens(self.scenarios, inputs, reach)
        points = [(each, flip.setting) for each in inputs for flip in found.flips[each.key]]
        points += [(each, setting) for each in inputs for setting in found.stops[each.key]]
        verdicts = zip(points, are_absurd(self.scenarios.stated, points), strict=True)
        absurd = {(value.key, setting) for (value, setting), is_absurd in verdicts if is_absurd}
        ends = [(each, [at for at in found.stops[each.key] if (each.key, at) not in absurd]) for each in inputs]
        stops = explained(self.scenarios, ends)
        return {
            each.key: self._assumption(
                each,
                [flip for flip in found.flips[each.key] if (each.key, flip.setting) not in absurd],
                stops.get(each.key, ()),
            )
            for each in inputs
        }

    @cached_property
    def register(self) -> list[Assumption]:
        found = self._searched(list(self.free.values()), "brief" if self.brief else "far")
        return _ranked(
            replace(found.get(each.key) or self._assumption(each), checks=self._dependents[each.key])
            for each in self._values
        )

    def _with_little_room(self, inputs: Iterable[Value]) -> list[Assumption]:
        """Zero has no half to move by."""
        moving = [each for each in inputs if is_column(each) or each.at(self.calculation.row)]
        return _ranked(each for each in self._searched(moving, "near").values() if each.room < LITTLE_ROOM)

    @cached_property
    def with_little_room(self) -> list[Assumption]:
        """The head of the register, for a fraction of its work, and without its stops and checks."""
        return self._with_little_room(self.free.values())

    @cached_property
    def doubtful_with_little_room(self) -> list[Assumption]:
        return self._with_little_room(filter(self.is_doubtful, self.free.values()))

    @property
    def called_assumed(self) -> list[Assumption]:
        used = self.calculation.used_in_any_row
        stated = (each for each in self._values if each.given and each.given.basis == "assumed" and each.key in used)
        return [self._assumption(each) for each in stated]

    @cached_property
    def slopes(self) -> Mapping[str, Mapping[str, float]]:
        """By input and check: the change of the utilisation with the input, or with the factor on a column."""
        keys = [value.key for value in self.varied]
        by_check = self.scenarios.sensitivities(keys) if keys else {}
        return {
            key: {
                name: float(each[index]) for name, each in by_check.items() if each[index] and np.isfinite(each[index])
            }
            for index, key in enumerate(keys)
        }

    @cached_property
    def ranges(self) -> RangeSearch | None:
        """An input counts even if nothing reads it today, since another's range may bring it in."""
        ranged = [value for value in self.calculation.scope.values.values() if value.given and value.given.range]
        if not (ranged and self.calculation.outcomes):
            return None
        checks = self.calculation.outcomes if len(ranged) > ALL_CORNERS_UP_TO else ()
        slopes = {
            name: np.array([self.slopes.get(value.key, {}).get(name, 0.0) for value in ranged]) for name in checks
        }
        return search_ranges(self.scenarios, ranged, slopes)

    @cached_property
    def swings(self) -> list[Swing]:
        moved = [each for each in self.register if each.value.key in self.free and (each.today or _range(each))]
        settings = [(each.value, np.array(_range(each) or _around(each))) for each in moved]
        swings = [
            Swing(each, *np.where(result.possible, np.fmax.reduce(result.utilisations), np.nan).tolist())
            for each, result in zip(moved, vary(self.scenarios, settings), strict=True)
        ]
        today = self.highest_utilisation
        return sorted(swings, key=lambda each: -float(np.nansum(np.abs(np.clip([each.low, each.high], 0, 9) - today))))

    @property
    def highest_utilisation(self) -> float:
        return float(np.fmax.reduce([0.0, *(min(each.utilisation, 9) for each in self.as_specified.outcomes.values())]))


def _ranked(assumptions: Iterable[Assumption]) -> list[Assumption]:
    def rank(each: Assumption) -> tuple[bool, float, bool, bool]:
        return not (each.is_unsourced and each.room < LITTLE_ROOM), each.room, not each.flips, not each.is_unsourced

    return sorted(assumptions, key=rank)


def _nearest_first(found: Sequence[_Point], today: float) -> list[_Point]:
    return sorted(found, key=lambda flip: abs(flip.setting - today))


def _range(assumption: Assumption) -> tuple[float, float] | None:
    return assumption.value.given.range if assumption.value.given else None


def _around(assumption: Assumption) -> list[float]:
    bounds = {} if is_column(assumption.value) else assumption.value.rule.bounds
    ends = assumption.today + np.array([-SWING, SWING]) * abs(assumption.today)
    if assumption.is_whole:
        ends = np.array([np.floor(ends[0]), np.ceil(ends[1])])
    return list(np.clip(ends, bounds.get("min", -np.inf), bounds.get("max", np.inf)))
