"""The roles through which a procedure describes its joint to the finite-element model."""

from collections.abc import Mapping

from boltwright.errors import Problems, quoted, suggest
from boltwright.files.yaml_nodes import Node, locate
from boltwright.rulebook.model import Rule
from boltwright.units.dimension import FORCE, LENGTH, PURE, Dimension

_NUMBERS: dict[str, Dimension] = {
    **dict.fromkeys(("diameter", "bore", "bearing", "head_height", "shank_lengths", "shank_diameters"), LENGTH),
    **dict.fromkeys(("hole", "outside", "basic_solid", "thicknesses", "slot_length"), LENGTH),
    **dict.fromkeys(("washer", "washer_hole", "nut_washer", "nut_washer_hole"), LENGTH),
    **dict.fromkeys(("nut_bearing", "nut_height", "engagement", "load_distance", "connecting_length"), LENGTH),
    **dict.fromkeys(("bolt_modulus", "moduli", "thread_modulus"), FORCE * LENGTH**-2),
    **dict.fromkeys(("bolt_resilience", "plate_resilience", "tapped_resilience"), LENGTH * FORCE**-1),
    **dict.fromkeys(("load_factor", "introduction_factor"), PURE),
    **dict.fromkeys(("axial", "least_axial", "preload", "relief", "clamp_load"), FORCE),
    **dict.fromkeys(("upper_bolt_load", "lower_bolt_load", "bolt_load"), FORCE),
}
_OTHERS = ("joint", "load_entry", "locking", "nut_locking", "insert")
_CONDITIONS = ("moment", "eccentric", "countersunk", "stud", "beyond_yield")
_ROLES = (*_NUMBERS, *_OTHERS, *_CONDITIONS)
_PER_ITEM = ("shank_lengths", "shank_diameters", "thicknesses", "moduli")


def check_crosscheck_roles(roles: Mapping[str, str], node: Node, rules: Mapping[str, Rule], problems: Problems) -> None:
    if lacking := [role for role in _ROLES if role not in roles]:
        problems.add(node.location, f"crosscheck: it needs these values too: {', '.join(lacking)}")
    for role, name in roles.items():
        location = locate(node, "values", role)
        if role not in _ROLES:
            problems.add(location, f"crosscheck: unknown role {quoted(role)}", suggest(role, _ROLES))
        elif name not in rules:
            problems.add(location, f"unknown symbol {quoted(name)}", suggest(name, rules))
        elif role in _CONDITIONS and rules[name].kind != "condition":
            problems.add(location, f"'{role}' must be a condition")
        elif role in _NUMBERS and (
            rules[name].unit.dimension != _NUMBERS[role] or bool(rules[name].list_name) != (role in _PER_ITEM)
        ):
            problems.add(
                location, f"'{role}' must be {_NUMBERS[role]}" + (" of each item" if role in _PER_ITEM else "")
            )
