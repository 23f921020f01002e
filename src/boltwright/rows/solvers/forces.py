"""The loads on each bolt in each subcase of a solver's file, along the bolt's axis and in N and mm."""

from collections.abc import Sequence
from dataclasses import fields, replace
from typing import Any

import numpy as np
from numpy.typing import NDArray

from boltwright.errors import InputError, Invalid, Location, Problems, quoted
from boltwright.files.text import MAX_ROWS, plain
from boltwright.files.yaml_nodes import Fields, Node, as_text, check_keys, locate, one_of
from boltwright.frozen import frozen
from boltwright.language.phrases import phrase
from boltwright.rows.model import Folder
from boltwright.rows.solvers.files import read_results
from boltwright.rows.solvers.ids import Ids, briefly, read_ids
from boltwright.rows.solvers.model import Results, Subcase
from boltwright.rows.solvers.origin import SolverFile
from boltwright.rows.solvers.remarks import as_phrase
from boltwright.rows.solvers.selection import elements_by_kind, kinds_text, selected
from boltwright.units.unit import conversion, parse_unit

Floats = NDArray[np.float64]
AXES = ("x", "y", "z", "-x", "-y", "-z")
UNFILLED = "?"  # what `inspect` leaves for the user to state
_AXIAL_FIRST = np.array([[0, 1, 2, 3, 4, 5], [1, 0, 2, 4, 3, 5], [2, 0, 1, 5, 3, 4]])
_ROUNDING_ERROR = 1e-10  # of the greatest force, and for a moment of that times 1 mm
_AXIS_REMEDY = (
    "Add 'axis' with the element's axis that runs along the bolt: x, y or z, with a minus where tension is negative. "
    "Without a CID it is x; with one, it is an axis of that system, and the order of GA and GB sets the sign."
)


@frozen
class ElementLoads:
    """A row for each subcase and element. Of a beam, each load is the greatest along it, wherever that lies."""

    file: SolverFile
    remarks: tuple[str, ...]
    subcases: Sequence[Subcase]
    kinds: Sequence[str]
    elements: Sequence[str]
    axial: Floats  # tension is positive
    least_axial: Floats
    shear_x: Floats
    shear_y: Floats
    bending: Floats  # these two are sizes
    torque: Floats

    @property
    def ids(self) -> list[str]:
        return [f"{subcase.name}/{element}" for subcase, element in zip(self.subcases, self.elements, strict=True)]

    def taken(self, rows: Sequence[int] | NDArray[Any]) -> "ElementLoads":
        columns = {each.name: getattr(self, each.name) for each in fields(self)[2:]}
        chosen: dict[str, Any] = {
            name: each[np.asarray(rows, int)] if isinstance(each, np.ndarray) else [each[row] for row in rows]
            for name, each in columns.items()
        }
        return replace(self, **chosen)


def element_loads(node: Fields, folder: Folder) -> ElementLoads:
    problems = Problems()
    listed: dict[str, Ids] = {}
    for key in (each for each in ("elements", "subcases") if each in node):
        with problems.at(node[key].location, key):
            listed[key] = read_ids(filled(node[key]))
    with problems.at(locate(node, "units"), "units"):
        force, length = _read_units(node.get("units"), problems)
    with problems.at(locate(node, "axis"), "axis"):
        axes = _read_axes(node["axis"]) if "axis" in node else None
    problems.raise_if_any()
    name = as_text(node["file"])
    path = folder.file(name)
    file, results = read_results(path, listed.get("elements"))
    results = selected(results, path, node, listed.get("elements"), listed.get("subcases"))
    folder.keep_extract(name, file, results)
    with problems.at(locate(node, "axis"), "axis"):
        turned = _axis_of_each(axes, results)
    problems.raise_if_any()
    loads = enveloped(file, results, turned, Location(str(path)))
    remarks = [*map(as_phrase, results.remarks), *_on_beams(loads), *_on_signs(loads)]
    if "elements" not in listed and not isinstance(axes, dict) and set(loads.kinds) - {"CFAST", "SECTION"}:
        remarks.append(
            phrase(
                "Every element in {file} is taken for this bolt: {elements}. List the bolts under 'elements' of "
                "'loads'.",
                file=file.name,
                elements=kinds_text(results),
            )
        )
    if name.lower().endswith(".json"):
        remarks.append(
            phrase(
                "The forces are read from {extract}, an extract. That it is of {file} is its own claim.",
                extract=path.name,
                file=file.name,
            )
        )
    return replace(_scaled(loads, force, length), remarks=tuple(remarks))


def filled(node: Node) -> Node:
    if node in (UNFILLED, [UNFILLED]):
        raise Invalid(f"the '{UNFILLED}' is still to be filled in", "The solver's file does not tell; its model does.")
    return node


def _read_units(node: Node | None, problems: Problems) -> tuple[float, float]:
    if not isinstance(node, Fields):
        remedy = "State those of the model, like 'units: {force: N, length: mm}'."
        raise Invalid("a solver's file does not state its units of force and length", remedy)
    check_keys(node, ("force", "length"), problems, ("force", "length"))
    factors = {"force": 1.0, "length": 1.0}
    for key, base in (("force", "N"), ("length", "mm")):
        if key in node:
            with problems.at(node[key].location, f"units: {key}"):
                factors[key] = conversion(parse_unit(str(as_text(filled(node[key])))), parse_unit(base))[0]
    return factors["force"], factors["length"]


def _read_axes(node: Node) -> str | dict[str, str]:
    """One axis for every CBUSH, or the axis of each."""

    def axis(text: str) -> str:
        return one_of(plain(text).removeprefix("+"), AXES)

    if not isinstance(node, Fields):
        return axis(as_text(filled(node)))
    axes: dict[str, str] = {}
    for key, elements in node.items():
        ours = dict.fromkeys(read_ids(elements).names, axis(key))
        if twice := ours.keys() & axes.keys():
            raise Invalid(f"there are two axes for {briefly(twice)}", "List each element once.")
        axes |= ours
    return axes


def _axis_of_each(axes: str | dict[str, str] | None, results: Results) -> dict[str, str]:
    bushes, taken = elements_by_kind(results).get("CBUSH", set()), f"The elements taken are {kinds_text(results)}."
    if isinstance(axes, str):
        if not bushes:
            raise Invalid("only a CBUSH needs one, and there is none", f"Remove it. {taken}")
        return dict.fromkeys(bushes, axes)
    if others := (axes or {}).keys() - bushes:
        raise Invalid(f"{briefly(others)} is no CBUSH among the elements", taken)
    if lacking := bushes - (axes or {}).keys():
        raise Invalid(f"the file does not tell which way CBUSH {briefly(lacking)} points", _AXIS_REMEDY)
    return axes or {}


def enveloped(file: SolverFile, results: Results, axes: dict[str, str], location: Location) -> ElementLoads:
    """In the file's units."""
    tables = results.tables
    subcases = list({each.subcase.name: each.subcase for each in reversed(tables)}.values())
    first_seen = {name: index for index, name in enumerate(dict.fromkeys(each.subcase.name for each in tables))}
    subcases.sort(key=lambda each: (each.number, first_seen[each.name]))
    place = {each.name: index for index, each in enumerate(subcases)}
    sizes = [len(each.elements) for each in tables]
    numbers, element = np.unique(np.concatenate([each.elements for each in tables]), return_inverse=True)
    names = [str(each) for each in numbers.tolist()]
    key = np.repeat([place[each.subcase.name] for each in tables], sizes) * len(names) + element
    axis = np.array([AXES.index(axes.get(name, "x")) for name in names])[element]
    forces = np.take_along_axis(np.concatenate([each.forces for each in tables]), _AXIAL_FIRST[axis % 3], axis=1)
    forces[:, 0] *= np.where(axis < 3, 1, -1)

    # Within a row, the line with the greatest shear comes first.
    order = np.lexsort((-np.hypot(forces[:, 1], forces[:, 2]), key))
    keys, starts = np.unique(key[order], return_index=True)
    if len(keys) > MAX_ROWS:
        raise InputError.at(location, f"more than the limit of {MAX_ROWS} rows", "List fewer elements or subcases.")
    forces, kind_of = forces[order], _kind_of_each(results, location)
    loads = ElementLoads(
        file,
        (),
        subcases=[subcases[each] for each in (keys // len(names)).tolist()],
        kinds=[kind_of[names[each]] for each in (keys % len(names)).tolist()],
        elements=[names[each] for each in (keys % len(names)).tolist()],
        axial=np.maximum.reduceat(forces[:, 0], starts),
        least_axial=np.minimum.reduceat(forces[:, 0], starts),
        shear_x=forces[starts, 1],
        shear_y=forces[starts, 2],
        bending=np.maximum.reduceat(np.hypot(forces[:, 4], forces[:, 5]), starts),
        torque=np.maximum.reduceat(np.abs(forces[:, 3]), starts),
    )
    if (broken := np.logical_or.reduceat(~np.isfinite(forces).all(axis=1), starts)).any():
        cause = f"the forces of {quoted(loads.ids[int(broken.argmax())])} are no numbers"
        raise InputError.at(location, cause, "Check that the run converged.")
    differing = (np.maximum.reduceat(forces, starts) != np.minimum.reduceat(forces, starts)).any(axis=1)
    if (twice := differing & ~np.isin(loads.kinds, ("CBAR", "CBEAM"))).any():
        cause = f"there are different forces for {quoted(loads.ids[int(twice.argmax())])}"
        raise InputError.at(location, cause, "Give each element and each subcase an id of its own.")
    return loads


def _kind_of_each(results: Results, location: Location) -> dict[str, str]:
    kinds: dict[str, str] = {}
    for kind, names in elements_by_kind(results).items():
        if twice := names & kinds.keys():
            cause = f"{min(twice)} is both a {kinds[min(twice)]} and a {kind}"
            raise InputError.at(location, cause, "Give each element an id of its own.")
        kinds |= dict.fromkeys(names, kind)
    return kinds


def _scaled(loads: ElementLoads, force: float, length: float) -> ElementLoads:
    factors = dict.fromkeys(("axial", "least_axial", "shear_x", "shear_y"), force)
    factors |= dict.fromkeys(("bending", "torque"), force * length)
    columns: dict[str, Any] = {name: getattr(loads, name) * factor for name, factor in factors.items()}
    # A solver's 1e-14 for a zero would otherwise start the checks for shear and bending.
    noise = _ROUNDING_ERROR * np.abs([columns[name] for name in ("axial", "shear_x", "shear_y")]).max()
    noise = min(noise, 1e-3)
    columns = {name: np.where(np.abs(each) > noise, each, 0.0) for name, each in columns.items()}
    return replace(loads, **columns)


def _on_beams(loads: ElementLoads) -> list[str]:
    varies = loads.axial - loads.least_axial > 0.01 * np.abs([loads.axial, loads.least_axial]).max(axis=0)
    varies &= loads.axial - loads.least_axial > 1e-6 * np.abs(loads.axial).max()
    if not varies.any():
        return []
    names = briefly(loads.elements[row] for row in np.flatnonzero(varies).tolist())
    return [
        phrase("The axial force varies along beam {elements}. Each is checked at its worst station.", elements=names)
    ]


def _on_signs(loads: ElementLoads) -> list[str]:
    bushes, faint = np.array(loads.kinds) == "CBUSH", 1e-6 * np.abs(loads.axial).max()
    elements = np.array(loads.elements)
    pressed = set(elements[bushes & (loads.axial < -faint)]) - set(elements[loads.axial > faint])
    if not pressed:
        return []
    return [
        phrase(
            "CBUSH {elements}: in compression, and in no subcase in tension. Check the sign of 'axis': with "
            "a CID, swapping GA and GB reverses it.",
            elements=briefly(pressed),
        )
    ]
