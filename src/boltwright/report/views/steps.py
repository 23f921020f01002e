"""The steps of a report, each with its quantities, checks and diagrams, and the load cases that they derive."""

from collections.abc import Iterator, Mapping
from copy import copy
from dataclasses import dataclass, field, replace

from markupsafe import Markup, escape

from boltwright.case.model import Layout
from boltwright.engine.calculation import Calculation
from boltwright.engine.checks import Outcome
from boltwright.engine.values import Value
from boltwright.files.prose import prose_html
from boltwright.formula.symbol import symbol_for
from boltwright.frozen import frozen
from boltwright.language.speaking import _, of_rule
from boltwright.report.figures import Drawing, step_figures
from boltwright.report.printing.equations import Equations
from boltwright.report.views.checks import CheckRow
from boltwright.report.views.derivation import Derivation, QuantityBlock
from boltwright.report.views.in_passing import InPassing, Mention
from boltwright.report.views.pattern import FORMULAS, PatternChapter, numbers_of
from boltwright.report.views.selection import Selection
from boltwright.report.wording.inline import anchor, number_html, with_symbols
from boltwright.review.review import Review
from boltwright.rulebook.model import Section

# A user's template that lacks its word was written for one derived row, with the others in a chapter of their own.
_KNOWS_LOAD_CASES = {"steps.html": "in_passing", "parts.html": "load_cases"}
_FEWEST_UNDER_A_HEADING = 3
_MOST_BEFORE_A_LINE = 10  # equations, after which what they rest on is mentioned


@dataclass
class SectionView:
    title: str
    text: Markup
    blocks: list[QuantityBlock]
    checks: list[tuple[CheckRow, int | None]]  # each with its equation
    figures: list[Drawing]
    has_heading: bool = True
    in_passing: InPassing | None = None  # since the last check


@dataclass
class StepView:
    id: str
    title: str
    anchor: str
    sections: list[SectionView] = field(default_factory=list)
    statuses: list[str] = field(default_factory=list)  # of its checks


@frozen
class DerivedLoadCase:
    id: str
    anchor: str
    checks: list[CheckRow]  # that it governs
    inputs: list[Mention]  # that set it apart
    blocks: list[QuantityBlock]  # its bolt's share of a pattern's loads, and the case's own symbols


def selection_for(review: Review, layout: Layout) -> Selection | None:
    for name, word in _KNOWS_LOAD_CASES.items() if layout.templates else ():
        own = layout.templates and layout.templates / name
        if own and own.is_file() and word.encode() not in own.read_bytes():
            return None
    pinned = {finding.on for finding in review.findings} | set(review.reported)
    return Selection(review.calculation, layout.detail == "full", pinned)


def step_views(calculation: Calculation, derivation: Derivation, checks: Mapping[str, CheckRow]) -> list[StepView]:
    builder = _Steps(calculation, derivation, checks)
    steps = [step for name in calculation.case.procedure.steps if (step := builder.step(name))]
    if steps and builder.carried:
        steps[-1].sections.append(SectionView("", Markup(), [], [], [], False, builder.carried))
    return steps


@dataclass
class _Steps:
    calculation: Calculation
    main: Derivation
    checks: Mapping[str, CheckRow]
    dropped: set[tuple[str, tuple[str, ...]]] = field(default_factory=set)  # the inputs that a step has named
    carried: InPassing = field(default_factory=InPassing)  # the zeros of a step that has nothing else

    @property
    def is_short(self) -> bool:
        return bool(self.main.selection and not self.main.selection.is_full)

    def step(self, name: str) -> StepView | None:
        procedure = self.calculation.case.procedure
        own = {index: each for index, each in enumerate(procedure.sections) if each.step == name}
        filled = {each.section for each in procedure.rules.values()} | {
            each.section for each in procedure.checks.values()
        }
        in_passing, self.carried = (self.carried if self.is_short else None), InPassing()
        sections: list[SectionView] = []
        for index in sorted(own, key=lambda index: index not in filled):  # a file of figures gives no title
            section = self.section(index, in_passing)
            section.has_heading &= bool(sections)
            if sections and not (section.blocks or section.checks or section.figures):
                continue
            sections.append(section)
            if in_passing and (section.checks or section.has_heading or len(section.blocks) >= _MOST_BEFORE_A_LINE):
                section.in_passing, in_passing = in_passing, InPassing()
        if in_passing and not any(each.blocks or each.checks or each.figures for each in sections):
            if not (in_passing.read or in_passing.equal):
                self.carried = in_passing
                return None
            first = next(index for index in own if index in filled)
            sections[0].text = self._text(own[first])
        if in_passing:
            sections.append(SectionView("", Markup(), [], [], [], False, in_passing))
        is_filled = any(each.blocks or each.checks or each.figures or each.in_passing for each in sections)
        if not is_filled and (self.is_short or all(each.is_borrowed for each in own.values())):
            return None
        statuses = [check.status for each in sections for check, _equation in each.checks]
        return StepView(name, sections[0].title, anchor("step", name), sections, statuses)

    def section(self, index: int, in_passing: InPassing | None) -> SectionView:
        section, selection = self.calculation.case.procedure.sections[index], self.main.selection
        outcomes = [each for each in self.calculation.outcomes.values() if each.check.section == index]
        if selection and self.is_short:
            marked = selection.pinned
            outcomes = [each for each in outcomes if each.status != "not_applicable" or each.check.id in marked]
        view = SectionView(
            title=of_rule(section.title),
            text=self._text(section),
            blocks=list(self.blocks(index, in_passing)) if selection else self.main.blocks(index),
            checks=[(self.checks[each.check.id], self._requirement(each, in_passing)) for each in outcomes],
            figures=[self._named(each) for each in step_figures(self.main.readings, index)],
        )
        if self.is_short:
            if not (view.blocks or view.checks):
                view.text = Markup()
            view.has_heading = bool(view.text) or len(view.blocks) + len(view.checks) >= _FEWEST_UNDER_A_HEADING
        return view

    def _text(self, section: Section) -> Markup:
        if self.is_short and not self._shows_any(section.text_with):
            return Markup()
        return with_symbols(Markup(prose_html(of_rule(section.text))), self.main.readings)

    def _shows_any(self, names: tuple[str, ...]) -> bool:
        """True for none. A quantity that is zero is not there."""
        selection = self.main.selection
        if not names or selection is None:
            return True
        shown = {each.check.id for each in selection.checks}
        shown |= {v.rule.name for row, own in selection.needed.items() for v in own.values() if v.at(row) != 0}
        return not shown.isdisjoint(names)

    def _named(self, drawing: Drawing) -> Drawing:
        if self.calculation.row_count == 1:
            return drawing
        title = _("{title}. Load case {name}.", title=drawing.title.rstrip("."), name=self.main.readings.row_id)
        return replace(drawing, title=title)

    def _requirement(self, outcome: Outcome, in_passing: InPassing | None) -> int | None:
        selection = self.main.selection
        if outcome.status == "not_applicable" or not (selection or outcome.row == self.main.readings.row):
            return None
        if selection and in_passing is not None and (printed := selection.requirement(outcome)):
            self._name_dropped(printed.dropped, outcome.row, in_passing)
        return self.main.at(outcome.row).requirement(outcome)

    def blocks(self, section: int, in_passing: InPassing | None) -> Iterator[QuantityBlock]:
        selection, rules = self.main.selection, self.calculation.case.rules
        assert selection
        for name in self.main.in_order({name for name in selection.appearances if rules[name].section == section}):
            above: object = None
            for appearance in selection.appearances[name]:
                row, place = appearance.rows[0], appearance.anchor
                derivation = self.main.at(row)
                load_cases = [] if appearance.is_common else list(map(self.calculation.row_id, appearance.rows))
                for values in _by_branch(appearance.values, row):
                    if in_passing is not None:
                        for printed in filter(None, (selection.printed(each, row) for each in values)):
                            self._name_dropped(printed.dropped, row, in_passing)
                    if in_passing is None or not in_passing.takes(values, derivation, place, load_cases):
                        written = (values[0].branch(row), [derivation.formula(each) for each in values])
                        block = derivation.block(values, repeats=bool(load_cases) and written == above)
                        # What it was is known only for the load case in the table of inputs.
                        was = block.was if appearance.is_common or self.main.readings.row in appearance.rows else None
                        yield replace(block, anchor=place, load_cases=load_cases, was=was)
                        above = written
                    place = ""

    def _name_dropped(self, dropped: tuple[Value, ...], row: int, in_passing: InPassing) -> None:
        derivation = self.main.at(row)
        assert derivation.selection
        for value in (each for each in dropped if not derivation.is_derived(each)):
            alike = [each for each in derivation.selection.needed if value.at(each) == value.at(row)]
            load_cases = (
                () if len(alike) == len(derivation.selection.needed) else tuple(map(self.calculation.row_id, alike))
            )
            if (value.key, load_cases) not in self.dropped:
                self.dropped.add((value.key, load_cases))
                in_passing.add_dropped(value, derivation, list(load_cases))


def _by_branch(values: list[Value], row: int) -> list[list[Value]]:
    """The items of a list may differ in their formula, and with it in condition and reference."""
    groups: dict[object, list[Value]] = {}
    for value in values:
        groups.setdefault(value.key if value.given else id(value.branch(row)), []).append(value)
    return list(groups.values())


def derived_load_cases(
    main: Derivation, checks: Mapping[str, CheckRow], pattern: PatternChapter | None
) -> list[DerivedLoadCase]:
    selection = main.selection
    if selection is None or selection.calculation.row_count == 1:
        return []
    calculation, views = selection.calculation, []
    for row in selection.needed:
        derivation = main.at(row)
        blocks = _bolt_loads(pattern, row, selection.is_full) if pattern and row != calculation.row else []
        for name in main.in_order(selection.appearances):
            for each in selection.appearances[name]:
                if each.values[0].rule.section < 0 and each.rows[0] == row != calculation.row:
                    blocks.append(replace(derivation.block(each.values), anchor=each.anchor, was=None))
        views.append(
            DerivedLoadCase(
                id=calculation.row_id(row),
                anchor=anchor("load-case", selection.prefix(row)),
                checks=[checks[each.check.id] for each in selection.checks if each.row == row and each.varies],
                inputs=[_stated(value, derivation) for value in selection.inputs(row)],
                blocks=blocks,
            )
        )
    return views


def _bolt_loads(pattern: PatternChapter, row: int, is_full: bool) -> list[QuantityBlock]:
    """The chapter on the pattern works out one bolt's share; for the others, the results on the way suffice."""
    if is_full:
        return pattern.blocks(row)
    unprinted = copy(pattern)
    unprinted.equations = Equations()
    start, numbers = unprinted.blocks(row)[0], numbers_of(pattern.distribution, row)
    names = [name for name in FORMULAS if symbol_for(name).typst() in dict(unprinted.equations.entries)]
    results = _("By the equations of the pattern: {values}.", values=pattern.listed(numbers, " ".join(names)))
    return [replace(start, statement=Markup("{} {}").format(start.statement, results), is_beside=True)]


def _stated(value: Value, derivation: Derivation) -> Mention:
    readings = derivation.readings
    remarks = [] if value.given else [each for each in [derivation.reference(value)] if each]
    if readings.words(value):
        return Mention(of_rule(value.rule.title), escape(_("“{text}”", text=readings.text(value))), remarks=remarks)
    symbol = Markup(readings.symbol_of(value).html())
    return Mention("", symbol + "\u00a0=\u00a0" + number_html(readings.number(value)), remarks=remarks)
