"""The loads that no joint of a project takes, or several do, in words."""

from collections import Counter

from boltwright.project.parts import Part, in_brief
from boltwright.project.review import ProjectReview
from boltwright.rows.solvers.ids import from_ranges

_MOST_PARTS = 30


def coverage_sections(review: ProjectReview) -> dict[str, list[str]]:
    def first(parts: list[Part]) -> list[str]:
        rest = [f"and {len(parts) - _MOST_PARTS} more, which the JSON lists"] * (len(parts) > _MOST_PARTS)
        return [*map(part_words, parts[:_MOST_PARTS]), *rest]

    return {
        "Taken by no joint": first([each for each in review.coverage.untaken if not each.reason]),
        "Left out on purpose": first([each for each in review.coverage.untaken if each.reason]),
        "Taken twice": first(list(review.coverage.twice)),
    }


def coverage_lines(review: ProjectReview) -> list[str]:
    return [f"{title}: {entry}" for title, entries in coverage_sections(review).items() for entry in entries]


def part_words(part: Part) -> str:
    place = part.file + (f", sheet {part.sheet}" if part.sheet else "")
    lines = f" (line{'s' * (part.count > 1)} {in_brief(part.lines)})" if part.lines else ""
    names = (
        lines.strip(" ()")
        if part.lines and part.names[0] == f"line {part.lines[0].partition('-')[0]}"
        else part.in_brief + lines
    )
    joints = f"; {'not in' if part.kind == 'subcases' else 'by'} {in_brief(part.joints)}" if part.joints else ""
    what = count_of(part.count, part.kind) + (f" of {part.under}" if part.under else "")
    return f"{place}: {what}: {names}{joints}" + (f". {part.reason}" if part.reason else "")


def in_sum(parts: list[Part]) -> str:
    counts: dict[str, Counter[str]] = {}
    for part in parts:
        counts.setdefault(part.file, Counter())[part.kind] += part.count
    for file, kinds in counts.items():
        for kind in kinds.keys() & {"subcases", "elements"}:  # one of these may stand in several parts
            own = (each for each in parts if (each.file, each.kind) == (file, kind))
            kinds[kind] = len({name for each in own for name in from_ranges(each.names)})
    return in_brief(
        f"{' and '.join(count_of(count, kind) for kind, count in kinds.items())} of {file}"
        for file, kinds in counts.items()
    )


def count_of(count: int, plural: str) -> str:
    return f"{count} {plural[:-1] if count == 1 else plural}"
