"""The axial stress of a finite-element solution in bands, as one small picture of the whole section."""

import io
import math
from base64 import b64decode, b64encode
from collections import defaultdict
from typing import TYPE_CHECKING, Any

import numpy as np
from PIL import Image, ImageColor

from boltwright.frozen import frozen
from boltwright.report.figures.canvas import INK, PAPER
from boltwright.units.display import display_unit
from boltwright.units.unit import Unit, parse_unit

if TYPE_CHECKING:
    from boltwright.fe.model import Joint
    from boltwright.fe.solution import Cell, Field

# From the greatest compression to the greatest tension.
BANDS = ("#2b5f94", "#4f86b8", "#80aed4", "#b0cfe6", "#d9e8f3", "#f4f4f0", "#fde3c2", "#f8b877", "#e58339")
WIDTH, HEIGHT = 232, 215  # the most, in CSS pixels
_FINE = 3  # picture elements in a CSS pixel
_OUTLINE, _AIR = len(BANDS), len(BANDS) + 1
Span = tuple[float, float]


@frozen
class Face:
    z: float
    r: Span
    closed: tuple[Span, ...]


@frozen
class StressPicture:
    png: str  # in Base64
    radius: float
    top: float
    bottom: float
    is_cut: bool  # the parts are wider than it is
    levels: tuple[float, ...]  # between the bands, in `stress_unit`
    faces: tuple[Face, ...]
    load_radius: float
    loaded_faces: tuple[float, ...]  # the upper one first
    load: float

    @classmethod
    def of(cls, field: "Field", joint: "Joint", preload: float, units: str) -> "StressPicture":
        widest = max(max(cell.r) for cell in field.cells)
        radius = min(widest, max(1.25 * joint.load_radius, joint.head_diameter / 2 + joint.clamp_length, 3 * joint.d))
        top, bottom = max(max(cell.z) for cell in field.cells), min(min(cell.z) for cell in field.cells)
        factor = stress_unit(units).factor
        levels = _levels(preload / (math.pi / 4 * joint.d**2) / factor)
        plates = [z for cell in field.cells if cell.part == "plate" for z in cell.z]
        return cls(
            png=_png(_half(field, radius, top, bottom, np.array(levels) * factor)),
            radius=radius,
            top=top,
            bottom=bottom,
            is_cut=radius < widest,
            levels=levels,
            faces=tuple(Face(each.z, each.r, each.closed) for each in field.contacts),
            load_radius=joint.load_radius,
            loaded_faces=(max(plates),) if joint.tapped else (max(plates), min(plates)),
            load=field.working_load,
        )

    def share_unlike(self, other: "StressPicture") -> float:
        """Of the picture's area."""
        ours, theirs = (Image.open(io.BytesIO(b64decode(each.png)), formats=["PNG"]) for each in (self, other))
        if ours.size != theirs.size:
            return 1
        return float((np.asarray(ours.convert("RGB")) != np.asarray(theirs.convert("RGB"))).any(axis=2).mean())


def stress_unit(units: str) -> Unit:
    return display_unit(parse_unit("MPa"), units)


def scale_of(radius: float, height: float) -> float:
    return min(WIDTH / (2 * radius), HEIGHT / height)


def _levels(shank_stress: float) -> tuple[float, ...]:
    """In steps of 1, 2 and 5, as the stress in the plates falls off quickly. They do not depend on the solution."""
    decade = math.floor(math.log10(shank_stress))
    series = [float(f"{each}e{power}") for power in range(decade - 2, decade + 1) for each in (1, 2, 5)]
    steps = [each for each in series if each <= shank_stress][-5:]
    return (*(-each for each in reversed(steps)), *steps[::2])


def _half(field: "Field", radius: float, top: float, bottom: float, levels: Any) -> Any:
    """Each picture element's index in the palette. Stresses are averaged at the nodes, within each body."""
    scale = _FINE * scale_of(radius, top - bottom)
    across = (np.arange(max(round(radius * scale), 1)) + 0.5) / scale
    down = (np.arange(max(round((top - bottom) * scale), 1)) + 0.5) / scale
    bands, bodies = np.full((len(down), len(across)), _AIR, np.uint8), np.zeros((len(down), len(across)), int)

    def body(cell: "Cell") -> int:
        return 1 if cell.part == "bolt" else 2 + sum(each.z > sum(cell.z) / 2 for each in field.contacts)

    def corners(cell: "Cell") -> list[tuple[int, float, float]]:
        return [(body(cell), round(r, 6), round(z, 6)) for z in sorted(cell.z, reverse=True) for r in sorted(cell.r)]

    cells, at_nodes = [(cell, corners(cell)) for cell in field.cells], defaultdict(list)
    for cell, nodes in cells:
        for node in nodes:
            at_nodes[node].append(cell.axial_stress)
    for _cell, nodes in cells:
        (number, inner, upper), (_, outer, lower) = nodes[0], nodes[-1]
        rows = slice(*np.searchsorted(down, [top - upper, top - lower]))
        columns = slice(*np.searchsorted(across, [inner, outer]))
        if bands[rows, columns].size:
            u, v = (across[columns] - inner) / (outer - inner), (down[rows, None] - top + upper) / (upper - lower)
            a, b, c, d = (sum(at_nodes[node]) / len(at_nodes[node]) for node in nodes)
            bands[rows, columns] = np.digitize((1 - v) * (a + (b - a) * u) + v * (c + (d - c) * u), levels)
            bodies[rows, columns] = number
    around = np.pad(np.pad(bodies, ((0, 0), (1, 0)), "edge"), ((1, 1), (0, 1)))
    for beside in (around[:-2, 1:-1], around[2:, 1:-1], around[1:-1, :-2], around[1:-1, 2:]):
        bands[beside != bodies] = _OUTLINE
    if radius == max(max(cell.r) for cell in field.cells):  # elsewhere, an outline has its outer half in the air
        return np.hstack([bands, np.where(bodies[:, -1:], _OUTLINE, _AIR).astype(np.uint8)])
    return bands


def _png(half: Any) -> str:
    picture, output = Image.fromarray(np.hstack([half[:, ::-1], half])), io.BytesIO()
    picture.putpalette([part for colour in (*BANDS, INK, PAPER) for part in ImageColor.getrgb(colour)])
    picture.save(output, "PNG")
    return b64encode(output.getvalue()).decode()
