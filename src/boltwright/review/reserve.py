"""The factor on all working loads at which the first check fails, with the hardware and the torque held."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, Literal

import numpy as np

from boltwright.engine.calculation import Calculation
from boltwright.engine.specified import as_specified, held_values
from boltwright.frozen import frozen
from boltwright.review.growth import FAILED, Growth

LEAST, MOST = 1e-6, 1e6  # the factors that are searched
_DIGITS = 5
_CELLS = 3000  # rows times factors in one round, which takes little longer than one row would
_STEPS = (64, 512)  # the least and the most in a round
_AT_ONCE = 48  # rows of a long table that are searched together
_CHUNK = 1 << 16  # cells in one evaluation, so that its arrays stay small
_RANKED_JOINT = 500  # the most rows that are ranked where a sum over them ends the reserve

Cause = Literal["undeclared", "not_proportional", "no_checks", "incomplete", "no_loads", "fails_unloaded", "unlimited"]


@frozen
class Reserve:
    factor: float  # the last that passes, to five digits
    check: str  # that ends it; empty where a value leaves its range first
    row: str  # empty in a case without rows
    fails: bool = True  # otherwise, nothing can be decided beyond it
    limit: str = ""  # in place of a check: the symbol or the constraint
    index: int = 0  # of the row
    fixed: tuple[str, ...] = ()  # stated values that stand in for what would grow with the loads
    waived: tuple[str, ...] = ()  # failures that are left out, since the loads do not move them


@frozen
class NoReserve:
    cause: Cause
    check: str = ""  # that fails without load


@frozen
class Reserves:
    calculation: Calculation
    waived: Collection[str] = ()

    @cached_property
    def first(self) -> Reserve | NoReserve:
        calculation = self.calculation
        declared = calculation.case.procedure.working_loads
        if not calculation.outcomes:
            return NoReserve("no_checks")
        if not declared:
            return NoReserve("undeclared" if declared is None else "not_proportional")
        if calculation.gaps:
            return NoReserve("incomplete")
        if not self._growth.loads:
            return NoReserve("no_loads")
        found = self._search(1, by_row=False)
        if not found:
            return NoReserve("unlimited")
        return found[0] if found[0].factor else NoReserve("fails_unloaded", found[0].check or found[0].limit)

    def ranked(self, count: int) -> list[Reserve]:
        """The rows with the least reserve, each with its own; fewer if the others never fail."""
        return self._search(count, by_row=True) if isinstance(self.first, Reserve) else []

    @cached_property
    def _growth(self) -> Growth:
        """Mostly the torque does not rest on the loads, and holding it takes no second calculation."""
        growth = Growth(self.calculation)
        drawn = [each.rule.name for each in held_values(self.calculation)]
        return growth if growth.reached.keys().isdisjoint(drawn) else Growth(as_specified(self.calculation))

    def _search(self, count: int, by_row: bool) -> list[Reserve]:
        """A sum over a joint, as for its slipping as a whole, makes its rows depend on each other.

        That seldom ends the reserve, so the rows are searched alone, and the sums are tried at the factor found.
        """
        growth = self._growth
        alone = _Search(growth, self.waived, by_row, 1)
        found = alone.least(count)
        together = _Search(growth, self.waived, by_row=False, size=growth.joint_size)
        if not alone.skipped or together.passes_up_to(_bound(found, count), alone.skipped):
            return found
        if by_row and growth.joint_size > _RANKED_JOINT:
            return []
        return _Search(growth, self.waived, by_row, growth.joint_size).least(count)


@dataclass
class _Search:
    """A subject is what gets a reserve: a row, or the `size` rows of a joint."""

    growth: Growth
    waived: Collection[str]
    by_row: bool
    size: int  # the rows that are evaluated together
    fixed: tuple[str, ...] = ()
    skipped: set[str] = field(default_factory=set)

    @property
    def _rows_each(self) -> int:
        return 1 if self.by_row else self.size

    @cached_property
    def _excused(self) -> tuple[str, ...]:
        """A waiver is given for today's result, so it covers only a failure that the loads do not move."""
        outcomes = self.growth.calculation.outcomes

        def is_moved(name: str) -> bool:
            size, require = self.growth.joint_size, outcomes[name].check.require
            rows = outcomes[name].row // size * size + np.arange(size)
            trials = (self.growth.at(rows, np.full(size, factor), has_joints=True) for factor in (0.5, 2.0))
            return require is not None and any(not each.changed.isdisjoint(require.names) for each in trials)

        return tuple(name for name in self.waived if not is_moved(name))

    @cached_property
    def _start(self) -> float:
        """An overloaded joint is loaded from nothing."""
        failed = {name for name, each in self.growth.calculation.outcomes.items() if each.status == "fail"}
        return LEAST if failed.difference(self._excused) else 1.0

    def least(self, count: int) -> list[Reserve]:
        """Of many subjects the likeliest are searched; the others must pass at that factor, or be searched too."""
        calculation = self.growth.calculation
        waiting = np.arange(calculation.row_count // self._rows_each)
        chosen = waiting
        if len(waiting) > _AT_ONCE:
            governing = [each.row // self._rows_each for each in calculation.varying]
            chosen = np.array(sorted({*governing, *range(0, len(waiting), len(waiting) * 2 // _AT_ONCE)}))
        found: list[Reserve] = []
        while chosen.size:
            found = sorted([*found, *self._narrowed(chosen, count)], key=lambda each: (each.factor, each.index))[:count]
            waiting = np.delete(waiting, np.searchsorted(waiting, chosen))
            if not (waiting.size and (bound := _bound(found, count))):
                break
            severity = self._worst_up_to(waiting, bound)
            waiting, severity = waiting[severity > 0], severity[severity > 0]
            chosen = np.sort(waiting[np.argsort(-severity)[:_AT_ONCE]])
        return found

    def passes_up_to(self, bound: float, names: Collection[str]) -> bool:
        subjects = np.arange(self.growth.calculation.row_count // self._rows_each)
        return not (bound and self._worst_up_to(subjects, bound, names).any())

    def _worst_up_to(self, subjects: Any, bound: float, only: Collection[str] = ()) -> Any:
        """Each subject's severity at `bound`, and at as many factors on the way as cost little."""
        steps = int(np.clip(_CELLS // (subjects.size * self.size), 1, _STEPS[0]))
        factors = np.geomspace(self._start, bound, steps + 1)[1:]
        return self._tried(subjects, np.broadcast_to(factors, (subjects.size, steps)), only)[0].max(axis=1)

    def _narrowed(self, subjects: Any, count: int) -> Iterator[Reserve]:
        """Steps through all factors, then through the step in which each subject first fails."""
        ladder = _ladder(self._start, self._steps(len(subjects)))
        trials = np.broadcast_to(ladder, (len(subjects), len(ladder)))
        passing, failing = np.zeros(len(subjects)), np.full(len(subjects), np.inf)
        ends: dict[int, tuple[float, str, bool, int]] = {}
        active = np.arange(len(subjects))
        while active.size:
            severity, names, culprits, rows = self._tried(subjects[active], trials)
            for place, each in enumerate(active.tolist()):
                step = int(np.argmax(severity[place] > 0)) if severity[place].any() else trials.shape[1]
                if step:
                    passing[each] = trials[place, step - 1]
                if step < trials.shape[1]:
                    failing[each] = trials[place, step]
                    name, is_check = names[int(culprits[place, step])]
                    ends[each] = (severity[place, step], name, is_check, int(rows[place, step]))
            contends = np.isfinite(failing) & (passing < np.sort(failing)[:count][-1])
            active = np.flatnonzero(contends & (passing > 0) & (failing - passing > 1.5 * _last_digit(passing)))
            if active.size:
                steps = self._steps(active.size, least=1)
                trials = _rounded(np.linspace(passing[active], failing[active], steps + 2, axis=1)[:, 1:-1])
        for each in np.flatnonzero(contends).tolist():
            severity, name, is_check, row = ends[each]
            check, limit = (name, "") if is_check else ("", name)
            row_id, fails = self.growth.calculation.row_id(row), bool(severity >= FAILED)
            yield Reserve(float(passing[each]), check, row_id, fails, limit, row, self.fixed, self._excused)

    def _steps(self, subjects: int, least: int = _STEPS[0]) -> int:
        """Fewer where each takes the evaluation of a long table."""
        cells = subjects * self.size
        return int(np.clip(_CELLS // cells, min(least, max(4 * _CHUNK // cells, 4)), _STEPS[1]))

    def _tried(
        self, subjects: Any, factors: Any, only: Collection[str] = ()
    ) -> tuple[Any, list[tuple[str, bool]], Any, Any]:
        """For each subject and factor: the worst severity, its obstacle as an index into a list, and its row."""
        shape, size = factors.shape, self.size
        own, factors = np.repeat(subjects * self._rows_each, shape[1]), factors.ravel()
        severity, culprits, where = np.zeros(own.size), np.zeros(own.size, np.int16), own.copy()
        names: dict[tuple[str, bool], int] = {}
        has_joints = size == self.growth.joint_size
        at_once = max(_CHUNK // size, 1)
        for part in (slice(start, start + at_once) for start in range(0, own.size, at_once)):
            rows = (own[part] // size * size)[:, None] + np.arange(size)
            grown = self.growth.at(rows.ravel(), np.repeat(factors[part], size), has_joints, self._excused)
            self.skipped |= grown.skipped
            self.fixed = tuple(dict.fromkeys([*self.fixed, *grown.fixed]))
            trials = np.arange(len(rows))
            # Checks come last, and so are named in place of a value that is lost with them.
            for obstacle in (each for each in grown.obstacles if not only or each.name in only):
                each = np.broadcast_to(obstacle.severity, rows.size).reshape(rows.shape)
                column = own[part] % size if self._rows_each == 1 else each.argmax(axis=1)
                worst = each[trials, column]
                worse = (worst >= severity[part]) & (worst > 0)
                severity[part][worse], where[part][worse] = worst[worse], rows[trials, column][worse]
                culprits[part][worse] = names.setdefault((obstacle.name, obstacle.is_check), len(names))
        return severity.reshape(shape), list(names), culprits.reshape(shape), where.reshape(shape)


def _bound(found: Sequence[Reserve], count: int) -> float:
    """The factor at which a subject has to fail, to be among the `count` worst."""
    return found[-1].factor if len(found) == count else MOST


def _ladder(start: float, steps: int) -> Any:
    """From `start` to the most, in steps that are finest near 1."""
    shares = np.linspace(0, 1, steps if start == 1 else steps // 2 + 1) ** 2
    return _rounded(MOST ** (shares if start == 1 else np.append(-shares[:0:-1], shares)))


def _last_digit(factors: Any) -> Any:
    return 10 ** (np.floor(np.log10(np.maximum(factors, LEAST))) + 1 - _DIGITS)


def _rounded(factors: Any) -> Any:
    """So that a reserve of exactly 2 is found as 2."""
    per_unit = np.round(1 / _last_digit(factors), 6)
    return np.round(factors * per_unit) / per_unit
