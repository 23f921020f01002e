"""Our commands beside efficalc and handcalcs. Needs `pip install ".[benchmarks]"`.

Usage: python benchmarks/speed.py [ROUNDS]
"""

import os
import sys
import tempfile
from itertools import pairwise
from pathlib import Path

from timing import BOLTWRIGHT, Command, Run, run, side_by_side

HERE = Path(__file__).parent
FLANGE = HERE.parent / "examples" / "blind-flange.yaml"
PEER, TYPER, FEW_RULES = "efficalc", "import typer", "500 rules"
# What each run is compared with, and the most that the ratio may be.
TARGETS = {
    "handcalcs": (PEER, None),
    "check": (PEER, 0.6),
    "report --format html": (PEER, 1.0),
    "report": (PEER, 5),
    "report, summary": (PEER, 3),
    "audit": (PEER, 2),
    "size": (PEER, None),
    "--help": (TYPER, 3),
    "check, 100 cases": ("check", 10),
    "5000 rules": (FEW_RULES, 12),
    "5000 rules, html": (f"{FEW_RULES}, html", 12),
}


def write_cases(folder: Path, count: int) -> Path:
    """No two are the same."""
    folder.mkdir()
    for index in range(count):
        text = FLANGE.read_text(encoding="utf-8").replace("nu: 0.9", f"nu: {0.8 + index / 1000:.3f}")
        (folder / f"{index}.yaml").write_text(text.replace("22 MPa", f"{20 + index / 50} MPa"), encoding="utf-8")
    return folder


def write_chain(folder: Path, count: int) -> Path:
    """A procedure with a step for every 50 rules, each with an input and a check."""
    (folder / "rules").mkdir(parents=True)
    for step in range(count // 50):
        names = [f"x{index}" for index in range(50 * step, 50 * step + 51)]
        rules = [
            f"  {new}: {{title: T, unit: mm, formula: 0.999 * {old} + a{step} / {index + 2}}}"
            for index, (old, new) in enumerate(pairwise(names))
        ]
        inputs = f"inputs:\n  a{step}: {{title: A, unit: mm, default: 1 mm}}\n" + "  x0: {title: X, unit: mm}\n" * (
            not step
        )
        check = f"checks:\n  c{step}: {{title: C, require: {names[-1]} <= 200 mm}}"
        (folder / "rules" / f"{step}.yaml").write_text(
            "\n".join([f"step: S{step}\ntitle: T\n{inputs}quantities:", *rules, check])
        )
    (folder / "case.yaml").write_text("procedure: ./rules\ninputs: {x0: 1 mm}")
    return folder / "case.yaml"


def commands(folder: Path) -> dict[str, Command]:
    report = [BOLTWRIGHT, "report", "-o", folder]
    chains = {count: write_chain(folder / str(count), count) for count in (500, 5000)}
    return {
        PEER: [sys.executable, HERE / "peer_efficalc.py", folder / "peer.html"],
        "handcalcs": [sys.executable, HERE / "peer_handcalcs.py", folder / "peer.tex"],
        "check": [BOLTWRIGHT, "check", FLANGE],
        "report --format html": [*report, FLANGE, "--format", "html"],
        "report": [*report, FLANGE],
        "report, summary": [*report, FLANGE, "--detail", "summary"],
        "audit": [BOLTWRIGHT, "audit", FLANGE],
        "size": [BOLTWRIGHT, "size", FLANGE],
        TYPER: [sys.executable, "-c", "import typer"],
        "--help": [BOLTWRIGHT, "--help"],
        "check, 100 cases": [BOLTWRIGHT, "check", write_cases(folder / "cases", 100)],
        **{f"{count} rules": [BOLTWRIGHT, "check", case] for count, case in chains.items()},
        **{f"{count} rules, html": [*report, case, "--format", "html"] for count, case in chains.items()},
    }


def first_run(command: Command, cache: Path) -> Run:
    os.environ["BOLTWRIGHT_CACHE"] = str(cache)
    return run(command)


def main(rounds: int = 11) -> None:
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        every = commands(folder)
        os.environ["BOLTWRIGHT_CACHE"] = str(folder / "cache")
        runs = side_by_side(every, repeats=rounds)
        ours = (name for name, command in every.items() if command[0] == BOLTWRIGHT)
        first = {name: first_run(every[name], folder / f"empty-{index}") for index, name in enumerate(ours)}
    print(f"{'':22}{'time':>8}{'memory':>8}{'first run':>11}  ratio")
    for name, each in runs.items():
        cold = f"{first[name].seconds:.2f} s" if name in first else ""
        line = f"{name:22}{each.seconds:6.2f} s{each.megabytes:5.0f} MB{cold:>11}"
        if name in TARGETS:
            other, most = TARGETS[name]
            ratio = each.against(runs[other])
            line += f"  {ratio:5.2f} x {other}" + (
                f", at most {most}: {'met' if ratio <= most else 'MISSED'}" if most else ""
            )
        print(line)


if __name__ == "__main__":
    main(*map(int, sys.argv[1:2]))
