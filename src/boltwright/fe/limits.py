"""The joints that the model refuses, each with its reason."""

import math
from itertools import accumulate, pairwise

from boltwright.errors import Invalid
from boltwright.fe.grid import SAME_LINE, bodies, faces, levels, plates
from boltwright.fe.model import Joint
from boltwright.language.phrases import phrase

SMALLEST = 4 * SAME_LINE  # in bolt diameters


def refuse_unfit(joint: Joint) -> None:
    if (joint.nut is None) == (joint.tapped is None):
        raise ValueError("a joint has either a nut or a tapped part")
    if not math.isclose(sum(segment.length for segment in joint.shank), joint.clamp_length, rel_tol=1e-4):
        raise Invalid(phrase("the shank's sections do not add up to the clamp length"))
    if len(plates(joint)) < (2 if joint.nut else 1):
        raise Invalid(
            phrase("the joint has no interface that could open"),
            phrase("List each clamped part as a layer of its own."),
        )
    smallest = SMALLEST * joint.d
    bolt, *layers = bodies(joint)
    for block in (bolt[0], *bolt[-2:], *(layer for (layer,) in layers)):
        sizes = (block.r[1] - block.r[0], block.z[1] - block.z[0])
        if not all(smallest <= size < math.inf for size in sizes):
            raise Invalid(
                phrase(
                    "a part is less than {size} mm thick or wide, which the mesh cannot resolve", size=f"{smallest:.3g}"
                ),
                phrase("Check its size, or count it with the part beside it."),
            )
        if not (0 < block.modulus < math.inf and 0 <= block.poisson < 0.5):
            raise Invalid(phrase("a modulus is not positive, or a Poisson's ratio is not between 0 and 0.5"))
    if any(face.r[1] - face.r[0] < smallest for face in faces(joint)):
        raise Invalid(
            phrase("two parts that lie on each other have no face in common"), phrase("Check their diameters.")
        )
    if joint.tapped and joint.tapped.engagement > joint.tapped.height:
        raise Invalid(phrase("the engaged thread is longer than the tapped part is high"))
    steps = accumulate((-segment.length for segment in joint.shank), initial=0.0)
    for segment, (start, end) in zip(joint.shank, pairwise(steps), strict=True):
        for layer, (top, bottom) in zip(joint.layers, pairwise(levels(joint)), strict=True):
            if min(start, top) - max(end, bottom) > smallest and segment.diameter > layer.inner + smallest:
                raise Invalid(phrase("the shank is wider than its hole"), phrase("Check their diameters."))
    loaded = [joint.layers[plates(joint)[end] - 1] for end in ((0, -1) if joint.nut else (0,))]
    inner, outer = max(layer.inner for layer in loaded) / 2, min(layer.outer for layer in loaded) / 2
    if not inner - 1e-9 <= joint.load_radius <= outer + 1e-9:
        raise Invalid(
            phrase(
                "the load enters at a radius of {radius} mm, where there is no plate", radius=f"{joint.load_radius:g}"
            ),
            phrase("Give a radius from {inner} to {outer} mm.", inner=f"{inner:g}", outer=f"{outer:g}"),
        )
