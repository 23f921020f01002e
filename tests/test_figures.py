"""What the drawings of the built-in procedures say, read back from their SVG."""

import pytest

from boltwright.language.speaking import Language, speaking
from boltwright.report.figures import joint_figures, step_figures
from boltwright.report.wording.readings import Readings
from drawings import Sheet, points_of, words_of
from support import EXAMPLES, JOINT, REFERENCE, calculation_of, write_case

ECCENTRIC = JOINT | {"a": "20 mm", "s_sym": "4 mm", "c_T": "44 mm", "e": "18 mm", "b": "30 mm"}
ECCENTRIC |= {"A_D": "1200 mm^2", "I_BT": "2e5 mm^4"}
ON_A_PATTERN = JOINT | {"F_Amax": None, "F_Amin": None, "loading": "static"}
TILT = [{"id": "tilt", "F_z": "8 kN", "M_y": "-2 kNm"}]


def readings_of(case, units="si"):
    calculation = calculation_of(case)
    return Readings(calculation.scope, calculation.row, units)


def sheets_of(case, units="si"):
    sheets = [Sheet(each) for each in joint_figures(readings_of(case, units))]
    for sheet in sheets:
        sheet.assert_legible()
    return sheets


def section_of(inputs):
    return sheets_of(write_case(inputs))[0]


def millimetres(sheet):
    """From a place on the page to its distance from the bolt's axis, by the clamp length of 40 mm."""
    top, bottom = (line[0][1] for line in sheet.lines("l_K")[:2])
    axis = points_of(sheet.svg.find("{*}polyline[@stroke-dasharray='10 2 1.5 2']"))[0][0]
    return lambda x: (x - axis) * 40 / (bottom - top)


@pytest.mark.parametrize(
    ("offset", "spans"),
    [
        (4, {"s_sym": (-4, 0), "a": (-4, 16), "e": (0, 18), "u": (-4, 18), "v": (-26, -4), "c_T": (-26, 18)}),
        (-3, {"s_sym": (0, 3), "a": (3, 23), "e": (0, 18), "u": (3, 18), "v": (-26, 3), "c_T": (-26, 18)}),
    ],
)
def test_eccentric_dimensions_lie_on_their_sides_and_to_scale(offset, spans):
    sheet = section_of(ECCENTRIC | {"s_sym": f"{offset} mm"})
    from_axis = millimetres(sheet)
    for symbol, span in spans.items():
        assert [from_axis(x) for x, _ in sheet.ends(symbol)] == pytest.approx(span, abs=0.1), symbol
    arrow = points_of(sheet.svg.find("{*}g[@data-symbol='F_Amax']/{*}polyline"))
    assert from_axis(arrow[0][0]) == pytest.approx(spans["a"][1], abs=0.1)
    assert "b = 30" in sheet.texts


@pytest.mark.parametrize(("lever", "edge"), [("20 mm", 18), ("1 mm", -26)])
def test_the_edge_opens_on_whose_side_of_the_bolt_the_load_is(lever, edge):
    sheet = section_of(ECCENTRIC | {"a": lever})
    marked, _in_the_key = sheet.svg.findall("{*}polygon[@fill='#a4161a']")
    assert millimetres(sheet)(points_of(marked)[1][0]) == pytest.approx(edge, abs=0.1)


def test_a_far_load_does_not_dwarf_the_bolt():
    sheet = section_of(ECCENTRIC | {"a": "900 mm", "F_Qmax": "1 kN", "M_Ymax": "20 Nm"})
    assert 18 < millimetres(sheet)(sheet.ends("a")[1][0]) < 80
    assert {"a = 900", "FQmax = 1 kN", "MYmax = 20 N·m"} <= set(sheet.texts)


@pytest.mark.parametrize(("load", "points_up"), [("8 kN", True), ("-8 kN", False)])
def test_tension_points_up(load, points_up):
    sheet = section_of(JOINT | {"F_Amax": load, "F_Amin": load})
    tail, neck = points_of(sheet.svg.find("{*}g[@data-symbol='F_Amax']/{*}polyline"))
    assert (neck[1] < tail[1], "F_Amin" in sheet.groups, "F_Qmax" in sheet.groups) == (points_up, False, False)


def test_six_thin_layers_are_numbered_from_the_head_without_the_washer():
    plates = [{"l": f"0.{tenths} mm", "material": "S355J0"} for tenths in range(3, 9)]
    sheet = section_of(JOINT | {"bolt": "ISO 4762 M3x10-8.8", "plates": plates, "washer": "ISO 7089 200 HV"})
    numbered = [[words_of(text) for text in group.findall("{*}text")] for group in sheet.groups.values()]
    assert [each for each in numbered if each and each[0].isdigit()] == [
        [f"{n}", f"lP,{n} = 0.{n + 2}"] for n in range(1, 7)
    ]
    assert ["Washer", "Ø7 × 0.5"] in numbered


@pytest.mark.parametrize(
    ("changes", "dimensioned"),
    [
        ({"D_A": None, "joint": None}, {"l", "l_K", "d", "d_W", "d_h"}),
        ({"plates": [{"material": "S355J0"}]}, {"l", "d", "d_W"}),
    ],
)
def test_only_what_the_case_says_is_dimensioned(changes, dimensioned):
    groups = section_of(JOINT | changes).groups
    assert {name for name in groups if not name.startswith(("plates", "F_"))} == dimensioned


def test_without_a_bolt_nothing_is_drawn():
    assert sheets_of(write_case(JOINT | {"bolt": None})) == []


@pytest.mark.parametrize(
    ("case", "words"),
    [
        ("legacy-piston-10kN", {"d = 12", "lK = 42"}),
        ("fea-blind-flange", {"d = 16"}),
        ("stiffness-cold-vessel", {"Washer"}),
    ],
)
def test_every_method_draws_its_joint(case, words):
    assert words <= set(sheets_of(REFERENCE / f"{case}.yaml")[0].texts)


def test_load_cases_of_different_sizes_name_the_one_that_is_drawn():
    assert {"Load case outer", "L1 = 20", "Fp = 30 kN"} <= set(sheets_of(EXAMPLES / "cold-vessel.yaml")[0].texts)


def test_inches():
    (sheet,) = sheets_of(write_case(JOINT), "us")
    assert {"Dimensions in inches", "lK = 1.575"} <= set(sheet.texts)


def test_a_ring_of_48_names_what_has_room_and_the_governing_bolt():
    ring = {"circle": {"count": 48, "diameter": "900 mm"}}
    _, plan = sheets_of(write_case(ON_A_PATTERN, pattern=ring, loads=TILT))
    assert {"Ø900", "1", "13", "25", "x", "y", "Bolt 1 governs"} <= set(plan.texts)


def test_a_plan_rings_the_bolt_with_the_least_reserve_and_gives_the_extent():
    places = ((0, 0), (160, 0), (0, 120))
    bolts = [{"id": f"a long name for bolt {x}{y}", "x": f"{x} mm", "y": f"{y} mm"} for x, y in places]
    plan = Sheet(joint_figures(readings_of(write_case(ON_A_PATTERN, pattern={"bolts": bolts}, loads=TILT)), 2)[1])
    plan.assert_legible()
    assert {"160", "120", "Bolt a long name for bolt 0120 has the least reserve"} <= set(plan.texts)
    assert sum(text.endswith("…") for text in plan.texts) == 3


def test_longer_words_and_decimal_commas_fit():
    english = ("Opening edge", "Bolt", "Clamped parts", "Working load", "Washer")
    longer = {words: (f"{words} {words}",) for words in english}
    readings = readings_of(write_case(ECCENTRIC | {"washer": "ISO 7089 200 HV"}))
    with speaking(Language("de", ",", longer)):
        steps = range(len(readings.scope.case.procedure.sections))
        drawings = [*joint_figures(readings), *(each for step in steps for each in step_figures(readings, step))]
    section, diagram = map(Sheet, drawings)
    section.assert_legible()
    diagram.assert_legible()
    assert {"dh = 13,5", "Opening edge Opening edge"} <= set(section.texts)
    assert {"Force in kN", "Deformation in µm", "Clamped parts Clamped parts"} <= set(diagram.texts)
