"""The bodies of a joint, condensed to the pairs of nodes that may touch. After that, a load level costs little."""

import numpy as np

from boltwright.fe.body import Body
from boltwright.fe.contact import Pairs, State
from boltwright.fe.grid import Array, bodies, faces, grid, levels, plates
from boltwright.fe.model import Joint
from boltwright.fe.solution import Contact, Field


class Structure:
    def __init__(self, joint: Joint, fineness: float) -> None:
        self.joint, self.faces = joint, faces(joint)
        radii, heights = grid(joint, fineness)
        self.bodies = [Body(blocks, radii, heights) for blocks in bodies(joint)]
        self.elements = sum(len(body.owners) for body in self.bodies)

        def nodes(side: str) -> list[tuple[int, int]]:
            return [
                (getattr(face, side), node)
                for face in self.faces
                for node in self.bodies[getattr(face, side)].along(face.r, (face.z, face.z))
            ]

        uppers, lowers = np.array(nodes("upper")), np.array(nodes("lower"))
        self.radii = np.array([self.bodies[body].basis.doflocs[0, node] for body, node in uppers])
        face_of = uppers[:, 0]
        is_interface = np.array([face.is_interface for face in self.faces])
        bearing = np.flatnonzero(~is_interface[face_of])

        # The columns: the axial force in each pair, the radial force in each pair of a bearing face, the working load.
        count = len(face_of) + len(bearing) + 1
        flexibility = np.zeros((count, count))
        self.responses = []
        for number, body in enumerate(self.bodies):
            forces = np.zeros((2 * body.nodes, count))
            for sign, side in ((1, uppers), (-1, lowers)):
                axial, radial = np.flatnonzero(side[:, 0] == number), np.flatnonzero(side[bearing, 0] == number)
                forces[body.nodes + side[axial, 1], axial] = sign
                forces[side[bearing[radial], 1], len(face_of) + radial] = sign
            forces[:, -1] = self._working_load(number)
            columns, rows = np.flatnonzero(forces.any(axis=0)), np.flatnonzero(forces.any(axis=1))
            moved = body.displacements(forces[:, columns])
            flexibility[np.ix_(columns, columns)] += forces[np.ix_(rows, columns)].T @ moved[rows]
            self.responses.append((columns, moved))
        self.pairs = Pairs(flexibility, face_of, is_interface, bearing)

    def _working_load(self, number: int) -> Array:
        joint, body, z = self.joint, self.bodies[number], levels(self.joint)
        forces, ring = np.zeros(2 * body.nodes), (joint.load_radius, joint.load_radius)
        if number == plates(joint)[0]:
            forces[body.nodes + body.along(ring, (z[number - 1], z[number - 1]))] += 1
        if joint.nut and number == plates(joint)[-1]:
            forces[body.nodes + body.along(ring, (z[number], z[number]))] -= 1
        if joint.tapped and number == 0:
            part = body.blocks[-1]
            forces -= body.evenly(part.r, (part.z[0], part.z[0]))
        return forces

    def _displacements(self, number: int, state: State) -> Array:
        columns, moved = self.responses[number]
        return np.asarray(moved @ state.forces[columns])

    def approach(self, state: State) -> float:
        """Of the face under the head, and the face over the nut or the engaged cylinder."""

        def mean(number: int, r: tuple[float, float], z: tuple[float, float]) -> float:
            return float(self.bodies[number].evenly(r, z) @ self._displacements(number, state))

        first, last = self.faces[0], self.faces[-1]
        top = mean(1, first.r, (0, 0))
        if part := self.joint.tapped:
            radius = self.joint.d / 2
            return mean(0, (radius, radius), (last.z - part.engagement, last.z)) - top - float(state.shifts[1:].sum())
        return mean(last.upper, last.r, (last.z, last.z)) - top - float(state.shifts[1:-1].sum())

    def field(self, state: State, working_load: float) -> Field:
        cells = [
            cell for number, body in enumerate(self.bodies) for cell in body.cells(self._displacements(number, state))
        ]
        contacts = []
        for number, face in enumerate(self.faces):
            is_here = self.pairs.face_of == number
            radii = self.radii[is_here]
            reaches = np.concatenate([radii[:1], (radii[1:] + radii[:-1]) / 2, radii[-1:]])
            ends = reaches[np.flatnonzero(np.diff(state.is_closed[is_here], prepend=False, append=False))].tolist()
            contacts.append(Contact(face.z, face.r, tuple(zip(ends[::2], ends[1::2], strict=True)), face.is_interface))
        return Field(working_load, tuple(cells), tuple(contacts))
