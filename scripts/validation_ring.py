"""The part of docs/validation.md on elastic patterns. Run alone, it makes more trials: validation_ring.py RINGS"""

import sys
from dataclasses import replace
from pathlib import Path

import numpy as np

import boltwright
from boltwright.rows.pattern.distribution import coefficients_at
from boltwright.rows.pattern.doubt import estimated_error
from boltwright.rows.pattern.flexibility import around_ring
from boltwright.rows.pattern.interpolation import fitted
from boltwright.rows.pattern.statics import Positions

RING = Path(__file__).parents[1] / "tests" / "reference" / "ring"
NODES, RINGS = 144, 20
TRIALS = ((12, 24), (12, 72), (16, 24), (24, 18), (24, 36), (36, 48))  # points and bolts


def distribution_of(name: str):
    return boltwright.evaluate(boltwright.load(RING / f"{name}.yaml")).case.distribution


def joined_model(name: str) -> np.ndarray:
    return np.loadtxt(RING / f"expected-{name}.csv", delimiter=",", skiprows=1, usecols=1).reshape(4, -1)


def miss(ours: np.ndarray, true: np.ndarray) -> float:
    return float((np.abs(ours - true).max(axis=1) / np.abs(ours).max(axis=1)).max())


def ring_on_foundation(seed: int) -> np.ndarray:
    """A closed beam by finite differences, on a wavy foundation or on narrow supports, with or without a local dent."""
    random, nodes = np.random.default_rng([1, seed]), np.arange(NODES)
    angles, slope = 2 * np.pi * nodes / NODES, np.roll(np.eye(NODES), 1, axis=1) - np.eye(NODES)
    curvature, reach = slope.T @ slope, random.uniform(2, 14)
    if seed % 2:
        bed = np.exp(sum(random.normal(0, 0.5) * np.cos(wave * angles + random.uniform(0, 7)) for wave in range(1, 5)))
    else:
        supports = random.uniform(0, 2 * np.pi, random.integers(3, 7))
        bed = 0.1 + sum(5 * np.exp((np.cos(angles - at) - 1) / random.uniform(0.05, 0.25) ** 2) for at in supports)
    matrix = np.linalg.inv(
        reach**4 * curvature @ curvature + random.uniform(0, 2) * reach**2 * curvature + np.diag(bed)
    )
    if seed % 4 > 1:
        apart = np.abs((nodes[:, None] - nodes + NODES // 2) % NODES - NODES // 2)
        matrix += 0.3 * matrix.diagonal().min() * np.exp(-apart / random.uniform(1, 3))
    return matrix / matrix.diagonal().mean() * 10 ** random.uniform(-6.5, -5)


def trial(base, coarse: dict, count: int, true: dict | np.ndarray) -> tuple[float, float, float]:
    """The errors of linear interpolation and of ours, and the estimate. `true` is the matrices, or the bolt loads."""
    angles, stiffness = 2 * np.pi * np.arange(count) / count, np.full(count, base.stiffness[0])
    ring = replace(base.pattern, ids=range(count), positions=Positions(200 * np.cos(angles), 200 * np.sin(angles)))

    def loads(matrices: dict) -> np.ndarray:
        return base.centred[:, 2:5] @ coefficients_at(replace(ring, matrices=matrices), stiffness, 0).T

    true = loads(true) if isinstance(true, dict) else true
    best = {name: fitted(each, count)[0] for name, each in coarse.items()}
    pattern = replace(ring, matrices=best, interpolated_from=coarse)
    ours = replace(base, pattern=pattern, stiffness=stiffness, coefficients=[coefficients_at(pattern, stiffness, 0)])
    linear = loads({name: around_ring(each, count) for name, each in coarse.items()})
    return miss(linear, true), miss(loads(best), true), estimated_error(ours)


def trials(rings: int = RINGS) -> dict[str, np.ndarray]:
    base = distribution_of("from-24-to-36")
    plates = base.pattern.interpolated_from
    found = {"Plates, 24 to 36": [trial(base, plates, 36, joined_model("from-24-to-36"))], "Plates, 12 to 24": []}
    for first in (0, 1):
        full = {name: np.roll(each, -first, (0, 1)) for name, each in plates.items()}
        found["Plates, 12 to 24"].append(trial(base, {name: each[::2, ::2] for name, each in full.items()}, 24, full))
    matrices = [ring_on_foundation(seed) for seed in range(rings)]
    for points, bolts in TRIALS:
        few, many = NODES // points, NODES // bolts
        found[f"Rings, {points} to {bolts}"] = [
            trial(base, {"P_A": each[::few, ::few]}, bolts, {"P_A": each[::many, ::many]}) for each in matrices
        ]
    return {name: np.array(each) for name, each in found.items()}


def elastic_patterns(rings: int = RINGS) -> str:
    def span(shares: np.ndarray) -> str:
        return " to ".join(dict.fromkeys(f"{100 * each:.0f}" for each in (shares.min(), shares.max()))) + " %"

    exact = miss(distribution_of("ring").bolts.axial, joined_model("ring"))
    rows = "".join(
        f"| {name} | {' | '.join(map(span, each.T))} | {(each[:, 1] / each[:, 2]).max():.2f} |\n"
        for name, each in trials(rings).items()
    )
    return f"""## Elastic patterns against finite elements

Two unsymmetric annular plates are joined by 12 springs and solved with CalculiX 2.20 for four loads
([tests/reference/ring](../tests/reference/ring)). From the matrices of the separate plates, our bolt loads are within
{1e6 * exact:.0f} millionths of the peak load.

With `interpolate: true` they are not. Below is the largest error at any bolt, as a share of the computed peak load.
The plates with 36 bolts are compared with the joined model, and those with 24 with their full matrices, of which every
second point was taken, in both ways. The rings are {rings} random beams on uneven elastic foundations, from
`scripts/validation_ring.py`. The estimate's constants were chosen to cover 500 such rings, which
makes it generous for most.

| Points to bolts | Error if linear | Our error | Our estimate | Error over estimate, at most |
| --- | --- | --- | --- | --- |
{rows}"""


if __name__ == "__main__":
    print(elastic_patterns(int(sys.argv[1])))
