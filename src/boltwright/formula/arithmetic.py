"""The operations that compiled formulas call.

NaN means "no value", and no operation turns it back into one. A condition is 1, 0 or NaN. An operation that
makes a new NaN says why in `faults`.
"""

import math
from collections.abc import Callable, Sequence
from functools import reduce
from typing import Any

import numpy as np
from numpy.typing import NDArray

from boltwright.language.phrases import phrase

Data = NDArray[np.float64] | np.float64  # one number for all rows, or one for each
Mask = NDArray[np.bool_] | np.bool_
NAN, TRUE, FALSE = np.float64("nan"), np.float64(1), np.float64(0)
# Conditions take values this close as equal, so that no branch hangs on a rounding error.
_TOO_LARGE = phrase("a number too large to compute")
_BY_ZERO = phrase("division by zero")
_NEGATIVE_ROOT = phrase("the root of a negative number")
_NO_LOGARITHM = phrase("the logarithm of zero or less")
_NO_TANGENT = phrase("the tangent of a right angle")
_NO_SINE = phrase("a sine beyond 1")
_NO_COSINE = phrase("a cosine beyond 1")
_NOISE = 1e-12


def some(mask: Any) -> bool:
    """mask.any(), which for a single flag takes twenty times as long."""
    return bool(np.count_nonzero(mask) if mask.ndim else mask)


def choose(mask: Mask, chosen: Any, otherwise: Any) -> Any:
    """numpy.where, but what is the same in every row stays one number."""
    if mask.ndim == 0:
        return chosen if mask else otherwise
    count = np.count_nonzero(mask)
    return chosen if count == mask.size else np.where(mask, chosen, otherwise) if count else otherwise


class Arithmetic:
    def __init__(self) -> None:
        self.faults: list[tuple[Mask, str]] = []

    def _without(self, values: Any, bad: Any, cause: str) -> Any:
        if not (np.count_nonzero(bad) if isinstance(bad, np.ndarray) else bad):
            return values
        self.faults.append((np.asarray(bad)[()], cause))
        return np.where(bad, NAN, values)[()]

    def finite(self, values: Any) -> Any:
        if not math.isinf(values) if isinstance(values, float) else math.isfinite(np.add.reduce(values, axis=None)):
            return values
        return self._without(values, np.isinf(values), _TOO_LARGE)

    def divide(self, above: Any, below: Any) -> Any:
        below, zero = self.finite(below), below == 0
        if not isinstance(zero, np.ndarray):
            return np.divide(above, self._without(below, zero, _BY_ZERO))
        quotient = above / below
        if some(zero):
            self.faults.append((zero, _BY_ZERO))
            quotient[zero] = NAN
        return quotient

    def sqrt(self, values: Any) -> Any:
        return np.sqrt(self._without(values, values < 0, _NEGATIVE_ROOT))

    def power(self, base: Any, exponent: Any) -> Any:
        base, exponent = self.finite(base), self.finite(exponent)
        if np.ndim(exponent) == 0 and exponent > 0 and exponent % 1 == 0:
            return np.square(base) if exponent == 2 else np.power(base, exponent)
        base = self._without(base, (base == 0) & (exponent < 0), _BY_ZERO)
        base = self._without(base, (base < 0) & (exponent % 1 > 0), _NEGATIVE_ROOT)
        return np.power(base, exponent) + 0 * base * exponent  # NaN**0 and 1**NaN would be 1

    def log(self, values: Any) -> Any:
        return np.log(self._without(values, values <= 0, _NO_LOGARITHM))

    def exp(self, values: Any) -> Any:
        return np.exp(self.finite(values))

    def sin(self, values: Any) -> Any:
        return _without_noise(np.sin(self.finite(values)), values)

    def cos(self, values: Any) -> Any:
        return _without_noise(np.cos(self.finite(values)), values)

    def tan(self, values: Any) -> Any:
        return np.tan(self._without(values, np.abs(self.cos(values)) < _NOISE, _NO_TANGENT))

    def asin(self, values: Any) -> Any:
        return np.arcsin(self._without(values, np.abs(values) > 1, _NO_SINE))

    def acos(self, values: Any) -> Any:
        return np.arccos(self._without(values, np.abs(values) > 1, _NO_COSINE))

    def atan(self, values: Any) -> Any:
        return np.arctan(self.finite(values))

    abs = np.abs

    def floor(self, values: Any) -> Any:
        return np.floor(values + _NOISE * np.minimum(np.abs(values), 1e6))

    def ceiling(self, values: Any) -> Any:
        return 0.0 - self.floor(-values)

    def min(self, *values: Any) -> Any:
        return reduce(np.minimum, map(self.finite, values))

    def max(self, *values: Any) -> Any:
        return reduce(np.maximum, map(self.finite, values))

    def slope_of_abs(self, _: float, values: Any) -> Any:
        return np.sign(values)

    def slope_of_max(self, index: float, *values: Any) -> Any:
        """Where several are the greatest, each has its share."""
        greatest = self.max(*values)
        return (values[int(index)] == greatest) / sum(np.float64(1) * (each == greatest) for each in values)

    def slope_of_min(self, index: float, *values: Any) -> Any:
        return self.slope_of_max(index, *(-each for each in values))

    def _compare(self, left: Any, right: Any, test: Callable[[Any, Any, Any], Any]) -> Any:
        if not (isinstance(left, np.ndarray) and left.ndim):
            if isinstance(right, np.ndarray) and right.ndim:  # the noise is taken from the side that is one number
                return self._compare(-right, -left, test)
            first, second = float(left), float(right)  # Python's own are quicker, and never warn
            if not math.isfinite(first - second) and math.isnan(float(self.finite(left)) - float(self.finite(right))):
                return NAN
            return TRUE if test(first, second, _NOISE * abs(first)) else FALSE
        with_all_values = math.isfinite(_sum(left)) and math.isfinite(_sum(right))
        left, right = (left, right) if with_all_values else (self.finite(left), self.finite(right))
        holds = test(left, right, np.abs(right) * _NOISE)
        # Single precision holds a condition exactly, in half the memory.
        condition = np.float64(holds[0]) if np.count_nonzero(holds) in (0, holds.size) else holds.astype(np.float32)
        if with_all_values:
            return condition
        unknown = np.isnan(left) | np.isnan(right)
        return NAN if unknown.all() else np.where(unknown, np.float32("nan"), holds)

    def less(self, left: Any, right: Any) -> Any:
        return self._compare(left, right, lambda left, right, noise: left < right - noise)

    def greater(self, left: Any, right: Any) -> Any:
        return self._compare(left, right, lambda left, right, noise: left > right + noise)

    def equal(self, left: Any, right: Any) -> Any:
        return self._compare(left, right, lambda left, right, noise: (left >= right - noise) & (left <= right + noise))

    def at_most(self, left: Any, right: Any) -> Any:
        return self._compare(left, right, lambda left, right, noise: left <= right + noise)

    def at_least(self, left: Any, right: Any) -> Any:
        return self._compare(left, right, lambda left, right, noise: left >= right - noise)

    def unequal(self, left: Any, right: Any) -> Any:
        return self.opposite(self.equal(left, right))

    def opposite(self, condition: Any) -> Any:
        return 1 - condition

    def all_of(self, *conditions: Any) -> Any:
        """False if one is false, even if another is unknown."""
        return _joined(conditions, FALSE, np.minimum, np.fmin)

    def any_of(self, *conditions: Any) -> Any:
        return _joined(conditions, TRUE, np.maximum, np.fmax)


def _sum(values: Any) -> Any:
    return values if isinstance(values, float) else np.add.reduce(values, axis=None)


def _without_noise(wave: Any, angle: Any) -> Any:
    """No float is exactly a right angle, but its cosine is meant to be zero."""
    return choose(np.abs(wave) < 1e-14 * np.minimum(np.abs(angle), 1e3), np.float64(0), wave)


def are_equal(left: Any, right: Any) -> Any:
    """But for rounding errors. A check allows less than a condition does: no more than the inputs' own last digit."""
    return abs(left - right) <= 5e-14 * abs(right)  # unlike np.abs, this reuses the array of the difference


def _joined(conditions: Sequence[Any], deciding: np.float64, strict: np.ufunc, lenient: np.ufunc) -> Any:
    """`strict` keeps a NaN, and `lenient` passes over it."""
    open_ = []
    for each in conditions:
        if each.ndim or each != each:
            open_.append(each)
        elif each == deciding:
            return deciding
    if len(open_) < 2:
        return open_[0] if open_ else FALSE if deciding else TRUE
    joined = reduce(strict, open_)
    if math.isnan(joined.sum()):
        decided = reduce(lenient, open_) == deciding
        return deciding if decided.all() else np.where(decided, float(deciding), joined)[()]
    return deciding if (joined == deciding).all() else joined
