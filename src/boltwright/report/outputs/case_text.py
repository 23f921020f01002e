"""The checks and the verdict, for a terminal."""

from boltwright.case.placeholders import placeholder_notes
from boltwright.engine.values import Value
from boltwright.report.wording.columns import aligned
from boltwright.report.wording.headline import STATUS_WORDS, headline
from boltwright.report.wording.origin import origin_lines
from boltwright.report.wording.ranges import range_warning
from boltwright.report.wording.readings import Readings, percent
from boltwright.report.wording.reserve import reserve_sentence, stands_for_governing
from boltwright.report.wording.review import comparison_numbers, comparison_words
from boltwright.report.wording.rule_change import approval_lines
from boltwright.report.wording.second_opinion import after_verdict
from boltwright.review.review import Review


def _span(value: Value, readings: Readings) -> str:
    ends = readings.extremes(value)
    return " to ".join(end.text(value) + (f" ({end.row_id})" if len(ends) > 1 else "") for end in ends)


def _reported(review: Review, units: str) -> list[str]:
    rows = []
    for key, compared in review.reported.items():
        theirs, ours = comparison_numbers(review, key, units)
        rows.append([key, str(theirs), f"ours {ours or 'none'}", comparison_words(compared)])
    return aligned(rows)


def _findings(review: Review) -> list[str]:
    if not review.calculation.case.signoffs:
        return []
    from boltwright.report.wording.findings import finding_lines, subjects_of

    return finding_lines(review.findings, subjects_of(review))


def as_text(review: Review, units: str) -> str:
    calculation = review.calculation
    case, scope = calculation.case, calculation.scope
    lines = [
        " ".join(f"{case.title} ({case.procedure.name})".split())
        + (f", {calculation.row_count} rows" if case.rows else ""),
        "",
    ]
    rows = []
    for outcome in calculation.outcomes.values():
        if outcome.status != "not_applicable":
            sides = Readings(scope, outcome.row, units).sides(outcome)
            row = f"row {calculation.row_id(outcome.row)}" if outcome.varies else ""
            compared = f"{sides.value} {sides.relation} {sides.limit}" if sides else ""
            rows.append(
                [
                    STATUS_WORDS[review.status(outcome)],
                    outcome.check.id,
                    outcome.check.title,
                    compared,
                    percent(outcome.utilisation),
                    row,
                ]
            )
    lines += aligned(rows)
    skipped = [outcome.check.id for outcome in calculation.outcomes.values() if outcome.status == "not_applicable"]
    lines += [f"Not applicable: {', '.join(skipped)}"] if skipped else []
    readings = Readings(scope, calculation.row, units)
    summary = [value for name in case.procedure.summary if readings.has(value := scope.values[name])]
    failed = [outcome.check for outcome in calculation.outcomes.values() if outcome.status == "fail"]
    overrides = [value for value in scope.values.values() if value.overrides]
    for title, entries in (
        (case.procedure.summary_title, aligned([[v.key, _span(v, readings), v.rule.title] for v in summary])),
        ("Loads", origin_lines(calculation)),
        ("Overridden", aligned([[value.key, _span(value, readings), value.rule.title] for value in overrides])),
        (
            "Waivers",
            [
                f"{name}: {each.waiver.reason} ({each.waiver.by}). {each.remark}"
                for name, each in review.waivers.items()
            ],
        ),
        ("Reported figures", _reported(review, units)),
        ("Findings", _findings(review)),
        ("Approval", approval_lines(review, units)),
        ("To note", [*calculation.cautions, *placeholder_notes(case, bool(case.signoffs))]),
        ("Missing inputs", [str(gap) for gap in calculation.gaps if gap.is_missing]),
        ("Cannot be computed", [str(gap) for gap in calculation.gaps if not gap.is_missing]),
        ("Remedies", [f"{check.id}: {check.remedy}" for check in failed if check.remedy]),
    ):
        lines += ["", f"{title}:", *(f"  {entry}".replace("\n", " ") for entry in entries)] if entries else []
    governing = f" Governing: {calculation.governing.check.id}." if calculation.governing else ""
    governing = "" if stands_for_governing(review) else governing
    lines += ["", reserve] if (reserve := reserve_sentence(review)) else []
    verdict = f"Verdict: {calculation.verdict.upper()}. {headline(calculation)}{governing}"
    return "\n".join([*lines, "", verdict + range_warning(review, units) + after_verdict(calculation), ""])
