"""The flexibility matrix of a structure at its bolts."""

import numpy as np

from boltwright.errors import Invalid
from boltwright.rows.pattern.statics import Floats

NOISE = 0.002  # of the largest entry; what FE results printed to four digits stay within


def checked(matrix: Floats) -> Floats:
    """The matrix, symmetric and without negative flexibility, if it is both within FE noise."""
    largest = np.abs(matrix).max()
    asymmetry = np.abs(matrix - matrix.T)
    if asymmetry.max() > NOISE * largest:
        row, column = (int(index) + 1 for index in np.unravel_index(asymmetry.argmax(), matrix.shape))
        cause = f"the matrix is not symmetric: entries ({row}, {column}) and ({column}, {row}) differ"
        raise Invalid(cause, "Check that rows and columns number the bolts alike.")
    least = np.linalg.eigvalsh((matrix + matrix.T) / 2)[0]
    if least < -NOISE * largest * np.sqrt(len(matrix)) or matrix.diagonal().min() < 0:
        remedy = "Each entry is a displacement in the direction of its unit force; check the signs and the supports."
        raise Invalid("the matrix is not positive definite", remedy)
    return without_noise(matrix)


def around_ring(matrix: Floats, count: int) -> Floats:
    """Interpolates linearly to `count` points, evenly spaced on the same circle from the same first point.

    It runs along the diagonals, and is exact where the new points are among the given ones. Elsewhere it is coarse,
    and serves the error estimate and the fingerprints: changing it would make approvals stale.
    """
    nodes, points = np.arange(len(matrix)), np.arange(count)
    places = points * len(matrix) / count
    weights = np.column_stack([np.interp(places, nodes, nodes == node, period=len(matrix)) for node in nodes])
    by_distance = weights @ np.take_along_axis(matrix, (nodes[:, None] + nodes) % len(matrix), axis=1) @ weights.T
    return without_noise(np.take_along_axis(by_distance, (points - points[:, None]) % count, axis=1))


def without_noise(matrix: Floats) -> Floats:
    symmetric = (matrix + matrix.T) / 2
    values, vectors = np.linalg.eigh(symmetric)
    return symmetric if values[0] >= 0 else (vectors * np.maximum(values, 0)) @ vectors.T
