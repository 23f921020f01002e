"""A comparison of two revisions as tables, for the terminal, for its own document and for a report."""

from textwrap import shorten
from typing import Any

from markupsafe import Markup, escape

from boltwright.formula.symbol import Symbol
from boltwright.frozen import frozen
from boltwright.report.wording.headline import STATUS_WORDS
from boltwright.report.wording.inline import Piece, as_markup, words_html
from boltwright.report.wording.readings import percent
from boltwright.review.diff import Diff, Pair, differ, flipped
from boltwright.units.display import show, show_apart
from boltwright.units.unit import parse_unit

MOST_ROWS_SHOWN = 30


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


def side_name(side: dict[str, Any]) -> str:
    revision = side["document"].get("revision")
    return f"{side['label']}, revision {revision}" if revision else str(side["label"])


def part_change(name: str, pair: Pair) -> Change:
    old, new = (each.get("text", "none") for each in pair)
    # Of long texts, only the part from where they differ.
    shared = next(
        (index for index, (a, b) in enumerate(zip(old, new, strict=False)) if a != b), min(len(old), len(new))
    )
    start = old.rfind(" ", 0, max(shared - 20, 0)) + 1
    old, new = ("… " * bool(start) + shorten(each[start:], 300, placeholder=" …") for each in (old, new))
    return Change(
        name,
        Markup(),
        name[:1].upper() + name[1:],
        (pair[1] or pair[0])["step"],
        [old],
        [new],
        "changed" * (old == new),
    )


@frozen
class DiffView:
    diff: Diff
    units: str

    def groups(self) -> dict[str, list[Change]]:
        diff = self.diff
        checks = [self.check(name, pair) for name, pair in diff.checks.items()]
        return {
            "Checks whose status changed": [each for each in checks if flipped(diff.checks[each.name])],
            "Changed inputs": [self.input(key, pair) for key, pair in diff.inputs.items()],
            "Changed rows": self.rows(),
            "Changed rules": [self.rule(key, pair) for key, pair in diff.rules.items()],
            "Changed catalogue values": [self.value(key, pair) for key, pair in diff.catalogue.items()],
            "Other changes": [part_change(name, pair) for name, pair in diff.parts.items()],
            "Checks that moved": [each for each in checks if not flipped(diff.checks[each.name])],
            "Results that moved": [self.value(key, pair) for key, pair in self._by_step(diff.values)],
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
                show(value, parse_unit(unit), system=self.units) if isinstance(value, int | float) else value or "none"
            ]

        return one(old, old_unit), one(new, new_unit)

    def value(self, key: str, pair: Pair) -> Change:
        (old, new), either = pair, pair[1] or pair[0]
        before, after = self._both(old.get("value"), new.get("value"), old.get("unit", ""), new.get("unit", ""))
        numbers = [each.get("value") for each in pair if isinstance(each.get("value"), int | float)]
        remark = ""
        if len(numbers) == 2 and differ(*numbers) and numbers[0] and not parse_unit(either["unit"]).zero_point:
            remark = f"{100 * (numbers[1] - numbers[0]) / abs(numbers[0]):+.3g} %"
        elif old and new and old["value"] == new["value"] and differ(old.get("all_rows"), new.get("all_rows")):
            remark = "in other rows"
        symbol = Markup(Symbol(*either["symbol"]).html() if either["kind"] in ("number", "integer") else "")
        return Change(key, symbol, either["title"], either["step"], before, after, remark)

    def input(self, key: str, pair: Pair) -> Change:
        change = self.value(key, pair)
        stated = [each.get("stated", {}) for each in pair]
        for pieces, entry, own in zip((change.old, change.new), pair, stated, strict=True):
            details = [entry["origin"]] if entry and pair[0].get("origin") != pair[1].get("origin") else []
            details += [f"= {entry['formula']}"] if own and entry["formula"] else []
            details += [
                own.get(name) or f"no {name}"
                for name in ("source", "basis")
                if (stated[0].get(name) or "") != (stated[1].get(name) or "")
            ]
            details += ["column"] if own.get("column") else []
            if differ(stated[0].get("range"), stated[1].get("range")):
                ends = [str(show(end, parse_unit(entry["unit"]), system=self.units)) for end in own.get("range") or ()]
                details.append(" to ".join(ends) or "no range")
            pieces += [f" ({'; '.join(details)})"] if details and entry else []
        return change

    def rule(self, key: str, pair: Pair) -> Change:
        either, (old, new) = pair[1] or pair[0], (each.get("formula", "none") for each in pair)
        symbol = Markup(Symbol(*either["symbol"]).html()) if "symbol" in either else escape(key)
        return Change(
            key,
            symbol,
            either["title"],
            either["step"],
            [old],
            [new],
            "a condition, a limit or another case" * (old == new),
        )

    def check(self, name: str, pair: Pair) -> Change:
        (old, new), either = pair, pair[1] or pair[0]
        sides = self._both(old.get("value"), new.get("value"), old.get("unit", ""), new.get("unit", ""))
        for pieces, entry in zip(sides, pair, strict=True):
            if "value" not in entry:
                pieces.clear()
                continue
            pieces += [" against ", show(entry["limit"], parse_unit(entry["unit"]), system=self.units)]
            pieces += [f", {percent(entry['utilisation'])}"] if entry["utilisation"] is not None else []
            pieces += [f", row {entry['row']}"] if entry["row"] else []
        statuses = tuple(each.get("status", "absent") for each in pair)
        if not all(each == "absent" or each in STATUS_WORDS for each in statuses):
            raise ValueError(statuses)
        return Change(
            name, escape(name), either["title"], either["step"], *sides, ", ".join(self.diff.causes(name)), statuses
        )

    def _causes_html(self, check: str) -> Markup:
        def named(cause: str) -> Markup:
            kind, _, key = cause.rpartition(" ")
            if key not in self.diff.symbols:
                return escape(cause)
            change = self.value(key, self.diff.symbols[key])
            return Markup("{} {}").format(kind, change.symbol or change.title.lower() or key)

        return Markup(", ").join(map(named, self.diff.causes(check)))

    def rows(self) -> list[Change]:
        rows = self.diff.rows
        if rows is None:
            return []
        changes = [
            Change(name, Markup(), f"Row {name}", "", ["none"], ["added"]) for name in rows.added[:MOST_ROWS_SHOWN]
        ]
        changes += [
            Change(name, Markup(), f"Row {name}", "", ["present"], ["removed"])
            for name in rows.removed[:MOST_ROWS_SHOWN]
        ]
        for name, cells in list(rows.changed.items())[:MOST_ROWS_SHOWN]:
            for column, (old, new) in cells.items():
                sides = self._both(old, new, rows.units[column], rows.units[column])
                changes.append(Change(f"{name}: {column}", Markup(), f"Row {name}, {column}", "", *sides))
        if more := sum(max(len(each) - MOST_ROWS_SHOWN, 0) for each in (rows.added, rows.removed, rows.changed)):
            changes.append(Change(f"{more} more", Markup(), f"{more} more rows; the JSON has all", "", [], []))
        return changes

    def content(self) -> dict[str, Any]:
        diff = self.diff

        def row(change: Change) -> dict[str, Any]:
            remark = self._causes_html(change.name) if change.statuses else words_html(change.remark)
            return vars(change) | {"old": as_markup(change.old), "new": as_markup(change.new), "remark": remark}

        def steps(names: list[str]) -> list[str]:
            known = {**diff.old["steps"], **diff.new["steps"]}
            return [f"{name} {known[name]['title']}".strip() for name in names]

        return {
            "old": {
                "name": side_name(diff.old),
                "verdict": diff.old["verdict"],
                "fingerprint": diff.old["fingerprint"],
            },
            "new": {
                "name": side_name(diff.new),
                "verdict": diff.new["verdict"],
                "fingerprint": diff.new["fingerprint"],
            },
            "is_empty": diff.is_empty,
            "groups": {title: list(map(row, changes)) for title, changes in self.groups().items() if changes},
            "touched": steps(diff.touched_steps),
            "untouched": steps(diff.untouched_steps),
            "rows_note": self.rows_note(),
        }

    def rows_note(self) -> str:
        old, new = self.diff.old["row"], self.diff.new["row"]
        note = (
            f"Results are those of the governing row, which was {old} and is {new}."
            if old and new and old != new
            else ""
        )
        unlisted = self.diff.rows is None and any(
            each.get("stated", {}).get("column") for pair in self.diff.inputs.values() for each in pair
        )
        return (note + " A report keeps only a small table, so the changed rows cannot be listed." * unlisted).strip()

    def change_bars(self) -> dict[str, Markup]:
        """For each symbol and check that moved, what it was."""
        diff = self.diff
        bars = {key: as_markup(self.value(key, diff.symbols[key]).old) for key in diff.rules if key in diff.symbols}
        bars |= {key: as_markup(self.value(key, pair).old) for key, pair in diff.values.items()}
        bars |= {key: as_markup(self.input(key, pair).old) for key, pair in diff.inputs.items()}
        for name, pair in diff.checks.items():
            bars[name] = as_markup(
                [STATUS_WORDS.get(pair[0].get("status", ""), "none"), " ", *self.check(name, pair).old]
            )
        return bars
