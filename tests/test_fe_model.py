"""The finite-element model against CalculiX, closed forms, and what must hold for any joint."""

import math
from dataclasses import replace

import pytest
from pytest import approx

from boltwright.errors import Invalid
from boltwright.fe import contact, solve
from boltwright.fe.model import Layer, Segment
from fe_joints import CALCULIX, STEEL, area, calculix_joint, random_joint, sleeve

PRELOAD = 10_000.0


def coarse(joint, loads=(), stuck=False):
    return solve.solve(joint, PRELOAD, loads, stuck, fineness=0.5)


@pytest.mark.parametrize("faces", ["sliding", "stuck"])
@pytest.mark.parametrize("name", CALCULIX)
def test_agrees_with_calculix(name, faces):
    given, expected = CALCULIX[name], CALCULIX[name][faces]
    curve = dict(given["bolt_load"])
    ours = solve.solve(calculix_joint(name), given["F_V"], list(curve), stuck=faces == "stuck")
    assert ours.delta_P == approx(expected["delta_P"], rel=0.01)
    assert ours.delta_S + ours.delta_P == approx(expected["delta_S_plus_delta_P"], rel=0.01)
    assert ours.Phi == approx(expected["Phi_half"], abs=0.001)
    assert ours.opening == approx(expected["F_open_over_F_V"], rel=0.01)
    if faces == "sliding":
        assert ours.n == approx(expected["n_half"], abs=0.006)
        assert {load: ours.at(load).bolt_load for load in curve} == approx(curve, rel=0.005)
        (interface,) = (each for each in ours.field.contacts if each.is_interface)
        assert interface.closed == (approx((given["d_h"] / 2, expected["contact_radius_at_preload"]), rel=0.05),)


def test_a_sleeve_is_a_spring_beside_the_bolt():
    joint, resilience = sleeve()
    ours = coarse(joint, [0, -2000, -1e5])
    assert ours.delta_P == approx(resilience, rel=1e-6)
    Phi = resilience / (resilience + ours.delta_S)
    assert (ours.Phi, ours.n, ours.opening) == approx((Phi, 1, 1 / (1 - Phi)), rel=0.02)
    assert ours.at(-2000).bolt_load - PRELOAD == approx(-2000 * Phi, rel=0.02)
    assert (ours.at(-1e5).bolt_load, ours.at(-1e5).clamp_load) == (0, 1e5)
    for part, stress in (("plate", -PRELOAD / area(15.5, 13.5)), ("bolt", PRELOAD / area(12))):
        middle = next(cell for cell in ours.field.cells if cell.part == part and cell.z[0] <= -30 < cell.z[1])
        assert (middle.axial_stress, middle.von_mises) == approx((stress, abs(stress)), rel=0.01)


def test_washers_add_their_resilience_and_lie_on_the_bolts_side_of_the_load():
    joint, plates = sleeve()
    washer, washers = Layer(20, 13.5, 15.5, 100_000, is_washer=True), 2 * 20 / 100_000 / area(15.5, 13.5)
    ours = coarse(replace(joint, layers=(washer, *joint.layers, washer), shank=(Segment(140, 12),)))
    assert ours.delta_P == approx(plates + washers, rel=1e-6)
    assert ours.n == approx(plates / (plates + washers), rel=0.01)
    assert [each.is_interface for each in ours.field.contacts] == [False, False, True, False, False]


def test_a_longer_waist_adds_the_resilience_of_a_bar():
    def with_waist(length):
        shank = (Segment(20, 12), Segment(length, 9), Segment(80 - length, 12))
        return coarse(replace(sleeve()[0], shank=shank)).delta_S

    assert with_waist(60) - with_waist(30) == approx(30 / STEEL * (1 / area(9) - 1 / area(12)), rel=0.01)


def test_thin_plates_that_pry_never_come_free():
    joint = calculix_joint("J4")
    layers = tuple(replace(layer, thickness=2) for layer in joint.layers)
    ours = coarse(replace(joint, layers=layers, shank=(Segment(4, 12),), load_radius=36))
    assert ours.opening == math.inf
    assert all(point.clamp_load > 0 for point in ours.curve)


@pytest.mark.parametrize("seed", [8, 13, 17])
def test_any_joint_converges_and_its_stresses_are_in_equilibrium(seed):
    joint = random_joint(seed)
    fine = solve.solve(joint, PRELOAD, [0.4 * PRELOAD])
    rough = coarse(joint)
    assert rough.delta_P == approx(fine.delta_P, rel=0.02)
    assert rough.Phi == approx(fine.Phi, rel=0.03, abs=0.002)
    assert coarse(joint, stuck=True).delta_P < 1.02 * fine.delta_P
    assert all(point.clamp_load >= 0 for point in fine.curve)

    first_plate = next(layer for layer in joint.layers if not layer.is_washer)
    z = next(each.z for each in fine.field.contacts if each.is_interface) + 0.47 * first_plate.thickness

    def force(is_bolt):
        cut = [cell for cell in fine.field.cells if cell.z[0] <= z < cell.z[1]]
        rings = [cell for cell in cut if (cell.part == "bolt") == is_bolt]
        return sum(cell.axial_stress * area(2 * cell.r[1], 2 * cell.r[0]) for cell in rings)

    point = fine.at(0.4 * PRELOAD)
    assert (force(True), -force(False)) == approx((point.bolt_load, point.clamp_load), rel=0.03)


def test_stuck_faces_settle_just_before_opening():
    joint = random_joint(91)
    loads = [share * PRELOAD * coarse(joint, stuck=True).opening for share in (0.99, 0.999)]
    ours = coarse(joint, loads, stuck=True)
    assert 0 <= ours.at(loads[1]).clamp_load <= ours.at(loads[0]).clamp_load < 0.01 * PRELOAD


@pytest.mark.parametrize(
    ("changes", "reason"),
    [
        ({"load_radius": 15.1}, "where there is no plate"),
        ({"load_radius": 6}, "where there is no plate"),
        ({"layers": (Layer(36, 13.5, 30, STEEL),)}, "no interface"),
        ({"layers": (Layer(36, 13.5, 30, STEEL), Layer(0.001, 13.5, 30, STEEL))}, "cannot resolve"),
        ({"layers": (Layer(18, 13.5, 30, STEEL), Layer(18, 13.5, 30, 0))}, "not positive"),
        ({"head_diameter": 13}, "no face in common"),
        ({"shank": (Segment(36, 14),)}, "wider than its hole"),
        ({"shank": (Segment(30, 12),)}, "do not add up"),
    ],
)
def test_what_cannot_be_modelled_is_refused(changes, reason):
    with pytest.raises(Invalid, match=reason):
        coarse(replace(calculix_joint("J2"), **changes))


def test_contact_that_does_not_settle_gives_no_number(monkeypatch):
    monkeypatch.setattr(contact, "MAX_STEPS", 2)
    with pytest.raises(Invalid, match="does not settle"):
        coarse(calculix_joint("J4"))


def test_without_the_extra_the_install_command_is_given(monkeypatch):
    monkeypatch.setattr(solve, "find_spec", lambda name: None)
    with pytest.raises(Invalid) as raised:
        coarse(replace(calculix_joint("J2"), load_radius=11.1))
    assert 'pip install "boltwright[fe]"' in raised.value.remedy
