"""The section through a joint: where its parts lie, in millimetres, and where its labels stand on the page."""

import math
import re
from pathlib import Path

import pytest
import yaml

import boltwright
from boltwright.report.figures import draw
from boltwright.report.figures.canvas import Canvas
from boltwright.report.figures.roles import Roles
from boltwright.report.figures.section.joint import Joint
from boltwright.report.figures.section.shapes import Area
from boltwright.report.figures.section.sheet import shapes_of
from boltwright.report.figures.section.view import view_of
from boltwright.report.wording.readings import Readings
from drawings import Sheet
from support import JOINT, REFERENCE, calculation_of, refusal, write, write_case, write_rules

# The values of release 0.1.0, each with a symbol of a user's own.
FIRST_LENGTHS = {
    "diameter": "d", "core": "d_3", "bore": "d_g", "length": "l", "bearing": "d_W", "hole": "d_h", "outside": "D_A",
    "clamp_length": "l_K", "washer": "d_U", "nut_washer": "d_Un", "plain_shank": "l_g", "cone_start": "d_Wm",
    "cone_end": "D_V", "cone_height": "l_V",
}  # fmt: skip
FIRST_VALUES = FIRST_LENGTHS | {
    "joint": "joint", "head": "head", "cones": "w", "cone_angle": "phi", "layers": "plates.l",
    "shank_lengths": "shank.l", "shank_diameters": "shank.d",
}  # fmt: skip
MORE_LENGTHS = {
    "head_height": "k", "tap_end": "b_m", "engagement": "m", "washer_hole": "d_i", "nut_bearing": "d_Wn",
    "nut_flats": "s_n", "nut_height": "m_n", "insert_length": "l_E", "insert_outside": "D_E", "slot_length": "l_slot",
    "edge_distance": "e_1",
}  # fmt: skip
ALL_VALUES = FIRST_VALUES | MORE_LENGTHS | {"head_angle": "lam", "insert": "insert", "locking": "locking"}


def own_rules(values):
    inputs = {name: {"title": name, "unit": "mm"} for name in (FIRST_LENGTHS | MORE_LENGTHS).values()}
    inputs |= {
        "joint": {"title": "Joint", "choices": ["through", "tapped"]},
        "head": {"title": "Head", "choices": ["hex", "socket", "flange", "button", "countersunk", "none"]},
        "insert": {"title": "Insert", "choices": {"wire": "wire insert", "solid": "a bush of great merit " * 5}},
        "locking": {"title": "Locking", "choices": {"none": "plain", "wedge": "wedge-locking washers"}},
        "w": {"title": "Cones"},
        "phi": {"title": "Cone", "unit": "deg"},
        "lam": {"title": "Countersink", "unit": "deg"},
        "plates": {"title": "Plates", "type": "list"},
        "shank": {"title": "Shank", "type": "list", "optional": True},
        **{name: {"title": name, "unit": "mm"} for name in ("plates.l", "shank.l", "shank.d")},
    }
    figure = {"kind": "joint_section", "title": "Section", "values": values}
    return write_rules(yaml.safe_dump({"inputs": inputs, "figures": {"section": figure}}, sort_keys=False))


def own_case(values=ALL_VALUES, size=1, plates=(10, 10), **changes):
    """An M10 joint, enlarged by `size`. Numbers are millimetres."""
    inputs = {"joint": "through", "head": "hex", "d": 10, "d_3": 8.16, "d_g": 0, "l": sum(plates) + 15, "d_W": 14.6}
    inputs |= {"d_h": 11, "D_A": 60, "l_K": sum(plates), "l_g": 0, "d_Wm": 14.6, "phi": "26.565 deg"} | changes
    cones = 2 if inputs["joint"] == "through" else 1
    end = min(inputs["D_A"], inputs["d_Wm"] + sum(plates) / cones)
    inputs |= {"w": str(3 - cones), "D_V": end, "l_V": max(end - inputs["d_Wm"], 0)}
    inputs = {name: value if isinstance(value, str) else f"{size * value:.6g} mm" for name, value in inputs.items()}
    return write_case(inputs | {"plates": [{"l": f"{size * each:.6g} mm"} for each in plates]}, own_rules(values))


def figure_of(case):
    calculation = calculation_of(case)
    figure = next(each for each in calculation.case.procedure.figures if each.kind == "joint_section")
    return figure, Readings(calculation.scope, calculation.row)


class Section:
    def __init__(self, case):
        self.joint = Joint(Roles(*figure_of(case)))
        self.shapes = shapes_of(self.joint)

    def areas(self, part):
        return [shape.points for shape in self.shapes if shape.part == part and isinstance(shape, Area)]

    def extent(self, part):
        """Least and greatest distance from the axis, top and bottom."""
        return extent_of([point for area in self.areas(part) for point in area])


def extent_of(points):
    radii, depths = [abs(radius) for radius, _ in points], [depth for _, depth in points]
    return pytest.approx((min(radii), max(radii), min(depths), max(depths)), abs=0.01)


def depths_of(areas):
    depths = [depth for area in areas for _, depth in area]
    return pytest.approx((min(depths), max(depths)), abs=0.01)


TAPPED = {"joint": "tapped", "plates": (12,)}
KINDS = {
    "hexagon": {"l_g": 9},
    "stud in a tapped hole": TAPPED | {"head": "none", "l": 25, "b_m": 12.5, "m": 12.5, "l_g": 4},
    "stud with two nuts": {"head": "none", "l": 50, "m_n": 8.4},
    "flange head and nut": {"head": "flange", "d_W": 19.6, "d_Wm": 19.6, "d_Wn": 19.6, "s_n": 15, "m_n": 10},
    "button head in a bush": TAPPED | {"head": "button", "insert": "solid", "l_E": 12, "D_E": 14, "l": 26},
    "countersunk in a wire insert": TAPPED
    | {"head": "countersunk", "d_W": 20, "d_Wm": 15.5, "lam": "90 deg", "insert": "wire", "l_E": 15, "l": 25},
    "slot under a washer": {"plates": (2, 10, 10), "d_U": 30, "d_i": 10.5, "l_slot": 22},
    "oversize hole": {"plates": (2, 10, 10, 2), "d_U": 24, "d_i": 10.5, "d_Un": 24, "d_h": 14},
    "locking washer": TAPPED | {"head": "socket", "plates": (2, 10), "d_U": 16.6, "locking": "wedge"},
    "edge": {"e_1": 18},
    "thin sheets, with everything": TAPPED
    | {"head": "none", "plates": (2, 0.3, 0.3), "d_U": 20, "locking": "wedge", "l_slot": 15, "l": 14, "b_m": 10}
    | {"insert": "wire", "l_E": 10, "e_1": 200},
    "long sleeve": {"plates": (10, 400), "D_A": 18, "l_g": 395, "d_g": 3},
}


def test_a_stud_has_its_tap_end_in_the_part_and_a_nut_on_top():
    section = Section(own_case(**KINDS["stud in a tapped hole"], m_n=8.4))
    assert depths_of(section.areas("thread")) == (12 - 25, 12 + 12.5)
    assert depths_of(section.areas("shank")) == (8, 12)
    assert depths_of(section.areas("nut")) == (-8.4, 0)
    assert not section.areas("head")


def test_a_stud_with_two_nuts_stands_out_equally():
    section = Section(own_case(**KINDS["stud with two nuts"]))
    assert depths_of(section.areas("thread")) == (-15, 35)
    assert [depths_of([nut]) for nut in section.areas("nut")] == [(-8.4, 0), (20, 28.4)]


@pytest.mark.parametrize("head", ["hex", "socket", "flange", "button"])
def test_a_head_stands_on_the_plate_with_its_height(head):
    section = Section(own_case(head=head, k=7))
    assert depths_of(section.areas("head")) == (-7, 0)
    assert max(radius for radius, depth in section.areas("head")[0] if depth == 0) == pytest.approx(7.3, rel=0.05)


def test_a_flange_nut_bears_beyond_its_hexagon():
    (nut,) = Section(own_case(**KINDS["flange head and nut"])).areas("nut")
    assert [max(radius for radius, depth in nut if depth == at) for at in (20, 30)] == [9.8, 7.5]


@pytest.mark.parametrize("angle", [90, 100])
def test_a_countersunk_head_lies_in_its_countersink(angle):
    section = Section(own_case(head="countersunk", d_W=20, lam=f"{angle} deg"))
    slope = math.tan(math.radians(angle / 2))
    assert section.extent("head") == (5, 10, 0, 5 / slope)
    assert {(10, 0), (5.5, round(4.5 / slope, 6))} <= {(r, round(z, 6)) for r, z in section.areas("plate")[1]}


def test_a_countersink_goes_on_through_a_thin_sheet():
    _, sheet, _, below = Section(own_case(head="countersunk", d_W=20, plates=(2, 10))).areas("plate")
    assert min(sheet) == pytest.approx((8, 2))
    assert below[1] == pytest.approx((8, 2))


def test_a_wire_insert_has_a_turn_for_each_pitch():
    section = Section(own_case(**KINDS["countersunk in a wire insert"], D_E=11.95))
    assert len(section.areas("insert")) == 2 * 15 / 1.5
    assert section.extent("insert") == (4.08, 5.975, 12, 27)


def test_a_solid_insert_fills_its_seat():
    section = Section(own_case(**KINDS["button head in a bush"]))
    assert section.extent("insert") == (4.08, 7, 12, 24)
    assert {(7, 12), (7, 24)} <= set(section.areas("tapped part")[1])


def test_a_slot_is_cut_along_its_length_under_the_washer():
    section = Section(own_case(**KINDS["slot under a washer"]))
    assert section.extent("washer") == (5.25, 15, 0, 2)
    assert [min(plate)[0] for plate in section.areas("plate")[1::2]] == [11, 5.5]


@pytest.mark.parametrize(("locking", "rows"), [("wedge", 2), ("none", 0)])
def test_only_a_locking_washer_has_teeth(locking, rows):
    shapes = Section(own_case(**KINDS["locking washer"] | {"locking": locking})).shapes
    assert sum(shape.part == "teeth" for shape in shapes) == rows


def test_the_plates_end_at_the_edge_distance():
    assert [max(plate)[0] for plate in Section(own_case(e_1=18)).areas("plate")[1::2]] == [18, 18]


def test_a_long_sleeve_is_broken_and_keeps_one_scale():
    section = Section(own_case(**KINDS["long sleeve"]))
    view = view_of(section.joint, section.shapes, (0, 0), (150, 230))
    ((start, end),) = view.breaks
    assert 10 < start < end < 395
    assert view.at(5, 0)[0] - view.at(-5, 0)[0] == pytest.approx(view.at(0, 10)[1] - view.at(0, 0)[1])
    assert 10 * view.scale > 20


def test_hatching_keeps_out_of_a_notch():
    canvas = Canvas(100, 100)
    canvas.hatch((0, 0), (30, 0), (30, 60), (60, 60), (60, 0), (90, 0), (90, 90), (0, 90), rising=True)
    strokes = [list(map(float, re.split("[ ,]", each))) for each in re.findall(r"M([\d., ]+)", canvas.svg(""))]
    assert len(strokes) > 25
    for x, y, next_x, next_y in strokes:
        assert next_x - x == pytest.approx(y - next_y, abs=0.2)
        assert not (30 < (x + next_x) / 2 < 60 and (y + next_y) / 2 < 60)


def assert_legible(case):
    sheet = Sheet(draw(*figure_of(case)))
    assert len(sheet.texts) >= 6
    assert (sheet.width, sheet.height <= 310) == (300, True)
    sheet.assert_legible()


@pytest.mark.parametrize("kind", KINDS)
def test_labels_stay_apart_and_on_the_page_from_m1_6_to_m64(kind):
    for size in (0.16, 6.4):
        assert_legible(own_case(size=size, **KINDS[kind]))


def test_a_figure_with_the_values_of_the_first_release_is_drawn():
    page = boltwright.render(calculation_of(own_case(FIRST_VALUES)), "html").decode()
    assert 'aria-label="Section"' in page


def test_a_figure_is_told_what_it_lacks_or_does_not_take():
    lacking = {role: name for role, name in FIRST_VALUES.items() if role != "diameter"}
    assert "needs these values too: diameter" in refusal(calculation_of, own_case(lacking))
    assert "tap_end" in refusal(calculation_of, own_case(FIRST_VALUES | {"tap_ende": "b_m"}))


def test_vdi2230_draws_its_joint():
    section = Section(write_case(JOINT))
    assert depths_of(section.areas("plate")) == (0, 40)
    assert depths_of(section.areas("thread")) == (30, 60)
    assert depths_of(section.areas("nut")) == (40, 50.8)


@pytest.mark.parametrize("name", ["ecss-cone", "ecss-cone-sleeve-gapping", "ecss-sleeve-hot"])
def test_ecss_draws_its_compression_zone(name):
    case = write("case.yaml", Path(REFERENCE / f"{name}.yaml").read_text())
    values, section = calculation_of(case).scope, Section(case)
    widest = min(values.value(each).at(0) for each in ("D_A", "D_lim") if not math.isnan(values.value(each).at(0)))
    assert max(section.areas("deformation body")[1])[0] == pytest.approx(widest / 2)
    assert_legible(case)
