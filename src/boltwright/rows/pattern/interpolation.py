"""Fits a flexibility matrix of evenly spaced points on a circle to another number of points, from the same first one.

A matrix has a ridge on its diagonal, and bolt loads follow from small differences beside it. So entries are
interpolated by where a pair of points lies and how far apart they are, and never across the ridge.
"""

import numpy as np
from numpy.typing import NDArray

from boltwright.rows.pattern.flexibility import without_noise
from boltwright.rows.pattern.statics import Floats


def fitted(matrix: Floats, count: int) -> tuple[Floats, Floats, Floats]:
    """The best matrix, and the two of which it is the mean.

    One interpolates the entries. The other takes the local flexibility out first, and interpolates its logarithm.
    """
    plain = _by_harmonics(matrix, count)
    local = np.sqrt(np.maximum(matrix.diagonal(), 1e-3 * matrix.max() or 1.0))
    between = np.exp((_waves(len(matrix), np.arange(count) / count) @ np.fft.fft(np.log(local))).real)
    scaled = _by_harmonics(matrix / np.outer(local, local), count) * np.outer(between, between)
    return without_noise((plain + scaled) / 2), without_noise(plain), without_noise(scaled)


def _waves(size: int, turns: Floats) -> NDArray[np.complex128]:
    """Takes the spectrum of `size` points to the values at these shares of a turn."""
    waves: NDArray[np.complex128] = np.exp(2j * np.pi * np.outer(turns, np.fft.fftfreq(size, 1 / size)))
    return waves / size


def _by_harmonics(matrix: Floats, count: int) -> Floats:
    """Harmonics in the middle of a pair of points, and cubics in the distance between them."""
    size, points = len(matrix), np.arange(count)
    distances = np.arange(size + 1)  # the ridge is at both ends
    by_distance = np.take_along_axis(matrix, (distances[:-1, None] + distances) % size, axis=1)
    spectrum = np.fft.fft(by_distance, axis=0) / _waves(size, distances / size / 2).T
    spectrum = spectrum @ _cubic_weights(size, points * size / count).T * _waves(size, points / count / 2).T
    values = (_waves(size, points / count) @ spectrum).real
    return np.take_along_axis(values, (points - points[:, None]) % count, axis=1)


def _cubic_weights(last: int, places: Floats) -> Floats:
    """Lagrange's, on the four nearest of the nodes 0 to `last`."""
    order = min(4, last + 1)
    first = np.clip(places.astype(int) - 1, 0, last + 1 - order)
    weights = np.zeros((len(places), last + 1))
    for node in range(order):
        factors = [(places - first - other) / (node - other) for other in range(order) if other != node]
        weights[np.arange(len(places)), first + node] = np.prod(factors, axis=0)
    return weights
