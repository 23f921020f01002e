"""The model's load curve, for a bolt as resilient as the guideline's."""

import math
from typing import Any

import numpy as np

from boltwright.fe.solution import Solution
from boltwright.frozen import frozen

_SLACK = 1e-6  # of the preload
_PRYING = 1.01  # a slope of 1, and room for the error of the mesh


@frozen
class Response:
    """Without friction all forces scale with the preload, so they are kept as shares of it."""

    loads: Any  # rising
    additions: Any  # to the bolt's load
    opens: bool  # at the last of `loads`; thin plates may pry so hard that they never do

    @classmethod
    def of(cls, solution: Solution, preload: float, scale: float) -> "Response":
        """`scale` is the model's resilience over that with the guideline's bolt.

        The difference is a spring in series with the bolt. It leaves `scale` of each additional bolt load, and the
        rest counts as preload. So a linear joint's load factor is multiplied by `scale`, and an open joint's bolt
        still carries the whole load.
        """
        shares = {point.working_load / preload: point.bolt_load / preload for point in solution.curve}
        closed = {load: bolt for load, bolt in shares.items() if load < solution.opening * (1 - 1e-6) and bolt > _SLACK}
        opens = math.isfinite(solution.opening) and scale + (1 - scale) * solution.opening > 0
        closed |= {0.0: 1.0} | ({solution.opening: solution.opening} if opens else {})
        loads, bolts = np.array(sorted(closed.items())).T
        preloads = scale + (1 - scale) * bolts
        return cls((loads / preloads)[preloads > 0], (bolts / preloads - 1)[preloads > 0], opens)

    @property
    def opening(self) -> float:
        return float(self.loads[-1]) if self.opens else math.inf

    @property
    def slopes(self) -> Any:
        """From each of `loads` to the next, and beyond the last."""
        slopes = np.diff(self.additions) / np.diff(self.loads)
        return np.append(slopes, 1.0 if self.opens else slopes[-1])

    @property
    def pries(self) -> bool:
        """The bolt's load grows faster than the working load, or the joint never comes free."""
        return not self.opens or bool((self.slopes > _PRYING).any())

    @property
    def reliefs(self) -> Any:
        """The most clamp load that is lost on the way to each load. Compression earns none, and nor does prying,
        whose force bears on an edge while the interface gapes."""
        additions = np.minimum(self.additions, 0) if self.pries else self.additions
        return np.maximum.accumulate(np.where(self.loads > 0, self.loads - additions, 0))

    @property
    def relief_slopes(self) -> Any:
        """Past opening, the relief is the preload that would have kept the joint closed. An open joint has lost
        just its preload, and that would pass a check at 100 % under any load."""
        slopes = np.diff(self.reliefs) / np.diff(self.loads)
        return np.append(slopes, 1.0 if self.pries else 1 / self.opening)

    def addition(self, load: float, preload: float) -> float:
        return preload * self._along(self.additions, self.slopes, load / preload)

    def relief(self, load: float, preload: float) -> float:
        return preload * self._along(self.reliefs, self.relief_slopes, max(load, 0) / preload)

    def extremes(self, least: float, greatest: float, preload: float) -> tuple[float, float]:
        """Of the additional bolt load in a cycle. Where plates dish, it falls before it rises."""
        between = [load for load in self.loads * preload if least < load < greatest]
        additions = [self.addition(load, preload) for load in (least, *between, greatest)]
        return min(additions), max(additions)

    def _along(self, values: Any, slopes: Any, load: float) -> float:
        index = max(int(np.searchsorted(self.loads, load, side="right")) - 1, 0)
        return float(values[index] + slopes[index] * (load - self.loads[index]))
