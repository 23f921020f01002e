"""Reads `pattern`: where the bolts stand, and how stiff the structures around them are."""

from collections.abc import Mapping
from dataclasses import replace

import numpy as np

from boltwright.errors import Invalid, Location, Problems, quoted
from boltwright.files.yaml_nodes import Items, Node, as_fields, as_text, check_keys, one_of, read_texts
from boltwright.formula.symbol import Symbol
from boltwright.language.phrases import phrase
from boltwright.rows.fatigue import read_pairs
from boltwright.rows.model import Folder, Inputs, InputsT, Pattern
from boltwright.rows.pattern.flexibility import around_ring
from boltwright.rows.pattern.interpolation import fitted
from boltwright.rows.pattern.matrices import MAX_SIZE, read_matrix
from boltwright.rows.pattern.statics import JOINT_LOADS, Positions
from boltwright.rows.tables.cells import Floats, read_column, read_ids
from boltwright.rows.tables.matching import ID, match_table
from boltwright.rulebook.model import Relation, Rule, RuleKind
from boltwright.rulebook.values import read_value
from boltwright.units.unit import parse_unit

MAX_BOLTS = 10_000
_LAYOUTS = ("circle", "grid", "bolts")
_KEYS = (*_LAYOUTS, "at", "k", "P_A", "P_B", "interpolate", "sweep", "fatigue", "source")


def _field(unit: str, kind: RuleKind = "number", bounds: Mapping[Relation, float] | None = None) -> Rule:
    return Rule("", "", Symbol(""), Location(""), kind=kind, is_input=True, unit=parse_unit(unit), bounds=bounds or {})


_PLACE, _SIZE, _STIFFNESS = _field("mm"), _field("mm", bounds={"above": 0}), _field("N/mm", bounds={"above": 0})
_COUNT = _field("", "integer", {"min": 1, "max": MAX_BOLTS})


def with_pattern(case: InputsT, node: Node, folder: Folder, problems: Problems) -> InputsT:
    fields = as_fields(node)
    check_keys(fields, _KEYS, problems)
    if not case.procedure.pattern_roles:
        raise Invalid(f"the procedure '{case.procedure.name}' takes no pattern", "See 'pattern' in docs/rules.md.")
    layouts = [key for key in _LAYOUTS if key in fields]
    if len(layouts) != 1:
        raise Invalid("give exactly one of 'circle', 'grid' and 'bolts'")
    pattern, remarks = _layout(layouts[0], fields[layouts[0]], folder)
    for key, part in fields.items():
        with problems.at(part.location, key):
            pattern = _with_part(pattern, key, part, fields, case, folder)
    if case.rows and not case.rows.joint_loads and not problems:
        raise Invalid(f"the loads have none of the columns {', '.join(JOINT_LOADS)}", "A pattern distributes those.")
    return replace(case, pattern=pattern, remarks=case.remarks + remarks)


def _numbers(node: Node, required: Mapping[str, Rule], optional: Mapping[str, Rule]) -> dict[str, float]:
    problems, rules, numbers = Problems(), {**required, **optional}, dict.fromkeys(optional, 0.0)
    for key, text in read_texts(node, rules, problems, required).items():
        with problems.at(text.location, key):
            numbers[key] = float(read_value(text, rules[key], {}))
    problems.raise_if_any()
    return numbers


def _layout(kind: str, node: Node, folder: Folder) -> tuple[Pattern, tuple[str, ...]]:
    if kind == "bolts":
        return _listed(node, folder)
    centre = {"x": _PLACE, "y": _PLACE}
    if kind == "circle":
        given = _numbers(node, {"count": _COUNT, "diameter": _SIZE}, centre | {"start": _field("deg")})
        angles = given["start"] + 2 * np.pi * np.arange(given["count"]) / given["count"]
        x, y = (given["diameter"] / 2 * np.round(wave(angles), 15) for wave in (np.cos, np.sin))
    else:
        given = _numbers(node, {"count_x": _COUNT, "count_y": _COUNT}, centre | {"pitch_x": _SIZE, "pitch_y": _SIZE})
        if given["count_x"] * given["count_y"] > MAX_BOLTS:
            raise Invalid(f"the grid has more than the limit of {MAX_BOLTS} bolts")
        lines = []
        for axis in "xy":
            count, pitch = given[f"count_{axis}"], given[f"pitch_{axis}"]
            if count > 1 and not pitch:
                raise Invalid(f"'pitch_{axis}' is missing", f"Add 'pitch_{axis}: ...'.")
            lines.append((np.arange(count) - (count - 1) / 2) * pitch)
        x, y = (each.ravel() for each in np.meshgrid(*lines))
    ids = [str(number + 1) for number in range(len(x))]
    return Pattern(node.location, ids, Positions(x + given["x"], y + given["y"]), is_ring=kind == "circle"), ()


def _listed(node: Node, folder: Folder) -> tuple[Pattern, tuple[str, ...]]:
    rules = {"x": _PLACE, "y": _PLACE, "k": _STIFFNESS}
    matched = match_table(node, rules | {"X": _PLACE, "Y": _PLACE}, folder)
    table, columns = matched.table, {key.lower(): key for key in matched.columns}
    if not {"x", "y"} <= set(columns) or len(columns) < len(matched.columns):
        raise Invalid("each bolt needs one x and one y")
    if len(table.lines) > MAX_BOLTS:
        raise Invalid(f"there are more than the limit of {MAX_BOLTS} bolts")
    ids, problems = read_ids(table, matched.columns.get(ID)), Problems()
    read = {
        name: read_column(table, matched.columns[key], rules[name], {}, matched.signs.get(key, 1))
        for name, key in columns.items()
        if name != ID
    }
    places: dict[tuple[float, float], int] = {}
    for row, place in enumerate(zip(read["x"].round(6), read["y"].round(6), strict=True)):
        if places.setdefault(place, row) != row:
            problems.add(table.location(row), f"bolt {quoted(ids[row])} stands where {quoted(ids[places[place]])} does")
        if "/" in ids[row]:
            problems.add(table.location(row), f"the id {quoted(ids[row])} holds a '/', which parts load from bolt")
    problems.raise_if_any()
    return Pattern(node.location, ids, Positions(read["x"], read["y"]), stiffness=read.get("k")), matched.remarks


def _with_part(
    pattern: Pattern, key: str, node: Node, fields: Mapping[str, Node], case: Inputs, folder: Folder
) -> Pattern:
    match key:
        case "at":
            point = _numbers(node, {}, dict.fromkeys("xyz", _PLACE))
            return replace(pattern, point=(point["x"], point["y"], point["z"]))
        case "source":
            return replace(pattern, source=str(as_text(node)).strip())
        case "k":
            return replace(pattern, stiffness=_stiffness(pattern, node))
        case "P_A" | "P_B":
            matrix, file = read_matrix(node, folder)
            interpolate = "interpolate" in fields and bool(
                read_value(as_text(fields["interpolate"]), _field("", "condition"), {})
            )
            source = file
            if len(matrix) % len(pattern.ids):
                source = phrase("{file}, interpolated from {count} points", file=file, count=len(matrix))
                pattern = replace(pattern, interpolated_from={**pattern.interpolated_from, key: matrix})
            matrices = {**pattern.matrices, key: _fitted(matrix, pattern, interpolate)}
            return replace(pattern, matrices=matrices, matrix_sources={**pattern.matrix_sources, key: source})
        case "sweep":
            problems = Problems()
            texts = read_texts(node, ["loads_turn_with"], problems, ["loads_turn_with"])
            problems.raise_if_any()
            if not pattern.is_ring:
                raise Invalid("only a circle can be turned")
            return replace(pattern, sweep=one_of(texts["loads_turn_with"], ("a", "b")).upper())
        case "fatigue":
            return replace(pattern, fatigue=read_pairs(node, case))
    return pattern


def _stiffness(pattern: Pattern, node: Node) -> Floats:
    if pattern.stiffness is not None:
        raise Invalid("the bolts have their own k", "Keep only one of the two.")
    values = [read_value(as_text(each), _STIFFNESS, {}) for each in (node if isinstance(node, Items) else [node])]
    if isinstance(node, Items) and len(values) != len(pattern.ids):
        raise Invalid(f"there are {len(values)} values for {len(pattern.ids)} bolts")
    return np.resize(values, len(pattern.ids))


def _fitted(matrix: Floats, pattern: Pattern, interpolate: bool) -> Floats:
    count = len(pattern.ids)
    if len(matrix) == count:
        return matrix
    if not (interpolate and pattern.is_ring and count <= MAX_SIZE):
        remedy = f"For a circle of up to {MAX_SIZE} bolts, 'interpolate: true' fits the matrix to it."
        raise Invalid(f"the matrix is for {len(matrix)} points, but there are {count} bolts", remedy)
    return fitted(matrix, count)[0] if len(matrix) % count else around_ring(matrix, count)
