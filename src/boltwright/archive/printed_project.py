"""Compares what a project's pages say with its record, where the pages cannot be made again.

A row must hold its values in order. Other words may stand between them, but no other number, verdict or approval.
"""

import re
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from functools import cached_property

from boltwright.archive.pages import body_texts, page_texts
from boltwright.archive.printed import Face, Parts, Printed, PrintedPages, loose, plain, squeezed
from boltwright.frozen import frozen
from boltwright.language.phrases import phrase
from boltwright.language.speaking import _, said
from boltwright.project.review import ProjectReview
from boltwright.report.views.project.joint_lines import JointLine, JointName, joint_line
from boltwright.report.wording.project import STATES, VERDICTS
from boltwright.report.wording.second_opinion import of_joints


class _Patterns:
    """In the language of the report."""

    def __init__(self) -> None:
        def any_of(words: Iterable[str]) -> str:
            return "(?:" + "|".join(re.escape(squeezed(said(each))) for each in words) + ")"

        first, verdict, state = [_("Joint"), _("Bolt"), _("Count")], any_of(VERDICTS.values()), any_of(STATES.values())
        self.joints_heading = re.compile(loose(" ".join([*first, _("Torque"), _("Reserve")])))
        self.sheet_heading = re.compile(loose(" ".join([*first, _("Torque, tolerance")])))
        joint = re.escape(_("Joint {number}", number="NUMBER")).replace("NUMBER", r"(\d+)")
        verdicts, states = ("|".join(re.escape(said(word)) for word in each.values()) for each in (VERDICTS, STATES))
        self.head = re.compile(rf"(?m)(?:^| ){joint} · .* · ({verdicts}), ({states})")
        barred = squeezed(_("NOT FOR USE: the project is not approved ({state}).", state="STATE"))
        self.barred = re.compile(re.escape(barred).replace("STATE", state))
        approved = any_of([_("APPROVED"), _("Approved"), STATES["approved"]])
        self.words = rf"(?:(?!{verdict}|{approved})\D)*?"
        self.row_status = re.compile(rf"{verdict}(?:,?{any_of([_('waived')])})?,?{state}")


@frozen
class PrintedProject(Printed):
    review: ProjectReview
    units: str

    @classmethod
    def of(
        cls, pdf: bytes, review: ProjectReview, units: str, own_templates: Mapping[str, str], fingerprint: str = ""
    ) -> "PrintedProject":
        face = Face(
            review.project.title,
            review.project.document,
            review.verdict,
            review.approval,
            fingerprint or review.fingerprint,
        )
        return cls(pdf, dict(enumerate(page_texts(pdf), 1)), face, own_templates, review, units)

    def own_parts(self) -> Parts:
        crosschecks: Parts = {"the results of the cross-checks": ("project-summary.html", self._crosschecks)}
        return {
            **(crosschecks if of_joints(self.review.briefs) else {}),
            "the table of joints": ("project-summary.html", self._joints),
            "the mention of loads that no joint takes": ("project-summary.html", self._coverage),
            "the torque sheet": ("project-torque-sheet.html", self._torque_sheet),
            "each joint's summary": ("*", self._summaries),
        }

    def page_name(self, number: int) -> str:
        names = {str(index): name for index, name in enumerate(self.review.reviews, 1)}
        joint = number in self._heads and names.get(self._heads[number][1])
        return f"page {number}" + f" ({joint})" * bool(joint)

    @cached_property
    def _patterns(self) -> _Patterns:
        return _Patterns()

    @cached_property
    def _lines(self) -> list[JointLine]:
        reviews = enumerate(self.review.reviews.items(), 1)
        return [joint_line(JointName.of(number, name, own), own, self.units) for number, (name, own) in reviews]

    @cached_property
    def _heads(self) -> dict[int, re.Match[str]]:
        """By the number of each page that belongs to a joint."""
        return {number: found for number, text in self.pages.items() if (found := self._patterns.head.search(text))}

    def _pages_with(self, heading: re.Pattern[str]) -> list[int]:
        return [number for number, text in self.pages.items() if number not in self._heads and heading.search(text)]

    def _pages_to_be_seen(self) -> list[int]:
        return sorted(
            {
                *self._summary_pages,
                *self._pages_with(self._patterns.joints_heading),
                *self._pages_with(self._patterns.sheet_heading),
            }
        )

    def _table(self, heading: re.Pattern[str]) -> str:
        return squeezed("".join(body_texts(self.pdf, self._pages_with(heading))))

    def _joints(self) -> Iterator[str]:
        yield from self._rows("the table of joints", self._table(self._patterns.joints_heading), _overview_cells)

    def _crosschecks(self) -> Iterator[str]:
        if squeezed(said(of_joints(self.review.briefs))) not in squeezed(self._summary):
            yield "the verdict is printed without the results of the cross-checks"

    def _coverage(self) -> Iterator[str]:
        coverage = self.review.coverage
        untaken = [each for each in coverage.untaken if not each.reason]
        for words, parts in (
            (phrase("Taken by no joint: {names}."), untaken),
            (phrase("Taken twice: {names}."), coverage.twice),
        ):
            if parts and not all(squeezed(each) in squeezed(self._summary) for each in said(words).split("{names}")):
                yield f"the verdict is printed without what is {words.partition(':')[0].lower()}"

    def _torque_sheet(self) -> Iterator[str]:
        text = self._table(self._patterns.sheet_heading)
        if bool(self._patterns.barred.search(text)) == (self.face.approval.state == "approved"):
            yield f"the torque sheet does not show the project as {self.face.approval.state}"
        yield from self._rows("the torque sheet", self._patterns.barred.sub("", text), _workshop_cells)

    def _rows(self, table: str, text: str, cells: Callable[[JointLine], Sequence[object]]) -> Iterator[str]:
        end = None
        for line in self._lines:
            start = text.find(squeezed(f"{line.joint.number}{line.joint.title}{line.joint.name}"), end or 0)
            if start < 0:
                yield f"{table} lacks {line.joint.name}"
                end = None
                continue
            if end is not None and not re.fullmatch(self._patterns.words, text[end:start]):
                yield f"{table} has a row before {line.joint.name} that the record lacks"
            values = [line.joint.number, line.joint.title, line.joint.name, *cells(line)]
            row = re.compile(self._patterns.words.join(re.escape(_text(each)) for each in values if each)).match(
                text, start
            )
            if row is None:
                yield f"{table} shows {line.joint.name} with other values"
            end = row.end() if row else None
        if end is not None and self._patterns.row_status.search(text, end):
            yield f"{table} ends with a row that the record lacks"

    def _summaries(self) -> Iterator[str]:
        for line in self._lines:
            heads = {number: each for number, each in self._heads.items() if each[1] == str(line.joint.number)}
            if {each.group(2, 3) for each in heads.values()} != {(line.verdict_word, line.approval_word)}:
                yield f"{line.joint.name} has no pages that are headed {line.verdict.upper()}, {line.approval}"
                continue
            pages = {number: self.pages[number] for number in heads}
            own = PrintedPages.of(self.pdf, self.review.reviews[line.joint.name], self.units, {}, pages)
            for template, comparison in own.parts().values():
                if template not in ("", "findings.html"):  # the feet and the list of findings are the project's
                    yield from (f"{line.joint.name}: {each}" for each in comparison())


def _text(cell: object) -> str:
    return squeezed(plain(str(cell)) if hasattr(cell, "__html__") else str(cell))


def _overview_cells(line: JointLine) -> list[object]:
    assembly, check = line.assembly, line.governing
    return [
        *(assembly.bolt, assembly.count, assembly.torque, line.factor),
        *((check.title, check.id, line.load_case) if check else ()),
        *(line.verdict_word, line.approval_word),
    ]


def _workshop_cells(line: JointLine) -> list[object]:
    assembly, verdict = line.assembly, line.verdict_word
    tolerance = assembly.tolerance if not assembly.plus_minus else None
    warning = _("NOT APPROVED") if line.verdict == "pass" else _("DO NOT USE")
    return [
        *(assembly.bolt, assembly.count, assembly.torque),
        *(_("A guide only: see the method") * assembly.is_guide, assembly.plus_minus),
        *((tolerance.symbol, tolerance.value) if tolerance else ()),
        *((_("Approved"), verdict) if line.approval == "approved" else (warning, verdict, line.approval_word)),
        *(cell for each in (*assembly.method, *assembly.friction) for cell in (each.symbol, each.value)),
        *assembly.friction_sources,
    ]
