"""What a sizing has found as text, JSON and a document."""

import json
import math
from typing import Any

from markupsafe import Markup

from boltwright.case.model import Layout
from boltwright.engine.values import Value
from boltwright.formula.words import word_of
from boltwright.report.figures import Drawing
from boltwright.report.figures.axes import Axis
from boltwright.report.figures.margins import margins
from boltwright.report.outputs.case_json import FORMAT
from boltwright.report.printing.document import Document
from boltwright.report.views.inputs import symbol_html, title_of
from boltwright.report.views.sizing import SizingView, Words
from boltwright.report.wording.columns import aligned
from boltwright.report.wording.headline import headline
from boltwright.report.wording.inline import as_markup
from boltwright.report.wording.readings import Readings
from boltwright.review.review import Review
from boltwright.sizing.design import Design
from boltwright.sizing.search import Search
from boltwright.sizing.window import End, Scan
from boltwright.units.display import display_unit, show

_STRIP = 4  # samples to a character
_SHADES = ((1.0, "X"), (0.9, "#"), (0.75, "+"), (0.5, "-"), (-math.inf, "."))


def as_words(words: Words) -> str:
    return "".join(each.key if isinstance(each, Value) else str(each) for each in words)


def sizing_text(view: SizingView) -> str:
    today = view.found.today
    lines = [" ".join(today.case.title.split()), f"As stated: {today.verdict.upper()}. {headline(today)}", ""]
    lines += [*map(as_words, view.summary()), ""]
    if view.found.designs:
        lines += [*aligned([list(map(as_words, row)) for row in view.table()]), ""]
    if isinstance(view.found, Scan):
        lines += _strips(view, view.found)
    return "\n".join([*lines, *map(as_words, [*view.obstacles(), *view.remarks()]), view.method(), ""])


def _strips(view: SizingView, scan: Scan) -> list[str]:
    def shade(utilisations: list[float]) -> str:
        known = [each for each in utilisations if not math.isnan(each)]
        return next(mark for above, mark in _SHADES if max(known) > above) if known else " "

    places = [each for each in view.places if not math.isnan(each)]
    if not (view.curves and places):
        return []
    value, starts, width = (
        scan.axis.shown or scan.axis.value,
        range(0, len(scan.samples), _STRIP),
        max(map(len, view.curves)),
    )
    low, high = (str(show(each, value.rule.unit, system=view.units)) for each in (places[0], places[-1]))
    rows = {name: "".join(shade(curve[at : at + _STRIP]) for at in starts) for name, curve in view.curves.items()}
    rows[""] = "".join("=" if all(each.passes for each in scan.samples[at : at + _STRIP]) else " " for at in starts)
    return [
        f"{value.key[:width]:{width}}  {low}{high:>{len(starts) + 2 - len(low)}}",
        *(f"{name:{width}}  |{strip}|" for name, strip in rows.items()),
        "Margin: . above 50 %, - above 25 %, + above 10 %, # less, X none. All pass at =.",
        "",
    ]


def sizing_json(view: SizingView) -> bytes:
    found = view.found

    def stated(design: Design, key: str) -> float | str | None:
        value = design.calculation.scope.values[key]
        number = value.at(design.calculation.row)
        return (
            None if math.isnan(number) else word_of(number) if value.rule.kind in ("choice", "designation") else number
        )

    def entry(design: Design) -> dict[str, Any]:
        governing, axes = design.calculation.governing, found.axes if isinstance(found, Search) else [found.axis]
        keys = [*(each.key for each in view.columns), *(axis.key for axis in axes), *design.candidate.settings]
        return {
            "verdict": design.calculation.verdict,
            "values": {key: stated(design, key) for key in [*keys, *(each.key for each in view.following([design]))]},
            "governing_check": governing and governing.check.id,
            "utilisation": governing.utilisation if governing and math.isfinite(governing.utilisation) else None,
            "followed": [each.key for each in view.following([design])],
            "kept": [each.key for each in view.kept([design])],
            "scaled": design.reasons,
            "survives_ranges": design.ranges and design.ranges.verdict == "pass",
        }

    def end(each: End) -> dict[str, Any]:
        return entry(each.design) | {"beyond": each.beyond, "end_of_search": not each.is_searched_past}

    data: dict[str, Any] = {
        "format": FORMAT,
        "verdict": found.today.verdict,
        "designs": list(map(entry, found.designs)),
    }
    data["not_scalable"] = found.unfounded
    if isinstance(found, Search):
        data |= {"tried": found.tried, "passing": found.passing}
    else:
        data["windows"] = [{"low": end(each.low), "high": end(each.high)} for each in found.windows]
    if blocked := found.obstacles:
        nearest = blocked.nearest and entry(blocked.nearest)
        data["blocked"] = {"possible": blocked.possible, "failing": blocked.failing, "nearest": nearest}
    data["notes"] = [*map(as_words, [*view.obstacles(), *view.remarks()]), view.method()]
    return (json.dumps(data, indent=1, allow_nan=False) + "\n").encode()


def sizing_document(view: SizingView, layout: Layout) -> Document:
    view, today = view.described(), view.found.today
    readings = Readings(today.scope, today.row, view.units)

    def named(value: Value) -> Markup:
        return symbol_html(value, readings) or as_markup([title_of(value, readings)])

    def html(words: Words) -> Markup:
        return Markup().join(named(each) if isinstance(each, Value) else as_markup([each]) for each in words)

    mentioned = [*view.columns, *view.following(view.designs_named), *view.kept(view.designs_named)]
    content = {
        "title": today.case.title,
        "document": dict(today.case.document),
        "procedure": {"title": today.case.procedure.title},
        "verdict": today.verdict,
        "headline": headline(today),
        "fingerprints": Review(today).fingerprints,
        "sizing": {
            "summary": list(map(html, view.summary())),
            "table": [list(map(html, row)) for row in view.table()] if view.found.designs else [],
            "obstacles": list(map(html, view.obstacles())),
            "notes": list(map(html, view.remarks())),
            "symbols": {
                symbol: title_of(each, readings) for each in mentioned if (symbol := symbol_html(each, readings))
            },
            "method": view.method(),
            "plot": _plot(view, view.found, readings) if isinstance(view.found, Scan) else None,
        },
    }
    return Document("sizing.html", content, layout)


def _plot(view: SizingView, scan: Scan, readings: Readings) -> Drawing | None:
    value = scan.axis.shown or scan.axis.value
    unit = display_unit(value.rule.unit, view.units)
    zero = unit.zero_point if value.rule.unit.zero_point else 0.0
    places = [each - zero for each in view.places]
    if not (known := [each for each in places if not math.isnan(each)]):
        return None

    def place(end: End) -> float:
        return end.design.calculation.scope.values[value.key].at(end.design.calculation.row) - zero

    axis = Axis.covering(title_of(value, readings) or value.key, unit, min(known), max(known))
    windows = [(place(each.low), place(each.high)) for each in scan.windows]
    title = "Each check's margin, which is 100 % less its utilisation"
    return Drawing(title, margins(axis, places, view.curves, windows, value.at(readings.row) - zero).svg(title))
