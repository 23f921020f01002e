"""What `inspect` says of a solver's file."""

from pathlib import Path
from typing import Any

from boltwright.report.outputs.inspection.block import OPEN, commented, word, words
from boltwright.report.wording.columns import aligned
from boltwright.rows.solvers.ids import as_ranges, first_few
from boltwright.rows.solvers.survey import survey_results

_MOST_LISTED = 60


def described_results(path: Path) -> tuple[dict[str, Any], list[str], list[str]]:
    data = survey_results(path)
    lines = [f"{data['file']}: {data['format']}, SHA-256 {data['sha256']}"]
    for title, rows in (
        ("Static subcases", [[each["name"], each["label"]] for each in data["subcases"]]),
        (
            "Not static, so of no use as bolt loads",
            [[str(each["number"] or "-"), each["kind"], each["label"]] for each in data["not_static"]],
        ),
        ("Elements", [[each["type"], str(each["count"]), _shortened(each["ids"])] for each in data["elements"]]),
    ):
        more = [f"  and {len(rows) - _MOST_LISTED} more; --json lists all"] if len(rows) > _MOST_LISTED else []
        lines += ["", f"{title}:", *(f"  {each}" for each in aligned(rows[:_MOST_LISTED])), *more] if rows else []
    rows = [
        [each["type"], name, *(text for end in ends.values() for text in (f"{end['value']:.6g}", end["row"]))]
        for each in data["elements"]
        for name, ends in each["extremes"].items()
    ]
    if rows:
        table = aligned([["", "", "least", "in", "greatest", "in"], *rows])
        lines += ["", "Extremes, in the model's units and each element's axes:", *(f"  {each}" for each in table)]
    if not data["elements"]:
        return data, [*lines, "", "It holds no static forces of a CBUSH, CFAST, CBAR, CBEAM or section."], []
    return data, lines, _block(data)


def _shortened(ids: list[str]) -> str:
    return ", ".join(ids[:_MOST_LISTED]) + (", ...; --json lists all" if len(ids) > _MOST_LISTED else "")


def _block(data: dict[str, Any]) -> list[str]:
    kinds = {each["type"]: each["ids"] for each in data["elements"]}
    ids = [name for each in kinds.values() for name in each]
    may_all_be_bolts = kinds.keys() <= {"CBUSH", "CFAST", "SECTION"} and len(ids) <= _MOST_LISTED
    entries = [
        (f"file: {word(data['file'])}", ""),
        (f"units: {{force: {OPEN}, length: {OPEN}}}", "those of the model, such as N and mm"),
        (f"elements: {words(ids)}", "keep those that are this joint's bolts")
        if may_all_be_bolts
        else (f"elements: {OPEN}", f"this joint's bolts, from [{first_few(ids)}]"),
    ]
    if data["not_static"]:  # otherwise all are taken, also those of a later run
        entries.append(
            (f"subcases: {words(as_ranges(each['number'] for each in data['subcases']))}", "the static ones")
        )
    if not kinds.keys() <= {"CFAST", "CBAR", "CBEAM", "SECTION"}:
        entries.append((f"axis: {OPEN}", "of a CBUSH's tension: x, y, z, -x, -y or -z"))
    return commented([*entries, (f"preloaded: {OPEN}", "true if the forces include the preload, else false")])
