"""Writes docs/validation.md: each published figure beside ours. Usage: python scripts/validation.py"""

import csv
import io
import json
import runpy
import sys
from pathlib import Path

import yaml

import boltwright
from boltwright.fe.solve import solve
from boltwright.units.display import show
from boltwright.workshop.table import torque_table

ROOT = Path(__file__).parents[1]
REFERENCE = ROOT / "tests" / "reference"
EXPLAINED_ABOVE = 0.005
INTRODUCTION = """# Validation

Written by `make validation` from the cases in [tests/reference](../tests/reference); a test keeps it current. Every
difference above 0.5 % has its reason. Smaller ones come from rounding and from preloads read off tables. The works are
cited in full on each procedure's page.
"""


def table(*rows: list[str]) -> str:
    return "".join(f"| {' | '.join(row)} |\n" for row in (rows[0], ["---"] * len(rows[0]), *rows[1:]))


def computed(name: str) -> tuple[object, dict[str, dict[str, str]], dict[str, object]]:
    calculation = boltwright.evaluate(boltwright.load(REFERENCE / f"{name}.yaml"))
    rows = {row["id"]: row for row in csv.DictReader(io.StringIO(boltwright.render(calculation, "csv").decode()))}
    return calculation, rows, json.loads((REFERENCE / f"{name}.expected.json").read_text())


def published_case(name: str, notes: dict) -> str:
    calculation, rows, expected = computed(name)
    printed = notes.get("rows") or {"1": expected.get("printed", {}) | notes.get("printed", {})}
    lines = [["Figure", "Published", "Ours", "Difference", "Why"]]
    for row, figures in printed.items():
        for symbol, figure in figures.items():
            theirs, ours, unit = float(figure), float(rows[row][symbol]), calculation.case.rules[symbol].unit
            why = notes.get("why", {}).get(symbol, "") if abs(ours / theirs - 1) > EXPLAINED_ABOVE else "–"
            if not why:
                sys.exit(f"{name}: {symbol} differs, and published.yaml does not say why")
            label = f"`{symbol}`" + (f", {row}" if "rows" in notes else "")
            difference = f"{round(100 * (ours / theirs - 1), 1) + 0:+.1f} %"
            lines.append([label, str(show(theirs, unit, 6)), str(show(ours, unit)), difference, why.strip("–")])
    heading = f"## {calculation.case.title} (`{calculation.case.procedure.name}`)"
    return f"{heading}\n\n{notes['source']}. Our verdict: {calculation.verdict}.\n\n{table(*lines)}"


def other_programs() -> str:
    lines = [["Case", "Figures", "Largest difference", "Where we depart from BAT"]]
    for name in sorted(path.stem for path in REFERENCE.glob("ecss-*.yaml")):
        _, rows, expected = computed(name)
        wanted = [(next(iter(rows)), expected["values"]), *expected["rows"].items()]
        misses = [
            abs(float(rows[row][symbol]) / figure - 1) for row, figures in wanted for symbol, figure in figures.items()
        ]
        lines.append(
            [
                f"`{name}`",
                str(len(misses)),
                f"{100 * max(misses):.3f} %",
                "; ".join(expected.get("differs_from_bat", [])),
            ]
        )
    return (
        "## Margins against BAT 0.8.4 (`ecss`)\n\nThe joints are made up. BAT tests for gapping before it "
        "applies the factor of safety, and so overstates two margins;\nthose two are compared with a recomputation.\n\n"
        + table(*lines)
    )


def torque_tables() -> str:
    stated = {"grade": "8.8", "mu_Gmin": "0.2", "mu_Kmin": "0.2", "bore_model": "area_only"}
    printed = list(csv.DictReader((REFERENCE / "torque-appendix-b.csv").read_text().splitlines()))
    shares = [heading.split()[1] for heading in printed[0] if heading.startswith("M_A")]
    sizes = list(dict.fromkeys(row["size"] for row in printed))
    ours = torque_table(
        {name: (text, name) for name, text in stated.items()}, sizes, [f"{each} %" for each in shares], [], {}
    )
    lines = [["Bolt", "Published at 90 %", "Ours", "Figures that differ, of 10"]]
    for row in printed:
        calculations = zip(shares, ours.torques[row["bolt"] == "vented"][row["size"]], strict=True)
        figures = {
            f"{name} {share}": each.scope.values[name].at(0) / 1000
            for share, each in calculations
            for name in ("M_A", "F_Mzul")
        }
        differing = sum(f"{figure:.1f}" != row[heading] for heading, figure in figures.items())
        pair = f"{figures['M_A 90']:.2f} N*m, {figures['F_Mzul 90']:.2f} kN"
        lines.append(
            [f"{row['size']}, {row['bolt']}", f"{row['M_A 90']} N*m, {row['F_Mzul 90']} kN", pair, str(differing)]
        )
    return (
        "## Torque tables\n\nApeland (2018), appendix B: torque and preload at five "
        "utilisations, to their printed digits.\n\n" + table(*lines)
    )


def elastic_patterns() -> str:
    return runpy.run_path(str(ROOT / "scripts" / "validation_ring.py"))["elastic_patterns"]()


def finite_elements() -> str:
    joints = runpy.run_path(str(ROOT / "tests" / "fe_joints.py"))

    def beside(theirs: float, ours: float, digits: int) -> str:
        return f"{theirs:.{digits}f} / {ours:.{digits}f}"

    lines = [
        ["Joint", "Bearing faces", "δ_P, 10⁻⁶ mm/N", "δ_S + δ_P", "Φ", "Opening / F_V", "Bolt load, largest difference"]
    ]
    for name, given in joints["CALCULIX"].items():
        curve = dict(given["bolt_load"])
        for faces in ("sliding", "stuck"):
            theirs = given[faces]
            ours = solve(joints["calculix_joint"](name), given["F_V"], list(curve), stuck=faces == "stuck")
            miss = max(abs(ours.at(load).bolt_load / force - 1) for load, force in curve.items())
            lines.append(
                [
                    f"{name}: M{given['d']}, {given['title']}" if faces == "sliding" else "",
                    faces,
                    beside(1e6 * theirs["delta_P"], 1e6 * ours.delta_P, 3 if ours.delta_P < 1e-6 else 2),
                    beside(1e6 * theirs["delta_S_plus_delta_P"], 1e6 * (ours.delta_S + ours.delta_P), 2),
                    beside(theirs["Phi_half"], ours.Phi, 3),
                    beside(theirs["F_open_over_F_V"], ours.opening, 2),
                    f"{100 * miss:.1f} %" if faces == "sliding" else "",
                ]
            )
    sleeve, closed_form = joints["sleeve"]()
    return (
        "## The finite-element model against CalculiX (`crosscheck`)\n\n"
        "Four made-up joints were solved with CalculiX 2.20, on 1400 to 2000 eight-node elements; their sizes are in\n"
        "[calculix.json](../tests/reference/fe/calculix.json). Each pair is CalculiX / ours. Φ is taken at half\n"
        "the preload, and the bolt load at seven working loads up to twice the preload. The target is 3 %, or 0.002\n"
        "in Φ. The meshes differ, and CalculiX's figures are kept to the digits shown.\n\n"
        f"{table(*lines)}\n"
        f"A thin sleeve of steel and aluminium has δ_P = Σ l/EA = {1e6 * closed_form:.5f} · 10⁻⁶ mm/N; "
        f"the model gives {1e6 * solve(sleeve, 1, [], fineness=0.5).delta_P:.5f}.\n\n"
        "Both programs solve the same idealisation, without threads, friction or plasticity. So this shows that\n"
        "the model is solved correctly, and is no comparison with a measured joint. Washers and stepped shanks are\n"
        "tested against closed forms only.\n"
    )


def page() -> str:
    published = yaml.safe_load((REFERENCE / "published.yaml").read_text())
    return "\n".join(
        [
            INTRODUCTION,
            *(published_case(*each) for each in published.items()),
            other_programs(),
            torque_tables(),
            finite_elements(),
            elastic_patterns(),
        ]
    )


if __name__ == "__main__":
    (ROOT / "docs" / "validation.md").write_text(page(), encoding="utf-8")
