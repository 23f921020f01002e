"""Finds, for each input on its own, the nearest values at which a check flips."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, Literal

import numpy as np

from boltwright.engine.values import Value
from boltwright.frozen import frozen
from boltwright.review.natures import stays_positive
from boltwright.review.scenarios import Results, Scenarios, is_column

Reach = Literal["near", "brief", "far"]
_STEPS = np.geomspace(0.01, 1000, 21)  # away from the value, as shares of it
_NEAR_STEPS = np.array([0.02, 0.06, 0.12, 0.2, 0.3, 0.4, 0.5])
_BRIEF_STEPS = 9  # the last of these is the value itself
_STEPS_FROM_ZERO = np.geomspace(1e-3, 1e5, 21)  # in the input's display unit
_PARTS = 16
_TRIALS = 2000  # in one round, which takes little longer than one trial
_AROUND_THE_LINE = np.array([-1e-2, -1e-3, -1e-4, -1e-6, 0, 1e-6, 1e-4, 1e-3, 1e-2])
_MOST_ROUNDS = 16
_ROUGH = 2e-5  # of a setting: finer than a report prints
_ON_THE_LIMIT = 1e-9
_NO_JUMP = 0.02  # of the first bracket's excess, across a bracket that is as narrow as it gets
_STRAIGHT = 1e-4  # this near the limit on both sides, a straight line errs by about the square of it


@frozen
class Flip:
    check: str
    setting: float  # the value, or for a column the factor on it
    lands: bool  # on the limit; otherwise the check jumps across it


@frozen
class BreakEvens:
    flips: Mapping[str, list[Flip]]  # by input
    stops: Mapping[str, list[float]]  # the settings from which on something cannot be computed


@dataclass
class _Bracket:
    walk: "_Walk"
    check: int | None  # None for the end of the walk
    ends: list[float]  # on the side of today's status, and beyond
    excesses: list[float]
    scale: float
    finest: float  # the width at which a jump counts as found
    found: float | None = None

    @property
    def setting(self) -> float:
        return float(self.ends[1] if self.found is None else self.found)


@dataclass
class _Walk:
    """One input on its way up, or down, from today's setting."""

    value: Value
    path: Any
    is_whole: bool
    brackets: dict[int, _Bracket] = field(default_factory=dict)
    end: _Bracket | None = None  # where the design turns impossible, or something undecided
    ends_undecided: bool = False

    def distance(self, setting: float) -> float:
        return float(abs(setting - self.path[0]))

    def reaches(self, bracket: _Bracket) -> bool:
        """A check may fail just where others lose their values, but not where the possible ends."""
        if self.end is None:
            return True
        limit = self.distance(self.end.ends[self.ends_undecided]) + self.end.finest * self.ends_undecided
        return self.distance(bracket.setting) <= limit


def vary(scenarios: Scenarios, settings: Sequence[tuple[Value, Any]]) -> list[Results]:
    """Gives each input its settings, with all others as they are."""
    count = sum(len(each) for _, each in settings)
    changes: tuple[dict[str, Any], dict[str, Any]] = ({}, {})
    spans, start = [], 0
    for value, each in settings:
        spans.append(slice(start, start := start + len(each)))
        if value.key not in (kind := changes[is_column(value)]):
            kind[value.key] = np.full(count, np.nan)
        kind[value.key][spans[-1]] = each
    results = scenarios.results(count, *changes) if count else None
    return [Results(*(array[..., span] for array in vars(results).values())) for span in spans]


def break_evens(scenarios: Scenarios, inputs: Sequence[Value], reach: Reach) -> BreakEvens:
    """Of a failing joint, only the settings at which no check fails any more.

    A "brief" search finds only the first in each direction, up to twice the value, and to the digits that a report
    prints. A "near" one does that within half the value, and does not look for stops.
    """
    search, names = _Search(scenarios, reach), list(scenarios.calculation.outcomes)
    paths = ((value, path) for value in inputs for path in _paths(value, scenarios, reach))
    walks = [_Walk(value, path, scenarios.is_whole(value)) for value, path in paths if len(path) > 1]
    for walk, result in zip(walks, vary(scenarios, [(each.value, each.path) for each in walks]), strict=True):
        search.start(walk, result)
    search.narrow(walks)
    brackets = [each for walk in walks for each in walk.brackets.values() if walk.reaches(each)]
    flips: dict[str, list[Flip]] = {value.key: [] for value in inputs}
    stops: dict[str, list[float]] = {value.key: [] for value in inputs}
    for each in search.repairs(walks) if search.failing.any() else brackets:
        assert each.check is not None
        flips[each.walk.value.key].append(Flip(names[each.check], each.setting, each.found is not None))
    for walk in walks:
        if walk.end and walk.ends_undecided and not search.failing.any() and reach != "near":
            stops[walk.value.key].append(walk.end.setting)
    return BreakEvens(flips, stops)


class _Search:
    def __init__(self, scenarios: Scenarios, reach: Reach) -> None:
        self.scenarios, self.brief, self.finds_stops = scenarios, reach != "far", reach != "near"
        outcomes = scenarios.calculation.outcomes.values()
        self.failing = np.array([each.status == "fail" for each in outcomes], bool)
        self.decided = np.array([each.status != "incomplete" for each in outcomes], bool)
        self.is_complete = True

    def blocked(self, result: Results) -> Any:
        """The settings that are impossible, or leave undecided what is decided today."""
        return ~result.possible | (result.ranks[self.decided] == 2).any(axis=0) | (~result.complete & self.is_complete)

    def flipped(self, result: Results) -> Any:
        if self.failing.any():
            return self.failing[:, None] & (result.ranks < 2)
        return result.ranks == 3

    def start(self, walk: _Walk, result: Results) -> None:
        self.is_complete = bool(result.complete[0])
        blocked, flipped = self.blocked(result), self.flipped(result)
        last = int(blocked.argmax()) if blocked.any() else len(walk.path) - 1
        steps = {check: step for check, step in enumerate(flipped[:, : last + 1].argmax(axis=1).tolist()) if step}
        if self.failing.any():
            if len(steps) < self.failing.sum() and not blocked.any():
                return
        elif self.brief and steps:
            steps = {check: step for check, step in steps.items() if step == min(steps.values())}
            blocked[max(steps.values()) + 1 :] = False
        for check, step in steps.items():
            self.add(walk, check, walk.path[step - 1 : step + 1], result.excesses[check, step - 1 : step + 1])
        # Where the possible ends matters only if a check changes on the way there.
        is_stop = self.finds_stops and result.possible[last]
        if last and blocked[last] and (is_stop or np.ptp(result.ranks[:, last - 1 : last + 1], 1).any()):
            ends = list(walk.path[last - 1 : last + 1])
            walk.end = _Bracket(walk, None, ends, [np.nan, np.nan], 0.0, _ROUGH * max(map(abs, ends)))
            walk.ends_undecided = bool(result.possible[last])

    def add(self, walk: _Walk, check: int, ends: Any, excesses: Any) -> None:
        finest = (_ROUGH if self.brief else 1e-8) * max(map(abs, ends))
        walk.brackets[check] = _Bracket(walk, check, list(ends), list(excesses), _size(excesses), finest)

    def narrow(self, walks: Sequence[_Walk]) -> None:
        for done in range(_MOST_ROUNDS):
            brackets = (each for walk in walks for each in (*walk.brackets.values(), walk.end) if each)
            open_ = [each for each in brackets if each.found is None and not _is_closed(each)]
            if not open_:
                return
            # A line finds a smooth limit; a jump is found only by many even steps.
            jumps = [not abs(each.excesses[0] - each.excesses[1]) < (0.3 if done else 3) * each.scale for each in open_]
            many = min(max(_TRIALS // len(self.scenarios.rows) // max(sum(jumps), 1), _PARTS), 500)
            trials = [
                (each.walk.value, _trials(each, many if jump else _PARTS))
                for each, jump in zip(open_, jumps, strict=True)
            ]
            for bracket, (_, path), result in zip(open_, trials, vary(self.scenarios, trials), strict=True):
                if bracket.check is None:
                    self.narrow_end(bracket, path, result)
                else:
                    flipped = self.flipped(result)[bracket.check]
                    _narrow(bracket, path, result, flipped, _STRAIGHT * (10 if self.brief else 1))

    def narrow_end(self, end: _Bracket, trials: Any, result: Results) -> None:
        """A check that flips on the way has been hidden by what lies beyond the end."""
        walk, blocked = end.walk, self.blocked(result)
        first = int(blocked.argmax()) if blocked.any() else len(trials)
        for check, flipped in enumerate(self.flipped(result)[:, :first]):
            if check not in walk.brackets and flipped.any():
                step = int(flipped.argmax())
                excesses = [result.excesses[check, step - 1] if step else np.nan, result.excesses[check, step]]
                self.add(walk, check, [trials[step - 1] if step else end.ends[0], trials[step]], excesses)
        if first:
            end.ends[0] = trials[first - 1]
        if first < len(trials):
            end.ends[1], walk.ends_undecided = trials[first], bool(result.possible[first])

    def repairs(self, walks: Sequence[_Walk]) -> list[_Bracket]:
        """Where the last of the failing checks passes, if just beyond it nothing else fails or is undecided."""
        lasts = [
            max(walk.brackets.values(), key=lambda each: each.walk.distance(each.setting))
            for walk in walks
            if len(walk.brackets) == self.failing.sum() and all(map(walk.reaches, walk.brackets.values()))
        ]
        results = vary(self.scenarios, [(each.walk.value, np.array([_just_beyond(each)])) for each in lasts])
        return [
            each
            for each, result in zip(lasts, results, strict=True)
            if not (self.blocked(result).any() or (result.ranks == 3).any())
        ]


def _just_beyond(bracket: _Bracket) -> float:
    if bracket.found is None or bracket.walk.is_whole:
        return float(bracket.ends[1])
    start = bracket.walk.path[0]
    return float(bracket.found + np.sign(bracket.walk.path[1] - start) * _ROUGH * max(abs(start), abs(bracket.found)))


def _size(excesses: Any) -> float:
    return float(np.fmax.reduce(np.abs(excesses), initial=0))


def _paths(value: Value, scenarios: Scenarios, reach: Reach) -> list[Any]:
    """From today's setting upwards and downwards, as far as the input's own bounds."""
    start, bounds = (
        (1.0, {"min": 0.0}) if is_column(value) else (value.at(scenarios.calculation.row), value.rule.bounds)
    )
    is_absolute = value.rule.unit.zero_point or stays_positive(value, scenarios.calculation.scope)
    least = 0.0 if is_absolute else -np.inf
    low, high = bounds.get("min", bounds.get("above", least)), bounds.get("max", bounds.get("below", np.inf))
    shares = _NEAR_STEPS if reach == "near" else _STEPS[: _BRIEF_STEPS if reach == "brief" else None]
    steps = abs(start) * shares if start else value.rule.unit.factor * _STEPS_FROM_ZERO
    # Towards a bound the steps shrink, since much happens near zero.
    down = low + (start - low) / (1 + _STEPS) if np.isfinite(low) else start - steps
    down = np.maximum(start - steps, low) if reach == "near" else np.append(down, [low] if "min" in bounds else [])
    paths = [np.minimum(start + steps, high), down]
    if scenarios.is_whole(value):
        paths = [np.round(paths[0]), np.maximum(np.round(down), low if bounds else min(start, 1))]
    return [np.array(list(dict.fromkeys([start, *path]))) for path in paths]


def _is_closed(bracket: _Bracket) -> bool:
    return abs(bracket.ends[1] - bracket.ends[0]) <= (1 if bracket.walk.is_whole else bracket.finest)


def _trials(bracket: _Bracket, parts: int) -> Any:
    """Even steps, and close around where a straight line meets the limit, which finds a smooth one quickly."""
    (near, far), (before, beyond) = bracket.ends, bracket.excesses
    shares = np.arange(1, parts) / parts
    if before * beyond <= 0 and before != beyond:
        shares = np.sort(np.append(shares, (before / (before - beyond) + _AROUND_THE_LINE).clip(0, 1)))
    trials = near + shares * (far - near)
    return np.round(trials) if bracket.walk.is_whole else trials


def _narrow(bracket: _Bracket, trials: Any, result: Results, flipped: Any, straight: float) -> None:
    excesses, ranks = result.excesses[bracket.check], result.ranks[bracket.check]
    first = int(flipped.argmax()) if flipped.any() else len(trials)
    for end, index in enumerate((first - 1, first)):
        if 0 <= index < len(trials):
            bracket.ends[end], bracket.excesses[end] = trials[index], excesses[index]
            on_the_limit = ranks[index] in (1, 3) and abs(excesses[index]) <= _ON_THE_LIMIT * bracket.scale
            if on_the_limit and not bracket.walk.is_whole:
                bracket.found = trials[index]
    (near, far), (before, beyond) = bracket.ends, bracket.excesses
    is_straight = (
        before * beyond < 0 and abs(before - beyond) <= (_NO_JUMP if _is_closed(bracket) else straight) * bracket.scale
    )
    if bracket.found is None and is_straight and not bracket.walk.is_whole:
        bracket.found = near + before / (before - beyond) * (far - near)
