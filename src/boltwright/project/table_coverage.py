"""Which rows and sheets of one table file no joint takes, and which several do."""

from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np

from boltwright.project.model import Exclusion
from boltwright.project.parts import MOST_KEPT, Part, in_brief, mark_of
from boltwright.rows.tables.cells import text_of
from boltwright.rows.tables.picking import value_key
from boltwright.rows.tables.raw import RawColumn
from boltwright.rows.tables.share import Share

Takers = Sequence[tuple[str, Share]]  # each with its joint's name
_MOST_GROUPS = 12


def untaken_in_table(file: str, takers: Takers, exclusions: Sequence[Exclusion]) -> Iterator[Part]:
    sheets = _by_sheet(takers)
    for sheet, own in sheets.items():
        left = np.setdiff1d(
            np.concatenate([each.lines for each in {len(share.lines): share for _, share in own}.values()]),
            np.concatenate([share.taken for _, share in own]),
        )
        yield from _rows(file, sheet, own, left, exclusions=exclusions)
    reasons = {value_key(name): each.reason for each in exclusions for name in each.sheets}
    others: dict[str, list[str]] = {}
    for name in dict.fromkeys(name for _, share in takers for name in share.other_sheets if name not in sheets):
        others.setdefault(reasons.get(value_key(name), ""), []).append(name)
    yield from (Part(file, "sheets", len(names), tuple(names), reason=reason) for reason, names in others.items())


def twice_in_table(file: str, takers: Takers) -> Iterator[Part]:
    """Joints that read different columns of a row share no load, and a table that all take whole is meant for all."""
    for sheet, own in _by_sheet(takers).items():
        if dict(own).keys() == dict(takers).keys() and all(len(share.taken) == len(share.lines) for _, share in own):
            continue
        lines, counts = np.unique(np.concatenate([share.taken for _, share in own]), return_counts=True)
        if not (lines := lines[counts > 1]).size:
            continue
        takes = np.array([np.isin(lines, share.taken) for _, share in own])
        sets, set_of_line = np.unique(takes, axis=1, return_inverse=True)
        for number, members in enumerate(sets.T):
            among = [own[index] for index in np.flatnonzero(members)]
            joints = dict.fromkeys(
                name
                for name, share in among
                if any(other != name and share.columns & theirs.columns for other, theirs in among)
            )
            if joints:
                yield from _rows(file, sheet, own, lines[set_of_line.ravel() == number], tuple(joints))


def _by_sheet(takers: Takers) -> dict[str, list[tuple[str, Share]]]:
    sheets: dict[str, list[tuple[str, Share]]] = {}
    for name, share in takers:
        sheets.setdefault(share.sheet, []).append((name, share))
    return sheets


def _rows(
    file: str,
    sheet: str,
    takers: Takers,
    lines: Any,
    joints: tuple[str, ...] = (),
    exclusions: Sequence[Exclusion] = (),
) -> Iterator[Part]:
    """A part for each value that rows are picked by, if those are few."""
    if not lines.size:
        return
    by_name = (share for _, share in sorted(takers, key=lambda each: each[0]))
    share = max(by_name, key=lambda each: (len(each.lines), len(each.picked_by), len(each.ids)))
    places = np.searchsorted(share.lines, lines).clip(max=len(share.lines) - 1)
    headings = "/".join(column.name for column in share.picked_by)
    values = _joined(share.picked_by, places) or [""] * len(lines)
    ids = _joined(share.ids, places) or [f"line {line}" for line in lines.tolist()]
    reasons = {value_key(name): each.reason for each in exclusions for name in each.rows}

    prefix = "" if {each.name for each in share.picked_by} <= {each.name for each in share.ids} else "{}/"

    def reason_for(value: str, row: str) -> str:
        keys = map(value_key, (f"{value}/{row}", value, row, *value.split("/")))
        return next((reasons[key] for key in keys if key in reasons), "")

    are_few = len(set(values)) <= _MOST_GROUPS
    groups: dict[tuple[str, str], list[int]] = {}
    for index, (value, row) in enumerate(zip(values, ids, strict=True)):
        groups.setdefault((value if are_few else "", reason_for(value, row) if reasons else ""), []).append(index)
    for (_, reason), members in groups.items():
        under = in_brief(dict.fromkeys(values[each] for each in members))
        names = (("" if are_few else prefix).format(values[each]) + ids[each] for each in members[:MOST_KEPT])
        yield Part(
            file,
            "rows",
            len(members),
            tuple(names),
            joints,
            reason,
            f"{headings} {under}" if headings else "",
            sheet,
            _ranges(lines[members]),
            mark_of(f"{values[each]}/{ids[each] if share.ids else ''}" for each in members),
        )


def _joined(columns: Sequence[RawColumn], places: Any) -> list[str]:
    def texts(cells: Any) -> list[str]:
        chosen = [cells[place] for place in places.tolist()] if isinstance(cells, list) else cells[places].tolist()
        return [cell.decode() if isinstance(cell, bytes) else text_of(cell) for cell in chosen]

    return list(map("/".join, zip(*(texts(column.cells) for column in columns), strict=True)))


def _ranges(lines: Any) -> tuple[str, ...]:
    ends = np.flatnonzero(np.diff(lines) != 1)
    runs = zip(lines[np.r_[0, ends + 1]][:MOST_KEPT].tolist(), lines[np.r_[ends, -1]].tolist(), strict=False)
    return tuple(str(first) if first == last else f"{first}-{last}" for first, last in runs)
