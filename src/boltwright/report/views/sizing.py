"""What a sizing has found, as sentences and a table, for the terminal and for its document."""

import math
from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from functools import cached_property

from boltwright.engine.values import Value
from boltwright.formula.words import word_of
from boltwright.frozen import frozen
from boltwright.report.wording.headline import headline
from boltwright.report.wording.inline import Piece
from boltwright.report.wording.readings import Readings, percent
from boltwright.review.scenarios import ALL_ROWS_UP_TO
from boltwright.sizing.design import Design
from boltwright.sizing.search import Search
from boltwright.sizing.window import POINTS, End, Scan
from boltwright.units.display import RESULT_DIGITS, Shown, show, show_number

Words = list[Piece | Value]  # a Value stands for its name


def _listed(items: Iterable[Words], between: str = ", ") -> Words:
    return [piece for index, item in enumerate(items) for piece in [between * bool(index), *item]]


@frozen
class SizingView:
    found: Search | Scan
    units: str
    in_full: bool = False  # a choice goes by its description rather than by what is typed

    @cached_property
    def columns(self) -> list[Value]:
        """The inputs that are varied, a designation in place of its parts, and what the procedure shows beside them."""
        values, found = self.found.today.scope.values, self.found
        axes = found.axes if isinstance(found, Search) else [found.axis]
        keys = [(axis.value.given and axis.value.given.implied_by) or axis.key for axis in axes]
        spelt_out = [key for key in keys if any(key not in each.calculation.case.given for each in found.designs)]
        keys = [axis.key if key in spelt_out else key for axis, key in zip(axes, keys, strict=True)]
        return [values[key] for key in dict.fromkeys([*keys, *found.today.case.procedure.sizing.show])]

    def reading(self, design: Design, key: str) -> Piece:
        calculation = design.calculation
        value, readings = calculation.scope.values[key], Readings(calculation.scope, calculation.row, self.units)
        if not readings.has(value):
            return "as stated" if value.rule.is_input else "-"
        if value.rule.kind == "choice" and not self.in_full:
            return word_of(value.at(readings.row))
        return readings.words(value) or readings.number(value)

    def table(self) -> list[list[Words]]:
        """The heading, then a row for each design."""
        names: list[Words] = [[each] for each in self.columns]
        rows: list[list[Words]] = [[["No."], *names, ["Governing check"], ["Remarks"]]]
        for index, design in enumerate(self.found.designs):
            governing, remarks = design.calculation.governing, []
            if not design.candidate.settings:
                remarks.append("as stated")
            if isinstance(self.found, Search) and (more := self.found.alternatives[index]):
                remarks.append(f"{more} other {self.found.axes[-1].value.rule.title.lower()}{'s' * (more > 1)} too")
            remarks += ["with kept values"] * bool(self.kept([design]))
            if design.ranges:
                remarks.append(f"{'survives' if design.ranges.verdict == 'pass' else 'does NOT survive'} the ranges")
            readings: list[Words] = [[self.reading(design, each.key)] for each in self.columns]
            utilisation = f"{governing.check.id}, {percent(governing.utilisation)}".strip(", ") if governing else ""
            rows.append([[str(index + 1)], *readings, [utilisation], ["; ".join(remarks)]])
        return rows

    def _setting(self, design: Design) -> Words:
        return _listed([each, " = ", self.reading(design, each.key)] for each in self.columns)

    def summary(self) -> list[Words]:
        found = self.found
        if isinstance(found, Search):
            listed = f"; {len(found.designs)} {'is' if len(found.designs) == 1 else 'are'} listed"
            listed = listed if len(found.designs) < found.passing else ""
            passing = f"{found.passing} of {found.tried} designs pass{'es' * (found.passing == 1)}{listed}."
            undecided = f" In {found.undecided} more no check fails, but a value such as a catalogue row is lacking."
            return [[passing + undecided * bool(found.undecided and found.designs)]]
        shown = found.axis.shown or found.axis.value

        def end(each: End, inwards: Callable[[float], int]) -> Words:
            through: Words = [found.axis.value, " = ", self.reading(each.design, found.axis.key), "; "]
            why = ", ".join(each.beyond) or "an impossible or incomplete design"
            limit = f"beyond it: {why}" if each.is_searched_past else "the end of the search"
            reading = self.reading(each.design, shown.key)
            if isinstance(reading, Shown) and (found.axis.shown or self.units != "si"):
                calculation = each.design.calculation
                exact = show(calculation.scope.values[shown.key].at(calculation.row), shown.rule.unit, 12, self.units)
                step = 10.0 ** (math.floor(math.log10(abs(exact.number) or 1)) + 1 - RESULT_DIGITS)
                reading = show_number(inwards(round(exact.number / step, 6)) * step, exact.unit)
            return [reading, " (", *(through if found.axis.shown else []), limit, ")"]

        windows: list[Words] = [
            [
                "All checks pass for ",
                shown,
                " from ",
                *end(each.low, math.ceil),
                " to ",
                *end(each.high, math.floor),
                ".",
            ]
            for each in found.windows
        ]
        return windows or [["No value of ", shown, " in the range searched passes."]]

    def obstacles(self) -> list[Words]:
        if (blocked := self.found.obstacles) is None:
            return []
        checks = self.found.today.case.procedure.checks
        always, every = blocked.always, "every design" + " that can be computed" * bool(blocked.undecided)
        lines: list[Words] = [
            [f"{name}, “{checks[name].title}”, fails in {every}. {checks[name].remedy}".strip()] for name in always
        ]
        if blocked.failing and not always:
            counts = ", ".join(f"{name} in {count}" for name, count in blocked.failing.most_common(5))
            lines.append(
                [f"No one check fails everywhere. Of {blocked.possible} possible designs these fail: {counts}."]
            )
        if blocked.undecided:
            lines.append([f"{blocked.undecided} of {blocked.possible} designs cannot be computed in full."])
        if blocked.impossibility:
            lines.append([f"No design is possible: {blocked.impossibility}"])
        if nearest := blocked.nearest:
            failed = [each for each in nearest.calculation.outcomes.values() if each.status == "fail"]
            shortfalls = ", ".join(f"{each.check.id} {percent(each.utilisation)}".strip() for each in failed)
            lines.append(
                ["Nearest: ", *self._setting(nearest), f". {headline(nearest.calculation)} {shortfalls}".rstrip()]
            )
            lines += [[f"It lacks {gap}"] for gap in nearest.calculation.gaps[:5]]
            through = self.found.today.case.procedure.sizing.through
            if failed and (fixed := [name for name in through.values() if name not in nearest.candidate.settings]):
                lines.append([f"The tightening was not varied. Try again with --vary size --vary {fixed[0]}."])
        return lines

    def _gathered(self, designs: Sequence[Design], pick: Callable[[Design], Iterable[Value]]) -> list[Value]:
        return list({value.key: value for design in designs for value in pick(design)}.values())

    def kept(self, designs: Sequence[Design]) -> list[Value]:
        return self._gathered(designs, lambda design: design.candidate.consequences.kept)

    def following(self, designs: Sequence[Design]) -> list[Value]:
        def pick(design: Design) -> list[Value]:
            moved = design.candidate.consequences
            return [
                *moved.dropped,
                *(each for each in (*moved.scaled, *moved.proportional) if each.key in design.reasons),
            ]

        return self._gathered(designs, pick)

    @property
    def designs_named(self) -> list[Design]:
        nearest = self.found.obstacles and self.found.obstacles.nearest
        return [nearest] if nearest else self.found.designs

    def notes(self, designs: Sequence[Design]) -> list[Words]:
        today, notes = self.found.today, list[Words]()
        if following := self.following(designs):
            notes.append(
                [
                    "These do not keep their stated values, but follow the design: ",
                    *_listed([each] for each in following),
                    ".",
                ]
            )
        for value in (each for each in following if any(each.key in design.reasons for design in designs)):
            reason = next(design.reasons[value.key] for design in designs if value.key in design.reasons)
            notes.append([value, f" {reason}."])
        if kept := self.kept(designs):
            notes.append(
                [
                    "These cannot follow and were KEPT; find them again for the design that you choose: ",
                    *_listed([each] for each in kept),
                    ".",
                ]
            )
        if today.case.attestations:
            notes.append([f"The attestations were made for the present design: {', '.join(today.case.attestations)}."])
        return notes

    def unfounded(self) -> list[Words]:
        values = self.found.today.scope.values
        return [
            [
                values[key],
                f" was stated for the present design and cannot be scaled to {count} other{'s' * (count > 1)}, which "
                f"therefore {'do' if count > 1 else 'does'} not count as passing. "
                "State it for the design that you want, and check that.",
            ]
            for key, count in self.found.unfounded.items()
        ]

    def remarks(self) -> list[Words]:
        """All that is said below the table, but for the obstacles."""
        return [*self.notes(self.designs_named), *self.unfounded(), *self._ranges()]

    def _ranges(self) -> list[Words]:
        today, lines = self.found.today, list[Words]()
        if isinstance(self.found, Search) and self.found.is_unusual:
            lines.append(["No other usual size or class passes, so unusual ones are listed. They may not be sold."])
        ranged = [key for key, each in today.case.given.items() if each.range]
        given = [each.calculation.case.given for each in self.found.designs]
        if lost := [key for key in ranged if any(key not in each or not each[key].range for each in given)]:
            lines.append([f"These ranges were those of the present values, and are not searched: {', '.join(lost)}."])
        if ranged and isinstance(self.found, Scan) and self.found.windows:
            lines.append(["The window holds for the stated values. Within the inputs' ranges it may be narrower."])
        return lines

    def method(self) -> str:
        found, today = self.found, self.found.today
        if isinstance(found, Search):
            same = [today.case.rules[axis.same].title.lower() for axis in found.axes if axis.same]
            text = "Every design listed was computed in full." + "".join(
                f" The {each} was not changed." for each in same
            )
        else:
            text = f"{POINTS} values were tried, and each end narrowed, rounded inwards and computed in full."
            text += " The table has the value with the most margin." * bool(found.windows)
        narrowed = today.case.pattern or today.row_count > ALL_ROWS_UP_TO
        return text + " The others were screened on the present worst rows and distribution." * bool(narrowed)

    @cached_property
    def curves(self) -> dict[str, list[float]]:
        """Each check's utilisation in each sample of a scan."""
        assert isinstance(self.found, Scan)
        samples = self.found.samples
        curves = {
            name: [float(each.utilisations[index]) if each.possible else math.nan for each in samples]
            for index, name in enumerate(self.found.today.outcomes)
        }
        return {name: curve for name, curve in curves.items() if not all(map(math.isnan, curve))}

    @cached_property
    def places(self) -> list[float]:
        assert isinstance(self.found, Scan)
        shown = self.found.axis.shown
        return [each.shown[shown.key] if shown else each.levels[0] for each in self.found.samples]

    def described(self) -> "SizingView":
        return replace(self, in_full=True)
