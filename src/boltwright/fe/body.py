"""One elastic body of revolution: scikit-fem assembles it from eight-node elements, and SciPy factorises it."""

from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray
from scipy.sparse import bmat
from scipy.sparse.linalg import splu
from skfem import Basis, BilinearForm, ElementQuadS2, MeshQuad

from boltwright.fe.grid import Array, Block
from boltwright.fe.solution import Cell

Indices = NDArray[np.intp]


# Hooke's law in r, z and the hoop direction. `lame` and `shear` are the moduli times the circumference.
def _radial(u: Any, v: Any, w: Any) -> Any:
    hoop_u, hoop_v = u / w.r, v / w.r
    dilatation = (u.grad[0] + hoop_u) * (v.grad[0] + hoop_v)
    return w.lame * dilatation + w.shear * (2 * (u.grad[0] * v.grad[0] + hoop_u * hoop_v) + u.grad[1] * v.grad[1])


def _axial(u: Any, v: Any, w: Any) -> Any:
    return (w.lame + 2 * w.shear) * u.grad[1] * v.grad[1] + w.shear * u.grad[0] * v.grad[0]


def _coupling(axial: Any, radial: Any, w: Any) -> Any:
    return w.lame * axial.grad[1] * (radial.grad[0] + radial / w.r) + w.shear * axial.grad[0] * radial.grad[1]


class Body:
    """Its unknowns are the radial displacements of all nodes, then the axial ones."""

    def __init__(self, blocks: Sequence[Block], radii: Array, heights: Array) -> None:
        self.blocks, self.radii, self.heights = blocks, radii, heights
        whole = MeshQuad.init_tensor(radii, heights)
        r, z = whole.p[:, whole.t].mean(axis=1)
        owners = np.full(len(r), -1)
        for number, block in enumerate(blocks):
            owners[(block.r[0] < r) & (r < block.r[1]) & (block.z[0] < z) & (z < block.z[1])] = number
        self.mesh = whole.restrict(np.flatnonzero(owners >= 0))
        self.owners = owners[owners >= 0]
        modulus, poisson = np.array([(block.modulus, block.poisson) for block in blocks])[self.owners].T
        self.shear = modulus / (2 * (1 + poisson))
        self.lame = 2 * self.shear * poisson / (1 - 2 * poisson)
        self.basis = Basis(self.mesh, ElementQuadS2(), intorder=4)
        self.nodes: int = self.basis.N

    def along(self, r: tuple[float, float], z: tuple[float, float]) -> Indices:
        """The nodes on a horizontal or a vertical line, in rising order."""
        places = self.basis.doflocs
        is_on = np.ones(self.nodes, dtype=bool)
        for coordinates, lines, ends in zip(places, (self.radii, self.heights), (r, z), strict=True):
            low, high = (lines[abs(lines - end).argmin()] for end in ends)
            slack = np.diff(lines).min() / 10
            is_on &= (low - slack < coordinates) & (coordinates < high + slack)
        found = np.flatnonzero(is_on)
        return found[np.argsort(places[:, found].sum(axis=0))]

    def evenly(self, r: tuple[float, float], z: tuple[float, float]) -> Array:
        """A unit axial force, spread evenly over a face. Times the displacements, it gives their mean on that face."""
        nodes = self.along(r, z)
        places = self.basis.doflocs[:, nodes]
        lengths = np.diff(places.sum(axis=0)[::2])
        shares = np.zeros(len(nodes))  # by Simpson's rule, which is exact here
        shares[:-1:2] += lengths
        shares[1::2] += 4 * lengths
        shares[2::2] += lengths
        forces = np.zeros(2 * self.nodes)
        forces[self.nodes + nodes] = shares * places[0] / (shares @ places[0])
        return forces

    def displacements(self, forces: Array) -> Array:
        """For each column of forces. One node is held axially, and bears nothing once the body is in equilibrium."""
        r = np.asarray(self.basis.global_coordinates()[0])
        moduli = {"r": r, "lame": 2 * np.pi * r * self.lame[:, None], "shear": 2 * np.pi * r * self.shear[:, None]}
        radial, coupling, axial = (
            BilinearForm(form).assemble(self.basis, **moduli) for form in (_radial, _coupling, _axial)
        )
        stiffness = bmat([[radial, coupling], [coupling.T, axial]], format="csr")
        is_free = np.ones(2 * self.nodes, dtype=bool)
        is_free[self.along((0, 0), (self.heights[0], self.heights[-1]))] = False
        is_free[self.nodes + self.basis.doflocs[0].argmin()] = False
        factors = splu(
            stiffness[is_free][:, is_free].tocsc(),
            permc_spec="MMD_AT_PLUS_A",
            diag_pivot_thresh=0,
            options={"SymmetricMode": True},
        )
        moved = np.zeros_like(forces)
        moved[is_free] = factors.solve(forces[is_free])
        return moved

    def cells(self, displacements: Array) -> Iterator[Cell]:
        centres = Basis(self.mesh, ElementQuadS2(), quadrature=(np.full((2, 1), 0.5), np.ones(1)))
        u, w = (centres.interpolate(each) for each in displacements.reshape(2, -1))
        strains = np.array([u.grad[0], w.grad[1], u / centres.global_coordinates()[0]])[..., 0]
        normal = self.lame * strains.sum(axis=0) + 2 * self.shear * strains
        shear = self.shear * (u.grad[1] + w.grad[0])[:, 0]
        von_mises = np.sqrt(((normal - np.roll(normal, 1, axis=0)) ** 2).sum(axis=0) / 2 + 3 * shear**2)
        corners = self.mesh.p[:, self.mesh.t]
        figures = np.vstack([corners.min(axis=1), corners.max(axis=1), normal[1], von_mises]).T.tolist()
        for owner, (inner, bottom, outer, top, axial, equivalent) in zip(self.owners, figures, strict=True):
            yield Cell((inner, outer), (bottom, top), self.blocks[owner].part, axial, equivalent)
