"""The joint as rectangles in the half section, and the grid lines that divide them into elements."""

from collections.abc import Mapping
from itertools import accumulate, pairwise

import numpy as np
from numpy.typing import NDArray

from boltwright.fe.model import STEEL_POISSON, Joint
from boltwright.frozen import frozen

Array = NDArray[np.float64]

# Lengths in bolt diameters. An element's size is that at an edge, plus GROWTH times its distance from the edge.
AT_BEARING_EDGES = 1 / 64
AT_OTHER_EDGES = 1 / 16
GROWTH = 0.3
SAME_LINE = 5e-4  # edges closer than this would give slivers, which spoil the matrix


@frozen
class Block:
    part: str
    r: tuple[float, float]
    z: tuple[float, float]
    modulus: float
    poisson: float = STEEL_POISSON


@frozen
class Face:
    """Where the body `upper` rests on the body `lower`."""

    upper: int
    lower: int
    z: float
    r: tuple[float, float]
    is_interface: bool


def levels(joint: Joint) -> list[float]:
    return list(accumulate((-layer.thickness for layer in joint.layers), initial=0.0))


def plates(joint: Joint) -> list[int]:
    """The numbers of the bodies that are clamped parts and no washers."""
    return [number for number, layer in enumerate(joint.layers, 1) if not layer.is_washer]


def bodies(joint: Joint) -> list[list[Block]]:
    """First the bolt, with its nut or the tapped part; then each layer."""
    z, modulus = levels(joint), joint.bolt_modulus
    end = z[-1]
    steps = [*accumulate((-segment.length for segment in joint.shank[:-1]), initial=0.0), end]
    bolt = [Block("bolt", (0, joint.head_diameter / 2), (0, joint.head_height), modulus)]
    for segment, (top, bottom) in zip(joint.shank, pairwise(steps), strict=True):
        bolt.append(Block("bolt", (0, segment.diameter / 2), (bottom, top), modulus))
    if nut := joint.nut:
        heights = (end - nut.height, end)
        bolt.append(Block("bolt", (0, joint.d / 2), heights, modulus))
        bolt.append(Block("bolt", (joint.d / 2, nut.diameter / 2), heights, nut.modulus or modulus))
    if part := joint.tapped:
        bolt.append(Block("bolt", (0, joint.d / 2), (end - part.engagement, end), modulus))
        bolt.append(
            Block("tapped", (joint.d / 2, part.outer / 2), (end - part.height, end), part.modulus, part.poisson)
        )
    layers = [
        Block(
            "washer" if layer.is_washer else "plate",
            (layer.inner / 2, layer.outer / 2),
            (bottom, top),
            layer.modulus,
            layer.poisson,
        )
        for layer, (top, bottom) in zip(joint.layers, pairwise(z), strict=True)
    ]
    return [bolt, *([layer] for layer in layers)]


def faces(joint: Joint) -> list[Face]:
    """From head to nut."""
    bolt, *layers = bodies(joint)
    stack = [bolt[0], *(layer for (layer,) in layers), bolt[-1]]
    first, last = plates(joint)[0], len(stack) if joint.tapped else plates(joint)[-1]
    return [
        Face(
            number,
            (number + 1) % (len(layers) + 1),
            upper.z[0],
            (max(upper.r[0], lower.r[0]), min(upper.r[1], lower.r[1])),
            first <= number < last,
        )
        for number, (upper, lower) in enumerate(pairwise(stack))
    ]


def grid(joint: Joint, fineness: float) -> tuple[Array, Array]:
    """The radii and the heights of the grid lines. All bodies share them, so nodes in contact lie on each other."""
    blocks = [block for body in bodies(joint) for block in body]
    far = joint.d / 2
    radial = {radius: far for block in blocks for radius in block.r}
    axial = {height: far for block in blocks for height in block.z}

    def refine(sizes: dict[float, float], place: float, size: float) -> None:
        sizes[place] = min(size, sizes.get(place, size))

    refine(radial, joint.load_radius, AT_OTHER_EDGES * joint.d)
    for segment in joint.shank:
        refine(radial, segment.diameter / 2, AT_OTHER_EDGES * joint.d / 2)
    for face in faces(joint):
        size = min((AT_OTHER_EDGES if face.is_interface else AT_BEARING_EDGES) * joint.d, (face.r[1] - face.r[0]) / 6)
        refine(axial, face.z, size)
        for radius in face.r:
            refine(radial, radius, size)
    for block in blocks:
        if block.part != "bolt":
            for height in block.z:
                refine(axial, height, (block.z[1] - block.z[0]) / 2)
    return _lines(radial, SAME_LINE * joint.d, fineness), _lines(axial, SAME_LINE * joint.d, fineness)


def _lines(sizes: Mapping[float, float], tolerance: float, fineness: float) -> Array:
    places, smallest = np.array(list(sizes)), np.array(list(sizes.values()))
    lines = [min(sizes)]
    for edge in sorted(sizes):
        if edge - lines[-1] > tolerance:
            samples = lines[-1] + (edge - lines[-1]) * (1 - np.cos(np.linspace(0, np.pi, 200))) / 2
            middles = (samples[1:] + samples[:-1]) / 2
            size = (smallest + GROWTH * abs(middles[:, None] - places)).min(axis=1)
            elements = np.append(0, np.cumsum(np.diff(samples) / size))
            count = int(np.ceil(elements[-1] * fineness - 1e-6))
            lines += [*np.interp(np.linspace(0, elements[-1], max(count, 1) + 1)[1:-1], elements, samples), edge]
    return np.array(lines, dtype=float)
