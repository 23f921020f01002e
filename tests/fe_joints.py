"""Joints for the finite-element model: those solved with CalculiX, a sleeve, and random ones."""

import json
import math
import random
from pathlib import Path

from boltwright.fe.model import Joint, Layer, Nut, Segment, Tapped

STEEL = 205_000.0
CALCULIX = {
    each["id"]: each
    for each in json.loads((Path(__file__).parent / "reference/fe/calculix.json").read_text())["joints"]
}


def calculix_joint(name):
    given = CALCULIX[name]
    layers = tuple(Layer(each["l"], given["d_h"], given["D_A"], each["E"], each["nu"]) for each in given["plates"])
    shank = (Segment(sum(layer.thickness for layer in layers), given["d"]),)
    part = given.get("tapped")
    nut = None if part else Nut(given["d_W"], given["nut_height"])
    tapped = part and Tapped(part["engagement"], part["height"], given["D_A"], part["E"], part["nu"])
    return Joint(layers, shank, given["d"], given["d_W"], given["head_height"], given["E_S"], nut, tapped, given["r_A"])


def area(outer, inner=0):
    return math.pi / 4 * (outer**2 - inner**2)


def sleeve():
    """A thin tube of steel and aluminium under an M12 head, and its resilience Σ l/EA."""
    layers = (Layer(60, 13.5, 15.5, STEEL), Layer(40, 13.5, 15.5, 75_000, 0.33))
    joint = Joint(layers, (Segment(100, 12),), 12, 16.63, 7.5, STEEL, Nut(16.63, 10.8), None, 7.25)
    return joint, (60 / STEEL + 40 / 75_000) / area(15.5, 13.5)


def random_joint(seed):
    """M3 to M64, thin to thick, hardly wider than the head to very wide, with soft layers and thin washers."""
    chance = random.Random(seed)

    def between(low, high):
        return low * (high / low) ** chance.random()

    d = chance.choice([3, 5, 8, 12, 20, 36, 64])
    head, hole = d * between(1.35, 2), d * chance.choice([1, 1.05, 1.1, 1.2])
    outer, is_tapped = head * chance.choice([1.001, 1.05, between(1, 4), between(2, 20)]), chance.random() < 0.35
    plates = [
        Layer(
            d * between(0.1, 5),
            hole * chance.choice([1, 1, 1.03]),
            outer * chance.choice([1, 1, between(1, 2)]),
            chance.choice([STEEL, STEEL, 110_000, 70_000, 3_000]),
        )
        for _ in range(chance.randint(1 if is_tapped else 2, 4))
    ]
    washers = [Layer(d * between(0.02, 0.3), d * 1.07, head * between(1, 2), STEEL, is_washer=True)]
    layers = (*washers * (chance.random() < 0.4), *plates, *washers * (not is_tapped and chance.random() < 0.4))
    length, share = sum(layer.thickness for layer in layers), chance.uniform(0.1, 0.9)
    shank = (Segment(length * share, d), Segment(length * (1 - share), d * chance.choice([1, 0.82, 0.7])))
    nut = None if is_tapped else Nut(head * chance.choice([1, 1.1]), 0.9 * d)
    tapped = Tapped(d * between(0.8, 2.5), 3 * d, outer, chance.choice([STEEL, 70_000])) if is_tapped else None
    radius = chance.choice([head, outer, between(head, outer), between(head, outer)]) / 2
    return Joint(layers, shank, d, head, 0.65 * d, STEEL, nut, tapped, radius)
