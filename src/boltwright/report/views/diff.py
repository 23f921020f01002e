"""A comparison of two revisions as tables, for the terminal, for its own document and for a report."""

from textwrap import shorten
from typing import Any

from markupsafe import Markup, escape

from boltwright.formula.symbol import Symbol
from boltwright.frozen import frozen
from boltwright.language.composing import sentences, stored_with_rows
from boltwright.language.phrases import Figures, Phrase, joined, phrase, worded
from boltwright.language.speaking import _, of_rule, said
from boltwright.report.wording.headline import STATUS_WORDS
from boltwright.report.wording.inline import Piece, as_markup, words_html
from boltwright.report.wording.project import VERDICTS
from boltwright.report.wording.readings import percent
from boltwright.report.wording.stored import cause_name, part_text, part_title
from boltwright.review.diff import Diff, Pair, differ, flipped
from boltwright.units.display import show, show_apart
from boltwright.units.unit import parse_unit

MOST_ROWS_SHOWN = 30
_NONE = phrase("none")
_WITHOUT = {"source": phrase("no source"), "basis": phrase("no basis")}
_OTHER, _RULES = phrase("Other changes"), phrase("Changed rules")


@frozen
class Change:
    name: str
    symbol: Markup
    title: str
    step: str
    old: list[Piece]
    new: list[Piece]
    remark: str = ""
    statuses: tuple[str, ...] = ()


@frozen
class ChangeLine:
    """A change in the report's language."""

    name: str
    symbol: Markup
    title: str
    step: str
    old: Markup
    new: Markup
    remark: Markup
    statuses: tuple[str, ...]


@frozen
class Side:
    name: str
    verdict: str
    verdict_word: str
    fingerprint: str

    @classmethod
    def of(cls, side: dict[str, Any]) -> "Side":
        word = said(VERDICTS.get(side["verdict"], side["verdict"]))
        return cls(side_name({"label": ""} | side), side["verdict"], word, side["fingerprint"])


@frozen
class Revision:
    old: Side
    new: Side
    is_empty: bool
    groups: dict[str, list[ChangeLine]]  # by heading
    of_texts: list[str]  # the headings under which texts change, not numbers
    touched: list[str]  # steps
    untouched: list[str]
    rows_note: str

    @property
    def span(self) -> str:
        return joined(" → ", (self.old.name, self.new.name))


def spoken(pieces: list[Piece]) -> Markup:
    return as_markup([said(each) if isinstance(each, str) else each for each in pieces])


def side_name(side: dict[str, Any]) -> str:
    revision = side["document"].get("revision")
    return _("{name}, revision {revision}", name=side["label"], revision=revision) if revision else str(side["label"])


def part_change(name: str, pair: Pair) -> Change:
    old, new = (each.get("text", _NONE) for each in pair)
    stored = [part_text(name, each) for each in (old, new)]
    # Of long texts, only the part from where they differ.
    shared = next(
        (index for index, (a, b) in enumerate(zip(old, new, strict=False)) if a != b), min(len(old), len(new))
    )
    start = old.rfind(" ", 0, max(shared - 20, 0)) + 1
    old, new = ("… " * bool(start) + shorten(each[start:], 300, placeholder=" …") for each in (old, new))
    old, new = (whole if whole == short else short for whole, short in zip(stored, (old, new), strict=True))
    return Change(
        name,
        Markup(),
        said(part_title(name)),
        (pair[1] or pair[0])["step"],
        [old],
        [new],
        phrase("changed") if old == new else "",
    )


@frozen
class DiffView:
    diff: Diff
    units: str

    def groups(self) -> dict[str, list[Change]]:
        diff = self.diff
        checks = [self.check(name, pair) for name, pair in diff.checks.items()]
        return {
            phrase("Checks whose status changed"): [each for each in checks if flipped(diff.checks[each.name])],
            phrase("Changed inputs"): [self.input(key, pair) for key, pair in diff.inputs.items()],
            stored_with_rows(phrase("Changed load cases")): self.rows(),
            _RULES: [self.rule(key, pair) for key, pair in diff.rules.items()],
            phrase("Changed catalogue values"): [self.value(key, pair) for key, pair in diff.catalogue.items()],
            _OTHER: [part_change(name, pair) for name, pair in diff.parts.items()],
            phrase("Checks that moved"): [each for each in checks if not flipped(diff.checks[each.name])],
            phrase("Results that moved"): [self.value(key, pair) for key, pair in self._by_step(diff.values)],
        }

    def _by_step(self, pairs: dict[str, Pair]) -> list[tuple[str, Pair]]:
        steps = list({**self.diff.new["steps"], **self.diff.old["steps"]})
        return sorted(pairs.items(), key=lambda each: steps.index((each[1][1] or each[1][0])["step"]))

    def _both(self, old: Any, new: Any, old_unit: str, new_unit: str) -> tuple[list[Piece], list[Piece]]:
        if isinstance(old, int | float) and isinstance(new, int | float) and old_unit == new_unit:
            before, after = show_apart(old, new if differ(old, new) else old, parse_unit(new_unit), self.units)
            return [before], [after]

        def one(value: Any, unit: str) -> list[Piece]:
            return [
                show(value, parse_unit(unit), system=self.units) if isinstance(value, int | float) else value or _NONE
            ]

        return one(old, old_unit), one(new, new_unit)

    def value(self, key: str, pair: Pair) -> Change:
        (old, new), either = pair, pair[1] or pair[0]
        before, after = self._both(old.get("value"), new.get("value"), old.get("unit", ""), new.get("unit", ""))
        numbers = [each.get("value") for each in pair if isinstance(each.get("value"), int | float)]
        remark: str = ""
        if len(numbers) == 2 and differ(*numbers) and numbers[0] and not parse_unit(either["unit"]).zero_point:
            remark = Figures(f"{100 * (numbers[1] - numbers[0]) / abs(numbers[0]):+.3g} %")
        elif old and new and old["value"] == new["value"] and differ(old.get("all_rows"), new.get("all_rows")):
            remark = stored_with_rows(phrase("in other load cases"))
        symbol = Markup(Symbol(*either["symbol"]).html() if either["kind"] in ("number", "integer") else "")
        return Change(key, symbol, of_rule(either["title"]), either["step"], before, after, remark)

    def input(self, key: str, pair: Pair) -> Change:
        change = self.value(key, pair)
        stated = [each.get("stated", {}) for each in pair]
        for pieces, entry, own in zip((change.old, change.new), pair, stated, strict=True):
            details = [worded(entry["origin"])] if entry and pair[0].get("origin") != pair[1].get("origin") else []
            details += [f"= {entry['formula']}"] if own and entry["formula"] else []
            details += [
                own.get(name) or _WITHOUT[name]
                for name in ("source", "basis")
                if (stated[0].get(name) or "") != (stated[1].get(name) or "")
            ]
            details += [phrase("column")] if own.get("column") else []
            if differ(stated[0].get("range"), stated[1].get("range")):
                ends = [
                    Figures(show(end, parse_unit(entry["unit"]), system=self.units)) for end in own.get("range") or ()
                ]
                details.append(
                    phrase("{least} to {greatest}", least=ends[0], greatest=ends[1]) if ends else phrase("no range")
                )
            pieces += [" (", joined("; ", details), ")"] if details and entry else []
        return change

    def rule(self, key: str, pair: Pair) -> Change:
        either, (old, new) = pair[1] or pair[0], (each.get("formula", _NONE) for each in pair)
        symbol = Markup(Symbol(*either["symbol"]).html()) if "symbol" in either else escape(key)
        return Change(
            key,
            symbol,
            of_rule(either["title"]),
            either["step"],
            [old],
            [new],
            phrase("a condition, a limit or another case") if old == new else "",
        )

    def check(self, name: str, pair: Pair) -> Change:
        (old, new), either = pair, pair[1] or pair[0]
        sides = self._both(old.get("value"), new.get("value"), old.get("unit", ""), new.get("unit", ""))
        for pieces, entry in zip(sides, pair, strict=True):
            if "value" not in entry:
                pieces.clear()
                continue
            pieces += [" ", phrase("against"), " ", show(entry["limit"], parse_unit(entry["unit"]), system=self.units)]
            pieces += [", ", Figures(percent(entry["utilisation"]))] if entry["utilisation"] is not None else []
            pieces += [", ", stored_with_rows(phrase("load case {id}", id=entry["row"]))] if entry["row"] else []
        statuses = tuple(each.get("status", "absent") for each in pair)
        if not all(each == "absent" or each in STATUS_WORDS for each in statuses):
            raise ValueError(statuses)
        return Change(
            name,
            escape(name),
            of_rule(either["title"]),
            either["step"],
            *sides,
            ", ".join(self.diff.causes(name)),
            statuses,
        )

    def _causes_html(self, check: str) -> Markup:
        def named(cause: str) -> Markup:
            name, key = cause_name(cause), cause.rpartition(" ")[2]
            if key not in self.diff.symbols:
                return escape(said(name))
            change = self.value(key, self.diff.symbols[key])
            shown = change.symbol or escape(change.title or key)
            return Markup(_(name.template, name=shown)) if isinstance(name, Phrase) and name.values else shown

        return Markup(", ").join(map(named, self.diff.causes(check)))

    def rows(self) -> list[Change]:
        rows = self.diff.rows
        if rows is None:
            return []
        changes = [
            Change(name, Markup(), _("Load case {name}", name=name), "", [_NONE], [phrase("added")])
            for name in rows.added[:MOST_ROWS_SHOWN]
        ]
        changes += [
            Change(name, Markup(), _("Load case {name}", name=name), "", [phrase("present")], [phrase("removed")])
            for name in rows.removed[:MOST_ROWS_SHOWN]
        ]
        for name, cells in list(rows.changed.items())[:MOST_ROWS_SHOWN]:
            for column, (old, new) in cells.items():
                sides = self._both(old, new, rows.units[column], rows.units[column])
                changes.append(
                    Change(f"{name}: {column}", Markup(), _("Load case {name}", name=f"{name}, {column}"), "", *sides)
                )
        if more := sum(max(len(each) - MOST_ROWS_SHOWN, 0) for each in (rows.added, rows.removed, rows.changed)):
            changes.append(
                Change(f"{more} more", Markup(), _("{count} more load cases; the JSON has all", count=more), "", [], [])
            )
        return changes

    def content(self) -> Revision:
        diff = self.diff

        def line(change: Change) -> ChangeLine:
            remark = self._causes_html(change.name) if change.statuses else words_html(said(change.remark))
            old, new = map(spoken, (change.old, change.new))
            return ChangeLine(
                change.name, change.symbol, change.title, of_rule(change.step), old, new, remark, change.statuses
            )

        def steps(names: list[str]) -> list[str]:
            known = {**diff.old["steps"], **diff.new["steps"]}
            return [f"{of_rule(name)} {of_rule(known[name]['title'])}".strip() for name in names]

        groups = {title: list(map(line, changes)) for title, changes in self.groups().items() if changes}
        return Revision(
            Side.of(diff.old),
            Side.of(diff.new),
            diff.is_empty,
            {said(title): lines for title, lines in groups.items()},
            [said(_OTHER), said(_RULES)],
            steps(diff.touched_steps),
            steps(diff.untouched_steps),
            said(self.rows_note()),
        )

    def rows_note(self) -> str:
        old, new = self.diff.old["row"], self.diff.new["row"]
        note = (
            stored_with_rows(
                phrase("Results are those of the governing load case, which was {old} and is {new}.", old=old, new=new)
            )
            if old and new and old != new
            else ""
        )
        unlisted = self.diff.rows is None and any(
            each.get("stated", {}).get("column") for pair in self.diff.inputs.values() for each in pair
        )
        lacking = phrase("A report keeps only a small table, so the changed load cases cannot be listed.")
        return sentences(note, stored_with_rows(lacking) if unlisted else "")

    def change_bars(self) -> dict[str, Markup]:
        """For each symbol and check that moved, what it was."""
        diff = self.diff
        bars = {key: spoken(self.value(key, diff.symbols[key]).old) for key in diff.rules if key in diff.symbols}
        bars |= {key: spoken(self.value(key, pair).old) for key, pair in diff.values.items()}
        bars |= {key: spoken(self.input(key, pair).old) for key, pair in diff.inputs.items()}
        for name, pair in diff.checks.items():
            status = worded(STATUS_WORDS.get(pair[0].get("status", ""), _NONE))
            bars[name] = spoken([status, " ", *self.check(name, pair).old])
        return bars
