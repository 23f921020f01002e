"""The loads that no joint of a project takes, or several do, in words."""

from collections import Counter

from boltwright.language.composing import all_of
from boltwright.language.phrases import counted, joined, phrase
from boltwright.project.parts import Part, in_brief
from boltwright.project.review import ProjectReview
from boltwright.rows.solvers.ids import from_ranges

_MOST_PARTS = 30
UNTAKEN, LEFT_OUT, TWICE = phrase("Taken by no joint"), phrase("Left out on purpose"), phrase("Taken twice")


def coverage_sections(review: ProjectReview) -> dict[str, list[str]]:
    def first(parts: list[Part]) -> list[str]:
        rest = [phrase("and {count} more, which the JSON lists", count=len(parts) - _MOST_PARTS)] * (
            len(parts) > _MOST_PARTS
        )
        return [*map(part_words, parts[:_MOST_PARTS]), *rest]

    return {
        UNTAKEN: first([each for each in review.coverage.untaken if not each.reason]),
        LEFT_OUT: first([each for each in review.coverage.untaken if each.reason]),
        TWICE: first(list(review.coverage.twice)),
    }


def coverage_lines(review: ProjectReview) -> list[str]:
    return [f"{title}: {entry}" for title, entries in coverage_sections(review).items() for entry in entries]


def part_words(part: Part) -> str:
    place = phrase("{file}, sheet {sheet}", file=part.file, sheet=part.sheet) if part.sheet else part.file
    what = count_of(part.count, part.kind)
    if part.under:
        what = phrase("{what} of {whole}", what=what, whole=part.under)
    entry = joined(": ", (place, what, _names(part)))
    if part.joints:
        joints = phrase("not in {joints}") if part.kind == "subcases" else phrase("by {joints}")
        entry = joined("; ", (entry, phrase(joints, joints=in_brief(part.joints))))
    return joined(". ", (entry, part.reason)) if part.reason else entry


def _names(part: Part) -> str:
    if not part.lines:
        return part.in_brief
    lines = counted("line {numbers}", "lines {numbers}", part.count, numbers=in_brief(part.lines))
    has_no_ids = part.names[0] == f"line {part.lines[0].partition('-')[0]}"
    return lines if has_no_ids else joined("", (part.in_brief, " (", lines, ")"))


def in_sum(parts: list[Part]) -> str:
    counts: dict[str, Counter[str]] = {}
    for part in parts:
        counts.setdefault(part.file, Counter())[part.kind] += part.count
    for file, kinds in counts.items():
        for kind in kinds.keys() & {"subcases", "elements"}:  # one of these may stand in several parts
            own = (each for each in parts if (each.file, each.kind) == (file, kind))
            kinds[kind] = len({name for each in own for name in from_ranges(each.names)})
    return in_brief(
        phrase("{what} of {file}", what=all_of(count_of(count, kind) for kind, count in kinds.items()), file=file)
        for file, kinds in counts.items()
    )


def count_of(count: int, kind: str) -> str:
    return {
        "joints": counted("{count} joint", "{count} joints", count),
        "rows": counted("{count} row", "{count} rows", count),
        "sheets": counted("{count} sheet", "{count} sheets", count),
        "elements": counted("{count} element", "{count} elements", count),
        "subcases": counted("{count} subcase", "{count} subcases", count),
    }[kind]
