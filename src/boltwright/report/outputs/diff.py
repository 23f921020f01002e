"""A comparison of two revisions as text, JSON and a document."""

import json
from typing import Any

from boltwright.case.model import Layout
from boltwright.report.outputs.case_json import FORMAT
from boltwright.report.printing.document import Document
from boltwright.report.views.diff import DiffView, side_name
from boltwright.report.wording.columns import aligned
from boltwright.report.wording.headline import STATUS_WORDS
from boltwright.report.wording.inline import as_plain
from boltwright.review.diff import Diff, Pair, flipped
from boltwright.units.unit import parse_unit


def diff_text(diff: Diff, units: str) -> str:
    view = DiffView(diff, units)
    lines = [
        f"{side_name(diff.old)} -> {side_name(diff.new)}",
        f"Verdict: {diff.old['verdict'].upper()} -> {diff.new['verdict'].upper()}",
    ]
    for title, changes in view.groups().items():
        rows = []
        for each in changes:
            words = [f"{STATUS_WORDS.get(status, status)} " for status in each.statuses] or ["", ""]
            old, new = (word + as_plain(pieces)[:60] for word, pieces in zip(words, (each.old, each.new), strict=True))
            rows.append(
                [
                    each.name,
                    old,
                    "->",
                    new,
                    f"because of {each.remark}" if each.statuses and each.remark else each.remark,
                ]
            )
        lines += ["", f"{title}:", *(f"  {line}" for line in aligned(rows))] if rows else []
    lines += ["", view.rows_note()] if view.rows_note() else []
    if diff.is_empty:
        return "\n".join([*lines, "", "No change of meaning.", ""])
    steps = [
        f"Steps to read: {', '.join(diff.touched_steps)}",
        f"Untouched steps: {', '.join(diff.untouched_steps) or 'none'}",
    ]
    return "\n".join([*lines, "", *steps, ""])


def diff_json(diff: Diff) -> bytes:
    return (json.dumps({"format": FORMAT} | diff_data(diff), indent=1, allow_nan=False) + "\n").encode()


def diff_data(diff: Diff) -> dict[str, Any]:
    def both(pair: Pair, key: str) -> dict[str, Any]:
        return {"old": pair[0].get(key), "new": pair[1].get(key)}

    def value(pair: Pair) -> dict[str, Any]:
        return both(pair, "value") | {"unit": parse_unit((pair[1] or pair[0])["unit"]).base_name}

    def stated(pair: Pair) -> dict[str, Any]:
        details = {
            key: both((pair[0].get("stated", {}), pair[1].get("stated", {})), key)
            for key in ("source", "basis", "range")
        }
        details |= {key: both(pair, key) for key in ("origin", "formula")}
        return value(pair) | {
            key: each for key, each in details.items() if (each["old"] or None) != (each["new"] or None)
        }

    def check(name: str, pair: Pair) -> dict[str, Any]:
        return (
            both(pair, "status")
            | {key: both(pair, key) for key in ("value", "limit", "utilisation", "row")}
            | {"causes": diff.causes(name)}
        )

    rows = diff.rows
    return {
        "verdict": both((diff.old, diff.new), "verdict"),
        "fingerprint": both((diff.old, diff.new), "fingerprint"),
        "checks": {name: check(name, pair) for name, pair in diff.checks.items() if flipped(pair)},
        "inputs": {key: stated(pair) for key, pair in diff.inputs.items()},
        "rows": rows
        and {
            "added": rows.added,
            "removed": rows.removed,
            "changed": {
                row: {column: {"old": old, "new": new} for column, (old, new) in cells.items()}
                for row, cells in rows.changed.items()
            },
        },
        "rules": {key: both(pair, "formula") for key, pair in diff.rules.items()},
        "catalogue": {key: value(pair) for key, pair in diff.catalogue.items()},
        "other": {name: both(pair, "text") for name, pair in diff.parts.items()},
        "moved_checks": {name: check(name, pair) for name, pair in diff.checks.items() if not flipped(pair)},
        "values": {key: value(pair) for key, pair in diff.values.items()},
        "touched_steps": diff.touched_steps,
        "untouched_steps": diff.untouched_steps,
    }


def diff_document(diff: Diff, layout: Layout) -> Document:
    content = {
        "title": diff.new["title"],
        "document": diff.new["document"],
        "revision": DiffView(diff, layout.units).content(),
    }
    return Document("diff.html", content, layout)
