"""Where in a solver's file a load comes from."""

from typing import Any

from boltwright.engine.calculation import Calculation
from boltwright.language.phrases import phrase
from boltwright.rows.solvers.origin import Origin, SolverFile, labelled


def origin_of(calculation: Calculation, row: int) -> Origin | None:
    rows = calculation.case.rows
    return rows.origins.of(row) if rows and rows.origins else None


def solver_files(calculation: Calculation) -> list[SolverFile]:
    return list(dict.fromkeys(each.solver_file for each in calculation.case.named_files if each.solver_file))


def origin_data(calculation: Calculation, row: int) -> dict[str, Any]:
    """For the JSON; empty unless the rows are from a solver's file."""
    if (origin := origin_of(calculation, row)) is None:
        return {}
    file, subcase = origin.file, origin.subcase
    return {
        "origin": {
            "file": file.name,
            "sha256": file.sha256,
            "subcase": subcase.number,
            **({"step": subcase.step} if subcase.step else {}),
            "label": subcase.label,
            "element": int(origin.element) if origin.kind != "SECTION" else origin.element,
            "type": origin.kind,
        }
    }


def origin_content(calculation: Calculation, limiting: int | None = None) -> dict[str, Any] | None:
    """`limiting` is the row that ends the reserve, where the verdict names that."""
    rows = calculation.case.rows
    if rows is None or rows.origins is None:
        return None
    origins = rows.origins
    governing = dict.fromkeys([calculation.row, *(each.row for each in calculation.varying)])
    beams = (
        phrase("Each load on a beam is taken at the station where it is worst.")
        if {"CBAR", "CBEAM"} & set(origins.kinds)
        else ""
    )
    return {
        "file": origins.file.name,
        "files": [
            {"name": each.name, "format": each.format, "sha256": each.sha256} for each in solver_files(calculation)
        ],
        "governing": _place(origins.of(calculation.row)),
        "limiting": _place(origins.of(calculation.row if limiting is None else limiting)),
        "rows": {calculation.row_id(row): _place(origins.of(row)) for row in governing},
        "taken": origins.taken,
        "forces": origins.forces,
        "beams": beams,
    }


def _place(origin: Origin) -> str:
    where = {"name": labelled(origin.subcase), "element": origin.element}
    if origin.kind == "SECTION":
        return phrase("step {name}, surface {element}", **where)
    return phrase("subcase {name}, {kind} {element}", kind=origin.kind, **where)


def origin_lines(calculation: Calculation) -> list[str]:
    if (origin := origin_content(calculation)) is None:
        return []
    return [
        *(f"{each['name']} ({each['format']}), SHA-256 {each['sha256']}" for each in origin["files"]),
        f"Governing: row {calculation.row_id(calculation.row)}, from {origin['file']}, {origin['governing']}.",
        " ".join(filter(None, (origin["taken"], origin["forces"], origin["beams"]))),
    ]
