"""What `crosscheck` prints."""

import json
import math
from collections.abc import Iterator, Sequence
from dataclasses import asdict

from boltwright.crosscheck.opinion import Opinion, Point, Variant
from boltwright.engine.checks import Outcome
from boltwright.report.wording.headline import headline, tally
from boltwright.units.display import show
from boltwright.units.unit import NO_UNIT, Unit, parse_unit

_MOVED = 0.005  # of a utilisation


def crosscheck_json(opinion: Opinion) -> str:
    solution, before = opinion.solution, opinion.calculation
    data = {
        "title": before.case.title,
        "verdict": before.verdict,
        "verdict_with_fe": opinion.verdict_with_fe,
        "holds": opinion.holds,
        "load_radius": opinion.joint.load_radius,
        "row": before.row_id(opinion.row) or None,
        "preload": opinion.preload,
        "load": opinion.load,
        "fe": {key: _number(getattr(solution, key)) for key in ("delta_P", "delta_S", "Phi", "n", "opening")},
        "comparisons": {
            each.key: {"guideline": _number(each.guideline), "fe": _number(each.fe), "guideline_is": each.unsafe}
            for each in opinion.comparisons
        },
        "curve": [asdict(point) for point in opinion.curve],
        "guideline_line": [asdict(point) for point in opinion.line],
        "checks": [
            {
                "id": name,
                "status": before.outcomes[name].status,
                "utilisation": _number(before.outcomes[name].utilisation),
                "status_with_fe": outcome.status,
                "utilisation_with_fe": _number(outcome.utilisation),
            }
            for name, outcome in opinion.with_fe.outcomes.items()
        ],
        "convergence": list(map(_variant, opinion.convergence)),
        "bearing": list(map(_variant, opinion.bearing)),
        **{key: getattr(opinion, key) for key in ("lines", "assumptions", "omissions", "warnings")},
    }
    return json.dumps(data, indent=2) + "\n"


def _variant(variant: Variant) -> dict[str, object]:
    return asdict(variant) | {"opening": _number(variant.opening)}


def _number(value: float) -> float | None:
    return value if math.isfinite(value) else None


def crosscheck_text(opinion: Opinion, system: str = "si") -> str:
    def shown(value: float, unit: Unit = NO_UNIT) -> str:
        return str(show(value, unit, 3, system)) if math.isfinite(value) else "-"

    def force(value: float) -> str:
        return shown(round(value, 3), parse_unit("kN"))

    def variant(each: Variant, name: str) -> tuple[str, ...]:
        return name, str(each.elements), shown(each.delta_P, parse_unit("mm/N")), shown(each.Phi), shown(each.opening)

    def point(each: Point) -> tuple[str, ...]:
        bolt = _on_line(opinion.line, each.working)
        return tuple(map(force, (each.working, bolt, each.bolt, bolt - each.working, each.clamp)))

    row = opinion.calculation.row_id(opinion.row)
    compared = [
        (each.name, shown(each.guideline, each.unit), shown(each.fe, each.unit), each.unsafe)
        for each in opinion.comparisons
    ]
    (coarse, fine), (sliding, stuck) = opinion.convergence, opinion.bearing
    lines = [
        f"{opinion.calculation.case.title}: cross-check by finite elements",
        f"Load {force(opinion.load)} at a radius of {show(opinion.joint.load_radius, parse_unit('mm'), 4, system)}, "
        f"least preload {force(opinion.preload)}" + (f", in row {row}" if row else ""),
        "",
        *_table(("", "Guideline", "FE", "The guideline's value"), compared),
        "",
        "Load curve, with the model's smooth bolt",
        *_table(
            ("Working load", "Bolt: guideline", "FE", "Clamp load: guideline", "FE"), list(map(point, opinion.curve))
        ),
        "",
        *_table(
            ("", "Elements", "δ_P", "Φ", "Opening"),
            [
                variant(fine, "Fine mesh, which is used"),
                variant(coarse, coarse.name),
                variant(stuck, "Coarse mesh, faces stick"),
            ],
        ),
        f"If the faces under head and nut stick, δ_P changes by {100 * (stuck.delta_P / sliding.delta_P - 1):+.0f} % "
        f"and Φ by {stuck.Phi - sliding.Phi:+.3f}.",
        *opinion.assumptions,
        f"Left out: {'; '.join(opinion.omissions)}.",
        "",
        "The case is unchanged. To adopt the FE values, put these under 'inputs', in place of any of the same name.",
        "They hold for this joint, preload and load.",
        *(f"  {line}" for line in opinion.lines),
        "",
        *_table(("Check", "Guideline", "With FE values", ""), list(_checks(opinion))),
        "",
        *(f"Note: {warning}" for warning in opinion.warnings),
        _verdict(opinion) + headline(opinion.calculation).removeprefix(tally(opinion.calculation)),
    ]
    return "\n".join(lines) + "\n"


def _on_line(line: Sequence[Point], load: float) -> float:
    start, opening, _ = line
    slope = (opening.bolt - start.bolt) / opening.working
    return max(start.bolt + slope * load, load, 0)


def _checks(opinion: Opinion) -> Iterator[tuple[str, ...]]:
    """Those that the FE values move, and those that do not pass."""

    def state(outcome: Outcome) -> str:
        used = f" {100 * outcome.utilisation:.0f} %" if math.isfinite(outcome.utilisation) else ""
        return outcome.status.replace("_", " ") + used

    for name, after in opinion.with_fe.outcomes.items():
        before = opinion.calculation.outcomes[name]
        moved = before.status != after.status or abs(before.utilisation - after.utilisation) > _MOVED
        if moved or after.status in ("fail", "incomplete"):
            row = f" (row {opinion.with_fe.row_id(after.row)})" if after.varies else ""
            yield name, state(before), state(after), after.check.title + row


def _verdict(opinion: Opinion) -> str:
    before, after = opinion.calculation.verdict, opinion.verdict_with_fe
    overturned = ", ".join(each.check.id for each in opinion.overturned)
    if opinion.holds and overturned:
        return f"Verdict: FAIL, and with the FE values these fail too: {overturned}."
    if opinion.holds:
        return f"Verdict: {before.upper()}, and it holds with the FE values."
    if before == "fail":
        return "Verdict: FAIL. No check fails with the FE values, but they count only once the case adopts them."
    cause = overturned or ", ".join(gap.key for gap in opinion.with_fe.gaps)
    return f"Verdict: {after.upper()} with the FE values ({cause}). The guideline's pass does not hold."


def _table(header: tuple[str, ...], rows: Sequence[tuple[str, ...]]) -> list[str]:
    widths = [max(map(len, column)) for column in zip(header, *rows, strict=True)]
    return ["  ".join(map(str.ljust, row, widths)).rstrip() for row in (header, *rows)] if rows else []
