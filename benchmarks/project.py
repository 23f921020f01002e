"""Projects of 20, 50 and 200 joints that share one op2 file. Linux only.

Usage: python benchmarks/project.py [ROUNDS] [check] [pdf]
"""

import itertools
import json
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path

import numpy as np
from timing import BOLTWRIGHT, Command, Run, side_by_side

sys.path.append(str(Path(__file__).parents[1] / "tests"))
from solver_writers.op2 import CBAR, Forces, Writer

JOINTS, FASTENERS, SUBCASES = 200, 8, 12  # fasteners in each joint
SIZES, CLASSES, MATERIALS = (8, 10, 12, 16, 20), ("8.8", "10.9", "12.9"), ("S355J0", "42CrMo4")
CASE = """\
title: Joint {number}
procedure: vdi2230
loads: {{file: run.op2, units: {{force: N, length: mm}}, elements: {first}-{last}}}
inputs:
  joint: {joint}
  bolt: ISO {standard} M{size}x{length}-{grade}
  plates: [{plates}]
  {loading}
  D_A: {outer:.2f} mm
  n: {n:.3f}
  R_z: 16 um
  alpha_A: {alpha:.3f}
  mu_Gmin: {friction:.4f}
  mu_Kmin: {friction:.4f}
  mu_Tmin: {interface:.4f}
"""


def size_of(number: int) -> int:
    return SIZES[number % len(SIZES)]


def case_text(number: int) -> str:
    """No two joints have the same dimensions, friction or loads."""
    random, size, is_tapped = np.random.default_rng([1, number]), size_of(number), number % 3 == 2
    count, material = (1 if is_tapped else 2 + number // 7 % 2), MATERIALS[number // 2 % 2]
    thicknesses = (3.5 if is_tapped else 3.4) * size / count * random.uniform(0.97, 1.03, count)
    text = CASE.format(
        number=number + 1,
        first=number * FASTENERS + 1,
        last=(number + 1) * FASTENERS,
        joint="tapped" if is_tapped else "through",
        standard=4762 if is_tapped else 4014,
        size=size,
        length=5 * size,
        grade=CLASSES[number // 5 % 3],
        plates=", ".join(f"{{l: {each:.2f} mm, material: {material}}}" for each in thicknesses),
        loading="F_Amin: 0 N" if number % 4 else "loading: static",
        outer=size * random.uniform(2.5, 5),
        n=random.uniform(0.3, 0.7),
        alpha=random.uniform(1.4, 1.8),
        friction=random.uniform(0.1, 0.14),
        interface=random.uniform(0.15, 0.25),
    )
    return text + f"  tapped_material: {material}\n" * is_tapped


def records(writer: Writer) -> Iterator[bytes]:
    random, ids = np.random.default_rng(0), np.arange(1, JOINTS * FASTENERS + 1)
    areas = np.repeat([size_of(each) ** 2 * random.uniform(0.5, 1.5) for each in range(JOINTS)], FASTENERS)
    for subcase in range(1, SUBCASES + 1):
        rows = np.zeros(len(ids), [("id", "<i4"), ("moments", "<f4", 4), ("forces", "<f4", 3), ("torque", "<f4")])
        rows["id"] = 10 * ids + 1
        rows["forces"] = areas[:, None] * random.uniform(0.1, 1, (len(ids), 3)) * [8, 8, 50]  # two shears, and axial
        yield writer.header(Forces(CBAR, subcase, {}), 9)
        yield rows.tobytes()


def write(folder: Path) -> None:
    with (folder / "run.op2").open("wb") as file:
        writer = Writer(file)
        writer.table("OEF1X", records(writer))
        writer.markers(0)
    names = [f"joint-{number + 1:03}.yaml" for number in range(JOINTS)]
    for number, name in enumerate(names):
        (folder / name).write_text(case_text(number))
    for count in (5, 20, 50, JOINTS):
        (folder / f"project-{count}.yaml").write_text(f"title: Machine\njoints: [{', '.join(names[:count])}]\n")


def memory_of(process: int) -> float:
    """In MB, with all its descendants. Pages that processes share are counted once."""
    with suppress(OSError, StopIteration):
        folder = Path(f"/proc/{process}")
        lines = (folder / "smaps_rollup").read_text().splitlines()
        own = next(int(line.split()[1]) for line in lines if line.startswith("Pss:")) / 976.6
        children = itertools.chain(*(each.read_text().split() for each in folder.glob("task/*/children")))
        return own + sum(memory_of(int(each)) for each in children)
    return 0


def peak_memory(command: Command) -> float:
    """In a run of its own, since looking takes time."""
    peak = 0.0
    with subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL) as process:
        while process.poll() is None:
            peak = max(peak, memory_of(process.pid))
            time.sleep(0.05)
    return peak


def compare(commands: dict[str, Command], rounds: int) -> dict[str, Run]:
    """The commands are for one joint, then for some, then for ten times as many."""
    runs = side_by_side(commands, rounds)
    one, some, many = runs.values()
    for name, each in runs.items():
        ratio = f"{each.against(one):.1f} times one joint" + f", {many.against(some):.1f} times a tenth" * (
            each is many
        )
        memory = peak_memory(commands[name])
        print(f"| {name} | {each.seconds:.2f} s | {each.processor_seconds:.2f} s | {memory:.0f} MB | {ratio} |")
    return runs


def main() -> None:
    rounds = next((int(each) for each in sys.argv[1:] if each.isdigit()), 3)
    parts = [each for each in sys.argv[1:] if not each.isdigit()] or ["check", "pdf"]
    with tempfile.TemporaryDirectory() as name:
        write(folder := Path(name))

        def commands(label: str, most: int, *words: str | Path) -> dict[str, Command]:
            files = {"one case": "joint-001.yaml"} | {f"{n} joints": f"project-{n}.yaml" for n in (most // 10, most)}
            return {f"{label}, {each}": [BOLTWRIGHT, *words, folder / file] for each, file in files.items()}

        print("| Run | Time | Processor time | Memory | Ratio |\n| --- | --- | --- | --- | --- |")
        if "check" in parts:
            compare(commands("`check`", JOINTS, "check"), rounds)
            *_, many = compare(commands("`check --json`", JOINTS, "check", "--json"), rounds).values()
            verdicts = [each["verdict"] for each in json.loads(many.output)["joints"]]
            if len(verdicts) != JOINTS or set(verdicts) != {"pass", "fail"}:
                sys.exit(f"every joint must be decided, but the verdicts are {set(verdicts)}")
        if "pdf" in parts:
            compare(commands("PDF", 50, "report", "--detail", "summary", "-o", folder / "reports"), rounds)


if __name__ == "__main__":
    main()
