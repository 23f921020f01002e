"""The drawings that a rule file can ask for, and the values that each takes."""

from collections.abc import Mapping

from boltwright.errors import Invalid, quoted, suggest
from boltwright.formula.dimensions import Kind, Signature, Type
from boltwright.units.dimension import FORCE, LENGTH, PURE

_RESILIENCE = LENGTH * FORCE**-1
SECTION_LOADS: dict[str, Type] = {
    **dict.fromkeys(("axial", "least_axial", "transverse", "near_opening", "far_opening"), FORCE),
    **dict.fromkeys(("moment", "torque"), FORCE * LENGTH),
}
# What only some joints have or state. A rule file may leave these out, and the drawing does without them.
OPTIONAL: dict[str, Type] = {
    **dict.fromkeys(("core", "bore", "bearing", "half_flats", "length", "head_height", "tap_end"), LENGTH),
    **dict.fromkeys(("plain_shank", "shank_lengths", "shank_diameters", "loaded_thread", "engagement"), LENGTH),
    **dict.fromkeys(("layers", "thickness", "clamp_length", "hole", "outside", "slot_length", "edge_distance"), LENGTH),
    **dict.fromkeys(("cone_start", "cone_end", "cone_height"), LENGTH),
    **dict.fromkeys(("washer", "washer_hole", "washer_thickness", "nut_washer", "nut_washer_hole"), LENGTH),
    **dict.fromkeys(("nut_bearing", "nut_flats", "nut_height", "insert_length", "insert_outside"), LENGTH),
    **dict.fromkeys(("load_offset", "bolt_offset", "near_edge", "far_edge", "opening_edge"), LENGTH),
    **dict.fromkeys(("interface_width", "interface_depth"), LENGTH),
    **dict.fromkeys(("cones", "cone_angle", "head_angle", "washers"), PURE),
    **dict.fromkeys(("joint", "head", "insert", "locking", "nut_locking", "slot_side"), Kind.TEXT),
    **SECTION_LOADS,
}
ROLES: dict[str, dict[str, Type]] = {
    "joint_diagram": {
        "bolt_resilience": _RESILIENCE,
        "plate_resilience": _RESILIENCE,
        **dict.fromkeys(("least_preload", "greatest_preload", "thermal_gain", "bolt_load", "plate_load"), FORCE),
        **dict.fromkeys(("required_clamp_load", "residual_clamp_load", "greatest_bolt_load"), FORCE),
    },
    "joint_section": {"diameter": LENGTH, **OPTIONAL},
}
_PER_ITEM = ("layers", "shank_lengths", "shank_diameters")


def check_figure(kind: str, values: Mapping[str, str], symbols: Mapping[str, Signature]) -> None:
    if kind not in ROLES:
        raise Invalid(f"unknown kind of figure {quoted(kind)}", suggest(kind, [*ROLES, "plot"]))
    if lacking := [role for role in ROLES[kind] if role not in values and role not in OPTIONAL]:
        raise Invalid(f"a {kind} needs these values too: {', '.join(lacking)}")
    for role, name in values.items():
        if role not in ROLES[kind]:
            raise Invalid(f"a {kind} takes no value {quoted(role)}", suggest(role, ROLES[kind]))
        if name not in symbols:
            raise Invalid(f"unknown symbol {quoted(name)}", suggest(name, symbols))
        if symbols[name].type != ROLES[kind][role] or bool(symbols[name].list_name) != (role in _PER_ITEM):
            raise Invalid(f"'{role}' must be {ROLES[kind][role]}" + (" of each item" if role in _PER_ITEM else ""))
