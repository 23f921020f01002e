"""The forces that CalculiX's *SECTION PRINT writes to a .dat.

A step is known from the file's own `S T E P` lines, else from the .sta of the run. Without either, subcase n holds the
total times above n - 1 and up to n, which is step n where each step lasts the default time of 1.
"""

import math
import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise
from pathlib import Path

import numpy as np

from boltwright.errors import InputError, Invalid, Location, quoted
from boltwright.language.phrases import phrase
from boltwright.rows.solvers.calculix_job import Deck, Status, deck_beside, same_time, status_beside
from boltwright.rows.solvers.model import ForceTable, Results, Subcase, Wanted
from boltwright.rows.solvers.printed import AS_WRITTEN, MAX_SUBCASES, RUN_AGAIN, Lines, as_text, fields, real
from boltwright.rows.solvers.remarks import NO_STEPS, STEPS_FROM_STATUS

MAX_PRINTS = 1_000_000
MAX_NAME = 80  # of a surface, as in CalculiX
REQUEST = (
    "Put `*SECTION PRINT, SURFACE=..., NAME=...` with `SOF` in each step, for a surface through each bolt's shank."
)

_SECTION = "statistics for surface set"
_PARTS = (("total surface force", 6), ("center of gravity", 6), ("moment about the center", 3), ("area,", 5))
_HEADING = re.compile(r"(.*\S) +and time +(\S+)")
_MARK = re.compile(r"(STEP|EIGENVALUENUMBER)([0-9]{1,9})|(EIGENVALUE|BUCKLINGFACTOR)OUTPUT|.*(FORFREQUENCY)([^(]+).*")
_SIGNS = re.compile(
    rb"^ *statistics for surface set |^ [a-z][^\n]{0,200} for set \S{1,80} and time |^ +S T E P +\d+\s*$"
    rb"|^ {5}(E I G E N V A L U E|B U C K L I N G   F A C T O R)   O U T P U T",
    re.MULTILINE,
)
_Mark = tuple[int, re.Match[str]]  # a line that _MARK matches, after the number of prints before it


@dataclass(slots=True)
class _Print:
    """The answer to one output request at one time. Those of nodes and elements help to tell the steps apart."""

    heading: str
    time: float
    line: int
    step: int | None
    surface: str = ""
    forces: tuple[float, ...] = ()
    holds: str = ""  # if it is not static


def looks_like(start: bytes) -> bool:
    return _SIGNS.search(start) is not None


def read(path: Path, wanted: Wanted | None = None) -> Results:
    lines = Lines(path)
    try:
        prints, marks = _prints(lines)
        _mark_not_static(prints, marks)
    except Invalid as error:
        if not lines.ends_inside_a_line:
            raise lines.error(error.cause, error.remedy) from None
    if lines.ends_inside_a_line:
        raise lines.error("the file is cut off in the middle of a line", RUN_AGAIN)
    status, deck = status_beside(path), deck_beside(path)
    if status.failed_step is not None:
        cause = f"the run failed: {path.with_suffix('.sta').name} shows that step {status.failed_step} did not converge"
        raise lines.error(cause, "Mend the model and repeat the run.")
    sections = [one for one in prints if one.surface]
    if not sections:
        raise InputError.at(Location(str(path)), "the file holds no forces of a section", REQUEST)
    _mark_transient(prints, status, deck)
    static = [one for one in sections if not one.holds]
    try:
        remarks = _number_steps(static, status, path, has_modes=bool(marks)) if static else []
        if static:
            _check_end(prints, static, status, deck)
        tables = _tables(static, wanted, path)
    except Invalid as error:
        raise lines.error(error.cause, error.remedy) from None
    # Such a step has no number in the file unless the file names its steps.
    others = dict.fromkeys((Subcase(one.step or 0), one.holds) for one in sections if one.holds)
    others |= dict.fromkeys((Subcase(step), "transient") for step in sorted(deck.transient_steps))
    return Results("CalculiX dat", tables, tuple(others), tuple(remarks))


def _prints(lines: Lines) -> tuple[list[_Print], list[_Mark]]:
    prints: list[_Print] = []
    marks: list[_Mark] = []
    step = None
    filled = (line for line in map(str.lstrip, lines) if line)
    for line in filled:
        if line[0].isdigit():
            continue
        if line[1:2] == " " and (mark := _MARK.fullmatch(line.replace(" ", ""))):
            step = int(mark[2]) if mark[1] == "STEP" else step
            marks.append((len(prints), mark))
        elif line.startswith(_SECTION):
            heading = _HEADING.fullmatch(line)
            if not heading or not (surface := as_text(heading[1].removeprefix(_SECTION))):
                raise Invalid("this heading lacks its surface or its time", AS_WRITTEN)
            if len(surface) > MAX_NAME:
                raise Invalid(f"the name of this surface has more than {MAX_NAME} characters", AS_WRITTEN)
            prints.append(_Print(heading[1], real(heading[2]), lines.number, step, surface, _section(filled, surface)))
        elif " time " in line and (heading := _HEADING.fullmatch(line)):
            prints.append(_Print(heading[1], real(heading[2]), lines.number, step))
        elif line.startswith("area,") and "bending" in line and not (prints and "slave set" in prints[-1].heading):
            raise Invalid("the heading above these forces of a section cannot be read", AS_WRITTEN)
        if len(prints) + len(marks) > MAX_PRINTS:
            raise Invalid(f"the file holds more than {MAX_PRINTS:,} blocks of results", "Print fewer increments.")
    return prints, marks


def _section(filled: Iterator[str], surface: str) -> tuple[float, ...]:
    for title, count in _PARTS:
        heading = next(filled, "")
        if heading and not heading.startswith(title):
            raise Invalid(f"expected '{title} ...' for surface {quoted(surface)}, not {quoted(heading)}", AS_WRITTEN)
        if not (cells := fields(next(filled, ""))):
            raise Invalid(f"the file is cut off in the forces of surface {quoted(surface)}", RUN_AGAIN)
        if title == "area," and "bending" not in heading:
            raise Invalid("this version of CalculiX prints no torque and bending moment", "Use version 2.20 or later.")
        if len(cells) != count:
            raise Invalid(f"expected {count} numbers for surface {quoted(surface)}, not {len(cells)}", AS_WRITTEN)
        numbers = [real(cell) for cell in cells]
    _, axial, shear, torque, bending = numbers
    return axial, shear, 0.0, torque, bending, 0.0


def _mark_not_static(prints: list[_Print], marks: list[_Mark]) -> None:
    """A static step can follow a mode without a word and at the same time, so the prints of a mode are counted."""
    holds, previous = "modal", 0
    for index, (start, mark) in enumerate(marks):
        end, following = marks[index + 1] if index + 1 < len(marks) else (len(prints), None)
        span = prints[start:end]
        if mark[3] == "BUCKLINGFACTOR":
            holds = "buckling"
            # The state under the reference load comes before the heading.
            span = _one_round(prints[previous:start][::-1])
        elif mark[3]:
            holds, span = "modal", []
        elif mark[4]:
            holds, frequency = "complex", real(mark[5])
            span = _one_round(span)
            span = [one for one in prints[start : min(end, start + 2 * len(span))] if same_time(one.time, frequency)]
        elif mark[1] == "STEP":
            span = []
        elif not (following and following[1] == mark[1] and int(following[2]) > int(mark[2])):
            follows_a_mode = index and marks[index - 1][1][1] == mark[1] and int(mark[2]) > 1
            if span and span[0].step is None:
                span = span[: start - previous] if follows_a_mode else _one_round(span)
        for one in span:
            one.holds = one.holds or holds
        previous = start


def _one_round(prints: Sequence[_Print]) -> list[_Print]:
    """The first prints, until the time or the step changes or a request is answered again."""
    seen: dict[str, _Print] = {}
    for one in prints:
        if one.heading in seen or (one.time, one.step) != (prints[0].time, prints[0].step):
            break
        seen[one.heading] = one
    return list(seen.values())


def _mark_transient(prints: list[_Print], status: Status, deck: Deck) -> None:
    """Nothing in the .dat shows a dynamic step. If its deck has one, static is only what is known to be another."""
    for one in prints if deck.transient_steps else ():
        step = one.step or status.step_at(one.time)
        if not one.holds and (step is None or step in deck.transient_steps):
            one.step, one.holds = step, "transient"


def _number_steps(static: list[_Print], status: Status, path: Path, *, has_modes: bool) -> list[str]:
    if all(one.step for one in static):
        return []
    for before, one in pairwise(static):
        if one.time < before.time:
            raise InputError.at(
                Location(str(path), one.line),
                f"the time runs back from {before.time:.7g} to {one.time:.7g}, so the steps cannot be told apart",
                "Print the sections in static steps only, and let the total time run on.",
            )
    by_time = [max(1, math.ceil(one.time)) for one in static]
    by_status = [status.step_at(one.time) for one in static]
    sta = path.with_suffix(".sta").name
    if status.found and None in by_status:
        time = static[by_status.index(None)].time
        raise Invalid(
            f"{sta} has no static increment at time {time:.7g}: that step is dynamic, or the files are of two runs",
            "Keep the .dat, .sta and .inp of one run together.",
        )
    for one, counted, stated in zip(static, by_time, by_status, strict=True):
        one.step = stated or counted
    if status.found:
        return [] if by_status == by_time else [STEPS_FROM_STATUS.format(file=sta)]
    if not has_modes and all(one.time == one.step for one in static):
        return []
    return [NO_STEPS.format(file=sta)]


def _check_end(prints: list[_Print], static: list[_Print], status: Status, deck: Deck) -> None:
    """A .dat has no end mark, and a run that stops early leaves the forces under a part of the load."""
    last = static[-1]
    rounds: dict[tuple[int | None, float], list[str]] = {}
    for one in static:
        rounds.setdefault((one.step, one.time), []).append(one.surface)
    *earlier, final = rounds.values()
    if last is prints[-1] and earlier and len(final) < len(earlier[-1]) and earlier[-1][: len(final)] == final:
        lacking = quoted(earlier[-1][len(final)])
        raise Invalid(
            f"the file seems cut off: surface {lacking} is missing at the last time, {last.time:.7g}",
            f"{RUN_AGAIN} Print the same surfaces in every step.",
        )
    reached = max(one.time for one in prints if not one.holds)
    planned = deck.static_end
    converged = [
        time for time, step in zip(status.times, status.steps, strict=True) if step not in deck.transient_steps
    ]
    end, witness = max((planned, "its deck"), (max(converged, default=0.0), "its .sta"))
    if end > reached and not same_time(end, reached):
        raise Invalid(
            f"the results end at time {reached:.7g}, but {witness} goes on to {end:.7g}: the run stopped early, "
            "or the file is cut off",
            f"{RUN_AGAIN} Print the sections in every step.",
        )
    if not same_time(planned, reached) and not same_time(reached, round(reached)):
        raise Invalid(
            f"the results end at time {reached:.7g}, which seems to be inside a step: the run may have stopped early",
            f"{RUN_AGAIN} If the last step does end there, keep the deck beside the file, under the same name.",
        )


def _tables(static: list[_Print], wanted: Wanted | None, path: Path) -> list[ForceTable]:
    rounds: dict[tuple[int, float], dict[str, _Print]] = {}
    for one in static:
        first = rounds.setdefault((one.step or 0, one.time), {}).setdefault(one.surface, one)
        if first.forces != one.forces:
            raise InputError.at(
                Location(str(path), one.line),
                f"surface {quoted(one.surface)} has other forces for the same time in line {first.line}",
                "Print the sections in static steps only, and let the total time run on.",
            )
    if len(rounds) > MAX_SUBCASES:
        raise Invalid(f"the file holds more than {MAX_SUBCASES:,} increments", "Print fewer increments.")
    increments = Counter(step for step, _ in rounds)
    tables = []
    for (step, time), surfaces in rounds.items():
        names, forces = np.array(list(surfaces)), np.array([one.forces for one in surfaces.values()])
        keep = wanted(names) if wanted else np.ones(len(names), bool)
        subcase = Subcase(step, phrase("time {time:.7g}", time=time), f"{time:.7g}" if increments[step] > 1 else "")
        tables.append(ForceTable("SECTION", subcase, names[keep], np.zeros(len(names))[keep], forces[keep]))
    return tables
